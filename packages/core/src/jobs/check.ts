import { boxFactors, flatForm } from "@psec/compiler";
import { DiagnosticError, hasErrors, type Diagnostic, type Model } from "@psec/dsl";
import { unusedDeclarations } from "@psec/editor";
import { findContradictions, scalingWarnings, sizeOf, type Problem } from "@psec/problem";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel } from "./build.js";
import { Pacer } from "./pacer.js";
import { publicDiagnostic, type Reporter } from "./reporter.js";

function lacksData(
  { declarations, dataSections, steps, script }: Model,
  { data = [], set = {} }: Api.ModelOptions,
): boolean {
  if (script?.commands.some(({ kind }) => kind === "table-in" || kind === "data")) return false;
  const assigned = new Set(
    script?.commands.map((command) => command.kind === "let" && command.target.declaration),
  );
  if (data.length > 0 || dataSections.length > 0 || steps.some((step) => step.kind === "table-in"))
    return false;
  return [...declarations.values()].some(
    (item) =>
      (item.kind === "set" || item.kind === "param") &&
      !item.definition &&
      !assigned.has(item) &&
      !Object.hasOwn(set, item.name),
  );
}

/** A missing bound stops `compile` and `--relax`, but not `solve`, and so is only a warning. */
function flatOrWritten(written: Problem, reporter: Reporter): Problem {
  let problem = written;
  try {
    const flat = flatForm(written).problem;
    problem = flat;
    boxFactors(flat);
  } catch (failure) {
    if (!(failure instanceof DiagnosticError) || failure.diagnostics[0].code !== "unbounded-factor")
      throw failure;
    for (const fault of failure.diagnostics) {
      const notes = [
        ...(fault.notes ?? []),
        "solve can do without it, but compile and --relax cannot",
      ];
      reporter.warn({ ...fault, severity: "warning", notes });
    }
  }
  return problem;
}

/** Does all that `compile` does, but prints and writes nothing of the model's. */
export async function checkJob(
  platform: Platform,
  options: Api.ModelOptions,
): Promise<{ result: Api.CheckResult; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const reporter: Reporter = {
    warn: (warning) => void diagnostics.push(warning),
    print: () => undefined,
  };
  let size: Api.Size | null = null;
  try {
    const opened = openModel(platform.files, options, reporter);
    diagnostics.push(...unusedDeclarations(opened));
    if (!lacksData(opened.model, options)) {
      const { problem } = await build(opened, options, new Pacer(platform, reporter));
      diagnostics.push(...findContradictions(problem).map(({ diagnostic }) => diagnostic));
      const flat = flatOrWritten(problem, reporter);
      diagnostics.push(...scalingWarnings(flat));
      size = sizeOf(flat);
    }
  } catch (failure) {
    if (!(failure instanceof DiagnosticError) || failure.diagnostics[0].code === "usage")
      throw failure;
    diagnostics.push(...failure.diagnostics);
  }
  return {
    result: { ok: !hasErrors(diagnostics), diagnostics: diagnostics.map(publicDiagnostic), size },
    diagnostics,
  };
}
