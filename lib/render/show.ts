import { asOptions, expectText } from "../common/expect.ts";
import { quote } from "../common/wording.ts";
import { type Graph, isGraph } from "../graph/graph.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Solution } from "../sheet/solve.ts";
import type { DotOptions } from "./dot.ts";
import { framed, scaledToWidth, sideBySide, svgElementIn } from "./jupyter/compose.ts";
import { display, type Figure } from "./jupyter/display.ts";
import { graphFigure } from "./jupyter/graph_figure.ts";
import { renderAscii } from "./render_ascii.ts";
import type { SvgOptions } from "./sheet/svg.ts";
import { renderSvg } from "./svg.ts";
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
const KNOWN_OPTIONS: Record<string, (keyof Options)[]> = {
  sheet: [
    "title",
    "cellPixels",
    "labels",
    "heatMap",
    "region",
    "flow",
    "ties",
    "graph",
    "costs",
    "rulers",
  ],
  tracing: ["title", "border", "bleed", "spot"],
  graph: ["title", "cut", "flow"],
  other: ["title"],
};

/** A result of `show` → what it adds to a list. */
const listItems = new WeakMap<object, Figure>();

/**
 * Wraps something for display. At the end of a cell in Deno's Jupyter kernel it appears as a
 * picture, and `console.log` and the REPL print it as text.
 *
 * - A sheet, a solution or a tracing takes the options of {@link renderSvg}.
 * - A graph takes a `title` and the options of {@link renderDot}. Jupyter fetches Graphviz from npm
 *   to lay it out, the first time that one is shown.
 * - SVG text, such as a chart, is put on white paper and takes a `title`.
 * - A list is laid out side by side. The options apply to each item, except that `title` is the
 *   whole list's. To give an item options of its own, wrap it in `show`.
 *
 * An option that it does not know is ignored, with a note under the picture.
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
  options?: SvgOptions & PrintOptions & Pick<DotOptions<Node>, "cut">,
): object;
/**
 * The same, for released programs that take the parameters' types from the function.
 *
 * @ignore
 */
export function show(
  subject: Sheet | Solution | Tracing,
  options?: SvgOptions & PrintOptions,
): object;
export function show(subject: unknown, given: object = {}): object {
  const options: Options = asOptions(given);
  expectText(options.title, "the title");
  const notes = notesOnOptions(subject, typeof given === "object" ? options : {});
  const figure = figureOf(subject, options);
  const shown = display(withNotes(figure, notes));
  listItems.set(shown, withNotes(asListItem(figure, { subject, title: options.title }), notes));
  return shown;
}

/** Alone, a tracing fills the page and has no title in its picture. */
function asListItem(
  figure: Figure,
  { subject, title }: { subject: unknown; title?: string },
): Figure {
  if (!isTracing(subject)) return figure;
  return { ...figure, svg: framed(scaledToWidth(figure.svg!, LISTED_TRACING_WIDTH), { title }) };
}

function figureOf(subject: unknown, options: Options): Figure {
  if (Array.isArray(subject)) return listFigure(subject, options);
  if (typeof subject === "string") return svgFigure(subject, options);
  if (isGraph(subject)) return graphFigure(subject, options);
  if (!isTracing(subject)) {
    return listItems.get(subject as object) ?? sheetFigure(subject as Sheet, options);
  }
  const text = describeTracing(subject);
  return { svg: previewSvg(subject, options), text, label: text };
}

function sheetFigure(subject: Sheet | Solution, options: Options): Figure {
  const svg = renderSvg(subject, options);
  const { row = 0, col = 0, rows = Infinity, cols = Infinity } = options.region ?? {};
  const region = { row, col, rows: Math.min(rows, TEXT_CELLS), cols: Math.min(cols, TEXT_CELLS) };
  const text = renderAscii(subject, {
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

function listFigure(items: readonly unknown[], { title, ...options }: Options): Figure {
  if (items.length === 0) return { text: "An empty list", label: "An empty list" };
  function combine(figures: Figure[]): Figure {
    const svgs = figures.map(({ svg, text }) =>
      svg ?? framed(undefined, { notes: text.trimEnd().split("\n") })
    );
    const row = sideBySide(svgs);
    return {
      svg: title ? framed(row, { title }) : row,
      text: figures.map(({ text }) => `${text.trimEnd()}\n`).join("\n"),
      label: title || figures.map(({ label }) => label).join("; "),
    };
  }
  const figures = items.map((subject) => asListItem(figureOf(subject, options), { subject }));
  const load = async (): Promise<Figure> =>
    combine(await Promise.all(figures.map((figure) => figure.load?.() ?? figure)));
  return { ...combine(figures), load };
}

function withNotes(figure: Figure, notes: readonly string[]): Figure {
  if (notes.length === 0) return figure;
  const { svg, text, label, load } = figure;
  return {
    svg: svg && framed(svg, { notes }),
    text: [text.trimEnd(), ...notes, ""].join("\n"),
    label,
    load: load && (async () => withNotes(await load(), notes)),
  };
}

/** Cells are not type-checked, so a misspelt option would otherwise pass unseen. */
function notesOnOptions(subject: unknown, options: Options): string[] {
  const known: string[] = optionsFor(subject);
  return Object.keys(options).filter((key) => !known.includes(key)).map((key) => {
    const meant = known.find((name) =>
      name.toLowerCase().startsWith(key.toLowerCase().replace(/\W|_/g, ""))
    );
    const advice = meant ? `Did you mean ${meant}?` : `It knows ${known.join(", ")}.`;
    return `show ignored the option ${quote(key)}. ${advice}`;
  });
}

function optionsFor(subject: unknown): (keyof Options)[] {
  if (Array.isArray(subject)) {
    return [...new Set([...KNOWN_OPTIONS.other, ...subject.flatMap(optionsFor)])];
  }
  if (typeof subject === "string" || listItems.has(subject as object)) return KNOWN_OPTIONS.other;
  if (isGraph(subject)) return KNOWN_OPTIONS.graph;
  return isTracing(subject) ? KNOWN_OPTIONS.tracing : KNOWN_OPTIONS.sheet;
}
