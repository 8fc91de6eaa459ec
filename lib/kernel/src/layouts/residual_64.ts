/** Holds a half-edge's space for capacities up to 2^53. */
export type StoredResidual = i64;
