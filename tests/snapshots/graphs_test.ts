// @ts-nocheck: tests have no annotations.
/** What `mincut` and `maxflow` print for each sample file. */
import { AWKWARD, drawGraph, USUAL } from "../../bench/graphs.ts";
import { bottlenecks, cutTree, globalMinCut } from "../../mod.ts";
import { pathOf } from "../support/command.ts";
import { edgesOf } from "../support/graphs.ts";
import { assertSnapshot, filesIn, transcriptsOf } from "../support/snapshot.ts";

const inputAt = (path) => ({ input: Deno.readFileSync(pathOf(path)) });

for (const name of filesIn("tests/files/tables")) {
  Deno.test(`${name} is cut as its snapshot says`, async () => {
    const commands = ["mincut", "mincut --directed --json"];
    const text = await transcriptsOf(commands, inputAt(`tests/files/tables/${name}`));
    assertSnapshot(`tables/${name}`, text);
  });
}

Deno.test("each kind of cut is printed as its snapshot says", async () => {
  const ends = "--source=Dam --sink=Hospital";
  const cuts = ["", ends, `${ends} --nodes`, `${ends} --directed`, "--tree", "--bottlenecks"];
  const commands = cuts.flatMap((cut) =>
    ["", "--json", "--dot"].map((form) => ["mincut", cut, form].filter(Boolean).join(" "))
  );
  commands.push("mincut --source=hospitl --sink=Dam");
  const text = await transcriptsOf(commands, inputAt("notebooks/graphs/power-lines.csv"));
  assertSnapshot("graphs/power-lines", text);
});

Deno.test("DIMACS files are solved as their snapshots say", async () => {
  for (const name of ["overfull.max", "verify-refuses.max"]) {
    const commands = ["maxflow", "maxflow --flows", "maxflow --json --flows", "mincut"];
    assertSnapshot(`graphs/${name}`, await transcriptsOf(commands, inputAt(`tests/files/${name}`)));
  }
});

/** Of tied cuts any is right, but a user's results should not change unnoticed. */
Deno.test("ties are broken as the snapshot says", () => {
  const lines = Object.entries({ ...USUAL, ...AWKWARD }).flatMap(([name, family]) => {
    const graph = drawGraph(family, { size: 36 });
    const sides = bottlenecks(graph).map(({ value, sourceSide }) => `${value}: ${sourceSide}`);
    return [name, JSON.stringify(globalMinCut(graph)), edgesOf(cutTree(graph)), ...sides, ""];
  });
  assertSnapshot("graphs/ties", lines.join("\n"));
});
