/** Terms as mathematics. Brackets are put back only where precedence needs them. */
import type {
  Condition,
  Declaration,
  Index,
  Indexing,
  Scalar,
  SetTerm,
  Term,
  TermOf,
} from "@psec/dsl";
import { escapeText, mathName, mathNumber } from "./text.js";
import { mark, nested, unbroken, widthOf, wrap } from "./wrap.js";

export const RELATIONS = { "<": "<", "<=": "\\le", "=": "=", ">=": "\\ge", ">": ">", "<>": "\\ne" };
const OPERATORS = {
  "+": "+",
  "-": "-",
  less: "\\mathbin{\\mathrm{less}}",
  div: "\\mathbin{\\mathrm{div}}",
  mod: "\\bmod",
  union: "\\cup",
  inter: "\\cap",
  diff: "\\setminus",
  symdiff: "\\mathbin{\\triangle}",
};
const AGGREGATES = { sum: "\\sum", prod: "\\prod", min: "\\min", max: "\\max" };
const FENCES: Readonly<Record<string, readonly [string, string]>> = {
  abs: ["\\lvert", "\\rvert"],
  ceil: ["\\lceil", "\\rceil"],
  floor: ["\\lfloor", "\\rfloor"],
};
const NAMED_FUNCTIONS = new Map([
  ["log", "\\ln"],
  ["log10", "\\log_{10}"],
  ...["sin", "cos", "tan"].map((name) => [`a${name}`, `\\arc${name}`] as const),
]);
/** Limits wider than this are stacked. */
const WIDEST_LIMITS = 14;

const SUM = 1;
const AGGREGATE = 2;
const PRODUCT = 3;
const ATOM = 4;

function tightness(term: Term): number {
  switch (term.kind) {
    case "or":
    case "forall":
    case "exists":
      return 0;
    case "addition":
    case "negation":
    case "set-algebra":
    case "concatenation":
    case "and":
      return SUM;
    case "aggregate":
    case "comparison":
    case "membership":
    case "subset":
      return AGGREGATE;
    case "multiplication":
    case "power":
    case "cross":
      return PRODUCT;
    default:
      return ATOM;
  }
}

function operand(term: Term, least: number): string {
  const text = formula(term);
  if (tightness(term) >= least) return nested(text);
  return /\\sum|\\prod|\\frac|cases/.test(text)
    ? `\\Bigl( ${nested(text)} \\Bigr)`
    : `(${nested(text)})`;
}

function list(terms: readonly Term[]): string {
  return terms.map((term) => nested(formula(term))).join(`, ${mark(3)}`);
}

function tuple(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : `(${unbroken(parts.join(","))})`;
}

const positions = new WeakMap<Index, number>();

/** Indices that the author left unnamed get primed letters, which no name in a model can clash with. */
function indexName(index: Index, given: number = 0): string {
  const { name } = index;
  if (name === undefined && !positions.has(index)) positions.set(index, given);
  const position = positions.get(index) ?? given;
  return name === undefined
    ? `${"ijklmn"[position % 6]}${"'".repeat(1 + Math.floor(position / 6))}`
    : mathName(name);
}

function subscripted({ name, kind }: Declaration, subscripts: readonly string[]): string {
  const symbol = mathName(name, kind === "set");
  return subscripts.length === 0 ? symbol : `${symbol}_{${unbroken(subscripts.join(","))}}`;
}

export function symbolOf(declaration: Declaration): string {
  return subscripted(declaration, declaration.domain.indices.map(indexName));
}

/** `i ∈ I` for each entry, then each part of the filter. */
function limitsOf({ entries, indices, filter }: Indexing): { entries: string[]; tests: string[] } {
  return {
    entries: entries.map(({ components, set }) => {
      const parts = components.map((part) =>
        part.kind === "match" ? formula(part.value) : indexName(part, indices.indexOf(part)),
      );
      return `${tuple(parts)} \\in ${nested(formula(set))}`;
    }),
    tests: (filter?.kind === "and" ? filter.operands : filter ? [filter] : []).map((test, _, all) =>
      operand(test, all.length > 1 ? SUM : 0),
    ),
  };
}

