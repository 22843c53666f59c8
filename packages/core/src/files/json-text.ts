/** One line for each innermost array, which keeps rows of values readable. */
function formatJson(value: unknown, indent: string): string {
  const isNested = (item: unknown): boolean => typeof item === "object" && item !== null;
  if (
    typeof value !== "object" ||
    value === null ||
    (Array.isArray(value) && !value.some(isNested))
  ) {
    return JSON.stringify(value);
  }
  const inner = `${indent}  `;
  const items = Object.entries(value).flatMap(([key, item]) =>
    item === undefined
      ? []
      : [
          `${inner}${Array.isArray(value) ? "" : `${JSON.stringify(key)}: `}${formatJson(item, inner)}`,
        ],
  );
  if (items.length === 0) return "{}";
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${items.join(",\n")}\n${indent}${close}`;
}

export function jsonText(value: unknown): string {
  return `${formatJson(value, "")}\n`;
}
