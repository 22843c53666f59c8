// Random indexing expressions, each as MathProg text and as the tuples that plain loops give.
import fc from "fast-check";

const member = fc.integer({ min: 0, max: 4 });
const tuples = (dimension) =>
  fc.uniqueArray(fc.tuple(...Array(dimension).fill(member)), {
    maxLength: 4 * dimension ** 2,
    selector: String,
    size: "max",
  });
const dice = fc.array(fc.nat(1000), { minLength: 60, maxLength: 60 });

function generate(sets, rolls) {
  const pick = (choices) => choices[rolls.pop() % choices.length];
  const names = [];
  const value = (pool = names) => {
    const [name, constant] = [pick(pool.length > 0 ? pool : [undefined]), pick([0, 1, 2, 3])];
    if (name === undefined) return { text: `${constant}`, of: () => constant };
    return pick([
      { text: name, of: (at) => at[name] },
      { text: name, of: (at) => at[name] },
      { text: `${name} + 1`, of: (at) => at[name] + 1 },
      { text: `w[${name}]`, of: (at) => (at[name] * 3) % 5 },
      { text: `${constant}`, of: () => constant },
    ]);
  };
  const entry = () => {
    const known = [...names];
    const set = pick(["A", "B", "P", "Q", "R", "range"]);
    const from = set === "range" ? value() : undefined;
    const dimension = { A: 1, B: 1, P: 2, Q: 2, R: 3, range: 1 }[set];
    const fresh = pick([...Array(dimension).keys()]);
    const parts = Array.from({ length: dimension }, (_, at) =>
      at === fresh || pick([true, false])
        ? { text: (names[names.length] = `i${names.length}`) }
        : value(known),
    );
    const members = (at) =>
      from
        ? [0, 1, 2, 3, 4, 5].filter((n) => n >= from.of(at) && n <= 4).map((n) => [n])
        : sets[set];
    const pattern = dimension === 1 ? parts[0].text : `(${parts.map((part) => part.text)})`;
    return {
      text: `${pattern} in ${from ? `${from.text}..4` : set}`,
      extend: (at) =>
        members(at)
          .filter((tuple) => parts.every((part, k) => !part.of || part.of(at) === tuple[k]))
          .map((tuple) => ({
            ...at,
            ...Object.fromEntries(
              parts.flatMap((part, k) => (part.of ? [] : [[part.text, tuple[k]]])),
            ),
          })),
    };
  };
  const condition = () => {
    const [a, b, set] = [value(), value(), pick(["P", "Q"])];
    const isIn = (at) => sets[set].some(([x, y]) => x === a.of(at) && y === b.of(at));
    return pick([
      { text: `${a.text} = ${b.text}`, holds: (at) => a.of(at) === b.of(at) },
      { text: `${a.text} <= ${b.text}`, holds: (at) => a.of(at) <= b.of(at) },
      { text: `(${a.text}, ${b.text}) in ${set}`, holds: isIn },
      { text: `(${a.text}, ${b.text}) not in ${set}`, holds: (at) => !isIn(at) },
      {
        text: `(exists{(${a.text}, z) in ${set}} z > ${b.text})`,
        holds: (at) => sets[set].some(([x, y]) => x === a.of(at) && y > b.of(at)),
      },
    ]);
  };
  const entries = Array.from({ length: pick([1, 2, 2, 3]) }, entry);
  const conditions = Array.from({ length: pick([0, 1, 1, 2, 3]) }, condition);
  const filter =
    conditions.length > 0 ? `: ${conditions.map(({ text }) => text).join(" and ")}` : "";
  const visited = entries
    .reduce((partial, { extend }) => partial.flatMap(extend), [{}])
    .filter((at) => conditions.every(({ holds }) => holds(at)));
  return {
    declarations:
      "set A; set B; set P dimen 2; set Q dimen 2; set R dimen 3; param w{i in 0..4} := i * 3 mod 5;",
    data: Object.entries(sets)
      .map(([name, list]) => `set ${name} := ${list.flat().join(" ")};`)
      .join("\n"),
    text: `{${entries.map(({ text }) => text).join(", ")}${filter}}`,
    names,
    tuples: visited.map((at) => names.map((name) => at[name])),
  };
}

export const indexings = fc
  .tuple(fc.record({ A: tuples(1), B: tuples(1), P: tuples(2), Q: tuples(2), R: tuples(3) }), dice)
  .map(([sets, rolls]) => generate(sets, [...rolls]));
