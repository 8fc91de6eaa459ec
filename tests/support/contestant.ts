// @ts-nocheck: tests have no annotations.
/** A contestant's program, with a choice of classic mistakes. As a script it reads standard input. */
import { GraphBuilder, minCut, parseSheets } from "../../mod.ts";
import { modelOf } from "./sheet_model.ts";

export function answer(input, mistake) {
  return parseSheets(input).map((sheet) => {
    const model = modelOf(sheet);
    const { outside } = model;
    const builder = new GraphBuilder(outside + 1);
    const groups = mistake === "point contact ignored" ? groupsBySides(model) : model.groups;
    for (const { between: [a, b], cost, alongInk } of model.segments.values()) {
      const isFree = mistake === "edge taken as free" && b === outside;
      builder.addEdge(a, b, alongInk && mistake !== "ink cut along" ? 1e9 : isFree ? 0 : cost);
    }
    const graph = builder.build();
    const costs = groups.map((source) => {
      const others = mistake === "other stickers ignored"
        ? []
        : groups.filter((group) => group !== source).flat();
      return minCut(graph, { source, sink: [outside, ...others] }).value;
    });
    return `${costs.length} ${costs.sort((a, b) => a - b).join("  ")}\r\n`;
  }).join("");
}

function groupsBySides({ groups, segments }) {
  const groupOf = new Map(groups.flat().map((triangle) => [triangle, [triangle]]));
  for (const { between: [a, b] } of segments.values()) {
    if (!groupOf.has(a) || !groupOf.has(b) || groupOf.get(a) === groupOf.get(b)) continue;
    const joined = [...groupOf.get(a), ...groupOf.get(b)];
    for (const triangle of joined) groupOf.set(triangle, joined);
  }
  return [...new Set(groupOf.values())];
}

if (import.meta.main) {
  console.log(answer(await new Response(Deno.stdin.readable).text(), Deno.args[0]));
}
