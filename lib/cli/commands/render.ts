import { sheetSvg } from "../../render/sheet/svg.ts";
import { plural } from "../../common/wording.ts";
import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import { drawAscii, MIN_WIDTH } from "../../render/sheet/ascii.ts";
import type { CellRegion } from "../../render/sheet/ascii/cells.ts";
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
import { chooseFormats } from "../output_formats.ts";
import { withProgress } from "../progress.ts";
import { terminalStyle } from "../terminal_style.ts";

export const switches = ["unsolved", "heat-map", "cut-once"];
export const options = ["case", "format", "cell-size", "output", "width", "region"];

const ENDINGS = { ascii: ".txt", cut: ".cut.svg", svg: ".svg", dxf: ".dxf" };
type Format = keyof typeof ENDINGS;

/** The flags that mean something only to some formats. */
const FLAG_FORMATS: Record<string, Format[]> = {
  "unsolved": ["ascii", "svg"],
  "heat-map": ["svg"],
  "cell-size": ["cut", "dxf"],
  "cut-once": ["cut", "dxf"],
  "width": ["ascii"],
  "region": ["ascii"],
};

/** Draws one case, or in ASCII all of them. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const format = chooseFormat(args, host);
  const draw = chooseDrawing(format, { args, host });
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
    const isGiven = switches.includes(flag) ? args.has(flag) : args.text(flag) !== undefined;
    if (isGiven && !formats.includes(format)) {
      throw usageFailure(
        `--${flag} is for --format ${formats.join(" or ")}, but the format is ${format}`,
      );
    }
  }
  return format;
}

function chooseDrawing(
  format: Format,
  { args, host }: { args: Arguments; host: Host },
): (sheet: Sheet) => string {
  const subject = (sheet: Sheet): Sheet | Solution => args.has("unsolved") ? sheet : solve(sheet);
  if (format === "svg") {
    return (sheet) => sheetSvg(subject(sheet), { heatMap: args.has("heat-map") });
  }
  if (format !== "ascii") {
    const cuts = { cellSize: args.length("cell-size", CELL_SIZES), cutOnce: args.has("cut-once") };
    return (sheet) =>
      (format === "cut" ? cutDocument : dxfDocument)(sheetLines(solve(sheet), cuts));
  }
  const style = streamOf(outputOf(args)) === "stdout" ? terminalStyle(host) : {};
  const width = args.integer("width", [MIN_WIDTH, 6 * MAX_CELLS]) ?? style.width;
  const region = readRegion(args);
  return (sheet) => {
    if (region && (region.row >= sheet.rows || region.col >= sheet.cols)) {
      throw usageFailure(`--region begins outside a sheet of ${sheet.rows} by ${sheet.cols}`);
    }
    return drawAscii(subject(sheet), { width, region }, style.painter);
  };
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
