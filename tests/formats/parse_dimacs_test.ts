// @ts-nocheck: tests have no annotations.
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { formatDimacs, minCut, parseDimacs, ParseError } from "../../mod.ts";
import { graphFrom } from "../support/graphs.ts";
import { sampleText } from "../support/sheets.ts";
import { assertSurvivesMutation, FORMS } from "../support/text_forms.ts";

const CLEAN = "p max 4 4\nn 3 s\nn 1 t\na 3 2 inf\na 2 1 2.5\na 2 4 17\na 4 1 10\n";
const reformat = (input) => formatDimacs(parseDimacs(input));

Deno.test("parseDimacs numbers nodes from 0, and formatDimacs undoes it", () => {
  const problem = parseDimacs(CLEAN);
  assertEquals([problem.source, problem.sink, minCut(problem.graph, problem).value], [2, 0, 12.5]);
  assertEquals(formatDimacs(problem), CLEAN);
});

Deno.test("formatDimacs writes an edge as two arcs, and any capacity so that it reads back", () => {
  const text = formatDimacs({
    graph: graphFrom("0-1:1e-7 0>1:1e21 0>1:9007199254740991"),
    source: 0,
    sink: 1,
  });
  assertEquals(
    text,
    "p max 2 4\nn 1 s\nn 2 t\na 1 2 1e-7\na 2 1 1e-7\na 1 2 1e+21\na 1 2 9007199254740991\n",
  );
  assertEquals(reformat(text), text);
  assertThrows(
    () => formatDimacs({ graph: graphFrom("0>1:1"), source: 1, sink: 1 }),
    RangeError,
    "both source and sink",
  );
});

const DIMACS_FORMS = {
  ...FORMS,
  "comments anywhere": (text) => `c\n${text.replaceAll("\n", "\nc a 1 2 3 é\n")}`,
  "terminals after the arcs": (text) => `${text.replace("n 3 s\n", "")}n 3 s`,
  "other spellings of capacities": (text) =>
    text.replace("inf", "Infinity").replace("2.5", "25E-1").replace("17", "017."),
};

for (const [name, form] of Object.entries(DIMACS_FORMS)) {
  Deno.test(`parseDimacs takes ${name}`, () => assertEquals(reformat(form(CLEAN)), CLEAN));
}

// [old, new, line:column and what was found, part of what was expected]
const REFUSALS = {
  "too few arcs": ["4 4", "4 5", "8:1: found 4 arcs", "the 5 that the problem line announces"],
  "too many arcs": ["4 4", "4 3", "7:1: found more arcs", "the 3"],
  "a second source": ["n 1 t", "n 1 s", "3:5: found a second source", "only one"],
  "no sink": ["n 1 t\n", "", "7:1: found no sink", "n NODE t"],
  "a source that is the sink": ["n 1 t", "n 3 t", "3:5: found node 3 as both", "different"],
  "a node past the last": ["a 2 4", "a 2 5", '6:5: found "5"', "from 1 to 4"],
  "node 0": ["a 2 4", "a 0 4", '6:3: found "0"', "from 1 to 4"],
  "a negative capacity": ["17", "-17", '6:7: found "-17"', "a capacity"],
  "a decimal comma": ["2.5", "2,5", '5:7: found "2,5"', "a capacity"],
  "a capacity that overflows": ["17", "1e999", '6:7: found "1e999"', "a capacity"],
  "a missing capacity": [" 17", "", "6:6: found the end of the line", "a capacity"],
  "a cost after the capacity": ["17", "17 3", '6:10: found "3"', "the end of the line"],
  "another kind of problem": ["max", "min", '1:3: found "min"', '"max"'],
  "a second problem line": ["n 1 t", "p max 4 4", "3:1: found a second problem line", "a line"],
  "an unknown line": ["a 4", "e 4", '7:1: found "e"', "a line"],
  "no problem line": ["p max 4 4\n", "", '1:1: found "n"', "p max NODES ARCS"],
  "a billion nodes": ["4 4", "1000000000 4", '1:7: found "1000000000"', "to 20000000"],
  "a billion arcs": ["4 4", "4 1000000000", '1:9: found "1000000000"', "to 100000000"],
  "an empty file": [CLEAN, "", "1:1: found an empty file", "data"],
  "a file of sheets": [CLEAN, sampleText("smallest.in"), '1:1: found "1"', "kisscut solve"],
};

for (const [name, [old, changed, start, expected]] of Object.entries(REFUSALS)) {
  Deno.test(`parseDimacs refuses ${name}`, () => {
    assertStringIncludes(
      assertThrows(() => parseDimacs(CLEAN.replace(old, changed)), ParseError, start).expected,
      expected,
    );
  });
}

Deno.test("a damaged DIMACS file gives a graph that reads back the same, or a ParseError", () => {
  assertSurvivesMutation(CLEAN, (bytes) => {
    const text = reformat(bytes);
    assertEquals(reformat(text), text);
  });
});

Deno.test("only a whole UTF-8 sequence is taken for a space of no width", () => {
  const start = new TextEncoder().encode("p max 2 0\nn 1 s\nn 2 t\n");
  assertEquals(parseDimacs(Uint8Array.of(...start, 0xe2, 0x80, 0x8b)).sink, 1);
  for (const lead of [0xc2, 0xf2]) {
    assertThrows(() => parseDimacs(Uint8Array.of(...start, lead, 0x80, 0x8b)), ParseError);
  }
});
