/**
 * Weighs whether what looks like paper is paper. Real paper lies around the art on most borders, in
 * one tint. A scene runs off the picture's edges, and its sky or its road has only a part of them.
 */
import { median, quantile, sumOf } from "../../../common/numbers.ts";
import { colourAt, lightnessOf } from "../colour.ts";
import { borderProbes, type Probe, type Thumbnail } from "../thumbnail.ts";
import type { Paper } from "./paper.ts";

/** "likely" and "unlikely" are uncertain, so the user gets a warning. */
export type Verdict = "paper" | "likely" | "unlikely" | "scene";

/** What the probes from the four borders found. */
interface Evidence {
  readonly probes: Probe[];
  /** A block of paper from each probe that met some. */
  readonly samples: number[];
  /**
   * The fraction of a border's probes that did: the least of the four, the next, and their mean.
   */
  readonly least: number;
  readonly second: number;
  readonly mean: number;
}

/**
 * Paper may begin this far in: behind a strip of table, or beside a round logo that is cropped
 * close.
 */
const PROBE_DEPTH = 0.12;
const PROBE_STEP = 3;
/**
 * A border that a drawing only touches still has this fraction of paper, and a clear one the
 * second.
 */
const OPEN_BORDER = 0.88;
const CLEAR_BORDER = 0.97;
/** A hexagon or a bust on white leaves this fraction of all four. A blown-out sky leaves less. */
const FLAT_FRACTION = 0.6;
/**
 * A hexagon leaves this fraction of the borders that it lies along. Less, and the art runs off
 * there.
 */
const TOUCHED_BORDER = 0.4;
/** A shadow on paper leaves this fraction of the light. Hazy hills and dim rooms vary more. */
const DEEPEST_SHADOW = 0.5;
/** One colour varies by no more levels than this. A dark forest does. */
const EVEN_LEVELS = 10;
/** Paper's grain stays below this sharpness, and rays or foliage do not. */
const ROUGHEST = 4;
const WHITE = 250;
/** A scan of a round logo that is cropped close has this white, along this much of each border. */
const SCANNED_WHITE = 240;
const ROUND_BORDER = 0.7;
/** Drawn shapes have next to no sharpness, but for the few blocks along their edges. */
const DRAWN_SHARPNESS = 0.05;
const DRAWN_QUANTILE = 0.8;

export function weighPaper(paper: Paper, thumbnail: Thumbnail): Verdict {
  const evidence = gatherEvidence(paper, thumbnail);
  const weigh = paper.isFlat ? weighFlatColour : weighPhotographed;
  return weigh(paper, { evidence, thumbnail });
}

function gatherEvidence(paper: Paper, thumbnail: Thumbnail): Evidence {
  const isSmooth = (block: number): boolean =>
    paper.isFlat || thumbnail.sharpness.values[block] < 2 * ROUGHEST;
  function sampleIn(probe: Probe): number[] {
    const bare = probe.filter((block) => isSmooth(block) && isInRange(paper, { thumbnail, block }));
    // The first would lie on the edge of a table, and the last on that of the art.
    return bare.length > 0 ? [bare[bare.length >> 2]] : [];
  }
  const borders = borderProbes(thumbnail, { depth: PROBE_DEPTH, step: PROBE_STEP });
  const samples = borders.map((probes) => probes.flatMap(sampleIn));
  const fractions = samples.map(({ length }, i) => length / borders[i].length).sort((a, b) =>
    a - b
  );
  const [least, second] = fractions;
  return {
    probes: borders.flat(),
    samples: samples.flat(),
    least,
    second,
    mean: sumOf(fractions) / 4,
  };
}

function isInRange(
  { kind, low, high, tolerance }: Paper,
  { thumbnail: { colours }, block }: { thumbnail: Thumbnail; block: number },
): boolean {
  const range = kind === "paper" ? 3 * block : 0;
  for (let channel = 0; channel < 3; channel++) {
    const value = colours.values[3 * block + channel];
    if (value < low.values[range + channel] - tolerance) return false;
    if (value > high.values[range + channel] + tolerance) return false;
  }
  return true;
}

function weighFlatColour(
  paper: Paper,
  { evidence, thumbnail }: { evidence: Evidence; thumbnail: Thumbnail },
): Verdict {
  if (evidence.mean >= FLAT_FRACTION) return evidence.least >= TOUCHED_BORDER ? "paper" : "likely";
  // A white panel beside a drawn design is no sky.
  const alongBorder = evidence.probes.map(([block]) => thumbnail.sharpness.values[block]);
  const isDrawn = quantile(alongBorder, DRAWN_QUANTILE) < DRAWN_SHARPNESS;
  return isDrawn && Math.min(...paper.colour) >= WHITE ? "likely" : "unlikely";
}

function weighPhotographed(
  paper: Paper,
  { evidence, thumbnail: { colours, sharpness } }: { evidence: Evidence; thumbnail: Thumbnail },
): Verdict {
  const { samples, least, second, mean } = evidence;
  if (median(samples.map((block) => sharpness.values[block])) >= ROUGHEST) return "scene";
  const lightnesses = samples.map((block) => lightnessOf(colourAt(colours.values, 3 * block)));
  const dark = quantile(lightnesses, 0.05);
  const light = quantile(lightnesses, 0.95);
  const isOneTint = paper.kind === "colour"
    ? light - dark <= EVEN_LEVELS
    : dark >= DEEPEST_SHADOW * light || least >= CLEAR_BORDER;
  if (!isOneTint) return least >= OPEN_BORDER ? "unlikely" : "scene";
  if (least >= OPEN_BORDER) return "paper";
  if (second >= OPEN_BORDER || paper.isSheet) return "likely";
  const isScanned = paper.kind === "colour" && Math.min(...paper.colour) >= SCANNED_WHITE;
  if (isScanned && least >= ROUND_BORDER) return "likely";
  return mean >= FLAT_FRACTION ? "unlikely" : "scene";
}
