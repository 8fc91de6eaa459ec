/** The cuts and the output that few runs need. They are loaded only then, so the rest start sooner. */
export { bottlenecksWithProgress } from "../../../graph/bottlenecks.ts";
export { cutTreeWithProgress } from "../../../graph/cut_tree.ts";
export { minNodeCut } from "../../../graph/min_node_cut.ts";
export { dotLines } from "../../../render/dot.ts";
export { treeAsEdgeList } from "./format_tree.ts";
export { describeDetails, detailsAsJson, findDetails } from "./flow_details.ts";
