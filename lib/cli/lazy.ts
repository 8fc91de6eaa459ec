/**
 * At start-up Deno reads every module that it could come to need. So a command with many modules,
 * or with packages, keeps its work in a folder beside it, which is loaded only once it is wanted.
 */
import { isOutOfMemory } from "../common/wording.ts";
import type { Command } from "./arguments.ts";
import { Failure } from "./failure.ts";
import type { Host, LazyModule } from "./hosts/host.ts";

/** Loads a module under `commands/`. An error calls what it could not fetch by the name `parts`. */
export function loadLazily<Module>(
  host: Host,
  { name, parts }: { name: LazyModule; parts: string },
): Promise<Module> {
  function explain(error: Error): never {
    if (isOutOfMemory(error)) throw error;
    const [cause] = error.message.split("\n");
    if (cause.startsWith("Requires ")) throw new Failure(`kisscut: ${cause}`);
    const [command] = name.split("/");
    throw new Failure(
      `kisscut: ${parts} could not be fetched: ${command} needs the network once (${cause})`,
    );
  }
  return host.loadLazily(name).catch(explain) as Promise<Module>;
}

/** Runs `commands/NAME/run.ts`. */
export function runLazily(name: "trace" | "mincut", parts: string): Command["run"] {
  return async (args, host) => {
    const command = await loadLazily<Command>(host, { name: `${name}/run`, parts });
    return command.run(args, host);
  };
}
