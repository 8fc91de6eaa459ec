/** A program written against release 2cba9af. With the earlier ones, it uses all its exports. */
import { assert, assertEquals } from "@std/assert";
import * as kisscut from "../../mod.ts";

const ROUTES = "origin,destination,km,seats\na,b,1,9\nb,c,1,3\nc,d,1,9\nd,e,1,2\n";
const how: kisscut.ParseGraphOptions = { columns: ["origin", 2, "seats"], directed: false };
const graph = kisscut.parseGraph(ROUTES, how);
const warnings: readonly string[] = graph.warnings;
assertEquals(warnings, []);

const few: kisscut.BottleneckOptions = { count: 1 };
const cuts: kisscut.Cut<string>[] = kisscut.bottlenecks(graph, few);
assertEquals(cuts, [{ value: 3, sourceSide: ["a", "b"], arcs: [1] }]);

const LINKS = '{"directed": true, "links": [{"source": "a", "target": "b", "weight": 2}]}';
const linked = kisscut.parseGraph(LINKS);
assertEquals(linked.format, "edges");
assertEquals(linked.arc(0), { from: "a", to: "b", capacity: 2, undirected: false });
assertEquals(kisscut.parseGraph("a b {'weight': 3}\n").arc(0).capacity, 3);

// Wrappers take their types from the functions, and may take their nodes for numbers.
const numbered = new kisscut.GraphBuilder(2).addEdge(0, 1, 5).build();
const ends = { source: 0, sink: 1 };
const proof: Parameters<typeof kisscut.verifyCut> = [
  numbered,
  ends,
  kisscut.minCut(numbered, ends),
];
const dimacs: Parameters<typeof kisscut.formatDimacs> = [{ graph: numbered, ...ends }];
const nodes: number[] = [proof[0].arc(0).to, proof[2].sourceSide[0], dimacs[0].sink];
assertEquals(nodes, [1, 0, 1]);

const data = new Uint8Array(4 * 60 * 30);
for (let row = 5; row < 25; row++) {
  for (const left of [5, 28]) data.fill(255, 4 * (60 * row + left), 4 * (60 * row + left + 20));
}
const options: kisscut.TraceOptions = { width: 60, count: 2, page: "a4" };
const sheet: kisscut.FullTracing = kisscut.traceArtwork({ width: 60, height: 30, data }, options);
const kind: "transparent" | "colour" | "checks" | "paper" | "none" | undefined =
  sheet.backgroundKind;
const leftOut: readonly kisscut.Box[] | undefined = sheet.leftOut;
assertEquals([kind, leftOut, sheet.warnings, sheet.page.width], ["transparent", [], [], 210]);
assert(sheet.leastGap! > 1.5 && Math.round(sheet.leastRoom!) === 3 && sheet.margin < 2);

const stored: kisscut.FullTracing = JSON.parse(JSON.stringify(sheet));
for (const parts of [sheet, stored].map(kisscut.eachSticker)) {
  assertEquals(parts.map(({ stickers }) => stickers.length), [1, 1]);
  assert(parts[0].page.x < parts[1].page.x && kisscut.renderCutFile(parts[0]).includes("<path"));
}
assertEquals(structuredClone(sheet), stored);
