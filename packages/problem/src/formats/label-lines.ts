import { familyOf, type Axis, type Family, type Problem } from "../form/problem.js";

const CHUNK = 1 << 15;

/** The labels of some rows or columns, as `labelOf` gives them, each on one line. */
export function* labelLines(
  { members }: Problem,
  axis: Axis,
  order: Int32Array,
): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const literals = members.values.map((_, at) => members.literal(~at).replace(/[\r\n]/g, " "));
  let family: Family | undefined;
  let text = "";
  for (let rank = 0; rank < order.length; rank++) {
    const index = order[rank];
    if (!family || index < family.start || index >= family.start + family.tuples.size)
      family = familyOf(axis, index);
    const { tuples, dimension } = family.tuples;
    text += family.name;
    for (let at = 0; at < dimension; at++) {
      const id = tuples[(index - family.start) * dimension + at];
      text += (at === 0 ? "[" : ",") + (id >= 0 ? id : literals[~id]);
    }
    text += dimension === 0 ? "\n" : "]\n";
    if (text.length < CHUNK) continue;
    yield encoder.encode(text);
    text = "";
  }
  yield encoder.encode(text);
}
