import { expectPositive } from "../../common/expect.ts";
import { plural } from "../../common/wording.ts";
import { type CellRegion, clipRegion, hasCell } from "../../sheet/cell.ts";
import { cellAt, cellOf, leftTriangle, placeOf, rightTriangle } from "../../sheet/geometry.ts";
import { traceOutlines } from "../../sheet/outlines.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { Sticker } from "../../sheet/solve.ts";
import { annotate } from "./annotations/annotate.ts";
import { type Label, placeLabels } from "./labels.ts";
import { assignLetters, assignTints, type Scene } from "./scene.ts";
import type { SvgOptions } from "./svg_options.ts";
import {
  element,
  escapeText,
  pathData,
  rounded,
  SVG_NAMESPACE,
  viewBoxOf,
} from "../../common/svg_markup.ts";
import {
  type Annotations,
  CAPTION_HEIGHT,
  CUT,
  FONT_SIZE,
  GRID,
  HEAT,
  INK,
  MARGIN,
  PAPER,
  TINTS,
  type View,
} from "./view.ts";

/** Cells of fewer pixels get no grid, which would only grey the picture. */
const MIN_GRID_CELL = 5;

/** The largest cells by default, and the same for a picture with details in each triangle. */
const LARGEST_CELL = { plain: 44, detailed: 72 };

/**
 * Draws the grid, the ink, and for a solution its stickers, cuts and costs. Rulers begin at
 * `firstNumber`.
 */
export function sheetSvg(scene: Scene, options: SvgOptions, { firstNumber = 0 } = {}): string {
  const { labels = true, heatMap = false, title, scale = 1 } = options;
  expectPositive(scale, "scale");
  const letters = options.letters ? assignLetters(scene) : undefined;
  const view = viewOf(scene, options);
  const { region, cell } = view;
  const notes = annotate(view, options, { firstNumber });
  const heat = heatMap ? heatScale(scene.sheet) : undefined;

  const { before, after } = notes?.padding ?? { before: 0, after: 0 };
  const top = MARGIN + (title ? CAPTION_HEIGHT : 0) + before;
  const bottom = top + cell * region.rows + after;
  const leastWidth = Math.max(
    before + cell * region.cols + after,
    heat ? 270 : 0,
    7.5 * (title?.length ?? 0),
  );
  const legend = notes?.drawLegend(leastWidth);
  const legendTop = bottom + (heat ? CAPTION_HEIGHT : 0);
  const width = 2 * MARGIN + (legend?.width ?? leastWidth);
  const height = legendTop + (legend?.height ?? 0) + MARGIN;

  const origin = `translate(${rounded(MARGIN + before - cell * region.col)} ${
    rounded(top - cell * region.row)
  })`;
  const inCells = { transform: `${origin} scale(${cell})`, "fill-rule": "evenodd" };
  const parts = [
    element("rect", { width, height, rx: 4, fill: PAPER }),
    title &&
    element("text", { x: MARGIN, y: MARGIN + FONT_SIZE, "font-weight": "bold" }, escapeText(title)),
    element("g", inCells, drawSheet(view, { heat, notes })),
    notes && element("g", { transform: origin, "pointer-events": "none" }, notes.texts),
    labels && element("g", { transform: origin }, drawLabels(view, { notes, letters })),
    heat && drawHeatKey(heat, bottom + 8),
    legend && element("g", { transform: `translate(${MARGIN} ${legendTop})` }, legend.markup),
  ];
  const root = {
    xmlns: SVG_NAMESPACE,
    width: scale * width,
    height: scale * height,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    role: "img",
    "aria-label": title || describeScene(scene),
    "font-family": "sans-serif",
    "font-size": FONT_SIZE,
    fill: CUT,
  };
  const content = parts.filter(Boolean).join("\n");
  return `${element("svg", root, `\n${content}\n`)}\n`;
}

function viewOf(scene: Scene, options: SvgOptions): View {
  const region = clipRegion(scene.sheet, options.region);
  const isDetailed = options.flow !== undefined || options.path || options.graph || options.costs;
  const largest = isDetailed ? LARGEST_CELL.detailed : LARGEST_CELL.plain;
  const fitting = Math.floor(900 / Math.max(region.rows, region.cols));
  const cell = options.cellPixels ?? Math.max(4, Math.min(largest, fitting));
  expectPositive(cell, "cellPixels");
  return { scene, region, cell, tints: assignTints(scene, TINTS.length) };
}

