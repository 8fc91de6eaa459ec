/**
 * The one policy for options. Notebook cells are not type-checked, so a key that is a near miss of
 * a real one, or that belongs to another call, is an error. Any other key is the caller's own.
 */
import { editDistance } from "./edit_distance.ts";
import { unexpected } from "./expect.ts";
import { quote } from "./wording.ts";

const ENDS = ["source", "sink"];
const PRINT = ["border", "bleed", "spot"];

/** Each call, as a message names it → its keys. */
// deno-fmt-ignore
const KEYS = {
  "createSheet": ["slants", "ink", "horizontalCost", "verticalCost", "diagonalCosts"],
  "editSheet": ["row", "col", "ink", "slant", "diagonalCost"],
  "randomSheet": ["family", "rows", "cols", "seed"],
  "createGraph": ["directed", "nodes"],
  "parseGraph": ["format", "directed", "columns", "delimiter", "skip"],
  "a cut between two ends": ENDS,
  "minNodeCut": [...ENDS, "cost"],
  "bottlenecks": ["count"],
  "renderAscii": ["width", "region", "ties", "rulers"],
  "a sheet's picture": [
    "title", "cellPixels", "labels", "heatMap", "region", "flow", "ties", "graph", "costs", "rulers",
    "cut", "path", "highlight", "scale", "letters",
  ],
  "sweepCost": ["cost", "from", "to"],
  "a sheet's cut file": ["cellSize", "cutOnce", "spot"],
  "renderDot": ["cut", "flow", "path"],
  "a graph's picture": ["title", "cut", "flow", "path", "scale"],
  "traceArtwork": [
    "margin", "round", "gap", "holes", "one", "count", "boxes", "grid", "crop", "page", "dpi",
    "width", "height", "size", "background", ...PRINT,
  ],
  "a tracing's picture": ["title", ...PRINT],
  "a tracing's file": PRINT,
  "show": ["title", "scale"],
};

export type Call = keyof typeof KEYS;

/** Other words for a key, as {@link plain} spells them. */
const SYNONYMS = new Map([
  ["column", "cols"],
  ["cost", "capacity"],
  ["from", "source"],
  ["to", "sink"],
  ["target", "sink"],
]);
/** Nothing resembles a key of this length by chance. */
const LONG_KEY = 11;

/** Throws unless a value will do as the options of a call, or of any of several. */
export function checkKeys(options: unknown, ...calls: Call[]): void {
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    const [example] = KEYS[calls[0]];
    throw unexpected(options, `an object of options, such as { ${example}: ... }`);
  }
  const known = calls.flatMap((call) => KEYS[call]);
  refuseNearMisses(options, known);
  for (const key of otherKeys(options, known)) {
    const owners = Object.entries(KEYS).filter(([, keys]) => keys.includes(key));
    if (owners.length === 0) continue;
    const owner = owners.map(([call]) => call).join(" or ");
    throw new TypeError(`found ${quote(key)} for ${calls[0]}, expected it only for ${owner}`);
  }
}

/** Those of some options that a call takes. */
export function optionsFor<Options extends object>(options: Options, call: Call): Options {
  const entries = Object.entries(options).filter(([key]) => KEYS[call].includes(key));
  return Object.fromEntries(entries) as Options;
}

/** The check for data, such as a sheet or an edge, whose other keys may be any at all. */
export function refuseNearMisses(given: object, known: readonly string[]): void {
  for (const key of otherKeys(given, known)) {
    const meant = known.find((real) => plain(real) === plain(key)) ??
      known.find((real) => (real.length >= LONG_KEY || !(real in given)) && resembles(key, real));
    if (meant) throw new TypeError(`found the key ${quote(key)}, expected ${meant}`);
  }
}

function otherKeys(given: object, known: readonly string[]): string[] {
  const isSet = (key: string): boolean => (given as Record<string, unknown>)[key] !== undefined;
  return Object.keys(given).filter((key) => !known.includes(key) && isSet(key));
}

/** A key without its capitals, its separators and its plural. */
function plain(key: string): string {
  return key.toLowerCase().replace(/[\s_-]|(?<=.)s$/g, "");
}

/** Whether a key is a synonym of a real one, its beginning, or a typo or two away from it. */
function resembles(key: string, real: string): boolean {
  const given = plain(key);
  const wanted = plain(real);
  const leastStart = real.length >= LONG_KEY ? 1 : 3;
  const mostTypos = Math.min(Math.floor(real.length / 4), 2);
  const lettersOf = (word: string): string => [...word].sort().join("");
  return SYNONYMS.get(given) === real ||
    given.length >= leastStart && wanted.startsWith(given) ||
    lettersOf(given) === lettersOf(wanted) ||
    editDistance(key.toLowerCase(), real.toLowerCase()) <= mostTypos;
}