export function indexingText(indexing: Indexing): string {
  const { entries, tests } = limitsOf(indexing);
  if (entries.length === 0) return tests.join(",\\ ");
  const join = (parts: string[]): string => parts.join(`,\\ ${mark(2)}`);
  return tests.length === 0 ? join(entries) : `${join(entries)} : ${mark(1)}${join(tests)}`;
}

function aggregate({ operator, indexing, body }: TermOf<"aggregate">): string {
  const { entries, tests } = limitsOf(indexing);
  const inline = indexingText(indexing);
  const rows = [...entries, ...tests];
  const limits =
    widthOf(inline) > WIDEST_LIMITS && rows.length > 1
      ? `\\substack{${rows.join(" \\\\ ")}}`
      : inline;
  return `${AGGREGATES[operator]}_{${unbroken(limits)}} ${operand(body, AGGREGATE)}`;
}

function product({ operations }: TermOf<"multiplication">): string {
  let text = "";
  for (const [at, { operator, operand: factor }] of operations.entries()) {
    const isLast = at === operations.length - 1;
    const next = operand(
      factor,
      isLast && operator === "*" ? AGGREGATE : at > 0 && operator !== "*" ? ATOM : PRODUCT,
    );
    if (at === 0) text = next;
    else if (operator === "/") {
      const above = at === 1 ? formula(operations[0].operand) : text;
      text = `\\frac{${unbroken(above)}}{${unbroken(formula(factor))}}`;
    } else if (operator !== "*") text = `(${text} ${OPERATORS[operator]} ${next})`;
    else
      text +=
        /^\d+(?:\.\d+)?$/.test(text) && !/^\d|^\\frac/.test(next)
          ? ` \\, ${next}`
          : ` ${mark(3)}\\cdot ${next}`;
  }
  return text;
}

function call({ name, operands }: TermOf<"call">): string {
  if (name === "sqrt") return `\\sqrt{${unbroken(list(operands))}}`;
  if (Object.hasOwn(FENCES, name)) return `${FENCES[name][0]} ${list(operands)} ${FENCES[name][1]}`;
  const inner = list(operands);
  const title = NAMED_FUNCTIONS.get(name) ?? `\\operatorname{${name}}`;
  return /\\sum|\\prod|\\frac/.test(inner)
    ? `${title}\\Bigl( ${inner} \\Bigr)`
    : `${title}(${inner})`;
}

/** A value that is wider than this many letters goes on over further rows. */
const WIDEST_CASE = 36;

function cases(term: TermOf<"choice" | "set-choice">): string {
  const row = (value: Term, condition: string): string =>
    `${wrap(formula(value), WIDEST_CASE).join(" \\\\ \\quad {}")} & ${condition}`;
  const rows: string[] = [];
  let rest: Scalar | SetTerm = term;
  for (; rest.kind === "choice" || rest.kind === "set-choice"; rest = rest.whenFalse)
    rows.push(row(rest.whenTrue, `\\text{if } ${formula(rest.condition)}`));
  return unbroken(
    `\\begin{cases} ${[...rows, row(rest, "\\text{otherwise}")].join(" \\\\ ")} \\end{cases}`,
  );
}

function negated(inner: Condition): string {
  if (inner.kind === "membership")
    return `${tuple(inner.tuple.map(formula))} \\notin ${formula(inner.set)}`;
  return `\\lnot ${operand(inner, ATOM)}`;
}

function setOf({ indexing, tuple: parts }: TermOf<"setof">): string {
  const isOwnMember =
    !parts &&
    indexing.entries.length === 1 &&
    indexing.entries[0].components.length === indexing.indices.length;
  const member = isOwnMember
    ? ""
    : `${tuple(parts?.map(formula) ?? indexing.indices.map(indexName))} \\mid ${mark(0)}`;
  return `\\{ ${nested(member + indexingText(indexing))} \\}`;
}

function quantifier({ kind, indexing, body }: TermOf<"forall" | "exists">): string {
  const isTrue =
    body.kind === "nonzero" && body.operand.kind === "number" && body.operand.value !== 0;
  return `\\${kind}\\, ${nested(indexingText(indexing))}${isTrue ? "" : ` : ${operand(body, AGGREGATE)}`}`;
}

