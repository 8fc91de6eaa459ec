/**
 * Makes the @std packages available: from JSR if it is in reach, or else, or given --offline, as
 * the adapters of scripts/offline copied into .offline, where deno.json's "links" finds them.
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
const offline = new URL("../.offline/", import.meta.url);
const stampFile = new URL("stamp", offline);
const entries = Object.entries(ADAPTERS).flatMap(([name, exports]) =>
  Object.entries(exports).map(([entry, file]) => ({
    specifier: imports[`@std/${name}`] + entry.slice(1),
    target: new URL(`${name}/${file}`, offline),
    source: Deno.readTextFileSync(new URL(`offline/${name}/${file}`, import.meta.url)),
  }))
);

/** Changes with the versions and the adapters, so that set-up runs again when they do. */
const stamp = entries.map(({ specifier, source }) => `${specifier}\n${source}`).join("");

function isDone(): boolean {
  try {
    return Deno.readTextFileSync(stampFile) === stamp;
  } catch {
    return false;
  }
}

async function fetchFromJsr(): Promise<boolean> {
  const args = ["cache", "--no-config", "--no-lock", ...entries.map(({ specifier }) => specifier)];
  const signal = AbortSignal.timeout(JSR_TIMEOUT_MS);
  return (await new Deno.Command(Deno.execPath(), { args, signal }).output()).success;
}

function installAdapters(): void {
  for (const [folder, exports] of Object.entries(ADAPTERS)) {
    const name = `@std/${folder}`;
    const version = imports[name].split("@").pop();
    Deno.mkdirSync(new URL(folder, offline));
    Deno.writeTextFileSync(
      new URL(`${folder}/deno.json`, offline),
      JSON.stringify({ name, version, exports }),
    );
  }
  for (const { target, source } of entries) Deno.writeTextFileSync(target, source);
}

/** Does nothing if it is done already, unless the adapters are asked for. */
export async function setUp({ isOffline }: { isOffline: boolean }): Promise<void> {
  if (!isOffline && isDone()) return;
  const useAdapters = isOffline || !await fetchFromJsr();
  Deno.mkdirSync(offline, { recursive: true });
  Deno.removeSync(offline, { recursive: true });
  Deno.mkdirSync(offline);
  if (useAdapters) {
    installAdapters();
    const cause = isOffline ? "Offline" : "JSR is out of reach";
    console.error(
      `${cause}: using the adapters of scripts/offline for @std.`,
    );
  }
  Deno.writeTextFileSync(stampFile, stamp);
}

if (import.meta.main) await setUp({ isOffline: Deno.args.includes("--offline") });
