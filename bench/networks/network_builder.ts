import { type FlowProblem, GraphBuilder } from "../../mod.ts";
import { type Random, seededRandom } from "../../lib/common/random.ts";

export const SOURCE = 0;
export const SINK = 1;
/** More than any cut. */
export const PLENTY = 1e9;

export type DraftArc = [from: number, to: number, capacity: number];

/** Draws a network of about `size` nodes. */
export type NetworkFamily = (builder: NetworkBuilder, size: number) => void;

/** A network being drawn. */
export class NetworkBuilder {
  readonly random: Random;
  nodeCount = 2;
  arcs: DraftArc[] = [];

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  nodes(count: number): number[] {
    return Array.from({ length: count }, () => this.nodeCount++);
  }

  arc(from: number, to: number, capacity: number): void {
    this.arcs.push([from, to, capacity]);
  }

  bothWays(one: number, other: number, capacity: number): void {
    this.arc(one, other, capacity);
    this.arc(other, one, capacity);
  }

  path(nodes: number[], capacity: number): void {
    for (let i = 1; i < nodes.length; i++) this.arc(nodes[i - 1], nodes[i], capacity);
  }

  /** Joins each node of a square to its neighbours. */
  grid(nodes: number[], capacity: () => number): void {
    const side = Math.sqrt(nodes.length);
    for (const [i, node] of nodes.entries()) {
      if (i % side > 0) this.bothWays(node, node - 1, capacity());
      if (i >= side) this.bothWays(node, node - side, capacity());
    }
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const other = this.random(i + 1);
      [result[i], result[other]] = [result[other], result[i]];
    }
    return result;
  }

  finish({ undirected = false } = {}): FlowProblem {
    const builder = new GraphBuilder(this.nodeCount);
    for (const arc of this.arcs) builder[undirected ? "addEdge" : "addArc"](...arc);
    return { graph: builder.build(), source: SOURCE, sink: SINK };
  }
}

/** Draws a family, and then changes it in each of some ways. */
export function draw(
  family: NetworkFamily,
  { size, seed = 1, twists = [] }: {
    size: number;
    seed?: number;
    twists?: ((builder: NetworkBuilder) => void)[];
  },
): NetworkBuilder {
  const builder = new NetworkBuilder(seed);
  family(builder, size);
  for (const twist of twists) twist(builder);
  return builder;
}
