/** Turns users' text and names into LaTeX that shows them as they are, under pdflatex with its default fonts. */

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );
const GREEK_CAPITALS = new Set(
  "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(" "),
);

const ESCAPES = new Map(
  Object.entries({
    "\\": "\\textbackslash{}",
    "^": "\\textasciicircum{}",
    "~": "\\textasciitilde{}",
    "<": "\\ensuremath{<}",
    ">": "\\ensuremath{>}",
    "|": "\\ensuremath{|}",
    '"': "\\texttt{\\char34}",
    "`": "\\`{}",
    "[": "{[}",
    "*": "{*}",
    $: "{\\char36}",
    "≤": "\\ensuremath{\\le}",
    "≥": "\\ensuremath{\\ge}",
    "≠": "\\ensuremath{\\ne}",
    "×": "\\ensuremath{\\times}",
    "·": "\\ensuremath{\\cdot}",
    "−": "\\ensuremath{-}",
    "±": "\\ensuremath{\\pm}",
    "→": "\\ensuremath{\\to}",
    "∈": "\\ensuremath{\\in}",
    "∞": "\\ensuremath{\\infty}",
    "°": "\\ensuremath{^\\circ}",
    "²": "\\ensuremath{^2}",
    "³": "\\ensuremath{^3}",
    µ: "\\ensuremath{\\mu}",
    "€": "\\texteuro{}",
    "£": "\\pounds{}",
    "¥": "\\textyen{}",
  }),
);

function greekCommand(name: string): string | undefined {
  const isGreek = GREEK_CAPITALS.has(name) || (GREEK_NAMES.includes(name) && name !== "omicron");
  return isGreek ? `\\${name}` : undefined;
}

function escapeCharacter(character: string): string {
  if ("#%&_{}".includes(character)) return `\\${character}`;
  const escaped = ESCAPES.get(character);
  if (escaped !== undefined) return escaped;
  if (/[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ–—‘’“”…]/.test(character)) return character;
  const code = character.codePointAt(0) ?? 0;
  const [small, capital] = [GREEK_NAMES[code - 0x3b1], GREEK_NAMES[code - 0x391]];
  const command = greekCommand(
    small ?? capital?.replace(/^./, (first) => first.toUpperCase()) ?? "",
  );
  return command
    ? `\\ensuremath{${command}}`
    : `{[}U+${code.toString(16).toUpperCase().padStart(4, "0")}]`;
}

export function escapeText(text: string): string {
  return Array.from(text.normalize().replace(/\s/g, " "), escapeCharacter).join("");
}

/** A letter stays a letter, the name of a Greek letter becomes one, and a word is set as a word. */
export function mathName(name: string, isSet: boolean = false): string {
  if (/^[A-Za-z]$/.test(name)) return name;
  const greek = greekCommand(name);
  if (greek) return `{${greek}}`;
  return `${isSet ? "\\mathrm" : "\\mathit"}{${name.replaceAll("_", "\\_")}}`;
}

export function mathNumber(value: number): string {
  if (value === Infinity) return "\\infty";
  return String(value).replace(
    /^(.*)e\+?(.*)$/,
    (_, digits: string, power: string) =>
      `${digits === "1" ? "" : `${digits} \\times `}10^{${power}}`,
  );
}
