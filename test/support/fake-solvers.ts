// Programs that play an installed solver.
import { chmodSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { PSEC, run, scratch } from "./command.js";

/** What a solver that speaks AMPL's protocol would write. */
export const solText = (code, values, duals = [], rows = 1) =>
  `said\n\nOptions\n3\n1\n1\n0\n${[rows, duals.length, values.length, values.length, ...duals, ...values].join("\n")}\nobjno 0 ${code}\n`;

/** It fails on a problem of another size, such as one that psec makes to check the answer. */
export const answering = (text, log = "") => `
  const [text, size] = [${JSON.stringify(text)}, fs.readFileSync("problem.nl", "utf8").split(/\\n */)[1].split(" ")[0]];
  fs.writeFileSync("problem.sol", ["0", size].includes(text.split("\\n")[10]) ? text : ${JSON.stringify(solText(500, []))});
  console.log(${JSON.stringify(log)});`;

/** A folder with these files, and with programs in bin/. `left` lists what psec has left in its temporary folder. */
export function withPrograms(files, programs = {}) {
  const folder = scratch(files);
  mkdirSync(folder.path("tmp"));
  for (const [name, body] of Object.entries(programs)) {
    folder.write(
      `bin/${name}`,
      `#!${process.execPath}\nconst fs = require("node:fs"), home = ${JSON.stringify(folder.folder)};\n${body}`,
    );
    chmodSync(folder.path(`bin/${name}`), 0o755);
  }
  const options = {
    cwd: folder.folder,
    env: {
      ...process.env,
      TMPDIR: folder.path("tmp"),
      PATH: `${folder.path("bin")}:${process.env.PATH}`,
    },
  };
  const psec = (...args) => run(process.execPath, [PSEC, ...args], options);
  return {
    ...folder,
    options,
    psec,
    json: (...args) => JSON.parse(psec(...args, "--json").stdout),
    has: (name) => existsSync(folder.path(name)),
    left: () => readdirSync(folder.path("tmp")),
  };
}

/** A process that has ended but is not yet reaped counts as gone. */
export function isAlive(pid) {
  return /^[^Z]/.test(run("sh", ["-c", `cut -d' ' -f3 /proc/${Number(pid)}/stat`]).stdout);
}
