/** Reads adjacency lists: a node a row, and after it, or after a colon, its neighbours. */
import { quote } from "../../common/wording.ts";
import { type Separator, wordsOf } from "../text/fields.ts";
import { areSpacedNumbers, type Line, type Lines, SAMPLE_LINES } from "../text/lines.ts";
import { GraphDraft, type Reading } from "./graph_draft.ts";

/** A name, bare or in quotes, and a colon that ends it; and the same where no blank need follow. */
const HEAD = /^\s*((?:"[^"]*"){1,99}\s*|[^\s,;:"#%][^\t,;:"#%]*):(?=\s|$)/;
const TIGHT_HEAD = /^\s*([^\s,;:"#%]+):(?!.*:)/;

/** How most rows have a name and a colon at their start, if they do. */
export function colonsIn(lines: Lines): "spaced" | "tight" | undefined {
  const sample = lines.peek(SAMPLE_LINES);
  if (2 * sample.filter(({ text }) => HEAD.test(text)).length > sample.length) return "spaced";
  return sample.length > 1 && sample.every(({ text }) => TIGHT_HEAD.test(text))
    ? "tight"
    : undefined;
}

/** `hasOwnRows` tells whether each row begins with another node. */
export function readLists(lines: Lines): Reading & { rowCount: number; hasOwnRows: boolean } {
  const needsColon = colonsIn(lines) !== undefined;
  const separator = separatorOf(lines.peek(SAMPLE_LINES));
  const draft = new GraphDraft(lines.scanner);
  const notes = ["adjacency lists"];
  const heads: number[] = [];
  for (let line; (line = lines.nextFilled());) {
    const head = needsColon ? HEAD.exec(line.text) ?? TIGHT_HEAD.exec(line.text) : undefined;
    if (needsColon && !head) {
      if (heads.length > 0) lines.fail("a name, a colon and its neighbours", { line });
      notes.push(`without the heading ${quote(line.text.trim())}`);
      continue;
    }
    // Blanks take the head's place, so that errors still name the right column.
    const text = line.text.slice(head?.[0].length).padStart(line.text.length);
    const own = head ? lines.fieldsOf({ ...line, text: head[1] }, { separator: "\t" }) : [];
    const [node, ...others] = own.concat(lines.fieldsOf({ ...line, text }, { separator }))
      .filter(({ text }) => text).map(({ text }) => draft.node(text));
    if (node !== undefined) heads.push(node);
    for (const other of others) draft.add(node, other, 1);
  }
  const hasOwnRows = new Set(heads).size === heads.length;
  return { ...draft.finish(notes), format: "lists", rowCount: heads.length, hasOwnRows };
}

function separatorOf(sample: Line[]): Separator {
  const isUsed = (separator: Separator): boolean =>
    sample.some(({ text }) => wordsOf(text.replace(HEAD, "").trim(), separator).length > 1);
  return !areSpacedNumbers(sample) && ([";", ",", "\t"] as const).find(isUsed) || "";
}
