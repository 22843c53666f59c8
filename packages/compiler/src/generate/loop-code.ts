import type { Index, Indexing, TermOf } from "@psec/dsl";
import { sliceGroups } from "@psec/problem";
import { emitCondition, emitFind } from "./condition-code.js";
import { dependenciesOf } from "./dependencies.js";
import { foldSet, foldSize } from "./fold.js";
import { planLoops, type Scan } from "./plan-loops.js";
import type { Code, Routine } from "./routine.js";
import { emitTuple } from "./scalar-code.js";
import { emitRange, emitSet } from "./set-code.js";

function emitRangeLoop(
  routine: Routine,
  index: Index,
  range: TermOf<"range">,
  label: Code,
  body: () => void,
): void {
  const { from, step, size } = emitRange(routine, range);
  routine.enforce("combinations", size, range.span);
  const turn = routine.name("p");
  routine.loop(`${label}: for (let ${turn} = 0; ${turn} < ${size}; ${turn}++)`, () => {
    const value = routine.constant(`${from} + ${turn} * ${step}`);
    routine.bind(index, `${routine.use(routine.instance.members)}.ofNumber(${value})`, value);
    body();
  });
}

/** The loop's limits, and the position in the set for each turn. */
function emitTurns(
  routine: Routine,
  { entry, fixed, join }: Scan,
  set: Code,
): { first: Code; end: Code; positionAt: (turn: Code) => Code } {
  if (!join && fixed.size === 0) {
    return { first: "0", end: routine.constant(`${set}.size`), positionAt: (turn) => turn };
  }
  const known = foldSet(routine, entry.set);
  const components = [...fixed.keys()];
  const built = join?.groups ?? (known && sliceGroups(known, components));
  const groups = built
    ? routine.use(built)
    : routine.constant(routine.call(sliceGroups, set, routine.use(components)));
  const key = emitTuple(routine, join?.key ?? [...fixed.values()]);
  const group = routine.constant(emitFind(routine, `${groups}.keys`, key));
  return {
    first: routine.constant(`${group} < 0 ? 0 : ${groups}.starts[${group}]`),
    end: routine.constant(`${group} < 0 ? 0 : ${groups}.starts[${group} + 1]`),
    positionAt: (turn) => `${groups}.positions[${turn}]`,
  };
}

function emitScan(routine: Routine, scan: Scan, label: Code, body: () => void): void {
  const { components, set: term } = scan.entry;
  const [only] = components;
  if (term.kind === "range" && only.kind === "index" && !scan.join && scan.fixed.size === 0) {
    return emitRangeLoop(routine, only, term, label, body);
  }
  const known = foldSet(routine, term);
  const set = routine.constant(emitSet(routine, term));
  const tuples = known ? routine.use(known.tuples) : routine.constant(`${set}.tuples`);
  const { first, end, positionAt } = emitTurns(routine, scan, set);
  const turn = routine.name("p");
  routine.loop(`${label}: for (let ${turn} = ${first}; ${turn} < ${end}; ${turn}++)`, () => {
    const position = routine.constant(positionAt(turn));
    const indices = components.map((component, at) => {
      if (component.kind === "match") {
        return component.value.kind === "index" ? component.value.index : undefined;
      }
      routine.bind(component, `${tuples}[${position} * ${components.length} + ${at}]`);
      return component;
    });
    if (known) routine.cursors.push({ set: known, indices, position });
    body();
  });
}

/** From this many turns of the outer loops, a ragged range inside them is counted before it is run. */
const TURNS_WORTH_COUNTING = 10_000;

/** Refuses `{i in 1..n, j in i..n}` up front if it is too large, as its size is not a product. */
function emitRaggedCount(
  routine: Routine,
  indexing: Indexing,
  sizes: readonly (number | undefined)[],
): void {
  const inner = indexing.entries.at(-1)?.set;
  const outerTurns = sizes.slice(0, -1).reduce((total: number, size) => total * (size ?? 0), 1);
  if (inner?.kind !== "range" || sizes.at(-1) !== undefined || outerTurns < TURNS_WORTH_COUNTING)
    return;
  if (indexing.filter || dependenciesOf(inner).isVolatile) return;
  const total = routine.variable("0");
  emitLoops(routine, { ...indexing, entries: indexing.entries.slice(0, -1) }, () => {
    routine.line(`${total} += ${emitRange(routine, inner).size};`);
  });
  routine.enforce("combinations", total, indexing.span);
}

/**
 * Runs `body` for each tuple of an indexing expression, with its indices bound.
 * The body is told how many tuples there are certain to be, which is 1 if that is not known.
 */
export function emitLoops(
  routine: Routine,
  indexing: Indexing,
  body: (certainCount: number) => void,
): void {
  if (indexing.entries.length === 0 && indexing.filter)
    return routine.branch(`if (${emitCondition(routine, indexing.filter)})`, () => body(1));
  const { scans, tests } = planLoops(routine, indexing);
  const labels = scans.map(() => routine.name("loop"));
  const isNarrowed = tests.some((test) => test.resumeAt < scans.length - 1);
  const sizes = scans.map(({ entry, fixed, join }) =>
    join || fixed.size > 0 ? undefined : foldSize(routine, entry.set),
  );
  // Past a loop of unknown length, the outer turns may never reach the inner loops.
  const certainFrom = sizes.lastIndexOf(undefined) + 1;
  const count = sizes.slice(certainFrom).reduce((total: number, size) => total * (size ?? 1), 1);
  const turns = count * (certainFrom === 0 ? routine.repetitions : 1);

  const emitFrom = (level: number): void => {
    if (level < scans.length) {
      return emitScan(routine, scans[level], labels[level], () => emitFrom(level + 1));
    }
    if (!isNarrowed) routine.enforce("combinations", turns, indexing.span);
    for (const { condition, resumeAt } of tests) {
      routine.repetitions = 1;
      const exit = resumeAt < 0 ? `break ${labels[0]}` : `continue ${labels[resumeAt]}`;
      routine.line(`if (!${emitCondition(routine, condition)}) ${exit};`);
    }
    routine.repetitions = tests.length > 0 ? 1 : turns;
    body(tests.length > 0 ? 1 : count);
  };
  emitRaggedCount(routine, indexing, sizes);
  emitFrom(0);
}

/** The code gives an array with the tuple of each turn. */
export function emitKeys(routine: Routine, indexing: Indexing): Code {
  const keys = routine.constant("[]");
  emitLoops(routine, indexing, () => {
    const members = indexing.indices.map((index) => routine.binding(index).member);
    routine.line(`${keys}.push(Int32Array.of(${members.join(", ")}));`);
    routine.enforce("setSize", `${keys}.length`, indexing.span);
  });
  return keys;
}
