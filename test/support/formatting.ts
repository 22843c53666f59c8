import { parse, spanText } from "@psec/dsl";
import { formatModel } from "@psec/editor/format";
import { expect } from "vitest";

export function tokensOf(text) {
  const { tree, tokens } = parse({ name: "m.pse", text });
  const texts = (spans) => spans.map((span) => spanText(span).trimEnd());
  return { tokens: texts(tokens()), comments: texts(tree.comments) };
}

/** Formats a text, and checks that only white space changed and that a second pass changes nothing. */
export async function expectFaithfulFormat(text) {
  const once = await formatModel({ name: "m.pse", text });
  expect(tokensOf(once)).toEqual(tokensOf(text));
  expect(await formatModel({ name: "m.pse", text: once })).toBe(once);
  return once;
}
