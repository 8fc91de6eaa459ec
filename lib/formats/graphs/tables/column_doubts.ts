/** Says why a table's columns are not beyond doubt, if they are not. */
import { quote } from "../../../common/wording.ts";
import { isAmount } from "../capacity.ts";
import type { Settings } from "../graph_options.ts";
import { type Doubt, doubt, doubtsAmong, type GraphFile } from "../reading.ts";
import { type Columns, widthOf } from "./choose_columns.ts";
import {
  IDENTIFIER,
  isSafeName,
  KNOWN_CAPACITY,
  knownEndsIn,
  LIKELY_CAPACITY,
  likelyEndsIn,
  type Pair,
  placesNamed,
  UNORDERED_END,
  VAGUE_CAPACITY,
} from "./column_names.ts";
import {
  areEndsShifted,
  areUnixTimes,
  countsUp,
  hasAmounts,
  overlap,
  type Rows,
} from "./column_values.ts";
import type { Layout } from "./find_header.ts";
import type { Table } from "./read_rows.ts";

interface Headed {
  readonly layout: Layout;
  readonly names: readonly string[];
  readonly rows: Rows;
  readonly columns: Columns;
}

const LISTED_NAMES = 4;
/** In fewer rows, a column can count up by chance. */
const LEAST_COUNTED = 4;

export function doubtsAboutColumns({ layout, columns }: Table, { given }: GraphFile): Doubt[] {
  if (given.columns) return [];
  const { header, rows } = layout;
  if (!header) {
    return doubtsAmong([doubtWithoutHeader(layout, columns), doubtAboutKinds(layout, columns)]);
  }
  if (header.kind === "comment" && columns.ends.join() !== "0,1") {
    return [doubt("a comment is taken to name the columns", ...readingsFrom(layout, [0, 1]))];
  }
  const headed = { layout, names: header.names, rows, columns };
  const areEndsKnown = knownEndsIn(header.names).length > 0;
  return doubtsAmong([
    doubtAboutEnds(headed),
    doubtAboutCapacity(headed),
    !areEndsKnown && doubtAboutKinds(layout, columns),
  ]);
}

export function doubtAboutDirection(
  { layout, columns }: Table,
  { given }: GraphFile,
): Doubt | undefined {
  const names = layout.header?.names ?? [];
  const unordered = placesNamed(names, UNORDERED_END);
  if (!given.directed || given.columns || unordered.length < 2) return undefined;
  const reversed = reading(layout, [...columns.ends.toReversed(), columns.capacity]);
  return doubt(`${listNames(names, unordered)} do not say which way an arc points`, reversed);
}

/** Columns as a caller would give them: by name where that is safe, or else by number. */
export function spellColumns({ header }: Layout, places: readonly number[]): string[] {
  const names = header && header.kind !== "comment" ? header.names : [];
  const canName = places.every((place) =>
    isSafeName(names[place]) && names.indexOf(names[place]) === place
  );
  return places.map((place) => canName ? names[place] : String(place + 1));
}

function reading(layout: Layout, places: (number | undefined)[]): Settings {
  const width = widthOf(layout);
  const present = places.filter((place): place is number => place !== undefined && place < width);
  return { columns: spellColumns(layout, present) };
}

/** The readings with these ends: with the next column of numbers as the capacity, and with none. */
function readingsFrom(layout: Layout, ends: Pair): Settings[] {
  const last = Math.max(...ends);
  if (last >= widthOf(layout)) return [];
  const later = [...Array(widthOf(layout)).keys()].slice(last + 1);
  const capacity = later.find((place) => hasAmounts(layout.rows, place));
  return [reading(layout, [...ends, capacity]), reading(layout, [...ends])];
}

function doubtWithoutHeader(layout: Layout, { ends, capacity }: Columns): Doubt | undefined {
  const { rows } = layout;
  const width = widthOf(layout);
  const unweighted = reading(layout, [...ends]);
  const shifted = readingsFrom(layout, [1, 2]).slice(0, 1);
  if (width > 3) {
    const byNext = hasAmounts(rows, 3) ? [reading(layout, [...ends, 3])] : [];
    return doubt(`no header names the ${width} columns`, ...byNext, unweighted, ...shifted);
  }
  if (width < 3) return undefined;
  if (capacity !== 2) {
    return doubt(
      `column ${ends[1] === 1 ? 3 : 2} is left out`,
      reading(layout, [0, 2]),
      ...shifted,
    );
  }
  if (areUnixTimes(rows, 2)) {
    return doubt("column 3 is taken for the capacity, but may hold times", unweighted);
  }
  if (!mayNumberRows(rows)) return undefined;
  return doubt("column 1 is taken for an end, but may number the rows", ...shifted);
}

