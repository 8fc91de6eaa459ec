/**
 * What the project's scripts share: finding files, running programs, and working in a temporary
 * folder.
 */
import { fileURLToPath, pathToFileURL } from "node:url";

/** A path within the checkout. */
export function inProject(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** The notebooks, in reading order. */
export function notebookPaths(): string[] {
  return [...Deno.readDirSync(inProject("notebooks"))]
    .filter(({ name }) => name.endsWith(".ipynb"))
    .map(({ name }) => inProject(`notebooks/${name}`))
    .sort();
}

/** The examples of exploring.md, with the paths that a notebook outside the clone needs. */
export function exploringCells(): string[] {
  const page = Deno.readTextFileSync(inProject("docs/exploring.md"));
  return [...page.matchAll(/```ts ignore\n([^]*?)```/g)].map(([, code]) =>
    code.replace("../mod.ts", pathToFileURL(inProject("mod.ts")).href)
      .replace(/"\.\.\/(notebooks.*?)"/, (_, path) => JSON.stringify(inProject(path)))
  );
}

/** Runs a program and returns its standard output. Throws, with all its output, if it fails. */
export function run([program, ...args]: string[], options: Deno.CommandOptions = {}): string {
  const result = new Deno.Command(program, { args, stdin: "null", ...options }).outputSync();
  const [stdout, stderr] = [result.stdout, result.stderr].map((bytes) =>
    new TextDecoder().decode(bytes)
  );
  if (result.success) return stdout;
  throw new Error(
    `${program} ${args.join(" ")} ended with status ${result.code}\n${stdout}${stderr}`,
  );
}

/** Does some work in a new folder, and removes the folder afterwards. */
export async function inTempDir<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = Deno.makeTempDirSync({ prefix: "kisscut-" });
  try {
    return await work(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
