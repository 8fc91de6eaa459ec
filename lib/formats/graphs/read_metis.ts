/**
 * Reads the graph file of the METIS manual: a header, and then each node's neighbours on a line.
 */
import { plural } from "../../common/wording.ts";
import { MAX_ARCS, MAX_NODES } from "../../graph/graph.ts";
import type { Line, Lines } from "../text/lines.ts";
import { A_CAPACITY, capacityOf } from "./capacity.ts";
import { BLANKS } from "../text/fields.ts";
import { EdgeCollector, namesFromOne } from "./edge_collector.ts";
import type { Reading } from "./reading.ts";
import { findUnmirrored } from "./mirrors.ts";

export interface MetisHeader {
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** How many numbers on each line are the node's own size and weights. */
  readonly skipped: number;
  readonly hasCapacities: boolean;
}

const HEADER = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/;

/** What a line says as a header, if it can be one. */
export function metisHeaderOf(line: Line): MetisHeader | undefined {
  const [, nodes, edges, flags = "", weights = "1"] =
    HEADER.exec(line.text.replace(/%.*|[\u200b\ufeff]/g, "").trim()) ?? [];
  if (!(+nodes <= MAX_NODES && 2 * +edges <= MAX_ARCS)) return undefined;
  const [hasSize, hasWeights, hasCapacities] = Array.from(flags.padStart(3, "0"), Number);
  // METIS takes a count of 0 weights for its default of 1.
  const skipped = hasSize + hasWeights * Math.max(1, +weights);
  return { nodeCount: +nodes, edgeCount: +edges, skipped, hasCapacities: hasCapacities === 1 };
}

export function readMetis(lines: Lines): Reading {
  const top = lines.nextFilled() ?? lines.scanner.fail("a METIS header");
  const header = metisHeaderOf(top) ??
    lines.fail(
      `a METIS header "NODES EDGES [FORMAT]" of at most ${MAX_NODES} nodes, or another format`,
      { line: top },
    );
  const { nodeCount, edgeCount } = header;
  const edges = new EdgeCollector(lines.scanner);
  const starts: number[] = [];
  // An empty line is a node with no edge, and the last ones are often trimmed off.
  while (starts.length < nodeCount) {
    const line = lines.next();
    if (!line) break;
    readNeighbours(lines, { line, node: starts.length, header, edges });
    starts.push(line.start);
  }
  const extra = lines.nextFilled();
  if (extra) lines.fail(`the end after the header's ${plural(nodeCount, "node")}`, { line: extra });
  if (edges.arcCount !== 2 * edgeCount) {
    const found = `${plural(edges.arcCount, "neighbour")} in all`;
    lines.fail(`two for each of the header's ${plural(edgeCount, "edge")}`, { line: top, found });
  }
  const { arcs, names } = edges.finish(namesFromOne(nodeCount));
  const odd = findUnmirrored(arcs);
  if (odd === undefined) {
    const format = "metis";
    return { format, arcs, names, notes: ["a METIS graph"], doubts: [], settings: { format } };
  }
  const from = arcs.from[odd];
  const to = arcs.to[odd];
  lines.scanner.fail(`the same on the line of node ${to + 1}`, {
    at: starts[from],
    found: `an edge from ${from + 1} to ${to + 1}`,
  });
}

function readNeighbours(
  lines: Lines,
  { line, node, header, edges }: {
    line: Line;
    node: number;
    header: MetisHeader;
    edges: EdgeCollector;
  },
): void {
  const { nodeCount, skipped, hasCapacities } = header;
  const fields = lines.fieldsOf(line, { delimiter: BLANKS });
  for (let i = skipped; i < fields.length; i += hasCapacities ? 2 : 1) {
    const other = /^\d+$/.test(fields[i].text) ? Number(fields[i].text) : 0;
    if (other < 1 || other > nodeCount) {
      lines.fail(`a node from 1 to ${nodeCount}`, { line, field: fields[i] });
    }
    const capacity = hasCapacities ? capacityOf(fields[i + 1]?.text ?? "") : 1;
    if (Number.isNaN(capacity)) {
      lines.fail(`after the neighbour, ${A_CAPACITY}`, { line, field: fields[i + 1] ?? fields[i] });
    }
    edges.add(node, other - 1, capacity);
  }
}
