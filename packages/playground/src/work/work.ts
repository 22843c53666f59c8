/** What a user has open: files, and what to do with them. It is saved, and sent in links, as it stands here. */

export const COMMANDS = [
  "solve",
  "compare",
  "sweep",
  "pooling solve",
  "heat targets",
  "heat matches",
  "heat design",
  "schedule solve",
] as const;
export type Command = (typeof COMMANDS)[number];

/** Each is the text of the flag of that name, and empty if it is not given. */
export const SETTINGS = ["vary", "relax", "method", "objective", "set", "time-limit"] as const;
export type Setting = (typeof SETTINGS)[number];

export interface WorkFile {
  name: string;
  /** Bytes for a workbook. */
  content: string | Uint8Array;
  /** It is given to the command. Any other file can still be included. */
  isInput: boolean;
}

export interface Work {
  readonly format: 1;
  readonly title: string;
  /** A file that the work lacks is taken from this folder of the library. */
  readonly topic: string;
  files: WorkFile[];
  command: Command;
  settings: Partial<Record<Setting, string>>;
  /** A command for pooling, heat or schedules takes the model as `--model`. */
  hasOwnModel?: boolean;
}

export function isModel({ name }: Pick<WorkFile, "name">): boolean {
  return /\.(?:pse|mod|run)$/i.test(name);
}

export function isFileName(name: string): boolean {
  return /^[^/\\\p{Cc}]{1,200}$/u.test(name) && !/^\.\.?$/.test(name);
}

export function isDomainCommand(command: Command): boolean {
  return command.includes(" ");
}

export function settingsOf(command: Command): Setting[] {
  const own: Record<Command, Setting[]> = {
    solve: ["relax", "objective"],
    compare: ["relax", "objective"],
    sweep: ["vary", "relax", "objective"],
    "pooling solve": ["method"],
    "heat targets": ["vary"],
    "heat matches": ["method"],
    "heat design": [],
    "schedule solve": ["method", "objective"],
  };
  return [...own[command], "set", "time-limit"];
}
