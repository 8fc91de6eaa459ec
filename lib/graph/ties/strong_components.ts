import { NONE } from "../arc_list.ts";

/** A directed graph as an adjacency array. */
export interface Digraph {
  /** Node → its first arc. One more entry ends the last node's arcs. */
  readonly offsets: Int32Array;
  readonly heads: Int32Array;
}

export interface Components {
  /** Node → its component, or NONE. No arc leads to a later component. */
  readonly componentOf: Int32Array;
  /** The nodes, one component after the other. */
  readonly nodes: Int32Array;
  /** Component → where it begins in `nodes`. One more entry ends the last. */
  readonly starts: readonly number[];
}

/**
 * Finds the strongly connected components among the included nodes, by Tarjan's depth-first search
 * (1972), in linear time. It keeps its own stack, since a path can be millions of nodes long.
 */
export function strongComponents(
  { offsets, heads }: Digraph,
  isIncluded: (node: number) => boolean,
): Components {
  const nodeCount = offsets.length - 1;
  const componentOf = new Int32Array(nodeCount).fill(NONE);
  const nodes = new Int32Array(nodeCount);
  const starts = [0];
  /** Node → when the search reached it, from 1. */
  const preorder = new Int32Array(nodeCount);
  /** Node → the earliest open node that its subtree has an arc to. */
  const lowLink = new Int32Array(nodeCount);
  const cursor = offsets.slice();
  const path: number[] = [];
  /** The nodes that have been reached, but have no component yet. */
  const open: number[] = [];
  let reachedCount = 0;

  function enter(node: number): void {
    reachedCount++;
    preorder[node] = reachedCount;
    lowLink[node] = reachedCount;
    path.push(node);
    open.push(node);
  }

  function closeComponent(root: number): void {
    const component = starts.length - 1;
    let end = starts[component];
    while (componentOf[root] === NONE) {
      const member = open.pop()!;
      componentOf[member] = component;
      nodes[end++] = member;
    }
    starts.push(end);
  }

  function leave(node: number): void {
    path.pop();
    if (lowLink[node] === preorder[node]) return closeComponent(node);
    const parent = path[path.length - 1];
    lowLink[parent] = Math.min(lowLink[parent], lowLink[node]);
  }

  for (let root = 0; root < nodeCount; root++) {
    if (preorder[root] === 0 && isIncluded(root)) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (cursor[node] === offsets[node + 1]) {
        leave(node);
        continue;
      }
      const head = heads[cursor[node]++];
      if (preorder[head] === 0) {
        if (isIncluded(head)) enter(head);
      } else if (componentOf[head] === NONE) {
        lowLink[node] = Math.min(lowLink[node], preorder[head]);
      }
    }
  }
  return { componentOf, nodes: nodes.subarray(0, starts.at(-1)), starts };
}
