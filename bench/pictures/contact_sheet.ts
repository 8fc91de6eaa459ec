import type { FullTracing, Image } from "../../mod.ts";
import { encodePng } from "../../lib/artwork/files/png/encode_png.ts";
import { shrinkImage } from "../../lib/artwork/files/png/shrink_image.ts";
import { dataUrl, element, escapeText, SVG_NAMESPACE } from "../../lib/common/svg_markup.ts";

export interface Tile {
  readonly image: Image;
  /** Is left out if the picture was refused. */
  readonly tracing?: FullTracing;
  readonly caption: string;
  readonly isRight: boolean;
}

/** In pixels. */
const TILE = 400;
const CAPTION = 24;

/** One picture with its lines. It holds a small copy, so that the picture can be let go. */
export function drawTile({ image, tracing, caption, isRight }: Tile): string {
  const { width, height } = tracing?.picture ?? image;
  const scale = 0.94 * TILE / Math.max(width, height);
  const href = dataUrl("image/png", encodePng(shrinkImage(image, TILE)));
  const style = { fill: "none", stroke: "#f0f", "stroke-width": 1.5 / scale };
  const lines = (tracing?.stickers ?? []).map(({ path }) => element("path", { d: path, ...style }));
  const transform = `translate(${0.03 * TILE} ${CAPTION}) scale(${scale})`;
  const label = {
    x: 6,
    y: 17,
    "font-size": 17,
    "font-family": "sans-serif",
    fill: isRight ? "#060" : "#c00",
  };
  return element("text", label, escapeText(caption)) +
    element("g", { transform }, element("image", { width, height, href }) + lines.join(""));
}

export function contactSheet(tiles: readonly string[]): string {
  const columns = Math.ceil(Math.sqrt(tiles.length));
  const width = columns * TILE;
  const height = Math.ceil(tiles.length / columns) * (TILE + CAPTION);
  const placed = tiles.map((tile, i) => {
    const transform = `translate(${i % columns * TILE} ${
      Math.floor(i / columns) * (TILE + CAPTION)
    })`;
    return element("g", { transform }, tile);
  });
  const ground = element("rect", { width, height, fill: "#ccc" });
  return element("svg", { xmlns: SVG_NAMESPACE, width, height }, ground + placed.join("\n"));
}
