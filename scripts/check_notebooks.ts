/** Executes the project's notebooks on this Deno's kernel, and some that a user might write. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type Cell,
  type Environment,
  execute,
  HIDES_SYNTAX_ERRORS,
  withKernel,
} from "./jupyter.ts";
import { exploringCells, inProject, notebookPaths } from "./run.ts";

const IMPORT = `import { createGraph, show } from "${pathToFileURL(inProject("mod.ts"))}";`;

const textOf = (lines: string | string[] = ""): string => [lines].flat().join("");
const picturesIn = ({ outputs = [] }: Cell): string[] =>
  outputs.map(({ data }) => textOf(data?.["image/svg+xml"])).filter(Boolean);

/** A cell that shows something must have one picture: none lost, and none twice. */
async function check(path: string, env: Environment): Promise<Cell[]> {
  const { cells }: { cells: Cell[] } = JSON.parse(await execute(path, env));
  for (const cell of cells.filter(({ outputs }) => outputs)) {
    const code = textOf(cell.source);
    const pictures = picturesIn(cell);
    assertEquals(pictures.length, Number(/\bshow\(/.test(code)), `${path}:\n${code}`);
    assert(!pictures.join().includes("could not be run"), `${path}:\n${code}`);
  }
  console.log(`ok: ${basename(path)}`);
  return cells;
}

function writeNotebook(path: string, sources: string[]): string {
  const blank = { cell_type: "code", metadata: {}, execution_count: null, outputs: [] };
  const cells = sources.map((source) => ({ ...blank, source }));
  const metadata = { kernelspec: { name: "deno", display_name: "Deno" } };
  Deno.writeTextFileSync(path, JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 4 }));
  return path;
}

async function errorOf(path: string, env: Environment): Promise<string> {
  return await execute(path, env).then(() => "no error", String);
}

/** With an empty cache, and a registry that has nothing. */
async function checkOffline(home: string, env: Environment): Promise<void> {
  const address = { hostname: "127.0.0.1", port: 0, onListen: () => {} };
  const registry = Deno.serve(address, () => new Response(null, { status: 404 }));
  const offline = {
    ...env,
    DENO_DIR: join(home, "cache"),
    NPM_CONFIG_REGISTRY: `http://127.0.0.1:${registry.addr.port}/`,
  };
  try {
    await check(notebookPaths()[0], offline);
    const path = writeNotebook(join(home, "offline.ipynb"), [
      IMPORT,
      "show(createGraph([[1, 2]]))",
    ]);
    assertMatch(await execute(path, offline), /run a cell with: import \\"npm:@viz-js\/viz@/);
  } finally {
    await registry.shutdown();
  }
}

await withKernel(async (home, env) => {
  const written = (name: string, sources: string[]): string =>
    writeNotebook(join(home, `${name}.ipynb`), sources);
  const throwing = written("throws", ['throw new Error(["planted", "error"].join(" "))']);
  assertMatch(await errorOf(throwing, env), /planted error/);
  if (!HIDES_SYNTAX_ERRORS) {
    assertMatch(await errorOf(written("slip", ['const ink = ["." "#"];']), env), /Expected ','/);
  }
  for (const path of notebookPaths()) await check(path, env);
  await check(written("exploring", exploringCells()), env);

  const graphs = [1, 2, 3].map((node) => `show(createGraph([[0, ${node}]]))`);
  const animation = `for (const [i, title] of ["first", "last"].entries()) {
    const options = { display_id: "film", update: i > 0 };
    await Deno.jupyter.display(show("<svg/>", { title }), options);
  }
  await new Promise((resolve) => setTimeout(resolve, 100));`;
  const cells = await check(written("graphs", [IMPORT, ...graphs, animation]), env);
  assertMatch(picturesIn(cells.at(-1)!)[0], />last</);
  await checkOffline(home, env);
});
