/**
 * Small flows in ordinary TypeScript, for proofs and the plain path: Dinic's algorithm, in O(n²·m)
 * time. Each phase sorts the nodes into levels by their distance from the sources, and fills the
 * paths that go one level down at every step.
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
  /** Slot → the flow through it, which is the negative of its twin's. */
  readonly #flow: Float64Array;
  /** Node → its distance from the sources, or NONE. */
  readonly #level: Int32Array;
  /** Node → its first slot that may still lead to a sink in this phase. */
  readonly #cursor: Int32Array;
  /** The slots that flow has gone through, as a list and as marks. */
  #used: number[] = [];
  readonly #isUsed: Uint8Array;

  constructor(network: Network, groups: Groups) {
    this.#network = network;
    this.#groups = groups;
    this.#flow = new Float64Array(network.head.length);
    this.#level = new Int32Array(network.nodeCount).fill(NONE);
    this.#cursor = new Int32Array(network.nodeCount);
    this.#isUsed = new Uint8Array(network.head.length);
    tally.plainRuns++;
  }

  /** Finds a maximum flow, or one of the limit if that is less. Returns its value. */
  maximise(group: number, limit = Infinity): number {
    let value = 0;
    for (let gain = 1; gain > 0 && value < limit; value += gain) {
      gain = this.phase(group, limit - value);
    }
    return value;
  }

  /** Returns how much flow one more phase adds: 0 once the flow is a maximum. */
  phase(group: number, limit = Infinity): number {
    this.#findLevels(group);
    let gain = 0;
    for (const source of membersOf(this.#groups, group)) {
      for (let path; gain < limit && (path = this.#findPath(source, group));) {
        gain += this.#fill(path, limit - gain);
      }
    }
    return gain;
  }

  /** The arcs that carry flow, each with its amount. */
  *flows(): Generator<[arc: number, flow: number]> {
    for (const slot of this.#used) {
      if (this.#flow[slot] > 0) yield onArc(this.#network, slot, this.#flow[slot]);
    }
  }

  /** Takes all flow off again. */
  clear(): void {
    for (const slot of this.#used) {
      this.#flow[slot] = this.#flow[this.#network.twin[slot]] = 0;
      this.#isUsed[slot] = 0;
    }
    this.#used = [];
  }

  #room(slot: number): number {
    return this.#network.capacity[slot] - this.#flow[slot];
  }

  #isSink(node: number, group: number): boolean {
    return this.#groups.groupOf[node] !== NONE && this.#groups.groupOf[node] !== group;
  }

  /** Reaches four times the nodes that it took to meet a sink: that saves phases, and is still local. */
  #findLevels(group: number): void {
    const { first, head } = this.#network;
    const level = this.#level;
    for (const node of this.reached) level[node] = NONE;
    this.reached = [...membersOf(this.#groups, group)];
    for (const source of this.reached) level[source] = 0;
    let enough = Infinity;
    for (const node of this.reached) {
      this.#cursor[node] = first[node];
      if (this.reached.length >= enough) continue;
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (this.#room(slot) === 0 || level[head[slot]] !== NONE) continue;
        if (this.#isSink(head[slot], group)) {
          enough = Math.min(enough, 4 * this.reached.length);
        } else {
          level[head[slot]] = level[node] + 1;
          this.reached.push(head[slot]);
        }
      }
    }
  }

  /** Returns the slots of a path down the levels to a sink, if there still is one. */
  #findPath(source: number, group: number): number[] | undefined {
    const { first, head, twin } = this.#network;
    const path: number[] = [];
    for (let node = source; !this.#isSink(node, group);) {
      const slot = this.#cursor[node];
      if (slot === first[node + 1]) {
        if (path.length === 0) return undefined;
        node = head[twin[path.pop()!]];
        this.#cursor[node]++;
      } else if (
        this.#room(slot) > 0 &&
        (this.#level[head[slot]] === this.#level[node] + 1 || this.#isSink(head[slot], group))
      ) {
        path.push(slot);
        node = head[slot];
      } else {
        this.#cursor[node]++;
      }
    }
    return path;
  }

  #fill(path: number[], limit: number): number {
    const amount = path.reduce((least, slot) => Math.min(least, this.#room(slot)), limit);
    for (const slot of path) {
      this.#flow[slot] += amount;
      this.#flow[this.#network.twin[slot]] -= amount;
      if (!this.#isUsed[slot]) this.#used.push(slot);
      this.#isUsed[slot] = 1;
    }
    return amount;
  }
}
