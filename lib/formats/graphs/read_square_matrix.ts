/** Reads an adjacency matrix that is written as a table, with or without labels. */
import { plural } from "../../common/wording.ts";
import { type Field, SAMPLE_FIELDS } from "../text/fields.ts";
import type { Line } from "../text/lines.ts";
import { isAmount, isNumber } from "./capacity.ts";
import { EdgeCollector } from "./edge_collector.ts";
import { findUnmirrored } from "./mirrors.ts";
import type { GraphFile, Reading } from "./reading.ts";
import { CapacityColumn } from "./tables/capacity_column.ts";
import type { Rows } from "./tables/column_values.ts";
import { type Sample, splitRows } from "./tables/split_rows.ts";

interface Shape {
  readonly size: number;
  /** The first row's labels, if it has them. */
  readonly labels?: readonly string[];
  readonly hasRowLabels: boolean;
}

/** With up to three columns, a table of numbers is more likely an edge list. */
const LEAST_UNLABELLED_SIZE = 4;

/**
 * Whether the first rows are numbers, with the same labels on both sides or one value down the
 * diagonal.
 */
export function looksLikeMatrix(sample: Sample): boolean {
  const { size, labels, hasRowLabels } = shapeOf(sample.rows);
  const rows = sample.rows.slice(labels ? 1 : 0);
  const entries = rows.map((row) => row.slice(hasRowLabels ? 1 : 0));
  if (rows.length < 2 || rows.length > size || size >= SAMPLE_FIELDS - 1) return false;
  if (
    !entries.every((row) => row.length <= size && row.every((entry) => !entry || isAmount(entry)))
  ) {
    return false;
  }
  const areLabelsWords = labels !== undefined && !labels.every(isNumber);
  if (areLabelsWords && hasRowLabels && rows.every((row, i) => row[0] === labels[i])) return true;
  const hasOneDiagonal = entries.every((row, i) => (row[i] ?? "") === (entries[0][0] ?? ""));
  const isFull = entries.every((row) => row.length >= size - 1);
  return size >= LEAST_UNLABELLED_SIZE && hasOneDiagonal && isFull;
}

/**
 * ```text
 * ,a,b     a,b      a,b    a,0,1    0,1
 * a,0,1    a,0,1    0,1    b,1,0    1,0
 * b,1,0    b,1,0    1,0
 * ```
 */
function shapeOf([first, second = [], ...rest]: Rows): Shape {
  const isWord = (text: string): boolean => text !== "" && !isAmount(text);
  const hasCorner = first[0] === "" && first[1] === second[0] && second[0] !== "";
  const hasWordsOnTop = first.slice(1).some(isWord);
  const isOneShort = first[0] === second[0] && first.length + 1 === second.length;
  const countsColumns = first.every((label, i) => Number(label) === Number(first[0]) + i);
  const isOneRowTooMany = countsColumns && rest.length + 1 === first.length;
  if (!hasCorner && !hasWordsOnTop && !isOneShort && !isOneRowTooMany) {
    const hasRowLabels = isWord(first[0]);
    return { size: Math.max(first.length, second.length) - Number(hasRowLabels), hasRowLabels };
  }
  if (hasCorner || hasWordsOnTop && first[1] === second[0]) {
    return { size: first.length - 1, labels: first.slice(1), hasRowLabels: true };
  }
  return {
    size: first.length,
    labels: first,
    hasRowLabels: isOneShort || first[0] === second[0] && hasWordsOnTop,
  };
}

/**
 * Each entry but 0 is an arc from its row's node to its column's. Unlabelled nodes count from 1.
 */
export function readSquareMatrix(file: GraphFile): Reading {
  const { lines, given } = file;
  const { delimiter, rows, lines: [firstLine] } = splitRows(file);
  const { size, labels, hasRowLabels } = shapeOf(rows);
  const splitting = { delimiter, width: size + Number(hasRowLabels) };
  const edges = new EdgeCollector(lines.scanner);
  const capacities = new CapacityColumn(lines, delimiter);
  const names = labels ? [...labels] : [];
  if (labels) lines.fieldsOf(lines.nextFilled(delimiter)!, splitting);

  function readRow(line: Line, node: number): void {
    const fields = lines.fieldsOf(line, splitting);
    const label: Field | undefined = hasRowLabels ? fields.shift() : undefined;
    if (fields.length < size || fields.slice(size).some(({ text }) => text)) {
      lines.fail(`${size}, as in a square matrix`, {
        line,
        found: plural(fields.length, "number"),
      });
    }
    names[node] ??= label?.text ?? String(node + 1);
    if (label && label.text !== names[node]) {
      lines.fail("the label of the column with the same number", { line, field: label });
    }
    for (const [other, field] of fields.entries()) {
      const capacity = field.text ? capacities.read(line, field) : 0;
      if (capacity > 0 && other !== node) edges.add(node, other, capacity);
    }
  }

  let rowCount = 0;
  for (const line of lines.filled(delimiter)) {
    if (rowCount === size) {
      lines.fail(`the end of the square matrix after ${plural(size, "row")}`, { line });
    }
    readRow(line, rowCount);
    rowCount++;
  }
  if (rowCount < size) lines.scanner.fail(`row ${rowCount + 1} of ${size} in a square matrix`);
  if (names.some((name, node) => !name || edges.node(name) !== node)) {
    lines.fail("a label of its own for each node", {
      line: firstLine,
      found: "one twice, or none",
    });
  }

  const { arcs, names: found } = edges.finish();
  const isSymmetric = findUnmirrored(arcs) === undefined;
  const irregularities = [
    !isSymmetric && !(labels && hasRowLabels) && "the table is taken for a square matrix",
    arcs.capacity.includes(Infinity) && "an infinite entry is taken for an edge that cannot be cut",
    capacities.thousands && "a comma or point is taken for a decimal mark",
  ].filter((reason) => typeof reason === "string");
  return {
    format: "mtx",
    arcs,
    names: found,
    notes: ["a square matrix"],
    irregularities: given.format ? [] : irregularities,
    settings: { format: "mtx" },
  };
}
