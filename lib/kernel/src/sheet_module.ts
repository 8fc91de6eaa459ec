/** The module that cuts sheets. lib/kernel/exports.ts describes it for its callers. */
export * from "./flow/batches.ts";
export * from "./flow/isolation_exports.ts";
export {
  allocateSheet,
  buildSheet,
  costsAddress,
  inkAddress,
  linkRow,
  slantsAddress,
} from "./sheet/build.ts";
export { claimNext, claimRow, markCorners } from "./sheet/group_ink.ts";
