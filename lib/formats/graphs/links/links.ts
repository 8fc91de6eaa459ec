/** Edges that come as records with named attributes, as in JSON and in networkx's edge lists. */
import { quote } from "../../../common/wording.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";
import type { Settings } from "../graph_options.ts";
import { type Doubt, doubt, doubtsAmong } from "../reading.ts";

export type Attributes = Record<string, unknown>;

/** The attribute that has the capacities, and what a reading is to say of it. */
export interface CapacityChoice {
  readonly key?: string;
  readonly note: string;
  readonly doubts: Doubt[];
}

/** The most trusted first. */
const CAPACITY_KEYS = ["capacity", "weight", "value"];
const LISTED_KEYS = 4;
const IDENTIFIER_KEYS = ["id", "key", "index", "source", "target", "from", "to", "SUID"];

export function chooseCapacity(
  links: Iterable<Attributes>,
  { given, ends }: { given: Settings; ends: readonly string[] },
): CapacityChoice {
  const { linkCount, counts } = countAmounts(links, given.columns?.[2]);
  const [key, rival] = given.columns?.slice(2) ?? CAPACITY_KEYS.filter((key) => counts.has(key));
  const reading = (...capacity: string[]): Settings => ({ columns: [...ends, ...capacity] });
  if (key === undefined) {
    const others = given.columns ? [] : [...counts.keys()].slice(0, LISTED_KEYS);
    const reason = `${others.map(quote).join(", ")} may be the capacity`;
    const doubts = others.length > 0 ? [doubt(reason, ...others.map((key) => reading(key)))] : [];
    return { note: "with capacities of 1", doubts };
  }
  const lacking = linkCount - (counts.get(key) ?? 0);
  const isLackingInDoubt = lacking === linkCount || lacking > 0 && !(given.format && given.columns);
  const inNetworkx = key === "capacity"
    ? ", though networkx takes a missing capacity as infinite"
    : "";
  const doubts = doubtsAmong([
    rival && key !== "capacity" &&
    doubt(`${quote(key)} is taken for the capacity, but ${quote(rival)} may be`, reading(rival)),
    isLackingInDoubt && doubt(
      `${lacking} of ${linkCount} edges have no ${
        quote(key)
      }, and get a capacity of 1${inNetworkx}`,
      ...rival ? [reading(rival)] : [],
      reading(),
    ),
  ]);
  return { key, note: `with capacities in ${quote(key)}`, doubts };
}

/** For each attribute that could be the capacity, how many links have it. */
function countAmounts(
  links: Iterable<Attributes>,
  givenKey: string | undefined,
): { linkCount: number; counts: Map<string, number> } {
  const counts = new Map<string, number>();
  let linkCount = 0;
  for (const link of links) {
    linkCount++;
    for (const key in link) {
      const isNamed = key === givenKey || CAPACITY_KEYS.includes(key);
      const isNumeric = typeof link[key] === "number" && !IDENTIFIER_KEYS.includes(key);
      if (isNamed || isNumeric) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return { linkCount, counts };
}

/** The settings that name the ends and the chosen capacity. */
export function settingsFor(ends: readonly string[], { key }: CapacityChoice): Settings {
  return { format: "edges", columns: key === undefined ? ends : [...ends, key] };
}

/** A link's capacity. If it is none, `fail` is told what was found and expected. */
export function capacityIn(
  link: Attributes,
  { key, fail }: { key?: string; fail(found: string, expected: string): never },
): number {
  const value = key !== undefined && Object.hasOwn(link, key) ? link[key] : 1;
  const capacity = typeof value === "object" ? NaN : capacityOf(String(value));
  if (capacity >= 0) return capacity;
  const found = typeof value === "object" && value ? "an object" : quote(String(value));
  return fail(`${found} as ${quote(key!)}`, A_CAPACITY);
}
