/** Reads adjacency lists: a node a row, and after it, or after a colon, its neighbours. */
import { quote } from "../../common/wording.ts";
import { BLANKS, endsInHashtag, type Field, wordsOf } from "../text/fields.ts";
import { areSpacedNumbers, type Line, type Lines } from "../text/lines.ts";
import { EdgeCollector } from "./edge_collector.ts";
import { doubtForEdit, doubtsAmong, type GraphFile, type Reading } from "./reading.ts";

export interface ListsReading extends Reading {
  readonly rowCount: number;
  /** Whether each row begins with another node. */
  readonly hasOwnRows: boolean;
}

/** A name, bare or in quotes, and a colon that ends it; and the same where no blank need follow. */
const HEAD = /^\s*((?:"[^"]*"){1,99}\s*|[^\s,;:"#%][^\t,;:"#%]*):(?=\s|$)/;
const TIGHT_HEAD = /^\s*([^\s,;:"#%]+):(?!.*:)/;

/** How most rows have a name and a colon at their start, if they do. */
export function colonsIn(lines: Lines): "spaced" | "tight" | undefined {
  const sample = lines.sample();
  if (2 * sample.filter(({ text }) => HEAD.test(text)).length > sample.length) return "spaced";
  const areTight = sample.length > 1 && sample.every(({ text }) => TIGHT_HEAD.test(text));
  return areTight ? "tight" : undefined;
}

export function readLists({ lines, given }: GraphFile): ListsReading {
  const hasColons = colonsIn(lines) !== undefined;
  const delimiter = given.delimiter ?? delimiterOf(lines.sample());
  const edges = new EdgeCollector(lines.scanner);
  const titles: Line[] = [];
  const heads: number[] = [];
  let firstRow: Line | undefined;
  let clipped: Line | undefined;
  for (const line of lines.filled()) {
    const names = hasColons
      ? splitAtColon(lines, { line, delimiter })
      : namesIn(lines, { line, delimiter });
    if (!names) {
      if (heads.length > 0) lines.fail("a name, a colon and its neighbours", { line });
      titles.push(line);
      continue;
    }
    firstRow ??= line;
    if (names.length > 1 && endsInHashtag(line.text, names.at(-1)!)) clipped ??= line;
    const [node, ...neighbours] = names.map(({ text }) => edges.node(text));
    if (node !== undefined) heads.push(node);
    for (const neighbour of neighbours) edges.add(node, neighbour, 1);
  }
  const hashtag = clipped && doubtForEdit(given, {
    reason: `the end of ${lines.mention(clipped)} may be a comment or a name`,
    edit: "quote the name",
  });
  return {
    format: "lists",
    ...edges.finish(),
    notes: [
      "adjacency lists",
      ...titles.map(({ text }) => `without the heading ${quote(text.trim())}`),
    ],
    heading: firstRow && lines.textAbove(firstRow),
    doubts: doubtsAmong([hashtag]),
    warnings: [!given.delimiter && edges.lookAlikes()],
    settings: { format: "lists", delimiter },
    rowCount: heads.length,
    hasOwnRows: new Set(heads).size === heads.length,
  };
}

function namesIn(lines: Lines, { line, delimiter }: { line: Line; delimiter: string }): Field[] {
  return lines.fieldsOf(line, { delimiter }).filter(({ text }) => text);
}

/** The name before the colon and those after it, or nothing if there is no colon. */
function splitAtColon(
  lines: Lines,
  { line, delimiter }: { line: Line; delimiter: string },
): Field[] | undefined {
  const head = HEAD.exec(line.text) ?? TIGHT_HEAD.exec(line.text);
  if (!head) return undefined;
  const own = namesIn(lines, { line: { ...line, text: head[1] }, delimiter: "\t" });
  // Blanks take the head's place, so that errors still name the right column.
  const text = line.text.slice(head[0].length).padStart(line.text.length);
  return own.concat(namesIn(lines, { line: { ...line, text }, delimiter }));
}

function delimiterOf(sample: Line[]): string {
  if (areSpacedNumbers(sample)) return BLANKS;
  const isUsed = (delimiter: string): boolean =>
    sample.some(({ text }) => wordsOf(text.replace(HEAD, "").trim(), delimiter).length > 1);
  return [";", ",", "\t"].find(isUsed) ?? BLANKS;
}
