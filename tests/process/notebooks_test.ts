// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { pathOf } from "../support/command.ts";
import { shellTest } from "../support/shell.ts";

shellTest(
  "one Ctrl-C ends Jupyter, which would only ask a question",
  async ({ sh, write, folder }) => {
    write(
      "jupyter",
      `#!/bin/sh
    test "$1" = --help && { echo lab; exit; }
    trap '' INT; echo $$ > "${folder}/pid"; exec sleep 60 > /dev/null 2>&1`,
    );
    const { stdout } = await sh(
      `PATH=$PWD:$PATH perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' \\
      "${Deno.execPath()}" run -A "${pathOf("scripts/notebooks.ts")}" open &
    while ! test -s pid; do sleep 0.05; done; sleep 0.1
    kill -INT $! $(cat pid); wait $!; kill $(cat pid) 2> /dev/null || echo ended`,
    );
    assertEquals(stdout, "ended\n");
  },
);
