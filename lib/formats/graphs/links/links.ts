/** Edges that come as records with named attributes, as in JSON and in networkx's edge lists. */
import { quote } from "../../../common/wording.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";
import type { Settings } from "../graph_options.ts";
import { type Doubt, doubt, doubtsAmong } from "../reading.ts";
import {
  capacitiesAmong,
  IDENTIFIER,
  KNOWN_CAPACITY,
  NO_CAPACITY,
  placesNamed,
} from "../tables/column_names.ts";

export type Attributes = Record<string, unknown>;

/** The attribute that has the capacities, and what a reading is to say of it. */
export interface CapacityChoice {
  readonly key?: string;
  readonly note: string;
  readonly doubts: Doubt[];
}

const LISTED_KEYS = 4;

/** The rules of a table's header hold for keys too. A link with no weight has 1, as in networkx. */
export function chooseCapacity(
  links: Iterable<Attributes>,
  { given, ends }: { given: Settings; ends: readonly string[] },
): CapacityChoice {
  const { linkCount, counts, numeric } = countKeys(links);
  const keys = [...counts.keys()].filter((key) => !ends.includes(key));
  const known = placesNamed(keys, KNOWN_CAPACITY);
  const excluded = placesNamed(keys, `${NO_CAPACITY}|${IDENTIFIER}|^suid$`);
  const places = [...keys.keys()].filter((place) =>
    known.includes(place) || numeric.has(keys[place]) && !excluded.includes(place)
  );
  const candidates = given.columns?.slice(2) ??
    capacitiesAmong(keys, places).slice(0, LISTED_KEYS).map((place) => keys[place]);
  const [key] = candidates;
  if (key === undefined) return { note: "with capacities of 1", doubts: [] };

  const readings = [...candidates.map((other) => [...ends, other]), ends].map((columns) => ({
    columns,
  }));
  const lacking = linkCount - (counts.get(key) ?? 0);
  const lack = `${lacking} of ${linkCount} edges have no ${quote(key)}`;
  const isDefaultKnown = lacking < linkCount &&
    (given.format && given.columns || /^(weight|value)$/i.test(key));
  const doubts = doubtsAmong([
    candidates.length > 1 &&
    doubt(`the capacity may be any of ${candidates.map(quote).join(", ")}`, ...readings),
    lacking > 0 && !isDefaultKnown &&
    {
      reason: lack,
      alternatives: readings,
      edit: "give each one, such as inf if it cannot be cut",
    },
  ]);
  const note = `with capacities in ${quote(key)}${lacking > 0 ? `, or 1 as ${lack}` : ""}`;
  return { key, note, doubts };
}

/** For each key, how many links have it, and whether any has a number there. */
function countKeys(
  links: Iterable<Attributes>,
): { linkCount: number; counts: Map<string, number>; numeric: Set<string> } {
  const counts = new Map<string, number>();
  const numeric = new Set<string>();
  let linkCount = 0;
  for (const link of links) {
    linkCount++;
    for (const key in link) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
      if (typeof link[key] === "number") numeric.add(key);
    }
  }
  return { linkCount, counts, numeric };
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
