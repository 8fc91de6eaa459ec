import { NONE } from "../arc_list.ts";
import type { Components, Digraph } from "./strong_components.ts";

export interface Condensation {
  /** The residual graph, reversed. */
  readonly reversed: Digraph;
  readonly components: Components;
  /** Component → 1 if flow enters it from another. Only those change a cut's arcs. */
  readonly carriesFlow: Uint8Array;
}

/**
 * Lists the sets of components that no residual arc leaves, as marks, starting with the empty one.
 * Of the sets that hold the same components with flow, it gives only the smallest.
 *
 * It counts in binary over those components, and passes over a digit whose component has a residual
 * arc towards one that is left out. Each set takes linear time.
 */
export function* closedSets(condensation: Condensation): Generator<Uint8Array> {
  const isChosen = new Uint8Array(condensation.carriesFlow.length);
  while (true) {
    yield closureOf(isChosen, condensation);
    const next = firstThatCanJoin(isChosen, condensation);
    if (next === NONE) return;
    isChosen.fill(0, 0, next);
    isChosen[next] = 1;
  }
}

/** Residual arcs lead to later components, so one pass from the last finds all that are blocked. */
function firstThatCanJoin(isChosen: Uint8Array, condensation: Condensation): number {
  const isBlocked = new Uint8Array(isChosen.length);
  let first = NONE;
  for (let component = isChosen.length - 1; component >= 0; component--) {
    const isLeftOut = condensation.carriesFlow[component] === 1 && isChosen[component] === 0;
    if (isLeftOut && !isBlocked[component]) first = component;
    if (!isLeftOut && !isBlocked[component]) continue;
    forEachPredecessor(condensation, component, (predecessor) => isBlocked[predecessor] = 1);
  }
  return first;
}

function closureOf(isChosen: Uint8Array, condensation: Condensation): Uint8Array {
  const isInside = isChosen.slice();
  for (let component = 0; component < isInside.length; component++) {
    forEachPredecessor(condensation, component, (predecessor) => {
      isInside[component] |= isInside[predecessor];
    });
  }
  return isInside;
}

/** Visits the components with a residual arc into this one, which may be among them. */
function forEachPredecessor(
  { reversed: { offsets, heads }, components: { componentOf, nodes, starts } }: Condensation,
  component: number,
  visit: (predecessor: number) => void,
): void {
  for (let i = starts[component]; i < starts[component + 1]; i++) {
    for (let arc = offsets[nodes[i]]; arc < offsets[nodes[i] + 1]; arc++) {
      visit(componentOf[heads[arc]]);
    }
  }
}
