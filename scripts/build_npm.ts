/** Builds the npm package's files into dist/: the library, its types, and the command for Node. */
import { cpSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { inProject, inTempDir, run } from "./run.ts";

const deno = Deno.execPath();
const dist = inProject("dist");
const command = join(dist, "kisscut.js");
rmSync(dist, { recursive: true, force: true });

run([deno, "bundle", "--platform=browser", "-o", join(dist, "mod.js"), inProject("mod.ts")]);
const bundle = [deno, "bundle", "--external=npm:*"];
// Split, so that only `trace` loads the picture decoders.
run([...bundle, "--code-splitting", "--outdir", dist, inProject("scripts/kisscut_node.ts")]);
renameSync(join(dist, "kisscut_node.js"), command);
run([...bundle, "-o", join(dist, "read_picture.js"), inProject("lib/pictures/read_picture.ts")]);
Deno.writeTextFileSync(command, `#!/usr/bin/env node\n${Deno.readTextFileSync(command)}`, {
  mode: 0o755,
});

// The decoders are the package's dependencies, which Node knows by their bare names.
for (const { name } of Deno.readDirSync(dist)) {
  const code = Deno.readTextFileSync(join(dist, name));
  Deno.writeTextFileSync(join(dist, name), code.replace(/"npm:(.+?)@[\d.]+/g, '"$1'));
}

// The types come from `deno pack`, since those of `deno bundle --declaration` do not compile.
await inTempDir((cwd) => {
  run([deno, "pack", "--allow-dirty", "-o", join(cwd, "pack.tgz")], { cwd: inProject("") });
  run(["tar", "-xzf", "pack.tgz"], { cwd });
  cpSync(join(cwd, "package"), dist, {
    recursive: true,
    filter: (path) => path.endsWith(".d.ts") || statSync(path).isDirectory(),
  });
});
