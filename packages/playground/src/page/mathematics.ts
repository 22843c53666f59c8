/** A model as a paper would print it. It is loaded on first use, as KaTeX is large. */
import type { LatexParts } from "@psec/editor";
import katex from "katex";
import { make, scroller } from "./dom.js";

/** What LaTeX's packages have and KaTeX lacks. */
const MACROS = {
  "\\textquotesingle": "'",
  "\\textquotedbl": '\\char"22',
  "\\textasciigrave": '\\char"60',
};

function typeset(formula: string, displayMode: boolean = false): HTMLElement {
  const element = make("span");
  katex.render(formula, element, {
    displayMode,
    fleqn: true,
    throwOnError: false,
    strict: false,
    macros: { ...MACROS },
  });
  return element;
}

function section(title: string, rows: readonly string[]): HTMLElement[] {
  const equations = rows.map((row) =>
    typeset(`\\begin{aligned}${row.replaceAll(" \\notag \\\\*", " \\\\")}\\end{aligned}`, true),
  );
  return rows.length === 0 ? [] : [make("h2", {}, title), scroller(title, ...equations)];
}

export function mathematicsOf({ symbols, definitions, formulation }: LatexParts): HTMLElement[] {
  const nomenclature = symbols.flatMap(({ title, entries }) => {
    const rows = entries.map(({ symbol, ranges, meaning }) =>
      make(
        "tr",
        {},
        make("td", {}, typeset(symbol)),
        make("td", {}, typeset(ranges.join(",\\ "))),
        make("td", { className: "prose" }, meaning),
      ),
    );
    return [make("h2", {}, title), scroller(title, make("table", {}, make("tbody", {}, ...rows)))];
  });
  return [
    ...section("Formulation", formulation),
    ...section("Definitions", definitions),
    ...nomenclature,
  ];
}
