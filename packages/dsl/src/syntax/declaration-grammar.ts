import { EOF } from "chevrotain";
import { ExpressionGrammar } from "./expression-grammar.js";
import { canonical, Precedence } from "./operators.js";
import * as Token from "./tokens.js";
import type * as Tree from "./tree.js";

/** A number, string or formula: anything tighter than the set operators. */
export const SCALAR: { ARGS: [number] } = { ARGS: [Precedence.concatenation] };
/** A scalar or a set, stopping before any comparison. */
export const VALUE: { ARGS: [number] } = { ARGS: [Precedence.union] };

const COLUMN_WORDS = ["obj", "coeff", "from", "to"];

export abstract class DeclarationGrammar extends ExpressionGrammar {
  /** Whether the next token is one of these words, which the lexer takes for names. */
  protected isWord(...words: string[]): boolean {
    return words.includes(this.LA(1).image);
  }

  /** A constraint needs no keyword and may have any name, such as `let`. Only its colon tells it from a command. */
  protected isConstraint(): boolean {
    let at = this.pastBraces(this.ahead(2, Token.StringLiteral) ? 3 : 2);
    if (!this.ahead(at, Token.Colon)) return false;
    if (!this.isWord("print")) return true;
    while (![Token.Comparison, Token.Semicolon, EOF].some((type) => this.ahead(at, type)))
      at = Math.max(at + 1, this.pastBraces(at));
    return (
      this.ahead(at, Token.Comparison) &&
      (this.LA(at).image !== ">" || this.ahead(at + 1, Token.NumberLiteral))
    );
  }

  protected readonly reference = this.RULE(
    "reference",
    () => this.SUBRULE(this.referenceOrCall, { ARGS: [false] }) as Tree.Reference,
  );

  protected readonly heading = this.RULE("heading", (): Tree.Heading => {
    const name = this.SUBRULE(this.identifier);
    const alias = this.OPTION(() => this.SUBRULE(this.string));
    const domain = this.OPTION2(() => this.SUBRULE(this.braces));
    return { name, alias, domain };
  });

  protected readonly entity = this.RULE("entity", (): Tree.EntityStatement => {
    const first = this.CONSUME(Token.Name);
    const heading = this.SUBRULE(this.heading);
    const attributes: Tree.Attribute[] = [];
    this.MANY({
      GATE: () => !this.ahead(1, Token.Name) || this.isAttributeWord(),
      DEF: () => {
        this.OPTION(() => this.CONSUME(Token.Comma));
        attributes.push(this.SUBRULE(this.attribute));
      },
    });
    this.CONSUME(Token.Semicolon);
    const kind =
      first.image === "arc" ? "var" : canonical<Tree.EntityStatement["kind"]>(first.image);
    return { kind, ...heading, attributes, span: this.spanFrom(first) };
  });

  private isAttributeWord(): boolean {
    const isKeyword = [Token.TypeKeyword, Token.Default, Token.Dimen].some((type) =>
      this.ahead(1, type),
    );
    return isKeyword || this.isWord("ordered", "circular", ...COLUMN_WORDS);
  }

  private readonly ordering = this.RULE("ordering", (): Partial<Tree.Attribute> => {
    this.CONSUME(Token.Name);
    let isReversed = false;
    const value = this.OPTION(() => {
      this.CONSUME(Token.By);
      this.OPTION2({
        GATE: () => (isReversed = this.isWord("reversed")),
        DEF: () => this.CONSUME2(Token.Name),
      });
      return this.SUBRULE(this.expression, VALUE);
    });
    return { value, isReversed };
  });

  private readonly columnEntry = this.RULE("columnEntry", (): Partial<Tree.Attribute> => {
    this.CONSUME(Token.Name);
    const indexing = this.OPTION(() => this.SUBRULE(this.braces));
    const rows = { indexing, value: this.SUBRULE(this.reference) };
    const value = this.OPTION2({
      GATE: () => !this.isAttributeWord(),
      DEF: () => this.SUBRULE(this.expression, SCALAR),
    });
    return { rows, value };
  });

