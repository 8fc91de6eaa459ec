// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { GraphBuilder, parseGraph } from "../../mod.ts";

/** Arcs are `[from, to, capacity, undirected]`. */
export function graphOf(nodeCount, arcs) {
  const builder = new GraphBuilder(nodeCount);
  for (const [from, to, capacity, undirected] of arcs) {
    builder[undirected ? "addEdge" : "addArc"](from, to, capacity);
  }
  return builder.build();
}

/** Reads `0>1:5 1-2:inf`: an arc and an edge. */
export function graphFrom(text, nodeCount = 0) {
  const arcs = text.split(" ").map((arc) => {
    const [, from, kind, to, capacity] = /^(\d+)([>-])(\d+):(.+)$/.exec(arc);
    return [+from, +to, capacity === "inf" ? Infinity : +capacity, kind === "-"];
  });
  return graphOf(Math.max(nodeCount, ...arcs.flatMap(([from, to]) => [from + 1, to + 1])), arcs);
}

/** With loops, parallel arcs, and arcs followed at once by their reverse. */
export function randomArcs(random, { nodes, count, capacity, edges = () => random(3) === 0 }) {
  const arcs = [];
  while (arcs.length < count) {
    const [from, to] = arcs.length > 0 && random(4) === 0
      ? [arcs.at(-1)[1], arcs.at(-1)[0]]
      : [random(nodes), random(nodes)];
    arcs.push([from, to, capacity(), edges()]);
  }
  return arcs;
}

/** Disjoint groups of one or two nodes each. */
export function randomGroups(random, nodes, count) {
  const free = [...Array(nodes).keys()];
  const take = () => free.splice(random(free.length), 1)[0];
  const groups = Array.from({ length: count }, () => [take()]);
  for (const group of groups) if (free.length > 0 && random(4) === 0) group.push(take());
  return groups;
}

/** Tries every side. Capacities are BigInts or Infinity, so nothing is rounded. */
export function enumerateCuts(nodeCount, arcs, sources, sinks) {
  const freeNodes = [...Array(nodeCount).keys()].filter((node) =>
    !sources.includes(node) && !sinks.includes(node)
  );
  const sides = subsetsOf(freeNodes).map((subset) => new Set([...sources, ...subset]));
  const values = sides.map((side) => capacityLeaving(side, arcs));
  const value = values.reduce((least, other) => other < least ? other : least);
  const bestSides = value === Infinity ? [] : sides.filter((_, i) => values[i] === value);
  const smallest = bestSides.reduce((common, side) => common.intersection(side), bestSides[0]);
  return { value, side: [...smallest ?? []].sort((a, b) => a - b) };
}

function subsetsOf([first, ...rest]) {
  if (first === undefined) return [[]];
  return subsetsOf(rest).flatMap((subset) => [subset, [first, ...subset]]);
}

function capacityLeaving(side, arcs) {
  let sum = 0n;
  for (const [from, to, capacity, undirected] of arcs) {
    const leaves = side.has(from) && !side.has(to);
    const enters = side.has(to) && !side.has(from);
    if (!leaves && !(enters && undirected)) continue;
    if (capacity === Infinity) return Infinity;
    sum += capacity;
  }
  return sum;
}

/** Plain shortest augmenting paths. */
export function augmentingCut(nodeCount, arcs, sources, sinks) {
  const out = Array.from({ length: nodeCount }, () => []);
  const isSink = new Set(sinks);
  for (const [from, to, capacity, undirected] of arcs) {
    const forward = { to, residual: capacity };
    const back = { to: from, residual: undirected ? capacity : 0, back: forward };
    forward.back = back;
    out[from].push(forward);
    out[to].push(back);
  }
  for (let value = 0;;) {
    const cameBy = new Map(sources.map((node) => [node, null]));
    let end;
    for (const node of cameBy.keys()) {
      if (isSink.has(node)) {
        end = node;
        break;
      }
      for (const arc of out[node]) {
        if (arc.residual > 0 && !cameBy.has(arc.to)) cameBy.set(arc.to, arc);
      }
    }
    if (end === undefined) return { value, side: [...cameBy.keys()].sort((a, b) => a - b) };
    const path = [];
    for (let arc = cameBy.get(end); arc; arc = cameBy.get(arc.back.to)) path.push(arc);
    const amount = Math.min(...path.map((arc) => arc.residual));
    for (const arc of path) {
      arc.residual -= amount;
      arc.back.residual += amount;
    }
    value += amount;
  }
}

export function othersThan(groups, i) {
  return groups.filter((_, j) => j !== i).flat();
}

export function assertCut(cut, { value, side }, context = "") {
  assertEquals({ value: cut.value, side: cut.sourceSide }, { value, side }, context);
}

/** What a file is read as, in the form `a-b:1|b>c:2`. */
export function edgesIn(input, options) {
  return edgesOf(parseGraph(input, options));
}

export function edgesOf(graph) {
  return Array.from({ length: graph.arcCount }, (_, arc) => {
    const { from, to, capacity, undirected } = graph.arc(arc);
    return `${from}${undirected ? "-" : ">"}${to}:${capacity}`;
  }).join("|");
}
