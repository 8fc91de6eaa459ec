/** Sets of a thumbnail's squares, as 1 or 0 for each. */
import { labelParts, takePart } from "../regions/flood.ts";
import { blurred, type Size } from "./thumbnail.ts";

export type Squares = Uint8Array;

export function where(size: Size, test: (square: number) => unknown): Squares {
  const squares = new Uint8Array(size.cols * size.rows);
  for (let square = 0; square < squares.length; square++) if (test(square)) squares[square] = 1;
  return squares;
}

/** The squares that have one of some within a reach, across and down. */
export function near(squares: Squares, size: Size, reach: number): Squares {
  const shares = blurred(new Float32Array(squares), size, reach);
  return where(size, (square) => shares[square] > 1e-6);
}

/** The connected parts of some squares that have one of the seeds. */
export function partsWith(squares: Squares, size: Size, seeds: Squares): Squares {
  const raster = { width: size.cols, open: squares.slice() };
  const taken = new Uint8Array(squares.length);
  for (let seed = seeds.indexOf(1); seed >= 0; seed = seeds.indexOf(1, seed + 1)) {
    if (raster.open[seed]) takePart(raster, { seed }, (start, end) => taken.fill(1, start, end));
  }
  return taken;
}

/** The connected parts of some squares that have at least so many. */
export function largeParts(squares: Squares, size: Size, least: number): Squares {
  const { labels, count } = labelParts({ width: size.cols, open: squares.slice() });
  const areas = new Int32Array(count);
  for (let at = 0; at < labels.length; at++) if (squares[at]) areas[labels[at]]++;
  return where(size, (at) => squares[at] && areas[labels[at]] >= least);
}

/** For each square, in how many of eight directions the first wall is one of the targets. */
export function raysTo(targets: Squares, { cols, rows }: Size, walls: Squares): Uint8Array {
  const counts = new Uint8Array(walls.length);
  const sees = new Uint8Array(walls.length);
  for (
    const [right, down] of [[1, 0], [1, 1], [0, 1], [-1, 1]].flatMap(([x, y]) => [[x, y], [-x, -y]])
  ) {
    // The square that lies ahead comes first.
    for (let i = 0; i < rows; i++) {
      const row = down > 0 ? rows - 1 - i : i;
      for (let j = 0; j < cols; j++) {
        const col = right > 0 ? cols - 1 - j : j, square = row * cols + col;
        const isAtEnd = down !== 0 && i === 0 || right !== 0 && j === 0;
        sees[square] = walls[square]
          ? targets[square]
          : isAtEnd
          ? 0
          : sees[square + down * cols + right];
        counts[square] += sees[square];
      }
    }
  }
  return counts;
}
