/** Makes a reading's pairs one-way arcs or undirected edges. */
import { plural, quote } from "../../common/wording.ts";
import type { Settings } from "./graph_options.ts";
import { evenOut, findMirrored, isMirrored, withoutMirrors } from "./mirrors.ts";
import { doubt, type Reading, withDoubt } from "./reading.ts";

const LISTED_PAIRS = 3;

export function settleDirection(reading: Reading, given: Settings): Reading {
  const { format, arcs, direction } = reading;
  if (format === "dimacs" && given.directed !== false) return reading;
  if (direction === "stated" && given.directed === undefined) {
    return withNote(reading, "directed as it says");
  }
  const isDirected = Boolean(given.directed) && direction !== "none";
  arcs.undirected.fill(Number(!isDirected));
  if (isDirected || direction === "none" || reading.listsEdgesOnce) return reading;

  const isListedTwice = format === "metis" || isMirrored(arcs);
  if (format === "mtx" && !isListedTwice) return settleAsymmetric(reading, given);
  const settled = isListedTwice
    ? withNote(
      { ...reading, arcs: withoutMirrors(arcs) },
      "with each edge listed from both ends, and counted once",
    )
    : reading;
  if (given.directed !== undefined) return settled;
  const { signOfDirection } = reading;
  if (signOfDirection) return doubting(settled, `${signOfDirection}, but is read as undirected`);
  const isFullyDescribed = given.format && given.delimiter && given.columns;
  const arc = isListedTwice || isFullyDescribed ? undefined : findMirrored(arcs);
  if (arc === undefined) return settled;
  const pair = namePair(reading, arc);
  return doubting(
    settled,
    `${pair} are listed from both ends and count twice, as the file is read as undirected`,
  );
}

/** A matrix that is nearly symmetric was meant to be. In any other, a pair's entries add up. */
function settleAsymmetric(reading: Reading, given: Settings): Reading {
  const { from, to } = reading.arcs;
  if (from.every((tail, arc) => tail === to[arc])) return reading;
  const evened = evenOut(reading.arcs);
  if (!evened) {
    if (given.directed !== undefined) return reading;
    const reason = "the matrix is not symmetric, but is read as undirected, each entry as an edge";
    return doubting(reading, reason);
  }
  const rule = "each pair counts once, by its greater entry";
  const settled = withNote({ ...reading, arcs: evened.arcs }, `in which ${rule}`);
  if (given.format && given.directed !== undefined) return settled;
  const listed = evened.uneven.slice(0, LISTED_PAIRS).map((arc) => namePair(reading, arc));
  const rest = evened.uneven.length - listed.length;
  if (rest > 0) listed.push(plural(rest, "more pair"));
  return doubting(settled, `the matrix is symmetric but for ${listed.join(", ")}, so ${rule}`);
}

function withNote(reading: Reading, note: string): Reading {
  return { ...reading, notes: [...reading.notes, note] };
}

/** Direction comes first, since it changes a cut more than any other doubt. */
function doubting(reading: Reading, reason: string): Reading {
  return {
    ...withDoubt(reading, doubt(reason, { directed: true })),
    settings: { ...reading.settings, directed: false },
  };
}

function namePair({ arcs, names }: Reading, arc: number): string {
  return [arcs.from[arc], arcs.to[arc]].map((node) => quote(names.nameOf(node))).join(" and ");
}