function piecewise({ breakpoints, slopes, operand: x, zero }: TermOf<"piecewise">): string {
  const lists = [breakpoints, slopes].map((items) =>
    items
      .map(({ indexing, value }) =>
        indexing.entries.length > 0
          ? `(${formula(value)})_{${unbroken(indexingText(indexing))}}`
          : formula(value),
      )
      .join(`, ${mark(3)}`),
  );
  const isFromZero = zero.kind === "number" && zero.value === 0;
  return `\\langle\\!\\langle ${nested(lists.join(`;\\ ${mark(2)}`))} \\rangle\\!\\rangle (${list(isFromZero ? [x] : [x, zero])})`;
}

function interval({ from, to, isInteger }: TermOf<"interval">): string {
  if (
    from.kind === "number" &&
    from.value === -Infinity &&
    to.kind === "number" &&
    to.value === Infinity
  )
    return `\\mathbb{${isInteger ? "Z" : "R"}}`;
  return unbroken(`${isInteger ? "\\mathbb{Z} \\cap " : "{}"}[${formula(from)}, ${formula(to)}]`);
}

function joined(terms: readonly Term[], operator: string, least: number): string {
  return terms.map((term) => operand(term, least)).join(` ${mark(2)}${operator} `);
}

export function formula(term: Term): string {
  switch (term.kind) {
    case "number":
      return mathNumber(term.value);
    case "string":
      return `\\text{\`${escapeText(term.value)}'}`;
    case "index":
      return indexName(term.index);
    case "parameter":
    case "variable":
    case "set":
      return subscripted(term.declaration, term.subscripts.map(formula));
    case "suffix":
      return `\\operatorname{${term.suffix}}(${subscripted(term.declaration, term.subscripts.map(formula))})`;
    case "negation":
      return `-${operand(term.operand, AGGREGATE)}`;
    case "addition":
    case "set-algebra":
      if (term.operations.length === 0) return "0";
      return term.operations
        .map(({ operator, operand: part }, at) =>
          at === 0 && operator !== "-"
            ? operand(part, part.kind === "negation" ? SUM : AGGREGATE)
            : `${mark(2)}${OPERATORS[operator]} ${operand(part, AGGREGATE)}`,
        )
        .join(" ");
    case "multiplication":
      return product(term);
    case "power":
      return `{${unbroken(operand(term.base, ATOM))}}^{${unbroken(formula(term.exponent))}}`;
    case "concatenation":
      return joined(term.operands, "\\mathbin{\\Vert}", AGGREGATE);
    case "call":
      return call(term);
    case "cardinality":
      return `\\lvert ${nested(formula(term.set))} \\rvert`;
    case "position":
      return `\\operatorname{${term.name}}(${list([...term.operands.slice(0, 1), term.set, ...term.operands.slice(1)])})`;
    case "piecewise":
      return piecewise(term);
    case "interval":
      return interval(term);
    case "choice":
    case "set-choice":
      return cases(term);
    case "aggregate":
      return aggregate(term);
    case "comparison":
      return `${formula(term.left)} ${mark(1)}${RELATIONS[term.operator]} ${formula(term.right)}`;
    case "nonzero":
      return `${formula(term.operand)} \\ne 0`;
    case "membership":
      return `${tuple(term.tuple.map(formula))} \\in ${formula(term.set)}`;
    case "subset":
      return `${formula(term.left)} \\subseteq ${formula(term.right)}`;
    case "not":
      return negated(term.operand);
    case "and":
    case "or":
      return joined(term.operands, `\\l${term.kind}`, AGGREGATE);
    case "forall":
    case "exists":
      return quantifier(term);
    case "literal":
      return term.tuples.length === 0
        ? "\\emptyset"
        : `\\{${term.tuples.map((parts) => tuple(parts.map(formula))).join(`, ${mark(3)}`)}\\}`;
    case "range": {
      const second = term.step ? `${formula(term.from)} + ${operand(term.step, AGGREGATE)}, ` : "";
      return unbroken(`\\{${formula(term.from)}, ${second}\\dots, ${formula(term.to)}\\}`);
    }
    case "setof":
      return setOf(term);
    case "cross":
      return joined(term.operands, "\\times", PRODUCT);
  }
}
