/** Reads an edge list: two names a row, and perhaps a capacity. */
import { leaderOf, singleSets } from "../../common/union_find.ts";
import { plural, quote } from "../../common/wording.ts";
import { NONE } from "../../graph/arc_list.ts";
import { readCleanEdges } from "../text/clean_lines.ts";
import type { Field } from "../text/fields.ts";
import type { Line, Lines } from "../text/lines.ts";
import { isDigit } from "../text/scanner.ts";
import { A_CAPACITY, capacityOf } from "./capacity.ts";
import {
  describeSeparator,
  findLayout,
  isColumnName,
  isEdge,
  type Layout,
  wordsOf,
} from "./edge_layout.ts";
import { GraphDraft, MAX_NUMBER, type Reading } from "./graph_draft.ts";

/** Unless the format `isNamed`, a first row that may be no edge is refused. */
export function readEdges(lines: Lines, { isNamed }: { isNamed: boolean }): Reading {
  const layout = findLayout(lines);
  const { separator, heading, unread } = layout;
  for (const _ of heading) lines.nextFilled();
  const [first] = lines.peek(1);
  const reading = new EdgeReader(lines, layout).readAll().finish([
    `an edge list parted by ${describeSeparator(separator)}`,
    ...heading.map(({ text }) => `without the heading ${quote(text.trim())}`),
    ...unread.map((name) => `without the column ${quote(name)}`),
  ]);
  for (const line of heading) refuseLostEdge(lines, { line, layout, reading });
  if (first && !isNamed && heading.length === 0) {
    refuseStrayFirstRow(lines, { line: first, reading });
  }
  return reading;
}

class EdgeReader {
  readonly #lines: Lines;
  readonly #layout: Layout;
  readonly #draft: GraphDraft;
  /** The decimal mark that a file with semicolons has used so far. */
  #mark: string | undefined;

  constructor(lines: Lines, layout: Layout) {
    this.#lines = lines;
    this.#layout = layout;
    this.#draft = new GraphDraft(lines.scanner);
  }

  readAll(): GraphDraft {
    for (;;) {
      while (this.#readCleanRows());
      const line = this.#lines.nextFilled();
      if (!line) return this.#draft;
      this.#readRow(line);
    }
  }

  /** Returns whether the draft ran out of room. */
  #readCleanRows(): boolean {
    const { scanner } = this.#lines;
    const { separator, needsCapacity, columns: { from, to, capacity } } = this.#layout;
    if (from !== 0 || to !== 1 || capacity !== 2 || !isDigit(scanner.bytes[scanner.at])) {
      return false;
    }
    this.#draft.makeRoom();
    const { arcs, arcCount: done } = this.#draft;
    const end = readCleanEdges(scanner, {
      arcs,
      done,
      maxName: MAX_NUMBER,
      separator,
      needsCapacity,
    });
    this.#draft.adoptNumbered(end);
    return end === arcs.from.length;
  }

  #readRow(line: Line): void {
    const { separator, columns } = this.#layout;
    const fields = this.#lines.fieldsOf(line, separator);
    if (fields.length === 0) return;
    const [from, to] = [fields[columns.from]?.text, fields[columns.to]?.text];
    if (!from || !to) {
      this.#lines.fail(`two names parted by ${describeSeparator(separator)}`, { line });
    }
    if (fields.length > columns.count) {
      const parting = describeSeparator(separator);
      this.#lines.fail(
        `at most ${columns.count}: quote a name that holds ${parting}, name the columns in a header row, or give --format lists`,
        { line, field: fields[columns.count], found: plural(fields.length, "field") },
      );
    }
    const capacity = columns.capacity === undefined
      ? 1
      : this.#capacityIn(line, fields[columns.capacity]);
    this.#draft.add(this.#draft.node(from), this.#draft.node(to), capacity);
  }

  #capacityIn(line: Line, field: Field | undefined): number {
    const { separator, needsCapacity } = this.#layout;
    if (!field?.text) {
      return needsCapacity ? this.#lines.fail(A_CAPACITY, { line, found: "a row without one" }) : 1;
    }
    const mark = separator === ";" ? /[.,]/.exec(field.text)?.[0] : undefined;
    if (mark && mark !== (this.#mark ??= mark)) {
      const expected =
        `"${this.#mark}" as the decimal mark, as in earlier rows, and none for thousands`;
      this.#lines.fail(expected, { line, field });
    }
    const capacity = capacityOf(mark ? field.text.replace(",", ".") : field.text);
    return Number.isNaN(capacity) ? this.#lines.fail(A_CAPACITY, { line, field }) : capacity;
  }
}

/** A heading that begins with a node's name is more likely a damaged edge. */
function refuseLostEdge(
  lines: Lines,
  { line, layout, reading }: { line: Line; layout: Layout; reading: Reading },
): void {
  const words = wordsOf(line, layout.separator);
  const ends = words.slice(0, 2).filter((word) =>
    !/^\d+$/.test(word) || words.length <= 3 && !isEdge(words)
  );
  if (ends.every((word) => reading.names.find(word) === NONE)) return;
  lines.fail(`two names and perhaps ${A_CAPACITY}; begin a title with #`, { line });
}

/** Two words that occur nowhere else would make the cut 0, and may well be a title or a header. */
function refuseStrayFirstRow(
  lines: Lines,
  { line, reading: { arcs: { nodeCount, from, to }, names } }: { line: Line; reading: Reading },
): void {
  const isWord = (node: number): boolean => /^\p{L}{3}/u.test(names.nameOf(node));
  if (from.length < 4 || to[0] !== 1) return;
  const isHeader = [0, 1].every((node) => isColumnName(names.nameOf(node)));
  if (!isHeader && !(isWord(0) && isWord(1))) return;
  const leaders = singleSets(nodeCount);
  for (let edge = 1; edge < from.length; edge++) {
    if (Math.min(from[edge], to[edge]) < 2) return;
    leaders[leaderOf(leaders, from[edge])] = leaderOf(leaders, to[edge]);
  }
  if (!isHeader && leaders.filter((leader, node) => leader === node).length > 3) return;
  lines.fail("# before a title or header, or else --format edges", {
    line,
    found: "a first row whose names occur nowhere else",
  });
}
