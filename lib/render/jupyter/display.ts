/** What a notebook and a terminal show for a picture. */
import { withInspection } from "../common/inspection.ts";
import { dataUrl, element } from "./svg_markup.ts";

/**
 * Wraps an SVG for Deno's Jupyter kernel, with text for wherever no picture can be shown.
 *
 * Jupyter hides SVG in untrusted notebooks and its exporter strips it, since SVG can hold scripts.
 * So the picture also comes as an HTML image, which cannot run any, and which both prefer.
 */
export function display(
  svg: string,
  { text, label = text }: { text: string; label?: string },
): object {
  const bundle = (): Record<string, string> => ({
    "text/html": element("img", {
      src: dataUrl("image/svg+xml", new TextEncoder().encode(svg)),
      alt: label,
    }),
    "image/svg+xml": svg,
    "text/plain": text,
  });
  return withInspection(
    { [Symbol.for("Jupyter.display")]: bundle, toString: () => text },
    () => text.trimEnd(),
  );
}
