import { isList, unexpected } from "../common/expect.ts";

/** Takes the flow out of a result that a caller wants drawn, and checks that it fits the graph. */
export function flowOf(result: unknown, arcCount: number): Float64Array {
  const flow = (result as { flow?: unknown } | null)?.flow;
  if (!isList(flow)) throw unexpected(result, "a result with a flow, as from maxFlow or flowSteps");
  if (flow.length !== arcCount) {
    throw new RangeError(`the flow has ${flow.length} arcs, expected the graph's ${arcCount}`);
  }
  const amounts = Array.from(flow);
  const bad = amounts.findIndex((amount) => !Number.isFinite(amount));
  if (bad >= 0) throw unexpected(amounts[bad], `a finite flow on arc ${bad}`);
  return Float64Array.from(amounts as number[]);
}
