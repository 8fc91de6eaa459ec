// @ts-nocheck: tests have no annotations.
import { assert } from "@std/assert";
import { seededRandom } from "../../lib/common/random.ts";
import { damaged, outcomeOf } from "./damage.ts";

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Ways in which a clean file gets saved or pasted, none of which changes its meaning. */
export const FORMS = {
  "bytes": (text) => new TextEncoder().encode(text),
  "a byte-order mark": (text) => new TextEncoder().encode(`\ufeff${text}`),
  "UTF-16 from PowerShell": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`, true),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`, false),
  "UTF-16 without a mark": (text) => utf16(text, true),
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "tabs": (text) => text.replaceAll(" ", "\t"),
  "padded columns": (text) => text.replaceAll(" ", "    "),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "no-break spaces in a code page": (text) =>
    Uint8Array.from(text, (char) => char === " " ? 0xa0 : char.charCodeAt(0)),
  "zero-width spaces": (text) => [...text].join("\u200b"),
  "indentation": (text) => text.replace(/^/gm, " \t"),
  "trailing blanks": (text) => text.replaceAll("\n", " \u00a0\n"),
  "empty lines": (text) => `\n${text.replaceAll("\n", "\n\n \n")}`,
  "no final newline": (text) => text.trimEnd(),
  "a final Ctrl-Z": (text) => `${text}\x1a`,
  "a Ctrl-Z straight after the data": (text) => `${text.trimEnd()}\x1a\r\n`,
  "a title": (text) => `Sample Input 1\n${text}`,
  "a Markdown fence": (text) => `## Input\n\n\`\`\`text\n${text}\`\`\`\n`,
};

/** Damages a file in thousands of ways. Each must give a result or a ParseError. */
export function assertSurvivesMutation(text, read) {
  const random = seededRandom(text.length);
  const outcomes = Array.from({ length: 3000 }, () => outcomeOf(read, damaged(text, random)));
  const refused = outcomes.filter(({ message }) => message).length;
  assert(refused > 1000 && refused < 2975, `${refused} refused`);
}
