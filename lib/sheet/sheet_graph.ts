import { unexpected } from "../common/expect.ts";
import { withInspection } from "../common/inspection.ts";
import type { Point } from "../common/loops.ts";
import { checkArcNumber, type Graph, wrapArcs } from "../graph/graph.ts";
import { describeName } from "../graph/names.ts";
import { membersOf } from "../graph/terminals.ts";
import { type CellRegion, clipRegion, hasCell } from "./cell.ts";
import { markedTriangles } from "./create_sheet.ts";
import { cutSheet } from "./cut_sheet.ts";
import { cellOf, endsOfSide, outsideOf, placeOf, sideIndex, SIDES } from "./geometry.ts";
import { groupInk } from "./group_ink.ts";
import { copySheet, openSheet, type Sheet } from "./sheet.ts";
import { edgesOfSides, sheetEdges } from "./sheet_edges.ts";

/** A sheet as a graph, with the terminals that its stickers' cuts separate. */
export interface SheetGraph {
  /**
   * It has a node for each triangle, numbered as in a {@link Sheet}, and then one for the outside.
   * It has an edge for each segment, whose capacity is the segment's cost.
   */
  readonly graph: Graph;
  /**
   * For each sticker, in the order of `solve(sheet).stickers`, the triangles that it must keep:
   * its ink, and the blank triangles that share a side with it.
   */
  readonly terminals: readonly (readonly number[])[];
  /** The node that stands for everything outside the sheet. */
  readonly outside: number;
  /** Returns a sticker's terminal as the source, and all others and the outside as the sink. */
  ends(sticker: number): { source: number[]; sink: number[] };
  /** Returns the two corner points of an edge's segment, as an {@link Outline} has them. */
  segment(arc: number): [Point, Point];
  /**
   * Returns some triangles' numbers in ascending order, for {@link cutAround}. Give a region, or a
   * string for each row of the sheet with `#` for what is chosen and `.` for the rest. A character
   * is a cell or, in rows twice as long, a triangle.
   */
  triangles(choice: readonly string[] | CellRegion): number[];
}

/**
 * Turns a sheet into a graph, so that any graph function can be used on it. The minimum cut between
 * a sticker's `ends` has that sticker's cost and triangles. It solves the sheet once, to put the
 * terminals in the stickers' order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { maxFlow, randomSheet, sheetGraph, solve } from "@kisscut/kisscut";
 *
 * const sheet = randomSheet();
 * const model = sheetGraph(sheet);
 * assertEquals(maxFlow(model.graph, model.ends(0)).value, solve(sheet).costs[0]);
 * ```
 *
 * @throws {RangeError} If the sheet was changed or put together against the rules.
 */
export function sheetGraph(sheet: Sheet): SheetGraph {
  sheet = copySheet(openSheet(sheet));
  const graph = wrapArcs(sheetEdges(sheet));
  const outside = outsideOf(sheet);
  const groups = groupInk(sheet);
  const costs = cutSheet(sheet).values;
  const byCost = [...costs.keys()].sort((a, b) => costs[a] - costs[b]);
  const terminals = byCost.map((group) => [...membersOf(groups, group)]);
  let edgeOf: Int32Array | undefined;

  const model: SheetGraph = {
    graph,
    terminals,
    outside,
    ends(sticker) {
      checkStickerIndex(sticker, terminals.length);
      const others = terminals.toSpliced(sticker, 1).flat();
      return { source: [...terminals[sticker]], sink: [...others, outside] };
    },
    segment(arc) {
      checkArcNumber(arc, graph.arcCount);
      edgeOf ??= edgesOfSides(sheet);
      const triangle = graph.arc(arc).from;
      const side = SIDES.find((side) => edgeOf![sideIndex(triangle, side)] === arc)!;
      return endsOfSide(sheet, triangle, side);
    },
    triangles(choice) {
      if (Array.isArray(choice)) return markedTriangles(sheet, choice);
      if (typeof choice !== "object" || choice === null) {
        throw unexpected(choice, "a list of rows, or { row, col, rows, cols }");
      }
      const region = clipRegion(sheet, choice as CellRegion);
      const isChosen = (triangle: number): boolean =>
        hasCell(region, placeOf(sheet, cellOf(triangle)));
      return [...sheet.ink.keys()].filter(isChosen);
    },
  };
  return withInspection(model, describeSheetGraph);
}

export function checkStickerIndex(index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw new RangeError(
    `the sticker's index is ${describeName(index)}, expected one below ${count}`,
  );
}

function describeSheetGraph(this: SheetGraph): string {
  const { graph: { nodeCount, arcCount }, terminals } = this;
  return `SheetGraph { nodes: ${nodeCount}, edges: ${arcCount}, terminals: ${terminals.length} }`;
}
