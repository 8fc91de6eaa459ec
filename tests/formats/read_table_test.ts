// @ts-nocheck: tests have no annotations.
/** Columns, links, other formats, and what the readers doubt. */
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { createGraph, ParseError, parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, outcomeOf } from "../support/damage.ts";
import { edgesIn, edgesOf } from "../support/graphs.ts";
import { graphOrError, offersIn } from "../support/offers.ts";
import { IS_LONG, rounds } from "../support/rounds.ts";

const json = (value) => JSON.stringify(value, null, 1);
const ALL_KEYS = ["source", "target", "capacity"];
const link = (source, target, rest) => ({ source, target, ...rest });

/** Text, its edges, and any options. None is doubted. */
const CLEAN = [
  [
    "a b {'weight': 3, 'tag': 'x: {y'}\nb c {'in': {'weight': 9}, 'weight': np.float64(2.5)}\n",
    "a-b:3|b-c:2.5",
  ],
  ["New York\tRome\t{'capacity': inf}\n", "New York-Rome:Infinity"],
  ["a b {'km': 3, 'weight': 4}\n", "b>a:3", { columns: [2, 1, "km"], directed: true }],
  [json({ nodes: [{ id: 1 }, { id: 0 }], edges: [link(0, 1, { value: 2 })] }), "0-1:2"],
  [json({ nodes: [{ name: "a" }, { name: "b" }], links: [link(1, 0)] }), "b-a:1"],
  [json({ nodes: [{ name: "a" }, { name: "a" }], links: [link(1, 0)] }), "1-0:1"],
  [json({ directed: true, edges: [link([0, 1], [0, 2], { weight: "4" })] }), "(0, 1)>(0, 2):4"],
  [json({ directed: true, edges: [link("a", "b")] }), "a-b:1", { directed: false }],
  [json({ edges: [link("a", "b")] }), "a>b:1", { directed: true, format: "edges" }],
  [json({ edges: [["a", "b", 2]] }), "a-b:2"],
  [json({ edges: [{ p: "a", q: "b", r: 2, weight: 3 }] }), "a-b:2", { columns: ["p", "q", "r"] }],
  [
    json({
      options: { type: "mixed" },
      nodes: [{ key: "a" }, { key: "b" }],
      edges: [
        link("a", "b", { attributes: { weight: 2 } }),
        link("b", "a", { undirected: true, attributes: { weight: 3 } }),
      ],
    }),
    "a>b:2|b-a:3",
  ],
  [
    json({
      elements: {
        nodes: [{ data: { id: "a" } }, { data: { id: "b" } }],
        edges: [{ data: link("a", "b") }],
      },
    }),
    "a-b:1",
  ],
  [
    json([{ data: { id: "a" } }, { data: { id: "b" } }, { data: link("a", "b", { weight: 2 }) }]),
    "a-b:2",
  ],
  ['from,to\r\n"a\r\n""b""\r\n# c",d\r\nd,"e,\nf"\r\n', 'a\r\n"b"\r\n# c-d:1|d-e,\nf:1'],
  ["x,1,AER,2,KZN,,0\ny,\\N,KZN,3,LED,,1\n", "AER-KZN:1|KZN-LED:1", { columns: [3, 5] }],
  ["1 2 5\n2 3 6\n", "1-2:1|2-3:1", { columns: [1, 2] }],
  ["a,b,2020\nx,y,4\n", "y>x:4", { columns: ["b", "a", "2020"], directed: true }],
  ["a -> b\nb -> c\n", "a-b:1|b-c:1", { columns: ["1", "3"] }],
  ["bus0,bus1,weight\n7,8,2\n8,9,3\n", "7-8:2|8-9:3"],
  ["1\t2 3 4\n2\t3\n3\t4\n4\n", "1-2:1|1-3:1|1-4:1|2-3:1|3-4:1", { format: "lists" }],
  ["<html> b 3\n{} b 2\n", "<html>-b:3|{}-b:2"],
  ["{} b 3\nc b 2\n", "{}-b:3|c-b:2"],
  ["a;b;2,5\nb;c;1,25\n", "a-b:2.5|b-c:1.25"],
  ["a~b~2\nb~c~3\n", "a-b:2|b-c:3", { delimiter: "~" }],
  ["x\n\np max 2 1\nn 1 s\nn 2 t\na 1 2 3\n", "1>2:3", { skip: 2 }],
  ["#a #b\n#b #c\n", "#a-#b:1|#b-#c:1", { delimiter: "space" }],
  ["a b 1\n#a c 2\nb c 3\n", "a-b:1|b-c:3", { delimiter: "space" }],
  ["0 1 1\n1 0 0\n1 0 0\n", "1-2:1|1-3:1", { format: "mtx" }],
  [",source,target\n0,Ann Lee,E1\n1,Bo Roe,E1\n", "Ann Lee-E1:1|Bo Roe-E1:1"],
  ['from,to,note\na,b,"one two\nthree four\nfive six\nseven eight"\n', "a-b:1"],
  ["# a\na b\na c\n# b\nb c\n", "a-b:1|a-c:1|b-c:1"],
  ["Source,Target,Id\na,b,7\nb,c,8\n", "a-b:1|b-c:1"],
  ["# Undirected graph\n# FromNodeId\tToNodeId\n1\t2\n# 2\t3\n2\t4\n", "1-2:1|2-4:1"],
  ["a,b,5 # thick, and new\nb,c,1,#thin\n", "a-b:5|b-c:1"],
  ["a:b\na:c\n", "a-b:1|a-c:1"],
  [json({ links: [link(1, 2, { weight: 1, capacity: 2 })] }), "1-2:2"],
  [json({ nodes: [{ id: 1 }, { id: 2 }], edges: [link("1", "2")] }), "1-2:1"],
  ["1 2 7\n2 3 9\n3 4 8\n4 1 6\n", "1-2:7|2-3:9|3-4:8|4-1:6"],
  ["1 9 .5\n2 9 3\n3 9 8\n4 9 6\n", "1-9:0.5|2-9:3|3-9:8|4-9:6"],
  ["1 7 2.5\n2 7 1.5\n3 8 0.5\n4 8 4\n", "1-7:2.5|2-7:1.5|3-8:0.5|4-8:4"],
  ["1 7 7\n2 7 9\n3 8 9\n4 1 6\n", "1-7:7|2-7:9|3-8:9|4-1:6"],
  ["3 4\n4 7\n7 8\n8 3\n3 7\n", "3-4:1|4-7:1|7-8:1|8-3:1|3-7:1"],
  ["w,v,u\n9,b,a\n8,b,c\n7,c,d\n", "a-b:9|c-b:8|d-c:7"],
  ["1 0 3\n0 0 2\n", "1-0:3|0-0:2"],
  ["source,target\nann,1\nbob,1\n", "ann-1:1|bob-1:1"],
  ["from,to,oneway\na,b,False\n", "a-b:1"],
  ["1 2 #new\n2 3\n", "1-2:1|2-3:1"],
  ["#a.py\n# GMT Mon Jan  5 10:00:00 2026\n# \na b c\nb c\nc\n", "a-b:1|a-c:1|b-c:1"],
];

