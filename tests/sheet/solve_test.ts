// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { createSheet, formatSheets, parseSheets, randomSheet, solve, verify } from "../../mod.ts";

import { kernelCuts } from "../../lib/sheet/kernel_sheet.ts";
import { cutSheet } from "../../lib/sheet/cut_sheet.ts";

import {
  boundaryCost,
  modelOf,
  searchExhaustively,
  solveByAugmenting,
} from "../support/sheet_model.ts";
import { manySheets, SAMPLES, sampleSheet, sampleText } from "../support/sheets.ts";
import { onEachPath, testEachPath } from "../support/paths.ts";

const piecesOf = (sheet) =>
  solve(sheet).stickers.map(({ cost, triangles }) => ({ cost, triangles }));

for (const name of SAMPLES) {
  testEachPath(`sample ${name} gives its answer, and passes the checker`, () => {
    const solutions = parseSheets(sampleText(`${name}.in`)).map(solve);
    assertEquals(
      solutions.map(({ costs }) => `${costs.length}\n${costs.join(" ")}\n`).join(""),
      sampleText(`${name}.ans`),
    );
    assert(solutions.every(verify));
  });
}

Deno.test("tiny sheets agree with an exhaustive search, in cost and in shape", () => {
  for (const sheet of manySheets({ count: 300, seed: 1, maxSide: 5, maxCells: 9 })) {
    const expected = searchExhaustively(sheet);
    onEachPath(() => assertEquals(piecesOf(sheet), expected, formatSheets([sheet])));
  }
});

Deno.test("medium sheets agree with augmenting paths, in cost and in shape", () => {
  for (const sheet of manySheets({ count: 140, seed: 2, maxSide: 22 })) {
    const expected = solveByAugmenting(sheet);
    onEachPath(() => assertEquals(piecesOf(sheet), expected, formatSheets([sheet])));
  }
});

testEachPath("sheets of two rows or two columns agree with augmenting paths", () => {
  for (let seed = 0; seed < 40; seed++) {
    const sheet = randomSheet({
      family: "dots",
      seed,
      ...seed % 2 ? { rows: 2, cols: 30 } : { rows: 30, cols: 2 },
    });
    assertEquals(piecesOf(sheet), solveByAugmenting(sheet));
  }
});

testEachPath(
  "pieces never overlap, no cut runs along ink, and the boundary's cost is the answer",
  () => {
    for (const sheet of manySheets({ count: 70, seed: 3, maxSide: 30 })) {
      const { stickers } = solve(sheet);
      const model = modelOf(sheet);
      const all = stickers.flatMap(({ triangles }) => triangles);
      assertEquals(new Set(all).size, all.length);
      for (const { cost, triangles } of stickers) {
        const held = new Set(triangles);
        assertEquals(boundaryCost(model, (triangle) => held.has(triangle)), cost);
      }
    }
  },
);

Deno.test("larger sheets pass the checker, and halving finds the same pieces", () => {
  for (const sheet of manySheets({ count: 56, seed: 4, maxSide: 90 })) {
    assert(verify(solve(sheet)));

    assertEquals(
      cutSheet(sheet, { budget: 0 }),
      cutSheet(sheet),
    );
    assertEquals(kernelCuts(sheet, { valuesOnly: true }).values, cutSheet(sheet).values);
  }
});

Deno.test("stickers around a void, whose flows wander until they get the distance heuristic, pass the checker", () => {
  for (const side of [40, 70, 100]) {
    const sheet = randomSheet({ family: "rim", rows: side, cols: side, seed: side });
    assert(verify(solve(sheet)));
    assertEquals(cutSheet(sheet), cutSheet(sheet, { budget: 0 }));
  }
});

/** Moves each cell. `change` gives its slant, left ink and right ink afterwards. */
function remap(sheet, { rows, cols, source, change }) {
  const moved = { ...structuredClone(sheet), rows, cols };
  for (let cell = 0; cell < rows * cols; cell++) {
    const old = source(Math.floor(cell / cols), cell % cols);
    [moved.slants[cell], moved.ink[2 * cell], moved.ink[2 * cell + 1]] = change(
      sheet.slants[old],
      sheet.ink[2 * old],
      sheet.ink[2 * old + 1],
    );
    moved.diagonalCosts[cell] = sheet.diagonalCosts[old];
  }
  return moved;
}

