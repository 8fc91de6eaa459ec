/** Reads node-link JSON. */
import { quote } from "../../../common/wording.ts";
import { type JsonPath, parseJson, placeInJson } from "../../text/json.ts";
import { isMarkedOneWay } from "../direction.ts";
import { EdgeCollector } from "../edge_collector.ts";
import { isAboutSquare } from "../matrices/block.ts";
import { type Doubt, doubtsAmong, type GraphFile, type Reading } from "../reading.ts";
import { knownEndsIn } from "../tables/column_names.ts";
import { findLists, isObject, type NodeLinkLists } from "./find_lists.ts";
import { type Attributes, capacityIn, chooseCapacity, settingsFor } from "./links.ts";

/** What may hold a node's name, the most trusted first. */
const NAME_KEYS = ["id", "key", "name", "label"];
const MARK_KEYS = ["undirected", "directed", "oneway", "type", "Type"];
const MAX_NAME_DEPTH = 4;

type Namer = (value: unknown) => string | undefined;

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
  const readName = namerOf(lists);

  const keys = given.columns?.slice(0, 2) ?? keysOfEnds(links[0]);
  const expectedEnd = `a name; for other keys, give them as in ${spell({ columns: ["a", "b"] })}`;
  /** Each link's two ends, one after the other. */
  const ends = new Array<string>(2 * links.length).fill("").map((_, end) =>
    readName(links[end >> 1][keys[end & 1]]) ??
      fail(pathTo(end >> 1), `a link with no sound ${quote(keys[end & 1])}`, expectedEnd)
  );
  const { names, isByPlace } = isExact
    ? { names: lists.nodes.flatMap(({ id }) => readName(id) ?? []), isByPlace: false }
    : nameNodes(withoutGroups(lists.nodes, ends), { ends, readName });
  const choice = chooseCapacity(links, { given, ends: keys });

  const edges = new EdgeCollector(scanner);
  for (const name of names) edges.node(name);
  const nodeAt = (end: number): number =>
    edges.node(isByPlace ? names[Number(ends[end])] : ends[end]);
  let hasMarks = false;
  for (const [i, link] of links.entries()) {
    const failHere = (found: string, expected: string): never => fail(pathTo(i), found, expected);
    edges.add(
      nodeAt(2 * i),
      nodeAt(2 * i + 1),
      capacityIn(link, { key: choice.key, fail: failHere }),
    );
    const isOneWay = markOf(link);
    hasMarks ||= isOneWay !== undefined;
    edges.arcs.undirected[i] = Number(!(isOneWay ?? isDirected));
  }

  const isSettled = isExact || given.format && given.columns;
  const aboutShape = isSettled
    ? []
    : [!isByPlace && doubtAboutEnds(lists, names), doubtAboutRows(lists)];
  const unlisted = !isByPlace && names.length > 0 && findUnlisted(ends, names);
  const stated = isDirected || hasMarks
    ? "marked"
    : isDirected === false
    ? "undirected"
    : undefined;
  const endsNote = keys.map(quote).join(" to ") + (isByPlace ? ' as places in "nodes"' : "");
  return {
    format: "edges",
    ...edges.finish(),
    direction: isExact ? "exact" : stated,
    notes: ["node-link JSON", `${endsNote} ${choice.note}`],
    doubts: doubtsAmong([...choice.doubts, ...aboutShape]),
    warnings: isSettled
      ? []
      : [unlisted && `${quote(unlisted)} is not among the "nodes"`, edges.lookAlikes()],
    settings: settingsFor(keys, choice),
  };
}

function keysOfEnds(link: Attributes = {}): string[] {
  const keys = Object.keys(link);
  const [known] = "source" in link && "target" in link ? [] : knownEndsIn(keys);
  return known?.map((place) => keys[place]) ?? ["source", "target"];
}

function markOf(link: Attributes): boolean | undefined {
  const key = MARK_KEYS.find((key) => key in link && isMarkedOneWay(key, link[key]) !== undefined);
  return key === undefined ? undefined : isMarkedOneWay(key, link[key]);
}

