import { fail, type DataDeclaration } from "@psec/dsl";
import type { Data } from "../data.js";
import { foldName, halfWidth } from "./grid.js";
import { splitHeading, withoutUnit } from "./units.js";

function named<Kind extends "set" | "param">(
  data: Data,
  text: string,
  kinds: readonly Kind[],
): (DataDeclaration & { kind: Kind }) | undefined {
  const candidates = [...data.model.declarations.values()].filter(
    (declaration): declaration is DataDeclaration & { kind: Kind } =>
      kinds.includes(declaration.kind as Kind) && foldName(declaration.name) === foldName(text),
  );
  const exact = candidates.find(({ name }) => name === text);
  if (exact || candidates.length < 2) return exact ?? candidates.at(0);
  const names = candidates.map(({ name }) => name).join(" or ");
  return fail("ambiguous-name", `the table name or header '${text}' may mean ${names}`, undefined, {
    hint: "spell it exactly as it is declared",
  });
}

/** The declaration that a header or a table's name stands for. `Supply (max)` is `supply_max`, and `Cost ($/t)` is `cost`. */
export function findDeclaration<Kind extends "set" | "param">(
  data: Data,
  text: string,
  kinds: readonly Kind[],
): (DataDeclaration & { kind: Kind }) | undefined {
  const exact = named(data, text, kinds);
  const { name, qualifier } = splitHeading(text);
  if (exact || qualifier === "") return exact;
  const words = halfWidth(text)
    .replace(/[,()[\]{}]+/g, " ")
    .trim();
  const [, first = text] = /^(.+[)\]])\s*[([].*[)\]]$/s.exec(text) ?? [];
  return (
    named(data, words, kinds) ??
    (first !== text ? findDeclaration(data, first, kinds) : undefined) ??
    (text.startsWith(`${name} in `) ? named(data, `${name} in`, kinds) : undefined) ??
    (withoutUnit(text) === name ? named(data, name, kinds) : undefined)
  );
}
