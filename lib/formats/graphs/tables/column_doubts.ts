/** Finds the other columns that may be a table's ends or its capacity. */
import { quote } from "../../../common/wording.ts";
import { isAmount } from "../capacity.ts";
import type { Settings } from "../graph_options.ts";
import { type Doubt, doubt, doubtsAmong, type GraphFile } from "../reading.ts";
import { capacityPlaces, widthOf } from "./choose_columns.ts";
import {
  IDENTIFIER,
  isSafeName,
  knownEndsIn,
  likelyEndsIn,
  type Pair,
  placesNamed,
  TIME,
  UNORDERED_END,
} from "./column_names.ts";
import { areEndsShifted, countsUp, hasAmounts, overlap, type Rows } from "./column_values.ts";
import type { Layout } from "./find_header.ts";
import type { Table } from "./read_rows.ts";

const LISTED_COLUMNS = 5;
/** In fewer rows, a column can count up by chance. */
const LEAST_COUNTED = 4;

export function doubtsAboutColumns(table: Table, { given }: GraphFile): Doubt[] {
  if (given.columns) return [];
  const { layout, columns: { ends, capacity } } = table;
  const names = layout.header?.names ?? [];
  const list = (places: readonly number[]): string =>
    places.slice(0, LISTED_COLUMNS).map((place) => nameOfColumn(names, place)).join(", ");
  const capacities = capacityPlaces(layout, ends);
  const rivals = rivalEnds(table);
  const unordered = placesNamed(names, UNORDERED_END);
  return doubtsAmong([
    rivals.length > 0 && doubt(
      `the ends may be ${[ends, ...rivals].map(list).join(" or ")}`,
      ...rivals.flatMap((pair) => readingsFrom(layout, pair)),
    ),
    capacities.length > 1 &&
    doubt(`the capacity may be any of ${list(capacities)}`, ...readingsFrom(layout, ends)),
    given.directed && unordered.length > 1 && doubt(
      `${list(unordered)} do not say which way an arc points`,
      reading(layout, [ends[1], ends[0], capacity]),
    ),
    !knownEndsIn(names).length && doubtAboutKinds(table),
  ]);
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

/** The readings with these ends: one for each possible capacity, and one with none. */
function readingsFrom(layout: Layout, ends: Pair): Settings[] {
  const capacities = capacityPlaces(layout, ends).slice(0, LISTED_COLUMNS);
  return [...capacities, undefined].map((capacity) => reading(layout, [...ends, capacity]));
}

/** The pairs that a header names too, or whose values look more like ends. */
function rivalEnds({ layout, columns: { ends, capacity } }: Table): Pair[] {
  const { header, rows } = layout;
  const names = header?.names ?? [];
  const isOther = (pair: Pair): boolean => pair.some((place) => !ends.includes(place));
  const known = knownEndsIn(names);
  const named = (known.length > 0 ? known : likelyEndsIn(names)).filter(isOther);
  if (named.length > 0) return named.slice(0, 1);
  const areEndsApart = overlap(rows, ends) === 0;
  if (known.length > 0) {
    // A title such as "Flights from to" passes for a header, and so does a comment.
    const areFirstTwoAlike = areEndsApart && !hasAmounts(rows, 0) && overlap(rows, [0, 1]) > 0;
    return areFirstTwoAlike || header!.kind === "comment"
      ? ([[0, 1]] as Pair[]).filter(isOther)
      : [];
  }
  const width = widthOf(layout);
  const beginsWithTime = placesNamed(names, TIME).includes(0);
  if (width > 2 && ends[0] === 0 && (beginsWithTime || mayNumberRows(rows))) return [[1, 2]];
  // In `key,other,n` the key may name the row, or be an end.
  const key = ends[0] - 1;
  const isKey = key === 0 || placesNamed(names, IDENTIFIER).includes(key);
  if (isKey && names[key] && mayKeyBeEnd(rows, key)) return [[key, ends[0]]];
  // A capacity can equal a node's number by chance, unless something else is unexplained too.
  if (width < 3 || width === 3 && capacity !== undefined) return [];
  const pairs: Pair[] = [[0, 1], [1, 2], [0, 2], [2, 3], [1, 3]];
  return pairs.filter(isOther).filter((pair) => {
    const areNames = pair.every((place) => ends.includes(place) || !hasAmounts(rows, place));
    return overlap(rows, pair) > 0 && (areEndsApart || areNames) ||
      areEndsApart && pair[0] === ends[0] + 1 && pair[1] === pair[0] + 1 && pair[1] < width;
  });
}

/** Row numbers share values with any numbered nodes, so only fractions in an end tell then. */
function mayKeyBeEnd(rows: Rows, key: number): boolean {
  if (overlap(rows, [key, key + 1]) === 0) return false;
  const numbersRows = countsUp(rows, key) && Number(rows[0][key]) <= 1;
  return !numbersRows || rows.some((row) => /^\d*\.\d+$/.test(row[key + 2]));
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
function doubtAboutKinds({ layout, columns: { ends } }: Table): Doubt | undefined {
  const { rows } = layout;
  const words = ends.find((place) => !hasAmounts(rows, place));
  const numbers = ends.find((place) => rows.every((row) => isAmount(row[place])));
  if (rows.length < 2 || words === undefined || numbers === undefined) return undefined;
  return {
    reason: `column ${words + 1} has only names, and column ${numbers + 1} only numbers`,
    alternatives: readingsFrom(layout, [1, 2]),
    edit: "split the column that holds both ends",
  };
}

export function nameOfColumn(names: readonly string[], place: number): string {
  return names[place] ? quote(names[place]) : `column ${place + 1}`;
}
