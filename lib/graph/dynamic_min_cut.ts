import { withInspection } from "../common/inspection.ts";
import type { ArcList } from "./arc_list.ts";
import { type Cut, listCuts, type Sides } from "./cut.ts";
import { KeptFlow } from "./dynamic/kept_flow.ts";
import { chooseBound, maxUnitsOf, Units } from "./dynamic/units.ts";
import { checkArcNumber, describeArc, type Graph, partsOf } from "./graph.ts";
import { badCapacity, isCapacity } from "./graph_builder.ts";
import { boundaryCapacities } from "./solver/exactness.ts";
import { solveForGroups } from "./solver/scaling.ts";
import { sourceSinkCut } from "./solver/source_sink_cut.ts";
import { type Groups, sourceAndSink, type Terminals } from "./terminals.ts";

/**
 * A minimum cut between two ends that stays up to date as capacities change. It keeps its flow, so
 * a question after a small change costs about as much as that change disturbs. After a large one
 * it solves afresh, and without WebAssembly it always does.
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
  #units: Units | undefined;
  /** The most units that an arc may have, once that has been worked out. */
  #maxUnits: number | undefined;
  /** The last value that was found. It is the answer until something changes. */
  #value: number | undefined;
  #hasChanged = true;
  /** The answer in full, where it came from a fresh cut and not from the kept flow. */
  #freshSides: Sides | undefined;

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
    const amount = this.#units?.change(before, capacity);
    if (amount === undefined) this.#units = undefined;
    else this.#flow!.change(this.#arcs, arc, amount);
  }

  /**
   * The value of the minimum cut, with the capacities as they are now.
   *
   * @throws {RangeError} If no cut is finite, or if the minimum is 2^53 or more. The solver can
   * still be used, so you can undo the change.
   */
  get value(): number {
    if (this.#hasChanged) {
      this.#freshSides = undefined;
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
    if (this.#freshSides) return listCuts(this.#graph, this.#freshSides)[0];
    const owner = this.#flow!.smallestSide(this.#groups);
    const sums = this.#units!.isExact
      ? values
      : boundaryCapacities(this.#arcs, { owner, count: 1 });
    return listCuts(this.#graph, { values: sums, owner })[0];
  }

  #repairOrLoad(): number | undefined {
    const units = this.#units && this.#flow!.repair();
    return units === undefined ? this.#load() : this.#units!.toValue(units);
  }

  #load(): number | undefined {
    this.#units = undefined;
    this.#flow ??= KeptFlow.create(this.#graph.arcCount);
    if (!this.#flow) return undefined;
    this.#maxUnits ??= maxUnitsOf(this.#arcs, this.#groups);
    const arcs = this.#snapshot();
    const bound = chooseBound(arcs, {
      groups: this.#groups,
      value: this.#value,
      maxUnits: this.#maxUnits,
    });
    const units = new Units(arcs, bound);
    const isTooLarge = units.ceiling > this.#maxUnits || (this.#value ?? 0) > bound;
    const value = isTooLarge ? undefined : this.#flow.load(units.convert(arcs), this.#groups);
    if (value === undefined) return undefined;
    this.#units = units;
    return units.toValue(value);
  }

  /** What has been measured of a list is remembered, so changed capacities need a new list. */
  #snapshot(): ArcList {
    return { ...this.#arcs };
  }

  /** Its value then tells the next load which units to count in. */
  #cutAfresh(): number {
    const groups = this.#groups;
    const arcs = this.#snapshot();
    this.#freshSides = solveForGroups(
      arcs,
      { groups, count: 1 },
      (whole) => sourceSinkCut(whole, { groups }),
    );
    this.#units = undefined;
    return this.#freshSides.values[0];
  }
}
