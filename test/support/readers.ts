// The optimum that each outside solver finds in a file: a number, or "infeasible" or "unbounded".
import loadHighs from "highs";

let highs;

export async function highsValue(text, format) {
  highs ??= await loadHighs();
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.readModel({ format, data: text });
    const { modelStatus } = model.run();
    const codes = highs.constants.modelStatus;
    if (modelStatus === codes.optimal) return model.getObjectiveValue();
    return modelStatus === codes.infeasible ? "infeasible" : `status ${modelStatus}`;
  });
}

export function glpsolValue(folder, ...args) {
  const { stdout } = folder.run("glpsol", ...args, "-w", "glpsol.sol");
  if (/NO (PRIMAL |INTEGER )?FEASIBLE/.test(stdout)) return "infeasible";
  if (/UNBOUNDED|NO DUAL FEASIBLE/.test(stdout)) return "unbounded";
  if (!/OPTIMAL/.test(stdout)) throw new Error(stdout);
  return Number(/^s .* (\S+)$/m.exec(folder.read("glpsol.sol"))[1]);
}

export function cbcValue(folder, file) {
  const { stdout } = folder.run("cbc", file, "solve", "solution", "cbc.sol");
  if (/###|[1-9]\d* errors/.test(stdout)) throw new Error(stdout);
  const verdict = folder.read("cbc.sol").split("\n")[0];
  if (/infeasible/i.test(verdict)) return "infeasible";
  return Number(/^Optimal - objective value (\S+)/.exec(verdict)[1]);
}
