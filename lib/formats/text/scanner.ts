import { quote } from "../../common/wording.ts";
import { decode } from "./decode.ts";
import { excerptOf, ParseError } from "./parse_error.ts";
import { Chunks, NeedsWholeText, type Text } from "./chunks.ts";

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;

/** No title, fence or number is longer than this many bytes. */
const LOOKAHEAD = 256;
const MAX_TITLE_LINES = 8;

let lastId = 0;

/**
 * Walks over text line by line, past whatever editors and web pages add to it. It keeps only an
 * offset: lines and columns are counted when there is an error to report.
 */
export class Scanner {
  /** The input, or its current chunk. Only `skipToContent` moves on to another. */
  bytes: Uint8Array;
  /** Tells one `bytes` from another without keeping it alive. */
  bytesId: number = ++lastId;
  /** The length of the whole input. */
  readonly size: number;
  /** The offset of the next byte. A reader may move it directly. */
  at = 0;
  /** The case being read, for errors. */
  caseNumber: number | undefined;
  readonly #chunks: Chunks | undefined;

  constructor(input: Text) {
    this.#chunks = input instanceof Chunks ? input : undefined;
    this.bytes = input instanceof Chunks ? input.next() : decode(input);
    this.size = this.#chunks?.length ?? this.bytes.length;
  }

  /** Skips spaces of every kind. Returns whether the line has anything left. */
  skipBlanks(): boolean {
    const { bytes } = this;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (byte === SPACE || byte === TAB) this.at++;
      else if (byte < 0x80) return byte !== LF && byte !== CR;
      else if (!this.skipInvisible() && !this.#skipWideSpace()) return true;
    }
    return false;
  }

  /** Skips one character of no width, if there is one. Such characters separate nothing. */
  skipInvisible(): boolean {
    const code = this.#threeByteCode();
    const isInvisible = code >= 0x200b && code <= 0x200f || code === 0x2060 || code === 0xfeff;
    if (isInvisible) this.at += 3;
    return isInvisible;
  }

