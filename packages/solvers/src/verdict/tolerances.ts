/** The tolerances that claims depend on. All are relative, so that none depends on the model's units. */

/** No gap is asked to be smaller than this. A bound this near a value is reported as that value. */
export const LEAST_GAP = 1e-9;

/** A gap that is this small both absolutely and relative to the value is always closed. */
export const NEGLIGIBLE_GAP = 1e-6;
