// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import { minCut, parseDimacs, ParseError } from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { cutDimacs } from "../../lib/formats/graphs/cut_dimacs.ts";
import { WINDOW_ARCS } from "../../lib/graph/solver/kernel_graph.ts";
import { SOURCES } from "../../lib/graph/terminals.ts";
import { Chunks } from "../../lib/formats/text/chunks.ts";
import { withSettings } from "../../lib/kernel/kernel.ts";
import { onFallback } from "../support/paths.ts";

const NODE_COUNT = 1500;
const ARC_COUNT = 3 * WINDOW_ARCS + 7;
const TERMINALS = ["n 1 s", "n 2 t"];

/** Arcs between nearby nodes, in the order of their nodes. A tenth of them touch a terminal. */
function localArcs(random) {
  return Array.from({ length: ARC_COUNT }, (_, index) => {
    const tail = 3 + Math.floor(index * (NODE_COUNT - 12) / ARC_COUNT);
    const capacity = 1 + random(50);
    const kind = random(20);
    if (kind === 0) return `a 1 ${tail} ${9 * capacity}`;
    if (kind === 1) return `a ${tail} 2 ${9 * capacity}`;
    return `a ${tail} ${tail + random(9)} ${capacity}`;
  });
}

function shuffled(lines, random) {
  const keyed = lines.map((line) => ({ line, key: random(1e9) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ line }) => line);
}

const fileOf = (lines) => [`p max ${NODE_COUNT} ${ARC_COUNT}`, ...lines, ""].join("\n");
const withLateArc = (arcs, arc) => [...TERMINALS, ...arcs.with(2 * WINDOW_ARCS + 5, arc)];

const LAYOUTS = {
  "in the order of their nodes": (arcs) => [...TERMINALS, ...arcs],
  "in reverse": (arcs) => [...TERMINALS, ...arcs.toReversed()],
  "shuffled": (arcs, random) => [...TERMINALS, ...shuffled(arcs, random)],
  "all of capacity 1": (arcs) => [...TERMINALS, ...arcs.map((arc) => arc.replace(/\d+$/, "1"))],
  "before the terminals": (arcs) => [...arcs, ...TERMINALS],
  "with a late fraction": (arcs) => withLateArc(arcs, "a 1 2 0.5"),
  "with a late capacity of 2^31": (arcs) => withLateArc(arcs, `a 1 2 ${2 ** 31}`),
  "with capacities of each length": (arcs) => [
    ...TERMINALS,
    ...arcs.map((arc, index) => arc + "1234567890".slice(0, index % 11)),
  ],
};

for (const [name, layOut] of Object.entries(LAYOUTS)) {
  Deno.test(`arcs ${name} are cut as the fallback cuts the parsed network`, () => {
    const random = seededRandom(35);
    for (let round = 0; round < 3; round++) {
      const text = fileOf(layOut(localArcs(random), random));
      const expected = onFallback(() => {
        const problem = parseDimacs(text);
        return minCut(problem.graph, problem);
      });
      const sizes = [];
      const { values, owner } = cutDimacs(text, (size) => sizes.push(size.arcCount));
      const sourceSide = [...owner.keys()].filter((node) => owner[node] === SOURCES);
      assertEquals([values[0], sourceSide], [expected.value, [...expected.sourceSide]]);
      assertEquals(sizes, [ARC_COUNT]);
    }
  });
}

Deno.test("a late fault has the line and column that the parser gives it", () => {
  const text = fileOf(withLateArc(localArcs(seededRandom(1)), "a 7 9999 1"));
  const expected = assertThrows(() => parseDimacs(text), ParseError);
  assertThrows(() => cutDimacs(text, () => {}), ParseError, expected.message);
});

Deno.test("a network that overflows the kernel is read again in chunks, not whole", () => {
  const text = fileOf([...TERMINALS, ...localArcs(seededRandom(2))]);
  const bytes = new TextEncoder().encode(text);
  let at = 0;
  function read(buffer) {
    const part = bytes.subarray(at, at + buffer.length);
    buffer.set(part);
    at += part.length;
    return part.length;
  }
  const chunks = new Chunks(read, { size: bytes.length, rewind: () => at = 0, chunkBytes: 4096 });
  const { values } = withSettings({ floor: 2 ** 32 }, () => cutDimacs(chunks, () => {}));
  assertEquals(values, cutDimacs(text, () => {}).values);
});
