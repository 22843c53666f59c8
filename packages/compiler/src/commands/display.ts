/** The `display` statement, in glpsol's layout. */
import {
  positionOf,
  type CommandOf,
  type Declaration,
  type DisplayItem,
  type Indexing,
  type Term,
} from "@psec/dsl";
import type { MemberTable, TupleSet } from "@psec/problem";
import { emitKeys, emitLoops } from "../generate/loop-code.js";
import { Routine } from "../generate/routine.js";
import { emitTuple } from "../generate/scalar-code.js";
import { emitSet } from "../generate/set-code.js";
import { located } from "../runtime/fault.js";
import type { CommandStores } from "./command-stores.js";
import { printableText, type Printable } from "./format-printf.js";
import type { Host } from "./host.js";
import { emitPrintable } from "./printable-code.js";

export function shown(value: Printable): string {
  if (typeof value === "boolean") return String(value);
  if (typeof value === "number" || /^[A-Za-z_][\w+.-]*$/.test(value)) return printableText(value);
  return `'${value.replaceAll("'", "''")}'`;
}

export function listed(members: MemberTable, tuple: ArrayLike<number>): string {
  return Array.from(tuple, (id) => shown(members.get(id))).join(",");
}

function labelled(members: MemberTable, name: string, key: ArrayLike<number>): string {
  return key.length === 0 ? name : `${name}[${listed(members, key)}]`;
}

function setText(members: MemberTable, label: string | undefined, set: TupleSet): string {
  if (set.size === 0) return `${label ?? "set"} is empty\n`;
  const lines = Array.from({ length: set.size }, (_, position) => {
    const tuple = listed(members, set.tupleAt(position));
    return `   ${set.dimension === 1 ? tuple : `(${tuple})`}\n`;
  });
  return (label === undefined ? "" : `${label}:\n`) + lines.join("");
}

function keysOfDomain(instance: CommandStores, domain: Indexing): Int32Array[] {
  const routine = new Routine(instance);
  return routine.finish<() => Int32Array[]>(emitKeys(routine, domain))();
}

/** All of what is computed; of the rest, what was given or used, in that order. */
function keysToShow(instance: CommandStores, declaration: Declaration): Int32Array[] {
  const newKey = (): Int32Array => new Int32Array(declaration.domain.indices.length);
  switch (declaration.kind) {
    case "constraint":
    case "objective":
      return keysOfDomain(instance, declaration.domain);
    case "var": {
      if (declaration.formula) return keysOfDomain(instance, declaration.domain);
      const { columns, domain } = instance.variable(declaration);
      const slots = [...columns.keys()].filter((slot) => columns[slot] > 0);
      return slots
        .sort((a, b) => columns[a] - columns[b])
        .map((slot) => domain.tupleAt(slot, newKey()));
    }
    case "set":
    case "param": {
      const { definition, domain } = declaration;
      if (definition && (definition.role !== "default" || domain.indices.length === 0)) {
        return keysOfDomain(instance, domain);
      }
      const store =
        declaration.kind === "set" ? instance.set(declaration) : instance.parameter(declaration);
      const slots = store.given instanceof Map ? store.given.keys() : store.given.view();
      return Array.from(slots, (slot) => store.domain.tupleAt(slot, newKey()));
    }
  }
}

function declarationText(instance: CommandStores, declaration: Declaration): string {
  const { members } = instance;
  const lines = keysToShow(instance, declaration).map((key) => {
    const label = labelled(members, declaration.name, key);
    if (declaration.kind === "set")
      return setText(members, label, instance.set(declaration).known(key));
    if (declaration.kind === "param") {
      const value = instance.parameter(declaration).known(key);
      return `${label} = ${shown(declaration.values === "symbolic" ? members.get(value) : value)}\n`;
    }
    const read = instance.suffix(declaration, "val");
    return `${label}.val = ${shown(located(declaration.nameSpan, (site) => read(key, site)))}\n`;
  });
  return lines.join("") || `${declaration.name} has empty content\n`;
}

/** The code gives the name that a reference is shown under, or `undefined` for other terms. */
function emitLabel(routine: Routine, term: Term): string {
  if (term.kind === "index") return routine.use(term.index.name);
  if (!("declaration" in term)) return "undefined";
  const suffix = term.kind === "suffix" ? `.${term.suffix}` : "";
  const label = (key: number[]): string =>
    labelled(routine.instance.members, term.declaration.name, key) + suffix;
  return routine.call(label, `[${emitTuple(routine, term.subscripts).join(", ")}]`);
}

function emitItem(routine: Routine<CommandStores>, item: DisplayItem): string {
  const { instance } = routine;
  if (!("type" in item)) return routine.call(() => declarationText(instance, item));
  const label = emitLabel(routine, item);
  if (item.type === "set") {
    return routine.call(setText, routine.use(instance.members), label, emitSet(routine, item));
  }
  const line = (name: string | undefined, value: Printable): string =>
    `${name === undefined ? "" : `${name} = `}${shown(value)}\n`;
  return routine.call(line, label, emitPrintable(routine, item));
}

export function emitDisplay(
  routine: Routine<CommandStores>,
  host: Host,
  { domain, items, span }: CommandOf<"display">,
): void {
  const heading = `Display statement at line ${positionOf(span.source, span.start).line}\n`;
  const print = (text: string): void => routine.line(`${routine.use(host)}.print(${text});`);
  print(routine.use(heading));
  emitLoops(routine, domain, () => routine.each(items, (item) => print(emitItem(routine, item))));
}