  #skipWideSpace(): boolean {
    const { bytes, at } = this;
    const code = this.#threeByteCode();
    if (code >= 0x2000 && code <= 0x200a || code === 0x202f || code === 0x3000) this.at += 3;
    else if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) this.at += 2;
    else if (bytes[at] === 0xa0) this.at++; // A no-break space in a Windows code page.
    return this.at > at;
  }

  #threeByteCode(): number {
    const { bytes, at } = this;
    if (at + 2 >= bytes.length || bytes[at] >> 4 !== 0xe) return 0;
    if (bytes[at + 1] >> 6 !== 2 || bytes[at + 2] >> 6 !== 2) return 0;
    return ((bytes[at] & 0x0f) << 12) | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
  }

  /** Skips blanks and line ends. Returns whether the input has anything left. */
  skipToContent(): boolean {
    while (!this.skipBlanks()) {
      if (this.at < this.bytes.length) this.at++;
      else if (!this.#nextChunk()) return false;
    }
    return true;
  }

  /** Skips lines that begin with some byte, too. Returns whether the input has anything left. */
  skipComments(mark: number): boolean {
    while (this.skipToContent()) {
      if (this.bytes[this.at] !== mark) return true;
      this.skipLine();
    }
    return false;
  }

  #nextChunk(): boolean {
    if (!this.#chunks) return false;
    this.bytes = this.#chunks.next();
    this.bytesId = ++lastId;
    this.at = 0;
    return this.bytes.length > 0;
  }

  /** Returns a function that comes back to this place. */
  #mark(): () => void {
    const { at, bytesId } = this;
    return () => {
      if (this.bytesId !== bytesId) {
        throw new NeedsWholeText("an earlier chunk of the text is needed");
      }
      this.at = at;
    };
  }

  /** Skips the rest of the line, whatever it holds. */
  skipLine(): void {
    this.at = this.#lineEnd(this.at, this.bytes.length);
  }

  /** Skips one line end, of any kind. */
  skipLineEnd(): void {
    if (this.bytes[this.at] === CR) this.at++;
    if (this.bytes[this.at] === LF) this.at++;
  }

  #lineEnd(at: number, limit: number): number {
    const { bytes } = this;
    while (at < limit && at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  /** The text from `start` to its line's end, or to the end of a generous look ahead. */
  peek(start: number = this.at): string {
    return this.#text(start, this.#lineEnd(start, start + LOOKAHEAD));
  }

  #text(start: number, end: number): string {
    // A copy, since browsers refuse to decode shared memory.
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes.slice(start, end));
  }

  /** Whether the text that begins at an offset matches, as far as a first look goes. */
  opensWith(pattern: RegExp, start: number = this.at): boolean {
    return pattern.test(this.#text(start, start + (1 << 16)));
  }

  /** Skips titles such as "Sample Input 1" and an opening Markdown fence, if data follows them. */
  skipTitles(): void {
    if (!this.skipToContent()) this.fail("data", { found: "an empty file", at: 0 });
    const goBack = this.#mark();
    for (let lines = 0; this.#isTitle(); lines++) {
      this.skipLine();
      if (lines === MAX_TITLE_LINES || !this.skipToContent()) return goBack();
    }
  }

  /**
   * Skips titles of any other form, such as "4 vertices, 3 edges". Since they look like damaged
   * data, that is done only if the line that must come first follows them.
   */
  skipTitlesBefore({ title, firstLine }: { title: RegExp; firstLine: RegExp }): void {
    const goBack = this.#mark();
    for (let lines = 0; lines <= MAX_TITLE_LINES && this.skipToContent(); lines++) {
      const line = this.peek();
      if (firstLine.test(line)) return;
      if (!title.test(line) || line.includes("\0")) break;
      this.skipLine();
    }
    goBack();
  }

  /** A title's first word has two letters or more, which no line of data's has. */
  #isTitle(): boolean {
    if (isDigit(this.bytes[this.at])) return false;
    const line = this.peek();
    return /^(```|~~~|[^\p{L}\p{N}]*\p{L}{2})/u.test(line) && !line.includes("\0");
  }

  /** Skips a closing Markdown fence, if there is one. */
  skipFence(): boolean {
    const isFence = /^(`{3,}|~{3,})[\s\u200b]*$/.test(this.peek());
    if (isFence) this.skipLine();
    return isFence;
  }

  /** Reads up to the next blank, leaving out characters of no width. */
  readWord(): string {
    this.skipBlanks();
    const start = this.at;
    let word = "";
    while (this.at < this.bytes.length) {
      if (this.skipInvisible()) continue;
      const at = this.at;
      if (!this.skipBlanks() || this.at > at) {
        this.at = at;
        break;
      }
      if (at - start > LOOKAHEAD) this.fail("a shorter word", { at: start });
      word += String.fromCharCode(this.bytes[this.at++]);
    }
    return word;
  }

  /** Reads a whole number within limits from the current line. `name` says what it stands for. */
  readInteger(name: string, min: number, max: number): number {
    this.skipBlanks();
    const { bytes, at: start } = this;
    let value = 0;
    let at = start;
    while (at < bytes.length && isDigit(bytes[at])) value = 10 * value + (bytes[at++] - ZERO);
    const next = at < bytes.length ? bytes[at] : LF;
    if (at > start && (next === SPACE || next === LF || next === CR)) {
      this.at = at;
    } else {
      const word = this.readWord();
      value = /^\d+$/.test(word) ? Number(word) : NaN;
    }
    if (value >= min && value <= max) return value;
    this.fail(`${name}, a whole number from ${min} to ${max}`, { at: start });
  }

  /** Throws unless the rest of the line is blank. */
  endLine(after: string): void {
    if (this.skipBlanks()) this.fail(`the end of the line after ${after}`);
  }

  /** The number of the line that has an offset, and where that line begins. */
  lineAt(at: number): { line: number; lineStart: number } {
    const { bytes } = this;
    let line = 1;
    let lineStart = 0;
    for (let i = 0; i < at; i++) {
      if (bytes[i] !== LF && (bytes[i] !== CR || bytes[i + 1] === LF)) continue;
      line++;
      lineStart = i + 1;
    }
    return { line, lineStart };
  }

  /** Throws the error for the word at an offset, by default the current one. */
  fail(expected: string, { found, at = this.at }: { found?: string; at?: number } = {}): never {
    const { bytes, caseNumber } = this;
    if (bytes.subarray(0, 1024).includes(0)) {
      throw new ParseError({
        line: 1,
        column: 1,
        caseNumber,
        found: "binary data",
        expected: "text",
        excerpt: "",
      });
    }
    const { line, lineStart } = this.lineAt(at);
    let column = 1;
    for (let i = lineStart; i < at; i++) if (bytes[i] >> 6 !== 2) column++;
    const after = this.peek(at);

    found ??= after
      ? quote(after.split(/\s/)[0] || after[0])
      : `the end of the ${at < bytes.length ? "line" : "file"}`;
    const excerpt = excerptOf(this.#text(Math.max(lineStart, at - LOOKAHEAD), at), after);
    throw new ParseError({ line, column, caseNumber, found, expected, excerpt });
  }
}

/** Whether a byte is an ASCII digit. */
export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
