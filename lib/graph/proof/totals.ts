/** Running sums that stay exact past 2^53, as flow that goes in circles can make them. */
export class Totals {
  readonly #sums: Float64Array;
  /** Index → the whole amounts for which its sum had no space. */
  readonly #overflow = new Map<number, bigint>();

  constructor(length: number) {
    this.#sums = new Float64Array(length);
  }

  /** The amount must be finite, and not negative. */
  add(index: number, amount: number): void {
    const fits = this.#sums[index] + amount < 2 ** 53;
    this.#sums[index] += fits ? amount : amount % 1;
    if (!fits) this.#overflow.set(index, this.#overflowAt(index) + BigInt(Math.floor(amount)));
  }

  /** A total, rounded if it is large. */
  at(index: number): number {
    return this.#sums[index] + Number(this.#overflowAt(index));
  }

  /** By how much a total exceeds the same one of other totals. Exact if that is below 2^53. */
  leadOver(other: Totals, index: number): number {
    const lead = this.#sums[index] - other.#sums[index];
    if (this.#overflow.size + other.#overflow.size === 0) return lead;
    const whole = this.#overflowAt(index) - other.#overflowAt(index) + BigInt(Math.trunc(lead));
    return Number(whole) + lead % 1;
  }

  clear(index: number): void {
    this.#sums[index] = 0;
    if (this.#overflow.size > 0) this.#overflow.delete(index);
  }

  #overflowAt(index: number): bigint {
    return this.#overflow.get(index) ?? 0n;
  }
}
