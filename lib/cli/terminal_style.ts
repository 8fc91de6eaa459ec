import { blue, cyan, green, magenta, red, yellow } from "@std/fmt/colors";
import { MIN_WIDTH, type Painter } from "../render/sheet/ascii.ts";
import type { Host } from "./hosts/host.ts";

const COLOURS = [cyan, yellow, green, magenta, blue, red];

/** How to fit and colour an ASCII drawing on standard output. Only a terminal needs either. */
export function terminalStyle(host: Host): { width?: number; painter?: Painter } {
  if (!host.isTerminal("stdout")) return {};
  const painter: Painter = { tints: COLOURS.length, paint: (text, tint) => COLOURS[tint](text) };
  // Some terminals report no width.
  return {
    width: Math.max(host.terminalWidth() || 80, MIN_WIDTH),
    painter: host.noColor ? undefined : painter,
  };
}
