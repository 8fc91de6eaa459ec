// @ts-nocheck: tests have no annotations.
import { assertEquals, assertMatch } from "@std/assert";
import { seededRandom } from "../../lib/common/random.ts";
import { runInProcess, runProcess } from "../support/command.ts";
import { enumerateCuts, randomArcs } from "../support/graphs.ts";

const NETWORK = "p max 4 3\nn 2 s\nn 4 t\na 2 1 9\na 1 3 4\na 3 4 inf\n";

Deno.test("maxflow prints the value, the flows and JSON, in the file's node numbers", async () => {
  const printed = async (...args) =>
    (await runInProcess(["maxflow", ...args], { input: NETWORK })).stdout;
  assertEquals(await runProcess(["maxflow"], { input: NETWORK, permissions: [] }), {
    code: 0,
    stdout: "s 4\n",
    stderr: "",
  });
  assertEquals(await printed("--flows"), "s 4\nf 2 1 4\nf 1 3 4\nf 3 4 4\n");
  assertEquals(JSON.parse(await printed("--json")), { value: 4, sourceSide: [1, 2] });
  assertEquals(JSON.parse(await printed("--json", "--flows")).flows, [4, 4, 4]);
});

Deno.test("maxflow reports a bad line and an unbounded flow", async () => {
  for (
    const [input, pattern] of [[NETWORK.replace("a 1 3", "a 1 7"), /^<stdin>:5:5: /], [
      NETWORK.replace(/[94]\na/g, "inf\na"),
      /^<stdin>: the flow is unbounded/,
    ]]
  ) {
    const { code, stdout, stderr } = await runInProcess(["maxflow"], { input });
    assertEquals([code, stdout], [1, ""]);
    assertMatch(stderr, pattern);
  }
});

Deno.test("the JSON of a network with many arcs has a flow for each", async () => {
  const input = `p max 2 25000\nn 1 s\nn 2 t\n${"a 1 2 3\n".repeat(25_000)}`;
  const { stdout } = await runInProcess(["maxflow", "--json", "--flows"], { input });
  assertEquals(JSON.parse(stdout).flows, new Array(25_000).fill(3));
});

Deno.test("with huge capacities, the whole output is that of an exhaustive search", async () => {
  const random = seededRandom(39);
  const capacity = () => [2 ** 53 - 1, 2 ** 52 + 1, 1e18, Infinity][random(8)] ?? random(9);
  for (let round = 0; round < 150; round++) {
    const nodes = 3 + random(4);
    const arcs = randomArcs(random, { nodes, count: 3 * nodes, capacity, edges: () => false });
    const exact = arcs.map((
      [from, to, amount],
    ) => [from, to, amount < Infinity ? BigInt(amount) : amount]);
    const { value, side } = enumerateCuts(nodes, exact, [0], [1]);
    if (value >= 2 ** 53) continue;
    const lines = arcs.map(([from, to, amount]) => `a ${from + 1} ${to + 1} ${amount}\n`);
    const input = `p max ${nodes} ${arcs.length}\nn 1 s\nn 2 t\n${lines.join("")}`;
    const expected = { value: Number(value), sourceSide: side.map((node) => node + 1) };
    const jsonOf = async (...args) => JSON.parse((await runInProcess(args, { input })).stdout);
    assertEquals(await jsonOf("maxflow", "--json"), expected, input);
    const { flows, ...cut } = await jsonOf("maxflow", "--json", "--flows");
    assertEquals([cut, flows.length], [expected, arcs.length], input);
    const { sourceSide, sinkSide } = await jsonOf("mincut", "--json");
    assertEquals(sourceSide.map(Number), expected.sourceSide, input);
    assertEquals(sinkSide.length, nodes - side.length, input);
  }
});

Deno.test("mincut finds DIMACS behind any length of comments", async () => {
  const input = "c a comment\n".repeat(10_000) + NETWORK;
  assertMatch((await runInProcess(["mincut"], { input })).stdout, /^Minimum cut: 4\n[^]*DIMACS/);
});
