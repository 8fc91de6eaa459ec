import type { Tracing } from "../../mod.ts";
import { previewSvg } from "../../lib/render/stickers/svg.ts";
import { captioned } from "./pictures.ts";

/** What `show` draws for a tracing, under a caption. */
export function drawStickers(
  tracing: Tracing,
  { title, width = 300 }: { title: string; width?: number },
): string {
  return captioned(previewSvg(tracing), { title, width });
}
