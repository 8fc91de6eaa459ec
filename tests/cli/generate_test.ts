// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { formatSheets, parseSheets, randomSheet } from "../../mod.ts";
import { inTempDir, runInProcess, runProcess } from "../support/command.ts";
import { longTest } from "../support/rounds.ts";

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

const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

Deno.test("generate and solve save what they would print, and validate takes several files", () =>
  inTempDir(async (folder) => {
    const [input, answers, bad] = ["a.in", "a.ans", "b.in"].map((name) => `${folder}/${name}`);
    await runInProcess(["generate", "--cases", "3", "-o", input]);
    assertEquals(
      Deno.readTextFileSync(input),
      (await runInProcess(["generate", "--cases", "3"])).stdout,
    );
    assertEquals((await runInProcess([input, "-o", answers])).stdout, "");
    assertEquals(Deno.readTextFileSync(answers), (await runInProcess([input])).stdout);
    assertEquals((await runInProcess([input, "-o", input])).code, 2);

    Deno.writeTextFileSync(bad, "1\n");
    assertEquals((await runInProcess([input, bad, "-o", `${folder}/partial.ans`])).code, 1);
    assertEquals(namesIn(folder), ["a.ans", "a.in", "b.in"]);

    const { code, stdout, stderr } = await runInProcess(["validate", bad, `${folder}/c.in`, input]);
    assertEquals(code, 1);
    assertEquals(stdout, `${input}: valid\n`);
    assertMatch(stderr, /b\.in:2:[^]*c\.in: cannot read it/);
  }));

Deno.test("--package writes inputs with their answers", () =>
  inTempDir(async (root) => {
    const folder = `${root}/set`;
    const { stdout } = await runInProcess(["generate", "--package", folder]);
    assertEquals(stdout, `${folder}: 26 tests (seed 1)\n`);
    assertEquals(namesIn(folder), [".timelimit", "data", "problem.yaml"]);
    assertEquals(namesIn(`${folder}/data/secret`).length, 48);
    const stem = `${folder}/data/sample/02-a-sticker-with-a-hole`;
    assertEquals((await runInProcess([`${stem}.in`])).stdout, Deno.readTextFileSync(`${stem}.ans`));
  }));

Deno.test("--package leaves a folder with other files as it is", () =>
  inTempDir(async (folder) => {
    Deno.mkdirSync(`${folder}/data/secret`, { recursive: true });
    Deno.writeTextFileSync(`${folder}/data/secret/mine.in`, "mine");
    const { code, stderr } = await runInProcess(["generate", "--package", folder]);
    assertEquals(code, 1);
    assertMatch(stderr, /it holds data\/secret\/mine\.in/);
    assertEquals(namesIn(folder), ["data"]);
    assertEquals((await runInProcess(["generate", "--package", folder, "--rows", "3"])).code, 2);
  }));

longTest(
  "--package replaces an earlier set with the same bytes, but no other settings",
  () =>
    inTempDir(async (folder) => {
      const secret = `${folder}/data/secret`;
      const contents = () =>
        namesIn(secret).map((name) => Deno.readTextFileSync(`${secret}/${name}`));
      await runInProcess(["generate", "--package", folder, "--seed", "7"]);
      const first = contents();
      assertEquals((await runInProcess(["generate", "--package", folder, "--seed", "7"])).code, 0);
      assert(contents().every((text, i) => text === first[i]));
      Deno.writeTextFileSync(`${folder}/.timelimit`, "5\n");
      assertMatch(
        (await runInProcess(["generate", "--package", folder])).stderr,
        /another \.timelimit/,
      );
      assertEquals(Deno.readTextFileSync(`${folder}/.timelimit`), "5\n");
      Deno.writeTextFileSync(`${folder}/problem.yaml`, "name: Mine\n");
      assertMatch(
        (await runInProcess(["generate", "--package", folder])).stderr,
        /another problem/,
      );
    }),
);

longTest("--package leaves nothing behind if it cannot finish", () =>
  inTempDir(async (root) => {
    function makeFolder(path) {
      if (path.endsWith("secret")) throw new Error("the disk is full");
      Deno.mkdirSync(path);
    }
    const { code } = await runInProcess(["generate", "--package", `${root}/set`], { makeFolder });
    assertEquals(code, 1);
    assertEquals(namesIn(root), []);
  }));
