/**
 * Gives each drawing the art that drains to it. Loose parts are then grouped, nearest first, as in
 * single-linkage clustering, and each group goes whole to the drawing that it lies by.
 */
import { find, makeSets, union } from "../../common/union_find.ts";
import { gridOf, type Labels, NONE } from "../raster/grid.ts";
import { blockBorder, BLOCKED, growLabels } from "../raster/grow_labels.ts";
import type { Landscape } from "./landscape.ts";
import type { Candidate } from "./ranking.ts";
import { WALL } from "./signed_distance.ts";

/** A part is far from a drawing if the gap is this fraction of the drawing's radius. */
const FAR_FRACTION = 0.6;
/**
 * A gap between two loose parts counts this much, so that a caption's words join each other first.
 */
const LOOSE_DISCOUNT = 0.5;

interface Assignment {
  readonly landscape: Landscape;
  readonly drawings: readonly Candidate[];
  /** A gap of no more blocks than this is never far. */
  readonly near: number;
}

/** Basins are joined in one forest, whose roots have the owners. */
interface Forest {
  readonly sets: Int32Array;
  /** Root → the drawing that it is, or NONE. */
  readonly drawingOf: Int32Array;
}

/** Block → the drawing that owns it, or else a number after theirs for each group of far marks. */
export function assignOwners(assignment: Assignment): Labels {
  const { landscape: { basins, peaks }, drawings } = assignment;
  const forest = growBodies(assignment);
  const nearestOf = groupLooseParts(forest, assignment);
  const winnerOf = vote(forest, { ...assignment, nearestOf });

  const farGroups = new Map<number, number>();
  const ownerOf = Int32Array.from(peaks, (_, basin) => {
    const root = find(forest.sets, basin);
    if (forest.drawingOf[root] !== NONE) return forest.drawingOf[root];
    if (nearestOf[root] !== NONE) return winnerOf.get(root) ?? nearestOf[root];
    if (!farGroups.has(root)) farGroups.set(root, drawings.length + farGroups.size);
    return farGroups.get(root)!;
  });
  const owners = new Int32Array(basins.values.length);
  for (let block = 0; block < owners.length; block++) owners[block] = ownerOf[basins.values[block]];
  return gridOf(basins, owners);
}

/** A watershed from markers: basins join across their highest waists, but no two drawings do. */
function growBodies({ landscape: { peaks, saddles }, drawings }: Assignment): Forest {
  const sets = makeSets(peaks.length);
  const drawingOf = new Int32Array(peaks.length).fill(NONE);
  for (const [drawing, { basin }] of drawings.entries()) drawingOf[basin] = drawing;
  for (const { basins, height } of saddles) {
    if (height <= 0) break;
    const [loose, other] = basins.map((basin) => find(sets, basin)).sort((a, b) =>
      drawingOf[a] - drawingOf[b]
    );
    if (drawingOf[loose] === NONE) union(sets, loose, other);
  }
  return { sets, drawingOf };
}

/**
 * Joins loose parts to each other, unless they have already met two different drawings. Returns,
 * for each group's root, the first drawing that it met, or NONE if all are far.
 */
function groupLooseParts(
  { sets, drawingOf }: Forest,
  { landscape, drawings, near }: Assignment,
): Int32Array {
  const isLoose = (basin: number): boolean => drawingOf[find(sets, basin)] === NONE;
  const gaps = landscape.saddles.filter(({ basins, height }) => height <= 0 && basins.some(isLoose))
    .map(({ basins, height }) => {
      const width = -2 * height;
      return { basins, width, rank: basins.every(isLoose) ? LOOSE_DISCOUNT * width : width };
    }).sort((a, b) => a.rank - b.rank);

  const nearestOf = drawingOf.slice();
  for (const { basins, width } of gaps) {
    const [one, other] = basins.map((basin) => find(sets, basin)).sort((a, b) =>
      nearestOf[a] - nearestOf[b]
    );
    const drawing = nearestOf[other];
    const reach = Math.max(near, FAR_FRACTION * (drawings[drawing] ?? drawings.at(-1)).score);
    if (nearestOf[one] !== NONE || width > reach) continue;
    if (drawingOf[other] === NONE) union(sets, one, other);
    else nearestOf[one] = drawing;
  }
  return nearestOf;
}

/**
 * Group → the drawing that is nearest to most of its art. A rim's shadow all but touches the next
 * one.
 */
function vote(
  { sets, drawingOf }: Forest,
  { landscape: { basins, depths, peaks }, drawings, nearestOf }: Assignment & {
    nearestOf: Int32Array;
  },
): Map<number, number> {
  const rootOf = Int32Array.from(peaks, (_, basin) => find(sets, basin));
  const isVoting = (root: number): boolean => drawingOf[root] === NONE && nearestOf[root] !== NONE;
  const hasVoters = rootOf.some((root, basin) => peaks[basin] > 0 && isVoting(root));
  if (drawings.length === 1 || !hasVoters) return new Map();

  const nearest = new Int32Array(depths.values.length);
  for (let block = 0; block < nearest.length; block++) {
    if (depths.values[block] > 0) nearest[block] = drawingOf[rootOf[basins.values[block]]];
    else nearest[block] = depths.values[block] === WALL ? BLOCKED : NONE;
  }
  blockBorder(gridOf(depths, nearest));
  growLabels(gridOf(depths, nearest));

  /** Group → drawing → how many of its blocks are nearest to that. */
  const votes = new Map<number, Map<number, number>>();
  for (let block = 0; block < nearest.length; block++) {
    const root = rootOf[basins.values[block]];
    if (depths.values[block] <= 0 || nearest[block] < 0 || !isVoting(root)) continue;
    if (!votes.has(root)) votes.set(root, new Map());
    const counts = votes.get(root)!;
    counts.set(nearest[block], (counts.get(nearest[block]) ?? 0) + 1);
  }
  const winnerOf = (counts: Map<number, number>): number =>
    [...counts].reduce((best, other) => other[1] > best[1] ? other : best)[0];
  return new Map(Array.from(votes, ([root, counts]) => [root, winnerOf(counts)]));
}
