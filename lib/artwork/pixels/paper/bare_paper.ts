/**
 * Finds the bare paper in a photo: thresholds the gradient, labels the smooth patches, and keeps
 * those of the paper's tint. Light changes gently and leaves the tint as it is, while art has edges
 * or a colour of its own.
 */
import { quantile } from "../../../common/numbers.ts";
import { boxBlur } from "../../raster/blur.ts";
import { Bounds } from "../../raster/bounds.ts";
import {
  type Binary,
  type Field,
  gridOf,
  type Labels,
  NONE,
  type Size,
  where,
} from "../../raster/grid.ts";
import { label } from "../../raster/label.ts";
import { type Colour, colourAt, lightnessOf } from "../colour.ts";
import type { Thumbnail } from "../thumbnail.ts";

/** A connected component of the blocks whose colour changes gently. */
interface Patch {
  readonly label: number;
  readonly bounds: Bounds;
  readonly colour: [number, number, number];
  area: number;
  /** Its fraction of the picture's border. */
  onBorder: number;
}

interface Patches {
  readonly patches: Patch[];
  readonly labels: Labels;
}

/** In levels from one block to the next. */
const GENTLE_GRADIENT = 2.5;
/** How far paper may stray from its tint, as a fraction of its lightness. */
const TINT_FRACTION = 0.1;
/** A shadow leaves this fraction of the light. */
const DEEPEST_SHADOW = 0.5;
const MIN_LIGHTNESS = 64;
/** Paper whose lightness varies by less is even. */
const MIN_VARIATION = 8;
/**
 * A sheet on a table has this fraction of the picture, and fills this much of the box around it.
 */
const SHEET_FRACTION = 0.45;
const SHEET_FILL = 0.85;
/** It has less of the border than this. */
const SHEET_ON_BORDER = 0.15;

/** A gradient that was drawn has this much of the border in one smooth patch. */
const GRADIENT_ON_BORDER = 0.9;

/**
 * Returns nothing if there is no bare paper, or if its light is even. If the caller `isSure` of
 * paper, a gradient all round the art is that, whatever its tints.
 */
export function findBarePaper(
  thumbnail: Thumbnail,
  { isSure }: { isSure: boolean },
): { bare: Binary; colour: Colour; isSheet: boolean } | undefined {
  const colours = boxBlur(thumbnail.fine, { radius: 1 });
  const smooth = smoothBlocks(colours);
  const smoothPatches = patchesOf(smooth, colours);
  const main = mainPatch(smoothPatches);
  if (!main) return undefined;
  const isGradient = isSure && main.onBorder >= GRADIENT_ON_BORDER;
  if (lightnessOf(main.colour) < MIN_LIGHTNESS && !isGradient) return undefined;
  const isSheet = main.onBorder < SHEET_ON_BORDER &&
    main.area > SHEET_FRACTION * smooth.values.length;

  // Lines and sharp shadows divide the paper. Its other patches reach the border, in the same tint.
  const tinted = where(
    smooth,
    (block) => smooth.values[block] && hasTint(colours, block, main.colour),
  );
  const { patches, labels: { values: labels } } = patchesOf(tinted, colours);
  const arePaper = patches.map(({ area, onBorder, colour }) => {
    const light = lightnessOf(colour) / lightnessOf(main.colour);
    const isLit = light > DEEPEST_SHADOW && light < 1 / DEEPEST_SHADOW;
    return isLit && (isSheet ? area > main.area / 2 : onBorder > 0);
  });
  const isInGradient = (block: number): boolean =>
    isGradient && smoothPatches.labels.values[block] === main.label;
  const bare = where(
    smooth,
    (block) => labels[block] !== NONE && arePaper[labels[block]] || isInGradient(block),
  );

  // What varies only away from the border is art that fades into an even background.
  const lightnesses: number[] = [];
  for (let block = 0; block < bare.values.length; block++) {
    if (!bare.values[block] || !(isSheet || isOnBorder(bare, block))) continue;
    lightnesses.push(lightnessOf(colourAt(colours.values, 3 * block)));
  }
  const variation = quantile(lightnesses, 0.98) - quantile(lightnesses, 0.02);
  return variation >= MIN_VARIATION ? { bare, colour: main.colour, isSheet } : undefined;
}

