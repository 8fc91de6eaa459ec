import type { Network } from "./network.ts";
import { createPseudoflow, type Engine } from "./pseudoflow.ts";
import { reusable } from "./workspace.ts";

const narrowEngine = reusable((nodes, slots) => createPseudoflow(nodes, new Int32Array(slots)));
const wideEngine = reusable((nodes, slots) => createPseudoflow(nodes, new Float64Array(slots)));

/** Returns the shared engine, loaded with `network`. */
export function loadEngine(network: Network, sinks: Int32Array): Engine {
  const engineWithRoom = network.capacity instanceof Int32Array ? narrowEngine : wideEngine;
  const engine = engineWithRoom(network.nodeCount, network.first[network.nodeCount]);
  engine.load(network, sinks);
  return engine;
}
