/**
 * Holds a half-edge's residual capacity if all capacities are below 2^31. The wide module has
 * residual_64.ts instead.
 */
export type StoredResidual = u32;
