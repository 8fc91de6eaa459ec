import type { SourceSinkCut } from "./source_sink_cut.ts";
import { SOURCES } from "../terminals.ts";

const UNSEEN = 0, ON_PATH = 1, DONE = 2;

/**
 * Turns a maximum preflow (slot → amount) into a flow, in place. All excess lies on the source
 * side. With that side's cycles cancelled, each node can hand its excess back in a single visit.
 */
export function returnExcess(separation: SourceSinkCut, flow: Float64Array): void {
  const { first, twin } = separation.network;
  for (const node of downstreamFirst(separation, flow)) {
    // Keeps as much inflow as there is outflow. Unlike the inflow, that cannot pass the cut's value.
    let needed = 0;
    for (let slot = first[node]; slot < first[node + 1]; slot++) needed += flow[slot];
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      flow[twin[slot]] = Math.min(flow[twin[slot]], needed);
      needed -= flow[twin[slot]];
    }
  }
}

/** Cancels cycles, and lists the side's inner nodes, each after all that it sends flow to. */
function downstreamFirst({ network, groups, owner }: SourceSinkCut, flow: Float64Array): number[] {
  const { nodeCount, first, head } = network;
  const state = new Uint8Array(nodeCount), cursor = first.slice(), path = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    if (owner[node] !== SOURCES || groups.groupOf[node] === SOURCES) state[node] = DONE;
  }

  /** Cancels the cycle from `entry` to the path's end, and backs up to its first emptied slot. */
  function cancelCycle(entry: number, depth: number): number {
    const start = path.lastIndexOf(entry, depth);
    let least = Infinity, emptied = depth;
    for (let i = start; i <= depth; i++) least = Math.min(least, flow[cursor[path[i]]]);
    for (let i = depth; i >= start; i--) {
      if ((flow[cursor[path[i]]] -= least) === 0) emptied = i;
    }
    for (let i = emptied + 1; i <= depth; i++) state[path[i]] = UNSEEN;
    return emptied;
  }

  const order: number[] = [];
  for (let start = 0; start < nodeCount; start++) {
    if (state[start] !== UNSEEN) continue;
    path[0] = start;
    for (let depth = 0; depth >= 0;) {
      const node = path[depth], slot = cursor[node];
      state[node] = ON_PATH;
      if (slot === first[node + 1]) {
        state[node] = DONE;
        order.push(node);
        depth--;
      } else if (flow[slot] === 0 || state[head[slot]] === DONE) cursor[node]++;
      else if (state[head[slot]] === UNSEEN) path[++depth] = head[slot];
      else depth = cancelCycle(head[slot], depth);
    }
  }
  return order;
}
