// @ts-nocheck: tests have no annotations.
import { disc, stroke, without } from "../../scripts/painting/painting.ts";

/** A picture `size` mm across, in which `colourAt` gives each pixel's RGBA from its centre. */
export function pictureOf({ size, pixels, aspect = 1 }, colourAt) {
  const height = Math.round(pixels * aspect);
  const data = new Uint8Array(4 * pixels * height);
  for (let i = 0; i < pixels * height; i++) {
    data.set(
      colourAt((i % pixels + 0.5) * size / pixels, (Math.floor(i / pixels) + 0.5) * size / pixels),
      4 * i,
    );
  }
  return { width: pixels, height, data };
}

export const INK = [200, 40, 90, 255];
export const CLEAR = [0, 0, 0, 0];

/** Shapes in ink on a clear ground. */
export function inked(shapes, frame) {
  return pictureOf(frame, (x, y) => shapes.some((shape) => shape(x, y) <= 0) ? INK : CLEAR);
}

/** Discs, lines, rings, open rings and boxes, near each other and over the edges, with options. */
export function randomScene(random) {
  const pick = (choices) => choices[random(choices.length)];
  const size = pick([30, 45, 60]);
  const place = () => [random(100 * size) / 100, random(100 * size) / 100];
  const shapes = Array.from({ length: 2 + random(14) }, () => {
    const [x, y] = place();
    const radius = 1 + random(size * 25) / 100;
    const ring = without(disc(x, y, radius + 0.3 + random(3)), disc(x, y, radius));
    return pick([
      disc(x, y, radius / 3),
      disc(x, y, 0.1 + random(6) / 10),
      stroke([x, y], [x + random(21) - 10.5, y + random(21) - 10], 0.1 + random(15) / 10),
      ring,
      without(ring, disc(x + radius, y, 0.5 + random(50) / 10)),
      (px, py) => Math.max(Math.abs(px - x) - radius / 2, Math.abs(py - y) - radius / 4),
    ]);
  });
  const image = inked([disc(...place(), 1.5), ...shapes], { size, pixels: pick([60, 150, 300]) });
  const options = {
    width: size,
    margin: pick([0, 0.5, 1, 1, 2, 2, 3.5]),
    round: pick([0, 1, 3, 3, 8]),
    gap: pick([0, 0.5, 2, 2, 4]),
    holes: random(2) === 1,
  };
  return { image, options };
}
