// @ts-nocheck: tests have no annotations.
/** Measures a tracing against its pixels. It shares no code with the tracer. */
import { assert, assertEquals } from "@std/assert";

const STEP = 0.08;
const SLACK = 0.1;

/** Each closed line of some path data, as its cubic pieces. */
export function curvesOf(path) {
  assert(/^(M[-\d. ]+(C[-\d. ]+)+Z)+$/.test(path), path);
  return path.split("Z").slice(0, -1).map((line) => {
    const numbers = line.match(/[-\d.]+/g).map(Number);
    assert(numbers.length % 6 === 2 && String(numbers.slice(0, 2)) === String(numbers.slice(-2)));
    return Array.from({ length: numbers.length / 6 }, (_, i) => numbers.slice(6 * i, 6 * i + 8));
  });
}

export function pointsAlong(curve) {
  return curve.flatMap((n) => {
    const reach = [0, 2, 4].reduce(
      (sum, i) => sum + Math.hypot(n[i + 2] - n[i], n[i + 3] - n[i + 1]),
      0,
    );
    const count = Math.ceil(reach / STEP);
    return Array.from({ length: count }, (_, i) => {
      const [t, u] = [i / count, 1 - i / count];
      return [0, 1].map((k) =>
        u * u * u * n[k] + 3 * u * u * t * n[k + 2] + 3 * u * t * t * n[k + 4] +
        t * t * t * n[k + 6]
      );
    });
  });
}

/** Where a line crosses a height, from left to right. */
export function crossingsAt(points, y) {
  const found = [];
  for (let i = 0, j = points.length - 1; i < points.length; j = i++) {
    const [from, to] = [points[j], points[i]];
    if ((from[1] > y) === (to[1] > y)) continue;
    found.push(from[0] + (y - from[1]) / (to[1] - from[1]) * (to[0] - from[0]));
  }
  return found;
}

export const isInside = (points, [x, y]) =>
  crossingsAt(points, y).filter((at) => at < x).length % 2 === 1;

/** Calls `visit` for all pairs of one item of each list within `reach`, and some more. */
function forNearPairs(ones, others, reach, visit) {
  const buckets = Map.groupBy(
    others,
    ({ x, y }) => Math.floor(x / reach) * 1e4 + Math.floor(y / reach),
  );
  for (const one of ones) {
    const key = Math.floor(one.x / reach) * 1e4 + Math.floor(one.y / reach);
    for (const shift of [-10001, -1e4, -9999, -1, 0, 1, 9999, 1e4, 10001]) {
      for (const other of buckets.get(key + shift) ?? []) visit(one, other);
    }
  }
}

/** Asserts all that a tracing promises. `isArt` is asked about each pixel's number. */
export function assertKeepsPromises(tracing, { isArt, margin, gap }) {
  const { image: { width, height }, picture, page, specks } = tracing;
  const [pixelWidth, pixelHeight] = [picture.width / width, picture.height / height];
  const curves = tracing.stickers.flatMap(({ path }) => curvesOf(path));
  const lines = curves.map(pointsAlong);
  const samples = lines.flatMap((points, line) =>
    points.map(([x, y], i) => ({ x, y, line, next: points[(i + 1) % points.length] }))
  );

  const rim = [];
  for (let row = 0; row < height; row++) {
    const y = (row + 0.5) * pixelHeight;
    const crossings = lines.flatMap((points) => crossingsAt(points, y));
    const rowSpecks = specks.filter((box) => y > box.y && y < box.y + box.height);
    for (let col = 0; col < width; col++) {
      const [x, pixel] = [(col + 0.5) * pixelWidth, row * width + col];
      if (!isArt(pixel) || rowSpecks.some((box) => x > box.x && x < box.x + box.width)) continue;
      const isInner = col > 0 && row > 0 && col < width - 1 && row < height - 1 &&
        [-1, 1, -width, width].every((step) => isArt(pixel + step));
      // No cut comes near the rim, so what lies within the rim is on its side.
      if (isInner) continue;
      assert(
        crossings.filter((at) => at < x).length % 2 === 1,
        `art at ${x}, ${y} is outside the cuts`,
      );
      rim.push({ x, y });
    }
  }

  forNearPairs(samples, rim, margin + pixelWidth + pixelHeight, ({ x, y }, pixel) => {
    const across = Math.max(Math.abs(x - pixel.x) - pixelWidth / 2, 0);
    const down = Math.max(Math.abs(y - pixel.y) - pixelHeight / 2, 0);
    const distance = Math.sqrt(across * across + down * down);
    if (distance < Math.max(margin - SLACK, 1e-6)) {
      assert(false, `a cut at ${x}, ${y} is ${distance} from the art`);
    }
  });
  const everyOther = samples.filter((_, i) => i % 2 === 0);
  forNearPairs(everyOther, everyOther, gap + STEP, (one, other) => {
    if (one.line >= other.line) return;
    const distance = Math.hypot(one.x - other.x, one.y - other.y);
    assert(distance >= gap - SLACK, `cuts at ${one.x}, ${one.y} are ${distance} apart`);
  });
  const sideOf = ({ x, y, next }, [px, py]) => (next[0] - x) * (py - y) - (next[1] - y) * (px - x);
  const straddles = (a, b) => sideOf(a, [b.x, b.y]) * sideOf(a, b.next) < 0;
  forNearPairs(samples, samples, 4 * STEP, (one, other) => {
    if (straddles(one, other) && straddles(other, one)) {
      assert(false, `cuts cross at ${one.x}, ${one.y}`);
    }
  });

  for (const { x, y } of samples) {
    assert(x >= page.x && y >= page.y && x <= page.x + page.width && y <= page.y + page.height);
  }
  for (const [i, points] of lines.entries()) {
    assert(
      !lines.slice(0, i).some((earlier) => isInside(earlier, points[0])),
      "a line comes after one around it",
    );
  }
  for (const curve of curves) {
    for (const [i, n] of curve.entries()) {
      const last = curve.at(i - 1);
      const turn = Math.atan2(n[3] - n[1], n[2] - n[0]) -
        Math.atan2(last[7] - last[5], last[6] - last[4]);
      assert(Math.cos(turn) > 0.98, `a corner at ${n[0]}, ${n[1]}`);
    }
  }
}

/** All of each drawing lies in one line of its own, but for 2 mm around where it overlaps another. */
export function assertOwnLines(tracing, { image: { width, height }, owners, count, apart, name }) {
  const side = tracing.picture.width / width;
  const lines = tracing.stickers.map(({ path }) => curvesOf(path).map(pointsAlong));
  const lineOf = new Map();
  const steps = apart < 0 ? [-8, -5, -2, 0, 2, 5, 8] : [];
  const around = steps.flatMap((down) => steps.map((right) => down * width + right));
  for (let row = 0; row < height; row += 2) {
    const crossings = lines.map((own) =>
      own.flatMap((points) => crossingsAt(points, (row + 0.5) * side))
    );
    for (let col = 0, pixel = row * width; col < width; col++, pixel++) {
      const owner = owners[pixel];
      if (
        owner < 0 ||
        around.some((step) => owners[pixel + step] >= 0 && owners[pixel + step] !== owner)
      ) continue;
      const line = crossings.findIndex((own) =>
        own.filter((at) => at < (col + 0.5) * side).length % 2
      );
      if (!lineOf.has(owner)) lineOf.set(owner, line);
      if (line < 0 || line !== lineOf.get(owner)) assert(false, `${name}: at ${col}, ${row}`);
    }
  }
  assertEquals([lines.length, new Set(lineOf.values()).size], [count, count], name);
}
