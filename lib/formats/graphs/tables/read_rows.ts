/**
 * The fourth step in reading a table: reads every row, and notes those that differ from the rest.
 */
import type { ArcList } from "../../../graph/arc_list.ts";
import type { Names } from "../../../graph/names.ts";
import {
  BLANKS,
  describeDelimiter,
  endsInHashtag,
  type Field,
  type Splitting,
} from "../../text/fields.ts";
import type { Line } from "../../text/lines.ts";
import { EdgeCollector } from "../edge_collector.ts";
import { isMarkedOneWay } from "../direction.ts";
import type { Doubt, GraphFile } from "../reading.ts";
import { plural } from "../../../common/wording.ts";
import { A_CAPACITY, isAmount } from "../capacity.ts";
import { CapacityColumn } from "./capacity_column.ts";
import { type Columns, widthOf } from "./choose_columns.ts";
import { isKnownHeader } from "./column_names.ts";
import type { Layout } from "./find_header.ts";

export interface Table {
  readonly layout: Layout;
  readonly columns: Columns;
  readonly splitting: Splitting;
  readonly arcs: ArcList;
  readonly names: Names<string>;
  readonly seen: Readonly<Observations>;
}

/** Each line is the first of its kind. */
interface Observations {
  /** The fields in the first row of edges. */
  firstWidth: number;
  /** The most fields in a row, but for empty ones at its end. */
  maxWidth: number;
  otherWidth?: { line: Line; width: number };
  withCapacity?: Line;
  withoutCapacity?: Line;
  /** A name is followed by a comment. */
  clipped?: Line;
  /** A name is followed by a comment that could be another, such as `#cats`. */
  hashtag?: Line;
  /** The column that says of each row whether it is one-way. */
  oneWay?: number;
  thousands?: Doubt;
  /** Marks were taken off the numbers, as from "(1" and "2)". */
  isStripped: boolean;
  lookAlikes?: string;
}

/** The kernel takes digits and points for parts of numbers, and compares single bytes. */
const KERNEL_DELIMITERS = " \t,;|";
/** Marks that are no part of a name, if every row has them in the same places. */
const DECORATED_ENDS = [/^\(\d+ \d+\),?$/, /^\[\d+ \d+\],?$/, /^\d+ \d+\.0$/, /^\d+\.0 \d+$/];
const DECORATION = /^[([]|([)\]],?|\.0)$/g;

export function readRows(file: GraphFile, layout: Layout, columns: Columns): Table {
  return new RowReader(file, layout, columns).readAll();
}

class RowReader {
  readonly #file: GraphFile;
  readonly #layout: Layout;
  readonly #columns: Columns;
  readonly #splitting: Splitting;
  readonly #needsCapacity: boolean;
  readonly #edges: EdgeCollector;
  readonly #capacities: CapacityColumn;
  readonly #seen: Observations;

  constructor(file: GraphFile, layout: Layout, columns: Columns) {
    const { lines, given } = file;
    const { delimiter, header, rows } = layout;
    const [from, to] = columns.ends;
    const hasNamedCapacity = header?.kind === "row" && header.names.length > 2 &&
      isKnownHeader(header.names);
    const isWidthKnown = Boolean(given.columns) || hasNamedCapacity || widthOf(layout) > 3;
    const knownWidth = isWidthKnown && delimiter !== BLANKS
      ? header?.names.length ?? rows[0].length
      : 0;
    const isLiteral = given.delimiter !== undefined;
    const isStripped = DECORATED_ENDS.some((pattern) =>
      rows.every((row) => pattern.test(`${row[from]} ${row[to]}`))
    );

    this.#file = file;
    this.#layout = layout;
    this.#columns = columns;
    this.#splitting = { delimiter, isLiteral, width: Math.max(from + 1, to + 1, knownWidth) };
    this.#needsCapacity = given.columns ? !given.format : hasNamedCapacity;
    this.#edges = new EdgeCollector(lines.scanner);
    const sample = rows.map((row) => row[columns.capacity!] ?? "");
    this.#capacities = new CapacityColumn(file, { delimiter, sample });
    const oneWay = [...header?.names.keys() ?? []].find((place) =>
      rows.some((row) => isMarkedOneWay(header!.names[place], row[place]) !== undefined)
    );
    this.#seen = { firstWidth: 0, maxWidth: 0, isStripped, oneWay };
  }

  readAll(): Table {
    const { lines } = this.#file;
    const { delimiter, firstEdge } = this.#layout;
    const { ends: [from, to], capacity = 2 } = this.#columns;
    const suitsKernel = from === 0 && to === 1 && capacity === 2 &&
      KERNEL_DELIMITERS.includes(delimiter) && this.#seen.oneWay === undefined;
    lines.scanner.at = firstEdge.start;
    for (const line of lines.filled(delimiter)) {
      this.#readRow(line);
      if (suitsKernel) this.#readRowsLikeThoseSeen();
    }
    const thousands = this.#capacities.doubt();
    const seen = { ...this.#seen, thousands, lookAlikes: this.#edges.lookAlikes() };
    return {
      layout: this.#layout,
      columns: this.#columns,
      splitting: this.#splitting,
      ...this.#edges.finish(),
      seen,
    };
  }

  /** The kernel reads only rows that would add nothing to the observations. */
  #readRowsLikeThoseSeen(): void {
    const { firstWidth, otherWidth, withCapacity, withoutCapacity } = this.#seen;
    if (firstWidth > 3 && !otherWidth) return;
    const allows = (width: number): boolean => width === firstWidth || otherWidth !== undefined;
    const minFields = withoutCapacity && allows(2) ? 2 : 3;
    const maxFields = withCapacity && allows(3) ? 3 : 2;
    if (minFields > maxFields) return;
    this.#edges.addCleanRows({ delimiter: this.#layout.delimiter, minFields, maxFields });
  }

