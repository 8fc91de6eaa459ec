/**
 * Runs Jupyter on this Deno's kernel, without touching the user's own kernels.
 *
 *   open    opens the notebooks
 *   check   executes them all, and fails on any cell's error or a missing picture
 *   update  does the same, saves their outputs, and takes the README's screenshot in Chromium
 */
import { basename, delimiter, join } from "node:path";
import { inProject, inTempDir, notebookPaths, run } from "./run.ts";

interface Notebook {
  cells: {
    source: string | string[];
    outputs?: { output_type: string; data?: Record<string, unknown> }[];
  }[];
}

const MAX_ATTEMPTS = 8;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Returns the environment in which Jupyter finds the kernel. */
function installKernel(home: string): Record<string, string> {
  const kernel = join(home, "kernels", "deno");
  const argv = [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"];
  Deno.mkdirSync(kernel, { recursive: true });
  Deno.writeTextFileSync(
    join(kernel, "kernel.json"),
    JSON.stringify({ argv, display_name: "Deno", language: "typescript" }),
  );
  return {
    JUPYTER_PATH: [home, Deno.env.get("JUPYTER_PATH")].filter(Boolean).join(delimiter),
    NO_COLOR: "1",
  };
}

/** Returns the executed notebook as text. */
function execute(path: string, env: Record<string, string>): string {
  const options = [
    "--execute",
    "--to=notebook",
    "--stdout",
    "--ExecutePreprocessor.record_timing=False",
  ];
  const text = run(["jupyter", "nbconvert", ...options, path], { env });
  // Some versions of the kernel have reported a cell that threw as a success.
  const { cells }: Notebook = JSON.parse(text);
  if (cells.some(({ outputs }) => outputs?.some((output) => output.output_type === "error"))) {
    throw new Error(`a cell of ${path} failed:\n${text}`);
  }
  return text;
}

/** The kernel now and then drops text, so a notebook is run until every cell has its output. */
function update(path: string, env: Record<string, string>): void {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const text = execute(path, env);
    const { cells }: Notebook = JSON.parse(text);
    if (cells.every(({ outputs }) => outputs?.length !== 0)) {
      return Deno.writeTextFileSync(path, text);
    }
  }
  throw new Error(`a cell of ${path} never has any output`);
}

/** A cell that ends in `show` must have one picture: none lost, and none twice. */
function check(path: string, env: Record<string, string>): void {
  const { cells }: Notebook = JSON.parse(execute(path, env));
  for (const { source, outputs = [] } of cells.filter(({ outputs }) => outputs)) {
    const code = [source].flat().join("");
    const pictureCount = outputs.filter(({ data }) => data?.["image/svg+xml"]).length;
    if (pictureCount !== Number(/^show\(/m.test(code))) {
      throw new Error(`a cell of ${path} has ${pictureCount} pictures:\n${code}`);
    }
  }
}

function takeScreenshot(path: string, folder: string): void {
  const page = join(folder, "notebook.html");
  Deno.writeTextFileSync(page, run(["jupyter", "nbconvert", "--to=html", "--stdout", path]));
  run([
    Deno.env.get("CHROMIUM") ?? "chromium",
    "--headless",
    "--no-sandbox",
    "--hide-scrollbars",
    // The page asks for scripts that it does not need.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    `--user-data-dir=${join(folder, "chromium")}`,
    "--window-size=900,1150",
    `--screenshot=${inProject("docs/pictures/notebook.png")}`,
    page,
  ]);
}

/** Makes sure that this check can fail, on a notebook whose only cell throws. */
function checkThatErrorsShow(
  home: string,
  { model, env }: { model: string; env: Record<string, string> },
): void {
  const notebook: Notebook = JSON.parse(Deno.readTextFileSync(model));
  const path = join(home, "throws.ipynb");
  const cell = {
    ...notebook.cells.find(({ outputs }) => outputs),
    source: 'throw new Error(["planted", "error"].join(" "))',
  };
  Deno.writeTextFileSync(path, JSON.stringify({ ...notebook, cells: [cell] }));
  try {
    execute(path, env);
  } catch (error) {
    if (String(error).includes("planted error")) {
      return console.log("ok: a cell that throws is noticed");
    }
    throw error;
  }
  throw new Error("a cell that throws was not noticed");
}

async function open(env: Record<string, string>): Promise<number> {
  const installed = run(["jupyter", "--help"]).split(/\s+/);
  const app = ["lab", "notebook"].find((name) => installed.includes(name));
  if (!app) throw new Error("found Jupyter without a front end, expected jupyterlab or notebook");
  const command = new Deno.Command("jupyter", {
    args: [app, ...Deno.args.slice(1)],
    cwd: inProject("notebooks"),
    env,
  });
  const jupyter = command.spawn();
  // Jupyter answers a first Ctrl-C with a question, and would outlive this script and its kernel.
  const signals = Deno.build.os === "windows" ? ["SIGINT"] as const : STOP_SIGNALS;
  for (const signal of signals) Deno.addSignalListener(signal, () => jupyter.kill("SIGTERM"));
  return (await jupyter.status).code;
}

async function main(home: string): Promise<number> {
  const [action] = Deno.args;
  const env = installKernel(home);
  if (action === "open") return await open(env);
  const paths = notebookPaths();
  const readLock = (): string => Deno.readTextFileSync(inProject("notebooks/deno.lock"));
  const lock = readLock();
  checkThatErrorsShow(home, { model: paths[0], env });
  for (const path of paths) {
    (action === "update" ? update : check)(path, env);
    console.log(`ok: ${basename(path)}`);
  }
  // The lock is not frozen, so that users can import what they like. Ours must be in it already.
  if (readLock() !== lock) throw new Error("the notebooks import a package that deno.lock lacked");
  if (action === "update") takeScreenshot(paths[0], home);
  return 0;
}

try {
  Deno.exitCode = await inTempDir(main);
} catch (error) {
  console.error(
    error instanceof Deno.errors.NotFound
      ? "This task needs Jupyter on the PATH."
      : (error as Error).message,
  );
  Deno.exitCode = 1;
}
