// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { firstAtMost } from "../../lib/common/first_at_most.ts";
import { range } from "../support/exhaustive.ts";

/** An early place would make a wrong sink, but only on graphs too rare to meet by chance. */
Deno.test("the search for where a terminal may become a sink agrees with a walk", () => {
  const numbers = [9, 7, 7, 7, 4, 3, 3, 0];
  for (const start of range(9)) {
    for (const value of range(11)) {
      const place = [...numbers, -1].findIndex((number, i) => i >= start && number <= value);
      assertEquals(firstAtMost(numbers, { value, start }), place);
    }
  }
});
