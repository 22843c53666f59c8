import { expect, test } from "vitest";
import { RowList } from "../../src/form/row-list.js";
import { ColumnWindow } from "../../src/formats/column-window.js";

test.each([
  ["a band", 50_000, (row) => [row % 50_000, (row + 7) % 50_000]],
  ["scattered entries", 65_536, (row) => [(row * 7919) % 65_535, 65_535]],
  ["columns longer than a window, and empty ones", 33, () => [3, 31, 32]],
])("the windows hold every column's entries by rising row: %s", (_, count, columnsOf) => {
  const list = new RowList();
  const expected = Array.from({ length: count }, () => "");
  for (let row = 0; row < 100_000; row++) {
    for (const column of columnsOf(row)) {
      list.addTerm(column, row - column + 0.5);
      expected[column] += `${row}:${row - column + 0.5} `;
    }
    list.endRow(0, 0);
  }
  const window = new ColumnWindow(list.view(), count);
  let windows = 0;
  const found = expected.map((_, column) => {
    for (; column === window.end; windows++) window.advance();
    let text = "";
    for (let at = window.endOf(column - 1); at < window.endOf(column); at++)
      text += `${window.rows[at]}:${window.coefficients[at]} `;
    return text;
  });
  expect(found.findIndex((text, column) => text !== expected[column])).toBe(-1);
  expect(windows).toBeGreaterThan(2);
});