Deno.test("clean files of many kinds are read with no warning", () => {
  for (const [text, edges, options] of CLEAN) {
    assertEquals([edgesIn(text, options), parseGraph(text, options).warnings], [edges, []], text);
  }
});

/** A text that says how to read it, or that a convention settles; its edges; and the summary. */
const SETTLED = [
  ["1 2 1082040961\n2 3 1082155839\n3 1 1082155840\n", "1-2:1|2-3:1|3-1:1", "capacities of 1"],
  // A tree that `mincut --tree` wrote opens, whatever its values look like.
  ["1 2 1082040961\n2 3 1082155839\n", "1-2:1082040961|2-3:1082155839", "in column 3"],
  [json({ links: [link(1, 2, { weight: 4 }), link(2, 3)] }), "1-2:4|2-3:1", '"weight"'],
  ["1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "1-2:1|1-4:1|2-3:1|4-3:1", "adjacency lists"],
  ["Roads\na: b\nb: c\n", "a-b:1|b-c:1", 'without the heading "Roads"'],
  ["Sample 1\nu v w\na b 2\nb c 3\nc a 4\n", "a-b:2|b-c:3|c-a:4", 'the heading "Sample 1"'],
  ["Roads\na;b;2,5;x\nb;c;3;x\nc;d;1,5;y\nd;e;4;y\n", "a-b:2.5|b-c:3|c-d:1.5|d-e:4", "semicolons"],
  ["% asym unweighted\n1 2\n", "1>2:1", "directed as it says"],
  ["a b 2\nb a 2.0001\n", "b-a:2.0001", "counted once"],
  ["1 -> 2\n2 -> 3\n", "1-2:1|2-3:1", "column 1 to column 3"],
  [",0,1\n0,a,b\n1,b,c\n", "a-b:1|b-c:1", '"0" to "1"'],
  ["id,left,right\n8,a,b\n5,b,c\n", "a-b:1|b-c:1", 'without the column "id"'],
  ["from,to\na,b,3\nb,c,4\n", "a-b:3|b-c:4", "capacities in column 3"],
  ["from,to,weight\na,b,2\nfrom,to,weight\nb,c,3\n", "a-b:2|b-c:3", '"weight"'],
  ["0 1 0 0\n0 0 2 0\n0 0 0 3\n0 0 0 0\n", "1-2:1|2-3:2|3-4:3", "a square matrix"],
  ["note,u,v,w\n,a,b,9\nold,c,b,8\nnew,d,c,7\n", "a-b:9|c-b:8|d-c:7", '"u" to "v"'],
  ["a b {'km': 3}\n", "a-b:3", '"km"'],
  ["source,target,type\na,b,constructor\nb,c,call\n", "a-b:1|b-c:1", 'the column "type"'],
];

for (const [text, edges, words] of SETTLED) {
  Deno.test(`${JSON.stringify(text.slice(0, 40))} is read, and the summary has ${words}`, () => {
    const { description, warnings } = parseGraph(text);
    assertEquals([edgesIn(text), warnings], [edges, []]);
    assertStringIncludes(description, words);
  });
}

/** A text, the cause that its error names, and options for one of the readings that it offers. */
const AMBIGUOUS = [
  ["0,5,6\n1,6,7\n2,7,8\n3,8,5\n", "the ends may be", { columns: [2, 3] }],
  ["e1 ann tea 3\ne2 bob jam 4\ne3 ann jam 5\n", "the ends may be", { columns: [2, 3, 4] }],
  ["1 7 2\n2 7 3\n3 8 1\n4 8 4\n", "the ends may be", { columns: [2, 3] }],
  ["# from to\n3 2\n1 2\n2 3\n", "may count", { skip: 2 }],
  ["key,other,n\n2,1,5\n3,1,1\n4,3,7\n5,3,5\n", "the ends may be", { columns: [1, 2, 3] }],
  ["year,Person,Friend\n2000,2,1\n2007,2,3\n2014,3,4\n", "the ends may be", { columns: [2, 3] }],
  [
    "id key other n\n1 1 2 4\n2 1 3 4\n3 2 3 9\n4 2 4 1\n5 3 7 5\n6 4 3 2\n7 5 3 4\n",
    "the ends may be",
    { columns: [2, 3, 4] },
  ],
  ["index,other,n\n1,0,3.25\n2,1,6.75\n3,2,3\n4,3,1\n", "the ends may be", { columns: [1, 2, 3] }],
  ["Road network\n4 3\n2 1\n2 4\n3 1\n", "may count", { skip: 2 }],
  [
    "Roads\nid u v\n1 0,0 1,0\n2 1,0 2,0\n3 2,0 3,0\n4 0,1 3,0\n5 0,1 2,0\n" +
    "6 1,1 1,0\n7 1,1 0,1\n8 1,1 3,0\n9 2,1 1,1\n10 2,1 0,1\n",
    "at blanks",
    { delimiter: " ", columns: ["u", "v"] },
  ],
  ["3 4\n1 2\n2 3\n4 1\n", "may count", { format: "edges" }],
  ["4 4 3\n1 2 1\n2 3 1\n3 4 1\n", "may count", { skip: 1 }],
  ["3 2\n1 2\n2 3\n", "may count", { skip: 1 }],
  ["0 1 1\n1 0 1\n1 1 0\n", "may begin a matrix", { format: "mtx" }],
  ["1 .5 .2\n.5 1 .3\n.2 .3 1\n", "may begin a matrix", { format: "mtx" }],
  ["Person,Friend\na,b\nb,c\n", "may be a header", { skip: 1 }],
  ["from to\nto b\nb c\n", "may be a header", { skip: 1 }],
  ["Person,Friend\na,b\nPerson,Friend\nb,c\n", "a header", { columns: ["Person", "Friend"] }],
  ["Sample 1\n1 2\n2 3\n3 1\n", "or a title", { skip: 1 }],
  ["1 2\n2 3 4\n3 1\n4 1\n", "change their width", { format: "edges" }],
  ["a,b,2\nb,c,\n", "has no capacity", { format: "edges" }],
  ["a:b,c\nb:c,d\n", "adjacency lists", { format: "edges" }],
  ["a b c d\nb e f g h\n", "adjacency lists", { format: "lists" }],
  ["a: b c\nb: a\nc:\n", "other pairs once", { directed: true }],
  ["3 3\n2 3\n1 3\n1 2\n", "a METIS graph", { format: "metis" }],
  ["a b 2,5\nb c 1,5\n", "split at blanks as well", { delimiter: "space" }],
  ["a\tb 2\nb\tc 3\n", "as well as at", { delimiter: "space" }],
  ["id u v\n1 1,0 0,0\n2 1,0 0,1\n3 2,0 0,0\n", "at blanks", { delimiter: " ", columns: [2, 3] }],
  ["# w source target\n5 a b\n6 b c\n", "the ends may be", { columns: [2, 3, 1] }],
  ["Flights from to\na b 3\nb c 4\n", "the ends may be", { columns: [1, 2, 3] }],
  ["a b\nb Room #2\n", "quote the name", { delimiter: "space" }],
  ["a: b #cats\nb: c\n", "quote the name", { format: "lists", delimiter: "space" }],
  ["1 2\n2 3\n0 0\n", "closing zeros", { format: "edges", delimiter: "space" }],
  ["a b\nnan b\n", '"nan" may be a node', { format: "edges", delimiter: "space" }],
  ["e1 1 2\ne2 2 3\n", "column 1 has only names", { columns: [2, 3] }],
  [json([["a", "b", 2, 7]]), "more than two ends", { format: "edges", columns: ALL_KEYS }],
  [json([[0, 4, 2], [4, 0, 7], [2, 7, 0]]), "save them as CSV", {
    format: "edges",
    columns: ALL_KEYS,
  }],
  [
    json({ links: [link(1, 2, { weight: 1, value: 2 })] }),
    '"weight", "value"',
    { columns: ["source", "target", "value"] },
  ],
  [
    json({ links: [link(1, 2, { capacity: 4 }), link(2, 3)] }),
    '1 of 2 edges have no "capacity"',
    { columns: ["source", "target"] },
  ],
];

for (const [text, cause, options] of AMBIGUOUS) {
  Deno.test(`${JSON.stringify(text.slice(0, 40))} is ambiguous: ${cause}`, () => {
    const error = assertThrows(() => parseGraph(text), ParseError, cause);
    assert(!/ --\w/.test(error.message), "the library names no flag");
    const offered = offersIn(error).map((offer) => edgesIn(text, offer));
    assert(offered.includes(edgesIn(text, options)), error.message);
  });
}

Deno.test("a warning says what is odd about the data under any reading", () => {
  const oddities = {
    "# Nodes: 5 Edges: 2\n1 2\n2 3\n": "counts 5 nodes, 2 of",
    "1 2\n2 07\n7 1\n": '"7" and "07" look alike',
    [json({ nodes: ["a"], links: [link("a", "b")] })]: '"b" is not among',
  };
  for (const [text, words] of Object.entries(oddities)) {
    assertStringIncludes(parseGraph(text).warnings.join(), words);
  }
});

Deno.test("a column that is no capacity or no end gets the options that leave it out", () => {
  const files = {
    "a,b,\nb,c,new\n": "a-b:1|b-c:1",
    "note,p,q,w\n,a,b,2\nnew,b,c,3\n,c,d,4\n": "a-b:2|b-c:3|c-d:4",
  };
  for (const [text, edges] of Object.entries(files)) {
    assertEquals(edgesIn(text, offersIn(graphOrError(text).error)[0]), edges);
  }
});

Deno.test("an edge listed from both ends is found among many that are not", () => {
  const rows = Array.from(
    { length: 20_000 },
    (_, i) => `${i % 2 ? i : i + 1} ${i % 2 ? i + 1 : i}\n`,
  );
  assertEquals(parseGraph(rows.join("")).arcCount, 20_000);
  assertThrows(() => parseGraph(`${rows.join("")}1234 1235\n`), ParseError, '"1235"');
});

Deno.test("a graph's JSON reads back as the same graph, even if two names print alike", () => {
  const graph = createGraph([[1, "1", 2], ["1", "x", 3], ["x", "1", 3]]);
  const again = parseGraph(JSON.stringify(graph));
  assertEquals(edgesOf(again), '1-"1":2|"1"-x:3|x-"1":3');
});

Deno.test("a hashtag in the third column is a name, if that column is given as an end", () => {
  const text = "x;ash;#elm;3\ny;fir;#elm;4\n";
  assertEquals(edgesIn(text, { delimiter: ";", columns: [2, 3, 4] }), "ash-#elm:3|fir-#elm:4");
});

Deno.test("with a delimiter given, hashtags are names, however far from a plain row", () => {
  const chain = "#ash;birch\n#ash;cedar\n#elm;cedar\n#elm;fir\nfir;oak\n";
  assertEquals(parseGraph(chain, { delimiter: ";" }).arcCount, 5);
  const onlyHashtags = "gene1;gene2\n#ash;birch\n";
  const options = { delimiter: ";", columns: ["gene1", "gene2"] };
  assertEquals(edgesIn(onlyHashtags, options), "#ash-birch:1");
});

Deno.test("hashtags do not hide the delimiter under which a title is a header", () => {
  const text = "refs\tu\tv\tw\n0;5\t#ash\tbirch\t4\n1;6\tcedar\tbirch\t6\n2;7\t#elm\tcedar\t2\n" +
    "3;8\t#elm\tfir\t2\n4;9\tfir\thazel\t3\n5;10\thazel\t#lime\t8\n";
  assertThrows(() => parseGraph(text), ParseError, "at tabs as well");
});

Deno.test("a list may repeat one edge and nothing else", () => {
  assertEquals(parseGraph("a b\n".repeat(5)).arcCount, 5);
});

Deno.test("a header with no rows is no edge", () => {
  assertThrows(() => parseGraph("from,to,capacity\n"), ParseError, "found only a header");
  assertEquals(edgesIn("from to\n"), "from-to:1");
});

Deno.test("JSON that no string could hold is refused by its first bytes", () => {
  const huge = new Uint8Array(513_000_000).fill(0x20, 0, 1 << 16);
  huge.set(new TextEncoder().encode('{"links": ['));
  assertThrows(() => parseGraph(huge), ParseError, "at most 500 MB of JSON");
});

Deno.test("other formats are refused by name, and mistakes in JSON get their line", () => {
  const mistakes = [
    ['<?xml version="1.0"?>\n<gexf>', 1, "GEXF"],
    ['Creator "x"\ngraph\n[\n node [ id 1 ]\n]', 1, "GML"],
    ["// wires\nstrict digraph {\na -> b\n}", 1, "DOT"],
    ['*Vertices 2\n1 "a"\n*Edges\n1 2\n', 1, "Pajek"],
    ["# a\nb\nc\n# b\nc\n", 2, "LGL"],
    ["a 2\nb {'weight': 2}\nc {}\n", 1, "multiline"],
    ["graph {\n  graph [\n name=x ]\n}", 1, "DOT"],
    ["<NUMBER OF ZONES> 2\n", 1, "TNTP"],
    ["New York Rome {}\n", 1, "delimiter"],
    ["a b {}\nb c {'weight': 'x'}\n", 2, '"x" as "weight"'],
    ['from,to\na,b\n"c,d\ne,f\n', 3, "closing quote"],
    ['{"a": 1}', 1, "JSON of another kind"],
    ['{"links": [\n{"source": 1, "target": 2},\n]}', 3, "valid JSON"],
    ['{"links": [\n{"source": 1 "target": 2}]}', 2, "valid JSON"],
    ['{"links": [\n{"source": 1,\n', 3, "the end of the file"],
    [
      '{"x": [[], {}], "links": [\n{"source": 1, "target": 2},\n{"source": 1}]}',
      3,
      'no sound "target"',
    ],
    ['[{"id": 1},\n{"source": 1, "target": 2, "weight": -1}]', 2, "a capacity"],
  ];
  for (const [text, line, words] of mistakes) {
    assertEquals(assertThrows(() => parseGraph(text), ParseError, words, text).line, line, text);
  }
  for (const columns of [["from", "too"], [1, 9], ["from", 1]]) {
    assertThrows(
      () => parseGraph("from,to\na,b\n", { columns }),
      ParseError,
      '"from", "to" or the numbers 1 to 2',
    );
  }
  const misshapen = {
    "0 2\n2 0\n1 1\n": "3 rows of 2 numbers",
    "0 1 1\n1 0 1\n": "2 rows of 3 numbers",
    "0 1 1\n1 0\n1 1 0\n": "3, as in a square matrix",
    ",a,b\na,0,1\nc,1,0\n": "the label of the column",
    "a 0 1\na 1 0\n": "a label of its own",
  };
  for (const [text, words] of Object.entries(misshapen)) {
    assertThrows(() => parseGraph(text, { format: "mtx" }), ParseError, words);
  }
  assertThrows(() => parseGraph("a b\n", { skip: 3 }), ParseError, "found 1 line");
  assertThrows(() => parseGraph("a b\n", { skip: 0.5 }), RangeError, "a whole number");
  for (const columns of [[1], [0, 1], [1, 1], "12", [1, 2, 3, 4]]) {
    assertThrows(() => parseGraph("a b\n", { columns }), RangeError, "two or three different");
  }
});

/** A pattern that is quadratic would not end, and one that recurs would overflow. */
Deno.test("very long runs of blanks, and a very long quoted field, are read", () => {
  const blanks = " ".repeat(IS_LONG ? 3_000_000 : 300_000);
  for (const text of [`${blanks}a b\n`, `a${blanks}b\n`, `a,${blanks}b\n`, `${blanks}a: b\n`]) {
    assertEquals(edgesIn(text), "a-b:1");
  }
  assertThrows(
    () => parseGraph(`a b\nb c\n${blanks}x\n`, { format: "edges" }),
    ParseError,
    "two names",
  );
  const long = "x".repeat(IS_LONG ? 20_000_000 : 2_000_000);
  assertEquals(edgesIn(`from,to,weight,note\na,b,2,"${long}"\n`), "a-b:2");
  assertThrows(() => parseGraph(`a,b\nb,"${long}\n`), ParseError, "closing quote");
});

Deno.test("damaged files of these kinds end in graphs or located errors", () => {
  const random = seededRandom(2);
  for (let round = 0; round < rounds(1200, 30_000); round++) {
    const [text, , options] = CLEAN[round % CLEAN.length];
    const { result = [] } = outcomeOf(
      (bytes) => parseGraph(bytes, options).warnings,
      damaged(text, random),
    );
    assert(!/\p{Cc}/u.test(result.join("")));
  }
});
