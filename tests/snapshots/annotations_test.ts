// @ts-nocheck: tests have no annotations.
import { renderAscii, renderSvg, solve } from "../../mod.ts";
import { sampleSheet } from "../support/sheets.ts";
import { assertSnapshot } from "../support/snapshot.ts";

const solution = solve(sampleSheet("two-stickers"));

Deno.test("the annotations look as they did when they were last looked at", () => {
  const pictures = [{ ties: true, rulers: true }, { graph: true, costs: true }];
  const text = renderAscii(solution, pictures[0]) +
    pictures.map((options) => renderSvg(solution, options)).join("");
  assertSnapshot("sheets/annotations", text);
});
