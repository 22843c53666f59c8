/** `display`, `printf` and `print`. */
import { spanText } from "../diagnostics/source.js";
import type * as Model from "../model/model.js";
import type * as Tree from "../syntax/tree.js";
import { checkConstant, checkExpression, tupleItems } from "./check-expression.js";
import { checkDomain, plainName } from "./check-indexing.js";
import { checkSuffix } from "./check-reference.js";
import { expectConstant, indexTerms, invalid, isScalar } from "./expect-type.js";
import type { Scope } from "./scope.js";

export const SOLVE_HINT = "variables have values only below solve;";

function checkDisplayItem(scope: Scope, node: Tree.Expression): Model.DisplayItem {
  const name = plainName(node);
  const whole = name && scope.declarations.get(name.text);
  if (whole && (scope.solved || whole.kind === "set" || whole.kind === "param")) {
    scope.resolve(name);
    return whole;
  }
  const term = checkExpression(scope, node);
  return isScalar(term) ? expectConstant(scope, term, "display", SOLVE_HINT) : term;
}

/** As in AMPL, a name such as `out.txt` needs no quotes. */
function checkRedirection(scope: Scope, { append, path }: Tree.Redirection): Model.Redirection {
  const { span } = path;
  if (path.kind !== "reference" || path.subscripts.length > 0 || !scope.isFree(path.name.text))
    return { append, path: checkConstant(scope, path, "a file name") };
  scope.expectScript();
  return { append, path: { kind: "string", type: "symbol", value: spanText(span), span } };
}

export function checkPrintf(scope: Scope, node: Tree.PrintfStatement): Model.Command {
  const redirection = node.redirection && checkRedirection(scope, node.redirection);
  const domain = checkDomain(scope, node.domain, node.span);
  const format =
    node.kind === "printf" ? checkConstant(scope, node.items[0], "printf", SOLVE_HINT) : undefined;
  const values = node.items.slice(format ? 1 : 0).map((item) => {
    const term = checkExpression(scope, item);
    return term.type === "logical" ? term : expectConstant(scope, term, node.kind, SOLVE_HINT);
  });
  const { span } = node;
  const command: Model.Command = { kind: "printf", domain, format, values, redirection, span };
  if (format || !node.hasColon) return command;
  // `print{i in I}: a[i]` gives a line for each member, and without the colon one line.
  return {
    kind: "for",
    domain,
    body: [{ ...command, domain: checkDomain(scope, undefined, span) }],
    span,
  };
}

/** The indexed declaration that an item names without subscripts. */
function wholeOf(scope: Scope, item: Tree.Expression): Model.Declaration | undefined {
  const target =
    item.kind === "reference" && item.subscripts.length === 0
      ? scope.find(item.name.text)
      : undefined;
  return target && target.kind !== "index" && target.domain.indices.length > 0 ? target : undefined;
}

function checkColumn(
  scope: Scope,
  item: Tree.Expression,
  outer: Model.Indexing,
): Model.DisplayColumn {
  const { span } = item;
  const declaration = wholeOf(scope, item);
  const titled = (value: Model.Term, indexing: Model.Indexing): Model.DisplayColumn => {
    const isDual =
      value.kind === "suffix" &&
      value.suffix === "dual" &&
      item.kind === "reference" &&
      !item.suffix;
    return {
      title: spanText(span).replace(/\s+/g, " ") + (isDual ? ".dual" : ""),
      value,
      indexing,
    };
  };
  if (
    item.kind !== "reference" ||
    !declaration ||
    (item.suffix && ["set", "param"].includes(declaration.kind))
  )
    return titled(checkExpression(scope, item), outer);
  scope.resolve(item.name);
  const { domain } = declaration;
  const subscripts = indexTerms(domain, span);
  if (declaration.kind === "set")
    return titled(
      { kind: "set", type: "set", dimension: declaration.dimension, declaration, subscripts, span },
      domain,
    );
  if (declaration.kind === "param")
    return titled(
      {
        kind: "parameter",
        type: declaration.values === "symbolic" ? "symbol" : "number",
        declaration,
        subscripts,
        span,
      },
      domain,
    );
  const suffix = checkSuffix(scope, declaration, item.suffix, span);
  return titled(
    suffix
      ? { kind: "suffix", type: "number", declaration, subscripts, suffix, span }
      : invalid(scope, span),
    domain,
  );
}

/** `display x > out.txt` parses as a comparison. */
function withoutRedirection(
  scope: Scope,
  { items, redirection }: Tree.DisplayStatement,
): Pick<Tree.DisplayStatement, "items" | "redirection"> {
  const last = items[items.length - 1];
  if (last.kind !== "relation" || last.operator !== ">") return { items, redirection };
  const { left, right } = last;
  const isFile =
    right.kind === "reference"
      ? right.suffix && scope.isFree(right.name.text)
      : right.kind === "string" && (scope.isScript || wholeOf(scope, left));
  return isFile
    ? { items: items.with(-1, left), redirection: { append: false, path: right } }
    : { items, redirection };
}

export function checkDisplay(scope: Scope, node: Tree.DisplayStatement): Model.Command {
  const { span } = node;
  const { items, redirection } = withoutRedirection(scope, node);
  const isAmplForm = (item: Tree.Expression): boolean =>
    tupleItems(item).length > 1 ||
    (item.kind === "reference" && item.suffix !== undefined && wholeOf(scope, item) !== undefined);
  if (redirection || items.some(isAmplForm)) scope.expectScript();
  const file = redirection && checkRedirection(scope, redirection);
  const domain = checkDomain(scope, node.domain, span);
  if (!scope.isScript)
    return {
      kind: "display",
      domain,
      items: items.map((item) => checkDisplayItem(scope, item)),
      span,
    };
  const columns = items.flatMap(tupleItems).map((item) => checkColumn(scope, item, domain));
  return { kind: "tabulate", domain, columns, redirection: file, span };
}
