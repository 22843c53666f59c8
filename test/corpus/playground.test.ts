import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { library, ROOT, scratch } from "../support/command.js";
import { exported, served, withPlayground } from "../support/playground.js";

/** Browsers and Node differ in the last digit of some functions. */
const timeless = (result) =>
  JSON.parse(
    JSON.stringify(result, (key, value) =>
      key === "seconds" ? undefined : typeof value === "number" ? Number(value.toFixed(7)) : value,
    ),
  );
const MODEL =
  "set I; param price{I}; var x{I} >= 0, <= 1; maximize gain: sum{i in I} price[i] * x[i];";
const MEMBER = "<script>alert(1)</script>";
const HARD = `param a{1..6, 1..50} := floor(Uniform(0, 100)); var x{1..50} binary; var over{1..6} >= 0; var under{1..6} >= 0;
minimize miss: sum{i in 1..6} (over[i] + under[i]);
s.t. split{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] + under[i] - over[i] = floor(sum{j in 1..50} a[i,j] / 2);`;

/** What the command gives in a folder with the topic's files. */
function command(topic, ...args) {
  const folder = scratch();
  folder.psec("init", topic);
  return timeless(folder.json(...args));
}

describe.each([
  ["psec web", served],
  ["the exported site", exported],
])("%s", (_, start) => {
  test("opens on P against PQ, as the command gives it", async () =>
    withPlayground(await start(), async ({ page, done, result, downloaded }) => {
      await done();
      expect(timeless(await result())).toEqual(
        command("pooling", "compare", "p.pse", "pq.pse", "adhya1.json"),
      );
      expect(
        await page.locator("figure img").evaluate((image) => image.naturalWidth),
      ).toBeGreaterThan(300);
      expect(await downloaded("picture.svg")).toMatch(/^<svg[^]*pq.pse/);
      await page.getByRole("tab", { name: "LP", exact: true }).click();
      expect(await downloaded("p.lp")).toBe(
        scratch().psec("compile", library("pooling/p.pse"), library("pooling/adhya1.json")).stdout,
      );
    }));

  test("shows an error, leads to its line, and solves the mended model with a dropped workbook, also after a reload", async () =>
    withPlayground(
      await start(),
      async ({ page, open, replaceText, run, drop, output, result, downloaded, editorText }) => {
        await open("own");
        await replaceText(
          `# <img src=x onerror=alert(2)>\n\n${MODEL.replace("price[i]", "prize[i]")}`,
        );
        await page.locator(".cm-lintRange-error", { hasText: "prize" }).waitFor();
        await run();
        expect(await output()).toMatch(/prize is not declared[^]*price/);
        await page.getByRole("button", { name: "Go to model.pse:3" }).click();
        expect(await page.locator(".cm-activeLine").innerText()).toContain("prize");

        await replaceText(`# <img src=x onerror=alert(2)>\n${MODEL}`);
        await page.locator(".cm-lintRange-error").waitFor({ state: "detached" });
        await page.locator(".cm-line", { hasText: "set I" }).hover({ position: { x: 40, y: 8 } });
        await page.locator(".cm-tooltip-hover").waitFor();
        expect(await page.locator(".cm-tooltip img").count()).toBe(0);
        const sheet = xlsx.utils.aoa_to_sheet([
          ["I", "price"],
          [MEMBER, 2],
          ["b", 3],
        ]);
        const book = xlsx.write(xlsx.utils.book_new(sheet, "prices"), { type: "buffer" });
        await drop("data.xlsx", book);
        await run();
        const expected = timeless(
          scratch({ "m.pse": MODEL, "d.xlsx": book }).json("solve", "m.pse", "d.xlsx"),
        );
        expect([timeless(await result()), expected.objective]).toEqual([expected, 5]);
        expect([await output(), await downloaded("variables.csv")]).toEqual(
          Array(2).fill(expect.stringContaining(`x[${MEMBER}]`)),
        );

        await page.reload();
        expect(await editorText()).toContain(MODEL);
        expect(await output()).toContain("Nothing has been run");
        await run();
        expect((await result()).objective).toBe(5);
      },
    ));

  test("stops a long search with its best point, and takes typing meanwhile", async () =>
    withPlayground(await start(), async ({ page, open, replaceText, result, editorText }) => {
      await open("own");
      await replaceText(HARD);
      await page.keyboard.press("Control+Enter");
      await page.locator("#progress", { hasText: /best \d/ }).waitFor();
      await page.keyboard.type(" # still here");
      expect(await editorText()).toContain("# still here");
      await page.getByRole("button", { name: "Stop" }).click();
      expect(await result()).toMatchObject({
        status: "feasible",
        reason: "the search was interrupted",
        violation: expect.closeTo(0, 6),
      });
    }));

  test("opens a link without running it, or touching saved work", async () => {
    const address = await start();
    await withPlayground(
      address,
      async ({ page, open, replaceText, editorText, output, run, result }) => {
        await open("own");
        await replaceText("var x <= 7; maximize o: x; # é 東");
        await page.getByRole("button", { name: "Share" }).click();
        const link = await page.getByLabel("The link").inputValue();
        await replaceText("# my own");
        await page.goto("about:blank");
        await page.goto(link);
        expect([await editorText(), await output()]).toEqual([
          expect.stringContaining("# é 東"),
          expect.stringContaining("Nothing has been run"),
        ]);
        await run();
        expect((await result()).objective).toBe(7);
        await replaceText("# a change to the link");
        await page.goto(link.slice(0, -9));
        await page.locator("#notice", { hasText: "damaged" }).waitFor();
        expect(await editorText()).toBe("# my own");
      },
    );
  });
});

