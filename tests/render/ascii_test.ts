// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { randomSheet, renderAscii, solve } from "../../mod.ts";
import { manySheets, sampleSheet } from "../support/sheets.ts";

const pictureOf = (text) => text.split("\n\n")[0];

Deno.test("ASCII shows ink, paper and cuts", () => {
  assertEquals(pictureOf(renderAscii(solve(sampleSheet("smallest")))).split("\n"), [
    "+-----+-----+",
    "|aaa###aaaaa|",
    "|a#####aaaaa|",
    "+#####+-----+",
    "|aaa/       .",
    "|a/         .",
    "+ . . . . . .",
  ]);
  assertStringIncludes(renderAscii(solve(sampleSheet("two-stickers"))), "a 86    b 106");
});

Deno.test("ASCII draws one stroke for each cut segment", () => {
  for (const sheet of manySheets({ count: 100, seed: 1, maxSide: 14 })) {
    const solution = solve(sheet);
    const picture = pictureOf(renderAscii(solution, { width: 4 * sheet.cols + 20 }));
    const strokes = picture.split("\n")[0].length > 4 * sheet.cols + 1 ? 2 : 1;
    const cut = new Set(
      solution.stickers.flatMap(({ outlines }) =>
        outlines.flatMap((loop) => loop.map((point, i) => [point, loop.at(i - 1)]))
          .filter(([a, b]) => a[1] !== b[1]).map((ends) => ends.map(String).sort().join(" "))
      ),
    );
    assertEquals(picture.match(/[|/\\]/g).length, strokes * cut.size);
  }
});

Deno.test("ASCII of an unsolved sheet shows every diagonal and no letters", () => {
  const picture = pictureOf(renderAscii(sampleSheet("two-stickers")));
  assertEquals([picture.match(/[/\\]/g).length, /[a-z]/.test(picture)], [2 * 36, false]);
});

Deno.test("ASCII keeps to its width, and says when it leaves cells out", () => {
  for (const cols of [3, 13, 14, 19, 20, 40, 41, 100]) {
    const solution = solve(randomSheet({ family: "dots", rows: 30, cols }));
    for (const width of [20, 80]) {
      const text = renderAscii(solution, { width });
      assertMatch(text, /^[ -~\n]+$/);
      assert(text.split("\n").every((line) => line.length <= width), `${cols} columns in ${width}`);
      assertEquals(text.includes("Only"), 2 * cols > width);
    }
  }
});

Deno.test("ASCII draws a chosen region, and lists the stickers in it", () => {
  const solution = solve(sampleSheet("two-stickers"));
  const text = renderAscii(solution, { region: { row: 1, col: 6, rows: 99, cols: 99 } });
  assertStringIncludes(text, "Only rows 2-4 and columns 7-9");
  assertMatch(text, /Costs:\nb 106\n$/);
  assertThrows(
    () => renderAscii(solution, { region: { row: 4, col: 0, rows: 1, cols: 1 } }),
    RangeError,
    "region",
  );
  assertThrows(() => renderAscii(solution, { width: 5 }), RangeError, "width is 5");
});
