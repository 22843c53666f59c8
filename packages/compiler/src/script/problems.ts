/** The named problems of a script, and the statements that change what they hold. */
import type {
  CommandOf,
  Part,
  ProblemDeclaration,
  ProblemReference,
  SolvedDeclaration,
} from "@psec/dsl";
import { ByTuple } from "../data/by-tuple.js";
import { emitLoops } from "../generate/loop-code.js";
import { Routine, type OuterIndices } from "../generate/routine.js";
import { emitTuple } from "../generate/scalar-code.js";
import type { Instance } from "../instantiate/instance.js";
import { Selection, type Options, type Standing } from "./selection.js";

const STANDINGS = {
  fix: "fixed",
  unfix: "in",
  drop: "out",
  restore: "in",
  objective: "in",
} as const;

export interface NamedProblem {
  readonly selection: Selection;
  /** Both are absent for the problem that a script starts in. */
  readonly declaration?: ProblemDeclaration;
  readonly key?: Int32Array;
}

export class Problems {
  /** The variables, constraints and objectives that the script has passed. */
  readonly declared: SolvedDeclaration[] = [];
  private readonly initial: NamedProblem = { selection: new Selection(undefined, new Map(), "in") };
  current: NamedProblem = this.initial;
  /** The members of an indexed problem share its options. */
  private readonly families = new Map<
    ProblemDeclaration,
    { options: Options; members: ByTuple<NamedProblem> }
  >();

  constructor(private readonly instance: Instance) {}

  optionsOf(declaration: ProblemDeclaration | undefined): Options {
    return (
      (declaration && this.families.get(declaration)?.options) ?? this.current.selection.options
    );
  }

  /** A new problem takes the options of the current one. Unless it is indexed, it becomes the current one. */
  declare(declaration: SolvedDeclaration | ProblemDeclaration): void {
    if (declaration.kind !== "problem") {
      this.declared.push(declaration);
      return this.current.selection.set(declaration, "in");
    }
    const dimension = declaration.domain.indices.length;
    this.families.set(declaration, {
      options: new Map(this.current.selection.options),
      members: new ByTuple(dimension),
    });
    if (dimension === 0) this.enter(declaration, new Int32Array(0));
  }

  private enter(declaration: ProblemDeclaration, key: Int32Array): void {
    const members = this.families.get(declaration)?.members;
    const known = members?.get(key);
    const label = this.instance.members.subscripted(declaration.name, key);
    this.current = known ?? {
      declaration,
      key,
      selection: new Selection(label, this.optionsOf(declaration), "out"),
    };
    if (known) return;
    members?.set(key, this.current);
    for (const part of declaration.parts)
      this.mark(part, "in", { indices: declaration.domain.indices, key });
  }

  switchTo(reference: ProblemReference | undefined, outer: OuterIndices): void {
    if (reference === undefined) return void (this.current = this.initial);
    const { declaration, subscripts, span } = reference;
    const routine = new Routine(this.instance).bindOuter(outer);
    const key = routine.constant(`Int32Array.of(${emitTuple(routine, subscripts).join(", ")})`);
    routine.line(
      `${routine.use(this.instance.domainOf({ ...declaration.result, name: declaration.name }))}.slot(${key}, ${routine.site(span)});`,
    );
    this.enter(declaration, routine.finish<() => Int32Array>(key)());
  }

  private mark(
    { indexing, value: { declaration, subscripts, span } }: Part,
    standing: Standing,
    outer: OuterIndices,
  ): void {
    const routine = new Routine(this.instance).bindOuter(outer);
    const set = (key?: Int32Array): void => this.current.selection.set(declaration, standing, key);
    emitLoops(routine, indexing, () => {
      if (!subscripts) return routine.line(`${routine.call(set)};`);
      const key = routine.constant(`Int32Array.of(${emitTuple(routine, subscripts).join(", ")})`);
      routine.line(
        `${routine.use(this.instance.domainOf(declaration))}.slot(${key}, ${routine.site(span)});`,
      );
      routine.line(`${routine.call(set, key)};`);
    });
    routine.finish<() => void>()();
  }

  dropObjectives(): void {
    for (const each of this.declared)
      if (each.kind === "objective") this.current.selection.set(each, "out");
  }

  select({ word, parts }: CommandOf<"select">, outer: OuterIndices): void {
    if (word === "objective") this.dropObjectives();
    for (const part of parts) this.mark(part, STANDINGS[word], outer);
  }
}
