/** Runs Jupyter on this Deno's kernel, without touching the user's own kernels. */
import { delimiter, join } from "node:path";
import { hasRewrittenKernel } from "../lib/render/jupyter/display.ts";
import { inTempDir } from "./run.ts";

export interface Cell {
  source: string | string[];
  outputs?: { output_type: string; data?: Record<string, string | string[]> }[];
}

export type Environment = Record<string, string>;

export const HIDES_SYNTAX_ERRORS = hasRewrittenKernel(Deno.version.deno);
/** The newest Deno whose kernel shows every error and every output. */
export const RECOMMENDED_DENO = "npx -y deno@2.8.1";

/** Does a task with a scratch folder, and an environment in which Jupyter finds the kernel. */
export async function withKernel(
  task: (home: string, env: Environment) => Promise<number | void>,
): Promise<void> {
  try {
    Deno.exitCode = await inTempDir((home) => task(home, installKernel(home))) ?? 0;
  } catch (error) {
    const isMissing = error instanceof Deno.errors.NotFound;
    console.error(isMissing ? "This task needs Jupyter on the PATH." : (error as Error).message);
    Deno.exitCode = 1;
  }
}

function installKernel(home: string): Environment {
  const kernel = join(home, "kernels", "deno");
  const argv = [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"];
  const name = HIDES_SYNTAX_ERRORS ? "Deno (hides syntax errors)" : "Deno";
  Deno.mkdirSync(kernel, { recursive: true });
  Deno.writeTextFileSync(
    join(kernel, "kernel.json"),
    JSON.stringify({ argv, display_name: name, language: "typescript" }),
  );
  return {
    JUPYTER_PATH: [home, Deno.env.get("JUPYTER_PATH")].filter(Boolean).join(delimiter),
    NO_COLOR: "1",
  };
}

/** Returns the executed notebook as text. Throws, with all outputs, if a cell does. */
export async function execute(path: string, env: Environment): Promise<string> {
  const options = ["--to=notebook", "--stdout", "--ExecutePreprocessor.record_timing=False"];
  const args = [
    "nbconvert",
    "--execute",
    "--allow-errors",
    "--ExecutePreprocessor.timeout=120",
    ...options,
    path,
  ];
  const { success, stdout, stderr } = await new Deno.Command("jupyter", { args, env }).output();
  const [text, log] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (success && !text.includes('"output_type": "error"')) return text;
  throw new Error(`a cell of ${path} failed:\n${log}${text}`);
}
