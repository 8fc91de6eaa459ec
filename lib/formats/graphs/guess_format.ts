/** Reads a file that has no signature. Each format is tried, and a second reading is never silent. */
import type { Lines } from "../text/lines.ts";
import { ParseError } from "../text/parse_error.ts";
import type { Reading } from "./graph_draft.ts";
import { colonsIn, readLists } from "./read_lists.ts";
import { metisHeaderOf, readMetis } from "./read_metis.ts";
import { refuseMatrix } from "./signatures.ts";
import { readDoubtingly } from "./tables/doubts.ts";
import { findLayout, isEdge } from "./tables/layout.ts";

export function readUnmarked(lines: Lines): Reading {
  const colons = colonsIn(lines);
  if (colons === "spaced") return readLists(lines);
  const layout = findLayout(lines);
  refuseMatrix(lines, layout);
  const [line] = lines.peek(1);
  const metis = metisHeaderOf(line) && lines.attempt(readMetis);
  const table = lines.attempt(() => readDoubtingly(lines, layout));
  const lists = (colons || !layout.header && areRagged(layout.rows)) && lines.attempt(readLists);

  if (isRead(metis) && metis.arcs.from.length > 0) {
    if (!isRead(table)) return metis;
    lines.fail("--format metis or --format edges", {
      line,
      found: "a file that reads in two ways",
    });
  }
  if (
    metis instanceof ParseError && isRead(lists) && !isRead(table) &&
    lists.rowCount === metisHeaderOf(line)!.nodeCount + 1
  ) {
    throw new ParseError({ ...metis, expected: `${metis.expected}, if this is a METIS graph` });
  }
  // Lists begin each row with another node. Without colons, they are plain only if all have a row.
  const isPlain = isRead(lists) && (colons || lists.rowCount === lists.names.count);
  const areLists = isRead(lists) && (isPlain || layout.rows.some((row) => row.length > 3)) &&
    (lists.hasOwnRows || colons && !isRead(table));
  const reading = areLists && (colons || !isRead(table)) ? lists : table;
  if (!isRead(reading)) throw reading;
  if (areLists && (isRead(table) || !isPlain)) {
    const doubt = `the file is taken for ${reading.notes[0]}, but that is a guess`;
    reading.warnings.push(
      `${doubt}: --format ${isRead(table) ? "edges or --format " : ""}lists settles it`,
    );
  }
  return reading;
}

function isRead<Result>(result: Result | ParseError | false | undefined): result is Result {
  return Boolean(result) && !(result instanceof ParseError);
}

/** Whether rows differ in length, and none ends in what can only be a capacity. */
function areRagged(rows: string[][]): boolean {
  const endsInCapacity = (row: string[]): boolean =>
    row.length > 2 && isEdge(["a", "b", row.at(-1)!]) &&
    !/^\d+ \d+$/.test(`${row[0]} ${row.at(-1)}`);
  return rows.some(({ length }) => length !== rows[0].length) && !rows.some(endsInCapacity);
}
