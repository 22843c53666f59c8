import { EmbeddedActionsParser, EOF, tokenMatcher, type IToken, type TokenType } from "chevrotain";
import { joinSpans, type Source, type Span } from "../diagnostics/source.js";
import { LazyLookahead } from "./lazy-lookahead.js";
import {
  BODY_PRECEDENCE,
  canonical,
  INFIX_PRECEDENCE,
  isComparison,
  Precedence,
  type InfixOperator,
} from "./operators.js";
import { expectationProvider } from "./syntax-error.js";
import * as Token from "./tokens.js";
import type * as Tree from "./tree.js";

/** Abandons a statement whose nesting passes the limit. */
export class TooDeep extends Error {
  constructor(readonly token: IToken) {
    super();
  }
}

type OpenChain = Omit<Tree.Chain, "links" | "span"> & { links: Tree.Link[]; span: Span };

/** Expressions, by precedence climbing: one rule serves every level, so the stack stays shallow. */
export abstract class ExpressionGrammar extends EmbeddedActionsParser {
  source: Source = { name: "", text: "" };
  /** How many more levels of nesting are allowed. */
  nestingLeft: number = Infinity;

  constructor() {
    super(Token.ALL_TOKENS, {
      maxLookahead: 1,
      lookaheadStrategy: new LazyLookahead({ maxLookahead: 1 }),
      skipValidations: true,
      errorMessageProvider: expectationProvider,
    });
  }

  protected spanOf(token: IToken): Span {
    const start = token.startOffset;
    return { source: this.source, start, end: start + token.image.length };
  }

  /** From `first` to the last token consumed. */
  protected spanFrom(first: IToken): Span {
    const last = this.LA(0);
    const end = last.startOffset + last.image.length;
    return { source: this.source, start: first.startOffset, end };
  }

  protected ahead(distance: number, type: TokenType): boolean {
    return tokenMatcher(this.LA(distance), type);
  }

  protected descend(): void {
    if (--this.nestingLeft < 0) throw new TooDeep(this.LA(1));
  }

  private nextOperator(): InfixOperator | undefined {
    if (this.ahead(1, Token.InfixOperator)) return canonical(this.LA(1).image);
    // In MathProg a comma may stand before each comparison of a constraint.
    if (this.ahead(1, Token.Comma) && this.ahead(2, Token.Comparison))
      return canonical(this.LA(2).image);
    if (!this.ahead(1, Token.Not)) return undefined;
    if (this.ahead(2, Token.In)) return "not in";
    return this.ahead(2, Token.Within) ? "not within" : undefined;
  }

  /** An expression whose operators all bind at least as tightly as `loosest`. */
  protected readonly expression = this.RULE(
    "expression",
    (loosest: number = Precedence.equivalence): Tree.Expression => {
      const { nestingLeft } = this;
      this.ACTION(() => this.descend());
      let left = this.SUBRULE(this.operand);
      let chain: OpenChain | undefined;
      let previous = Infinity;
      let operator: InfixOperator = "+";
      let precedence = 0;
      this.MANY({
        GATE: () => {
          const next = this.nextOperator();
          if (next === undefined) return false;
          operator = next;
          precedence = INFIX_PRECEDENCE[next];
          const isChained =
            isComparison(next) && left.kind === "relation" && isComparison(left.operator);
          const repeats =
            (precedence === Precedence.relation && !isChained) || precedence === Precedence.range;
          return precedence >= loosest && !(repeats && precedence >= previous);
        },
        DEF: () => {
          this.OPTION(() => this.CONSUME(Token.Not));
          this.OPTION3(() => this.CONSUME(Token.Comma));
          const token = this.CONSUME(Token.InfixOperator);
          const right = this.SUBRULE(this.expression, {
            ARGS: [operator === "^" || operator === "==>" ? precedence : precedence + 1],
          });
          const step = this.OPTION2({
            GATE: () => operator === "..",
            DEF: () => {
              this.CONSUME(Token.By);
              return this.SUBRULE2(this.expression, { ARGS: [Precedence.concatenation] });
            },
          });
          const otherwise = this.OPTION4({
            GATE: () => operator === "==>",
            DEF: () => {
              this.CONSUME(Token.Else);
              return this.SUBRULE3(this.expression, { ARGS: [precedence] });
            },
          });
          this.ACTION(() => {
            const span = joinSpans(left.span, (otherwise ?? step ?? right).span);
            const operatorSpan = this.spanOf(token);
            if (operator === "..") left = { kind: "range", from: left, to: right, step, span };
            else if (operator === "^") left = { kind: "power", base: left, exponent: right, span };
            else if (precedence <= Precedence.implication) {
              left = {
                kind: "implication",
                operator: canonical(operator),
                left,
                right,
                otherwise,
                span,
              };
            } else if (precedence === Precedence.relation) {
              left = {
                kind: "relation",
                operator: canonical(operator),
                operatorSpan,
                left,
                right,
                span,
              };
            } else {
              if (chain === undefined || precedence !== previous) {
                left = chain = { kind: "chain", first: left, links: [], span };
              }
              chain.links.push({ operator: canonical(operator), operatorSpan, operand: right });
              chain.span = span;
            }
            // These chains nest to the left.
            if (precedence === previous && left !== chain) this.descend();
            previous = precedence;
          });
        },
      });
      this.ACTION(() => (this.nestingLeft = nestingLeft));
      return left;
    },
  );

