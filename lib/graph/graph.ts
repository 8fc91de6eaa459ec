import { withInspection } from "../common/inspection.ts";
import { unexpected } from "../common/expect.ts";
import type { ArcList } from "./arc_list.ts";

/** The most nodes that a graph may have. */
export const MAX_NODES = 20_000_000;
/** The most arcs that a graph may have. */
export const MAX_ARCS = 100_000_000;

/** One arc or edge of a {@link Graph}. */
export interface Arc {
  /** The node it leaves. */
  readonly from: number;
  /** The node it enters. */
  readonly to: number;
  /** The most that may flow along it; `Infinity` if it cannot be cut. */
  readonly capacity: number;
  /** Whether flow may also go from `to` to `from`. */
  readonly undirected: boolean;
}

/** An immutable graph with capacities, made by {@link GraphBuilder} or {@link parseDimacs}. */
export interface Graph {
  /** Nodes are numbered from 0 to `nodeCount - 1`. */
  readonly nodeCount: number;
  /** Arcs and edges share one numbering, from 0, in the order they were added. */
  readonly arcCount: number;
  /** Returns the arc or edge with the given number. */
  arc(index: number): Arc;
}

// Typed arrays cannot be frozen, so a graph stays immutable by never showing them.
const contents = new WeakMap<Graph, ArcList>();

/** Wraps arcs that are already checked, and that nobody will change. */
export function createGraph(arcs: ArcList): Graph {
  const arcCount = arcs.from.length;
  const graph = {
    nodeCount: arcs.nodeCount,
    arcCount,
    arc(index: number): Arc {
      if (!Number.isInteger(index) || index < 0 || index >= arcCount) {
        throw new RangeError(`arc number is ${index}, expected one below ${arcCount}`);
      }
      return {
        from: arcs.from[index],
        to: arcs.to[index],
        capacity: arcs.capacity[index],
        undirected: arcs.undirected[index] === 1,
      };
    },
  };
  contents.set(graph, arcs);
  return Object.freeze(withInspection(graph, describeGraph));
}

function describeGraph(this: Graph): string {
  return `Graph { nodes: ${this.nodeCount}, arcs: ${this.arcCount} }`;
}

/** The graph's arcs, as they were added. */
export function arcsOf(graph: Graph): ArcList {
  const arcs = contents.get(graph);
  if (arcs) return arcs;
  throw unexpected(graph, "a graph from GraphBuilder.build or parseDimacs");
}
