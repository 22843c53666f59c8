import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../support/command.js";

const VERSIONS = ["20.19.0", "20.20", "22", "24"];

test("a package that one Node has built solves on each of the others", () => {
  const folder = scratch({ "nodes/package.json": "{}" });
  const packages = VERSIONS.map(
    (version, at) => `node${at}@npm:node-${process.platform}-${process.arch}@${version}`,
  );
  const installed = folder.run(
    "npm",
    "install",
    "--prefix",
    "nodes",
    "--no-bin-links",
    ...packages,
  );
  expect(installed.status, installed.stderr).toBe(0);
  const nodes = VERSIONS.map((_, at) => folder.path(`nodes/node_modules/node${at}/bin/node`));
  for (const name of [
    "packages",
    "scripts",
    "models",
    "package.json",
    "tsconfig.base.json",
    "LICENSE",
  ])
    cpSync(join(ROOT, name), folder.path(name), { recursive: true, verbatimSymlinks: true });
  symlinkSync(join(ROOT, "node_modules"), folder.path("node_modules"));
  const solve = "dist/psec.cjs solve models/pooling/pq.pse models/pooling/haverly1.json".split(" ");
  for (const builder of nodes) {
    expect(folder.run(builder, "scripts/build.js")).toMatchObject({ status: 0 });
    for (const runner of nodes) {
      expect(folder.run(runner, ...solve), `${builder} then ${runner}`).toEqual({
        status: 0,
        stdout: expect.stringMatching(/objective +-400\n/),
        stderr: "",
      });
    }
  }
});
