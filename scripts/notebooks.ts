/**
 *   open    opens the notebooks
 *   update  executes them, saves their outputs, and takes the manual's screenshot in Chromium
 */
import { join } from "node:path";
import {
  type Environment,
  execute,
  HIDES_SYNTAX_ERRORS,
  RECOMMENDED_DENO,
  withKernel,
} from "./jupyter.ts";
import { inProject, notebookPaths, run } from "./run.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function describeFault(task: string): string {
  return `The kernel of Deno ${Deno.version.deno} shows nothing for a cell with a syntax error, ` +
    `and drops some outputs.\nTo avoid that, run: ${RECOMMENDED_DENO} task ${task}\n`;
}

async function open(env: Environment): Promise<number> {
  const installed = run(["jupyter", "--help"]).split(/\s+/);
  const app = ["lab", "notebook"].find((name) => installed.includes(name));
  if (!app) throw new Error("found Jupyter without a front end, expected jupyterlab or notebook");
  if (HIDES_SYNTAX_ERRORS) console.error(describeFault("notebooks"));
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

async function update(home: string, env: Environment): Promise<void> {
  if (HIDES_SYNTAX_ERRORS) throw new Error(describeFault("notebooks:update"));
  const paths = notebookPaths();
  for (const path of paths) Deno.writeTextFileSync(path, await execute(path, env));
  takeScreenshot(paths[0], home);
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
    "--window-size=1020,1150",
    `--screenshot=${inProject("docs/pictures/notebook.png")}`,
    page,
  ]);
}

await withKernel((home, env) => Deno.args[0] === "open" ? open(env) : update(home, env));
