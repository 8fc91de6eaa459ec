/** A file that may be read as several graphs gets no answer, but the settings for each. */
import { clamp } from "../../common/numbers.ts";
import { quote } from "../../common/wording.ts";
import { ParseError } from "../text/parse_error.ts";
import { checkOptions, type Settings } from "./graph_options.ts";
import type { GraphFile, Reading } from "./reading.ts";

/** A reading with no doubt left, and what must be added to the caller's settings to get it. */
interface Offer {
  readonly reading: Reading;
  readonly added: Settings;
}

/** The file is read again for each choice, so a large one gets fewer tries. */
const TRIES = { least: 4, most: 60, bytes: 50_000_000 };

/** Throws, unless every way to settle a reading's doubts gives the same graph. */
export function refuseAmbiguity(
  reading: Reading,
  { file, reread }: { file: GraphFile; reread(settings: Settings): Reading },
): void {
  const { lines, given, spell } = file;
  let triesLeft = clamp(TRIES.bytes / lines.scanner.size, TRIES.least, TRIES.most);
  function readWith(added: Settings): Reading | undefined {
    try {
      return triesLeft-- > 0 ? reread(checkOptions({ ...given, ...added })) : undefined;
    } catch (error) {
      if (!(error instanceof ParseError || error instanceof RangeError)) throw error;
    }
  }
  const offers = findOffers(reading, { file, readWith });
  const hasOneGraph = offers.length === 1 && triesLeft >= 0;
  if (hasOneGraph && reading.doubts.every(({ edit }) => !edit)) return;

  const ways = offers.map((offer) =>
    `${spell(shortened(offer, readWith))} for ${describeFirstEdge(offer.reading)}`
  );
  const edits = reading.doubts.flatMap(({ edit }) => edit ?? []);
  const choice = [...ways.map((way) => `give ${way}`), ...edits].join("; or ");
  const found = `an ambiguous file (${reading.doubts.map(({ reason }) => reason).join("; ")})`;
  lines.rewind();
  lines.scanner.fail(`one reading: ${choice}`, { at: lines.peek()?.start, found });
}

/** Follows each alternative, and those of any doubt that it leaves or raises. */
function findOffers(
  first: Reading,
  { file, readWith }: { file: GraphFile; readWith(added: Settings): Reading | undefined },
): Offer[] {
  const offers: Offer[] = [];
  const choices = new Map<string, Settings>([[file.spell({}), {}]]);
  for (const added of choices.values()) {
    const reading = choices.size === 1 ? first : readWith(added);
    if (reading?.doubts.length === 0) {
      if (!offers.some((offer) => isSameGraph(offer.reading, reading))) {
        offers.push({ reading, added });
      }
    } else if (reading) {
      for (const more of [reading.settings, ...reading.doubts.flatMap((one) => one.alternatives)]) {
        const open = Object.entries(more).filter(([key, value]) =>
          value !== undefined && file.given[key as keyof Settings] === undefined
        );
        const next = { ...Object.fromEntries(open), ...added };
        choices.set(file.spell(next), next);
      }
    }
  }
  return offers;
}

/** An offer's settings, without those that make no difference. */
function shortened(
  { reading, added }: Offer,
  readWith: (added: Settings) => Reading | undefined,
): Settings {
  for (const key of ["skip", "delimiter", "format", "columns"] as const) {
    const { [key]: dropped, ...rest } = added;
    const other = dropped !== undefined && Object.keys(rest).length > 0 && readWith(rest);
    if (other && other.doubts.length === 0 && isSameGraph(other, reading)) added = rest;
  }
  return added;
}

function isSameGraph(
  { arcs, names }: Reading,
  { arcs: others, names: otherNames }: Reading,
): boolean {
  if (names.count !== otherNames.count || arcs.from.length !== others.from.length) return false;
  return arcs.capacity.every((capacity, arc) =>
    capacity === others.capacity[arc] && arcs.undirected[arc] === others.undirected[arc] &&
    names.nameOf(arcs.from[arc]) === otherNames.nameOf(others.from[arc]) &&
    names.nameOf(arcs.to[arc]) === otherNames.nameOf(others.to[arc])
  );
}

function describeFirstEdge({ arcs: { from, to, capacity, undirected }, names }: Reading): string {
  if (from.length === 0) return "no edge";
  const [tail, head] = [from[0], to[0]].map((node) => quote(names.nameOf(node)));
  const more = from.length > 1 ? ` and ${from.length - 1} more` : "";
  return `${tail} ${undirected[0] ? "--" : "->"} ${head} (${capacity[0]})${more}`;
}
