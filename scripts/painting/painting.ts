/** Artwork of our own for the docs, the tests and the benchmark. Lengths are in mm. */
import type { Image } from "../../mod.ts";

/** A shape, as the distance from its edge: negative inside. */
export type Shape = (x: number, y: number) => number;
/** Shapes with their colours, painted in order. They lie within 20 mm of the origin. */
export type Motif = [Shape, colour: number][];

const REACH = 20;

export function disc(centreX: number, centreY: number, radius: number): Shape {
  return (x, y) => Math.sqrt((x - centreX) ** 2 + (y - centreY) ** 2) - radius;
}

/** A line with round ends. */
export function stroke([fromX, fromY]: number[], [toX, toY]: number[], radius: number): Shape {
  const [stepX, stepY] = [toX - fromX, toY - fromY];
  return (x, y) => {
    const along = ((x - fromX) * stepX + (y - fromY) * stepY) / (stepX * stepX + stepY * stepY);
    const fraction = Math.min(Math.max(along, 0), 1);
    return disc(fromX + fraction * stepX, fromY + fraction * stepY, radius)(x, y);
  };
}

export function without(shape: Shape, bite: Shape): Shape {
  return (x, y) => Math.max(shape(x, y), -bite(x, y));
}

/** Copies of a shape that points right, all round the origin. */
function rosette(count: number, shape: Shape): Shape {
  return (x, y) => {
    const sector = 2 * Math.PI / count;
    const angle = Math.atan2(x, -y);
    const turn = angle - sector * Math.round(angle / sector);
    const radius = Math.sqrt(x * x + y * y);
    return shape(radius * Math.cos(turn), radius * Math.abs(Math.sin(turn)));
  };
}

const [YELLOW, ORANGE, PINK, BLUE, GREEN, DARK, WHITE] = [
  0xffc933,
  0xf2801e,
  0xe8548b,
  0x3d8fe0,
  0x2e9e5b,
  0x33303b,
  0xffffff,
];

const FACE: Motif = [
  [disc(-2.6, -1.2, 1), DARK],
  [disc(2.6, -1.2, 1), DARK],
  [without(disc(0, 1, 2.8), disc(0, -1.2, 3.8)), DARK],
];

export const MOTIFS: Record<string, Motif> = {
  sun: [[rosette(10, stroke([11.5, 0], [15, 0], 1.1)), ORANGE], [disc(0, 0, 9), YELLOW], ...FACE],
  star: [[rosette(5, (x, y) => 0.42 * (x - 17) + 0.91 * y), YELLOW], ...FACE],
  cherries: [
    [stroke([-8, 5], [2, -13], 0.6), GREEN],
    [stroke([9, 6], [2, -13], 0.6), GREEN],
    [stroke([4.5, -13], [10, -11], 2.4), GREEN],
    [disc(-9, 9, 6), PINK],
    [disc(10, 10, 6), PINK],
    [disc(-11, 7, 1.3), WHITE],
    [disc(8, 8, 1.3), WHITE],
  ],
  ring: [[without(disc(0, 0, 15), disc(0, 0, 7)), PINK], [
    rosette(9, stroke([10, 0], [12, 0], 0.5)),
    WHITE,
  ]],
  cloud: [
    [stroke([-10, -1], [10, -1], 5), BLUE],
    [disc(-3, -7, 7), BLUE],
    [disc(6, -5, 5.5), BLUE],
    ...[-7, 0, 7].map((x): Motif[0] => [stroke([x, 8], [x - 2, 13], 1), BLUE]),
  ],
  moon: [[without(disc(0, 0, 15), disc(7, -5, 13)), ORANGE], [disc(9, -7, 2), YELLOW]],
};

/** A motif, and where its origin goes. */
export interface Placing {
  motif: Motif;
  x: number;
  y: number;
  scale?: number;
}

/** Paints on a transparent page, with smooth edges. */
export function paint(
  placings: Placing[],
  page: { width: number; height: number; dpi: number },
): Image {
  const perMm = page.dpi / 25.4;
  const [width, height] = [page.width, page.height].map((side) => Math.round(side * perMm));
  const data = new Uint8ClampedArray(4 * width * height);
  for (const { motif, x, y, scale = 1 } of placings) {
    const pixelsAround = (centre: number, count: number): number[] => [
      Math.max(0, Math.floor((centre - REACH * scale) * perMm)),
      Math.min(count, (centre + REACH * scale) * perMm),
    ];
    const [left, right] = pixelsAround(x, width);
    const [top, bottom] = pixelsAround(y, height);
    for (const [shape, colour] of motif) {
      for (let row = top; row < bottom; row++) {
        for (let col = left; col < right; col++) {
          const distance = shape(
            ((col + 0.5) / perMm - x) / scale,
            ((row + 0.5) / perMm - y) / scale,
          );
          const cover = Math.min(0.5 - distance * scale * perMm, 1);
          if (cover > 0) blend(data.subarray(4 * (row * width + col)), { colour, cover });
        }
      }
    }
  }
  return { width, height, data };
}

function blend(
  pixel: Uint8ClampedArray,
  { colour, cover }: { colour: number; cover: number },
): void {
  const below = pixel[3] / 255 * (1 - cover);
  for (let channel = 0; channel < 3; channel++) {
    const value = (colour >> (16 - 8 * channel)) & 255;
    pixel[channel] = (value * cover + pixel[channel] * below) / (cover + below);
  }
  pixel[3] = 255 * (cover + below);
}

/** The motifs in turn, in rows of `across`, each in a square of `pitch` millimetres. */
export function paintSheet({ across = 3, count = 6, pitch = 44, dpi = 150 } = {}): Image {
  const motifs = Object.values(MOTIFS);
  const placings = Array.from({ length: count }, (_, i) => ({
    motif: motifs[i % motifs.length],
    x: pitch * (i % across + 0.5),
    y: pitch * (Math.floor(i / across) + 0.5),
    scale: pitch / 44,
  }));
  return paint(placings, { width: across * pitch, height: Math.ceil(count / across) * pitch, dpi });
}

/** A sticker pack: motifs on round badges whose white rims touch, with a sparkle here and there. */
export function paintPack({ across = 4, down = 3, width = 150, dpi = 160 } = {}): Image {
  const motifs = Object.values(MOTIFS);
  const tints = [0xd8ecff, 0x3b3f72, 0xfff1c4, 0xd9f5df, 0xffe0ea];
  const pitch = width / (across + 0.1);
  const sparkle: Motif = [[rosette(4, (x, y) => 0.3 * (x - 18) + 0.95 * y), YELLOW]];
  const placings = Array.from({ length: across * down }, (_, i): Placing[] => {
    const [x, y] = [i % across + 0.55, Math.floor(i / across) + 0.55].map((place) => place * pitch);
    const scale = pitch / 39.4 * [1, 1, 0.86, 1, 0.93][i % 5];
    return [
      {
        motif: [[disc(0, 0, 19.8), WHITE], [disc(0, 0, 18.2), tints[i % tints.length]]],
        x,
        y,
        scale,
      },
      { motif: motifs[i % motifs.length], x, y, scale: 0.88 * scale },
      ...i % 5 === 2
        ? [{ motif: sparkle, x: x + 0.39 * pitch, y: y - 0.39 * pitch, scale: pitch / 240 }]
        : [],
    ];
  });
  return paint(placings.flat(), { width, height: (down + 0.1) * pitch, dpi });
}
