import type { GraphKernel } from "../../kernel/exports.ts";
import { settings } from "../../kernel/kernel.ts";
import {
  type ArcList,
  type ArcStore,
  copyArcs,
  firstArcs,
  ListStore,
  resized,
  sliceOfArcs,
} from "../arc_list.ts";
import type { Sides } from "../cut.ts";
import { SINKS, SOURCES } from "../terminals.ts";
import { EXACT_LIMIT, tooLarge } from "./exactness.ts";
import { ownerView, WINDOW_ARCS, windowOf } from "./kernel_graph.ts";

export interface Ends {
  source: number;
  sink: number;
}

/**
 * Stores a network's arcs in the kernel as they are read, for one minimum cut that needs no arc
 * afterwards. They move to a list if the terminals are named late, or if a capacity is no 31-bit
 * integer.
 */
export class KernelStore implements ArcStore {
  readonly #kernel: GraphKernel;
  readonly #maxCount: number;
  readonly #window: ArcList;
  readonly #ends: Partial<Ends>;
  #inWindow = 0;
  #stagedCount = 0;
  #list: ListStore | undefined;

  /** The reader fills in the `ends` as it meets them. */
  constructor(
    kernel: GraphKernel,
    { nodeCount, maxCount, ends }: { nodeCount: number; maxCount: number; ends: Partial<Ends> },
  ) {
    this.#ends = ends;
    kernel.allocateGraph(nodeCount, 0, WINDOW_ARCS, settings.workBudget);
    kernel.beginStaging(maxCount, WINDOW_ARCS);
    this.#kernel = kernel;
    this.#maxCount = maxCount;
    this.#window = windowOf(kernel, nodeCount);
  }

  space(maxCount: number): ArcList {
    return this.#list?.space(maxCount) ??
      sliceOfArcs(this.#window, this.#inWindow, this.#inWindow + maxCount);
  }

  commit(count: number): void {
    if (this.#list) return this.#list.commit(count);
    this.#inWindow += count;
    if (this.#inWindow === WINDOW_ARCS) this.#flush();
  }

  /** Comes after the last arc. Returns the list, if the arcs have moved there. */
  finish(): ArcList | undefined {
    if (!this.#list) this.#flush();
    return this.#list?.arcs;
  }

  /** Uses the arcs up. */
  cut(): Sides {
    const kernel = this.#kernel;
    kernel.placeOverStaged();
    for (let start = 0; start < this.#stagedCount; start += WINDOW_ARCS) {
      kernel.fillHalfEdges(kernel.unstageWindow(start), start);
    }
    const value = kernel.cutSourceFromSink(Boolean(kernel.areStagedEqual()));
    if (value >= EXACT_LIMIT) throw tooLarge();
    kernel.markOwners();
    return { values: Float64Array.of(value), owner: ownerView(kernel, this.#window).slice() };
  }

  #flush(): void {
    const kernel = this.#kernel;
    const { source, sink } = this.#ends;
    if (source === undefined || sink === undefined) return this.#moveToList();
    const owner = ownerView(kernel, this.#window);
    owner[source] = SOURCES;
    owner[sink] = SINKS;
    if (!kernel.stageWindow(this.#inWindow)) return this.#moveToList();
    kernel.countHalfEdges(this.#inWindow);
    this.#stagedCount += this.#inWindow;
    this.#inWindow = 0;
  }

  #moveToList(): void {
    const list = new ListStore(this.#window.nodeCount, this.#maxCount);
    function append(arcs: ArcList): void {
      copyArcs(arcs, { target: list.space(arcs.from.length), at: 0 });
      list.commit(arcs.from.length);
    }
    const latest = resized(firstArcs(this.#window, this.#inWindow), this.#inWindow);
    for (let start = 0; start < this.#stagedCount; start += WINDOW_ARCS) {
      append(firstArcs(this.#window, this.#kernel.unstageWindow(start)));
    }
    append(latest);
    this.#list = list;
  }
}
