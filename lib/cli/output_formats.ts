/** Chooses each output's format, from the ending of its name and from `--format`. */
import { escapeControls } from "../common/wording.ts";
import type { Arguments } from "./arguments.ts";
import { usageFailure } from "./failure.ts";
import type { Host } from "./hosts/host.ts";
import { warn } from "./io/streams.ts";

interface Outputs<Format extends string> {
  readonly paths: readonly string[];
  /** Format → its ending. The first that fits a path counts. */
  readonly endings: Record<Format, string>;
  /** For a path whose ending says nothing, without `--format`. */
  fallbackFor?(path: string): Format | undefined;
  readonly host: Host;
}

/**
 * `--format` outranks a lone output's ending. Among several, it applies to each whose ending can
 * hold it: a cut file is an SVG too, and an unknown ending can hold anything.
 */
export function chooseFormats<Format extends string>(
  args: Arguments,
  { paths, endings, fallbackFor, host }: Outputs<Format>,
): Format[] {
  const known = Object.keys(endings) as Format[];
  const given = args.choice("format", known);
  const implied = paths.map((path) =>
    known.find((format) => path.toLowerCase().endsWith(endings[format]))
  );
  const isLone = paths.length === 1;
  function canHoldGiven(format: Format | undefined): boolean {
    return given !== undefined && (!format || endings[given].endsWith(endings[format]));
  }

  if (given && paths.length > 0 && !implied.some(canHoldGiven)) {
    const warning = isLone
      ? `${
        escapeControls(paths[0])
      }: warning: it is written as --format ${given}, against its ending`
      : `kisscut: warning: --format ${given} is unused, since each ending names another`;
    warn(host, `${warning}\n`);
  }

  return paths.map((path, i) => {
    const format = isLone || canHoldGiven(implied[i]) ? given ?? implied[i] : implied[i];
    return format ?? fallbackFor?.(path) ?? refuse(path, Object.values(endings));
  });
}

function refuse(path: string, endings: string[]): never {
  const expected = `a name that ends in one of ${endings.join(", ")}, or else --format`;
  throw usageFailure(`the output is "${path}", expected ${expected}`);
}
