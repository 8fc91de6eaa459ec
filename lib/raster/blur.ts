import { clamp } from "../common/numbers.ts";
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
    for (let x = -margin, at = 0; x < width + margin; x++) {
      const nearest = x < 0 ? 0 : x < width ? x : width - 1;
      const drop = x === nearest ? 0 : falloff! * rowCount * Math.abs(x - nearest);
      for (let channel = 0; channel < channels; channel++, at++) {
        prefixSums[at + channels] = prefixSums[at] + columnSums[nearest * channels + channel] -
          drop;
      }
    }
  }

  function writeRow(y: number, rowCount: number): void {
    for (let x = 0, at = y * rowLength; x < width; x++) {
      const first = Math.max(x + margin - radius, 0);
      const end = Math.min(x + margin + radius + 1, width + 2 * margin);
      const weight = 1 / (rowCount * (end - first));
      for (let channel = 0; channel < channels; channel++, at++) {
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
