// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { formatAnswers, formatSheets, parseSheets, randomSheet, solve } from "../../mod.ts";
import { judge } from "../../lib/cli/stress/judge.ts";
import { shrinkFailure } from "../../lib/cli/stress/shrink_failure.ts";
import { generateTrials } from "../../lib/cli/stress/trials.ts";
import { validateContestFile } from "../../lib/formats/sheets/validate.ts";

import { inTempDir, pathOf, runInProcess, runProcess, samplePath } from "../support/command.ts";
import { answer } from "../support/contestant.ts";

const contestant = (
  mistake,
) => ["--", Deno.execPath(), "run", pathOf("tests/support/contestant.ts"), mistake];
const script = (code) => ["--", Deno.execPath(), "eval", code];
const stress = (args, permissions = ["-RW", "--allow-run"]) =>
  runProcess(["stress", ...args], { permissions });

async function search(program, seed) {
  const attempt = (input) => Promise.resolve({ stdout: program(input), stderr: "" });
  for (const trial of generateTrials({ seed, runs: 100 })) {
    let failure = await judge(attempt, trial);
    if (!failure.kind) continue;
    await shrinkFailure(attempt, { failure, onSmaller: (smaller) => failure = smaller });
    return failure;
  }
}

Deno.test("stress passes a correct program, whatever its spacing", async () => {
  assertEquals(await stress(["--runs", "4", ...contestant("none")]), {
    code: 0,
    stdout: "4 runs passed (seed 1)\n",
    stderr: "",
  });
});

for (const mistake of ["point contact ignored", "edge taken as free", "other stickers ignored"]) {
  Deno.test(`stress catches and shrinks a planted mistake: ${mistake}`, async () => {
    for (const seed of [1, 2, 3]) {
      const { sheets } = await search((input) => answer(input, mistake), seed);
      const input = formatSheets(sheets);
      assert(sheets.length === 1 && sheets[0].slants.length <= 30, input);
      assertEquals(validateContestFile(new TextEncoder().encode(input)), []);
      assert(answer(input, mistake) !== answer(input, "none"));
    }
  });
}

Deno.test("stress keeps two cases for a mistake that needs two", async () => {
  const firstCaseOnly = (input) => answer(formatSheets(parseSheets(input).slice(0, 1)), "none");
  assertEquals((await search(firstCaseOnly, 1)).sheets.map(({ slants }) => slants.length), [4, 4]);
});

Deno.test("stress saves the input, and shows both answers and the right cuts", () =>
  inTempDir(async (folder) => {
    const { code, stdout } = await stress([
      "-o",
      `${folder}/small.in`,
      ...contestant("edge taken as free"),
    ]);
    assertEquals(code, 1);
    assertMatch(
      stdout,
      /wrong answer\n[^]*Right answer:\n {2}1\n {2}\d+\n[^]*program's answer:\n {2}1 0\n[^]*right cuts:\n[^]*#[^]*small.in\nIn case 1, sticker a[^]*Hint/,
    );
    assertEquals(parseSheets(Deno.readFileSync(`${folder}/small.in`))[0].slants.length, 4);
  }));

const FAULTS = {
  "crash (exit status 3)": script("console.error('\\x1b[2Joops'); Deno.exit(3)"),
  "time-out": ["--timeout", "0.1", ...script("for (;;);")],
  "too much output": script(
    "for (const block = new Uint8Array(65536).fill(49);;) Deno.stdout.writeSync(block)",
  ),
};

for (const [fault, args] of Object.entries(FAULTS)) {
  Deno.test(`stress reports a ${fault}`, () =>
    inTempDir(async (folder) => {
      const { code, stdout } = await stress(["-o", `${folder}/small.in`, ...args]);
      assertEquals(code, 1);
      assertStringIncludes(stdout, `: ${fault}`);
      assert(!stdout.includes("\x1b") && stdout.length < 5000);
    }));
}

Deno.test("stress says why it cannot run a program", async () => {
  assertMatch(
    (await stress(["--", "./no-such-program"])).stderr,
    /^.\/no-such-program: cannot run it: no such file/,
  );
  assertMatch((await stress(script(""), ["-RW"])).stderr, /add --allow-run\n$/);
  assertEquals((await stress(["./a.out"])).code, 2);
});

