import { escapeName } from "../../../common/wording.ts";
import { parseGraph } from "../../../formats/graphs/parse_graph.ts";
import { asField, inQuotes } from "../../../formats/text/fields.ts";
import { ParseError } from "../../../formats/text/parse_error.ts";
import type { Graph } from "../../../graph/graph.ts";

/**
 * The lines of an edge list that reads back as this very tree, if there is one. Names are quoted
 * where they need it, or all of them if the list would otherwise pass for another format.
 */
export function treeAsEdgeList(tree: Graph<string>): string[] | undefined {
  for (const writeName of [asField, inQuotes]) {
    const lines = Array.from({ length: tree.arcCount }, (_, edge) => {
      const { from, to, capacity } = tree.arc(edge);
      const ends = [from, to].map((name) => writeName(escapeName(name)));
      return `${ends.join(" ")} ${capacity === Infinity ? "inf" : capacity}\n`;
    });
    if (lines.length === 0 || readsBackAs(lines.join(""), tree)) return lines;
  }
}

function readsBackAs(text: string, tree: Graph<string>): boolean {
  try {
    const read = parseGraph(text);
    if (read.nodeCount !== tree.nodeCount || read.arcCount !== tree.arcCount) return false;
    for (let edge = 0; edge < tree.arcCount; edge++) {
      const [one, other] = [read.arc(edge), tree.arc(edge)];
      if (one.from !== other.from || one.to !== other.to) return false;
      if (one.capacity !== other.capacity) return false;
    }
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}
