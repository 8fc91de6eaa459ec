/**
 * Art may have the paper's own tint, as a cream panda on off-white has, and show only by its edge.
 * Where such an edge leads on from other art and closes round a body, the body is marked. A crease
 * in the paper closes round nothing, and a shadow has no sharp edge.
 */
import { NONE } from "../../graph/arc_list.ts";
import type { Image } from "../image.ts";
import { labelParts } from "../regions/flood.ts";
import { quantile } from "./colour.ts";
import { markedBlocks } from "./mask.ts";
import { largeParts, near, partsWith, raysTo, type Squares, where } from "./squares.ts";
import { sidesOf, softnessOf, type Thumbnail } from "./thumbnail.ts";

/** A white shoe on white has an edge of about four levels, which makes this much sharpness. */
const LEAST_SHARPNESS = 0.5;
/** On grainy or squared paper, an edge is sharper than this share of the border. */
const GRAIN_SHARE = 0.95;
/** An edge or a body of fewer squares is dust, or a stain. */
const [LEAST_EDGE, LEAST_BODY] = [40, 800];
/** The rim of a cast shadow is less sharp than this share of its softness. */
const ABOVE_SOFTNESS = 0.55;
/** An edge shows this many squares to either side. A body is thicker than that. */
const HALO = 3;
/** Within this many squares of strong art, a faint edge is its contact shadow or JPEG's ripples. */
const APART = 12;
/**
 * A chin's edge may fade into its shadow. So a place is within the walls if it sees them in five
 * directions of eight, and leads to one that sees them in seven. The dip between two ears does not.
 */
const [WITHIN, DEEP] = [5, 7];
/**
 * A pale body has far more faint wall than gap. A crease that leads away from a drawing has not.
 */
const FAINT_TO_OPEN = 2;
/** The paper between two drawings has next to no faint wall. */
const FAINT_TO_STRONG = 0.03;

export function markFaintEdges(
  marks: Uint8Array,
  { image, thumbnail }: { image: Image; thumbnail: Thumbnail },
): void {
  const isArt =
    markedBlocks({ width: image.width, height: image.height, marks }, thumbnail.side).marks;
  const isNearArt = near(isArt, thumbnail, APART);
  const isEdge = edgesOf(thumbnail, isNearArt);
  if (!isEdge) return;
  const isLinked = partsWith(
    where(thumbnail, (at) => isEdge[at] || isNearArt[at]),
    thumbnail,
    isArt,
  );
  const isWall = where(thumbnail, (at) => isArt[at] || isEdge[at] && isLinked[at]);
  const isFaint = where(thumbnail, (at) => isWall[at] && !isNearArt[at]);
  if (!isFaint.includes(1)) return;

  const walls = raysTo(isWall, thumbnail, isWall);
  const { isEnclosed, isPale } = findEnclosed({ isWall, isFaint, walls }, thumbnail);
  const isOutside = where(thumbnail, (at) => !isWall[at] && !isEnclosed[at]);
  const isNearOutside = near(isOutside, thumbnail, 2 * HALO);
  const isBody = near(where(thumbnail, (at) => !isNearOutside[at]), thumbnail, HALO + 2);
  // Where the edge has faded, the art goes on a little beyond the straight line across the gap.
  const isInGap = near(
    where(thumbnail, (at) => isPale[at] && walls[at] < DEEP - 1),
    thumbnail,
    APART,
  );
  const isOwn = near(where(thumbnail, (at) => isFaint[at] || isPale[at]), thumbnail, 2 * HALO);
  const isUnmarked = where(
    thumbnail,
    (at) => !isArt[at] && (isBody[at] && (isWall[at] && isOwn[at] || isPale[at]) || isInGap[at]),
  );
  const found = largeParts(partsWith(isUnmarked, thumbnail, isFaint), thumbnail, LEAST_BODY);

  const { side, cols } = thumbnail;
  for (let square = found.indexOf(1); square >= 0; square = found.indexOf(1, square + 1)) {
    const left = square % cols * side, top = Math.floor(square / cols) * side;
    for (let y = top; y < Math.min(top + side, image.height); y++) {
      marks.fill(1, y * image.width + left, y * image.width + Math.min(left + side, image.width));
    }
  }
}

/**
 * What the walls close in. Of that, a part is pale art if it has both faint walls and strong ones.
 */
function findEnclosed(
  { isWall, isFaint, walls }: { isWall: Squares; isFaint: Squares; walls: Uint8Array },
  thumbnail: Thumbnail,
): { isEnclosed: Squares; isPale: Squares } {
  const faintWalls = raysTo(isFaint, thumbnail, isWall);
  const open = where(thumbnail, (at) => !isWall[at] && walls[at] >= WITHIN);
  const { labels, count } = labelParts({ width: thumbnail.cols, open });
  const parts = Array.from(
    { length: count },
    () => ({ isDeep: false, open: 0, faint: 0, strong: 0 }),
  );
  for (let square = 0; square < labels.length; square++) {
    if (labels[square] === NONE) continue;
    const part = parts[labels[square]];
    part.isDeep ||= walls[square] >= DEEP;
    part.open += 8 - walls[square];
    part.faint += faintWalls[square];
    part.strong += walls[square] - faintWalls[square];
  }
  const isPale = parts.map(({ isDeep, open, faint, strong }) =>
    isDeep && strong > 0 && faint > FAINT_TO_OPEN * open + FAINT_TO_STRONG * strong
  );
  return {
    isEnclosed: where(
      thumbnail,
      (at) => labels[at] !== NONE && (isPale[labels[at]] || parts[labels[at]].open === 0),
    ),
    isPale: where(thumbnail, (at) => labels[at] !== NONE && isPale[labels[at]]),
  };
}

/** Without dust, and without what runs off the picture, as the far edge of a table does. */
function edgesOf(thumbnail: Thumbnail, isNearArt: Squares): Squares | undefined {
  const { sharpness } = thumbnail;
  const border = sidesOf(thumbnail, 0.02).flat().map((inwards) => inwards.at(-1)!)
    .filter((square) => !isNearArt[square]);
  const grain = quantile(border.map((square) => sharpness[square]), GRAIN_SHARE);
  const least = Math.max(LEAST_SHARPNESS, grain);
  const isSharp = largeParts(
    where(thumbnail, (at) => !isNearArt[at] && sharpness[at] > least),
    thumbnail,
    LEAST_EDGE,
  );
  if (!isSharp.includes(1)) return undefined;
  const softness = softnessOf(thumbnail);
  const isApart = where(
    thumbnail,
    (at) => isSharp[at] && sharpness[at] > ABOVE_SOFTNESS * softness[at],
  );
  const isBorder = new Uint8Array(sharpness.length);
  for (const square of border) isBorder[square] = 1;
  const runsOff = partsWith(isApart, thumbnail, isBorder);
  const isLong = largeParts(isApart, thumbnail, LEAST_EDGE);
  // Strong art makes all around it soft.
  return where(
    thumbnail,
    (at) => isNearArt[at] ? sharpness[at] > least : isLong[at] && !runsOff[at],
  );
}
