// @ts-nocheck: tests have no annotations.
/** Columns, links, other formats, and what the readers doubt. */
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { ParseError, parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, outcomeOf } from "../support/damage.ts";
import { edgesIn } from "../support/graphs.ts";
import { rounds } from "../support/rounds.ts";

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
  [json({ nodes: [{ id: 1 }, { id: 0 }], links: [link(0, 1, { value: 2 })] }), "0-1:2"],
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
  ["line,bus0,bus1\nx,7,8\ny,8,9\n", "7-8:1|8-9:1"],
  ["1\t2 3 4\n2\t3\n3\t4\n4\n", "1-2:1|1-3:1|1-4:1|2-3:1|3-4:1"],
  [",0,1\n0,a,b\n1,b,c\n", "a-b:1|b-c:1"],
  [",source,target\n0,Ann Lee,E1\n1,Bo Roe,E1\n", "Ann Lee-E1:1|Bo Roe-E1:1"],
  ['from,to,note\na,b,"one two\nthree four\nfive six\nseven eight"\n', "a-b:1"],
  ["# a\na b\na c\n# b\nb c\n", "a-b:1|a-c:1|b-c:1"],
  ["Source,Target,Id\na,b,7\nb,c,8\n", "a-b:1|b-c:1"],
  ["# Undirected graph\n# FromNodeId\tToNodeId\n1\t2\n#2\t3\n2\t4\n", "1-2:1|2-4:1"],
  ["a,b,5 # thick, and new\nb,c,#thin\n", "a-b:5|b-c:1"],
  ["a:b\na:c\n", "a-b:1|a-c:1"],
  ["a b c\nb c\nc\n", "a-b:1|a-c:1|b-c:1"],
];

Deno.test("clean files of many kinds are read with no warning", () => {
  for (const [text, edges, options] of CLEAN) {
    assertEquals([edgesIn(text, options), parseGraph(text, options).warnings], [edges, []], text);
  }
});

Deno.test("each doubt is said once, and its way out settles it", () => {
  const doubts = [
    ["1 2 1082040961\n2 3 1082155839\n", /column 3 is taken for the capacity/, { columns: [1, 2] }],
    ["row,left,right\n0,5,6\n1,6,7\n2,7,5\n", /"row" and "left" are taken/, {
      columns: ["left", "right"],
    }],
    ["3 4\n1 2\n2 3\n4 1\n", /for an edge, but may count/, { format: "edges" }],
    ["0 1 1\n1 0 1\n1 1 0\n", /may begin a matrix/, { format: "edges" }],
    ["Person,Friend\na,b\nb,c\nc,a\n", /may be a header/, { columns: ["Person", "Friend"] }],
    ["1 2\n2 3 4\n3 1\n4 1\n", /an edge list.*--format lists/, { format: "lists" }],
    ["a:b,c\nb:c,d\n", /adjacency lists.*--format edges/, { format: "edges" }],
    ["a b c d\nb e f g h\n", /adjacency lists, but that is a guess/, { format: "lists" }],
    ["a: b c\nb: a\nc:\n", /count twice, since "a" lists "c"/, { directed: true }],
    ["% asym unweighted\n1 2\n", /calls itself directed/, { directed: false }],
    ["a b {'km': 3}\n", /--columns 1,2,km/, { columns: [1, 2] }],
    [json({ links: [link(1, 2, { weight: 1, capacity: 2 })] }), /"capacity" is taken/, {
      columns: ["source", "target"],
    }],
    [json({ links: [link(1, 2, { weight: 4 }), link(2, 3)] }), /1 of 2 edges have no "weight"/, {
      columns: ["source", "target"],
    }],
  ];
  for (const [text, words, options] of doubts) {
    const { warnings } = parseGraph(text);
    assertEquals([warnings.length, parseGraph(text, options).warnings], [1, []], text);
    assertMatch(warnings[0], words);
  }
  assertMatch(
    parseGraph(json({ nodes: ["a"], links: [link("a", "b")] })).warnings[0],
    /"b" is not among/,
  );
});

Deno.test("other formats are refused by name, and mistakes in JSON get their line", () => {
  const mistakes = [
    ['<?xml version="1.0"?>\n<gexf>', 1, "GEXF"],
    ['Creator "x"\ngraph\n[\n node [ id 1 ]\n]', 1, "GML"],
    ["// wires\nstrict digraph {\na -> b\n}", 1, "DOT"],
    ['*Vertices 2\n1 "a"\n', 1, "Pajek"],
    ["# a\nb 2\nc 3\n# b\nc 1\n", 2, "LGL"],
    ["a 2\nb {}\nc {}\n", 1, "multiline"],
    ["graph {\n  graph [\n name=x ]\n}", 1, "DOT"],
    ["<NUMBER OF ZONES> 2\n", 1, "TNTP"],
    [",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", 1, "a square matrix"],
    ["1 -> 2\n2 -> 3\n", 1, "3 columns of unknown meaning"],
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
    assertEquals(assertThrows(() => parseGraph(text), ParseError, words).line, line, text);
  }
  for (const columns of [["from", "too"], [1, 9], ["from", 1]]) {
    assertThrows(
      () => parseGraph("from,to\na,b\n", { columns }),
      ParseError,
      '"from", "to" or the numbers 1 to 2',
    );
  }
  for (const columns of [[1], [0, 1], [1, 1], "12", [1, 2, 3, 4]]) {
    assertThrows(() => parseGraph("a b\n", { columns }), RangeError, "two or three different");
  }
});

/** A pattern that is quadratic would not end, and one that recurs would overflow. */
Deno.test("very long runs of blanks, and a very long quoted field, are read", () => {
  const blanks = " ".repeat(3_000_000);
  for (const text of [`${blanks}a b\n`, `a${blanks}b\n`, `a,${blanks}b\n`, `${blanks}a: b\n`]) {
    assertEquals(edgesIn(text), "a-b:1");
  }
  assertThrows(
    () => parseGraph(`a b\nb c\n${blanks}x\n`, { format: "edges" }),
    ParseError,
    "two names",
  );
  const long = "x".repeat(20_000_000);
  assertEquals(edgesIn(`from,to,weight,note\na,b,2,"${long}"\n`), "a-b:2");
  assertThrows(() => parseGraph(`a,b\nb,"${long}\n`), ParseError, "closing quote");
});

Deno.test("damaged files of these kinds end in graphs or located errors", () => {
  const random = seededRandom(2);
  for (let round = 0; round < rounds(3000, 30_000); round++) {
    const [text, , options] = CLEAN[round % CLEAN.length];
    const { result = [] } = outcomeOf(
      (bytes) => parseGraph(bytes, options).warnings,
      damaged(text, random),
    );
    assert(!/\p{Cc}/u.test(result.join("")));
  }
});
