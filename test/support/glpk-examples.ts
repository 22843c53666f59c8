import { readdirSync } from "node:fs";

export const GLPK_EXAMPLES = "/usr/share/doc/glpk-utils/examples";

/** The example models of Debian's glpk-utils, but for those that need a database or dBASE driver. */
export function glpkExamples() {
  return readdirSync(GLPK_EXAMPLES, { recursive: true })
    .filter((name) => name.endsWith(".mod") && !/^(sql|dbf)\//.test(name))
    .sort();
}
