import {
  across,
  cellAt,
  cornerOpposite,
  leftTriangle,
  outsideOf,
  pointCount,
  rightTriangle,
  SIDES,
} from "../geometry.ts";
import type { Random } from "../../common/random.ts";
import { blankSheet, CONTEST, type Sheet } from "../sheet.ts";

/** A random sheet being inked. It refuses any ink that would break the rules. */
export class SheetBuilder {
  readonly rows: number;
  readonly cols: number;
  readonly random: Random;
  #sheet: Sheet;
  /** Point → the pen whose ink touches it, or 0. */
  readonly #penAt: Int32Array;
  #pen = 1;

  constructor({ rows, cols }: { rows: number; cols: number }, random: Random) {
    this.rows = rows;
    this.cols = cols;
    this.random = random;
    this.#sheet = blankSheet({
      rows,
      cols,
      horizontalCost: this.anyCost(),
      verticalCost: this.anyCost(),
    });
    this.#penAt = new Int32Array(pointCount(this.#sheet));
    this.setSlants(() => random(2));
    this.setDiagonalCosts(() => this.anyCost());
  }

  anyCost(): number {
    return 1 + this.random(CONTEST.cost);
  }

  /** Scales a number meant for a sheet of the contest's largest size to this one. */
  scaled(count: number): number {
    return Math.ceil(count * this.rows * this.cols / CONTEST.cells);
  }

  eachCell(visit: (row: number, col: number, cell: number) => void): void {
    for (let row = 0; row < this.rows; row++) {
      for (let col = 0; col < this.cols; col++) visit(row, col, cellAt(this.#sheet, row, col));
    }
  }

  setStraightCosts(horizontalCost: number, verticalCost: number): void {
    this.#sheet = { ...this.#sheet, horizontalCost, verticalCost };
  }

  setDiagonalCosts(costAt: (row: number, col: number) => number): void {
    this.eachCell((row, col, cell) => this.#sheet.diagonalCosts[cell] = costAt(row, col));
  }

  /** To be called before any inking. */
  setSlants(slantAt: (row: number, col: number) => number): void {
    this.eachCell((row, col, cell) => this.#sheet.slants[cell] = slantAt(row, col));
  }

  /** Later ink will not touch ink of any other pen. By default, takes a pen not used before. */
  usePen(pen: number = this.#pen + 1): void {
    this.#pen = pen;
  }

  /** Inks a cell's left (0) or right (1) triangle if it may be, and says whether it could. */
  mark(row: number, col: number, half: number): boolean {
    const sheet = this.#sheet;
    if (row < 0 || col < 0 || row >= this.rows || col >= this.cols) return false;
    const triangle = (half ? rightTriangle : leftTriangle)(cellAt(sheet, row, col));
    for (const side of SIDES) {
      const pen = this.#penAt[cornerOpposite(sheet, triangle, side)];
      if (pen !== 0 && pen !== this.#pen || across(sheet, triangle, side) === outsideOf(sheet)) {
        return false;
      }
    }
    for (const side of SIDES) this.#penAt[cornerOpposite(sheet, triangle, side)] = this.#pen;
    sheet.ink[triangle] = 1;
    return true;
  }

  /** Inks what it may of a cell, and says whether there was any. */
  fill(row: number, col: number): boolean {
    const left = this.mark(row, col, 0);
    return this.mark(row, col, 1) || left;
  }

  /** Fills a straight run of cells, both ends included. */
  line([row, col]: readonly number[], [lastRow, lastCol]: readonly number[]): void {
    this.fill(row, col);
    while (row !== lastRow || col !== lastCol) {
      row += Math.sign(lastRow - row);
      col += Math.sign(lastCol - col);
      this.fill(row, col);
    }
  }

  /**
   * Starts up to `count` stickers at random places from column `firstCol` on, and lets each grow.
   */
  scatter(count: number, grow: (row: number, col: number) => void, firstCol = 0): void {
    for (let made = 0, tries = 0; made < count && tries < 50 * count; tries++) {
      const row = this.random(this.rows);
      const col = firstCol + this.random(this.cols - firstCol);
      this.usePen();
      if (!this.mark(row, col, this.random(2))) continue;
      made++;
      grow(row, col);
    }
  }

  /** Fills cells along a random walk, which turns back from any cell that it cannot ink. */
  wander(row: number, col: number, steps: number): void {
    for (let step = 0; step < steps; step++) {
      const [down, right] = STEPS[this.random(4)];
      if (this.fill(row + down, col + right)) {
        row += down;
        col += right;
      }
    }
  }

  /** Returns the sheet. One too small for its pattern still gets a sticker. */
  finish(): Sheet {
    if (!this.#sheet.ink.includes(1)) {
      const row = this.random(this.rows - 1);
      const col = this.random(this.cols - 1);
      this.#sheet.slants[cellAt(this.#sheet, row, col)] = 0;
      this.mark(row, col, 1);
    }
    return this.#sheet;
  }
}

/** Right, down, left and up, as `[rows, columns]`. */
export const STEPS = [[0, 1], [1, 0], [0, -1], [-1, 0]] as const;
