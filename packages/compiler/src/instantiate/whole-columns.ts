import { withCapacity } from "@psec/problem";

const KINDS = ["continuous", "integer", "binary", "choice"] as const;

/** Which draft columns are whole. A choice is a binary that a logical constraint has added. */
export class WholeColumns {
  private kinds: Uint8Array = new Uint8Array(0);
  private readonly allChoices: number[] = [];

  mark(column: number, kind: (typeof KINDS)[number]): void {
    if (column >= this.kinds.length) this.kinds = withCapacity(this.kinds, column + 1);
    this.kinds[column] = KINDS.indexOf(kind);
    if (kind === "choice") this.allChoices.push(column);
  }

  kindOf(column: number): (typeof KINDS)[number] {
    return KINDS[this.kinds[column] ?? 0];
  }

  /** The choices among the columns in use. */
  choices(isUsed: Uint8Array): number[] {
    return this.allChoices.filter((column) => isUsed[column] === 1);
  }
}
