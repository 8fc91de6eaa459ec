/** What the layers of a sheet's SVG share. */
import type { CellRegion } from "../../sheet/cell.ts";
import type { Label } from "./labels.ts";
import type { Scene } from "./scene.ts";

/** Okabe and Ito's colours, which stay apart under colour blindness. */
export const TINTS = ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#0072b2", "#d55e00"];
/** Greys from cheap to costly diagonals, so that the stickers' tints still show on top. */
export const HEAT = ["#ffffff", "#ececec", "#d9d9d9", "#c6c6c6", "#b3b3b3", "#a0a0a0", "#8d8d8d"];
export const PAPER = "#ffffff";
export const GRID = "#8a94a0";
export const INK = "#39414d";
export const CUT = "#11151a";

/** In pixels. */
export const MARGIN = 10;
export const FONT_SIZE = 12;
export const CAPTION_HEIGHT = 22;
/** Which part of a scene is drawn, and how. */
export interface View {
  readonly scene: Scene;
  readonly region: CellRegion;
  /** The side of a cell in pixels. */
  readonly cell: number;
  /** Sticker → its place in {@link TINTS}. */
  readonly tints: readonly number[];
}

/** What is added to a picture to explain its cuts. */
export interface Annotations {
  /** Markup in cells, which lies beneath the grid. */
  readonly underlay: string;
  /** Markup in cells, which lies on top and may reach past the region. */
  readonly overlay: string;
  /** Markup in pixels from the sheet's corner. */
  readonly texts: string;
  /** The pixels that all this needs on the left and above, and on the right and below. */
  readonly padding: { readonly before: number; readonly after: number };
  /** Is set where something is drawn on the ink, and must show there. */
  readonly fadesInk: boolean;
  /** Whether a sticker's label would cover none of it. */
  isFree(label: Label): boolean;
  /** The legend, in pixels from its own corner. It is at least as wide as it is asked to be. */
  drawLegend(width: number): { markup: string; width: number; height: number };
}
