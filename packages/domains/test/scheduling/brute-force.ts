/** Every schedule of a tiny plant with whole times and fixed batch sizes, tried slot by slot. */

const lookUp = (rows = [], ...key) =>
  rows.find((row) => key.every((part, at) => row[at] === part))?.at(-1);

/** The greatest profit and the least makespan, which are infinite if no schedule is feasible. */
export function bruteForce(data) {
  const { STATES, UNITS, ASSIGNMENTS, horizon } = data;
  const best = { profit: -Infinity, makespan: Infinity };
  const stockAt = (batches, state, time) => {
    let level = lookUp(data.stock_initial, state) ?? 0;
    for (const [own, date, amount] of data.delivery ?? [])
      if (own === state && date <= time) level += amount;
    for (const [own, date, amount] of data.due ?? [])
      if (own === state && date <= time) level -= amount;
    for (const { task, size, start, end } of batches) {
      if (start <= time) level -= size * (lookUp(data.fraction_in, task, state) ?? 0);
      if (end <= time) level += size * (lookUp(data.fraction_out, task, state) ?? 0);
    }
    return level;
  };
  const holdsAt = (batches, time) =>
    STATES.every((state) => {
      const most = lookUp(data.zero_wait, state) ? 0 : (lookUp(data.stock_max, state) ?? Infinity);
      const level = stockAt(batches, state, time);
      return level >= 0 && level <= most;
    }) &&
    (data.resource_max ?? []).every(([resource, most]) => {
      const running = batches.filter(({ start, end }) => start <= time && time < end);
      return (
        running.reduce(
          (all, { task }) => all + (lookUp(data.resource_use, task, resource) ?? 0),
          0,
        ) <= most
      );
    });

  function finish(batches) {
    if (!(data.DATES ?? []).every((date) => holdsAt(batches, date))) return;
    const finals = STATES.map((state) => [state, stockAt(batches, state, Infinity)]);
    if (finals.some(([state, level]) => level < (lookUp(data.demand, state) ?? 0))) return;
    const profit = finals.reduce(
      (all, [state, level]) => all + level * (lookUp(data.value, state) ?? 0),
      0,
    );
    best.profit = Math.max(best.profit, profit);
    best.makespan = Math.min(best.makespan, Math.max(0, ...batches.map(({ end }) => end)));
  }

  function choose(batches, start, turn) {
    if (start > horizon) return finish(batches);
    if (turn === UNITS.length) return holdsAt(batches, start) && choose(batches, start + 1, 0);
    choose(batches, start, turn + 1);
    const unit = UNITS[turn];
    const last = batches.findLast((batch) => batch.unit === unit);
    for (const [task] of ASSIGNMENTS.filter((pair) => pair[1] === unit)) {
      const end = start + lookUp(data.duration, task, unit);
      const free = last ? last.end + (lookUp(data.changeover, unit, last.task, task) ?? 0) : 0;
      const size = lookUp(data.batch_max, task, unit);
      if (start >= free && end <= horizon)
        choose([...batches, { task, unit, start, end, size }], start, turn + 1);
    }
  }
  choose([], 0, 0);
  return best;
}
