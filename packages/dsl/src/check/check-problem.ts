/** The statements that choose what a script solves. */
import type * as Model from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { unsupported } from "../syntax/unsupported.js";
import { checkLet } from "./check-command.js";
import { checkConstant } from "./check-expression.js";
import { checkDomain } from "./check-indexing.js";
import { checkProblemReference, hasArity } from "./check-reference.js";
import { builtInParameter, type Scope } from "./scope.js";

type Kind = Model.SolvedDeclaration["kind"];

const TAKES: Readonly<
  Record<Tree.SelectionStatement["word"] | "problem", readonly [string, ...Kind[]]>
> = {
  fix: ["variables", "var"],
  unfix: ["variables", "var"],
  drop: ["constraints and objectives", "constraint", "objective"],
  restore: ["constraints and objectives", "constraint", "objective"],
  objective: ["an objective", "objective"],
  problem: ["variables, constraints and objectives", "var", "constraint", "objective"],
};

/** Leaves its indices bound. */
function checkPart(scope: Scope, word: keyof typeof TAKES, item: Tree.Repeated): Model.Part[] {
  const { value: node } = item;
  const { span } = node;
  const [noun, ...kinds] = TAKES[word];
  const indexing = checkDomain(scope, item.indexing, span);
  const isName = node.kind === "reference" && !node.suffix;
  const target = isName ? scope.resolve(node.name) : undefined;
  if (isName && !target) return [];
  const declaration =
    target?.kind === "var" || target?.kind === "constraint" || target?.kind === "objective"
      ? target
      : undefined;
  const isDefined =
    declaration?.kind === "var" && declaration.formula !== undefined && word !== "problem";
  if (!isName || !declaration || !kinds.includes(declaration.kind) || isDefined) {
    scope.report(
      "type",
      `${word} takes ${noun}${isDefined ? " that no formula defines" : ""}`,
      span,
    );
    return [];
  }
  if (node.subscripts.length === 0) return [{ indexing, value: { declaration, span } }];
  const subscripts = node.subscripts.map((each) => checkConstant(scope, each, "a subscript"));
  return hasArity(scope, node, declaration)
    ? [{ indexing, value: { declaration, subscripts, span } }]
    : [];
}

export function checkSelection(
  scope: Scope,
  { word, items, value, span }: Tree.SelectionStatement,
  domain: Model.Indexing,
): Model.Command[] {
  const assignments: Model.Command[] = [];
  if (value && (items.length > 1 || (word !== "fix" && word !== "unfix")))
    scope.report("syntax", "only fix and unfix of one variable take a value", value.span);
  const parts = items.flatMap((item) =>
    scope.nested(() => {
      const found = checkPart(scope, word, item);
      if (value && found.length > 0 && item.value.kind === "reference")
        assignments.push(
          ...checkLet(scope, { target: item.value, value, span }, found[0].indexing),
        );
      return found;
    }),
  );
  return [{ kind: "select", word, parts, domain, span }, ...assignments];
}

/** Gives nothing for `Initial`, the problem that a script starts in. */
export function checkProblemSwitch(
  scope: Scope,
  node: Tree.Reference,
): Model.ProblemReference | undefined {
  return node.name.text === "Initial" && !scope.problems.has("Initial")
    ? undefined
    : checkProblemReference(scope, node);
}

export function checkProblem(
  scope: Scope,
  node: Tree.ProblemStatement,
  once: Model.Indexing,
): Model.Command[] {
  const { problem: reference, span } = node;
  const { text: name, span: nameSpan } = reference.name;
  const isKnown = scope.problems.has(name) || name === "Initial" || reference.subscripts.length > 0;
  if (isKnown && !node.items && !node.domain)
    return [{ kind: "problem", problem: checkProblemSwitch(scope, reference), domain: once, span }];
  const domain = checkDomain(scope, node.domain, nameSpan);
  const parts = (node.items ?? []).flatMap((item) =>
    scope.nested(() => checkPart(scope, "problem", item)),
  );
  const result = builtInParameter(`${name}.result`, "?", nameSpan, domain);
  const declaration: Model.ProblemDeclaration = {
    kind: "problem",
    name,
    nameSpan,
    span,
    domain,
    parts,
    result,
  };
  scope.declare(declaration);
  return [{ kind: "declare", declaration, domain: once, span }];
}

export function checkReset(
  scope: Scope,
  { kind, isOfData, names, span }: Tree.ResetStatement,
  domain: Model.Indexing,
): Model.Command[] {
  if (!isOfData) {
    const isIdle =
      names.length === 0 ? scope.declarations.size === 0 : names[0].text.startsWith("option");
    if (!isIdle || kind === "update")
      scope.diagnostics.push(
        unsupported(
          `${kind} of a model`,
          span,
          "give each model a script of its own, or declare problems",
        ),
      );
    return [];
  }
  const named = names
    .flatMap((name) => scope.resolve(name) ?? [])
    .filter((target) => target.kind !== "index");
  return [
    {
      kind,
      declarations: names.length > 0 ? named : [...scope.declarations.values()],
      domain,
      span,
    },
  ];
}
