import { describeName, type Names, nodeNamed, numbering } from "./names.ts";
import { withInspection } from "../common/inspection.ts";
import { unexpected } from "../common/expect.ts";
import { arcsAt } from "./adjacency.ts";
import { type ArcList, otherEnd } from "./arc_list.ts";
import { measured } from "./solver/exactness.ts";

/** The most nodes that a graph may have. */
export const MAX_NODES = 20_000_000;
/** The most arcs that a graph may have. */
export const MAX_ARCS = 100_000_000;

/** One arc or edge of a {@link Graph}. */
export interface Arc<Node = number> {
  /** The node it leaves. */
  readonly from: Node;
  /** The node it enters. */
  readonly to: Node;
  /** The most that may flow along it; `Infinity` if it cannot be cut. */
  readonly capacity: number;
  /** Whether flow may also go from `to` to `from`. */
  readonly undirected: boolean;
}

/**
 * An immutable graph with capacities, made by {@link createGraph}, {@link GraphBuilder} or a
 * reader. `JSON.stringify` writes it as node-link JSON, which {@link parseGraph} reads back.
 */
export interface Graph<Node = number> {
  /** Nodes that have no names are numbered from 0 to `nodeCount - 1`. */
  readonly nodeCount: number;
  /** Arcs and edges share one numbering, from 0, in the order they were added. */
  readonly arcCount: number;
  /** Returns the arc or edge with the given number. */
  arc(index: number): Arc<Node>;
  /** Iterates over all arcs and edges, in the order of their numbers. */
  arcs(): Generator<Arc<Node>, void>;
  /**
   * Returns the numbers of the arcs and edges that touch a node at either end, in ascending order
   * and each once. The first call builds the graph's adjacency array, which is then kept.
   */
  arcsAt(node: Node): number[];
  /**
   * Returns the nodes that one arc or edge leads to from a node, each once, in the order of those
   * arcs. A one-way arc leads only from its start to its end.
   */
  neighbors(node: Node): Node[];
}

/** A graph whose nodes are known by name. */
export interface NamedGraph<Node> extends Graph<Node> {
  /** The names, in the order of their first appearance. */
  readonly nodes: readonly Node[];
}

// Typed arrays cannot be frozen, so a graph stays immutable by never showing them.
const contents = new WeakMap<object, { arcs: ArcList; names: Names }>();

/** Wraps arcs that are already checked, and that nobody will change. */
export function wrapArcs(arcs: ArcList): Graph {
  return wrap(arcs, numbering(arcs.nodeCount), {});
}

/** The same with names, and any other facts that the graph is to show. */
export function wrapNamedArcs<Node, Facts extends object>(
  arcs: ArcList,
  names: Names<Node>,
  facts: Facts = {} as Facts,
): NamedGraph<Node> & Facts {
  let nodes: readonly Node[] | undefined;
  return wrap(arcs, names, {
    ...facts,
    get nodes(): readonly Node[] {
      return nodes ??= Object.freeze(
        Array.from({ length: names.count }, (_, i) => names.nameOf(i)),
      );
    },
  });
}

/** A graph with the nodes of another, and arcs of its own. */
export function withArcs<Node>(graph: Graph<Node>, arcs: ArcList): Graph<Node> {
  const { names } = partsOf(graph);
  return "nodes" in graph ? wrapNamedArcs(arcs, names) : wrap(arcs, names, {});
}

function wrap<Node, Base extends object>(
  given: ArcList,
  names: Names<Node>,
  base: Base,
): Graph<Node> & Base {
  const arcs = measured(given);
  const arcCount = arcs.from.length;
  const graph = Object.assign(base, {
    nodeCount: arcs.nodeCount,
    arcCount,
    arc(index: number): Arc<Node> {
      checkArcNumber(index, arcCount);
      return {
        from: names.nameOf(arcs.from[index]),
        to: names.nameOf(arcs.to[index]),
        capacity: arcs.capacity[index],
        undirected: arcs.undirected[index] === 1,
      };
    },
    *arcs(): Generator<Arc<Node>, void> {
      for (let index = 0; index < arcCount; index++) yield graph.arc(index);
    },
    arcsAt: (name: Node): number[] => arcsAt(arcs, nodeNamed(names, name, "the node")),
    neighbors(name: Node): Node[] {
      const node = nodeNamed(names, name, "the node");
      const leaves = (arc: number): boolean =>
        arcs.from[arc] === node || arcs.undirected[arc] === 1;
      const heads = arcsAt(arcs, node).filter(leaves).map((arc) => otherEnd(arcs, arc, node));
      return Array.from(new Set(heads), (head) => names.nameOf(head));
    },
  });
  contents.set(graph, { arcs, names });
  Object.defineProperty(graph, "toJSON", { value: toNodeLink });
  return Object.freeze(withInspection(graph, describeGraph));
}

export function checkArcNumber(index: number, arcCount: number): void {
  if (Number.isInteger(index) && index >= 0 && index < arcCount) return;
  throw new RangeError(`arc number is ${describeName(index)}, expected one below ${arcCount}`);
}

/** The graph's own properties, and its nodes and edges. JSON has no number for infinity. */
function toNodeLink(this: Graph<unknown>): object {
  const { arcs, names } = partsOf(this);
  const directed = arcs.undirected.includes(0);
  const edges = Array.from(this.arcs(), ({ from, to, capacity, undirected }) => ({
    source: from,
    target: to,
    capacity: capacity === Infinity ? "Infinity" : capacity,
    ...directed && undirected && { undirected },
  }));
  const nodes = Array.from({ length: names.count }, (_, node) => names.nameOf(node));
  return { ...this, directed, nodes, edges };
}

function describeGraph(this: Graph<unknown>): string {
  return `Graph { nodes: ${this.nodeCount}, arcs: ${this.arcCount} }`;
}

/** The graph's arcs, as they were added, and the names of its nodes. */
export function partsOf<Node>(graph: Graph<Node>): { arcs: ArcList; names: Names<Node> } {
  const parts = contents.get(graph);
  if (parts) return parts as { arcs: ArcList; names: Names<Node> };
  throw unexpected(graph, "a graph from createGraph, GraphBuilder.build or parseGraph");
}

/** The graph's edges. Throws if it has a one-way arc. */
export function edgesOf(graph: Graph<unknown>): ArcList {
  const { arcs } = partsOf(graph);
  const oneWay = arcs.undirected.indexOf(0);
  if (oneWay < 0) return arcs;
  throw new TypeError(`${describeArc(graph, oneWay)} is one-way, expected only edges`);
}

/** Names an arc and its ends, for a message. */
export function describeArc(graph: Graph<unknown>, arc: number): string {
  const { from, to } = graph.arc(arc);
  return `arc ${arc} (${describeName(from)} to ${describeName(to)})`;
}

/** Whether a value is a graph that this library has made. */
export function isGraph(value: unknown): value is Graph<unknown> {
  return contents.has(value as object);
}
