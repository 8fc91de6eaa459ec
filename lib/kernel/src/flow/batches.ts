/** No caller needs these. Exporting them keeps the optimiser from merging them into their loops. */
export { spreadCompass } from "./compass.ts";
export { claimBatch, finishBatch, saturateBatch } from "./isolation.ts";
export { takeTurns } from "./pseudoflow.ts";
export { dischargeBatch, forgetLabels, spreadLabels } from "./push_relabel.ts";
export { findStranded, replantBatch, spreadSide } from "./relay.ts";
export { handOnBatch, noteSinks, placeBatch } from "./sweep.ts";
