/** Finds nodes that a search for the minimum cut may contract, on edges of whole capacities. */
import { type DisjointSets, find, makeSets, union } from "../../common/union_find.ts";
import type { ArcList } from "../arc_list.ts";
import { EXACT_LIMIT } from "./exactness.ts";
import { firstHalfEdges } from "./network.ts";

/**
 * Attachments are counted in at most this many steps. Rounding capacities down proves nothing
 * false.
 */
const MAX_STEPS = 1024;
const SCANNED = -1;

/** Each half-edge is one word: its head, and in the low bits its capacity in steps. */
interface PackedAdjacency {
  readonly first: Int32Array;
  readonly halfEdges: Int32Array;
  readonly stepBits: number;
}

/**
 * The second test of Padberg and Rinaldi, "An efficient algorithm for the minimum capacity cut
 * problem" (1990). A node with half of its capacity in one edge may as well follow that edge's
 * other end: no cut costs more for it, and only the node's own cut is lost.
 */
export function joinFollowers(
  { from, to, capacity }: ArcList,
  { degrees, sets, leastDegree }: {
    degrees: Float64Array;
    sets: DisjointSets;
    leastDegree: number;
  },
): void {
  // A node with two such edges cannot follow both.
  const follows = new Uint8Array(degrees.length);
  function offer(node: number, other: number, amount: number): void {
    if (2 * amount < degrees[node] || degrees[node] >= EXACT_LIMIT || follows[node]) return;
    follows[node] = 1;
    union(sets, node, other);
  }
  for (let edge = 0; edge < from.length; edge++) {
    if (2 * capacity[edge] < leastDegree) continue;
    offer(from[edge], to[edge], capacity[edge]);
    offer(to[edge], from[edge], capacity[edge]);
  }
}

/**
 * Sets of nodes that no cut below a positive limit can separate, by the maximum adjacency ordering
 * of Nagamochi and Ibaraki (1992). It scans next the node that is most strongly attached to those
 * before it. An edge that brings an attachment up to the limit has ends that are at least so well
 * connected. Attachments are capped there and kept in buckets, as in Henzinger, Noe and Schulz,
 * "Shared-memory exact minimum cuts" (2019).
 */
export function joinInseparable(edges: ArcList, limit: number): DisjointSets {
  const stepBits = Math.clz32(edges.nodeCount);
  const maxSteps = Math.min(MAX_STEPS, 2 ** (stepBits - 1));
  const unit = 2 ** Math.max(0, Math.ceil(Math.log2(limit / maxSteps)));
  const enough = Math.ceil(limit / unit);
  const scan = new AdjacencyScan(packAdjacency(edges, { unit, enough, stepBits }), enough);
  for (let start = 0; start < edges.nodeCount; start++) scan.scanComponentOf(start);
  return scan.sets;
}

class AdjacencyScan {
  readonly sets: DisjointSets;
  readonly #adjacency: PackedAdjacency;
  readonly #enough: number;
  /** Node → how strongly it is attached to those scanned, up to enough, or else SCANNED. */
  readonly #attachments: Int16Array;
  /** Attachment → the nodes that have had it. */
  readonly #buckets: number[][];
  #strongest = 0;

  constructor(adjacency: PackedAdjacency, enough: number) {
    const nodeCount = adjacency.first.length - 1;
    this.sets = makeSets(nodeCount);
    this.#adjacency = adjacency;
    this.#enough = enough;
    this.#attachments = new Int16Array(nodeCount);
    this.#buckets = Array.from({ length: enough + 1 }, () => []);
  }

  scanComponentOf(start: number): void {
    if (this.#attachments[start] === SCANNED) return;
    this.#scan(start);
    while (this.#strongest > 0) {
      const bucket = this.#buckets[this.#strongest];
      if (bucket.length === 0) {
        this.#strongest--;
        continue;
      }
      const node = bucket.pop()!;
      if (this.#attachments[node] !== SCANNED) this.#scan(node);
    }
  }

  #scan(node: number): void {
    const { first, halfEdges, stepBits } = this.#adjacency;
    const { sets } = this;
    const attachments = this.#attachments;
    const enough = this.#enough;
    const stepMask = (1 << stepBits) - 1;
    const root = find(sets, node);
    attachments[node] = SCANNED;
    for (let halfEdge = first[node], end = first[node + 1]; halfEdge < end; halfEdge++) {
      const other = halfEdges[halfEdge] >>> stepBits;
      const before = attachments[other];
      if (before === SCANNED) continue;
      const attachment = Math.min(before + (halfEdges[halfEdge] & stepMask), enough);
      if (attachment === enough) sets[find(sets, other)] = root;
      if (attachment === before) continue;
      attachments[other] = attachment;
      this.#buckets[attachment].push(other);
      if (attachment > this.#strongest) this.#strongest = attachment;
    }
  }
}

function packAdjacency(
  edges: ArcList,
  { unit, enough, stepBits }: { unit: number; enough: number; stepBits: number },
): PackedAdjacency {
  const { from, to, capacity } = edges;
  const first = firstHalfEdges(edges);
  const nextFree = first.slice();
  const halfEdges = new Int32Array(first[edges.nodeCount]);
  const stepsPerUnit = 1 / unit;
  for (let edge = 0; edge < from.length; edge++) {
    const tail = from[edge];
    const head = to[edge];
    if (tail === head) continue;
    const steps = Math.min(capacity[edge] * stepsPerUnit, enough) | 0;
    halfEdges[nextFree[tail]++] = (head << stepBits) | steps;
    halfEdges[nextFree[head]++] = (tail << stepBits) | steps;
  }
  return { first, halfEdges, stepBits };
}
