import { quote } from "../../common/wording.ts";
import { NONE } from "../../graph/arc_list.ts";
import type { Names } from "../../graph/names.ts";

const LONGEST_COMPARED = 1000;
const LEADING_MARKS = /^[([{'"]+/;
const TRAILING_MARKS = /[)\]}'",;:]+$/;

/**
 * Says which two names differ only in case, accents, punctuation or the form of a number, if any
 * do. `texts` are all the names but the plain numbers.
 */
export function findLookAlikes(texts: Iterable<string>, names: Names<string>): string | undefined {
  const firstWithKey = new Map<string, string>();
  for (const name of texts) {
    const key = keyOf(name);
    if (key === undefined) continue;
    const isAnotherName = key !== name && names.find(key) !== NONE;
    const twin = firstWithKey.get(key) ?? (isAnotherName ? key : name);
    if (twin !== name) return `${quote(twin)} and ${quote(name)} look alike, but are two nodes`;
    firstWithKey.set(key, name);
  }
}

/** What names that look alike have in common. Short words such as "a" and "A" are told apart. */
function keyOf(name: string): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const bare = name.replace(LEADING_MARKS, "").replace(TRAILING_MARKS, "").trim();
  const wholeNumber = /^\+?0*(\d+)(\.0*)?$/.exec(bare)?.[1];
  if (wholeNumber) return wholeNumber;
  const unaccented = bare.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  const folded = unaccented.toLowerCase().replace(/[\s.,_'’‐-―-]+/g, " ").trim();
  if (folded.length > 2 && /\p{L}/u.test(folded)) return folded;
  return bare || undefined;
}
