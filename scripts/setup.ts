/**
 * Puts the @std packages into vendor/, where deno.json's "vendor" makes Deno look first. They come
 * from JSR if it is in reach. Otherwise, or given --offline, the adapters of scripts/offline take
 * their place.
 */
import config from "../deno.json" with { type: "json" };

/** Package → its entry points that are in use → their adapters. */
const ADAPTERS: Record<string, Record<string, string>> = {
  assert: { ".": "./mod.ts" },
  cli: { "./parse-args": "./parse_args.ts" },
  fmt: { "./colors": "./colors.ts" },
  testing: { "./mock": "./mock.ts" },
};
const JSR_TIMEOUT_MS = 30_000;

const imports: Record<string, string> = config.imports;
const root = new URL("../", import.meta.url);
const vendor = new URL("vendor/", root);
const stampFile = new URL("stamp", vendor);
const entries = Object.entries(ADAPTERS).flatMap(([name, exports]) =>
  Object.entries(exports).map(([entry, file]) => ({
    importedAs: `@std/${name}${entry.slice(1)}`,
    adapter: `../scripts/offline/${name}/${file}`,
    specifier: imports[`@std/${name}`] + entry.slice(1),
    target: `${name}/${versionOf(name)}/${file}`,
    source: Deno.readTextFileSync(new URL(`offline/${name}/${file}`, import.meta.url)),
  }))
);

/** Changes with the versions and the adapters, so that set-up runs again when they do. */
const stamp = entries.map(({ specifier, source }) => `${specifier}\n${source}`).join("");

function versionOf(name: string): string {
  return imports[`@std/${name}`].split("@").pop()!;
}

function isDone(): boolean {
  try {
    return Deno.readTextFileSync(stampFile) === stamp;
  } catch {
    return false;
  }
}

function removeFolder(folder: URL): void {
  try {
    Deno.removeSync(folder, { recursive: true });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

function writeFile(file: URL, text: string): void {
  Deno.mkdirSync(new URL(".", file), { recursive: true });
  Deno.writeTextFileSync(file, text);
}

async function fetchFromJsr(): Promise<boolean> {
  const args = ["cache", ...entries.map(({ specifier }) => specifier)];
  const signal = AbortSignal.timeout(JSR_TIMEOUT_MS);
  const { success } = await new Deno.Command(Deno.execPath(), { args, cwd: root, signal }).output();
  return success;
}

/** Lays the adapters out as Deno would vendor the packages themselves. */
function installAdapters(): void {
  removeFolder(vendor);
  const scope = new URL("jsr.io/@std/", vendor);
  for (const [name, exports] of Object.entries(ADAPTERS)) {
    const version = versionOf(name);
    const packageMeta = { scope: "std", name, versions: { [version]: {} } };
    const versionMeta = { exports, manifest: {} };
    writeFile(new URL(`${name}/meta.json`, scope), JSON.stringify(packageMeta));
    writeFile(new URL(`${name}/${version}_meta.json`, scope), JSON.stringify(versionMeta));
  }
  for (const { target, source } of entries) writeFile(new URL(target, scope), source);
}

/** `deno install` copies deno.json away from vendor/, so the installed command needs a map. */
function writeImportMap({ usesAdapters }: { usesAdapters: boolean }): void {
  const pairs = entries.map(({ importedAs, adapter, specifier }) => [
    importedAs,
    usesAdapters ? adapter : specifier,
  ]);
  writeFile(
    new URL("imports.json", vendor),
    JSON.stringify({ imports: Object.fromEntries(pairs) }),
  );
}

/** Does nothing if it is done already, unless the adapters are asked for. */
export async function setUp({ isOffline }: { isOffline: boolean }): Promise<void> {
  if (!isOffline && isDone()) return;
  removeFolder(vendor);
  const usesAdapters = isOffline || !await fetchFromJsr();
  if (usesAdapters) {
    installAdapters();
    const cause = isOffline ? "Offline" : "JSR is out of reach";
    console.error(`${cause}: using the adapters of scripts/offline for @std.`);
  }
  writeImportMap({ usesAdapters });
  writeFile(stampFile, stamp);
}

if (import.meta.main) await setUp({ isOffline: Deno.args.includes("--offline") });
