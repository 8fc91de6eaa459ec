/**
 * Minimum cuts between one root and every other terminal. Their smallest sides are nested or apart,
 * so the outermost ones partition the terminals. Two passes find those, with local flows only.
 */
import { append } from "../../common/append.ts";
import { firstAtMost } from "../../common/first_at_most.ts";
import { type Random, shuffledRange } from "../../common/random.ts";
import { type ArcList, degreesOf, NONE } from "../arc_list.ts";
import type { Report, Sides } from "../cut.ts";
import { type LocalFlows, withLocalFlows } from "./local_flows.ts";

interface RootedCuts {
  root: number;
  /** All but the root, in any order. Roughly the heaviest first is quickest. */
  terminals: Int32Array;
  /** A terminal whose cut is this much or more stays with the root. */
  limit: number;
  random: Random;
  report: Report;
}

/**
 * On edges of whole capacities. Each side belongs to the terminal whose cut it is, and only those
 * terminals' values have a meaning.
 */
export function cutsFromRoot(edges: ArcList, wanted: RootedCuts): Sides {
  const degrees = degreesOf(edges);
  const graph = { arcs: edges, degrees };
  const bounds = withLocalFlows(graph, (flows) => boundFromEarlier(flows, { ...wanted, degrees }));
  return withLocalFlows(graph, (flows) => cutFromRoot(flows, { ...wanted, bounds }));
}

/** Lowers a terminal's value to its cut from the sinks. Returns that cut's side, if it is lower. */
function tryCut(flows: LocalFlows, node: number, { values, owner }: Sides): number[] | undefined {
  const limit = values[node];
  values[node] = flows.cutFromSinks(node, limit);
  if (values[node] === limit) return undefined;
  const side = [...flows.side()];
  for (const member of side) owner[member] = node;
  return side;
}

/** A cut from all earlier sides bounds the cut from the root, and lies within that one's side. */
function boundFromEarlier(
  flows: LocalFlows,
  { root, terminals, limit, degrees, report }: RootedCuts & { degrees: Float64Array },
): Sides {
  const sides = {
    values: degrees.map((degree) => Math.min(degree, limit)),
    owner: new Int32Array(degrees.length).fill(NONE),
  };
  flows.addSink(root);
  for (const [i, node] of terminals.entries()) {
    report(i / terminals.length / 2);
    if (sides.owner[node] !== NONE) continue;
    sides.owner[node] = node;
    for (const member of tryCut(flows, node, sides) ?? [node]) flows.addSink(member);
  }
  return sides;
}

/**
 * Takes the highest bounds first. No cut below the current bound separates the root from a terminal
 * whose own cut is at least that, so all of those can be sinks. Ties are in random order, since
 * nested sides that came innermost first would each take a flow all the way to the root.
 */
function cutFromRoot(
  flows: LocalFlows,
  { root, limit, bounds, random, report }: RootedCuts & { bounds: Sides },
): Sides {
  const values = bounds.values.slice();
  const owner = bounds.owner.slice();
  const order = shuffledRange(owner.length, random).filter((node) => owner[node] === node)
    .sort((a, b) => values[b] - values[a]);
  const limits = Array.from(order, (node) => values[node]);
  /** Place in the order → the terminals that may be sinks from there on. */
  const joining = new Map([[0, [root]]]);
  for (const [i, node] of order.entries()) {
    report((1 + i / order.length) / 2);
    for (const sink of joining.get(i) ?? []) flows.addSink(sink);
    joining.delete(i);
    if (owner[node] !== node) continue;
    tryCut(flows, node, { values, owner });
    const place = firstAtMost(limits, { value: values[node], start: i + 1 });
    append(joining, place, node);
    if (values[node] >= limit) owner[node] = NONE;
  }
  return { values, owner };
}
