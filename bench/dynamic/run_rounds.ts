/**
 * kisscut's part in the `dynamic` suites. It takes and prints what native/dynamic_peer.cpp does.
 *
 *   deno run -R run_rounds.ts network.max edits.txt
 */
import { DynamicMinCut, parseDimacs } from "../../mod.ts";

const problem = parseDimacs(Deno.readFileSync(Deno.args[0]));
const rounds = Deno.readTextFileSync(Deno.args[1]).trimEnd().split("\n")
  .map((line) => Float64Array.from(line.split(" "), Number));

const start = performance.now();
const solver = new DynamicMinCut(problem.graph, problem);
solver.value;
const firstSolve = performance.now() - start;

const values = new Float64Array(rounds.length);
const roundsStart = performance.now();
for (let round = 0; round < rounds.length; round++) {
  const edits = rounds[round];
  for (let i = 0; i < edits.length; i += 2) solver.setCapacity(edits[i], edits[i + 1]);
  values[round] = solver.value;
}
const meanRound = (performance.now() - roundsStart) / rounds.length;
console.log(values.join("\n"));
console.error(`${firstSolve.toFixed(3)} ${meanRound.toFixed(4)}`);
