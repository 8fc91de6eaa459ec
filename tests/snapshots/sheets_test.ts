// @ts-nocheck: tests have no annotations.
/** What the commands for sheets print, for each sample and each family of the generator. */
import { FAMILY_NAMES } from "../../lib/sheet/generator/families.ts";
import { samplePath } from "../support/command.ts";
import { assertSnapshot, transcriptsOf } from "../support/snapshot.ts";

const USUAL = ["solve --verify", "solve --json", "validate", "render", "render --format=cut"];
const RARE = [
  "render --unsolved",
  "render --width=40",
  "render --region=2-3,2-4",
  "render --format=svg",
  "render --format=svg --heat-map",
  "render --format=cut --cut-once --cell-size=2.5",
  "render --format=dxf",
];
const SAMPLES = {
  "corner-contact": USUAL,
  "cut-far-from-ink": USUAL,
  "ring-with-island": [...USUAL, "render --format=svg", "render --width=40"],
  "ring-without-island": USUAL,
  "smallest": USUAL,
  "tiny-300": ["solve", "validate", "render --case=7"],
  "two-stickers": [...USUAL, ...RARE],
};

for (const [name, commands] of Object.entries(SAMPLES)) {
  Deno.test(`${name}.in gives what its snapshot says`, async () => {
    const input = Deno.readFileSync(samplePath(name));
    assertSnapshot(`sheets/${name}`, await transcriptsOf(commands, { input }));
  });
}

Deno.test("each family is generated as its snapshot says", async () => {
  const commands = FAMILY_NAMES.map((family) => `generate --family=${family} --rows=14 --cols=17`);
  assertSnapshot("sheets/generated", await transcriptsOf(commands));
});
