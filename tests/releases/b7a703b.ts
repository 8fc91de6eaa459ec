/** A program written against release b7a703b. With the earlier ones, it uses all its exports. */
import { assert, assertEquals } from "@std/assert";
import * as kisscut from "../../mod.ts";

const how: kisscut.ParseGraphOptions = {
  format: "edges",
  delimiter: "|",
  skip: 1,
  columns: [1, 2, 3],
};
const graph = kisscut.parseGraph("Wires\na|b|5\nb|c|2\n", how);
assertEquals(graph.warnings, []);
const matrix = kisscut.parseGraph(",a,b,c\na,0,4,2\nb,4,0,3\nc,2,3,0\n");
assertEquals([matrix.format, kisscut.globalMinCut(matrix).value], ["mtx", 5]);

// A type argument may be the graph's type, and `call` takes named nodes.
const ends = { source: "a", sink: "c" };
const cut = kisscut.minCut(graph, ends);
const dimacs: string = kisscut.formatDimacs<typeof graph>({ graph, ...ends });
assertEquals(kisscut.formatDimacs.call(undefined, { graph, ...ends }), dimacs);
assert(kisscut.verifyCut<kisscut.Graph<string>>(graph, ends, cut));
// @ts-expect-error: the graph's nodes are strings.
const wrong = (): true => kisscut.verifyCut(graph, { source: 0, sink: 1 }, cut);
assertEquals(typeof wrong, "function");

// Options that a function does not know are ignored, and results have no further keys.
const withMore = { ...ends, directed: true };
assertEquals(kisscut.minCut(graph, withMore), { value: 2, sourceSide: ["a", "b"], arcs: [1] });
assertEquals(graph.arc(0), { from: "a", to: "b", capacity: 5, undirected: true });
const counts: { nodeCount: number; arcCount: number } = JSON.parse(JSON.stringify(graph));
assertEquals([counts.nodeCount, counts.arcCount], [3, 2]);

const data = new Uint8Array(4 * 20 * 20).fill(255, 4 * 100, 4 * 300);
const tracing = kisscut.traceArtwork({ width: 20, height: 20, data }, { width: 20 });
const dividers: readonly kisscut.Box[] | undefined = tracing.dividers;
const [given]: Parameters<typeof kisscut.eachSticker> = [tracing];
assertEquals([dividers, given.stickers[0].box.width > 20], [undefined, true]);

const picture = kisscut.show(kisscut.solve(kisscut.randomSheet()));
const display = (picture as Record<symbol, () => object>)[Symbol.for("Jupyter.display")];
assertEquals(Object.keys(display()), ["text/html", "image/svg+xml", "text/plain"]);
