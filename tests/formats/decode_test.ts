// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { decode } from "../../lib/formats/text/decode.ts";

const decoded = (...bytes) => [...decode(Uint8Array.from(bytes))];

Deno.test("only the three bytes of a byte-order mark are taken off", () => {
  assertEquals(decoded(0xef, 0xbb, 0xbf, 65), [65]);
  for (const start of [[0xef, 0xbb, 0xbc], [0xef, 0xbc, 0xbf], [0xee, 0xbb, 0xbf]]) {
    assertEquals(decoded(...start, 65), [...start, 65]);
  }
});

Deno.test("Ctrl-Z is taken off only at the end", () => {
  assertEquals(decoded(65, 0x1a, 13, 10), [65]);
  assertEquals(decoded(65, 0x1a, 66, 10), [65, 0x1a, 66, 10]);
});

Deno.test("UTF-16 is known by its mark or by two ASCII characters, and by nothing less", () => {
  for (
    const bytes of [[0xff, 0xfe, 65, 0, 66, 0], [0xfe, 0xff, 0, 65, 0, 66], [65, 0, 66, 0], [
      0,
      65,
      0,
      66,
    ]]
  ) {
    assertEquals(decoded(...bytes), [65, 66]);
  }
  for (
    const bytes of [
      [65, 0, 66, 67],
      [65, 66, 67, 0],
      [0, 65, 66, 67],
      [0, 0, 0, 65],
      [65, 0, 0, 0],
      [0xff, 65],
      [0xfe, 65],
    ]
  ) {
    assertEquals(decoded(...bytes), bytes);
  }
});
