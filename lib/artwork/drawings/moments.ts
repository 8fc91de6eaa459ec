import type { Field, Labels } from "../raster/grid.ts";

/** The image moments of some blocks, up to the second order. */
export class Moments {
  area = 0;
  x = 0;
  y = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  addBlock(x: number, y: number): void {
    this.area++;
    this.x += x;
    this.y += y;
    this.xx += x * x;
    this.xy += x * y;
    this.yy += y * y;
  }

  add(other: Moments): this {
    this.area += other.area;
    this.x += other.x;
    this.y += other.y;
    this.xx += other.xx;
    this.xy += other.xy;
    this.yy += other.yy;
    return this;
  }

  copy(): Moments {
    return new Moments().add(this);
  }

  /** The radius of a disc of the same area. */
  get radius(): number {
    return Math.sqrt(this.area / Math.PI);
  }

  /** The radius of a disc that is as widely spread, by the determinant of the covariance. */
  get spread(): number {
    const { area, x, y } = this;
    if (area === 0) return 0;
    // Each block has a variance of its own.
    const varianceX = this.xx / area - x * x / area ** 2 + 1 / 12;
    const varianceY = this.yy / area - y * y / area ** 2 + 1 / 12;
    const covariance = this.xy / area - x * y / area ** 2;
    return 2 * (varianceX * varianceY - covariance ** 2) ** (1 / 4);
  }
}

/** For each of `count` labels, the moments of its blocks that lie within the art. */
export function momentsOf(
  labels: Labels,
  { depths, count }: { depths: Field; count: number },
): Moments[] {
  const { width, height, values } = labels;
  const moments = Array.from({ length: count }, () => new Moments());
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (depths.values[y * width + x] >= 0) moments[values[y * width + x]].addBlock(x, y);
    }
  }
  return moments;
}
