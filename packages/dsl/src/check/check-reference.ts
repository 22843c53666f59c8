import { counted } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Declaration, Scalar, SolvedDeclaration, Suffix, Term } from "../model/model.js";
import type { Reference } from "../syntax/tree.js";
import { checkConstant } from "./check-expression.js";
import { invalid, reject } from "./expect-type.js";
import type { Scope } from "./scope.js";

const SUFFIXES: readonly Suffix[] = ["val", "dual", "lb", "ub", "status"];

function checkSolved(
  scope: Scope,
  node: Reference,
  declaration: SolvedDeclaration,
  subscripts: Scalar[],
): Scalar {
  const { span } = node;
  if (declaration.kind === "var" && !scope.solved && !node.suffix) {
    if (scope.isStarting && !declaration.formula)
      return { kind: "suffix", type: "number", declaration, subscripts, suffix: "val", span };
    return { kind: "variable", type: "formula", declaration, subscripts, span };
  }
  const written = node.suffix?.text ?? "val";
  const suffix = SUFFIXES.find((known) => known === written);
  if (suffix === undefined) {
    return reject(scope, "unknown-name", `.${written} is not a suffix`, node.suffix?.span ?? span, {
      hint: didYouMean(written, SUFFIXES) ?? "the suffixes are .val, .dual, .lb, .ub and .status",
    });
  }
  if (!scope.solved && suffix !== "lb" && suffix !== "ub") {
    return reject(scope, "before-solve", `${declaration.name} has no value above solve;`, span, {
      hint: "use it below a solve; statement",
    });
  }
  return { kind: "suffix", type: "number", declaration, subscripts, suffix, span };
}

function hasArity(scope: Scope, node: Reference, { name, domain, nameSpan }: Declaration): boolean {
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
    const { dimension } = target;
    return { kind: "set", type: "set", dimension, declaration: target, subscripts, span };
  }
  if (target.kind === "param") {
    const type = target.values === "symbolic" ? "symbol" : "number";
    return { kind: "parameter", type, declaration: target, subscripts, span };
  }
  return checkSolved(scope, node, target, subscripts);
}
