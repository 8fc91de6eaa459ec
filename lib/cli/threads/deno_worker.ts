import { type Job, replyTo } from "./share.ts";

// The project is checked against a window's globals, which differ from a worker's.
const scope = self as unknown as Pick<Worker, "onmessage" | "postMessage">;
scope.onmessage = async ({ data }: MessageEvent<Job>) => scope.postMessage(await replyTo(data));
