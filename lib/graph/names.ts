/** What callers call a graph's nodes. Inside, nodes are numbered from 0. */
import { quote } from "../common/wording.ts";
import { NONE } from "./arc_list.ts";

export interface Names<Node = unknown> {
  readonly count: number;
  /** Is set if the nodes' numbers are their names. */
  readonly isNumbering?: true;
  nameOf(node: number): Node;
  /** The node with a name, or {@link NONE}. */
  find(name: unknown): number;
}

/** A JavaScript Map holds little more than this. */
export const MAX_NAMES = 16_000_000;

/** The names of a graph that has only numbers. */
export function numbering(count: number): Names<number> {
  return {
    count,
    isNumbering: true,
    nameOf: (node) => node,
    find: (name) => isNode(name as number, count) ? name as number : NONE,
  };
}

/** Whether `node` is the number of one of a graph's nodes. */
export function isNode(node: number, nodeCount: number): boolean {
  return Number.isInteger(node) && node >= 0 && node < nodeCount;
}

/** A name as a message shows it. */
export function describeName(name: unknown): string {
  return typeof name === "string" ? quote(name) : String(name);
}

/** The node with a name. Throws if there is none, and `role` then says which was wanted. */
export function nodeNamed(names: Names, name: unknown, role: string): number {
  const node = names.find(name);
  if (node !== NONE) return node;
  const wanted = names.isNumbering ? `a node from 0 to ${names.count - 1}` : "a node of the graph";
  const expected = names.count === 0 ? "but the graph has no nodes" : `expected ${wanted}`;
  if (typeof name === "number" || typeof name === "string" && !names.isNumbering) {
    throw new RangeError(`${role} is ${describeName(name)}, ${expected}${hintFor(names, name)}`);
  }
  throw new TypeError(`${role} is of type ${typeof name}, ${expected}`);
}

/** A file's names are strings, so the number 1 is an easy mistake for "1". */
function hintFor(names: Names, name: string | number): string {
  if (names.isNumbering && typeof name === "number") return "";
  const twin = typeof name === "number" ? String(name) : Number(name);
  const hasTwin = String(twin) === String(name) && names.find(twin) !== NONE;
  if (hasTwin) return `: it has the ${typeof twin} ${describeName(twin)}`;
  return ": a node with no edge must be listed in createGraph's nodes";
}
