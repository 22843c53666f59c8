/** The prettier plugin, exported as `psec/prettier`. */
import { hasErrors, parse, positionOf, type Parsed } from "@psec/dsl";
import type { Parser, Printer, SupportLanguage } from "prettier";
import { StatementPrinter } from "./statement-printer.js";
import { TokenCursor } from "./token-cursor.js";

/** Prettier would walk a tree's fields, so the parse is kept out of its sight. */
interface Root {
  readonly type: "model";
  readonly length: number;
  parsed(): Parsed;
}

function parseModel(text: string, { filepath }: { filepath?: string }): Root {
  const source = { name: filepath ?? "model", text };
  const parsed = parse(source);
  if (!hasErrors(parsed.diagnostics))
    return { type: "model", length: text.length, parsed: () => parsed };
  const [{ message, span }] = parsed.diagnostics.filter(({ severity }) => severity === "error");
  const start = positionOf(source, span?.start ?? 0);
  throw Object.assign(new SyntaxError(`${message} (${start.line}:${start.column})`), {
    loc: { start },
  });
}

export const languages: SupportLanguage[] = [
  { name: "psec", parsers: ["psec"], extensions: [".pse"], vscodeLanguageIds: ["psec"] },
];

export const parsers: Record<string, Parser<Root>> = {
  psec: { parse: parseModel, astFormat: "psec", locStart: () => 0, locEnd: (root) => root.length },
};

export const printers: Record<string, Printer<Root>> = {
  psec: {
    print({ node }) {
      const { tree, tokens } = node.parsed();
      return new StatementPrinter(new TokenCursor(tree.source, tokens(), tree.comments)).file(tree);
    },
  },
};

export const defaultOptions: { printWidth: number } = { printWidth: 100 };
