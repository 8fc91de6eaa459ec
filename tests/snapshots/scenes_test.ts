// @ts-nocheck: tests have no annotations.
/** Whole tracings of drawn scenes, for the rules that no sample file reaches. */
import {
  eachSticker,
  renderCutFile,
  renderDxf,
  renderPdf,
  renderSvg,
  show,
  traceArtwork,
} from "../../mod.ts";
import { seededRandom } from "../../lib/common/random.ts";
import { randomCrowd } from "../support/crowds.ts";
import { SCENES } from "../support/drawn_scenes.ts";
import { latin1 } from "../support/picture_files.ts";
import { randomScene } from "../support/scenes.ts";
import { assertSnapshot, clipped } from "../support/snapshot.ts";
import { linesAsText, printAsText } from "../support/tracing_text.ts";

const OPTIONS = {
  figureInShadow: { border: "#fc3" },
  outlinedStars: { count: "auto", border: "art" },
  nestedRings: { holes: true, border: "art", page: "80x70" },
  glow: { one: true, border: "art", bleed: 3, margin: 0.5 },
};

const asText = async (tracing) => linesAsText(tracing) + await printAsText(tracing);

for (const [name, draw] of Object.entries(SCENES)) {
  Deno.test(`the scene ${name} is traced as its snapshot says`, async () => {
    const tracing = traceArtwork(draw(), { width: 60, ...OPTIONS[name] });
    assertSnapshot(`scenes/${name}`, await asText(tracing));
  });
}

Deno.test("seeded scenes and sheets are traced as their snapshots say", () => {
  const random = seededRandom(31);
  const scenes = Array.from({ length: 6 }, () => randomScene(random));
  const traced = scenes.map(({ image, options }) => linesAsText(traceArtwork(image, options)));
  assertSnapshot("scenes/seeded", traced.join("\n"));

  const crowds = Array.from({ length: 4 }, () => randomCrowd(random, 4));
  const parted = crowds.map(({ image, width }) => traceArtwork(image, { width, count: "auto" }));
  assertSnapshot("scenes/crowds", parted.map(linesAsText).join("\n"));
});

Deno.test("each kind of file is as its snapshot says, but for its pixels", async () => {
  const whole = traceArtwork(SCENES.glow(), { width: 30, margin: 1, gap: 0.5, border: "#08f" });
  const [tracing] = eachSticker(whole);
  const withoutPixels = (text) =>
    text.replace(/base64,[^"]*/g, "base64,")
      .replace(/(?<=FlateDecode[^>]*)\/Length \d+ >>\nstream\n[^]*?\nendstream/g, ">>")
      .replace(/^xref\n[^]*/m, "");
  const files = [
    renderSvg(tracing, { title: "A title" }),
    renderCutFile(tracing, { spot: "Kiss" }),
    show(tracing)[Symbol.for("Jupyter.display")]()["image/svg+xml"],
    latin1(await renderPdf(tracing, { bleed: 4 })),
    renderDxf(tracing).replace(/(\d+)\n(.*)\n/g, "$1 $2\n").replace(/\n(?!0 )/g, ", "),
  ];
  const text = clipped(files.map(withoutPixels).join("\n"));
  assertSnapshot("scenes/files", `${text}\n${await asText(tracing)}`);
});
