/** The page that a tracing is printed on. */
import { quote } from "../common/wording.ts";
import { type Box, grown, roundedBox, unionOf } from "./boxes.ts";

type Size = readonly [width: number, height: number];

const PAPERS = new Map<string, Size>([["a4", [210, 297]], ["letter", [215.9, 279.4]]]);
const UNITS: Record<string, number> = { mm: 1, cm: 10, in: 25.4 };
/** PDF readers take 200 inches. */
const SIDES = [1, 5080];
/** A cut is a little outside its margin, and a size is met only so nearly. In millimetres. */
const SLACK = 0.6;

/** Reads the option `page`. Throws for text that is no page. */
export function parsePage(text: string): Size | "fit" {
  const name = String(text).toLowerCase();
  const [, width, firstUnit, height, unit = firstUnit ?? "mm"] =
    /^(\d*\.?\d+) ?(mm|cm|in)? ?[x×] ?(\d*\.?\d+) ?(mm|cm|in)?$/.exec(name) ?? [];
  const size = PAPERS.get(name) ?? [+width * UNITS[firstUnit ?? unit], +height * UNITS[unit]];
  if (name === "fit") return name;
  if (size.every((side) => side >= SIDES[0] && side <= SIDES[1])) return size;
  throw new RangeError(
    `the page is ${
      quote(String(text))
    }, expected fit, a4, letter, or a size such as 100x150 or 4x6in, with sides from ${
      SIDES.join(" to ")
    } mm`,
  );
}

/** The page for cuts that need some padding around them. Throws if they do not fit on its paper. */
export function pageFor(
  cuts: readonly Box[],
  { page, picture, padding, margin }: {
    page?: string;
    picture: Box;
    padding: number;
    margin: number;
  },
): Box {
  const needed = grown(unionOf(cuts), padding);
  if (page === undefined) return roundedBox(unionOf([picture, needed]));
  const paper = parsePage(page);
  if (paper === "fit") return roundedBox(needed);
  const [width, height] = paper;
  if (needed.width <= width && needed.height <= height) {
    const { x, y } = roundedBox({
      ...needed,
      x: needed.x - (width - needed.width) / 2,
      y: needed.y - (height - needed.height) / 2,
    });
    return roundedBox({ x, y, width, height });
  }
  // The art scales, but the margins and the padding do not.
  const fixed = 2 * (margin + padding);
  const scale = Math.min(
    (width - fixed - SLACK) / (needed.width - fixed),
    (height - fixed - SLACK) / (needed.height - fixed),
  );
  const fitting = Math.floor(scale * picture.width);
  const advice = fitting >= 1 ? `--width ${fitting} would fit` : "choose a larger page";
  throw new RangeError(
    `the stickers need ${needed.width.toFixed(1)} x ${
      needed.height.toFixed(1)
    } mm, expected at most the page's ${+width.toFixed(1)} x ${+height.toFixed(1)}: ${advice}`,
  );
}
