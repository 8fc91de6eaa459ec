/**
 * The `kisscut` command for Deno. Run it with `--help` for the commands and their options.
 *
 * @module
 */
import { denoHost } from "../lib/cli/hosts/deno_host.ts";
import { main } from "../lib/cli/main.ts";

if (import.meta.main) Deno.exit(await main(Deno.args, denoHost));
