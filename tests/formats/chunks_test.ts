// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { formatDimacs, formatSheets } from "../../mod.ts";
import { readDimacs } from "../../lib/formats/graphs/parse_dimacs.ts";
import { readSheets } from "../../lib/formats/sheets/parse_sheets.ts";
import { Chunks } from "../../lib/formats/text/chunks.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged } from "../support/damage.ts";
import { graphOf, randomArcs } from "../support/graphs.ts";
import { onFallback } from "../support/paths.ts";
import { manySheets } from "../support/sheets.ts";

/** Hands out the bytes in reads of uneven length, as a file may. */
function inChunks(bytes, random, options = {}) {
  let at = 0;
  const read = (buffer) => {
    const part = bytes.subarray(at, at + 1 + random(buffer.length));
    buffer.set(part);
    at += part.length;
    return part.length;
  };
  return new Chunks(read, {
    size: bytes.length,
    rewind: () => at = 0,
    chunkBytes: 64 + random(64),
    ...options,
  });
}

function rewriteSheets(text) {
  const { sheets } = readSheets(text, { reusesArrays: true });
  return Array.from(sheets, (sheet) => formatSheets([sheet]).slice(2)).join("");
}

function rewriteNetwork(text) {
  return formatDimacs(readDimacs(text));
}

function randomFile(random) {
  if (random(2)) {
    const sheets = [...manySheets({ count: 1 + random(4), seed: random(1e6), maxSide: 4 })];
    const text = formatSheets(sheets);
    return { rewrite: rewriteSheets, text, rewritten: text.slice(2) };
  }
  const arcs = randomArcs(random, {
    nodes: 9,
    count: random(30),
    capacity: () => random(999) / [1, 1, 10][random(3)],
    edges: () => false,
  });
  const text = formatDimacs({ graph: graphOf(9, arcs), source: 0, sink: 1 });
  return { rewrite: rewriteNetwork, text, rewritten: text };
}

Deno.test("a file reads the same in pieces, wherever they end, on both paths", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 300; round++) {
    const { rewrite, text, rewritten } = randomFile(random);
    const saved = text.trimEnd().replaceAll("\n", ["\n", "\r\n", " \n\n"][random(3)]);
    const read = () => rewrite(inChunks(new TextEncoder().encode(saved), random));
    assertEquals([read(), onFallback(read)], [rewritten, rewritten]);
  }
});

Deno.test("what is accepted in pieces is accepted whole, and means the same", () => {
  const random = seededRandom(2);
  let acceptedCount = 0;
  for (let round = 0; round < 3000; round++) {
    const { rewrite, text } = randomFile(random);
    const bytes = damaged(["", "Sample 1\n", "```\n1 title\n"][random(3)] + text, random);
    let result;
    try {
      result = rewrite(inChunks(bytes, random));
    } catch {
      continue;
    }
    assertEquals(result, rewrite(bytes));
    acceptedCount++;
  }
  assert(acceptedCount > 50, `${acceptedCount}`);
});

Deno.test("pieces give up on a long line, and on a text that outgrows its size", () => {
  const random = seededRandom(3);
  const bytes = new TextEncoder().encode("p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n");
  assertThrows(() => readDimacs(inChunks(bytes, random, { chunkBytes: 9 })), RangeError, "line");
  assertThrows(() => readDimacs(inChunks(bytes, random, { size: 0 })), RangeError, "size");
});
