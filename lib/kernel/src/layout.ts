/**
 * The nodes and half-edges that the code in flow/ works on. Every link between two nodes has a
 * half-edge at each end. For the sheet module, the build puts layouts/three_sided.ts in this file's
 * place.
 */
export * from "./layouts/adjacency.ts";
