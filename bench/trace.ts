/**
 * Times `kisscut trace`, from a picture to a PDF. Given the scripts/kisscut.ts of another checkout,
 * it times that too, in turn.
 */
// deno-lint-ignore-file no-import-prefix
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { encode } from "npm:jpeg-js@0.4.4";
import { PNG } from "npm:pngjs@7.0.0";
import type { Image } from "../mod.ts";
import { seededRandom } from "../lib/common/random.ts";
import { MOTIFS, paint, paintPack } from "../scripts/painting/painting.ts";
import { inProject, inTempDir, run } from "../scripts/run.ts";
import { median } from "./median.ts";

interface Workload {
  make(): Uint8Array;
  flags: string;
  runs?: number;
}

const a4 = (): Uint8Array => pngOf(pageOf({ dpi: 300 }));
const WORKLOADS: Record<string, Workload> = {
  "A4 at 300 dpi": { make: a4, flags: "--dpi=300" },
  "with a border": { make: a4, flags: "--dpi=300 --border=black --bleed=3" },
  "with its own colours": { make: a4, flags: "--dpi=300 --border=art --bleed=3" },
  "a crowded A4, as one": { make: () => crowdOf(4), flags: "--dpi=300" },
  "a crowded A4, 24 drawings": {
    make: () => crowdOf(4),
    flags: "--dpi=300 --count=auto",
  },
  "a crowded A4, 24 boxes": { make: () => crowdOf(4), flags: "--dpi=300 --grid=4x6" },
  "a crowded A4, 234 boxes": {
    make: () => crowdOf(13),
    flags: "--dpi=300 --grid=13x18",
  },
  "a crowded A4, 234 drawings": {
    make: () => crowdOf(13),
    flags: "--dpi=300 --count=auto",
  },
  "A4 at 600 dpi": { make: () => pngOf(pageOf({ dpi: 600 })), flags: "--dpi=600" },
  "A2 at 300 dpi": { make: () => pngOf(pageOf({ dpi: 300, scale: 2 })), flags: "--dpi=300" },
  "photo, 8 megapixels": { make: () => photoOf(pageOf({ dpi: 288 })), flags: "--width=210" },
  "photo, 100 megapixels": {
    make: () => photoOf(pageOf({ dpi: 1016 })),
    flags: "--width=210",
    runs: 1,
  },
};

/** A dozen motifs to each A4 page of its area. */
function pageOf({ dpi, scale = 1 }: { dpi: number; scale?: number }): Image {
  const motifs = Object.values(MOTIFS);
  const across = 3 * scale;
  const placings = Array.from({ length: 12 * scale * scale }, (_, i) => ({
    motif: motifs[i % motifs.length],
    x: 35 + 70 * (i % across),
    y: 37 + 74 * Math.floor(i / across),
    scale: 1.7,
  }));
  return paint(placings, { width: 210 * scale, height: 297 * scale, dpi });
}

function crowdOf(across: number): Uint8Array {
  return pngOf(paintPack({ across, down: Math.round(1.4 * across), width: 200, dpi: 300 }));
}

function pngOf({ width, height, data }: Image): Uint8Array {
  return PNG.sync.write({ width, height, data: Buffer.from(data.buffer) });
}

/** The page on noisy paper, under light that falls off downwards. */
function photoOf(image: Image): Uint8Array {
  const { data } = image;
  const random = seededRandom(1);
  for (let at = 0; at < data.length; at += 4) {
    const [share, light, noise] = [data[at + 3] / 255, 1 - 0.2 * at / data.length, random(9)];
    for (let i = at; i < at + 3; i++) {
      data[i] = light * (share * data[i] + (1 - share) * 235) + noise;
    }
  }
  return encode(image, 85).data;
}

function measure(args: string[], report: string): { seconds: number; megabytes: number } {
  run(["time", "-f", "%e %M", "-o", report, Deno.execPath(), "run", "-RW", ...args]);
  const [seconds, kilobytes] = Deno.readTextFileSync(report).split(" ").map(Number);
  return { seconds, megabytes: kilobytes / 1000 };
}

await inTempDir((folder) => {
  const [picture, pdf, report] = ["picture", "page.pdf", "report"].map((name) =>
    join(folder, name)
  );
  for (const [name, { make, flags, runs = 7 }] of Object.entries(WORKLOADS)) {
    Deno.writeFileSync(picture, make());
    const scripts = [inProject("scripts/kisscut.ts"), ...Deno.args];
    const args = ["trace", picture, ...flags.split(" "), "-o", pdf];
    const rounds = Array.from(
      { length: runs },
      () => scripts.map((script) => measure([script, ...args], report)),
    );
    const figures = scripts.map((_, i) => {
      const seconds = median(rounds.map((round) => round[i].seconds));
      const peak = Math.max(...rounds.map((round) => round[i].megabytes));
      return `${seconds.toFixed(2)} s and ${peak.toFixed(0)} MB`;
    });
    console.log(`${name}: ${figures.join("; the other: ")}`);
  }
});
