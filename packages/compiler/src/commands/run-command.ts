import { spanText, type Command, type CommandOf } from "@psec/dsl";
import { emitCondition } from "../generate/condition-code.js";
import { emitLoops } from "../generate/loop-code.js";
import { emitSlot } from "../generate/reference-code.js";
import { Routine } from "../generate/routine.js";
import { emitDefined, emitText } from "../generate/scalar-code.js";
import { atSite, fault, type Site } from "../runtime/fault.js";
import type { CommandStores } from "./command-stores.js";
import { emitDisplay } from "./display.js";
import { formatPrintf, parseFormat, printableText, type Printable } from "./format-printf.js";
import type { Host } from "./host.js";
import { emitPrintables } from "./printable-code.js";
import { readTable, writeTable } from "./table-statement.js";

function emitCheck(routine: Routine, { condition, documentation }: CommandOf<"check">): void {
  const sides = condition.kind === "comparison" ? [condition.left, condition.right] : [];
  const named = sides.filter((side) => side.kind !== "number" && side.kind !== "string");
  const refuse = (values: Printable[], site: Site): never => {
    const text = (at: number): string => spanText(named[at].span).replace(/\s+/g, " ");
    const notes = values.map((value, at) => `${text(at)} is ${printableText(value)}`);
    return fault(
      site,
      "check-failed",
      `the data fails this check${documentation ? `: ${documentation}` : ""}`,
      { notes },
    );
  };
  routine.branch(`if (!${emitCondition(routine, condition)})`, () => {
    routine.line(
      `${routine.call(refuse, emitPrintables(routine, named), routine.site(condition.span))};`,
    );
  });
}

function emitPrintf(routine: Routine, host: Host, command: CommandOf<"printf">): void {
  const { domain, format, values, redirection } = command;
  const path = redirection && routine.constant(emitText(routine, redirection.path));
  const text = routine.variable('""');
  emitLoops(routine, domain, () => {
    const site = routine.site(format.span);
    const parsed = routine.remember(format, () =>
      routine.call(parseFormat, emitText(routine, format), site),
    );
    routine.line(
      `${text} += ${routine.call(formatPrintf, parsed, emitPrintables(routine, values), site)};`,
    );
  });
  if (!redirection || path === undefined)
    return routine.line(`${routine.use(host)}.print(${text});`);
  const write = (file: string, content: string, site: Site): void =>
    atSite(site, () => host.write(file, content, redirection.append));
  routine.line(`${routine.call(write, path, text, routine.site(redirection.path.span))};`);
}

function emitCommand(routine: Routine<CommandStores>, host: Host, command: Command): void {
  switch (command.kind) {
    case "check":
      return emitLoops(routine, command.domain, () => emitCheck(routine, command));
    case "display":
      return emitDisplay(routine, host, command);
    case "printf":
      return emitPrintf(routine, host, command);
    case "let":
      return emitLoops(routine, command.domain, () => {
        const { declaration, subscripts, span } = command.target;
        const store = routine.instance.variable(declaration);
        const value = routine.constant(emitDefined(routine, command.value));
        const slot = emitSlot(routine, store.domain, subscripts, span);
        routine.line(`${routine.use(store)}.setStart(${slot}, ${value});`);
      });
    case "for":
      return emitLoops(routine, command.domain, () => {
        routine.each(command.body, (inner) => emitCommand(routine, host, inner));
      });
    case "table-in":
      return routine.line(`${routine.call(() => readTable(routine.instance, host, command))};`);
    case "table-out":
      return routine.line(`${routine.call(() => writeTable(routine.instance, host, command))};`);
  }
}

export function runCommand(instance: CommandStores, host: Host, command: Command): void {
  const routine = new Routine(instance);
  emitCommand(routine, host, command);
  routine.finish<() => void>()();
}
