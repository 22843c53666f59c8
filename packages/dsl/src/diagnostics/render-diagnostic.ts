import { lineText, positionOf, type Span } from "./source.js";
import type { Diagnostic } from "./diagnostic.js";

type Paint = (text: string) => string;

export interface Palette {
  readonly error: Paint;
  readonly warning: Paint;
  readonly emphasis: Paint;
  readonly faint: Paint;
}

const unpainted: Paint = (text) => text;
const PLAIN: Palette = {
  error: unpainted,
  warning: unpainted,
  emphasis: unpainted,
  faint: unpainted,
};

const WIDEST_EXCERPT = 140;
const LONGEST_MESSAGE = 400;

/** Replaces what a terminal would obey instead of showing. */
export function printable(text: string): string {
  return text.replace(/\t/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

function sentence(text: string): string {
  return printable(text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text);
}

function excerpt(span: Span, paint: Paint, palette: Palette): string[] {
  const { line, column } = positionOf(span.source, span.start);
  const whole = lineText(span.source, line);
  const from = whole.length > WIDEST_EXCERPT ? Math.max(0, column - 1 - WIDEST_EXCERPT / 2) : 0;
  const to = Math.min(whole.length, from + WIDEST_EXCERPT);
  const lead = from > 0 ? "…" : "";
  const text = lead + printable(whole.slice(from, to)) + (to < whole.length ? "…" : "");
  const indent = " ".repeat(lead.length + column - 1 - from);
  const carets = "^".repeat(Math.max(1, Math.min(span.end - span.start, to - column + 1)));
  return [
    `${printable(span.source.name)}:${line}:${column}`,
    `${palette.faint(`${line} |`)} ${text}`,
    `${palette.faint(`${" ".repeat(String(line).length)} |`)} ${indent}${paint(carets)}`,
  ];
}

export function renderDiagnostic(diagnostic: Diagnostic, palette: Palette = PLAIN): string {
  const { severity, code, message, span, notes = [], related = [], hint } = diagnostic;
  const paint = palette[severity];
  const body = [
    ...(span ? excerpt(span, paint, palette) : []),
    ...notes.map(sentence),
    ...related.flatMap((place) => {
      if (place.span === span) return [];
      const [where, ...lines] = excerpt(place.span, palette.faint, palette);
      return [`${sentence(place.message)}, ${where}`, ...lines];
    }),
    ...(hint === undefined ? [] : [`${palette.emphasis("hint:")} ${sentence(hint)}`]),
  ];
  const heading = `${paint(`${severity}[${code}]`)}: ${palette.emphasis(sentence(message))}`;
  return [heading, ...body.map((line) => `  ${line}`)].join("\n");
}
