import { EmbeddedActionsParser, tokenMatcher, type IToken, type TokenType } from "chevrotain";
import { joinSpans, type Source, type Span } from "../diagnostics/source.js";
import {
  BODY_PRECEDENCE,
  canonical,
  INFIX_PRECEDENCE,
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
    if (!this.ahead(1, Token.Not)) return undefined;
    if (this.ahead(2, Token.In)) return "not in";
    return this.ahead(2, Token.Within) ? "not within" : undefined;
  }

  /** An expression whose operators all bind at least as tightly as `loosest`. */
  protected readonly expression = this.RULE(
    "expression",
    (loosest: number = Precedence.or): Tree.Expression => {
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
          const repeats = precedence === Precedence.relation || precedence === Precedence.range;
          return precedence >= loosest && !(repeats && precedence >= previous);
        },
        DEF: () => {
          this.OPTION(() => this.CONSUME(Token.Not));
          const token = this.CONSUME(Token.InfixOperator);
          const right = this.SUBRULE(this.expression, {
            ARGS: [operator === "^" ? precedence : precedence + 1],
          });
          const step = this.OPTION2({
            GATE: () => operator === "..",
            DEF: () => {
              this.CONSUME(Token.By);
              return this.SUBRULE2(this.expression, { ARGS: [Precedence.concatenation] });
            },
          });
          this.ACTION(() => {
            const span = joinSpans(left.span, (step ?? right).span);
            if (operator === "..") left = { kind: "range", from: left, to: right, step, span };
            else if (operator === "^") left = { kind: "power", base: left, exponent: right, span };
            else if (precedence === Precedence.relation) {
              left = { kind: "relation", operator: canonical(operator), left, right, span };
            } else {
              if (chain === undefined || precedence !== previous) {
                left = chain = { kind: "chain", first: left, links: [], span };
              }
              const operatorSpan = this.spanOf(token);
              chain.links.push({ operator: canonical(operator), operatorSpan, operand: right });
              chain.span = span;
            }
            previous = precedence;
          });
        },
      });
      this.ACTION(() => this.nestingLeft++);
      return left;
    },
  );

  private readonly operandForms = [
    {
      GATE: (): boolean => this.ahead(2, Token.OpenBrace),
      ALT: (): Tree.Expression => this.SUBRULE(this.iterated),
    },
    { ALT: (): Tree.Expression => this.SUBRULE(this.referenceOrCall) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.number) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.string) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.parentheses) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.braces) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.unary) },
    { ALT: (): Tree.Expression => this.SUBRULE(this.conditional) },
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
    return { kind: "number", value: Number(token.image), span: this.spanOf(token) };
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

  private readonly referenceOrCall = this.RULE("referenceOrCall", (): Tree.Expression => {
    const first = this.LA(1);
    const name = this.SUBRULE(this.identifier);
    const operands = this.OPTION(() => {
      this.CONSUME(Token.OpenParenthesis);
      const items = this.OPTION2(() => this.SUBRULE(this.list));
      this.CONSUME(Token.CloseParenthesis);
      return items ?? [];
    });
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
  });

  private readonly parentheses = this.RULE("parentheses", (): Tree.Parentheses => {
    const first = this.CONSUME(Token.OpenParenthesis);
    const items = this.SUBRULE(this.list);
    this.CONSUME(Token.CloseParenthesis);
    return { kind: "parentheses", items, span: this.spanFrom(first) };
  });

  protected readonly braces = this.RULE("braces", (): Tree.Braces => {
    const first = this.CONSUME(Token.OpenBrace);
    const items = this.OPTION(() => this.SUBRULE(this.list)) ?? [];
    const filter = this.OPTION2(() => {
      this.CONSUME(Token.Colon);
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

  private readonly iterated = this.RULE("iterated", (): Tree.Iterated => {
    const first = this.CONSUME(Token.IteratedOperator);
    const operator = canonical<Tree.IteratedOperator>(first.image);
    const indexing = this.SUBRULE(this.braces);
    const body = this.SUBRULE(this.expression, { ARGS: [BODY_PRECEDENCE[operator]] });
    return { kind: "iterated", operator, indexing, body, span: this.spanFrom(first) };
  });
}
