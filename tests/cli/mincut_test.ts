// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { minCut, parseGraph } from "../../mod.ts";
import { inTempDir, runInProcess, runProcess } from "../support/command.ts";

const WIRES = "from,to,weight\nOld Mill,Dam,4\nDam,Town,2\nTown,Farm,5\nFarm,Dam,1\n";
const mincut = (input, ...args) => runInProcess(["mincut", ...args], { input });
async function jsonOf(...args) {
  const { read, ...result } = JSON.parse((await mincut(...args, "--json")).stdout);
  assertMatch(read, /^an? /);
  return result;
}

Deno.test("mincut tells the cut and how it read the file", async () => {
  assertEquals(
    (await runProcess(["mincut"], { input: WIRES })).stdout.split("\n"),
    [
      "Minimum cut: 3",
      "Sides: 2 and 2 nodes",
      'One side: "Old Mill", Dam',
      "The other: Town, Farm",
      "Cut edges: Dam -- Town (2), Farm -- Dam (1)",
      'Read 4 nodes and 4 undirected edges from an edge list separated by commas, "from" to "to" with capacities in "weight"',
      "",
    ],
  );
});

Deno.test("mincut cuts between ends, by edges, arcs or nodes", async () => {
  const ends = ["--source", "Old Mill", "--sink", "Farm"];
  const sides = { sourceSide: ["Old Mill", "Dam"], sinkSide: ["Town", "Farm"] };
  assertEquals(await jsonOf(WIRES, ...ends), {
    value: 3,
    ...sides,
    edges: [["Dam", "Town", 2], ["Farm", "Dam", 1]],
  });
  assertEquals((await jsonOf(WIRES, ...ends, "--directed")).value, 2);
  assertEquals(await jsonOf(WIRES, ...ends, "--nodes"), {
    value: 1,
    ...sides,
    sourceSide: ["Old Mill"],
    nodes: ["Dam"],
  });
  assertEquals((await jsonOf("p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n")).edges, [[
    "2",
    "3",
    4,
  ]]);
});

