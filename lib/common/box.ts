/**
 * A rectangle, measured from the picture's top left corner. Results are in millimetres, and the
 * option `boxes` is in pixels.
 */
export interface Box {
  /** Its left edge. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** Its width. */
  readonly width: number;
  /** Its height. */
  readonly height: number;
}
