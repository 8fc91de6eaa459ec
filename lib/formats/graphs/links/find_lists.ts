/**
 * Finds the nodes and the links in JSON, as d3, networkx, graphology and Cytoscape lay them out.
 */
import type { JsonPath } from "../../text/json.ts";
import type { Attributes } from "./links.ts";

export interface NodeLinkLists {
  readonly nodes: Attributes[];
  readonly links: Attributes[];
  /** The links that were written as lists. */
  readonly rows: unknown[][];
  /** What the file says, if anything. */
  readonly isDirected?: boolean;
  /** Whether it is a graph's own JSON, which counts its nodes and arcs. That needs no guess. */
  readonly isExact?: boolean;
  pathTo(link: number): JsonPath;
}

/** Where the lists may be: at the top, or under one key. */
const LEVELS = [[], ["elements"], ["graph"]];
const NESTING_KEYS = ["attributes", "data", "metadata", "properties", "value"];

export function isObject(value: unknown): value is Attributes {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function findLists(root: unknown): NodeLinkLists | undefined {
  const top = isObject(root) ? root : { elements: root };
  const isDirected = saysDirected(top);
  for (const level of LEVELS) {
    const holder = level.length > 0 ? top[level[0]] : top;
    if (!isObject(holder)) continue;
    const key = ["links", "edges"].find((key) => Array.isArray(holder[key]));
    if (!key) continue;
    const nodes = isObject(holder.nodes) ? Object.keys(holder.nodes) : [holder.nodes ?? []].flat();
    return {
      nodes: nodes.map(asNode),
      links: (holder[key] as unknown[]).map(asRecord),
      rows: (holder[key] as unknown[]).filter(Array.isArray),
      isDirected,
      isExact: top.nodeCount === nodes.length && top.arcCount === (holder[key] as unknown[]).length,
      pathTo: (link) => [...level, key, link],
    };
  }

  // Cytoscape also takes nodes and edges in one list.
  const records = Array.isArray(top.elements) ? top.elements.map(asRecord) : [];
  const isLink = (record: Attributes): boolean => "source" in record || "target" in record;
  const places = [...records.keys()].filter((place) => isLink(records[place]));
  if (places.length === 0) return undefined;
  const level = top === root ? ["elements"] : [];
  return {
    nodes: records.filter((record) => !isLink(record)),
    links: places.map((place) => records[place]),
    rows: (top.elements as unknown[]).filter(Array.isArray),
    isDirected,
    pathTo: (link) => [...level, places[link]],
  };
}

/** The JSON of `mincut`, which says how its own file was `read`, lists edges. */
function saysDirected(top: Attributes): boolean | undefined {
  const options = isObject(top.options) ? top.options : {};
  const graph = isObject(top.graph) ? top.graph : {};
  const directed = top.directed ?? options.directed ?? graph.directed;
  if (directed === true || options.type === "directed" || options.type === "mixed") return true;
  return directed === false || options.type === "undirected" || "read" in top ? false : undefined;
}

/** networkx writes a node that is a tuple as a list. */
function asNode(item: unknown): Attributes {
  return Array.isArray(item) ? { id: item } : asRecord(item);
}

/** Takes what lies one level down up to the top, unless the item has its own. */
function asRecord(item: unknown): Attributes {
  if (Array.isArray(item)) {
    const [source, target, capacity] = item;
    return item.length > 2 ? { source, target, capacity } : { source, target };
  }
  if (!isObject(item)) return { id: item };
  let record = item;
  for (const key of NESTING_KEYS) {
    if (!isObject(item[key])) continue;
    const { [key]: nested, ...own } = record;
    record = { ...nested as Attributes, ...own };
  }
  return record;
}
