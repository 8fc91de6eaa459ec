// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import config from "../../deno.json" with { type: "json" };
import { FAMILY_NAMES } from "../../lib/sheet/generator/families.ts";
import { formatSheets, parseSheets, randomSheet, solve } from "../../mod.ts";
import { denoHost } from "../../lib/cli/hosts/deno_host.ts";
import { createQueue, fillQueue, takeFromQueue } from "../../lib/cli/threads/sheet_queue.ts";
import { compiledModule } from "../../lib/kernel/kernel.ts";
import {
  inTempDir,
  pathOf,
  runInProcess,
  runProcess,
  samplePath,
  startProcess,
} from "../support/command.ts";
import { SAMPLES, sampleSheet, sampleText } from "../support/sheets.ts";

const sheets = Array.from(
  { length: 40 },
  (_, seed) => randomSheet({ family: "dots", rows: 90, cols: 90, seed }),
);
const LARGE = formatSheets(sheets);
const LARGE_ANSWER = sheets.map(solve).map(({ costs }) => `${costs.length}\n${costs.join(" ")}\n`)
  .join("");

Deno.test("the command answers all sample files byte for byte, and verifies them", async () => {
  const stdout = SAMPLES.map((name) => sampleText(`${name}.ans`)).join("");
  assertEquals(await runProcess(["solve", "--verify", ...SAMPLES.map(samplePath)]), {
    code: 0,
    stdout,
    stderr: "",
  });
});

Deno.test("standard input needs no permission, even where a worker is asked for", async () => {
  for (const args of [[], ["-", "--jobs", "2"]]) {
    assertEquals(await runProcess(args, { input: LARGE, permissions: [] }), {
      code: 0,
      stdout: LARGE_ANSWER,
      stderr: "",
    });
  }
});

Deno.test("a bad file gets its place and cause, and no file gets answers", async () => {
  const input = sampleText("smallest.in").replace("8 10", "8 1/");
  assertEquals(await runProcess([samplePath("smallest"), "-"], { input }), {
    code: 1,
    stdout: "",
    stderr:
      '<stdin>:8:3: found "1/", expected a diagonal cost, a whole number from 1 to 1000000 (case 1)\n  8 1/\n    ^\n',
  });
});