  private readonly attribute = this.RULE("attribute", (): Tree.Attribute => {
    const first = this.LA(1);
    const rest = this.OR<Partial<Tree.Attribute> | undefined>({
      ERR_MSG: "an attribute",
      DEF: [
        { GATE: () => this.isWord("ordered", "circular"), ALT: () => this.SUBRULE(this.ordering) },
        { GATE: () => this.isWord(...COLUMN_WORDS), ALT: () => this.SUBRULE(this.columnEntry) },
        { ALT: () => void this.CONSUME(Token.TypeKeyword) },
        {
          ALT: () => {
            this.OR2([
              { ALT: () => this.CONSUME(Token.Comparison) },
              { ALT: () => this.CONSUME(Token.Assign) },
              { ALT: () => this.CONSUME(Token.Default) },
              { ALT: () => this.CONSUME(Token.Dimen) },
              { ALT: () => this.CONSUME(Token.In) },
              { ALT: () => this.CONSUME(Token.Within) },
            ]);
            return { value: this.SUBRULE(this.expression, VALUE) };
          },
        },
      ],
    });
    return { ...rest, keyword: canonical(first.image), span: this.spanFrom(first) };
  });

  protected readonly constraint = this.RULE(
    "constraint",
    (isNode: boolean = false): Tree.ConstraintStatement => {
      const first = this.LA(1);
      this.OPTION(() => this.CONSUME(Token.SubjectTo));
      this.OPTION2({ GATE: () => isNode, DEF: () => this.CONSUME(Token.Name) });
      const heading = this.SUBRULE(this.heading);
      const body = this.SUBRULE(this.body, { ARGS: [isNode, Precedence.equivalence] });
      return { kind: "constraint", ...heading, isNode, body, span: this.spanFrom(first) };
    },
  );

  protected readonly objective = this.RULE("objective", (): Tree.ObjectiveStatement => {
    const first = this.CONSUME(Token.Sense);
    const heading = this.SUBRULE(this.heading);
    const body = this.SUBRULE(this.body, { ARGS: [true, Precedence.concatenation] });
    return {
      kind: "objective",
      ...heading,
      sense: canonical(first.image),
      body,
      span: this.spanFrom(first),
    };
  });

  private readonly body = this.RULE(
    "body",
    (isOptional?: boolean, loosest?: number): Tree.Expression | undefined => {
      let body: Tree.Expression | undefined;
      if (this.RECORDING_PHASE || !isOptional || !this.ahead(1, Token.Semicolon)) {
        this.CONSUME(Token.Colon);
        body = this.SUBRULE(this.expression, { ARGS: [loosest] });
      }
      this.CONSUME(Token.Semicolon);
      return body;
    },
  );

  protected readonly table = this.RULE("table", (): Tree.TableStatement => {
    const first = this.CONSUME(Token.Table);
    const heading = this.SUBRULE(this.heading);
    const direction = canonical<"IN" | "OUT">(this.CONSUME(Token.Direction).image);
    const driver: Tree.Expression[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: 'a driver, such as "CSV"',
      DEF: () => {
        driver.push(this.SUBRULE(this.expression, SCALAR));
        this.OPTION(() => this.CONSUME(Token.Comma));
      },
    });
    this.CONSUME(Token.Colon);
    const fields: Tree.TableField[] = [];
    const keying = this.OR<Pick<Tree.TableStatement, "controlSet" | "keys">>({
      ERR_MSG: "the table's fields",
      DEF: [
        { GATE: () => direction === "IN", ALT: () => this.SUBRULE(this.tableKeys) },
        {
          GATE: () => direction === "OUT",
          ALT: () => {
            fields.push(this.SUBRULE(this.tableField));
            return { keys: [] };
          },
        },
      ],
    });
    this.MANY(() => {
      this.CONSUME2(Token.Comma);
      fields.push(this.SUBRULE2(this.tableField));
    });
    this.CONSUME(Token.Semicolon);
    const span = this.spanFrom(first);
    return { kind: "table", ...heading, direction, driver, ...keying, fields, span };
  });

  private readonly tableKeys = this.RULE("tableKeys", () => {
    const controlSet = this.OPTION(() => {
      const name = this.SUBRULE(this.identifier);
      this.CONSUME(Token.Less);
      this.CONSUME(Token.Minus);
      return name;
    });
    this.CONSUME(Token.OpenBracket);
    const keys: Tree.Name[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: Token.Comma,
      ERR_MSG: "a field name",
      DEF: () => keys.push(this.SUBRULE2(this.identifier)),
    });
    this.CONSUME(Token.CloseBracket);
    return { controlSet, keys };
  });

  private readonly tableField = this.RULE("tableField", (): Tree.TableField => {
    const value = this.SUBRULE(this.expression, SCALAR);
    const column = this.OPTION(() => {
      this.CONSUME(Token.Tilde);
      return this.SUBRULE(this.identifier);
    });
    return { value, column };
  });
}
