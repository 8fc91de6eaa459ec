// @ts-nocheck: tests have no annotations.
/** Small files of each kind that is easy to misread. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { pathOf, runInProcess } from "../support/command.ts";

const mincut = (file, ...args) =>
  runInProcess(["mincut", pathOf(`tests/files/tables/${file}`), ...args]);
const resultOf = async (...args) => {
  const { stdout, stderr } = await mincut(...args, "--json");
  const { value, sourceSide, sinkSide } = JSON.parse(stdout);
  return [value, [...sourceSide, ...sinkSide].sort().join(" "), stderr];
};

/** File and flags → the cut and the nodes, with nothing on standard error. */
const READ = {
  "networkx-weights.txt": [7, "a b c"],
  "networkx-plain.txt": [2, "a b c"],
  "colons.csv": [1, "42 43 user:1 user:2"],
  "id-first.csv": [2, "10 11 12"],
  "id-first.csv --columns 2,3": [2, "10 11 12"],
  "pandas-index.csv": [2, "10 11 12"],
  "pandas-index.csv --columns 2,3": [2, "10 11 12"],
  "start-end.csv --columns source,target": [2, "a b c"],
  "cost-and-capacity.csv --columns from,to,capacity": [30, "a b c"],
  "year.csv --columns source,target": [2, "a b c"],
  "year.csv --columns source,target,year": [4039, "a b c"],
  "type.csv": [2, "a b c"],
  "colour.csv": [5, "a b c"],
  "line-break.csv": [5, "a b c"],
  "commented-header.tsv --columns node1,node2,score": [1.2, "a b c"],
  "four-columns.txt --columns 1,2,3": [2, "1 2 3"],
  "header-uv.csv --columns u,v": [2, "Ann Bob Cy"],
  "counts-edges-first.txt --format edges": [0, "0 1 2 3 4 5"],
  "links.json": [1, "a b"],
  "says-directed.csv --directed": [0, "a b c"],
  "says-directed.csv --undirected": [7, "a b c"],
  "pieces.txt": [0, "a b c p q x y"],
};

/** File → the exit status, and what standard error says. */
const SAYS = {
  "start-end.csv": [0, /"start" and "end" are taken for the ends.*--columns .*"source", "target"/],
  "cost-and-capacity.csv": [0, /"cost" is taken for the capacity.*--columns .*"capacity"/],
  "year.csv": [0, /"year" is taken for the capacity.*--columns/],
  "commented-header.tsv": [0, /1 is taken for the capacity.*--columns .*"score"/],
  "four-columns.txt": [
    1,
    /:2:1: found 4 columns.*--columns FROM,TO\[,CAPACITY\], from the numbers 1 to 4\n/,
  ],
  "counts-named.txt": [0, /"3 3", is taken to count.*--format edges/],
  "counts-edges-first.txt": [0, /"5 4", is taken to count.*--format edges/],
  "header-uv.csv": [0, /"u,v", is taken for an edge, but may be a header.*put # before/],
  "bipartite.txt": [0, /bipartite.*awk/],
  "hash-first.tsv": [0, /line 5: "#cats.* is taken for a comment.*quotes/],
  "hash-inside.csv": [0, /line 3: what follows "Room" is taken for a comment.*quotes/],
  "graph.dot": [1, /:1:1: found Graphviz's DOT.*gvpr/],
  "python-dict.txt": [1, /:1:1: found a literal of a program/],
  "graph.graphml": [1, /:1:1: found GraphML.*networkx/],
  "matrix.csv": [1, /:1:1: found a square matrix.*awk/],
  "says-directed.csv": [0, /calls itself directed.*--directed/],
  "alike.csv": [
    0,
    /"Zürich" and "Zurich" look alike.*\n.*"New-York" and "New York" look alike.*\n$/,
  ],
};

for (const [command, expected] of Object.entries(READ)) {
  Deno.test(`${command} is read rightly, with no warning`, async () => {
    assertEquals(await resultOf(...command.split(" ")), [...expected, ""]);
  });
}

for (const [file, [status, words]] of Object.entries(SAYS)) {
  Deno.test(`${file} gets its cause and its way out, in every output mode`, async () => {
    for (const mode of [[], ["--json"], ["--dot"], ["--tree"], ["--bottlenecks"]]) {
      const { code, stdout, stderr } = await mincut(file, ...mode);
      assertEquals([code, stdout === ""], [status, status === 1]);
      assertMatch(stderr, words);
      assert(!stderr.includes("--format lists"));
    }
  });
}

Deno.test("a row of counts is left out, and a cut of 0 counts the pieces", async () => {
  assertEquals((await resultOf("counts-named.txt")).slice(0, 2), [11, "A B C"]);
  assertEquals((await resultOf("counts-edges-first.txt")).slice(0, 2), [6, "0 1 2 3"]);
  assertMatch((await mincut("pieces.txt")).stdout, /The graph is in 3 pieces\n.*--bottlenecks/);
});
