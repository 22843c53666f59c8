/** String functions. Lengths and positions count characters, from 1. */
import { fault, type Site } from "./fault.js";

export function stringLength(text: string): number {
  return [...text].length;
}

export function substring(
  text: string,
  from: number,
  count: number | undefined,
  site: Site,
): string {
  const characters = [...text];
  const end = count === undefined ? characters.length : from - 1 + count;
  const isWhole = Number.isInteger(from) && Number.isInteger(end);
  if (!isWhole || from < 1 || end < from - 1 || end > characters.length) {
    const part = count === undefined ? "the rest" : `${count} characters`;
    fault(site, "substring", `cannot take ${part} of '${text}' from position ${from}`);
  }
  return characters.slice(from - 1, end).join("");
}
