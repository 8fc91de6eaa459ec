/** Prints the value of a DIMACS file, as js-graph-algorithms finds it. */
import algorithms from "js-graph-algorithms";
import { parseDimacs } from "../mod.ts";

const { FlowEdge, FlowNetwork, FordFulkerson } = algorithms;
const { graph, source, sink } = parseDimacs(Deno.readFileSync(Deno.args[0]));
const network = new FlowNetwork(graph.nodeCount);
for (let arc = 0; arc < graph.arcCount; arc++) {
  const { from, to, capacity } = graph.arc(arc);
  network.addEdge(new FlowEdge(from, to, capacity));
}
console.log(String(new FordFulkerson(network, source, sink).value));
