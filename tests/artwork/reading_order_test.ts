// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { inReadingOrder } from "../../lib/artwork/reading_order.ts";

/** Each box is `[x, y, width, height]`. Returns their names in reading order. */
function orderOf(boxes) {
  const items = Object.entries(boxes).map(([name, [x, y, width, height]]) => ({
    name,
    box: { x, y, width, height },
  }));
  return inReadingOrder(items).map(({ name }) => name).join("");
}

Deno.test("two rows may interlock by 15% of each box's height", () => {
  assertEquals(orderOf({ a: [200, 0, 100, 100], b: [0, 71, 100, 100] }), "ab");
  assertEquals(orderOf({ a: [200, 0, 100, 100], b: [0, 69, 100, 100] }), "ba");
});

Deno.test("boxes are stacked if their centres are within half the narrower one's width", () => {
  const withLowerAt = (x) => ({ a: [100, 0, 100, 40], b: [x, 60, 20, 40], c: [300, 0, 50, 130] });
  assertEquals(orderOf(withLowerAt(131)), "acb");
  assertEquals(orderOf(withLowerAt(129)), "bac");
});

Deno.test("beside a stack, a box is in the first row if it reaches that row's middle, or that row its", () => {
  const stack = { a: [100, 0, 40, 40], b: [100, 60, 40, 40] };
  assertEquals(orderOf({ ...stack, c: [200, 19, 40, 90] }), "acb");
  assertEquals(orderOf({ ...stack, c: [200, 21, 40, 90] }), "abc");
  const bridged = { ...stack, d: [300, 21, 40, 80] };
  assertEquals(orderOf({ ...bridged, c: [0, 34, 10, 10] }), "cabd");
  assertEquals(orderOf({ ...bridged, c: [0, 36, 10, 10] }).slice(0, 2), "ac");
});
