import { type Job, replyTo } from "./worker_part.ts";

// The project is checked against a window's globals, which differ from a worker's.
const scope = self as unknown as Pick<Worker, "onmessage" | "postMessage">;
scope.onmessage = async ({ data }: MessageEvent<Job>) => {
  const reply = await replyTo(data);
  // Answers that are bytes are handed over, which spares copying them.
  const answers = typeof reply === "string" ? [] : reply.answers;
  scope.postMessage(
    reply,
    answers.flatMap((answer) => typeof answer === "string" ? [] : [answer.buffer as ArrayBuffer]),
  );
};
