/** No caller needs these. Exporting them keeps the optimiser from merging them into their loops. */
export { spreadHeuristic } from "./distance_heuristic.ts";
export {
  copyBatch,
  cutOffBatch,
  forgetBatch,
  keepUnspent,
  pullBatch,
  spreadRanks,
} from "./dinic.ts";
export { claimBatch, finishBatch, saturateBatch } from "./isolation.ts";
export { takeTurns } from "./pseudoflow.ts";
export { collectBatch, resetForestBatch } from "./portfolio.ts";
export { handOnBatch, noteSinks, placeBatch } from "./sweep.ts";
