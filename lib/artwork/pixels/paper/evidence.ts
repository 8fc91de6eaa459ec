/**
 * Weighs whether what looks like paper is paper. Real paper lies around the art on most sides, in
 * one tint. A scene runs off the picture's edges, and its sky or its road has only a part of them.
 */
import { colourAt, lightnessOf, quantile } from "../colour.ts";
import { sidesOf, type Thumbnail } from "../thumbnail.ts";
import type { Paper } from "./paper.ts";

/** The two in the middle are close calls. */
export type Verdict = "paper" | "likely" | "unlikely" | "scene";

/**
 * Paper may begin this far in: behind a strip of table, or beside a round logo that is cropped
 * close.
 */
const REACH = 0.12;
/** A side that a drawing only touches still has this share of paper, and a clear one the second. */
const OPEN_SIDE = 0.88;
const CLEAR_SIDE = 0.97;
/** A hexagon or a bust on white leaves this share of the border. A blown-out sky leaves less. */
const FLAT_SHARE = 0.6;
/**
 * A hexagon leaves this share of the sides that it lies along. Less, and the art runs off there.
 */
const TOUCHED_SIDE = 0.4;
/** A shadow on paper leaves this share of the light. Hazy hills and dim rooms vary more. */
const DEEPEST_SHADOW = 0.5;
/** One colour varies by no more levels than this. A dark forest does. */
const EVEN_LEVELS = 10;
/** Paper's grain stays below this sharpness, and rays or foliage do not. */
const ROUGHEST = 4;
const WHITE = 250;
const SAMPLE_STEP = 3;
/** Drawn shapes have next to no sharpness away from their edges. */
const DRAWN_SHARPNESS = 0.05;

export function weighPaper(paper: Paper, thumbnail: Thumbnail): Verdict {
  const { colours, sharpness } = thumbnail;
  const sides = sidesOf(thumbnail, REACH, SAMPLE_STEP);
  const isBare = (square: number): boolean =>
    fits(paper, { thumbnail, square }) && (paper.isFlat || sharpness[square] < 2 * ROUGHEST);
  const found = sides.map((side) =>
    side.map((inwards) => sampleOf(inwards.filter(isBare))).filter((square) => square !== undefined)
  );
  const shares = found.map(({ length }, side) => length / sides[side].length).sort((a, b) => a - b);
  const share = shares.reduce((a, b) => a + b) / 4;
  const [least, second] = shares;

  if (paper.isFlat) {
    if (share >= FLAT_SHARE) return least >= TOUCHED_SIDE ? "paper" : "likely";
    // A white panel beside a drawn design is no sky.
    const isDrawn = quantile(
      sides.flat().map(([square]) => sharpness[square]),
      0.8,
    ) < DRAWN_SHARPNESS;
    if (isDrawn && Math.min(...paper.colour) >= WHITE) return "likely";
    return "unlikely";
  }
  const lights = found.flat().map((square) => lightnessOf(colourAt(colours, 3 * square)));
  const [dark, light] = [quantile(lights, 0.05), quantile(lights, 0.95)];
  const isSmooth = quantile(found.flat().map((square) => sharpness[square]), 0.5) < ROUGHEST;
  const isOneTint = paper.kind === "colour"
    ? light - dark <= EVEN_LEVELS
    : dark >= DEEPEST_SHADOW * light || least >= CLEAR_SIDE;
  if (isSmooth && isOneTint && (second >= OPEN_SIDE || paper.isSheet)) {
    return least >= OPEN_SIDE ? "paper" : "likely";
  }
  const isNear = isOneTint ? share >= FLAT_SHARE : least >= OPEN_SIDE;
  return isSmooth && isNear ? "unlikely" : "scene";
}

/** The first would lie on the edge of a table, and the last on that of the art. */
function sampleOf(squares: number[]): number | undefined {
  return squares[squares.length >> 2];
}

function fits(
  { kind, low, high, tolerance }: Paper,
  { thumbnail: { colours }, square }: { thumbnail: Thumbnail; square: number },
): boolean {
  const range = kind === "paper" ? 3 * square : 0;
  return colourAt(colours, 3 * square).every((value, channel) =>
    value >= low[range + channel] - tolerance && value <= high[range + channel] + tolerance
  );
}
