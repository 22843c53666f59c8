/** Reads a model's data without building its rows. */
import { DiagnosticError, type Declaration } from "@psec/dsl";
import type { Member } from "@psec/problem";
import { runCommand } from "../commands/run-command.js";
import type { Data } from "../data/data.js";
import { looksLikeUnit, splitHeading } from "../data/tables/units.js";
import { attempt } from "../generate/fold.js";
import { ErrorList } from "./error-list.js";
import { Instance } from "./instance.js";
import { checkData, type InstantiateOptions } from "./instantiate.js";

/** A model's sets and params, by name. */
export interface DataView {
  tuples(name: string): Member[][];
  value(name: string, ...subscripts: Member[]): number;
  /** Nothing if the model has no such param, or it has no value there. */
  valueIfAny(name: string, ...subscripts: Member[]): number | undefined;
  /** None if the model has no such set. */
  tuplesIfAny(name: string): Member[][];
  /** The text of a scalar param; if that is empty, the unit in the header of the first of some columns that has one. */
  unit(name: string, ...columns: string[]): string;
}

/** Checks data against its declarations and the model's `check` statements. */
export function inspect(data: Data, { limits, seed, host }: InstantiateOptions): DataView {
  const { model, members } = data;
  const instance = new Instance(data, limits, seed);
  const errors = new ErrorList();
  checkData(instance, errors);
  for (const step of model.steps)
    if (step.kind === "check") errors.try(step.span, () => runCommand(instance, host, step));
  errors.throwAny();
  const find = <Kind extends "set" | "param">(
    name: string,
    kind: Kind,
  ): (Declaration & { kind: Kind }) | undefined => {
    const declaration = model.declarations.get(name);
    return declaration?.kind === kind ? (declaration as Declaration & { kind: Kind }) : undefined;
  };
  const missing = (name: string): never => {
    throw new Error(`the model does not declare ${name}`);
  };
  const view: DataView = {
    tuples(name: string): Member[][] {
      const set = instance.set(find(name, "set") ?? missing(name)).known(new Int32Array(0));
      return Array.from({ length: set.size }, (_, position) =>
        Array.from(set.tupleAt(position), (id) => members.get(id)),
      );
    },
    value: (name, ...subscripts) =>
      instance
        .parameter(find(name, "param") ?? missing(name))
        .known(Int32Array.from(subscripts, (member) => members.of(member))),
    valueIfAny(name: string, ...subscripts: Member[]): number | undefined {
      if (find(name, "param")?.domain.indices.length !== subscripts.length) return undefined;
      const outcome = attempt(() => view.value(name, ...subscripts));
      return outcome instanceof DiagnosticError ? undefined : outcome;
    },
    tuplesIfAny: (name) =>
      find(name, "set")?.domain.indices.length === 0 ? view.tuples(name) : [],
    unit(name: string, ...columns: string[]): string {
      const id = find(name, "param")?.values === "symbolic" ? view.valueIfAny(name) : undefined;
      const headers = columns.flatMap((column) => {
        const declaration = find(column, "param");
        return ((declaration && data.parameters.get(declaration)) ?? []).map(
          ({ span: { source, start, end } }) =>
            splitHeading(source.text.slice(start, end).replaceAll('"', "").trim()).qualifier,
        );
      });
      return (id !== undefined && members.text(id)) || (headers.find(looksLikeUnit) ?? "");
    },
  };
  return view;
}
