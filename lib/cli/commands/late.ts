/**
 * At start-up Deno reads every module that it could come to need. These two commands have many, and
 * one has packages, so their work is loaded only once it is wanted. Their help needs none of it.
 */
import { isOutOfMemory } from "../../common/wording.ts";
import type { Command } from "../arguments.ts";
import { Failure } from "../failure.ts";
import type { LateName } from "../hosts/host.ts";

export const trace = late("trace", {
  switches: ["json", "holes", "one", "each"],
  options: [
    "output",
    "format",
    "margin",
    "round",
    "gap",
    "dpi",
    "width",
    "size",
    "background",
    "border",
    "bleed",
    "spot",
    "count",
    "page",
  ],
  parts: "the picture decoders",
});

export const mincut = late("mincut", {
  switches: ["nodes", "tree", "bottlenecks", "directed", "undirected", "json", "dot", "stats"],
  options: ["source", "sink", "format", "columns", "count"],
  parts: "the graph readers",
});

function late(
  name: LateName,
  { parts, ...flags }: Omit<Command, "run"> & { parts: string },
): Command {
  function explain(error: Error): never {
    if (isOutOfMemory(error)) throw error;
    const [cause] = error.message.split("\n");
    if (cause.startsWith("Requires ")) throw new Failure(`kisscut: ${cause}`);
    throw new Failure(
      `kisscut: ${parts} could not be fetched: ${name} needs the network once (${cause})`,
    );
  }
  return {
    ...flags,
    run: async (args, host) =>
      (await host.loadLate(name).catch(explain) as Command).run(args, host),
  };
}
