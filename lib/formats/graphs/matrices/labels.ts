/** Which node each row and column of a matrix stands for. */
import { isSeries, type Row } from "./block.ts";

export interface Labelling {
  /** In the order of the rows. */
  readonly names: Row;
  readonly nodeOfColumn: readonly number[];
  /** Whether the two sides' labels have nothing to do with each other. */
  readonly areUnrelated?: boolean;
}

export function countsUp(labels: Row): boolean {
  return labels.every((label, i) => label !== "" && Number(label) === Number(labels[0]) + i);
}

/** R writes the column of `1` as `V1` or `X1`, and that of `New York` as `New.York`. */
export function isSameLabel(rowLabel: string, columnLabel: string = ""): boolean {
  const withDots = rowLabel.replace(/[^\p{L}\d._]/gu, ".");
  return [rowLabel, withDots, `X${withDots}`, `V${withDots}`].includes(columnLabel);
}

/** Returns the first row whose label fits no column, if the labels contradict each other. */
export function matchLabels(
  { rowLabels, columnLabels }: { rowLabels?: Row; columnLabels?: Row },
  size: number,
): Labelling | { misfit: number } {
  const inOrder = [...Array(size).keys()];
  const names = rowLabels ?? columnLabels ?? inOrder.map((node) => String(node + 1));
  const labelling = { names, nodeOfColumn: inOrder };
  if (!rowLabels || !columnLabels) return labelling;
  const misfit = rowLabels.findIndex((label, node) => !isSameLabel(label, columnLabels[node]));
  if (misfit < 0) return labelling;

  const nodeOf = new Map(rowLabels.map((label, node) => [label, node]));
  const nodeOfColumn = columnLabels.flatMap((label) => nodeOf.get(label) ?? []);
  if (new Set(nodeOfColumn).size === size) return { names, nodeOfColumn };
  // A side that was given no labels is numbered.
  if (countsUp(rowLabels)) {
    return isSeries(columnLabels) ? labelling : { ...labelling, names: columnLabels };
  }
  if (nodeOfColumn.length > 0) return { misfit };
  const areColumnsNumbered = countsUp(columnLabels.map((label) => label.replace(/^[VX]/, "")));
  return { ...labelling, areUnrelated: !areColumnsNumbered };
}
