import { quote } from "../../../common/wording.ts";
import type { Field } from "../../text/fields.ts";
import type { Line } from "../../text/lines.ts";
import { A_CAPACITY, capacityOf } from "../capacity.ts";
import { type Doubt, doubtForEdit, type GraphFile } from "../reading.ts";

const LIKE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A mark that another follows is no decimal one. */
const GROUPED = /^ *[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)? *$/;

/** Reads a table's capacities, which may have a decimal point or a decimal comma, but not both. */
export class CapacityColumn {
  readonly #file: GraphFile;
  readonly #delimiter: string;
  /** The mark for thousands, if the first rows prove one. */
  readonly #groupMark: string | undefined;
  #mark: string | undefined;
  #firstWithMark: string | undefined;
  #isMarkDecimal = false;

  constructor(file: GraphFile, { delimiter, sample }: { delimiter: string; sample: string[] }) {
    this.#file = file;
    this.#delimiter = delimiter;
    this.#groupMark = sample.map((cell) => GROUPED.exec(cell)).find((m) => m?.[2] ?? m?.[3])?.[1];
  }

  /** About a capacity such as "1,200", if no other shows what its mark is for. */
  doubt(): Doubt | undefined {
    const mayGroup = this.#mark === "," || this.#delimiter === ";";
    if (!mayGroup || this.#isMarkDecimal || !this.#firstWithMark) return undefined;
    const reason = `${quote(this.#firstWithMark)} may be a decimal or thousands`;
    return doubtForEdit(this.#file.given, { reason, edit: "remove the marks for thousands" });
  }

  /** A spreadsheet writes 0 as a lone dash. */
  read(line: Line, field: Field): number {
    const { lines } = this.#file;
    const isGrouped = this.#groupMark && GROUPED.exec(field.text)?.[1] === this.#groupMark;
    const text = (isGrouped ? field.text.replaceAll(this.#groupMark!, "") : field.text).trim();
    const capacity = text === "-" ? 0 : capacityOf(text.replace(",", "."));
    if (Number.isNaN(capacity)) lines.fail(A_CAPACITY, { line, field });
    const mark = /[.,]/.exec(text)?.[0];
    if (mark === undefined) return capacity;
    this.#mark ??= mark;
    if (mark !== this.#mark || mark === this.#groupMark) {
      lines.fail("one decimal mark in all rows, and none for thousands", { line, field });
    }
    this.#firstWithMark ??= text;
    this.#isMarkDecimal ||= !LIKE_THOUSANDS.test(text) || this.#groupMark !== undefined;
    return capacity;
  }
}
