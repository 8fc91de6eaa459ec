/**
 * Bundles the library, and has it solve a sheet and write a PDF in headless Chromium, on each path.
 */
import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { formatSheets, randomSheet } from "../mod.ts";
import { inProject, inTempDir, run } from "./run.ts";

const sample = (extension: string): string =>
  Deno.readTextFileSync(inProject(`notebooks/sheets/ring-with-island.${extension}`));

/** Runs in the page. Reports what the browser itself makes of the pictures. */
const SCRIPT = `
import * as kisscut from ${JSON.stringify(inProject("mod.ts"))};
import { tally } from ${JSON.stringify(inProject("lib/kernel/kernel.ts"))};
const solution = kisscut.solve(kisscut.parseSheets(${JSON.stringify(sample("in"))})[0]);
const [picture, cutFile] = [kisscut.renderSvg(solution, { title: "<b>&", heatMap: true }), kisscut.renderCutFile(solution)]
  .map((svg) => document.body.appendChild(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement));
const pieces = [...picture.querySelectorAll("path:has(title)")];
const canvas = new OffscreenCanvas(60, 60).getContext("2d");
canvas.fillRect(20, 20, 20, 20);
const tracing = kisscut.traceArtwork(canvas.getImageData(0, 0, 60, 60), { width: 30, border: "#fc3" });
kisscut.renderPdf(tracing).then((pdf) => document.title = btoa(JSON.stringify({
  pdf: String.fromCharCode(...pdf).match(/^%PDF|Subtype .Image|%%EOF/g).join(),
  costs: solution.costs.join(" "),
  verified: kisscut.verify(solution),
  paths: { kernel: tally.kernelRuns > 0, plain: tally.fallbackRuns > 0 },
  errors: document.querySelectorAll("parsererror").length,
  title: picture.querySelector("text").textContent,
  coversCentre: pieces.map((piece) => piece.isPointInFill(new DOMPoint(5.5, 5.5))),
  millimetres: Math.round(cutFile.getBoundingClientRect().width * 25.4 / 96),
  generated: kisscut.formatSheets([kisscut.randomSheet({ family: "funnel" })]),
})));
`;

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium refuses to start as root with its sandbox on.
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
];

function checkPage(cwd: string, { allowsWasm }: { allowsWasm: boolean }): void {
  const policy = `script-src file:${allowsWasm ? " 'wasm-unsafe-eval'" : ""}`;
  Deno.writeTextFileSync(
    join(cwd, "page.html"),
    `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">` +
      '<body><script src="page.js"></script>',
  );
  const page = run([
    Deno.env.get("CHROMIUM") ?? "chromium",
    ...FLAGS,
    `--user-data-dir=${join(cwd, "profile")}`,
    // The page gets time to finish what it awaits.
    "--virtual-time-budget=10000",
    "--dump-dom",
    pathToFileURL(join(cwd, "page.html")).href,
  ]);
  const report = /<head>.*?<title>(.*?)<\/title><\/head>/s.exec(page)?.[1];
  if (!report) throw new Error(`the page's script did not finish:\n${page}`);
  assertEquals(JSON.parse(atob(report)), {
    pdf: `%PDF,${"Subtype /Image,".repeat(4)}%%EOF`,
    costs: sample("ans").split("\n")[1],
    verified: true,
    paths: { kernel: allowsWasm, plain: !allowsWasm },
    errors: 0,
    title: "<b>&",
    coversCentre: [true, false],
    millimetres: 110,
    generated: formatSheets([randomSheet({ family: "funnel" })]),
  });
  console.log(`ok: the bundle solves, draws and writes a PDF in Chromium under "${policy}"`);
}

await inTempDir((cwd) => {
  Deno.writeTextFileSync(join(cwd, "page.ts"), SCRIPT);
  const flags = ["--platform=browser", "--format=iife", "-o", "page.js"];
  run([Deno.execPath(), "bundle", ...flags, "page.ts"], { cwd });
  for (const allowsWasm of [true, false]) checkPage(cwd, { allowsWasm });
});
