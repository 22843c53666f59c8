export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const dot = (left, right) => sum(left.map((value, at) => value * right[at]));

/** Every way to take one item from each list. */
export const combinations = (lists) =>
  lists.reduce((made, list) => made.flatMap((start) => list.map((item) => [...start, item])), [[]]);
