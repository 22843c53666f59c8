import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, run, scratch } from "../support/command.js";
import { expectPageToRun } from "../support/documents.js";

const CONSUMER = `import { compare, PsecError, solve, type Comparison } from "psec";
const rows: Comparison[] = await compare({ models: ["p.pse", "pq.pse"], data: ["adhya1.json"], solver: "glpk" });
// @ts-expect-error there is no such reformulation
const refusal: unknown = await solve({ model: "p.pse", reformulate: "other" }).catch((failure) => failure);
console.log(rows.map((row) => row.bound?.toFixed(2)).join(" "), refusal instanceof PsecError);
`;

function succeed(folder, command, ...args) {
  const { status, stdout, stderr } = folder.run(command, ...args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** A repository with the working tree's files, and nothing built or installed. */
function freshRepository() {
  const repository = scratch();
  const { stdout } = run("git", ["ls-files", "-co", "--exclude-standard", "-z"], { cwd: ROOT });
  for (const file of stdout.split("\0").filter(Boolean))
    cpSync(join(ROOT, file), repository.path(file));
  succeed(repository, "git", "init", "-q");
  succeed(repository, "git", "add", ".");
  succeed(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-qm",
    "Snapshot",
  );
  return repository;
}

const SOURCES = {
  "a tarball": () => {
    const repository = freshRepository();
    succeed(repository, "npx", "-y", "pnpm@10", "install", "--frozen-lockfile", "--ignore-scripts");
    return repository.path(
      succeed(repository, "npm", "pack", "--silent").trim().split("\n").at(-1),
    );
  },
  "a git URL": () => `git+${pathToFileURL(freshRepository().folder)}`,
};

test.each(Object.keys(SOURCES))(
  "installed from %s, the command, the typed API and the manual work",
  (source) => {
    const folder = scratch({ "package.json": '{"type": "module"}', "use.ts": CONSUMER });
    succeed(folder, "npm", "install", SOURCES[source]());
    const psec = (...args) => succeed(folder, folder.path("node_modules/.bin/psec"), ...args);
    psec("init", "pooling");
    expect(psec("compare", "p.pse", "pq.pse", "adhya1.json")).toMatch(/-888\.35[^]*-766\.31/);
    succeed(
      folder,
      join(ROOT, "node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    );
    expect(succeed(folder, process.execPath, "use.js")).toBe("-888.35 -766.31 true\n");
    for (const page of [
      "README.md",
      "docs/tutorial.md",
      "docs/api.md",
      "docs/pooling.md",
      "docs/heat.md",
      "docs/scheduling.md",
    ])
      expectPageToRun(
        page,
        /pooling|heat|scheduling/.test(page) ? scratch() : folder,
        `"${folder.path("node_modules/.bin/psec")}"`,
      );
    psec("web", "--export", "site");
    expect(folder.read("site/index.html")).toContain("main.js");
    folder.write("loose.pse", "var  x>=0 ;");
    expect(
      succeed(
        folder,
        join(ROOT, "node_modules/.bin/prettier"),
        "--plugin",
        "psec/prettier",
        "loose.pse",
      ),
    ).toBe("var x >= 0;\n");
  },
);

test("a global install from a git URL asks for --install-links, and works with it", () => {
  const folder = scratch();
  const install = ["install", "-g", "--prefix", folder.path("global"), SOURCES["a git URL"]()];
  expect(folder.run("npm", ...install).stderr).toContain("add --install-links");
  succeed(folder, "npm", ...install, "--install-links");
  expect(succeed(folder, folder.path("global/bin/psec"), "init")).toContain("pooling");
});
