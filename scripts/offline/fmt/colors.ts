/** Stands in for the part of `@std/fmt/colors` that kisscut uses. */
import { styleText } from "node:util";

function colour(name: Parameters<typeof styleText>[0]): (text: string) => string {
  return (text) => styleText(name, text, { validateStream: false });
}

export const blue = colour("blue");
export const cyan = colour("cyan");
export const green = colour("green");
export const magenta = colour("magenta");
export const red = colour("red");
export const yellow = colour("yellow");
