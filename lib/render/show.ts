import { expectPositive, expectText } from "../common/expect.ts";
import { type Call, checkKeys, optionsFor } from "../common/options.ts";
import { quote } from "../common/wording.ts";
import { type Graph, isGraph } from "../graph/graph.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import type { DotOptions } from "./dot.ts";
import { framed, scaledBy, sideBySide, sizeOf, svgElementIn } from "./jupyter/compose.ts";
import { display, type Figure } from "./jupyter/display.ts";
import { graphFigure } from "./jupyter/graph_figure.ts";
import { drawAscii } from "./sheet/ascii.ts";
import { sceneOf } from "./sheet/scene.ts";
import { sheetSvg } from "./sheet/svg.ts";
import type { SvgOptions } from "./sheet/svg_options.ts";
import {
  describeTracing,
  isTracing,
  previewSvg,
  type PrintOptions,
  type Tracing,
} from "./tracing.ts";

type Options = SvgOptions & PrintOptions & DotOptions<unknown>;

/** The text fallback shows a corner of this many cells each way, to keep notebooks small. */
const TEXT_CELLS = 40;
const LISTED_TRACING_WIDTH = 300;
const SVG_PADDING = 8;

/** A result of `show` → what it adds to a list. */
const listItems = new WeakMap<object, Figure>();

/**
 * Wraps something for display. At the end of a cell in Deno's Jupyter kernel it appears as a
 * picture, and `console.log` and the REPL print it as text.
 *
 * - A sheet, a solution or a tracing takes the options of {@link renderSvg}.
 * - A graph takes a `title`, a `scale` and the options of {@link renderDot}. Jupyter fetches Graphviz from npm
 *   to lay it out, the first time that one is shown.
 * - SVG text, such as a chart, is put on white paper and takes a `title`.
 * - A list is laid out side by side, and wraps. The options apply to each item, except that `title` is the
 *   whole list's. To give an item options of its own, wrap it in `show`.
 *
 * @example
 * ```ts
 * import { randomSheet, show, solve } from "@kisscut/kisscut";
 *
 * const solution = solve(randomSheet({ family: "rings" }));
 * show([show(solution, { flow: 0 }), show(solution, { ties: true })]);
 * ```
 */
export function show<Node>(
  subject: Sheet | Solution | Tracing | Graph<Node> | string | readonly (object | string)[],
  options:
    & Omit<SvgOptions, "cut" | "path">
    & PrintOptions
    & (Pick<SvgOptions, "cut" | "path"> | Pick<DotOptions<Node>, "cut" | "path">) = {},
): object {
  checkKeys(options, ...callsFor(subject));
  expectText(options.title, "the title");
  const { scale, ...rest } = options;
  const figure = scaled(figureOf(subject, rest as Options), scale);
  const shown = display(figure);
  listItems.set(shown, asListItem(figure, { subject, title: options.title }));
  return shown;
}

function scaled(figure: Figure, scale?: number): Figure {
  if (scale === undefined) return figure;
  expectPositive(scale, "scale");
  const { svg, row, load } = figure;
  return {
    ...figure,
    svg: svg && scaledBy(svg, scale),
    row: row && { ...row, items: row.items.map((item) => scaled(item, scale)) },
    load: load && (async () => scaled(await load(), scale)),
  };
}

/** Alone, a tracing fills the page and has no title in its picture. */
function asListItem(
  figure: Figure,
  { subject, title }: { subject: unknown; title?: string },
): Figure {
  if (!isTracing(subject)) return figure;
  const small = scaledBy(figure.svg!, LISTED_TRACING_WIDTH / sizeOf(figure.svg!).width);
  return { ...figure, svg: framed(small, { title }) };
}

function figureOf(subject: unknown, options: Options): Figure {
  if (Array.isArray(subject)) return listFigure(subject, options);
  if (typeof subject === "string") return svgFigure(subject, options);
  options = optionsFor(options, callsFor(subject)[0]);
  if (isGraph(subject)) return graphFigure(subject, options);
  if (!isTracing(subject)) {
    return listItems.get(subject as object) ?? sheetFigure(subject as Sheet, options);
  }
  const text = describeTracing(subject);
  return { svg: previewSvg(subject, options), text, label: text };
}

function sheetFigure(subject: Sheet | Solution, options: Options): Figure {
  const scene = sceneOf(subject);
  const svg = sheetSvg(scene, options);
  const { row = 0, col = 0, rows = Infinity, cols = Infinity } = options.region ?? {};
  const region = { row, col, rows: Math.min(rows, TEXT_CELLS), cols: Math.min(cols, TEXT_CELLS) };
  const text = drawAscii(scene, {
    width: 80,
    region,
    ties: options.ties,
    rulers: options.rulers,
  });
  return { svg, text, label: options.title || "A sheet of stickers" };
}

function svgFigure(text: string, { title }: Options): Figure {
  const svg = svgElementIn(text);
  if (!svg) throw new TypeError(`found the text ${quote(text)}, expected SVG`);
  const label = title || "An SVG picture";
  return { svg: framed(svg, { title, padding: SVG_PADDING }), text: label, label };
}

function listFigure(subjects: readonly unknown[], { title, ...options }: Options): Figure {
  if (subjects.length === 0) return { text: "An empty list", label: "An empty list" };
  function combine(figures: Figure[]): Figure {
    const items = figures.map((figure) => ({
      ...figure,
      svg: figure.svg ?? framed(undefined, { notes: figure.text.trimEnd().split("\n") }),
      load: undefined,
    }));
    const row = sideBySide(items.map(({ svg }) => svg));
    return {
      svg: title ? framed(row, { title }) : row,
      row: { title, items },
      text: figures.map(({ text }) => `${text.trimEnd()}\n`).join("\n"),
      label: title || figures.map(({ label }) => label).join("; "),
    };
  }
  const figures = subjects.map((subject) => asListItem(figureOf(subject, options), { subject }));
  const load = async (): Promise<Figure> =>
    combine(await Promise.all(figures.map((figure) => figure.load?.() ?? figure)));
  return { ...combine(figures), load };
}

/** Whose options a subject takes. A list takes those of all its items. */
function callsFor(subject: unknown): Call[] {
  if (Array.isArray(subject)) return [...new Set(subject.flatMap(callsFor)), "show"];
  if (typeof subject === "string" || listItems.has(subject as object)) return ["show"];
  if (isGraph(subject)) return ["a graph's picture"];
  return [isTracing(subject) ? "a tracing's picture" : "a sheet's picture"];
}
