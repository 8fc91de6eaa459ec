/** Marks the pixels that are art: by their opacity, or by their contrast with the paper. */
import { type Binary, emptyBinary } from "../raster/grid.ts";
import { type Image, pixelWords } from "../image.ts";
import { contrastsOf, type Paper } from "./paper/paper.ts";
import { thresholdAboveRinging } from "./ringing.ts";

export function markArt(
  image: Image,
  { minAlpha, paper }: { minAlpha: number; paper?: Paper },
): Binary {
  if (paper) return thresholdAboveRinging(contrastsOf(image, { paper, minAlpha }), paper.tolerance);
  const pixels = pixelWords(image);
  const marks = emptyBinary(image);
  const { values } = marks;
  for (let pixel = 0; pixel < values.length; pixel++) {
    values[pixel] = pixels[pixel] >>> 24 >= minAlpha ? 1 : 0;
  }
  return marks;
}
