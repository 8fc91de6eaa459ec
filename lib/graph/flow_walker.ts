import { type AdjacencyArray, adjacencyOf } from "./adjacency.ts";
import { type ArcList, NONE, otherEnd } from "./arc_list.ts";

const UNSEEN = 0;
const ON_PATH = 1;
const DONE = 2;

/** All that the nodes send out beyond what they take in. */
export function valueOfFlow({ nodeCount, from, to }: ArcList, flow: Float64Array): number {
  const outflow = new Float64Array(nodeCount);
  for (let arc = 0; arc < flow.length; arc++) {
    outflow[from[arc]] += flow[arc];
    outflow[to[arc]] -= flow[arc];
  }
  return outflow.reduce((sum, amount) => sum + Math.max(amount, 0), 0);
}

/** Follows a flow along its arcs, and takes parts of it off. It changes the flow in place. */
export class FlowWalker {
  readonly #arcs: ArcList;
  readonly #flow: Float64Array;
  readonly #adjacency: AdjacencyArray;
  /** Node → its first half-edge that may still carry flow away. */
  readonly #cursor: Int32Array;

  constructor(arcs: ArcList, flow: Float64Array) {
    this.#arcs = arcs;
    this.#flow = flow;
    this.#adjacency = adjacencyOf(arcs);
    this.#cursor = this.#adjacency.offsets.slice();
  }

  /** An arc that carries flow away from a node, or NONE. */
  arcLeaving(node: number): number {
    const { offsets, arcs } = this.#adjacency;
    for (; this.#cursor[node] < offsets[node + 1]; this.#cursor[node]++) {
      const arc = arcs[this.#cursor[node]];
      const outflow = this.#arcs.from[arc] === node ? this.#flow[arc] : -this.#flow[arc];
      if (outflow > 0) return arc;
    }
    return NONE;
  }

  /** Takes as much flow off some arcs as they all carry, and returns that amount. */
  takeOff(arcs: readonly number[]): number {
    const flow = this.#flow;
    const amount = arcs.reduce((least, arc) => Math.min(least, Math.abs(flow[arc])), Infinity);
    for (const arc of arcs) flow[arc] -= Math.sign(flow[arc]) * amount;
    return amount;
  }

  /** Takes off all flow that goes round a cycle, by a depth-first search. */
  cancelCycles(): void {
    const states = new Uint8Array(this.#arcs.nodeCount);
    for (let root = 0; root < states.length; root++) {
      if (states[root] === UNSEEN) this.#cancelCyclesFrom(root, states);
    }
    this.#cursor.set(this.#adjacency.offsets);
  }

  #cancelCyclesFrom(root: number, states: Uint8Array): void {
    const path = [root];
    states[root] = ON_PATH;
    while (path.length > 0) {
      const node = path[path.length - 1];
      const arc = this.arcLeaving(node);
      if (arc === NONE) {
        states[node] = DONE;
        path.pop();
        continue;
      }
      const head = otherEnd(this.#arcs, arc, node);
      if (states[head] === DONE) {
        this.#cursor[node]++;
      } else if (states[head] === UNSEEN) {
        states[head] = ON_PATH;
        path.push(head);
      } else {
        const start = path.lastIndexOf(head);
        const cycle = path.slice(start).map((member) => this.arcLeaving(member));
        this.takeOff(cycle);
        const firstEmpty = cycle.findIndex((arc) => this.#flow[arc] === 0);
        for (const member of path.splice(start + firstEmpty + 1)) states[member] = UNSEEN;
      }
    }
  }
}
