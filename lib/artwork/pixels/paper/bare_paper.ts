/**
 * Finds the bare paper in a photo. Light changes gently and leaves the paper's tint as it is, while
 * art has edges or a colour of its own.
 */
import { NONE } from "../../../graph/arc_list.ts";
import { labelParts } from "../../regions/flood.ts";
import { type Colour, colourAt, lightnessOf, quantile } from "../colour.ts";
import { PixelBounds } from "../mask.ts";
import { blurred, type Thumbnail } from "../thumbnail.ts";

/** A connected part of the squares whose colour changes gently. */
interface Patch {
  readonly label: number;
  readonly bounds: PixelBounds;
  readonly colour: [number, number, number];
  area: number;
  /** Its share of the picture's border. */
  onBorder: number;
}

/** In levels from one square to the next. */
const GENTLE_STEP = 2.5;
/** How far paper may stray from its tint, as a share of its lightness. */
const TINT_SHARE = 0.1;
/** A shadow leaves this share of the light. */
const DEEPEST_SHADOW = 0.5;
const MIN_LIGHTNESS = 64;
/** Paper whose lightness varies by less is even. */
const MIN_VARIATION = 8;
/** A sheet on a table has this share of the picture, and fills this share of the box around it. */
const SHEET_SHARE = 0.45;
const SHEET_FILL = 0.85;
/** It has less of the border than this. */
const SHEET_ON_BORDER = 0.15;

/** Returns 1 for each square of bare paper, or nothing if there is none or its light is even. */
export function findBarePaper(
  thumbnail: Thumbnail,
): { isBare: Uint8Array; colour: Colour; isSheet: boolean } | undefined {
  const { cols, rows } = thumbnail;
  const colours = blurred(thumbnail.fine, thumbnail, 1);
  const soft = { ...thumbnail, colours };
  const isGentle = gentleSquares(soft);
  const main = mainPatch(patchesOf(soft, isGentle.slice()), thumbnail);
  if (!main || lightnessOf(main.colour) < MIN_LIGHTNESS) return undefined;

  // Lines and sharp shadows divide the paper. Its other parts reach the border, in the same tint.
  const isTinted = isGentle.map((gentle, square) =>
    gentle && Number(hasTint(colours, 3 * square, main.colour))
  );
  const { patches, labels } = patchesOf(soft, isTinted);
  const isSheet = main.onBorder < SHEET_ON_BORDER && main.area > SHEET_SHARE * cols * rows;
  const kept = patches.filter(({ area, onBorder, colour }) => {
    const light = lightnessOf(colour) / lightnessOf(main.colour);
    const isLit = light > DEEPEST_SHADOW && light < 1 / DEEPEST_SHADOW;
    return isLit && (isSheet ? area > main.area / 2 : onBorder > 0);
  });
  const isKept = new Uint8Array(patches.length);
  for (const { label } of kept) isKept[label] = 1;
  const isBare = new Uint8Array(cols * rows).map((_, square) =>
    labels[square] === NONE ? 0 : isKept[labels[square]]
  );

  // What varies only away from the border is art that fades into an even background.
  const lightnesses: number[] = [];
  for (let square = 0; square < isBare.length; square++) {
    if (!isBare[square] || !(isSheet || isOnBorder(thumbnail, square))) continue;
    lightnesses.push(lightnessOf(colourAt(colours, 3 * square)));
  }
  const variation = quantile(lightnesses, 0.98) - quantile(lightnesses, 0.02);
  return variation >= MIN_VARIATION ? { isBare, colour: main.colour, isSheet } : undefined;
}

function isOnBorder({ cols, rows }: Thumbnail, square: number): boolean {
  return square < cols || square >= (rows - 1) * cols || (square + 1) % cols <= 1;
}

function gentleSquares({ cols, rows, colours }: Thumbnail): Uint8Array {
  const isGentle = new Uint8Array(cols * rows).fill(1);
  for (let row = 0; row < rows; row++) {
    const up = row > 0 ? 3 * cols : 0, down = row < rows - 1 ? 3 * cols : 0;
    for (let col = 0; col < cols; col++) {
      const left = col > 0 ? 3 : 0, right = col < cols - 1 ? 3 : 0;
      const square = row * cols + col;
      for (let at = 3 * square; at < 3 * square + 3; at++) {
        const across = (colours[at + right] - colours[at - left]) / 2;
        const along = (colours[at + down] - colours[at - up]) / 2;
        if (across * across + along * along > GENTLE_STEP ** 2) isGentle[square] = 0;
      }
    }
  }
  return isGentle;
}

function patchesOf(
  thumbnail: Thumbnail,
  open: Uint8Array,
): { patches: Patch[]; labels: Int32Array } {
  const { cols, rows, colours } = thumbnail;
  const { labels, count } = labelParts({ width: cols, open });
  const patches = Array.from(
    { length: count },
    (_, label): Patch => ({
      label,
      bounds: new PixelBounds(),
      colour: [0, 0, 0],
      area: 0,
      onBorder: 0,
    }),
  );
  for (let square = 0; square < labels.length; square++) {
    if (labels[square] === NONE) continue;
    const patch = patches[labels[square]];
    patch.area++;
    patch.bounds.add(square % cols, Math.floor(square / cols));
    if (isOnBorder(thumbnail, square)) patch.onBorder += 1 / (2 * (cols + rows));
    for (let channel = 0; channel < 3; channel++) {
      patch.colour[channel] += (colours[3 * square + channel] - patch.colour[channel]) / patch.area;
    }
  }
  return { patches, labels };
}

/**
 * A sheet that lies on something darker, or else the patch with most of the border and of the
 * light.
 */
function mainPatch(
  { patches, labels }: { patches: Patch[]; labels: Int32Array },
  { cols, rows }: Thumbnail,
): Patch | undefined {
  const scoreOf = ({ area, onBorder, colour }: Patch): number =>
    onBorder * area * lightnessOf(colour) ** 2;
  const outer = patches.reduce(
    (best, patch) => scoreOf(patch) > scoreOf(best) ? patch : best,
    patches[0],
  );
  const sheet = patches.find((patch) =>
    patch.area > SHEET_SHARE * cols * rows &&
    lightnessOf(patch.colour) > lightnessOf(outer.colour) + 2 * MIN_VARIATION &&
    fillOf(patch, { labels, cols }) > SHEET_FILL
  );
  return sheet ?? (outer?.onBorder > 0 ? outer : undefined);
}

/** The share of its box that a patch fills, with all that lies between its ends in each row. */
function fillOf(
  { label, bounds }: Patch,
  { labels, cols }: { labels: Int32Array; cols: number },
): number {
  let area = 0;
  for (let y = bounds.top; y < bounds.bottom; y++) {
    const row = labels.subarray(y * cols, (y + 1) * cols);
    area += row.lastIndexOf(label) - row.indexOf(label) + 1;
  }
  return area / ((bounds.right - bounds.left) * (bounds.bottom - bounds.top));
}

/** Whether a colour is the paper's, under more light or less. */
function hasTint(colours: Float32Array, at: number, paper: Colour): boolean {
  const lightness = lightnessOf(paper);
  const light = (colours[at] + colours[at + 1] + colours[at + 2]) / 3 / lightness;
  for (let channel = 0; channel < 3; channel++) {
    if (Math.abs(colours[at + channel] - light * paper[channel]) > TINT_SHARE * lightness) {
      return false;
    }
  }
  return true;
}
