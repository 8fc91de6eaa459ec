// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { inTempDir, pathOf } from "../support/command.ts";

async function run(program, options) {
  return new TextDecoder().decode((await new Deno.Command(program, options).output()).stdout);
}

const ANSWER = "1\n32\n";
const solveByTask = (options) =>
  run(Deno.execPath(), {
    args: ["task", "kisscut", "../notebooks/sheets/smallest.in"],
    cwd: pathOf("docs"),
    ...options,
  });

Deno.test("the README's first command downloads no npm package", () =>
  inTempDir(async (cache) => {
    assertEquals(await solveByTask({ env: { DENO_DIR: cache, INIT_CWD: pathOf("docs") } }), ANSWER);
    assert(!existsSync(`${cache}/npm`) || [...Deno.readDirSync(`${cache}/npm`)].length === 0);
  }));

Deno.test("the task runs in the caller's folder, whatever INIT_CWD says", {
  ignore: Deno.build.os !== "linux",
}, async () => {
  assertEquals(await solveByTask({ env: { INIT_CWD: "/" } }), ANSWER);
});

Deno.test("the task runs in the notebooks' folder too, which has a configuration of its own", async () => {
  const args = ["task", "kisscut", "smallest.in"];
  const cwd = pathOf("notebooks/sheets");
  // The task that runs the tests has set INIT_CWD, which a user's shell has not.
  assertEquals(await run(Deno.execPath(), { args, cwd, env: { INIT_CWD: cwd } }), ANSWER);
});

Deno.test("a checkout with core.autocrlf has the same bytes", () =>
  inTempDir(async (cwd) => {
    const git = (...args) => run("git", { args: ["-c", "core.autocrlf=true", ...args], cwd });
    Deno.copyFileSync(pathOf(".gitattributes"), `${cwd}/.gitattributes`);
    Deno.writeTextFileSync(`${cwd}/sample.ans`, ANSWER);
    await git("init");
    await git("add", ".");
    await git("checkout-index", "--all", "--prefix=copy/");
    assertEquals(Deno.readTextFileSync(`${cwd}/copy/sample.ans`), ANSWER);
  }));

Deno.test("a signal to the task ends the command too", {
  ignore: Deno.build.os === "windows",
}, async () => {
  const sheetCount = 1_000_000;
  for (const signal of ["SIGQUIT", "SIGUSR2"]) {
    await inTempDir(async (cwd) => {
      const args = [
        "task",
        `--config=${pathOf("deno.json")}`,
        "kisscut",
        "generate",
        `--cases=${sheetCount}`,
        "--rows=2",
        "--cols=2",
      ];
      const options = { args, cwd, stdout: "piped", stderr: "null", detached: true };
      const task = new Deno.Command(Deno.execPath(), options).spawn();
      // The output ends only when every process that holds the pipe has.
      let byteCount = 0;
      for await (const chunk of task.stdout) {
        if (byteCount === 0) {
          task.kill(signal);
          await task.status;
        }
        byteCount += chunk.length;
      }
      assert(byteCount > 0, "the command never began");
      assert(byteCount < sheetCount, `${signal}: the command ran to its end`);
    });
  }
});
