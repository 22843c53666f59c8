/** Those that are known before any solve. */
export const LIMIT_SUFFIXES: readonly string[] = ["lb", "ub"];

/** Those of a solution. */
export const SUFFIXES: readonly string[] = [
  "val",
  "dual",
  ...LIMIT_SUFFIXES,
  "status",
  "body",
  "slack",
  "lslack",
  "uslack",
  "rc",
  "lrc",
  "urc",
];

/** Those that only a script keeps. It may declare more. */
export const SCRIPT_SUFFIXES: readonly string[] = [
  "relax",
  "sosno",
  "ref",
  "priority",
  "unbdd",
  "dunbdd",
];
