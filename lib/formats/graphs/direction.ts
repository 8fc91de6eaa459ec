/** Makes a reading's pairs one-way arcs or undirected edges. */
import { quote } from "../../common/wording.ts";
import type { Settings } from "./graph_options.ts";
import { findMirrored, isMirrored, withoutMirrors } from "./mirrors.ts";
import type { Reading } from "./reading.ts";

export function settleDirection(reading: Reading, given: Settings): Reading {
  const { format, arcs, direction, notes } = reading;
  if (format === "dimacs" && given.directed !== false) return reading;
  if (direction === "stated" && given.directed === undefined) {
    return { ...reading, notes: [...notes, "directed as it says"] };
  }
  const isDirected = Boolean(given.directed) && direction !== "none";
  arcs.undirected.fill(Number(!isDirected));
  if (isDirected || direction === "none" || reading.listsEdgesOnce) return reading;

  const isListedTwice = format === "metis" || isMirrored(arcs);
  const warning = given.directed === undefined
    ? warningAbout(reading, { given, isListedTwice })
    : undefined;
  return {
    ...reading,
    ...isListedTwice && {
      arcs: withoutMirrors(arcs),
      notes: [...notes, "with each edge listed from both ends, and counted once"],
    },
    ...warning && {
      irregularities: [...reading.irregularities, warning],
      settings: { ...reading.settings, directed: false },
    },
  };
}

/** Why the file may have been meant otherwise than as undirected edges that add up. */
function warningAbout(
  { arcs, names, isCalledDirected }: Reading,
  { given, isListedTwice }: { given: Settings; isListedTwice: boolean },
): string | undefined {
  if (isCalledDirected) return "the file calls itself directed, but is read as undirected";
  const isFullyDescribed = given.format && given.delimiter && given.columns;
  if (isListedTwice || isFullyDescribed) return undefined;
  const arc = findMirrored(arcs);
  if (arc === undefined) return undefined;
  const [from, to] = [arcs.from[arc], arcs.to[arc]].map((node) => quote(names.nameOf(node)));
  return `${from} and ${to} are listed from both ends and count twice, as the file is read as undirected`;
}
