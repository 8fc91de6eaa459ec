// @ts-nocheck: tests have no annotations.
import { assertEquals, assertMatch } from "@std/assert";
import { inTempDir, runInProcess, samplePath } from "../support/command.ts";
import { latin1, PNG } from "../support/picture_files.ts";

const trace = (...args) => runInProcess(["trace", "--json", ...args], { input: PNG });
const startOf = (path) => latin1(Deno.readFileSync(path)).slice(0, 4);

Deno.test("among several outputs, --format is for those whose ending says nothing", () =>
  inTempDir(async (folder) => {
    const { stderr } = await trace(`-o${folder}/a.pdf`, `-o${folder}/lines`, "--format=cut");
    assertEquals(startOf(`${folder}/a.pdf`), "%PDF");
    assertEquals(startOf(`${folder}/lines`), "<svg");
    assertEquals(stderr, "");
    const unused = await trace(`-o${folder}/a.pdf`, `-o${folder}/a.png`, "--format=cut");
    assertMatch(unused.stderr, /--format cut is unused/);
  }));

Deno.test("a lone output follows --format, with a warning if its ending says otherwise", () =>
  inTempDir(async (folder) => {
    assertMatch((await trace(`-o${folder}/a.pdf`, "--format=cut")).stderr, /a.pdf: warning: .*cut/);
    assertEquals(startOf(`${folder}/a.pdf`), "<svg");
    assertEquals((await trace(`-o${folder}/a.svg`, "--format=cut")).stderr, "");
    const args = ["render", samplePath("smallest"), `-o${folder}/a.dxf`, "--format=svg"];
    assertMatch((await runInProcess(args)).stderr, /a.dxf: warning: /);
  }));

Deno.test("--format cut applies to every output that ends in .svg", () =>
  inTempDir(async (folder) => {
    const names = ["a.svg", "b.svg", "c.cut.svg", "d.pdf"];
    const { stderr } = await trace(...names.map((name) => `-o${folder}/${name}`), "--format=cut");
    const [a, b, c, d] = names.map((name) => latin1(Deno.readFileSync(`${folder}/${name}`)));
    assertEquals([a, b], [c, c]);
    assertEquals([c.includes("<image"), d.slice(0, 4), stderr], [false, "%PDF", ""]);
  }));
