/** What the names in a header say of its columns. A place is a column's index, from 0. */
import { isNumber } from "../capacity.ts";

export type Pair = readonly [from: number, to: number];

const FROM = "(from|source|src|start|tail|origin|parent)";
const TO = "(to|target|tgt|dst|dest|destination|end|head|sink|child)";
const NODE = "(node|vertex|id|name)";

/** `from,to`, `SourceNodeId,TargetNodeId`, `node1,node2`. */
const KNOWN_ENDS = [
  [`^(${NODE} ?)*${FROM}( ?${NODE})*$`, `^(${NODE} ?)*${TO}( ?${NODE})*$`],
  [`^${NODE} ?[1a]$`, `^${NODE} ?[2b]$`],
];
/** `from_bus,to_bus`, `u,v`, `gene1,gene2`; but also `start_date,end_date` and `x1,x2`. */
const LIKELY_ENDS = [[`\\b${FROM}\\b|^u$|\\D[01]$`, `\\b${TO}\\b|^v$|\\D[12]$`]];

export const KNOWN_CAPACITY = "^((weight|cost|value)s?|capacity|capacities|cap|w)$";
/** `weight_kg`, `total_cost`. */
const LIKELY_CAPACITY = "^(cost|value)|^(cap|w)$|capacit|weight";
const REVERSE = "\\b(rev|back)";
export const TIME = "\\b(date|year|timestamp)$";
/** Numbers that measure nothing. */
export const NO_CAPACITY = `${TIME}|\\b(id|type|group|one ?way|(un)?directed)$`;
/** pandas leaves the name of its row numbers empty. */
export const IDENTIFIER = "^((edge ?)?(id|key)|index|unnamed 0|)$";
/** Graph theory and knowledge graphs differ on which way these point. */
export const UNORDERED_END = "\\b(head|tail|parent|child)";

const COMPARED_LENGTH = 99;

/** The places whose names match, in lower case and with blanks for punctuation. */
export function placesNamed(header: readonly string[], pattern: string): number[] {
  const expression = new RegExp(pattern);
  return [...header.keys()].filter((place) => expression.test(normalize(header[place])));
}

function normalize(name: string): string {
  return name.slice(0, COMPARED_LENGTH).toLowerCase().replace(/[^\p{L}\d]+/gu, " ").trim();
}

export function knownEndsIn(header: readonly string[]): Pair[] {
  return pairsIn(header, KNOWN_ENDS);
}

export function likelyEndsIn(header: readonly string[]): Pair[] {
  return pairsIn(header, LIKELY_ENDS);
}

function pairsIn(header: readonly string[], patterns: string[][]): Pair[] {
  return patterns.flatMap(([fromPattern, toPattern]) => {
    const possibleHeads = placesNamed(header, toPattern);
    // "bus1" fits both patterns. It is a tail only if nothing before it is.
    const tails = placesNamed(header, fromPattern)
      .filter((place, i) => i === 0 || !possibleHeads.includes(place));
    const heads = possibleHeads.filter((place) => !tails.includes(place));
    return tails.slice(0, heads.length).map((tail, i): Pair => [tail, heads[i]]);
  });
}

/** Of some columns of numbers, those that may be the capacity. A name can settle it. */
export function capacitiesAmong(names: readonly string[], places: readonly number[]): number[] {
  const named = (pattern: string): number[] =>
    placesNamed(names, pattern).filter((place) => places.includes(place));
  const [capacity] = [...named("^capacity$"), ...named("^(cap|capacities)$")];
  if (capacity !== undefined) return [capacity, ...named(REVERSE)];
  const weights = named("^(weights?|w)$");
  const rivals = weights.length > 0 ? [...named(LIKELY_CAPACITY), ...named(REVERSE)] : places;
  return [...new Set([...weights, ...rivals])];
}

/** Whether a row names both ends by known words. */
export function isKnownHeader(row: readonly string[]): boolean {
  return !row.some(isNumber) && knownEndsIn(row).length > 0;
}

/** Whether a row has all the names among the given columns, and there are some. */
export function hasGivenNames(row: readonly string[], columns: readonly string[] = []): boolean {
  const names = columns.filter((column) => !isNumber(column));
  return names.length > 0 && names.every((name) => row.includes(name));
}

/** Whether the command would take it for one name, and not for a number. */
export function isSafeName(name: string = ""): boolean {
  return /^\p{L}[^,\p{C}]{0,40}$/u.test(name) && name === name.trim() && Number.isNaN(Number(name));
}
