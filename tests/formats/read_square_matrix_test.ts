// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { ParseError, parseGraph } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, outcomeOf } from "../support/damage.ts";
import { edgesIn } from "../support/graphs.ts";
import { randomMatrix, weightsOf } from "../support/matrices.ts";
import { graphOrError, offeredGraphs } from "../support/offers.ts";
import { rounds } from "../support/rounds.ts";

const asText = (rows) => rows.map((row) => `${row.join(",")}\n`).join("");
const square = (size, entryAt) =>
  Array.from(
    { length: size },
    (_, row) => Array.from({ length: size }, (_, col) => entryAt(row, col)),
  );

Deno.test("a seeded matrix is read rightly, or else is ambiguous", () => {
  const random = seededRandom(1);
  const count = rounds(300, 6000);
  const outcomes = { right: 0, offered: 0 };
  for (let round = 0; round < count; round++) {
    const { text, weights } = randomMatrix(random);
    const isRight = (graph) => String(weightsOf(graph)) === String(weights);
    const { graph, error } = graphOrError(text);
    if (graph) assert(graph.format === "mtx" && isRight(graph), text);
    else assertMatch(error.message, /may be labels or entries/, text);
    if (graph) outcomes.right++;
    else if (offeredGraphs(text, error).some(isRight)) outcomes.offered++;
  }
  assert(outcomes.right > 0.98 * count, JSON.stringify(outcomes));
  assert(outcomes.right + outcomes.offered > 0.999 * count, JSON.stringify(outcomes));
});

const LABELLED = {
  "in another order": [",b,a,c\na,2,0,0\nb,0,2,3\nc,3,0,0\n", "a-b:2|b-c:3"],
  "with R's dots": ['"","Old.Mill","X2"\n"Old Mill",0,4\n"2",4,0\n', "Old Mill-2:4"],
  "with numbered rows": [",a,b,c\n0,0,2,0\n1,2,0,3\n2,0,3,0\n", "a-b:2|b-c:3"],
  "with numbered columns": [",0,1,2\na,0,2,0\nb,2,0,3\nc,0,3,0\n", "a-b:2|b-c:3"],
  "on the rows alone": ["a 0 2 0\nb 2 0 3\nc 0 3 0\n", "a-b:2|b-c:3"],
  "by numbers on the rows alone": ["7,0,2,0,0\n9,2,0,3,0\n4,0,3,0,0\n5,0,0,0,0\n", "7-9:2|9-4:3"],
  "not at all, for distances along a line": [
    asText(square(5, (row, col) => Math.abs(row - col))),
    "1-2:1|1-3:2|1-4:3|1-5:4|2-3:1|2-4:2|2-5:3|3-4:1|3-5:2|4-5:1",
  ],
  "not at all, for a node with only empty cells": [",1,,\n1,,2,\n,2,,\n,,,\n", "1-2:1|2-3:2"],
};

for (const [how, [text, edges]] of Object.entries(LABELLED)) {
  Deno.test(`a matrix may be labelled ${how}`, () => {
    assertEquals(edgesIn(text), edges);
    assertEquals(parseGraph(text).warnings, []);
  });
}

Deno.test("a matrix of any size may have any diagonal", () => {
  const matrices = {
    "0,4\n4,0\n": "1-2:4",
    "1 4\n4 0\n": "1-2:4",
    "a b\n1 3\n3 2\n": "a-b:3",
    "17 5\n17 0 1\n5 1 0\n": "17-5:1",
    "5 4 1\n4 0 2\n1 2 9\n": "1-2:4|1-3:1|2-3:2",
    "3;0;2;3\n0;1;1;0\n2;1;1;3\n3;0;3;1\n": "1-3:2|1-4:3|2-3:1|3-4:3",
  };
  for (const [text, edges] of Object.entries(matrices)) {
    assertEquals(edgesIn(text, { format: "mtx" }), edges, text);
  }
  assertEquals(edgesIn("1 2 3 4\n2 3 4 0\n3 4 5 0\n4 0 0 7\n"), "1-2:2|1-3:3|1-4:4|2-3:4");
});

Deno.test("any number may stand in the corner, if the labels are unlikely to be entries", () => {
  assertEquals(edgesIn("3,1,2,3\n1,0,4,0\n2,4,0,7\n3,0,7,0\n"), "1-2:4|2-3:7");
  const withIds = "4,8,5,9,2\n8,0,4,0,0\n5,4,0,7,0\n9,0,7,0,1\n2,0,0,1,0\n";
  assertEquals(edgesIn(withIds), "8-5:4|5-9:7|9-2:1");
});

Deno.test("a row may end at the diagonal", () => {
  assertEquals(edgesIn("0\n4 0\n2 7 0\n0 1 5 0\n"), "2-1:4|3-1:2|3-2:7|4-2:1|4-3:5");
  assertEquals(edgesIn("a\nb 4\nc 2 7\nd 0 1 5\n"), "b-a:4|c-a:2|c-b:7|d-b:1|d-c:5");
  assertThrows(() => parseGraph("0\n1 0\n2 0 1\n3 0 1 2\n"), ParseError, 'format: "lists"');
});

Deno.test("labels that may be entries, or that differ between the sides, are ambiguous", () => {
  const numbered = "0,1,2,3,4\n1,0,4,0,0\n2,4,0,7,0\n3,0,7,0,5\n4,0,0,5,0\n";
  assertThrows(() => parseGraph(numbered), ParseError, 'give { format: "mtx", skip: 0 }');
  assertEquals(parseGraph(numbered, { format: "mtx", skip: 0 }).nodeCount, 5);
  assertEquals(edgesIn(numbered, { format: "mtx", skip: 1 }), "1-2:4|2-3:7|3-4:5");
  const unrelated = ",x,y,z\na,0,2,0\nb,2,0,3\nc,0,3,0\n";
  assertThrows(() => parseGraph(unrelated), ParseError, "labels are not those of the rows");
});

