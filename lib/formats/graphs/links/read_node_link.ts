/** Reads node-link JSON. */
import { quote } from "../../../common/wording.ts";
import { type JsonPath, parseJson, placeInJson } from "../../text/json.ts";
import { EdgeCollector } from "../edge_collector.ts";
import { isAboutSquare } from "../matrices/block.ts";
import { doubtsAmong, type GraphFile, type Reading } from "../reading.ts";
import { findLists, isObject, type NodeLinkLists } from "./find_lists.ts";
import { type Attributes, capacityIn, chooseCapacity, settingsFor } from "./links.ts";

/** What may hold a node's name, the most trusted first. */
const NAME_KEYS = ["id", "key", "name", "label"];
const MAX_NAME_DEPTH = 4;

export function readNodeLink({ lines, given, spell }: GraphFile): Reading {
  const { scanner } = lines;
  scanner.skipToContent();
  const start = "{[".includes(String.fromCharCode(scanner.bytes[scanner.at]))
    ? scanner.at
    : lines.peek()!.start;
  function fail(path: JsonPath, found: string, expected: string): never {
    return scanner.fail(expected, { at: placeInJson(scanner.bytes, { start, path }), found });
  }
  const lists = findLists(parseJson(scanner, start)) ??
    fail(
      [],
      "JSON of another kind",
      'a list of "links" or "edges", each with a "source" and a "target"; or CSV',
    );
  const { links, pathTo, isDirected, isExact } = lists;
  if (!given.format && !given.columns && isBlockOfNumbers(lists.rows)) {
    const advice = `save a matrix as CSV, or for an edge list, give ${spell({ format: "edges" })}`;
    fail(pathTo(0), "a matrix in JSON", `a list of links: ${advice}`);
  }
  const readName = isExact ? exactNameOf : nameOf;

  const keys = given.columns?.slice(0, 2) ?? keysOfEnds(links[0]);
  const expectedEnd = "a name, or a number below 2^53; or other keys as the columns";
  /** Each link's two ends, one after the other. */
  const ends = links.flatMap((link, i) =>
    keys.map((key) =>
      readName(link[key]) ?? fail(pathTo(i), `a link with no sound ${quote(key)}`, expectedEnd)
    )
  );
  const { names, isByPlace } = isExact
    ? { names: lists.nodes.flatMap(({ id }) => exactNameOf(id) ?? []), isByPlace: false }
    : nameNodes(withoutGroups(lists.nodes, ends), ends);
  const choice = chooseCapacity(links, { given, ends: keys });

  const edges = new EdgeCollector(scanner);
  for (const name of names) edges.node(name);
  const nodeAt = (end: number): number =>
    edges.node(isByPlace ? names[Number(ends[end])] : ends[end]);
  for (const [i, link] of links.entries()) {
    const failHere = (found: string, expected: string): never => fail(pathTo(i), found, expected);
    edges.add(
      nodeAt(2 * i),
      nodeAt(2 * i + 1),
      capacityIn(link, { key: choice.key, fail: failHere }),
    );
    edges.arcs.undirected[i] = Number(!isDirected || link.undirected === true);
  }

  const aboutNames = isExact
    ? []
    : [!isByPlace && warningAboutEnds(lists, { names, ends }), edges.lookAlikes()];
  const warnings = given.format && given.columns
    ? []
    : [...aboutNames, !isByPlace && warningAboutTypes(lists), warningAboutRows(lists)];
  const endsNote = keys.map(quote).join(" to ") + (isByPlace ? ' as places in "nodes"' : "");
  return {
    format: "edges",
    ...edges.finish(),
    direction: isDirected ? "stated" : undefined,
    listsEdgesOnce: isExact && !isDirected,
    notes: ["node-link JSON", `${endsNote} ${choice.note}`],
    doubts: doubtsAmong([...choice.doubts, ...warnings]),
    settings: settingsFor(keys, choice),
  };
}

/** vis.js has `from` and `to`. */
function keysOfEnds(link: Attributes = {}): string[] {
  return "from" in link && !("source" in link) ? ["from", "to"] : ["source", "target"];
}

