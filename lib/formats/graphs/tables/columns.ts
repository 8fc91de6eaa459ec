/** Chooses a table's columns: those that were asked for, or that its header names, or the first. */
import { capacityOf, isNumber } from "../capacity.ts";

/** From, to, and perhaps the capacity: each a header's name, or a number from 1. */
export type Wanted = readonly string[];

const FROM = "(from|source|src|start|tail|origin|parent)";
const TO = "(to|target|tgt|dst|dest|destination|end|head|sink|child)";
const NODE = "(node|vertex|id|name)";
/** Names for the two ends. The last pair is too common to make a header of a row. */
const ENDS = [
  [FROM, TO].map((word) => `^(${NODE} ?)*${word}( ?${NODE})*$`),
  ["[1a]", "[2b]"].map((mark) => `^${NODE} ?${mark}$`),
  [`\\b${FROM}\\b|^u$|\\D[01]$`, `\\b${TO}\\b|^v$|\\D[12]$`],
];
const CAPACITY = "^(capacity|weight|cost|value)|^(cap|w)$";
/** pandas leaves the name of its row numbers empty. */
const ROW_NUMBER = "^((edge ?)?(id|key)|index|unnamed 0|)$";

/** Whether a row has the names that were asked for, or else the usual ones. */
export function namesColumns(row: string[], wanted: Wanted = []): boolean {
  const names = wanted.filter((name) => !isNumber(name));
  if (names.length > 0 && names.every((name) => row.includes(name))) return true;
  return endsIn(row, ENDS.slice(0, -1)).length > 0 && !row.some(isNumber);
}

/** The places of from, to and perhaps the capacity, and whether others are as likely; or nothing. */
export function chooseColumns(
  { header = [], rows, wanted }: { header?: string[]; rows: string[][]; wanted?: Wanted },
): { places: number[]; isGuess: boolean } | undefined {
  const width = Math.max(header.length, ...rows.map((row) => row.length));
  if (wanted) {
    const places = wanted.map((name) => +name <= width ? +name - 1 : header.indexOf(name));
    const areSound = places.every((place, i) => place >= 0 && places.indexOf(place) === i);
    return areSound ? { places, isGuess: false } : undefined;
  }
  const isAmount = (word = ""): boolean => isNumber(word) || capacityOf(word) >= 0;
  const pairs =
    [ENDS.slice(0, -1), ENDS].map((names) => endsIn(header, names)).find(({ length }) =>
      length > 0
    ) ?? [];
  if (header.length <= 2) {
    // An arrow is no node, and a Unix time is seldom a capacity.
    const isOdd = ([, to, third = "1", more]: string[]): boolean =>
      more !== undefined || !isAmount(third) || /^[-=<>]{2,}$/.test(to);
    const isGuess = rows.every((row) => /^1\d{9}(\d{3})?$/.test(row[2]) && +row[2] !== 1e9);
    return rows.every(isOdd) ? undefined : { places: [...pairs[0] ?? [0, 1], 2], isGuess };
  }
  const rowNumbers = placesOf(header, ROW_NUMBER);
  const free = [...header.keys()].filter((place) => !rowNumbers.includes(place));
  const [ends = free.slice(0, 2)] = pairs;
  if (pairs.length === 0 && (free.length < 2 || free.length > 3)) return undefined;
  const named = placesOf(header, CAPACITY).filter((place) => !ends.includes(place));
  const amounts = free.filter((place) =>
    !ends.includes(place) && rows.some((row) => isAmount(row[place]))
  );
  const last = amounts.filter((place) =>
    place === header.length - 1 && place === Math.max(...ends) + 1
  );
  const isOpen = amounts.length > 0 || pairs.length === 0 && free.length > 2;
  const isGuess = pairs.length > 1 || named.length > 1 || named.length === 0 && isOpen;
  return { places: [...ends, ...named, ...last].slice(0, 3), isGuess };
}

function endsIn(header: string[], names: string[][]): number[][] {
  return names.flatMap(([from, to]) => {
    const tips = placesOf(header, to);
    const starts = placesOf(header, from).filter((place, i) => i === 0 || !tips.includes(place));
    const ends = tips.filter((place) => !starts.includes(place));
    return starts.slice(0, ends.length).map((start, i) => [start, ends[i]]);
  });
}

function placesOf(header: string[], pattern: string): number[] {
  const keys = header.map((name) =>
    name.slice(0, 99).toLowerCase().replace(/[^\p{L}\d]+/gu, " ").trim()
  );
  const expression = new RegExp(pattern);
  return [...keys.keys()].filter((place) => expression.test(keys[place]));
}
