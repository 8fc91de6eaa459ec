// @ts-nocheck: tests have no annotations.
/** Columns, links, other formats, and what the readers doubt. */
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { ParseError, parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, outcomeOf } from "../support/damage.ts";
import { edgesIn } from "../support/graphs.ts";
import { IS_LONG, rounds } from "../support/rounds.ts";

const json = (value) => JSON.stringify(value, null, 1);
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

/** A text, its best reading, the reason in its warning, and options that settle it. */
const IRREGULAR = [
  {
    text: "1 2 1082040961\n2 3 1082155839\n",
    reason: "may hold times",
    options: { columns: [1, 2] },
  },
  {
    text: "0,5,6\n1,6,7\n2,7,8\n3,8,5\n",
    reason: "may number the rows",
    options: { columns: [2, 3] },
  },
  { text: "3 4\n1 2\n2 3\n4 1\n", reason: "but may count", options: { format: "edges" } },
  { text: "4 4 3\n1 2 1\n2 3 1\n3 4 1\n", reason: "but may count", options: { skip: 1 } },
  { text: "3 2\n1 2\n2 3\n", reason: "but may count", options: { skip: 1 } },
  { text: "0 1 1\n1 0 1\n1 1 0\n", reason: "may begin a matrix", options: { format: "mtx" } },
  { text: "Person,Friend\na,b\nb,c\n", reason: "may be a header", options: { skip: 1 } },
  { text: "from to\nto b\nb c\n", reason: "may be a header", options: { skip: 1 } },
  { text: "Sample 1\n1 2\n2 3\n3 1\n", reason: "or a title", options: { skip: 1 } },
  { text: "1 2\n2 3 4\n3 1\n4 1\n", reason: "differ in width", options: { format: "edges" } },
  { text: "a,b,2\nb,c,\n", reason: "has no capacity", options: { format: "edges" } },
  { text: "a:b,c\nb:c,d\n", reason: "adjacency lists", options: { format: "edges" } },
  { text: "a b c d\nb e f g h\n", reason: "adjacency lists", options: { format: "lists" } },
  { text: "1 2 4\n2 1 3\n3 2 4\n4 1 3\n", reason: "adjacency lists", options: { format: "lists" } },
  { text: "Roads\na: b\nb: c\n", reason: '"Roads", is left out', options: { skip: 1 } },
  { text: "a: b c\nb: a\nc:\n", reason: "count twice", options: { directed: true } },
  { text: "3 3\n2 3\n1 3\n1 2\n", reason: "taken for a METIS graph", options: { format: "metis" } },
  {
    text: "a b 2,5\nb c 1,5\n",
    reason: "split at blanks as well",
    options: { delimiter: "space" },
  },
  {
    text: "% asym unweighted\n1 2\n",
    reason: "calls itself directed",
    options: { directed: false },
  },
  { text: "# Nodes: 5 Edges: 2\n1 2\n2 3\n", reason: "counts 5 nodes, 2 of", options: { skip: 1 } },
  { text: "1 2\n2 07\n7 1\n", reason: '"7" and "07" look alike', options: { delimiter: "space" } },
  {
    text: "1 -> 2\n2 -> 3\n",
    edges: "1-2:1|2-3:1",
    reason: "column 2",
    options: { columns: [1, 3] },
  },
  {
    text: ",0,1\n0,a,b\n1,b,c\n",
    edges: "a-b:1|b-c:1",
    reason: "known words",
    options: { columns: [2, 3] },
  },
  {
    text: "id,left,right\n8,a,b\n5,b,c\n",
    edges: "a-b:1|b-c:1",
    reason: "known words",
    options: { columns: [2, 3] },
  },
  {
    text: "# w source target\n5 a b\n6 b c\n",
    edges: "a-b:5|b-c:6",
    reason: "a comment is taken",
    options: { columns: [2, 3, 1] },
  },
  {
    text: "Flights from to\na b 3\nb c 4\n",
    reason: "the first two columns",
    options: { columns: [1, 2, 3] },
  },
  {
    text: "from,to\na,b,3\nb,c,4\n",
    edges: "a-b:3|b-c:4",
    reason: "not as wide",
    options: { skip: 1 },
  },
  {
    text: "0 1 0 0\n0 0 2 0\n0 0 0 3\n0 0 0 0\n",
    edges: "1-2:1|2-3:2|3-4:3",
    reason: "a square matrix",
    options: { format: "mtx", directed: false },
  },
  { text: "a b\nb Room #2\n", reason: "quote it", options: { delimiter: "space" } },
  { text: "a: b #cats\nb: c\n", reason: "quote it", options: { delimiter: "space" } },
  // The two delimiters agree on the first end, and differ on the second.
  { text: "a\tb 2\nb\tc 3\n", reason: "as well as at", options: { delimiter: "space" } },
  { text: "1 2\n2 3\n0 0\n", reason: "closing zeros", options: { delimiter: "space" } },
  { text: "a b\nnan b\n", reason: '"nan" in line 2', options: { delimiter: "space" } },
  { text: "1 .5 .2\n.5 1 .3\n.2 .3 1\n", reason: "begin a matrix", options: { format: "mtx" } },
  { text: "e1 1 2\ne2 2 3\n", reason: "no name of column 1", options: { columns: [2, 3] } },
  {
    text: "from,to,weight\na,b,2\nfrom,to,weight\nb,c,3\n",
    edges: "a-b:2|b-c:3",
    reason: "repeats the header",
    options: { columns: ["from", "to", "weight"] },
  },
  {
    text: "Person,Friend\na,b\nPerson,Friend\nb,c\n",
    reason: "may be a header",
    options: { columns: ["Person", "Friend"] },
  },
  {
    text: json([["a", "b", 2, 7]]),
    reason: "after a row's third",
    options: { format: "edges", columns: ["source", "target", "capacity"] },
  },
  {
    text: json([[0, 4, 2], [4, 0, 7], [2, 7, 0]]),
    reason: "save a matrix as CSV",
    options: { format: "edges", columns: ["source", "target", "capacity"], directed: false },
  },
  { text: "a b {'km': 3}\n", reason: '"km" may be the capacity', options: { columns: [1, 2] } },
  {
    text: json({ links: [link(1, 2, { weight: 1, value: 2 })] }),
    reason: '"weight" is taken',
    options: { columns: ["source", "target", "value"] },
  },
  {
    text: json({ links: [link(1, 2, { weight: 4 }), link(2, 3)] }),
    reason: '1 of 2 edges have no "weight"',
    options: { columns: ["source", "target"] },
  },
  {
    text: json({ nodes: ["a"], links: [link("a", "b")] }),
    reason: '"b" is not among',
    options: { format: "edges", columns: ["source", "target"] },
  },
];

