// @ts-nocheck: tests have no annotations.
/** The problem again, from coordinates alone. It shares no code with the solver. */
import { augmentingCut, othersThan } from "./graphs.ts";

export function modelOf(sheet) {
  const triangles = [];
  const segments = new Map();
  for (let y = 0; y < sheet.rows; y++) {
    for (let x = 0; x < sheet.cols; x++) {
      const [nw, ne, sw, se] = [[x, y], [x + 1, y], [x, y + 1], [x + 1, y + 1]];
      const halves = sheet.slants[y * sheet.cols + x]
        ? [[nw, sw, se], [nw, ne, se]]
        : [[nw, ne, sw], [ne, sw, se]];
      for (const corners of halves) {
        for (let i = 0; i < 3; i++) {
          const ends = [corners[i], corners[(i + 1) % 3]];
          const key = segmentKey(...ends);
          if (!segments.has(key)) {
            segments.set(key, { cost: segmentCost(sheet, ...ends), between: [] });
          }
          segments.get(key).between.push(triangles.length);
        }
        triangles.push({ corners: corners.map(String), inked: sheet.ink[triangles.length] === 1 });
      }
    }
  }
  const outside = triangles.length;
  for (const segment of segments.values()) {
    if (segment.between.length === 1) segment.between.push(outside);
    segment.alongInk = segment.between.some((t) => triangles[t]?.inked);
  }
  return { outside, segments, groups: touchingGroups(triangles) };
}

export function segmentKey(a, b) {
  return [String(a), String(b)].sort().join(" ");
}

function segmentCost(sheet, [x1, y1], [x2, y2]) {
  if (y1 === y2) return sheet.horizontalCost;
  if (x1 === x2) return sheet.verticalCost;
  return sheet.diagonalCosts[Math.min(y1, y2) * sheet.cols + Math.min(x1, x2)];
}

function touchingGroups(triangles) {
  const left = new Set([...triangles.keys()].filter((t) => triangles[t].inked));
  const groups = [];
  for (const start of left) {
    const group = [start];
    left.delete(start);
    for (const member of group) {
      for (const other of left) {
        if (
          !triangles[other].corners.some((corner) => triangles[member].corners.includes(corner))
        ) continue;
        left.delete(other);
        group.push(other);
      }
    }
    groups.push(group);
  }
  return groups;
}

/** Infinity if the boundary runs along ink. */
export function boundaryCost({ segments }, has) {
  let sum = 0;
  for (const { cost, between: [a, b], alongInk } of segments.values()) {
    if (has(a) !== has(b)) sum += alongInk ? Infinity : cost;
  }
  return sum;
}

const byCost = (stickers) => stickers.sort((a, b) => a.cost - b.cost);

/** Tries every set of blank triangles for every sticker. */
export function searchExhaustively(sheet) {
  const model = modelOf(sheet);
  const all = [...Array(model.outside).keys()];
  const beside = [...model.segments.values()].filter(({ alongInk }) => alongInk).map((
    { between },
  ) => between);
  const free = all.filter((t) => !beside.flat().includes(t));
  return byCost(model.groups.map((group) => {
    const fixed = beside.filter((pair) => pair.some((t) => group.includes(t))).flat();
    let best = { cost: Infinity };
    for (let choice = 0; choice < 1 << free.length; choice++) {
      const held = new Set([...fixed, ...free.filter((_, i) => choice >> i & 1)]);
      const cost = boundaryCost(model, (t) => held.has(t));
      if (cost < best.cost || cost === best.cost && held.size < best.triangles.length) {
        best = { cost, triangles: all.filter((t) => held.has(t)) };
      }
    }
    return best;
  }));
}

/** One plain maximum flow for each sticker. */
export function solveByAugmenting(sheet) {
  const { outside, segments, groups } = modelOf(sheet);
  const edges = [...segments.values()].map((
    { between, cost, alongInk },
  ) => [...between, alongInk ? Infinity : cost, true]);
  return byCost(groups.map((group, i) => {
    const { value, side } = augmentingCut(outside + 1, edges, group, [
      ...othersThan(groups, i),
      outside,
    ]);
    return { cost: value, triangles: side };
  }));
}
