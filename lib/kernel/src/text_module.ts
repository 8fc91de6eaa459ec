/** The module that reads clean lines. lib/kernel/exports.ts describes it for its callers. */
export {
  arcCapacityAddress,
  arcFromAddress,
  arcToAddress,
  readArcs,
  readEdges,
} from "./text/arcs.ts";
export { readCharRows, readCostRows, valuesAddress } from "./text/rows.ts";
export { allocateText, stoppedAt } from "./text/window.ts";
