// @ts-nocheck: tests have no annotations.
import { assertThrows } from "@std/assert";
import { testEachPath } from "../support/paths.ts";
import { solve, VerificationError, verify } from "../../mod.ts";
import { boundaryCost, modelOf } from "../support/sheet_model.ts";
import { sampleSheet } from "../support/sheets.ts";

const solution = solve(sampleSheet("ring-with-island"));
const [island, ring] = solution.stickers;
const model = modelOf(solution.sheet);
const priced = (triangles) => ({
  triangles,
  cost: boundaryCost(model, (triangle) => triangles.includes(triangle)),
});
const withStickers = (...stickers) => ({
  ...solution,
  stickers,
  costs: stickers.map(({ cost }) => cost),
});
const waste = [...Array(model.outside).keys()].find((t) =>
  !island.triangles.includes(t) && !ring.triangles.includes(t)
);
const inkOnly = island.triangles.filter((triangle) => solution.sheet.ink[triangle]);

const TAMPERINGS = {
  "a cheaper cost": [
    withStickers({ ...island, cost: island.cost - 1 }, ring),
    "boundary of sticker 1",
  ],
  "a legal but dearer piece": [
    withStickers(priced([...island.triangles, waste]), ring),
    "does not prove",
  ],
  "a cut along ink": [withStickers({ cost: 78, triangles: inkOnly }, ring), "leaves out"],
  "a piece over another": [
    withStickers(island, priced([...ring.triangles, ...island.triangles])),
    "of another terminal",
  ],
  "a sticker twice": [withStickers(island, island), "no ink of its own"],
  "a missing sticker": [withStickers(island), "expected 2"],
  "costs out of order": [withStickers(ring, island), "ascending"],
  "costs that are not the stickers'": [{ ...solution, costs: [1, 2] }, "the costs listed"],
};

for (const [name, [tampered, words]] of Object.entries(TAMPERINGS)) {
  testEachPath(`verify refuses ${name}`, () => {
    verify(solution);
    assertThrows(() => verify(tampered), VerificationError, words);
  });
}
