/** The parts of AMPL that psec lacks. Each is refused by its name. */
import type { IToken } from "chevrotain";
import { error, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Source, Span } from "../diagnostics/source.js";

type Hints = ReadonlyMap<string, string | undefined>;

function hinted(groups: Record<string, string | undefined>): Hints {
  return new Map(
    Object.entries(groups).flatMap(([words, hint]) =>
      words.split(" ").map((word) => [word, hint] as const),
    ),
  );
}

const STATEMENTS = hinted({
  "shell cd remove": "a script never runs commands or changes files outside its own output",
  read: "give the values as data, or with --set",
  "write solution": "psec compile writes the problem for another solver",
  "function load unload call": "imported functions are compiled code; write the formula out",
  "model data commands": "name the file itself, and not an expression",
  "delete purge redeclare": "drop a constraint, or declare problems, instead",
  "environ csvdisplay _display solexpand xref": undefined,
});

const OPERATORS = hinted({
  "count numberof atmost atleast exactly":
    "tie a binary to each condition with <==>, and add them up",
  "INOUT suffix environ": undefined,
});

const FUNCTIONS = hinted({
  ["acosh asinh atanh alias arity char ichar ctime gsub sub match num num0 sprintf time precision indexarity " +
  "Beta Cauchy Exponential Gamma Poisson"]: undefined,
});

const BUILT_IN = /^(?:_\w+|solve_\w+|shell_exitcode|Initial|Current|ASCII|EBCDIC|Display)$/;

export function unsupported(what: string, span: Span, hint?: string): Diagnostic {
  return error("unsupported", `psec does not support AMPL's ${what}`, span, { hint });
}

/** For a name that the model does not declare. */
export function unsupportedName(
  name: string,
  span: Span,
  isCalled: boolean,
): Diagnostic | undefined {
  if (OPERATORS.has(name)) return unsupported(name, span, OPERATORS.get(name));
  if (isCalled) return FUNCTIONS.has(name) ? unsupported(`function ${name}`, span) : undefined;
  return BUILT_IN.test(name) ? unsupported(`built-in name ${name}`, span) : undefined;
}

/** For a statement that went wrong at the token `fault`. */
export function unsupportedForm(
  source: Source,
  tokens: readonly IToken[],
  fault: number,
): Diagnostic | undefined {
  const spanOf = ({ startOffset: start, image }: IToken): Span => ({
    source,
    start,
    end: start + image.length,
  });
  const [found, previous] = [tokens.at(fault), fault > 0 ? tokens[fault - 1] : undefined];
  const start =
    tokens.findLastIndex(({ image }, at) => at < fault && /^(?:[;{}]|then|else)$/.test(image)) + 1;
  for (const first of fault - start <= 2 ? [tokens[0], tokens[start]] : [tokens[0]]) {
    const isStatement =
      first &&
      STATEMENTS.has(first.image) &&
      !tokens.slice(0, fault).some(({ image }) => image === ":" && first === tokens[0]);
    if (isStatement)
      return unsupported(`${first.image} statement`, spanOf(first), STATEMENTS.get(first.image));
  }
  if (
    found?.image === ":=" &&
    /^s(?:\.t\.|ubj)/.test(tokens[0].image) &&
    !tokens.slice(0, fault).some(({ image }) => image === ":")
  )
    return unsupported("starting values for duals", spanOf(found), "leave the value out");
  if (
    previous?.image === "}" &&
    found &&
    /^(?:printf?|display)$/.test(tokens[0].image) &&
    /^[\w(]/.test(found.image)
  )
    return unsupported("iterated arguments", spanOf(found), "print them in a for loop");
  const word = [previous, found].find((token) => token && OPERATORS.has(token.image));
  return word && unsupported(word.image, spanOf(word), OPERATORS.get(word.image));
}
