// @ts-nocheck: tests have no annotations.
/** The ways in which a user's own Deno meets the project. */
import { assertEquals, assertMatch } from "@std/assert";
import { pathToFileURL } from "node:url";
import { inTempDir, pathOf, samplePath } from "../support/command.ts";

const urlOf = (path) => JSON.stringify(pathToFileURL(pathOf(path)));

async function deno(args, options) {
  const output = await new Deno.Command(Deno.execPath(), { args, ...options }).output();
  const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) =>
    new TextDecoder().decode(bytes)
  );
  return { code: output.code, stdout, stderr };
}

Deno.test("run as a program, mod.ts is the command", async () => {
  const run = (...args) => deno(["run", "-R", pathOf("mod.ts"), ...args]);
  assertEquals(await run(samplePath("two-stickers")), {
    code: 0,
    stdout: "2\n86 106\n",
    stderr: "",
  });
  assertEquals((await run("--no-such-flag")).code, 2);
});

Deno.test("imported, mod.ts needs no package or permission, and warns of nothing", () =>
  inTempDir(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/deno.json`, "{}");
    Deno.writeTextFileSync(`${cwd}/main.ts`, `import ${urlOf("mod.ts")}; console.log("done");`);
    const env = { DENO_DIR: `${cwd}/cache` };
    const result = await deno(["run", "--no-prompt", "--cached-only", "main.ts"], { cwd, env });
    assertEquals(result, { code: 0, stdout: "done\n", stderr: "" });
  }));

Deno.test("a JPEG that cannot be decoded gets the true cause, and a cure that works", () =>
  inTempDir(async (cwd) => {
    Deno.writeTextFileSync(
      `${cwd}/main.ts`,
      `import { readPicture } from ${urlOf("lib/pictures/read_picture.ts")};
      console.log(readPicture(Deno.readFileSync(Deno.args[0])).width > 0);`,
    );
    const run = (flags, env) =>
      deno(["run", "-R", ...flags, "main.ts", pathOf("tests/files/rgb.jpg")], { cwd, env });
    const offline = await run(["--cached-only"], { DENO_DIR: `${cwd}/cache` });
    assertMatch(offline.stderr, /could not be downloaded|not found in cache/);

    Deno.writeTextFileSync(`${cwd}/package.json`, "{}");
    const [cure] = /--node-modules-dir=none/.exec((await run([])).stderr);
    assertEquals((await run([cure])).stdout, "true\n");
  }));

Deno.test("the notebooks have no lock file, which a kernel could not upgrade offline", () => {
  assertEquals(JSON.parse(Deno.readTextFileSync(pathOf("notebooks/deno.json"))).lock, false);
});
