// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import {
  formatDimacs,
  formatSheets,
  minCut,
  parseDimacs,
  parseSheets,
  randomSheet,
  solve,
} from "../../mod.ts";
import {
  readCleanArcs,
  readCleanChars,
  readCleanCosts,
} from "../../lib/formats/text/clean_lines.ts";
import { readSheets } from "../../lib/formats/sheets/parse_sheets.ts";
import { Scanner } from "../../lib/formats/text/scanner.ts";
import { emptyArcList } from "../../lib/graph/arc_list.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, sameOnBothPaths } from "../support/damage.ts";
import { graphOf, randomArcs } from "../support/graphs.ts";
import { manySheets } from "../support/sheets.ts";
import { rounds } from "../support/rounds.ts";

/** `deno task test:damage` tries 100,000. */
const DAMAGED_FILES = rounds(1200, 10_000);

function answerSheets(input) {
  const sheets = parseSheets(input);
  return [formatSheets(sheets), sheets.map((sheet) => solve(sheet).costs)];
}

function answerNetwork(input) {
  const problem = parseDimacs(input);
  // A damaged count of nodes can be in the millions, which is right but slow.
  if (problem.graph.nodeCount > 1e4) return formatDimacs(problem);
  try {
    return [formatDimacs(problem), minCut(problem.graph, problem)];
  } catch (error) {
    assert(error instanceof RangeError && /unbounded|2\^53/.test(error.message), error.stack);
    return error.message;
  }
}

function randomNetwork(random, { nodes, count }) {
  const capacity = () =>
    [random(10), random(1e9), 10 ** random(17), random(99) / 10][random(9) >> 1] ?? 1;
  const arcs = randomArcs(random, { nodes, count, capacity, edges: () => false });
  return formatDimacs({ graph: graphOf(nodes, arcs), source: 0, sink: 1 });
}

Deno.test("damaged files end in answers or located errors, the same on both paths", () => {
  const random = seededRandom(1);
  const sheets = [...manySheets({ count: 40, seed: 1, maxSide: 18, maxCells: 40 })];
  const counts = { answered: 0, refused: 0 };
  for (let round = 0; round < DAMAGED_FILES; round++) {
    const [read, text] = round % 2
      ? [answerSheets, formatSheets(sheets.slice(random(39)).slice(0, 1 + random(2)))]
      : [answerNetwork, randomNetwork(random, { nodes: 2 + random(12), count: random(14) })];
    const saved = text.replaceAll("\n", ["\n", "\n", "\r\n", " \n", "\r"][random(5)]);
    counts["result" in sameOnBothPaths(read, damaged(saved, random)) ? "answered" : "refused"]++;
  }
  assert(
    counts.answered > DAMAGED_FILES / 100 && counts.refused > DAMAGED_FILES / 2,
    JSON.stringify(counts),
  );
});

Deno.test("the kernel takes clean lines, and stops before any other", () => {
  const chars = { values: new Uint8Array(6), row: 0, width: 2, chars: ".#" };
  assertEquals(readCleanChars(new Scanner(".#\n#. \r\n.x\n"), chars), 2);
  assertEquals([...chars.values], [0, 1, 1, 0, 0, 0]);
  const costs = { values: new Int32Array(6), row: 0, width: 2 };
  assertEquals(readCleanCosts(new Scanner("7 1000000\n08\t 9\n1 1000001\n"), costs), 2);
  assertEquals([...costs.values], [7, 1e6, 8, 9, 0, 0]);
  const arcs = emptyArcList(3, 3);
  assertEquals(
    readCleanArcs(new Scanner("a 1 3 999999999999999\na 3 2 0\na 1 2 .5\n"), { arcs, done: 0 }),
    2,
  );
  assertEquals([...arcs.from, ...arcs.to, ...arcs.capacity], [0, 2, 0, 2, 1, 0, 1e15 - 1, 0, 0]);
});

Deno.test("a file cut off at any byte reads the same on both paths, whatever was read before", () => {
  const files = [
    [answerSheets, formatSheets([randomSheet({ rows: 3, cols: 17 })])],
    [answerNetwork, randomNetwork(seededRandom(2), { nodes: 12, count: 12 })],
  ];
  for (const [read, text] of files) {
    // Longest first, so that the rest of the file still lies in the kernel's memory.
    for (let length = text.length; length >= 0; length--) {
      sameOnBothPaths(read, text.slice(0, length));
    }
  }
});

Deno.test("lines that cross or outgrow the kernel's window read the same on both paths", () => {
  for (const [rows, cols] of [[2, 140_000], [3, 30_000], [60_000, 2], [300, 301]]) {
    const text = formatSheets([randomSheet({ family: "comb", rows, cols })]);
    assert(formatSheets(parseSheets(text.replaceAll("\n", "\r\n"))) === text);
    sameOnBothPaths((input) => parseSheets(input).length, `${text.slice(0, -9)}x`);
  }
  const network = randomNetwork(seededRandom(3), { nodes: 5000, count: 40_000 });
  assert(formatDimacs(parseDimacs(network)) === network);
});

Deno.test("two files can be read in turns", () => {
  const files = [1, 2].map((seed) => [...manySheets({ count: 3, seed, maxSide: 9 })]);
  const readers = files.map((sheets) => readSheets(formatSheets(sheets)).sheets);
  for (let i = 0; i < 6; i++) assertEquals(readers[i % 2].next().value, files[i % 2][i >> 1]);
});
