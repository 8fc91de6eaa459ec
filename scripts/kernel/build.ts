/**
 * Compiles lib/kernel/src into lib/kernel/modules.ts. With --check, fails if that file would
 * change. The compiler is pinned by this folder's own deno.json and lock, so that no other task
 * fetches it.
 */
import { Buffer } from "node:buffer";
import { main as compiler } from "assemblyscript/asc";
import { join } from "node:path";
import { inProject } from "../run.ts";

interface Variant {
  entry: string;
  /** A source file → the one that is imported in its place. */
  swaps?: Record<string, string>;
}

const VARIANTS: Record<string, Variant> = {
  text: { entry: "text_module.ts" },
  sheet: { entry: "sheet_module.ts", swaps: { "layout.ts": "./layouts/three_sided.ts" } },
  narrow: { entry: "graph_module.ts" },
  wide: { entry: "wide_module.ts", swaps: { "layouts/residual_32.ts": "./residual_64.ts" } },
};

const FLAGS = [
  "-O3",
  "--runtime=stub",
  "--noAssert",
  "--enable=simd",
  "--use=abort=",
  "--initialMemory=1",
];
const SOURCES = inProject("lib/kernel/src");
const TARGET = inProject("lib/kernel/modules.ts");

/** Deno's tools want imports to name extensions and to mark types. AssemblyScript takes neither. */
function withPlainImports(source: string): string {
  return source.replaceAll('.ts";', '";')
    .replace(/^import [^;]*;/gm, (statement) => statement.replaceAll("type ", ""));
}

async function compile({ entry, swaps = {} }: Variant): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  // Names let a profiler say where the time goes.
  const flags = Deno.args.includes("--names") ? [...FLAGS, "--debug"] : FLAGS;
  const { error, stderr } = await compiler([entry, ...flags, "--outFile=kernel.wasm"], {
    readFile(name) {
      if (name === "asconfig.json") return null;
      const source = name in swaps
        ? `export * from "${swaps[name]}";`
        : Deno.readTextFileSync(join(SOURCES, name));
      return withPlainImports(source);
    },
    writeFile(_, contents) {
      binary = contents as Uint8Array;
    },
  });
  const complaints = stderr.toString();
  if (error || complaints || !binary) throw new Error(`${entry}: ${error ?? ""}\n${complaints}`);
  return binary;
}

const lines = [
  "// Generated from src/ by `deno task build:kernel`. Do not edit.",
  "// deno-fmt-ignore-file",
  "",
  "/** The kernel's WebAssembly modules, in base64. */",
  'export const MODULES: Record<"text" | "sheet" | "narrow" | "wide", string> = {',
];
for (const [name, variant] of Object.entries(VARIANTS)) {
  lines.push(`  ${name}: "${Buffer.from(await compile(variant)).toString("base64")}",`);
}
const text = `${lines.join("\n")}\n};\n`;

if (!Deno.args.includes("--check")) {
  Deno.writeTextFileSync(TARGET, text);
} else if (Deno.readTextFileSync(TARGET) !== text) {
  console.error("lib/kernel/modules.ts differs from its source: run deno task build:kernel");
  Deno.exitCode = 1;
}
