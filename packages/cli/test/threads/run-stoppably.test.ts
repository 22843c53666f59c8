import { expect, test } from "vitest";
import { runStoppably } from "../../src/threads/run-stoppably.js";

const DAYS = 1e9;

test("work that never ends is ended, and the next work runs", () => {
  const endless = () => {
    for (;;);
  };
  expect(runStoppably(endless, 1)).toBeUndefined();
  expect([DAYS, 1e15, Infinity].map((limit) => runStoppably(() => 7, limit))).toEqual([7, 7, 7]);
});

test("work that has no time is not begun", () => {
  expect(runStoppably(() => expect.unreachable(), 0)).toBeUndefined();
});

test("the work's own failure passes through", () => {
  const failing = () => {
    throw new RangeError("own");
  };
  expect(() => runStoppably(failing, DAYS)).toThrow(new RangeError("own"));
});
