/** Reads node-link JSON, as d3, networkx, graphology and Cytoscape write it. */
import { quote } from "../../../common/wording.ts";
import { type JsonPath, parseJson, placeInJson } from "../../text/json.ts";
import type { Lines } from "../../text/lines.ts";
import { GraphDraft, type Reading } from "../graph_draft.ts";
import { type Attributes, capacityIn, chooseCapacity } from "./links.ts";

/** What may hold a node's name, the most trusted first. */
const NAME_KEYS = ["id", "key", "name", "label"];
const isObject = (value: unknown): value is Attributes =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function readNodeLink(lines: Lines, wanted?: readonly string[]): Reading {
  const { scanner } = lines;
  const start = lines.peek(1)[0].start;
  const root = parseJson(scanner, start);
  function fail(path: JsonPath, found: string, expected: string): never {
    return scanner.fail(expected, { at: placeInJson(scanner.bytes, { start, path }), found });
  }
  const { nodes, links, pathTo, facts } = listsIn(root) ??
    fail(
      [],
      "JSON of another kind",
      'a list of "links" or "edges", each with a "source" and a "target"; or CSV',
    );
  const keys = wanted?.slice(0, 2) ??
    (links[0] && "from" in links[0] && !("source" in links[0])
      ? ["from", "to"]
      : ["source", "target"]);
  const ends = links.flatMap((link, i) =>
    keys.map((key) =>
      nameOf(link[key]) ??
        fail(
          pathTo(i),
          `a link with no sound ${quote(key)}`,
          "a name, or a number below 2^53; --columns FROM,TO names other keys",
        )
    )
  );

  const { names, isByPlace } = nameNodes(nodes, ends);
  const { key, note, doubts } = chooseCapacity(links, { ends: keys, wanted });
  const draft = new GraphDraft(scanner);
  for (const name of names) draft.node(name);
  const listed = new Set(names);
  const unlisted = !isByPlace && names.length > 0 && ends.find((name) => !listed.has(name));
  if (unlisted) {
    doubts.push(
      `${quote(unlisted)} is not among the "nodes", and is taken for one more: add it there`,
    );
  }
  const isDirected = facts.directed === true ||
    ["directed", "mixed"].includes(facts.type as string);
  for (const [i, link] of links.entries()) {
    const [from, to] = ends.slice(2 * i, 2 * i + 2).map((end) =>
      draft.node(isByPlace ? names[+end] : end)
    );
    draft.add(
      from,
      to,
      capacityIn(link, { key, fail: (found, expected) => fail(pathTo(i), found, expected) }),
    );
    draft.arcs.undirected[i] = Number(!isDirected || link.undirected === true);
  }
  const notes = [
    "node-link JSON",
    `${keys.map(quote).join(" to ")}${isByPlace ? ' as places in "nodes"' : ""} ${note}`,
  ];
  const reading = draft.finish(notes);
  reading.warnings.unshift(...doubts);
  return { ...reading, direction: isDirected ? "stated" : undefined };
}

/** Finds the two lists, at the top or a level down, and takes each record's attributes up a level. */
function listsIn(root: unknown): {
  nodes: Attributes[];
  links: Attributes[];
  pathTo(link: number): JsonPath;
  facts: Attributes;
} | undefined {
  const top = isObject(root) ? root : { elements: root };
  const flat = (item: unknown): Attributes => {
    if (Array.isArray(item)) {
      return item.length > 2
        ? { source: item[0], target: item[1], capacity: item[2] }
        : { source: item[0], target: item[1] };
    }
    if (!isObject(item)) return { id: item };
    return {
      ...isObject(item.attributes) && item.attributes,
      ...item,
      ...isObject(item.data) && item.data,
    };
  };
  const facts = {
    ...isObject(top.graph) && { directed: top.graph.directed },
    ...isObject(top.options) && top.options,
    ...("directed" in top && { directed: top.directed }),
  };
  for (const level of [[], ["elements"], ["graph"]]) {
    const holder = level.length > 0 ? top[level[0]] : top;
    const key = isObject(holder) && ["links", "edges"].find((key) => Array.isArray(holder[key]));
    if (!key) continue;
    const nodes = isObject(holder.nodes) ? Object.keys(holder.nodes) : [holder.nodes ?? []].flat();
    const asNode = (item: unknown): Attributes => Array.isArray(item) ? { id: item } : flat(item);
    return {
      nodes: nodes.map(asNode),
      links: (holder[key] as unknown[]).map(flat),
      pathTo: (link) => [...level, key, link],
      facts,
    };
  }
  // Cytoscape also takes nodes and edges in one list.
  const all = Array.isArray(top.elements) ? top.elements.map(flat) : [];
  const places = [...all.keys()].filter((i) => "source" in all[i] || "target" in all[i]);
  if (places.length === 0) return undefined;
  return {
    nodes: all.filter((item) => !("source" in item || "target" in item)),
    links: places.map((i) => all[i]),
    pathTo: (link) => top === root ? ["elements", places[link]] : [places[link]],
    facts,
  };
}

/** Ends are the nodes' names under the first key that has them all, or else places in their list. */
function nameNodes(nodes: Attributes[], ends: string[]): { names: string[]; isByPlace: boolean } {
  const namings = NAME_KEYS.map((key) => nodes.map((node) => nameOf(node[key])))
    .filter((names): names is string[] => !names.includes(undefined));
  const fitting = namings.find((names) => {
    const known = new Set(names);
    return ends.every((end) => known.has(end));
  });
  const isByPlace = !fitting && ends.every((end) => /^\d+$/.test(end) && +end < nodes.length);
  // Two nodes of one name must stay two, where places can tell them apart.
  const usable = namings.find((names) => !isByPlace || new Set(names).size === names.length);
  return {
    names: fitting ?? usable ?? (isByPlace ? nodes.map((_, place) => String(place)) : []),
    isByPlace,
  };
}

/** networkx writes a tuple as a list, and d3 puts the node itself in place of its id. */
function nameOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string") return value || undefined;
  // Larger numbers have been rounded, and two may have become one.
  if (typeof value === "number") return Math.abs(value) < 2 ** 53 ? String(value) : undefined;
  if (depth > 4) return undefined;
  if (isObject(value)) return nameOf(value.id ?? value.index, depth + 1);
  const parts = Array.isArray(value) ? value.map((part) => nameOf(part, depth + 1)) : [undefined];
  return parts.includes(undefined) ? undefined : `(${parts.join(", ")})`;
}
