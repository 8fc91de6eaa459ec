/** How the readers speak of columns. */
import { escapeControls, quote } from "../../common/wording.ts";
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
export function offerColumns({ header, rows }: Layout): string {
  const names = header?.filter(Boolean).slice(0, LISTED).map(quote).join(", ");
  const width = Math.max(header?.length ?? 0, ...rows.map((row) => row.length));
  return `--columns FROM,TO[,CAPACITY], from ${
    names ? `${names} or ` : ""
  }the numbers 1 to ${width}`;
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
