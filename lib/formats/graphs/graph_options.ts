/** The options of `parseGraph`: their checks, and how a message spells them. */
import { checkKeys } from "../../common/options.ts";
import { escapeControls, quote, quoteForShell } from "../../common/wording.ts";
import { BLANKS } from "../text/fields.ts";

/**
 * An edge list, adjacency lists, a METIS graph, a DIMACS network or a matrix. An edge list is a
 * table, or node-link JSON. A matrix is a Matrix Market file, or a square table.
 */
export type GraphFormat = "edges" | "lists" | "metis" | "dimacs" | "mtx";

export const GRAPH_FORMATS: readonly GraphFormat[] = ["edges", "lists", "metis", "dimacs", "mtx"];

/** Options for {@link parseGraph}. Each overrules the file, and settles what is ambiguous. */
export interface ParseGraphOptions {
  /** The file's format. By default it is recognised from the contents. */
  format?: GraphFormat;
  /**
   * Whether each pair is a one-way arc. By default it is, if the file says or shows so. A symmetric
   * Matrix Market file is always undirected.
   */
  directed?: boolean;
  /**
   * The columns of an edge list that hold the two ends and, optionally, the capacity. Give names
   * from the header, numbers counted from 1, or the keys of JSON's links. If you give only two,
   * every capacity is 1.
   */
  columns?: readonly (string | number)[];
  /**
   * What separates a table's fields: one character, `"tab"`, or `"space"` for any run of blanks.
   */
  delimiter?: string;
  /** How many lines to leave out at the start, comments and empty ones included. */
  skip?: number;
}

/** The options once checked: the columns are strings, and the delimiter is one character. */
export interface Settings extends ParseGraphOptions {
  readonly columns?: readonly string[];
}

/** Writes settings as the caller would give them. */
export type Spelling = (settings: Settings) => string;

const DELIMITER_WORDS = new Map([["tab", "\t"], ["\\t", "\t"], ["space", BLANKS]]);
/** In the order in which a message lists them. */
const KEYS = ["format", "delimiter", "skip", "columns", "directed"] as const;

/** Throws unless the options could fit some file. */
export function checkOptions(options: ParseGraphOptions): Settings {
  checkKeys(options, "parseGraph");
  const { format, directed, skip } = options;
  if (format !== undefined && !GRAPH_FORMATS.includes(format)) {
    const found = `the format is ${JSON.stringify(format)}`;
    throw new RangeError(`${found}, expected one of ${GRAPH_FORMATS.join(", ")}`);
  }
  if (skip !== undefined && !(Number.isInteger(skip) && skip >= 0)) {
    throw new RangeError(`skip is ${quote(String(skip))}, expected a whole number of 0 or more`);
  }
  const columns = checkColumns(options);
  const delimiter = checkDelimiter(options);
  return { format, directed, skip, columns, delimiter };
}

function checkColumns({ columns, format = "edges" }: ParseGraphOptions): string[] | undefined {
  if (columns === undefined) return undefined;
  const names = Array.isArray(columns) && columns.every(isColumn) ? columns.map(String) : [];
  if (names.length < 2 || names.length > 3 || new Set(names).size < names.length) {
    const expected = "a list of two or three different names, or numbers from 1";
    throw new RangeError(`the columns are ${quote(String(columns))}, expected ${expected}`);
  }
  if (format === "edges") return names;
  throw new RangeError(
    `found columns with the format ${format}, expected them only for an edge list`,
  );
}

function isColumn(column: unknown): boolean {
  if (typeof column === "string") return !/^0*$/.test(column);
  return Number.isInteger(column) && Number(column) > 0;
}

function checkDelimiter({ delimiter, format }: ParseGraphOptions): string | undefined {
  if (delimiter === undefined) return undefined;
  const character = DELIMITER_WORDS.get(delimiter) ?? delimiter;
  if (typeof character !== "string" || !/^([^\s"\0]|[ \t])$/.test(character)) {
    const expected = 'one character other than a quote, "tab" or "space"';
    throw new RangeError(`the delimiter is ${quote(String(delimiter))}, expected ${expected}`);
  }
  if (format !== "metis" && format !== "dimacs") return character;
  throw new RangeError(
    `found a delimiter with the format ${format}, expected one only for a table`,
  );
}

/** As a script gives them: `{ delimiter: "tab", skip: 1 }`. */
export function spellAsOptions(settings: Settings): string {
  const properties = entriesOf(settings).map(([key, value]) => {
    const literal = Array.isArray(value)
      ? `[${value.map(asLiteral).join(", ")}]`
      : JSON.stringify(value);
    return `${key}: ${literal}`;
  });
  return escapeControls(`{ ${properties.join(", ")} }`);
}

function asLiteral(column: string): string {
  return /^[1-9]\d*$/.test(column) ? column : JSON.stringify(column);
}

/** As a shell takes them: `--delimiter ';' --skip 1`. */
export function spellAsFlags(settings: Settings): string {
  const flags = entriesOf(settings).map(([key, value]) => {
    if (key === "directed") return value ? "--directed" : "--undirected";
    return `--${key} ${quoteForShell(String(value))}`;
  });
  return escapeControls(flags.join(" "));
}

function entriesOf(settings: Settings): [key: string, value: unknown][] {
  const [word] = [...DELIMITER_WORDS].find(([, character]) => character === settings.delimiter) ??
    [];
  const spelled = { ...settings, delimiter: word ?? settings.delimiter };
  return KEYS.filter((key) => spelled[key] !== undefined).map((key) => [key, spelled[key]]);
}
