/** What a notebook and a terminal show for a picture. */
import { withInspection } from "../../common/inspection.ts";
import { dataUrl, element, escapeText } from "../../common/svg_markup.ts";
import { escapeName } from "../../common/wording.ts";

/** A picture, or only text where none can be drawn. */
export interface Figure {
  readonly svg?: string;
  /** For wherever no picture can be shown. */
  readonly text: string;
  /** For those who cannot see it. */
  readonly label: string;
  /** A list's own pictures, which a page can wrap to its width, and the title above them. */
  readonly row?: { readonly title?: string; readonly items: readonly Figure[] };
  /** Draws it better, with a package that is loaded only in Jupyter. */
  readonly load?: () => Promise<Figure>;
}

type Bundle = Record<string, string>;

interface Jupyter {
  display(bundle: Bundle, options: { raw: true }): Promise<void>;
}

/** The kernel may call a cell finished before its output has left, and then drops the output. */
const SETTLE_MS = 20;

/** Wraps a figure for Deno's Jupyter kernel. */
export function display(figure: Figure): object {
  async function inJupyter(jupyter: Jupyter): Promise<Bundle> {
    const mustSend = mayBeDropped();
    const bundle = bundleOf(await figure.load?.() ?? figure);
    if (!mustSend) return bundle;
    await jupyter.display(bundle, { raw: true });
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    return {};
  }
  function displayMethod(): Bundle | Promise<Bundle> {
    const jupyter = findJupyter();
    return jupyter ? inJupyter(jupyter) : bundleOf(figure);
  }
  const text = forTerminal(figure.text);
  return withInspection(
    { [Symbol.for("Jupyter.display")]: displayMethod, toString: () => text },
    () => text.trimEnd(),
  );
}

/** Deno's kernel was rewritten in 2.8.2. It now shows no syntax error, and drops some outputs. */
export function hasRewrittenKernel(version: string): boolean {
  return version.localeCompare("2.8.2", "en", { numeric: true }) >= 0;
}

/**
 * That kernel drops about one in six of the cells' last values, so those are sent by hand. Only the
 * stack tells them from a call of `Deno.jupyter.display`, which must get its bundle to update it.
 */
function mayBeDropped(): boolean {
  const { Deno } = globalThis as unknown as { Deno: { version: { deno: string } } };
  return hasRewrittenKernel(Deno.version.deno) && /broadcastResult/.test(new Error().stack ?? "");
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
function bundleOf(figure: Figure): Bundle {
  const { svg, text } = figure;
  if (svg === undefined) return { "text/plain": forTerminal(text) };
  return {
    "text/html": htmlOf(figure),
    "image/svg+xml": svg,
    "text/plain": forTerminal(text),
  };
}

/** Images wrap as words do, so a row needs no style that Jupyter might strip. */
function htmlOf({ svg, label, row }: Figure): string {
  if (!row) {
    const src = dataUrl("image/svg+xml", new TextEncoder().encode(svg));
    return element("img", { src, alt: label, style: "vertical-align: top; margin: 0 4px 8px 0" });
  }
  const title = row.title ? element("p", {}, element("b", {}, escapeText(row.title))) : "";
  return element("div", {}, title + row.items.map(htmlOf).join(" "));
}
