/** Redraws the pictures in the README and the docs. With --check, fails if any is out of date. */
import { Buffer } from "node:buffer";
import {
  createSheet,
  type Image,
  parseSheets,
  renderSvg,
  type Sheet,
  solve,
  traceArtwork,
} from "../mod.ts";
import { toBytes } from "../lib/cli/io/streams.ts";
import { framed, scaledBy, sideBySide, sizeOf } from "../lib/render/jupyter/compose.ts";
import { previewSvg } from "../lib/artwork/files/svg.ts";
import { dataUrl, element } from "../lib/common/svg_markup.ts";
import { encodePng } from "../lib/artwork/files/png/encode_png.ts";
import { paintCaptionedSheet, paintFramedSheet } from "./painting/captioned_sheet.ts";
import { paintPack, paintSheet } from "./painting/painting.ts";
import { inProject } from "./run.ts";

function sample(name: string): Sheet {
  return parseSheets(Deno.readFileSync(inProject(`notebooks/sheets/${name}.in`)))[0];
}

function imageAsSvg(image: Image): string {
  const size = { width: image.width, height: image.height };
  return element(
    "svg",
    size,
    element("image", { ...size, href: dataUrl("image/png", encodePng(image)) }),
  );
}

/** Two of these fill a page. */
function captioned(svg: string, title: string): string {
  return framed(scaledBy(svg, 413 / sizeOf(svg).width), { title });
}

const BANNER = [
  "                                     ",
  "                                     ",
  "  #  #  #  ###  ###  ###  #  #  ###  ",
  "  # #      #    #    #    #  #   #   ",
  "  ##    #  ###  ###  #    #  #   #   ",
  "  # #   #    #    #  #    #  #   #   ",
  "  #  #  #  ###  ###  ###  ####   #   ",
  "                                     ",
  "                                     ",
];

const banner = createSheet({
  slants: BANNER.map((line, row) => Array.from(line, (_, col) => "/\\"[(row + col) % 2]).join("")),
  ink: BANNER.map((line) => line.replaceAll("#", "##").replaceAll(" ", "..")),
  horizontalCost: 10,
  verticalCost: 10,
  diagonalCosts: 12,
});
const pair = sample("two-stickers");
const sheet = paintCaptionedSheet();
const framedSheet = paintFramedSheet();
const inBoxes = { grid: { cols: 3, rows: 2 }, boxes: [{ x: 50, y: 110, width: 750, height: 490 }] };

const PICTURES = {
  "art.png": encodePng(paintSheet({ dpi: 110 })),
  "pack.png": encodePng(paintPack({ width: 150, dpi: 160 })),
  "sheet.png": encodePng(sheet),
  "artwork.svg": sideBySide([
    captioned(imageAsSvg(sheet), "A sheet with captions and dividers"),
    captioned(
      previewSvg(traceArtwork(sheet, { width: 150, count: 6, border: "white" })),
      "Its six stickers",
    ),
  ]),
  "framed.png": encodePng(framedSheet),
  "boxes.svg": sideBySide([
    captioned(previewSvg(traceArtwork(framedSheet, { width: 170 })), "By default"),
    captioned(
      previewSvg(traceArtwork(framedSheet, { width: 170, ...inBoxes })),
      "With --grid and --box",
    ),
  ]),
  "banner.svg": renderSvg(solve(banner), { cellPixels: 22 }),
  "flow.svg": renderSvg(solve(pair), { flow: 1, costs: true }),
  "ties.svg": renderSvg(solve(pair), { ties: true, rulers: true }),
  "graph.svg": renderSvg(solve(pair), { graph: true }),
  "shapes.svg": sideBySide([
    renderSvg(solve(sample("ring-with-island")), { title: "A hole for an island", cellPixels: 27 }),
    renderSvg(solve(sample("cut-far-from-ink")), {
      title: "A cut far from the ink",
      cellPixels: 31,
      heatMap: true,
    }),
  ]),
};

for (const [name, contents] of Object.entries(PICTURES)) {
  const path = inProject(`docs/pictures/${name}`);
  const bytes = toBytes(contents);
  if (!Deno.args.includes("--check")) Deno.writeFileSync(path, bytes);
  else if (!Buffer.from(bytes).equals(Deno.readFileSync(path))) {
    throw new Error(`${path} is out of date: run deno task pictures`);
  }
}
