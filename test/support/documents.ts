import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { liftedLimit, ROOT } from "./command.js";

/** Leaves out what differs from run to run: times, rounding errors, and the spacing that they cause. */
function steady(output) {
  return output
    .replace(/\d+(?:\.\d+)? s\b/g, "TIME")
    .replace(/^(violation).*/gm, "$1")
    .replace(/^(\S+\.json .*) \S+$/gm, "$1")
    .replace(/ +/g, " ")
    .trim();
}

/**
 * Saves each code block of a page that names a file, and runs each `console` block in that folder.
 * In the output shown, a line of `…` stands for any lines.
 *
 * @param psec how to start the command
 */
export function expectPageToRun(page, folder, psec) {
  const blocks = [
    ...readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w+) ?(\S*)\n([^]*?)^```$/gm),
  ];
  expect(blocks.map(([, language]) => language)).toContain("console");
  for (const [, language, file, text] of blocks) {
    if (file) folder.write(file, text);
    for (const step of language === "console" ? text.split(/^\$ /m).slice(1) : []) {
      const [command, ...shown] = step.split("\n");
      const line = [command.replace(/^psec/, psec), ...liftedLimit(command.replace(/^psec /, ""))];
      const { stdout } = folder.run("sh", "-c", `${line.join(" ")} 2>&1`);
      const parts = steady(shown.join("\n"))
        .split(/\n?…\n?/)
        .map((part) => part.replace(/[^\w\s]/g, "\\$&"));
      expect(steady(stdout), command).toMatch(new RegExp(`^${parts.join("[^]*")}$`));
    }
  }
}
