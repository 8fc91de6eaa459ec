import { plural } from "../../common/wording.ts";
import { placeOf } from "../../sheet/geometry.ts";
import { traceOutlines } from "../../sheet/outlines.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { Solution, Sticker } from "../../sheet/solve.ts";
import { placeLabels } from "./labels.ts";
import { assignMarks, type Scene, sceneOf } from "./scene.ts";
import { element, escapeText, pathData, rounded, SVG_NAMESPACE } from "../svg_markup.ts";

/** Options for {@link renderSvg}. */
export interface SvgOptions {
  /** The side of a cell in pixels. By default from 4 to 44, for a picture about 900 across. */
  cellPixels?: number;
  /** Whether to write costs on the stickers that have room for them. `true` by default. */
  labels?: boolean;
  /** Whether to shade each cell by the cost of its diagonal. `false` by default. */
  heatMap?: boolean;
  /** A caption above the sheet, shown as plain text. */
  title?: string;
}

/** Okabe and Ito's colours, which stay apart under colour blindness. */
const TINTS = ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#0072b2", "#d55e00"];
/** Greys from cheap to costly diagonals, so that the stickers' tints still show on top. */
const HEAT = ["#ffffff", "#ececec", "#d9d9d9", "#c6c6c6", "#b3b3b3", "#a0a0a0", "#8d8d8d"];
const PAPER = "#ffffff";
const GRID = "#8a94a0";
const INK = "#39414d";
const CUT = "#11151a";

/** In pixels. */
const MARGIN = 10;
const FONT_SIZE = 12;
const CAPTION_HEIGHT = 22;
/** Cells of fewer pixels get no grid, which would only grey the picture. */
const MIN_GRID_CELL = 5;

/** Draws the grid, the ink, and for a solution its stickers, cuts and costs. */
export function sheetSvg(subject: Sheet | Solution, options: SvgOptions): string {
  const { labels = true, heatMap = false, title } = options;
  const scene = sceneOf(subject);
  const { sheet } = scene;
  const cell = options.cellPixels ??
    Math.max(4, Math.min(44, Math.floor(900 / Math.max(sheet.rows, sheet.cols))));
  if (!(cell > 0 && cell < Infinity)) {
    throw new RangeError(`cellPixels is ${cell}, expected a positive number`);
  }
  const top = MARGIN + (title ? CAPTION_HEIGHT : 0);
  const bottom = top + cell * sheet.rows;
  const heat = heatMap ? heatScale(sheet) : undefined;
  const width = 2 * MARGIN +
    Math.max(cell * sheet.cols, heat ? 270 : 0, 7.5 * (title?.length ?? 0));
  const height = bottom + MARGIN + (heat ? CAPTION_HEIGHT : 0);

  const cutWidth = Math.max(0.9, Math.min(2.2, cell / 12)) / cell;
  const inCells = [
    heat ? drawHeat(sheet, heat) : "",
    drawPaper(scene, heat ? 0.35 : 0.5),
    element(
      "g",
      { "pointer-events": "none" },
      drawGrid(sheet, cell) + drawInk(sheet) + drawCuts(scene, cutWidth),
    ),
  ];
  const parts = [
    element("rect", { width, height, rx: 4, fill: PAPER }),
    title
      ? element(
        "text",
        { x: MARGIN, y: MARGIN + FONT_SIZE, "font-weight": "bold" },
        escapeText(title),
      )
      : "",
    element("g", {
      transform: `translate(${MARGIN} ${top}) scale(${cell})`,
      "fill-rule": "evenodd",
    }, inCells.join("\n")),
    labels
      ? element("g", { transform: `translate(${MARGIN} ${top})` }, drawLabels(scene, cell))
      : "",
    heat ? drawHeatKey(heat, bottom + 8) : "",
  ];
  const root = {
    xmlns: SVG_NAMESPACE,
    width,
    height,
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

function describeScene({ sheet, stickers, isSolved }: Scene): string {
  const count = isSolved ? ` with ${plural(stickers.length, "sticker")}` : "";
  return `A sheet of ${sheet.rows} by ${sheet.cols} cells${count}`;
}

function drawPaper(scene: Scene, opacity: number): string {
  const tints = assignMarks(scene, TINTS.length);
  const papers = scene.stickers.map((sticker, i) => {
    const tooltip = element("title", {}, breakDown(scene.sheet, sticker));
    return element("path", { d: pathData(sticker.outlines), fill: TINTS[tints[i]] }, tooltip);
  });
  return element("g", { "fill-opacity": opacity }, papers.join("\n"));
}

function breakDown({ horizontalCost, verticalCost }: Sheet, { cost, segments }: Sticker): string {
  const { horizontal, vertical, diagonal } = segments;
  const onDiagonals = cost - horizontal * horizontalCost - vertical * verticalCost;
  return `Cost ${cost} = ${horizontal} horizontal × ${horizontalCost} + ${vertical} vertical × ${verticalCost}` +
    ` + ${onDiagonals} for ${diagonal} diagonal`;
}

function drawGrid(sheet: Sheet, cellPixels: number): string {
  const { rows, cols, slants } = sheet;
  const lines: string[] = [];
  if (cellPixels >= MIN_GRID_CELL) {
    for (let row = 1; row < rows; row++) lines.push(`M0 ${row}h${cols}`);
    for (let col = 1; col < cols; col++) lines.push(`M${col} 0v${rows}`);
    for (const [cell, slant] of slants.entries()) {
      const { row, col } = placeOf(sheet, cell);
      lines.push(slant ? `M${col} ${row}l1 1` : `M${col + 1} ${row}l-1 1`);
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

function drawInk(sheet: Sheet): string {
  const has = (triangle: number): boolean => sheet.ink[triangle] === 1;
  const outlines = traceOutlines(sheet, { triangles: [...sheet.ink.keys()].filter(has), has });
  return element("path", { d: pathData(outlines), fill: INK });
}

function drawCuts({ stickers }: Scene, width: number): string {
  const d = pathData(stickers.flatMap((sticker) => sticker.outlines));
  return element("path", {
    d,
    fill: "none",
    stroke: CUT,
    "stroke-width": width,
    "stroke-linejoin": "round",
  });
}

function drawLabels(scene: Scene, cell: number): string {
  const fontSize = cell < 16 ? FONT_SIZE - 2 : FONT_SIZE;
  const labels = placeLabels(scene, fontSize / cell).map(({ text, x, y, width, height }) =>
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

function drawHeat(sheet: Sheet, { least, most }: HeatScale): string {
  const cells = HEAT.map((): string[] => []);
  for (const [cell, cost] of sheet.diagonalCosts.entries()) {
    const { row, col } = placeOf(sheet, cell);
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
