/** Holds a slot's room for capacities up to 2^53. */
export type StoredRoom = i64;
