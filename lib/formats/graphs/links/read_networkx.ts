/** Reads what networkx's `write_edgelist` writes by default: `a b {'weight': 3}`. */
import { quote } from "../../../common/wording.ts";
import { BLANKS, describeDelimiter } from "../../text/fields.ts";
import type { Line, Lines } from "../../text/lines.ts";
import { EdgeCollector } from "../edge_collector.ts";
import type { GraphFile, Reading } from "../reading.ts";
import { type Attributes, capacityIn, chooseCapacity, settingsFor } from "./links.ts";

/** Python's strings, brackets, and any other run. NumPy writes a number as `np.float64(2.5)`. */
const TOKEN = /np\.\w+\(([^()]*)\)|'[^'\\]*(?:\\.[^'\\]*){0,999}'|"[^"]*"|[^\s'"[\]{}(),:]+|\S/g;

export function readNetworkx({ lines, given, spell }: GraphFile): Reading {
  const first = lines.peek()!;
  const ends = given.columns?.slice(0, 2) ?? ["1", "2"];
  if (!ends.includes("1") || !ends.includes("2")) {
    const found = `the columns ${quote(ends.join())}`;
    lines.fail(`${spell({ columns: ["1", "2"] })}, and perhaps an attribute`, {
      line: first,
      found,
    });
  }
  const delimiter = given.delimiter ?? delimiterOf(first);
  const choice = chooseCapacity(allAttributes(lines), { given, ends });

  lines.rewind();
  const edges = new EdgeCollector(lines.scanner);
  for (const line of lines.filled()) {
    const names = namesIn(lines, { line, delimiter });
    const [from, to] = ends.map((column) => edges.node(names[Number(column) - 1]));
    const fail = (found: string, expected: string): never => lines.fail(expected, { line, found });
    edges.add(from, to, capacityIn(attributesIn(line), { key: choice.key, fail }));
  }
  return {
    format: "edges",
    ...edges.finish(),
    notes: ["an edge list from networkx", choice.note],
    heading: lines.textAbove(first),
    doubts: choice.doubts,
    warnings: [!given.delimiter && edges.lookAlikes()],
    settings: settingsFor(ends, choice),
  };
}

/** What stands before the dictionary: a tab, a comma or semicolon with any blanks, or blanks. */
function delimiterOf({ text }: Line): string {
  const before = text.slice(0, text.indexOf("{"));
  if (before.endsWith("\t")) return "\t";
  const mark = before.trimEnd().at(-1);
  return mark === "," || mark === ";" ? mark : BLANKS;
}

function namesIn(lines: Lines, { line, delimiter }: { line: Line; delimiter: string }): string[] {
  const [text] = line.text.split("{", 1);
  const isClosed = text === line.text || line.text.trimEnd().endsWith("}");
  const names = lines.fieldsOf({ ...line, text }, { delimiter, width: 3 }).map(({ text }) => text);
  if (names.at(-1) === "") names.pop();
  if (names.length === 2 && names.every(Boolean) && isClosed) return names;
  const advice = `if names hold ${
    describeDelimiter(delimiter)
  }, write the file with delimiter="\\t"`;
  lines.fail(`two names and then {...}; ${advice}`, { line });
}

function* allAttributes(lines: Lines): Generator<Attributes> {
  for (const line of lines.filled()) yield attributesIn(line);
}

/** The outermost keys of a line's Python dictionary, each with the first token of its value. */
function attributesIn({ text }: Line): Attributes {
  const attributes: Attributes = Object.create(null);
  if (!text.includes("{")) return attributes;
  let depth = 0;
  let key = "";
  let previous = "";
  for (const match of text.slice(text.indexOf("{")).matchAll(TOKEN)) {
    const token = match[1] ?? match[0];
    if (depth === 1 && previous === ":") {
      attributes[key] = /^-?\d/.test(token) ? Number(token) : token.replace(/^['"]|['"]$/g, "");
    }
    if (depth === 1 && token === ":") key = previous.slice(1, -1);
    if ("[{(".includes(token)) depth++;
    if ("]})".includes(token)) depth--;
    previous = token;
  }
  return attributes;
}
