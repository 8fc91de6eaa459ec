// @ts-nocheck: tests have no annotations.
import { Buffer } from "node:buffer";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { formatSheets, randomSheet, solve } from "../../mod.ts";
import { validateContestFile } from "../../lib/formats/sheets/validate.ts";
import { FAMILY_NAMES } from "../../lib/sheet/generator/families.ts";

for (const family of FAMILY_NAMES) {
  Deno.test(`family ${family} is valid at every shape within the contest's size`, () => {
    const sizes = [[100, 100], [2, 5000], [5000, 2], [3, 3333], [1428, 7]];
    for (let rows = 2; rows < 14; rows++) {
      for (let cols = 2; cols < 14; cols++) sizes.push([rows, cols]);
    }
    for (const [seed, [rows, cols]] of sizes.entries()) {
      const text = formatSheets([randomSheet({ family, rows, cols, seed })]);
      assertEquals(validateContestFile(new TextEncoder().encode(text)), [], `${rows} by ${cols}`);
    }
  });
}

Deno.test("a seed always gives the same bytes", async () => {
  const text = formatSheets(
    FAMILY_NAMES.map((family) => randomSheet({ family, rows: 41, cols: 50, seed: 9 })),
  );
  const digest = new Uint8Array(
    await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)),
  );
  assertEquals(Buffer.from(digest).toString("hex").slice(0, 16), "0d3a68268395d3f1");
  assert(formatSheets([randomSheet({ seed: 1 })]) !== formatSheets([randomSheet({ seed: 2 })]));
});

Deno.test("families have the shapes that their names promise", () => {
  const solved = (family) => solve(randomSheet({ family, rows: 60, cols: 60 }));
  assertEquals(
    ["spiral", "comb", "maze", "snakes", "few", "dots"].map((family) =>
      solved(family).costs.length
    ),
    [1, 1, 1, 2, 4, 360],
  );
  const { sheet, stickers: [far] } = solved("funnel");
  assert(far.triangles.length > 5 * sheet.ink.reduce((a, b) => a + b));
});

Deno.test("randomSheet names a bad option", () => {
  assertThrows(() => randomSheet({ family: "toString" }), RangeError, "expected one of dots");
  assertThrows(() => randomSheet({ rows: 1 }), RangeError, "1 by 18");
  assertThrows(() => randomSheet({ rows: 1e9 }), RangeError, "at most 4000000 cells");
  assertThrows(() => randomSheet({ seed: -1 }), RangeError, "the seed is -1");
});
