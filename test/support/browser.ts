import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

/** Runs `use` on a page of the Chromium that is on the path. */
export async function withPage(use) {
  const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking"],
  });
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}
