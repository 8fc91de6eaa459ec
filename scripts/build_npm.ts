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

// The command's bundle holds code from @std, whose licence asks that its notice goes with it.
const [, terms] = /(Permission is hereby[^]*)/.exec(Deno.readTextFileSync(inProject("LICENSE")))!;
const notice = `The kisscut command includes parts of @std/cli and @std/fmt, from the Deno Standard
Library, under the MIT License.

Copyright 2018-2026 the Deno authors.

${terms}`;
Deno.writeTextFileSync(join(dist, "THIRD-PARTY-NOTICES"), notice);

// The types come from `deno pack`, since those of `deno bundle --declaration` do not compile.
await inTempDir((cwd) => {
  run([deno, "pack", "--allow-dirty", "-o", join(cwd, "pack.tgz")], { cwd: inProject("") });
  run(["tar", "-xzf", "pack.tgz"], { cwd });
  cpSync(join(cwd, "package"), dist, {
    recursive: true,
    filter: (path) => path.endsWith(".d.ts") || statSync(path).isDirectory(),
  });
});
