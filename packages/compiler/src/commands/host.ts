import type { Source } from "@psec/dsl";

/** The outside world, as a model's statements see it. A refusal is a `DiagnosticError`. */
export interface Host {
  print(text: string): void;
  read(path: string): Source;
  write(path: string, text: string, append: boolean): void;
}
