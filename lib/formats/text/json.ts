/** JSON with errors that name a place. The platform parses it, and a slow walk finds the place. */
import type { Scanner } from "./scanner.ts";

/** The keys and indices that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** A JavaScript string holds little more. */
const MAX_BYTES = 500_000_000;
/** The heap that a text of JSON and its graph take, for each byte of it. */
const HEAP_PER_BYTE = 10;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPENING = /^\s*(\{\s*"|\[\s*(\{\s*"|\[\s*["\d]))/;
const SCALAR = /^(true|false|null|NaN|-?Infinity|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
/** Python writes these, which JSON lacks. */
const PYTHON_NUMBERS: Record<string, string> = { Infinity: "1e999", NaN: "null" };
/** An integer of this many digits may be rounded, and two ids could become one. */
const ODD_NUMBER = /Infinity|NaN|(?<=[\s:,[])-?\d{16,}(?![\d.eE])/;
const STRING_OR_ODD_NUMBER = new RegExp(`"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|${ODD_NUMBER.source}`, "g");

/** Looks at the first bytes alone, since such a file can be one line that no string holds. */
export function refuseHugeJson(scanner: Scanner): void {
  if (scanner.size > MAX_BYTES && scanner.opensWith(OPENING)) failForSize(scanner);
}

function failForSize(scanner: Scanner): never {
  scanner.fail(`at most ${MAX_BYTES / 1e6} MB of JSON: use an edge list`, { found: "more" });
}

/** Parses all of the text from `start` on. */
export function parseJson(scanner: Scanner, start: number): unknown {
  const bytes = scanner.bytes.subarray(start);
  if (bytes.length > MAX_BYTES) failForSize(scanner);
  probeMemory(HEAP_PER_BYTE * bytes.length);
  const text = new TextDecoder().decode(bytes.slice());
  if (text.includes("\ufffd") && !isUtf8(bytes)) {
    const at = start + new TextEncoder().encode(text.slice(0, text.indexOf("\ufffd"))).length;
    scanner.fail("UTF-8 or UTF-16: save the file as UTF-8", { at, found: "another encoding" });
  }
  try {
    return JSON.parse(withoutOddNumbers(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    scanner.fail("valid JSON", { at: placeInJson(scanner.bytes, { start }) });
  }
}

/** A heap that cannot grow aborts the process, but a buffer that is refused only throws. */
function probeMemory(byteCount: number): void {
  const probe = new ArrayBuffer(Math.min(byteCount, 2 ** 31 - 1));
  probe.transfer?.(0);
}

/** A long integer becomes the string of its digits. */
function withoutOddNumbers(text: string): string {
  if (!ODD_NUMBER.test(text)) return text;
  const plain = (token: string): string => PYTHON_NUMBERS[token] ?? `"${token}"`;
  return text.replace(STRING_OR_ODD_NUMBER, (token) => token[0] === '"' ? token : plain(token));
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes.slice());
    return true;
  } catch {
    return false;
  }
}

/** The offset of the value at a path, or else of the first mistake. */
export function placeInJson(
  bytes: Uint8Array,
  { start, path }: { start: number; path?: JsonPath },
): number {
  const walk = new JsonWalk();
  for (const { at, token } of tokensIn(bytes, start)) {
    if (path && walk.isAt(path, token)) return at;
    if (!walk.accept(token)) return at;
  }
  return bytes.length;
}

/** Follows JSON's grammar, a token at a time. */
class JsonWalk {
  /** The key or index at each open level. */
  readonly #trail: (string | number)[] = [];
  #expected: "value" | "key" | "colon" | "comma" = "value";
  #hasJustOpened = false;

  /** Whether the next token begins the value at a path. */
  isAt(path: JsonPath, token: string): boolean {
    if (this.#expected !== "value" || token === "]") return false;
    return this.#trail.length === path.length && this.#trail.every((step, i) => step === path[i]);
  }

  /** Returns whether the token may stand here. */
  accept(token: string): boolean {
    const mayClose = this.#expected === "comma" || this.#hasJustOpened;
    this.#hasJustOpened = token === "[" || token === "{";
    if (mayClose && token === this.#closer()) {
      this.#trail.pop();
      this.#expected = "comma";
      return true;
    }
    if (this.#expected === "value") return this.#acceptValue(token);
    if (this.#expected === "key") return this.#acceptKey(token);
    if (this.#expected === "comma") return this.#acceptComma(token);
    this.#expected = "value";
    return token === ":";
  }

  #closer(): string | undefined {
    if (this.#trail.length === 0) return undefined;
    return typeof this.#trail.at(-1) === "number" ? "]" : "}";
  }

  #acceptValue(token: string): boolean {
    if (token === "[") {
      this.#trail.push(0);
      return true;
    }
    if (token === "{") {
      this.#trail.push("");
      this.#expected = "key";
      return true;
    }
    this.#expected = "comma";
    return stringIn(token) !== undefined || SCALAR.test(token);
  }

  #acceptKey(token: string): boolean {
    const key = stringIn(token);
    if (key === undefined) return false;
    this.#trail[this.#trail.length - 1] = key;
    this.#expected = "colon";
    return true;
  }

  #acceptComma(token: string): boolean {
    const step = this.#trail.at(-1);
    if (token !== "," || step === undefined) return false;
    const isInArray = typeof step === "number";
    if (isInArray) this.#trail[this.#trail.length - 1] = step + 1;
    this.#expected = isInArray ? "value" : "key";
    return true;
  }
}

function stringIn(token: string): string | undefined {
  if (token[0] !== '"') return undefined;
  try {
    return JSON.parse(token);
  } catch {
    return undefined;
  }
}

function* tokensIn(bytes: Uint8Array, start: number): Generator<{ at: number; token: string }> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let at = start;
  while (at < bytes.length) {
    const end = endOfToken(bytes, at);
    const isOneByte = end === at + 1;
    const token = isOneByte ? String.fromCharCode(bytes[at]) : decoder.decode(bytes.slice(at, end));
    if (!" \t\r\n".includes(token)) yield { at, token };
    at = end;
  }
}

function endOfToken(bytes: Uint8Array, start: number): number {
  const isPunctuation = (at: number): boolean =>
    ' \t\r\n[]{}:,"'.includes(String.fromCharCode(bytes[at]));
  let end = start + 1;
  if (bytes[start] === QUOTE) {
    while (end < bytes.length && bytes[end] !== QUOTE) end += bytes[end] === BACKSLASH ? 2 : 1;
    return end + 1;
  }
  if (isPunctuation(start)) return end;
  while (end < bytes.length && !isPunctuation(end)) end++;
  return end;
}
