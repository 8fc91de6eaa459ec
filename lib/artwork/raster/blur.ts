import { clamp } from "../../common/numbers.ts";
import { type Field, gridOf } from "./grid.ts";

export interface BlurOptions {
  readonly radius: number;
  /**
   * If it is given, the values go on beyond the edge, and fall by this much a pixel. Otherwise the
   * window shrinks there.
   */
  readonly falloff?: number;
}

/**
 * The mean over a square around each pixel, for each channel. Running sums make it O(1) a pixel.
 */
export function boxBlur(field: Field, { radius, falloff }: BlurOptions): Field {
  const { width, height, values } = field;
  const rowLength = values.length / height | 0;
  const channels = rowLength / width | 0;
  const isExtended = falloff !== undefined;
  const margin = isExtended ? radius : 0;
  const result = new Float32Array(values.length);
  /** Each column's sum over the rows in the window, and the sums of those from the left. */
  const columnSums = new Float64Array(rowLength);
  const prefixSums = new Float64Array((width + 2 * margin + 1) * channels);

  function addRow(y: number, sign: number): void {
    const nearest = clamp(y, 0, height - 1);
    if (y !== nearest && !isExtended) return;
    const drop = (falloff ?? 0) * Math.abs(y - nearest);
    const start = nearest * rowLength;
    for (let i = 0; i < rowLength; i++) columnSums[i] += sign * (values[start + i] - drop);
  }

  function sumFromLeft(rowCount: number): void {
    for (let channel = 0; channel < channels; channel++) {
      let sum = 0;
      for (let x = -margin, at = channels + channel; x < width + margin; x++, at += channels) {
        const nearest = x < 0 ? 0 : x < width ? x : width - 1;
        sum += columnSums[nearest * channels + channel];
        if (x !== nearest) sum -= falloff! * rowCount * Math.abs(x - nearest);
        prefixSums[at] = sum;
      }
    }
  }

  function writeRow(y: number, rowCount: number): void {
    const fullLength = 2 * radius + 1;
    const fullWeight = 1 / (rowCount * fullLength);
    for (let channel = 0; channel < channels; channel++) {
      for (let x = 0, at = y * rowLength + channel; x < width; x++, at += channels) {
        const first = Math.max(x + margin - radius, 0);
        const end = Math.min(x + margin + radius + 1, width + 2 * margin);
        const weight = end - first === fullLength ? fullWeight : 1 / (rowCount * (end - first));
        const sum = prefixSums[end * channels + channel] - prefixSums[first * channels + channel];
        result[at] = sum * weight;
      }
    }
  }

  for (let y = -radius; y < radius; y++) addRow(y, 1);
  for (let y = 0; y < height; y++) {
    addRow(y + radius, 1);
    if (y > 0) addRow(y - radius - 1, -1);
    const rowCount = Math.min(y + radius + 1, height + margin) - Math.max(y - radius, -margin);
    sumFromLeft(rowCount);
    writeRow(y, rowCount);
  }
  return gridOf(field, result);
}
