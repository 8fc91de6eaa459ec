// @ts-nocheck: tests have no annotations.
/** The budget and the back-off of repairs, on a stand-in for the kernel whose work is scripted. */
import { assertEquals } from "@std/assert";
import { KeptFlow } from "../../lib/graph/dynamic/kept_flow.ts";
import { partsOf } from "../../lib/graph/graph.ts";
import { sourceAndSink } from "../../lib/graph/terminals.ts";
import { instantiate } from "../../lib/kernel/kernel.ts";
import { graphFrom } from "../support/graphs.ts";

const FRESH_STEPS = 10_000;

/** Returns a function that makes some changes, and says what became of their repair. */
function scriptedFlow() {
  const { arcs, names } = partsOf(graphFrom("0>1:5 1>2:3"));
  const groups = sourceAndSink(names, { source: 0, sink: 2 });
  const kernel = instantiate("wide", { isExtra: true });
  let work, cost, wasTried;
  const flow = new KeptFlow({
    ...kernel,
    workDone: () => work,
    repair(budget) {
      wasTried = true;
      work += Math.min(cost, budget);
      return cost <= budget;
    },
  });
  function load() {
    work = FRESH_STEPS - arcs.nodeCount;
    flow.load(arcs, groups);
  }
  load();
  return (steps, changeCount = 8) => {
    [cost, wasTried] = [steps, false];
    for (let i = 0; i < changeCount; i++) flow.change(arcs, 0, 0);
    if (flow.repair() !== undefined) return "repaired";
    load();
    return wasTried ? "abandoned" : "skipped";
  };
}

Deno.test("a repair is abandoned after twice the steps of a fresh solve", () => {
  assertEquals(scriptedFlow()(2 * FRESH_STEPS + 2000), "repaired");
  assertEquals(scriptedFlow()(2 * FRESH_STEPS + 2001), "abandoned");
});

Deno.test("costly repairs in a row are tried ever more rarely, but never given up for good", () => {
  const change = scriptedFlow();
  const outcomes = Array.from({ length: 200 }, () => change(1.5 * FRESH_STEPS));
  const tried = [...outcomes.keys()].filter((round) => outcomes[round] === "repaired");
  assertEquals(tried, [0, 2, 7, 24, 89, 154]);
});

Deno.test("a smaller change is still repaired, and a cheap large one ends the back-off", () => {
  const change = scriptedFlow();
  const script = [[1e6], [10, 3], [10], [10], [1e6], [10], [10]];
  assertEquals(
    script.map((round) => change(...round)).join(" "),
    "abandoned repaired skipped repaired abandoned skipped repaired",
  );
});
