// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { denoHost } from "../../lib/cli/hosts/deno_host.ts";
import { textFor, withText } from "../../lib/cli/io/input.ts";
import { runInProcess, samplePath } from "../support/command.ts";

Deno.test("an error that is not the reader's does not start the work again", async () => {
  let runs = 0;
  const input = { path: samplePath("smallest"), expectation: textFor(() => {}) };
  const failure = await withText(denoHost, input, () => {
    runs++;
    throw new RangeError("a bug");
  }).catch((error) => error);
  assertMatch(failure.message, /smallest.in: a bug$/);
  assertEquals(runs, 1);
});

Deno.test("mincut refuses endless DIMACS by its first line, as maxflow does", async () => {
  for (const command of ["maxflow", "mincut"]) {
    let byteCount = 0;
    const read = (buffer) => {
      const line = new TextEncoder().encode(byteCount === 0 ? "p max 20000001 1\n" : "a 1 2 3\n");
      const count = Math.min(line.length, buffer.length);
      buffer.set(line.subarray(0, count));
      byteCount += count;
      return byteCount < 1e6 ? count : 0;
    };
    const { stderr } = await runInProcess([command], { read });
    assertMatch(stderr, /^<stdin>:1:7: found "20000001"/);
    assertEquals(byteCount < 1e5, true, `${command} read ${byteCount} bytes`);
  }
});

Deno.test("endless Matrix Market is refused by its first line, unless it is called edges", async () => {
  async function bytesRead(flags) {
    let byteCount = 0;
    const banner = "%%MatrixMarket matrix coordinate integer general\n20000001 20000001 1\n";
    const read = (buffer) => {
      const line = new TextEncoder().encode(byteCount === 0 ? banner : "1 2 3\n");
      const count = Math.min(line.length, buffer.length);
      buffer.set(line.subarray(0, count));
      byteCount += count;
      return byteCount < 3e5 ? count : 0;
    };
    await runInProcess(["mincut", ...flags], { read });
    return byteCount;
  }
  assert(await bytesRead([]) < 1e5);
  assert(await bytesRead(["--format", "mtx"]) < 1e5);
  assert(await bytesRead(["--format", "edges"]) >= 3e5);
});
