/** The entry point of a solver's thread. */
import { parentPort } from "node:worker_threads";
import { serve } from "@psec/core";
import { BACKENDS } from "@psec/solvers";

parentPort?.on(
  "message",
  serve(BACKENDS, (reply) => parentPort?.postMessage(reply)),
);
