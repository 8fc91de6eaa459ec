/**
 * Cuts between one node at a time and a growing set of sinks. Once sinks lie everywhere, a flow
 * ends near its start, so all of a graph's nodes can have one for the price of a few large flows.
 */
import { viewOf } from "../../kernel/kernel.ts";
import { type ArcList, NONE } from "../arc_list.ts";
import { Dinic } from "./dinic.ts";
import { withKernelArcs } from "./kernel_graph.ts";
import { buildNetwork } from "./network.ts";

export interface LocalFlows {
  addSink(node: number): void;
  /** The minimum cut between a node that is no sink and the sinks, or the limit if that is less. */
  cutFromSinks(node: number, limit: number): number;
  /** The smallest side of the last cut, if that was below its limit. It lasts until the next. */
  side(): Iterable<number>;
}

/** For orders of nodes. No generator uses it, so no input is in such an order by accident. */
export const ORDER_SEED = 0x5eed_c075;

/** The kernel adds up the arcs at a node in 64 bits. */
const DEGREE_LIMIT = 2 ** 62;

/**
 * Runs `work` on arcs of whole capacities, none above 2^53. It runs a second time, on the plain
 * path, if the kernel's memory runs out.
 */
export function withLocalFlows<Result extends object>(
  { arcs, degrees }: { arcs: ArcList; degrees: Float64Array },
  work: (flows: LocalFlows) => Result,
): Result {
  const onKernel = (): Result | undefined =>
    withKernelArcs(arcs, (kernel) => {
      const { addSink, cutFromSinks } = kernel;
      const side = (): Int32Array =>
        viewOf(kernel, Int32Array, { address: kernel.ownerAddress(), length: kernel.sideLength() });
      kernel.beginLocalFlows();
      return work({ addSink, cutFromSinks, side });
    });
  const fits = degrees.every((degree) => degree < DEGREE_LIMIT);
  return (fits ? onKernel() : undefined) ?? work(fallbackFlows(arcs));
}

/** Each node is a group of its own, which counts from when it becomes a sink. */
function fallbackFlows(arcs: ArcList): LocalFlows {
  const nodes = new Int32Array(arcs.nodeCount + 1).map((_, node) => node);
  const groupOf = new Int32Array(arcs.nodeCount).fill(NONE);
  const dinic = new Dinic(buildNetwork(arcs), { start: nodes, nodes, groupOf });
  return {
    addSink(node) {
      groupOf[node] = node;
    },
    cutFromSinks(node, limit) {
      const value = dinic.maximise(node, limit);
      dinic.clear();
      return value;
    },
    side: () => dinic.reached,
  };
}
