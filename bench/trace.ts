/** Times `kisscut trace` on an A4 page of a dozen motifs, in turn with decoding its PNG alone. */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { PNG } from "../lib/pictures/decoders.ts";
import { MOTIFS, paint } from "../notebooks/helpers/painting.ts";
import { inProject, inTempDir, run } from "../scripts/run.ts";
import { median } from "./median.ts";

const RUNS = 7;
/** The page, and four times its pixels in two ways. */
const PAGES = {
  "A4 at 300 dpi": { scale: 1, dpi: 300 },
  "A4 at 600 dpi": { scale: 1, dpi: 600 },
  "A2 at 300 dpi": { scale: 2, dpi: 300 },
};

function pageOf({ scale, dpi }: { scale: number; dpi: number }): Uint8Array {
  const motifs = Object.values(MOTIFS);
  const across = 3 * scale;
  const placings = Array.from({ length: 12 * scale * scale }, (_, i) => ({
    motif: motifs[i % motifs.length],
    x: 35 + 70 * (i % across),
    y: 37 + 74 * Math.floor(i / across),
    scale: 1.7,
  }));
  const { width, height, data } = paint(placings, { width: 210 * scale, height: 297 * scale, dpi });
  return PNG.sync.write({ width, height, data: Buffer.from(data.buffer) });
}

function measure(args: string[], report: string): { seconds: number; megabytes: number } {
  run(["time", "-f", "%e %M", "-o", report, Deno.execPath(), "run", "-RW", ...args]);
  const [seconds, kilobytes] = Deno.readTextFileSync(report).split(" ").map(Number);
  return { seconds, megabytes: kilobytes / 1000 };
}

await inTempDir((folder) => {
  const [picture, decoder, report] = ["page.png", "decode.ts", "report"].map((name) =>
    join(folder, name)
  );
  Deno.writeTextFileSync(
    decoder,
    `import { readFileSync } from "node:fs";
    import { PNG } from ${JSON.stringify(import.meta.resolve("../lib/pictures/decoders.ts"))};
    PNG.sync.read(readFileSync(Deno.args[0]));`,
  );
  for (const [name, page] of Object.entries(PAGES)) {
    Deno.writeFileSync(picture, pageOf(page));
    const trace = [
      inProject("scripts/kisscut.ts"),
      "trace",
      picture,
      `--dpi=${page.dpi}`,
      "-o",
      join(folder, "page.pdf"),
    ];
    const pairs = Array.from(
      { length: RUNS },
      () => [measure(trace, report), measure([decoder, picture], report)],
    );
    const [traced, decoded] = [0, 1].map((i) => median(pairs.map((pair) => pair[i].seconds)));
    const ratio = median(pairs.map(([ours, alone]) => ours.seconds / alone.seconds));
    const peak = Math.max(...pairs.map(([ours]) => ours.megabytes));
    console.log(
      `${name}: ${traced} s and ${peak.toFixed(0)} MB; decoding alone ${decoded} s; ratio ${
        ratio.toFixed(1)
      }`,
    );
  }
});
