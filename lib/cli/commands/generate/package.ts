/** Writes the test set in the ICPC's problem package format. */
import { escapeControls, plural } from "../../../common/wording.ts";
import { formatAnswers } from "../../../formats/sheets/format_answers.ts";
import { formatSheets } from "../../../formats/sheets/format_sheets.ts";
import { testSet } from "../../../sheet/generator/test_set.ts";
import { CONTEST } from "../../../sheet/sheet.ts";
import { solve } from "../../../sheet/solve.ts";
import { Failure, ignoringFailure } from "../../failure.ts";
import type { Host } from "../../hosts/host.ts";
import { LEFTOVER, type Output, saveFiles } from "../../io/save.ts";
import { print } from "../../io/streams.ts";
import { entryAt, naming, startOf } from "../../io/targets.ts";
import { withProgress } from "../../progress.ts";

const FOLDERS = ["data", "data/sample", "data/secret"];
const PROBLEM = `# Written by kisscut generate --package. These are not the contest's own tests.
# The contest allows ${CONTEST.seconds} seconds for each file.
name: Printing Stickers
validation: default
limits:
  memory: ${CONTEST.megabytes}
`;
const SETTINGS = [
  { path: "problem.yaml", contents: PROBLEM },
  // DOMjudge reads the time limit here, and otherwise allows 10 seconds.
  { path: ".timelimit", contents: `${CONTEST.seconds}\n` },
];

/** File managers leave these wherever they have looked. */
const CLUTTER = /^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|\.directory)$/i;

/** The folder may be new, empty, or an earlier set that is to be replaced. */
export async function writePackage(
  host: Host,
  { folder, seed }: { folder: string; seed: number },
): Promise<void> {
  const within = (path: string): string => `${folder.replace(/[/\\]+$/, "")}/${path}`;
  const files: Output[] = [...SETTINGS];
  await withProgress(host, (progress) => {
    for (const { group, name, sheets } of testSet(seed)) {
      progress.update(`making ${name}`);
      files.push({ path: `data/${group}/${name}.in`, contents: formatSheets(sheets) });
      files.push({ path: `data/${group}/${name}.ans`, contents: formatAnswers(sheets.map(solve)) });
    }
  });

  // Only our own settings show that tests with our names are ours.
  const isEarlierSet = hasContents(host, within("problem.yaml"), PROBLEM);
  const ownPaths = new Set(isEarlierSet ? files.map(({ path }) => path) : []);
  const stranger = naming(
    folder,
    () => findOtherSettings(host, within) ?? findStranger(host, { within, ownPaths }),
  );
  if (stranger !== undefined) {
    throw new Failure(
      `${folder}: it holds ${stranger}, expected a new or empty folder, or only an earlier test set`,
    );
  }
  const outputs = files.map(({ path, contents }) => ({ path: within(path), contents }));
  const folders = [within(""), ...FOLDERS.map(within)];
  await withFolders(host, folders, () => saveFiles(host, { outputs, inputs: [] }));
  const testCount = files.filter(({ path }) => path.endsWith(".in")).length;
  print(host, `${escapeControls(folder)}: ${plural(testCount, "test")} (seed ${seed})\n`);
}

/** Settings that differ from ours are the user's work, also within an earlier set. */
function findOtherSettings(host: Host, within: (path: string) => string): string | undefined {
  for (const { path, contents } of SETTINGS) {
    if (!entryAt(host, within(path))?.isFile) continue;
    if (!hasContents(host, within(path), contents)) return `another ${path}`;
  }
}

/** The first thing in the folder that is no part of a test set. A link could lead anywhere. */
function findStranger(
  host: Host,
  { within, ownPaths }: { within(path: string): string; ownPaths: Set<string> },
): string | undefined {
  for (const prefix of ["", ...FOLDERS.map((name) => `${name}/`)]) {
    if (!entryAt(host, within(prefix))) continue;
    const names = host.list(within(prefix)).sort();
    for (const name of names.filter((name) => !CLUTTER.test(name) && !LEFTOVER.test(name))) {
      const path = prefix + name;
      const { isFile, isFolder } = host.inspect(within(path));
      const isOwn = isFolder ? FOLDERS.includes(path) : isFile && ownPaths.has(path);
      if (!isOwn) return path;
    }
  }
}

function hasContents(host: Host, path: string, contents: string): boolean {
  return new TextDecoder().decode(startOf(host, path, contents.length + 1)) === contents;
}

/** Makes the folders that are missing, and removes them again if the work fails. */
async function withFolders(
  host: Host,
  folders: string[],
  work: () => Promise<void>,
): Promise<void> {
  const made: string[] = [];
  try {
    for (const folder of folders.filter((path) => !entryAt(host, path))) {
      naming(folder, () => host.makeFolder(folder));
      made.push(folder);
    }
    await work();
  } catch (error) {
    for (const folder of made.reverse()) ignoringFailure(() => host.removeFolder(folder));
    throw error;
  }
}
