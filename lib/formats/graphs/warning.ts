/** Words the one warning about a reading that is a guess. */
import { quote } from "../../common/wording.ts";
import { ParseError } from "../text/parse_error.ts";
import type { Settings, Spelling } from "./graph_options.ts";
import type { Reading } from "./reading.ts";

interface Context {
  readonly given: Settings;
  readonly spell: Spelling;
  /** Reads the file again with other settings. It is absent if that would be slow. */
  readonly reread?: (settings: Settings) => Reading;
}

/** The doubts, the first edge as it was read, the other readings, and this one in full. */
export function warningFor(reading: Reading, context: Context): string {
  const { given, spell } = context;
  const settings = {
    ...reading.settings,
    delimiter: reading.settings.delimiter ?? given.delimiter,
    skip: reading.settings.skip ?? given.skip,
    directed: given.directed ?? reading.settings.directed,
  };
  const others = [...new Set(alternativesTo(reading, context).map(spell))];
  return [
    reading.doubts.map(({ reason }) => reason).join("; "),
    describeFirstEdge(reading),
    others.length > 0 && `For another reading, add ${others.join(", or ")}`,
    `To confirm or correct this one, give ${spell(settings)}`,
  ].filter(Boolean).join(". ");
}

/** Those that agree with what the caller has said, and that each give another graph. */
function alternativesTo(reading: Reading, { given, reread }: Context): Settings[] {
  const isOpen = ({ format, delimiter, columns, directed }: Settings): boolean =>
    !(format && format !== (given.format ?? (given.columns ? "edges" : format))) &&
    !(delimiter && given.delimiter) && !(columns && given.columns) &&
    !(directed && given.directed !== undefined);
  const open = reading.doubts.map((doubt) => doubt.alternatives.filter(isOpen));
  const alternatives = open.flat();
  // Several guesses may be wrong at once.
  const firsts = open.flatMap((list) => list.slice(0, 1)).filter(({ format }) => !format);
  if (firsts.length > 1) alternatives.push(Object.assign({}, ...firsts.toReversed()));
  if (!reread) return alternatives;
  const seen = new Set([fingerprintOf(reading)]);
  return alternatives.filter((alternative) => {
    try {
      const added = Object.entries(alternative).filter(([, value]) => value !== undefined);
      const fingerprint = fingerprintOf(reread({ ...given, ...Object.fromEntries(added) }));
      return !seen.has(fingerprint) && seen.add(fingerprint);
    } catch (error) {
      if (error instanceof ParseError) return false;
      throw error;
    }
  });
}

function fingerprintOf({ arcs, names }: Reading): string {
  const ends = [...arcs.from, ...arcs.to].map(names.nameOf);
  return JSON.stringify([names.count, ends, arcs.capacity.join(), arcs.undirected.join()]);
}

function describeFirstEdge({ arcs, names }: Reading): string {
  if (arcs.from.length === 0) return "There is no edge";
  const [from, to] = [arcs.from[0], arcs.to[0]].map((node) => quote(names.nameOf(node)));
  const link = arcs.undirected[0] ? "--" : "->";
  return `The first edge is read as ${from} ${link} ${to} (${arcs.capacity[0]})`;
}
