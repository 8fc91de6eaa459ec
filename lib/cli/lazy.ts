/**
 * At start-up Deno reads every module that it could come to need. So a command with many modules,
 * or with packages, keeps its work in a folder beside it, which is loaded only once it is wanted.
 * Deno cannot follow that import, so `deno publish` warns of it, and it needs permission to read
 * kisscut's source. It must not be added to a command or flag that was released without that need.
 */
import { isOutOfMemory } from "../common/wording.ts";
import type { Command } from "./arguments.ts";
import { Failure } from "./failure.ts";

/** Runs `commands/NAME/run.ts`. An error calls what it could not fetch by the name `parts`. */
export function runLazily(name: "trace" | "mincut", parts: string): Command["run"] {
  function explain(error: Error): never {
    if (isOutOfMemory(error)) throw error;
    const [cause] = error.message.split("\n");
    if (cause.startsWith("Requires ")) throw new Failure(`kisscut: ${cause}`);
    throw new Failure(
      `kisscut: ${parts} could not be fetched: ${name} needs the network once (${cause})`,
    );
  }
  return async (args, host) => {
    const command = await host.loadLazily(`${name}/run`).catch(explain) as Command;
    return command.run(args, host);
  };
}