  private readonly operandForms = [
    {
      GATE: (): boolean =>
        this.ahead(2, Token.OpenBrace) ||
        (this.LA(1).image === "alldiff" && this.ahead(3, Token.OpenBrace)),
      ALT: (): Tree.Expression => this.SUBRULE(this.iterated),
    },
    { ALT: (): Tree.Expression => this.SUBRULE(this.referenceOrCall) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.number) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.string) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.parentheses) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.braces) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.unary) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.conditional) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.piecewise) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.interval) },
  ];

  private readonly operand = this.RULE("operand", (): Tree.Expression =>
    this.OR({ DEF: this.operandForms, ERR_MSG: "an expression" }),
  );

  protected readonly identifier = this.RULE("identifier", (): Tree.Name => {
    const token = this.CONSUME(Token.Name);
    return { text: token.image, span: this.spanOf(token) };
  });

  private readonly number = this.RULE("number", (): Tree.NumberLiteral => {
    const token = this.LA(1);
    this.OR([
      { ALT: () => this.CONSUME(Token.NumberLiteral) },
      { ALT: () => this.CONSUME(Token.InfinityKeyword) },
    ]);
    return {
      kind: "number",
      value: Number(token.image.replace(/d/i, "e")),
      span: this.spanOf(token),
    };
  });

  protected readonly string = this.RULE("string", (): Tree.StringLiteral => {
    const token = this.CONSUME(Token.StringLiteral);
    const quote = token.image[0];
    const value = token.image.slice(1, -1).replaceAll(quote + quote, quote);
    return { kind: "string", value, span: this.spanOf(token) };
  });

  protected readonly list = this.RULE("list", (loosest?: number): Tree.Expression[] => {
    const items = [this.SUBRULE(this.expression, { ARGS: [loosest] })];
    this.MANY(() => {
      this.CONSUME(Token.Comma);
      items.push(this.SUBRULE2(this.expression, { ARGS: [loosest] }));
    });
    return items;
  });

  protected readonly referenceOrCall = this.RULE(
    "referenceOrCall",
    (mayCall: boolean = true): Tree.Expression => {
      const first = this.LA(1);
      const name = this.SUBRULE(this.identifier);
      const enclosed = this.OPTION({
        GATE: () => mayCall,
        DEF: () => {
          this.CONSUME(Token.OpenParenthesis);
          const items = this.OPTION2(() => this.SUBRULE(this.list));
          this.CONSUME(Token.CloseParenthesis);
          return items ?? [];
        },
      });
      const braced = this.OPTION5({
        GATE: () => !enclosed && name.text === "card",
        DEF: () => [this.SUBRULE(this.braces)],
      });
      const operands = enclosed ?? braced;
      const subscripts = this.OPTION3({
        GATE: () => operands === undefined,
        DEF: () => {
          this.CONSUME(Token.OpenBracket);
          const items = this.SUBRULE2(this.list);
          this.CONSUME(Token.CloseBracket);
          return items;
        },
      });
      const suffix = this.OPTION4({
        GATE: () => operands === undefined,
        DEF: () => {
          this.CONSUME(Token.Dot);
          return this.SUBRULE2(this.identifier);
        },
      });
      const span = this.spanFrom(first);
      return operands
        ? { kind: "call", name, operands, span }
        : { kind: "reference", name, subscripts: subscripts ?? [], suffix, span };
    },
  );

  private readonly parentheses = this.RULE("parentheses", (): Tree.Parentheses => {
    const first = this.CONSUME(Token.OpenParenthesis);
    const items = this.SUBRULE(this.list);
    this.CONSUME(Token.CloseParenthesis);
    return { kind: "parentheses", items, span: this.spanFrom(first) };
  });

  /** How far ahead the token after some braces is. They may be absent. */
  protected pastBraces(from: number): number {
    let at = from;
    for (
      let depth = 0;
      (depth > 0 || (at === from && this.ahead(at, Token.OpenBrace))) && !this.ahead(at, EOF);
      at++
    )
      depth += Number(this.ahead(at, Token.OpenBrace)) - Number(this.ahead(at, Token.CloseBrace));
    return at;
  }

  /** Inside `{if condition}`, as against `{if condition then member}`. */
  private isBareCondition(): boolean {
    if (!this.ahead(1, Token.If)) return false;
    let [at, open] = [1, 0];
    for (
      ;
      !this.ahead(at, Token.CloseBrace) && !this.ahead(at, EOF);
      at = Math.max(at + 1, this.pastBraces(at))
    )
      open += Number(this.ahead(at, Token.If)) - Number(this.ahead(at, Token.Then));
    return open > 0;
  }

  protected readonly braces = this.RULE("braces", (): Tree.Braces => {
    const first = this.CONSUME(Token.OpenBrace);
    const items =
      this.OPTION({ GATE: () => !this.isBareCondition(), DEF: () => this.SUBRULE(this.list) }) ??
      [];
    const filter = this.OPTION2(() => {
      this.OR([
        { ALT: () => this.CONSUME(Token.Colon) },
        { GATE: () => items.length === 0, ALT: () => this.CONSUME(Token.If) },
      ]);
      return this.SUBRULE(this.expression);
    });
    this.CONSUME(Token.CloseBrace);
    return { kind: "braces", items, filter, span: this.spanFrom(first) };
  });

  private readonly unary = this.RULE("unary", (): Tree.Unary => {
    const first = this.LA(1);
    this.OR([{ ALT: () => this.CONSUME(Token.Sign) }, { ALT: () => this.CONSUME(Token.Not) }]);
    const operator = first.image === "+" || first.image === "-" ? first.image : "not";
    const loosest = operator === "not" ? Precedence.relation : Precedence.power;
    const operand = this.SUBRULE(this.expression, { ARGS: [loosest] });
    return { kind: "unary", operator, operand, span: this.spanFrom(first) };
  });

  private readonly conditional = this.RULE("conditional", (): Tree.Conditional => {
    const first = this.CONSUME(Token.If);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(Token.Then);
    const whenTrue = this.SUBRULE2(this.expression, { ARGS: [Precedence.union] });
    const whenFalse = this.OPTION(() => {
      this.CONSUME(Token.Else);
      return this.SUBRULE3(this.expression, { ARGS: [Precedence.union] });
    });
    return { kind: "conditional", condition, whenTrue, whenFalse, span: this.spanFrom(first) };
  });

  protected readonly repeatedList = this.RULE("repeatedList", (): Tree.Repeated[] => {
    const items: Tree.Repeated[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: Token.Comma,
      DEF: () => {
        const indexing = this.OPTION(() => this.SUBRULE(this.braces));
        items.push({
          indexing,
          value: this.SUBRULE(this.expression, { ARGS: [Precedence.concatenation] }),
        });
      },
    });
    return items;
  });

  private readonly piecewise = this.RULE("piecewise", (): Tree.Piecewise => {
    const first = this.CONSUME(Token.OpenPieces);
    const breakpoints = this.OPTION(() => this.SUBRULE(this.repeatedList)) ?? [];
    this.CONSUME(Token.Semicolon);
    const slopes = this.SUBRULE2(this.repeatedList);
    this.CONSUME(Token.Append);
    const operand = this.SUBRULE(this.expression, { ARGS: [Precedence.power] });
    return { kind: "piecewise", breakpoints, slopes, operand, span: this.spanFrom(first) };
  });

  private readonly interval = this.RULE("interval", (): Tree.Interval => {
    const first = this.CONSUME(Token.OpenBracket);
    const ends = this.SUBRULE(this.list);
    this.CONSUME(Token.CloseBracket);
    return { kind: "interval", ends, span: this.spanFrom(first) };
  });

  private readonly iterated = this.RULE("iterated", (): Tree.Iterated => {
    const first = this.CONSUME(Token.IteratedOperator);
    const operator = canonical<Tree.IteratedOperator>(first.image);
    const isEnclosed = this.OPTION(() => this.CONSUME(Token.OpenParenthesis)) !== undefined;
    const indexing = this.SUBRULE(this.braces);
    const body = this.SUBRULE(this.expression, { ARGS: [BODY_PRECEDENCE[operator]] });
    this.OPTION2({ GATE: () => isEnclosed, DEF: () => this.CONSUME(Token.CloseParenthesis) });
    return { kind: "iterated", operator, indexing, body, span: this.spanFrom(first) };
  });
}
