/** Observable Plot without a browser. */
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { SVG_NAMESPACE } from "../../lib/render/svg_markup.ts";

/** Lines by their names, each as points of x and y. */
export type Series = Record<string, [x: number, y: number][]>;

/** Draws labelled lines as SVG text, on white so that they read in any theme. */
export function lineChart(
  series: Series,
  axes: { x: string; y: string; isLogarithmic?: boolean },
): string {
  const { document } = parseHTML("<!doctype html><html></html>") as unknown as Plot.PlotOptions;
  const data = Object.entries(series).flatMap(([name, points]) =>
    points.map(([x, y]) => ({ name, x, y }))
  );
  const scale = axes.isLogarithmic ? { type: "log" as const, tickFormat: "~s" } : { zero: true };
  const svg = Plot.plot({
    document,
    ariaLabel: `A chart of ${axes.y} against ${axes.x}, for ${Object.keys(series).join(", ")}`,
    width: 460,
    height: 320,
    marginTop: 30,
    marginRight: 70,
    marginLeft: 56,
    marginBottom: 40,
    x: { ...scale, label: axes.x },
    y: { ...scale, label: axes.y, grid: true, ...axes.isLogarithmic && { tickFormat: "~g" } },
    marks: [
      Plot.line(data, { x: "x", y: "y", stroke: "name", strokeWidth: 2 }),
      Plot.text(
        data,
        Plot.selectLast({ x: "x", y: "y", z: "name", text: "name", textAnchor: "start", dx: 5 }),
      ),
    ],
  });
  svg.setAttribute("style", "background: white; color: black; font-size: 12px");
  svg.setAttribute("xmlns", SVG_NAMESPACE);
  return svg.outerHTML;
}

/** The least of three runs' milliseconds. */
export function bestTime(work: () => unknown): number {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...runs);
}
