import { EOF, type IToken } from "chevrotain";
import { DeclarationGrammar, SCALAR, VALUE } from "./declaration-grammar.js";
import { canonical } from "./operators.js";
import * as Token from "./tokens.js";
import type * as Tree from "./tree.js";

type Form = { GATE?: () => boolean; ALT: () => Tree.Statement };

export class StatementGrammar extends DeclarationGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** Appends to `statements` as it goes, so that those before a syntax error are kept. */
  readonly file = this.RULE("file", (statements: Tree.Statement[]): void => {
    this.SUBRULE(this.statements, { ARGS: [statements] });
    this.CONSUME(EOF);
  });

  private readonly statements = this.RULE("statements", (statements: Tree.Statement[]): void => {
    this.MANY(() => this.CONSUME(Token.Semicolon));
    this.MANY2(() => {
      const statement = this.SUBRULE(this.statement);
      this.ACTION(() => statements.push(statement));
      this.MANY3(() => this.CONSUME2(Token.Semicolon));
    });
  });

  private readonly statement = this.RULE("statement", (): Tree.Statement =>
    this.OR({ DEF: this.statementForms, ERR_MSG: "a statement" }),
  );

  private form(words: string, ALT: Form["ALT"]): Form {
    const list = words.split(" ");
    return { GATE: () => this.isWord(...list) && !this.isConstraint(), ALT };
  }

  private readonly statementForms: Form[] = [
    {
      GATE: () =>
        this.ahead(1, Token.EntityKeyword) || (this.isWord("arc") && !this.isConstraint()),
      ALT: () => this.SUBRULE(this.entity),
    },
    { ALT: () => this.SUBRULE(this.objective) },
    { ALT: () => this.SUBRULE(this.solve) },
    { ALT: () => this.SUBRULE(this.check) },
    {
      GATE: () =>
        this.isWord("display", "printf") || (this.isWord("print") && !this.isConstraint()),
      ALT: () => this.SUBRULE(this.output),
    },
    { ALT: () => this.SUBRULE(this.loop) },
    { ALT: () => this.SUBRULE(this.table) },
    { ALT: () => this.SUBRULE(this.choice) },
    { ALT: () => this.SUBRULE(this.raw) },
    this.form("let", () => this.SUBRULE(this.assignment)),
    this.form("fix unfix drop restore objective", () => this.SUBRULE(this.selection)),
    this.form("problem", () => this.SUBRULE(this.problem)),
    this.form("repeat", () => this.SUBRULE(this.repeat)),
    this.form("break continue exit quit", () => this.SUBRULE(this.jump)),
    this.form("reset update", () => this.SUBRULE(this.resetting)),
    this.form("include", () => this.SUBRULE(this.include)),
    this.form("model close expand show", () => this.SUBRULE(this.bareWord)),
    this.form("node", () => this.SUBRULE(this.constraint, { ARGS: [true] })),
    { ALT: () => this.SUBRULE2(this.constraint) },
  ];

  /** The last command of a block needs no semicolon. */
  private readonly end = this.RULE("end", (): void => {
    if (this.RECORDING_PHASE || !this.ahead(1, Token.CloseBrace)) this.CONSUME(Token.Semicolon);
  });

  private readingOf(
    token: IToken,
    word: Tree.IncludeStatement["word"],
    text: string,
  ): Tree.IncludeStatement {
    const span = this.spanOf(token);
    const start = span.start + token.image.indexOf(text, word.length);
    const value = /^['"]/.test(text) ? text.slice(1, -1) : text;
    return {
      kind: "include",
      word,
      path: { kind: "string", value, span: { ...span, start, end: start + text.length } },
      span,
    };
  }

  private readonly raw = this.RULE("raw", (): Tree.Statement => {
    const token = this.LA(1);
    this.OR([
      { ALT: () => this.CONSUME(Token.DataSection) },
      { ALT: () => this.CONSUME(Token.Reading) },
      { ALT: () => this.CONSUME(Token.Directive) },
    ]);
    const span = this.spanOf(token);
    if (token.tokenType === Token.DataSection) return { kind: "data", span };
    const [, word = "", text = ""] = /^(\w+)([^]*?);?$/.exec(token.image) ?? [];
    if (token.tokenType === Token.Reading)
      return this.readingOf(token, canonical(word), text.trim());
    return {
      kind: "directive",
      word: word === "options" ? "option" : word,
      text: text.trim(),
      span,
    };
  });

  private readonly bareWord = this.RULE("bareWord", (): Tree.DirectiveStatement => {
    const first = this.CONSUME(Token.Name);
    this.CONSUME(Token.Semicolon);
    return { kind: "directive", word: first.image, text: "", span: this.spanFrom(first) };
  });

  private readonly include = this.RULE("include", (): Tree.IncludeStatement => {
    const first = this.CONSUME(Token.Include);
    const path = this.SUBRULE(this.string);
    this.CONSUME(Token.Semicolon);
    return { kind: "include", word: "include", path, span: this.spanFrom(first) };
  });

  private readonly assignment = this.RULE("assignment", (): Tree.LetStatement => {
    const first = this.CONSUME(Token.Name);
    const domain = this.OPTION(() => this.SUBRULE(this.braces));
    const target = this.SUBRULE(this.reference);
    this.CONSUME(Token.Assign);
    const value = this.SUBRULE(this.expression, VALUE);
    this.SUBRULE(this.end);
    return { kind: "let", domain, target, value, span: this.spanFrom(first) };
  });

  private readonly selection = this.RULE("selection", (): Tree.SelectionStatement => {
    const first = this.CONSUME(Token.Name);
    const items = this.SUBRULE(this.repeatedList);
    const value = this.OPTION(() => {
      this.CONSUME(Token.Assign);
      return this.SUBRULE(this.expression, SCALAR);
    });
    this.SUBRULE(this.end);
    return {
      kind: "selection",
      word: canonical(first.image),
      items,
      value,
      span: this.spanFrom(first),
    };
  });

  private readonly problem = this.RULE("problem", (): Tree.ProblemStatement => {
    const first = this.CONSUME(Token.Name);
    const problem = this.SUBRULE(this.reference);
    const domain = this.OPTION(() => this.SUBRULE(this.braces));
    const items = this.OPTION2(() => {
      this.CONSUME(Token.Colon);
      return this.SUBRULE(this.repeatedList);
    });
    this.SUBRULE(this.end);
    return { kind: "problem", problem, domain, items, span: this.spanFrom(first) };
  });

  private readonly jump = this.RULE("jump", (): Tree.JumpStatement => {
    const first = this.CONSUME(Token.Name);
    const label = this.OPTION(() => this.SUBRULE(this.identifier));
    this.SUBRULE(this.end);
    return {
      kind: first.image === "quit" ? "exit" : canonical(first.image),
      label,
      span: this.spanFrom(first),
    };
  });

  private readonly resetting = this.RULE("resetting", (): Tree.ResetStatement => {
    const first = this.CONSUME(Token.Name);
    const word = this.OPTION({
      GATE: () => this.isWord("data"),
      DEF: () => this.CONSUME2(Token.Name),
    });
    const names: Tree.Name[] = [];
    this.MANY_SEP({ SEP: Token.Comma, DEF: () => names.push(this.SUBRULE(this.identifier)) });
    this.SUBRULE(this.end);
    return {
      kind: canonical(first.image),
      isOfData: word !== undefined,
      names,
      span: this.spanFrom(first),
    };
  });

  private readonly solve = this.RULE("solve", (): Tree.SolveStatement => {
    const first = this.CONSUME(Token.Solve);
    const problem = this.OPTION({
      GATE: () => !Token.KEYWORDS.includes(this.LA(1).image) || this.ahead(2, Token.Semicolon),
      DEF: () => this.SUBRULE(this.reference),
    });
    const redirection = this.OPTION2(() => this.SUBRULE(this.redirection));
    this.SUBRULE(this.end);
    return { kind: "solve", problem, redirection, span: this.spanFrom(first) };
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
    this.SUBRULE(this.end);
    return { kind: "check", domain, condition, span: this.spanFrom(first) };
  });

  private readonly redirection = this.RULE("redirection", (): Tree.Redirection => {
    const arrow = this.LA(1);
    this.OR([
      { ALT: () => this.CONSUME(Token.Greater) },
      { ALT: () => this.CONSUME(Token.Append) },
    ]);
    const path = this.OR2<Tree.Expression>([
      {
        ALT: () => {
          const token = this.CONSUME(Token.BarePath);
          return { kind: "string", value: token.image, span: this.spanOf(token) };
        },
      },
      { ALT: () => this.SUBRULE(this.expression, SCALAR) },
    ]);
    return { append: arrow.image === ">>", path };
  });

  private readonly output = this.RULE(
    "output",
    (): Tree.DisplayStatement | Tree.PrintfStatement => {
      const first = this.CONSUME(Token.Name);
      const kind = canonical<"display" | "printf" | "print">(first.image);
      const domain = this.SUBRULE(this.commandDomain);
      const hasColon = this.ahead(0, Token.Colon);
      const items = this.SUBRULE(this.list, kind === "display" ? undefined : VALUE);
      const redirection = this.OPTION(() => this.SUBRULE(this.redirection));
      this.SUBRULE(this.end);
      return { kind, domain, hasColon, items, redirection, span: this.spanFrom(first) };
    },
  );

  /** One statement, or several in braces. */
  private readonly block = this.RULE("block", (): Tree.Statement[] => {
    const body: Tree.Statement[] = [];
    this.ACTION(() => this.descend());
    this.OR({
      ERR_MSG: "a statement or '{'",
      DEF: [
        {
          ALT: () => {
            this.CONSUME(Token.OpenBrace);
            this.SUBRULE(this.statements, { ARGS: [body] });
            this.CONSUME(Token.CloseBrace);
          },
        },
        { ALT: () => void body.push(this.SUBRULE(this.statement)) },
      ],
    });
    this.ACTION(() => this.nestingLeft++);
    return body;
  });

  private readonly loop = this.RULE("loop", (): Tree.ForStatement => {
    const first = this.CONSUME(Token.For);
    const label = this.OPTION(() => this.SUBRULE(this.identifier));
    const domain = this.SUBRULE(this.braces);
    this.OPTION2(() => this.CONSUME(Token.Colon));
    const body = this.SUBRULE(this.block);
    return { kind: "for", label, domain, body, span: this.spanFrom(first) };
  });

  private readonly loopTest = this.RULE("loopTest", (): Tree.LoopTest | undefined =>
    this.OPTION({
      GATE: () => this.isWord("while", "until"),
      DEF: () => ({
        word: canonical(this.CONSUME(Token.Name).image),
        condition: this.SUBRULE(this.expression),
      }),
    }),
  );

  private readonly repeat = this.RULE("repeat", (): Tree.RepeatStatement => {
    const first = this.CONSUME(Token.Name);
    const label = this.OPTION({
      GATE: () => !this.isWord("while", "until"),
      DEF: () => this.SUBRULE(this.identifier),
    });
    const before = this.SUBRULE(this.loopTest);
    const body = this.SUBRULE(this.block);
    const after = this.SUBRULE2(this.loopTest);
    return { kind: "repeat", label, before, body, after, span: this.spanFrom(first) };
  });

  private readonly choice = this.RULE("choice", (): Tree.IfStatement => {
    const first = this.CONSUME(Token.If);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(Token.Then);
    const body = this.SUBRULE(this.block);
    const otherwise = this.OPTION(() => {
      this.CONSUME(Token.Else);
      return this.SUBRULE2(this.block);
    });
    return { kind: "if", condition, body, otherwise, span: this.spanFrom(first) };
  });
}
