// @ts-nocheck: tests have no annotations.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { pathOf, runInProcess } from "../support/command.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { graphOf, randomArcs } from "../support/graphs.ts";
import { formatDimacs } from "../../mod.ts";

const input = "from,to,capacity\ns,Old Mill,2\nt,Old Mill,2\ns,t,5\ns,x,1\n";
const ENDS = ["--source", "s", "--sink", "t"];
const mincut = (...args) => runInProcess(["mincut", ...args], { input });

Deno.test("--flows, --paths and --ties are printed between the cut and the reading", async () => {
  const { stdout } = await mincut(...ENDS, "--flows", "--paths", "--ties");
  assertEquals(stdout.split("\n").slice(5, -2), [
    "Flows:",
    '  s -> "Old Mill": 2 of 2',
    '  "Old Mill" -> t: 2 of 2',
    "  s -> t: 5 of 5",
    "  s -> x: 0 of 1",
    "Paths:",
    '  s -> "Old Mill" -> t: 2',
    "  s -> t: 5",
    "This is not the only minimum cut",
    "In every minimum cut:",
    "  s -- t (5)",
    "In some, but not all:",
    '  s -- "Old Mill" (2)',
    '  t -- "Old Mill" (2)',
  ]);
  const unique = await mincut("--source", "x", "--sink", "t", "--ties");
  assertMatch(unique.stdout, /This is the only minimum cut\n.*\n.*\nIn some, but not all: none\n/);
});

Deno.test("they add to the JSON, and change nothing that it had", async () => {
  const jsonOf = async (...flags) => JSON.parse((await mincut(...ENDS, "--json", ...flags)).stdout);
  assertEquals(await jsonOf("--flows", "--paths", "--ties"), {
    ...await jsonOf(),
    flows: [["s", "Old Mill", 2], ["t", "Old Mill", -2], ["s", "t", 5], ["s", "x", 0]],
    paths: [{ nodes: ["s", "Old Mill", "t"], amount: 2 }, { nodes: ["s", "t"], amount: 5 }],
    unique: false,
    edgesInAll: [["s", "t", 5]],
    edgesInSome: [["s", "Old Mill", 2], ["t", "Old Mill", 2], ["s", "t", 5]],
  });
});

Deno.test("--dot shows flow and capacity, and the way that an edge is used", async () => {
  const { stdout } = await mincut(...ENDS, "--flows", "--dot");
  assertStringIncludes(stdout, '2 -- 1 [label="2/2", dir=back]');
  assertStringIncludes(stdout, '0 -- 3 [label="0/1", color=');
});

Deno.test("they need two ends and a cut of edges, and maxflow points to them", async () => {
  assertMatch((await mincut("--paths")).stderr, /found --paths alone, expected --source/);
  assertMatch((await mincut(...ENDS, "--ties", "--nodes")).stderr, /found --ties and --nodes/);
  assertMatch((await runInProcess(["maxflow"], { input })).stderr, /kisscut mincut --flows/);
});

Deno.test("the paths add up to the flows", async () => {
  const random = seededRandom(5);
  const inputs = Array.from({ length: 20 }, () => {
    const capacity = () => random(9) > 0 ? 1 + random(9) : 2 ** 50;
    const arcs = randomArcs(random, { nodes: 40, count: 160, capacity });
    return formatDimacs({ graph: graphOf(40, arcs), source: 0, sink: 1 });
  });
  for (const input of [Deno.readFileSync(pathOf("tests/files/flow-cycle.max")), ...inputs]) {
    const { stdout } = await runInProcess(["mincut", "--flows", "--paths", "--json"], { input });
    const { flows, paths } = JSON.parse(stdout);
    const rest = new Map();
    const add = (key, amount) => rest.set(key, (rest.get(key) ?? 0) + amount);
    for (const [from, to, amount] of flows) {
      add(amount > 0 ? `${from} ${to}` : `${to} ${from}`, Math.abs(amount));
    }
    for (const { nodes, amount } of paths) {
      for (let i = 1; i < nodes.length; i++) add(`${nodes[i - 1]} ${nodes[i]}`, -amount);
    }
    assertEquals([...rest].filter(([, amount]) => amount !== 0), []);
  }
});
