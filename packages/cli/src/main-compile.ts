/** `psec compile` alone, whose smaller bundle starts sooner. */
import { addCompile } from "./commands/compile.js";
import { runProgram } from "./commands/program.js";

runProgram([addCompile]);
