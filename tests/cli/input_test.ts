// @ts-nocheck: tests have no annotations.
import { assertEquals, assertMatch } from "@std/assert";
import { denoHost } from "../../lib/cli/hosts/deno_host.ts";
import { ANY_TEXT, withText } from "../../lib/cli/io/input.ts";
import { samplePath } from "../support/command.ts";

Deno.test("an error that is not the reader's does not start the work again", async () => {
  let runs = 0;
  const input = { path: samplePath("smallest"), expectation: ANY_TEXT };
  const failure = await withText(denoHost, input, () => {
    runs++;
    throw new RangeError("a bug");
  }).catch((error) => error);
  assertMatch(failure.message, /smallest.in: a bug$/);
  assertEquals(runs, 1);
});
