import type { Arguments } from "../arguments.ts";
import { Failure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";

export const switches = ["json", "holes"];
export const options = ["output", "format", "margin", "round", "gap", "dpi", "width", "background"];

/** Turns a picture into stickers. The work is loaded only now, so that help needs no package. */
export async function run(args: Arguments, host: Host): Promise<number> {
  const { traceFile } = await host.loadTrace().catch(explain);
  return traceFile(args, host);
}

function explain(error: Error): never {
  const cause = error.message.split("\n")[0];
  throw new Failure(
    /^Requires /.test(cause)
      ? `kisscut: ${cause}`
      : `kisscut: the picture decoders could not be fetched: trace needs the network once (${cause})`,
  );
}
