/**
 * Parts that are too near for a gap between their cuts become one sticker. Left at that, they could
 * hang together by a thread. So a line is drawn between them, and gets a margin as art does.
 */
import { find, makeSets } from "../../common/union_find.ts";
import { NONE } from "../../graph/arc_list.ts";
import { toMicrons } from "../curves/cubic.ts";
import { distanceBetween, distanceToSegment, minus, stepped } from "../curves/points.ts";
import type { Join } from "../tracing.ts";

import { labelParts, spreadValues } from "./flood.ts";
import { Parts } from "./parts.ts";
import { type Field, type Plan, pointsWhere, positionOf } from "./plan.ts";

const CORE_CELLS = 0.75;
/** No margin can part what is nearer than this, in millimetres. */
const MIN_JOIN = 1;

/** Two of the sheet's points, in different parts. */
interface Bridge {
  readonly ends: readonly [number, number];
  readonly length: number;
}

/**
 * Lowers the distances to the art as the lines would, until no two parts are too near. Returns the
 * lines that joined separate drawings, unless all was to be joined.
 */
export function bridgeNearParts(toArt: Field, plan: Plan): Join[] {
  // Every mark has one of the sheet's points this near, and a line's points are joined by others.
  const core = CORE_CELLS * plan.cell;
  const joins: Join[] = [];
  // A bridge takes room too, and may come too near a third part.
  for (let round = 0, isChanged = true; isChanged; round++) {
    const { labels, count } = labelParts(pointsWhere(toArt, { plan, limit: core }));
    if (count === 1) break;
    const sets = makeSets(count);
    const bridges = findBridges(toArt, { plan, labels, count });
    // Later rounds join only what the first one's bridges came near.
    const parts = round === 0 && !plan.isOne && bridges.length > 0
      ? new Parts(labels, { plan, count })
      : undefined;
    isChanged = false;
    for (const bridge of bridges) {
      const [one, other] = bridge.ends.map((point) => find(sets, labels[point]));
      if (one === other) continue;
      sets[one] = other;
      if (parts?.merge(one, other) && bridge.length > MIN_JOIN) {
        joins.push(joinAt(bridge, { plan, toArt }));
      }
      drawBridge(toArt, { plan, bridge });
      isChanged = true;
    }
  }
  return joins.sort((a, b) => a.distance - b.distance);
}

function joinAt({ ends, length }: Bridge, { plan, toArt }: { plan: Plan; toArt: Field }): Join {
  const [start, end] = ends.map((point) => positionOf(plan, point));
  const [x, y] = stepped(start, minus(end, start), 0.5).map(toMicrons);
  return { x, y, distance: toMicrons(length + toArt[ends[0]] + toArt[ends[1]]) };
}

/** Grows all parts at once, as far as they need room. Returns where they meet, shortest first. */
function findBridges(
  toArt: Field,
  { plan, labels, count }: { plan: Plan; labels: Int32Array; count: number },
): Bridge[] {
  const origins = labels.slice();
  for (let point = 0; point < labels.length; point++) {
    if (labels[point] !== NONE) origins[point] = point;
  }
  const points = pointsWhere(toArt, { plan, limit: plan.offset + plan.halfGap });
  for (let row = 1; plan.isOne && row < plan.rows; row++) {
    points.open.fill(1, row * points.width + 1, (row + 1) * points.width - 1);
  }
  spreadValues(points, origins);
  const shortest = new Map<number, Bridge>();
  function meet(one: number, other: number): void {
    if (one === NONE || other === NONE || labels[one] === labels[other]) return;
    const pair = Math.min(labels[one], labels[other]) * count +
      Math.max(labels[one], labels[other]);
    const length = distanceBetween(positionOf(plan, one), positionOf(plan, other));
    if (length < (shortest.get(pair)?.length ?? Infinity)) {
      shortest.set(pair, { ends: [one, other], length });
    }
  }
  for (let point = 0; point + points.width < origins.length; point++) {
    meet(origins[point], origins[point + 1]);
    meet(origins[point], origins[point + points.width]);
  }
  return [...shortest.values()].sort((a, b) => a.length - b.length);
}

function drawBridge(toArt: Field, { plan, bridge }: { plan: Plan; bridge: Bridge }): void {
  const width = plan.cols + 1;
  const reach = Math.ceil((plan.neck + plan.offset + plan.halfGap) / plan.cell) + 2;
  const span = (values: number[], last: number): number[] => [
    Math.max(Math.min(...values) - reach, 0),
    Math.min(Math.max(...values) + reach, last),
  ];
  const [left, right] = span(bridge.ends.map((point) => point % width), plan.cols);
  const [top, bottom] = span(bridge.ends.map((point) => Math.floor(point / width)), plan.rows);
  const [start, end] = bridge.ends.map((point) => positionOf(plan, point));
  for (let row = top; row <= bottom; row++) {
    for (let point = row * width + left; point <= row * width + right; point++) {
      const distance = distanceToSegment(positionOf(plan, point), [start, end]);
      toArt[point] = Math.min(toArt[point], Math.max(distance - plan.neck, 0));
    }
  }
}
