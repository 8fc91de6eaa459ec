// @ts-nocheck: tests have no annotations.
import { assertEquals, assertMatch } from "@std/assert";
import { runInProcess, runProcess } from "../support/command.ts";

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
