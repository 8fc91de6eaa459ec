/** A sticker sheet as people make them: a grid of drawings, with captions and dividers. */
import type { Image } from "../../mod.ts";
import { type Motif, MOTIFS, paint, type Placing, type Shape, stroke } from "./painting.ts";

const ACROSS = 3;
const DOWN = 2;
/** In millimetres, as all lengths are. */
const CELL = 50;
const INK = 0x33303b;
const GREY = 0xa0a0a0;
const DASH_PITCH = 2.5;
const FRAME_INSET = 10;
const TITLE_HEIGHT = 20;

const CAPTIONS: Record<string, string> = {
  sun: "HELLO",
  star: "WOW",
  cherries: "YUM",
  ring: "TREAT",
  cloud: "OH NO",
  moon: "NIGHT",
};

/** Each letter is some polylines, whose points are two digits: across to 4, and down to 6. */
const LETTERS: Record<string, string[]> = {
  " ": [],
  A: ["06 20 46", "14 34"],
  E: ["40 00 06 46", "03 33"],
  G: ["41 30 10 01 05 16 36 45 43 23"],
  H: ["00 06", "40 46", "03 43"],
  I: ["10 30", "20 26", "16 36"],
  L: ["00 06 46"],
  M: ["06 00 24 40 46"],
  N: ["06 00 46 40"],
  O: ["10 30 41 45 36 16 05 01 10"],
  R: ["06 00 30 41 42 33 03", "23 46"],
  T: ["00 40", "20 26"],
  U: ["00 05 16 36 45 40"],
  W: ["00 16 22 36 40"],
  Y: ["00 23 40", "23 26"],
};
const LETTER_PITCH = 6.5;

function strokesOf(letter: string, left: number): Shape[] {
  return LETTERS[letter].flatMap((polyline) => {
    const points = polyline.split(" ").map(([x, y]) => [left + Number(x), Number(y)]);
    return points.slice(1).map((point, i) => stroke(points[i], point, 0.6));
  });
}

function captionOf(text: string): Motif {
  const left = 1.25 - LETTER_PITCH * text.length / 2;
  const strokes = [...text].flatMap((letter, i) => strokesOf(letter, left + LETTER_PITCH * i));
  return strokes.map((shape) => [shape, INK]);
}

function dashedLine(length: number, place: (along: number) => Placing): Placing[] {
  return Array.from({ length: length / DASH_PITCH }, (_, i) => place(DASH_PITCH * (i + 0.5)));
}

function dividers(): Placing[] {
  const level: Motif = [[stroke([-6, 0], [6, 0], 2), GREY]];
  const upright: Motif = [[stroke([0, -6], [0, 6], 2), GREY]];
  const scale = 0.1;
  return [
    ...dashedLine(ACROSS * CELL, (x) => ({ motif: level, x, y: CELL, scale })),
    ...dashedLine(DOWN * CELL, (y) => ({ motif: upright, x: CELL, y, scale })),
    ...dashedLine(DOWN * CELL, (y) => ({ motif: upright, x: 2 * CELL, y, scale })),
  ];
}

function captionedDrawings(): Placing[] {
  return Object.entries(CAPTIONS).flatMap(([name, text], i): Placing[] => {
    const x = CELL * (i % ACROSS + 0.5);
    const top = CELL * Math.floor(i / ACROSS);
    return [
      { motif: MOTIFS[name], x, y: top + 21, scale: 0.9 },
      { motif: captionOf(text), x, y: top + 38.5, scale: 0.8 },
    ];
  });
}

export function paintCaptionedSheet({ dpi = 160 } = {}): Image {
  return paint([...captionedDrawings(), ...dividers()], {
    width: ACROSS * CELL,
    height: DOWN * CELL,
    dpi,
  });
}

/** The same drawings without dividers, under a title and within a frame. */
export function paintFramedSheet({ dpi = 127 } = {}): Image {
  const [width, height] = [
    ACROSS * CELL + 2 * FRAME_INSET,
    DOWN * CELL + TITLE_HEIGHT + FRAME_INSET,
  ];
  const level: Motif = [[stroke([-10, 0], [10, 0], 3), GREY]];
  const upright: Motif = [[stroke([0, -10], [0, 10], 3), GREY]];
  const side = (length: number, place: (along: number) => Omit<Placing, "scale">): Placing[] =>
    dashedLine(
      length - FRAME_INSET,
      (along) => ({ ...place(along + FRAME_INSET / 2), scale: 0.15 }),
    );
  const frame = [
    ...[5, height - 5].flatMap((y) => side(width, (x) => ({ motif: level, x, y }))),
    ...[5, width - 5].flatMap((x) => side(height, (y) => ({ motif: upright, x, y }))),
  ];
  const title = ["HELLO", "THERE"].map((word, i) => ({
    motif: captionOf(word),
    x: width / 2 + 46 * (i - 0.5),
    y: 13,
    scale: 1.2,
  }));
  const drawings = captionedDrawings().map((placing) => ({
    ...placing,
    x: placing.x + FRAME_INSET,
    y: placing.y + TITLE_HEIGHT,
  }));
  return paint([...frame, ...title, ...drawings], { width, height, dpi });
}
