// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { inflateSync } from "node:zlib";
import { randomSheet, renderCutFile, solve } from "../../mod.ts";
import { deflateRuns } from "../../lib/artwork/files/png/deflate.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { isInside } from "../support/cut_checks.ts";
import { segmentKey } from "../support/sheet_model.ts";
import { manySheets, sampleSheet } from "../support/sheets.ts";

/** Each line of a cut file as all the grid points on it, with the first again if it is closed. */
function linesOf(solution, options) {
  const svg = renderCutFile(solution, { cellSize: 1, ...options });
  return [...svg.matchAll(/M([\d L]+)(Z?)/g)].map(([, corners, isClosed]) => {
    const [first, ...rest] = corners.split("L").map((corner) => corner.split(" ").map(Number));
    const points = [first];
    for (const corner of isClosed ? [...rest, first] : rest) {
      while (String(points.at(-1)) !== String(corner)) {
        points.push(points.at(-1).map((value, axis) => value + Math.sign(corner[axis] - value)));
      }
    }
    return points;
  });
}

const segmentsOf = (lines) =>
  lines.flatMap((points) => points.slice(1).map((point, i) => segmentKey(points[i], point)));

Deno.test("a line comes before any line that encloses it", () => {
  const sheets = [
    sampleSheet("ring-with-island"),
    randomSheet({ family: "rings", rows: 30, cols: 30 }),
    ...manySheets({ count: 45, seed: 1, maxSide: 22 }),
  ];
  let nested = 0;
  for (const sheet of sheets) {
    const centres = [...Array(4 * sheet.slants.length).keys()].map((i) => [
      (i >> 2) % sheet.cols + [0.2, 0.8, 0.5, 0.5][i % 4],
      Math.floor((i >> 2) / sheet.cols) + [0.5, 0.5, 0.2, 0.8][i % 4],
    ]);
    const insides = linesOf(solve(sheet)).map((line) =>
      new Set(centres.filter((centre) => isInside(line, centre)))
    );
    for (const [i, inner] of insides.entries()) {
      for (const [j, outer] of insides.entries()) {
        if (inner.size >= outer.size || !inner.isSubsetOf(outer)) continue;
        assert(i < j, `line ${i} lies within line ${j}`);
        nested++;
      }
    }
  }
  assert(nested > 10);
});

Deno.test("cutOnce cuts the same segments, none twice", () => {
  const rings = randomSheet({ family: "rings", rows: 30, cols: 30 });
  let doubled = 0;
  for (const sheet of [rings, ...manySheets({ count: 45, seed: 2, maxSide: 22 })]) {
    const all = segmentsOf(linesOf(solve(sheet)));
    const once = segmentsOf(linesOf(solve(sheet), { cutOnce: true }));
    assertEquals(once.sort(), [...new Set(all)].sort());
    doubled += all.length - once.length;
  }
  assert(doubled > 160);
});

Deno.test("zlib unpacks runs of every length", () => {
  const random = seededRandom(3);
  const runs = Array.from({ length: 600 }, (_, length) => Array(length).fill(random(256)));
  for (const data of [[], [7], runs.flat()]) {
    assertEquals([...inflateSync(deflateRuns(Uint8Array.from(data)))], data);
  }
});
