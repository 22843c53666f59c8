/** A model as a paper would print it: the nomenclature, the definitions, then the numbered formulation. */
import type {
  DataDeclaration,
  Declaration,
  Indexing,
  LoadedModel,
  VariableDeclaration,
} from "@psec/dsl";
import { documentationIn } from "../describe.js";
import { formula, indexingText, symbolOf } from "./formula.js";
import { withIndexLetters } from "./index-letters.js";
import { logicText } from "./logic.js";
import { escapeText } from "./text.js";
import { mark, nested, unbroken, wrap } from "./wrap.js";

/** In letters, beside an equation's number. */
const LINE_WIDTH = 84;

const PREAMBLE = String.raw`\documentclass[10pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,amssymb,array,longtable,textcomp}
\allowdisplaybreaks
\begin{document}`;

const GROUPS = [
  ["set", "Sets"],
  ["param", "Parameters"],
  ["var", "Variables"],
  ["objective", "Objectives"],
  ["constraint", "Constraints"],
] as const;

function quantified(body: string, domain: Indexing): string {
  if (domain.entries.length === 0 && domain.filter)
    return `${nested(body)} ${mark(0)}\\qquad \\text{if } ${nested(indexingText(domain))}`;
  return domain.entries.length === 0
    ? body
    : `${nested(body)} ${mark(0)}\\qquad \\forall\\, ${nested(indexingText(domain))}`;
}

/** One row of an `align`, over as many lines as it needs. */
function equation(label: string, body: string, name?: string): string {
  const named =
    name === undefined ? body : `\\text{\\textsf{${escapeText(name)}:}} \\quad ${nested(body)}`;
  const lines = wrap(named, LINE_WIDTH).map((line, at) =>
    (at === 0 ? line : `\\quad {}${line}`).trim(),
  );
  return `  ${label} & ${lines.join(" \\notag \\\\*\n    & ")}`;
}

function aligned(title: string, environment: string, rows: readonly string[]): string[] {
  return rows.length === 0
    ? []
    : [
        `\\section*{${title}}`,
        `\\begin{${environment}}`,
        rows.join(" \\\\\n"),
        `\\end{${environment}}`,
      ];
}

function rangeOf(variable: VariableDeclaration): string {
  const symbol = symbolOf(variable);
  if (variable.formula) return `${symbol} ${mark(1)}= ${formula(variable.formula)}`;
  if (variable.requirement) return logicText(variable.requirement.body);
  const [lower, upper] = [variable.lowerBound, variable.upperBound].map(
    (bound) => bound && formula(bound),
  );
  const bounds = upper
    ? `${lower ? `${lower} \\le ` : ""}${symbol} ${mark(1)}\\le ${upper}`
    : lower && `${symbol} \\ge ${lower}`;
  const kind = {
    binary: "\\{0, 1\\}",
    integer: "\\mathbb{Z}",
    continuous: bounds ? undefined : "\\mathbb{R}",
  }[variable.values];
  return [bounds, kind && `${symbol} \\in ${kind}`].filter(Boolean).join(`,\\ ${mark(0)}`);
}

/** The symbols of one kind. Symbols and ranges are formulas, and a meaning is plain text. */
export interface SymbolGroup {
  readonly title: string;
  readonly entries: readonly { symbol: string; ranges: string[]; meaning: string }[];
}

function symbolGroups(loaded: LoadedModel, declarations: readonly Declaration[]): SymbolGroup[] {
  return GROUPS.flatMap(([kind, title]) => {
    const isRow = kind === "objective" || kind === "constraint";
    const entries = declarations
      .filter((item) => item.kind === kind && (!isRow || documentationIn(loaded, item)))
      .map((item) => {
        const within =
          item.kind === "set" ? item.supersets.map((set) => `\\subseteq ${formula(set)}`) : [];
        const ranges = [...within, indexingText(item.domain)].filter(Boolean).map(unbroken);
        return { symbol: symbolOf(item), ranges, meaning: documentationIn(loaded, item) ?? "" };
      });
    return entries.length === 0 ? [] : { title, entries };
  });
}

function nomenclature(groups: readonly SymbolGroup[]): string[] {
  const rows = groups.flatMap(({ title, entries }) => [
    `\\multicolumn{3}{@{}l}{\\rule{0pt}{4ex}\\textbf{${title}}} \\\\*`,
    ...entries.map(
      ({ symbol, ranges, meaning }) =>
        `$${symbol}$ & ${ranges.map((part) => `$${part}$`).join(", ")} & ${escapeText(meaning)} \\\\`,
    ),
  ]);
  const column = (share: number): string =>
    `>{\\raggedright\\arraybackslash}p{${share}\\linewidth}`;
  return [
    "\\section*{Nomenclature}",
    `\\begin{longtable}{@{}${[0.21, 0.32, 0.42].map(column).join("")}@{}}`,
    ...rows,
    "\\end{longtable}",
  ];
}

function definitions(declarations: readonly Declaration[]): string[] {
  return declarations
    .filter((item): item is DataDeclaration => item.kind === "set" || item.kind === "param")
    .flatMap((item) =>
      item.definition && item.definition.role !== "default"
        ? equation(
            "",
            quantified(
              `${symbolOf(item)} = ${nested(formula(item.definition.value))}`,
              item.domain,
            ),
          )
        : [],
    );
}

function formulation(declarations: readonly Declaration[]): string[] {
  const objectives = declarations.filter((item) => item.kind === "objective");
  const conditions = [
    ...declarations.flatMap((item) =>
      item.kind === "constraint" ? { item, body: logicText(item.body) } : [],
    ),
    ...declarations.flatMap((item) => (item.kind === "var" ? { item, body: rangeOf(item) } : [])),
  ];
  return [
    ...objectives.map(({ sense, body, domain, name }, at) =>
      equation(
        `${at > 0 ? "\\text{or }" : ""}\\${sense.slice(0, 3)} \\quad`,
        quantified(formula(body), domain),
        name,
      ),
    ),
    ...conditions.map(({ item, body }, at) =>
      equation(
        at === 0 ? "\\text{s.t.} \\quad" : "",
        quantified(body, item.domain),
        item.kind === "var" ? undefined : item.name,
      ),
    ),
  ];
}

export interface LatexParts {
  readonly symbols: readonly SymbolGroup[];
  /** Each is a row of an `align`. */
  readonly definitions: readonly string[];
  readonly formulation: readonly string[];
}

export function latexParts(loaded: LoadedModel): LatexParts {
  const declarations = withIndexLetters([...loaded.model.declarations.values()]);
  return {
    symbols: symbolGroups(loaded, declarations),
    definitions: definitions(declarations),
    formulation: formulation(declarations),
  };
}

/** @param isFragment leaves out the preamble, for `\input` in a paper */
export function latexDocument(loaded: LoadedModel, isFragment: boolean): string {
  const parts = latexParts(loaded);
  const body = [
    nomenclature(parts.symbols),
    aligned("Definitions", "align*", parts.definitions),
    aligned("Formulation", "align", parts.formulation),
  ]
    .filter((section) => section.length > 0)
    .map((section) => section.join("\n"));
  return `${(isFragment ? body : [PREAMBLE, ...body, "\\end{document}"]).join("\n\n")}\n`;
}
