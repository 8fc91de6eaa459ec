// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { cutTree, parseGraph } from "../../mod.ts";
import { seededRandom, shuffledRange } from "../../lib/common/random.ts";
import { runInProcess } from "../support/command.ts";
import { arcsIn } from "../support/exhaustive.ts";
import { AWKWARD_NAMES } from "../support/names.ts";
import { rounds } from "../support/rounds.ts";

const NUMBERS = ["0", "1", "2", "3", "4", "5"];

Deno.test("a tree of names with commas is read back as it was written", async () => {
  const input =
    'from,to,weight\nAlice,"Smith, John",3\nBob,"Smith, John",4\nCarol,"Smith, John",5\n';
  const tree = await runInProcess(["mincut", "--tree"], { input });
  assertMatch(tree.stdout, /^Alice "Smith, John" 3\n/);
  const { stdout, stderr } = await runInProcess(["mincut"], { input: tree.stdout });
  assertMatch(stdout, /^Minimum cut: 3\n/);
  assertEquals(stderr, "");
});

Deno.test("every tree is read back exactly, whatever its names", async () => {
  const random = seededRandom(39);
  for (let round = 0; round < rounds(300, 6000); round++) {
    const pool = round % 4 === 0 ? NUMBERS : AWKWARD_NAMES;
    const names = [...shuffledRange(pool.length, random)].slice(0, 2 + random(5)).map((i) =>
      pool[i]
    );
    const capacity = () => [0.5, 1200.125, "inf"][random(9)] ?? random(5);
    const edges = names.slice(1).map((name, i) => [name, names[random(i + 1)], capacity()]);
    const input = JSON.stringify({ edges });
    const expected = arcsIn(cutTree(parseGraph(input)));
    for (const flags of [[], ["--json"]]) {
      const { stdout } = await runInProcess(["mincut", "--tree", ...flags], { input });
      assertEquals(arcsIn(parseGraph(stdout)), expected, stdout);
      assert(!/[^\P{Cc}\n]/u.test(stdout), "a control character reached the terminal");
    }
  }
});
