// @ts-nocheck: tests have no annotations.
import { fileURLToPath } from "node:url";
import { denoHost } from "../../lib/cli/hosts/deno_host.ts";
import { main } from "../../lib/cli/main.ts";

export const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
export const samplePath = (name) => pathOf(`notebooks/sheets/${name}.in`);
const bytesOf = (input) => typeof input === "string" ? new TextEncoder().encode(input) : input;

export function startProcess(args, permissions = ["-R"]) {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-prompt", ...permissions, pathOf("scripts/kisscut.ts"), ...args],
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Runs the real command as a process. */
export async function runProcess(args, { input = "", permissions = undefined } = {}) {
  const child = startProcess(args, permissions);
  const fed = ReadableStream.from([bytesOf(input)]).pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await fed;
  return {
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  };
}

/** Runs the command in this process, with streams in memory and any part of the host replaced. */
export async function runInProcess(args, { input = "", ...overrides } = {}) {
  const written = { stdout: "", stderr: "" };
  let unread = bytesOf(input);
  const code = await main(args, {
    ...denoHost,
    isTerminal: () => false,
    read(buffer) {
      const chunk = unread.subarray(0, buffer.length);
      buffer.set(chunk);
      unread = unread.subarray(chunk.length);
      return chunk.length;
    },
    write(stream, bytes) {
      written[stream] += new TextDecoder().decode(bytes);
      return bytes.length;
    },
    ...overrides,
  });
  return { code, ...written };
}

export async function inTempDir(action) {
  const folder = Deno.makeTempDirSync();
  try {
    await action(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
