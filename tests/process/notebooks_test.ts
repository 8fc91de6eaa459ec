// @ts-nocheck: tests have no annotations.
import { assertEquals } from "@std/assert";
import { hasRewrittenKernel } from "../../lib/render/jupyter/display.ts";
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

shellTest("a kernel that hides syntax errors is named, with the way round it", async (shell) => {
  shell.write("jupyter", '#!/bin/sh\ntest "$1" = --help && echo lab; true');
  const script = pathOf("scripts/notebooks.ts");
  const { stderr } = await shell.sh(`PATH=$PWD:$PATH "${Deno.execPath()}" run -A "${script}" open`);
  const advice = /syntax error[^]*run: npx -y deno@2\.8\.1 task notebooks/;
  assertEquals(advice.test(stderr), hasRewrittenKernel(Deno.version.deno));
});
