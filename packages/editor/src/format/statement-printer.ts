/** Lays out statements: a heading, then a body that moves to indented lines if it does not fit beside it. */
import type { Syntax } from "@psec/dsl";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { ExpressionPrinter } from "./expression-printer.js";
import type { TokenCursor } from "./token-cursor.js";

const { fill, group, hardline, indent, line } = builders;

const NO_SPACE_BEFORE = new Set([",", ";", ":", "]", "~"]);
const NO_SPACE_AFTER = new Set(["[", "~"]);

export class StatementPrinter {
  private readonly expressions: ExpressionPrinter;

  constructor(private readonly cursor: TokenCursor) {
    this.expressions = new ExpressionPrinter(cursor);
  }

  /** The rest of a statement, up to an offset: its own tokens and these expressions, filling the lines. */
  private run(
    end: number,
    expressions: readonly (Syntax.Expression | undefined)[],
    first?: Doc,
  ): Doc {
    const { cursor } = this;
    const starts = new Map(expressions.map((node) => [node?.span.start, node]));
    const parts: Doc[][] = [[first ?? cursor.take()]];
    while (cursor.start < end) {
      const [last, next, node] = [cursor.peek(-1), cursor.peek(), starts.get(cursor.start)];
      const isArrow = last === "<" && next === "-";
      if (last === "," || last === ":") parts.push([cursor.gap(line)], []);
      else
        parts[parts.length - 1].push(
          cursor.gap(isArrow || NO_SPACE_BEFORE.has(next) || NO_SPACE_AFTER.has(last) ? "" : " "),
        );
      parts[parts.length - 1].push(node ? this.expressions.print(node) : cursor.take());
    }
    return indent(fill(parts));
  }

  /** From the keyword to the end of the domain. */
  private heading({ name, alias, domain }: Partial<Syntax.Heading>): Doc {
    const words = this.cursor.takeUpTo((alias ?? name)?.span.end ?? 0);
    return domain ? [words, indent(this.expressions.after(alias ? " " : "", domain))] : words;
  }

  private attribute({ value, span }: Syntax.Attribute): Doc {
    const { cursor, expressions } = this;
    if (value === undefined) return cursor.takeUpTo(span.end);
    return [cursor.takeUpTo(value.span.start), indent(expressions.after(" ", value))];
  }

  private entity(statement: Syntax.EntityStatement): Doc {
    const { cursor, expressions } = this;
    const heading = this.heading(statement);
    const { attributes, span } = statement;
    const last = attributes.at(-1);
    const defines = last?.keyword === (statement.kind === "var" ? "=" : ":=");
    const definition = defines ? last.value : undefined;
    const comma = (): Doc => (cursor.peek() === "," ? cursor.take() : "");
    const listed = (definition ? attributes.slice(0, -1) : attributes).map((attribute, at) => {
      const parts = [comma(), cursor.gap(line), this.attribute(attribute)];
      return at === 0 ? parts : group(parts);
    });
    const defined = definition
      ? [
          comma(),
          cursor.gap(" "),
          cursor.take(),
          group(indent(expressions.after(line, definition))),
        ]
      : "";
    return [heading, group(indent(listed)), defined, indent(cursor.takeUpTo(span.end, ""))];
  }

  /** `heading: body;` */
  private headed(statement: Syntax.Statement & Partial<Syntax.Heading>, body: () => Doc): Doc {
    const { cursor } = this;
    const heading = [this.heading(statement), cursor.peek() === ":" ? cursor.take() : ""];
    return [
      heading,
      group(indent([cursor.gap(line), body(), cursor.takeUpTo(statement.span.end, "")])),
    ];
  }

  /** In MathProg a comma may stand before each comparison. */
  private comparisons({ first, links }: Syntax.Comparisons): Doc {
    const { cursor, expressions } = this;
    return group([
      expressions.print(first),
      links.map(({ operand }) => [
        cursor.peek() === "," ? cursor.take() : "",
        cursor.gap(line),
        cursor.take(),
        indent(expressions.after(" ", operand)),
      ]),
    ]);
  }

  private constraint({ premise, body }: Syntax.ConstraintStatement): Doc {
    const { cursor } = this;
    if (premise === undefined) return this.comparisons(body);
    return group([
      this.comparisons(premise),
      cursor.gap(" "),
      cursor.take(),
      indent([cursor.gap(line), this.comparisons(body)]),
    ]);
  }

  private loop(statement: Syntax.ForStatement): Doc {
    const { cursor } = this;
    const heading = [this.heading(statement), cursor.peek() === ":" ? cursor.take() : ""];
    if (cursor.peek() !== "{")
      return [heading, group(indent([cursor.gap(line), this.print(statement.body[0])]))];
    const opening = [cursor.gap(" "), cursor.take()];
    return [
      heading,
      opening,
      indent(this.block(statement.body)),
      cursor.gap(hardline),
      cursor.take(),
    ];
  }

  private print(statement: Syntax.Statement): Doc {
    const { end } = statement.span;
    switch (statement.kind) {
      case "set":
      case "param":
      case "var":
        return this.entity(statement);
      case "constraint":
        return this.headed(statement, () => this.constraint(statement));
      case "objective":
        return this.headed(statement, () => this.expressions.print(statement.body));
      case "check":
        return this.headed(statement, () => this.expressions.print(statement.condition));
      case "display":
        return this.run(end, statement.items, this.heading(statement));
      case "printf":
        return this.run(
          end,
          [...statement.items, statement.redirection?.path],
          this.heading(statement),
        );
      case "table":
        return this.run(
          end,
          [...statement.driver, ...statement.fields.map((field) => field.value)],
          this.heading(statement),
        );
      case "for":
        return this.loop(statement);
      case "let":
        return this.run(end, [statement.target, statement.value], this.heading(statement));
      case "option":
      case "include":
      case "solve":
      case "broken":
        return this.run(end, []);
    }
  }

  private block(statements: readonly Syntax.Statement[]): Doc {
    return statements.map((statement) => [
      this.verbatimUpTo(statement.span.start),
      this.cursor.gap(hardline),
      this.print(statement),
    ]);
  }

  /** A data section, and all from `end;` on, is one token and so stays as it is. */
  private verbatimUpTo(offset: number): Doc {
    const parts: Doc[] = [];
    while (this.cursor.start < offset) parts.push(this.cursor.gap(hardline), this.cursor.take());
    return parts;
  }

  file({ statements }: Syntax.SyntaxTree): Doc {
    return [this.block(statements), this.verbatimUpTo(Infinity), this.cursor.gap(hardline)];
  }
}
