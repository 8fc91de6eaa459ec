/** Edges that come as records with named attributes, as in JSON and in networkx's edge lists. */
import { quote } from "../../../common/wording.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";
import { columnsFlag } from "../wording.ts";

export type Attributes = Record<string, unknown>;

/** The most trusted first. */
const CAPACITY_KEYS = ["capacity", "weight", "value"];
const NO_AMOUNTS = ["id", "key", "index", "source", "target", "from", "to", "SUID"];

/** Chooses the attribute that has the capacities, unless `wanted` has settled that. */
export function chooseCapacity(
  links: Iterable<Attributes>,
  { ends, wanted }: { ends: readonly string[]; wanted?: readonly string[] },
): { key?: string; note: string; doubts: string[] } {
  /** Attribute → how many links have an amount there. */
  const counts = new Map<string, number>();
  let total = 0;
  for (const link of links) {
    total++;
    for (const key in link) {
      const isAmount = typeof link[key] === "number" || CAPACITY_KEYS.includes(key) ||
        key === wanted?.[2];
      if (isAmount && (!NO_AMOUNTS.includes(key) || key === wanted?.[2])) {
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
  }
  const [key, rival] = wanted ? wanted.slice(2) : CAPACITY_KEYS.filter((key) => counts.has(key));
  const [other] = counts.keys();
  const flag = (key: string): string => columnsFlag([...ends, key]);
  const lacking = total - (counts.get(key) ?? 0);
  const doubts = [
    rival && `${quote(key)} is taken for the capacity: if ${quote(rival)} is, give ${flag(rival)}`,
    !wanted && !key && other &&
    `every capacity is taken to be 1: if ${quote(other)} has them, give ${flag(other)}`,
    key && lacking > 0 &&
    `${lacking} of ${total} edges have no ${quote(key)}, and get a capacity of 1`,
  ];
  const note = key ? `with capacities in ${quote(key)}` : "with capacities of 1";
  return {
    key,
    note,
    doubts: doubts.filter((doubt) => typeof doubt === "string" && doubt !== "") as string[],
  };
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
