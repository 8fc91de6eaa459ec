// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { stripVTControlCharacters } from "node:util";
import { formatSheets, renderAscii, renderCutFile, renderSvg, solve } from "../../mod.ts";
import { inTempDir, pathOf, runInProcess, runProcess, samplePath } from "../support/command.ts";
import { sampleSheet } from "../support/sheets.ts";

const file = samplePath("two-stickers");
const solution = solve(sampleSheet("two-stickers"));
const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name);

Deno.test("render -o picks the format from the name, and leaves nothing else behind", () =>
  inTempDir(async (folder) => {
    const expected = {
      "a.txt": renderAscii(solution),
      "a.SVG": renderSvg(solution),
      "a.cut.svg": renderCutFile(solution),
    };
    for (const [name, text] of Object.entries(expected)) {
      assertEquals(
        (await runProcess(["render", file, "-o", `${folder}/${name}`], { permissions: ["-RW"] }))
          .code,
        0,
      );
      assertEquals(Deno.readTextFileSync(`${folder}/${name}`), text);
    }
    assertEquals(namesIn(folder).length, 3);
  }));

Deno.test("a failed render leaves the old file as it was", () =>
  inTempDir(async (folder) => {
    const target = `${folder}/old.svg`;
    Deno.writeTextFileSync(target, "old");
    function writeFile(path, bytes) {
      if (bytes.length === 0) return;
      Deno.writeTextFileSync(path, "<sv");
      throw Object.assign(new Error(), { code: "ENOSPC" });
    }
    assertMatch(
      (await runInProcess(["render", file, "-o", target], { writeFile })).stderr,
      /old.svg: cannot write it: no space/,
    );
    assertEquals((await runInProcess(["render", "-o", target], { input: "1\n2 2" })).code, 1);
    assertMatch((await runProcess(["render", file, "-o", target])).stderr, /add --allow-write\n$/);
    assertEquals([namesIn(folder), Deno.readTextFileSync(target)], [["old.svg"], "old"]);
  }));

Deno.test("render loses no case of several", async () => {
  const input = formatSheets([sampleSheet("smallest"), solution.sheet]);
  assertMatch(
    (await runInProcess(["render"], { input })).stdout,
    /^Case 1 of 2\n[^]*a 32\n\nCase 2 of 2\n[^]*b 106\n$/,
  );
  assertEquals(
    (await runInProcess(["render", "--format", "svg", "--case", "2"], { input })).stdout,
    renderSvg(solution),
  );
  for (const args of [["--format", "svg"], ["--case", "3"]]) {
    const { code, stdout, stderr } = await runInProcess(["render", ...args], { input });
    assertEquals([code, stdout], [2, ""]);
    assertStringIncludes(stderr, "has 2 cases");
  }
});

Deno.test("render passes its options on, and refuses those that mean nothing", async () => {
  const drawn = async (...args) => (await runInProcess(["render", file, ...args])).stdout;
  assertEquals(
    await drawn("--format=cut", "--cell-size", "2.5"),
    renderCutFile(solution, { cellSize: 2.5 }),
  );
  assertEquals(
    await drawn("--format=svg", "--unsolved", "--heat-map"),
    renderSvg(solution.sheet, { heatMap: true }),
  );
  assertEquals(
    await drawn("--region", "2-3,4-9", "--width", "30"),
    renderAscii(solution, { width: 30, region: { row: 1, col: 3, rows: 2, cols: 6 } }),
  );
  for (
    const args of [["--cell-size", "3"], ["-o", "a.png"], ["--format", "png"], [
      "--region",
      "9-9,1-2",
    ], ["--region", "3"]]
  ) {
    assertEquals((await runInProcess(["render", file, ...args])).code, 2, args.join(" "));
  }
});

Deno.test("at a terminal the drawing fits, and has colour unless NO_COLOR is set", async () => {
  const terminal = { isTerminal: (stream) => stream === "stdout", terminalWidth: () => 40 };
  const plain = renderAscii(solution, { width: 40 });
  assertEquals(
    (await runInProcess(["render", file], { ...terminal, noColor: true })).stdout,
    plain,
  );
  // @std/fmt obeys a NO_COLOR around the test run, so this needs a process without one.
  const script = `import { runInProcess } from "${new URL(
    "../support/command.ts",
    import.meta.url,
  )}";
    const host = { isTerminal: (stream) => stream === "stdout", terminalWidth: () => 40 };
    console.log(JSON.stringify((await runInProcess(["render", Deno.args[0]], host)).stdout));`;
  const options = { args: ["eval", script, file], env: { NO_COLOR: "" }, cwd: pathOf("") };
  const output = await new Deno.Command(Deno.execPath(), options).output();
  const stdout = JSON.parse(new TextDecoder().decode(output.stdout));
  assert(stdout.includes("\x1b["));
  assertEquals(stripVTControlCharacters(stdout), plain);
});
