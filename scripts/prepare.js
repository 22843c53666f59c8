// What npm and pnpm run after installing a clone. For `npm install -g` of a git URL or of a fresh
// clone, npm leaves out the build's own dependencies, so they are installed here first.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

if (!existsSync(`${root}/node_modules/esbuild`)) {
  // Without that flag, npm links its temporary clone into the global folder, and then deletes it.
  if (/git-clone\w+\W?$/.test(root) && process.env.npm_config_install_links !== "true") {
    console.error("To install psec globally from a git URL, add --install-links.");
    process.exit(1);
  }
  const flags = ["--global=false", "--include=dev", "--ignore-scripts", "--no-package-lock"];
  execFileSync(
    process.execPath,
    [process.env.npm_execpath, "install", "--prefix", root, ...flags],
    { stdio: "inherit" },
  );
}
await import("./build.js");
