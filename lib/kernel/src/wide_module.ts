/** The graph module with 64-bit capacities, which can also solve again after a change. */
export * from "./graph_module.ts";
export { allocateChanges, changeArc } from "./dynamic/changes.ts";
export {
  beginBatch,
  beginSides,
  changeSideBatch,
  listSmallestSide,
  reachBatch,
  repair,
  settleBatch,
  smallestSideAddress,
} from "./dynamic/repair.ts";
export { cutValue } from "./dynamic/sides.ts";
