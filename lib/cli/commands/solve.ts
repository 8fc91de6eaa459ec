import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import type { Arguments } from "../arguments.ts";
import { DONE } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { type Origin, textFor, withText } from "../io/input.ts";
import { print, type TextOrBytes, warn } from "../io/streams.ts";
import { withProgress } from "../progress.ts";
import { describeFile, describePaths, type Runs } from "../stats.ts";
import type { WorkerPart } from "../threads/worker_part.ts";
import { solveFile } from "../threads/solve_file.ts";

export const switches = ["json", "verify", "stats"];
export const options = ["jobs", "output"];

/** Prints the answers of all files, or none if any file is bad. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const settings = {
    host,
    json: args.has("json"),
    verify: args.has("verify"),
    jobs: args.integer("jobs", [1, 256]),
  };
  const paths = args.texts("output");
  const inputs: Origin[] = [];
  const answers: TextOrBytes[] = [];
  const stats: string[] = [];
  const runs: Runs[] = [];
  await withProgress(host, async (progress) => {
    for (const path of args.files(host)) {
      const start = performance.now();
      const { result: parts, ...input } = await withText(
        host,
        { path, expectation: textFor(parseSheets) },
        (text) => solveFile(text, { ...settings, progress }),
      );
      inputs.push(input);
      appendInOrder(answers, parts);
      if (!args.has("stats")) continue;
      stats.push(describeFile(input.name, { counts: countWork(parts), start }));
      runs.push(...parts.map((part) => part.runs));
    }
  });
  const chunks = settings.json ? asJsonArray(answers) : answers;
  // Most runs save nothing, and start sooner without that module.
  if (paths.length === 0) print(host, chunks);
  else await (await import("../io/save.ts")).printOrSave(host, { paths, chunks, inputs });
  if (args.has("stats")) warn(host, describePaths(runs) + stats.join(""));
  return DONE;
}

function appendInOrder(answers: TextOrBytes[], parts: WorkerPart[]): void {
  const before = answers.length;
  answers.length += total(parts, (part) => part.indices.length);
  for (const part of parts) {
    for (const [i, index] of part.indices.entries()) answers[before + index] = part.answers[i];
  }
}

function asJsonArray(elements: TextOrBytes[]): TextOrBytes[] {
  return ["[", ...elements.flatMap((element, i) => i > 0 ? [",\n", element] : [element]), "]\n"];
}

function total(parts: WorkerPart[], measure: (part: WorkerPart) => number): number {
  return parts.reduce((sum, part) => sum + measure(part), 0);
}

function countWork(parts: WorkerPart[]): Record<string, number> {
  return {
    case: total(parts, (part) => part.indices.length),
    cell: total(parts, (part) => part.cells),
    sticker: total(parts, (part) => part.stickers),
    thread: Math.max(1, total(parts, (part) => Math.sign(part.indices.length))),
  };
}
