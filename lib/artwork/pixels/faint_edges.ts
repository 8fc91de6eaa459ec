/**
 * Art may have the paper's own tint, as a cream panda on off-white has, and show only by its edge.
 * Where such an edge leads on from other art and closes round a body, the body is marked. A crease
 * in the paper closes round nothing, and a shadow has no sharp edge. All lengths are in blocks.
 */
import { quantile } from "../../common/numbers.ts";
import { castRays, RAY_COUNT } from "../raster/cast_rays.ts";
import { type Binary, emptyBinary, type Grid, isEmpty, NONE, where } from "../raster/grid.ts";
import { label, removeSmallComponents } from "../raster/label.ts";
import { dilate, erode, reconstruct } from "../raster/morphology.ts";
import { forRowsOfBlock, reduceToAny } from "../raster/reduce.ts";
import { borderProbes, softnessOf, type Thumbnail } from "./thumbnail.ts";

/** A white shoe on white has an edge of about four levels, which makes this much sharpness. */
const LEAST_SHARPNESS = 0.5;
/** On grainy or squared paper, an edge is sharper than this quantile of the border. */
const GRAIN_QUANTILE = 0.95;
const BORDER_DEPTH = 0.02;
/** A smaller edge is dust, and a smaller body is a stain. */
const LEAST_EDGE_AREA = 40;
const LEAST_BODY_AREA = 800;
/** The rim of a cast shadow is less sharp than this fraction of its softness. */
const ABOVE_SOFTNESS = 0.55;
/** An edge shows this far to either side. A body is thicker than that. */
const HALO = 3;
/** This near to strong art, a faint edge is its contact shadow or JPEG ringing. */
const NEAR_ART = 12;
/**
 * A chin's edge may fade into its shadow, so a place is within the walls if so many rays meet them.
 */
const RAYS_WITHIN = 5;
/** It must lead to a place where so many do. The dip between two ears does not. */
const RAYS_DEEP = 7;
/**
 * A pale body has far more faint wall than gap. A crease that leads away from a drawing has not.
 */
const FAINT_TO_OPEN = 2;
/** The paper between two drawings has next to no faint wall. */
const FAINT_TO_STRONG = 0.03;

interface Walls {
  /** The art, and the edges that lead on from it. */
  readonly all: Binary;
  /** Those that lie away from the art. */
  readonly faint: Binary;
  /** Block → how many of its rays meet a wall. */
  readonly hits: Grid<Uint8Array>;
}

export function markFaintEdges(marks: Binary, thumbnail: Thumbnail): void {
  const { blockSize } = thumbnail;
  const art = reduceToAny(marks, blockSize);
  const walls = findWalls(art, thumbnail);
  if (!walls) return;
  const { values: isBody } = findBodies(walls, art);
  for (let block = 0; block < isBody.length; block++) {
    if (!isBody[block]) continue;
    forRowsOfBlock(marks, { block, blockSize }, (start, end) => marks.values.fill(1, start, end));
  }
}

/** Reconstructs the edges from the art. Returns nothing if none of them is faint. */
function findWalls(art: Binary, thumbnail: Thumbnail): Walls | undefined {
  const nearArt = dilate(art, NEAR_ART);
  const edges = findEdges(thumbnail, nearArt);
  if (!edges) return undefined;
  const linked = reconstruct(art, where(art, (at) => edges.values[at] || nearArt.values[at]));
  const all = where(art, (at) => art.values[at] || edges.values[at] && linked.values[at]);
  const faint = where(art, (at) => all.values[at] && !nearArt.values[at]);
  return isEmpty(faint) ? undefined : { all, faint, hits: castRays(all) };
}

/**
 * Thresholds the sharpness, and removes dust, shadows, and what runs off the picture as a table
 * does.
 */
