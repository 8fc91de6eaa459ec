import { type Family, randomSheet, type Sheet } from "../mod.ts";

/** A family on square sheets, or `strip`: strips on a sheet of the same area and four rows. */
export type SheetWorkload = Family | "strip";

export const GENERAL: SheetWorkload[] = [
  "dots",
  "blobs",
  "few",
  "ties",
  "cross",
  "rings",
  "funnel",
  "mixed",
  "strip",
];
export const WINDING: SheetWorkload[] = ["spiral", "comb", "maze", "snakes"];

export const STRAYING: SheetWorkload[] = ["rim"];

export function sheetsOf(
  workload: SheetWorkload,
  { cases, side }: { cases: number; side: number },
): Sheet[] {
  const options = workload === "strip"
    ? { family: "strips" as const, rows: 4, cols: (side * side) >> 2 }
    : { family: workload, rows: side, cols: side };
  return Array.from({ length: cases }, (_, seed) => randomSheet({ ...options, seed }));
}
