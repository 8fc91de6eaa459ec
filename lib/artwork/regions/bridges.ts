/**
 * Components that are too near for a gap between their cuts become one sticker. Left at that, they
 * could hang together by a thread. So a line is drawn between them, and gets a margin as art does.
 * The lines are a minimum spanning forest, by Kruskal's algorithm.
 */
import { find, makeSets, union } from "../../common/union_find.ts";
import { type Field, gridOf, NONE, threshold } from "../raster/grid.ts";
import { blockBorder, BLOCKED, growLabels } from "../raster/grow_labels.ts";
import { type Components, countComponents, label } from "../raster/label.ts";
import { toMicrons } from "../curves/cubic.ts";
import { distanceBetween, distanceToSegment, minus, stepped } from "../curves/points.ts";
import type { Join } from "../tracing.ts";
import { ComponentBoxes } from "./component_boxes.ts";
import { type Plan, positionOf } from "./plan.ts";

/** Every mark has one of the sheet's points within this many cells. */
const CORE_CELLS = 0.75;
/** No margin can separate what is nearer than this, in millimetres. */
const MIN_JOIN = 1;

/** Two of the sheet's points, in different components. */
interface Bridge {
  readonly ends: readonly [number, number];
  readonly length: number;
}

/**
 * Lowers the distances to the art as the lines would, until no two components are too near. Returns
 * the lines that joined separate drawings, unless all was to be joined.
 */
export function bridgeNearComponents(toArt: Field, plan: Plan): Join[] {
  const { joins, isChanged } = drawBridges(toArt, { plan, listsJoins: !plan.isOne });
  // A bridge takes space too, and may come too near a third component.
  let mayBeNear = isChanged;
  while (mayBeNear) mayBeNear = drawBridges(toArt, { plan, listsJoins: false }).isChanged;
  return joins.sort((a, b) => a.distance - b.distance);
}

function drawBridges(
  toArt: Field,
  { plan, listsJoins }: { plan: Plan; listsJoins: boolean },
): { joins: Join[]; isChanged: boolean } {
  const components = label(threshold(toArt, { level: CORE_CELLS * plan.cell }));
  const bridges = mayMeet(toArt, { plan, components })
    ? findBridges(toArt, { plan, components })
    : [];
  const boxes = listsJoins && bridges.length > 0 ? new ComponentBoxes(components, plan) : undefined;
  const sets = makeSets(components.count);
  const joins: Join[] = [];
  for (const bridge of bridges) {
    const [one, other] = bridge.ends.map((point) => find(sets, components.values[point]));
    if (!union(sets, one, other)) continue;
    const wereSeparate = boxes?.merge(one, other);
    if (wereSeparate && bridge.length > MIN_JOIN) joins.push(joinAt(bridge, { plan, toArt }));
    drawBridge(toArt, { plan, bridge });
  }
  return { joins, isChanged: bridges.length > 0 };
}

/** Counting is cheaper than growing: if the components stay as many when dilated, none meet. */
function mayMeet(
  toArt: Field,
  { plan, components }: { plan: Plan; components: Components },
): boolean {
  if (components.count <= 1) return false;
  if (plan.isOne) return true;
  const dilated = threshold(toArt, { level: plan.offset + plan.halfGap });
  return countComponents(dilated) < components.count;
}

function joinAt({ ends, length }: Bridge, { plan, toArt }: { plan: Plan; toArt: Field }): Join {
  const [start, end] = ends.map((point) => positionOf(plan, point));
  const [x, y] = stepped(start, minus(end, start), 0.5).map(toMicrons);
  return { x, y, distance: toMicrons(length + toArt.values[ends[0]] + toArt.values[ends[1]]) };
}

/**
 * Grows all components at once, as far as they need space. Returns where they meet, shortest first.
 */
function findBridges(
  toArt: Field,
  { plan, components }: { plan: Plan; components: Components },
): Bridge[] {
  const { width, values: labels, count } = components;
  const distances = toArt.values;
  const reach = plan.isOne ? Infinity : plan.offset + plan.halfGap;
  /** Point → the point of a component from which it was reached. */
  const origins = new Int32Array(labels.length);
  for (let point = 0; point < labels.length; point++) {
    if (labels[point] !== NONE) origins[point] = point;
    else origins[point] = distances[point] <= reach ? NONE : BLOCKED;
  }
  blockBorder(gridOf(toArt, origins));
  growLabels(gridOf(toArt, origins));

  const shortest = new Map<number, Bridge>();
  function meet(one: number, other: number): void {
    if (other < 0 || labels[one] === labels[other]) return;
    const pair = Math.min(labels[one], labels[other]) * count +
      Math.max(labels[one], labels[other]);
    const length = distanceBetween(positionOf(plan, one), positionOf(plan, other));
    if (length < (shortest.get(pair)?.length ?? Infinity)) {
      shortest.set(pair, { ends: [one, other], length });
    }
  }
  for (let point = 0; point + width < origins.length; point++) {
    const origin = origins[point];
    if (origin < 0) continue;
    // Two points of the art that lie side by side are of one component.
    const isInArt = origin === point;
    if (!isInArt || origins[point + 1] !== point + 1) meet(origin, origins[point + 1]);
    if (!isInArt || origins[point + width] !== point + width) meet(origin, origins[point + width]);
  }
  return [...shortest.values()].sort((a, b) => a.length - b.length);
}

function drawBridge(
  { width, values }: Field,
  { plan, bridge }: { plan: Plan; bridge: Bridge },
): void {
  const reach = Math.ceil((plan.neck + plan.offset + plan.halfGap) / plan.cell) + 2;
  const span = (places: number[], last: number): number[] => [
    Math.max(Math.min(...places) - reach, 0),
    Math.min(Math.max(...places) + reach, last),
  ];
  const [left, right] = span(bridge.ends.map((point) => point % width), plan.cols);
  const [top, bottom] = span(bridge.ends.map((point) => Math.floor(point / width)), plan.rows);
  const segment = bridge.ends.map((point) => positionOf(plan, point));
  for (let row = top; row <= bottom; row++) {
    for (let point = row * width + left; point <= row * width + right; point++) {
      if (values[point] === 0) continue;
      const distance = distanceToSegment(positionOf(plan, point), segment);
      values[point] = Math.min(values[point], Math.max(distance - plan.neck, 0));
    }
  }
}
