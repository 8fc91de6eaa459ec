import type { Network } from "./network.ts";
import { createPseudoflow } from "./pseudoflow.ts";
import { reusable } from "./workspace.ts";

/** Node → roughly how far it is from the sinks. */
export type Distance = (node: number) => number;

/** The engine. It is shared: loading another network ends the use of this one. */
export interface Engine {
  /** Starts afresh on `network`. */
  load(network: Network, sinks: Int32Array): void;
  /**
   * Returns the minimum cut between `nodes[start..end)` and the sinks not among them. A rough
   * `distance` from each node to the sinks keeps excess from wandering, and changes no result.
   */
  run(nodes: Int32Array, start: number, end: number, distance?: Distance): number;
  /** Calls `visit` for each slot that carries flow in the last run's maximum preflow. */
  forEachFlow(visit: (slot: number, amount: number) => void): void;
  /** Writes `group` into `owner` for the last run's smallest sink side, apart from the sinks. */
  claimSinkSide(sinks: Int32Array, owner: Int32Array, group: number): void;
  /**
   * Gets ready for another run, with the last one's sources as sinks. Given `owner`, it writes
   * `group` there for the rest of the smallest source side, and makes that sinks too.
   * Returns how many slots belong to the nodes that the run touched.
   */
  finish(owner?: Int32Array, group?: number): number;
}

const narrowEngine = reusable((nodes, slots) => createPseudoflow(nodes, new Int32Array(slots)));
const wideEngine = reusable((nodes, slots) => createPseudoflow(nodes, new Float64Array(slots)));

/** Returns the shared engine, loaded with `network`. */
export function loadEngine(network: Network, sinks: Int32Array): Engine {
  const engineWithRoom = network.capacity instanceof Int32Array ? narrowEngine : wideEngine;
  const engine = engineWithRoom(network.nodeCount, network.first[network.nodeCount]);
  engine.load(network, sinks);
  return engine;
}
