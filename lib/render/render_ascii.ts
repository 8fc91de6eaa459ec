import { checkKeys } from "../common/options.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import { type AsciiOptions, drawAscii } from "./sheet/ascii.ts";
import { sceneOf } from "./sheet/scene.ts";

/**
 * Draws a sheet or a solution in plain ASCII: `#` for ink, a letter for each sticker's paper, blank
 * for waste, and `-`, `|` and slashes for the cuts, with a legend of costs.
 *
 * No line is longer than `width`. To fit, cells shrink to as few as two characters, which leaves
 * out the cut lines. If that is still too wide, the drawing shows the columns that fit and says so.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { parseSheets, renderAscii, solve } from "@kisscut/kisscut";
 *
 * const [sheet] = parseSheets("1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n");
 * assertStringIncludes(renderAscii(solve(sheet)), "+-----+-----+");
 * ```
 */
export function renderAscii(subject: Sheet | Solution, options: AsciiOptions = {}): string {
  checkKeys(options, "renderAscii");
  return drawAscii(sceneOf(subject), options);
}
