/** The third step in reading a table: chooses the columns of the two ends and the capacity. */
import { quote } from "../../../common/wording.ts";
import { isAmount } from "../capacity.ts";
import type { GraphFile } from "../reading.ts";
import {
  IDENTIFIER,
  knownEndsIn,
  LIKELY_CAPACITY,
  likelyEndsIn,
  NO_CAPACITY,
  type Pair,
  placesNamed,
  UNORDERED_END,
} from "./column_names.ts";
import { areDistinct, countsUp, hasAmounts, overlap, type Rows } from "./column_values.ts";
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
  if (!header) return chooseByValues(rows);
  const ends = chooseEnds(header, rows);
  if (header.names.length === 2) return { ends, capacity: chooseByValues(rows).capacity };
  return { ends, capacity: chooseCapacity(header.names, { ends, rows }) };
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

/** The first two columns, and the next if it has numbers. An arrow is no node. */
function chooseByValues(rows: Rows): Columns {
  const to = rows.every((row) => ARROW.test(row[1]) && row.length > 2) ? 2 : 1;
  const hasOnlyWords = rows.every((row) => row[to + 1] && !isAmount(row[to + 1]));
  return { ends: [0, to], capacity: hasOnlyWords ? undefined : to + 1 };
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

/**
 * The first column that is named like a capacity, or else a last one of numbers just after the
 * ends.
 */
function chooseCapacity(
  names: readonly string[],
  { ends, rows }: { ends: Pair; rows: Rows },
): number | undefined {
  const others = [...ends, ...placesNamed(names, NO_CAPACITY)];
  const named = placesNamed(names, LIKELY_CAPACITY).find((place) => !others.includes(place));
  if (named !== undefined) return named;
  const next = Math.max(...ends) + 1;
  const isLast = next === names.length - 1;
  const isNamedAsId = placesNamed(names, IDENTIFIER).includes(next);
  return isLast && !isNamedAsId && hasAmounts(rows, next) ? next : undefined;
}
