/** Marks that nobody meant as art: specks, and strips along the picture's borders. */
import type { Size } from "../raster/grid.ts";
import { type Box, longerSideOf } from "../boxes.ts";
import type { Image } from "../image.ts";
import type { Settings } from "../options.ts";
import { type Cluster, Clusters } from "./clusters.ts";
import { colourAt, differenceOf, medianColour } from "./colour.ts";
import type { Mask } from "./mask.ts";
import type { Paper } from "./paper/paper.ts";

/** Marks in neighbouring blocks of this size belong together, so stippled art is no dust. In mm. */
const BLOCK_SIZE = 0.5;
/** A cluster of less ink than this is a speck. In square millimetres. */
const SPECK_AREA = 0.25;
/** In a tiny picture, a cluster that covers this fraction of it is the art. */
const SUBJECT_FRACTION = 0.01;
/** A lone mark less wide than this is a speck too, since nobody could peel it off. In mm. */
const LONE_WIDTH = 1;
/**
 * A photo's true size is seldom stated, so there that width is at least this fraction of the
 * photo's.
 */
const LONE_FRACTION = 0.01;
/** A strip, such as a scanner's line or a table's edge, touches this fraction of a border. */
const STRIP_LENGTH = 0.55;
/** It reaches no further inwards than this fraction of the picture. */
const STRIP_DEPTH = 0.2;
/** What lies within this fraction of the picture from a border touches it. */
const TOUCHING_DEPTH = 0.015;
/** A banner is no strip: it covers this fraction of the picture, and has lettering. */
const BANNER_FRACTION = 0.04;
/** Lettering covers this fraction of a banner, and differs from it by this many levels. */
const LETTERS_FRACTION = 0.06;
const LETTERS_CONTRAST = 100;

interface Context {
  readonly image: Image;
  readonly paper?: Paper;
  readonly settings: Settings;
}

/**
 * Erases them, and returns where they were. Strips and lone marks stay if they are all there is.
 */
export function eraseStrays(mask: Mask, context: Context): { specks: Box[]; strips: Box[] } {
  const clusters = new Clusters(mask, BLOCK_SIZE);
  const erase = (cluster: Cluster): Box => clusters.erase(cluster);
  const fewest = Math.min(SPECK_AREA / clusters.pixelArea, SUBJECT_FRACTION * mask.values.length);
  const specks = clusters.all.filter(({ pixelCount }) => pixelCount < fewest).map(erase);

  const others = clusters.all.filter(({ pixelCount }) => pixelCount >= fewest);
  const found = others.filter((cluster) => isStrip(cluster, { ...context, clusters, mask }));
  const strips = found.length < others.length ? found.map(erase) : [];

  const lone = eraseLoneMarks(mask, { ...context, others, pixelArea: clusters.pixelArea });
  return { specks: specks.concat(lone), strips };
}

function eraseLoneMarks(
  mask: Mask,
  { paper, settings, others, pixelArea }: Context & { others: Cluster[]; pixelArea: number },
): Box[] {
  const isPhoto = paper?.kind === "paper";
  const width = Math.max(LONE_WIDTH, isPhoto ? LONE_FRACTION * longerSideOf(mask.box) : 0);
  const isSmall = ({ pixelCount }: Cluster): boolean => pixelCount * pixelArea <= width * width;
  if (!others.some(isSmall)) return [];
  // Paper gathers dust. In a transparent picture, a mark is lone only if it would be cut by itself.
  const groups = new Clusters(mask, paper ? 2 * width : 2 * settings.margin + settings.gap + width);
  const lone = groups.all.filter((group) =>
    isSmall(group) && longerSideOf(groups.boxOf(group)) < width
  );
  return lone.length < groups.all.length ? lone.map((group) => groups.erase(group)) : [];
}

function isStrip(
  cluster: Cluster,
  { paper, settings, image, clusters, mask }: Context & { clusters: Clusters; mask: Mask },
): boolean {
  if (!paper || (settings.background ?? "paper") !== "paper") return false;
  const borderCount = countBordersAlong(cluster, clusters.size);
  // All round a photo it is the table, but all round a design it is a frame.
  const isFrame = borderCount === 4 && paper.kind !== "paper";
  return borderCount > 0 && !isFrame && !isLettered(cluster, { clusters, mask, image });
}

/** How many of the picture's borders a cluster lies along. None if it reaches far inwards. */
function countBordersAlong({ blocks }: Cluster, { width, height }: Size): number {
  const [top, bottom, left, right] = [0, 1, 2, 3].map(() => new Set<number>());
  for (const block of blocks) {
    const x = block % width;
    const y = Math.floor(block / width);
    const fromBottom = (height - 1 - y) / height;
    const fromRight = (width - 1 - x) / width;
    if (Math.min(y / height, fromBottom, x / width, fromRight) > STRIP_DEPTH) return 0;
    if (y / height <= TOUCHING_DEPTH) top.add(x);
    if (fromBottom <= TOUCHING_DEPTH) bottom.add(x);
    if (x / width <= TOUCHING_DEPTH) left.add(y);
    if (fromRight <= TOUCHING_DEPTH) right.add(y);
  }
  const touched = [top.size / width, bottom.size / width, left.size / height, right.size / height];
  return touched.filter((fraction) => fraction >= STRIP_LENGTH).length;
}

function isLettered(
  { blocks, pixelCount }: Cluster,
  { clusters, mask, image }: { clusters: Clusters; mask: Mask; image: Image },
): boolean {
  if (pixelCount < BANNER_FRACTION * mask.values.length) return false;
  const pixels = blocks.map((block) => clusters.middleOf(block)).filter((pixel) =>
    mask.values[pixel]
  );
  const colours = pixels.map((pixel) => colourAt(image.data, 4 * pixel));
  const usual = medianColour(colours);
  const letters = colours.filter((colour) => differenceOf(colour, usual) > LETTERS_CONTRAST);
  // Letters in the paper's colour are no marks at all, but nor are some blocks along the band's
  // rim.
  const rimLength = clusters.size.width + clusters.size.height;
  const blanks = Math.max(blocks.length - pixels.length - rimLength, 0);
  return letters.length + blanks > LETTERS_FRACTION * blocks.length;
}
