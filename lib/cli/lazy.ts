/**
 * At start-up Deno reads every module that it could come to need. So a command with many modules,
 * or with packages, keeps its work in a folder beside it, which is loaded only once it is wanted.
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
  return async (args, host) =>
    (await host.loadLazily(`${name}/run`).catch(explain) as Command).run(args, host);
}
