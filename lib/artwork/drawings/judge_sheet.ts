/**
 * The one judgement of which basins are a sheet's drawings. Art that is apart comes first: a
 * connected component is split only if its basins are like each other, or like the other drawings.
 */
import { append } from "../../common/append.ts";
import { sumOf } from "../../common/numbers.ts";
import type { Landscape } from "./landscape.ts";
import { type Candidate, dropsIn, likeliestCount, rankBasins } from "./ranking.ts";

export interface Judgement {
  /** The likeliest drawings first, and then what would be one if more were asked for. */
  readonly candidates: readonly Candidate[];
  /** How many drawings the sheet seems to have. */
  readonly count: number;
  /** For each count from 1, how many times the last score is that of the next. */
  readonly drops: readonly number[];
}

/** A figure has a head, a body and perhaps a hat. A component of more large basins is a crowd. */
const MOST_BASINS = 3;
/** What is smaller than this fraction of its neighbour is a detail, such as an ear or a letter. */
const LEAST_BASIN = 0.25;
/**
 * Two discs in a row differ by less than this in depth and in size, and a head and a body by more.
 */
const ALIKE = 1.15;
/** A component of this many times the usual radius holds more than one drawing. */
const OVERSIZED = 1.3;
/** With fewer components than this, none is usual. */
const LEAST_PEERS = 3;
/** Drawings that merely touch have a waist below this fraction of their depth. A neck is wider. */
const CONTACT_WAIST = 0.27;

export function judgeSheet(landscape: Landscape): Judgement {
  const split = rankBasins(landscape);
  const basins = split.slice(0, likeliestCount(split));
  const figures = findFigures(basins, landscape);
  const ranked = figures.size > 0 ? rankBasins(landscape, figures) : split;
  const count = likeliestCount(ranked);
  const isInFigure = ({ basin, waist }: Candidate): boolean =>
    waist !== undefined && figures.has(landscape.componentOf[basin]);
  const spare = [...ranked.slice(count), ...split.filter(isInFigure)].sort((a, b) =>
    b.score - a.score
  );
  return { candidates: [...ranked.slice(0, count), ...spare], count, drops: dropsIn(ranked) };
}

/** The components whose basins make one figure. */
function findFigures(
  basins: readonly Candidate[],
  { componentOf, components }: Landscape,
): Set<number> {
  const basinsOf = new Map<number, Candidate[]>();
  for (const candidate of basins) append(basinsOf, componentOf[candidate.basin], candidate);
  const radii = [...basinsOf.keys()].map((component) => components[component].radius);
  // A component of like basins is several drawings, each with its share of the area.
  const drawingRadii = [...basinsOf.values()].map(withoutDetails).flatMap((own, i) =>
    areAlike(own) ? own.map(() => radii[i] / Math.sqrt(own.length)) : radii[i]
  );
  const usualRadius = usualAmong(drawingRadii);
  const leastPeer = LEAST_BASIN * usualAmong(radii);
  const peerCount = radii.filter((radius) => radius >= leastPeer).length;

  function isFigure(component: number, all: Candidate[]): boolean {
    const own = withoutDetails(all);
    if (own.length === 1 || own.length > MOST_BASINS || areAlike(own)) return false;
    const areContacts = own.every(({ waist = 0, peak }) => waist < CONTACT_WAIST * peak);
    if (peerCount < LEAST_PEERS) return !areContacts;
    return components[component].radius < OVERSIZED * usualRadius;
  }
  return new Set(
    [...basinsOf].filter(([component, own]) => isFigure(component, own)).map(([component]) =>
      component
    ),
  );
}

function withoutDetails(basins: Candidate[]): Candidate[] {
  return basins.filter(({ score }) => score >= LEAST_BASIN * basins[0].score);
}

/** The median when each counts by its area, so that the letters of captions hardly do. */
function usualAmong(radii: readonly number[]): number {
  let areaLeft = sumOf(radii.map((radius) => radius ** 2)) / 2;
  for (const radius of radii.toSorted((a, b) => a - b)) {
    areaLeft -= radius ** 2;
    if (areaLeft <= 0) return radius;
  }
  return 0;
}

function areAlike(basins: readonly Candidate[]): boolean {
  const varyLittle = (values: number[]): boolean =>
    Math.max(...values) <= ALIKE * Math.min(...values);
  return varyLittle(basins.map(({ peak }) => peak)) && varyLittle(basins.map(({ size }) => size));
}

/** A split must score this many times what a separate drawing does, to be taken before it. */
const SPLIT_PENALTY = 1.6;

/** The best `count` of the candidates. If fewer are wanted than were found, splits go first. */
export function chooseDrawings(
  { candidates, count: likeliest }: Judgement,
  count: number,
): Candidate[] {
  const meritOf = ({ score, waist }: Candidate): number =>
    waist === undefined ? score : score / SPLIT_PENALTY;
  const byMerit = (some: Candidate[]): Candidate[] => some.sort((a, b) => meritOf(b) - meritOf(a));
  const likely = byMerit(candidates.slice(0, likeliest));
  return [...likely, ...byMerit(candidates.slice(likeliest))].slice(0, count);
}