function isWholeSheet({ scene: { sheet }, region }: View): boolean {
  return region.rows === sheet.rows && region.cols === sheet.cols;
}

/** All that is measured in cells. */
function drawSheet(view: View, { heat, notes }: { heat?: HeatScale; notes?: Annotations }): string {
  const cutWidth = Math.max(0.9, Math.min(2.2, view.cell / 12)) / view.cell;
  const stickers = stickersInView(view);
  const lines = (notes?.underlay ?? "") + drawGrid(view) + drawInk(view, notes) +
    drawCuts(stickers.map((index) => view.scene.stickers[index]), cutWidth);
  const layers = [
    heat ? drawHeat(view, heat) : "",
    drawPaper(view, { stickers, opacity: heat || notes?.fadesInk ? 0.35 : 0.5 }),
    element("g", { "pointer-events": "none" }, lines),
  ].join("\n");
  const overlay = notes ? element("g", { "pointer-events": "none" }, notes.overlay) : "";
  return (isWholeSheet(view) ? layers : clipped(layers, view.region, cutWidth / 2)) + overlay;
}

/** A nested picture clips without an id, which could clash with another picture's on one page. */
function clipped(markup: string, { row, col, rows, cols }: CellRegion, slack: number): string {
  const box = { x: col - slack, y: row - slack, width: cols + 2 * slack, height: rows + 2 * slack };
  return element("svg", { ...box, viewBox: viewBoxOf(box), overflow: "hidden" }, markup);
}

/** The cut of a sticker just outside the region may run along its border. */
function stickersInView({ scene: { sheet, stickers }, region }: View): number[] {
  const around = {
    row: region.row - 1,
    col: region.col - 1,
    rows: region.rows + 2,
    cols: region.cols + 2,
  };
  const isNear = (triangle: number): boolean => hasCell(around, placeOf(sheet, cellOf(triangle)));
  return [...stickers.keys()].filter((index) => stickers[index].triangles.some(isNear));
}

function* cellsIn(
  { scene: { sheet }, region }: View,
): Generator<{ cell: number; row: number; col: number }> {
  for (let row = region.row; row < region.row + region.rows; row++) {
    for (let col = region.col; col < region.col + region.cols; col++) {
      yield { cell: cellAt(sheet, row, col), row, col };
    }
  }
}

function describeScene({ sheet, stickers, isSolved }: Scene): string {
  const count = isSolved ? ` with ${plural(stickers.length, "sticker")}` : "";
  return `A sheet of ${sheet.rows} by ${sheet.cols} cells${count}`;
}

function drawPaper(
  { scene, tints }: View,
  { stickers, opacity }: { stickers: number[]; opacity: number },
): string {
  const papers = stickers.map((index) => {
    const sticker = scene.stickers[index];
    const tooltip = element("title", {}, breakDown(scene.sheet, sticker));
    return element("path", { d: pathData(sticker.outlines), fill: TINTS[tints[index]] }, tooltip);
  });
  return element("g", { "fill-opacity": opacity }, papers.join("\n"));
}

function breakDown({ horizontalCost, verticalCost }: Sheet, { cost, segments }: Sticker): string {
  const { horizontal, vertical, diagonal } = segments;
  const onDiagonals = cost - horizontal * horizontalCost - vertical * verticalCost;
  return `Cost ${cost} = ${horizontal} horizontal × ${horizontalCost} + ${vertical} vertical × ${verticalCost}` +
    ` + ${onDiagonals} for ${diagonal} diagonal`;
}

function drawGrid(view: View): string {
  const { scene: { sheet: { rows, cols, slants } }, region, cell: cellPixels } = view;
  const lines: string[] = [];
  if (cellPixels >= MIN_GRID_CELL) {
    for (let row = 1; row < region.rows; row++) {
      lines.push(`M${region.col} ${region.row + row}h${region.cols}`);
    }
    for (let col = 1; col < region.cols; col++) {
      lines.push(`M${region.col + col} ${region.row}v${region.rows}`);
    }
    for (const { cell, row, col } of cellsIn(view)) {
      lines.push(slants[cell] ? `M${col} ${row}l1 1` : `M${col + 1} ${row}l-1 1`);
    }
  }
  const faintness = cellPixels < 16 ? 0.25 : 0.45;
  return element(
    "g",
    { fill: "none", stroke: GRID, "stroke-width": 0.75 / cellPixels },
    element("path", { d: lines.join(""), "stroke-opacity": faintness }) +
      element("rect", { width: cols, height: rows }),
  );
}

