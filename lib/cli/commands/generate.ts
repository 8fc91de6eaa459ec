import { isOutOfMemory, messageOf } from "../../common/wording.ts";
import { formatCase } from "../../formats/sheets/format_sheets.ts";
import { FAMILY_NAMES } from "../../sheet/generator/families.ts";
import { MAX_SEED } from "../../common/random.ts";
import { randomSheets } from "../../sheet/generator/random_sheet.ts";
import { CONTEST, MAX_CELLS, type Sheet } from "../../sheet/sheet.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { printOrSave } from "../io/save.ts";
import { type Progress, withProgress } from "../progress.ts";

export const switches = [];
export const options = ["family", "rows", "cols", "cases", "seed", "output", "package"];

const SIDES = [CONTEST.minSide, MAX_CELLS / CONTEST.minSide] as const;

/** Writes seeded random cases, or a whole set of tests. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const [extra] = [...args.leading, ...args.trailing];
  if (extra !== undefined) throw usageFailure(`found "${extra}", expected options only`);
  const seed = args.integer("seed", [0, MAX_SEED]) ?? 1;
  const folder = args.text("package");
  if (folder !== undefined) return generatePackage(args, { host, folder, seed });
  const count = args.integer("cases", [1, 2 ** 31 - 1]) ?? 1;
  const sheets = randomSheets({
    family: args.choice("family", FAMILY_NAMES),
    rows: args.integer("rows", SIDES),
    cols: args.integer("cols", SIDES),
    seed,
  });
  const paths = args.texts("output");
  const showsProgress = paths.length > 0 || !host.isTerminal("stdout");
  function* cases(progress: Progress): Generator<string> {
    for (let i = 0; i < count; i++) {
      if (showsProgress) progress.update(`writing case ${i + 1} of ${count}`);
      yield (i === 0 ? `${count}\n` : "") + formatCase(nextSheet(sheets));
    }
  }
  await withProgress(
    host,
    (progress) => printOrSave(host, { paths, chunks: cases(progress), inputs: [] }),
  );
  return DONE;
}

async function generatePackage(
  args: Arguments,
  { host, folder, seed }: { host: Host; folder: string; seed: number },
): Promise<number> {
  const other = options.find((flag) => flag !== "package" && flag !== "seed" && args.text(flag));
  if (other) throw usageFailure(`found --package and --${other}, expected only --seed beside it`);
  const { writePackage } = await import("./generate/package.ts");
  await writePackage(host, { folder, seed });
  return DONE;
}

function nextSheet(sheets: Iterator<Sheet, never>): Sheet {
  try {
    return sheets.next().value;
  } catch (error) {
    throw isOutOfMemory(error) ? error : usageFailure(messageOf(error));
  }
}
