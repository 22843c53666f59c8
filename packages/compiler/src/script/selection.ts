import type { OptionName, SolvedDeclaration } from "@psec/dsl";
import { ByTuple } from "../data/by-tuple.js";

/** A variable that is `out` of a problem keeps its value there, and one that is `fixed` must also be within its bounds. */
export type Standing = "in" | "out" | "fixed";

export type Options = Map<OptionName, number>;

/** Which variables, constraints and objectives one problem has, and its options. */
export class Selection {
  private readonly standings = new Map<
    SolvedDeclaration,
    { all: Standing; some?: ByTuple<Standing> }
  >();

  /** @param usual the standing of what nothing has been said about */
  constructor(
    readonly label: string | undefined,
    readonly options: Options,
    private readonly usual: Standing,
  ) {}

  /** @param key if absent, all members */
  set(declaration: SolvedDeclaration, standing: Standing, key?: Int32Array): void {
    const entry = (key && this.standings.get(declaration)) ?? { all: key ? this.usual : standing };
    if (key) (entry.some ??= new ByTuple(declaration.domain.indices.length)).set(key, standing);
    this.standings.set(declaration, entry);
  }

  of(declaration: SolvedDeclaration, key: Int32Array): Standing {
    const entry = this.standings.get(declaration);
    return entry?.some?.get(key) ?? entry?.all ?? this.usual;
  }

  mayHave(declaration: SolvedDeclaration): boolean {
    const entry = this.standings.get(declaration);
    return entry?.some !== undefined || (entry?.all ?? this.usual) === "in";
  }
}
