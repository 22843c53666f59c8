import type { Source } from "@psec/dsl";

/** The outside world, as a model's statements see it. A refusal is a `DiagnosticError`. */
export interface Host {
  /** A script's `display` leaves out rows of zeros. */
  readonly omitsZeros?: boolean;
  print(text: string): void;
  read(path: string): Source;
  write(path: string, text: string, append: boolean): void;
}
