/** What a change makes stale. All else keeps its values and its rows from one solve to the next. */
import { operandsOf, termsOfDeclaration, type Declaration, type Term } from "@psec/dsl";
import { dependenciesOf } from "../generate/dependencies.js";
import type { Instance } from "../instantiate/instance.js";

/** Stands for any change at all, which is what a suffix depends on. */
const ANYTHING = "anything";

type Needs = ReadonlySet<Declaration | typeof ANYTHING>;

const known = new WeakMap<Declaration | Term, Needs>();

function hasSuffix(term: Term): boolean {
  return term.kind === "suffix" || operandsOf(term).some(hasSuffix);
}

/** What it mentions, directly or through other declarations. */
function needsOf(subject: Declaration | Term): Needs {
  const found = known.get(subject);
  if (found) return found;
  const needs = new Set<Declaration | typeof ANYTHING>();
  known.set(subject, needs);
  for (const term of "nameSpan" in subject ? termsOfDeclaration(subject) : [subject]) {
    if (hasSuffix(term)) needs.add(ANYTHING);
    for (const name of dependenciesOf(term).names) {
      if (name.kind === "index" || needs.has(name)) continue;
      needs.add(name);
      for (const further of needsOf(name)) needs.add(further);
    }
  }
  return needs;
}

/** @param andItself also closes the declarations' own stores */
export function forgetDependents(
  instance: Instance,
  changed: readonly Declaration[],
  andItself: boolean = false,
): void {
  const isStale = (subject: Declaration | Term): boolean => {
    const needs = needsOf(subject);
    return (
      needs.has(ANYTHING) ||
      changed.some(
        (declaration) => needs.has(declaration) || (andItself && declaration === subject),
      )
    );
  };
  instance.forget(isStale, isStale);
}
