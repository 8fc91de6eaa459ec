/** Says why a table's columns are not beyond doubt, if they are not. */
import { quote } from "../../../common/wording.ts";
import type { GraphFile } from "../reading.ts";
import { type Columns, widthOf } from "./choose_columns.ts";
import {
  IDENTIFIER,
  KNOWN_CAPACITY,
  knownEndsIn,
  LIKELY_CAPACITY,
  likelyEndsIn,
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
  readonly names: readonly string[];
  readonly rows: Rows;
  readonly columns: Columns;
}

const LISTED_NAMES = 4;
/** In fewer rows, a column can count up by chance. */
const LEAST_COUNTED = 4;

export function warningAboutColumns(table: Table, { given }: GraphFile): string | undefined {
  const { layout, layout: { header, rows }, columns } = table;
  if (given.columns) return undefined;
  if (!header) return warningWithoutHeader(layout, columns);
  const headed = { names: header.names, rows, columns };
  if (header.kind === "comment" && columns.ends.join() !== "0,1") {
    return "a comment is taken to name the columns";
  }
  return [warningAboutEnds(headed), warningAboutCapacity(headed)].filter(Boolean).join("; ") ||
    undefined;
}

export function warningAboutDirection({ layout }: Table, { given }: GraphFile): string | undefined {
  const names = layout.header?.names ?? [];
  const unordered = placesNamed(names, UNORDERED_END);
  if (!given.directed || given.columns || unordered.length < 2) return undefined;
  return `${listNames(names, unordered)} do not say which way an arc points`;
}

function warningWithoutHeader(layout: Layout, { ends, capacity }: Columns): string | undefined {
  const { rows } = layout;
  const width = widthOf(layout);
  if (width > 3) return `no header names the ${width} columns`;
  if (width < 3) return undefined;
  if (capacity !== 2) return `column ${ends[1] === 1 ? 3 : 2} is left out`;
  if (areUnixTimes(rows, 2)) return "column 3 is taken for the capacity, but may hold times";
  const mayNumberRows = rows.length >= LEAST_COUNTED && countsUp(rows, 0) && areEndsShifted(rows);
  return mayNumberRows ? "column 1 is taken for an end, but may number the rows" : undefined;
}

function warningAboutEnds(headed: Headed): string | undefined {
  const { names, rows, columns: { ends } } = headed;
  const known = knownEndsIn(names);
  const rival = [...known, ...likelyEndsIn(names)]
    .find((pair) => pair.some((place) => !ends.includes(place)));
  if (rival) return `${listNames(names, rival)} may be the ends`;
  if (known.length === 0 && !areOnlyCandidates(headed)) {
    return "the header does not name the ends by known words";
  }
  // A title such as "Flights from to" passes for a header.
  const areFirstTwoAlike = !ends.includes(0) && !hasAmounts(rows, 0) && overlap(rows, [0, 1]) > 0;
  return areFirstTwoAlike && overlap(rows, ends) === 0
    ? "the first two columns may be the ends"
    : undefined;
}

/** Names that are only likely, such as `u,v`, will do where no other column could be an end. */
function areOnlyCandidates(headed: Headed): boolean {
  const { names, columns: { ends } } = headed;
  const explained = [...ends, ...placesNamed(names, KNOWN_CAPACITY), ...rowNumbersIn(headed)];
  return likelyEndsIn(names).length > 0 &&
    [...names.keys()].every((place) => explained.includes(place));
}

function warningAboutCapacity(headed: Headed): string | undefined {
  const { names, rows, columns: { capacity } } = headed;
  if (names.length === 2) return undefined;
  const numeric = unreadPlaces(headed).filter((place) => hasAmounts(rows, place));
  if (capacity === undefined) {
    return numeric.length > 0 ? `${listNames(names, numeric)} may be the capacity` : undefined;
  }
  const isNamed = (pattern: string): boolean => placesNamed(names, pattern).includes(capacity);
  const isClearlyNamed = isNamed(KNOWN_CAPACITY) && !isNamed(VAGUE_CAPACITY);
  const alsoNamed = placesNamed(names, `${LIKELY_CAPACITY}|capacity|weight`);
  const rivals = numeric.filter((place) => !isClearlyNamed || alsoNamed.includes(place));
  const taken = `${quote(names[capacity])} is taken for the capacity`;
  if (rivals.length > 0) return `${taken}, but ${listNames(names, rivals)} may be`;
  return isNamed(KNOWN_CAPACITY) ? undefined : taken;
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
