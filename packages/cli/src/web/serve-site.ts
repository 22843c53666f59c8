import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { DiagnosticError, error } from "@psec/dsl";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};
/** The page's own policy is stricter. This one also binds its workers, whose compiler makes code, to this server. */
const POLICY = "default-src 'self' 'unsafe-eval' 'unsafe-inline' data:; frame-ancestors 'none'";

/**
 * Serves files from memory on loopback, so no request can name anything else. Gives the port.
 * @param site by name
 */
export function serveSite(site: ReadonlyMap<string, Uint8Array>, port: number): Promise<number> {
  const server = process
    .getBuiltinModule("node:http")
    .createServer(({ method, url = "", headers }, response) => {
      const name = url.replace(/\?.*/s, "").slice(1) || "index.html";
      const content = site.get(name);
      // Another site could point a name of its own at this address.
      if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/.test(headers.host ?? ""))
        response.writeHead(403).end();
      else if (method !== "GET" && method !== "HEAD")
        response.writeHead(405, { allow: "GET, HEAD" }).end();
      else if (content === undefined) response.writeHead(404).end();
      else
        response
          .writeHead(200, {
            "content-type": TYPES[extname(name)],
            "content-length": content.length,
            "content-security-policy": POLICY,
            "x-content-type-options": "nosniff",
          })
          .end(content);
    });
  return new Promise((resolve, reject) => {
    server.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      reject(
        new DiagnosticError([
          error(
            "web",
            `cannot serve on port ${port}: ${code === "EADDRINUSE" ? "it is in use" : message}`,
            undefined,
            { hint: "choose another with --port" },
          ),
        ]),
      ),
    );
    server.listen(port, "127.0.0.1", () => resolve((server.address() as AddressInfo).port));
  });
}
