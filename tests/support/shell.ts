// @ts-nocheck: tests have no annotations.
import { inTempDir, pathOf } from "./command.ts";

/** The tests in tests/process run on any build: `check:installs` gives them the one for Node. */
const COMMAND = Deno.env.get("KISSCUT_COMMAND") ??
  `"${Deno.execPath()}" run --no-prompt -RW --allow-run "${pathOf("scripts/kisscut.ts")}"`;

/**
 * Registers a test that gets an empty folder and a shell in it, with `kisscut` on the PATH and a
 * sheet in `small.in`.
 */
export function shellTest(name, body) {
  Deno.test({ name, ignore: Deno.build.os === "windows" }, () =>
    inTempDir(async (root) => {
      const folder = `${root}/work`;
      Deno.mkdirSync(folder);
      Deno.writeTextFileSync(`${root}/kisscut`, `#!/bin/sh\nexec ${COMMAND} "$@"\n`, {
        mode: 0o755,
      });
      Deno.copyFileSync(pathOf("notebooks/sheets/smallest.in"), `${folder}/small.in`);
      const env = { PATH: `${root}:${Deno.env.get("PATH")}`, NO_COLOR: "1" };
      async function sh(script) {
        const output = await new Deno.Command("sh", { args: ["-c", script], cwd: folder, env })
          .output();
        const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) =>
          new TextDecoder().decode(bytes)
        );
        return { code: output.code, stdout, stderr };
      }
      const write = (file, contents) =>
        Deno.writeFileSync(
          `${folder}/${file}`,
          typeof contents === "string" ? new TextEncoder().encode(contents) : contents,
          { mode: 0o755 },
        );
      await body({ sh, write, folder });
    }));
}
