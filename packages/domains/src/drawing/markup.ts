/** SVG and HTML built from parts. A plain string is always escaped, so the user's text stays text. */
import { printable } from "@psec/dsl";

export interface Markup {
  readonly source: string;
}

type Content = Markup | string | readonly Markup[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function escaped(text: string): string {
  return printable(text).replace(/[&<>"']|\p{Cs}|[\ufffe\uffff]/gu, (character) =>
    character <= ">" ? `&#${character.charCodeAt(0)};` : "\ufffd",
  );
}

function sourceOf(content: Content): string {
  if (typeof content === "string") return escaped(content);
  return "source" in content ? content.source : content.map((part) => part.source).join("\n");
}

export function element(name: string, attributes: Attributes, content: Content = ""): Markup {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : [` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(value)}"`],
  );
  return { source: `<${name}${written.join("")}>${sourceOf(content)}</${name}>` };
}
