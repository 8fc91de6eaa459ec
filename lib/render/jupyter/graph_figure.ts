import { messageOf, plural } from "../../common/wording.ts";
import type { Graph } from "../../graph/graph.ts";
import { dotLines, type DotOptions } from "../dot.ts";
import { framed, svgElementIn } from "./compose.ts";
import type { Figure } from "./display.ts";

interface Graphviz {
  renderString(dot: string, options: object): string;
}

/** No tool can follow an import by a variable, so importing kisscut does not fetch this. */
const GRAPHVIZ: string = ["npm:@viz-js/viz", "3.31.0"].join("@");
/** Beyond this a drawing is a tangle, and its layout takes long. */
const READABLE = { nodes: 150, arcs: 400 };

/** In the kernel of Deno 2.5, asking for a second instance never returns. */
let graphviz: Promise<Graphviz> | undefined;

/** Deno 2.2 fetches no package for a computed name, but does for a module that names it. */
async function loadGraphviz(): Promise<Graphviz> {
  const forwarder = `data:text/javascript,export * from ${JSON.stringify(GRAPHVIZ)}`;
  const { instance } = await import(/* webpackIgnore: true */ /* @vite-ignore */ forwarder);
  return instance();
}

/** A graph as Graphviz lays it out, which is loaded only once Jupyter wants the picture. */
export function graphFigure(
  graph: Graph<unknown>,
  options: DotOptions<unknown> & { title?: string },
): Figure {
  const label = options.title ||
    `A graph of ${plural(graph.nodeCount, "node")} and ${plural(graph.arcCount, "arc")}`;
  const withAdvice = (advice: string): Figure => ({ text: `${label}\n${advice}\n`, label });
  const lines = dotLines(graph, options);
  // The first line comes once the options have been checked.
  const { value: firstLine } = lines.next();
  if (graph.nodeCount > READABLE.nodes || graph.arcCount > READABLE.arcs) {
    return withAdvice(
      "It is too large to read as a picture. Show a part of it, made by createGraph from some of\n" +
        "its arcs(), or give renderDot(graph) to Graphviz's sfdp.",
    );
  }
  const dot = [firstLine, ...lines].join("");
  const byHand = "give renderDot(graph) to Graphviz's dot -Tsvg";

  async function load(): Promise<Figure> {
    try {
      graphviz ??= loadGraphviz();
      const layout = { format: "svg", graphAttributes: { rankdir: "LR", dpi: 60, pad: 0.15 } };
      const svg = (await graphviz).renderString(dot, layout);
      return { svg: framed(svgElementIn(svg), { title: options.title }), text: label, label };
    } catch (error) {
      graphviz = undefined;
      const [cause] = messageOf(error).split("\n");
      const first = cause.includes("node_modules") ? `Run deno add ${GRAPHVIZ}` : "Go online";
      const cure = `${first}, restart the kernel, and run a cell with: import "${GRAPHVIZ}"`;
      return withAdvice(`Graphviz could not be run: ${cause}\n${cure}\nOr ${byHand}.`);
    }
  }
  return { ...withAdvice(`To see it, show it in Jupyter, or ${byHand}.`), load };
}
