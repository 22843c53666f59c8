import { counted } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type {
  Declaration,
  ProblemDeclaration,
  ProblemReference,
  Scalar,
  SetTerm,
  SolvedDeclaration,
  Term,
} from "../model/model.js";
import type { Span } from "../diagnostics/source.js";
import { LIMIT_SUFFIXES, SCRIPT_SUFFIXES, SUFFIXES } from "../model/suffixes.js";
import type { Expression, Name, Reference } from "../syntax/tree.js";
import { unsupported } from "../syntax/unsupported.js";
import { checkConstant } from "./check-expression.js";
import { invalid, numberTerm, reject } from "./expect-type.js";
import type { Scope } from "./scope.js";

const AMPL_SUFFIX =
  /^(?:[as]status|[lu]b[012s]|[lu]dual|d?init0?|defeqn|defvar|iis|up|down|current|result\w*|message|exitcode|s?no|stage)$/;

function isEndless(set: SetTerm): boolean {
  return (
    set.kind === "interval" ||
    (set.kind === "set-algebra" && set.operations.some(({ operand }) => isEndless(operand)))
  );
}

/** The suffix, if it is one that may be read here. */
export function checkSuffix(
  scope: Scope,
  declaration: SolvedDeclaration,
  written: Name | undefined,
  span: Span,
): string | undefined {
  const isDual = scope.isScript && declaration.kind === "constraint";
  const suffix = written?.text ?? (isDual ? "dual" : "val");
  const known = [...SUFFIXES, ...SCRIPT_SUFFIXES, ...scope.declaredSuffixes];
  if (!known.includes(suffix)) {
    const hint =
      didYouMean(suffix, known) ??
      `the suffixes are ${SUFFIXES.map((name) => `.${name}`).join(", ")}`;
    if (AMPL_SUFFIX.test(suffix))
      scope.diagnostics.push(unsupported(`suffix .${suffix}`, written?.span ?? span));
    else
      scope.report("unknown-name", `.${suffix} is not a suffix`, written?.span ?? span, { hint });
    return undefined;
  }
  if (!SUFFIXES.includes(suffix)) scope.expectScript();
  scope.usedSuffixes.add(suffix);
  if (scope.solved || LIMIT_SUFFIXES.includes(suffix) || (scope.isScript && written)) return suffix;
  // A starting value or a constraint's first value is what AMPL gives here.
  if (scope.isStarting) scope.expectScript();
  scope.report(
    "before-solve",
    `${declaration.name} has no value ${scope.isScript ? "in a formula" : "above solve;"}`,
    span,
    {
      hint: scope.isScript
        ? `write ${declaration.name}.val for its latest value`
        : "use it below a solve; statement",
    },
  );
  return undefined;
}

function checkSolved(
  scope: Scope,
  node: Reference,
  declaration: SolvedDeclaration,
  subscripts: Scalar[],
): Scalar {
  const { span } = node;
  if (declaration.kind === "var" && !scope.solved && !node.suffix) {
    if (!scope.isStarting)
      return { kind: "variable", type: "formula", declaration, subscripts, span };
    if (!declaration.formula)
      return { kind: "suffix", type: "number", declaration, subscripts, suffix: "val", span };
  }
  const suffix = checkSuffix(scope, declaration, node.suffix, span);
  return suffix
    ? { kind: "suffix", type: "number", declaration, subscripts, suffix, span }
    : invalid(scope, span);
}

