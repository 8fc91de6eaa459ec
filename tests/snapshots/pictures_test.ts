// @ts-nocheck: tests have no annotations.
/** What `trace` says of each sample picture, its lines, and its print. */
import { traceArtwork } from "../../mod.ts";
import { summarise } from "../../lib/cli/commands/trace/summary.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { pathOf } from "../support/command.ts";
import { IS_LONG } from "../support/rounds.ts";
import { assertSnapshot, asTranscript, filesIn, transcriptOf } from "../support/snapshot.ts";
import { linesAsText, printAsText } from "../support/tracing_text.ts";

/** The others are traced with no option. */
const OPTIONS = {
  "abutting-cards.png": {
    width: 150,
    grid: { cols: 3, rows: 2 },
    boxes: [{ x: 60, y: 50, width: 780, height: 600 }],
    crop: 0,
  },
  "backing-card.png": { width: 140, grid: { cols: 3, rows: 2 } },
  "grid-touching.png": { width: 200, grid: { cols: 10, rows: 10 }, crop: 0 },
  "ring-badge.png": { width: 100, grid: { cols: 2, rows: 1 }, crop: 0 },
  "stolen-piece.png": { width: 100, grid: { cols: 2, rows: 1 } },
  "stray-sliver.png": {
    width: 66,
    boxes: [{ x: 0, y: 0, width: 318, height: 320 }, { x: 318, y: 0, width: 302, height: 320 }],
    crop: 8,
  },
  "big-canvas.png": { size: 30, page: "fit" },
  "caption-split.png": { width: 90, count: 9 },
  "caption-below.png": { width: 150, count: 9 },
  "frame.png": { width: 75, grid: { cols: 3, rows: 3 } },
  "green.jpg": { width: 150, border: "white" },
  "logo.png": { width: 80 },
  "pockets.png": { width: 75, grid: { cols: 3, rows: 3 } },
  "dashed.png": { width: 90 },
  "discs.png": { width: 90, count: "auto" },
  "gradient.png": { width: 40, background: "paper" },
  "gridlines.png": { width: 60, count: 9 },
  "necks.png": { width: 60 },
  "checks.png": { width: 40, border: "#274472" },
  "corner-mark.png": { width: 60, count: 1 },
  "cream-face.jpg": { width: 50, border: "#274472" },
  "faint-checks.jpg": { width: 40 },
  "jfif72-exif300.jpg": { width: 40 },
  "open-outline.png": { width: 60, border: "#274472" },
  "pixel-art.png": { width: 40 },
  "shadowed-rims.jpg": { width: 90, count: "auto" },
  "sliver.png": { bleed: 2 },
  "soft-disc.png": { width: 40, margin: 0, border: "art", bleed: 2 },
  "touching-rims.png": { width: 90 },
};

for (const name of filesIn("tests/files/pictures")) {
  Deno.test(`${name} is traced as its snapshot says`, async () => {
    const input = Deno.readFileSync(pathOf(`tests/files/pictures/${name}`));
    const options = OPTIONS[name] ?? {};
    const flags = Object.entries(options).flatMap(([option, value]) => flagsFor(option, value));
    const command = ["trace", ...flags].join(" ");
    const picture = readPicture(input);
    const tracing = traceArtwork(picture, options);
    // The quick form spares the command's own tracing of the same picture.
    const transcript = IS_LONG
      ? await transcriptOf(command, { input })
      : asTranscript(command, { stdout: summaryOf(tracing, { picture, options }) });
    const results = linesAsText(tracing) + await printAsText(tracing);
    assertSnapshot(`pictures/${name}`, transcript + results);
  });
}

function flagsFor(option, value) {
  if (option === "grid") return [`--grid=${value.cols}x${value.rows}`];
  if (option === "boxes") return value.map((box) => `--box=${Object.values(box)}`);
  return [`--${option}=${value}`];
}

function summaryOf(tracing, { picture, options }) {
  const warnings = [...tracing.warnings, ...picture.warnings];
  return summarise(tracing, { name: "<stdin>", picture, options, warnings, written: [] });
}
