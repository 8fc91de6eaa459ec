/** Writes digits straight into bytes: an object for each point would cost more than the cuts do. */
import type { Sides } from "../../graph/cut.ts";
import { traceLoops } from "../../sheet/outlines.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { regionsOf } from "../../sheet/solve.ts";

const [OPEN, CLOSE, COMMA, ZERO] = [..."[],0"].map((char) => char.charCodeAt(0));
/** Room for a point with its brackets, and for all of a sticker but its points. */
const POINT_BYTES = 24;
const STICKER_BYTES = 200;

let bytes = new Uint8Array(1 << 16);

/** One element of the array that `solve --json` prints. */
export function formatAnswerAsJson(sheet: Sheet, sides: Sides): Uint8Array {
  let at = writeText(0, '{"stickers":[');
  for (const region of regionsOf(sheet, sides)) {
    if (bytes[at - 1] !== OPEN) bytes[at++] = COMMA;
    at = writeSticker(at, {
      cost: region.cost,
      loops: traceLoops(sheet, region),
      width: sheet.cols + 1,
    });
  }
  return bytes.slice(0, writeText(at, "]}"));
}

/** Points are numbered in rows of `width`. Like the others, it returns where it has got to. */
function writeSticker(
  at: number,
  { cost, loops, width }: { cost: number; loops: number[][]; width: number },
): number {
  let horizontal = 0;
  let vertical = 0;
  let total = 0;
  for (const loop of loops) {
    for (let i = 0, last = loop[loop.length - 1]; i < loop.length; last = loop[i++]) {
      const step = Math.abs(loop[i] - last);
      horizontal += Number(step === 1);
      vertical += Number(step === width);
    }
    total += loop.length;
  }
  reserve(at + STICKER_BYTES + POINT_BYTES * total);
  at = writeText(writeText(at, '{"cost":'), String(cost));
  at = writeNumber(writeText(at, ',"segments":{"horizontal":'), horizontal);
  at = writeNumber(writeText(at, ',"vertical":'), vertical);
  at = writeNumber(writeText(at, ',"diagonal":'), total - horizontal - vertical);
  at = writeText(at, '},"outlines":[');
  for (const loop of loops) at = writeLoop(at, loop, width);
  return writeText(at - 1, "]}");
}

/** With a comma after it. */
function writeLoop(at: number, loop: number[], width: number): number {
  const out = bytes;
  for (let i = 0; i < loop.length; i++) {
    const row = loop[i] / width | 0;
    out[at++] = i > 0 ? COMMA : OPEN;
    out[at++] = OPEN;
    at = writeNumber(at, loop[i] - row * width);
    out[at++] = COMMA;
    at = writeNumber(at, row);
    out[at++] = CLOSE;
  }
  return writeText(at, "],");
}

function writeNumber(at: number, value: number): number {
  if (value >= 10) at = writeNumber(at, value / 10 | 0);
  bytes[at] = ZERO + value % 10;
  return at + 1;
}

function writeText(at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function reserve(length: number): void {
  if (length <= bytes.length) return;
  const larger = new Uint8Array(2 * length);
  larger.set(bytes);
  bytes = larger;
}
