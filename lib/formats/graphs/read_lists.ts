/** Reads adjacency lists: a node a row, and after it, or after a colon, its neighbours. */
import { quote } from "../../common/wording.ts";
import { type Separator, splitFields } from "../text/fields.ts";
import type { Line, Lines } from "../text/lines.ts";
import { SAMPLE_LINES } from "./edge_layout.ts";
import { GraphDraft, type Reading } from "./graph_draft.ts";

/** A name, bare or in quotes, and a colon that ends it. */
const HEAD = /^\s*("(?:[^"]|"")*"\s*|[^\t,;:"#%]+):(?=\s|$)/;
/** The same, where no blank need follow. */
const TIGHT_HEAD = /^\s*([^\s,;:"#%]+):(?!.*:)/;

/** Whether most of some lines begin with a name and a colon. */
export function haveColons(sample: Line[]): boolean {
  return 2 * sample.filter(({ text }) => HEAD.test(text)).length > sample.length ||
    sample.length > 1 && sample.every(({ text }) => TIGHT_HEAD.test(text));
}

/** Unless the format `isNamed`, rows with no colon must each begin with a node of their own. */
export function readLists(lines: Lines, { isNamed }: { isNamed: boolean }): Reading {
  const sample = lines.peek(SAMPLE_LINES);
  const needsColon = haveColons(sample);
  const draft = new GraphDraft(lines.scanner);
  const notes = ["adjacency lists"];
  const heads = new Set<number>();
  const separator = separatorOf(sample);
  for (let line; (line = lines.nextFilled());) {
    const head = needsColon ? HEAD.exec(line.text) ?? TIGHT_HEAD.exec(line.text) : undefined;
    if (needsColon && !head) {
      if (heads.size > 0) lines.fail("a name, a colon and its neighbours", { line });
      notes.push(`without the heading ${quote(line.text.trim())}`);
      continue;
    }
    // Blanks take the head's place, so that errors still name the right column.
    const rest = {
      ...line,
      text: " ".repeat(head?.[0].length ?? 0) + line.text.slice(head?.[0].length),
    };
    const own = head ? lines.fieldsOf({ ...line, text: head[1] }, "\t") : [];
    const [first, ...others] = [...own, ...lines.fieldsOf(rest, separator)].filter(({ text }) =>
      text
    );
    if (!first) continue;
    const node = draft.node(first.text);
    if (!isNamed && !needsColon && heads.has(node)) {
      lines.fail("one row for each node, or else --format edges, lists or metis", {
        line,
        found: `rows of differing lengths, and a second one for ${quote(first.text)}`,
      });
    }
    heads.add(node);
    for (const { text } of others) draft.add(node, draft.node(text), 1);
  }
  return draft.finish(notes);
}

function separatorOf(sample: Line[]): Separator {
  const parts = ({ text }: Line, separator: Separator): number =>
    splitFields(text.replace(HEAD, "").trim(), separator).length;
  const isUsed = (separator: Separator): boolean =>
    sample.some((line) => parts(line, separator) > 1);
  return ([";", ",", "\t"] as const).find(isUsed) ?? "";
}
