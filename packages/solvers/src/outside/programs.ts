/** What a platform supplies, so that installed solvers can be run. */
import type { Chunks } from "@psec/problem";
import type { Stopping } from "../backends/stopping.js";

export interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
  /** By name. They are written to a new folder, in which the program runs. */
  readonly inputs: Readonly<Record<string, string | Chunks>>;
  /** The files to read back, before the folder is removed. */
  readonly outputs: readonly string[];
  /** At the signal, or a moment after the deadline, it is asked to stop, and soon after that it is killed. */
  readonly stopping: Stopping;
  readonly onLine?: (line: string) => void;
}

export interface Ended {
  /** In words; absent if it ended with code 0. */
  readonly failure?: string;
  /** The first and the last lines that it printed. */
  readonly log: string;
  /** Nothing for a file that it did not write. */
  readonly outputs: readonly (Uint8Array | undefined)[];
}

export interface Programs {
  /** The full path of a program that is given by its name on the PATH, or by a path. */
  find(name: string): string | undefined;
  /** No shell is involved. */
  run(invocation: Invocation): Promise<Ended>;
}
