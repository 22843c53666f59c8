import type { Annealed, Trial } from "@psec/domains";
import type { Diagnostic, Source } from "@psec/dsl";
import type { Chunks } from "@psec/problem";
import type { Backend, Engine, Programs, Stopping } from "@psec/solvers";

/** How paths are spelled. Each is as in `node:path`. */
export interface Paths {
  basename(path: string, suffix?: string): string;
  dirname(path: string): string;
  extname(path: string): string;
  isAbsolute(path: string): boolean;
  join(...parts: string[]): string;
  relative(from: string, to: string): string;
}

/** A store of files. A refusal is thrown as a diagnostic with the code `file`. */
export interface Files {
  readonly paths: Paths;
  kindOf(path: string): "file" | "folder" | undefined;
  /** What a file is, however its path is spelled. */
  identityOf(path: string): string;
  readBytes(path: string): Uint8Array;
  /** @param warn is told if the encoding is only a guess */
  readText(path: string, warn: (warning: Diagnostic) => void): Source;
  /** The names in a folder. */
  list(folder: string): string[];
  /** Where a write to the path would land, through any links, whether or not the file exists yet. */
  targetOf(path: string): string;
  /** Refuses a path that `write` would refuse, so that no work is done for it. */
  expectWritable(path: string): void;
  /** @param path a folder, which is made with those above it */
  makeFolder(path: string): void;
  /** The file appears whole, or else stays as it was. */
  write(path: string, content: string | Uint8Array | Chunks): Promise<void>;
  /** The same, but what the file holds stays in front. */
  append(path: string, text: string): Promise<void>;
}

/** All that the jobs need of the place where they run. */
export interface Platform {
  readonly files: Files;
  /** Where in `files` a model of the library is, such as `pooling/pq.pse`. */
  libraryPath(model: string): string;
  /** The first is the default. */
  readonly backends: readonly Backend[];
  /** Absent where no other program can be run. */
  readonly programs?: Programs;
  /** An engine that runs solves side by side, and can end each at any moment. */
  stoppableEngine(backend: Backend, signal?: AbortSignal): Engine;
  /** Runs a trial of the pooling search on another thread. Gives nothing if it is stopped. */
  annealAside(trial: Trial, stopping: Stopping): Promise<Annealed | undefined>;
  /** Lets waiting events, such as Ctrl-C, be seen. */
  pause(): Promise<void>;
}
