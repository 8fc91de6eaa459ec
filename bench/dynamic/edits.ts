/** Seeded changes to a network's capacities. */
import type { FlowProblem } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";

export type Edit = [arc: number, capacity: number];

/**
 * - `one` asks what would happen if one arc were different.
 * - `stroke` is a brush stroke, which ties a run of neighbouring nodes to their terminals.
 * - `frame` is the next frame of a video, in which one arc in a hundred changes.
 */
export const EDIT_KINDS = ["one", "stroke", "frame"] as const;
export type EditKind = typeof EDIT_KINDS[number];

const STROKE = { length: 50, factor: 100 };

export function roundsOf(
  { graph, source, sink }: FlowProblem,
  { kind, count, seed = 1 }: { kind: EditKind; count: number; seed?: number },
): Edit[][] {
  const random = seededRandom(seed);
  const terminalArcs = [...graph.arcsAt(source), ...graph.arcsAt(sink)].sort((a, b) => a - b);
  function rescaled(): Edit {
    const arc = random(graph.arcCount);
    return [arc, random(2 * graph.arc(arc).capacity + 1)];
  }
  function stroke(): Edit[] {
    const start = random(Math.max(terminalArcs.length - STROKE.length, 1));
    return terminalArcs.slice(start, start + STROKE.length)
      .map((arc) => [arc, STROKE.factor * graph.arc(arc).capacity]);
  }
  const editCount = kind === "one" ? 1 : Math.ceil(graph.arcCount / 100);
  return Array.from(
    { length: count },
    () => kind === "stroke" ? stroke() : Array.from({ length: editCount }, rescaled),
  );
}
