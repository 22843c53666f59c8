import { warning } from "../diagnostics/diagnostic.js";
import type { Component, Index, Indexing, IndexingEntry, SetTerm, Term } from "../model/model.js";
import { joinSpans, type Span } from "../diagnostics/source.js";
import type { Braces, Expression, Name, Relation } from "../syntax/tree.js";
import {
  checkCondition,
  checkConstant,
  checkExpression,
  checkLiteralSet,
  tupleItems,
} from "./check-expression.js";
import { expectSet } from "./expect-type.js";
import type { Scope } from "./scope.js";

const MOST_INDICES = 64;

export function isBindingEntry(item: Expression): item is Relation {
  return item.kind === "relation" && item.operator === "in";
}

/** The name that an expression consists of, if that is all it is. */
export function plainName(item: Expression): Name | undefined {
  const isPlain = item.kind === "reference" && item.subscripts.length === 0 && !item.suffix;
  return isPlain ? item.name : undefined;
}

/** In a tuple, a name that is not yet known is a new index; anything else selects a slice. */
function checkComponents(scope: Scope, pattern: Expression): Component[] {
  const items = tupleItems(pattern);
  const fresh = new Set<string>();
  const components = items.map((item): Component => {
    const name = plainName(item)?.text;
    const known = name === undefined ? undefined : scope.find(name);
    if (name !== undefined && known !== undefined && items.length === 1) {
      const hint = "give the new index another name";
      if (known.kind === "index") {
        const related = [{ span: known.span, message: "hidden" }];
        const message = `the index ${name} hides an outer index of the same name`;
        scope.diagnostics.push(warning("shadowed-index", message, item.span, { related, hint }));
      } else {
        const related = [{ span: known.nameSpan, message: "introduced here" }];
        scope.report(
          "duplicate-name",
          `${name} is already the name of a ${known.kind} here`,
          item.span,
          { related, hint },
        );
      }
    } else if (name === undefined || known !== undefined) {
      return { kind: "match", value: checkConstant(scope, item, "a slice") };
    } else if (fresh.has(name)) {
      scope.report("duplicate-name", `the index ${name} stands twice in this tuple`, item.span, {
        hint: "use two names, and compare them after a colon",
      });
    }
    fresh.add(name);
    return { kind: "index", name, span: item.span };
  });
  if (fresh.size === 0) {
    scope.report("no-index", "this entry introduces no new index", pattern.span, {
      hint: "to test membership, write it after the colon",
    });
  }
  return components;
}

/** `(i,j) in A cross B` becomes `i in A, j in B`, so that the product is never built. */
function splitCross(components: readonly Component[], set: SetTerm): IndexingEntry[] {
  if (set.kind !== "cross") return [{ components, set }];
  let taken = 0;
  return set.operands.flatMap((operand) =>
    splitCross(components.slice(taken, (taken += operand.dimension)), operand),
  );
}

/** Checks an item of braces, unless it is a tuple or binds an index. */
export function checkUnlessPattern(scope: Scope, item: Expression): Term | undefined {
  return isBindingEntry(item) || tupleItems(item).length > 1
    ? undefined
    : checkExpression(scope, item);
}

function checkBindingEntry(scope: Scope, item: Relation): IndexingEntry[] {
  const components = checkComponents(scope, item.left);
  return splitCross(
    components,
    expectSet(scope, checkExpression(scope, item.right), components.length),
  );
}

function unnamedEntry(set: SetTerm): IndexingEntry[] {
  const unnamed = (): Index => ({ kind: "index", span: set.span });
  return splitCross(Array.from({ length: set.dimension }, unnamed), set);
}

/**
 * Checks an indexing expression and leaves its indices bound in the scope.
 * @param first its first item, if that is checked already
 */
export function checkIndexing(scope: Scope, node: Braces, first?: Term): Indexing {
  if (node.items.length === 0 && !node.filter) {
    scope.report("syntax", "an indexing expression needs at least one set", node.span);
  }
  const entries: IndexingEntry[] = [];
  const indices: Index[] = [];
  for (const [at, item] of node.items.entries()) {
    const term = (at === 0 && first) || checkUnlessPattern(scope, item);
    const rest = node.items.slice(at);
    // From an item that is no set, the rest are the members of one: {I, 1, 2} is I cross {1, 2}.
    const isLiteral =
      term?.type !== "set" && !rest.some(isBindingEntry) && !(term && scope.invalidTerms.has(term));
    let added: IndexingEntry[];
    if (isBindingEntry(item)) added = checkBindingEntry(scope, item);
    else if (isLiteral)
      added = unnamedEntry(
        checkLiteralSet(scope, rest, joinSpans(item.span, rest[rest.length - 1].span), term),
      );
    else added = unnamedEntry(expectSet(scope, term ?? checkExpression(scope, item)));
    for (const entry of added) {
      entries.push(entry);
      for (const component of entry.components) {
        if (component.kind !== "index") continue;
        if (entry.components.length === 1) component.set = entry.set;
        scope.bind(component);
        indices.push(component);
      }
    }
    if (indices.length > MOST_INDICES) {
      scope.report(
        "arity",
        `an indexing expression has at most ${MOST_INDICES} indices`,
        item.span,
      );
      break;
    }
    if (isLiteral) break;
  }
  const filter = node.filter && checkCondition(scope, node.filter);
  return { entries, indices, filter, span: node.span };
}

/** The domain of a statement; one that is not indexed runs once. */
export function checkDomain(scope: Scope, node: Braces | undefined, span: Span): Indexing {
  return node ? checkIndexing(scope, node) : { entries: [], indices: [], span };
}
