/** A JSON Schema (draft 7, which editors know) of the JSON data that a model reads. */
import {
  spanText,
  type DataDeclaration,
  type LoadedModel,
  type ParameterDeclaration,
  type Scalar,
} from "@psec/dsl";
import { documentationIn } from "../describe.js";

type Schema = Record<string, unknown>;

const MEMBER: Schema = { type: ["string", "number"] };
const NULL: Schema = { type: "null" };
const KEYWORDS = {
  ">=": "minimum",
  ">": "exclusiveMinimum",
  "<=": "maximum",
  "<": "exclusiveMaximum",
};

export function takesData(loaded: LoadedModel): DataDeclaration[] {
  return [...loaded.model.declarations.values()].flatMap((item) =>
    (item.kind === "set" || item.kind === "param") && item.definition?.role !== ":=" ? item : [],
  );
}

export function literalOf(term: Scalar): number | undefined {
  if (term.kind === "number") return term.value;
  const operand = term.kind === "negation" ? literalOf(term.operand) : undefined;
  return operand === undefined ? undefined : 0 - operand;
}

function tuple(items: Schema[]): Schema {
  return { type: "array", items, minItems: items.length, maxItems: items.length };
}

/** Only comparisons with a plain number can be checked without the rest of the data. */
function limitsOf({ restrictions }: ParameterDeclaration): Record<string, number> {
  const limits: Record<string, number> = {};
  for (const { condition } of restrictions) {
    if (
      condition.kind !== "comparison" ||
      condition.operator === "=" ||
      condition.operator === "<>"
    )
      continue;
    const limit = literalOf(condition.right);
    if (limit !== undefined && Number.isFinite(limit)) limits[KEYWORDS[condition.operator]] = limit;
  }
  return limits;
}

function valueSchemas(declaration: ParameterDeclaration): Schema[] {
  const { values } = declaration;
  if (values === "symbolic") return [MEMBER, NULL];
  if (values === "binary") return [{ enum: [0, 1, true, false] }, NULL];
  const limits = limitsOf(declaration);
  const isLimited = (side: RegExp): boolean =>
    Object.keys(limits).some((keyword) => side.test(keyword));
  const infinities = [
    ...(isLimited(/maximum/i) ? [] : ["Infinity"]),
    ...(isLimited(/minimum/i) ? [] : ["-Infinity"]),
  ];
  return [
    { type: values, ...limits },
    ...(infinities.length > 0 ? [{ enum: infinities }] : []),
    NULL,
  ];
}

function members(count: number): Schema[] {
  return new Array<Schema>(count).fill(MEMBER);
}

/** @param depth how many subscripts are still to come */
function entrySchema(declaration: DataDeclaration, depth: number): Schema {
  if (depth === 0 && declaration.kind === "param") return { anyOf: valueSchemas(declaration) };
  if (depth === 0 && declaration.kind === "set") {
    const whole = tuple(members(declaration.dimension));
    const items = declaration.dimension === 1 ? { anyOf: [MEMBER, whole] } : whole;
    return { type: ["array", "null"], items, uniqueItems: true };
  }
  const nested = {
    type: ["object", "null"],
    additionalProperties: entrySchema(declaration, depth - 1),
  };
  if (declaration.kind === "set") return nested;
  return {
    ...nested,
    type: ["object", "array", "null"],
    items: tuple([...members(depth), entrySchema(declaration, 0)]),
  };
}

/** Nothing is required and other keys are allowed, as data may be split over files and serve several models. */
export function dataSchema(loaded: LoadedModel, title: string): Schema {
  const properties = takesData(loaded).map((declaration) => {
    const description = [documentationIn(loaded, declaration), spanText(declaration.span)]
      .filter(Boolean)
      .join("\n\n");
    return [
      declaration.name,
      { description, ...entrySchema(declaration, declaration.domain.indices.length) },
    ];
  });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title,
    type: "object",
    properties: Object.fromEntries(properties),
  };
}
