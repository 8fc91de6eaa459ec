/**
 * Fills holes. Line art is hollow, and must be filled to make a basin. But the background that
 * touching neighbours enclose must stay, or no saddle would show between them. It is known by its
 * shape: it has cusps where they meet, and it lies behind their bodies, not behind a thin line.
 */
import { type Point, signedArea } from "../../common/loops.ts";
import { distanceTransform } from "../raster/distance_transform.ts";
import { type Binary, complement, NONE, where } from "../raster/grid.ts";
import { type Components, label } from "../raster/label.ts";
import { cross, minus } from "../curves/points.ts";

/** The background is the first part, since the grid has a blank rim. */
const OUTSIDE = 0;
/** A hole of fewer blocks has no shape to speak of. */
const LEAST_AREA = 9;
/**
 * One of less than this fraction of the grid, deep within the art, is a highlight or the white of
 * an eye.
 */
const TINY_FRACTION = 3e-4;
/** The space between four discs fills 0.43 of its hull. A face or a petal fills nearly all. */
const ROUND_FRACTION = 0.78;
/** A line is thinner than this fraction of the root of the area that it goes round. */
const THIN_FRACTION = 0.2;
/** An outlined star has most of its rim behind such a line, and a space only its cusps. */
const OUTLINED_FRACTION = 0.4;

interface Hole {
  area: number;
  /** The first and the last column in each of its rows, from the top. */
  readonly spans: [first: number, last: number][];
  top: number;
  /** Its blocks that lie beside art. */
  readonly rim: number[];
}

/** In place. The art must have a blank rim. Returns the components of its former background. */
export function fillHollows(art: Binary): Components {
  const background = label(complement(art));
  if (background.count === 1) return background;
  const labels = background.values;
  const holes = measureHoles(background, art);
  /** It is measured only if some hole needs it. */
  let toOutside: Float32Array | undefined;
  const areFilled = holes.map((hole, index) => {
    if (index === OUTSIDE) return false;
    if (hole.area < LEAST_AREA || isRound(hole)) return true;
    toOutside ??= distanceTransform(where(art, (block) => labels[block] === OUTSIDE)).values;
    const walls = hole.rim.map((block) => toOutside![block]);
    return isOutlined(hole, walls) ||
      hole.area < TINY_FRACTION * labels.length && isDeep(hole, walls);
  });
  for (let block = 0; block < labels.length; block++) {
    if (labels[block] !== NONE && areFilled[labels[block]]) art.values[block] = 1;
  }
  return background;
}

function measureHoles(
  { width, values: labels, count }: Components,
  { values: isArt }: Binary,
): Hole[] {
  const holes = Array.from(
    { length: count },
    (): Hole => ({ area: 0, spans: [], top: NONE, rim: [] }),
  );
  for (let block = 0; block < labels.length; block++) {
    if (labels[block] <= OUTSIDE) continue;
    const hole = holes[labels[block]];
    const x = block % width;
    const y = (block - x) / width;
    if (hole.area === 0) hole.top = y;
    hole.area++;
    hole.spans[y - hole.top] ??= [x, x];
    hole.spans[y - hole.top][1] = x;
    const isOnRim = isArt[block - 1] || isArt[block + 1] || isArt[block - width] ||
      isArt[block + width];
    if (isOnRim) hole.rim.push(block);
  }
  return holes;
}

/** `walls` has the distance to the outside from each block of its rim. */
function isOutlined({ area }: Hole, walls: number[]): boolean {
  const thin = 2 + THIN_FRACTION * Math.sqrt(area);
  return walls.filter((wall) => wall <= thin).length > OUTLINED_FRACTION * walls.length;
}

function isDeep({ area }: Hole, walls: number[]): boolean {
  return walls.every((wall) => wall > Math.sqrt(area));
}

/** What lies within its rows counts too, so that eyes do not make a face less round. */
function isRound({ spans }: Hole): boolean {
  const area = spans.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const right = spans.flatMap(([, last], y): Point[] => [[last + 1, y], [last + 1, y + 1]]);
  const left = spans.flatMap(([first], y): Point[] => [[first, y], [first, y + 1]]).reverse();
  return area >= ROUND_FRACTION * signedArea([...convexChain(right), ...convexChain(left)]);
}

/** Half of a convex hull, by Andrew's monotone chain. */
function convexChain(points: Point[]): Point[] {
  const chain: Point[] = [];
  for (const point of points) {
    const turnsInwards = (): boolean =>
      cross(minus(chain.at(-1)!, chain.at(-2)!), minus(point, chain.at(-1)!)) <= 0;
    while (chain.length > 1 && turnsInwards()) chain.pop();
    chain.push(point);
  }
  return chain;
}
