import { messageOf } from "../common/wording.ts";
import { Arguments, type Command, NoInput } from "./arguments.ts";
import { BadInput, DONE, Failure, WRONG_USAGE } from "./failure.ts";
import type { Host } from "./hosts/host.ts";
import { ClosedPipe, print, warn } from "./io/streams.ts";

/** Each command is loaded only when it is run. */
const COMMANDS = {
  solve: () => import("./commands/solve.ts"),
  render: () => import("./commands/render.ts"),
  trace: () => import("./commands/trace.ts"),
  mincut: () => import("./commands/mincut.ts"),
  maxflow: () => import("./commands/maxflow.ts"),
  validate: () => import("./commands/validate.ts"),
  generate: () => import("./commands/generate.ts"),
  stress: () => import("./commands/stress.ts"),
} satisfies Record<string, () => Promise<Command>>;

/** Runs the command line, and returns the exit status. */
export async function main(argv: readonly string[], host: Host): Promise<number> {
  const isNamed = Object.hasOwn(COMMANDS, argv[0]);
  const name = (isNamed ? argv[0] : "solve") as keyof typeof COMMANDS;
  try {
    const command: Command = await COMMANDS[name]();
    const args = new Arguments(argv.slice(isNamed ? 1 : 0), command);
    if (!args.has("help") && !args.has("version")) return await command.run(args, host);
    const { HELP, VERSION } = await import("./help.ts");
    print(host, args.has("help") ? HELP[name] : `kisscut ${VERSION}\n`);
    return DONE;
  } catch (error) {
    if (error instanceof ClosedPipe) return DONE;
    const { HELP, suggestCommand } = await import("./help.ts");
    if (error instanceof NoInput) {
      warn(host, HELP[name]);
      return WRONG_USAGE;
    }
    const [cause] = messageOf(error).split("\n");
    const failure = error instanceof Failure ? error : new Failure(`kisscut: ${cause}`);
    warn(host, failure.report());
    const meant = isNamed || failure instanceof BadInput
      ? undefined
      : suggestCommand(argv[0] ?? "");
    if (meant) warn(host, `Did you mean kisscut ${meant}?\n`);
    else if (failure.status === WRONG_USAGE) {
      warn(host, `See kisscut ${isNamed ? `${name} ` : ""}--help.\n`);
    }
    return failure.status;
  }
}
