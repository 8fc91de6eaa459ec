/**
 * The second step in reading a matrix: finds its titles and labels, which leave a square.
 *
 * ```text
 * ,a,b     a,b      a,b    a,0,1    0,1    0
 * a,0,1    a,0,1    0,1    b,1,0    1,0    1,0
 * b,1,0    b,1,0    1,0
 * ```
 */
import type { Line } from "../../text/lines.ts";
import type { Settings } from "../graph_options.ts";
import type { Rows } from "../tables/column_values.ts";
import {
  type Block,
  isEntry,
  isMissing,
  isOneValue,
  LEAST_WIDTH,
  MAX_HEADING_LINES,
  namesColumns,
  type Row,
  withoutEmptyEnd,
  withoutEmptyRows,
} from "./block.ts";
import { countsUp, isSameLabel } from "./labels.ts";

export interface Shape {
  readonly delimiter: string;
  readonly titles: readonly Line[];
  readonly header?: { readonly line: Line; readonly corner?: string; readonly labels: Row };
  /** A line for each node. */
  readonly lines: readonly Line[];
  /** The labels and the entries of the first of those. */
  readonly rowLabels?: Row;
  readonly entries: Rows;
  /** Whether each row ends at the diagonal. */
  readonly isLowerTriangle: boolean;
}

/** The likeliest way to see a square matrix in a block, if there is any. */
export function findShape(whole: Block, given: Settings): Shape | undefined {
  const filled = withoutEmptyRows(whole);
  const shapes = shapesOf(filled);
  if (whole.lines.length > filled.lines.length) {
    shapes.unshift(...shapesOf(whole).filter(hasOneDiagonal));
  }
  const ranked = shapes.filter((shape) =>
    !(isFirstRowSettled(given) && couldLabelsBeEntries(shape))
  )
    .sort((one, other) => rankOf(other) - rankOf(one));
  return ranked.find(hasSoundLabels) ?? ranked.find(isUnlabelledSquare);
}

/** With both a format and a skip, the first row that is left holds entries. */
export function isFirstRowSettled({ format, skip }: Settings): boolean {
  return format !== undefined && skip !== undefined;
}

function isUnlabelledSquare({ header, rowLabels, isLowerTriangle }: Shape): boolean {
  return !header && !rowLabels && !isLowerTriangle;
}

function shapesOf(block: Block): Shape[] {
  const shapes: Shape[] = [];
  const mostHeadingLines = Math.min(MAX_HEADING_LINES, block.rows.length - 1);
  for (let headingCount = 0; headingCount <= mostHeadingLines; headingCount++) {
    for (const labelCount of [0, 1]) {
      const shape = shapeWith(block, { headingCount, labelCount });
      if (shape) shapes.push(shape);
    }
  }
  return shapes;
}

/** The shape with so many lines above its rows, and so many labels before each, if it fits. */
function shapeWith(
  block: Block,
  { headingCount, labelCount }: { headingCount: number; labelCount: number },
): Shape | undefined {
  const lines = block.lines.slice(headingCount);
  const size = lines.length;
  const body = block.rows.slice(headingCount);
  const entries = body.map((row) => row.slice(labelCount));
  const isFull = entries.every((row) => row.length >= size && !row.slice(size).some(Boolean));
  const isLowerTriangle = !isFull && entries[0].length <= 1 &&
    entries.every((row, i) => row.length === entries[0].length + i);
  if (!isFull && !isLowerTriangle || !entries[0].every(isEntry)) return undefined;

  // If every line ends in a delimiter, a first column of numbers holds labels only if it rises.
  const endsInDelimiter = block.rows.every((row) => row[size] === "");
  const firstColumn = body.map(([first]) => first);
  const isLikeEntries = firstColumn.every(isEntry) && !rises(firstColumn);
  if (labelCount > 0 && endsInDelimiter && isLikeEntries) return undefined;

  const top = withoutEmptyEnd(block.rows[headingCount - 1] ?? []);
  const labels = top.slice(-size);
  const isHeader = [size, size + labelCount].includes(top.length) && hasFewGaps(labels);
  const titleCount = headingCount - Number(isHeader);
  const isTitle = (row: Row): boolean =>
    withoutEmptyEnd(row).length < size || !row.slice(1).every(isEntry);
  if (!block.rows.slice(0, titleCount).every(isTitle)) return undefined;
  const corner = top.length > size ? top[0] : undefined;
  return {
    delimiter: block.delimiter,
    titles: block.lines.slice(0, titleCount),
    header: isHeader ? { line: block.lines[titleCount], corner, labels } : undefined,
    lines,
    rowLabels: labelCount > 0 ? firstColumn : undefined,
    entries,
    isLowerTriangle,
  };
}

/** One missing label is a mistake to report. With more, they are no labels. */
function hasFewGaps(labels: Row): boolean {
  return Boolean(labels[0]) && labels.indexOf("") === labels.lastIndexOf("");
}

