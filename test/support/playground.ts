// The playground, as psec web serves it and as an exported site under a path of another server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { expect, onTestFinished } from "vitest";
import { withPage } from "./browser.js";
import { PSEC, scratch } from "./command.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};

export async function served() {
  const child = spawn(process.execPath, [PSEC, "web", "--port", "0"]);
  onTestFinished(() => void child.kill());
  return /http:\S+/.exec(String(await once(child.stdout, "data")))[0];
}

export async function exported() {
  const folder = scratch();
  expect(folder.psec("web", "--export", "site").status).toBe(0);
  const server = createServer(({ url }, response) => {
    const path = folder.path(`site/${basename(url.replace(/\/$/, "/index.html"))}`);
    if (!url.startsWith("/some/where/") || !existsSync(path)) return response.writeHead(404).end();
    return response
      .writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" })
      .end(readFileSync(path));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/some/where/`;
}

/** Opens the playground, and holds it to asking nothing of any other place and throwing no error. */
export function withPlayground(address, use) {
  return withPage(async (page) => {
    const faults = [];
    page.setDefaultTimeout(60_000);
    page
      .context()
      .on(
        "request",
        (request) =>
          /^(?:data|blob):/.test(request.url()) ||
          request.url().startsWith(address) ||
          faults.push(request.url()),
      );
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("dialog", (dialog) =>
      dialog.type() === "confirm" ? dialog.accept() : faults.push(dialog.message()),
    );
    await page.goto(address);
    // The page fills itself once the saved work is read.
    await page.locator(".cm-content").waitFor();
    const done = () => page.locator("#status", { hasText: "Done" }).waitFor();
    const downloaded = async (name) => {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: `Download ${name}` }).click(),
      ]);
      return readFileSync(await file.path(), "utf8");
    };
    await use({
      page,
      done,
      downloaded,
      result: async () => JSON.parse(await downloaded("result.json")),
      output: () => page.locator("#output").innerText(),
      editorText: () => page.locator(".cm-content").innerText(),
      open: (key) => page.getByLabel("Gallery").selectOption(key),
      async run() {
        await page.getByRole("button", { name: "Run" }).click();
        await done();
      },
      async replaceText(text) {
        await page.locator(".cm-content").click();
        await page.keyboard.press("Control+A");
        await page.keyboard.insertText(text);
      },
      async drop(name, bytes) {
        const dataTransfer = await page.evaluateHandle(
          ([own, numbers]) => {
            const transfer = new globalThis.DataTransfer();
            transfer.items.add(new File([Uint8Array.from(numbers)], own));
            return transfer;
          },
          [name, [...bytes]],
        );
        await page.dispatchEvent("#editor", "drop", { dataTransfer });
        await page.getByRole("tab", { name }).waitFor();
      },
    });
    expect(faults).toEqual([]);
  });
}
