import type { CellRegion } from "./scene.ts";

/** Options for {@link renderSvg}. */
export interface SvgOptions {
  /**
   * The side of a cell in pixels. By default the picture is about 900 across, or less for a small
   * sheet.
   */
  cellPixels?: number;
  /** Whether to write costs on the stickers that have room for them. `true` by default. */
  labels?: boolean;
  /** Whether to shade each cell by the cost of its diagonal. `false` by default. */
  heatMap?: boolean;
  /** A caption above the sheet, shown as plain text. */
  title?: string;
  /** The cells to draw. By default the whole sheet is drawn. */
  region?: CellRegion;
  /**
   * A flow to draw as arrows across the segments: the index of a sticker, for a maximum flow that
   * proves its cost, or any result with a `flow` on the sheet's {@link sheetGraph}. Flow that only
   * goes round a cycle is left out.
   */
  flow?: number | { readonly flow: ArrayLike<number> };
  /** Whether to hatch the triangles that a sticker could take at no extra cost. */
  ties?: boolean;
  /** Whether to draw the sheet's graph: its nodes, its edges and its terminals. */
  graph?: boolean;
  /** Whether to write the cost on each segment of a cut. That needs cells of about 30 pixels. */
  costs?: boolean;
  /** Whether to number the rows and the columns, from 0. */
  rulers?: boolean;
}
