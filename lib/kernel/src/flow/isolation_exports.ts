/** What the sheet and graph modules both offer. */
export { setFloor } from "../memory.ts";
export { buildHeuristic, wantHeuristicAfter } from "./distance_heuristic.ts";
export {
  beginIsolation,
  coverage,
  cutFromOutside,
  cutGroup,
  finishFlow,
  flowFrom,
  majorityGroup,
  ownerAddress,
  supplyOf,
  workDone,
} from "./isolation.ts";
export { allocateFlowList, listedAddress, listFlows } from "./witness.ts";
