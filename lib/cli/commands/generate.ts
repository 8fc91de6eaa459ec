import { isOutOfMemory, messageOf } from "../../common/wording.ts";
import { formatCase } from "../../formats/sheets/format_sheets.ts";
import { FAMILY_NAMES } from "../../sheet/generator/families.ts";
import { MAX_SEED } from "../../common/random.ts";
import { randomSheets } from "../../sheet/generator/random_sheet.ts";
import { CONTEST, MAX_CELLS, type Sheet } from "../../sheet/sheet.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, usageFailure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { print } from "../io/streams.ts";
import { withProgress } from "../progress.ts";

export const switches = [];
export const options = ["family", "rows", "cols", "cases", "seed"];

const SIDES = [CONTEST.minSide, MAX_CELLS / CONTEST.minSide] as const;

/** Writes seeded random cases. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const [extra] = [...args.leading, ...args.trailing];
  if (extra !== undefined) throw usageFailure(`found "${extra}", expected options only`);
  const count = args.integer("cases", [1, 2 ** 31 - 1]) ?? 1;
  const sheets = randomSheets({
    family: args.choice("family", FAMILY_NAMES),
    rows: args.integer("rows", SIDES),
    cols: args.integer("cols", SIDES),
    seed: args.integer("seed", [0, MAX_SEED]),
  });
  await withProgress(host, (progress) => {
    for (let i = 0; i < count; i++) {
      if (!host.isTerminal("stdout")) progress.update(`writing case ${i + 1} of ${count}`);
      print(host, (i === 0 ? `${count}\n` : "") + formatCase(nextSheet(sheets)));
    }
  });
  return DONE;
}

function nextSheet(sheets: Iterator<Sheet, never>): Sheet {
  try {
    return sheets.next().value;
  } catch (error) {
    throw isOutOfMemory(error) ? error : usageFailure(messageOf(error));
  }
}
