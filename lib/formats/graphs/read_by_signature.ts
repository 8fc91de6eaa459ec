/** Reads a file that names its own format. */
import { readNetworkx } from "./links/read_networkx.ts";
import { readNodeLink } from "./links/read_node_link.ts";
import { readMatrixMarket } from "./matrices/read_matrix_market.ts";
import { readNetwork } from "./read_network.ts";
import { type GraphFile, isRead, type Reading, withDoubt } from "./reading.ts";
import type { Signature } from "./signatures.ts";
import { fitsAsEdgeList, readTable, type TableReading } from "./tables/read_table.ts";

/** A signature that does not hold up gives way to a table, as `[[Home]] [[Ideas]] 3` does. */
export function readBySignature(file: GraphFile, signature: Signature): Reading {
  const { lines, given } = file;
  const signed = lines.attempt(() => readSigned(file, signature));
  if (isRead(signed)) return signed;
  if (signature.reader === "dimacs" || signature.reader === "matrix market") throw signed;

  const reading = lines.attempt(() => readTable(file));
  if (!isRead(reading) || !isLikelyTable(file, { reading, signature })) throw signed;
  if (given.format || reading.table.seen.withCapacity && fitsAsEdgeList(reading)) return reading;
  const reason = `it reads as a table, but begins like ${signature.name}`;
  return withDoubt(reading, { reason, alternatives: [], edit: "convert it to an edge list" });
}

function isLikelyTable(
  { lines, given }: GraphFile,
  { reading, signature }: { reading: TableReading; signature: Signature },
): boolean {
  if (given.format && given.delimiter) return true;
  // JSON's quotes and a dictionary's braces are no parts of names.
  const sample = lines.sample();
  const isDamaged = signature.reader === "json"
    ? /^\s*\{\s*"/.test(sample[0].text)
    : signature.reader === "networkx" && /[{}]\s*$/.test(sample.at(-1)!.text);
  if (isDamaged) return false;
  const { layout: { titles, rows }, seen } = reading.table;
  const isEven = titles.length === 0 && !seen.otherWidth;
  const hasNames = signature.reader !== "networkx" && rows.every(([from]) => /\p{L}/u.test(from));
  if (given.format) return isEven || fitsAsEdgeList(reading);
  return isEven && (hasNames || fitsAsEdgeList(reading));
}

function readSigned(file: GraphFile, { name, reader, advice }: Signature): Reading {
  const { lines, given } = file;
  if (reader === "json") return readNodeLink(file);
  if (reader === "networkx") return readNetworkx(file);
  const line = lines.peek()!;
  if (!reader) {
    return lines.fail(`an edge list or node-link JSON${advice ? `: ${advice}` : ""}`, {
      line,
      found: name,
    });
  }
  if (given.columns) return lines.fail("columns only for an edge list", { line, found: name });
  return reader === "dimacs" ? readNetwork(file) : readMatrixMarket(lines.scanner);
}
