// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { formatSheets, parseSheets, randomSheet } from "../../mod.ts";
import { runInProcess, runProcess } from "../support/command.ts";

Deno.test("what generate writes passes validate, with the ICPC's statuses if asked", async () => {
  const args = [
    "generate",
    "--family",
    "contacts",
    "--rows",
    "7",
    "--cols",
    "9",
    "--seed",
    "3",
    "--cases",
    "50",
  ];
  const { stdout: input } = await runProcess(args, { permissions: [] });
  const sheets = parseSheets(input);
  assertEquals(sheets[0], randomSheet({ family: "contacts", rows: 7, cols: 9, seed: 3 }));
  assertEquals(new Set(sheets.map((sheet) => formatSheets([sheet]))).size, 50);
  assertEquals(await runInProcess(["validate"], { input }), {
    code: 0,
    stdout: "<stdin>: valid\n",
    stderr: "",
  });
  assertEquals((await runProcess(["validate", "--icpc"], { input })).code, 42);
  assertEquals((await runProcess(["validate", "--icpc"], { input: ` ${input}` })).code, 43);
  assertEquals(await runInProcess(["validate"], { input: ` ${input}` }), {
    code: 1,
    stdout: "",
    stderr:
      "<stdin>:1:1: found a blank at the start of the line, expected none\n<stdin>: 1 violation\n",
  });
});

Deno.test("generate refuses what it cannot write, before writing anything", async () => {
  for (
    const args of [["--rows", "1"], ["--rows", "3000", "--cols", "3000"], ["--family", "stars"], [
      "out.in",
    ]]
  ) {
    const { code, stdout } = await runInProcess(["generate", ...args]);
    assertEquals([code, stdout], [2, ""], args.join(" "));
  }
});
