import { spanText, type Command, type CommandOf, type Redirection } from "@psec/dsl";
import { emitCondition } from "../generate/condition-code.js";
import { emitLoops } from "../generate/loop-code.js";
import { NO_INDICES, Routine, type Code, type OuterIndices } from "../generate/routine.js";
import { emitDefined, emitMember, emitText, emitTuple } from "../generate/scalar-code.js";
import { emitSet } from "../generate/set-code.js";
import { atSite, fault, type Site } from "../runtime/fault.js";
import type { Assignment, CommandStores } from "./command-stores.js";
import { emitDisplay } from "./display.js";
import { formatPrintf, parseFormat, printableText, type Printable } from "./format-printf.js";
import type { Host } from "./host.js";
import { emitPrintables } from "./printable-code.js";
import { readTable, writeTable } from "./table-statement.js";
import { emitTabulation } from "./tabulate.js";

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

/** @param emitContent gives the code for what is to be printed */
function emitOutput(
  routine: Routine,
  host: Host,
  redirection: Redirection | undefined,
  emitContent: () => Code,
): void {
  const path = redirection && routine.constant(emitText(routine, redirection.path));
  const text = emitContent();
  if (!redirection || path === undefined)
    return routine.line(`${routine.use(host)}.print(${text});`);
  const write = (file: string, content: string, site: Site): void =>
    atSite(site, () => host.write(file, content, redirection.append));
  routine.line(`${routine.call(write, path, text, routine.site(redirection.path.span))};`);
}

function emitPrintf(routine: Routine, { domain, format, values }: CommandOf<"printf">): Code {
  const text = routine.variable('""');
  emitLoops(routine, domain, () => {
    if (!format)
      return routine.line(
        `${text} += (${text} && " ") + ${emitPrintables(routine, values)}.map(${routine.use(printableText)}).join(" ");`,
      );
    const site = routine.site(format.span);
    const parsed = routine.remember(format, () =>
      routine.call(parseFormat, emitText(routine, format), site),
    );
    routine.line(
      `${text} += ${routine.call(formatPrintf, parsed, emitPrintables(routine, values), site)};`,
    );
  });
  return format ? text : `${text} + "\\n"`;
}

/** The code gives the assignments of a `let`. All its values are worked out before any is set. */
export function emitAssignments(
  routine: Routine<CommandStores>,
  { domain, target, value }: CommandOf<"let">,
): Code {
  const assignments = routine.constant("[]");
  const slots = routine.instance.domainOf(target.declaration);
  emitLoops(routine, domain, () => {
    const key = routine.constant(
      `Int32Array.of(${emitTuple(routine, target.subscripts).join(", ")})`,
    );
    routine.line(`${routine.use(slots)}.slot(${key}, ${routine.site(target.span)});`);
    const given =
      value.type === "set"
        ? emitSet(routine, value)
        : (target.type === "symbol" ? emitMember : emitDefined)(routine, value);
    routine.line(`${assignments}.push([${key}, ${given}]);`);
    routine.enforce("setSize", `${assignments}.length`, domain.span);
  });
  return assignments;
}

function emitLet(routine: Routine<CommandStores>, command: CommandOf<"let">): void {
  const { declaration } = command.target;
  const receiver = declaration.kind === "var" ? declaration.start : declaration;
  if (receiver.kind !== "set" && receiver.kind !== "param")
    throw new Error("only a script can set a row's suffix");
  const assign = (entries: Assignment[]): void =>
    routine.instance.assign(receiver, entries, command.span);
  routine.line(`${routine.call(assign, emitAssignments(routine, command))};`);
}

/** Whether a command changes nothing, so that it can be compiled whole with all that it holds. */
export function isPassive(command: Command): boolean {
  if (command.kind === "if") return [...command.body, ...command.otherwise].every(isPassive);
  return command.kind === "for"
    ? command.body.every(isPassive)
    : ["check", "display", "printf", "tabulate"].includes(command.kind);
}

function emitCommand(
  routine: Routine<CommandStores>,
  host: Host,
  command: Command,
  outer: OuterIndices,
): void {
  const block = (body: readonly Command[]) => (): void =>
    routine.each(body, (inner) => emitCommand(routine, host, inner, outer));
  switch (command.kind) {
    case "check":
      return emitLoops(routine, command.domain, () => emitCheck(routine, command));
    case "display":
      return emitDisplay(routine, host, command);
    case "tabulate":
      return emitOutput(routine, host, command.redirection, () =>
        emitTabulation(routine, command, host.omitsZeros === true),
      );
    case "printf":
      return emitOutput(routine, host, command.redirection, () => emitPrintf(routine, command));
    case "let":
      return emitLet(routine, command);
    case "for":
      return emitLoops(routine, command.domain, block(command.body));
    case "if":
      return routine.either(
        emitCondition(routine, command.condition),
        block(command.body),
        block(command.otherwise),
      );
    case "table-in":
      return routine.line(
        `${routine.call(() => readTable(routine.instance, host, command, outer))};`,
      );
    case "table-out":
      return routine.line(
        `${routine.call(() => writeTable(routine.instance, host, command, outer))};`,
      );
    default:
      throw new Error(`only a script can run ${command.kind}`);
  }
}

export function runCommand(
  instance: CommandStores,
  host: Host,
  command: Command,
  outer: OuterIndices = NO_INDICES,
): void {
  const routine = new Routine(instance).bindOuter(outer);
  emitCommand(routine, host, command, outer);
  routine.finish<() => void>()();
}
