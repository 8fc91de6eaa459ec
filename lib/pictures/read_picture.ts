/** Decodes a picture by what its bytes are, whatever its name says. */
import { kindOf } from "../common/file_kinds.ts";
import { checkJpegSize, readJpeg } from "./jpeg.ts";
import { swapsSides, turnUpright } from "./orientation.ts";
import type { Picture } from "./picture.ts";
import { checkPngSize, readPng } from "./png.ts";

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
  (isPng(start) ? checkPngSize : checkJpegSize)(start);
}

/** Returns the picture with its image and resolution upright. */
export function readPicture(bytes: Uint8Array): Picture {
  const picture = isPng(bytes) ? readPng(bytes) : readJpeg(bytes);
  const { image, orientation, resolution } = picture;
  return {
    ...picture,
    image: turnUpright(image, orientation),
    resolution: resolution && swapsSides(orientation)
      ? { ...resolution, dpi: [resolution.dpi[1], resolution.dpi[0]] }
      : resolution,
  };
}
