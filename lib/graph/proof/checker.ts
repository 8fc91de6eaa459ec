/**
 * Checks cuts against flows, on the arcs as they were added. It shares no logic with the engine: a
 * legal cut and a feasible preflow of the same value prove each other optimal, whoever made them.
 */
import { describeName, type Names } from "../names.ts";
import { Totals } from "./totals.ts";
import type { ArcList } from "../arc_list.ts";

/** Thrown when a result fails its check. The message says what is wrong with it. */
export class VerificationError extends Error {
  /** Always `"VerificationError"`. */
  override readonly name = "VerificationError";
}

/** A cut that is said to isolate a terminal. */
export interface Claim {
  readonly name: string;
  readonly value: number;
  readonly side: ArrayLike<unknown>;
}

/** The arcs that carry flow, each with its amount: negative on an edge used backwards. */
export type Preflow = Iterable<readonly [arc: number, amount: number]>;

/** Checks claims about one graph and its terminals. Claim i is for terminal i. */
export class Checker {
  readonly #arcs: ArcList;
  /** Node → its terminal, or a negative number. */
  readonly #terminalOf: Int32Array;
  readonly #claims: readonly Claim[];
  readonly #names: Names;
  /** By what fraction of its own value a claim may be off. */
  readonly #slack: number;
  /** Node → the flow through it. All sinks count as one more node. */
  readonly #inflow: Totals;
  readonly #outflow: Totals;
  /** Arc → the number of the last flow that used it. */
  readonly #lastUse: Int32Array;
  /** Node → the number of the last flow that passed it. */
  readonly #lastVisit: Int32Array;
  #flowCount = 0;

  constructor(
    arcs: ArcList,
    { terminalOf, claims, names }: {
      terminalOf: Int32Array;
      claims: readonly Claim[];
      names: Names;
    },
  ) {
    this.#names = names;
    this.#arcs = arcs;
    this.#terminalOf = terminalOf;
    this.#claims = claims;
    this.#inflow = new Totals(arcs.nodeCount + 1);
    this.#outflow = new Totals(arcs.nodeCount + 1);
    this.#lastUse = new Int32Array(arcs.from.length);
    this.#lastVisit = new Int32Array(arcs.nodeCount + 1);
    for (const { name, value } of claims) {
      if (!(value >= 0 && value < 2 ** 53)) {
        refuse(`${name} has the value ${value}, expected one from 0 to 2^53`);
      }
    }
    const isWhole = arcs.capacity.every((capacity) => Math.floor(capacity) === capacity);
    this.#slack = isWhole ? 0 : 1e-12 * arcs.from.length;
  }

  /** Checks that each side holds its own terminal alone and costs its value. Returns its arcs. */
  checkSides(): number[][] {
    const { from, to, capacity, undirected } = this.#arcs;
    const sideOf = this.#placeSides();
    const crossing = this.#claims.map((): number[] => []);
    for (let arc = 0; arc < from.length; arc++) {
      const a = sideOf[from[arc]];
      const b = sideOf[to[arc]];
      if (a !== b && a >= 0) crossing[a].push(arc);
      if (a !== b && b >= 0 && undirected[arc]) crossing[b].push(arc);
    }
    for (const [i, { name, value }] of this.#claims.entries()) {
      const sum = crossing[i].reduce((total, arc) => total + capacity[arc], 0);
      if (Math.abs(sum - value) > this.#slack * value) {
        refuse(`the boundary of ${name} costs ${sum}, expected ${value}`);
      }
    }
    return crossing;
  }

  #describe(node: number): string {
    return `node ${describeName(this.#names.nameOf(node))}`;
  }

  #placeSides(): Int32Array {
    const sideOf = new Int32Array(this.#arcs.nodeCount).fill(-1);
    for (const [i, { name, side }] of this.#claims.entries()) {
      for (const member of Array.isArray(side) ? side : Array.from(side)) {
        const node = this.#names.find(member);
        if (node < 0) refuse(`${name} holds the unknown node ${describeName(member)}`);
        if (sideOf[node] >= 0) {
          refuse(
            `${this.#describe(node)} is in ${name} and again in ${this.#claims[sideOf[node]].name}`,
          );
        }
        if (this.#terminalOf[node] >= 0 && this.#terminalOf[node] !== i) {
          refuse(`${name} holds ${this.#describe(node)} of another terminal`);
        }
        sideOf[node] = i;
      }
    }
    for (const [node, terminal] of this.#terminalOf.entries()) {
      const claim = this.#claims[terminal];
      if (claim && sideOf[node] !== terminal) {
        refuse(`${claim.name} leaves out its own ${this.#describe(node)}`);
      }
    }
    return sideOf;
  }

  /**
   * Checks that a preflow keeps to the capacities, springs only from one terminal, and brings its
   * claim's value to the others. With `conserved`, no node may keep any of it either.
   */
  checkFlow(terminal: number, preflow: Preflow, { conserved = false } = {}): void {
    const { from, to, capacity, undirected } = this.#arcs;
    const { name, value } = this.#claims[terminal];
    const tolerance = this.#slack * value;
    const inflow = this.#inflow;
    const outflow = this.#outflow;
    const sinks = this.#arcs.nodeCount;
    const merged = (node: number): number =>
      this.#terminalOf[node] < 0 || this.#terminalOf[node] === terminal ? node : sinks;
    const flowNumber = ++this.#flowCount;
    const nodes = [sinks];
    const lastVisit = this.#lastVisit;
    function visit(node: number): void {
      if (lastVisit[node] !== flowNumber) nodes.push(node);
      lastVisit[node] = flowNumber;
    }
    for (const [arc, amount] of preflow) {
      const least = undirected[arc] ? -capacity[arc] : 0;
      if (!(Number.isFinite(amount) && amount >= least && amount <= capacity[arc])) {
        refuse(`arc ${arc} carries ${amount}, expected from ${least} to ${capacity[arc]}`);
      }
      if (this.#lastUse[arc] === flowNumber) refuse(`arc ${arc} is given two flows`);
      this.#lastUse[arc] = flowNumber;
      const tail = merged(amount < 0 ? to[arc] : from[arc]);
      const head = merged(amount < 0 ? from[arc] : to[arc]);
      outflow.add(tail, Math.abs(amount));
      inflow.add(head, Math.abs(amount));
      visit(tail);
      visit(head);
    }
    const arrived = inflow.leadOver(outflow, sinks);
    let imbalance = 0;
    for (const node of nodes) {
      if (node !== sinks && this.#terminalOf[node] < 0) {
        const gain = inflow.leadOver(outflow, node);
        if (gain < 0 || conserved) imbalance += Math.abs(gain);
        if (imbalance > tolerance) {
          refuse(
            `${this.#describe(node)} takes in ${inflow.at(node)} but sends out ${outflow.at(node)}`,
          );
        }
      }
      inflow.clear(node);
      outflow.clear(node);
    }
    if (!(Math.abs(arrived - value) <= tolerance)) {
      refuse(`a flow of ${arrived} does not prove that ${name}, at ${value}, is minimal`);
    }
  }
}

/** Fails a check. */
export function refuse(reason: string): never {
  throw new VerificationError(reason);
}
