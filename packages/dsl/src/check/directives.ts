/** `option`, `suffix`, `close`, and the statements that only show something psec does not. */
import { warning, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../diagnostics/source.js";
import type { Command, OptionName } from "../model/model.js";
import type { DirectiveStatement } from "../syntax/tree.js";
import { checkDomain } from "./check-indexing.js";
import type { Scope } from "./scope.js";

/** The first three change results. The others act only in what is a script anyway. */
const OPTIONS: readonly OptionName[] = [
  "relax_integrality",
  "solution_round",
  "randseed",
  "solver_msg",
  "omit_zero_rows",
  "reset_initial_guesses",
];
const DECISIVE = OPTIONS.slice(0, 3);

const unquoted = (text: string): string => text.replace(/^(["'])([^]*)\1$/, "$2");

export class Directives {
  /** What is ignored, with where it first stands. */
  private readonly ignored = new Map<string, Span>();

  constructor(private readonly scope: Scope) {}

  private ignore(what: string, span: Span): Command[] {
    if (!this.ignored.has(what)) this.ignored.set(what, span);
    return [];
  }

  private option(setting: string, span: Span): Command[] {
    const { scope } = this;
    const [, owner, written = setting, text = ""] =
      /^\s*(?:(\w+)\.)?(\w+)\s*([^]*?)\s*$/.exec(setting) ?? [];
    const name = OPTIONS.find((known) => known === written);
    if (name && DECISIVE.includes(name) && text !== "") scope.expectScript();
    if (!name || !scope.isScript || text === "") return this.ignore(`option ${written}`, span);
    const value = unquoted(text) === "" ? Infinity : Number(unquoted(text));
    const problem = scope.problems.get(owner);
    if (Number.isNaN(value))
      scope.report("option", `the option ${name} takes a plain number, not ${text}`, span);
    if (owner && !problem) scope.report("unknown-name", `there is no problem ${owner}`, span);
    return [
      { kind: "option", name, value, problem, domain: checkDomain(scope, undefined, span), span },
    ];
  }

  check({ word, text, span }: DirectiveStatement): Command[] {
    const { scope } = this;
    switch (word) {
      case "option":
        return (text.replace(/#.*/g, "").match(/(?:[^,"']|"[^"]*"|'[^']*')+/g) ?? []).flatMap(
          (setting) => this.option(setting, span),
        );
      case "suffix":
        scope.declaredSuffixes.add(text.split(/\W/)[0]);
        return [];
      case "close":
        scope.expectScript();
        return [
          {
            kind: "close",
            path: unquoted(text) || undefined,
            domain: checkDomain(scope, undefined, span),
            span,
          },
        ];
      case "model":
        return [];
      default:
        return this.ignore(word, span);
    }
  }

  /** One for all that was ignored. */
  warnings(): Diagnostic[] {
    const [first] = this.ignored.values();
    return first
      ? [
          warning(
            "option",
            `psec has no use for ${[...this.ignored.keys()].join(", ")}, and goes on`,
            first,
          ),
        ]
      : [];
  }
}
