import type { Box } from "../../common/box.ts";
import type { Point } from "../../common/loops.ts";

/** A cut of straight segments, in millimetres. */
export interface Line {
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

/** What a file for a cutter holds. */
export interface Cuts<Sticker = Line[]> {
  readonly page: Box;
  /** In cutting order. */
  readonly stickers: readonly Sticker[];
  /** The name of their layer. */
  readonly spot?: string;
}
