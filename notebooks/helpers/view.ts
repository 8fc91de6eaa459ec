/** Output for the notebooks that Deno's kernel does not lose. It needs nothing else, so it can be copied. */

/** The kernel may call a cell finished before its output has left, and what comes after is dropped. */
const SETTLE_MS = 50;

/** Shows a result of `show`, some text, or any other value as the REPL would print it. */
export async function view(subject: unknown): Promise<void> {
  const isPicture = Deno.jupyter.$display in Object(subject);
  const text = typeof subject === "string" ? subject : Deno.inspect(subject);
  await Deno.jupyter.display(isPicture ? subject : { "text/plain": text }, { raw: !isPicture });
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
}
