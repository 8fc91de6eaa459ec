/** Output for the notebooks that Deno's kernel does not lose. */
import { display } from "../../lib/render/display.ts";
import { labelOf, row } from "./pictures.ts";

/** The kernel may call a cell finished before its output has left, and what comes after is dropped. */
const SETTLE_MS = 50;

/** Shows a result of `show`, some text, or any other value as the REPL would print it. */
export async function view(subject: unknown): Promise<void> {
  const isPicture = Deno.jupyter.$display in Object(subject);
  const text = typeof subject === "string" ? subject : Deno.inspect(subject);
  await Deno.jupyter.display(isPicture ? subject : { "text/plain": text }, { raw: !isPicture });
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
}

/** Shows SVG pictures side by side, with their labels as the text fallback. */
export function viewRow(...svgs: string[]): Promise<void> {
  const svg = row(svgs);
  return view(display(svg, { text: labelOf(svg) }));
}
