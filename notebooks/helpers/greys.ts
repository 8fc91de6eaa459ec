/** A noisy picture to segment, as brightnesses from 0 to 1, and a way to draw it. */

export const width = 64;
const height = 48;
const PIXEL = 4;

function isFigure(x: number, y: number): boolean {
  const fromRingCentre = Math.hypot(x - 22, y - 24);
  const fromBarAxis = Math.hypot(x - 51, Math.max(11 - y, y - 36, 0));
  return fromRingCentre > 8 && fromRingCentre < 17 || fromBarAxis < 4.5;
}

/** A ring and a bar. */
export const truth: number[] = Array.from(
  { length: width * height },
  (_, pixel) => Number(isFigure(pixel % width, Math.floor(pixel / width))),
);

let state = 1;

/** Park and Miller's generator, so that every run has the same noise. */
function random(): number {
  state = state * 48271 % 2147483647;
  return state / 2147483647;
}

/** The same with less contrast, under heavy noise. */
export const noisy: number[] = truth.map((value) => {
  const noise = (random() + random() + random()) / 2 - 0.75;
  return 0.3 + 0.4 * value + noise;
});

/** Returns SVG text. The marked pixels are coloured. */
export function drawGreys(values: number[], marked: number[] = []): string {
  const placeOf = (pixel: number): string => `M${pixel % width} ${Math.floor(pixel / width) + 0.5}`;
  const shadeOf = (pixel: number): number =>
    Math.round(15 * Math.min(Math.max(values[pixel], 0), 1));
  const paths = [...Map.groupBy(values.keys(), shadeOf)].map(([shade, pixels]) => {
    const squares = pixels.map((pixel) => `${placeOf(pixel)}h1`).join("");
    return `<path d="${squares}" stroke="#${shade.toString(16).repeat(3)}"/>`;
  });
  const marks = `<path d="${
    marked.map((pixel) => `${placeOf(pixel)}h1`).join("")
  }" stroke="#d9480f"/>`;
  const size = `width="${PIXEL * width}" height="${
    PIXEL * height
  }" viewBox="0 0 ${width} ${height}"`;
  return `<svg ${size} shape-rendering="crispEdges">${paths.join("")}${marks}</svg>`;
}
