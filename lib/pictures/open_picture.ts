/** Opens a picture by what its bytes are, whatever its name says. */
import {
  channelsOf,
  fingerprintOf,
  type Image,
  type ImageHeader,
  type OriginalJpeg,
} from "../artwork/image.ts";
import { kindOf } from "../common/file_kinds.ts";
import { withInspection } from "../common/inspection.ts";
import { checkJpegSize, openJpeg } from "./jpeg/open_jpeg.ts";
import { uprightImage, uprightPair } from "./orientation.ts";
import type { Resolution } from "./picture.ts";
import { openPng, readPngHeader } from "./png/open_png.ts";

/** A decoded file: upright pixels, with its resolution and colour profile if it has them. */
export interface Picture extends Image {
  /** Each resolution that the file states. The first is the one in use. */
  readonly resolutions: readonly Resolution[];
  /** What was wrong with the file, but did not keep it from being read. */
  readonly warnings: readonly string[];
}

const isPng = (bytes: Uint8Array): boolean => kindOf(bytes)?.name === "PNG";

/** Throws unless the bytes begin as a PNG or a JPEG does. */
export function checkKind(start: Uint8Array): void {
  const kind = kindOf(start);
  if (kind?.name === "PNG" || kind?.name === "JPEG") return;
  const found = kind?.description ??
    (start.length === 0 ? "an empty file" : "a file of another kind");
  const advice = kind?.advice ?? "save the picture as one of those";
  throw new Error(`found ${found}, expected a PNG or JPEG: ${advice}`);
}

/** Throws if a header within the start shows that the picture cannot be used. */
export function checkStart(start: Uint8Array): void {
  (isPng(start) ? readPngHeader : checkJpegSize)(start);
}

/** Reads all but the pixels, so that a caller can refuse the picture before it pays for them. */
export function openPicture(bytes: Uint8Array): { header: ImageHeader; decode(): Picture } {
  checkKind(bytes);
  const file = isPng(bytes) ? openPng(bytes) : openJpeg(bytes);
  const { orientation } = file;
  const [width, height] = uprightPair([file.width, file.height], orientation);
  const resolutions = file.resolutions.filter((resolution) => resolution !== undefined)
    .map(({ dpi, source }) => ({ dpi: uprightPair(dpi, orientation), source }));
  const profile = channelsOf(file.profile) ? file.profile : undefined;
  const header = { width, height, resolution: resolutions[0]?.dpi, profile };

  function decode(): Picture {
    const decoded = file.decode();
    const image = uprightImage(decoded.samples, orientation);
    const warnings = [...decoded.warnings];
    if (file.profile && !profile) {
      warnings.push("the file's colour profile is damaged, and was ignored");
    }
    const jpeg: OriginalJpeg | undefined = decoded.jpeg &&
      {
        ...decoded.jpeg,
        width: file.width,
        height: file.height,
        orientation,
        fingerprint: fingerprintOf(image),
      };
    return withInspection({ ...header, data: image.data, resolutions, warnings, jpeg }, describe);
  }
  return { header, decode };
}

function describe(this: Picture): string {
  const dpi = this.resolution ? ` at ${Number(this.resolution[0].toFixed(1))} dpi` : "";
  return `Picture { ${this.width} x ${this.height} pixels${dpi} }`;
}
