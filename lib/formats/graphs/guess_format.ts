/** Tells METIS, a matrix, adjacency lists and an edge list apart, by trying to read each. */
import { ParseError } from "../text/parse_error.ts";
import { isEdge, isNumber } from "./capacity.ts";
import { isDamagedMatrix, readBlock } from "./matrices/block.ts";
import { readSquareMatrix } from "./matrices/read_square_matrix.ts";
import { findShape, hasOneDiagonal, isEvident, type Shape } from "./matrices/shape.ts";
import { findUnmirrored } from "./mirrors.ts";
import { colonsIn, type ListsReading, readLists } from "./read_lists.ts";
import { metisHeaderOf, readMetis } from "./read_metis.ts";
import { doubt, type GraphFile, isRead, type Reading, withDoubt } from "./reading.ts";
import { isKnownHeader } from "./tables/column_names.ts";
import type { Rows } from "./tables/column_values.ts";
import { fitsAsEdgeList, readTable, type TableReading } from "./tables/read_table.ts";
import { splitRows } from "./tables/split_rows.ts";

/** Lists in which all nodes have one degree are looked for only in files of this many bytes. */
const SMALL_FILE = 200_000;
/** With fewer rows, an edge list reads as such lists by chance. */
const LEAST_REGULAR_ROWS = 4;

export function guessFormat(file: GraphFile): Reading {
  const { lines, given, spell } = file;
  // A large file is read as a table only if that is needed, and then only once.
  let asTable: TableReading | ParseError | undefined;
  const tryTable = (): TableReading | ParseError =>
    asTable ??= lines.attempt(() => readTable(file));
  const tryEdgeList = (): boolean => isRead(tryTable()) && fitsAsEdgeList(asTable as TableReading);

  const header = metisHeaderOf(lines.peek()!);
  const metis = header && lines.attempt(() => readMetis(lines));
  if (isRead(metis) && metis.arcs.from.length > 0) {
    const reason = "it may be a METIS graph or an edge list";
    return tryEdgeList()
      ? withDoubt(metis, doubt(reason, { format: "edges" }, { skip: 1 }))
      : metis;
  }
  const block = readBlock(file);
  const shape = findShape(block, given);
  const tryMatrix = (): Reading | ParseError => lines.attempt(() => readSquareMatrix(file, block));
  const matrix = shape && isEvident(shape) ? tryMatrix() : undefined;
  if (isRead(matrix)) return matrix;

  const { rows } = splitRows(file);
  const lists = tryLists(file, rows);
  if (metis instanceof ParseError && lists?.rowCount === header!.nodeCount + 1 && !tryEdgeList()) {
    throw withAdvice(
      metis,
      `, if this is a METIS graph; or give ${spell({ format: "lists", skip: 1 })}`,
    );
  }
  const likelyLists = lists && asLikelyLists(lists, { file, rows, tryEdgeList });
  if (likelyLists) return likelyLists;
  const damaged = isDamagedMatrix(block) && (matrix ?? tryMatrix());
  if (damaged instanceof ParseError) {
    throw withAdvice(damaged, `; for an edge list, give ${spell({ columns: ["1", "2", "3"] })}`);
  }
  return besideMatrix(tryTable(), { file, shape });
}

/** Returns nothing if the first rows rule adjacency lists out. */
function tryLists(file: GraphFile, rows: Rows): ListsReading | undefined {
  const { lines } = file;
  const mayBeRegular = rows[0].length > 2 && lines.scanner.size <= SMALL_FILE;
  const mayBeLists = !rows.some(isKnownHeader) && !rows.some(endsInCapacity) &&
    (areRagged(rows) || mayBeRegular);
  const lists = mayBeLists || colonsIn(lines) ? lines.attempt(() => readLists(file)) : undefined;
  return isRead(lists) ? lists : undefined;
}

/** Lists are certain if every pair appears from both ends, or if only they explain the colons. */
function asLikelyLists(
  lists: ListsReading,
  { file, rows, tryEdgeList }: { file: GraphFile; rows: Rows; tryEdgeList(): boolean },
): Reading | undefined {
  const hasColons = colonsIn(file.lines);
  if (hasColons && !tryEdgeList()) return lists;
  if (!lists.hasOwnRows || lists.arcs.from.length === 0) return undefined;
  const hasRowForEachNode = lists.rowCount === lists.names.count;
  const isSymmetric = hasRowForEachNode && findUnmirrored(lists.arcs) === undefined;
  if (isSymmetric && (lists.rowCount >= LEAST_REGULAR_ROWS || !tryEdgeList())) return lists;
  const belowTitle = rows[0].length === 1 && !isNumber(rows[0][0]) ? rows.slice(1) : rows;
  const isLikely = hasColons || areRagged(belowTitle) && !tryEdgeList() &&
      (hasRowForEachNode || rows.some((row) => row.length > 3));
  if (!isLikely) return undefined;
  const mayBeTitled = rows.length > 2 && !rows[1].some(isNumber) && rows[2].some(isNumber);
  const asEdges = (mayBeTitled ? [undefined, 1] : [undefined])
    .map((skip) => ({ format: "edges", skip } as const));
  return withDoubt(lists, doubt("the rows may be adjacency lists or edges", ...asEdges));
}

/** A square with no evidence of a matrix is a table, but if that is in doubt, it may still be one. */
function besideMatrix(
  table: TableReading | ParseError,
  { file, shape }: { file: GraphFile; shape?: Shape },
): Reading {
  const asMatrix = { format: "mtx" } as const;
  const isSquare = shape !== undefined && shape.lines.length > 1;
  if (!isRead(table)) {
    const mayBeMatrix = isSquare && hasOneDiagonal(shape);
    throw mayBeMatrix ? withAdvice(table, `; for a matrix, give ${file.spell(asMatrix)}`) : table;
  }
  const mayBeMatrix = isSquare && (shape.lines.length > 3 || hasOneDiagonal(shape));
  if (table.doubts.length === 0 || !mayBeMatrix) return table;
  return withDoubt(table, doubt("the rows may be a matrix", asMatrix));
}

function withAdvice(error: ParseError, advice: string): ParseError {
  return new ParseError({ ...error, expected: error.expected + advice });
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
