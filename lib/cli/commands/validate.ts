import { describeMistake, escapeControls, plural } from "../../formats/parse_error.ts";
import { validateContestFile } from "../../formats/validate.ts";
import type { Arguments } from "../arguments.ts";
import { DONE, FAILED } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { print, readInput, warn, withInput } from "../io.ts";

export const switches = ["icpc"];
export const options = [];

const ICPC_VALID = 42, ICPC_INVALID = 43;
const MAX_LISTED = 100;

/** Lists a file's violations of the contest's format and limits. */
export function run(args: Arguments, host: Host): number {
  const input = readInput(host, args.file(host)), name = escapeControls(input.name);
  const violations = withInput(input, validateContestFile);
  if (violations.length === 0) {
    print(host, `${name}: valid\n`);
    return args.has("icpc") ? ICPC_VALID : DONE;
  }
  const lines = violations.slice(0, MAX_LISTED).map((violation) =>
    `${name}:${describeMistake(violation)}\n`
  );
  const note = violations.length > MAX_LISTED ? `, the first ${MAX_LISTED} listed` : "";
  warn(host, `${lines.join("")}${name}: ${plural(violations.length, "violation")}${note}\n`);
  return args.has("icpc") ? ICPC_INVALID : FAILED;
}
