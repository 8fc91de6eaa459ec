// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import {
  createSheet,
  isolatingCuts,
  maxFlow,
  minCut,
  randomSheet,
  solve,
  verifyCut,
  verifyIsolatingCuts,
} from "../../mod.ts";
import { draw } from "../../bench/networks/network_builder.ts";
import { HARD } from "../../bench/networks/hard.ts";
import { tally, withSettings } from "../../lib/kernel/kernel.ts";
import { cutSheet } from "../../lib/sheet/cut_sheet.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { pathOf, samplePath } from "../support/command.ts";
import { graphOf, randomArcs } from "../support/graphs.ts";
import { onEachPath, onFallback, stepsOf } from "../support/paths.ts";
import { manySheets } from "../support/sheets.ts";

const ENDS = { source: 0, sink: 1 };

/** Cuts graphs of both widths, and sheets, of sizes that go up and down. */
function cutMany(seed) {
  const random = seededRandom(seed);
  const cuts = [...manySheets({ count: 15, seed, maxSide: 40 })].map((sheet) => cutSheet(sheet));
  for (const nodes of [300, 4, 5000, 9, 700, 2500, 5]) {
    for (const unit of [1, 2 ** 33]) {
      const options = { nodes, count: 3 * nodes, capacity: () => unit * random(9) };
      const graph = graphOf(nodes, randomArcs(random, options));
      const edges = graphOf(nodes, randomArcs(random, { ...options, edges: () => true }));
      verifyCut(graph, ENDS, maxFlow(graph, ENDS));
      cuts.push(minCut(graph, ENDS), isolatingCuts(edges, [0, 1, 2, 3]));
      verifyIsolatingCuts(edges, [0, 1, 2, 3], cuts.at(-1));
    }
  }
  return JSON.stringify(cuts);
}

const expected = onFallback(() => cutMany(1));

Deno.test("a workspace reused by smaller and larger graphs gives the TypeScript fallback's cuts", () => {
  onEachPath(() => assert(cutMany(1) === expected));
});

Deno.test("so do addresses that straddle 2 GiB, and those near 4 GiB", () => {
  for (const floor of [2 ** 31 - 100_000, 2 ** 32 - 2 ** 23]) {
    withSettings({ floor }, () => onEachPath(() => assert(cutMany(1) === expected)));
  }
});

Deno.test("what does not fit the kernel's memory takes the TypeScript fallback, at any stage", () => {
  for (const room of [200_000, 500_000]) {
    const before = { ...tally };
    assert(
      withSettings({ floor: 2 ** 32 - 2 ** 16 - room, workBudget: 0.05 }, () => cutMany(1)) ===
        expected,
    );
    assert(tally.fallbackRuns > before.fallbackRuns && tally.kernelRuns > before.kernelRuns);
  }
});

Deno.test("a graph that fits, with no memory for the portfolio, stays on the kernel", () => {
  const problem = draw(HARD.fan, { size: 6000 }).finish();
  const { fallbackRuns } = tally;
  const floor = 2 ** 32 - 2 ** 16 - 900_000;
  const steps = withSettings(
    { floor },
    () => stepsOf(() => assertEquals(minCut(problem.graph, problem).value, 2000)),
  );
  assertEquals(tally.fallbackRuns, fallbackRuns);
  assert(steps > 5 * stepsOf(() => minCut(problem.graph, problem)));
});

Deno.test("sheets of one row, one column or one cell have no stickers", () => {
  for (const [rows, cols] of [[1, 1], [1, 50], [50, 1]]) {
    const sheet = createSheet({
      slants: Array(rows).fill("\\".repeat(cols)),
      ink: Array(rows).fill("..".repeat(cols)),
      horizontalCost: 1,
      verticalCost: 1,
      diagonalCosts: 1,
    });
    onEachPath(() => {
      // This leaves the kernel's memory dirty.
      solve(randomSheet({ family: "dots" }));
      assertEquals(solve(sheet).costs, []);
    });
  }
});

async function runDeno(args) {
  const { stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  return new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr);
}

Deno.test("without WebAssembly the command takes the TypeScript fallback, and --stats says so", async () => {
  const command = ["-R", pathOf("scripts/kisscut.ts"), "--stats", samplePath("two-stickers")];
  assert((await runDeno(["run", ...command])).startsWith("2\n86 106\npath: WebAssembly kernel\n"));
  const output = await runDeno(["run", "--v8-flags=--jitless", ...command]);
  assert(output.includes("2\n86 106\n") && output.includes("path: plain TypeScript\n"), output);
});

Deno.test("after a huge graph, a process gets its memory back", async () => {
  const script = `
    import { GraphBuilder, minCut } from ${JSON.stringify(pathOf("mod.ts"))};
    const before = Deno.memoryUsage().rss;
    const extra = () => Deno.memoryUsage().rss - before;
    minCut(new GraphBuilder(5e6).addArc(0, 1, 5).build(), { source: 0, sink: 1 });
    const peak = extra();
    for (let tries = 0; tries < 100 && extra() > peak / 4; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      gc();
    }
    console.log(JSON.stringify([peak > 150e6, extra() <= peak / 4]));`;
  assertEquals(await runDeno(["eval", "--v8-flags=--expose-gc", script]), "[true,true]\n");
});

Deno.test("a refused instance is asked for once, not at every line", async () => {
  const script = `
    import { formatSheets, parseSheets, randomSheet, solve } from ${
    JSON.stringify(pathOf("mod.ts"))
  };
    let asked = 0;
    WebAssembly.Instance = function () {
      asked++;
      throw new RangeError("Out of memory");
    };
    parseSheets(formatSheets([randomSheet(), randomSheet()])).map(solve);
    console.log(String(asked));`;
  assertEquals(await runDeno(["eval", script]), "1\n");
});

Deno.test("a kernel that may not grow leaves reading and cutting to the TypeScript fallback", async () => {
  for (const pages of [2, 12]) {
    const command = ["-R", pathOf("scripts/kisscut.ts"), samplePath("two-stickers")];
    const flag = `--v8-flags=--wasm-max-mem-pages=${pages}`;
    assertEquals(await runDeno(["run", flag, ...command]), "2\n86 106\n");
  }
});
