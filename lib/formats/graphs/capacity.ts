/** What an error says that it expected. */
export const A_CAPACITY = 'a capacity: a number of 0 or more, such as 7 or 2.5, or "inf"';

/** The capacity that a word stands for, or NaN. */
export function capacityOf(word: string): number {
  if (/^\+?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word) && Number(word) < Infinity) {
    return Number(word);
  }
  if (/^-0(\.0*)?(e[+-]?\d+)?$/i.test(word)) return 0;
  return /^\+?inf(inity)?$/i.test(word) ? Infinity : NaN;
}

/** Whether a word is a number of any sign, with any marks for decimals and thousands. */
export function isNumber(word: string): boolean {
  return /^ *[-+]?[.,]?\d[\d.,e+-]* *$/i.test(word);
}

/** Whether a word could be meant as a capacity, sound or not. */
export function isAmount(word: string = ""): boolean {
  return isNumber(word) || capacityOf(word) >= 0;
}

/**
 * Whether some words would do as an edge: two names, and perhaps a capacity with any decimal mark.
 */
export function isEdge([from, to, capacity = "1", extra]: readonly string[]): boolean {
  return Boolean(from && to) && extra === undefined && capacityOf(capacity.replace(",", ".")) >= 0;
}

/** How R, pandas, NumPy and databases write a missing value. */
export const MISSING_VALUES: ReadonlySet<string> = new Set([
  "NA",
  "<NA>",
  "N/A",
  "#N/A",
  "NaN",
  "nan",
  "NULL",
  "null",
]);
