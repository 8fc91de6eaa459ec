/** Binary morphology, with a square as the structuring element. */
import { type Binary, complement, emptyBinary, gridOf } from "./grid.ts";
import { eraseComponent } from "./label.ts";

/** The pixels that have foreground within a radius, across and down. It takes O(1) time a pixel. */
export function dilate(image: Binary, radius: number): Binary {
  const { width, height, values } = image;
  const result = emptyBinary(image);
  /** Column → the last row with foreground, of those that the window has reached. */
  const lastRow = new Float64Array(width).fill(-Infinity);
  for (let y = -radius; y < height; y++) {
    const entering = y + radius;
    for (let x = 0; entering < height && x < width; x++) {
      if (values[entering * width + x]) lastRow[x] = entering;
    }
    if (y < 0) continue;
    let lastColumn = -Infinity;
    for (let x = -radius; x < width; x++) {
      if (x + radius < width && lastRow[x + radius] >= y - radius) lastColumn = x + radius;
      if (x >= 0 && lastColumn >= x - radius) result.values[y * width + x] = 1;
    }
  }
  return result;
}

/**
 * The pixels that have no background within a radius. What lies beyond the image is no background.
 */
export function erode(image: Binary, radius: number): Binary {
  return complement(dilate(complement(image), radius));
}

/**
 * Reconstruction by dilation (Vincent, 1993): the mask's 4-connected components that have a marker.
 */
export function reconstruct(marker: Binary, mask: Binary): Binary {
  const unvisited = gridOf(mask, mask.values.slice());
  const result = emptyBinary(mask);
  for (let seed = 0; seed < marker.values.length; seed++) {
    if (!marker.values[seed] || !unvisited.values[seed]) continue;
    eraseComponent(unvisited, { seed }, (start, end) => result.values.fill(1, start, end));
  }
  return result;
}
