/** What each index column of a declaration ranges over, and the headers that would name it. */
import type { DataDeclaration, Declaration, SetDeclaration, SetTerm } from "@psec/dsl";
import { foldName } from "./grid.js";
import { withoutUnit } from "./units.js";

export interface TableAxis {
  /** The set of single members that the column lies within, if one is declared. */
  readonly set?: SetDeclaration;
  readonly indexName?: string;
}

export function plainSet(term: SetTerm): SetDeclaration | undefined {
  return term.kind === "set" && term.subscripts.length === 0 ? term.declaration : undefined;
}

function axesOfTerm(term: SetTerm): TableAxis[] {
  if (term.kind === "cross") return term.operands.flatMap(axesOfTerm);
  if (term.kind === "setof" && !term.tuple) return domainAxes({ domain: term.indexing });
  const set = plainSet(term);
  return set ? memberAxes(set) : Array.from({ length: term.dimension }, () => ({}));
}

/** The components of a set's members. */
function memberAxes(set: SetDeclaration): TableAxis[] {
  if (set.dimension === 1 && set.domain.indices.length === 0) return [{ set }];
  const shape = set.supersets.at(0) ?? set.definition?.value;
  const isUsable = shape !== undefined && plainSet(shape) !== set;
  return isUsable ? axesOfTerm(shape) : Array.from({ length: set.dimension }, () => ({}));
}

/** A declaration's subscripts. */
export function domainAxes({ domain }: Pick<Declaration, "domain">): TableAxis[] {
  return domain.entries.flatMap(({ components, set }) =>
    axesOfTerm(set).flatMap((axis, at) => {
      const component = components[at];
      return component.kind === "index"
        ? [{ ...axis, indexName: component.name ?? axis.indexName }]
        : [];
    }),
  );
}

/** The columns that identify one record: a param's subscripts, or a set's subscripts and member. */
export function recordAxes(declaration: DataDeclaration): TableAxis[] {
  return [
    ...domainAxes(declaration),
    ...(declaration.kind === "set" ? memberAxes(declaration) : []),
  ];
}

/** `input` names `INPUTS`, and `quality` names `QUALITIES`. */
export function namesSet(header: string, set: SetDeclaration): boolean {
  return [header, withoutUnit(header)]
    .map(foldName)
    .flatMap((word) => [word, `${word}s`, `${word}es`, word.replace(/y$/, "ies")])
    .includes(foldName(set.name));
}

export function namesAxis(header: string, { set, indexName }: TableAxis): boolean {
  return (set !== undefined && namesSet(header, set)) || header === indexName;
}

/** The column for each axis, if the headers name every one. */
export function columnsByName(
  headers: readonly string[],
  axes: readonly TableAxis[],
): number[] | undefined {
  const columns: number[] = [];
  for (const axis of axes) {
    const column = headers.findIndex(
      (header, at) => !columns.includes(at) && namesAxis(header, axis),
    );
    if (column < 0) return undefined;
    columns.push(column);
  }
  return columns;
}

/** Headers for the index columns of a table that we write. */
export function axisHeaders(declaration: Declaration): string[] {
  const names = domainAxes(declaration).map(
    ({ set, indexName }, at) => set?.name ?? indexName ?? `index${at + 1}`,
  );
  return names.map((name, at) => (names.indexOf(name) === at ? name : `${name}_${at + 1}`));
}
