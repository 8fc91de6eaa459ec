// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { ParseError, parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, sameOnBothPaths } from "../support/damage.ts";
import { edgesIn } from "../support/graphs.ts";
import { FORMS } from "../support/text_forms.ts";
import { rounds } from "../support/rounds.ts";

/** Text → its format and edges. */
const FILES = {
  "# wires\na b\nb c 2.5 % thick\nC# 50% inf\n": ["edges", "a-b:1|b-c:2.5|C#-50%:Infinity"],
  "1 2 5\n2 3\n3 07 1e2\n7 99999999999 4\n": ["edges", "1-2:5|2-3:1|3-07:100|7-99999999999:4"],
  '"Old Mill" "say ""hi""" 2\n"Old Mill" "#1" 3\n': ["edges", 'Old Mill-say "hi":2|Old Mill-#1:3'],
  "New York,Boston,3\nBoston, Room #2 ,4,,\n,,\n": ["edges", "New York-Boston:3|Boston-Room #2:4"],
  'Source,Target\n"Bonn, DE",東京\n': ["edges", "Bonn, DE-東京:1"],
  "from;to;weight\na;b;2,5\nb;c;1\n": ["edges", "a-b:2.5|b-c:1"],
  ",weight,target,source,kind\n0,4,b,a,x\n1,5,c,b,y\n": ["edges", "a-b:4|b-c:5"],
  "Old Mill\tDam\t2\nDam\tNew Town\t3\n": ["edges", "Old Mill-Dam:2|Dam-New Town:3"],
  "1\t2 5\n2\t3 6\n": ["edges", "1-2:5|2-3:6"],
  "left right strength\na b 1\nb c 2\n": ["edges", "a-b:1|b-c:2"],
  "a b 2\nb c 3\nb a 2\nc b 3\n": ["edges", "a-b:2|b-c:3"],
  "a b 2\nb a 3\n": ["edges", "a>b:2|b>a:3"],
  '"Bonn, DE" Ulm 2\nUlm "a;b" 3\n': ["edges", "Bonn, DE-Ulm:2|Ulm-a;b:3"],
  "12:30 12:45\n12:45 13:00\n": ["edges", "12:30-12:45:1|12:45-13:00:1"],
  "a: b c d\nb: c\ne:\n": ["lists", "a-b:1|a-c:1|a-d:1|b-c:1"],
  "Old Mill: Dam, New Town\nDam: Old Mill\nNew Town: Old Mill\n": [
    "lists",
    "Old Mill-Dam:1|Old Mill-New Town:1",
  ],
  ",a,b\na,0,2\nb,2,0\n": ["mtx", "a-b:2"],
  '"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 3\n"c" 0 3 0\n': ["mtx", "a-b:1|b-c:3"],
  "a;b;c;d\n0;1,5;0;0\n1,5;0;0;0\n0;0;0;2\n0;0;2;0\n": ["mtx", "a-b:1.5|c-d:2"],
  "a 0 1 0 0\nb 1 0 0 0\nc 0 0 0 2\nd 0 0 2 0\n": ["mtx", "a-b:1|c-d:2"],
  ",0,1,2,3\n0,1,4,0,0\n1,4,1,0,0\n2,0,0,1,0\n3,0,0,0,1\n": ["mtx", "0-1:4"],
  "0,1,2,3\n0,4,0,0\n4,0,0,0\n0,0,0,5\n0,0,5,0\n": ["mtx", "0-1:4|2-3:5"],
  "1 2 3 4\n2 1 3\n3 1 2\n4 1\n": ["lists", "1-2:1|1-3:1|1-4:1|2-3:1"],
  "% c\n4 2\n2\n1 3\n2\n\n": ["metis", "1-2:1|2-3:1"],
  "3 2 11\n9 2 5\n9 1 5 3 6\n9 2 6\n": ["metis", "1-2:5|2-3:6"],
  "4 3 100\n3 2\n3 1 3 4\n1 2\n1 2\n": ["metis", "1-2:1|2-3:1|2-4:1"],
  "3 2 111 2\n3 1 1 2 5\n3 2 2 1 5 3 6\n1 3 3 2 6\n": ["metis", "1-2:5|2-3:6"],
  "c x\np max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 1 5\n": ["dimacs", "1>2:5|2>1:5"],
  "%%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 2\n2 1 .5\n3 2 4\n": [
    "mtx",
    "2-1:0.5|3-2:4",
  ],
};

