/** SVG's path data. Ours has only M, C and Z, but a caller's own tracing may have any command. */
import type { Point } from "../../common/loops.ts";
import { quote } from "../../common/wording.ts";
import { type Cubic, toMicrons } from "./cubic.ts";
import { minus, stepped } from "./points.ts";

/** Command → what each of its numbers is: a place across or down, a flag, or any other. */
const ARGUMENTS: Record<string, string> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "...ffxy",
  Z: "",
};
const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;
const LETTER = /[\s,]*([MLHVCSQTAZ])/iy;

/** A closed curve as path data. */
export function pathOf(curve: readonly Cubic[]): string {
  const written = (points: readonly Point[]): string => points.flat().map(toMicrons).join(" ");
  const segments = curve.map((segment) => `C${written(segment.slice(1))}`);
  return `M${written([curve[0][0]])}${segments.join("")}Z`;
}

/** The same lines, moved by a step. */
export function movedPath(path: string, [x, y]: Point): string {
  if (x === 0 && y === 0) return path;
  return Array.from(commandsIn(path), ({ letter, numbers }) => {
    const shifts = Array.from(ARGUMENTS[letter], (role) => role === "x" ? x : role === "y" ? y : 0);
    return letter + numbers.map((value, i) => toMicrons(value + shifts[i])).join(" ");
  }).join("");
}

/** The lines of a path, each as a closed curve. */
export function curvesIn(path: string): Cubic[][] {
  const curves: Cubic[][] = [];
  for (const { letter, numbers: [a, b, c, d], from, to } of commandsIn(path)) {
    const along = (fraction: number): Point => stepped(from, minus(to, from), fraction);
    if (letter === "M") curves.push([]);
    else if (letter === "C") curves.at(-1)!.push([from, [a, b], [c, d], to]);
    else if (!"LHVZ".includes(letter)) {
      throw new TypeError(`found ${letter} in a path, expected M, L, H, V, C or Z for this format`);
    } else if (String(from) !== String(to)) {
      curves.at(-1)!.push([from, along(1 / 3), along(2 / 3), to]);
    }
  }
  return curves.filter((curve) => curve.length > 0);
}

/** Each command with absolute numbers, and where the pen is before and after it. */
function* commandsIn(
  path: string,
): Generator<{ letter: string; numbers: number[]; from: Point; to: Point }> {
  let at = 0;
  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(path);
    if (match) at = pattern.lastIndex;
    return match?.[1];
  }
  function fail(): never {
    throw new TypeError(`found ${quote(path.slice(at))} in a path, expected SVG's path data`);
  }
  const end = path.trimEnd().length;
  let start: Point | undefined;
  let from: Point = [0, 0];
  let repeated: string | undefined;
  while (at < end) {
    const written = take(LETTER) ?? repeated ?? fail();
    const letter = written.toUpperCase();
    const origin = letter === written ? [0, 0] : from;
    const to: [number, number] = [...letter === "Z" ? start ?? fail() : from];
    const numbers = Array.from(ARGUMENTS[letter], (role) => {
      const value = Number(take(role === "f" ? FLAG : NUMBER) ?? fail());
      const axis = "xy".indexOf(role);
      if (axis < 0) return value;
      to[axis] = origin[axis] + value;
      return to[axis];
    });
    start = letter === "M" ? to : start ?? fail();
    yield { letter, numbers, from, to };
    from = to;
    // More numbers repeat the command, but those after a move are lines.
    repeated = letter === "Z" ? undefined : { M: "L", m: "l" }[written] ?? written;
  }
}
