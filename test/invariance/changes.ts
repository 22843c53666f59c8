// The changes that must not matter. Each kind is made in some cases, and then to most of its items.

const UNIT_DECADES = 9;
const SHIFT_DECADES = 6;
const BOX_DECADES = 9;
/** The least is far above every multiplier of the generated problems, so a penalty is never worth paying. */
const PENALTY_DECADES = [7, 15];

export const NO_CHANGES = {
  variableUnit: () => 1,
  rowUnit: () => 1,
  objectiveUnit: () => 1,
  shift: () => 0,
  wideLimit: () => undefined,
  penalty: () => undefined,
};

export function changesOf({ between, chance, pick }) {
  /** A power of ten with any exponent in the range, a whole one, or one of the two ends. */
  const power = (low, high) => {
    const exponent = between(low, high);
    if (chance(0.6)) return 10 ** exponent;
    return Number(`1e${pick([Math.round(exponent), pick([low, high])])}`);
  };
  const unit = () => power(-UNIT_DECADES, UNIT_DECADES);
  const draws = {
    variableUnit: unit,
    rowUnit: unit,
    objectiveUnit: unit,
    shift: () => pick([-1, 1]) * power(1, SHIFT_DECADES),
    wideLimit: () => power(4, BOX_DECADES),
    penalty: () => power(...PENALTY_DECADES),
  };
  return Object.fromEntries(
    Object.entries(draws).map(([kind, draw]) => {
      const isMade = chance(0.55);
      return [kind, () => (isMade && chance(0.85) ? draw() : NO_CHANGES[kind]())];
    }),
  );
}
