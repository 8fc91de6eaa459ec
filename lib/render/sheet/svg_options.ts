import type { Cut } from "../../graph/cut.ts";
import type { FlowPath } from "../../graph/flow_paths.ts";
import type { Cell, CellRegion } from "../../sheet/cell.ts";

/** Options for {@link renderSvg}. */
export interface SvgOptions {
  /**
   * The side of a cell in pixels. By default the picture is about 900 across, or less for a small
   * sheet.
   */
  cellPixels?: number;
  /** Whether to write costs on the stickers that have room for them. `true` by default. */
  labels?: boolean;
  /** Whether to put each sticker's letter, as in {@link renderAscii}, before its cost. */
  letters?: boolean;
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
  /**
   * A cut on the sheet's {@link sheetGraph}, or up to four. Each is drawn with its cost, and any
   * segment that runs along ink is marked as forbidden.
   */
  cut?: Cut | Iterable<Cut>;
  /** A path on the sheet's graph, or several, to draw above any flow. */
  path?: FlowPath | Iterable<FlowPath>;
  /** Cells to put a frame around. */
  highlight?: readonly Cell[];
  /** How many times larger to draw the whole picture, text and all. */
  scale?: number;
  /** Whether to hatch the triangles that a sticker's largest cheapest cut adds. */
  ties?: boolean;
  /** Whether to draw the sheet's graph: its nodes, its edges and its terminals. */
  graph?: boolean;
  /**
   * Whether to write the cost on each segment of a cut, which needs cells of about 30 pixels, and
   * the amount on each arrow that has room.
   */
  costs?: boolean;
  /** Whether to number the rows and the columns, from 0. */
  rulers?: boolean;
}
