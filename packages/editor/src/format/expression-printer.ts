/** Lays out expressions. A line breaks before an operator, and at the loosest one first. */
import { spanText, type Syntax } from "@psec/dsl";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { TokenCursor } from "./token-cursor.js";

const { fill, group, indent, line, softline } = builders;

const TIGHT_OPERATORS = new Set(["+", "-", "*"]);
const PRODUCT_OPERATORS = new Set(["*", "/", "div", "mod", "&", "cross"]);
/** From this many terms on, a sum of plain terms fills its lines. */
const MANY_TERMS = 7;

function isAtom(node: Syntax.Expression): boolean {
  return node.kind === "reference" || (node.kind === "number" && Number.isInteger(node.value));
}

export class ExpressionPrinter {
  private isTight: boolean = false;

  constructor(private readonly cursor: TokenCursor) {}

  /** Items with commas between them, as many on a line as fit. */
  list(items: readonly Syntax.Expression[], separator: Doc = line): Doc {
    const { cursor } = this;
    return fill(
      items.flatMap((item, at) =>
        at === items.length - 1
          ? [this.print(item)]
          : [[this.print(item), cursor.take()], cursor.gap(separator)],
      ),
    );
  }

  /** After a separator, which a comment may turn into a line break. */
  after(separator: Doc, node: Syntax.Expression): Doc {
    return [this.cursor.gap(separator), this.print(node)];
  }

  /** An operator or keyword at the start of a possible line, and its operand. */
  private clause(node: Syntax.Expression, space: string = " "): Doc {
    return [this.cursor.takeUpTo(node.span.start), this.after(space, node)];
  }

  private chain(node: Syntax.Chain): Doc {
    const { cursor } = this;
    const { first, links } = node;
    if (this.isTight && links.every(({ operator }) => TIGHT_OPERATORS.has(operator)))
      return [this.print(first), links.map(({ operand }) => this.clause(operand, ""))];
    const isProduct = PRODUCT_OPERATORS.has(links[0].operator);
    const isPlain =
      links.length >= MANY_TERMS && links.every(({ operand }) => operand.kind !== "iterated");
    if (!isProduct && !isPlain)
      return group([
        this.print(first),
        links.map(({ operand }) => [cursor.gap(line), this.clause(operand)]),
      ]);
    // A bracket or a sum at the end of a product breaks inside, beside its factors.
    const endsWide = ["parentheses", "iterated"].includes(links[links.length - 1].operand.kind);
    if (isProduct && endsWide && links.length < 3 && isAtom(first))
      return [
        this.print(first),
        links.map(({ operand }) => [cursor.gap(" "), this.clause(operand)]),
      ];
    const parts = [
      this.print(first),
      ...links.flatMap(({ operand }) => [cursor.gap(line), this.clause(operand)]),
    ];
    return isProduct ? indent(fill(parts)) : fill(parts);
  }

  /** As in a subscript, where arithmetic takes no spaces. */
  private tightly(print: () => Doc): Doc {
    const { isTight } = this;
    this.isTight = true;
    const printed = print();
    this.isTight = isTight;
    return printed;
  }

  private bracketed(items: readonly Syntax.Expression[], separator: Doc): Doc {
    const { cursor } = this;
    return [cursor.take(), indent([cursor.gap(""), this.list(items, separator)]), cursor.take()];
  }

  private reference({ subscripts, suffix }: Syntax.Reference): Doc {
    const { cursor } = this;
    const parts = [
      cursor.take(),
      subscripts.length > 0 ? this.tightly(() => this.bracketed(subscripts, "")) : "",
    ];
    return suffix ? [parts, cursor.take(), cursor.take()] : parts;
  }

  private braces({ items, filter }: Syntax.Braces): Doc {
    const { cursor } = this;
    const parts = [cursor.gap(""), cursor.take()];
    const space = items.length === 0 ? " " : line;
    const inside = [
      cursor.gap(""),
      this.list(items),
      filter ? [cursor.take(), this.after(space, filter)] : "",
    ];
    return group([parts, indent(inside), cursor.take()]);
  }

  private range({ from, to, step }: Syntax.Range): Doc {
    const { cursor } = this;
    const isPlain = (end: Syntax.Expression): boolean =>
      isAtom(end) ||
      (end.kind === "chain" &&
        isAtom(end.first) &&
        end.links.every((link) => TIGHT_OPERATORS.has(link.operator) && isAtom(link.operand)));
    // In `1...3` the first point would no longer belong to the number.
    const ends =
      isPlain(from) && isPlain(to) && !spanText(from.span).endsWith(".")
        ? this.tightly(() => [this.print(from), this.clause(to, "")])
        : [this.print(from), cursor.gap(" "), this.clause(to)];
    return step ? [ends, cursor.gap(" "), this.clause(step)] : ends;
  }