Deno.test("a missing file, a directory and a missing permission get plain messages", async () => {
  const refusals = [
    ["007", ["-R"], /^007: cannot read it: no such file or directory\n$/],
    ["a\x1b[2J", ["-R"], /^a\\x1b\[2J: cannot read/],
    [pathOf("lib"), ["-R"], /lib: cannot read it: found a directory, expected a file\n$/],
    [samplePath("smallest"), [], /smallest.in: cannot read it: .* add --allow-read\n$/],
  ];
  for (const [file, permissions, pattern] of refusals) {
    const { code, stdout, stderr } = await runProcess([file], { permissions });
    assertEquals([code, stdout], [1, ""]);
    assertMatch(stderr, pattern);
  }
});

Deno.test("a closed pipe ends the command quietly", async () => {
  const child = startProcess(["generate", "--cases", "100000"]);
  await Promise.all([child.stdin.close(), child.stdout.cancel()]);
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});

Deno.test("help, version and wrong usage", async () => {
  assertStringIncludes((await runInProcess(["--help"])).stdout, "Examples:");
  assertStringIncludes((await runInProcess(["stress", "-h"])).stdout, "--timeout");
  assertEquals((await runInProcess(["--version"])).stdout, `kisscut ${config.version}\n`);
  for (
    const args of [["--jsno"], ["-x"], ["--jobs"], ["--jobs", "0"], ["--jobs=two"], ["--flows"], [
      "maxflow",
      "a",
      "b",
    ]]
  ) {
    const { code, stdout, stderr } = await runInProcess(args);
    assertEquals([code, stdout], [2, ""], args.join(" "));
    assertMatch(stderr, /^kisscut: .*\nSee kisscut .*--help/);
  }
});

Deno.test("at a terminal with no input, it shows help and does not wait", async () => {
  const read = spy(() => 0);
  const { code, stderr } = await runInProcess([], { isTerminal: () => true, read });
  assertEquals(code, 2);
  assertStringIncludes(stderr, "Usage: kisscut");
  assertSpyCalls(read, 0);
});

Deno.test("--json prints one array for all files, and --stats keeps to standard error", async () => {
  const { stdout, stderr } = await runInProcess([
    "--json",
    "--stats",
    samplePath("smallest"),
    samplePath("two-stickers"),
  ]);
  const [first, second] = JSON.parse(stdout);
  const outline = [[0, 0], [1, 0], [2, 0], [2, 1], [1, 1], [0, 2], [0, 1]];
  assertEquals(first, {
    stickers: [{
      cost: 32,
      segments: { horizontal: 3, vertical: 3, diagonal: 1 },
      outlines: [outline],
    }],
  });
  assertEquals(second.stickers.map(({ cost }) => cost), [86, 106]);
  assertMatch(stderr, /two-stickers.in: 1 case, 36 cells, 2 stickers, 1 thread, [\d.]+ ms\n$/);
});

Deno.test("a file of very many cases, or of none, is answered", async () => {
  const one = sampleText("smallest.in").slice(2);
  assertEquals(
    (await runInProcess(["--jobs", "1"], { input: `20000\n${one.repeat(20000)}` })).stdout,
    "1\n32\n".repeat(20000),
  );
  assertEquals(await runInProcess(["--json"], { input: "0\n" }), {
    code: 0,
    stdout: "[]\n",
    stderr: "",
  });
});

Deno.test("a long case shows progress at a terminal, and only there", async () => {
  const input = formatSheets([randomSheet({ family: "comb", rows: 3, cols: 170_000 })]);
  assertEquals((await runInProcess([], { input })).stderr, "");
  const { stderr } = await runInProcess([], { input, isTerminal: (stream) => stream === "stderr" });
  assertEquals(stderr, "\r\x1b[Ksolving case 1 of 1\r\x1b[K");
});

Deno.test("a real worker waits for the queue, and answers or says what went wrong", async () => {
  const sheet = sampleSheet("two-stickers");
  const broken = { ...sheet, verticalCost: 0 };
  const replies = [sheet, broken].map(async (item) => {
    const queue = createQueue({ size: 200, count: 1 });
    const helper = denoHost.startHelper({
      queue,
      json: false,
      verify: true,
      module: compiledModule("sheet"),
    });
    fillQueue(queue, [item]);
    return await helper.reply.finally(helper.stop);
  });
  assertEquals((await replies[0]).answers, ["2\n86 106\n"]);
  assertMatch(await replies[1], /verticalCost is 0/);
});

Deno.test("the queue has room for the densest text, and gives the sheets back as they were", () => {
  for (const [rows, cols] of [[1, 1], [1, 7], [50, 1], [40, 41]]) {
    const block = (line) => `${line}\n`.repeat(rows);
    const one = `${rows} ${cols} 1 1\n${block("/".repeat(cols))}${block("..".repeat(cols))}${
      block(Array(cols).fill(7).join(" "))
    }`;
    const text = `9\n${one.repeat(9)}`.trimEnd();
    const queue = createQueue({ size: text.length, count: 9 });
    fillQueue(queue, parseSheets(text));
    assertEquals(formatSheets([...takeFromQueue(queue)].map(([, sheet]) => sheet)), `${text}\n`);
  }
});

Deno.test("workers change neither the output nor the errors", async () => {
  await inTempDir(async (folder) => {
    Deno.writeTextFileSync(`${folder}/a.in`, LARGE);
    assertEquals(await runProcess(["--jobs", "3", `${folder}/a.in`]), {
      code: 0,
      stdout: LARGE_ANSWER,
      stderr: "",
    });
  });
  const input = `${LARGE}7\n`;
  const alone = await runProcess(["--jobs", "1"], { input });
  assertEquals([alone.code, alone.stdout], [1, ""]);
  assertEquals(await runProcess(["--jobs", "3"], { input }), alone);
});

Deno.test("small inputs start no worker, and workers that fail to start are not missed", async () => {
  const unused = spy(denoHost.startHelper);
  await runInProcess(["--jobs", "4", samplePath("tiny-300")], { startHelper: unused });
  assertSpyCalls(unused, 0);
  const stop = () => {};
  for (
    const start of [
      () => assert(false),
      () => ({ reply: Promise.reject(new Error()), stop }),
      () => ({ reply: new Promise(() => {}), stop }),
    ]
  ) {
    const startHelper = spy(start);
    assertEquals(
      (await runInProcess(["--jobs", "2"], { input: LARGE, startHelper })).stdout,
      LARGE_ANSWER,
    );
    assertSpyCalls(startHelper, 1);
  }
});

Deno.test("a worker that fails with a case in hand is reported", async () => {
  const stop = spy(() => {});
  const startHelper = ({ queue }) => {
    // Takes the first case, as a worker would.
    queue[1]++;
    return { reply: Promise.reject(new Error("a bus error")), stop };
  };
  assertEquals(await runInProcess(["--jobs", "2"], { input: LARGE, startHelper }), {
    code: 1,
    stdout: "",
    stderr: "<stdin>: a worker failed: a bus error\n",
  });
  assertSpyCalls(stop, 1);
});

Deno.test("--json, which writes its own bytes, says what the library does for every family", async () => {
  const sheets = FAMILY_NAMES.map((family) => randomSheet({ family, rows: 14, cols: 21 }));
  // This answer outgrows the writer's first buffer.
  sheets.push(randomSheet({ family: "dots", rows: 100, cols: 100 }));
  const { stdout } = await runInProcess(["--json"], { input: formatSheets(sheets) });
  const partsOf = ({ cost, segments, outlines }) => ({ cost, segments, outlines });
  assertEquals(
    JSON.parse(stdout),
    sheets.map((sheet) => ({ stickers: solve(sheet).stickers.map(partsOf) })),
  );
});

Deno.test("by default, each thread needs a core and a megabyte of input", async () => {
  const one = formatSheets([randomSheet({ family: "spiral", rows: 100, cols: 100 })]).slice(2);
  async function threadsFor({ megabytes, cores }) {
    const count = Math.ceil(megabytes * 1e6 / one.length);
    // These helpers take no case, so the main thread solves them all.
    const startHelper = spy(() => ({ reply: new Promise(() => {}), stop() {} }));
    const input = `${count}\n${one.repeat(count)}`;
    assertEquals((await runInProcess([], { input, cores: () => cores, startHelper })).code, 0);
    return startHelper.calls.length + 1;
  }
  assertEquals(await threadsFor({ megabytes: 1.8, cores: 8 }), 1);
  assertEquals(await threadsFor({ megabytes: 3, cores: 8 }), 3);
  assertEquals(await threadsFor({ megabytes: 3, cores: 2 }), 2);
});
