import { oneOf } from "@psec/core";
import { fail } from "@psec/dsl";
import type { Command } from "commander";

export interface StudyFlags {
  readonly work?: string;
  readonly cluster?: string;
  readonly sbatch?: readonly string[];
}

export function addStudyFlags(command: Command): Command {
  return command
    .option("--work <folder>", "keep the finished rows here, and run only the others")
    .option("--cluster <name>", "slurm: run the rows as a job array; needs --work")
    .option(
      "--sbatch <option>",
      "an option for sbatch, as in --sbatch=--time=10; repeatable",
      (option: string, earlier: string[] = []) => [...earlier, option],
    );
}

export function checkStudyFlags({ work, cluster, sbatch = [] }: StudyFlags): void {
  if (cluster !== undefined) oneOf("cluster", cluster, ["slurm"]);
  if (cluster !== undefined && work === undefined)
    fail("usage", "--cluster needs --work, with a folder that the nodes share");
  if (sbatch.length > 0 && cluster === undefined) fail("usage", "--sbatch needs --cluster slurm");
  const wrong = sbatch.find(
    (option) =>
      !/^-/.test(option) ||
      /^-[aJo]|^--(?:array(?!=%\d+$)|job-name|output|wrap|wait|test-only|clusters?=)/.test(option),
  );
  if (wrong !== undefined)
    fail("usage", `--sbatch cannot take '${wrong}'`, undefined, {
      hint: "give each option as one word, as in --sbatch=--time=10; psec sets the array, name and output, but --array=%8 limits how many run at once",
    });
}