  private conditional({ condition, whenTrue, whenFalse }: Syntax.Conditional): Doc {
    const { cursor } = this;
    const test = group([
      indent(this.clause(condition)),
      cursor.gap(line),
      indent(this.clause(whenTrue)),
    ]);
    if (whenFalse === undefined) return test;
    const [gap, rest] = [cursor.gap(line), this.clause(whenFalse)];
    return group([test, gap, whenFalse.kind === "conditional" ? rest : indent(rest)]);
  }

  /** In MathProg a comma may stand before each comparison of a constraint. */
  comparisons(node: Syntax.Expression, isIndented: boolean = false): Doc {
    const { cursor } = this;
    if (node.kind !== "relation" || node.operator.endsWith("in")) return this.print(node);
    const left = [
      this.comparisons(node.left, isIndented),
      cursor.peek() === "," ? cursor.take() : "",
      cursor.gap(line),
      cursor.take(),
    ];
    const right = this.after(" ", node.right);
    return [left, isIndented ? indent(right) : right];
  }

  private implication({ left, right, otherwise }: Syntax.Implication): Doc {
    const { cursor } = this;
    const first = [
      this.print(left),
      cursor.gap(" "),
      cursor.take(),
      indent(this.after(line, right)),
    ];
    return group(otherwise ? [first, cursor.gap(line), indent(this.clause(otherwise))] : first);
  }

  /** Items with commas between them, each of which may have an indexing expression. */
  repeated(items: readonly Syntax.Repeated[]): Doc {
    const { cursor } = this;
    return fill(
      items.flatMap(({ indexing, value }, at) => {
        const item = indexing ? [this.braces(indexing), this.after(" ", value)] : this.print(value);
        return at === items.length - 1 ? [item] : [[item, cursor.take()], cursor.gap(line)];
      }),
    );
  }

  private piecewise({ breakpoints, slopes, operand }: Syntax.Piecewise): Doc {
    const { cursor } = this;
    const opening = [cursor.take(), cursor.gap("")];
    const lists = [
      this.repeated(breakpoints),
      cursor.take(),
      cursor.gap(line),
      this.repeated(slopes),
      cursor.take(),
    ];
    return [group([opening, indent(lists)]), this.after(" ", operand)];
  }

  print(node: Syntax.Expression): Doc {
    const { cursor } = this;
    switch (node.kind) {
      case "number":
      case "string":
        return cursor.take();
      case "reference":
        return this.reference(node);
      case "implication":
        return this.implication(node);
      case "piecewise":
        return this.piecewise(node);
      case "interval":
        return this.bracketed(node.ends, line);
      case "call":
        if (cursor.peek(1) === "{") return [cursor.take(), this.print(node.operands[0])];
        return group([cursor.take(), this.bracketed(node.operands, line)]);
      case "parentheses":
        if (node.items.length > 1) return this.bracketed(node.items, "");
        if (isAtom(node.items[0]) || this.isTight) return this.bracketed(node.items, "");
        return group([
          cursor.take(),
          indent(this.after(softline, node.items[0])),
          cursor.gap(softline),
          cursor.take(),
        ]);
      case "braces":
        return this.braces(node);
      case "unary":
        return this.clause(node.operand, cursor.peek() === "not" ? " " : "");
      case "chain":
        return this.chain(node);
      case "power":
        return [this.print(node.base), this.clause(node.exponent, "")];
      case "relation": {
        if (!node.operator.endsWith("in")) return group(this.comparisons(node));
        const left = this.print(node.left);
        const gap = cursor.gap(" ");
        const operator =
          cursor.peek() === "!"
            ? cursor.takeUpTo(node.right.span.start, "")
            : cursor.takeUpTo(node.right.span.start);
        return group([left, gap, operator, this.after(" ", node.right)]);
      }
      case "range":
        return this.range(node);
      case "conditional":
        return this.conditional(node);
      case "iterated": {
        if (cursor.peek(1) === "(")
          return [
            cursor.take(),
            cursor.take(),
            this.braces(node.indexing),
            indent(this.after(" ", node.body)),
            cursor.take(),
          ];
        const head = [cursor.take(), this.braces(node.indexing)];
        return node.body.kind === "parentheses"
          ? [head, this.after(" ", node.body)]
          : group([head, indent(this.after(line, node.body))]);
      }
    }
  }
}
