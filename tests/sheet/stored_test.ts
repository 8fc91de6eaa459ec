// @ts-nocheck: tests have no annotations.
import { assertEquals, assertThrows } from "@std/assert";
import * as kisscut from "../../mod.ts";
import { sampleSheet } from "../support/sheets.ts";

const stored = (value) => JSON.parse(JSON.stringify(value));
const sheet = sampleSheet("ring-with-island");
const solution = kisscut.solve(sheet);
const shown = (subject) => String(kisscut.show(subject));

Deno.test("a sheet that went through JSON opens everywhere", () => {
  const { solve, formatSheets, renderAscii, renderSvg } = kisscut;
  const uses = [(sheet) => stored(solve(sheet)), (sheet) => formatSheets([sheet])];
  for (const use of [...uses, renderAscii, renderSvg, shown]) {
    assertEquals(use(stored(sheet)), use(sheet));
  }
});

Deno.test("a solution that went through JSON opens everywhere", () => {
  const { renderAscii, renderCutFile, renderDxf, renderSvg, verify } = kisscut;
  for (const use of [renderAscii, renderCutFile, renderDxf, renderSvg, verify, shown]) {
    assertEquals(use(stored(solution)), use(solution));
  }
});

Deno.test("a stored cost that a typed array would round is refused", () => {
  const spoiled = stored(sheet);
  spoiled.diagonalCosts[1] = 2.5;
  assertThrows(() => kisscut.solve(spoiled), RangeError, "row 0, column 1 is 2.5");
});