/** The words that mean something only where the model does not declare them. */
function checkFreeWord(scope: Scope, node: Reference): Term | undefined {
  const { name, subscripts, suffix, span } = node;
  const { columnSum } = scope;
  const problem = scope.problems.get(name.text);
  if (problem && suffix?.text === "result") {
    const reference = checkProblemReference(scope, node);
    return reference
      ? { ...reference, kind: "parameter", type: "symbol", declaration: problem.result }
      : invalid(scope, span);
  }
  if (suffix) return undefined;
  if (subscripts.length === 2 && ["interval", "integer"].includes(name.text))
    return checkInterval(scope, subscripts, name.text === "integer", span);
  if (subscripts.length > 0) return undefined;
  if (name.text === "Reals" || name.text === "Integers") {
    const [from, to] = [-Infinity, Infinity].map((end) => numberTerm(end, span));
    return {
      kind: "interval",
      type: "set",
      dimension: 1,
      from,
      to,
      isInteger: name.text === "Integers",
      span,
    };
  }
  if (!columnSum?.words.includes(name.text)) return undefined;
  if (columnSum.word)
    return reject(scope, "syntax", `a row takes ${columnSum.words.join(" or ")} only once`, span);
  columnSum.word = name.text;
  return columnSum.term;
}

export function checkInterval(
  scope: Scope,
  ends: readonly Expression[],
  isInteger: boolean,
  span: Span,
): Term {
  if (ends.length !== 2) return reject(scope, "arity", "an interval has two ends", span);
  const [from, to] = ends.map((end) => checkConstant(scope, end, "an interval"));
  return { kind: "interval", type: "set", dimension: 1, from, to, isInteger, span };
}

export function checkProblemReference(scope: Scope, node: Reference): ProblemReference | undefined {
  const { name, span } = node;
  const declaration = scope.problems.get(name.text);
  if (declaration === undefined) {
    const hint = didYouMean(name.text, scope.problems.keys());
    if (!scope.brokenNames.has(name.text))
      scope.report("unknown-name", `there is no problem ${name.text}`, name.span, { hint });
    return undefined;
  }
  scope.occurrences.push({ span: name.span, target: declaration });
  const subscripts = node.subscripts.map((item) => checkConstant(scope, item, "a subscript"));
  return hasArity(scope, node, declaration) ? { declaration, subscripts, span } : undefined;
}

export function hasArity(
  scope: Scope,
  node: Reference,
  { name, domain, nameSpan }: Declaration | ProblemDeclaration,
): boolean {
  const needed = domain.indices.length;
  if (node.subscripts.length === needed) return true;
  const takes = needed === 0 ? "no subscripts" : counted(needed, "subscript");
  scope.report("arity", `${name} takes ${takes}, but has ${node.subscripts.length}`, node.span, {
    related: [{ span: needed === 0 ? nameSpan : domain.span, message: "declared here" }],
  });
  return false;
}

export function checkReference(scope: Scope, node: Reference): Term {
  const { span } = node;
  const word = scope.isFree(node.name.text) ? checkFreeWord(scope, node) : undefined;
  if (word) return word;
  const target = scope.resolve(node.name);
  const subscripts = node.subscripts.map((item) => checkConstant(scope, item, "a subscript"));
  if (target === undefined) return invalid(scope, span);
  if (
    node.suffix &&
    (target.kind === "index" || target.kind === "set" || target.kind === "param")
  ) {
    const message = "only variables, constraints and objectives have suffixes";
    return reject(scope, "type", message, node.suffix.span);
  }
  if (target.kind === "index") {
    if (subscripts.length === 0) return { kind: "index", type: "symbol", index: target, span };
    return reject(scope, "arity", `the index ${node.name.text} takes no subscripts`, span);
  }
  if (!hasArity(scope, node, target)) return invalid(scope, span);
  if (target.kind === "set") {
    const { dimension, definition } = target;
    // It has no list of members, and so stands for its definition.
    if (subscripts.length === 0 && definition?.role === ":=" && isEndless(definition.value))
      return { ...definition.value, span };
    return { kind: "set", type: "set", dimension, declaration: target, subscripts, span };
  }
  if (target.kind === "param") {
    const type = target.values === "symbolic" ? "symbol" : "number";
    return { kind: "parameter", type, declaration: target, subscripts, span };
  }
  return checkSolved(scope, node, target, subscripts);
}
