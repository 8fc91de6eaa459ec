// @ts-nocheck: tests have no annotations.
/** Each release has a typed program in releases/. `deno task check` checks their types. */
import { assertEquals } from "@std/assert";
import { createHash } from "node:crypto";
import { pathOf } from "./support/command.ts";

/** Release → the start of its program's SHA-256. If a program fails, mend the library. */
const RELEASES = {
  "c7879c7": "068b59172a6a7ce8",
  "08ab7ff": "58145f17134e4703",
  "58bd20c": "fa271f22a116f60d",
  "2cba9af": "c36de0e49b308847",
  "b7a703b": "de5f25afbdf6afb3",
};

for (const [release, hash] of Object.entries(RELEASES)) {
  Deno.test(`the program for ${release} runs, as it was written`, async () => {
    const source = Deno.readFileSync(pathOf(`tests/releases/${release}.ts`));
    assertEquals(createHash("sha256").update(source).digest("hex").slice(0, 16), hash);
    await import(`./releases/${release}.ts`);
  });
}

Deno.test("functions with overloads can be called through call, apply and bind", async () => {
  const { results, instantiated } = await import("./releases/indirect_calls.ts");
  assertEquals(results, ["p max 2 2\nn 1 s\nn 2 t\na 1 2 5\na 2 1 5\n", true, true]);
  assertEquals(instantiated, [...results, "a"]);
});
