/** Marks that nobody meant as art: specks, and strips along the picture's sides. */
import { type Box, longerSideOf } from "../boxes.ts";
import type { Image } from "../image.ts";
import type { Settings } from "../options.ts";
import { type Cluster, Clusters } from "./clusters.ts";
import { colourAt, differenceOf, medianColour } from "./colour.ts";
import type { Mask } from "./mask.ts";
import type { Paper } from "./paper/paper.ts";

/** Marks in neighbouring blocks of this side belong together, so stippled art is no dust. In mm. */
const BLOCK_SIDE = 0.5;
/** A cluster of less ink than this is a speck. In square millimetres. */
const SPECK_AREA = 0.25;
/** In a tiny picture, a cluster that covers this share of it is the art. */
const SUBJECT_SHARE = 0.01;
/** A lone mark less wide than this is a speck too, since nobody could peel it off. In mm. */
const LONE_SIDE = 1;
/** A photo's true size is seldom stated, so there that width is at least this share of its side. */
const LONE_SHARE = 0.01;
/** A strip touches this share of a side, and lies within the second share of the picture's edge. */
const STRIP_LENGTH = 0.55;
const STRIP_DEPTH = 0.2;
const TOUCHING_DEPTH = 0.015;
/**
 * A band is part of the design if it is this large, and this much of it is this far from its
 * colour.
 */
const BANNER_SHARE = 0.04;
const LETTERS_SHARE = 0.06;
const LETTERS_CONTRAST = 100;

/**
 * Erases them, and returns where they were. Strips and lone marks stay if they are all there is.
 */
export function eraseStrays(
  mask: Mask,
  { image, paper, settings }: { image: Image; paper?: Paper; settings: Settings },
): { specks: Box[]; strips: Box[] } {
  const clusters = new Clusters(mask, BLOCK_SIDE);
  const erase = (cluster: Cluster): Box => clusters.boxOf(cluster, { erase: true });
  const subjectPixels = SUBJECT_SHARE * mask.marks.length;
  const fewest = Math.min(SPECK_AREA / clusters.pixelArea, subjectPixels);
  const specks = clusters.all.filter(({ pixelCount }) => pixelCount < fewest).map(erase);

  const others = clusters.all.filter(({ pixelCount }) => pixelCount >= fewest);
  const found = paper && (settings.background ?? "paper") === "paper"
    ? others.filter((cluster) =>
      isStrip(cluster, { clusters, paper }) && !isLettered(cluster, { clusters, mask, image })
    )
    : [];
  const strips = found.length < others.length ? found.map(erase) : [];

  const side = Math.max(
    LONE_SIDE,
    paper?.kind === "paper" ? LONE_SHARE * longerSideOf(mask.box) : 0,
  );
  const isSmall = ({ pixelCount }: Cluster): boolean =>
    pixelCount * clusters.pixelArea <= side * side;
  if (!others.some(isSmall)) return { specks, strips };
  // Paper gathers dust. In a transparent picture, a mark is lone only if it would be cut by itself.
  const groups = new Clusters(mask, paper ? 2 * side : 2 * settings.margin + settings.gap + side);
  const lone = groups.all.filter((group) =>
    isSmall(group) && longerSideOf(groups.boxOf(group)) < side
  );
  if (lone.length === groups.all.length) return { specks, strips };
  return {
    specks: specks.concat(lone.map((group) => groups.boxOf(group, { erase: true }))),
    strips,
  };
}

function isStrip(
  { blocks }: Cluster,
  { clusters, paper }: { clusters: Clusters; paper: Paper },
): boolean {
  const { across, down } = clusters;
  // For the top, bottom, left and right: the places along it where the cluster touches it.
  const touched = [0, 1, 2, 3].map(() => new Set<number>());
  for (const block of blocks) {
    const col = block % across, row = Math.floor(block / across);
    const depths = [row / down, (down - 1 - row) / down, col / across, (across - 1 - col) / across];
    if (Math.min(...depths) > STRIP_DEPTH) return false;
    depths.forEach((depth, side) =>
      depth <= TOUCHING_DEPTH && touched[side].add(side < 2 ? col : row)
    );
  }
  const sides = touched.filter(({ size }, side) =>
    size >= STRIP_LENGTH * (side < 2 ? across : down)
  );
  // All round a photo it is the table, but all round a design it is a frame.
  return sides.length > 0 && (sides.length < 4 || paper.kind === "paper");
}

function isLettered(
  { blocks, pixelCount }: Cluster,
  { clusters, mask, image }: { clusters: Clusters; mask: Mask; image: Image },
): boolean {
  if (pixelCount < BANNER_SHARE * mask.marks.length) return false;
  const pixels = blocks.map((block) => clusters.middleOf(block)).filter((pixel) =>
    mask.marks[pixel]
  );
  const colours = pixels.map((pixel) => colourAt(image.data, 4 * pixel));
  const usual = medianColour(colours);
  const letters = colours.filter((colour) => differenceOf(colour, usual) > LETTERS_CONTRAST);
  // Letters in the paper's colour are no marks at all, but nor are some blocks along the band's
  // rim.
  const blanks = Math.max(blocks.length - pixels.length - clusters.across - clusters.down, 0);
  return letters.length + blanks > LETTERS_SHARE * blocks.length;
}
