/**
 * Finds the triangles that each sticker could take at no extra cost: those beyond its smallest side
 * from which, after a maximum flow, no residual path leads to another terminal. They hang together
 * with the sticker, so the searches stay near it.
 */
import { NONE } from "../graph/arc_list.ts";
import type { Preflow } from "../graph/proof/checker.ts";
import { across, outsideOf, type Side, sideIndex, SIDES } from "./geometry.ts";
import { groupInk, groupOfInk } from "./group_ink.ts";
import type { Sheet } from "./sheet.ts";
import { costOfSide, edgesOfSides, segmentCount, sheetEdges } from "./sheet_edges.ts";
import type { Sticker } from "./solve.ts";
import { forEachStickerFlow } from "./sticker_flows.ts";

/** For each of a sheet's stickers, those triangles, ascending. Two stickers may share some. */
export function findTies(sheet: Sheet, stickers: readonly Sticker[]): number[][] {
  const groups = groupInk(sheet);
  const groupsOfStickers = stickers.map(({ triangles }) =>
    groupOfInk(sheet, { groups, triangles })
  );
  // Of a sticker that was left out, only the terminal is known, and that is enough.
  const owner = groups.groupOf.slice(0, outsideOf(sheet));
  const sides: (readonly number[])[] = [];
  for (const [i, group] of groupsOfStickers.entries()) {
    sides[group] = stickers[i].triangles;
    for (const triangle of sides[group]) owner[triangle] = group;
  }
  const edgeOf = edgesOfSides(sheet);
  const search = new TieSearch(sheet, { owner, edgeOf });
  const ties: number[][] = [];
  const model = { sheet, edges: sheetEdges(sheet), groups, edgeOf, keepsSides: true };
  forEachStickerFlow(model, (group, preflow) => {
    if (sides[group]) ties[group] = search.run(group, { preflow, side: sides[group] });
  });
  return groupsOfStickers.map((group) => ties[group] ?? []);
}

class TieSearch {
  readonly #sheet: Sheet;
  /** Triangle → the sticker whose smallest side holds it. No other sticker can take it. */
  readonly #owner: Int32Array;
  readonly #edgeOf: Int32Array;
  readonly #flow: Float64Array;
  /** Triangle → the last sticker for which it was found to be tied, or to have a way out. */
  readonly #tiedFor: Int32Array;
  readonly #escapesFor: Int32Array;
  /** Triangle → the one from which the current search reached it, or NONE. */
  readonly #parent: Int32Array;
  #group = NONE;

  constructor(sheet: Sheet, { owner, edgeOf }: { owner: Int32Array; edgeOf: Int32Array }) {
    this.#sheet = sheet;
    this.#owner = owner;
    this.#edgeOf = edgeOf;
    this.#flow = new Float64Array(segmentCount(sheet));
    this.#tiedFor = new Int32Array(owner.length).fill(NONE);
    this.#escapesFor = this.#tiedFor.slice();
    this.#parent = this.#tiedFor.slice();
  }

  run(group: number, { preflow, side }: { preflow: Preflow; side: readonly number[] }): number[] {
    this.#group = group;
    const usedEdges: number[] = [];
    for (const [edge, amount] of preflow) {
      this.#flow[edge] = amount;
      usedEdges.push(edge);
    }
    const largestSide = [...side];
    for (const triangle of largestSide) {
      for (const kind of SIDES) {
        const neighbour = across(this.#sheet, triangle, kind);
        if (this.#escapes(neighbour) || this.#isInside(neighbour)) continue;
        for (const tied of this.#searchFrom(neighbour)) largestSide.push(tied);
      }
    }
    for (const edge of usedEdges) this.#flow[edge] = 0;
    return largestSide.slice(side.length).sort((a, b) => a - b);
  }

  #isInside(triangle: number): boolean {
    return this.#owner[triangle] === this.#group || this.#tiedFor[triangle] === this.#group;
  }

  #escapes(triangle: number): boolean {
    if (triangle === this.#owner.length) return true;
    const owner = this.#owner[triangle];
    return owner === NONE ? this.#escapesFor[triangle] === this.#group : owner !== this.#group;
  }

  #hasRoom(triangle: number, side: Side): boolean {
    const edge = this.#edgeOf[sideIndex(triangle, side)];
    const outflow = edge >= 0 ? this.#flow[edge] : -this.#flow[~edge];
    return outflow < costOfSide(this.#sheet, triangle, side);
  }

  /** Returns all that a triangle reaches if that has no way out, and otherwise marks the way. */
  #searchFrom(start: number): number[] {
    const reached = [start];
    this.#parent[start] = start;
    const exit = this.#spread(reached);
    if (exit === NONE) {
      for (const triangle of reached) this.#tiedFor[triangle] = this.#group;
    } else {
      for (let triangle = exit; !this.#escapes(triangle); triangle = this.#parent[triangle]) {
        this.#escapesFor[triangle] = this.#group;
      }
    }
    for (const triangle of reached) this.#parent[triangle] = NONE;
    return exit === NONE ? reached : [];
  }

  /** Searches breadth first. Returns the first triangle with a step to a way out, or NONE. */
  #spread(reached: number[]): number {
    for (const triangle of reached) {
      for (const side of SIDES) {
        if (!this.#hasRoom(triangle, side)) continue;
        const next = across(this.#sheet, triangle, side);
        if (this.#escapes(next)) return triangle;
        if (this.#isInside(next) || this.#parent[next] !== NONE) continue;
        this.#parent[next] = triangle;
        reached.push(next);
      }
    }
    return NONE;
  }
}
