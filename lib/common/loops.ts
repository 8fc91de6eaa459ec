/** Which loops lie within which. They may touch and share segments, but not cross. */

/** A point as `[x, y]`. On a sheet it is a corner of the grid, with `[0, 0]` at the top left. */
export type Point = readonly [column: number, row: number];

/** A loop among others. */
export interface Nest {
  readonly loop: readonly Point[];
  readonly area: number;
  /** The smallest loop around it: a hole around paper, or paper around a hole. */
  parent?: Nest;
  readonly children: Nest[];
}

interface Measured extends Nest {
  readonly isHole: boolean;
  readonly least: Point;
  readonly most: Point;
}

/** Positive for a loop that runs clockwise as drawn, and negative for a hole. */
export function signedArea(loop: readonly Point[]): number {
  let area = 0;
  let last = loop[loop.length - 1];
  for (const point of loop) {
    area += (last[0] * point[1] - point[0] * last[1]) / 2;
    last = point;
  }
  return area;
}

/** Returns the loops' nests, in the same order. */
export function nestLoops(loops: readonly (readonly Point[])[]): Nest[] {
  const nests = loops.map(measure);
  const smallestFirst = nests.toSorted((a, b) => a.area - b.area);
  const holes = smallestFirst.filter(({ isHole }) => isHole);
  const papers = smallestFirst.filter(({ isHole }) => !isHole);
  for (const nest of nests) {
    const point = justInside(nest);
    // Paper can fill a hole exactly, but a hole never has all of its paper.
    nest.parent = nest.isHole
      ? papers.find((paper) => paper.area > nest.area && holds(paper, point))
      : holes.find((hole) => hole.area >= nest.area && holds(hole, point));
    nest.parent?.children.push(nest);
  }
  return nests;
}

function measure(loop: readonly Point[]): Measured {
  const area = signedArea(loop);
  const corner = (pick: typeof Math.min): Point =>
    loop.reduce(([x, y], point) => [pick(x, point[0]), pick(y, point[1])]);
  return {
    loop,
    area: Math.abs(area),
    children: [],
    isHole: area < 0,
    least: corner(Math.min),
    most: corner(Math.max),
  };
}

function justInside({ loop: [[x, y], [nextX, nextY]], isHole }: Measured): Point {
  const aside = isHole ? -0.01 : 0.01;
  return [(x + nextX) / 2 - aside * (nextY - y), (y + nextY) / 2 + aside * (nextX - x)];
}

function holds({ loop, least, most }: Measured, [x, y]: Point): boolean {
  const isInBox = x >= least[0] && x <= most[0] && y >= least[1] && y <= most[1];
  return isInBox && encloses(loop, [x, y]);
}

/** By the even-odd rule. */
export function encloses(loop: readonly Point[], [x, y]: Point): boolean {
  let crossings = 0;
  for (let i = 0; i < loop.length; i++) {
    const [fromX, fromY] = loop.at(i - 1)!;
    const [toX, toY] = loop[i];
    if ((fromY > y) !== (toY > y) && x < fromX + (y - fromY) / (toY - fromY) * (toX - fromX)) {
      crossings++;
    }
  }
  return crossings % 2 === 1;
}