/** Cytoscape draws a box around nodes by making it their `parent`. */
function withoutGroups(nodes: Attributes[], ends: string[]): Attributes[] {
  const groups = new Set(nodes.map(({ data }) => isObject(data) ? nameOf(data.parent) : undefined));
  groups.delete(undefined);
  if (groups.size === 0) return nodes;
  for (const end of ends) groups.delete(end);
  return nodes.filter(({ id }) => !groups.has(nameOf(id)));
}

/**
 * Ends are the nodes' names under the first key that has them all, or else places in their list.
 */
function nameNodes(nodes: Attributes[], ends: string[]): { names: string[]; isByPlace: boolean } {
  const namings = NAME_KEYS.map((key) => nodes.map((node) => nameOf(node[key])))
    .filter((names): names is string[] => !names.includes(undefined));
  const fitting = namings.find((names) => findUnlisted(ends, names) === undefined);
  if (fitting) return { names: fitting, isByPlace: false };
  if (!arePlaces(ends, nodes.length)) return { names: namings[0] ?? [], isByPlace: false };
  // Two nodes of one name must stay two, where places can tell them apart.
  const distinct = namings.find((names) => new Set(names).size === names.length);
  return { names: distinct ?? nodes.map((_, place) => String(place)), isByPlace: true };
}

function findUnlisted(ends: string[], names: string[]): string | undefined {
  const listed = new Set(names);
  return ends.find((end) => !listed.has(end));
}

function arePlaces(ends: string[], nodeCount: number): boolean {
  return ends.every((end) => /^\d+$/.test(end) && Number(end) < nodeCount);
}

function warningAboutEnds(
  { links, pathTo }: NodeLinkLists,
  { names, ends }: { names: string[]; ends: string[] },
): string | undefined {
  if (names.length === 0) return undefined;
  const unlisted = findUnlisted(ends, names);
  if (unlisted) return `${quote(unlisted)} is not among the "nodes", and is taken for one more`;
  // networkx 1 and d3 3 wrote places in their "links", even where the nodes had numbers as ids.
  const mayBePlaces = pathTo(0).includes("links") && typeof links[0]?.source === "number" &&
    arePlaces(ends, names.length) && ends.some((end) => names[Number(end)] !== end);
  return mayBePlaces ? 'the ends are taken for ids, but may be places in "nodes"' : undefined;
}

/** Names are text, but networkx and JavaScript tell the number 1 from the string "1". */
function warningAboutTypes({ nodes, links }: NodeLinkLists): string | undefined {
  const ids = nodes.length > 0
    ? nodes.map(({ id }) => id)
    : links.flatMap(({ source, target }) => [source, target]);
  const strings = new Set(ids.filter((id) => typeof id === "string"));
  const twin = ids.find((id) => typeof id === "number" && strings.has(String(id)));
  if (twin === undefined) return undefined;
  return `the nodes ${twin} and "${twin}" are taken for one: rename one if they are two`;
}

function warningAboutRows({ rows }: NodeLinkLists): string | undefined {
  if (rows.some((row) => row.length > 3)) return "the entries after a row's third are left out";
  const hasZeroDiagonal = rows.length === 3 && rows.every((row, i) => row[i] === 0);
  return hasZeroDiagonal ? "the rows are taken for edges: save a matrix as CSV" : undefined;
}

function isBlockOfNumbers(rows: unknown[][]): boolean {
  const isEntry = (entry: unknown): boolean => typeof entry === "number" || entry === null;
  return isAboutSquare(rows.length, rows[0]?.length ?? 0) &&
    rows.every((row) => row.every(isEntry));
}

/** In a graph's own JSON, an empty name is a name, and no number has been rounded. */
function exactNameOf(value: unknown): string | undefined {
  return typeof value === "object" || value === undefined ? nameOf(value) : String(value);
}

/** networkx writes a tuple as a list, and d3 puts the node itself in place of its id. */
function nameOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string") return value || undefined;
  // Larger numbers have been rounded, and two may have become one.
  if (typeof value === "number") return Math.abs(value) < 2 ** 53 ? String(value) : undefined;
  if (depth > MAX_NAME_DEPTH) return undefined;
  if (isObject(value)) return nameOf(value.id ?? value.index, depth + 1);
  if (!Array.isArray(value)) return undefined;
  const parts = value.map((part) => nameOf(part, depth + 1));
  return parts.includes(undefined) ? undefined : `(${parts.join(", ")})`;
}
