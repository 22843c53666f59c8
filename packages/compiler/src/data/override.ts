import { counted, didYouMean, fail, type ParameterDeclaration, type Span } from "@psec/dsl";
import { parseNumber } from "@psec/problem";
import { emptyParameterBlock, PlacedMembers, type Data } from "./data.js";

const SUBSCRIPT = /\s*('(?:[^']|'')*'|"(?:[^"]|"")*"|[^,\]]*?)\s*(,|\]\s*$)/y;

function parameterNamed(
  { model: { declarations } }: Data,
  name: string,
  span: Span,
): ParameterDeclaration {
  const declaration = declarations.get(name);
  if (declaration?.kind === "param") return declaration;
  const names = [...declarations.values()].flatMap((each) =>
    each.kind === "param" ? each.name : [],
  );
  return fail("unknown-name", `the model has no param ${name}`, span, {
    hint: didYouMean(name, names) ?? `its params are: ${names.join(", ") || "none"}`,
  });
}

function subscriptsOf({ members }: Data, target: string, span: Span): PlacedMembers {
  const key = new PlacedMembers();
  SUBSCRIPT.lastIndex = target.indexOf("[") + 1;
  for (let isOpen = SUBSCRIPT.lastIndex > 0; isOpen;) {
    const start = SUBSCRIPT.lastIndex;
    const [, text, end] =
      SUBSCRIPT.exec(target) ?? fail("syntax", "write subscripts as in price[premium,2]", span);
    const quote = /^(['"]).*\1$/s.exec(text)?.[1];
    key.push(members.of(quote ? text.slice(1, -1).replaceAll(quote + quote, quote) : text), start);
    isOpen = end === ",";
  }
  return key;
}

/**
 * Replaces one value of a param, as `--set name=value` and `--set 'name[a,b]=value'` do.
 * @param flag what messages call its source
 */
export function override(
  data: Data,
  target: string,
  value: string | number,
  flag: string = "--set",
): void {
  const source = { name: flag, text: `${target}=${value}` };
  const span = { source, start: 0, end: target.length };
  const declaration = parameterNamed(data, target.split("[")[0].trim(), span);
  const key = subscriptsOf(data, target, span);
  const { name, domain } = declaration;
  if (key.ids.length !== domain.indices.length) {
    const hint =
      domain.indices.length > 0
        ? `name one of its values, as in '${name}[${domain.indices.map(() => "…").join()}]=${value}'`
        : undefined;
    fail(
      "arity",
      `${name} takes ${counted(domain.indices.length, "subscript")}, but has ${key.ids.length}`,
      span,
      { hint },
    );
  }
  const number = parseNumber(String(value));
  const block = emptyParameterBlock(span, true);
  data.addValue(
    declaration,
    block,
    key,
    Number.isNaN(number) ? String(value) : number,
    target.length + 1,
  );
  if (!data.overrides.get(declaration)?.push(block)) data.overrides.set(declaration, [block]);
}
