/** Redraws the pictures in the README and the docs. With --check, fails if any is out of date. */
import { Buffer } from "node:buffer";
import { createSheet, parseSheets, renderSvg, type Sheet, solve, traceArtwork } from "../mod.ts";
import { toBytes } from "../lib/cli/io/streams.ts";
import { encodePng } from "../lib/render/stickers/png/encode_png.ts";
import { paintCaptionedSheet } from "../notebooks/helpers/captioned_sheet.ts";
import { drawGraph } from "../notebooks/helpers/graph_picture.ts";
import { paintPack, paintSheet } from "../notebooks/helpers/painting.ts";
import { drawImage, row } from "../notebooks/helpers/pictures.ts";
import { drawStickers } from "../notebooks/helpers/sticker_pictures.ts";
import { inProject } from "./run.ts";

function sample(name: string): Sheet {
  return parseSheets(Deno.readFileSync(inProject(`notebooks/sheets/${name}.in`)))[0];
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

const PICTURES = {
  "art.png": encodePng(paintSheet({ dpi: 110 })),
  "pack.png": encodePng(paintPack({ width: 150, dpi: 160 })),
  "sheet.png": encodePng(sheet),
  "artwork.svg": row([
    drawImage(sheet, { title: "A sheet with captions and dividers", width: 413 }),
    drawStickers(traceArtwork(sheet, { width: 150, count: 6, border: "white" }), {
      title: "Its six stickers",
      width: 413,
    }),
  ]),
  "banner.svg": renderSvg(solve(banner), { cellPixels: 22 }),
  "graph.svg": row([
    drawGraph(pair, "The graph and its terminals"),
    drawGraph(solve(pair), "The edges that are cut"),
  ]),
  "shapes.svg": row([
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
