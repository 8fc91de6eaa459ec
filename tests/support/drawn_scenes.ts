// @ts-nocheck: tests have no annotations.
/** Drawn stand-ins for kinds of real picture. Each is 60 mm wide. */
import { seededRandom } from "../../lib/common/random.ts";
import { disc, stroke, without } from "../../scripts/painting/painting.ts";
import { CLEAR, INK, inked, pictureOf } from "./scenes.ts";

const FRAME = { size: 60, pixels: 300 };
const grey = (value) => [value, value, value, 255];
const ring = (x, y, radius, width = 0.4) => without(disc(x, y, radius), disc(x, y, radius - width));
const isOn = (shapes, x, y) => shapes.some((shape) => shape(x, y) <= 0);

/** Photographed paper: a lamp, a shadow's edge and grain. `inkAt` gives the share of light that is left. */
function photoOf(inkAt, { shadow = 0.3 } = {}) {
  const random = seededRandom(3);
  return pictureOf(FRAME, (x, y) => {
    const lamp = 1 - ((x - 20) ** 2 + y * y) / 40_000;
    const light = (lamp - shadow / (1 + Math.exp((x + 0.4 * y - 36) / 1.5))) * inkAt(x, y);
    return [...[238, 232, 220].map((value) => light * value + random(7) - 3), 255];
  });
}

const STICK_FIGURE = [
  ring(30, 13, 6, 0.7),
  ...[[[30, 19], [30, 36]], [[14, 18], [30, 25]], [[47, 17], [30, 25]], [[20, 50], [30, 36]]]
    .map(([from, to]) => stroke(from, to, 0.4)),
  stroke([42, 50], [30, 36], 0.4),
];
const PIG = [ring(34, 32, 15, 0.25), ring(14, 28, 6.5, 0.25), stroke([36, 47], [36, 52], 0.13)];

function outlinedStar(x, y) {
  const corner = (i) => {
    const radius = i % 2 ? 5 : 13;
    return [x + radius * Math.sin(i * Math.PI / 5), y - radius * Math.cos(i * Math.PI / 5)];
  };
  return Array.from({ length: 10 }, (_, i) => stroke(corner(i), corner(i + 1), 0.35));
}

export const STAR_CENTRES = [[17.5, 16], [42.5, 16], [17.5, 44], [42.5, 44]];

function overChecks([dark, light], artAt = (x, y) => disc(30, 30, 12)(x, y) < 0 && INK) {
  const isDark = (x, y) => (Math.floor(x / 2) + Math.floor(y / 2)) % 2;
  return pictureOf(FRAME, (x, y) => artAt(x, y) || (isDark(x, y) ? dark : light));
}

export const SCENES = {
  figureInShadow: () => photoOf((x, y) => isOn(STICK_FIGURE, x, y) ? 0.25 : 1),
  pigInThinPen: () => photoOf((x, y) => isOn(PIG, x, y) ? 0.6 : 1, { shadow: 0.08 }),
  sheetOnTable: () =>
    photoOf((x, y) => {
      const isTable = Math.max(Math.abs(x - 30 + y / 30), Math.abs(y - 30)) > 25;
      return isTable ? 0.35 + 0.04 * Math.sin(7 * y) : disc(30, 30, 9)(x, y) < 0 ? 0.3 : 1;
    }, { shadow: 0.1 }),
  outlinedStars: () => inked(STAR_CENTRES.flatMap(([x, y]) => outlinedStar(x, y)), FRAME),
  gingham: () => overChecks([[250, 200, 200, 255], grey(255)]),
  chessboard: () => overChecks([grey(20), grey(255)]),
  rimOnChecks: () =>
    overChecks([grey(204), grey(255)], (x, y) => {
      const distance = disc(27, 32, 0)(x, y);
      return distance < 10 ? INK : distance < 17 && grey(255);
    }),
  banner: () =>
    pictureOf(FRAME, (x, y) => {
      if (y < 8) return grey(y > 2 && y < 6 && x % 3 < 1 ? 0 : 190);
      if (x > 59.4 && y > 14) return grey(60);
      return isOn([disc(28, 34, 11), disc(8, 52, 0.4), disc(50, 14, 0.2)], x, y) ? INK : grey(255);
    }),
  nestedRings: () =>
    inked([ring(26, 28, 22, 3), ring(26, 28, 11, 2), disc(54, 54, 3), ring(52, 7, 4, 2.5)], FRAME),
  glow: () =>
    pictureOf(FRAME, (x, y) => {
      const opacity = Math.min(255, -60 * Math.min(disc(22, 24, 14)(x, y), disc(44, 44, 9)(x, y)));
      return opacity > 0 ? [4 * x, 200 - 3 * y, 90, opacity] : CLEAR;
    }),
};
