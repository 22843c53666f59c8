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

  private attribute({ value, rows, span }: Syntax.Attribute): Doc {
    const { cursor, expressions } = this;
    if (rows)
      return [
        cursor.take(),
        cursor.gap(" "),
        expressions.repeated([rows]),
        value ? indent(expressions.after(" ", value)) : "",
      ];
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
      group(
        indent([cursor.gap(line), body(), cursor.start < statement.span.end ? cursor.take() : ""]),
      ),
    ];
  }

  /** One statement, or several in braces. */
  private body(statements: readonly Syntax.Statement[]): Doc {
    const { cursor } = this;
    if (cursor.peek() !== "{") {
      const isChained = statements[0].kind === "if" && cursor.peek(-1) === "else";
      return isChained
        ? [cursor.gap(" "), this.print(statements[0])]
        : group(indent([cursor.gap(line), this.print(statements[0])]));
    }
    const opening = [cursor.gap(" "), cursor.take()];
    return [
      opening,
      indent([this.block(statements), this.semicolons()]),
      cursor.gap(hardline),
      cursor.take(),
    ];
  }

  /** Those that end nothing stay where they are. */
  private semicolons(): Doc {
    const parts: Doc[] = [];
    while (this.cursor.peek() === ";" && this.cursor.peek(-1) !== "")
      parts.push(this.cursor.take());
    return parts;
  }

  private loop({ label, domain, body }: Syntax.ForStatement): Doc {
    const { cursor } = this;
    return [
      this.heading({ name: label, domain }),
      cursor.peek() === ":" ? cursor.take() : "",
      this.body(body),
    ];
  }

  private test(test: Syntax.LoopTest | undefined): Doc {
    return test
      ? [
          this.cursor.gap(" "),
          this.cursor.take(),
          indent(this.expressions.after(" ", test.condition)),
        ]
      : "";
  }

  private choice({ condition, body, otherwise }: Syntax.IfStatement): Doc {
    const { cursor } = this;
    const first = [
      cursor.take(),
      indent(this.expressions.after(" ", condition)),
      cursor.gap(" "),
      cursor.take(),
      this.body(body),
    ];
    return otherwise
      ? [
          first,
          cursor.gap(cursor.peek(-1) === "}" ? " " : [hardline]),
          cursor.take(),
          this.body(otherwise),
        ]
      : first;
  }

  private problem({ problem, domain, items, span }: Syntax.ProblemStatement): Doc {
    const { cursor, expressions } = this;
    const heading = [
      cursor.take(),
      expressions.after(" ", problem),
      domain ? indent(expressions.after("", domain)) : "",
    ];
    const list = items
      ? [cursor.take(), group(indent([cursor.gap(line), expressions.repeated(items)]))]
      : "";
    return this.run(span.end, [], [heading, list]);
  }

  private print(statement: Syntax.Statement): Doc {
    const { cursor, expressions } = this;
    const { end } = statement.span;
    switch (statement.kind) {
      case "set":
      case "param":
      case "var":
        return this.entity(statement);
      case "constraint":
      case "objective": {
        const { body } = statement;
        return body
          ? this.headed(statement, () => group(expressions.comparisons(body, true)))
          : this.run(end, [], this.heading(statement));
      }
      case "check":
        return this.headed(statement, () => this.expressions.print(statement.condition));
      case "display":
      case "print":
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
      case "repeat":
        return [
          this.heading({ name: statement.label }),
          this.test(statement.before),
          this.body(statement.body),
          this.test(statement.after),
        ];
      case "if":
        return this.choice(statement);
      case "problem":
        return this.problem(statement);
      case "selection":
        return this.run(
          end,
          [statement.value],
          [cursor.take(), cursor.gap(" "), expressions.repeated(statement.items)],
        );
      case "solve":
        return this.run(end, [statement.problem, statement.redirection?.path]);
      case "data":
      case "directive":
      case "include":
      case "break":
      case "continue":
      case "exit":
      case "reset":
      case "update":
      case "broken":
        return this.run(end, []);
    }
  }

  private block(statements: readonly Syntax.Statement[]): Doc {
    return statements.map((statement) => [
      this.verbatimUpTo(statement.span.start),
      this.cursor.gap(hardline),
      this.print(statement),
      this.semicolons(),
    ]);
  }

  /** All from `end;` on is one token, and so stays as it is. */
  private verbatimUpTo(offset: number): Doc {
    const parts: Doc[] = [];
    while (this.cursor.start < offset) parts.push(this.cursor.gap(hardline), this.cursor.take());
    return parts;
  }

  file({ statements }: Syntax.SyntaxTree): Doc {
    return [this.block(statements), this.verbatimUpTo(Infinity), this.cursor.gap(hardline)];
  }
}
