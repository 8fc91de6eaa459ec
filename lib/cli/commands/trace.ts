import type { Command } from "../arguments.ts";
import { runLazily } from "../lazy.ts";

export const switches = ["json", "holes", "one", "each"];
export const options = [
  "output",
  "format",
  "margin",
  "round",
  "gap",
  "dpi",
  "width",
  "size",
  "background",
  "border",
  "bleed",
  "spot",
  "count",
  "box",
  "grid",
  "crop",
  "page",
];

/** Turns a picture into stickers. */
export const run: Command["run"] = runLazily("trace", "the picture decoders");
