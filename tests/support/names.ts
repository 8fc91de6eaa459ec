// @ts-nocheck: tests have no annotations.
/** Names that pass for delimiters, comments, headers, numbers or the start of another format. */
// deno-fmt-ignore
export const AWKWARD_NAMES = [
  "Alice", "alice", "Smith, John", "a,b", "a;b", "a|b", "x: y", "a:", " padded ", "two  blanks",
  'say "hi"', '"', "O'Neil", "tab\there", "line\nbreak", "back\\tslash", "\x1b[2J", "zero\u200bwidth",
  "no\u00a0break", "é", "e\u0301", "名前", "👩‍👩‍👧", "#tag", "%x", "#", "Room # 2", "```", "~~~", "--", "->",
  "from", "to", "weight", "source", "target", "NA", "inf", "p", "max", "c", "graph", "{", "{}", "[",
  "[1", "2]", "(1", "2)", "<graphml", "*vertices", "x={", "0", "1", "2", "01", "1.0", "1,200", "-1",
];
