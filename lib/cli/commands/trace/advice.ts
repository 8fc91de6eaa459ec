/**
 * The lines of a summary that say which flags would give better cuts. Lengths are in millimetres.
 */
import { SAY_WHERE } from "../../../artwork/drawings/find_drawings.ts";
import { hintedCount, looksLikePieces } from "../../../artwork/drawings/hint.ts";
import { DEFAULT_GAP, DEFAULT_MARGIN, type TraceOptions } from "../../../artwork/options.ts";
import type { FullTracing } from "../../../artwork/tracing.ts";
import { ON_A_CARD } from "../../../artwork/warnings.ts";
import { plural } from "../../../common/wording.ts";

/**
 * To be sure of separating drawings, margins and gap take a fraction of their distance, less some.
 */
const JOIN_SLACK = 0.4;
const JOIN_FRACTION = 0.9;
/** A smaller margin than this needs a smaller gap beside it. */
const LEAST_MARGIN = 0.5;
/** No cutter holds a margin or a gap of less than this. */
const LEAST_LENGTH = 0.3;
/** Nobody wants stickers of more than this many times their size. */
const MOST_ENLARGEMENT = 2;
/** A margin or a gap holds if it is within this of what was asked for. */
const HOLDS_WITHIN = 0.1;

const toTenths = (length: number): number => Number(length.toFixed(1));
const downToTenths = (length: number): number => Math.floor(10 * length) / 10;

/** How far the margin and the gap gave way, and what would give even lines. */
export function describeCrowding(tracing: FullTracing, options: TraceOptions): string {
  const { margin = DEFAULT_MARGIN, gap = DEFAULT_GAP } = options;
  const { leastRoom, leastGap = gap, picture } = tracing;
  if (tracing.margin > margin - HOLDS_WITHIN && leastGap > gap - HOLDS_WITHIN) return "";
  // The card's warning has the better cure.
  if (tracing.warnings?.some((warning) => warning.startsWith(ON_A_CARD))) return "";
  const least = `Crowded: the least margin is ${toTenths(tracing.margin)} mm, and the least gap ${
    toTenths(leastGap)
  } mm`;
  // A divider takes no part in the distance between two drawings.
  const clearance = tracing.dividers ? undefined : leastRoom;
  const width = Math.ceil(
    picture.width * (2 * margin + gap + JOIN_SLACK) / JOIN_FRACTION / (clearance ?? 0),
  );
  const cures = [
    clearance !== undefined && flagsToFit(clearance, options),
    width <= MOST_ENLARGEMENT * picture.width && `--width ${width}`,
    "--each",
  ].filter(Boolean);
  return `${least}; for even lines give ${cures.join(", or ")}`;
}

/** The flag that would divide the art otherwise, if the stickers may not be the intended ones. */
export function adviseDivision(tracing: FullTracing, options: TraceOptions): string {
  const count = hintedCount(tracing);
  if (count !== undefined) {
    const cure = `--count ${count} gives each its own cut, or ${SAY_WHERE}`;
    return `Crowded: this looks like a sheet of ${count} drawings; ${cure}`;
  }
  const { joins } = tracing;
  const distance = joins[0]?.distance;
  const joined = joins.length > 0 &&
    `Joined: drawings as near as ${toTenths(distance)} mm, in ${plural(joins.length, "place")}`;
  if (looksLikePieces(tracing)) {
    const cure =
      `if this is one design, such as a logo, --one makes it one sticker; if not, ${SAY_WHERE}`;
    return [joined, `Pieces: ${cure}`].filter(Boolean).join("\n");
  }
  if (!joined) return "";
  const flags = flagsToFit(distance, options);
  return `${joined}; ${
    flags ? `about ${flags}` : "--count auto"
  } would separate them, or ${SAY_WHERE}`;
}

/**
 * The margin and gap that fit between two drawings, if they are smaller than those given, and can
 * be cut.
 */
function flagsToFit(
  distance: number,
  { margin = DEFAULT_MARGIN, gap = DEFAULT_GAP }: TraceOptions,
): string | undefined {
  const space = JOIN_FRACTION * distance - JOIN_SLACK;
  const besideGap = downToTenths((space - gap) / 2);
  // On a very large page it is the coarse cells that join them, and no smaller margin would help.
  if (besideGap >= margin) return undefined;
  if (besideGap >= LEAST_MARGIN) return `--margin ${besideGap}`;
  const third = downToTenths(space / 3);
  if (third < LEAST_LENGTH || third > margin || third >= gap) return undefined;
  return `--margin ${third} --gap ${third}`;
}
