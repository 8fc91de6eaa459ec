/** Prints the value of a DIMACS network on standard input, as js-graph-algorithms finds it. */
import { FlowEdge, FlowNetwork, FordFulkerson } from "js-graph-algorithms";
import { parseDimacs } from "../mod.ts";

const { graph, source, sink } = parseDimacs(await new Response(Deno.stdin.readable).bytes());
const network = new FlowNetwork(graph.nodeCount);
for (let arc = 0; arc < graph.arcCount; arc++) {
  const { from, to, capacity } = graph.arc(arc);
  network.addEdge(new FlowEdge(from, to, capacity));
}
console.log(String(new FordFulkerson(network, source, sink).value));
