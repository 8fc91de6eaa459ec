/** Observable Plot without a browser. */
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { SVG_NAMESPACE } from "./pictures.ts";

export { Plot };

/** Draws a chart as SVG text, on white so that it reads in any theme. */
export function chart(options: Plot.PlotOptions): string {
  const { document } = parseHTML("<!doctype html><html></html>") as unknown as Plot.PlotOptions;

  const svg = Plot.plot({
    document,

    width: 560,
    height: 320,
    marginTop: 30,
    marginLeft: 56,
    marginBottom: 40,
    ...options,
  });
  svg.setAttribute("style", "background: white; color: black; font-size: 12px");
  svg.setAttribute("xmlns", SVG_NAMESPACE);
  return svg.outerHTML;
}
