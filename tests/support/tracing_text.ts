// @ts-nocheck: tests have no annotations.
/** A tracing and its print as text, for snapshots. */
import { renderPng } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";

const PRINT_COLUMNS = 20;

const toHundredths = (text) =>
  text.replace(/-?\d+\.\d+/g, (number) => String(+(+number).toFixed(2)));

/** Its JSON, with lengths rounded, and a line for each sticker and each piece of its curves. */
export function linesAsText({ stickers, ...facts }) {
  const lines = Object.entries(facts).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  for (const { path, ...measures } of stickers) {
    lines.push(`sticker: ${JSON.stringify(measures)}`, path.replace(/(?=[MC])/g, "\n  ").slice(1));
  }
  return toHundredths(`${lines.join("\n")}\n`);
}

/** The PNG's totals, and a small copy with three hexadecimal digits a pixel, or dots where it is clear. */
export async function printAsText(tracing) {
  const { width, height, data, resolution } = readPicture(await renderPng(tracing));
  const side = Math.ceil(Math.max(width, height) / PRINT_COLUMNS);
  const empty = () => ({ opaque: 0, sums: [0, 0, 0] });
  const rows = Array.from(
    { length: Math.ceil(height / side) },
    () => Array.from({ length: Math.ceil(width / side) }, empty),
  );
  const whole = empty();
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
      if (data[at + 3] === 0) continue;
      addPixel(rows[Math.floor(y / side)][Math.floor(x / side)], data, at);
      addPixel(whole, data, at);
    }
  }
  const meanOf = ({ opaque, sums }) => sums.map((sum) => sum / opaque);
  const digitsOf = (block) => meanOf(block).map((value) => (value >> 4).toString(16)).join("");
  const drawn = rows.map((row) =>
    row.map((block) => block.opaque > side * side / 4 ? digitsOf(block) : "...").join(" ")
  );
  const size = `${width} x ${height} pixels at ${resolution[0].toFixed(1)} dpi`;
  const mean = meanOf(whole).map((value) => value.toFixed(2)).join(" ");
  return `print: ${size}, ${whole.opaque} opaque, mean colour ${mean}\n${drawn.join("\n")}\n`;
}

function addPixel(block, data, at) {
  block.opaque++;
  for (let channel = 0; channel < 3; channel++) block.sums[channel] += data[at + channel];
}
