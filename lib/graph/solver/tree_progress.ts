import type { Report } from "../cut.ts";
import type { Part } from "./tree_parts.ts";

/** Of the progress that a part is worth, its own cuts get this much, and its nodes the rest. */
const OWN_FRACTION = 2 / 3;

/** Estimates how much of a cut tree is done. The first part is worth all of it. */
export class TreeProgress {
  readonly #report: Report;
  readonly #worths = new WeakMap<Part, number>();
  #done = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** For the cuts within one part. */
  reportFor(part: Part): Report {
    const ownWorth = OWN_FRACTION * this.#worthOf(part);
    return (fraction) => this.#report(this.#done + fraction * ownWorth);
  }

  /** All of a part's worth is done, but for that of the nodes which go on into its sides. */
  finish(part: Part, sides: readonly Part[]): void {
    const worth = this.#worthOf(part);
    const worthOfNode = (1 - OWN_FRACTION) * worth / part.edges.nodeCount;
    this.#done += worth;
    for (const side of sides) {
      // One of a side's nodes is the contracted rest.
      const sideWorth = (side.edges.nodeCount - 1) * worthOfNode;
      this.#worths.set(side, sideWorth);
      this.#done -= sideWorth;
    }
  }

  #worthOf(part: Part): number {
    return this.#worths.get(part) ?? 1;
  }
}
