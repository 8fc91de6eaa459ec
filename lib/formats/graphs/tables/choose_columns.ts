/** The third step in reading a table: chooses the columns of the two ends and the capacity. */
import { quote } from "../../../common/wording.ts";
import { isAmount } from "../capacity.ts";
import type { GraphFile } from "../reading.ts";
import {
  capacitiesAmong,
  IDENTIFIER,
  KNOWN_CAPACITY,
  knownEndsIn,
  likelyEndsIn,
  NO_CAPACITY,
  type Pair,
  placesNamed,
  UNORDERED_END,
} from "./column_names.ts";
import {
  areDistinct,
  areTimes,
  countsUp,
  hasAmounts,
  overlap,
  type Rows,
} from "./column_values.ts";
import type { Header, Layout } from "./find_header.ts";

/** Places in a row, from 0. */
export interface Columns {
  readonly ends: Pair;
  /** Without it, every capacity is 1. */
  readonly capacity?: number;
}

const LISTED_NAMES = 20;
const ARROW = /^[-=<>]{2,}$/;

export function chooseColumns(file: GraphFile, layout: Layout): Columns {
  const { header, rows } = layout;
  if (file.given.columns) return findGiven(file, layout);
  // An arrow is no node.
  const hasArrows = rows.every((row) => ARROW.test(row[1]) && row.length > 2);
  const ends: Pair = header ? chooseEnds(header, rows) : [0, hasArrows ? 2 : 1];
  const next = Math.max(...ends) + 1;
  if (widthOf(layout) > next + 1 || header && header.names.length > 2) {
    return { ends, capacity: capacityPlaces(layout, ends)[0] };
  }
  // A later row may be the first to have a capacity.
  const hasOnlyWords = rows.every((row) => row[next] && !isAmount(row[next]));
  return { ends, capacity: hasOnlyWords ? undefined : next };
}

/** The columns that may be the capacity beside some ends. */
export function capacityPlaces(layout: Layout, ends: Pair): number[] {
  const { header, rows } = layout;
  const names = header?.names ?? [];
  const known = placesNamed(names, KNOWN_CAPACITY);
  const excluded = placesNamed(names, `${NO_CAPACITY}|${IDENTIFIER}`);
  function holdsAmounts(place: number): boolean {
    if (excluded.includes(place) || !hasAmounts(rows, place) || areTimes(rows, place)) return false;
    // Capacities too can count up or look like years, but they stand just after the ends.
    const isYear = (row: Rows[number]): boolean => /^(19|20)\d\d$/.test(row[place]);
    const isAside = place < ends[0] || !header && place > ends[1] + 1;
    return !isAside || !countsUp(rows, place) && !rows.every(isYear);
  }
  const others = [...Array(widthOf(layout)).keys()].filter((place) => !ends.includes(place));
  return capacitiesAmong(
    names,
    others.filter((place) => known.includes(place) || holdsAmounts(place)),
  );
}

export function widthOf({ header, rows }: Layout): number {
  return Math.max(header?.names.length ?? 0, ...rows.map((row) => row.length));
}

/** A number is a name only if the table has fewer columns than that. */
function findGiven({ lines, given: { columns = [] } }: GraphFile, layout: Layout): Columns {
  const names = layout.header?.names ?? [];
  const width = widthOf(layout);
  const places = columns.map((column) =>
    Number(column) <= width ? Number(column) - 1 : names.indexOf(column)
  );
  const areSound = places.every((place) => Number.isInteger(place) && place >= 0);
  if (areSound && new Set(places).size === places.length) {
    return { ends: [places[0], places[1]], capacity: places[2] };
  }
  const listed = names.filter(Boolean).slice(0, LISTED_NAMES).map(quote).join(", ");
  return lines.fail(`${listed && `${listed} or `}the numbers 1 to ${width}`, {
    line: layout.header?.line ?? layout.firstEdge,
    found: `the columns ${quote(columns.join())}`,
  });
}

function chooseEnds({ names, kind }: Header, rows: Rows): Pair {
  const [named] = [...knownEndsIn(names), ...likelyEndsIn(names)];
  if (!named) {
    const [from = 0, to = 1] = [...names.keys()]
      .filter((place) => names.length === 2 || !isIdentifier(place, { names, rows }));
    return from < to ? [from, to] : [0, 1];
  }
  // "# child parent" describes the columns, and need not say which way an arc points.
  const keepsOrder = kind === "comment" && placesNamed(names, UNORDERED_END).length > 0;
  return keepsOrder ? [Math.min(...named), Math.max(...named)] : named;
}

/** In `id,friend,strength` the id is an end. In `id,left,right` it names the row. */
function isIdentifier(
  place: number,
  { names, rows }: { names: readonly string[]; rows: Rows },
): boolean {
  if (!placesNamed(names, IDENTIFIER).includes(place)) return false;
  if (place > 0 || names[place] === "") return true;
  if (!areDistinct(rows, 0)) return false;
  const laterOverlap = overlap(rows, [1, 2]);
  return laterOverlap >= overlap(rows, [0, 1]) || countsUp(rows, 0) && laterOverlap > 0;
}
