// @ts-nocheck: tests have no annotations.
/** Small files of each kind that is easy to misread. */
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { pathOf, runInProcess } from "../support/command.ts";
import { IS_LONG } from "../support/rounds.ts";
import { shellTest } from "../support/shell.ts";

const pathTo = (file) => pathOf(`tests/files/tables/${file}`);
const mincut = (file, ...args) => runInProcess(["mincut", pathTo(file), ...args]);

const FROM_S = "--source s --sink t";
const FROM_T = "--source t --sink s";

/** File and flags → the cut, perhaps the nodes, and the warning if there is one. */
const READ = {
  "alike.csv": { value: 1, warns: '"Zürich" and "Zurich" look alike' },
  "asymmetric.csv --source 4 --sink 1": { value: 0 },
  "capacity-and-cost.csv": { value: 7 },
  "colour.csv": { value: 5 },
  "comment-arrow.txt": { value: 2 },
  "commented-header.tsv": { value: 1.2 },
  "commented-header.tsv --columns node1,node2,score": { value: 1.2 },
  "corner-word.csv": { value: 6, nodes: "1 2 3 4" },
  "cost-and-capacity.csv": { value: 30 },
  "cost-and-capacity.csv --columns from,to,cost": { value: 3 },
  "count-then-matrix.txt": { value: 6, nodes: "1 2 3 4" },
  "count-then-ring.txt": { value: 2 },
  "counts-edges-first.txt": { value: 6, nodes: "0 1 2 3" },
  "counts-edges-first.txt --format edges": { value: 0, nodes: "0 1 2 3 4 5" },
  "counts-isolated.txt": { value: 3, warns: "counts 4 nodes, 1 of them with no edge" },
  "counts-named.txt": { value: 11, nodes: "A B C" },
  "cytoscape-parent.json": { value: 2, nodes: "a b c" },
  "data-attribute.json": { value: 5 },
  "destination-key.json": { value: 1 },
  [`dict-no-blank.txt ${FROM_S}`]: { value: 3 },
  [`dict-no-blank-two-keys.txt ${FROM_S}`]: { value: 3 },
  [`edge-directed.json ${FROM_T}`]: { value: 0 },
  "float-ids.csv": { value: 2, nodes: "1 2 3" },
  "four-columns.txt": { value: 2 },
  "four-columns.txt --columns 1,2,3": { value: 2, nodes: "1 2 3" },
  [`grouped-thousands.csv ${FROM_S} --columns source,target,volume`]: { value: 1150000 },
  "hash-first.tsv --delimiter tab": { value: 2, nodes: "#cats ann bob cy" },
  "hash-inside.csv --delimiter ,": { value: 1, nodes: "Room # 2 Room # 3 a b" },
  "hash-rows.csv --delimiter ,": { value: 0, nodes: "#1 #2 #3 a b c" },
  "head-tail.csv --directed --source ann --sink cy --columns head,tail": { value: 1 },
  "header-twice-late.csv": { value: 2 },
  "header-uv.csv --columns u,v": { value: 2, nodes: "Ann Bob Cy" },
  "id-first.csv": { value: 2, nodes: "10 11 12" },
  "id-first.csv --columns 2,3": { value: 2, nodes: "10 11 12" },
  "id-header.csv": { value: 7 },
  "infinity.json": { value: 0 },
  [`infinity.json ${FROM_S}`]: { value: 2 },
  "julia.lg": { value: 2, warns: "counts 4 nodes, 1 of them with no edge" },
  "line-break.csv": { value: 5 },
  "links.json": { value: 1 },
  "lists.txt": { value: 1, nodes: "ann bob cat dan" },
  "long-ids.json": { value: 4, nodes: "900000000000000001 900000000000000002" },
  "long-name.csv": { value: 1, nodes: `b c d ${"x".repeat(21_000)}` },
  "matrix-crlf.csv": { value: 5 },
  "matrix-isolated.csv": { value: 0, nodes: "1 2 3 4" },
  "matrix-labelled.tsv": { value: 5.5, nodes: "Dam New York Old Mill Town" },
  "matrix.csv": { value: 6 },
  "minus-zero.txt": { value: 0 },
  [`mirror-rounding.csv ${FROM_S}`]: { value: 5 },
  "mixed-names.json": { value: 6, warns: "look alike, but are two nodes" },
  "ncon0.graph": { value: 1 },
  "nearly-symmetric.csv": { value: 6 },
  "nested-weight.json": { value: 7 },
  "networkx-apostrophe.txt": { value: 3 },
  "networkx-commas.txt": { value: 2.5, nodes: "a b c" },
  "networkx-plain.txt": { value: 2 },
  "networkx-weights.txt": { value: 7 },
  [`one-way-list.txt ${FROM_S}`]: { value: 6 },
  [`one-way-matrix.csv ${FROM_S}`]: { value: 2 },
  "oneway-column.csv": { value: 3 },
  "pandas-index.csv": { value: 2, nodes: "10 11 12" },
  "pandas-index.csv --columns 2,3": { value: 2, nodes: "10 11 12" },
  "pieces.txt": { value: 0, nodes: "a b c p q x y" },
  "pipe.csv": { value: 7 },
  "pipe.csv --delimiter |": { value: 7 },
  "r-default-names.csv": { value: 6, nodes: "1 2 3 4" },
  "r-row-names.txt": { value: 2 },
  "r-row-names.txt --columns from,to": { value: 2 },
  "r-upper-na.csv": { value: 6, nodes: "a b c d" },
  "repeated-entries.mtx": { value: 3 },
  "says-directed.csv": { value: 0 },
  "says-directed.csv --directed": { value: 0 },
  "says-directed.csv --undirected": { value: 7 },
  "says-directed.txt": { value: 0 },
  "semicolons-inside.csv": { value: 7 },
  "semicolons-quoted.csv": { value: 3 },
  "stored-tree.txt": { value: 2 },
  "stored-tree.txt --format edges": { value: 2 },
  "textbook.csv --source 1 --sink 4 --directed": { value: 6 },
  "title-key.txt": { value: 3 },
  "titled-matrix.csv": { value: 6, nodes: "a b c d" },
  "tuple-ids.json": { value: 5 },
  "tuples.txt": { value: 2, nodes: "1 2 3" },
  [`two-capacities.csv ${FROM_S}`]: { value: 3 },
  "type-column.csv --source m --sink s": { value: 0 },
  "type-column.csv --source t --sink m": { value: 9 },
  "type.csv": { value: 2 },
  "unsigned.mtx": { value: 2 },
  "value-date.csv": { value: 7 },
  [`weight-then-capacity.csv ${FROM_S}`]: { value: 2 },
  "wide.csv": { value: 5 },
  "year.csv": { value: 2 },
};

