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

/**
 * Stores a network's arcs in the kernel as they are read, for one minimum cut that needs no arc
 * afterwards. At the first capacity that is no 31-bit integer, they all move to a list.
 */
export class KernelStore implements ArcStore {
  readonly #kernel: GraphKernel;
  readonly #maxCount: number;
  readonly #window: ArcList;
  #inWindow = 0;
  #stagedCount = 0;
  #list: ListStore | undefined;

  constructor(
    kernel: GraphKernel,
    { nodeCount, maxCount }: { nodeCount: number; maxCount: number },
  ) {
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
  cut({ source, sink }: { source: number; sink: number }): Sides {
    const kernel = this.#kernel;
    const owner = ownerView(kernel, this.#window);
    owner[source] = SOURCES;
    owner[sink] = SINKS;
    kernel.buildFromStaged();
    const value = kernel.cutSourceFromSink(kernel.largestStaged() === 1);
    if (value >= EXACT_LIMIT) throw tooLarge();
    kernel.markOwners();
    return { values: Float64Array.of(value), owner: ownerView(kernel, this.#window).slice() };
  }

  #flush(): void {
    if (this.#kernel.stageWindow(this.#inWindow)) this.#stagedCount += this.#inWindow;
    else this.#moveToList();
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
