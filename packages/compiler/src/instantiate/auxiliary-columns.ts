import { IntList, TupleSet, type Affine, type Origin } from "@psec/problem";

/** The draft columns that stand for nonlinear terms. Equal terms share one across the model. */
export class AuxiliaryColumns {
  /** The terms of the model that these columns come from. */
  readonly origins: Origin[] = [];
  /** The two factors of each product, in the order in which the products were first met. */
  readonly factors = new TupleSet(2);
  readonly productColumns = new IntList();
  readonly productOrigins = new IntList();
  readonly maxima: { column: number; operands: readonly Affine[]; origin: number }[] = [];
  private readonly maximumBySignature = new Map<string, number>();
  private readonly productByColumn = new Map<number, number>();
  private readonly pair = new Int32Array(2);

  constructor(private readonly newColumn: () => number) {}

  originOf(origin: Origin): number {
    return this.origins.push(origin) - 1;
  }

  /** The column for the largest of some sums. */
  maximum(operands: readonly Affine[], origin: number): number {
    const signature = operands
      .map(
        ({ terms, constant }) => `${terms.toSorted((a, b) => a[1] - b[1]).join(" ")} ${constant}`,
      )
      .sort()
      .join(";");
    let column = this.maximumBySignature.get(signature);
    if (column === undefined) {
      this.maximumBySignature.set(signature, (column = this.newColumn()));
      this.maxima.push({ column, operands, origin });
    }
    return column;
  }

  /** The plain columns whose product a column is. */
  private monomial(column: number): number[] {
    const product = this.productByColumn.get(column);
    if (product === undefined) return [column];
    return [...this.factors.tupleAt(product)].flatMap((factor) => this.monomial(factor));
  }

  private pairProduct(first: number, second: number, origin: number): number {
    this.pair[0] = Math.min(first, second);
    this.pair[1] = Math.max(first, second);
    const product = this.factors.add(this.pair);
    if (product === this.productColumns.length) {
      const column = this.newColumn();
      this.productColumns.push(column);
      this.productOrigins.push(origin);
      this.productByColumn.set(column, product);
    }
    return this.productColumns.items[product];
  }

  /** Nests sorted factors in one fixed way, with squares where it can: x³y is (x²·x)·y, x⁴ is (x²)². */
  private nest(factors: readonly number[], origin: number): number {
    if (factors.length === 1) return factors[0];
    const isSquare = factors.every((factor, at) => factor === factors[at ^ 1]);
    if (isSquare) {
      const root = this.nest(
        factors.filter((_, at) => at % 2 === 0),
        origin,
      );
      return this.pairProduct(root, root, origin);
    }
    return this.pairProduct(
      this.nest(factors.slice(0, -1), origin),
      factors[factors.length - 1],
      origin,
    );
  }

  /** The column for a product, or −1 if its degree would pass `highestDegree`. */
  product(first: number, second: number, origin: number, highestDegree: number): number {
    if (!this.productByColumn.has(first) && !this.productByColumn.has(second)) {
      return this.pairProduct(first, second, origin);
    }
    const factors = [...this.monomial(first), ...this.monomial(second)].sort((a, b) => a - b);
    return factors.length > highestDegree ? -1 : this.nest(factors, origin);
  }
}
