import { sheetSvg } from "../../render/sheet/svg.ts";
import { plural } from "../../common/wording.ts";
import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import { drawAscii, MIN_WIDTH } from "../../render/sheet/ascii.ts";
import type { CellRegion } from "../../sheet/cell.ts";
import { assignLetters, type Scene, sceneOf } from "../../render/sheet/scene.ts";
import { cutDocument } from "../../render/cuts/cut_document.ts";
import { dxfDocument } from "../../render/cuts/dxf_document.ts";
import { CELL_SIZES, sheetLines } from "../../render/cuts/sheet_lines.ts";
import { MAX_CELLS, type Sheet } from "../../sheet/sheet.ts";
import { type Solution, solve } from "../../sheet/solve.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, inFile, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { readInput, textFor } from "../io/input.ts";
import { saveFiles } from "../io/save.ts";
import { streamOf } from "../io/targets.ts";
import { chooseFormats } from "../output_formats.ts";
import { withProgress } from "../progress.ts";
import { terminalStyle } from "../terminal_style.ts";

export const switches = [
  "unsolved",
  "heat-map",
  "cut-once",
  "ties",
  "graph",
  "costs",
  "rulers",
  "letters",
];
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
  "letters": ["svg"],
  "rulers": ["ascii", "svg"],
};
/** The command counts rows and columns from 1. */
const FIRST_NUMBER = 1;

/** One case, which is solved at most once however many formats show it. */
interface Subject {
  solution(): Solution;
  scene(): Scene;
}

/** Draws one case, or in ASCII all of them. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const paths = args.texts("output");
  if (paths.length === 0) paths.push("-");
  const formats = chooseOutputFormats(args, { paths, host });
  const drawings = formats.map((format, i) =>
    chooseDrawing(format, { args, host, path: paths[i] })
  );
  const wanted = args.integer("case", [1, 2 ** 31 - 1]);
  const input = await readInput(host, args.file(host), textFor(parseSheets));
  const sheets = await inFile(input.name, () => parseSheets(input.bytes));
  const cases = plural(sheets.length, "case");
  if (wanted !== undefined && wanted > sheets.length) {
    throw usageFailure(`--case is ${wanted}, but the file has ${cases}`);
  }
  const picture = formats.find((format) => format !== "ascii");
  if (wanted === undefined && sheets.length !== 1 && picture) {
    const kind = picture === "dxf" ? "a DXF" : "an SVG";
    throw usageFailure(`the file has ${cases} and ${kind} holds one: choose it with --case N`);
  }
  const chosen = wanted === undefined ? sheets : [sheets[wanted - 1]];
  const drawnCases = await withProgress(host, (progress) =>
    chosen.map((sheet, i) => {
      progress.update(`drawing ${i + 1} of ${chosen.length}`, {
        isLong: sheet.slants.length > 100_000,
      });
      const heading = chosen.length > 1 ? `Case ${i + 1} of ${chosen.length}\n` : "";
      const subject = subjectOf(sheet, args);
      return drawings.map((draw) => heading + draw(subject));
    }));
  const outputs = paths.map((path, i) => ({
    path,
    contents: drawnCases.map((texts) => texts[i]).join("\n"),
  }));
  await saveFiles(host, { outputs, inputs: [input] });
  return DONE;
}

function chooseOutputFormats(
  args: Arguments,
  { paths, host }: { paths: string[]; host: Host },
): Format[] {
  const fallbackFor = (path: string): Format | undefined => streamOf(path) && "ascii";
  const chosen = chooseFormats(args, { paths, endings: ENDINGS, fallbackFor, host });
  for (const [flag, formats] of Object.entries(FLAG_FORMATS)) {
    const isGiven = switches.includes(flag) ? args.has(flag) : args.text(flag) !== undefined;
    if (isGiven && !chosen.some((format) => formats.includes(format))) {
      const found = [...new Set(chosen)].join(" and ");
      throw usageFailure(
        `--${flag} is for --format ${formats.join(" or ")}, but the format is ${found}`,
      );
    }
  }
  return chosen;
}

function subjectOf(sheet: Sheet, args: Arguments): Subject {
  const region = readRegion(args);
  if (region && (region.row >= sheet.rows || region.col >= sheet.cols)) {
    throw usageFailure(`--region begins outside a sheet of ${sheet.rows} by ${sheet.cols}`);
  }
  let solved: Solution | undefined;
  let scene: Scene | undefined;
  const solution = (): Solution => solved ??= solve(sheet);
  return { solution, scene: () => scene ??= sceneOf(args.has("unsolved") ? sheet : solution()) };
}

function chooseDrawing(
  format: Format,
  { args, host, path }: { args: Arguments; host: Host; path: string },
): (subject: Subject) => string {
  if (format === "cut" || format === "dxf") {
    const cuts = { cellSize: args.length("cell-size", CELL_SIZES), cutOnce: args.has("cut-once") };
    const write = format === "cut" ? cutDocument : dxfDocument;
    return ({ solution }) => write(sheetLines(solution(), cuts));
  }
  const aboutCuts = ["ties", "costs", "letters"].find((flag) => args.has(flag));
  if (aboutCuts && args.has("unsolved")) {
    throw usageFailure(`found --${aboutCuts} and --unsolved, expected one of them`);
  }
  const shared = { region: readRegion(args), ties: args.has("ties"), rulers: args.has("rulers") };
  if (format === "svg") {
    const options = {
      ...shared,
      heatMap: args.has("heat-map"),
      graph: args.has("graph"),
      costs: args.has("costs"),
      letters: args.has("letters"),
    };
    const letter = /^[a-z]$/i.exec(args.text("flow") ?? "")?.[0];
    const sticker = letter ?? args.integer("flow", [1, MAX_CELLS]);
    return ({ scene, solution }) => {
      const flow = sticker === undefined ? undefined : findSticker(solution(), sticker);
      return sheetSvg(scene(), { ...options, flow }, { firstNumber: FIRST_NUMBER });
    };
  }
  const style = streamOf(path) === "stdout" ? terminalStyle(host) : {};
  const width = args.integer("width", [MIN_WIDTH, 6 * MAX_CELLS]) ?? style.width;
  const setting = { painter: style.painter, firstNumber: FIRST_NUMBER };
  return ({ scene }) => drawAscii(scene(), { ...shared, width }, setting);
}

/** The index of the sticker that `--flow` names. */
function findSticker(solution: Solution, name: number | string): number {
  const count = solution.costs.length;
  const letters = typeof name === "string" ? assignLetters(sceneOf(solution)) : [];
  const index = typeof name === "string" ? letters.indexOf(name) : name - 1;
  if (index < 0 || index >= count) {
    throw usageFailure(`--flow is ${name}, but the sheet has ${plural(count, "sticker")}`);
  }
  if (typeof name === "number" || letters.lastIndexOf(name) === index) return index;
  throw usageFailure(`--flow is ${name}, which several stickers have: give a number, from 1`);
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
