/**
 * libjpeg-turbo, compiled to JavaScript, decodes nearly every file: it needs no permission and no
 * WebAssembly. jpeg-js, which is slower and needs far more memory, gets what this build turns down:
 * CMYK, odd sampling, and any file that libjpeg would warn of.
 */
import { isOutOfMemory } from "../../common/wording.ts";
import { explainMissingDecoders, importDecoders, type Packages } from "../decoders.ts";
import { decoding, type Samples } from "../picture.ts";
import type { Frame } from "./frame.ts";

interface Decoder {
  getEncodedBuffer(length: number): Uint8Array;
  decode(): void;
  getDecodedBuffer(): Uint8Array;
  delete(): void;
}

interface Libjpeg {
  JPEGDecoder: new () => Decoder;
  ccall(name: "run", result: null, types: ["string"], args: [string, () => void]): void;
}

/** The limit on pixels bounds jpeg-js's memory already. */
const DECODER_MEGABYTES = 1 << 14;

let packages: Packages | undefined;
/** Why there are none. */
let importFailure: unknown;
let libjpeg: Libjpeg;
let decoder: Decoder | undefined;

/** Must be awaited before any JPEG is decoded. If they are missing, only that decoding fails. */
export async function loadJpegDecoders(): Promise<void> {
  if (packages) return;
  const found = await importDecoders().catch((error) => {
    if (error?.code !== "ERR_MODULE_NOT_FOUND") throw error;
    importFailure = error;
  });
  if (!found) return;
  libjpeg = await startLibjpeg(found);
  packages = found;
}

function startLibjpeg({ loadLibjpeg }: Packages): Promise<Libjpeg> {
  const _run = (_: unknown, work: () => void): void => work();
  return loadLibjpeg({ print() {}, printErr() {}, _run }) as Promise<Libjpeg>;
}

/** libjpeg's heap never shrinks, so a new one takes its place. */
async function renewLibjpeg(): Promise<void> {
  libjpeg = await startLibjpeg(packages!).catch(() => libjpeg);
  decoder = undefined;
}

/** The samples last until the next call. Those of the second decoder are RGBA. */
export function decodeJpeg(bytes: Uint8Array, frame: Frame & { isRgb: boolean }): Samples {
  if (!packages) throw new Error(explainMissingDecoders(importFailure));
  const { decodeRareJpeg } = packages;
  const { width, height, channels, isRgb } = frame;
  const data = channels < 4 ? byLibjpeg(bytes, frame) : undefined;
  if (data?.length === channels * width * height) return { width, height, channels, data };
  const options = {
    useTArray: true,
    colorTransform: isRgb ? false : undefined,
    maxMemoryUsageInMB: DECODER_MEGABYTES,
  } as const;
  return { ...decoding("JPEG", () => decodeRareJpeg(bytes, options)), channels: 4 };
}

function byLibjpeg(bytes: Uint8Array, frame: Frame): Uint8Array | undefined {
  if (!decoder) {
    decoder = new libjpeg.JPEGDecoder();
    queueMicrotask(renewLibjpeg);
  }
  const bytesPerSample = frame.isProgressive ? 3 : 1;
  reserve(2 * bytes.length + bytesPerSample * frame.channels * frame.width * frame.height);
  const failure = failureOf(() => {
    decoder!.getEncodedBuffer(bytes.length).set(bytes);
    decoder!.decode();
  });
  if (isOutOfMemory(failure)) throw failure;
  return failure === undefined ? decoder.getDecodedBuffer() : undefined;
}

/**
 * What the work throws, if anything. A throw leaves libjpeg's stack unwound, and after some
 * thousands it overruns its tables. Emscripten's `ccall` puts the stack back, if it has a string to
 * pass.
 */
function failureOf(work: () => void): unknown {
  let failure: unknown;
  libjpeg.ccall("run", null, ["string"], ["", () => {
    try {
      work();
    } catch (error) {
      failure = error;
    }
  }]);
  return failure;
}

/** The heap is copied each time that it grows, so it is grown once. */
function reserve(length: number): void {
  const scratch = new libjpeg.JPEGDecoder();
  try {
    scratch.getEncodedBuffer(length);
  } catch {
    throw new RangeError("out of memory");
  } finally {
    scratch.delete();
  }
}
