/** What a notebook and a terminal show for a picture. */
import { withInspection } from "../../common/inspection.ts";
import { dataUrl, element } from "../../common/svg_markup.ts";
import { escapeName } from "../../common/wording.ts";

/** A picture, or only text where none can be drawn. */
export interface Figure {
  readonly svg?: string;
  /** For wherever no picture can be shown. */
  readonly text: string;
  /** For those who cannot see it. */
  readonly label: string;
  /** Draws it better, with a package that is loaded only in Jupyter. */
  readonly load?: () => Promise<Figure>;
}

type Bundle = Record<string, string>;

interface Jupyter {
  display(bundle: Bundle, options: { raw: true }): Promise<void>;
}

/** The kernel may call a cell finished before its output has left, and then drops the output. */
const SETTLE_MS = 20;

/**
 * Wraps a figure for Deno's Jupyter kernel. The kernel now and then drops a cell's last value, so
 * there the display method sends the picture itself, waits, and leaves the kernel nothing to show.
 */
export function display(figure: Figure): object {
  async function send(jupyter: Jupyter): Promise<Bundle> {
    await jupyter.display(bundleOf(await figure.load?.() ?? figure), { raw: true });
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    return {};
  }
  function displayMethod(): Bundle | Promise<Bundle> {
    const jupyter = findJupyter();
    return jupyter ? send(jupyter) : bundleOf(figure);
  }
  const text = forTerminal(figure.text);
  return withInspection(
    { [Symbol.for("Jupyter.display")]: displayMethod, toString: () => text },
    () => text.trimEnd(),
  );
}

/** A title is the user's text, and a terminal would obey an escape character in it. */
function forTerminal(text: string): string {
  return text.replace(/[^\n]+/g, escapeName);
}

function findJupyter(): Jupyter | undefined {
  try {
    return (globalThis as { Deno?: { jupyter?: Jupyter } }).Deno?.jupyter;
  } catch {
    // Outside its kernel, Deno throws.
    return undefined;
  }
}

/**
 * Jupyter hides SVG in untrusted notebooks and its exporter strips it, since SVG can hold scripts.
 * So the picture also comes as an HTML image, which cannot run any, and which both prefer.
 */
function bundleOf({ svg, text, label }: Figure): Bundle {
  if (svg === undefined) return { "text/plain": forTerminal(text) };
  const src = dataUrl("image/svg+xml", new TextEncoder().encode(svg));
  return {
    "text/html": element("img", { src, alt: label }),
    "image/svg+xml": svg,
    "text/plain": forTerminal(text),
  };
}
