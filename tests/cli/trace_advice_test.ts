// @ts-nocheck: tests have no annotations.
/** The flags that say where the stickers are, and the advice that leads to them. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { traceArtwork } from "../../mod.ts";
import { readPicture } from "../../lib/pictures/read_picture.ts";
import { inTempDir, pathOf, runInProcess } from "../support/command.ts";
import { printOf } from "../support/prints.ts";

const pathTo = (name) => pathOf(`tests/files/pictures/${name}`);
const trace = (name, flags) => runInProcess(["trace", pathTo(name), ...flags.split(" ")]);

Deno.test("--grid and --box write each sticker, and say what was left out", () =>
  inTempDir(async (folder) => {
    const { stdout } = await trace(
      "title.png",
      `--size 20 --grid 3x3 --box 0,113,800,757 --each -o ${folder}/s.dxf`,
    );
    assertMatch(
      stdout,
      /9 stickers.*\nPicture: 800 x 870 pixels\n[^]*Left out: \d marks? in no box/,
    );
    assertEquals([...Deno.readDirSync(folder)].length, 9);
  }));

Deno.test("a malformed box or grid, or one with --count, is wrong usage", async () => {
  const mistakes = {
    "--box 1,2,3": /expected X,Y,WIDTH,HEIGHT/,
    "--box 1,2,3,x": /expected X,Y,WIDTH,HEIGHT/,
    "--box 1,2,0,4": /expected sides of 1 pixel/,
    "--grid 3": /expected COLSxROWS/,
    "--grid 3x3 --count 9": /found --count and --grid/,
    "--box 1,2,3,4 --one": /found --one and --box/,
  };
  for (const [flags, message] of Object.entries(mistakes)) {
    const { code, stderr } = await trace("title.png", flags);
    assertEquals(code, 2);
    assertMatch(stderr, message);
  }
  assertMatch(
    (await trace("title.png", "--box 0,0,801,9")).stderr,
    /box 1 is 0,0,801,9, .* 800 x 870/,
  );
});

Deno.test("an error about the count names --grid and --box, with the picture's size", async () => {
  assertMatch(
    (await trace("frame.png", "--width 150 --count 9")).stderr,
    /--grid or --box .* 800 x 830/,
  );
});

Deno.test("where the background is the cure, no count is proposed", async () => {
  const { stderr } = await trace("panels.png", "--width 150 --count 6");
  assertMatch(stderr, /give --background white/);
  assert(!stderr.includes("--count"));
  assertMatch(
    (await trace("panels.png", "--width 60 --count 6 --background white")).stdout,
    /: 6 stickers/,
  );
  assertMatch((await trace("panels.png", "--width 60 --count auto")).stdout, /with no background/);
  assertMatch((await trace("panels.png", "--width 60 --grid 1x2")).stdout, /boxes share the whole/);
});

Deno.test("a logo in pieces is offered --one, and no margin that would part its letters", async () => {
  const { stdout } = await trace("logo.png", "--width 80");
  assertMatch(stdout, /--one makes it one sticker/);
  assert(!stdout.includes("--margin"));
});

Deno.test("two colours can both be background", async () => {
  const { stdout } = await trace(
    "twokeys.png",
    "--width 100 --background #ff00ff --background #008080 --json",
  );
  const { stickers, background } = JSON.parse(stdout);
  assertEquals(background, "#ff00ff and #008080");
  assertEquals(stickers.map(({ box }) => Math.round(box.width / 5)), Array(6).fill(4));
  const clash = await trace("twokeys.png", "--background white --background none");
  assertMatch(clash.stderr, /--background is both "white" and "none"/);
});

Deno.test("the blended seam between two backgrounds is no art, but a band of that colour is", () => {
  function countWith(seamWidth) {
    const data = new Uint8Array(4 * 60 * 40);
    for (let pixel = 0; pixel < 60 * 40; pixel++) {
      const [x, y] = [pixel % 60, Math.floor(pixel / 60)];
      const isArt = Math.hypot(x - 10, y - 20) < 5;
      const ground = x < 40 ? [255, 0, 0] : x < 40 + seamWidth ? [128, 0, 128] : [0, 0, 255];
      data.set([...isArt ? [0, 0, 0] : ground, 255], 4 * pixel);
    }
    const options = { width: 60, background: "#f00, #00f" };
    return traceArtwork({ width: 60, height: 40, data }, options).stickers.length;
  }
  assertEquals([countWith(3), countWith(6)], [1, 2]);
});

Deno.test("a border leaves a JPEG's dark outline as it is", async () => {
  const picture = readPicture(Deno.readFileSync(pathTo("green.jpg")));
  const { at } = await printOf(traceArtwork(picture, { width: 150, border: "white" }));
  const isBrown = (x, y) => {
    const [red, green] = picture.data.subarray(4 * (y * picture.width + x));
    return red > 50 && red < 110 && green < 70;
  };
  let brownCount = 0;
  for (let y = 1; y < picture.height - 1; y++) {
    for (let x = 1; x < picture.width - 1; x++) {
      if (![-1, 0, 1].every((step) => isBrown(x + step, y) && isBrown(x, y + step))) continue;
      brownCount++;
      const [red] = at((x + 0.5) / 6, (y + 0.5) / 6);
      assert(red < 150, `red is ${red} at ${x}, ${y}`);
    }
  }
  assert(brownCount > 5000);
});
