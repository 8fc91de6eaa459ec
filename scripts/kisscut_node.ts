/**
 * The `kisscut` command for Node, which the npm package has as one bundle. It is its own worker.
 */
import process from "node:process";
import { parentPort, workerData } from "node:worker_threads";
import { main } from "../lib/cli/main.ts";
import { nodeHost } from "../lib/cli/hosts/node_host.ts";
import { replyTo } from "../lib/cli/threads/worker_part.ts";

if (parentPort) parentPort.postMessage(await replyTo(workerData));
else process.exit(await main(process.argv.slice(2), nodeHost(new URL(import.meta.url))));
