/**
 * Finds the cheapest cut around each sticker on a sheet of triangular cells, and draws it. The same
 * cuts turn real artwork into cut lines. It is built on a minimum-cut library that works on any
 * graph. The module has no dependencies, needs no permissions, and runs on Deno, on Node and in
 * browsers.
 *
 * ```ts
 * import { assertEquals, assertStringIncludes } from "@std/assert";
 * import { parseSheets, renderSvg, solve } from "@kisscut/kisscut";
 *
 * const [sheet] = parseSheets("1\n2 2 3 5\n//\n//\n.#..\n....\n7 9\n8 10\n");
 * const solution = solve(sheet);
 * assertEquals(solution.costs, [32]);
 * assertStringIncludes(renderSvg(solution), "<svg");
 * ```
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, globalMinCut } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["a", "b"], ["b", "c", 2.5]]);
 * assertEquals(globalMinCut(graph).sourceSide, ["a"]);
 * ```
 *
 * Run as a program, this module is the `kisscut` command. The `./cli` export is the same command,
 * and starts sooner.
 *
 * @module
 */

// Sheets
export type { Point } from "./lib/common/loops.ts";
export { formatAnswers } from "./lib/formats/sheets/format_answers.ts";
export { formatSheets } from "./lib/formats/sheets/format_sheets.ts";
export { parseSheets } from "./lib/formats/sheets/parse_sheets.ts";
export { ParseError } from "./lib/formats/text/parse_error.ts";
export type { Cell, CellRegion } from "./lib/sheet/cell.ts";
export { createSheet, type SheetDescription } from "./lib/sheet/create_sheet.ts";
export { editSheet, type SheetEdit } from "./lib/sheet/edit_sheet.ts";
export type { Family } from "./lib/sheet/generator/families.ts";
export { randomSheet, type RandomSheetOptions } from "./lib/sheet/generator/random_sheet.ts";
export type { Outline } from "./lib/sheet/outlines.ts";
export type { Sheet } from "./lib/sheet/sheet.ts";
export { type SheetGraph, sheetGraph } from "./lib/sheet/sheet_graph.ts";
export { type SegmentCounts, type Solution, solve, type Sticker } from "./lib/sheet/solve.ts";
export { stickerAt } from "./lib/sheet/sticker_at.ts";
export { type CostRange, sweepCost, type SweepOptions } from "./lib/sheet/sweep_cost.ts";
export { verify } from "./lib/sheet/verify.ts";

// Drawing
export { renderCutFile } from "./lib/render/cuts/cut_file.ts";
export { renderDxf } from "./lib/render/cuts/dxf.ts";
export type { CutFileOptions } from "./lib/render/cuts/sheet_lines.ts";
export { renderAscii } from "./lib/render/render_ascii.ts";
export type { AsciiOptions } from "./lib/render/sheet/ascii.ts";
export type { SvgOptions } from "./lib/render/sheet/svg_options.ts";
export { show } from "./lib/render/show.ts";
export { renderSvg } from "./lib/render/svg.ts";

// Graphs
export { formatDimacs } from "./lib/formats/graphs/format_dimacs.ts";
export type { GraphFormat, ParseGraphOptions } from "./lib/formats/graphs/graph_options.ts";
export { type FlowProblem, parseDimacs } from "./lib/formats/graphs/parse_dimacs.ts";
export { type ParsedGraph, parseGraph } from "./lib/formats/graphs/parse_graph.ts";
export type { AdjacencyArray } from "./lib/graph/adjacency.ts";
export { adjacencyArray } from "./lib/graph/adjacency_array.ts";
export { allMinCuts, type MinCuts } from "./lib/graph/all_min_cuts.ts";
export { augmentingPaths, type AugmentingStep } from "./lib/graph/augmenting_paths.ts";
export { type BottleneckOptions, bottlenecks } from "./lib/graph/bottlenecks.ts";
export { createGraph, type GraphOptions } from "./lib/graph/create_graph.ts";
export type { Cut } from "./lib/graph/cut.ts";
export { cutAround } from "./lib/graph/cut_around.ts";
export { cutTree } from "./lib/graph/cut_tree.ts";
export { DynamicMinCut } from "./lib/graph/dynamic_min_cut.ts";
export { type FlowPath, flowPaths } from "./lib/graph/flow_paths.ts";
export { type FlowStep, flowSteps } from "./lib/graph/flow_steps.ts";
export { globalMinCut } from "./lib/graph/global_min_cut.ts";
export type { Arc, Graph, NamedGraph } from "./lib/graph/graph.ts";
export { type ArcArrays, GraphBuilder } from "./lib/graph/graph_builder.ts";
export { isolatingCuts } from "./lib/graph/isolating_cuts.ts";
export { type Flow, maxFlow } from "./lib/graph/max_flow.ts";
export { minCut } from "./lib/graph/min_cut.ts";
export { minNodeCut, type NodeCut, type NodeCutOptions } from "./lib/graph/min_node_cut.ts";
export { VerificationError } from "./lib/graph/proof/checker.ts";
export { verifyCut, verifyIsolatingCuts } from "./lib/graph/proof/verify_cuts.ts";
export { residualGraph } from "./lib/graph/residual_graph.ts";
export type { Terminals } from "./lib/graph/terminals.ts";
export { type DotOptions, renderDot } from "./lib/render/dot.ts";

// Artwork
export type { Box } from "./lib/artwork/boxes.ts";
export { eachSticker } from "./lib/artwork/each_sticker.ts";
export type { PrintOptions } from "./lib/artwork/finish.ts";
export type { Image } from "./lib/artwork/image.ts";
export type { TraceOptions } from "./lib/artwork/options.ts";
export { traceArtwork } from "./lib/artwork/trace_artwork.ts";
export type { FullTracing, Join, TracedSticker, Tracing } from "./lib/artwork/tracing.ts";
export { renderPdf } from "./lib/artwork/files/pdf/render_pdf.ts";
export { renderPng } from "./lib/artwork/files/png/render_png.ts";

// In someone's bundle `import.meta` describes the bundle, which is not to become the command.
if (import.meta.main && import.meta.url.endsWith("/mod.ts")) {
  // No tool can follow this import, so those who only use the library never fetch the command.
  const command = import.meta.url.replace(/mod\.ts$/, "lib/cli/deno_main.ts");
  import(/* webpackIgnore: true */ /* @vite-ignore */ command);
}
