/** How the readers speak of columns and doubts. */
import { escapeControls, quote } from "../../common/wording.ts";
import { isNumber } from "./capacity.ts";
import type { Layout } from "./tables/layout.ts";

const LISTED = 20;

/** The flag that chooses these columns, as a shell would take it. */
export function columnsFlag(names: readonly string[]): string {
  const list = escapeControls(names.map((name) => name.slice(0, 99)).join(","));
  return `--columns ${
    /^[\p{L}\d_.,-]+$/u.test(list) ? list : `'${list.replaceAll("'", "'\\''")}'`
  }`;
}

/** The flag, and what there is to choose from. */
export function offerColumns({ header, rows, separator, wanted }: Layout): string {
  const mayBeNames = !header && !wanted && !separator && !rows.flat().every(isNumber);
  const names = header?.filter(Boolean).slice(0, LISTED).map(quote).join(", ");
  const width = Math.max(header?.length ?? 0, ...rows.map((row) => row.length));
  return `${
    mayBeNames ? "quotes around names that hold blanks, or else " : ""
  }--columns FROM,TO[,CAPACITY], from ${names ? `${names} or ` : ""}the numbers 1 to ${width}`;
}

/** The columns in use: as a doubt puts it, and as notes, with what was left out. */
export function describeColumns(
  { heading, header = [], rows }: Layout,
  places: readonly number[],
): { taken: string; notes: string[] } {
  const [from, to, third] = places.map((place) =>
    header[place] ? quote(header[place]) : `column ${place + 1}`
  );
  const capacity = header[places[2]] || rows.some((row) => row[places[2]]) ? third : undefined;
  const unread = header.filter((name, place) => name && !places.includes(place));
  const isHeader = (text: string): boolean =>
    header.length > 0 && header.every((name) => text.includes(name));
  return {
    taken: `${from} and ${to} are taken for the ends, and ${
      capacity ?? "1"
    } is taken for the capacity`,
    notes: [
      `${from} to ${to} with capacities ${capacity ? `in ${capacity}` : "of 1"}`,
      ...heading.filter(({ text }) => !isHeader(text)).map(({ text }) =>
        `without the heading ${quote(text.trim())}`
      ),
      ...unread.slice(0, LISTED).map((name) => `without the column ${quote(name)}`),
    ],
  };
}

const firstRow = (text: string): string => `the first row, ${quote(text)}, is taken`;
const mayBeOther = (other: string, wayOut = "put # before it") => (text: string): string =>
  `${firstRow(text)} for an edge, but may ${other}: if so, ${wayOut}; if not, give --format edges`;

/** Each doubt about a table, for the text that it concerns, with its way out. */
export const DOUBTS = {
  counts: (text: string): string =>
    `${firstRow(text)} to count the nodes and edges: if it is an edge, give --format edges`,
  mayCount: mayBeOther("count the nodes and edges"),
  mayBeHeader: mayBeOther("be a header or title"),
  mayBeMatrix: mayBeOther("begin a matrix", "list its edges"),
  comment: (text: string): string =>
    `${quote(text)} is taken for a comment: if it is an edge, put its names in quotes`,
  clipped: (name: string): string =>
    `what follows ${quote(name)} is taken for a comment: put a name that holds # or % in quotes`,
  bipartite: (): string =>
    "the file calls itself bipartite, but a number on both sides is taken for one node: " +
    `awk '!/^%/ { print "a" $1, "b" $2, $3 }' FILE keeps them apart`,
};
