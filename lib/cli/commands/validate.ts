import { escapeControls, plural } from "../../common/wording.ts";
import { describeMistake } from "../../formats/text/parse_error.ts";
import { parseSheets } from "../../formats/sheets/parse_sheets.ts";
import { validateContestFile } from "../../formats/sheets/validate.ts";
import type { Arguments } from "../arguments.ts";
import { BadInput, DONE, FAILED, Failure, inFile } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { type Input, QUICK_BYTES, readInput, textFor } from "../io/input.ts";
import { evenIfUnread, print, warn } from "../io/streams.ts";

export const switches = ["icpc"];
export const options = [];
/** A problem package passes its validators whatever arguments its test groups name. */
export const lenientSwitch = "icpc";

const ICPC_VALID = 42;
const ICPC_INVALID = 43;
const MAX_LISTED = 100;
/** No valid file is this long, so shorter ones get the whole list of their violations. */
const EXPECTATION = { ...textFor(parseSheets), startBytes: QUICK_BYTES };

/** Lists each file's violations of the contest's format and limits. */
export async function run(args: Arguments, host: Host): Promise<number> {
  if (!args.has("icpc")) return judgeFiles(host, args.files(host));
  try {
    return await judge(host, await readPackageInput(args, host)) ? ICPC_VALID : ICPC_INVALID;
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    warn(host, error.report());
    return ICPC_INVALID;
  }
}

/** A file that cannot be read does not keep the others from their verdicts. */
async function judgeFiles(host: Host, paths: string[]): Promise<number> {
  let status = DONE;
  for (const path of paths) {
    try {
      if (!await judge(host, await readInput(host, path, EXPECTATION))) status = FAILED;
    } catch (error) {
      if (!(error instanceof Failure) || paths.length === 1) throw error;
      warn(host, error.report());
      status = FAILED;
    }
  }
  return status;
}

/** Words that name no file are the package's own, and then the input is standard input. */
async function readPackageInput(args: Arguments, host: Host): Promise<Input> {
  const words = args.files(host);
  const file = words.find((word) => word === "-" || mayBeFile(host, word));
  if (file || host.isTerminal("stdin")) return readInput(host, file ?? words[0], EXPECTATION);
  const input = await readInput(host, "-", EXPECTATION);
  // With nothing there either, the first word is more likely a mistyped file name.
  return input.bytes.length > 0 ? input : readInput(host, words[0], EXPECTATION);
}

function mayBeFile(host: Host, word: string): boolean {
  try {
    return !host.inspect(word).isFolder;
  } catch {
    return false;
  }
}

async function judge(host: Host, input: Input): Promise<boolean> {
  const name = escapeControls(input.name);
  const violations = await inFile(input.name, () => validateContestFile(input.bytes));
  if (violations.length === 0) {
    evenIfUnread(() => print(host, `${name}: valid\n`));
    return true;
  }
  const lines = violations.slice(0, MAX_LISTED).map((violation) =>
    `${name}:${describeMistake(violation)}\n`
  );
  const note = violations.length > MAX_LISTED ? `, the first ${MAX_LISTED} listed` : "";
  warn(host, `${lines.join("")}${name}: ${plural(violations.length, "violation")}${note}\n`);
  return false;
}
