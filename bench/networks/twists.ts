/** Changes that keep a network's kind, and defeat a cure that knows only its plain form. */
import { type Draft, type DraftArc, PLENTY, SINK, SOURCE } from "./draft.ts";

export const TWISTS = { uneven, shuffled, reversed, braided };

const isTerminal = (node: number): boolean => node === SOURCE || node === SINK;

/** Multiplies each capacity by its own factor. */
function uneven(draft: Draft): void {
  for (const arc of draft.arcs) arc[2] = Math.min(arc[2] * (10 + draft.random(20)), 2 * PLENTY);
}

/** Renumbers the nodes and reorders the arcs. */
function shuffled(draft: Draft): void {
  const inner = [...Array(draft.nodeCount).keys()].filter((node) => !isTerminal(node));
  const renamed = [SOURCE, SINK, ...draft.shuffled(inner)];
  draft.arcs = draft.shuffled(draft.arcs)
    .map(([from, to, capacity]) => [renamed[from], renamed[to], capacity]);
}

/** Turns every arc round, and swaps the source and the sink. */
function reversed(draft: Draft): void {
  const swapped = (node: number): number => isTerminal(node) ? SOURCE + SINK - node : node;
  draft.arcs = draft.arcs.map(([from, to, capacity]) => [swapped(to), swapped(from), capacity]);
}

/** Doubles each inner node and joins all the copies, so that no chain can be contracted. */
function braided(draft: Draft): void {
  const offset = draft.nodeCount - 2;
  const copiesOf = (node: number): number[] => isTerminal(node) ? [node] : [node, node + offset];
  draft.nodeCount += offset;
  draft.arcs = draft.arcs.flatMap(([from, to, capacity]) =>
    copiesOf(from).flatMap((tail) => copiesOf(to).map((head): DraftArc => [tail, head, capacity]))
  );
}
