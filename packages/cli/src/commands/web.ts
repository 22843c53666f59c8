import { DiagnosticError, fail } from "@psec/dsl";
import type { Command } from "commander";
import { copyFiles, filesIn } from "../files/copy-files.js";
import { packageFile } from "../files/package-file.js";
import { writeResult } from "../terminal/output.js";
import { serveSite } from "../web/serve-site.js";
import { parseNumber, withExample } from "./flags.js";

/** A browser keeps saved work apart for each port, so the same one is tried first every time. */
const USUAL_PORT = 7732;

interface Flags {
  readonly port?: number;
  readonly export?: string;
  readonly force?: boolean;
}

async function run({ port, export: folder, force }: Flags): Promise<void> {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65_536))
    fail("usage", "--port takes a whole number up to 65535");
  if (port !== undefined && folder !== undefined)
    fail("usage", "choose one of --port and --export");
  const site = filesIn(packageFile("dist/web"));
  if (folder !== undefined) {
    await copyFiles(site, folder, force);
    return writeResult(
      `Wrote the playground to ${folder}\nAny web server can serve that folder, under any path.\n`,
    );
  }
  let remark = "";
  const chosen = await serveSite(site, port ?? USUAL_PORT).catch((failure: unknown) => {
    if (port !== undefined || !(failure instanceof DiagnosticError)) throw failure;
    remark = `Port ${USUAL_PORT} is taken, so work that was saved there does not show here.\n`;
    return serveSite(site, 0);
  });
  writeResult(
    `The playground is at http://127.0.0.1:${chosen}/ until you press Ctrl-C.\n${remark}`,
  );
}

export function addWeb(program: Command): void {
  const command = program
    .command("web")
    .description("serve the playground on this machine, or write it as a static site")
    .option("--port <n>", `default ${USUAL_PORT}, or a free one if that is taken`, parseNumber)
    .option("--export <folder>", "write the site here, and serve nothing")
    .option("--force", "with --export, overwrite files that differ");
  withExample(command, "psec web", "psec web --export site").action(run);
}
