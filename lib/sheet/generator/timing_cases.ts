/** Inputs at the contest's limits, which test a program's speed. */
import type { Random } from "../../common/random.ts";
import { CONTEST, type Sheet } from "../sheet.ts";
import { FAMILIES, type Family } from "./families.ts";
import { SheetBuilder } from "./sheet_builder.ts";

/** Each is the hardest that we know for some method. */
export const HARD_FAMILIES: Partial<Record<Family, string>> = {
  dots: "many-stickers",
  rim: "stickers-round-a-blank",
  mixed: "one-large-among-many",
  cross: "one-wide-flow",
  funnel: "one-distant-cut",
  snakes: "a-winding-channel",
  spiral: "long-paths",
};

/** Cheap diagonals move each cut away from its ink, which slows a flow for each sticker most. */
function cheapenDiagonals(builder: SheetBuilder): void {
  builder.setStraightCosts(CONTEST.cost, CONTEST.cost);
  builder.setDiagonalCosts(() => 1 + builder.random(20));
}

/** The most cases, each with the most cells. */
export function fullInput(family: Family, random: Random): Sheet[] {
  const side = Math.sqrt(CONTEST.cells);
  return Array.from({ length: CONTEST.cases }, () => {
    const builder = new SheetBuilder({ rows: side, cols: side }, random);
    FAMILIES[family](builder);
    if (family === "dots") cheapenDiagonals(builder);
    return builder.finish();
  });
}
