/**
 * Small flows in ordinary TypeScript, for proofs and the TypeScript fallback: Dinic's algorithm, in
 * O(n²·m) time. Each phase sorts the nodes into levels by their distance from the sources, and
 * finds a blocking flow along the paths that go one level down at every step. See Dinic, "Algorithm
 * for solution of a problem of maximum flow in a network with power estimation" (1970). Ours stops
 * its search early, so that it stays local.
 *
 * Capacities must be whole, and the flow may be at most 2^53.
 */
import { tally } from "../../kernel/kernel.ts";
import { NONE } from "../arc_list.ts";
import { type Groups, membersOf } from "../terminals.ts";
import { type Network, onArc } from "./network.ts";

/** A flow from one group to all the others. Its work stays near that group. */
export class Dinic {
  /** The nodes that the last phase reached. In the end they are the smallest source side. */
  reached: number[] = [];
  readonly #network: Network;
  readonly #groups: Groups;
  readonly #usesShortestOnly: boolean;
  /** Half-edge → the flow through it, which is the negative of its twin's. */
  readonly #flow: Float64Array;
  /** Node → its distance from the sources, or NONE. */
  readonly #level: Int32Array;
  /** Node → its first half-edge that may still lead to a sink in this phase. */
  readonly #cursor: Int32Array;
  /** The half-edges that flow has gone through, as a list and as marks. */
  #used: number[] = [];
  readonly #isUsed: Uint8Array;

  /** `usesShortestOnly` gives the textbook's phases, of which there are more. */
  constructor(network: Network, groups: Groups, { usesShortestOnly = false } = {}) {
    this.#usesShortestOnly = usesShortestOnly;
    this.#network = network;
    this.#groups = groups;
    this.#flow = new Float64Array(network.head.length);
    this.#level = new Int32Array(network.nodeCount).fill(NONE);
    this.#cursor = new Int32Array(network.nodeCount);
    this.#isUsed = new Uint8Array(network.head.length);
    tally.fallbackRuns++;
  }

  /** Finds a maximum flow, or one of the limit if that is less. Returns its value. */
  maximise(group: number, limit = Infinity): number {
    let value = 0;
    while (value < limit) {
      const gain = this.phase(group, limit - value);
      if (gain === 0) break;
      value += gain;
    }
    return value;
  }

  /** Returns how much flow one more phase adds: 0 once the flow is a maximum. */
  phase(group: number, limit = Infinity): number {
    this.#findLevels(group);
    let gain = 0;
    for (const source of membersOf(this.#groups, group)) {
      while (gain < limit) {
        const path = this.#findPath(source, group);
        if (!path) break;
        gain += this.#augment(path, limit - gain);
      }
    }
    return gain;
  }

  /** The arcs that carry flow, each with its amount. */
  *flows(): Generator<[arc: number, flow: number]> {
    for (const halfEdge of this.#used) {
      if (this.#flow[halfEdge] > 0) yield onArc(this.#network, halfEdge, this.#flow[halfEdge]);
    }
  }

  /** Takes all flow off again. */
  clear(): void {
    for (const halfEdge of this.#used) {
      this.#flow[halfEdge] = 0;
      this.#flow[this.#network.twin[halfEdge]] = 0;
      this.#isUsed[halfEdge] = 0;
    }
    this.#used = [];
  }

  #residual(halfEdge: number): number {
    return this.#network.capacity[halfEdge] - this.#flow[halfEdge];
  }

  #isSink(node: number, group: number): boolean {
    return this.#groups.groupOf[node] !== NONE && this.#groups.groupOf[node] !== group;
  }

  /**
   * Reaches four times the nodes that it took to meet a sink: that saves phases, and is still
   * local.
   */
  #findLevels(group: number): void {
    const { first, head } = this.#network;
    const level = this.#level;
    for (const node of this.reached) level[node] = NONE;
    this.reached = [...membersOf(this.#groups, group)];
    for (const source of this.reached) level[source] = 0;
    let enough = Infinity;
    let lastLevel = Infinity;
    for (const node of this.reached) {
      const isTooFar = level[node] > lastLevel;
      this.#cursor[node] = isTooFar ? first[node + 1] : first[node];
      if (isTooFar || this.reached.length >= enough) continue;
      for (let halfEdge = first[node]; halfEdge < first[node + 1]; halfEdge++) {
        if (this.#residual(halfEdge) === 0 || level[head[halfEdge]] !== NONE) continue;
        if (this.#isSink(head[halfEdge], group)) {
          if (this.#usesShortestOnly) lastLevel = level[node];
          else enough = Math.min(enough, 4 * this.reached.length);
        } else {
          level[head[halfEdge]] = level[node] + 1;
          this.reached.push(head[halfEdge]);
        }
      }
    }
  }

  /** Returns the half-edges of a path down the levels to a sink, if there still is one. */
  #findPath(source: number, group: number): number[] | undefined {
    const { first, head, twin } = this.#network;
    const path: number[] = [];
    let node = source;
    while (!this.#isSink(node, group)) {
      const halfEdge = this.#cursor[node];
      if (halfEdge === first[node + 1]) {
        if (path.length === 0) return undefined;
        node = head[twin[path.pop()!]];
        this.#cursor[node]++;
      } else if (
        this.#residual(halfEdge) > 0 &&
        (this.#level[head[halfEdge]] === this.#level[node] + 1 ||
          this.#isSink(head[halfEdge], group))
      ) {
        path.push(halfEdge);
        node = head[halfEdge];
      } else {
        this.#cursor[node]++;
      }
    }
    return path;
  }

  #augment(path: number[], limit: number): number {
    const amount = path.reduce(
      (least, halfEdge) => Math.min(least, this.#residual(halfEdge)),
      limit,
    );
    for (const halfEdge of path) {
      this.#flow[halfEdge] += amount;
      this.#flow[this.#network.twin[halfEdge]] -= amount;
      if (!this.#isUsed[halfEdge]) this.#used.push(halfEdge);
      this.#isUsed[halfEdge] = 1;
    }
    return amount;
  }
}