Deno.test("each format is known by its contents", () => {
  for (const [text, [format, edges]] of Object.entries(FILES)) {
    assertEquals([parseGraph(text).format, edgesIn(text)], [format, edges], text);
    assertEquals(edgesIn(text, { format }), edges, text);
  }
});

Deno.test("a graph says how it was read, and has its lone nodes and its own ends", () => {
  assertStringIncludes(parseGraph("a b\nb a\n").description, "listed from both ends");
  assertStringIncludes(
    parseGraph("from,to,kind,day\na,b,x,1\n").description,
    'without the column "kind"',
  );
  assertEquals(edgesIn("a b\nb a\n", { directed: true }), "a>b:1|b>a:1");
  const matrix = (kind) => `%%MatrixMarket matrix coordinate pattern ${kind}\n2 2 1\n2 1\n`;
  assertEquals(edgesIn(matrix("symmetric"), { directed: true }), "2-1:1");
  assertEquals(edgesIn(matrix("general"), { directed: true }), "2>1:1");
  assertEquals(parseGraph("a: b\nc:\n").nodes, ["a", "b", "c"]);
  const { source, sink } = parseGraph("p max 3 0\nn 2 s\nn 3 t\n");
  assertEquals([source, sink], ["2", "3"]);
});

for (const [form, save] of Object.entries(FORMS)) {
  Deno.test(`edge lists read the same with ${form}`, () => {
    for (const text of ["1 2 5\n2 3 6\n3 4\n4 1 8\n1 3 9\n", "from,to,weight\na,b,1\nb,c,2\n"]) {
      if (form.includes("code page") && text.includes(" ")) {
        assertThrows(() => edgesIn(save(text)), ParseError);
      } else assertEquals(edgesIn(save(text)), edgesIn(text));
    }
  });
}

Deno.test("a mistake gets its line and its cause", () => {
  const mistakes = {
    "": [1, "an empty file"],
    "a b 1\nb c -2\n": [2, "a capacity"],
    "a b x\na c 1\nb c 2\n": [1, "a capacity"],
    "a b 1\nb\n": [2, "two names"],
    "a b 1\nNew York b 2\n": [2, "quote a name"],
    'a,b\n"c,d\n': [2, "closing quote"],
    "from,to,weight\n1,2,3\n2,3\n": [3, "a row without one"],
    "a;b;2,5\nb;c;1.000\n": [2, "decimal mark"],
    "5 4\n2 3 4 5\n1\n1\n1\n2\n": [2, "if this is a METIS graph"],
    "a: b c\nb: c\nc d\n": [3, "a colon"],
    "%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 1\n": [2, "a square one"],
    "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n": [4, "entry 2 of 2"],
  };
  for (const [text, [line, words]] of Object.entries(mistakes)) {
    assertEquals(assertThrows(() => parseGraph(text), ParseError, words).line, line, text);
  }
  const latin1 = Uint8Array.from("a b\nb K\xf6ln\n", (char) => char.charCodeAt(0));
  assertEquals(assertThrows(() => parseGraph(latin1), ParseError, "as UTF-8").line, 2);
});

Deno.test("a long list of numbers and names reads the same on both paths", () => {
  const random = seededRandom(1);
  const rows = Array.from(
    { length: 60_000 },
    (_, i) => [random(9000), i % 999 ? random(1e6) : `n${i}`, random(9)],
  );
  const { result } = sameOnBothPaths(
    (text) => edgesIn(text, { format: "edges", directed: false }),
    rows.map((row) => row.join(",")).join("\r\n"),
  );
  assert(result === rows.map(([from, to, capacity]) => `${from}-${to}:${capacity}`).join("|"));
});

Deno.test("damaged files of graphs end in graphs or located errors, the same on both paths", () => {
  const random = seededRandom(1);
  const texts = Object.keys(FILES);
  const count = rounds(1000, 20_000);
  const outcomes = Array.from(
    { length: count },
    (_, i) => sameOnBothPaths(edgesIn, damaged(texts[i % texts.length], random)),
  );
  const refused = outcomes.filter(({ message }) => message).length;
  assert(refused > count / 4 && refused < 0.9 * count, `${refused} refused`);
});