Deno.test("a program that ends just before it is killed is still a time-out", () =>
  inTempDir(async (folder) => {
    function spawn() {
      const { promise: ended, resolve } = Promise.withResolvers();
      function kill() {
        resolve(0);
        throw new TypeError("Child process has already terminated");
      }
      return { stdout: [], stderr: [], ended, kill };
    }
    const args = ["stress", "--timeout", "0.001", "-o", `${folder}/small.in`, "--", "program"];
    const { stdout, stderr } = await runInProcess(args, { spawn, canSignal: () => false });
    assertEquals(stderr, "");
    assertMatch(stdout, /time-out[^]*The input is saved/);
  }));

/** A host whose programs are one function from input to output. If that gives nothing, they hang. */
function running(program) {
  function spawn(_command, input) {
    const text = typeof input === "string" ? input : new TextDecoder().decode(input);
    const output = program(parseSheets(text));
    const { promise: ended, resolve } = Promise.withResolvers();
    if (output !== undefined) resolve(0);
    const stdout = [new TextEncoder().encode(output ?? "")];
    return { stdout, stderr: [], ended, kill: () => resolve(1) };
  }
  return { spawn, canSignal: () => false };
}
const right = (sheets) => formatAnswers(sheets.map(solve));
const isAtLimits = (sheets) => sheets.length === 50 && sheets.every(({ rows }) => rows === 100);

Deno.test("the small runs are followed by seven at the limits, unless their number is given", () => {
  const secondsOf = (plan) => Array.from(generateTrials(plan), ({ seconds }) => seconds);
  assertEquals(secondsOf({ seed: 1 }), [...Array(100).fill(10), ...Array(7).fill(30)]);
  assertEquals(secondsOf({ seed: 1, runs: 3, seconds: 2 }), [2, 2, 2]);
});

Deno.test("stress reports the slowest input at the limits", async () => {
  const { stdout } = await runInProcess(["stress", "--family", "rings", "--", "p"], running(right));
  assertMatch(
    stdout,
    /^100 runs passed.*\n1 input at the .* slowest, rings, took [\d.]+ s of 30 s\nMemory was not checked.*\n$/,
  );
  assertEquals((await runInProcess(["stress", "--family", "rings,stars", "--", "p"])).code, 2);
});

Deno.test("a time-out at the limits is saved whole", () =>
  inTempDir(async (folder) => {
    const path = `${folder}/slow.in`;
    const { code, stdout } = await runInProcess(
      ["stress", "--family", "rings", "--timeout", "1", "-o", path, "--", "p"],
      running((sheets) => isAtLimits(sheets) ? undefined : right(sheets)),
    );
    assertEquals(code, 1);
    assertMatch(stdout, /^Run 101 \(seed 1, rings at the contest's limits\): time-out/);
    assert(isAtLimits(parseSheets(Deno.readFileSync(path))));
  }));

Deno.test("given files get a verdict each, and the first failure is shrunk", () =>
  inTempDir(async (folder) => {
    const [path, small] = [`${folder}/mine.in`, `${folder}/small.in`];
    Deno.writeTextFileSync(path, formatSheets([3, 3, 9, 9].map((rows) => randomSheet({ rows }))));
    const wrongIfTall = (sheets) =>
      sheets.map((one) => one.rows > 4 ? "0\n" : right([one])).join("");
    const { code, stdout } = await runInProcess(
      ["stress", path, samplePath("two-stickers"), "-o", small, "--", "p"],
      running(wrongIfTall),
    );
    assertEquals(code, 1);
    assertMatch(
      stdout,
      /^.*mine.in: wrong answer in case 3, [\d.]+ s\n.*stickers.in: accepted, [\d.]+ s\n1 of 2 files/,
    );
    assertEquals(parseSheets(Deno.readFileSync(small)).map(({ rows }) => rows), [5]);
    assertEquals((await runInProcess(["stress", path, "--runs", "2", "--", "p"])).code, 2);
    assertEquals((await runInProcess(["stress", path, "-o", path, "--", "p"])).code, 2);
  }));