for (const { text, edges, reason, options } of IRREGULAR) {
  Deno.test(`${JSON.stringify(text.slice(0, 40))} gets one warning: ${reason}`, () => {
    const { warnings } = parseGraph(text);
    assertEquals(warnings.length, 1);
    assertStringIncludes(warnings[0], reason);
    assertMatch(warnings[0], /give \{ format: "\w+".* \}$/);
    assert(!/ --\w/.test(warnings[0]), "the library names no flag");
    if (edges) assertEquals(edgesIn(text), edges);
    assertEquals(parseGraph(text, options).warnings, []);
    const offers = warnings[0].match(/\{ \w+: .*? \}/g).map((offer) =>
      new Function(`return ${offer}`)()
    );
    assert(offers.some((offer) => edgesIn(text, offer) === edgesIn(text, options)), warnings[0]);
  });
}

Deno.test("an edge listed from both ends is found among many that are not", () => {
  const rows = Array.from(
    { length: 20_000 },
    (_, i) => `${i % 2 ? i : i + 1} ${i % 2 ? i + 1 : i}\n`,
  );
  assertEquals(parseGraph(rows.join("")).warnings, []);
  assertMatch(parseGraph(`${rows.join("")}1234 1235\n`).warnings[0], /"1234" and "1235"/);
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
    ['{"links": [\n{"source": 9007199254740993, "target": 2}]}', 2, "below 2^53"],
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
