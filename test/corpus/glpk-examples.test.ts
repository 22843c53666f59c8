import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { expectValue } from "../support/expect-value.js";
import { GLPK_EXAMPLES, glpkExamples } from "../support/glpk-examples.js";
import { glpsolValue } from "../support/readers.js";

const DRAWS_RANDOM_NUMBERS = ["sorting.mod", "threads/clustering.mod"];
/** Those whose printed values are the same at every optimum, and that solve in seconds. */
const UNIQUE =
  "assign cal cf12a cf12b cflsq cpp crypto dea diet graph numbrix powpl25h qfit shikaku spp sudoku xyacfs yacfs zebra".split(
    " ",
  );

function copyOf(name) {
  const folder = scratch();
  const source = join(GLPK_EXAMPLES, dirname(name));
  for (const file of readdirSync(source).filter((entry) => /\.(mod|dat|csv)$/.test(entry)))
    cpSync(join(source, file), folder.path(file));
  return [folder, name.split("/").at(-1)];
}

describe("Debian's GLPK examples", () => {
  test("are installed", () => expect(glpkExamples().length).toBeGreaterThan(60));

  test.each(glpkExamples())("%s has glpsol's LP value and size", (name) => {
    const [folder, model] = copyOf(name);
    const data = model === "pbn.mod" ? ["dancer.dat"] : [];
    const { size, negated } = folder.json(
      "compile",
      model,
      ...data,
      "-o",
      "ours.mps",
      "--solver",
      "glpk",
    );
    if (DRAWS_RANDOM_NUMBERS.includes(name) || name === "huge.mod")
      return expect(folder.read("ours.mps")).toMatch(/ENDATA\n$/);
    // What follows solve; may assume an integer solution. Two examples declare params there.
    if (!["stigler.mod", "tas.mod"].includes(name))
      folder.write(model, folder.read(model).replace(/^\s*solve;[^]*?(?=^data;|^end;)/m, ""));
    const expected = glpsolValue(
      folder,
      "-m",
      model,
      ...data.flatMap((file) => ["-d", file]),
      "--nomip",
    );
    expect(size.columns).toBe(Number(/^s \w+ \d+ (\d+)/m.exec(folder.read("glpsol.sol"))[1]));
    expectValue(
      (negated ? -1 : 1) * glpsolValue(folder, "--freemps", "ours.mps", "--nomip"),
      expected,
      1e-7,
    );
  });

  test.each(UNIQUE)("%s.mod prints what glpsol prints", (name) => {
    const [folder, model] = copyOf(`${name}.mod`);
    folder.run("glpsol", "-m", model, "-y", "expected.txt");
    // It prints 0.58125 to four places, so its last digit is that of the solver's rounding.
    const solver = name === "cf12a" ? ["--solver", "highs"] : [];
    expect(folder.psec("solve", model, "--json", "--quiet", "--gap", "0", ...solver).stderr).toBe(
      folder.read("expected.txt"),
    );
  });

  test("huge.mod finds the mean of its million numbers", () => {
    expect(scratch().psec("solve", join(GLPK_EXAMPLES, "huge.mod")).stdout).toContain(
      "1048575 is 524288.000000",
    );
  });

  test("transp_csv.mod writes the table that glpsol writes", () => {
    const [[ours, model], [theirs]] = [copyOf("csv/transp_csv.mod"), copyOf("csv/transp_csv.mod")];
    ours.psec("solve", model, "--solver", "glpk");
    theirs.run("glpsol", "-m", model);
    // Its optimum is not unique in the shipments to New York.
    const fixed = (folder) => folder.read("result.csv").replace(/(New York",).*/g, "$1");
    expect(fixed(ours)).toBe(fixed(theirs));
  });
});

// OSeMOSYS is no Debian package: PSEC_OSEMOSYS names a checkout of OSeMOSYS_GNU_MathProg.
describe.runIf(existsSync(process.env.PSEC_OSEMOSYS ?? ""))("OSeMOSYS", () => {
  const file = (path) => join(process.env.PSEC_OSEMOSYS, path);

  test("utopia solves to the published cost, and writes its tables", () => {
    const folder = scratch();
    expectValue(
      folder.json("solve", file("src/osemosys.txt"), file("tests/utopia.txt")).objective,
      29446.8627,
      1e-8,
    );
    expect(readFileSync(folder.path("results/NewCapacity.csv"), "utf8")).toMatch(
      /^REGION,TECHNOLOGY,YEAR,VALUE\n"UTOPIA"/,
    );
  });

  test("simplicity has glpsol's columns", () => {
    expect(
      scratch().json(
        "compile",
        file("src/osemosys.txt"),
        file("tests/simplicity.txt"),
        "-o",
        "s.lp",
      ).size.columns,
    ).toBe(493_217);
  });
});
