/** A table's first row may be no edge, but a header or the numbers of nodes and edges. */
import { NONE } from "../../../graph/arc_list.ts";
import { countComponents } from "../../../graph/components.ts";
import { isNumber } from "../capacity.ts";
import { type Doubt, doubt, type GraphFile } from "../reading.ts";
import { isKnownHeader, isSafeName } from "./column_names.ts";
import type { Rows } from "./column_values.ts";
import type { Header } from "./find_header.ts";
import type { Table } from "./read_rows.ts";

/** In a shorter table, an edge passes for counts by chance. */
const LEAST_EDGES = 3;

/** Whether the caller has said that the first row is an edge. */
export function isFirstRowSettled({ given }: GraphFile): boolean {
  return given.format !== undefined || given.skip !== undefined && given.columns !== undefined;
}

/** Whether the first row surely counts the others, as in a contest's input: `NODES EDGES`. */
export function beginsWithCounts(table: Table): boolean {
  const { header, rows: [first, second] } = table.layout;
  if (header || !second || first.length !== 2 || table.arcs.from.length <= LEAST_EDGES) {
    return false;
  }
  if (areCounts(table, { nodes: first[0], edges: first[1] })) return true;
  const isUnlikeRest = second.length > 2 || !isNumber(second[0]);
  return isUnlikeRest && areCounts(table, { nodes: first[1], edges: first[0] });
}

/** "Road network" has as many words as an edge has ends. */
function mayBeTitle({ names }: Header): boolean {
  return names.length === 2 && !isKnownHeader(names);
}

export function doubtAboutFirstRow(table: Table, file: GraphFile): Doubt | undefined {
  const { header, firstEdge, rows } = table.layout;
  const hasHeader = header && header.kind !== "comment";
  if (hasHeader && !mayBeTitle(header) || isFirstRowSettled(file)) return undefined;
  const taken = `${file.lines.mention(firstEdge)} may be an edge, or may`;
  const skipped = { skip: file.lines.numberOf(firstEdge) };
  if (mayBeCounts(table)) return doubt(`${taken} count the nodes and edges`, skipped);
  if (hasHeader) return undefined;
  if (mayBeMatrix(rows)) return doubt(`${taken} begin a matrix`, { format: "mtx" });
  // Naming the columns also leaves out any copy of the header.
  const asHeader = rows[0].length === 2 && rows[0].every(isSafeName) ? [{ columns: rows[0] }] : [];
  if (isKnownHeader(rows[0])) return doubt(`${taken} be a header`, skipped, ...asHeader);
  if (rows.length === 1 || !standsApart(table)) return undefined;
  return doubt(`${taken} be a header or a title`, skipped, ...asHeader);
}

/** A square with zeros down its diagonal, or a symmetric one with any one value there. */
function mayBeMatrix(rows: Rows): boolean {
  if (rows.length <= 2 || rows.some((row) => row.length !== rows.length)) return false;
  if (rows.every((row, i) => Number(row[i]) === 0)) return true;
  return rows.every((row, i) =>
    row[i] === rows[0][0] && row.every((cell, j) => cell === rows[j][i])
  );
}

/** Whether the first edge's names are unlike the others: new ones, or a new word above numbers. */
function standsApart({ layout: { rows }, arcs, names }: Table): boolean {
  const { from, to } = arcs;
  const repeatsFirst = (arc: number): boolean => from[arc] === from[0] && to[arc] === to[0];
  function isNew(node: number): boolean {
    for (const ends of [from, to]) {
      for (let arc = ends.indexOf(node); arc >= 0; arc = ends.indexOf(node, arc + 1)) {
        if (!repeatsFirst(arc)) return false;
      }
    }
    return true;
  }
  const newNames = [from[0], to[0]].filter(isNew).map(names.nameOf);
  const hasNewWord = !newNames.every(isNumber);
  if (newNames.length === 2) return hasNewWord || countComponents(arcs) === 2;
  const isAboveNumbers = rows.length > LEAST_EDGES &&
    rows.slice(rows.length >> 1).flat().every(isNumber);
  return hasNewWord && isAboveNumbers;
}

/**
 * `NODES EDGES`, perhaps with a third number; `EDGES NODES`; or a matrix's `ROWS COLUMNS ENTRIES`.
 */
function mayBeCounts(table: Table): boolean {
  const [first, second, third] = table.layout.rows[0];
  if (areCounts(table, { nodes: first, edges: second })) return true;
  if (areCounts(table, { nodes: second, edges: first })) return true;
  return first === second && areCounts(table, { nodes: first, edges: third });
}

/** Whether two words give the number of the rows below the first, and enough nodes for them. */
function areCounts(
  { arcs: { from, to }, names }: Table,
  { nodes, edges }: { nodes: string; edges: string },
): boolean {
  const edgeCount = from.length - 1;
  if (edgeCount < 2 || edges !== String(edgeCount) || !/^\d+$/.test(nodes)) return false;
  const used = new Set([...from.subarray(1), ...to.subarray(1)]);
  const nodeCount = Number(nodes);
  const fitsCount = edgeCount < LEAST_EDGES ? used.size === nodeCount : used.size <= nodeCount + 1;
  return fitsCount && ![...used].some((node) => Number(names.nameOf(node)) > nodeCount);
}

/** The number of nodes that a title or a comment states. */
export function statedNodeCount(text: string, edgeCount: number): number | undefined {
  const start = text.slice(0, 200);
  const inWords = /\b(?:nodes|vertices)\s*[:=]\s*(\d+)|\b(\d+) (?:nodes|vertices)\b/i.exec(start);
  if (inWords) return Number(inWords[1] ?? inWords[2]);
  const numbers = /^[\s#%]*(\d+)[\s,;]+(\d+)\b/.exec(start)?.slice(1).map(Number);
  if (numbers?.includes(edgeCount)) return numbers[1] === edgeCount ? numbers[0] : numbers[1];
  const isAlone = /^\s*\d+\s*$/.test(start);
  return isAlone && Number(start) !== edgeCount ? Number(start) : undefined;
}

/** Whether a title is more likely a row of adjacency lists: it begins with the names of nodes. */
export function isRowOfNodes(words: readonly string[], { names, arcs }: Table): boolean {
  const count = Number(words[0]);
  const isCount = words.length <= 2 && (count >= names.count || count === arcs.from.length);
  return !isCount && words.slice(0, 2).some((word) => names.find(word) !== NONE);
}
