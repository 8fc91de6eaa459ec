/** Words for messages and summaries. */

const LISTED_NUMBERS = 12;

/** Words a count, as in "1 case" and "2 cases". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of some numbers. */
export function briefList(numbers: readonly number[]): string {
  const rest = numbers.length - LISTED_NUMBERS;
  const items = numbers.slice(0, LISTED_NUMBERS).map(String);
  if (rest > 0) items.push(`... ${rest} more`);
  return items.length > 0 ? `[ ${items.join(", ")} ]` : "[]";
}

/** Escapes whatever a terminal would obey or hide. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (char) => {
    const code = char.codePointAt(0)!.toString(16);
    if (char === "\t") return "\\t";
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u{${code}}`;
  });
}

/** The same for a name, which keeps the joiners that some scripts and emoji need. */
export function escapeName(name: string): string {
  return name.replace(/[^\u200c\u200d]+/gu, escapeControls);
}

/** Quotes a chunk of the input for a message. */
export function quote(text: string): string {
  return `"${escapeControls(text.slice(0, 24))}${text.length > 24 ? "..." : ""}"`;
}

/** How V8, WebAssembly, zlib and the system each refuse memory. */
const NO_MEMORY = /allocation failed|(out of|enough|insufficient|allocate) memory/i;

/** A message has the user's own words, such as a name or a path, between quotes. */
const QUOTED = /["'].*["']/s;

/** Whether an error says that memory ran out. Then no input is to blame. */
export function isOutOfMemory(error: unknown): boolean {
  if (!(error instanceof Error) || error instanceof SyntaxError) return false;
  return NO_MEMORY.test(error.message.replace(QUOTED, ""));
}

/** What an error says. */
export function messageOf(error: unknown): string {
  if (isOutOfMemory(error)) return "ran out of memory: allow the process more";
  return error instanceof Error ? error.message : String(error);
}

/** A word as it must be typed to a POSIX shell. */
export function quoteForShell(word: string): string {
  return /^[\p{L}\d_.,/-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
