import type { Box } from "../common/box.ts";
import type { Point } from "../common/loops.ts";
import { toMicrons } from "./curves/cubic.ts";

export type { Box };

export function boxAround(points: readonly Point[]): Box {
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const least = points.reduce((value, point) => Math.min(value, point[axis]), Infinity);
    const most = points.reduce((value, point) => Math.max(value, point[axis]), -Infinity);
    return [least, most - least];
  });
  return { x, y, width, height };
}

export function unionOf(boxes: readonly Box[]): Box {
  return boxAround(
    boxes.flatMap(({ x, y, width, height }): Point[] => [[x, y], [x + width, y + height]]),
  );
}

export function grown({ x, y, width, height }: Box, padding: number): Box {
  return {
    x: x - padding,
    y: y - padding,
    width: width + 2 * padding,
    height: height + 2 * padding,
  };
}

export function contains(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && x + width <= outer.x + outer.width &&
    y >= outer.y && y + height <= outer.y + outer.height;
}

export function longerSideOf({ width, height }: Box): number {
  return Math.max(width, height);
}

export function roundedBox({ x, y, width, height }: Box): Box {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(toMicrons);
  return { x: left, y: top, width: toMicrons(right - left), height: toMicrons(bottom - top) };
}

export function isBox(box: Box | undefined): box is Box {
  return [box?.x, box?.y, box?.width, box?.height].every(Number.isFinite);
}
