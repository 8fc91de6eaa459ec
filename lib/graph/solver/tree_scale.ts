/**
 * A rounded cut can misplace nodes that a much cheaper cut needs. So a cut tree takes its cuts from
 * the cheapest up, and each split takes only those that one scale serves.
 */
import { countingSort } from "../../common/counting_sort.ts";
import { find, makeSets } from "../../common/union_find.ts";
import { NONE } from "../arc_list.ts";
import { chooseScale, greatestBound, type Scale } from "./scale.ts";
import { safeBound } from "./scaling.ts";
import type { Part } from "./tree_parts.ts";

/** A double's binary exponent lies within this many places of 0. */
const MAX_EXPONENT = 1075;

/** The scale for a part's cheapest cuts, given a value that none of its cuts is above. */
export function scaleOfPart(part: Part, dearest: number): { scale: Scale; bound: number } {
  const { capacity } = part.edges;
  const fullBound = safeBound(dearest);
  const full = chooseScale(capacity, { bound: fullBound });
  if (full.exact) return { scale: full, bound: fullBound };
  const least = Math.max(part.floor, weakestLink(part));
  const bound = Math.min(greatestBound(capacity, least), fullBound);
  return { scale: chooseScale(capacity, { bound }), bound };
}

/**
 * Joins the nodes by their heaviest edges first, as Kruskal does. Any cut between terminals that is
 * not 0 has an edge of at least the power of two at which the last of them are joined.
 */
function weakestLink({ edges: { nodeCount, from, to, capacity }, terminalOf }: Part): number {
  const exponents = capacity.map((amount) => Math.floor(Math.log2(amount)));
  const heaviestFirst = countingSort(from.map((_, edge) => edge).filter((edge) => capacity[edge]), {
    keyOf: exponents.map((exponent) => MAX_EXPONENT - exponent),
    keyCount: 2 * MAX_EXPONENT,
  });
  const sets = makeSets(nodeCount);
  const hasTerminal = terminalOf.map((terminal) => Number(terminal !== NONE));
  let weakest = Infinity;
  for (const edge of heaviestFirst) {
    const one = find(sets, from[edge]);
    const other = find(sets, to[edge]);
    if (one === other) continue;
    if (hasTerminal[one] && hasTerminal[other]) weakest = 2 ** exponents[edge];
    hasTerminal[other] |= hasTerminal[one];
    sets[one] = other;
  }
  return weakest;
}
