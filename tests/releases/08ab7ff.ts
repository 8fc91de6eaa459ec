/** A program written against release 08ab7ff. With the one it imports, it uses all its exports. */
import "./c7879c7.ts";
import { assert, assertEquals } from "@std/assert";
import * as kisscut from "../../mod.ts";

const data = new Uint8Array(4 * 40 * 40);
for (let row = 10; row < 30; row++) data.fill(255, 4 * (40 * row + 10), 4 * (40 * row + 30));
const image: kisscut.Image = { width: 40, height: 40, data };
const options: kisscut.TraceOptions = {
  width: 40,
  height: 40,
  margin: 1,
  round: 2,
  gap: 1,
  holes: true,
  background: "transparent",
};
const tracing: kisscut.Tracing = kisscut.traceArtwork(image, options);
const page: kisscut.Box = tracing.page;
const sticker: kisscut.TracedSticker = tracing.stickers[0];
assertEquals(page, { x: 0, y: 0, width: 40, height: 40 });
assertEquals([tracing.picture, tracing.specks, tracing.background], [page, [], "transparent"]);
assertEquals([tracing.margin, Math.round(sticker.length / 4), tracing.image], [1, 22, image]);
assert(sticker.area > 470 && sticker.area < 530);
assertEquals(kisscut.traceArtwork(image, { dpi: 25.4 }).picture, page);

const once: kisscut.CutFileOptions = { cutOnce: true };
assert(kisscut.renderCutFile(kisscut.solve(kisscut.randomSheet()), once).includes("<path"));

const trace: (image: kisscut.Image) => kisscut.Tracing = kisscut.traceArtwork;
type Draw = (tracing: kisscut.Tracing) => unknown;
const drawers: Draw[] = [kisscut.renderSvg, kisscut.renderCutFile, kisscut.show];
for (const draw of drawers) {
  assertEquals([image].map(trace).map(draw).map(String), [String(draw(trace(image)))]);
}

// A tracing of one's own has whatever path data one likes.
const paths = ["M 1,1 L 9,1 L 9,9 Z", "m2 2h5v5h-5z", "M5 5A3 3 0 1 0 9 9Q1 2 3 4", "M1e0 1 2 3"];
for (const path of paths) {
  const own: kisscut.Tracing = {
    page,
    stickers: [{ length: 1, area: 1, path }],
    specks: [],
    picture: page,
    background: "none",
    margin: 0,
  };
  for (const draw of [kisscut.renderCutFile, kisscut.renderSvg]) {
    assert(draw(own).includes(`d="${path}"`));
    assert(draw({ ...own, page: { ...page, x: -1 } }).includes("<path"));
  }
  assert(String(kisscut.show(own)).includes("1 sticker"));
}
