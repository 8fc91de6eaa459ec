/** Prints the value of a DIMACS file on standard input, as js-graph-algorithms finds it. */
// deno-lint-ignore no-import-prefix -- in the import map, every task would download it.
import algorithms from "npm:js-graph-algorithms@1.0.18";
import { parseDimacs } from "../mod.ts";

const { FlowEdge, FlowNetwork, FordFulkerson } = algorithms;
const { graph, source, sink } = parseDimacs(await new Response(Deno.stdin.readable).bytes());
const network = new FlowNetwork(graph.nodeCount);
for (let arc = 0; arc < graph.arcCount; arc++) {
  const { from, to, capacity } = graph.arc(arc);
  network.addEdge(new FlowEdge(from, to, capacity));
}
console.log(String(new FordFulkerson(network, source, sink).value));
