/** Holds a slot's room if all capacities are below 2^31. The wide module has room_64.ts instead. */
export type StoredRoom = u32;
