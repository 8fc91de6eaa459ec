// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { formatSheets, parseSheets } from "../../mod.ts";
import { findFailure } from "../../lib/cli/stress/find_failure.ts";
import { validateContestFile } from "../../lib/formats/sheets/validate.ts";

import { inTempDir, pathOf, runInProcess, runProcess } from "../support/command.ts";
import { answer } from "../support/contestant.ts";

const contestant = (
  mistake,
) => ["--", Deno.execPath(), "run", pathOf("tests/support/contestant.ts"), mistake];
const script = (code) => ["--", Deno.execPath(), "eval", code];
const stress = (args, permissions = ["-RW", "--allow-run"]) =>
  runProcess(["stress", ...args], { permissions });
const search = (program, seed) =>
  findFailure((input) => Promise.resolve({ stdout: program(input), stderr: "" }), {
    seed,
    runs: 100,
    report() {},
  });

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
      /wrong answer\n[^]*Right answer:\n {2}1\n {2}\d+\n[^]*program's answer:\n {2}1 0\n[^]*right cuts:\n[^]*#[^]*small.in\n$/,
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
    const { stdout, stderr } = await runInProcess(args, { spawn });
    assertEquals(stderr, "");
    assertMatch(stdout, /time-out[^]*The input is saved/);
  }));
