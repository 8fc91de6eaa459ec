/** Chooses a file's reader. */
import { refuseHugeJson } from "../text/json.ts";
import { guessFormat } from "./guess_format.ts";
import { readBlock } from "./matrices/block.ts";
import { readMatrixMarket } from "./matrices/read_matrix_market.ts";
import { readSquareMatrix } from "./matrices/read_square_matrix.ts";
import { colonsIn, readLists } from "./read_lists.ts";
import { readMetis } from "./read_metis.ts";
import { readNetwork } from "./read_network.ts";
import { readBySignature } from "./read_by_signature.ts";
import type { GraphFile, Reading } from "./reading.ts";
import { BANNER, signatureOf } from "./signatures.ts";
import { readTable } from "./tables/read_table.ts";

/** networkx begins its adjacency lists with the command and the time. */
const NETWORKX_HEADING = /^#.*\r?\n# GMT \w{3} \w{3} .*\r?\n# /;

/** The caller may name the format, or the file may. Only then is it guessed. */
export function readAnyFormat(file: GraphFile): Reading {
  const { lines, lines: { scanner }, given: { format, columns, delimiter } } = file;
  if (scanner.bytes.subarray(0, 1024).includes(0)) scanner.fail("text");
  refuseHugeJson(scanner);
  if (format === "dimacs") return readNetwork(file);
  // With a delimiter, lines that begin like comments may be rows.
  if (!lines.peek()) {
    return delimiter ? readTable(file) : scanner.fail("a graph", { found: "an empty file" });
  }
  if (format === "lists") return readLists(file);
  if (format === "metis") return readMetis(lines);
  if (format === "mtx" && scanner.opensWith(BANNER)) return readMatrixMarket(scanner);
  if (format === "mtx") return readSquareMatrix(file, readBlock(file));

  const signature = signatureOf(lines);
  const isEdgeList = signature?.reader === "json" || signature?.reader === "networkx";
  if (signature && (isEdgeList || !format)) return readBySignature(file, signature);
  if (format || columns) return readTable(file);
  if (colonsIn(lines) === "spaced" || scanner.opensWith(NETWORKX_HEADING)) return readLists(file);
  return guessFormat(file);
}
