/** Chooses a file's reader. */
import { refuseHugeJson } from "../text/json.ts";
import { ParseError } from "../text/parse_error.ts";
import { Attempts, isRead } from "./attempts.ts";
import { isBlockOfNumbers } from "./matrices/block.ts";
import { readMatrixMarket } from "./matrices/read_matrix_market.ts";
import { readSquareMatrix } from "./matrices/read_square_matrix.ts";
import { hasOneDiagonal, isEvident } from "./matrices/shape.ts";
import { colonsIn, readLists } from "./read_lists.ts";
import { readMetis } from "./read_metis.ts";
import { readNetwork } from "./read_network.ts";
import { readBySignature } from "./read_by_signature.ts";
import { doubt, type GraphFile, type Reading, withDoubt } from "./reading.ts";
import { BANNER } from "./signatures.ts";
import { readTable } from "./tables/read_table.ts";

interface Format {
  fits(file: Attempts): unknown;
  read(file: Attempts): Reading;
}

/** networkx begins its adjacency lists with the command and the time. */
const NETWORKX_HEADING = /^#.*\r?\n# GMT \w{3} \w{3} .*\r?\n# /;

/** The first that fits is taken. */
const FORMATS: Format[] = [
  // The caller names the format.
  { fits: ({ given }) => given.format === "dimacs", read: readNetwork },
  { fits: ({ lines }) => !lines.peek(), read: readOnlyComments },
  { fits: ({ given }) => given.format === "lists", read: readLists },
  { fits: ({ given }) => given.format === "metis", read: ({ lines }) => readMetis(lines) },
  { fits: ({ given }) => given.format === "mtx", read: readMatrix },
  // The file names it: DIMACS, Matrix Market, JSON, networkx, or one that is refused.
  { fits: ({ signature }) => signature, read: (file) => readBySignature(file, file.signature!) },
  { fits: ({ given }) => given.format || given.columns, read: readTable },
  { fits: ({ lines }) => colonsIn(lines) === "spaced", read: readLists },
  { fits: ({ lines }) => lines.scanner.opensWith(NETWORKX_HEADING), read: readLists },
  // The rest are guesses.
  { fits: ({ metis }) => isRead(metis) && metis.arcs.from.length > 0, read: guessMetis },
  { fits: (file) => file.shape && isEvident(file.shape) && isRead(file.matrix), read: guessMatrix },
  { fits: (file) => file.isDamagedMetis, read: refuseAsMetis },
  { fits: (file) => file.areLikelyLists, read: guessLists },
  { fits: ({ block }) => isBlockOfNumbers(block), read: guessMatrix },
  { fits: () => true, read: guessTable },
];

export function readAnyFormat(original: GraphFile): Reading {
  const { scanner } = original.lines;
  if (scanner.bytes.subarray(0, 1024).includes(0)) scanner.fail("text");
  refuseHugeJson(scanner);
  const file = new Attempts(original);
  return FORMATS.find(({ fits }) => fits(file))!.read(file);
}

/** With a delimiter, lines that begin like comments may be rows. */
function readOnlyComments(file: GraphFile): Reading {
  if (file.given.delimiter) return readTable(file);
  return file.lines.scanner.fail("a graph", { found: "an empty file" });
}

function readMatrix(file: Attempts): Reading {
  const { scanner } = file.lines;
  return scanner.opensWith(BANNER) ? readMatrixMarket(scanner) : readSquareMatrix(file);
}

function guessMetis({ metis, isEdgeList }: Attempts): Reading {
  if (!isEdgeList) return metis as Reading;
  const reason = "the file is taken for a METIS graph, but may be an edge list";
  return withDoubt(metis as Reading, doubt(reason, { format: "edges" }, { skip: 1 }));
}

function refuseAsMetis({ metis }: Attempts): never {
  throw withAdvice(metis as ParseError, ", if this is a METIS graph");
}

function guessLists({ lines, lists, isEdgeList }: Attempts): Reading {
  if (colonsIn(lines) && !isEdgeList) return lists!;
  return withDoubt(lists!, doubt("the file is taken for adjacency lists", { format: "edges" }));
}

/** A block of numbers that is no matrix is refused, with the settings that would read it. */
function guessMatrix(file: Attempts): Reading {
  const { matrix } = file;
  if (isRead(matrix)) return matrix;
  const { asLists, table, spell } = file;
  const forLists = asLists ? `; for adjacency lists, give ${spell(asLists)}` : "";
  const asEdges = isRead(table) ? table.settings : { format: "edges" as const };
  throw withAdvice(matrix, `${forLists}; for an edge list, give ${spell(asEdges)}`);
}

/** A matrix that is too small to be told from an edge list is offered as the other reading. */
function guessTable({ table, shape, spell }: Attempts): Reading {
  const asMatrix = { format: "mtx" } as const;
  const mayBeMatrix = shape && shape.lines.length > 1 && hasOneDiagonal(shape);
  if (!isRead(table)) {
    throw mayBeMatrix ? withAdvice(table, `; for a matrix, give ${spell(asMatrix)}`) : table;
  }
  const [first, ...others] = table.doubts;
  if (!first || !mayBeMatrix) return table;
  return { ...table, doubts: [doubt(first.reason, asMatrix, ...first.alternatives), ...others] };
}

function withAdvice(error: ParseError, advice: string): ParseError {
  return new ParseError({ ...error, expected: error.expected + advice });
}
