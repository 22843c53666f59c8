import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { check } from "psec";
import { expect, test } from "vitest";
import { PSEC, ROOT, run, scratch } from "./support/command.js";
import { expectPageToRun } from "./support/documents.js";

// The corpus tests run the longer pages, from an installed package.
test.each(["README.md", "docs/scripts.md"])("the commands of %s give the output shown", (page) => {
  expectPageToRun(page, scratch(), `"${process.execPath}" "${PSEC}"`);
});

test("every model in the manual checks without a warning", async () => {
  const pages = readdirSync(join(ROOT, "docs")).map((name) =>
    readFileSync(join(ROOT, "docs", name), "utf8"),
  );
  const models = [...pages.join("\n").matchAll(/^```pse.*\n([^]*?)^```$/gm)];
  expect(models.length).toBeGreaterThan(2);
  for (const [, text] of models)
    expect((await check({ model: { name: "m.pse", text } })).diagnostics).toEqual([]);
});

/** The links of a page that lead to no file, or to no heading in it. */
function brokenLinks(page, text = readFileSync(page, "utf8")) {
  const anchorsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  return [...text.matchAll(/\]\(([^)]+)\)/g)].flatMap(([, link]) => {
    const [path, anchor] = link.split("#");
    const file = path ? join(dirname(page), path) : page;
    return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : link;
  });
}

test("every link leads somewhere, and the README leads to every page", () => {
  const readme = join(ROOT, "README.md");
  expect(brokenLinks(readme, "[a](docs/none.md) [b](#none) [c](#manual)")).toEqual([
    "docs/none.md",
    "#none",
  ]);
  const pages = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  for (const page of [readme, ...pages.map((name) => join(ROOT, "docs", name))])
    expect(brokenLinks(page), page).toEqual([]);
  expect(pages.filter((name) => !readFileSync(readme, "utf8").includes(`(docs/${name})`))).toEqual(
    [],
  );
});

test("the architecture lists the folders that there are", () => {
  const text = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
  const listed = /^## Folders[^]*?^## /m.exec(text)[0].match(/(?<=`)\w+\/[\w-]+(?=`)/g);
  const folders = readdirSync(join(ROOT, "packages")).flatMap((name) =>
    readdirSync(join(ROOT, "packages", name, "src"), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? `${name}/${entry.name}` : [],
    ),
  );
  expect(listed.sort()).toEqual(folders.sort());
});

test("every command's help has an example", () => {
  const visit = (words) => {
    const { stdout } = run(process.execPath, [PSEC, ...words, "--help"]);
    expect(stdout, words.join(" ")).toMatch(/Example:\n {2}psec /);
    const commands = stdout.split("Commands:")[1]?.split("Example:")[0] ?? "";
    for (const [, name] of commands.matchAll(/^ {2}(?!help)([a-z]+)/gm)) visit([...words, name]);
  };
  visit([]);
});

test("fmt formats, checks, and leaves a faulty file alone", () => {
  const folder = scratch({ "a.pse": "var  x;", "b.pse": "var x" });
  expect(folder.psec("fmt", "--check", "a.pse")).toMatchObject({
    status: 1,
    stdout: "a.pse is not formatted\n",
  });
  expect(folder.psec("fmt", ".")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("b.pse:1"),
  });
  folder.write("c.pse", Buffer.from("# co\xfbt\nvar  x;", "latin1"));
  expect(folder.psec("fmt", "c.pse").stderr).toMatch(/^error.*UTF-8/);
  expect([folder.read("a.pse"), folder.read("b.pse")]).toEqual(["var x;\n", "var x"]);
});