/** File and flags → the cause that the error names, and the cuts of readings that it offers. */
const AMBIGUOUS = {
  "bipartite.txt": ["calls itself bipartite", 1],
  "colons.csv": ["column 1 has only names", 1],
  "comment-reverses.txt --directed --source b --sink a": ["which way an arc points", 1, 0],
  "cost-and-flow.csv": ['any of "cost", "max_flow"', 1, 50],
  "counts-and-ends.txt --directed --source 1 --sink 4": ["change their width", 6],
  "counts-then-ends.txt --source 1 --sink 4": ["change their width", 5],
  "dashed-pairs.txt": ["split the column that holds both ends", 0],
  "edge-ids.csv": ["the ends may be", 3, 1],
  "end-marker.txt": ["the closing zeros", 0],
  "four-by-four.csv --source 1 --sink 4 --directed": ["may be a matrix", 5, 7],
  "hash-first.tsv": ["line 5", 2],
  "hash-inside.csv": ["the end of line 3", 1],
  "hash-rows.csv": ["may be a comment or a row", 0],
  "head-tail.csv --directed --source ann --sink cy": ["which way an arc points", 0, 1],
  "header-uv.csv": ['"u,v", may be an edge, or may be a header', 0, 2],
  "ids-or-places.json": ["ids or places", 1],
  "like-dimacs.txt": ["any of column 3, column 4", 9, 3],
  "na-end.csv": ['"NA" may be a node or a missing value', 3],
  "nearly-both-ways.txt": ["listed from both ends, but other pairs once", 4, 2],
  [`no-capacity.json ${FROM_S}`]: ['1 of 2 edges have no "capacity"', 1],
  [`quoted-thousands.csv ${FROM_S}`]: ["remove the marks for thousands", 1.2],
  [`reverse-capacity.csv ${FROM_T}`]: ['"reverse_capacity"'],
  "sections.txt": ["begins like the LGL format", 1],
  "start-end.csv": ['"start", "end" or "source", "target"', 0, 2],
  "thousands.csv": ['"1,200" may be a decimal or thousands', 1.2],
  "three-by-three.txt": ["may be a matrix", 0, 6],
  [`two-numbers.csv ${FROM_S}`]: ['any of "km", "seats"', 180],
};

