import { median } from "../../common/numbers.ts";

export type Colour = readonly [red: number, green: number, blue: number];

const NAMED = new Map([["white", "#fff"], ["black", "#000"]]);

/** Reads the value of an option: a colour, or one of the option's other words. */
export function parseColour<Word extends string>(
  text: string,
  { option, words }: { option: string; words: readonly Word[] },
): Colour | Word {
  const name = String(text).toLowerCase();
  if (words.includes(name as Word)) return name as Word;
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(NAMED.get(name) ?? name)?.[1];
  if (!digits) {
    const found = JSON.stringify(text);
    throw new RangeError(
      `the ${option} is ${found}, expected #rgb, #rrggbb, white, black or ${words.join(", ")}`,
    );
  }
  const sixDigits = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  const bits = parseInt(sixDigits, 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

export function nameOf(colour: Colour): string {
  return `#${colour.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

export function colourAt(data: ArrayLike<number>, at: number): Colour {
  return [data[at], data[at + 1], data[at + 2]];
}

export function lightnessOf(colour: Colour): number {
  return (colour[0] + colour[1] + colour[2]) / 3;
}

/** The greatest difference in any channel. */
export function differenceOf(one: Colour, other: Colour): number {
  return Math.max(
    Math.abs(one[0] - other[0]),
    Math.abs(one[1] - other[1]),
    Math.abs(one[2] - other[2]),
  );
}

export function medianColour(colours: readonly Colour[]): Colour {
  const medianOf = (channel: number): number => median(colours.map((colour) => colour[channel]));
  return [medianOf(0), medianOf(1), medianOf(2)];
}
