/** The flags of `trace` that are options of the library. */
import type { Box } from "../../../artwork/boxes.ts";
import { DISTANCES } from "../../../artwork/finish.ts";
import { checkOptions, MAX_SIDE, type TraceOptions } from "../../../artwork/options.ts";
import { messageOf, quote } from "../../../common/wording.ts";
import type { Arguments } from "../../arguments.ts";
import { usageFailure } from "../../failure.ts";

const MAX_COUNT = 999_999;

export function readOptions(args: Arguments): TraceOptions {
  const options = {
    margin: args.length("margin", DISTANCES),
    round: args.length("round", DISTANCES),
    gap: args.length("gap", DISTANCES),
    holes: args.has("holes"),
    one: args.has("one"),
    dpi: args.decimal("dpi", [1, 100_000]),
    width: args.length("width", [0.1, MAX_SIDE]),
    size: args.length("size", [0.1, MAX_SIDE]),
    background: readBackground(args),
    border: args.text("border"),
    bleed: args.length("bleed", DISTANCES),
    spot: args.text("spot"),
    count: readCount(args),
    boxes: args.texts("box").length > 0 ? args.texts("box").map(parseBox) : undefined,
    grid: readGrid(args),
    crop: args.integer("crop", [0, MAX_COUNT]),
    page: args.text("page"),
  };
  const [one, other] = (["dpi", "width", "size"] as const).filter((name) => options[name]);
  if (other) throw usageFailure(`found --${one} and --${other}, expected one of them`);
  const layout = options.boxes ? "box" : options.grid && "grid";
  const [first, second] = [options.one && "one", options.count && "count", layout].filter(Boolean);
  if (second) throw usageFailure(`found --${first} and --${second}, expected one of them`);
  if (options.crop !== undefined && !layout) {
    throw usageFailure("found --crop alone, expected --box or --grid too");
  }
  try {
    checkOptions(options);
  } catch (error) {
    throw usageFailure(messageOf(error));
  }
  return options;
}

function readCount(args: Arguments): TraceOptions["count"] {
  const text = args.text("count");
  if (text === undefined || text === "auto") return text;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_COUNT) return Number(text);
  throw usageFailure(
    `--count is "${text}", expected auto or a whole number from 1 to ${MAX_COUNT}`,
  );
}

function parseBox(text: string): Box {
  const numbers = text.split(",").map((word) => /^\s*\d+(\.\d+)?\s*$/.test(word) ? +word : NaN);
  if (numbers.length !== 4 || numbers.includes(NaN)) {
    throw usageFailure(
      `--box is ${quote(text)}, expected X,Y,WIDTH,HEIGHT in pixels, such as 0,40,300,260`,
    );
  }
  const [x, y, width, height] = numbers;
  return { x, y, width, height };
}

function readGrid(args: Arguments): TraceOptions["grid"] {
  const text = args.text("grid");
  if (text === undefined) return undefined;
  const match = /^([1-9]\d*)[x×]([1-9]\d*)$/i.exec(text);
  if (!match) throw usageFailure(`--grid is ${quote(text)}, expected COLSxROWS, such as 4x3`);
  return { cols: Number(match[1]), rows: Number(match[2]) };
}

/** Colours add up. A word such as `paper` cannot, so it must be the only value. */
function readBackground(args: Arguments): TraceOptions["background"] {
  const texts = args.texts("background");
  const hasWord = texts.some((text) => /^(transparent|paper|none)$/i.test(text));
  return texts.length > 1 && !hasWord ? texts.join() : args.text("background");
}
