/** Takes art off its paper, so that a border can be printed in the paper's place. */
import { forEachNeighbour } from "../raster/grid.ts";
import { type Image, pixelWords } from "../image.ts";
import { coloursUnder, contrastsOf, type Paper } from "../pixels/paper/paper.ts";
import type { Job } from "./job.ts";
import { ART, findOutside, OUTSIDE } from "./outside.ts";
import { purestNear, SOFT_EDGE } from "./purest.ts";

const ON_EDGE = 4;
/** JPEG keeps a blend of art and paper only to within this many levels. */
const MIXING_ERROR = 48;

/** Makes the paper clear, but not what the art encloses, such as the white of an eye. */
export function cutOut(
  job: Job,
  { image, paper, marks }: { image: Image; paper: Paper; marks: Uint8Array },
): Image {
  const { width, height, profile } = image;
  const states = findOutside(job, { width, height, values: marks, box: job.picture }).values;
  const data = new Uint8Array(image.data);
  let edge: number[] = [];
  function addToEdge(pixel: number): void {
    if (states[pixel] !== ART) return;
    states[pixel] = ON_EDGE;
    edge.push(pixel);
  }
  const words = pixelWords({ data });
  for (let pixel = 0; pixel < states.length; pixel++) {
    if (states[pixel] !== OUTSIDE) continue;
    words[pixel] = 0;
    const isByArt = states[pixel - 1] === ART || states[pixel + 1] === ART ||
      states[pixel - width] === ART || states[pixel + width] === ART;
    if (isByArt) forEachNeighbour(image, pixel, addToEdge);
  }

  // Matting: a soft edge holds some paper, which would show as a halo on another colour.
  const contrasts = contrastsOf(image, { paper, minAlpha: 1 }).values;
  const strengthOf = (pixel: number): number => contrasts[pixel];
  /** An outline is no soft edge of the fill within it, though the fill may stand out more. */
  function fadesFrom(pixel: number, stronger: number): boolean {
    const share = contrasts[pixel] / contrasts[stronger];
    return coloursUnder(paper, pixel % width, Math.floor(pixel / width)).some((under) =>
      under.every((value, channel) => {
        const mixed = value + share * (image.data[4 * stronger + channel] - value);
        return Math.abs(image.data[4 * pixel + channel] - mixed) <= MIXING_ERROR;
      })
    );
  }
  for (let depth = 0; depth < SOFT_EDGE; depth++) {
    const layer = edge;
    edge = [];
    for (const pixel of layer) {
      const purest = purestNear(image, pixel, { strengthOf, fadesFrom });
      if (purest === pixel) continue;
      data.set(image.data.subarray(4 * purest, 4 * purest + 3), 4 * pixel);
      data[4 * pixel + 3] = 255 * contrasts[pixel] / contrasts[purest];
      forEachNeighbour(image, pixel, (other) => {
        if (contrasts[other] > contrasts[pixel]) addToEdge(other);
      });
    }
  }
  return { width, height, data, profile };
}
