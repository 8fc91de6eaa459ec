/** Runs the command as soon as it is imported. mod.ts does that when it is run as a program. */
import { denoHost } from "./hosts/deno_host.ts";
import { main } from "./main.ts";

Deno.exit(await main(Deno.args, denoHost));
