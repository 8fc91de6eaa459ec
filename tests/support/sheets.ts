// @ts-nocheck: tests have no annotations.
import { parseSheets, randomSheet } from "../../mod.ts";
import { FAMILY_NAMES } from "../../lib/sheet/generator/families.ts";
import { seededRandom } from "../../lib/common/random.ts";

const folder = new URL("../../notebooks/sheets/", import.meta.url);

export const SAMPLES = [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".in"))
  .map(({ name }) => name.slice(0, -3));

export const sampleText = (file) => Deno.readTextFileSync(new URL(file, folder));
export const sampleSheet = (name) => parseSheets(sampleText(`${name}.in`))[0];

/** Sheets of every family in turn, every third with costs so small that cuts tie. */
export function* manySheets({ count, seed, maxSide, maxCells = Infinity }) {
  const random = seededRandom(seed);
  for (let made = 0; made < count;) {
    const rows = 2 + random(maxSide - 1);
    const cols = 2 + random(maxSide - 1);
    if (rows * cols > maxCells) continue;
    const sheet = randomSheet({
      family: FAMILY_NAMES[made++ % FAMILY_NAMES.length],
      rows,
      cols,
      seed: random(1e9),
    });
    const small = () => 1 + random(3);
    yield made % 3 > 0 ? sheet : {
      ...sheet,
      horizontalCost: small(),
      verticalCost: small(),
      diagonalCosts: sheet.diagonalCosts.map(small),
    };
  }
}
