/**
 * Reads runs of clean lines on the kernel. Each function stops before any other line, moves the
 * scanner there, and returns how many lines have been read in all. Without the kernel that is no
 * more than before, and the tolerant readers take every line.
 */
import type { ArcList } from "../../graph/arc_list.ts";
import type { TextKernel } from "../../kernel/exports.ts";
import { ifItFits, instantiate, settings, viewOf } from "../../kernel/kernel.ts";
import { MAX_COST } from "../../sheet/sheet.ts";
import type { Scanner } from "./scanner.ts";

/** Lines of up to half this size are always seen whole. */
const WINDOW_BYTES = 1 << 18;

/** A run of one scanner's input, copied into the kernel. */
interface Window {
  readonly kernel: TextKernel;
  readonly address: number;
  bytesId: number;
  start: number;
  end: number;
}

/** Is null once the kernel has been refused, or has run out of memory. */
let shared: Window | null | undefined;

/** Some rows of equal width, of which those before `row` have been read. */
export interface Rows {
  row: number;
  width: number;
}

/** Reads rows of two characters as 0 and 1. */
export function readCleanChars(
  scanner: Scanner,
  { values, row, width, chars }: Rows & { values: Uint8Array; chars: string },
): number {
  return readLines(scanner, { done: row, total: values.length / width }, (kernel, run) => {
    const count = kernel.readCharRows(
      run.offset,
      run.left,
      width,
      chars.charCodeAt(0),
      chars.charCodeAt(1),
    );
    const place = { address: kernel.valuesAddress(), length: count * width };
    values.set(viewOf(kernel, Uint8Array, place), run.done * width);
    return count;
  });
}

/** Reads rows of diagonal costs. */
export function readCleanCosts(
  scanner: Scanner,
  { values, row, width }: Rows & { values: Int32Array },
): number {
  return readLines(scanner, { done: row, total: values.length / width }, (kernel, run) => {
    const count = kernel.readCostRows(run.offset, run.left, width, MAX_COST);
    const place = { address: kernel.valuesAddress(), length: count * width };
    values.set(viewOf(kernel, Int32Array, place), run.done * width);
    return count;
  });
}

/** Reads DIMACS arcs with whole capacities, for as long as `arcs` has space. */
export function readCleanArcs(
  scanner: Scanner,
  { arcs, done }: { arcs: ArcList; done: number },
): number {
  return readLines(scanner, { done, total: arcs.from.length }, (kernel, run) => {
    const length = kernel.readArcs(run.offset, run.left, arcs.nodeCount);
    return copyArcs(kernel, { arcs, ...run, length });
  });
}

/** What the rows of a numeric edge list look like. Each has two fields or three. */
export interface EdgeRows {
  readonly delimiter: string;
  readonly minFields: number;
  readonly maxFields: number;
}

/** Reads edges whose ends are numbers up to `maxName`, and puts those numbers into `arcs`. */
export function readCleanEdges(
  scanner: Scanner,
  { rows, arcs, done, maxName }: { rows: EdgeRows; arcs: ArcList; done: number; maxName: number },
): number {
  const { minFields, maxFields } = rows;
  const delimiter = rows.delimiter.charCodeAt(0);
  return readLines(scanner, { done, total: arcs.from.length }, (kernel, run) => {
    const length = kernel.readEdges(run.offset, run.left, maxName, delimiter, minFields, maxFields);
    return copyArcs(kernel, { arcs, ...run, length });
  });
}

function copyArcs(
  kernel: TextKernel,
  { arcs, done, length }: { arcs: ArcList; done: number; length: number },
): number {
  if (length === 0) return 0;
  arcs.from.set(viewOf(kernel, Int32Array, { address: kernel.arcFromAddress(), length }), done);
  arcs.to.set(viewOf(kernel, Int32Array, { address: kernel.arcToAddress(), length }), done);
  const capacities = { address: kernel.arcCapacityAddress(), length };
  arcs.capacity.set(viewOf(kernel, Float64Array, capacities), done);
  return length;
}

function readLines(
  scanner: Scanner,
  { done, total }: { done: number; total: number },
  read: (kernel: TextKernel, run: { offset: number; done: number; left: number }) => number,
): number {
  while (done < total) {
    const window = windowOn(scanner);
    if (!window) break;
    const run = { offset: scanner.at - window.start, done, left: total - done };
    const count = ifItFits(() => read(window.kernel, run));
    if (count === undefined) shared = null;
    if (!count) break;
    scanner.at = window.start + window.kernel.stoppedAt();
    done += count;
  }
  return done;
}

function windowOn(scanner: Scanner): Window | undefined {
  if (!settings.isEnabled) return undefined;
  if (shared === undefined) shared = ifItFits(openWindow) ?? null;
  const window = shared;
  if (!window) return undefined;
  const { bytes, at } = scanner;
  const needed = Math.min(at + WINDOW_BYTES / 2, bytes.length);
  if (window.bytesId === scanner.bytesId && window.start <= at && needed <= window.end) {
    return window;
  }

  const text = bytes.subarray(at, at + WINDOW_BYTES);
  const copy = viewOf(window.kernel, Uint8Array, {
    address: window.address,
    length: text.length + 1,
  });
  copy.set(text);
  copy[text.length] = 0;
  return Object.assign(window, { bytesId: scanner.bytesId, start: at, end: at + text.length });
}

function openWindow(): Window | undefined {
  const kernel = instantiate("text");
  return kernel &&
    { kernel, address: kernel.allocateText(WINDOW_BYTES), bytesId: 0, start: 0, end: 0 };
}