Deno.test("mirroring, or transposing with H and V swapped, changes no cost", () => {
  for (const sheet of manySheets({ count: 140, seed: 5, maxSide: 40 })) {
    const { rows, cols, horizontalCost, verticalCost } = sheet;
    const { costs } = solve(sheet);
    const mirrored = remap(sheet, {
      rows,
      cols,
      source: (row, col) => row * cols + cols - 1 - col,
      change: (slant, left, right) => [1 - slant, right, left],
    });
    const transposed = remap(sheet, {
      rows: cols,
      cols: rows,
      source: (row, col) => col * cols + row,
      change: (slant, left, right) => slant ? [slant, right, left] : [slant, left, right],
    });
    assertEquals(solve(mirrored).costs, costs);
    assertEquals(
      solve({ ...transposed, horizontalCost: verticalCost, verticalCost: horizontalCost }).costs,
      costs,
    );
  }
});

Deno.test("a solution's details stay right when first read after other solves", () => {
  const sheet = sampleSheet("ring-with-island");
  const expected = JSON.stringify(solve(sheet).stickers);
  const late = solve(sheet);
  solve(randomSheet({ rows: 200, cols: 200 }));
  solve(randomSheet());
  assertEquals(JSON.stringify(late.stickers), expected);
});

testEachPath("costs past 32 bits are exact, and a sheet may have no ink", () => {
  const sheet = randomSheet({ family: "comb", rows: 3, cols: 3000 });
  const priced = (cost) => ({
    ...sheet,
    horizontalCost: cost,
    verticalCost: cost,
    diagonalCosts: sheet.diagonalCosts.map(() => cost),
  });
  const [cost] = solve(priced(1e6)).costs;
  assert(cost > 2 ** 32);
  assertEquals(cost, 1e6 * solve(priced(1)).costs[0]);
  assertEquals(solve({ ...sheet, ink: sheet.ink.map(() => 0) }).stickers, []);
});

Deno.test("createSheet and solve name what is wrong with a sheet", () => {
  const parts = {
    slants: ["//", "//"],
    ink: [".#..", "...."],
    horizontalCost: 3,
    verticalCost: 5,
    diagonalCosts: [[7, 9], [8, 10]],
  };
  const sheet = createSheet(parts);
  assertEquals(sheet, sampleSheet("smallest"));
  for (
    const [change, words] of [
      [{ slants: ["//", "/"] }, "slants[1] has length 1, expected 2"],
      [{ ink: [".x..", "...."] }, 'ink[0][1] is "x"'],
      [{ ink: ["....", "...#"] }, "row 1, column 1 has a side on the sheet's edge"],
      [{ horizontalCost: 0 }, "horizontalCost is 0"],
      [{ diagonalCosts: [[7, 9], [1.5, 10]] }, "diagonalCosts[1][0] is 1.5"],
    ]
  ) assertThrows(() => createSheet({ ...parts, ...change }), RangeError, words);
  assertThrows(() => solve({ ...sheet, rows: 3 }), RangeError, "slants has length 4");
  assertThrows(
    () => solve({ ...sheet, diagonalCosts: Int32Array.of(1, -4, 1, 1) }),
    RangeError,
    "row 0, column 1 is -4",
  );
  assertThrows(() => solve([sheet]), TypeError, "found an array");
});

Deno.test("changing a solved sheet's arrays does not change its solution", () => {
  const expected = JSON.stringify(solve(randomSheet()));
  const sheet = randomSheet();
  const solution = solve(sheet);
  for (const array of [sheet.slants, sheet.ink, sheet.diagonalCosts]) array.fill(1);
  assertEquals(JSON.stringify(solution), expected);
  const other = solve(randomSheet());
  other.sheet.slants.fill(1);
  assertEquals(JSON.stringify(other.stickers), JSON.stringify(solution.stickers));
});
