import { isList, unexpected } from "../common/expect.ts";
import { type Graph, MAX_ARCS, MAX_NODES, wrapArcs } from "./graph.ts";
import { type ArcList, emptyArcList, firstArcs, resized } from "./arc_list.ts";
import { isNode, nodeNamed, numbering } from "./names.ts";

const LARGE_GRAPH = 1 << 20;

/** Many arcs or edges at once, as plain or typed arrays of equal length. */
export interface ArcArrays {
  /** The node that each one leaves. */
  from: ArrayLike<number>;
  /** The node that each one enters. */
  to: ArrayLike<number>;
  /** The capacity of each one. */
  capacity: ArrayLike<number>;
}

/**
 * Collects arcs and edges, and builds an immutable {@link Graph} of them.
 *
 * A graph has at most 20 million nodes and 100 million arcs. Parallel arcs and loops are allowed. A
 * capacity is any number from 0 to `Infinity`. Adding an arc takes amortised constant time, and a
 * call that throws adds nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { GraphBuilder } from "@kisscut/kisscut";
 *
 * const graph = new GraphBuilder(4)
 *   .addArc(0, 1, 5)
 *   .addEdges({ from: Int32Array.of(1, 2), to: Int32Array.of(2, 3), capacity: [2, 7] })
 *   .build();
 * assertEquals(graph.arc(2), { from: 2, to: 3, capacity: 7, undirected: true });
 * ```
 */
export class GraphBuilder {
  #arcs: ArcList;
  #count = 0;

  /** Starts a graph whose nodes are numbered from 0 to `nodeCount - 1`. */
  constructor(nodeCount: number) {
    if (!Number.isInteger(nodeCount) || nodeCount < 0 || nodeCount > MAX_NODES) {
      throw new RangeError(
        `node count is ${nodeCount}, expected an integer from 0 to ${MAX_NODES}`,
      );
    }
    this.#arcs = emptyArcList(nodeCount, 8);
  }

  /** Adds a one-way arc. */
  addArc(from: number, to: number, capacity: number): this {
    return this.#addOne(from, to, capacity, 0);
  }

  /** Adds an edge, which carries up to `capacity` in either direction. */
  addEdge(from: number, to: number, capacity: number): this {
    return this.#addOne(from, to, capacity, 1);
  }

  /** Adds many one-way arcs. The arrays are copied. */
  addArcs(arcs: ArcArrays): this {
    return this.#addMany(arcs, 0);
  }

  /** Adds many edges. The arrays are copied. */
  addEdges(edges: ArcArrays): this {
    return this.#addMany(edges, 1);
  }

  /** Returns the graph so far. What is added later does not change it. */
  build(): Graph {
    return wrapArcs(firstArcs(this.#arcs, this.#count));
  }

  #addOne(from: number, to: number, capacity: number, undirected: number): this {
    this.#reserve(1);
    this.#write(this.#count, from, to, capacity, undirected);
    this.#count++;
    return this;
  }

  #addMany(arcs: ArcArrays, undirected: number): this {
    if (![arcs?.from, arcs?.to, arcs?.capacity].every(isList)) {
      throw unexpected(
        arcs,
        "{ from, to, capacity } with a list for each; createGraph takes pairs",
      );
    }
    const { from, to, capacity } = arcs;
    const { length } = from;
    if (to.length !== length || capacity.length !== length) {
      throw new RangeError(
        `from, to and capacity have lengths ${length}, ${to.length} and ${capacity.length}, expected equal ones`,
      );
    }
    this.#reserve(length);
    for (let i = 0; i < length; i++) {
      this.#write(this.#count + i, from[i], to[i], capacity[i], undirected);
    }
    this.#count += length;
    return this;
  }

  #write(index: number, from: number, to: number, capacity: number, undirected: number): void {
    const arcs = this.#arcs;
    if (!isNode(from, arcs.nodeCount) || !isNode(to, arcs.nodeCount)) {
      nodeNamed(numbering(arcs.nodeCount), from, `the start of arc ${index}`);
      nodeNamed(numbering(arcs.nodeCount), to, `the end of arc ${index}`);
    }
    if (!isCapacity(capacity)) {
      throw badCapacity(capacity, `the capacity of arc ${index} (${from} to ${to})`);
    }
    arcs.from[index] = from;
    arcs.to[index] = to;
    arcs.capacity[index] = capacity + 0; // Turns -0 into 0.
    arcs.undirected[index] = undirected;
  }

  #reserve(extra: number): void {
    const old = this.#arcs;
    const needed = this.#count + extra;
    if (needed <= old.from.length) return;
    if (needed > MAX_ARCS) {
      throw new RangeError(`arc count is ${needed}, expected at most ${MAX_ARCS}`);
    }
    // Memory costs nothing until it is touched, and each step of growth copies all arcs.
    const growth = needed < LARGE_GRAPH ? 8 : 2;
    const size = Math.min(Math.max(needed, growth * old.from.length), MAX_ARCS);
    this.#arcs = resized(old, size);
  }
}

/** Whether a value can be a capacity. */
export function isCapacity(value: unknown): value is number {
  return typeof value === "number" && value >= 0;
}

/** The error for a value that cannot. `name` says what it was given as. */
export function badCapacity(value: unknown, name: string): Error {
  return typeof value === "number"
    ? new RangeError(`${name} is ${value}, expected a number from 0 to Infinity`)
    : new TypeError(`${name} is of type ${typeof value}, expected a number`);
}
