/** The entry point of the command's solver threads. */
import { join } from "node:path";
import { runCached } from "./start/run-cached.js";

runCached(join(__dirname, "solver"));
