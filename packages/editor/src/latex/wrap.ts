/** Breaks a formula into lines at marked places, the loosest first, by an estimate of its width. */

/** Private-use characters, which `escapeText` never lets through. */
const FIRST_MARK = 0xe000;
const MARKS = /[\ue000-\ue0ff]/g;

/** A place where a line may break. The lower the level, the better the place. */
export function mark(level: number): string {
  return String.fromCharCode(FIRST_MARK + Math.min(level, 0xff));
}

export function unbroken(formula: string): string {
  return formula.replace(MARKS, "");
}

/** Makes every place in a formula a worse one to break at than those around it. */
export function nested(formula: string): string {
  return formula.replace(MARKS, (found) => mark(found.charCodeAt(0) - FIRST_MARK + 4));
}

/** In letters of average width. */
export function widthOf(formula: string): number {
  const plain = unbroken(formula)
    .replace(
      /\\(?:math\w+|text\w*|operatorname|substack|big[lr]|left|right|(?:begin|end)\{\w+\})|\s/g,
      "",
    )
    .replace(/\\(?:sum|prod)_/g, "_")
    .replace(/\\(?:in|le|ge|ne|times|quad|cup|cap|dots)(?![a-z])|[=+<>-]/g, "##")
    .replace(/\\[A-Za-z]+|\\./g, "#");
  const scales = [1];
  let width = 0;
  for (let at = 0; at < plain.length; at++) {
    const scale = scales[scales.length - 1];
    if (plain[at] === "{") scales.push(/[_^]/.test(plain[at - 1] ?? "") ? 0.8 * scale : scale);
    else if (plain[at] === "}") scales.splice(Math.max(1, scales.length - 1));
    else if (!"_^".includes(plain[at])) width += /[A-Z]/.test(plain[at]) ? 1.45 * scale : scale;
  }
  return width;
}

export function wrap(formula: string, width: number): string[] {
  const marks = formula.match(MARKS);
  if (marks === null || widthOf(formula) <= width) return [unbroken(formula)];
  const lines: string[] = [];
  let isOpen = false;
  for (const piece of formula.split(marks.reduce((least, next) => (next < least ? next : least)))) {
    const parts = wrap(piece, width);
    if (isOpen && parts.length === 1 && widthOf(lines[lines.length - 1] + piece) <= width)
      lines[lines.length - 1] += parts[0];
    else lines.push(...parts);
    isOpen = parts.length === 1;
  }
  return lines.filter((line) => line.trim() !== "");
}
