/**
 * Formats the notebooks' cells, or with `--check` fails if that would change any.
 *
 * `deno fmt --check` reports every notebook as unformatted, even where `deno fmt` changes no byte.
 * So deno.json keeps them from it, and this compares the bytes.
 */
import { inProject, notebookPaths } from "./run.ts";

async function formatted(text: string): Promise<string> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["fmt", "--ext=ipynb", "-"],
    cwd: inProject(""),
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const [{ success, stdout }] = await Promise.all([
    child.output(),
    new Blob([text]).stream().pipeTo(child.stdin),
  ]);
  if (!success) throw new Error("deno fmt failed on a notebook");
  return new TextDecoder().decode(stdout);
}

for (const path of notebookPaths()) {
  const before = Deno.readTextFileSync(path);
  const after = await formatted(before);
  if (after === before) continue;
  if (Deno.args.includes("--check")) {
    console.error(`${path} is not formatted: run deno task notebooks:update`);
    Deno.exitCode = 1;
  } else {
    Deno.writeTextFileSync(path, after);
  }
}
