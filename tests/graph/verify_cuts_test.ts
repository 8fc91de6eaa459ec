// @ts-nocheck: tests have no annotations.
import { assert, assertThrows } from "@std/assert";
import { testEachPath } from "../support/paths.ts";
import {
  isolatingCuts,
  maxFlow,
  VerificationError,
  verifyCut,
  verifyIsolatingCuts,
} from "../../mod.ts";
import { graphFrom } from "../support/graphs.ts";

for (const [kind, unit] of [["integer", 1], ["decimal", 0.25]]) {
  const graph = graphFrom(
    "0>1:5 1>2:3 1-3:1 2>3:7 3>2:1".replace(/:(\d)/g, (_, digit) => `:${digit * unit}`),
  );
  const ends = { source: 0, sink: 3 };
  const flowOf = (...amounts) => Float64Array.from(amounts, (amount) => amount * unit);
  const costlier = { value: 5 * unit, sourceSide: [0], arcs: [0] };
  const tamperings = {
    "a lower value": [{ value: 3 * unit }, "costs"],
    "a value that is no number": [{ value: NaN }, "has the value NaN"],
    "a side without the source": [{ sourceSide: [1] }, "leaves out"],
    "a side with the sink": [{ sourceSide: [0, 1, 2, 3], value: 0, arcs: [] }, "another terminal"],
    "an unknown node": [{ sourceSide: [0, 1, 9] }, "unknown node"],
    "a missing arc": [{ arcs: [1] }, "arcs listed"],
    "a legal cut that is not minimal": [costlier, "does not prove"],
    "a flow above capacity": [{ ...costlier, flow: flowOf(5, 4, 1, 4, 0) }, "arc 1 carries"],
    "a flow against an arc": [{ flow: flowOf(4, 3, 1, 2, -1) }, "arc 4 carries"],
    "a flow from nowhere": [{ ...costlier, flow: flowOf(5, 3, 1, 4, 0) }, "takes in"],
    "a flow that leaks": [{ flow: flowOf(5, 3, 1, 3, 0) }, "takes in"],
    "a flow that circles through the sink": [{ flow: flowOf(3, 2, 1, 3, 1) }, "does not prove"],
    "a flow that is no number": [{ flow: flowOf(4, NaN, 1, 3, 0) }, "arc 1 carries"],
    "a short flow": [{ flow: flowOf(4) }, "has 1 arcs"],
  };
  for (const [name, [change, words]] of Object.entries(tamperings)) {
    testEachPath(`verifyCut refuses ${name} (${kind})`, () => {
      const right = maxFlow(graph, ends);
      assert(verifyCut(graph, ends, right));
      assertThrows(() => verifyCut(graph, ends, { ...right, ...change }), VerificationError, words);
    });
  }

  testEachPath(
    `verifyIsolatingCuts refuses costlier, overlapping and missing cuts (${kind})`,
    () => {
      const star = graphFrom(`0-1:${9 * unit} 2-1:${3 * unit} 3-1:${4 * unit}`);
      const terminals = [0, 2, 3];
      const cuts = isolatingCuts(star, terminals);
      const refuses = (changed, words) =>
        assertThrows(() => verifyIsolatingCuts(star, terminals, changed), VerificationError, words);
      assert(verifyIsolatingCuts(star, terminals, cuts));
      refuses(cuts.with(0, { value: 9 * unit, sourceSide: [0], arcs: [0] }), "does not prove");
      refuses(cuts.with(1, { value: 13 * unit, sourceSide: [1, 2], arcs: [0, 2] }), "again in");
      refuses(cuts.slice(1), "expected 3");
    },
  );
}
