/**
 * What the choice of a format rests on: each reader's attempt at the file, made when first needed.
 */
import type { Lines } from "../text/lines.ts";
import { ParseError } from "../text/parse_error.ts";
import { isEdge } from "./capacity.ts";
import type { Settings, Spelling } from "./graph_options.ts";
import { type Block, extentOf, readBlock, withoutEmptyRows } from "./matrices/block.ts";
import { readSquareMatrix } from "./matrices/read_square_matrix.ts";
import { findShape, type Shape } from "./matrices/shape.ts";
import { isMirrored } from "./mirrors.ts";
import { colonsIn, type ListsReading, readLists } from "./read_lists.ts";
import { metisHeaderOf, readMetis } from "./read_metis.ts";
import type { GraphFile, Reading } from "./reading.ts";
import { type Signature, signatureOf } from "./signatures.ts";
import { isKnownHeader } from "./tables/column_names.ts";
import { areDistinct, type Rows } from "./tables/column_values.ts";
import { fitsAsEdgeList, readTable, type TableReading } from "./tables/read_table.ts";
import { splitRows } from "./tables/split_rows.ts";

/**
 * Lists in which all nodes have one degree are looked for only in files of up to this many bytes.
 */
const SMALL_FILE = 200_000;
/** With fewer rows, an edge list reads as such lists by chance. */
const LEAST_REGULAR_ROWS = 4;

export function isRead<Result>(result: Result | ParseError | undefined): result is Result {
  return Boolean(result) && !(result instanceof ParseError);
}

export class Attempts implements GraphFile {
  readonly lines: Lines;
  readonly given: Settings;
  readonly spell: Spelling;
  readonly #known = new Map<string, unknown>();

  constructor({ lines, given, spell }: GraphFile) {
    this.lines = lines;
    this.given = given;
    this.spell = spell;
  }

  #once<Value>(name: string, find: () => Value): Value {
    if (!this.#known.has(name)) this.#known.set(name, find());
    return this.#known.get(name) as Value;
  }

  /** If the caller has said that it is an edge list, only the signatures of edge lists count. */
  get signature(): Signature | undefined {
    const signature = this.#once("signature", () => signatureOf(this.lines));
    const isEdgeList = signature?.reader === "json" || signature?.reader === "networkx";
    return isEdgeList || !this.given.format ? signature : undefined;
  }

  get block(): Block {
    return this.#once("block", () => readBlock(this));
  }

  get shape(): Shape | undefined {
    return this.#once("shape", () => findShape(this.block, this.given));
  }

  get matrix(): Reading | ParseError {
    return this.#once("matrix", () => this.lines.attempt(() => readSquareMatrix(this)));
  }

  get table(): TableReading | ParseError {
    return this.#once("table", () => this.lines.attempt(() => readTable(this)));
  }

  get isEdgeList(): boolean {
    return isRead(this.table) && fitsAsEdgeList(this.table);
  }

  /** Nothing, unless the first line could be its header. */
  get metis(): Reading | ParseError | undefined {
    const { lines } = this;
    return this.#once(
      "metis",
      () => metisHeaderOf(lines.peek()!) && lines.attempt(() => readMetis(lines)),
    );
  }

  /** Whether it has a METIS header and a row for each node, but a mistake in them. */
  get isDamagedMetis(): boolean {
    if (!(this.metis instanceof ParseError) || !this.lists || this.isEdgeList) return false;
    return this.lists.rowCount === metisHeaderOf(this.lines.peek()!)!.nodeCount + 1;
  }

  get #rows(): Rows {
    return this.#once("rows", () => splitRows(this).rows);
  }

  /** Nothing, if the first rows rule adjacency lists out. */
  get lists(): ListsReading | undefined {
    return this.#once("lists", () => {
      const { lines } = this;
      const rows = this.#rows;
      const mayBeRegular = rows[0].length > 2 && lines.scanner.size <= SMALL_FILE;
      const mayBeLists = !rows.some(isKnownHeader) && !rows.some(endsInCapacity) &&
        (areRagged(rows) || mayBeRegular);
      if (!mayBeLists && !colonsIn(lines)) return undefined;
      const lists = lines.attempt(() => readLists(this));
      return isRead(lists) ? lists : undefined;
    });
  }

  get areLikelyLists(): boolean {
    const { lists } = this;
    if (!lists) return false;
    if (colonsIn(this.lines)) return lists.hasOwnRows || !this.isEdgeList;
    if (!lists.hasOwnRows) return false;
    const hasRowForEachNode = lists.rowCount === lists.names.count;
    const isSymmetric = hasRowForEachNode && isMirrored(lists.arcs);
    if (isSymmetric && (lists.rowCount >= LEAST_REGULAR_ROWS || !this.isEdgeList)) return true;
    if (this.isEdgeList || !areRagged(this.#rows)) return false;
    return hasRowForEachNode || this.#rows.some((row) => row.length > 3);
  }

  /** The settings that read a block of numbers as lists, if each row begins with another node. */
  get asLists(): Settings | undefined {
    const block = withoutEmptyRows(this.block);
    const { start } = extentOf(block);
    const rows = block.rows.slice(start);
    if (!areDistinct(rows, 0) || !rows.flat().every((cell) => /^\d+$/.test(cell))) return undefined;
    const skip = start > 0 ? this.lines.numberOf(block.lines[start - 1]) : undefined;
    return { format: "lists", skip };
  }
}

function areRagged(rows: Rows): boolean {
  return rows.some(({ length }) => length !== rows[0].length);
}

/** As "a b 3" and "1 2 0.5" do. In "1 2 3" the last may be a node. */
function endsInCapacity(row: readonly string[]): boolean {
  const last = row.at(-1)!;
  const mayBeNode = /^\d+$/.test(row[0]) && /^\d+$/.test(last);
  return row.length > 2 && isEdge(["from", "to", last]) && !mayBeNode;
}