Deno.test("where the cut is one node of many, the summary leads to the bottlenecks", async () => {
  const rings = [0, 8].flatMap((start) =>
    Array.from({ length: 8 }, (_, i) => `n${start + i} n${start + (i + 1) % 8} 4\n`)
  );
  const input = `${rings.join("")}n0 n8 3\nn3 leaf 1\n`;
  assertMatch((await mincut(input)).stdout, /One side: leaf\n[^]*try --bottlenecks\n/);
  assert(!(await mincut(input, "--source=leaf", "--sink=n0")).stdout.includes("--bottlenecks"));
  assertMatch(
    (await mincut(input, "--bottlenecks")).stdout,
    /^Bottleneck 1: a cut of 3 separates 8 nodes from the rest\n {2}Nodes: n8, .*\n {2}Cut edges: n0 -- n8 \(3\)\n/,
  );
  const { cuts } = await jsonOf(input, "--bottlenecks", "--count=2");
  assertEquals(cuts.slice(1), [{ value: 1, sourceSide: ["leaf"], edges: [["n3", "leaf", 1]] }]);
  assertMatch((await mincut(input, "--bottlenecks", "--dot")).stdout, /0 -- 8 \[label="3", color/);
  const arcs = '{"directed": true, "links": [{"source": 1, "target": 2}]}';
  assertMatch((await mincut(arcs, "--bottlenecks")).stderr, /is directed.*--undirected/);
});

Deno.test("the tree is an edge list that reads back", async () => {
  const tree = parseGraph((await mincut(`${WIRES}"a ""b""",Farm,inf\n`, "--tree")).stdout);
  const values = ["Old Mill", "Town", 'a "b"'].map((source) =>
    minCut(tree, { source, sink: source === 'a "b"' ? "Dam" : "Farm" }).value
  );
  assertEquals([tree.arcCount, values], [4, [3, 6, 3]]);
  assertEquals(await jsonOf("a b inf\n", "--tree"), { edges: [["a", "b", Infinity]] });
});

Deno.test("names reach no terminal as controls", async () => {
  const input = "a\x1b[2J b\u009b\u202e\n";
  for (const args of [[], ["--json"], ["--dot"], ["--tree"], ["--source", "a", "--sink", "b"]]) {
    const { stdout, stderr } = await mincut(input, ...args);
    assert(!/\p{C}/u.test((stdout + stderr).replaceAll("\n", "")), stdout);
  }
  assertEquals((await jsonOf(input)).edges, [["a\x1b[2J", "b\u009b\u202e", 1]]);
});

Deno.test("mistakes get their cause, and an unknown end the nearest names", async () => {
  assertMatch(
    (await mincut("Dam Town\nTOWN Dam\n")).stderr,
    /warning: "Town" and "TOWN" look alike/,
  );
  assertMatch(
    (await mincut(WIRES, "--source", "old mil", "--sink", "Dam")).stderr,
    /nearest are "Old Mill", /,
  );
  assertMatch(
    (await mincut("a b\nb c x\n")).stderr,
    /^<stdin>:2:5: found 3 fields, expected 2: quote a name/,
  );
  for (
    const args of [
      "--source Dam",
      "--nodes",
      "--json --dot",
      "--tree --directed",
      "--format csv",
      "--columns from",
      "--columns 1,2 --format metis",
      "--bottlenecks --tree",
      "--bottlenecks --source Dam --sink Town",
      "--count 3",
      "--delimiter ab",
      "--delimiter , --format dimacs",
      "--skip -1",
      "--directed --undirected",
    ]
  ) {
    assertEquals((await mincut(WIRES, ...args.split(" "))).code, 2, args);
  }
});

Deno.test("an unknown end is refused without a look at every name", async () => {
  const matrix = "%%MatrixMarket matrix coordinate real symmetric\n20000000 20000000 1\n1 2 3\n";
  const { stderr } = await mincut(matrix, "--source=0", "--sink=1");
  assertEquals(stderr, '<stdin>: --source is "0", expected a node from 1 to 20000000\n');
  const path = Array.from({ length: 12_000 }, (_, i) => `${i} ${i + 1}\n`).join("");
  const long = await mincut(path, "--source", "x".repeat(64), "--sink=1");
  assertMatch(long.stderr, /the nearest of the first \d+ are "0", /);
});

Deno.test("a name in .graph settles what the contents leave open", () =>
  inTempDir(async (folder) => {
    Deno.writeTextFileSync(`${folder}/a.graph`, "3 3\n2 3\n1 3\n1 2\n");
    assertStringIncludes((await mincut("", `${folder}/a.graph`)).stdout, "from a METIS graph");
  }));

Deno.test("a node cut's summary counts its removed nodes on neither side", async () => {
  const args = ["--source", "a", "--sink", "d", "--nodes"];
  assertMatch((await mincut("a b\nb c\nc d\n", ...args)).stdout, /^Sides: 1 and 2 nodes$/m);
});

Deno.test("--undirected makes edges of a DIMACS file's arcs", async () => {
  const network = "p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 3 2 4\n";
  assertEquals((await jsonOf(network)).value, 0);
  assertEquals((await jsonOf(network, "--undirected")).value, 4);
  assertMatch((await mincut(network, "--tree")).stderr, /give --undirected/);
  assertEquals((await jsonOf(network, "--tree", "--undirected")).edges.length, 2);
});

Deno.test("a name is never taken for the system's own words", async () => {
  const { stderr } = await mincut('"Out of memory" b\n', "--source=Out of memori", "--sink=b");
  assertMatch(stderr, /nearest are "Out of memory"/);
});

Deno.test("a cut that is too large for the tree is not called the minimum cut", async () => {
  const { stderr } = await mincut("a b 1e18\nb c 3\nc d 1e18\n", "--bottlenecks");
  assertMatch(stderr, /the cut between some pair of nodes is 2\^53 or more/);
});

Deno.test("numbers are read from the columns that the header names", async () => {
  const { edges } = await jsonOf("weight,source,target\n9,1,2\n7,2,3\n");
  assertEquals(edges, [["2", "3", 7]]);
});
