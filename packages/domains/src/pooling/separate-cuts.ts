/** Adds the cuts of cuts.pse to PQ's relaxation, each where the LP's point breaks it most, until none is broken. */
import { parseRelaxation } from "@psec/compiler";
import {
  appendRow,
  ProblemEditor,
  rowActivity,
  RowList,
  termsOfRow,
  type LinearProblem,
  type LinearTerm,
  type Problem,
  type Rows,
  type Stage,
} from "@psec/problem";
import { relaxModel } from "@psec/solvers";
import type { Context } from "../context.js";

const MOST_ROUNDS = 60;
/** A cut is added if it is broken by this share of the size of its terms, and of its constant. */
const LEAST_EXCESS = 1e-6;
/** What parts that cancel leave of a coefficient, as a share of their size. */
const CANCELLED = 1e-12;

/** Σ terms ≤ most. */
export interface Cut {
  readonly terms: readonly LinearTerm[];
  readonly most: number;
}

/** Rows of the definitions, each with a weight. */
type Mix = readonly (readonly [weight: number, row: number])[];

function cutOf(sums: Rows, mix: Mix): Cut {
  const parts = new Map<number, { total: number; size: number }>();
  let most = 0;
  for (const [weight, row] of mix) {
    most -= weight * sums.lower[row];
    for (const [coefficient, column] of termsOfRow(sums, row)) {
      const { total, size } = parts.get(column) ?? { total: 0, size: 0 };
      parts.set(column, {
        total: total + weight * coefficient,
        size: size + Math.abs(weight * coefficient),
      });
    }
  }
  const terms = [...parts].flatMap(([column, { total, size }]): LinearTerm[] =>
    Math.abs(total) > CANCELLED * size ? [[total, column]] : [],
  );
  return { terms, most };
}

function brokenCuts(sums: Rows, values: Float64Array): Cut[] {
  const [planes, bases, slopes, bends] = ["plane", "base", "slope", "bend"].map((name) => {
    const family = sums.families.find((each) => each.name === name);
    return Array.from({ length: family?.tuples.size ?? 0 }, (_, at) => (family?.start ?? 0) + at);
  });
  const valueOf = (row: number): number => rowActivity(sums, row, values) + sums.lower[row];
  const tangents = bases.map((base, at): Mix => {
    const [rise, curve] = [valueOf(slopes[at]), valueOf(bends[at])];
    const r = curve < 0 ? Math.min(1, Math.max(0, -rise / (2 * curve))) : Number(rise + curve > 0);
    return [
      [1, base],
      [r, slopes[at]],
      [r * r, bends[at]],
    ];
  });
  return [...planes.map((plane): Mix => [[1, plane]]), ...tangents].flatMap((mix) => {
    const excess = mix.reduce((total, [weight, row]) => total + weight * valueOf(row), 0);
    if (!(excess > 0)) return [];
    const cut = cutOf(sums, mix);
    const size = cut.terms.reduce(
      (total, [weight, column]) => total + Math.abs(weight) * Math.max(1, values[column]),
      Math.abs(cut.most),
    );
    return excess > LEAST_EXCESS * size ? [cut] : [];
  });
}

export function withCuts<At extends Stage>(
  problem: Problem<At>,
  cuts: readonly Cut[],
): Problem<At> {
  const editor = new ProblemEditor(problem, "_cut");
  for (const { terms, most } of cuts) editor.atMost(terms, most);
  return editor.finish();
}

/**
 * Gives the relaxation, and the cuts. Nothing is claimed of their bound.
 * @param problem from steps/pq-cuts.pse
 */
export async function separateCuts(
  context: Context,
  problem: Problem,
): Promise<{ relaxed: LinearProblem; cuts: Cut[] } | undefined> {
  const { engine, stopping } = context;
  const { relaxed } =
    (await relaxModel(engine, problem, parseRelaxation("mccormick"), stopping)) ?? {};
  if (!relaxed || !problem.definitions) return undefined;
  const { rows, columns, objective } = relaxed;
  const list = new RowList();
  for (let row = 0; row < rows.count; row++)
    appendRow(list, rows.lower[row], termsOfRow(rows, row), rows.upper[row]);
  const cuts: Cut[] = [];
  const session = await engine.backend.open(stopping);
  try {
    for (let round = 0; round < MOST_ROUNDS && (await context.mayContinue()); round++) {
      const program = {
        ...columns,
        rows: list.view(),
        costs: objective.coefficients,
        extendsLast: round > 0,
      };
      const outcome = session.solve(program);
      if (outcome.status !== "optimal") break;
      const broken = brokenCuts(problem.definitions, outcome.values);
      if (broken.length === 0) break;
      for (const cut of broken) {
        cuts.push(cut);
        appendRow(list, -Infinity, cut.terms, cut.most);
      }
    }
  } finally {
    session.close();
  }
  return { relaxed, cuts };
}
