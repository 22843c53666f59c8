import { once } from "node:events";
import { readdirSync } from "node:fs";
import { request } from "node:http";
import { expect, test } from "vitest";
import { scratch } from "./support/command.js";
import { served } from "./support/playground.js";

test("the server gives out the site, and nothing else", async () => {
  const { port } = new URL(await served());
  const status = async (path, options) => {
    const [response] = await once(
      request({ host: "127.0.0.1", port, path, ...options }).end(),
      "response",
    );
    return response.resume().statusCode;
  };
  expect([
    await status("/"),
    await status("/highs.wasm?x"),
    await status("/main.js", { method: "HEAD" }),
  ]).toEqual([200, 200, 200]);
  for (const path of [
    "/../psec.cjs",
    "/%2e%2e/psec.cjs",
    "/../../package.json",
    "//main.js",
    "/models/heat/4sp1.json",
  ])
    expect(await status(path), path).toBe(404);
  expect([
    await status("/", { method: "POST" }),
    await status("/", { headers: { host: "other.invalid" } }),
  ]).toEqual([405, 403]);
  expect(scratch().psec("web", "--port", port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("it is in use"),
  });
});

test("an export holds no GLPK, and overwrites nothing unless it is forced", () => {
  const folder = scratch({ "site/index.html": "mine" });
  expect([folder.psec("web", "--export", "site").status, readdirSync(folder.path("site"))]).toEqual(
    [1, ["index.html"]],
  );
  expect(folder.psec("web", "--export", "site", "--force").status).toBe(0);
  const texts = readdirSync(folder.path("site")).flatMap((name) =>
    /\.(?:js|txt)$/.test(name) ? folder.read(`site/${name}`) : [],
  );
  expect(texts.filter((text) => /glp_simplex|GNU GENERAL PUBLIC/.test(text))).toEqual([]);
  expect(folder.read("site/THIRD-PARTY-NOTICES.txt")).toMatch(/^highs [^]*^katex /m);
});
