/** Textbook reductions to a minimum cut, as a script builds them, and ways to spell them. */
import { type FlowProblem, GraphBuilder } from "../../mod.ts";
import { type NetworkBuilder, type NetworkFamily, SINK, SOURCE } from "./network_builder.ts";

/** The capacity of an arc that no minimum cut of these networks crosses. */
const UNCUT = 100_000;

/** A noisy picture with contrast weights, and a patch of hard seeds for each label. */
function seeds(builder: NetworkBuilder, size: number): void {
  const side = Math.round(Math.sqrt(size));
  const pixels = builder.nodes(side * side);
  const fromMiddle = (i: number): number => Math.hypot(i % side / side - 0.5, i / side ** 2 - 0.5);
  const greys = pixels.map((_, i) => (fromMiddle(i) < 0.3 ? 400 : 100) + builder.random(500));
  for (const [i, pixel] of pixels.entries()) {
    const misfit = (mean: number): number => 300 + Math.round((greys[i] - mean) ** 2 / 1000);
    builder.arc(SOURCE, pixel, fromMiddle(i) < 0.1 ? UNCUT : misfit(350));
    builder.arc(pixel, SINK, i % side < side / 10 ? UNCUT : misfit(650));
    for (const other of [i % side > 0 ? i - 1 : -1, i - side].filter((other) => other >= 0)) {
      const likeness = Math.exp(-(((greys[i] - greys[other]) / 100) ** 2));
      builder.bothWays(pixel, pixels[other], Math.round(5000 * likeness));
    }
  }
}

/** Six stages of jobs that pay or cost, each of which needs three of the stage before. */
function closure(builder: NetworkBuilder, size: number): void {
  let earlier: number[] = [];
  for (let stage = 0; stage < 6; stage++) {
    const jobs = builder.nodes(size / 6);
    for (const job of jobs) {
      const worth = builder.random(2001) - 1100;
      if (worth > 0) builder.arc(SOURCE, job, worth);
      else builder.arc(job, SINK, -worth);
      if (stage > 0) needs(builder, job, { among: earlier, count: 3 });
    }
    earlier = jobs;
  }
}

function needs(
  builder: NetworkBuilder,
  node: number,
  { among, count }: { among: number[]; count: number },
): void {
  for (let i = 0; i < count; i++) builder.arc(node, among[builder.random(among.length)], UNCUT);
}

/** Each of some gains needs a few of some costs. */
function selection(
  builder: NetworkBuilder,
  { gains, costs, count }: { gains: number[]; costs: number[]; count: number },
): void {
  const among = builder.nodes(costs.length);
  for (const [i, node] of among.entries()) builder.arc(node, SINK, costs[i]);
  for (const [i, node] of builder.nodes(gains.length).entries()) {
    builder.arc(SOURCE, node, gains[i]);
    needs(builder, node, { among, count });
  }
}

function amounts({ random }: NetworkBuilder, count: number, most: number): number[] {
  return Array.from({ length: count }, () => 1 + random(Math.round(most)));
}

/** The cheapest vertex cover of a bipartite graph, or with weights of 1 a matching. */
function cover(most: number): NetworkFamily {
  return (builder, size) => {
    const gains = amounts(builder, 0.4 * size, most);
    selection(builder, { gains, costs: amounts(builder, 0.4 * size, most), count: 4 });
  };
}

/** Many small gains, each of which needs some of a few hundred costs that about balance them. */
function hubs({ hubCount, count }: { hubCount: number; count: number }): NetworkFamily {
  return (builder, size) => {
    const gains = amounts(builder, 1.6 * size / count, 8);
    const costs = amounts(builder, hubCount, 9 * gains.length / hubCount);
    selection(builder, { gains, costs, count });
  };
}

/** A grid of lines between many plants and many towns. */
function plants(builder: NetworkBuilder, size: number): void {
  const side = Math.round(0.75 * Math.sqrt(size));
  const nodes = builder.nodes(side * side);
  builder.grid(nodes, () => 1 + builder.random(1000));
  for (const [i, node] of nodes.entries()) {
    if (builder.random(40) > 0) continue;
    if (i % side < side / 2) builder.arc(SOURCE, node, UNCUT);
    else builder.arc(node, SINK, UNCUT);
  }
}

/** A few hundred depots share their stock among customers, over roads of limited width. */
function depots(builder: NetworkBuilder, size: number): void {
  const among = builder.nodes(300);
  for (const depot of among) builder.arc(SOURCE, depot, builder.random(Math.round(size / 30)));
  for (const customer of builder.nodes(size / 2)) {
    builder.arc(customer, SINK, 1 + builder.random(20));
    for (let i = 0; i < 3; i++) {
      builder.arc(among[builder.random(among.length)], customer, 1 + builder.random(12));
    }
  }
}

/** A smooth picture whose pixels also pay for leaving any of their segments: a robust Potts model. */
function segments(builder: NetworkBuilder, size: number): void {
  const side = Math.round(0.75 * Math.sqrt(size));
  const pixels = builder.nodes(side * side);
  const hubs = builder.nodes(256);
  builder.grid(pixels, () => builder.random(30));
  for (const [i, pixel] of pixels.entries()) {
    const across = Math.floor(16 * (i % side) / side);
    const down = Math.floor(16 * i / pixels.length);
    builder.arc(SOURCE, pixel, builder.random(100) + across);
    builder.arc(pixel, SINK, builder.random(100) + down);
    builder.bothWays(pixel, hubs[16 * down + across], 1 + builder.random(20));
  }
}

export const REDUCTIONS: Record<string, NetworkFamily> = {
  seeds,
  closure,
  cover: cover(1000),
  matching: cover(1),
  densest: hubs({ hubCount: 700, count: 2 }),
  plants,
  projects: hubs({ hubCount: 200, count: 4 }),
  depots,
  segments,
};
export const REDUCTION_SIZE = 150_000;

/** Name → what the capacities are multiplied by, and what stands for an arc that is never cut. */
export const SPELLINGS: Record<string, { factor: number; uncut?: number }> = {
  "whole": { factor: 1 },
  "Infinity": { factor: 1, uncut: Infinity },
  "cents": { factor: 1 / 100 },
  "thirds, 1e9": { factor: 1 / 3, uncut: 1e9 },
  "thirds, Infinity": { factor: 1 / 3, uncut: Infinity },
  "tiny, 1": { factor: Math.PI * 1e-30, uncut: 1 },
  "huge, 1e30": { factor: 1e7, uncut: 1e30 },
};

export function spelled({ nodeCount, arcs }: NetworkBuilder, spelling: string): FlowProblem {
  const { factor, uncut = UNCUT * factor } = SPELLINGS[spelling];
  const builder = new GraphBuilder(nodeCount);
  for (const [from, to, capacity] of arcs) {
    builder.addArc(from, to, capacity === UNCUT ? uncut : capacity / (1 / factor));
  }
  return { graph: builder.build(), source: SOURCE, sink: SINK };
}
