/** `--model`: a user's model that includes one of the library's is solved as it stands, and then checked and drawn. */
import { readJson, type Data, type DataView } from "@psec/compiler";
import { dataText, UNGUARANTEED, type Answer, type Context, type Variables } from "@psec/domains";
import { fail } from "@psec/dsl";
import { build, openModel, readData, type Opened } from "../jobs/build.js";
import { inputName } from "../jobs/load-data.js";
import type { Pacer } from "../jobs/pacer.js";
import type { Report } from "../jobs/result-fields.js";
import { limitsOf, oneOf } from "../jobs/settings.js";
import { solveBuilt } from "../jobs/solve-built.js";
import type * as Api from "../public/types.js";
import { viewOf } from "./domain-data.js";
import type { DomainOptions } from "./domain-job.js";

/** What a command needs of a model. */
export interface Base {
  /** The library's models that would do, in words. */
  readonly files: string;
  readonly names: readonly string[];
  /** The library's objectives. */
  readonly objectives: readonly string[];
}

export class OwnModel {
  private constructor(
    private readonly context: Context,
    private readonly pacer: Pacer,
    private readonly options: DomainOptions & Api.ModelOptions,
    private readonly opened: Opened,
    readonly data: Data,
    /** The one asked for, or else the model's first that is not the library's. */
    readonly objective: string | undefined,
  ) {}

  /** Nothing if no model is given. */
  static async open(
    context: Context,
    pacer: Pacer,
    given: DomainOptions,
    base: Base,
  ): Promise<OwnModel | undefined> {
    if (given.model === undefined && given.objective !== undefined)
      oneOf("objective", given.objective, base.objectives);
    if (given.model === undefined) return undefined;
    if (given.method !== undefined && given.method !== "exact")
      fail(
        "usage",
        `--method ${given.method} knows only the library's own model, so it cannot go with --model`,
      );
    const options = { ...given, model: given.model };
    const opened = await pacer.run(() => openModel(pacer.platform.files, options, pacer.reporter));
    const { declarations } = opened.model;
    const missing = base.names.find((name) => !declarations.has(name));
    if (missing)
      fail("usage", `${inputName(given.model)} does not declare ${missing}`, undefined, {
        hint: `it must include ${base.files}`,
      });
    const own = [...declarations.values()].find(
      ({ kind, name }) => kind === "objective" && !base.objectives.includes(name),
    );
    return new OwnModel(
      context,
      pacer,
      options,
      opened,
      await readData(opened, options, pacer),
      given.objective ?? own?.name,
    );
  }

  read<Value>(convert: (view: DataView) => Value): Promise<Value> {
    return this.pacer.run(() => convert(viewOf(this.data, this.options)));
  }

  /** @param values for variables, in the layout of a data file */
  startFrom(values: object): void {
    readJson({ name: "start", text: dataText(values) }, this.data, limitsOf(this.options));
  }

  /** @param check makes a solution of a point that holds in the model, and names a fault if it has one */
  async solve<Solution>(
    check: (variables: Variables) => { solution: Solution; fault?: string },
    objective: string | undefined = this.objective,
  ): Promise<Answer<Solution> & Pick<Report, "violation" | "size">> {
    const {
      context: { engine, stopping },
      options,
      pacer,
    } = this;
    const built = await build(this.opened, { ...options, objective }, pacer, this.data);
    const { report, isFinished } = await solveBuilt(built, {
      options,
      engine,
      stopping,
      pacer,
      start: performance.now(),
    });
    if (isFinished) await built.host.commit();
    const { status, reason, violation, size } = report;
    const claim = {
      status,
      reason,
      violation,
      size,
      bound: report.bound ?? undefined,
      proof: report.proof ?? undefined,
    };
    if (report.objective === null)
      return { ...claim, guarantee: status === "infeasible" ? "proved" : "none" };
    const { solution, fault } = check((name) => {
      const rows = report.variables[name];
      return Array.isArray(rows)
        ? rows.map((row) => ({ subscripts: row.slice(0, -1), value: Number(row.at(-1)) }))
        : [];
    });
    if (fault)
      return {
        ...claim,
        status: "unknown",
        violation: null,
        guarantee: "none",
        reason: `the model's point failed the checker: ${fault}`,
      };
    const guarantee =
      status === "optimal"
        ? `optimal for ${inputName(options.model)}, as the bound proves`
        : UNGUARANTEED;
    return { ...claim, solution, objective: report.objective, guarantee };
  }
}
