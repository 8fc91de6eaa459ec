/** A program written against release 58bd20c. With the types of the earlier ones, it uses all its exports. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as kisscut from "../../mod.ts";
import * as pictures from "../../lib/pictures/read_picture.ts";

const how: kisscut.GraphOptions<string> = { directed: false, nodes: ["d"] };
const graph: kisscut.NamedGraph<string> = kisscut.createGraph(
  [["a", "b", 3], ["b", "c"], ["c", "d", 4]],
  how,
);
const ends: kisscut.Terminals<string> = { source: "a", sink: ["d"] };
const cut: kisscut.Cut<string> = kisscut.minCut(graph, ends);
const flow: kisscut.Flow<string> = kisscut.maxFlow(graph, ends);
const arc: kisscut.Arc<string> = graph.arc(1);
assertEquals([graph.nodes, arc.from], [["d", "a", "b", "c"], "b"]);
assertEquals(cut, { value: 1, sourceSide: ["a", "b"], arcs: [1] });
assertEquals(kisscut.globalMinCut(graph).value, 1);
assertEquals(kisscut.minCut(kisscut.cutTree(graph), { source: "c", sink: "d" }).value, 4);

const costs: kisscut.NodeCutOptions<string> = { ...ends, cost: (node) => node === "b" ? 5 : 2 };
const nodeCut: kisscut.NodeCut<string> = kisscut.minNodeCut(graph, costs);
assertEquals([nodeCut.value, nodeCut.nodes, nodeCut.sourceSide], [2, ["c"], ["a", "b"]]);
const drawn: kisscut.DotOptions<string> = { cut };
assert(kisscut.renderDot(graph, drawn).includes("2 -- 3"));

// Wrappers take their types from the functions, and are given named nodes.
const proof: Parameters<typeof kisscut.verifyCut> = [graph, ends, flow];
const isolating = kisscut.isolatingCuts(graph, ["a", ["d"]]);
const proofs: Parameters<typeof kisscut.verifyIsolatingCuts> = [graph, ["a", "d"], isolating];
const problem: kisscut.FlowProblem<string> = { graph, source: "a", sink: "d" };
const dimacs: Parameters<typeof kisscut.formatDimacs> = [problem];
assertEquals([kisscut.verifyCut(...proof), kisscut.verifyIsolatingCuts(...proofs)], [true, true]);
assertEquals(kisscut.parseDimacs(kisscut.formatDimacs(...dimacs)).graph.arcCount, 6);
assertEquals(kisscut.verifyCut<string>(graph, ends, cut), true);

const FILES: Record<kisscut.GraphFormat, string> = {
  edges: "from;to;weight\n1;2;2,5\n2;3;4\n",
  lists: "1: 2 3\n2: 3\n",
  metis: "3 2\n2\n1 3\n2\n",
  dimacs: "p max 3 1\nn 1 s\nn 3 t\na 1 2 5\n",
  mtx: "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n",
};
for (const text of Object.values(FILES)) {
  const parsed: kisscut.ParsedGraph = kisscut.parseGraph(text);
  const options: kisscut.ParseGraphOptions = { format: parsed.format, directed: true };
  const format: kisscut.GraphFormat | undefined = options.format;
  assertEquals([FILES[format!], parsed.nodes, parsed.warnings], [text, ["1", "2", "3"], []]);
  assertEquals(
    [parsed.source, parsed.sink],
    format === "dimacs" ? ["1", "3"] : [undefined, undefined],
  );
  assert(parsed.description.length > 0 && kisscut.parseGraph(text, options).nodeCount === 3);
}
assertThrows(() => kisscut.parseGraph("a b 1\nb c -2\n"), kisscut.ParseError);

const data = new Uint8Array(4 * 40 * 40);
for (let row = 10; row < 30; row++) data.fill(255, 4 * (40 * row + 10), 4 * (40 * row + 30));
const image: kisscut.Image = { width: 40, height: 40, data, resolution: [25.4, 25.4] };
const print: kisscut.PrintOptions = { border: "#00f", bleed: 1, spot: "Kiss" };
const traced: kisscut.FullTracing = kisscut.traceArtwork(image, { ...print, size: 30, one: true });
const { page, picture, stickers, specks, strips, background, margin } = traced;
const joins: readonly kisscut.Join[] = traced.joins;
assertEquals([Math.round(stickers[0].box.width), strips, joins], [30, [], []]);
const parts = { page, picture, stickers, specks, strips, joins, background, margin, image };
const copies: [kisscut.FullTracing, Required<kisscut.Tracing>] = [parts, parts];
let either = kisscut.traceArtwork(image);
either = copies[0];
assertEquals(kisscut.renderCutFile(either, print), kisscut.renderCutFile(traced));

assert(new TextDecoder().decode(await kisscut.renderPdf(traced)).includes("/Separation /Kiss"));
assert(kisscut.renderDxf(traced, print).includes("\n8\nKiss\n"));
assert(kisscut.renderDxf(kisscut.solve(kisscut.randomSheet()), { cellSize: 2 }).includes("VERTEX"));
const read: pictures.Picture = pictures.readPicture(await kisscut.renderPng(traced, { bleed: 0 }));
const resolution: pictures.Resolution = read.resolutions[0];
const pixels: pictures.Image = read;
assertEquals([read.warnings, resolution.dpi], [[], pixels.resolution]);
assertEquals(kisscut.traceArtwork(pixels).stickers.length, 1);
