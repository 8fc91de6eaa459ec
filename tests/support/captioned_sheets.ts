// @ts-nocheck: tests have no annotations.
/** Seeded grids of figures as people make them: with captions, dividers and necks. */
import { disc, stroke } from "../../scripts/painting/painting.ts";

const PIXELS_PER_MM = 4;
const CELL = 40;
const WHITE = [255, 255, 255, 255];
const GREY = [150, 150, 150, 255];
const DARK = [40, 40, 40, 255];

const box = (x, y, halfWidth, halfHeight) => (px, py) =>
  Math.max(Math.abs(px - x) - halfWidth, Math.abs(py - y) - halfHeight);

/** Each is a list of shapes within 11 mm of a centre. */
const FIGURES = {
  face: (x, y, scale) => [disc(x, y, 10.5 * scale)],
  bust: (x, y, scale) => [
    disc(x, y - 5.5 * scale, 5.5 * scale),
    box(x, y + scale, 1.8 * scale, 2 * scale),
    (px, py) => Math.max(disc(x, y + 13 * scale, 11 * scale)(px, py), py - y - 10.5 * scale),
  ],
};

/** Two words of letters that look like "n", each letter apart. */
function captionAt(x, y, random) {
  const letterCount = 5 + random(4);
  const space = 2 + random(letterCount - 3);
  return Array.from(
    { length: letterCount },
    (_, i) => x + 2.6 * (i - letterCount / 2) + (i >= space ? 1.2 : 0),
  )
    .flatMap((left) => [
      stroke([left, y - 1.2], [left, y + 1.2], 0.3),
      stroke([left, y - 1.2], [left + 1.3, y - 1.2], 0.3),
      stroke([left + 1.3, y - 1.2], [left + 1.3, y + 1.2], 0.3),
    ]);
}

/** `owners` has the figure that each pixel belongs to, or -1. */
export function randomCaptionedSheet(random, kind) {
  const { figure, caption, divider } = kind;
  const cols = 2 + random(2);
  const rows = 2 + random(2);
  const towardsCaption = caption === "above" ? -1 : 1;
  const cells = Array.from({ length: cols * rows }, (_, i) => {
    const x = CELL * (i % cols + 0.5);
    const y = CELL * (Math.floor(i / cols) + 0.5) - 2.5 * towardsCaption;
    const shapes = FIGURES[figure](x + random(9) - 4, y, 0.9 + random(11) / 100);
    return { shapes, letters: caption ? captionAt(x, y + 15 * towardsCaption, random) : [] };
  });

  const width = cols * CELL * PIXELS_PER_MM;
  const height = rows * CELL * PIXELS_PER_MM;
  const isLine = (across, along) =>
    divider && across > 1 && across % CELL < 0.5 && (divider === "solid" || along % 3 < 1.8);
  const data = new Uint8Array(4 * width * height);
  const owners = new Int8Array(width * height).fill(-1);
  for (let pixel = 0; pixel < owners.length; pixel++) {
    const x = (pixel % width + 0.5) / PIXELS_PER_MM;
    const y = (Math.floor(pixel / width) + 0.5) / PIXELS_PER_MM;
    const owner = Math.floor(y / CELL) * cols + Math.floor(x / CELL);
    const covers = (shape) => shape(x, y) < 0;
    let colour = isLine(x, y) || isLine(y, x) ? GREY : WHITE;
    if (cells[owner].shapes.some(covers)) colour = [25 * owner, 90, 200, 255];
    else if (cells[owner].letters.some(covers)) colour = DARK;
    if (colour !== WHITE && colour !== GREY) owners[pixel] = owner;
    data.set(colour, 4 * pixel);
  }
  return {
    image: { width, height, data },
    width: cols * CELL,
    owners,
    count: cells.length,
    dividerCount: divider ? cols + rows - 2 : 0,
    name: JSON.stringify({ ...kind, cols, rows }),
  };
}
