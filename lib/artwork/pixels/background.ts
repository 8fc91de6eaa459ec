/** The one decision on what in a picture is not art. */
import { type Binary, isEmpty } from "../raster/grid.ts";
import type { Image } from "../image.ts";
import { type Colour, nameOf, parseColour } from "./colour.ts";
import { markFaintEdges } from "./faint_edges.ts";
import { markArt } from "./mark_art.ts";
import { findCheckerboard, markOverCheckerboard } from "./paper/checkerboard.ts";
import { type Verdict, weighPaper } from "./paper/evidence.ts";
import { litPaper } from "./paper/lit_paper.ts";
import { oneColour } from "./paper/one_colour.ts";
import { evenPaper, type Paper } from "./paper/paper.ts";
import { thumbnailOf } from "./thumbnail.ts";
import { measureAlpha } from "./transparency.ts";

export interface Background {
  readonly kind: Paper["kind"] | "transparent" | "none";
  /** Its usual colour, or else its kind. */
  readonly name: string;
  readonly paper?: Paper;
  /** What was a close call, with the flag that decides it. */
  readonly warning?: string;
}

export interface Art {
  readonly background: Background;
  readonly marks: Binary;
}

const WORDS = ["transparent", "paper", "none"] as const;

/**
 * Reads the option `background`. Throws for any text that is neither a colour nor one of its words.
 */
export function parseBackground(
  option: string,
): Colour[] | typeof WORDS[number] {
  const texts = String(option).split(",").map((text) => text.trim());
  const parsed = texts.map((text) => parseColour(text, { option: "background", words: WORDS }));
  const word = parsed.find((item) => typeof item === "string");
  if (word === undefined) return parsed as Colour[];
  if (parsed.length === 1) return word;
  throw new RangeError(`found ${word} among several backgrounds, expected only colours`);
}

/**
 * Takes the first of these that holds. A cut through art ruins a sticker, and paper that is left on
 * costs little, so an opaque background needs good evidence.
 */
export function findArt(image: Image, option: string | undefined): Art {
  const given = option === undefined ? undefined : parseBackground(option);
  const { minAlpha, isClear, isOpaque } = measureAlpha(image);
  const on = (paper: Paper, warning?: string): Art => ({
    background: {
      kind: paper.kind,
      name: [paper, ...paper.others ?? []].map(({ colour }) => nameOf(colour)).join(" and "),
      paper,
      warning,
    },
    marks: markArt(image, { minAlpha, paper }),
  });
  const whole = (kind: "transparent" | "none", warning?: string): Art => ({
    background: { kind, name: kind, warning },
    marks: markArt(image, { minAlpha }),
  });

  // 1. What the caller says.
  if (given === "transparent" || given === "none") return whole(given);
  if (typeof given === "object") {
    const [first, ...others] = given.map((colour) => oneColour(image, colour)!);
    return on(others.length > 0 ? { ...first, others } : first);
  }

  // 2. Transparency.
  if (isClear && !given) return whole("transparent");

  // 3. A painted checkerboard, which only stands for transparency.
  const checkerboard = findCheckerboard(image);
  if (checkerboard) {
    const art = on(checkerboard);
    markOverCheckerboard(art.marks, { image, checkerboard });
    return art;
  }

  // 4. One colour as if drawn, or else paper under uneven light, or else one colour with noise.
  const thumbnail = thumbnailOf(image);
  const plain = oneColour(image);
  const lit = plain?.isFlat ? undefined : litPaper(image, { thumbnail, isSure: given === "paper" });
  const candidates = [lit, plain]
    .filter((paper) => paper !== undefined);
  const verdicts = candidates.map((paper) => weighPaper(paper, thumbnail));
  const accepted = verdicts.findIndex((verdict) => verdict === "paper" || verdict === "likely");
  const paper = candidates[given ? Math.max(accepted, 0) : accepted];
  if (paper) {
    const art = on(paper, given ? undefined : warningFor(verdicts[accepted], paper));
    markFaintEdges(art.marks, thumbnail);
    // A plain shape that fills its picture has no more to show for itself than a soft edge.
    return isOpaque || !isEmpty(art.marks) ? art : whole("transparent");
  }

  // 5. None: a scene, all of which is art.
  if (given) {
    throw new RangeError("found no paper along the border, expected some: name its colour");
  }
  return whole(
    "none",
    warningFor(verdicts.find((verdict) => verdict === "unlikely"), candidates[0]),
  );
}

/** What differs from some colours. Unlike {@link findArt}, it takes no noise from the border. */
export function markOnColours(image: Image, colours: readonly Colour[]): Binary {
  const [first, ...others] = colours.map((colour) => evenPaper(image, { colour, noise: 0 }));
  const paper = others.length > 0 ? { ...first, others } : first;
  return markArt(image, { minAlpha: measureAlpha(image).minAlpha, paper });
}

function warningFor(verdict: Verdict | undefined, paper: Paper): string | undefined {
  if (verdict === "likely") {
    return `${
      nameOf(paper.colour)
    } is taken for the background, but it was a close call: --background none keeps the whole picture`;
  }
  if (verdict !== "unlikely") return undefined;
  return "the whole picture is taken for art, but it was a close call: --background paper cuts around what lies on its plain part";
}
