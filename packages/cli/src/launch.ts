/** The command's entry point, which is kept small. */
import { join } from "node:path";
import { runCached } from "./start/run-cached.js";
import { needsRestart, restart } from "./start/restart.js";

if (needsRestart()) restart();
else runCached(join(__dirname, process.argv[2] === "compile" ? "compile" : "command"));
