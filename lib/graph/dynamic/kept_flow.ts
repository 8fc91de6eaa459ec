import type { DynamicKernel } from "../../kernel/exports.ts";
import { ifItFits, instantiate, settings, tally, viewOf } from "../../kernel/kernel.ts";
import type { ArcList } from "../arc_list.ts";
import { loadAndCut, WINDOW_ARCS } from "../solver/kernel_graph.ts";
import { type Groups, SOURCES } from "../terminals.ts";

/** A repair may take this many times the steps of a fresh solve, before one is made instead. */
const REPAIR_BUDGET = 2;
/** Loading even the smallest graph takes as long as this many steps. */
const LEAST_BUDGET = 2000;
/** Each costly repair in a row multiplies the fresh solves that follow it, up to a limit. */
const BACKOFF = { factor: 4, most: 64 };
/**
 * Each kernel maps memory of its own, and the system ends a process that maps too many. Solvers
 * beyond this many solve afresh, unless their graphs are so large that memory runs out first.
 */
const MAX_LIVE = { count: 10_000, belowArcs: 20_000 };

let liveCount = 0;
const collected = new FinalizationRegistry<void>(() => liveCount--);

/** A maximum preflow in whole units, in a kernel of its own, which is mended after changes. */
export class KeptFlow {
  readonly #kernel: DynamicKernel;
  /** The steps that the last fresh solve took. */
  #freshSteps = 0;
  #stepCount = 0;
  /** The changes since the last answer. */
  #changeCount = 0;
  /**
   * The last costly repair: its changes, and the fresh solves that follow it, in all and to come.
   */
  readonly #setback = { changeCount: 0, backoff: 0, skipCount: 0 };

  private constructor(kernel: DynamicKernel) {
    this.#kernel = kernel;
    liveCount++;
    collected.register(this);
  }

  /** Returns nothing if the kernel cannot run. */
  static create(arcCount: number): KeptFlow | undefined {
    if (liveCount >= MAX_LIVE.count && arcCount < MAX_LIVE.belowArcs) return undefined;
    const kernel = settings.isEnabled ? instantiate("wide", { isExtra: true }) : undefined;
    return kernel && new KeptFlow(kernel);
  }

  /** Solves afresh. Returns the cut's value, or nothing if the graph does not fit. */
  load(arcs: ArcList, groups: Groups): number | undefined {
    const kernel = this.#kernel;
    return ifItFits(() => {
      kernel.setFloor(settings.floor);
      kernel.allocateGraph(arcs.nodeCount, 0, WINDOW_ARCS, settings.workBudget);
      kernel.allocateChanges(arcs.from.length);
      loadAndCut(kernel, { arcs, groups });
      kernel.beginSides();
      this.#freshSteps = kernel.workDone() + arcs.nodeCount;
      this.#stepCount = 0;
      return this.#finish();
    });
  }

  change({ from, to, undirected }: ArcList, arc: number, amount: number): void {
    this.#changeCount++;
    this.#kernel.changeArc(arc, from[arc], to[arc], undirected[arc], amount);
  }

  /**
   * Returns the cut's value, or nothing if the graph is to be loaded again. On some networks a
   * large change costs more than a fresh solve, so after one that did, the next few as large get
   * one.
   */
  repair(): number | undefined {
    const setback = this.#setback;
    const isAsLarge = 2 * this.#changeCount >= setback.changeCount;
    if (isAsLarge && setback.skipCount > 0) {
      setback.skipCount--;
      return undefined;
    }
    const isRepaired = this.#kernel.repair(REPAIR_BUDGET * this.#freshSteps + LEAST_BUDGET);
    const steps = this.#kernel.workDone() - this.#stepCount;
    if (!isRepaired || steps > this.#freshSteps + LEAST_BUDGET) {
      setback.changeCount = this.#changeCount;
      setback.backoff = Math.min(BACKOFF.factor * setback.backoff || 1, BACKOFF.most);
      setback.skipCount = setback.backoff;
    } else if (isAsLarge) {
      setback.backoff = 0;
    }
    return isRepaired ? this.#finish() : undefined;
  }

  /** Node → {@link SOURCES} on the smallest source side, or else as in the groups. */
  smallestSide({ groupOf }: Groups): Int32Array {
    const kernel = this.#kernel;
    const length = kernel.listSmallestSide();
    const side = viewOf(kernel, Int32Array, { address: kernel.smallestSideAddress(), length });
    const owner = groupOf.slice();
    for (let i = 0; i < length; i++) owner[side[i]] = SOURCES;
    return owner;
  }

  #finish(): number {
    const stepCount = this.#kernel.workDone();
    tally.kernelRuns++;
    tally.kernelSteps += stepCount - this.#stepCount;
    this.#stepCount = stepCount;
    this.#changeCount = 0;
    return this.#kernel.cutValue();
  }
}
