import { forOneRun, type Platform } from "@psec/core";
import { NODE_PLATFORM } from "./node-platform.js";

/** A process runs one command, so all that it reads and writes belongs to one run. */
export const COMMAND_PLATFORM: Platform = forOneRun(NODE_PLATFORM);
