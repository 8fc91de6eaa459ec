import { describeName, type Names, nodeNamed } from "./names.ts";
import { isList, unexpected } from "../common/expect.ts";
import { type Call, checkKeys } from "../common/options.ts";
import { NONE } from "./arc_list.ts";

/** Disjoint groups of nodes, listed one group after the other. */
export interface Groups {
  /** Group → where it begins in `nodes`. One more entry ends the last group. */
  readonly start: Int32Array;
  readonly nodes: Int32Array;
  /** Node → its group, or {@link NONE}. */
  readonly groupOf: Int32Array;
  /** What the caller calls the nodes, for a message. */
  readonly names?: Names;
}

/** The two ends of a cut or flow. */
export interface Terminals<Node = number> {
  /** The node or nodes where flow starts. */
  source: Node | ArrayLike<Node>;
  /** The node or nodes where flow ends. */
  sink: Node | ArrayLike<Node>;
}

/** The groups that {@link sourceAndSink} makes. */
export const SOURCES = 0;
export const SINKS = 1;

/** The nodes of one group, as a view. */
export function membersOf({ start, nodes }: Groups, group: number): Int32Array {
  return nodes.subarray(start[group], start[group + 1]);
}

/** Lists the members of `count` groups, given each node's group. */
export function listGroups(groupOf: Int32Array, count: number): Groups {
  const start = new Int32Array(count + 1);
  for (let node = 0; node < groupOf.length; node++) {
    if (groupOf[node] !== NONE) start[groupOf[node] + 1]++;
  }
  for (let group = 0; group < count; group++) start[group + 1] += start[group];
  const nodes = new Int32Array(start[count]);
  const nextFree = start.slice();
  for (let node = 0; node < groupOf.length; node++) {
    if (groupOf[node] !== NONE) nodes[nextFree[groupOf[node]]++] = node;
  }
  return { start, nodes, groupOf };
}

/** Checks a caller's groups and flattens them. A node may repeat within its own group. */
export function toGroups(
  names: Names,
  lists: readonly unknown[],
  nameOf: (group: number) => string = (group) => `terminal ${group}`,
): Groups {
  if (!Array.isArray(lists) && !ArrayBuffer.isView(lists)) {
    throw unexpected(lists, "a list of terminals");
  }
  const start = new Int32Array(lists.length + 1);
  const nodes: number[] = [];
  const groupOf = new Int32Array(names.count).fill(NONE);
  for (const [group, list] of lists.entries()) {
    const role = nameOf(group);
    const members = typeof list === "object" && list !== null ? list : [list];
    if (!isList(members)) throw unexpected(members, `a node or an array of nodes as ${role}`);
    if (members.length === 0) throw new RangeError(`${role} has no nodes, expected one or more`);
    for (let i = 0; i < members.length; i++) {
      const node = nodeNamed(names, members[i], role);
      if (groupOf[node] === group) continue;
      if (groupOf[node] !== NONE) {
        const both = `${nameOf(groupOf[node])} and ${role}`;
        throw new RangeError(
          `node ${describeName(members[i])} is in both ${both}, expected no overlap`,
        );
      }
      groupOf[node] = group;
      nodes.push(node);
    }
    start[group + 1] = nodes.length;
  }
  return { start, nodes: Int32Array.from(nodes), groupOf, names };
}

/** Checks a caller's terminals and makes them groups {@link SOURCES} and {@link SINKS}. */
export function sourceAndSink(
  names: Names,
  ends: Terminals<unknown>,
  call: Call = "a cut between two ends",
): Groups {
  if (typeof ends !== "object" || ends === null) throw unexpected(ends, "{ source, sink }");
  // What a reader returns will do as the ends: a parsed graph, or a problem with its graph.
  if (!("arcCount" in ends)) {
    checkKeys("graph" in ends ? { ...ends, graph: undefined } : ends, call);
  }
  return toGroups(
    names,
    [ends.source, ends.sink],
    (group) => group === SOURCES ? "the source" : "the sink",
  );
}
