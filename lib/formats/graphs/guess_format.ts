/** Reads a file that has no signature: as a table, unless another format fits it better. */
import { wordsOf } from "../text/fields.ts";
import { ParseError } from "../text/parse_error.ts";
import { isEdge } from "./capacity.ts";
import { isMirrored } from "./mirrors.ts";
import { colonsIn, type ListsReading, readLists } from "./read_lists.ts";
import { metisHeaderOf, readMetis } from "./read_metis.ts";
import { looksLikeMatrix, readSquareMatrix } from "./read_square_matrix.ts";
import { type GraphFile, type Reading, withIrregularity } from "./reading.ts";
import { isKnownHeader } from "./tables/column_names.ts";
import type { Rows } from "./tables/column_values.ts";
import { isRowOfNodes } from "./tables/counts.ts";
import { readTable, type TableReading } from "./tables/read_table.ts";
import { splitRows } from "./tables/split_rows.ts";

/** networkx begins its adjacency lists with the command and the time. */
const NETWORKX_HEADING = /^#.*\r?\n# GMT \w{3} \w{3} .*\r?\n# /;
/**
 * Lists in which all nodes have one degree are looked for only in files of up to this many bytes.
 */
const SMALL_FILE = 200_000;
/** With fewer rows, an edge list reads as such lists by chance. */
const LEAST_REGULAR_ROWS = 4;

export function guessFormat(file: GraphFile): Reading {
  const { lines } = file;
  if (colonsIn(lines) === "spaced" || lines.scanner.opensWith(NETWORKX_HEADING)) {
    return readLists(file);
  }
  const sample = splitRows(file);
  const matrix = looksLikeMatrix(sample) && lines.attempt(() => readSquareMatrix(file));
  if (isRead(matrix)) return matrix;

  const metisHeader = metisHeaderOf(lines.peek()!);
  const metis = metisHeader && lines.attempt(() => readMetis(lines));
  const table = lines.attempt(() => readTable(file));
  const isEdgeList = isRead(table) && fitsAsEdgeList(table);
  if (isRead(metis) && metis.arcs.from.length > 0) {
    if (!isEdgeList) return metis;
    return withIrregularity(metis, "the file is taken for a METIS graph, but may be an edge list");
  }

  const lists = attemptLists(file, sample.rows);
  if (
    lists && !isEdgeList && metis instanceof ParseError &&
    lists.rowCount === metisHeader!.nodeCount + 1
  ) {
    throw new ParseError({ ...metis, expected: `${metis.expected}, if this is a METIS graph` });
  }
  if (lists && areLikelyLists(file, { lists, rows: sample.rows, isEdgeList })) {
    if (colonsIn(lines) && !isEdgeList) return lists;
    return withIrregularity(lists, "the file is taken for adjacency lists");
  }
  if (isRead(table)) return table;
  throw matrix || table;
}

export function isRead<Result>(result: Result | ParseError | false | undefined): result is Result {
  return Boolean(result) && !(result instanceof ParseError);
}

/** Whether a table has a header or only two or three columns, and no row of nodes was left out. */
export function fitsAsEdgeList({ table }: TableReading): boolean {
  const { layout: { header, titles, delimiter }, columns, seen } = table;
  const leftOut = header?.kind === "row" ? [...titles, header.line] : titles;
  if (leftOut.some(({ text }) => isRowOfNodes(wordsOf(text, delimiter), table))) return false;
  if (header) return seen.maxWidth <= Math.max(header.names.length, 3);
  return seen.maxWidth <= (columns.capacity === 2 ? 3 : 2);
}

/** Reads the file as lists, unless its first rows rule them out. */
function attemptLists(file: GraphFile, rows: Rows): ListsReading | undefined {
  const { lines } = file;
  const mayBeRegular = rows[0].length > 2 && lines.scanner.size <= SMALL_FILE;
  const mayBeLists = !rows.some(isKnownHeader) && !rows.some(endsInCapacity) &&
    (areRagged(rows) || mayBeRegular);
  if (!mayBeLists && !colonsIn(lines)) return undefined;
  const lists = lines.attempt(() => readLists(file));
  return isRead(lists) ? lists : undefined;
}

function areLikelyLists(
  { lines }: GraphFile,
  { lists, rows, isEdgeList }: { lists: ListsReading; rows: Rows; isEdgeList: boolean },
): boolean {
  if (colonsIn(lines)) return lists.hasOwnRows || !isEdgeList;
  if (!lists.hasOwnRows) return false;
  const hasRowForEachNode = lists.rowCount === lists.names.count;
  const isSymmetric = hasRowForEachNode && isMirrored(lists.arcs);
  if (isSymmetric && (lists.rowCount >= LEAST_REGULAR_ROWS || !isEdgeList)) return true;
  if (isEdgeList || !areRagged(rows)) return false;
  return hasRowForEachNode || rows.some((row) => row.length > 3);
}

function areRagged(rows: Rows): boolean {
  return rows.some(({ length }) => length !== rows[0].length);
}

/** As "a b 3" and "1 2 0.5" do. In "1 2 3" the last may be a node. */
function endsInCapacity(row: readonly string[]): boolean {
  const last = row.at(-1)!;
  const mayBeNode = /^\d+$/.test(row[0]) && /^\d+$/.test(last);
  return row.length > 2 && isEdge(["from", "to", last]) && !mayBeNode;
}
