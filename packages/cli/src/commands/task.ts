/** What each element of a study's job array runs. It is not for people, so the help leaves it out. */
import { fail } from "@psec/dsl";
import type { Command } from "commander";
import { runTask } from "../studies/run-task.js";
import type { Job } from "../studies/slurm.js";
import { kindNamed } from "../studies/tasks.js";
import { WorkFolder } from "../studies/work-folder.js";
import { interruptible } from "../terminal/interaction.js";

async function run(work: string, id: string): Promise<void> {
  const folder = new WorkFolder(work);
  const job = folder.read<Job>("jobs", id);
  const task = job?.tasks[Number(process.env.SLURM_ARRAY_TASK_ID)];
  const kind = job && kindNamed(job.kind);
  if (!task || !kind)
    return fail("cluster", `${work} has no such task`, undefined, {
      hint: "the work folder must be one that the nodes share",
    });
  process.chdir(job.cwd);
  await interruptible(async (platform, signal) => {
    const done = await runTask(kind, platform, { ...task.options, signal });
    if (done && !signal.aborted) folder.write("rows", task.key, done);
  });
}

export function addTask(program: Command): void {
  program.command("task", { hidden: true }).argument("<folder>").argument("<job>").action(run);
}