const REFUSED = {
  "matrix.json": /:1:2: found a matrix in JSON/,
  "directed.graphml": /:1:1: found GraphML.*node_link_data/,
  "graph.dot": /:1:1: found Graphviz's DOT, expected an edge list or node-link JSON\n/,
  "pajek-lists.net": /:1:1: found Pajek's format, expected an edge list or node-link JSON\n/,
  "python-dict.txt": /:1:1: found a literal of a program/,
};

for (const [command, { value, nodes, warns }] of Object.entries(READ)) {
  Deno.test(`${command} is cut at ${value}, with ${warns ? "a" : "no"} warning`, async () => {
    const { stdout, stderr } = await mincut(...command.split(" "), "--json");
    const cut = JSON.parse(stdout);
    assertEquals(cut.value, value);
    if (nodes) assertEquals([...cut.sourceSide, ...cut.sinkSide].sort().join(" "), nodes);
    if (!warns) return assertEquals(stderr, "");
    assertStringIncludes(stderr, warns);
  });
}

for (const [command, [cause, ...values]] of Object.entries(AMBIGUOUS)) {
  Deno.test(`${command} is ambiguous: ${cause}`, async () => {
    const { code, stdout, stderr } = await mincut(...command.split(" "));
    assertEquals([code, stdout], [1, ""]);
    assertStringIncludes(stderr, cause);
    const offered = [];
    for (const flags of flagsIn(stderr)) {
      const words = `${command} ${flags} --json`.replaceAll("'", "").split(" ");
      const again = await mincut(...words);
      assert(!again.stderr.includes("ambiguous"), again.stderr);
      if (again.code === 0) offered.push(JSON.parse(again.stdout).value);
    }
    assert(offered.length > 0 && values.every((value) => offered.includes(value)), `${offered}`);
  });
}

function flagsIn(stderr) {
  return [...stderr.matchAll(/give (--.*?) for /g)].map(([, flags]) => flags);
}

Deno.test("an unbounded flow names its path", async () => {
  const { stderr } = await mincut(...`unbounded.txt ${FROM_S}`.split(" "));
  assertStringIncludes(stderr, '"s" -> "a" -> "b" -> "t"');
});

Deno.test("a tree of a file that calls itself directed needs --undirected", async () => {
  for (const mode of ["--tree", "--bottlenecks"]) {
    assertMatch((await mincut("says-directed.txt", mode)).stderr, /--undirected/);
    assertEquals((await mincut("says-directed.txt", mode, "--undirected")).code, 0);
  }
});

Deno.test("a refusal names the flags that read the file", async () => {
  const network = (type, arcs) => `c roads\np ${type} 2 2\nc arcs\n${arcs}`;
  const files = [
    [Deno.readTextFileSync(pathTo("count-then-lists.txt")), 3],
    [Deno.readTextFileSync(pathTo("triangle.col")), 2],
    [network("sp", "a 1 2 7\na 2 1 4\n"), 4],
    [network("min", "n 1 5\na 1 2 0 7 1\na 2 1 0 6 1\n"), 6],
  ];
  for (const [input, value] of files) {
    const { code, stderr } = await runInProcess(["mincut"], { input });
    assertEquals(code, 1);
    const flags = /give (.*?)(;|, and| for )/.exec(stderr)[1].split(" ");
    const again = await runInProcess(["mincut", ...flags, "--json"], { input });
    assertEquals([JSON.parse(again.stdout).value, again.stderr], [value, ""]);
  }
});

