import type { Transfer } from "./loads.js";

export type Delivery = Omit<Transfer, "from">;

/** A delivery comes in parts, so a part is dropped only below this share of what is negligible. */
const SLIVER = 1 / 16;

/** Finds the interval that each delivery's heat comes from: a hot stream uses its hottest supply first. */
export function traceDeliveries(
  supply: readonly (readonly number[])[],
  deliveries: readonly Delivery[],
  negligible: number,
): Transfer[] {
  const tiny = SLIVER * negligible;
  const left = supply.map((profile) => [...profile]);
  const transfers: Transfer[] = [];
  for (const { hot, cold, to, amount } of deliveries
    .filter((delivery) => delivery.amount > tiny)
    .sort((a, b) => a.to - b.to)) {
    for (let [from, needed] = [0, amount]; from <= to && needed > tiny; from++) {
      const part = Math.min(needed, left[hot][from]);
      left[hot][from] -= part;
      needed -= part;
      if (part > tiny) transfers.push({ hot, from, cold, to, amount: part });
    }
  }
  return transfers;
}
