import { escapeControls, plural } from "../../formats/parse_error.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, inFile } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { print, readInput, warn } from "../io.ts";
import { withProgress } from "../progress.ts";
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
  const answers: string[] = [], stats: string[] = [];
  await withProgress(host, async (progress) => {
    for (const path of args.files(host)) {
      const start = performance.now(),
        { name, bytes } = readInput(host, path),
        before = answers.length;
      const shares = await solveFile(bytes, { ...settings, progress }).catch((error) => {
        throw inFile(name, error);
      });
      answers.length += total(shares, (share) => share.indices.length);
      for (const share of shares) {
        share.indices.forEach((index, i) => answers[before + index] = share.answers[i]);
      }
      if (args.has("stats")) {
        stats.push(`${escapeControls(name)}: ${describeWork(shares, performance.now() - start)}\n`);
      }
    }
  });
  print(
    host,
    settings.json
      ? ["[", ...answers.map((answer, i) => i > 0 ? `,\n${answer}` : answer), "]\n"]
      : answers,
  );
  warn(host, stats.join(""));
  return DONE;
}

function total(shares: Share[], measure: (share: Share) => number): number {
  return shares.reduce((sum, share) => sum + measure(share), 0);
}

function describeWork(shares: Share[], milliseconds: number): string {
  const counts = {
    case: total(shares, (share) => share.indices.length),
    cell: total(shares, (share) => share.cells),
    sticker: total(shares, (share) => share.stickers),
    thread: Math.max(1, total(shares, (share) => Math.sign(share.indices.length))),
  };
  const parts = Object.entries(counts).map(([noun, count]) => plural(count, noun));
  return `${parts.join(", ")}, ${milliseconds.toFixed(1)} ms`;
}
