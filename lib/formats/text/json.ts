/** JSON with errors that name a place. The platform parses it, and a slow walk finds the place. */
import type { Scanner } from "./scanner.ts";

/** The keys and indices that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** A JavaScript string holds little more. */
const MAX_BYTES = 500_000_000;
const [QUOTE, BACKSLASH] = [0x22, 0x5c];
const SCALAR = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** Parses all of the text from `start` on. */
export function parseJson(scanner: Scanner, start: number): unknown {
  const bytes = scanner.bytes.subarray(start);
  if (bytes.length > MAX_BYTES) {
    scanner.fail(`at most ${MAX_BYTES / 1e6} MB of JSON: use an edge list`, {
      at: start,
      found: "more",
    });
  }
  const text = new TextDecoder().decode(bytes.slice());
  if (text.includes("\ufffd") && !isUtf8(bytes)) {
    const at = start + new TextEncoder().encode(text.slice(0, text.indexOf("\ufffd"))).length;
    scanner.fail("UTF-8 or UTF-16: save the file as UTF-8", { at, found: "another encoding" });
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    scanner.fail("valid JSON", { at: placeInJson(scanner.bytes, { start }) });
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    return Boolean(new TextDecoder("utf-8", { fatal: true }).decode(bytes.slice()));
  } catch {
    return false;
  }
}

/** The offset of the value at a path, or else of the first mistake. */
export function placeInJson(
  bytes: Uint8Array,
  { start, path }: { start: number; path?: JsonPath },
): number {
  const trail: (string | number)[] = [];
  let next: "value" | "key" | ":" | "," = "value";
  let last = "";
  for (const { at, token } of tokensIn(bytes, start)) {
    const closer = trail.length === 0 ? undefined : typeof trail.at(-1) === "number" ? "]" : "}";
    const text = token[0] === '"' ? stringIn(token) : undefined;
    if (token === closer && (next === "," || last === "[" || last === "{")) {
      trail.pop();
      next = ",";
    } else if (next === "value") {
      if (trail.length === path?.length && trail.every((step, i) => step === path[i])) return at;
      if (token === "[" || token === "{") trail.push(token === "[" ? 0 : "");
      else if (text === undefined && !SCALAR.test(token)) return at;
      next = token === "[" ? "value" : token === "{" ? "key" : ",";
    } else if (next === "key" && text !== undefined) {
      trail[trail.length - 1] = text;
      next = ":";
    } else if (token === next && closer && next !== "key") {
      if (closer === "]") (trail[trail.length - 1] as number)++;
      next = token === "," && closer === "}" ? "key" : "value";
    } else return at;
    last = token;
  }
  return bytes.length;
}

function stringIn(token: string): string | undefined {
  try {
    return JSON.parse(token);
  } catch {
    return undefined;
  }
}

function* tokensIn(bytes: Uint8Array, start: number): Generator<{ at: number; token: string }> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const isIn = (chars: string, at: number): boolean =>
    chars.includes(String.fromCharCode(bytes[at]));
  for (let at = start, end = start + 1; at < bytes.length; at = end++) {
    if (isIn(" \t\r\n", at)) continue;
    if (bytes[at] === QUOTE) {
      while (end < bytes.length && bytes[end] !== QUOTE) end += bytes[end] === BACKSLASH ? 2 : 1;
      end++;
    } else if (!isIn("[]{}:,", at)) {
      while (end < bytes.length && !isIn(' \t\r\n[]{}:,"', end)) end++;
    }
    const isMark = end === at + 1;
    yield {
      at,
      token: isMark ? String.fromCharCode(bytes[at]) : decoder.decode(bytes.slice(at, end)),
    };
  }
}