  #readRow(line: Line): void {
    const { lines } = this.#file;
    const fields = lines.fieldsOf(line, this.#splitting);
    const filledWidth = fields.findLastIndex(({ text }) => text) + 1;
    if (filledWidth === 0 || this.#repeatsHeader(fields)) return;
    const [from, to] = this.#columns.ends.map((place) => fields[place]);
    if (!from?.text || !to?.text) {
      const names = `two names separated by ${describeDelimiter(this.#layout.delimiter)}`;
      lines.fail(`${names}: ${this.#adviceOnEnds(line, fields)}`, { line });
    }

    const seen = this.#seen;
    seen.firstWidth ||= fields.length;
    seen.maxWidth = Math.max(seen.maxWidth, filledWidth);
    if (fields.length !== seen.firstWidth) seen.otherWidth ??= { line, width: fields.length };
    if (to.hasComment && !/^\d+$/.test(to.text)) seen.clipped ??= line;
    if (to === fields.at(-1) && endsInHashtag(line.text, to)) seen.hashtag ??= line;
    this.#edges.add(this.#nodeOf(from), this.#nodeOf(to), this.#capacityIn(line, fields));
    if (seen.oneWay !== undefined) this.#markDirection(line, fields[seen.oneWay]);
  }

  #adviceOnEnds(line: Line, fields: Field[]): string {
    const { lines, given, spell } = this.#file;
    if (!given.columns && !fields[0].text && fields[1]?.text && fields[2]?.text) {
      const columns = ["2", "3", "4"].slice(0, fields.length - 1);
      return `fill the first cell, or for the later columns give ${spell({ columns })}`;
    }
    if (this.#edges.arcCount > 0) return "put # before a line that is no edge";
    return `if this is a title, give ${spell({ skip: lines.numberOf(line) })}`;
  }

  /** An empty cell marks nothing. */
  #markDirection(line: Line, field: Field | undefined): void {
    const name = this.#layout.header!.names[this.#seen.oneWay!];
    const isOneWay = field?.text ? isMarkedOneWay(name, field.text) : false;
    if (isOneWay === undefined && this.#file.given.directed === undefined) {
      const overruled = this.#file.spell({ directed: false });
      this.#file.lines.fail(`a mark of direction as in the other rows, or ${overruled}`, {
        line,
        field,
      });
    }
    this.#edges.arcs.undirected[this.#edges.arcCount - 1] = Number(!isOneWay);
  }

  #repeatsHeader(fields: Field[]): boolean {
    const { header } = this.#layout;
    if (header?.kind !== "row" || header.names[0] !== fields[0].text) return false;
    return header.names.every((name, i) => name === fields[i]?.text);
  }

  #nodeOf({ text }: Field): number {
    return this.#edges.node(this.#seen.isStripped ? text.replace(DECORATION, "") : text);
  }

  #capacityIn(line: Line, fields: Field[]): number {
    const { capacity } = this.#columns;
    const field = capacity === undefined ? undefined : fields[capacity];
    const { firstWidth } = this.#seen;
    if (fields.length > firstWidth && field?.text && !isAmount(field.text)) {
      const delimiter = describeDelimiter(this.#layout.delimiter);
      const found = plural(fields.length, "field");
      this.#file.lines.fail(`${firstWidth}: quote a name that holds ${delimiter}`, {
        line,
        field,
        found,
      });
    }
    if (field?.text) {
      if (!this.#seen.withCapacity) this.#refuseOtherColumn(line, field);
      this.#seen.withCapacity ??= line;
      return this.#capacities.read(line, field);
    }
    if (capacity !== undefined && this.#needsCapacity) {
      const { lines, spell } = this.#file;
      const columns = [...this.#columns.ends, capacity].map((place) => String(place + 1));
      const advice = `${spell({ format: "edges", columns })} takes it for 1`;
      lines.fail(`${A_CAPACITY}; ${advice}`, { line, found: "a row without one" });
    }
    this.#seen.withoutCapacity ??= line;
    return 1;
  }

  /** If the very first capacity is a word, its column may hold something else. */
  #refuseOtherColumn(line: Line, field: Field): void {
    const { lines, given, spell } = this.#file;
    if (given.columns || field.text === "-" || isAmount(field.text)) return;
    const columns = this.#columns.ends.map((place) => String(place + 1));
    lines.fail(`${A_CAPACITY}; for capacities of 1, give ${spell({ columns })}`, { line, field });
  }
}