function isOnBorder({ width, height }: Size, block: number): boolean {
  const x = block % width;
  return block < width || block >= (height - 1) * width || x === 0 || x === width - 1;
}

/** The blocks where no channel has a steep gradient, by central differences. */
function smoothBlocks(colours: Field): Binary {
  const { width, height, values } = colours;
  const isSmooth = new Uint8Array(width * height).fill(1);
  for (let y = 0; y < height; y++) {
    const up = y > 0 ? 3 * width : 0;
    const down = y < height - 1 ? 3 * width : 0;
    for (let x = 0; x < width; x++) {
      const left = x > 0 ? 3 : 0;
      const right = x < width - 1 ? 3 : 0;
      const block = y * width + x;
      for (let at = 3 * block; at < 3 * block + 3; at++) {
        const dx = (values[at + right] - values[at - left]) / 2;
        const dy = (values[at + down] - values[at - up]) / 2;
        if (dx * dx + dy * dy > GENTLE_GRADIENT ** 2) isSmooth[block] = 0;
      }
    }
  }
  return gridOf(colours, isSmooth);
}

function patchesOf(blocks: Binary, { values: colours }: Field): Patches {
  const { width, height } = blocks;
  const labels = label(blocks);
  const patches = Array.from(
    { length: labels.count },
    (_, label): Patch => ({ label, bounds: new Bounds(), colour: [0, 0, 0], area: 0, onBorder: 0 }),
  );
  for (let block = 0; block < labels.values.length; block++) {
    if (labels.values[block] === NONE) continue;
    const patch = patches[labels.values[block]];
    patch.area++;
    patch.bounds.add(block % width, Math.floor(block / width));
    if (isOnBorder(blocks, block)) patch.onBorder += 1 / (2 * (width + height));
    for (let channel = 0; channel < 3; channel++) {
      patch.colour[channel] += (colours[3 * block + channel] - patch.colour[channel]) / patch.area;
    }
  }
  return { patches, labels };
}

/**
 * A sheet that lies on something darker, or else the patch with most of the border and of the
 * light.
 */
function mainPatch({ patches, labels }: Patches): Patch | undefined {
  if (patches.length === 0) return undefined;
  const scoreOf = ({ area, onBorder, colour }: Patch): number =>
    onBorder * area * lightnessOf(colour) ** 2;
  const outer = patches.reduce((best, patch) => scoreOf(patch) > scoreOf(best) ? patch : best);
  const sheet = patches.find((patch) =>
    patch.area > SHEET_FRACTION * labels.values.length &&
    lightnessOf(patch.colour) > lightnessOf(outer.colour) + 2 * MIN_VARIATION &&
    fillOf(patch, labels) > SHEET_FILL
  );
  return sheet ?? (outer.onBorder > 0 ? outer : undefined);
}

/** The fraction of its box that a patch fills, with all that lies between its ends in each row. */
function fillOf({ label, bounds }: Patch, { width, values }: Labels): number {
  let area = 0;
  for (let y = bounds.top; y < bounds.bottom; y++) {
    const row = values.subarray(y * width, (y + 1) * width);
    area += row.lastIndexOf(label) - row.indexOf(label) + 1;
  }
  return area / (bounds.width * bounds.height);
}

/** Whether a block has the paper's colour, under more light or less. */
function hasTint({ values }: Field, block: number, paper: Colour): boolean {
  const at = 3 * block;
  const lightness = lightnessOf(paper);
  const light = (values[at] + values[at + 1] + values[at + 2]) / 3 / lightness;
  for (let channel = 0; channel < 3; channel++) {
    const difference = Math.abs(values[at + channel] - light * paper[channel]);
    if (difference > TINT_FRACTION * lightness) return false;
  }
  return true;
}