Deno.test("the summary says whether the graph is directed", async () => {
  assertMatch((await mincut("one-way-list.txt")).stdout, /and 5 undirected edges from/);
  assertMatch((await mincut("one-way-list.txt", "--directed")).stdout, /and 5 directed arcs from/);
});

for (const [file, message] of Object.entries(REFUSED)) {
  Deno.test(`${file} is refused by name`, async () => {
    const { code, stdout, stderr } = await mincut(file);
    assertEquals([code, stdout], [1, ""]);
    assertMatch(stderr, message);
  });
}

Deno.test("a warning comes in every output mode", async () => {
  for (const mode of ["--json", "--dot", "--tree", "--bottlenecks"]) {
    assertMatch((await mincut("alike.csv", mode)).stderr, /warning: "Zürich"/);
  }
});

Deno.test("a cut of 0 counts the components", async () => {
  assertMatch(
    (await mincut("pieces.txt")).stdout,
    /The graph has 3 connected components\n.*--bottlenecks/,
  );
});

Deno.test("bottlenecks that are all single nodes say so", async () => {
  const { stdout } = await mincut("two-communities.txt", "--bottlenecks");
  assertMatch(stdout, /No cut of the tree separates more than one node; a balanced cut may/);
  const input = "a b 9\nb c 8\nc d 9\nd leaf 1\n";
  const first = await runInProcess(["mincut", "--bottlenecks", "--count=1"], { input });
  assertMatch(first.stdout, /a larger --count/);
  assert(!(await runInProcess(["mincut", "--bottlenecks"], { input })).stdout.includes("one node"));
});

shellTest("the offered flags can be pasted into a shell", async ({ sh, write }) => {
  write("odd.csv", "Roads\nCity A;Bob's $HOME;km;h\na;b;3;5\nb;c;4;9\n");
  const offers = flagsIn((await sh("kisscut mincut odd.csv")).stderr);
  const values = [];
  for (const flags of offers) {
    values.push(JSON.parse((await sh(`kisscut mincut odd.csv ${flags} --json`)).stdout).value);
  }
  assertEquals(values, [3, 5, 1]);
});

/** Debian's networkx is for the system's Python, which need not be first on the PATH. */
const WITH_PYTHON = "python3 -c 'import networkx' 2>/dev/null || PATH=/usr/bin:$PATH;";

async function checkConversions(shell) {
  const sh = (script) => shell.sh(`${WITH_PYTHON} ${script}`);
  if ((await sh("python3 -c 'import networkx'")).code !== 0) {
    return assert(!Deno.env.get("CI"), "CI must have networkx");
  }
  const graph = "g = nx.DiGraph(); g.add_nodes_from([0, 1, 2]); g.add_edge(0, 1, weight=2.5)";
  const writers = ["graphml", "gexf", "gml"].map((format) =>
    `nx.write_${format}(g, 'g.${format}')`
  );
  await sh(`python3 -c "import networkx as nx; ${graph}; ${writers.join("; ")}"`);
  for (const file of ["g.graphml", "g.gexf", "g.gml"]) {
    const { stderr } = await sh(`kisscut mincut ${file}`);
    await sh(/python3 .* > graph.json/.exec(stderr)[0].replace("FILE", file));
    const { stdout } = await sh("kisscut mincut graph.json --source 0 --sink 1");
    assertMatch(stdout, /Cut arcs: 0 -> 1 \(2\.5\)\nRead 3 nodes and 1 directed arc/, file);
  }
}

if (IS_LONG) {
  shellTest("the printed conversions keep direction, weights and isolated nodes", checkConversions);
}
