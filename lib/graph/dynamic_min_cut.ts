import { withInspection } from "../common/inspection.ts";
import type { ArcList } from "./arc_list.ts";
import { type Cut, listCuts } from "./cut.ts";
import { KeptFlow } from "./dynamic/kept_flow.ts";
import { keptScale, maxUnitsOf } from "./dynamic/kept_scale.ts";
import { checkArcNumber, describeArc, type Graph, partsOf, withArcs } from "./graph.ts";
import { badCapacity, isCapacity } from "./graph_builder.ts";
import { boundaryCapacities, measured } from "./solver/exactness.ts";
import { fromUnits, holds, inUnits, leastServed, type Scale, toUnits } from "./solver/scale.ts";
import { scaledCut } from "./solver/scaled_flow.ts";
import { type Groups, sourceAndSink, type Terminals } from "./terminals.ts";

/**
 * A minimum cut between two ends that stays up to date as capacities change. It keeps its flow, so
 * a question after a small change costs about as much as that change disturbs. After a large one
 * it solves afresh, and without WebAssembly it always does. Where capacities have to be rounded,
 * each question also adds up the cut's arcs, in O(n + m) time.
 *
 * It takes the graphs and ends that {@link minCut} takes, and is as exact. The graph itself is not
 * changed. Each solver has memory of its own, which is freed when the solver is no longer used.
 *
 * As in Kohli and Torr's "Dynamic graph cuts" (2007), a change leaves an excess at one node and a
 * deficit at another. A local pseudoflow on each side of the cut then evens them out.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, DynamicMinCut } from "@kisscut/kisscut";
 *
 * const graph = createGraph([["s", "a", 2], ["a", "t", 5]]);
 * const solver = new DynamicMinCut(graph, { source: "s", sink: "t" });
 * assertEquals(solver.value, 2);
 * solver.setCapacity(0, Infinity);
 * assertEquals(solver.cut(), { value: 5, sourceSide: ["s", "a"], arcs: [1] });
 * ```
 */
export class DynamicMinCut<Node = number> {
  readonly #graph: Graph<Node>;
  readonly #groups: Groups;
  /** The graph's arcs, with the capacities as they are now. */
  readonly #arcs: ArcList;
  #flow: KeptFlow | undefined;
  /** Is set while the kept flow has all the changes. */
  #scale: Scale | undefined;
  /** The most units that an arc may have, once that has been worked out. */
  #maxUnits: number | undefined;
  /** The last value that was found. It is the answer until something changes. */
  #value: number | undefined;
  #hasChanged = true;
  /** Node → its side, where finding the value took that too. */
  #owner: Int32Array | undefined;

  /**
   * Nothing is solved until the first question.
   *
   * @throws {RangeError} If a terminal is unknown, empty or overlaps the other.
   */
  constructor(graph: Graph<Node>, terminals: Terminals<Node>) {
    const { arcs, names } = partsOf(graph);
    this.#graph = graph;
    this.#groups = sourceAndSink(names, terminals);
    this.#arcs = { ...arcs, capacity: arcs.capacity.slice() };
    withInspection(
      this,
      () => `DynamicMinCut { nodes: ${graph.nodeCount}, arcs: ${graph.arcCount} }`,
    );
  }

  /**
   * Gives an arc or edge a new capacity, from 0 to `Infinity`. It takes constant time, so you can
   * make any number of changes before the next question. A call that throws changes nothing.
   *
   * @throws {RangeError} If the graph has no such arc, or the capacity is negative or NaN.
   */
  setCapacity(arc: number, capacity: number): void {
    const capacities = this.#arcs.capacity;
    checkArcNumber(arc, capacities.length);
    if (!isCapacity(capacity)) {
      throw badCapacity(capacity, `the capacity of ${describeArc(this.#graph, arc)}`);
    }
    const before = capacities[arc];
    if (capacity === before) return;
    capacities[arc] = capacity + 0; // Turns -0 into 0.
    this.#hasChanged = true;
    const scale = this.#scale;
    if (!scale || scale.exact && !holds(scale, capacity)) this.#scale = undefined;
    else this.#flow!.change(this.#arcs, arc, toUnits(scale, capacity) - toUnits(scale, before));
  }

  /**
   * The value of the minimum cut, with the capacities as they are now.
   *
   * @throws {RangeError} If no cut is finite, or if the minimum is 2^53 or more. The solver can
   * still be used, so you can undo the change.
   */
  get value(): number {
    if (this.#hasChanged) {
      this.#owner = undefined;
      this.#value = this.#repairOrLoad() ?? this.#cutAfresh();
      this.#hasChanged = false;
    }
    return this.#value!;
  }

  /**
   * Returns what {@link minCut} gives on the changed graph, which is the cut with the smallest
   * source side. Listing it takes O(n + m) time. It throws when `value` does.
   */
  cut(): Cut<Node> {
    const values = Float64Array.of(this.value);
    const owner = this.#owner ?? this.#flow!.smallestSide(this.#groups);
    return listCuts(this.#graph, { values, owner })[0];
  }

  /**
   * Returns the graph with the capacities as they are now, for {@link maxFlow}, {@link allMinCuts}
   * or a picture. Later changes do not affect it. It takes O(m) time.
   */
  graph(): Graph<Node> {
    return withArcs(this.#graph, { ...this.#arcs, capacity: this.#arcs.capacity.slice() });
  }

  /** Returns nothing if the kept flow's scale is wrong for the value. */
  #repairOrLoad(): number | undefined {
    const units = (this.#scale && this.#flow!.repair()) ?? this.#load();
    const scale = this.#scale;
    if (units === undefined || !scale || units >= scale.ceiling) return undefined;
    if (scale.exact) return fromUnits(scale, units);
    this.#owner = this.#flow!.smallestSide(this.#groups);
    const [value] = boundaryCapacities(this.#arcs, { owner: this.#owner, count: 1 });
    return value === 0 || value >= leastServed(this.#arcs.capacity, scale) ? value : undefined;
  }

  /** Returns the value in units. */
  #load(): number | undefined {
    const groups = this.#groups;
    this.#scale = undefined;
    this.#flow ??= KeptFlow.create(this.#graph.arcCount);
    if (!this.#flow) return undefined;
    this.#maxUnits ??= maxUnitsOf(this.#arcs, groups);
    const arcs = measured(this.#arcs);
    const scale = keptScale(arcs, { groups, value: this.#value, maxUnits: this.#maxUnits });
    if (!scale) return undefined;
    const isInUnits = scale.exact && scale.perOne === 1 && arcs.measure.largest < scale.lowered;
    const units = this.#flow.load(isInUnits ? arcs : inUnits(arcs, scale), groups);
    if (units !== undefined) this.#scale = scale;
    return units;
  }

  /** Its value then tells the next load which scale to count in. */
  #cutAfresh(): number {
    const { values, owner } = scaledCut(this.#arcs, { groups: this.#groups });
    this.#owner = owner;
    this.#scale = undefined;
    return values[0];
  }
}