/** Cytoscape draws a box around nodes by making it their `parent`. */
function withoutGroups(nodes: Attributes[], ends: string[]): Attributes[] {
  const groups = new Set(nodes.map(({ parent }) => nameOf(parent)));
  groups.delete(undefined);
  if (groups.size === 0) return nodes;
  for (const end of ends) groups.delete(end);
  return nodes.filter(({ id }) => !groups.has(nameOf(id)));
}

/**
 * Ends are the nodes' names under the first key that has them all, or else places in their list.
 */
function nameNodes(
  nodes: Attributes[],
  { ends, readName }: { ends: string[]; readName: Namer },
): { names: string[]; isByPlace: boolean } {
  const namings = NAME_KEYS.map((key) => nodes.map((node) => readName(node[key])))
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

/**
 * networkx 1 and d3 3 wrote places in their "links", even where the nodes had numbers as ids. Later
 * versions write ids, and list the links in the order of their nodes.
 */
function doubtAboutEnds({ links, pathTo }: NodeLinkLists, names: string[]): Doubt | undefined {
  if (!pathTo(0).includes("links") || names.every((name, i) => name === `${i}`)) return undefined;
  const ends = links.flatMap(({ source, target }) => [source, target]);
  const couldBePlace = (end: unknown): boolean => typeof end === "number" && end in names;
  if (!ends.every(couldBePlace)) return undefined;
  if (ends.every((end) => names[end as number] === String(end))) return undefined;
  const placeOf = new Map(names.map((name, place) => [name, place]));
  const ascend = (placeFor: (source: unknown) => unknown): boolean =>
    links.slice(1).every(({ source }, i) => placeFor(links[i].source)! <= placeFor(source)!);
  if (ascend((source) => placeOf.get(String(source))) && !ascend(Number)) return undefined;
  const reason = 'the ends may be ids or places in "nodes"';
  return { reason, alternatives: [], edit: "remove the ids, if the ends are places" };
}

function doubtAboutRows({ rows }: NodeLinkLists): Doubt | undefined {
  const mayBeMatrix = rows.length === 3 && rows.every((row, i) => row[i] === 0);
  if (!mayBeMatrix && rows.every((row) => row.length <= 3)) return undefined;
  const reason = "the rows may hold more than two ends and a capacity";
  return { reason, alternatives: [], edit: "save them as CSV" };
}

function isBlockOfNumbers(rows: unknown[][]): boolean {
  const isEntry = (entry: unknown): boolean => typeof entry === "number" || entry === null;
  return isAboutSquare(rows.length, rows[0]?.length ?? 0) &&
    rows.every((row) => row.every(isEntry));
}

/**
 * Names are text, but networkx and JavaScript tell the number 1 from the string "1". Where both are
 * nodes, the string keeps its quotes. In a graph's own JSON, an empty name is a name too.
 */
function namerOf({ nodes, links, isExact }: NodeLinkLists): Namer {
  const ids = nodes.length > 0
    ? nodes.map(({ id }) => id)
    : links.flatMap(({ source, target }) => [source, target]);
  const strings = new Set(ids.filter((id) => typeof id === "string"));
  const twins = new Set<unknown>(
    ids.filter((id) => typeof id === "number" && strings.has(String(id))).map(String),
  );
  return (value) => {
    if (typeof value === "string" && twins.has(value)) return `"${value}"`;
    return isExact && /string|number/.test(typeof value) ? String(value) : nameOf(value);
  };
}

/** networkx writes a tuple as a list, and d3 puts the node itself in place of its id. */
function nameOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string") return value || undefined;
  // Larger numbers have been rounded, and two may have become one.
  if (typeof value === "number") return Math.abs(value) < 2 ** 53 ? String(value) : undefined;
  if (depth > MAX_NAME_DEPTH) return undefined;
  if (isObject(value)) return nameOf(value.id ?? value.index, depth + 1);
  if (!Array.isArray(value)) return undefined;
  const isLikeNumber = (part: unknown): boolean => part === String(Number(part));
  const parts = value.map((part) => isLikeNumber(part) ? `"${part}"` : nameOf(part, depth + 1));
  return parts.includes(undefined) ? undefined : `(${parts.join(", ")})`;
}
