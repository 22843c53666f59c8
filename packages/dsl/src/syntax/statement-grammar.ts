import { EOF } from "chevrotain";
import { ExpressionGrammar } from "./expression-grammar.js";
import { canonical, Precedence } from "./operators.js";
import * as Token from "./tokens.js";
import type * as Tree from "./tree.js";

/** A number, string or formula: anything tighter than the set operators. */
const SCALAR: { ARGS: [number] } = { ARGS: [Precedence.concatenation] };
/** A scalar or a set, stopping before any comparison. */
const VALUE: { ARGS: [number] } = { ARGS: [Precedence.union] };

export class StatementGrammar extends ExpressionGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** Appends to `statements` as it goes, so that those before a syntax error are kept. */
  readonly file = this.RULE("file", (statements: Tree.Statement[]): void => {
    this.MANY(() => {
      const statement = this.SUBRULE(this.statement);
      this.ACTION(() => statements.push(statement));
      this.MANY2(() => this.CONSUME(Token.Semicolon));
    });
    this.CONSUME(EOF);
  });

  private readonly statement = this.RULE("statement", (): Tree.Statement =>
    this.OR({ DEF: this.statementForms, ERR_MSG: "a statement" }),
  );

  private readonly statementForms = [
    { ALT: (): Tree.Statement => this.SUBRULE(this.entity) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.objective) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.solve) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.check) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.display) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.printf) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.loop) },
    { ALT: (): Tree.Statement => this.SUBRULE(this.table) },
    {
      GATE: (): boolean => this.ahead(1, Token.Let) && this.isLet(),
      ALT: (): Tree.Statement => this.SUBRULE(this.assignment),
    },
    { ALT: (): Tree.Statement => this.SUBRULE(this.setting) },
    {
      // A constraint may be called `include`.
      GATE: (): boolean =>
        ![2, 3].some((at) => this.ahead(at, Token.Colon) || this.ahead(at, Token.OpenBrace)),
      ALT: (): Tree.Statement => this.SUBRULE(this.include),
    },
    { ALT: (): Tree.Statement => this.SUBRULE(this.constraint) },
  ];

  /** A constraint may be called `let`, and then has a colon where the assignment has a name. */
  private isLet(): boolean {
    let at = 2;
    for (let depth = 0; depth > 0 || this.ahead(at, Token.OpenBrace); at++) {
      if (this.ahead(at, EOF)) return false;
      depth += Number(this.ahead(at, Token.OpenBrace)) - Number(this.ahead(at, Token.CloseBrace));
    }
    return !this.ahead(at, Token.Colon) && !this.ahead(at, Token.StringLiteral);
  }

  private readonly assignment = this.RULE("assignment", (): Tree.LetStatement => {
    const first = this.CONSUME(Token.Let);
    const domain = this.OPTION(() => this.SUBRULE(this.braces));
    const target = this.SUBRULE(this.expression, SCALAR);
    this.CONSUME(Token.Assign);
    const value = this.SUBRULE2(this.expression, SCALAR);
    this.CONSUME(Token.Semicolon);
    return { kind: "let", domain, target, value, span: this.spanFrom(first) };
  });

  private readonly setting = this.RULE("setting", (): Tree.OptionStatement => {
    const token = this.CONSUME(Token.Option);
    return { kind: "option", option: token.image.split(/\W+/)[1], span: this.spanOf(token) };
  });

  private readonly heading = this.RULE("heading", (): Tree.Heading => {
    const name = this.SUBRULE(this.identifier);
    const alias = this.OPTION(() => this.SUBRULE(this.string));
    const domain = this.OPTION2(() => this.SUBRULE(this.braces));
    return { name, alias, domain };
  });

  private readonly entity = this.RULE("entity", (): Tree.EntityStatement => {
    const first = this.CONSUME(Token.EntityKeyword);
    const heading = this.SUBRULE(this.heading);
    const attributes: Tree.Attribute[] = [];
    this.MANY(() => {
      this.OPTION(() => this.CONSUME(Token.Comma));
      attributes.push(this.SUBRULE(this.attribute));
    });
    this.CONSUME(Token.Semicolon);
    return { kind: canonical(first.image), ...heading, attributes, span: this.spanFrom(first) };
  });

  private readonly attribute = this.RULE("attribute", (): Tree.Attribute => {
    const first = this.LA(1);
    const value = this.OR<Tree.Expression | undefined>({
      ERR_MSG: "an attribute",
      DEF: [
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
            return this.SUBRULE(this.expression, VALUE);
          },
        },
      ],
    });
    return { keyword: canonical(first.image), value, span: this.spanFrom(first) };
  });

  private readonly comparisons = this.RULE("comparisons", (): Tree.Comparisons => {
    const start = this.LA(1);
    const first = this.SUBRULE(this.expression, SCALAR);
    const links: Tree.Link<Tree.ComparisonOperator>[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "'<=', '>=' or '='",
      DEF: () => {
        this.OPTION(() => this.CONSUME(Token.Comma));
        const token = this.CONSUME(Token.Comparison);
        const operand = this.SUBRULE2(this.expression, SCALAR);
        links.push({ operator: canonical(token.image), operatorSpan: this.spanOf(token), operand });
      },
    });
    return { first, links, span: this.spanFrom(start) };
  });

  private readonly constraint = this.RULE("constraint", (): Tree.ConstraintStatement => {
    const first = this.LA(1);
    this.OPTION(() => this.CONSUME(Token.SubjectTo));
    const heading = this.SUBRULE(this.heading);
    this.CONSUME(Token.Colon);
    const opening = this.SUBRULE(this.comparisons);
    const consequence = this.OPTION2(() => {
      this.CONSUME(Token.Implies);
      return this.SUBRULE2(this.comparisons);
    });
    this.CONSUME(Token.Semicolon);
    return {
      kind: "constraint",
      ...heading,
      premise: consequence && opening,
      body: consequence ?? opening,
      span: this.spanFrom(first),
    };
  });

  private readonly objective = this.RULE("objective", (): Tree.ObjectiveStatement => {
    const first = this.CONSUME(Token.Sense);
    const heading = this.SUBRULE(this.heading);
    this.CONSUME(Token.Colon);
    const body = this.SUBRULE(this.expression, SCALAR);
    this.CONSUME(Token.Semicolon);
    const span = this.spanFrom(first);
    return { kind: "objective", ...heading, sense: canonical(first.image), body, span };
  });

  private readonly include = this.RULE("include", (): Tree.IncludeStatement => {
    const first = this.CONSUME(Token.Include);
    const path = this.SUBRULE(this.string);
    this.CONSUME(Token.Semicolon);
    return { kind: "include", path, span: this.spanFrom(first) };
  });

  private readonly solve = this.RULE("solve", (): Tree.SolveStatement => {
    const first = this.CONSUME(Token.Solve);
    this.CONSUME(Token.Semicolon);
    return { kind: "solve", span: this.spanFrom(first) };
  });

  private readonly commandDomain = this.RULE("commandDomain", (): Tree.Braces | undefined => {
    const domain = this.OPTION(() => this.SUBRULE(this.braces));
    this.OPTION2(() => this.CONSUME(Token.Colon));
    return domain;
  });

  private readonly check = this.RULE("check", (): Tree.CheckStatement => {
    const first = this.CONSUME(Token.Check);
    const domain = this.SUBRULE(this.commandDomain);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(Token.Semicolon);
    return { kind: "check", domain, condition, span: this.spanFrom(first) };
  });

  private readonly display = this.RULE("display", (): Tree.DisplayStatement => {
    const first = this.CONSUME(Token.Display);
    const domain = this.SUBRULE(this.commandDomain);
    const items = this.SUBRULE(this.list);
    this.CONSUME(Token.Semicolon);
    return { kind: "display", domain, items, span: this.spanFrom(first) };
  });

  private readonly printf = this.RULE("printf", (): Tree.PrintfStatement => {
    const first = this.CONSUME(Token.Printf);
    const domain = this.SUBRULE(this.commandDomain);
    const items = this.SUBRULE(this.list, VALUE);
    const redirection = this.OPTION(() => {
      const arrow = this.LA(1);
      this.OR([
        { ALT: () => this.CONSUME(Token.Greater) },
        { ALT: () => this.CONSUME(Token.Append) },
      ]);
      return { append: arrow.image === ">>", path: this.SUBRULE(this.expression, SCALAR) };
    });
    this.CONSUME(Token.Semicolon);
    return { kind: "printf", domain, items, redirection, span: this.spanFrom(first) };
  });

  private readonly loop = this.RULE("loop", (): Tree.ForStatement => {
    const first = this.CONSUME(Token.For);
    const domain = this.SUBRULE(this.braces);
    this.OPTION(() => this.CONSUME(Token.Colon));
    const body: Tree.Statement[] = [];
    this.ACTION(() => this.descend());
    this.OR({
      ERR_MSG: "a statement or '{'",
      DEF: [
        {
          ALT: () => {
            this.CONSUME(Token.OpenBrace);
            this.MANY(() => body.push(this.SUBRULE(this.statement)));
            this.CONSUME(Token.CloseBrace);
          },
        },
        { ALT: () => void body.push(this.SUBRULE2(this.statement)) },
      ],
    });
    this.ACTION(() => this.nestingLeft++);
    return { kind: "for", domain, body, span: this.spanFrom(first) };
  });

  private readonly table = this.RULE("table", (): Tree.TableStatement => {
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
