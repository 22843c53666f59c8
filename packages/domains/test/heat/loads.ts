/** Loads from a row of heats for each stream. */
export function loadsOf(supply, demand, limits = undefined) {
  const names = (stem, side) => side.map((_, at) => stem + at);
  const [hot, cold] = [names("h", supply), names("c", demand)];
  return { hot, cold, intervals: supply[0].length, supply, demand, limits };
}

export function scaled({ supply, demand, limits }, unit) {
  const times = (rows) => rows?.map((row) => row.map((heat) => heat * unit));
  return loadsOf(times(supply), times(demand), times(limits));
}

/**
 * For whole loads, and limits of 0. By Hall's theorem, pairs can move all heat just if, however deep each
 * cold stream is taken, its partners have that much down to there.
 */
export function fewestByBruteForce({ supply, demand, intervals, limits }) {
  const downTo = (profile, depth) => profile.slice(0, depth).reduce((a, b) => a + b, 0);
  const total = (side, depthOf) => side.reduce((sum, own, at) => sum + downTo(own, depthOf(at)), 0);
  const depths = Array.from({ length: intervals + 1 }, (_, depth) => depth);
  const choices = demand.reduce(
    (all) => all.flatMap((one) => depths.map((d) => [...one, d])),
    [[]],
  );
  const subsets = supply
    .flatMap((_, hot) => demand.map((_, cold) => [hot, cold]))
    .filter(([hot, cold]) => limits?.[hot][cold] !== 0)
    .reduce((all, pair) => [...all, ...all.map((some) => [...some, pair])], [[]]);
  const suffices = (pairs) =>
    choices.every(
      (depth) =>
        total(demand, (cold) => depth[cold]) <=
        total(supply, (hot) => Math.max(0, ...pairs.map(([i, j]) => (i === hot ? depth[j] : 0)))),
    );
  return subsets.sort((a, b) => a.length - b.length).find(suffices)?.length ?? Infinity;
}
