// @ts-nocheck: tests have no annotations.
/** No command loses a file. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { inTempDir, pathOf, runInProcess, runProcess, samplePath } from "../support/command.ts";
import { PNG } from "../support/picture_files.ts";
import { longTest } from "../support/rounds.ts";

const SHEET = Deno.readTextFileSync(samplePath("two-stickers"));
const WRONG_PROGRAM = ["--", Deno.execPath(), "eval", "console.log(0)"];
const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

Deno.test("no command writes over its input, however the path is spelt", () =>
  inTempDir(async (folder) => {
    const path = `${folder}/c.in`;
    Deno.writeTextFileSync(path, SHEET);
    Deno.symlinkSync(path, `${folder}/soft`);
    Deno.linkSync(path, `${folder}/hard`);
    Deno.mkdirSync(`${folder}/sub`);
    const spellings = [path, `${folder}/sub/../c.in`, `${folder}/soft`, `${folder}/hard`];
    const commands = [["solve"], ["render", "--format", "svg"], ["stress", ...WRONG_PROGRAM]];
    for (const [command, ...rest] of commands) {
      for (const input of [...spellings, "-"]) {
        for (const output of spellings) {
          const args = [command, input, "-o", output, ...rest];
          const { code, stderr } = await runInProcess(args, { input: SHEET });
          assertEquals([code, /would replace the input/.test(stderr)], [2, true], args.join(" "));
        }
      }
    }
    const source = await runInProcess(["stress", "-o", path, "--", "python3", `${folder}/soft`]);
    assertMatch(source.stderr, /would replace the input/);
    assertEquals(Deno.readTextFileSync(path), SHEET);
  }));

Deno.test("trace spares its picture in any format, and with --each", () =>
  inTempDir(async (folder) => {
    const path = `${folder}/art-1.png`;
    Deno.writeFileSync(path, PNG);
    const flags = [["-o", path, "--format", "svg"], ["--each", "-o", `${folder}/art.png`]];
    for (const more of [...flags, [...flags[1], "--format", "pdf"]]) {
      assertEquals((await runInProcess(["trace", path, "--width", "40", ...more])).code, 2);
    }
    assertEquals([namesIn(folder), Deno.readFileSync(path)], [["art-1.png"], PNG]);
  }));

Deno.test("that check needs no permission beyond the input and the output's folder", () =>
  inTempDir((inputs) =>
    inTempDir(async (outputs) => {
      Deno.writeTextFileSync(`${inputs}/a.in`, SHEET);
      Deno.writeTextFileSync(`${outputs}/a.svg`, "old");
      const permissions = [`--allow-read=${inputs}/a.in,${outputs}`, `--allow-write=${outputs}`];
      for (const file of [`${inputs}/a.in`, "-"]) {
        const args = ["render", file, "--ties", "-o", `${outputs}/a.svg`];
        assertEquals((await runProcess(args, { input: SHEET, permissions })).stderr, "");
      }
    })
  ));

Deno.test("a finding of stress gets a name that is free", () =>
  inTempDir(async (cwd) => {
    for (const name of ["a.in", "stress-a.in"]) Deno.writeTextFileSync(`${cwd}/${name}`, SHEET);
    const args = ["run", "-A", pathOf("scripts/kisscut.ts"), "stress", "a.in", "stress-a.in"];
    for (let run = 0; run < 2; run++) {
      await new Deno.Command(Deno.execPath(), { args: [...args, "--", "true"], cwd }).output();
    }
    assertEquals(namesIn(cwd), ["a.in", "stress-a-2.in", "stress-a-3.in", "stress-a.in"]);
    assertEquals(Deno.readTextFileSync(`${cwd}/stress-a.in`), SHEET);
  }));

Deno.test("every -o is written, and any other flag takes one value", () =>
  inTempDir(async (folder) => {
    const outputs = (...names) => names.flatMap((name) => ["-o", `${folder}/${name}`]);
    const run = (...args) => runInProcess(args, { input: SHEET });
    await run("render", "--costs", "--cell-size", "2", ...outputs("x.svg", "x.cut.svg", "x.txt"));
    await run("solve", ...outputs("one", "two"));
    const read = (name) => Deno.readTextFileSync(`${folder}/${name}`);
    assertEquals(read("x.svg"), (await run("render", "--costs", "--format", "svg")).stdout);
    assertMatch(read("x.cut.svg"), /width="18mm"/);
    assertMatch(read("x.txt"), /a 86 +b 106/);
    assertEquals([read("one"), read("two")], ["2\n86 106\n", "2\n86 106\n"]);

    Deno.symlinkSync(`${folder}/x.svg`, `${folder}/x.dxf`);
    assertMatch((await run("render", ...outputs("x.svg", "x.dxf"))).stderr, /are one file/);
    assertMatch((await run("render", "--case", "1", "--case", "2")).stderr, /both "1" and "2"/);
    assertMatch((await run("render", "--ties=no")).stderr, /--ties is "no", expected no value/);
  }));

Deno.test("--package spares a user's own tests, even under its names", () =>
  inTempDir(async (folder) => {
    const path = `${folder}/data/sample/01-separate-stickers.in`;
    Deno.mkdirSync(`${folder}/data/sample`, { recursive: true });
    Deno.writeTextFileSync(path, SHEET);
    assertMatch((await runInProcess(["generate", "--package", folder])).stderr, /it holds data/);
    assertEquals(Deno.readTextFileSync(path), SHEET);
  }));

longTest(
  "--package is not stopped by clutter, or by what a killed run left",
  () =>
    inTempDir(async (folder) => {
      Deno.mkdirSync(`${folder}/data/secret`, { recursive: true });
      for (const name of [".DS_Store", "data/.DS_Store", "data/secret/.kisscut-x1.tmp"]) {
        Deno.writeTextFileSync(`${folder}/${name}`, "");
      }
      assertEquals((await runInProcess(["generate", "--package", folder])).code, 0);
      assert(namesIn(folder).includes("problem.yaml"));
    }),
);
