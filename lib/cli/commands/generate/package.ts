/** Writes the test set in the ICPC's problem package format. */
import { escapeControls, plural } from "../../../common/wording.ts";
import { formatAnswers } from "../../../formats/sheets/format_answers.ts";
import { formatSheets } from "../../../formats/sheets/format_sheets.ts";
import { testSet } from "../../../sheet/generator/test_set.ts";
import { CONTEST } from "../../../sheet/sheet.ts";
import { solve } from "../../../sheet/solve.ts";
import { Failure, ignoringFailure } from "../../failure.ts";
import type { Host } from "../../hosts/host.ts";
import { readInput, textFor } from "../../io/input.ts";
import { entryAt, naming, type Output, saveFiles } from "../../io/save.ts";
import { print } from "../../io/streams.ts";
import { withProgress } from "../../progress.ts";

const FOLDERS = ["data", "data/sample", "data/secret"];
const SETTINGS_FILE = "problem.yaml";
const SETTINGS = `# Written by kisscut generate --package. These are not the contest's own tests.
# The contest allows ${CONTEST.seconds} seconds for each file.
name: Printing Stickers
validation: default
limits:
  memory: ${CONTEST.megabytes}
`;

/** The folder may be new, empty, or an earlier set that is to be replaced. */
export async function writePackage(
  host: Host,
  { folder, seed }: { folder: string; seed: number },
): Promise<void> {
  const within = (path: string): string => `${folder.replace(/[/\\]+$/, "")}/${path}`;
  const files: Output[] = [{ path: SETTINGS_FILE, contents: SETTINGS }];
  await withProgress(host, (progress) => {
    for (const { group, name, sheets } of testSet(seed)) {
      progress.update(`making ${name}`);
      files.push({ path: `data/${group}/${name}.in`, contents: formatSheets(sheets) });
      files.push({ path: `data/${group}/${name}.ans`, contents: formatAnswers(sheets.map(solve)) });
    }
  });

  const ownPaths = new Set(files.map(({ path }) => path));
  const stranger = naming(folder, () => findStranger(host, { within, ownPaths })) ??
    await findOtherSettings(host, within(SETTINGS_FILE));
  if (stranger !== undefined) {
    throw new Failure(
      `${folder}: it holds ${stranger}, expected a new or empty folder, or only an earlier test set`,
    );
  }
  const outputs = files.map(({ path, contents }) => ({ path: within(path), contents }));
  await withFolders(host, [within(""), ...FOLDERS.map(within)], () => saveFiles(host, outputs));
  const testCount = (files.length - 1) / 2;
  print(host, `${escapeControls(folder)}: ${plural(testCount, "test")} (seed ${seed})\n`);
}

/** The first thing in the folder that is no part of a test set. A link could lead anywhere. */
function findStranger(
  host: Host,
  { within, ownPaths }: { within(path: string): string; ownPaths: Set<string> },
): string | undefined {
  for (const prefix of ["", ...FOLDERS.map((name) => `${name}/`)]) {
    if (!entryAt(host, within(prefix))) continue;
    for (const path of host.list(within(prefix)).sort().map((name) => prefix + name)) {
      const { isFile, isFolder } = host.inspect(within(path));
      const isOwn = isFolder ? FOLDERS.includes(path) : isFile && ownPaths.has(path);
      if (!isOwn) return path;
    }
  }
}

async function findOtherSettings(host: Host, path: string): Promise<string | undefined> {
  if (!entryAt(host, path)) return undefined;
  const { bytes } = await readInput(host, path, textFor(() => {}));
  return new TextDecoder().decode(bytes) === SETTINGS ? undefined : `another ${SETTINGS_FILE}`;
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
