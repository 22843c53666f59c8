/** The tolerances that claims depend on. All are relative, so that none depends on the model's units. */

/** No gap is asked to be smaller than this. A bound this near a value is reported as that value. */
export const LEAST_GAP = 1e-9;

/** A gap that is this small both absolutely and relative to the value is always closed. */
export const NEGLIGIBLE_GAP = 1e-6;

/** The gap that is allowed around 0, relative to the objective's smallest part and never more than this. */
export const NEAR_ZERO = 1e-6;

/** A point of an LP or MILP with a greater violation is repaired. */
export const CLEAN = 1e-10;

/** The same for a point of the global search, which would otherwise seek out the error. */
export const CLEAN_IN_SEARCH = 1e-12;

/** A point that cannot be repaired is still taken up to this violation, as data has only so many digits. */
export const NEAR_MISS = 2e-8;

/** A reduced cost this small, relative to its own terms, counts as 0 on a column that has no bound. */
export const DUAL_NOISE = 1e-12;

/** What a bound's own arithmetic and its rows' coefficients may be off by, relative to their size. */
export const BOUND_ROUNDING = 4 * Number.EPSILON;

/** A value this near a whole number is not branched on. */
export const INTEGRALITY = 1e-6;
