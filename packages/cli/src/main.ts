/** The `psec` command. */
import { addCheck } from "./commands/check.js";
import { addCompare } from "./commands/compare.js";
import { addCompile } from "./commands/compile.js";
import { addLatex, addSchema } from "./commands/describe.js";
import { addFmt } from "./commands/fmt.js";
import { addHeat } from "./commands/heat.js";
import { addInit } from "./commands/init.js";
import { addLsp } from "./commands/lsp.js";
import { addPooling } from "./commands/pooling.js";
import { addSchedule } from "./commands/schedule.js";
import { addSolve } from "./commands/solve.js";
import { addSolvers } from "./commands/solvers.js";
import { addSweep } from "./commands/sweep.js";
import { addTask } from "./commands/task.js";
import { addVerify } from "./commands/verify.js";
import { addWeb } from "./commands/web.js";
import { runProgram } from "./commands/program.js";

runProgram([
  addCompile,
  addSolve,
  addSweep,
  addCompare,
  addCheck,
  addVerify,
  addSolvers,
  addInit,
  addWeb,
  addPooling,
  addHeat,
  addSchedule,
  addFmt,
  addLatex,
  addSchema,
  addLsp,
  addTask,
]);