/** The first column counts up, and not as the nodes of a path or a ring do. */
function mayNumberRows(rows: Rows): boolean {
  if (rows.length < LEAST_COUNTED || !countsUp(rows, 0)) return false;
  if (areEndsShifted(rows)) return true;
  const isPath = countsUp(rows.slice(0, -1), 1) && rows[0][0] !== rows[0][1];
  const couldBeEnds = ([, from, to]: Rows[number]): boolean =>
    /^\d+ \d+$/.test(`${from} ${to}`) && from !== to;
  return !isPath && rows.every(couldBeEnds);
}

/** In `A-B 3`, the second column is no end. */
function doubtAboutKinds(layout: Layout, { ends }: Columns): Doubt | undefined {
  const { rows } = layout;
  const words = ends.find((place) => !hasAmounts(rows, place));
  const numbers = ends.find((place) => rows.every((row) => isAmount(row[place])));
  if (rows.length < 2 || words === undefined || numbers === undefined) return undefined;
  const fact = `no name of column ${words + 1} recurs among the numbers of column ${numbers + 1}`;
  const reason = `${fact}: if one column holds both ends, split it in two`;
  return doubt(reason, ...readingsFrom(layout, [1, 2]).slice(0, 1));
}

function doubtAboutEnds(headed: Headed): Doubt | undefined {
  const { layout, names, rows, columns: { ends, capacity } } = headed;
  const known = knownEndsIn(names);
  const rival = [...known, ...likelyEndsIn(names)]
    .find((pair) => pair.some((place) => !ends.includes(place)));
  if (rival) {
    const kept = rival.includes(capacity!) ? undefined : capacity;
    return doubt(`${listNames(names, rival)} may be the ends`, reading(layout, [...rival, kept]));
  }
  if (known.length === 0 && !areOnlyCandidates(headed)) {
    const [shifted] = readingsFrom(layout, ends[0] === 0 ? [1, 2] : [0, 1]);
    return doubt("the header does not name the ends by known words", ...shifted ? [shifted] : []);
  }
  // A title such as "Flights from to" passes for a header.
  const areFirstTwoAlike = !ends.includes(0) && !hasAmounts(rows, 0) && overlap(rows, [0, 1]) > 0;
  if (!areFirstTwoAlike || overlap(rows, ends) > 0) return undefined;
  return doubt("the first two columns may be the ends", ...readingsFrom(layout, [0, 1]));
}

/** Names that are only likely, such as `u,v`, will do where no other column could be an end. */
function areOnlyCandidates(headed: Headed): boolean {
  const { names, columns: { ends } } = headed;
  const explained = [...ends, ...placesNamed(names, KNOWN_CAPACITY), ...rowNumbersIn(headed)];
  return likelyEndsIn(names).length > 0 &&
    [...names.keys()].every((place) => explained.includes(place));
}

function doubtAboutCapacity(headed: Headed): Doubt | undefined {
  const { layout, names, rows, columns: { ends, capacity } } = headed;
  if (names.length === 2) return undefined;
  const readingsWith = (places: number[]): Settings[] =>
    places.slice(0, LISTED_NAMES).map((place) => reading(layout, [...ends, place]));
  const numeric = unreadPlaces(headed).filter((place) => hasAmounts(rows, place));
  if (capacity === undefined) {
    if (numeric.length === 0) return undefined;
    return doubt(`${listNames(names, numeric)} may be the capacity`, ...readingsWith(numeric));
  }
  const isNamed = (pattern: string): boolean => placesNamed(names, pattern).includes(capacity);
  if (isNamed("^capacity$")) return undefined;
  const isClearlyNamed = isNamed(KNOWN_CAPACITY) && !isNamed(VAGUE_CAPACITY);
  const alsoNamed = placesNamed(names, `${LIKELY_CAPACITY}|capacity|weight`);
  const rivals = numeric.filter((place) => !isClearlyNamed || alsoNamed.includes(place));
  const taken = `${quote(names[capacity])} is taken for the capacity`;
  if (rivals.length > 0) {
    return doubt(`${taken}, but ${listNames(names, rivals)} may be`, ...readingsWith(rivals));
  }
  return isNamed(KNOWN_CAPACITY) ? undefined : doubt(taken, reading(layout, [...ends]));
}

/** The columns that are neither read nor row numbers. */
function unreadPlaces(headed: Headed): number[] {
  const { names, columns: { ends, capacity } } = headed;
  const accounted = [...ends, capacity, ...rowNumbersIn(headed)];
  return [...names.keys()].filter((place) => !accounted.includes(place));
}

/** A name alone does not make row numbers, and capacities can count up by chance. */
function rowNumbersIn({ names, rows }: Headed): number[] {
  return placesNamed(names, IDENTIFIER).filter((place) => countsUp(rows, place));
}

function listNames(names: readonly string[], places: readonly number[]): string {
  const listed = places.slice(0, LISTED_NAMES).map((place) => nameOfColumn(names, place));
  return listed.join(", ") + (places.length > LISTED_NAMES ? " and others" : "");
}

export function nameOfColumn(names: readonly string[], place: number): string {
  return names[place] ? quote(names[place]) : `column ${place + 1}`;
}
