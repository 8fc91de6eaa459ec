import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import type { Arguments } from "../arguments.ts";
import { DONE } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { textFor, withText } from "../io/input.ts";
import { type Piece, print, warn } from "../io/streams.ts";
import { withProgress } from "../progress.ts";
import { describeFile, describePaths, type Runs } from "../stats.ts";
import type { Share } from "../threads/share.ts";
import { solveFile } from "../threads/solve_file.ts";

export const switches = ["json", "verify", "stats"];
export const options = ["jobs"];

/** Prints the answers of all files, or none if any file is bad. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const settings = {
    host,
    json: args.has("json"),
    verify: args.has("verify"),
    jobs: args.integer("jobs", [1, 256]),
  };
  const answers: Piece[] = [];
  const stats: string[] = [];
  const runs: Runs[] = [];
  await withProgress(host, async (progress) => {
    for (const path of args.files(host)) {
      const start = performance.now();
      const { name, result: shares } = await withText(
        host,
        { path, expectation: textFor(parseSheets) },
        (text) => solveFile(text, { ...settings, progress }),
      );
      appendInOrder(answers, shares);
      if (!args.has("stats")) continue;
      stats.push(describeFile(name, { counts: countWork(shares), start }));
      runs.push(...shares.map((share) => share.runs));
    }
  });
  print(host, settings.json ? asJsonArray(answers) : answers);
  if (args.has("stats")) warn(host, describePaths(runs) + stats.join(""));
  return DONE;
}

function appendInOrder(answers: Piece[], shares: Share[]): void {
  const before = answers.length;
  answers.length += total(shares, (share) => share.indices.length);
  for (const share of shares) {
    for (const [i, index] of share.indices.entries()) answers[before + index] = share.answers[i];
  }
}

function asJsonArray(elements: Piece[]): Piece[] {
  return ["[", ...elements.flatMap((element, i) => i > 0 ? [",\n", element] : [element]), "]\n"];
}

function total(shares: Share[], measure: (share: Share) => number): number {
  return shares.reduce((sum, share) => sum + measure(share), 0);
}

function countWork(shares: Share[]): Record<string, number> {
  return {
    case: total(shares, (share) => share.indices.length),
    cell: total(shares, (share) => share.cells),
    sticker: total(shares, (share) => share.stickers),
    thread: Math.max(1, total(shares, (share) => Math.sign(share.indices.length))),
  };
}
