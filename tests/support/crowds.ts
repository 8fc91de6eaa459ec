// @ts-nocheck: tests have no annotations.
/** Seeded sheets of drawings, with the drawing that each pixel belongs to. */

const PIXELS_PER_MM = 4;

/** How far a drawing reaches in each direction, as a share of its radius. */
const OUTLINES = [
  () => () => 1,
  (turn) => (angle) => 0.88 + 0.12 * Math.cos(3 * angle + turn),
  (turn) => (angle) => 0.82 + 0.18 * Math.cos(5 * angle + turn),
  (turn) => (angle) => 0.7 / Math.hypot(0.7 * Math.cos(angle + turn), Math.sin(angle + turn)),
  (turn) => (angle) => 0.84 / (Math.cos(angle + turn) ** 4 + Math.sin(angle + turn) ** 4) ** 0.25,
];

/** About how far a place is outside a drawing. */
const beyond = ({ x, y, radius, reach }, px, py) =>
  Math.hypot(px - x, py - y) - radius * reach(Math.atan2(py - y, px - x));

function distanceBetween(one, other) {
  const apart = Math.hypot(one.x - other.x, one.y - other.y) - one.radius - other.radius;
  if (apart > 3) return apart;
  return Math.min(...Array.from({ length: 90 }, (_, i) => {
    const angle = i * Math.PI / 45;
    const length = one.radius * one.reach(angle);
    return beyond(other, one.x + length * Math.cos(angle), one.y + length * Math.sin(angle));
  }));
}

/** Each drawing slides in, along its row or from any side, until it is `apart` from the others. */
function place(random, { count, apart, inRows }) {
  const drawings = [];
  const across = Math.ceil(Math.sqrt(count));
  for (let i = 0; i < count; i++) {
    const radius = 7 + random(inRows ? 60 : 100) / 10;
    const drawing = {
      radius,
      reach: OUTLINES[random(OUTLINES.length)](random(628) / 100),
      x: 0,
      y: 0,
    };
    const angle = inRows ? 0 : random(628) / 100;
    for (let far = i === 0 ? 0 : 250; far >= 0; far -= 0.2) {
      const next = {
        ...drawing,
        x: far * Math.cos(angle),
        y: inRows ? (26 + apart) * Math.floor(i / across) : far * Math.sin(angle),
      };
      if (drawings.some((other) => distanceBetween(next, other) < apart)) break;
      Object.assign(drawing, next);
    }
    drawings.push(drawing);
  }
  return drawings;
}

export function randomCrowd(random, count = 4 + random(37)) {
  const [apart, inRows, isLineArt, hasBits] = [
    [-0.4, 1, 2.5, 7][random(4)],
    random(2),
    random(3) === 0,
    random(2),
  ];
  const drawings = place(random, { count, apart, inRows });
  const parts = drawings.map((drawing, owner) => ({ ...drawing, owner }));
  for (const [owner, { x, y, radius, reach }] of hasBits ? drawings.entries() : []) {
    const angle = random(628) / 100, length = radius * reach(angle) + 2;
    const bit = {
      x: x + length * Math.cos(angle),
      y: y + length * Math.sin(angle),
      radius: 1,
      reach: () => 1,
      owner,
    };
    if (parts.every((other) => other.owner === owner || distanceBetween(bit, other) > 2.5)) {
      parts.push(bit);
    }
  }
  const [left, top] = ["x", "y"].map((axis) =>
    Math.min(...parts.map((part) => part[axis] - part.radius)) - 1
  );
  const [width, height] = ["x", "y"].map((axis, i) =>
    Math.ceil(
      PIXELS_PER_MM *
        (Math.max(...parts.map((part) => part[axis] + part.radius)) + 1 - [left, top][i]),
    )
  );
  const data = new Uint8Array(4 * width * height);
  const owners = new Int8Array(width * height).fill(-1);
  for (const part of parts) {
    const span = (centre) =>
      [centre - part.radius, centre + part.radius].map((mm) => Math.round(PIXELS_PER_MM * mm));
    const [[x0, x1], [y0, y1]] = [span(part.x - left), span(part.y - top)];
    for (let row = y0; row <= y1; row++) {
      for (let col = x0; col <= x1; col++) {
        const [x, y] = [left + (col + 0.5) / PIXELS_PER_MM, top + (row + 0.5) / PIXELS_PER_MM];
        const depth = -beyond(part, x, y);
        const isEye = Math.hypot(Math.abs(x - part.x) - part.radius / 4, y - part.y) < 1;
        if (depth < 0 || isLineArt && depth > 0.8 && !isEye) continue;
        data.set([6 * part.owner, 90, 160, 255], 4 * (row * width + col));
        owners[row * width + col] = part.owner;
      }
    }
  }
  const name = JSON.stringify({ count, apart, inRows, isLineArt, hasBits });
  return {
    image: { width, height, data },
    width: width / PIXELS_PER_MM,
    owners,
    count,
    apart,
    name,
  };
}
