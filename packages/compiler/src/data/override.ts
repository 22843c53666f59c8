import { didYouMean, fail } from "@psec/dsl";
import { parseNumber } from "@psec/problem";
import { emptyParameterBlock, PlacedMembers, type Data } from "./data.js";

/** Replaces a scalar param's value, as `--set name=value` does. */
export function override(data: Data, name: string, value: string | number): void {
  const source = { name: "--set", text: `${name}=${value}` };
  const span = { source, start: 0, end: name.length };
  const { declarations } = data.model;
  const declaration = declarations.get(name);
  if (declaration?.kind !== "param" || declaration.domain.indices.length > 0) {
    const scalars = [...declarations.values()]
      .filter(({ kind, domain }) => kind === "param" && domain.indices.length === 0)
      .map((scalar) => scalar.name);
    fail("unknown-name", `the model has no scalar param ${name}`, span, {
      hint: didYouMean(name, scalars) ?? `its scalar params are: ${scalars.join(", ") || "none"}`,
    });
  }
  const number = parseNumber(String(value));
  const block = emptyParameterBlock(span, false);
  const member = Number.isNaN(number) ? String(value) : number;
  data.addValue(declaration, block, new PlacedMembers(), member, name.length + 1);
  data.overrides.set(declaration, block);
}
