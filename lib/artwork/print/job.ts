/** A tracing as every kind of file sees it: on its page, with the page's corner at 0, 0. */
import { type Box, grown, isBox, roundedBox, unionOf } from "../boxes.ts";
import type { Cubic } from "../curves/cubic.ts";
import { curvesIn, movedPath } from "../curves/path_data.ts";
import { type Finish, paddingFor, type PrintOptions, withOptions } from "../finish.ts";
import type { Image } from "../image.ts";
import { artworkOf, isTracing, type Tracing } from "../tracing.ts";
import { unexpected } from "../../common/expect.ts";

/** All lengths are in millimetres. */
export interface Job extends Finish {
  readonly page: Box;
  readonly picture: Box;
  /** A tracing that was stored as JSON has none. */
  readonly image?: Image;
  /** Each sticker's cuts as SVG path data, in cutting order. */
  readonly paths: readonly string[];
}

export function jobOf(tracing: Tracing, options: PrintOptions): Job {
  if (!isTracing(tracing)) throw unexpected(tracing, "a tracing from traceArtwork");
  const artwork = artworkOf(tracing);
  const finish = withOptions(artwork.finish, options);
  // A wider bleed than the tracing's own needs more page.
  const needed = tracing.stickers.flatMap(({ box }) =>
    isBox(box) ? [grown(box, paddingFor(finish))] : []
  );
  const page = roundedBox(unionOf([tracing.page, ...needed]));
  const moved = (box: Box): Box => ({ ...box, x: box.x - page.x, y: box.y - page.y });
  return {
    ...finish,
    page: moved(page),
    picture: moved(isBox(tracing.picture) ? tracing.picture : page),
    image: artwork.image,
    paths: tracing.stickers.map(({ path }) => movedPath(path, [-page.x, -page.y])),
  };
}

/** Each sticker's closed curves. */
export function cutsOf({ paths }: Pick<Job, "paths">): Cubic[][][] {
  return paths.map(curvesIn);
}
