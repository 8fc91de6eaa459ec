// @ts-nocheck: tests have no annotations.
/** Small files of each kind that is easy to misread. */
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { pathOf, runInProcess } from "../support/command.ts";
import { IS_LONG } from "../support/rounds.ts";
import { shellTest } from "../support/shell.ts";

const pathTo = (file) => pathOf(`tests/files/tables/${file}`);
const mincut = (file, ...args) => runInProcess(["mincut", pathTo(file), ...args]);

/**
 * File and flags → the cut, perhaps the nodes, the reason in the warning if there is one, and the
 * cut of another reading that the warning offers.
 */
const READ = {
  "alike.csv": { value: 1, warns: '"Zürich" and "Zurich" look alike' },
  "bipartite.txt": { value: 1, warns: "calls itself bipartite" },
  "colons.csv": { warns: "no name of column 1 recurs", value: 1, nodes: "42 43 user:1 user:2" },
  "colour.csv": { value: 5 },
  "comment-arrow.txt": { value: 2 },
  "comment-reverses.txt --directed --source b --sink a": {
    value: 1,
    warns: "which way",
    offers: 0,
  },
  "commented-header.tsv": { value: 2, warns: '"score" may be the capacity', offers: 1.2 },
  "commented-header.tsv --columns node1,node2,score": { value: 1.2 },
  "cost-and-capacity.csv": {
    value: 3,
    warns: '"cost" is taken for the capacity, but "capacity"',
    offers: 30,
  },
  "cost-and-capacity.csv --columns from,to,capacity": { value: 30 },
  "cost-and-flow.csv": { value: 1, warns: '"max_flow" may be', offers: 50 },
  "count-then-ring.txt": { value: 2, warns: 'line 1, "3", is left out' },
  "counts-and-ends.txt --directed --source 1 --sink 4": { value: 6, warns: "rows differ in width" },
  "counts-edges-first.txt": { value: 6, nodes: "0 1 2 3", warns: '"5 4", is left out', offers: 0 },
  "counts-edges-first.txt --format edges": { value: 0, nodes: "0 1 2 3 4 5" },
  "counts-isolated.txt": { value: 3, warns: "counts 4 nodes, 1 of them with no edge" },
  "counts-named.txt": { value: 11, nodes: "A B C", warns: '"3 3", is left out' },
  "cytoscape-parent.json": { value: 2, nodes: "a b c" },
  "float-ids.csv": { value: 2, nodes: "1 2 3", warns: "taken for plain numbers", offers: 0 },
  "float-ids.csv --delimiter ,": { value: 0, nodes: "1 1.0 2 2.0 3 3.0" },
  "four-columns.txt": { value: 2, warns: "no header names the 4 columns" },
  "four-columns.txt --columns 1,2,3": { value: 2, nodes: "1 2 3" },
  "hash-first.tsv": { value: 10, warns: "line 5", offers: 2 },
  "hash-first.tsv --delimiter tab": { value: 2, nodes: "#cats ann bob cy" },
  "hash-inside.csv": { value: 2, nodes: "Room a b", warns: "the end of line 3", offers: 1 },
  "hash-inside.csv --delimiter ,": { value: 1, nodes: "Room # 2 Room # 3 a b" },
  "hash-rows.csv": { value: 3, warns: "could be a row", offers: 0 },
  "hash-rows.csv --delimiter ,": { value: 0, nodes: "#1 #2 #3 a b c" },
  "head-tail.csv --directed --source ann --sink cy": {
    value: 0,
    warns: "which way an arc points",
    offers: 1,
  },
  "head-tail.csv --directed --source ann --sink cy --columns head,tail": { value: 1 },
  "header-uv.csv": {
    value: 0,
    warns: '"u,v", is taken for an edge, but may be a header',
    offers: 2,
  },
  "header-uv.csv --columns u,v": { value: 2, nodes: "Ann Bob Cy" },
  "header-uv.csv --skip 1": { value: 2 },
  "id-first.csv": { value: 2, nodes: "10 11 12" },
  "id-first.csv --columns 2,3": { value: 2, nodes: "10 11 12" },
  "id-header.csv": { value: 7, warns: "known words" },
  "ids-or-places.json": { value: 1, warns: "may be places" },
  "infinity.json": { value: 0 },
  "infinity.json --source s --sink t": { value: 2 },
  "julia.lg": { value: 2, warns: "counts 4 nodes, 1 of them with no edge" },
  "like-dimacs.txt": { value: 9, warns: "4 columns" },
  "like-dimacs.txt --columns 1,2,3": { value: 9 },
  "line-break.csv": { value: 5 },
  "links.json": { value: 1 },
  "lists.txt": { value: 1, nodes: "ann bob cat dan", warns: "adjacency lists" },
  "long-name.csv": { value: 1, nodes: `b c d ${"x".repeat(21_000)}` },
  "matrix-crlf.csv": { value: 5 },
  "matrix-isolated.csv": { value: 0, nodes: "1 2 3 4" },
  "matrix-labelled.tsv": { value: 5.5, nodes: "Dam New York Old Mill Town" },
  "matrix.csv": { value: 6 },
  "nearly-both-ways.txt": { value: 4, warns: "listed from both ends and count twice", offers: 2 },
  "networkx-apostrophe.txt": { value: 3 },
  "networkx-commas.txt": { value: 2.5, nodes: "a b c" },
  "networkx-plain.txt": { value: 2 },
  "networkx-weights.txt": { value: 7 },
  "pandas-index.csv": { value: 2, nodes: "10 11 12" },
  "pandas-index.csv --columns 2,3": { value: 2, nodes: "10 11 12" },
  "pieces.txt": { value: 0, nodes: "a b c p q x y" },
  "pipe.csv": { value: 7 },
  "pipe.csv --delimiter |": { value: 7 },
  "r-row-names.txt": { value: 2, warns: "the header is not as wide" },
  "r-row-names.txt --columns from,to": { value: 2 },
  "says-directed.csv": { value: 7, warns: "calls itself directed", offers: 0 },
  "says-directed.csv --directed": { value: 0 },
  "says-directed.csv --undirected": { value: 7 },
  "sections.txt": { value: 1, warns: "begins like the LGL format" },
  "semicolons-inside.csv": { value: 2, warns: '"score" may be the capacity', offers: 7 },
  "semicolons-inside.csv --columns gene1,gene2,score": { value: 7 },
  "semicolons-quoted.csv": { value: 1, warns: '"length" may be the capacity', offers: 3 },
  "semicolons-quoted.csv --columns u,v,length": { value: 3 },
  "start-end.csv": { value: 0, warns: '"source", "target" may be the ends', offers: 2 },
  "start-end.csv --columns source,target": { value: 2, nodes: "a b c" },
  "stored-tree.txt": { value: 2 },
  "stored-tree.txt --format edges": { value: 2 },
  "thousands.csv": { value: 1.2, warns: '"1,200" is taken for a decimal' },
  "title-key.txt": { value: 3, warns: "known words" },
  "tuples.txt": { value: 2, nodes: "1 2 3", warns: "taken for plain numbers" },
  "type.csv": { value: 2 },
  "value-date.csv": { value: 2, warns: '"value_date", "amount" may be the capacity', offers: 7 },
  "value-date.csv --columns from,to,amount": { value: 7 },
  "wide.csv": { value: 5, warns: "may be the ends" },
  "year.csv": { value: 4039, warns: '"year" is taken for the capacity', offers: 2 },
  "year.csv --columns source,target": { value: 2 },
  "capacity-and-cost.csv": { value: 7 },
  "corner-word.csv": { value: 6, nodes: "1 2 3 4" },
  "count-then-matrix.txt": { value: 6, nodes: "1 2 3 4" },
  "dashed-pairs.txt": {
    value: 0,
    warns: "no name of column 1 recurs among the numbers of column 2",
  },
  "edge-ids.csv": { value: 3, warns: "add --columns 2,3", offers: 1 },
  "end-marker.txt": { value: 0, warns: "the closing zeros" },
  "header-twice-late.csv": { value: 2, warns: 'line 62, "source,target", repeats the header' },
  "mixed-names.json": { value: 10, warns: 'the nodes 1 and "1"' },
  "na-end.csv": { value: 3, warns: '"NA" in line 3' },
  "ncon0.graph": { value: 1 },
  "nearly-symmetric.csv --undirected": { value: 6, warns: 'symmetric but for "c" and "d"' },
  "no-capacity.json --source s --sink t": { value: 1, warns: "missing capacity as infinite" },
  "one-way-list.txt --source s --sink t": { value: 6 },
  "one-way-matrix.csv --source s --sink t": { value: 6, warns: "add --directed", offers: 2 },
  "oneway-column.csv": { value: 7, warns: 'one-way edges in "oneway"', offers: 3 },
  "r-default-names.csv": { value: 6, nodes: "1 2 3 4" },
  "r-upper-na.csv": { value: 6, nodes: "a b c d", warns: "not symmetric" },
  "three-by-three.txt": { value: 0, warns: "--format mtx", offers: 6 },
  "titled-matrix.csv": { value: 6, nodes: "a b c d" },
  "unsigned.mtx": { value: 2 },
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
    assertMatch(stderr, /^[^\n]*: warning: .*\. The first edge is read as .*, give --format .*\n$/);
  });
}

