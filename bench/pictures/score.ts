/**
 * Scores `trace` on the real pictures of list.json, and draws contact sheets.
 *
 * deno task score:pictures CLONES [--beside CHECKOUT] [--held-out] [--only sheets|singles] [--out
 * FOLDER]
 *
 * CLONES has a clone of each repository as OWNER/NAME. Without `--held-out`, those sheets are left
 * alone. `--beside` takes a checkout of the last release.
 *
 * The right answers are model-labelled: a language model looked at each picture and wrote them down,
 * and no person has checked them. Of the list's 66 single pictures, 62 come out right. Of its 31
 * sheets, 29 come apart rightly when given their count, and 28 with `auto`. The ten held-out sheets
 * were not used to tune any rule, and nine of them are right either way. Of 22 sheets that are not
 * in the list, and were collected after the rules, 17 are right with their count, and 14 with `auto`.
 */
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import * as ours from "../../mod.ts";
import { hintedCount } from "../../lib/artwork/drawings/hint.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { contactSheet, drawTile } from "./contact_sheet.ts";
import { type Entry, isSheetRight, isSingleRight, type Sheet, type Single } from "./grade.ts";
import list from "./list.json" with { type: "json" };

type Library = Pick<typeof ours, "traceArtwork">;

const { values: flags, positionals: [clones] } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    beside: { type: "string" },
    only: { type: "string" },
    out: { type: "string" },
    "held-out": { type: "boolean" },
  },
});
const earlier: Library | undefined = flags.beside &&
  await import(pathToFileURL(resolve(flags.beside, "mod.ts")).href);
const totals = new Map<string, { yes: number; all: number }>();

function tally(name: string, isYes: boolean): void {
  const { yes = 0, all = 0 } = totals.get(name) ?? {};
  totals.set(name, { yes: yes + Number(isYes), all: all + 1 });
}

function load({ repository, commit, path }: Entry): ours.Image {
  const args = ["-C", join(clones, repository), "show", `${commit}:${path}`];
  const { success, stdout } = new Deno.Command("git", { args }).outputSync();
  if (!success) throw new Error(`found no ${path} at ${commit}, expected a clone of ${repository}`);
  return readPicture(stdout);
}

/** Returns nothing if the picture is refused. */
function trace(
  library: Library,
  image: ours.Image,
  options: ours.TraceOptions,
): ours.FullTracing | undefined {
  try {
    return library.traceArtwork(image, options);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function scoreSheet(sheet: Sheet, index: number): string {
  const image = load(sheet);
  const part = sheet.isHeldOut ? "held-out sheets" : "sheets";
  const count = sheet.stickers.length;
  function grade(library: Library, count: number | "auto") {
    const tracing = trace(library, image, { ...sheet.options, count });
    return { tracing, isRight: tracing !== undefined && isSheetRight(tracing, sheet) };
  }
  const given = grade(ours, count);
  const auto = grade(ours, "auto");
  const isWarned = given.tracing?.warnings?.length !== 0;
  const plain = trace(ours, image, sheet.options);
  const hint = plain && hintedCount(plain);
  tally(`${part}, right with the count`, given.isRight);
  tally(`${part}, right with auto`, auto.isRight);
  tally(
    `${part}, right as they are or hinted at rightly`,
    (hint ?? plain?.stickers.length) === count,
  );
  if (!given.isRight) tally(`${part}, wrong with a warning or an error`, isWarned);
  if (earlier) {
    tally(`${part}, right with the count in the other`, grade(earlier, count).isRight);
    tally(`${part}, right with auto in the other`, grade(earlier, "auto").isRight);
  }
  const caption = `${index}: ${count}, auto ${auto.tracing?.stickers.length}, hint ${
    hint ?? "none"
  }${isWarned ? ", warned" : ""}`;
  console.log(`${given.isRight ? "right" : "WRONG"} ${caption}: ${sheet.repository} ${sheet.path}`);
  return drawTile({ image, caption, ...given });
}

function scoreSingle(single: Single, index: number): string {
  const image = load(single);
  const tracing = trace(ours, image, single.options);
  const isRight = tracing !== undefined && isSingleRight(tracing, single);
  const hint = tracing && hintedCount(tracing);
  tally("singles, right", isRight);
  tally("singles, with a hint of --count", hint !== undefined);
  const before = earlier && trace(earlier, image, single.options);
  const pathsOf = (tracing?: ours.FullTracing): string =>
    String(tracing?.stickers.map(({ path }) => path));
  const hasMoved = Boolean(before) && pathsOf(before) !== pathsOf(tracing);
  if (before) {
    tally("singles, right in the other", isSingleRight(before, single));
    tally("singles, right in the other alone", !isRight && isSingleRight(before, single));
    tally("singles, with other lines than in the other", hasMoved);
  }
  const caption = `${index}${hint ? `, hint ${hint}` : ""}${hasMoved ? ", moved" : ""}`;
  if (!isRight || hint || hasMoved) {
    console.log(`${isRight ? "right" : "WRONG"} ${caption}: ${single.repository} ${single.path}`);
  }
  return drawTile({ image, tracing, caption, isRight });
}

function save(name: string, tiles: string[]): void {
  const path = join(flags.out ?? Deno.makeTempDirSync(), `${name}.svg`);
  Deno.writeTextFileSync(path, contactSheet(tiles));
  console.log(`Drew ${path}`);
}

if (flags.only !== "singles") {
  const sheets = (list.sheets as unknown as Sheet[]).map((sheet, index) => ({ sheet, index }))
    .filter(({ sheet }) => !sheet.isHeldOut || flags["held-out"]);
  save("sheets", sheets.map(({ sheet, index }) => scoreSheet(sheet, index)));
}
if (flags.only !== "sheets") save("singles", list.singles.map(scoreSingle));
for (const [name, { yes, all }] of [...totals].sort()) console.log(`${name}: ${yes} of ${all}`);
