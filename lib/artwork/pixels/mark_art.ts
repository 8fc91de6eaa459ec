/**
 * Marks the pixels that are art. JPEG leaves ripples around edges, in proportion to their contrast.
 * So in a picture that has ripples, art must stand out more where something strong is near.
 */
import type { Image } from "../image.ts";
import { contrastsOf, greater, type Paper } from "./paper/paper.ts";

/** Ripples stay within a JPEG's blocks, of this many pixels each way. */
const BLOCK = 8;
/** They reach this share of the greatest contrast near, and fill patches up to the second share. */
const RIPPLE_SHARE = 0.3;
const PATCH_SHARE = 0.13;
/** A picture has ripples if this share of the paper beside strong art is a little off. */
const RIPPLED_SHARE = 0.15;
const STRONG_CONTRAST = 64;
const LEAST_RIPPLE = 3;
/** Marks that are yet to be settled. */
const [PALE, PALER] = [2, 3];
/**
 * A sticker's white rim on cream paper is paler than a ripple can be, but twice this many pixels
 * wide.
 */
const RIM_REACH = 3;

/** A value for each pixel or block, row by row. */
interface Levels {
  readonly width: number;
  readonly height: number;
  readonly values: Uint8Array;
}

/** Returns 1 for each pixel that is opaque enough, and differs enough from any paper. */
export function markArt(
  image: Image,
  { minAlpha, paper }: { minAlpha: number; paper?: Paper },
): Uint8Array {
  const { width, height, data } = image;
  if (!paper) {
    const marks = new Uint8Array(width * height);
    for (let pixel = 0; pixel < marks.length; pixel++) {
      if (data[4 * pixel + 3] >= minAlpha) marks[pixel] = 1;
    }
    return marks;
  }
  const { tolerance } = paper;
  const contrasts = { width, height, values: contrastsOf(image, { paper, minAlpha }) };
  const peaks = peaksOf(contrasts);
  const isRippled = hasRipples(contrasts, { peaks, tolerance });
  const { values } = contrasts;
  for (let block = 0; block < peaks.values.length; block++) {
    const isBlank = peaks.values[block] <= tolerance;
    const peak = isRippled && !isBlank ? peakAround(peaks, block) : 0;
    const strong = Math.max(tolerance, RIPPLE_SHARE * peak);
    const pale = Math.max(tolerance, PATCH_SHARE * peak);
    forRowsOf(contrasts, block, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) {
        values[pixel] = values[pixel] > strong
          ? 1
          : values[pixel] > pale
          ? PALE
          : values[pixel] > tolerance
          ? PALER
          : 0;
      }
    });
  }
  settlePalerMarks(contrasts);
  settlePaleMarks(contrasts);
  return values;
}

function forRowsOf(
  { width, height }: Levels,
  block: number,
  visit: (start: number, end: number) => void,
): void {
  const across = Math.ceil(width / BLOCK);
  const left = block % across * BLOCK, top = Math.floor(block / across) * BLOCK;
  const right = Math.min(left + BLOCK, width), bottom = Math.min(top + BLOCK, height);
  for (let y = top; y < bottom; y++) visit(y * width + left, y * width + right);
}

/** The greatest contrast in each block. */
function peaksOf({ width, height, values }: Levels): Levels {
  const [across, down] = [width, height].map((pixels) => Math.ceil(pixels / BLOCK));
  const peaks = new Uint8Array(across * down);
  for (let y = 0; y < height; y++) {
    for (let x = 0, block = Math.floor(y / BLOCK) * across; x < width; block++) {
      let peak = peaks[block];
      for (const end = Math.min(x + BLOCK, width); x < end; x++) {
        peak = greater(peak, values[y * width + x]);
      }
      peaks[block] = peak;
    }
  }
  return { width: across, height: down, values: peaks };
}

/** The greatest contrast in a block and its neighbours, since colour is kept in larger blocks. */
function peakAround({ width, height, values }: Levels, block: number): number {
  const col = block % width, row = Math.floor(block / width);
  let peak = 0;
  for (let y = Math.max(row - 1, 0); y <= Math.min(row + 1, height - 1); y++) {
    for (let x = Math.max(col - 1, 0); x <= Math.min(col + 1, width - 1); x++) {
      peak = Math.max(peak, values[y * width + x]);
    }
  }
  return peak;
}

function hasRipples(
  contrasts: Levels,
  { peaks, tolerance }: { peaks: Levels; tolerance: number },
): boolean {
  let bare = 0, rippled = 0;
  function count(start: number, end: number): void {
    for (let pixel = start; pixel < end; pixel++) {
      if (contrasts.values[pixel] > tolerance) continue;
      bare++;
      if (contrasts.values[pixel] >= LEAST_RIPPLE) rippled++;
    }
  }
  for (let block = 0; block < peaks.values.length; block++) {
    if (peaks.values[block] >= STRONG_CONTRAST) forRowsOf(contrasts, block, count);
  }
  return rippled > RIPPLED_SHARE * bare;
}

/** A paler pixel counts only within a broad patch of pale ones. */
function settlePalerMarks({ width, height, values: marks }: Levels): void {
  const reach = 2 * RIM_REACH;
  const steps = [0, -1, 1].flatMap((down) =>
    [0, -1, 1].map((right) => RIM_REACH * (down * width + right))
  );
  const isPatchAt = (pixel: number): boolean => steps.every((step) => marks[pixel + step] >= PALE);
  const dropped: number[] = [];
  for (let pixel = marks.indexOf(PALER); pixel >= 0; pixel = marks.indexOf(PALER, pixel + 1)) {
    const x = pixel % width, y = Math.floor(pixel / width);
    const isInner = Math.min(x, y, width - 1 - x, height - 1 - y) >= reach;
    if (!isInner || !steps.some((step) => isPatchAt(pixel + step))) dropped.push(pixel);
  }
  for (const pixel of dropped) marks[pixel] = 0;
  for (let pixel = marks.indexOf(PALER); pixel >= 0; pixel = marks.indexOf(PALER, pixel)) {
    marks[pixel] = PALE;
  }
}

/**
 * A pale pixel is art only within a patch of three by three, which ripples are too fine to fill.
 */
function settlePaleMarks({ width, height, values: marks }: Levels): void {
  const steps = [0, -1, 1];
  const isPatchAt = (x: number, y: number): boolean =>
    x > 0 && y > 0 && x < width - 1 && y < height - 1 &&
    steps.every((down) => steps.every((right) => marks[(y + down) * width + x + right] > 0));
  for (let pixel = marks.indexOf(PALE); pixel >= 0; pixel = marks.indexOf(PALE, pixel)) {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    marks[pixel] = Number(
      steps.some((down) => steps.some((right) => isPatchAt(x + right, y + down))),
    );
  }
}