function findEdges(thumbnail: Thumbnail, nearArt: Binary): Binary | undefined {
  const sharpness = thumbnail.sharpness.values;
  const isNearArt = nearArt.values;
  const borderBlocks = borderProbes(thumbnail, { depth: BORDER_DEPTH }).flat()
    .map((probe) => probe.at(-1)!).filter((block) => !isNearArt[block]);
  const grain = quantile(borderBlocks.map((block) => sharpness[block]), GRAIN_QUANTILE);
  const least = Math.max(LEAST_SHARPNESS, grain);
  const sharpOrDust = where(thumbnail, (at) => !isNearArt[at] && sharpness[at] > least);
  if (isEmpty(sharpOrDust)) return undefined;
  const sharp = removeSmallComponents(sharpOrDust, LEAST_EDGE_AREA);
  if (isEmpty(sharp)) return undefined;

  const softness = softnessOf(thumbnail).values;
  const crisp = where(
    sharp,
    (at) => sharp.values[at] && sharpness[at] > ABOVE_SOFTNESS * softness[at],
  );
  const border = emptyBinary(thumbnail);
  for (const block of borderBlocks) border.values[block] = 1;
  const runsOff = reconstruct(border, crisp).values;
  const isLong = removeSmallComponents(crisp, LEAST_EDGE_AREA).values;
  // Strong art makes all around it soft.
  return where(
    thumbnail,
    (at) => isNearArt[at] ? sharpness[at] > least : isLong[at] && !runsOff[at],
  );
}

/** Opens what the walls enclose, which takes off the edges' halo and any stray line. */
function findBodies(walls: Walls, art: Binary): Binary {
  const isWall = walls.all.values;
  const { isEnclosed, isPale } = findEnclosed(walls);
  const filled = where(art, (at) => isWall[at] || isEnclosed[at]);
  const isThick = dilate(erode(filled, 2 * HALO), HALO + 2).values;
  // Where the edge has faded, the art goes on a little beyond the straight line across the gap.
  const nearGap = where(art, (at) => isPale[at] && walls.hits.values[at] < RAYS_DEEP - 1);
  const isInGap = dilate(nearGap, NEAR_ART).values;
  const isNearPale =
    dilate(where(art, (at) => walls.faint.values[at] || isPale[at]), 2 * HALO).values;

  const isBody = (at: number): unknown =>
    isThick[at] && (isWall[at] && isNearPale[at] || isPale[at]);
  const unmarked = where(art, (at) => !art.values[at] && (isBody(at) || isInGap[at]));
  return removeSmallComponents(reconstruct(walls.faint, unmarked), LEAST_BODY_AREA);
}

/**
 * Labels what the walls close in. A component is pale art if it has both faint walls and strong
 * ones.
 */
function findEnclosed({ all, faint, hits }: Walls): { isEnclosed: Uint8Array; isPale: Uint8Array } {
  const faintHits = castRays(all, faint).values;
  const within = where(all, (at) => !all.values[at] && hits.values[at] >= RAYS_WITHIN);
  const { values: labels, count } = label(within);
  const rays = Array.from(
    { length: count },
    () => ({ isDeep: false, open: 0, faint: 0, strong: 0 }),
  );
  for (let block = 0; block < labels.length; block++) {
    if (labels[block] === NONE) continue;
    const total = rays[labels[block]];
    total.isDeep ||= hits.values[block] >= RAYS_DEEP;
    total.open += RAY_COUNT - hits.values[block];
    total.faint += faintHits[block];
    total.strong += hits.values[block] - faintHits[block];
  }
  const arePale = rays.map(({ isDeep, open, faint, strong }) =>
    isDeep && strong > 0 && faint > FAINT_TO_OPEN * open + FAINT_TO_STRONG * strong
  );
  const isPale = where(all, (at) => labels[at] !== NONE && arePale[labels[at]]).values;
  const isEnclosed =
    where(all, (at) => isPale[at] || labels[at] !== NONE && rays[labels[at]].open === 0).values;
  return { isEnclosed, isPale };
}
