/**
 * Hochbaum, "The pseudoflow algorithm: a new algorithm for the maximum-flow problem" (2008), with
 * the highest label first, LIFO buckets and the gap rule. Ours is local, and searches its trees
 * breadth first.
 *
 * Each node with excess is the root of a tree. A root looks through its tree for a half-edge with
 * residual capacity that leads one label down, hangs the tree there, and pushes its excess towards
 * the new root. If there is no such half-edge the tree moves up a label, and a tree above an empty
 * label is cut off. Those trees are exactly the smallest source side.
 *
 * Sinks have label 0 and all other nodes start at 1, so a run needs no pass over the graph. It
 * takes O(n·m) mergers, where n and m count the touched nodes and their half-edges.
 */
import { type Amount, type HalfEdge, NO_HALF_EDGE, NO_NODE, type Node } from "../layout.ts";
import { halfEdgeTowardsSinks, hasHeuristic, noteTouched } from "./distance_heuristic.ts";
import { clearLevels, countRaised, dequeue, isAboveGap } from "./levels.ts";
import { BATCH, countWork, FRESH, SINK, work } from "./state.ts";
import { searchTree } from "./tree_search.ts";
import { cutOff, merge, touched, touchedCount } from "./trees.ts";

/** Turns take 10 to 100 steps on average where the algorithm does well, and thousands where not. */
const STEPS_PER_TURN = 160;
const MAX_BUDGETS = 16;
const SAVED_BUDGETS = 4;
/** Outweighs any residual capacity. */
const SINK_BONUS: Amount = 1 << (8 * sizeof<Amount>() - 2);

/** The touched nodes after these are roots that wait for their first turn. */
let begunCount = 0;
let workLimit: i64 = 0;

/**
 * Moves the touched nodes' excess. Gives up, and returns false, once work outruns progress: it may
 * take `budget` steps and some more for each turn, up to a multiple of the budget.
 */
export function runPseudoflow(budget: i64, maxSteps: i64 = MAX_BUDGETS * budget): bool {
  const lastLimit = work + maxSteps;
  workLimit = work + budget;
  clearLevels();
  begunCount = 0;
  for (let label = FRESH; label != SINK; label = takeTurns(label)) {
    if (work > min(workLimit, lastLimit)) return false;
    // What cheap turns have saved must not pay for a long stall.
    workLimit = min(workLimit, work + SAVED_BUDGETS * budget);
    noteTouched(touchedCount);
  }
  return true;
}

/** Takes a batch of the highest roots. Returns the label to go on from. */
export function takeTurns(label: i32): i32 {
  for (let turn = 0; turn < BATCH && label != SINK; turn++) {
    let root = dequeue(label);
    let halfEdge = NO_HALF_EDGE;
    if (root == NO_NODE) {
      if (label > FRESH || begunCount == touchedCount) {
        label--;
        continue;
      }
      root = touched[begunCount];
      begunCount++;
      halfEdge = firstMove(root);
      label = root.label;
    }
    workLimit += STEPS_PER_TURN;
    let node = root;
    while (halfEdge == NO_HALF_EDGE && !isAboveGap(label)) {
      if (work > workLimit) return label;
      halfEdge = searchTree(root, label);
      if (halfEdge == NO_HALF_EDGE) label++;
      else node = halfEdge.twin.head;
    }
    if (halfEdge == NO_HALF_EDGE) cutOff(root);
    else merge(root, node, halfEdge);
  }
  return label;
}

/**
 * A root that has never had a turn is its tree's only fresh node, so one look at its half-edges
 * settles its move: to a sink, or else up a label and to a fresh node.
 */
function firstMove(root: Node): HalfEdge {
  countWork(root.degree);
  const halfEdge = hasHeuristic ? halfEdgeTowardsSinks(root) : widestHalfEdge(root);
  if (halfEdge == NO_HALF_EDGE || halfEdge.head.label != SINK) {
    countRaised(FRESH, 1);
    root.label = FRESH + 1;
  }
  return halfEdge;
}

/** Excess splits least in the half-edge that can take most. */
function widestHalfEdge(root: Node): HalfEdge {
  let best = NO_HALF_EDGE;
  let bestScore: Amount = 0;
  for (let halfEdge = root.first, end = root.end; halfEdge != end; halfEdge = halfEdge.next) {
    const label = halfEdge.head.label;
    const residual = halfEdge.residual;
    const isOpen = i32(label <= FRESH) & i32(residual > 0);
    const toSink = SINK_BONUS + halfEdge.intake;
    const score = select<Amount>(select(toSink, residual, label == SINK), 0, isOpen);
    best = select(halfEdge, best, score > bestScore);
    bestScore = max(score, bestScore);
  }
  return best;
}
