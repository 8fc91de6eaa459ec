/** Reads what networkx's `write_edgelist` writes by default: `a b {'weight': 3}`. */
import { quote } from "../../../common/wording.ts";
import { type Separator, SEPARATOR_NAMES } from "../../text/fields.ts";
import type { Line, Lines } from "../../text/lines.ts";
import { GraphDraft, type Reading } from "../graph_draft.ts";
import { type Attributes, capacityIn, chooseCapacity } from "./links.ts";

const ENDS = ["1", "2"];
/** Python's strings, brackets, and any other run. NumPy writes a number as `np.float64(2.5)`. */
const TOKEN = /np\.\w+\(([^()]*)\)|'[^'\\]*(?:\\.[^'\\]*){0,999}'|"[^"]*"|[^\s'"[\]{}(),:]+|\S/g;

export function readNetworkx(lines: Lines, wanted?: readonly string[]): Reading {
  const [first] = lines.peek(1);
  if (wanted && [...wanted.slice(0, 2)].sort().join() !== ENDS.join()) {
    lines.fail("--columns 1,2 or 1,2,ATTRIBUTE", {
      line: first,
      found: `the columns ${quote(wanted.join())}`,
    });
  }
  const separator = first.text[first.text.indexOf("{") - 1].replace(" ", "") as Separator;
  function* rows(): Generator<{ line: Line; names: string[]; attributes: Attributes }> {
    lines.scanner.at = 0;
    for (let line; (line = lines.nextFilled());) {
      yield { line, ...splitRow(lines, { line, separator }) };
    }
  }
  function* links(): Generator<Attributes> {
    for (const { attributes } of rows()) yield attributes;
  }
  const { key, note, doubts } = chooseCapacity(links(), { ends: ENDS, wanted });
  const draft = new GraphDraft(lines.scanner);
  for (const { line, names, attributes } of rows()) {
    const fail = (found: string, expected: string): never => lines.fail(expected, { line, found });
    const [from, to] = wanted?.[0] === "2" ? names.reverse() : names;
    draft.add(draft.node(from), draft.node(to), capacityIn(attributes, { key, fail }));
  }
  const reading = draft.finish(["an edge list from networkx", note]);
  reading.warnings.unshift(...doubts);
  return reading;
}

function splitRow(
  lines: Lines,
  { line, separator }: { line: Line; separator: Separator },
): { names: string[]; attributes: Attributes } {
  const text = line.text.trimEnd();
  const brace = text.indexOf("{");
  const fields = lines.fieldsOf({ ...line, text: brace < 0 ? text : text.slice(0, brace) }, {
    separator,
    width: 3,
  });
  if (fields.length !== 2 || !fields[0].text || brace >= 0 && !text.endsWith("}")) {
    lines.fail(
      `two names and then {...}; if names hold ${
        SEPARATOR_NAMES[separator]
      }, write the file with delimiter="\\t"`,
      { line },
    );
  }
  return {
    names: fields.map(({ text }) => text),
    attributes: attributesIn(brace < 0 ? "" : text.slice(brace)),
  };
}

/** The outermost keys of a Python dictionary, each with the first token of its value. */
function attributesIn(text: string): Attributes {
  const attributes: Attributes = Object.create(null);
  let depth = 0, key = "", last = "";
  for (const match of text.matchAll(TOKEN)) {
    const token = match[1] ?? match[0];
    if (depth === 1 && last === ":") {
      attributes[key] = /^-?\d/.test(token) ? Number(token) : token.replace(/^'|'$/g, "");
    }
    if (depth === 1 && token === ":") key = last.slice(1, -1);
    depth += Number("[{(".includes(token)) - Number("]})".includes(token));
    last = token;
  }
  return attributes;
}
