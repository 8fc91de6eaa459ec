/** A program written against release c7879c7, with all its exports. It is never edited. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as kisscut from "../../mod.ts";

const builder: kisscut.GraphBuilder = new kisscut.GraphBuilder(4).addArc(0, 1, 5).addEdge(1, 3, 2);
const arrays: kisscut.ArcArrays = { from: [0], to: [2], capacity: [1] };
const graph: kisscut.Graph = builder.addArcs(arrays).addEdges({ ...arrays, from: [3] }).build();
const arc: kisscut.Arc = graph.arc(1);
assertEquals(arc, { from: 1, to: 3, capacity: 2, undirected: true });
assertEquals([graph.nodeCount, graph.arcCount], [4, 4]);

const ends: kisscut.Terminals = { source: [0], sink: 3 };
const cut: kisscut.Cut = kisscut.minCut(graph, ends);
const flow: kisscut.Flow = kisscut.maxFlow(graph, ends);
assertEquals(cut, { value: 3, sourceSide: [0, 1], arcs: [1, 2] });
assertEquals([...flow.flow], [2, 2, 1, -1]);
const wrong = (): unknown => kisscut.verifyCut(graph, ends, { ...cut, value: 2 });
assertThrows(wrong, kisscut.VerificationError);
// @ts-expect-error: this graph's nodes are numbers.
assertThrows(() => kisscut.verifyCut(graph, { source: "a", sink: "b" }, cut), TypeError);

const path = new kisscut.GraphBuilder(3).addEdge(0, 1, 2).addEdge(1, 2, 3).build();
const cuts: kisscut.Cut[] = kisscut.isolatingCuts(path, [0, [2]]);
assertEquals(cuts.map(({ value }) => value), [2, 2]);

const problem: kisscut.FlowProblem = kisscut.parseDimacs("p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n");
assertEquals([problem].map(kisscut.formatDimacs), ["p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n"]);

// Wrappers take their types from the functions.
function firstNodes(
  [dimacs]: Parameters<typeof kisscut.formatDimacs>,
  proof: Parameters<typeof kisscut.verifyCut>,
  proofs: Parameters<typeof kisscut.verifyIsolatingCuts>,
  flow: ReturnType<typeof kisscut.maxFlow>,
  [graph]: Parameters<typeof kisscut.minCut>,
): number[] {
  kisscut.verifyCut(...proof);
  kisscut.verifyIsolatingCuts(...proofs);
  const sides = [proof[2].sourceSide[0], proofs[2][0].sourceSide[0], flow.sourceSide[0]];
  return [dimacs.source, graph.arc(0).from, ...sides];
}
assertEquals(
  firstNodes([problem], [graph, ends, cut], [path, [0, 2], cuts], flow, [graph, ends]),
  [0, 0, 0, 0, 0],
);

const TEXT = "1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n";
const description: kisscut.SheetDescription = {
  slants: ["//", "//"],
  ink: [".#..", "...."],
  horizontalCost: 3,
  verticalCost: 5,
  diagonalCosts: [[7, 9], [8, 10]],
};
const sheet: kisscut.Sheet = kisscut.createSheet(description);
assertEquals([kisscut.parseSheets(TEXT), kisscut.formatSheets([sheet])], [[sheet], TEXT]);
const mistake = assertThrows(() => kisscut.parseSheets("1\n2 2 3 0\n"), kisscut.ParseError);
assertEquals([mistake.caseNumber, mistake.line, mistake.column], [1, 2, 7]);

const family: kisscut.Family = "rings";
const wanted: kisscut.RandomSheetOptions = { family, rows: 9, cols: 9, seed: 3 };
const solutions: kisscut.Solution[] = [sheet, kisscut.randomSheet(wanted)].map(kisscut.solve);
solutions.forEach(kisscut.verify);
const sticker: kisscut.Sticker = solutions[0].stickers[0];
const segments: kisscut.SegmentCounts = sticker.segments;
const outline: kisscut.Outline = sticker.outlines[0];
const corner: kisscut.Point = outline[0];
assertEquals([solutions[0].costs, corner], [[32], [0, 0]]);
assertEquals(segments, { horizontal: 3, vertical: 3, diagonal: 1 });

const region: kisscut.CellRegion = { row: 0, col: 0, rows: 1, cols: 2 };
const ascii: kisscut.AsciiOptions = { width: 60, region };
const svg: kisscut.SvgOptions = { title: "One", heatMap: true, labels: true, cellPixels: 20 };
const cutFile: kisscut.CutFileOptions = { cellSize: 2 };
assert(kisscut.renderAscii(solutions[0], ascii).includes("32"));
assert(kisscut.renderSvg(solutions[0], svg).includes(">One</text>"));
assert(kisscut.renderCutFile(solutions[0], cutFile).includes('width="4mm"'));
assert(String(kisscut.show(solutions[0], svg)).includes("32"));

// As callbacks they are handed an index where the options would be.
type Draw = (solution: kisscut.Solution) => unknown;
const drawers: Draw[] = [
  kisscut.renderSvg,
  kisscut.renderCutFile,
  kisscut.renderAscii,
  kisscut.show,
];
for (const draw of drawers) {
  assertEquals(solutions.map(draw).map(String), solutions.map((one) => String(draw(one))));
}
const make: () => kisscut.Sheet = kisscut.randomSheet;
assertEquals([1, "two"].map(make), [make(), make()]);
