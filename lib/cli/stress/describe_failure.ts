import { escapeControls } from "../../common/wording.ts";
import { formatSheets } from "../../formats/sheets/format_sheets.ts";
import { drawAscii } from "../../render/sheet/ascii.ts";
import { sceneOf } from "../../render/sheet/scene.ts";
import { CONTEST } from "../../sheet/sheet.ts";
import { solve } from "../../sheet/solve.ts";
import type { Host } from "../hosts/host.ts";
import { terminalStyle } from "../terminal_style.ts";
import { cellCountOf, type Verdict } from "./judge.ts";
import type { Limits } from "./limits.ts";

const MAX_LINES = 40;
const MAX_LINE_LENGTH = 200;

/** The kind of failure, and what is known of its cause. */
export function describeKind({ kind, result: { fault } }: Verdict): string {
  return fault ? `${kind} (${fault.detail})` : kind ?? "accepted";
}

/** The time, and the memory if that was measured. */
export function describeUse({ result: { seconds, kilobytes } }: Verdict): string {
  return `${seconds.toFixed(2)} s${kilobytes > 0 ? `, ${Math.ceil(kilobytes / 1024)} MB` : ""}`;
}

/** Where a verdict may not be a judge's. */
export function describeLimits({ hasFullStack, canWatchMemory }: Limits, kind?: string): string {
  const needs = "that needs Linux, and --allow-run for any program";
  if (kind === undefined) return canWatchMemory ? "" : `Memory was not checked: ${needs}.\n`;
  if (kind !== "crash" || hasFullStack) return "";
  return `The stack could not be raised to a judge's ${CONTEST.megabytes} MB, ` +
    "so a deep recursion may crash here and pass there.\n";
}

/** An input that is too large to read is only saved. */
export function describeFailure(failure: Verdict, host: Host): string {
  const { sheets, expected, result } = failure;
  const isReadable = cellCountOf(failure) <= CONTEST.cells;
  const { width, painter } = terminalStyle(host);
  const draw = (): string =>
    sheets.map((sheet) => drawAscii(sceneOf(solve(sheet)), { width }, { painter })).join("\n");
  return [
    `${describeKind(failure)}\n`,
    isReadable && `Input:\n${excerpt(formatSheets(sheets))}`,
    isReadable && `Right answer:\n${excerpt(expected)}`,
    isReadable && `The program's answer:\n${excerpt(result.stdout)}`,
    result.stderr && `Its standard error:\n${excerpt(result.stderr, { fromEnd: true })}`,
    isReadable && `The right cuts:\n${draw()}`,
  ].filter(Boolean).join("\n");
}

/** The first lines of some text, or the last. */
function excerpt(text: string, { fromEnd = false } = {}): string {
  const lines = (text.trimEnd() || "(nothing)").split(/\r?\n/);
  const shown = (fromEnd ? lines.slice(-MAX_LINES) : lines.slice(0, MAX_LINES)).map((line) => {
    if (line.length <= MAX_LINE_LENGTH) return line;
    return fromEnd ? `...${line.slice(-MAX_LINE_LENGTH)}` : `${line.slice(0, MAX_LINE_LENGTH)}...`;
  });
  if (lines.length > MAX_LINES) shown.splice(fromEnd ? 0 : MAX_LINES, 0, "...");
  return shown.map((line) => `  ${escapeControls(line)}\n`).join("");
}