test("the keyboard alone edits, follows an error, runs and downloads", async () =>
  withPlayground(await served(), async ({ page, done }) => {
    const { keyboard } = page;
    async function tabTo(target) {
      await target.waitFor();
      for (let presses = 0; presses < 40; presses++) {
        if (await target.evaluate((element) => element.matches(":focus"))) return;
        await keyboard.press("Tab");
      }
      throw new Error(`Tab does not reach ${target}`);
    }
    const press = async (name) => {
      await tabTo(page.getByRole("button", { name }));
      await keyboard.press("Enter");
    };
    await done();
    await tabTo(page.getByLabel("Gallery"));
    await keyboard.press("End");
    await tabTo(page.locator(".cm-content"));
    await keyboard.press("Control+A");
    await keyboard.type("var x <= 7; maximize o: y;");
    await press("Run");
    await press("Go to model.pse:1");
    for (const key of ["End", "Backspace", "Backspace", "x", ";", "Control+Enter"])
      await keyboard.press(key);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      press("Download result.json"),
    ]);
    expect(JSON.parse(readFileSync(await file.path(), "utf8")).objective).toBe(7);
  }));

test("a MILP on which the presolver loops is solved without it", async () =>
  withPlayground(await served(), async ({ page, open, drop, run, result }) => {
    await open("own");
    await drop("plant.pse", Buffer.from('include "/psec/models/scheduling/discrete.pse";'));
    await drop("loop.json", readFileSync(join(ROOT, "test/claims/inputs/presolver-loop.json")));
    await page.getByLabel("time limit").fill("50");
    await run();
    expect((await result()).status).toBe("infeasible");
  }));

test("a conflict leads to its line in a file of the library", async () =>
  withPlayground(await served(), async ({ page, open, run }) => {
    await open("pooling/A global optimum");
    await page
      .getByLabel("set", { exact: true })
      .fill("demand_min[premium]=150; supply_max[sweet]=0");
    await run();
    await page
      .getByRole("button", { name: /Go to network.pse/ })
      .first()
      .click();
    expect(await page.getByRole("tab", { selected: true }).first().innerText()).toBe("network.pse");
    expect(readFileSync(library("pooling/network.pse"), "utf8")).toContain(
      await page.locator(".cm-activeLine").innerText(),
    );
  }));

test("the sweep and the domain commands equal the command's", async () =>
  withPlayground(await served(), async ({ page, open, run, result }) => {
    for (const [key, ...args] of [
      [
        "pooling/What if the price moves?",
        "sweep",
        "pq.pse",
        "haverly1.json",
        "--vary",
        "price[premium]=12..18 by 0.5",
      ],
      ["pooling/A network and its flows", "pooling", "solve", "adhya1.json"],
      ["heat/Targets and the pinch", "heat", "targets", "streams.csv"],
      ["scheduling/Changeovers, steam and dates", "schedule", "solve", "paint.json"],
    ]) {
      await open(key);
      await run();
      expect(timeless(await result())).toEqual(command(key.split("/")[0], ...args));
      expect(await page.locator("figure img").count()).toBe(1);
    }
  }));

test("every example runs without an error, and its model typesets", async () =>
  withPlayground(await served(), async ({ page, open, run }) => {
    const keys = await page
      .locator("#gallery option")
      .evaluateAll((options) => options.map(({ value }) => value));
    expect(keys.length).toBeGreaterThan(20);
    for (const key of keys) {
      await open(key);
      await page.getByLabel("time limit").fill("2");
      await run();
      expect(await page.locator(".message.error, .message.warning").allInnerTexts(), key).toEqual(
        [],
      );
      if ((await page.getByRole("tab", { name: /\.pse$/ }).count()) === 0) continue;
      await page.getByRole("tab", { name: "Mathematics" }).click();
      await page.locator(".katex").first().waitFor();
      expect(
        await page.locator(".katex-error, .katex [style*='cc0000']").allInnerTexts(),
        key,
      ).toEqual([]);
    }
  }));