Deno.test("entries that may be labels get an error, which offers both readings", () => {
  const text = ",17,5,23\n17,,4,\n5,4,,7\n23,,7,\n";
  assertMatch(graphOrError(text).error.message, /may be labels.*skip: 1 .*skip: 0/);
  assertEquals(edgesIn(text, { format: "mtx", skip: 1 }), "17-5:4|5-23:7");
  assertEquals(parseGraph(text, { format: "mtx", skip: 0 }).warnings, []);
  assertEquals(parseGraph(text.replaceAll("23", "17")).warnings, []);
  assertEquals(parseGraph(text.replaceAll("23", "2.5")).warnings, []);
});

Deno.test("every line of a matrix may end in a delimiter", () => {
  assertEquals(edgesIn("a;b;c;\n1;1;3;\n1;1;2;\n3;2;1;\n", { format: "mtx" }), "a-b:1|a-c:3|b-c:2");
  assertEquals(edgesIn("82,0,39,\n0,16,0,\n39,0,18,\n", { format: "mtx" }), "1-3:39");
  assertEquals(edgesIn("a,,,\nb,2,,\nc,,3,\n", { format: "mtx" }), "b-a:2|c-b:3");
  assertEquals(edgesIn("a;b\n;8\n8;\n", { format: "mtx" }), "a-b:8");
});

Deno.test("a wide block of numbers that is not square is read only as the options say", () => {
  const block = (height, width) =>
    asText(
      Array.from({ length: height }, (_, row) =>
        Array.from({ length: width }, (_, col) => row * col % 3 + 0.5)),
    );
  for (const [height, width] of [[5, 4], [4, 5], [7, 5], [10, 6], [10, 20], [6, 4], [11, 6]]) {
    assertThrows(() => parseGraph(block(height, width)), ParseError, "{ columns: [1, 2, 3]");
    const options = { columns: [1, 2], directed: false, format: "edges" };
    assertEquals(parseGraph(block(height, width), options).format, "edges");
  }
  assertEquals(parseGraph(`u,v,capacity,t\n${block(4, 4)}`).format, "edges");
  assertThrows(() => parseGraph(`V1,V2,V3,V4\n${block(5, 4)}`), ParseError, '"V3", "V4"');
});

Deno.test("a matrix is symmetric but for rounding, and if undirected, but for one pair in five", () => {
  const ring = (size, change) =>
    asText(
      square(
        size,
        (row, col) => [1, size - 1].includes(Math.abs(row - col)) ? change(row, col) : 0,
      ),
    );
  const withTypo = (row, col) => row === 1 && col === 0 ? 9 : 4;
  const undirected = { directed: false };
  assertMatch(edgesIn(ring(5, withTypo)), /^1>2:4\|1>5:4\|2>1:9/);
  assertEquals(edgesIn(ring(5, withTypo), undirected), "1-5:4|2-1:9|2-3:4|3-4:4|4-5:4");
  assertEquals(parseGraph(ring(4, withTypo), undirected).arcCount, 8);
  const withGap = (row, col) => row === 0 && col === 1 ? 0 : 4;
  assertEquals(edgesIn(ring(5, withGap), undirected), "1-5:4|2-1:4|2-3:4|3-4:4|4-5:4");

  assertEquals(parseGraph(ring(5, (row, col) => row < col ? 1000 : 999.5)).arcCount, 5);
  assertEquals(parseGraph(ring(5, (row, col) => row < col ? 1000 : 998)).arcCount, 10);
  assertEquals(parseGraph(ring(5, withTypo), { directed: true, format: "mtx" }).warnings, []);
});

Deno.test("a mistake in a matrix gets its line and its cause", () => {
  const mistakes = [
    [",a,b,c,d\na,0,1,1,1\nb,1,0,x,1\nc,1,1,0,1\nd,1,1,1,0\n", 3, '"x", expected a capacity'],
    [",a,b,c,d\na,0,1,x,1\nb,1,0,1,1\nc,1,1,0,1\nd,1,1,1,0\n", 2, '"x", expected a capacity'],
    ["n/a,1,1,1\n1,0,1,1\n1,1,0,1\n1,1,1,0\n", 1, '"n/a", expected a capacity'],
    ["0 1 1 1\n1 0 1 1\n1 1 0\n1 1 1 0\n", 3, "3 numbers, expected 4"],
    [",a,,c\na,0,1,1\n,1,0,1\nc,1,1,0\n", 3, "a label of its own"],
    ["NA 4 2\n4 NA 7\n2 7 NA\n", 3, 'for a matrix, give { format: "mtx" }'],
  ];
  for (const [text, line, words] of mistakes) {
    assertEquals(assertThrows(() => parseGraph(text), ParseError, words).line, line, text);
  }
});

Deno.test("damaged files of matrices end in graphs or located errors", () => {
  const random = seededRandom(2);
  let refusedCount = 0;
  for (let round = 0; round < rounds(300, 10_000); round++) {
    const bytes = damaged(randomMatrix(random).text.slice(0, 2000), random);
    const options = round % 2 ? { format: "mtx" } : {};
    if (outcomeOf((bytes) => parseGraph(bytes, options), bytes).message) refusedCount++;
  }
  assert(refusedCount > 50);
});
