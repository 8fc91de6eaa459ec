/** Reads an adjacency matrix that is written as a table, with or without labels. */
import { plural, quote } from "../../../common/wording.ts";
import type { Field } from "../../text/fields.ts";
import type { Line } from "../../text/lines.ts";
import { A_CAPACITY } from "../capacity.ts";
import { EdgeCollector } from "../edge_collector.ts";
import {
  type Doubt,
  doubt,
  doubtForEdit,
  doubtsAmong,
  type GraphFile,
  type Reading,
} from "../reading.ts";
import { CapacityColumn } from "../tables/capacity_column.ts";
import { type Block, extentOf, isEntry, isMissing, withoutEmptyRows } from "./block.ts";
import { type Labelling, matchLabels } from "./labels.ts";
import {
  couldEntriesBeLabels,
  couldLabelsBeEntries,
  findShape,
  isFirstRowSettled,
  type Shape,
} from "./shape.ts";

/** Each entry but 0 is an arc from its row's node to its column's. */
export function readSquareMatrix(file: GraphFile, block: Block): Reading {
  const { lines, given } = file;
  const shape = findShape(block, given) ?? refuseShape(file, block);
  const { names, nodeOfColumn, areUnrelated } = readLabels(file, shape);
  const edges = new EdgeCollector(lines.scanner);
  const repeated = names.findIndex((name, node) => !name || edges.node(name) !== node);
  if (repeated >= 0) {
    const line = shape.rowLabels ? shape.lines[repeated] : shape.header!.line;
    lines.fail("a label of its own for each node", { line, found: quote(names[repeated]) });
  }

  const capacities = new CapacityColumn(file, { ...shape, sample: shape.entries.flat() });
  for (const [node, line] of shape.lines.entries()) {
    for (const [column, field] of readEntries(file, { shape, node }).entries()) {
      const other = nodeOfColumn[column];
      const capacity = isMissing(field.text) ? 0 : capacities.read(line, field);
      if (capacity > 0 && other !== node) edges.add(node, other, capacity);
    }
  }

  const graph = edges.finish();
  const labels = areUnrelated && doubtForEdit(given, {
    reason: "the columns' labels are not those of the rows",
    edit: "list the pairs, if the columns are other nodes",
  });
  const infinity = graph.arcs.capacity.includes(Infinity) && doubtForEdit(given, {
    reason: "an infinite entry may be an edge that cannot be cut, or no edge",
    edit: "write 0 where there is no edge",
  });
  const firstRow = doubtAboutFirstRow(file, shape);
  const headings = shape.titles.map(({ text }) => text.replace(/[\s,;]+$/, "").trim());
  return {
    format: "mtx",
    ...graph,
    notes: [
      "a square matrix",
      ...headings.filter(Boolean).map((text) => `without the heading ${quote(text)}`),
    ],
    heading: lines.textAbove(shape.header?.line ?? shape.lines[0]),
    doubts: doubtsAmong([firstRow, labels, infinity, capacities.doubt()]),
    settings: { format: "mtx", delimiter: shape.delimiter },
  };
}

/** With a format, a skip says where the entries begin. */
function doubtAboutFirstRow({ lines, given }: GraphFile, shape: Shape): Doubt | undefined {
  const areLabels = couldLabelsBeEntries(shape);
  if (!areLabels && (isFirstRowSettled(given) || !couldEntriesBeLabels(shape))) return undefined;
  const line = lines.numberOf(areLabels ? shape.header!.line : shape.lines[0]);
  const readings = [line, line - 1].map((skip) => ({ format: "mtx", skip } as const));
  return doubt("the first row and column may be labels or entries", ...readings);
}

function readLabels({ lines }: GraphFile, shape: Shape): Labelling {
  const { delimiter, header } = shape;
  const labelOf = (line: Line): Field => lines.fieldsOf(line, { delimiter, maxFields: 1 })[0];
  // This only checks that the labels are text.
  if (header) lines.fieldsOf(header.line, { delimiter, width: header.labels.length + 1 });
  const rowLabels = shape.rowLabels && shape.lines.map((line) => labelOf(line)?.text ?? "");
  const matched = matchLabels({ rowLabels, columnLabels: header?.labels }, shape.lines.length);
  if ("names" in matched) return matched;
  const line = shape.lines[matched.misfit];
  const expected = `the label of the column with the same number, ${
    quote(header!.labels[matched.misfit])
  }`;
  return lines.fail(expected, { line, field: labelOf(line) });
}

function readEntries(
  { lines }: GraphFile,
  { shape, node }: { shape: Shape; node: number },
): Field[] {
  const line = shape.lines[node];
  const size = shape.lines.length;
  const labelCount = shape.rowLabels ? 1 : 0;
  const splitting = { delimiter: shape.delimiter, width: labelCount + size };
  const fields = lines.fieldsOf(line, splitting).slice(labelCount);
  const least = shape.isLowerTriangle ? node : size;
  if (fields.length < least || fields.slice(size).some(({ text }) => text)) {
    lines.fail(`${least}, as in a square matrix`, { line, found: plural(fields.length, "number") });
  }
  return fields.slice(0, size);
}

/** Names a stray word, the first row that is unlike the others, or else the size of the block. */
function refuseShape({ lines }: GraphFile, whole: Block): never {
  const block = withoutEmptyRows(whole);
  if (block.rows.length === 0) lines.scanner.fail("a square matrix");
  const { start, height, width } = extentOf(block);
  const labelledRows = block.rows.slice(start).filter(([first]) => !isEntry(first));
  const labelCount = labelledRows.length > 1 ? 1 : 0;
  // A word in the first row makes that row look like a heading, so count the rows from the end.
  const firstRow = block.lines.length - (width - labelCount);
  const cells = block.rows[firstRow] ?? [];
  const wordPlaces = [...cells.keys()].slice(labelCount).filter((place) => !isEntry(cells[place]));
  if (wordPlaces.length === 1 && cells.length === width) {
    const line = block.lines[firstRow];
    const field = lines.fieldsOf(line, { delimiter: block.delimiter, width })[wordPlaces[0]];
    lines.fail(A_CAPACITY, { line, field });
  }
  const odd = block.rows.findIndex((row, i) => i >= start && row.length !== width);
  if (odd >= 0) {
    const found = plural(block.rows[odd].length - labelCount, "number");
    lines.fail(`${width - labelCount}, as in a square matrix`, { line: block.lines[odd], found });
  }
  const found = `${plural(height, "row")} of ${plural(width - labelCount, "number")}`;
  return lines.fail("a square matrix", { line: block.lines[start], found });
}
