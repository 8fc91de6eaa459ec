/** SVG's path data, as a tracing has it: closed curves of absolute M, C and Z. */
import type { Point } from "../../common/loops.ts";
import { quote } from "../../common/wording.ts";
import { type Cubic, toMicrons } from "./cubic.ts";

/** Command → how many numbers it takes. */
const ARGUMENT_COUNTS: Record<string, number | undefined> = { M: 2, C: 6, Z: 0 };

/** A closed curve as path data. */
export function pathOf(curve: readonly Cubic[]): string {
  const written = (points: readonly Point[]): string => points.flat().map(toMicrons).join(" ");
  const segments = curve.map((segment) => `C${written(segment.slice(1))}`);
  return `M${written([curve[0][0]])}${segments.join("")}Z`;
}

/** The same lines, moved by a step. */
export function movedPath(path: string, [stepX, stepY]: Point): string {
  const moved = (segment: Cubic): Cubic =>
    segment.map(([x, y]) => [x + stepX, y + stepY]) as unknown as Cubic;
  return curvesIn(path).map((curve) => pathOf(curve.map(moved))).join("");
}

export function curvesIn(path: string): Cubic[][] {
  const curves: Cubic[][] = [];
  let pen: Point | undefined;
  for (const command of path.trim().split(/(?=[a-df-z])/i).filter(Boolean)) {
    const letter = command[0];
    const numbers = command.slice(1).split(/[\s,]+/).filter(Boolean).map(Number);
    const isSound = numbers.length === ARGUMENT_COUNTS[letter] && numbers.every(Number.isFinite);
    if (!isSound || letter !== "M" && !pen) {
      throw new TypeError(`found ${quote(command)} in a path, expected absolute M, C and Z`);
    }
    const [a, b, c, d, x, y] = numbers;
    if (letter === "M") curves.push([]);
    if (letter === "C") curves.at(-1)!.push([pen!, [a, b], [c, d], [x, y]]);
    pen = letter === "Z" ? undefined : letter === "M" ? [a, b] : [x, y];
  }
  return curves.filter((curve) => curve.length > 0);
}
