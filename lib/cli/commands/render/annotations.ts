/** What only the flags that explain a cut need. Loading it late keeps start-up short. */
export { annotate } from "../../../render/sheet/annotations/annotate.ts";
export { findTies } from "../../../sheet/find_ties.ts";
