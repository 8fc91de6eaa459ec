/** Calls that type-checked on 58bd20c. They see only the last of a function's signatures. */
import * as kisscut from "../../mod.ts";

const graph = kisscut.createGraph([["a", "b", 5]]);
const ends = { source: "a", sink: "b" };
const cuts = kisscut.isolatingCuts(graph, ["a", "b"]);

export const results: [string, true, true] = [
  kisscut.formatDimacs.call(undefined, { graph, ...ends }),
  kisscut.verifyCut.apply(undefined, [graph, ends, cuts[0]]),
  kisscut.verifyIsolatingCuts.bind(undefined)(graph, ["a", "b"], cuts),
];

// So did these, which give the nodes' type and no arguments.
const format = kisscut.formatDimacs<string>;
const verify = kisscut.verifyCut<string>;
const proof: Parameters<typeof kisscut.verifyIsolatingCuts<string>> = [graph, ["a", "b"], cuts];
const firstName: string = proof[0].arc(0).from;

export const instantiated: [string, true, true, string] = [
  format({ graph, ...ends }),
  verify.call(undefined, graph, ends, cuts[0]),
  kisscut.verifyIsolatingCuts(...proof),
  firstName,
];
