import type { Field } from "../../text/fields.ts";
import type { Line, Lines } from "../../text/lines.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";

const LIKE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads a table's capacities, which may have a decimal point or a decimal comma, but not both. */
export class CapacityColumn {
  readonly #lines: Lines;
  readonly #delimiter: string;
  #mark: string | undefined;
  #firstWithMark: string | undefined;
  #isMarkDecimal = false;

  constructor(lines: Lines, delimiter: string) {
    this.#lines = lines;
    this.#delimiter = delimiter;
  }

  /** A capacity such as "1,200", if no other shows that the mark is a decimal one. */
  get thousands(): string | undefined {
    const mayGroup = this.#mark === "," || this.#delimiter === ";";
    return mayGroup && !this.#isMarkDecimal ? this.#firstWithMark : undefined;
  }

  read(line: Line, field: Field): number {
    const capacity = capacityOf(field.text.replace(",", "."));
    if (Number.isNaN(capacity)) this.#lines.fail(A_CAPACITY, { line, field });
    const mark = /[.,]/.exec(field.text)?.[0];
    if (mark === undefined) return capacity;
    this.#mark ??= mark;
    if (mark !== this.#mark) {
      const expected =
        `"${this.#mark}" as the decimal mark, as in earlier rows, and none for thousands`;
      this.#lines.fail(expected, { line, field });
    }
    this.#firstWithMark ??= field.text;
    this.#isMarkDecimal ||= !LIKE_THOUSANDS.test(field.text);
    return capacity;
  }
}
