// @ts-nocheck: tests have no annotations.
import { cutAround, flowPaths, renderAscii, renderSvg, sheetGraph, solve } from "../../mod.ts";
import { sampleSheet } from "../support/sheets.ts";
import { assertSnapshot } from "../support/snapshot.ts";

const solution = solve(sampleSheet("two-stickers"));

Deno.test("the annotations look as they did when they were last looked at", () => {
  const pictures = [{ ties: true, rulers: true }, { graph: true, costs: true }];
  const text = renderAscii(solution, pictures[0]) +
    pictures.map((options) => renderSvg(solution, options)).join("");
  assertSnapshot("sheets/annotations", text);
});

const model = sheetGraph(solution.sheet);
const paths = [...flowPaths(model.graph, model.ends(1))];
const around = (region) => cutAround(model.graph, model.triangles(region));
const left = around({ row: 0, col: 0, rows: 3, cols: 4 });
const middle = around({ row: 1, col: 2, rows: 3, cols: 4 });

const PICTURES = {
  "flow-arrows": { flow: 1, costs: true },
  "flow-streams": { flow: 1, cellPixels: 16 },
  "paths": { path: paths.slice(0, 4) },
  "given-cuts": {
    cut: [left, middle],
    highlight: [{ row: 0, col: 7 }, { row: 3, col: 8 }],
  },
  "region": { region: { row: 1, col: 3, rows: 2, cols: 4 }, flow: 1, graph: true, rulers: true },
  "heat-map": { heatMap: true, title: "Costs", scale: 1.5 },
};

for (const [name, options] of Object.entries(PICTURES)) {
  Deno.test(`the picture "${name}" looks as it did when it was last looked at`, () => {
    assertSnapshot(`drawings/${name}`, renderSvg(solution, options));
  });
}
