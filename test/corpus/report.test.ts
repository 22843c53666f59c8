import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { withPage } from "../support/browser.js";
import { library, scratch } from "../support/command.js";

test("the report stands alone in a browser, and shows the user's text as text", async () => {
  const hostile = readFileSync(library("pooling/haverly1.json"), "utf8").replaceAll(
    '"tank"',
    '"<script>"',
  );
  const folder = scratch({ "<img src=x>.json": hostile });
  const inputs = ["p.pse", "pq.pse", "adhya1.json"].map((name) => library(`pooling/${name}`));
  expect(folder.psec("compare", ...inputs, "<img src=x>.json", "--report", "r.html").status).toBe(
    0,
  );
  await withPage(async (page) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(folder.path("r.html")).href);
    await page.getByText("<img src=x>.json").last().click();
    expect(await page.getByText("draw[<script>,premium]").isVisible()).toBe(true);
    expect([await page.locator("script, img").count(), requests.length]).toEqual([0, 1]);
    const widths = await page
      .locator(".bar")
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
    expect(widths.map((width) => Math.round((25 * width) / widths[2]))).toEqual([62, 39, 25, 25]);
  });
});