function drawInk(view: View, notes: Annotations | undefined): string {
  const { scene: { sheet }, region } = view;
  const has = (triangle: number): boolean =>
    sheet.ink[triangle] === 1 && hasCell(region, placeOf(sheet, cellOf(triangle)));
  const triangles: number[] = [];
  for (const { cell } of cellsIn(view)) {
    if (sheet.ink[leftTriangle(cell)]) triangles.push(leftTriangle(cell));
    if (sheet.ink[rightTriangle(cell)]) triangles.push(rightTriangle(cell));
  }
  const d = pathData(traceOutlines(sheet, { triangles, has }));
  return element("path", { d, fill: INK, ...notes?.fadesInk && { "fill-opacity": 0.35 } });
}

function drawCuts(stickers: readonly Sticker[], width: number): string {
  const d = pathData(stickers.flatMap((sticker) => sticker.outlines));
  return element("path", {
    d,
    fill: "none",
    stroke: CUT,
    "stroke-width": width,
    "stroke-linejoin": "round",
  });
}

function drawLabels(
  view: View,
  { notes, letters }: { notes?: Annotations; letters?: string[] },
): string {
  const { scene, region, cell } = view;
  const fontSize = cell < 16 ? FONT_SIZE - 2 : FONT_SIZE;
  const isInView = ({ x, y, width, height }: Label): boolean =>
    hasCell(region, { row: y - height / 2, col: x - width / 2 }) &&
    hasCell(region, { row: y + height / 2, col: x + width / 2 });
  const isFree = (label: Label): boolean =>
    (isWholeSheet(view) || isInView(label)) && (notes?.isFree(label) ?? true);
  const labels = placeLabels(scene, { fontSize: fontSize / cell, letters, isFree }).map((
    { text, x, y, width, height },
  ) =>
    element("rect", {
      x: cell * (x - width / 2),
      y: cell * (y - height / 2),
      width: cell * width,
      height: cell * height,
      rx: 3,
      fill: PAPER,
      "fill-opacity": 0.92,
    }) + element("text", { x: cell * x, y: cell * y + 0.36 * fontSize }, text)
  );
  return element(
    "g",
    { "font-size": fontSize, "text-anchor": "middle", "pointer-events": "none" },
    labels.join("\n"),
  );
}

interface HeatScale {
  least: number;
  most: number;
}

function heatScale({ diagonalCosts }: Sheet): HeatScale {
  return {
    least: diagonalCosts.reduce((a, b) => Math.min(a, b)),
    most: diagonalCosts.reduce((a, b) => Math.max(a, b)),
  };
}

function drawHeat(view: View, { least, most }: HeatScale): string {
  const cells = HEAT.map((): string[] => []);
  for (const { cell, row, col } of cellsIn(view)) {
    const cost = view.scene.sheet.diagonalCosts[cell];
    const fraction = (cost - least) / (most - least || 1);
    cells[Math.round(fraction * (HEAT.length - 1))].push(`M${col} ${row}h1v1h-1z`);
  }
  return cells.map((squares, i) => element("path", { d: squares.join(""), fill: HEAT[i] })).join(
    "\n",
  );
}

function drawHeatKey({ least, most }: HeatScale, y: number): string {
  const shades = least === most ? [HEAT[0]] : HEAT;
  const swatches = shades.map((fill, i) =>
    element("rect", {
      x: MARGIN + 12 * i,
      y,
      width: 12,
      height: 12,
      fill,
      stroke: GRID,
      "stroke-width": 0.5,
    })
  );
  const text = `diagonal cost ${least === most ? least : `${least} to ${most}`}`;
  return swatches.join("") +
    element("text", { x: MARGIN + 12 * shades.length + 6, y: y + 10 }, text);
}
