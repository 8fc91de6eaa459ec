/**
 * Type-checks the manual's examples. Then runs each `sh` block, and compares what it prints with a
 * `text` block right after it. Blocks that need other programs, or take long, are marked `bash` and left out.
 */
import { dirname, join } from "node:path";
import { exploringCells, inProject, inTempDir, run } from "./run.ts";

const PAGES = [
  "README.md",
  ...["artwork", "command-line", "exploring", "formats", "graphs", "library"].map((name) =>
    `docs/${name}.md`
  ),
];
const EXAMPLE = /```sh\n([^`]*)```\n(?:\n```text\n([^`]*)```)?/g;
const env = { PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`, NO_COLOR: "1" };

run([Deno.execPath(), "check", "--doc-only", ...PAGES], { cwd: inProject("") });

await inTempDir((cwd) => {
  const [first, ...cells] = exploringCells();
  const notebook = join(cwd, "exploring.ts");
  Deno.writeTextFileSync(notebook, first + cells.map((cell) => `{\n${cell}}\n`).join(""));
  run([Deno.execPath(), "check", "--no-config", notebook]);

  for (const name of ["docs", "lib", "notebooks", "scripts", "vendor"]) {
    Deno.symlinkSync(inProject(name), join(cwd, name));
  }
  for (const name of ["deno.json", "mod.ts"]) Deno.copyFileSync(inProject(name), join(cwd, name));
  for (const page of PAGES) {
    for (const [, written, shown] of Deno.readTextFileSync(inProject(page)).matchAll(EXAMPLE)) {
      const commands = written.replaceAll(/npx -y deno@\S+/g, "deno");
      if (commands === "deno task test\n") continue;
      const printed = run(["sh", "-ec", commands], { cwd, env });
      if (shown !== undefined && printed !== shown) {
        throw new Error(`${page}: this prints something else:\n${written}\n${printed}`);
      }
    }
  }
});
