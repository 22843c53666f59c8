/** The values of `--vary`: numbers, names and ranges such as `5..9 by 0.5`, with commas between. */
import { fail, grouped } from "@psec/dsl";
import { parseNumber, type Member } from "@psec/problem";
import type * as Api from "../public/types.js";

const MOST_POINTS = 1e6;
/** A range's end is reached if it is missed by this share of a step. Its values keep this many digits. */
const ROUNDING = 1e-9;
const DIGITS = 15;

function expectFew(count: number): void {
  if (count > MOST_POINTS) fail("usage", `a sweep has at most ${grouped(MOST_POINTS)} points`);
}

function valuesOf(name: string, item: string): Member[] {
  const quoted = /^(['"])(.*)\1$/s.exec(item)?.[2];
  if (quoted !== undefined) return [quoted];
  if (item === "") fail("usage", `the list for ${name} has an empty value`);
  if (!item.includes("..")) return [Number.isNaN(parseNumber(item)) ? item : parseNumber(item)];
  const [, ...parts] = /^(.*?)\s*\.\.\s*(.*?)(?:\s+by\s+(.*))?$/.exec(item) ?? [];
  const [from, to, step] = parts.map((part = "1") => parseNumber(part));
  const count = Math.floor((to - from) / step + ROUNDING) + 1;
  if (!(count >= 1 && count < Infinity))
    fail("usage", `'${item}' gives ${name} no values`, undefined, {
      hint: "write a range as 5..9 by 0.5, or as 9..5 by -1",
    });
  expectFew(count);
  const size = Math.max(Math.abs(from), Math.abs(to));
  const places = Math.min(100, Math.max(0, DIGITS - 1 - Math.ceil(Math.log10(size))));
  return Array.from({ length: count }, (_, at) => Number((from + at * step).toFixed(places)) + 0);
}

/** Every combination, with the first name changing fastest. */
export function variedPoints(vary: Api.SweepOptions["vary"]): Api.SweepPoint["varied"][] {
  const entries = Object.entries(vary ?? {});
  if (entries.length === 0) fail("usage", "a sweep needs at least one --vary");
  let points: Api.SweepPoint["varied"][] = [{}];
  for (const [name, given] of entries) {
    const items =
      typeof given === "string" ? `${given},`.match(/(?:'[^']*'|"[^"]*"|[^,])*,/g) : undefined;
    const values = items?.flatMap((item) => valuesOf(name, item.slice(0, -1).trim())) ?? [...given];
    if (values.length === 0) fail("usage", `the list for ${name} is empty`);
    expectFew(points.length * values.length);
    const earlier = points;
    points = values.flatMap((value) => earlier.map((point) => ({ ...point, [name]: value })));
  }
  return points;
}
