/** A small, blurred copy of a picture, in which noise is gone and the light remains. */
import { boxBlur } from "../raster/blur.ts";
import { type Field, gridOf, type Size } from "../raster/grid.ts";
import { reduceToMeanColour } from "../raster/reduce.ts";
import type { Image } from "../image.ts";

/** Its size is in blocks of pixels. */
export interface Thumbnail extends Size {
  readonly blockSize: number;
  /** Three channels a block; and the same, blurred over radii of one block and of three. */
  readonly colours: Field;
  readonly fine: Field;
  readonly coarse: Field;
  /** A difference of those blurs, which is high along any edge and 0 on an even slope. */
  readonly sharpness: Field;
}

const MAX_BLOCKS = 250_000;
const MAX_WIDTH = 1000;

export function thumbnailOf(image: Image): Thumbnail {
  const { width, height, data } = image;
  const blockSize = Math.ceil(
    Math.max(Math.sqrt(width * height / MAX_BLOCKS), width / MAX_WIDTH, height / MAX_WIDTH),
  );
  const colours = reduceToMeanColour(gridOf(image, data), blockSize);
  const fine = boxBlur(colours, { radius: 1 });
  const coarse = boxBlur(colours, { radius: 3 });
  // The two blurs agree in the very middle of an edge, so their difference is blurred too.
  const sharpness = boxBlur(differenceOf(fine, coarse), { radius: 1 });
  return {
    width: colours.width,
    height: colours.height,
    blockSize,
    colours,
    fine,
    coarse,
    sharpness,
  };
}

/** As sharpness, but an octave lower. It is high along the rim of a shadow too. */
export function softnessOf({ colours, coarse }: Thumbnail): Field {
  return boxBlur(differenceOf(coarse, boxBlur(colours, { radius: 7 })), { radius: 3 });
}

/** For each block, the greatest difference in any channel. */
function differenceOf(field: Field, { values: other }: Field): Field {
  const one = field.values;
  const greatest = new Float32Array(one.length / 3);
  for (let block = 0, at = 0; block < greatest.length; block++, at += 3) {
    greatest[block] = Math.max(
      Math.abs(one[at] - other[at]),
      Math.abs(one[at + 1] - other[at + 1]),
      Math.abs(one[at + 2] - other[at + 2]),
    );
  }
  return gridOf(field, greatest);
}

/** The blocks on a line from the border inwards. */
export type Probe = number[];

/**
 * For the top, bottom, left and right: probes at every `step` blocks, a fraction of the picture
 * deep.
 */
export function borderProbes(
  { width, height }: Size,
  { depth, step = 1 }: { depth: number; step?: number },
): Probe[][] {
  const horizontal = { along: 1, length: width, extent: height };
  const vertical = { along: width, length: height, extent: width };
  const borders = [
    { ...horizontal, first: 0, inwards: width },
    { ...horizontal, first: (height - 1) * width, inwards: -width },
    { ...vertical, first: 0, inwards: 1 },
    { ...vertical, first: width - 1, inwards: -1 },
  ];
  return borders.map(({ first, along, inwards, length, extent }) => {
    const probes: Probe[] = [];
    for (let place = 0; place < length; place += step) {
      const probe: Probe = [];
      for (let i = 0; i < depth * extent; i++) probe.push(first + place * along + i * inwards);
      probes.push(probe);
    }
    return probes;
  });
}