for (const [command, { offers }] of Object.entries(READ)) {
  if (offers === undefined) continue;
  Deno.test(`the warning about ${command} offers a reading that is cut at ${offers}`, async () => {
    const { stderr } = await mincut(...command.split(" "));
    const values = [];
    for (
      const flags of /For another reading, add (.*)\. To confirm/.exec(stderr)[1].split(", or ")
    ) {
      const { stdout } = await mincut(...`${command} ${flags} --json`.split(" "));
      values.push(JSON.parse(stdout).value);
    }
    assert(values.includes(offers), `${stderr}gives ${values}`);
  });
}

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
    const flags = /give (.*?)(;|, and)/.exec(stderr)[1].split(" ");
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
    assertMatch((await mincut("year.csv", mode)).stderr, /warning: "year"/);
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

shellTest("a warning's flags, as printed, leave no warning", async ({ sh, write }) => {
  const warned = Object.entries(READ).filter(([, { warns }]) => warns).map(([command]) =>
    command.split(" ")
  );
  const commands = [["odd.csv"], ...warned.map(([file, ...flags]) => [pathTo(file), ...flags])];
  write("odd.csv", "Roads\nCity A;Bob's $HOME;km\na;b;3\nb;c;4\n");
  for (const [path, ...flags] of commands) {
    const input = path === "odd.csv" ? (await sh("cat odd.csv")).stdout : Deno.readFileSync(path);
    const { stderr } = await runInProcess(["mincut", ...flags], { input });
    const printed = /, give (--format .*)\n$/.exec(stderr)[1];
    const words = (await sh(`printf '%s\\n' ${printed}`)).stdout.trimEnd().split("\n");
    const again = await runInProcess(["mincut", ...flags, ...words], { input });
    assertEquals([again.code, again.stderr], [0, ""], `${path} ${printed}`);
  }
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
