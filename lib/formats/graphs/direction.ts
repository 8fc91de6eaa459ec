/** Makes a reading's pairs one-way arcs or undirected edges. */
import { quote } from "../../common/wording.ts";
import type { Settings } from "./graph_options.ts";
import { comparePairs, mayHaveMirrors, type Pairs, withoutMirrors } from "./mirrors.ts";
import { doubt, type Reading, withDoubt } from "./reading.ts";

/** As SNAP's and KONECT's comments have it. */
const SAYS_UNDIRECTED =
  /\b(undirected|(not|non|un)[ -]directed|directed\W{1,3}(false|no|0)|sym)\b/gi;
const SAYS_DIRECTED = /\b(directed|asym)\b/i;
/** In a nearly symmetric matrix, at most one pair in this many is uneven. */
const PAIRS_PER_TYPO = 5;
const IS_TYPE_ONE_WAY = new Map([["directed", true], ["undirected", false], ["mutual", false]]);

/** Gephi's `Type`, OpenStreetMap's `oneway` and JSON's `directed` mark each row or link. */
export function isMarkedOneWay(name: string, value: unknown): boolean | undefined {
  const word = String(value).trim().toLowerCase();
  if (/^type$/i.test(name)) return IS_TYPE_ONE_WAY.get(word);
  const mark = /^(?:is[ _]?)?(?:one[ _-]?way|(un)?directed)$/i.exec(name);
  if (!mark || !/^(true|t|yes|y|1|false|f|no|n|0)$/.test(word)) return undefined;
  return /^[ty1]/.test(word) === !mark[1];
}

export function settleDirection(reading: Reading, given: Settings): Reading {
  const { arcs, direction, heading = "" } = reading;
  if (reading.format === "dimacs" && given.directed !== false) return reading;
  const isMarked = direction === "marked" || direction === "exact";
  if (isMarked && given.directed === undefined) {
    const marked = direction === "exact" ? reading : mergeMirrors(reading).merged;
    return arcs.undirected.includes(0) ? withNote(marked, "directed as it says") : marked;
  }
  if (given.directed && direction !== "none") return asDirected(reading);
  const isWithoutArcs = direction === "none" ||
    direction === "exact" && !arcs.undirected.includes(0);
  arcs.undirected.fill(1);
  if (isWithoutArcs) return reading;

  const rest = heading.replace(SAYS_UNDIRECTED, "");
  const isOpen = given.directed === undefined && direction === undefined;
  if (isOpen && SAYS_DIRECTED.test(rest)) {
    if (rest === heading) return withNote(asDirected(reading), "directed as it says");
    return asking(reading, "the file calls itself both directed and undirected");
  }
  const { merged, pairs } = mergeMirrors(reading);
  if (merged !== reading) return merged;
  return isOpen && rest === heading ? byPairs(reading, pairs) : withoutTypos(reading, pairs);
}

/** If every edge is listed from both ends alike, each pair is one edge. */
function mergeMirrors(reading: Reading): { merged: Reading; pairs?: Pairs } {
  const pairs = mayHaveMirrors(reading.arcs) ? comparePairs(reading.arcs) : undefined;
  if (!pairs?.even.length || pairs.uneven.length + pairs.lone.length > 0) {
    return { merged: reading, pairs };
  }
  const arcs = withoutMirrors(reading.arcs, pairs);
  const note = "with each edge listed from both ends, and counted once";
  return { merged: withNote({ ...reading, arcs }, note), pairs };
}

/** Where nothing states a direction, the pairs may show one. */
function byPairs(reading: Reading, pairs: Pairs | undefined): Reading {
  const { format, arcs: { from, to }, names } = reading;
  const namePair = (arc: number): string =>
    [from[arc], to[arc]].map((node) => quote(names.nameOf(node))).join(" and ");
  if (format === "mtx") {
    const isTriangular = from.every((tail, arc) => tail < to[arc] === from[0] < to[0]);
    return isTriangular
      ? reading
      : withNote(asDirected(reading), "directed as it is not symmetric");
  }
  if (pairs?.uneven.length) {
    const note = `directed as the two ways between ${namePair(pairs.uneven[0])} differ`;
    return withNote(asDirected(reading), note);
  }
  if (pairs?.mirrored === undefined) return reading;
  const twice = `${namePair(pairs.mirrored)} are listed from both ends, but other pairs once`;
  return asking(reading, `${twice}; as edges, both listings would add up`);
}

/** An undirected matrix that is nearly symmetric was meant to be. In any other, entries add up. */
function withoutTypos(reading: Reading, pairs: Pairs | undefined): Reading {
  if (reading.format !== "mtx" || !pairs) return reading;
  const typoCount = pairs.uneven.length + pairs.lone.length;
  if (PAIRS_PER_TYPO * typoCount > typoCount + pairs.even.length) return reading;
  const arcs = withoutMirrors(reading.arcs, pairs);
  return withNote({ ...reading, arcs }, "in which each pair counts once, by its greater entry");
}

function asDirected(reading: Reading): Reading {
  reading.arcs.undirected.fill(0);
  return reading;
}

function withNote(reading: Reading, note: string): Reading {
  return { ...reading, notes: [...reading.notes, note] };
}

/** Other doubts come first, since the pairs depend on how they are settled. */
function asking(reading: Reading, reason: string): Reading {
  if (reading.doubts.length > 0) return reading;
  return withDoubt(reading, doubt(reason, { directed: true }, { directed: false }));
}
