/** Reads a square matrix in Matrix Market's coordinate format. The diagonal is ignored. */
import { MAX_ARCS, MAX_NODES } from "../../../graph/graph.ts";
import type { Scanner } from "../../text/scanner.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";
import { EdgeCollector, namesFromOne } from "../edge_collector.ts";
import type { Reading } from "../reading.ts";
import { BANNER } from "../signatures.ts";

const KIND =
  /^%%?MatrixMarket\s+matrix\s+coordinate\s+(real|(?:unsigned-)?integer|pattern)\s+(general|symmetric)\s*$/i;
const COMMENT = 0x25;

/** A symmetric matrix lists each edge once, and has no direction. */
export function readMatrixMarket(scanner: Scanner): Reading {
  scanner.skipTitlesBefore({ title: /./, firstLine: BANNER });
  const [, field, symmetry] = KIND.exec(scanner.peek().toLowerCase().replaceAll("\u200b", "")) ??
    scanner.fail(
      '"%%MatrixMarket matrix coordinate", then real, integer or pattern, then general or symmetric',
      { found: "another first line" },
    );
  scanner.skipComments(COMMENT);
  const start = scanner.at;
  const nodeCount = scanner.readInteger("the number of rows", 0, MAX_NODES);
  if (scanner.readInteger("the number of columns", 0, MAX_NODES) !== nodeCount) {
    scanner.fail("a square one", { found: "an oblong matrix", at: start });
  }
  const count = scanner.readInteger("the number of entries", 0, MAX_ARCS);
  scanner.endLine("the number of entries");

  const edges = new EdgeCollector(scanner);
  for (let entry = 1; entry <= count; entry++) {
    if (!scanner.skipComments(COMMENT)) scanner.fail(`entry ${entry} of ${count}`);
    const row = scanner.readInteger("a row", 1, nodeCount);
    const column = scanner.readInteger("a column", 1, nodeCount);
    scanner.skipBlanks();
    const { at } = scanner;
    const capacity = field === "pattern" ? 1 : capacityOf(scanner.readWord());
    if (Number.isNaN(capacity) && row !== column) scanner.fail(A_CAPACITY, { at });
    scanner.endLine("the entry");
    if (row !== column) edges.add(row - 1, column - 1, capacity);
  }
  if (scanner.skipComments(COMMENT)) scanner.skipFence();
  if (scanner.skipComments(COMMENT)) scanner.fail(`the end of the file after entry ${count}`);
  return {
    format: "mtx",
    ...edges.finish(namesFromOne(nodeCount)),
    direction: symmetry === "symmetric" ? "none" : undefined,
    notes: [`a ${symmetry} Matrix Market matrix`],
    doubts: [],
    settings: { format: "mtx" },
  };
}
