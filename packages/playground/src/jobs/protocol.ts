/** What the page and the job worker say to each other. An answer is plain text and numbers, never markup. */
import type { LatexParts } from "@psec/editor";
import type { Work } from "../work/work.js";

export interface Job {
  readonly work: Work;
  /** The work's command, its model as mathematics, or its problem in a file format. */
  readonly kind: "result" | "mathematics" | "lp" | "mps" | "nl";
  /** The file on show, which is taken if several models are inputs and one is needed. */
  readonly shown: string;
}

export interface Download {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly { readonly title: string; readonly isNumeric?: boolean }[];
  /** The first of `count`. The CSV has all, with all their digits. */
  readonly rows: readonly (readonly string[])[];
  readonly count: number;
  readonly csv: string;
}

export interface Message {
  readonly severity: string;
  readonly text: string;
  readonly file: string | null;
  readonly line: number | null;
}

export interface Answer {
  /** What does the same in a terminal. */
  readonly commandLine?: string;
  readonly messages?: readonly Message[];
  readonly facts?: readonly (readonly [string, string | undefined])[];
  /** As SVG. It is only ever shown as an image. */
  readonly picture?: { readonly title: string; readonly source: string };
  readonly tables?: readonly Table[];
  readonly text?: string;
  readonly mathematics?: LatexParts;
  readonly downloads?: readonly Download[];
}

export type Request = Job | "stop";
export type Reply = { readonly progress: string } | { readonly answer: Answer };
