/**
 * Line art is hollow, and must be filled to make a hill. But the background that touching
 * neighbours enclose must stay, or no neck would show between them. It is known by its shape: it
 * has cusps where they meet, and it lies behind their bodies, not behind a thin line.
 */
import { type Point, signedArea } from "../../common/loops.ts";
import { NONE } from "../../graph/arc_list.ts";
import { cross, minus } from "../curves/points.ts";
import { labelParts } from "../regions/flood.ts";

/** The background is the first part, since the grid has a blank rim. */
const OUTSIDE = 0;
/** A hole of fewer blocks has no shape to speak of. */
const LEAST_AREA = 9;
/**
 * One of less than this share of the grid, deep within the art, is a highlight or the white of an
 * eye.
 */
const TINY_SHARE = 3e-4;
/** The space between four discs fills 0.43 of its hull. A face or a petal fills nearly all. */
const ROUND_SHARE = 0.78;
/** A line is thinner than this share of the root of the area that it goes round. */
const THIN_SHARE = 0.2;
/** An outlined star has most of its rim behind such a line, and a space only its cusps. */
const OUTLINED_SHARE = 0.4;

interface Hole {
  area: number;
  /** The first and the last column in each of its rows, from the top. */
  readonly spans: [first: number, last: number][];
  top: number;
  /**
   * The blocks along its rim, those of them that lie behind a thin line, and the least wall of all.
   */
  rim: number;
  outlined: number;
  depth: number;
}

export function fillHollows(
  isArt: Uint8Array,
  { cols, distancesTo }: { cols: number; distancesTo(marks: Uint8Array): Float32Array },
): void {
  const { labels, count } = labelParts({ width: cols, open: isArt.map((mark) => 1 - mark) });
  if (count === 1) return;
  const holes = Array.from(
    { length: count },
    (): Hole => ({ area: 0, spans: [], top: NONE, rim: 0, outlined: 0, depth: Infinity }),
  );
  const rims: number[] = [];
  for (let block = 0; block < labels.length; block++) {
    if (labels[block] <= OUTSIDE) continue;
    const hole = holes[labels[block]];
    const col = block % cols, row = (block - col) / cols;
    if (hole.area++ === 0) hole.top = row;
    (hole.spans[row - hole.top] ??= [col, col])[1] = col;
    if (isArt[block - 1] || isArt[block + 1] || isArt[block - cols] || isArt[block + cols]) {
      rims.push(block);
    }
  }
  const isFilled = holes.map((hole, label) =>
    label !== OUTSIDE && (hole.area < LEAST_AREA || isRound(hole))
  );
  if (isFilled.lastIndexOf(false) !== OUTSIDE) {
    const toOutside = distancesTo(isArt.map((_, block) => Number(labels[block] === OUTSIDE)));
    for (const block of rims) {
      const hole = holes[labels[block]];
      hole.rim++;
      hole.depth = Math.min(hole.depth, toOutside[block]);
      if (toOutside[block] <= 2 + THIN_SHARE * Math.sqrt(hole.area)) hole.outlined++;
    }
    for (const [label, { area, rim, outlined, depth }] of holes.entries()) {
      const isHighlight = area < TINY_SHARE * labels.length && depth > Math.sqrt(area);
      isFilled[label] ||= label !== OUTSIDE && (isHighlight || outlined > OUTLINED_SHARE * rim);
    }
  }
  for (let block = 0; block < labels.length; block++) {
    if (labels[block] !== NONE && isFilled[labels[block]]) isArt[block] = 1;
  }
}

/** What lies within its rows counts too, so that eyes do not make a face less round. */
function isRound({ spans }: Hole): boolean {
  const area = spans.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const right = spans.flatMap(([, last], y): Point[] => [[last + 1, y], [last + 1, y + 1]]);
  const left = spans.flatMap(([first], y): Point[] => [[first, y], [first, y + 1]]).reverse();
  return area >= ROUND_SHARE * signedArea([...convexChain(right), ...convexChain(left)]);
}

function convexChain(points: Point[]): Point[] {
  const chain: Point[] = [];
  for (const point of points) {
    while (
      chain.length > 1 &&
      cross(minus(chain.at(-1)!, chain.at(-2)!), minus(point, chain.at(-1)!)) <= 0
    ) chain.pop();
    chain.push(point);
  }
  return chain;
}
