/** Says what is wrong with an answer. */
import { escapeControls, plural, quote, quoteForShell } from "../../common/wording.ts";
import { assignLetters, sceneOf } from "../../render/sheet/scene.ts";
import { type Solution, solve } from "../../sheet/solve.ts";
import { tokensOf, type Verdict } from "./judge.ts";

/** The first case that is wrong. */
interface WrongCase {
  readonly solution: Solution;
  /** What was printed from its count on. */
  readonly tokens: string[];
  /** As many of them as it needs, after the count. */
  readonly costs: string[];
}

interface Diagnosis {
  readonly sentences: string[];
  /** The sticker whose flow is worth drawing. */
  readonly proved?: number;
}

const LISTED = 6;
const CHARACTER_NAMES: Record<string, string> = {
  "\ufeff": "a byte-order mark",
  "\u00a0": "a no-break space",
  "\0": "a null character",
};

/** Ends with the command that draws the case, if the sheet is to blame. `path` has the input. */
export function explain(failure: Verdict, { path, hint }: { path: string; hint?: string }): string {
  const { wrongCase: number, sheets, result } = failure;
  if (!number || sheets.length === 0) return "";
  const wrong = wrongCaseOf(failure);
  if (tokensOf(result.stdout).length === 0) {
    return "Your program printed nothing. Its answer must go to standard output.\n";
  }
  const formatError = findFormatError(wrong);
  if (formatError) return `In case ${number}, ${formatError}.\n`;

  const letters = assignLetters(sceneOf(wrong.solution));
  const areUnique = new Set(letters).size === letters.length;
  const names = areUnique ? letters : letters.map((_, sticker) => String(sticker + 1));
  const { sentences: [first, ...rest], proved } = diagnose(wrong, names);
  const picture = `${path.replace(/\.in$/, "")}.svg`;
  const words = ["kisscut", "render", path, "--case", String(number), "--letters", "--costs"];
  if (proved !== undefined) words.push("--flow", names[proved]);
  const command = [...words, "-o", picture].map(quoteForShell).join(" ");
  const lines = [`In case ${number}, ${first}`, ...rest, ...hint ? [`Hint: ${hint}.`] : []];
  return `${lines.join("\n")}\nTo see it, run:\n  ${escapeControls(command)}\n`;
}

function wrongCaseOf({ sheets, wrongCase, result }: Verdict): WrongCase {
  const solutions = sheets.slice(0, wrongCase).map(solve);
  const solution = solutions.pop()!;
  const start = solutions.reduce((sum, { costs }) => sum + 1 + costs.length, 0);
  const tokens = tokensOf(result.stdout).slice(start);
  const costs = tokens.slice(1, 1 + solution.costs.length);
  return { solution, tokens, costs };
}

function findFormatError({ solution, tokens, costs }: WrongCase): string | undefined {
  if (tokens.length === 0) return "your output has already ended";
  const hasRightCount = tokens[0] === String(solution.costs.length);
  const odd = [tokens[0], ...hasRightCount ? costs : []].find((token) =>
    !/^(0|-?[1-9]\d*)$/.test(token)
  );
  if (odd !== undefined) return `you printed ${describeToken(odd)}, where a plain number belongs`;
  if (!hasRightCount) return undefined;
  if (costs.length < solution.costs.length) {
    return `your output ends after ${costs.length} of ${plural(solution.costs.length, "cost")}`;
  }
  if (String(costs) !== String(solution.costs)) return undefined;
  return `the answer is right, but you then printed ${describeToken(tokens[costs.length + 1])}`;
}

function describeToken(token: string): string {
  const [character] = /[^!-~]/u.exec(token) ?? [];
  if (character === undefined) return quote(token);
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `${CHARACTER_NAMES[character] ?? "the character"} (U+${code})`;
}

function diagnose({ solution, tokens, costs }: WrongCase, names: string[]): Diagnosis {
  const right = solution.costs;
  if (Number(tokens[0]) !== right.length) {
    const found = `the sheet has ${plural(right.length, "sticker")}, and you printed ${tokens[0]}.`;
    return { sentences: [found] };
  }
  const printed = costs.map(Number).sort((one, other) => one - other);
  const missing = without(right, printed);
  const surplus = without(printed, right);
  if (missing.length === 0) {
    return { sentences: ["you printed the right costs in the wrong order. Sort them, ascending."] };
  }
  const facts = [...new Set(missing)].map((cost) => {
    const candidates = names.filter((_, sticker) => right[sticker] === cost);
    const count = missing.filter((other) => other === cost).length;
    if (candidates.length === 1) return `sticker ${candidates[0]} costs ${cost}`;
    const which = count < candidates.length ? `${count} of the stickers` : "stickers";
    return `${which} ${listed(candidates)} ${count === 1 ? "costs" : "cost"} ${cost}`;
  });
  const sentences = [`${listed(facts)}, and you printed ${listed(surplus)}.`];
  // Costs are sorted, so only the dearest is sure to be too low, and the cheapest too high.
  if (surplus.at(-1)! < missing.at(-1)!) {
    const cost = missing.at(-1)!;
    sentences.push(
      `That is too low: a flow of ${cost} leaves the sticker, so no legal cut around it costs less.`,
    );
    return { sentences, proved: right.indexOf(cost) };
  }
  if (surplus[0] > missing[0]) {
    sentences.push(`That is too high: there is a cheaper cut, which costs ${missing[0]}.`);
    return { sentences };
  }
  return { sentences, proved: right.indexOf(missing[0]) };
}

/** The difference of two multisets. */
function without(values: readonly number[], others: readonly number[]): number[] {
  const left = new Map<number, number>();
  for (const other of others) left.set(other, (left.get(other) ?? 0) + 1);
  return values.filter((value) => left.set(value, (left.get(value) ?? 0) - 1).get(value)! < 0);
}

function listed(items: readonly (string | number)[]): string {
  const rest = items.length > LISTED ? [`${items.length - LISTED} more`] : [];
  return [...items.slice(0, LISTED), ...rest].join(", ");
}
