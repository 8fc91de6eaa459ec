/** Hints at the cause of a wrong answer. Each rests on one more run of the program. */
import { FAMILY_NAMES } from "../../sheet/generator/families.ts";
import { randomSheet } from "../../sheet/generator/random_sheet.ts";
import { groupInk } from "../../sheet/group_ink.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { type Attempt, judge, tokensOf, type Verdict } from "./judge.ts";
import { costsUnder, countWithoutCorners, MISREADINGS } from "./misreadings.ts";

const PROBE_SIDE = 12;
/** A misreading takes a flow for each sticker, so it is tried only on this many cells. */
const MAX_CELLS = 2500;

export async function findHint(attempt: Attempt, failure: Verdict): Promise<string | undefined> {
  const { wrongCase, sheets, seconds } = failure;
  const printed = wrongCase && answersIn(failure)[wrongCase - 1];
  if (!printed) return undefined;
  const sheet = sheets[wrongCase - 1];
  if (wrongCase > 1 && !(await judge(attempt, { sheets: [sheet], seconds })).kind) {
    return "this case passes alone, so something is left over from an earlier one";
  }
  if (sheet.slants.length > MAX_CELLS) return undefined;

  // A tiny input fits a misreading by chance, so a sheet of each family must fit it too.
  const size = { rows: PROBE_SIDE, cols: PROBE_SIDE };
  const others = FAMILY_NAMES.map((family) => randomSheet({ family, ...size }));
  const answers = answersIn(await judge(attempt, { sheets: others, seconds }));
  const holdsForAll = (fits: (sheet: Sheet, costs: string[]) => boolean): boolean =>
    fits(sheet, printed) && others.every((other, i) => answers[i] && fits(other, answers[i]));
  const hasWrongCount = printed.length !== groupInk(sheet).count;
  if (hasWrongCount && holdsForAll((one, costs) => costs.length === countWithoutCorners(one))) {
    return "that count would be right if ink that touches at a corner did not join";
  }
  const misread = MISREADINGS.find((misreading) =>
    holdsForAll((one, costs) => String(costs) === String(costsUnder(one, misreading)))
  );
  return misread && `your costs are exactly those without the rule that ${misread.rule}`;
}

/** Each case's costs, for as long as the output has a count and that many tokens after it. */
function answersIn({ result }: Verdict): string[][] {
  const tokens = tokensOf(result.stdout);
  const answers: string[][] = [];
  for (let at = 0; /^\d+$/.test(tokens[at] ?? "");) {
    const end = at + 1 + Number(tokens[at]);
    if (end > tokens.length) break;
    answers.push(tokens.slice(at + 1, end));
    at = end;
  }
  return answers;
}
