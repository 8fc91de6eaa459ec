import type { Sides } from "../../graph/cut.ts";
import { wrapArcs } from "../../graph/graph.ts";
import { minCutSides } from "../../graph/min_cut.ts";
import { KernelStore } from "../../graph/solver/kernel_store.ts";
import { onKernel } from "../../kernel/kernel.ts";
import { Chunks, type Text } from "../text/chunks.ts";
import { Scanner } from "../text/scanner.ts";
import { type FlowProblem, readBody, readDimacs, readHeader } from "./parse_dimacs.ts";

/** Is told of the network once it has been read. */
export type OnRead = (size: { nodeCount: number; arcCount: number }) => void;

/**
 * Reads a DIMACS network straight into the kernel, if that can take it, and finds its minimum cut.
 */
export function cutDimacs(text: Text, onRead: OnRead): Sides {
  const result = onKernel("narrow", (kernel): Sides | FlowProblem => {
    const scanner = new Scanner(text);
    const header = readHeader(scanner);
    const named = {};
    const store = new KernelStore(kernel, { ...header, ends: named });
    const ends = readBody(scanner, { header, store, ends: named });
    const arcs = store.finish();
    if (arcs) return { graph: wrapArcs(arcs), ...ends };
    onRead(header);
    return store.cut();
  });
  if (result && "values" in result) return result;
  // If the kernel ran out of memory, the arcs that it had taken are gone.
  if (!result && text instanceof Chunks) text.rewind();
  const problem = result ?? readDimacs(text);
  onRead(problem.graph);
  return minCutSides(problem.graph, problem);
}
