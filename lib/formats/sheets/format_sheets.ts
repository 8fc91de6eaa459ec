import { INK_CHARS, openSheet, type Sheet, SLANT_CHARS } from "../../sheet/sheet.ts";

/**
 * Writes sheets in the contest's exact format. It is the inverse of {@link parseSheets}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatSheets, parseSheets } from "@kisscut/kisscut";
 *
 * const text = "1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n";
 * assertEquals(formatSheets(parseSheets(text)), text);
 * ```
 */
export function formatSheets(sheets: readonly Sheet[]): string {
  if (!Array.isArray(sheets)) throw new TypeError("found another value, expected a list of sheets");
  return `${sheets.length}\n${sheets.map(formatCase).join("")}`;
}

/** Writes one case, without the count that opens a file. */
export function formatCase(given: Sheet): string {
  const sheet = openSheet(given);
  const { rows, cols, horizontalCost, verticalCost } = sheet;
  const lines = [`${rows} ${cols} ${horizontalCost} ${verticalCost}`];
  function addRows(values: Uint8Array | Int32Array, chars?: string): void {
    const width = values.length / rows;
    for (let start = 0; start < values.length; start += width) {
      const row = values.subarray(start, start + width);
      lines.push(chars ? Array.from(row, (value) => chars[value]).join("") : row.join(" "));
    }
  }
  addRows(sheet.slants, SLANT_CHARS);
  addRows(sheet.ink, INK_CHARS);
  addRows(sheet.diagonalCosts);
  return `${lines.join("\n")}\n`;
}
