/** Builds the npm package's files into dist/: the library, its types, and the command for Node. */
import { cpSync, existsSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { inProject, inTempDir, run } from "./run.ts";

const deno = Deno.execPath();
const dist = inProject("dist");
const command = join(dist, "kisscut.js");
rmSync(dist, { recursive: true, force: true });

run([deno, "bundle", "--platform=browser", "-o", join(dist, "mod.js"), inProject("mod.ts")]);
// Split, so that only `trace` loads the picture decoders.
run([deno, "bundle", "--code-splitting", "--outdir", dist, inProject("scripts/kisscut_node.ts")]);
renameSync(join(dist, "kisscut_node.js"), command);
run([
  deno,
  "bundle",
  "-o",
  join(dist, "read_picture.js"),
  inProject("lib/pictures/read_picture.ts"),
]);
Deno.writeTextFileSync(command, `#!/usr/bin/env node\n${Deno.readTextFileSync(command)}`, {
  mode: 0o755,
});

// libjpeg's loader was written for CommonJS.
for (const { name } of Deno.readDirSync(dist)) {
  const code = Deno.readTextFileSync(join(dist, name));
  if (!code.includes("__dirname")) continue;
  Deno.writeTextFileSync(join(dist, name), `const __dirname = import.meta.dirname;\n${code}`);
}

// The decoders are in the bundle, so their licences must be in the package.
const decoders = inProject("lib/pictures/decoders.ts");
const packages: Record<string, { name: string; localPath: string }> =
  JSON.parse(run([deno, "info", "--json", decoders])).npmPackages;
for (const { name, localPath } of Object.values(packages)) {
  const licence = join(localPath, "LICENSE");
  if (existsSync(licence)) cpSync(licence, join(dist, `LICENSE-${name}`));
}
// The package that has libjpeg-turbo comes with no such file.
cpSync(inProject("scripts/libjpeg_notice.txt"), join(dist, "LICENSE-libjpeg-turbo"));

// The types come from `deno pack`, since those of `deno bundle --declaration` do not compile.
await inTempDir((cwd) => {
  run([deno, "pack", "--allow-dirty", "-o", join(cwd, "pack.tgz")], { cwd: inProject("") });
  run(["tar", "-xzf", "pack.tgz"], { cwd });
  cpSync(join(cwd, "package"), dist, {
    recursive: true,
    filter: (path) => path.endsWith(".d.ts") || statSync(path).isDirectory(),
  });
});
