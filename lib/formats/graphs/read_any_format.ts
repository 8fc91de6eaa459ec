/** Picks a file's reader: by the given format, by a signature, or else by trying each. */
import { partsOf } from "../../graph/graph.ts";
import { refuseHugeJson } from "../text/json.ts";
import type { Scanner } from "../text/scanner.ts";
import { namesFromOne } from "./edge_collector.ts";
import { fitsAsEdgeList, guessFormat, isRead } from "./guess_format.ts";
import { readNetworkx } from "./links/read_networkx.ts";
import { readNodeLink } from "./links/read_node_link.ts";
import { scanDimacs } from "./parse_dimacs.ts";
import { readLists } from "./read_lists.ts";
import { readMatrixMarket } from "./read_matrix_market.ts";
import { readMetis } from "./read_metis.ts";
import { readSquareMatrix } from "./read_square_matrix.ts";
import { type GraphFile, type Reading, withIrregularity } from "./reading.ts";
import { BANNER, type Signature, signatureOf } from "./signatures.ts";
import { readTable } from "./tables/read_table.ts";

export function readAnyFormat(file: GraphFile): Reading {
  const { lines, lines: { scanner }, given: { format, columns, delimiter } } = file;
  if (scanner.bytes.subarray(0, 1024).includes(0)) scanner.fail("text");
  if (format === "dimacs") return readNetwork(scanner);
  refuseHugeJson(scanner);
  if (!lines.peek()) {
    // With a delimiter, lines that begin like comments may be rows.
    return delimiter ? readTable(file) : scanner.fail("a graph", { found: "an empty file" });
  }
  if (format === "lists") return readLists(file);
  if (format === "metis") return readMetis(lines);
  if (format === "mtx") {
    return scanner.opensWith(BANNER) ? readMatrixMarket(scanner) : readSquareMatrix(file);
  }

  const signature = signatureOf(lines);
  const isEdgeList = signature?.reader === "json" || signature?.reader === "networkx";
  if (signature && (isEdgeList || !format)) return readOrGiveWay(file, signature);
  return format || columns ? readTable(file) : guessFormat(file);
}

/** A signature that does not hold up gives way to a table, as `[[Home]] [[Ideas]] 3` does. */
function readOrGiveWay(file: GraphFile, signature: Signature): Reading {
  const { lines, given } = file;
  const signed = lines.attempt(() => readSigned(file, signature));
  if (isRead(signed)) return signed;
  if (signature.reader === "dimacs" || signature.reader === "matrix market") throw signed;

  const reading = lines.attempt(() => readTable(file));
  if (!isRead(reading)) throw signed;
  const { layout: { titles }, seen } = reading.table;
  // JSON's quotes and a dictionary's braces are no parts of names.
  const sample = lines.sample();
  const isDamaged = signature.reader === "json"
    ? /^\s*\{\s*"/.test(sample[0].text)
    : signature.reader === "networkx" && /[{}]\s*$/.test(sample.at(-1)!.text);
  if (given.format && given.delimiter) return reading;
  if (isDamaged) throw signed;
  const isEven = titles.length === 0 && !seen.otherWidth;
  if (given.format && (isEven || fitsAsEdgeList(reading))) return reading;
  if (!isEven || !fitsAsEdgeList(reading)) throw signed;
  if (seen.withCapacity) return reading;
  return withIrregularity(
    reading,
    `the file is taken for a table, but begins like ${signature.name}`,
  );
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
  return reader === "dimacs" ? readNetwork(lines.scanner) : readMatrixMarket(lines.scanner);
}

function readNetwork(scanner: Scanner): Reading {
  const { graph, source, sink } = scanDimacs(scanner);
  const names = namesFromOne(graph.nodeCount);
  return {
    format: "dimacs",
    arcs: partsOf(graph).arcs,
    names,
    direction: "stated",
    notes: ["a DIMACS network"],
    irregularities: [],
    settings: { format: "dimacs" },
    ends: { source: names.nameOf(source), sink: names.nameOf(sink) },
  };
}
