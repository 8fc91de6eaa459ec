// @ts-nocheck: tests have no annotations.
/** Golden files in tests/snapshots. `deno task test:update` rewrites them. */
import { assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { pathOf, runInProcess } from "./command.ts";

const IS_UPDATING = Boolean(Deno.env.get("UPDATE"));
const LONGEST_LINE = 600;

export function assertSnapshot(name, text) {
  const path = pathOf(`tests/snapshots/${name}.txt`);
  if (IS_UPDATING) {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, text);
  }
  const saved = existsSync(path) ? Deno.readTextFileSync(path) : "";
  const [lines, savedLines] = [text.split("\n"), saved.split("\n")];
  for (let i = 0; i < Math.max(lines.length, savedLines.length); i++) {
    if (lines[i] === savedLines[i]) continue;
    assertEquals(lines[i], savedLines[i], `${path}:${i + 1} differs: see deno task test:update`);
  }
}

export const filesIn = (folder) =>
  [...Deno.readDirSync(pathOf(folder))].map(({ name }) => name).sort();

/** A command, then its standard output, its standard error and its status. */
export async function transcriptOf(command, host) {
  return asTranscript(command, await runInProcess(command.split(" "), host));
}

export function asTranscript(command, { code = 0, stdout, stderr = "" }) {
  const marked = stderr.replace(/^(?=.)/gm, "! ");
  return `$ kisscut ${command}\n${clipped(stdout)}${clipped(marked)}[status ${code}]\n\n`;
}

/** The transcripts of several commands on one input. */
export async function transcriptsOf(commands, host) {
  let text = "";
  for (const command of commands) text += await transcriptOf(command, host);
  return text;
}

export function clipped(text) {
  const clip = (line) =>
    line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}... (${line.length} long)` : line;
  return text.split("\n").map(clip).join("\n");
}
