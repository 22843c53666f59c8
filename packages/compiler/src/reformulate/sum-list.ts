import { FloatList, IntList, type Affine, type LinearTerm } from "@psec/problem";

/** Sums in typed arrays, as keeping an object for each part costs more than multiplying out. */
export class SumList {
  private readonly ends = new IntList();
  private readonly columns = new IntList();
  private readonly coefficients = new FloatList();
  private readonly constants = new FloatList();

  get parts(): number {
    return this.columns.length;
  }

  push({ terms, constant }: Affine): void {
    for (let at = 0; at < terms.length; at++) {
      this.coefficients.push(terms[at][0]);
      this.columns.push(terms[at][1]);
    }
    this.ends.push(this.parts);
    this.constants.push(constant);
  }

  get(index: number): Affine {
    const terms: LinearTerm[] = [];
    for (let at = index > 0 ? this.ends.items[index - 1] : 0; at < this.ends.items[index]; at++)
      terms.push([this.coefficients.items[at], this.columns.items[at]]);
    return { terms, constant: this.constants.items[index] };
  }
}
