/** Reads a table with an edge in each row. Its layout and its columns are settled before it begins. */
import { plural, quote } from "../../../common/wording.ts";
import { type Field, SEPARATOR_NAMES } from "../../text/fields.ts";
import type { Line, Lines } from "../../text/lines.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";
import { GraphDraft, type Reading } from "../graph_draft.ts";
import { describeColumns, DOUBTS, offerColumns } from "../wording.ts";
import { chooseColumns, namesColumns } from "./columns.ts";
import type { Layout } from "./layout.ts";

export function readTable(lines: Lines, layout: Layout): Reading {
  const { separator, heading, header, rows, wanted } = layout;
  const parting = SEPARATOR_NAMES[separator];
  for (const _ of heading) lines.nextFilled(separator);
  const { places, isGuess } = chooseColumns(layout) ?? lines.fail(offerColumns(layout), {
    line: lines.peek(1)[0],
    found: wanted
      ? `the columns ${quote(wanted.join())}`
      : `${plural(rows[0].length, "column")} of unknown meaning`,
  });
  const count = header?.length ?? 0;
  const maxFields = wanted && !header ? Infinity : Math.max(count, 3);
  const needsCapacity = Boolean(wanted) || heading.length > 0 && count > 2 && namesColumns(header!);
  const width = Math.max(
    places[0] + 1,
    places[1] + 1,
    needsCapacity || count > 3 ? count || rows[0].length : 0,
  );
  const draft = new GraphDraft(lines.scanner);
  /** The decimal mark that a file with semicolons has used so far. */
  let usedMark: string | undefined;
  let clipped: string | undefined;

  function capacityIn(line: Line, field: Field | undefined): number {
    if (!field?.text) {
      return needsCapacity ? lines.fail(A_CAPACITY, { line, found: "a row without one" }) : 1;
    }
    const mark = separator === ";" ? /[.,]/.exec(field.text)?.[0] : undefined;
    if (mark && mark !== (usedMark ??= mark)) {
      lines.fail(`"${usedMark}" as the decimal mark, as in earlier rows, and none for thousands`, {
        line,
        field,
      });
    }
    const capacity = capacityOf(mark ? field.text.replace(",", ".") : field.text);
    return capacity >= 0 ? capacity : lines.fail(A_CAPACITY, { line, field });
  }
  for (const isPlain = places.join() === "0,1,2";;) {
    if (isPlain) draft.addCleanRows({ separator, needsCapacity });
    const line = lines.nextFilled(separator);
    if (!line) break;
    const fields = lines.fieldsOf(line, { separator, width });
    if (fields.length === 0) continue;
    const [from, to, amount] = places.map((place) => fields[place]);
    if (!from?.text || !to?.text) {
      lines.fail(`two names parted by ${parting}, or # before a line that is no edge`, { line });
    }
    if (fields.length > maxFields) {
      const found = plural(fields.length, "field");
      lines.fail(`at most ${maxFields}: quote a name that holds ${parting}`, {
        line,
        field: fields[maxFields],
        found,
      });
    }
    if (to.hasComment && !/^\d+$/.test(to.text)) {
      clipped ??= lines.about(line, DOUBTS.clipped(to.text));
    }
    draft.add(
      draft.node(from.text),
      draft.node(to.text),
      places.length > 2 ? capacityIn(line, amount) : 1,
    );
  }
  const columns = describeColumns(layout, places);
  const reading = draft.finish([`an edge list parted by ${parting}`, ...columns.notes]);
  if (isGuess) {
    reading.warnings.unshift(
      `${columns.taken}, which is a guess: choose with ${offerColumns(layout)}`,
    );
  }
  if (clipped) reading.warnings.push(clipped);
  return reading;
}
