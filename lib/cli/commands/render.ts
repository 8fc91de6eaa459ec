import { sheetSvg } from "../../render/sheet/svg.ts";
import { plural } from "../../common/wording.ts";
import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import { drawAscii, MIN_WIDTH } from "../../render/sheet/ascii.ts";
import type { CellRegion } from "../../render/sheet/scene.ts";
import { cutDocument } from "../../render/cuts/cut_document.ts";
import { dxfDocument } from "../../render/cuts/dxf_document.ts";
import { CELL_SIZES, sheetLines } from "../../render/cuts/sheet_lines.ts";
import { MAX_CELLS, type Sheet } from "../../sheet/sheet.ts";
import { type Solution, solve } from "../../sheet/solve.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, inFile, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { readInput, textFor } from "../io/input.ts";
import { saveFiles, streamOf } from "../io/save.ts";
import { loadLazily } from "../lazy.ts";
import { chooseFormats } from "../output_formats.ts";
import { withProgress } from "../progress.ts";
import { terminalStyle } from "../terminal_style.ts";

export const switches = ["unsolved", "heat-map", "cut-once", "ties", "graph", "costs", "rulers"];
export const options = ["case", "format", "cell-size", "output", "width", "region", "flow"];

const ENDINGS = { ascii: ".txt", cut: ".cut.svg", svg: ".svg", dxf: ".dxf" };
type Format = keyof typeof ENDINGS;

/** The flags that mean something only to some formats. */
const FLAG_FORMATS: Record<string, Format[]> = {
  "unsolved": ["ascii", "svg"],
  "heat-map": ["svg"],
  "cell-size": ["cut", "dxf"],
  "cut-once": ["cut", "dxf"],
  "width": ["ascii"],
  "region": ["ascii", "svg"],
  "flow": ["svg"],
  "ties": ["ascii", "svg"],
  "graph": ["svg"],
  "costs": ["svg"],
  "rulers": ["ascii", "svg"],
};
const ANNOTATIONS = ["flow", "ties", "graph", "costs", "rulers"];

type Annotator = typeof import("./render/annotations.ts");

/** Draws one case, or in ASCII all of them. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const format = chooseFormat(args, host);
  const draw = await chooseDrawing(format, { args, host });
  const wanted = args.integer("case", [1, 2 ** 31 - 1]);
  const input = await readInput(host, args.file(host), textFor(parseSheets));
  const sheets = await inFile(input.name, () => parseSheets(input.bytes));
  const cases = plural(sheets.length, "case");
  if (wanted !== undefined && wanted > sheets.length) {
    throw usageFailure(`--case is ${wanted}, but the file has ${cases}`);
  }
  if (wanted === undefined && sheets.length !== 1 && format !== "ascii") {
    const kind = format === "dxf" ? "a DXF" : "an SVG";
    throw usageFailure(`the file has ${cases} and ${kind} holds one: choose it with --case N`);
  }
  const chosen = wanted === undefined ? sheets : [sheets[wanted - 1]];
  const text = await withProgress(host, (progress) =>
    chosen.map((sheet, i) => {
      progress.update(`drawing ${i + 1} of ${chosen.length}`, {
        isLong: sheet.slants.length > 100_000,
      });
      return (chosen.length > 1 ? `Case ${i + 1} of ${chosen.length}\n` : "") + draw(sheet);
    }).join("\n"));
  await saveFiles(host, [{ path: outputOf(args), contents: text }]);
  return DONE;
}

function outputOf(args: Arguments): string {
  return args.text("output") ?? "-";
}

function chooseFormat(args: Arguments, host: Host): Format {
  const output = outputOf(args);
  const fallback = streamOf(output) ? "ascii" : undefined;
  const [format] = chooseFormats(args, { paths: [output], endings: ENDINGS, fallback, host });
  for (const [flag, formats] of Object.entries(FLAG_FORMATS)) {
    if (isGiven(args, flag) && !formats.includes(format)) {
      throw usageFailure(
        `--${flag} is for --format ${formats.join(" or ")}, but the format is ${format}`,
      );
    }
  }
  return format;
}

function isGiven(args: Arguments, flag: string): boolean {
  return switches.includes(flag) ? args.has(flag) : args.text(flag) !== undefined;
}

async function chooseDrawing(
  format: Format,
  { args, host }: { args: Arguments; host: Host },
): Promise<(sheet: Sheet) => string> {
  if (format === "cut" || format === "dxf") {
    const cuts = { cellSize: args.length("cell-size", CELL_SIZES), cutOnce: args.has("cut-once") };
    return (sheet) =>
      (format === "cut" ? cutDocument : dxfDocument)(sheetLines(solve(sheet), cuts));
  }
  const aboutCuts = ["ties", "costs"].find((flag) => args.has(flag));
  if (aboutCuts && args.has("unsolved")) {
    throw usageFailure(`found --${aboutCuts} and --unsolved, expected one of them`);
  }
  const region = readRegion(args);
  const sticker = args.integer("flow", [1, MAX_CELLS]);
  const shared = { region, ties: args.has("ties"), rulers: args.has("rulers") };
  const annotator = ANNOTATIONS.some((flag) => isGiven(args, flag))
    ? await loadLazily<Annotator>(host, { name: "render/annotations", parts: "the annotations" })
    : undefined;
  // The command counts from 1, as --region does.
  const firstNumber = 1;

  function subjectOf(sheet: Sheet): Sheet | Solution {
    if (region && (region.row >= sheet.rows || region.col >= sheet.cols)) {
      throw usageFailure(`--region begins outside a sheet of ${sheet.rows} by ${sheet.cols}`);
    }
    if (args.has("unsolved") && !sticker) return sheet;
    const solution = solve(sheet);
    if (sticker && sticker > solution.costs.length) {
      const stickers = plural(solution.costs.length, "sticker");
      throw usageFailure(`--flow is ${sticker}, but the sheet has ${stickers}`);
    }
    return args.has("unsolved") ? sheet : solution;
  }

  if (format === "svg") {
    const options = {
      ...shared,
      heatMap: args.has("heat-map"),
      flow: sticker && sticker - 1,
      graph: args.has("graph"),
      costs: args.has("costs"),
    };
    return (sheet) =>
      sheetSvg(
        subjectOf(sheet),
        options,
        (view) => annotator?.annotate(view, options, { firstNumber }),
      );
  }
  const style = streamOf(outputOf(args)) === "stdout" ? terminalStyle(host) : {};
  const width = args.integer("width", [MIN_WIDTH, 6 * MAX_CELLS]) ?? style.width;
  const setting = { painter: style.painter, findTies: annotator?.findTies, firstNumber };
  return (sheet) => drawAscii(subjectOf(sheet), { ...shared, width }, setting);
}

function readRegion(args: Arguments): CellRegion | undefined {
  const text = args.text("region");
  if (text === undefined) return undefined;
  const [top, bottom, left, right] =
    /^(\d{1,9})-(\d{1,9}),(\d{1,9})-(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(top >= 1 && bottom >= top && left >= 1 && right >= left)) {
    throw usageFailure(
      `--region is "${text}", expected rows and columns from 1, such as 1-20,41-60`,
    );
  }
  return { row: top - 1, col: left - 1, rows: bottom - top + 1, cols: right - left + 1 };
}
