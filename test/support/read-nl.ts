// Evaluates the objective of a text NL file, by the codes of Gay's "Writing .nl Files".
const UNARY = {
  15: "abs",
  37: "tanh",
  38: "tan",
  39: "sqrt",
  41: "sin",
  43: "log",
  44: "exp",
  46: "cos",
  49: "atan",
  51: "asin",
};
const BINARY = {
  0: (a, b) => a + b,
  1: (a, b) => a - b,
  2: (a, b) => a * b,
  3: (a, b) => a / b,
  5: Math.pow,
};

export function readNl(text) {
  const commented = text.split("\n");
  const lines = commented.map((line) => line.replace(/\s*#.*/, ""));
  const bounds = lines.indexOf("b") + 1;
  const names = commented
    .slice(bounds, bounds + parseInt(lines[1]))
    .map((line) => line.split("#")[1]);
  const pairsAfter = (heading) => {
    const at = lines.findIndex((line) => heading.test(line));
    const count = at < 0 ? 0 : Number(heading.exec(lines[at])[1]);
    return lines
      .slice(at + 1, at + 1 + count)
      .map((line) => [names[parseInt(line)], Number(line.split(" ")[1])]);
  };
  function objective(point) {
    let at = lines.findIndex((line) => line.startsWith("O0")) + 1;
    function next() {
      const [kind, code] = [lines[at][0], Number(lines[at++].slice(1))];
      if (kind !== "o") return kind === "n" ? code : point[names[code]];
      if (code === 54) return Array.from({ length: Number(lines[at++]) }, next).reduce(BINARY[0]);
      if (code === 16) return -next();
      return code in UNARY ? Math[UNARY[code]](next()) : BINARY[code](next(), next());
    }
    return pairsAfter(/^G0 (\d+)$/).reduce(
      (total, [name, cost]) => total + cost * point[name],
      next(),
    );
  }
  return { objective, start: Object.fromEntries(pairsAfter(/^x(\d+)$/)) };
}