/** Words are labels. Numbers are labels only with some evidence, since they could be entries. */
function hasSoundLabels(shape: Shape): boolean {
  const { header, rowLabels, entries, isLowerTriangle } = shape;
  const sides = [header?.labels, rowLabels].filter((labels) => labels !== undefined);
  const hasWords = (labels: Row): boolean => !labels.every(isEntry);
  if (sides.some(hasWords)) return !rowLabels || hasFewGaps(rowLabels);
  if (entries.length < 2) return false;
  // Adjacency lists can form a staircase too, but have no diagonal.
  if (isLowerTriangle && !header && (entries[0].length === 0 || !hasOneDiagonal(shape))) {
    return false;
  }
  if (sides.some((labels) => labels.some(isMissing) || new Set(labels).size < labels.length)) {
    return false;
  }
  const areIds = entries.length > 2 && hasOneDiagonal(shape) &&
    sides.flat().every((label) => /^\d+$/.test(label));
  const hasEvidence = areIds || header !== undefined && sides.every(countsUp);
  if (header?.corner === undefined) return hasEvidence || hasMatchingLabels(shape);
  if (!isEntry(header.corner)) return true;
  if (header.corner !== entries[0][0]) {
    const isChanceUnlikely = entries.length >= LEAST_WIDTH || countsUp(header.labels);
    return header.corner === "" || areIds && isChanceUnlikely && hasMatchingLabels(shape);
  }
  // The corner continues the diagonal, so the first row and column fit the matrix too.
  if (!hasEvidence || !hasMatchingLabels(shape)) return false;
  if (header.corner === "") return rises(header.labels);
  return entries.length >= LEAST_WIDTH && areUnlikeEntries(shape);
}

function rises(labels: Row): boolean {
  return labels.slice(1).every((label, i) => Number(label) > Number(labels[i]));
}

/** Labels go in even steps, as entries do only along a line, or are greater than every entry. */
function areUnlikeEntries({ header, entries }: Shape): boolean {
  const { labels } = header!;
  const goesInSteps = (row: Row): boolean =>
    row.every((cell, i) => +cell === +row[0] + i * (+row[1] - +row[0]));
  if (!rises(labels)) return false;
  if (goesInSteps(labels)) return !(rises(entries[0]) && goesInSteps(entries[0]));
  return !entries.flat().some((entry) => Number(entry) >= Number(labels[0]));
}

/** Whether the whole block, labels and all, could as well be the matrix. */
export function couldLabelsBeEntries(shape: Shape): boolean {
  const { header, entries } = shape;
  if (header?.corner !== entries[0][0] || !header?.labels.every(isEntry)) return false;
  return header.corner !== "" || !areUnlikeEntries(shape);
}

/** Whether an empty corner, and the same numbers along both sides, could as well be labels. */
export function couldEntriesBeLabels({ header, rowLabels, entries }: Shape): boolean {
  const [corner, ...top] = withoutEmptyEnd(entries[0]);
  if (header || rowLabels || corner !== "" || top.length < entries.length - 1) return false;
  const areMirroredIds = entries.slice(1).every(([id], i) => id === top[i] && /^\d+$/.test(id));
  return areMirroredIds && top.length > 2 && new Set(top).size === top.length;
}

function rankOf(shape: Shape): number {
  const { header, rowLabels, entries, lines } = shape;
  const hasExactWidth = entries[0].length === lines.length;
  return (header && rowLabels ? 4 : 0) + (hasOneDiagonal(shape) ? 2 : 0) + Number(hasExactWidth);
}

function hasMatchingLabels({ header, rowLabels }: Shape): boolean {
  if (!header || !rowLabels) return false;
  return rowLabels.every((label, node) => isSameLabel(label, header.labels[node]));
}

export function hasOneDiagonal({ entries }: Shape): boolean {
  return isOneValue(entries.map((row, i) => row[i] ?? ""));
}

/** Whether it has a matrix's evidence. A narrow table can show most of that by chance. */
export function isEvident(shape: Shape): boolean {
  const { header, rowLabels, entries, lines } = shape;
  if (lines.length < 2 || !entries.flat().every(isEntry)) return false;
  if (hasMatchingLabels(shape) && !header!.labels.every(isEntry)) return true;
  if (lines.length + (rowLabels ? 1 : 0) < LEAST_WIDTH) return false;
  const holdsForEachPair = (test: (upper: string, lower: string) => boolean): boolean =>
    entries.every((row, i) =>
      entries.slice(0, i).every((above, j) => test(above[i] ?? "", row[j]))
    );
  const hasPattern = hasOneDiagonal(shape) ||
    holdsForEachPair((upper, lower) => isOneValue([upper, lower])) ||
    holdsForEachPair((upper) => isOneValue([upper, ""])) ||
    holdsForEachPair((_, lower) => isOneValue([lower, ""]));
  if (header && namesColumns(header.labels)) return hasPattern && Number(entries[0][0]) === 0;
  return hasPattern || header?.corner === "" || hasMatchingLabels(shape);
}
