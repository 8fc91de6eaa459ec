/** The module that cuts graphs. lib/kernel/exports.ts describes it for its callers. */
export * from "./flow/batches.ts";
export * from "./flow/isolation_exports.ts";
export { capacityAddress, fromAddress, toAddress, undirectedAddress } from "./graph/arc_window.ts";
export {
  allocateGraph,
  countHalfEdges,
  fillHalfEdges,
  placeHalfEdges,
  placeNodeBatch,
  readFlows,
  rewindHalfEdges,
} from "./graph/build.ts";
export {
  areStagedEqual,
  beginStaging,
  placeOverStaged,
  stageWindow,
  unstageWindow,
} from "./graph/staging.ts";
export { cutSourceFromSink, markOwners } from "./graph/source_sink.ts";
export { addGroup, stagingAddress } from "./graph/terminals.ts";
export {
  addSink,
  beginLocalFlows,
  cutFromSinks,
  sideLength,
  undoBatch,
} from "./graph/local_flows.ts";
