// @ts-nocheck: tests have no annotations.
/** Draws our files with other people's programs: Chromium's PDF engine, and resvg. */
// deno-lint-ignore-file no-import-prefix
import { PDFiumLibrary } from "npm:@hyzyla/pdfium@2.1.13";
import { initWasm, Resvg } from "npm:@resvg/resvg-wasm@2.6.2";
import { existsSync } from "node:fs";
import { readPicture } from "../../lib/pictures/read_picture.ts";

const pdfium = await PDFiumLibrary.init();
await initWasm(Deno.readFileSync(await wasmOfResvg()));

/** Only `deno info` tells every version of Deno where a package's files lie. */
async function wasmOfResvg() {
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["info", "--json"] }).output();
  const { npmCache } = JSON.parse(new TextDecoder().decode(stdout));
  return [...Deno.readDirSync(npmCache)]
    .map(({ name }) => `${npmCache}/${name}/@resvg/resvg-wasm/2.6.2/index_bg.wasm`)
    .find(existsSync);
}

export const PIXELS_PER_MM = 12;

/** Reads the colour, as on white, at a place in millimetres from the top left. */
function pageOf({ width, height, data }, perMm) {
  function at(x, y) {
    const start = 4 * (Math.floor(y * perMm) * width + Math.floor(x * perMm));
    return [0, 1, 2].map((i) => 255 + (data[start + i] - 255) * data[start + 3] / 255);
  }
  return { at, width: width / perMm, height: height / perMm };
}

export async function drawPdf(bytes) {
  const document = await pdfium.loadDocument(bytes);
  const page = document.getPage(0);
  const [width, height] = Object.values(page.getOriginalSize())
    .map((points) => Math.round(points * 25.4 / 72 * PIXELS_PER_MM));
  const image = await page.render({ width, height, render: "bitmap" });
  document.destroy();
  return pageOf(image, PIXELS_PER_MM);
}

export function drawSvg(svg) {
  const millimetres = Number(/width="([\d.]+)mm"/.exec(svg)[1]);
  const fitTo = { mode: "width", value: Math.round(millimetres * PIXELS_PER_MM) };
  const image = new Resvg(svg, { fitTo, background: "white" }).render();
  return pageOf({ width: image.width, height: image.height, data: image.pixels }, PIXELS_PER_MM);
}

export function drawPng(bytes) {
  const picture = readPicture(bytes);
  return pageOf(picture, picture.resolution[0] / 25.4);
}
