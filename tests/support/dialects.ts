// @ts-nocheck: tests have no annotations.
/** Writes a seeded graph as a table in one of many dialects, and knows what it wrote. */

const WORDS = "ash birch cedar elm fir hazel lime maple oak pine rowan teak willow yew".split(" ");
const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

/** Node → its name. Those in `PLAIN_NAMES` give no reader cause to doubt. */
const PLAIN_NAMES = {
  fromZero: (node) => String(node),
  fromOne: (node) => String(node + 1),
  large: (node) => String(1000 + 37 * node),
  letters: (node) => "ABCDEFGHIJKLMN"[node],
  words: (node) => WORDS[node],
  codes: (node) => `n${node}`,
  twoWords: (node) => `${capitalized(WORDS[node])} ${node % 2 ? "Hill" : "Vale"}`,
  someBlanks: (node) => node % 3 ? WORDS[node] : `Old ${WORDS[node]}`,
  foreign: (node) => `${"東京大阪名古屋札幌神戸福岡川"[node]}é`,
  addresses: (node) => `10.0.0.${node}`,
};
const ODD_NAMES = {
  surnames: (node) => `${capitalized(WORDS[node])}, ${"JKL"[node % 3]}.`,
  hashtags: (node) => node % 3 ? WORDS[node] : `#${WORDS[node]}`,
  brackets: (node) => `[[${WORDS[node]}]]`,
  tags: (node) => `<${["html", ...WORDS][node]}>`,
  prefixed: (node) => `user:${node}`,
  times: (node) => `${10 + node}:30`,
  cells: (node) => `${node % 4},${node >> 2}`,
  quoted: (node) => `${WORDS[node]} "${node}"`,
  twoCases: (node) => node % 2 ? WORDS[node >> 1] : WORDS[node >> 1].toUpperCase(),
  withSemicolons: (node) => `${WORDS[node]};x`,
};

const KNOWN_HEADERS = [
  ["from", "to", "weight"],
  ["Source", "Target", "Weight"],
  ["src", "dst", "capacity"],
  ["node1", "node2", "cost"],
];
const UNKNOWN_HEADERS = [
  ["id", "friend", "strength"],
  ["u", "v", "w"],
  ["Person", "Friend", "Years"],
  ["key", "other", "n"],
  ["gene1", "gene2", "score"],
  ["from", "to", "km"],
  ["City A", "City B", "Distance (km)"],
  ["index", "neighbour", "count"],
];
/** A column's name, and its value in a row. */
const EXTRA_COLUMNS = [
  { name: "id", valueIn: (row) => String(row + 1), isPlain: true },
  { name: "kind", valueIn: (row) => ["road", "rail"][row % 2], isPlain: true },
  { name: "year", valueIn: (row) => String(2000 + row * 7 % 20) },
  { name: "note", valueIn: (row) => ["", "see a; b", "x, y"][row % 3] },
  { name: "value_date", valueIn: (row) => String(20240101 + row % 9) },
  { name: "refs", valueIn: (row) => `${row};${row + 5}` },
];
const PLAIN_COMMENTS = ["# made in May", "% a small network", "# from -> to"];
const ODD_COMMENTS = ["#links", "# child parent", "#north side", "# key road links"];
const TITLES = ["Roads", "Road network", "Key road links", "Survey of 2020, part 1", "Sample 1"];

/** A connected graph, each edge once, in any order. */
function randomEdges(random) {
  const nodeCount = 4 + random(10);
  const pairs = new Map();
  function join(one, other) {
    const ends = random(2) ? [one, other] : [other, one];
    if (one !== other) pairs.set(`${Math.min(one, other)} ${Math.max(one, other)}`, ends);
  }
  for (let node = 1; node < nodeCount; node++) join(random(2) ? node - 1 : random(node), node);
  for (let extra = random(2 * nodeCount); extra > 0; extra--) {
    join(random(nodeCount), random(nodeCount));
  }
  const edges = [...pairs.values()];
  if (random(2)) edges.sort((one, other) => one[0] - other[0]);
  return { nodeCount, edges };
}

/**
 * Returns the `text`, its `edges` in the form of `edgesOf`, and the `options` that describe it. A
 * table that `isPlain` has nothing that could be read in another way.
 */
export function randomTable(random, { isPlain = false } = {}) {
  const pick = (items) => items[random(items.length)];
  const sometimes = (odds) => !isPlain && random(odds) === 0;
  const { nodeCount, edges } = randomEdges(random);
  const nameOf = pick(Object.values(sometimes(3) ? ODD_NAMES : PLAIN_NAMES));
  const delimiter = sometimes(10) ? "|" : pick([" ", "\t", ",", ";"]);
  const amountOf = pick([
    undefined,
    () => 1 + random(9),
    () => 100 + random(900),
    () => random(40) / 4,
  ]);
  const capacities = edges.map(() => amountOf?.() ?? 1);
  const decimalMark = delimiter === ";" || delimiter === "\t" && sometimes(4)
    ? pick([".", ","])
    : ".";

  const header = sometimes(3) ? pick(UNKNOWN_HEADERS) : pick([undefined, pick(KNOWN_HEADERS)]);
  const columns = [
    { role: 0, name: header?.[0], valueIn: (row) => nameOf(edges[row][0]) },
    { role: 1, name: header?.[1], valueIn: (row) => nameOf(edges[row][1]) },
  ];
  if (amountOf) {
    const valueIn = (row) => String(capacities[row]).replace(".", decimalMark);
    columns.push({ role: 2, name: header?.[2], valueIn });
  }
  const extra = pick(EXTRA_COLUMNS.filter((column) => !isPlain || column.isPlain));
  const hasExtra = header
    ? random(3) === 0 && !header.includes(extra.name)
    : amountOf && sometimes(6);
  if (hasExtra) columns.splice(header ? pick([0, 2, columns.length]) : 3, 0, extra);

  const quotesAll = random(8) === 0;
  function asField(text) {
    const needsQuotes = quotesAll || text.includes(delimiter) || text.includes('"') ||
      !text && delimiter === " ";
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  }
  const joint = delimiter === "," && random(4) === 0 ? ", " : delimiter;
  const asRow = (fields) => fields.map(asField).join(joint);
  const rows = edges.map((_, row) => asRow(columns.map(({ valueIn }) => valueIn(row))));
  // "birch,Old ash,616" can also be the names "birch,Old" and "ash,616".
  const hasTwoReadings = !header && rows.every((row) => /^\w+[,;]\w+ \w+[,;]\w+$/.test(row));
  // A first column of 1, 2, 3, 4 can also be the numbers of the rows.
  const countsRows = !header && amountOf &&
    edges.every(([from], row) => from === edges[0][0] + row);
  if (isPlain && (hasTwoReadings || countsRows)) return randomTable(random, { isPlain });
  if (random(6) === 0) rows.splice(1 + random(rows.length), 0, pick(["", ...PLAIN_COMMENTS]));

  const preamble = [];
  if (random(4) === 0) preamble.push(pick(sometimes(2) ? ODD_COMMENTS : PLAIN_COMMENTS));
  if (sometimes(6)) preamble.push(pick(TITLES));
  if (!header && sometimes(5)) {
    preamble.push(
      asRow(pick([[nodeCount], [nodeCount, edges.length], [edges.length]]).map(String)),
    );
  }
  const headerRow = header ? [asRow(columns.map(({ name }) => name))] : [];
  const lineEnd = pick(["\n", "\n", "\r\n"]);

  const read = [0, 1, 2].map((role) => columns.findIndex((column) => column.role === role))
    .filter((place) => place >= 0);
  const isByName = header && random(2) === 0;
  return {
    text: [...preamble, ...headerRow, ...rows].join(lineEnd) + pick([lineEnd, lineEnd, ""]),
    edges: edges.map(([from, to], i) => `${nameOf(from)}-${nameOf(to)}:${capacities[i]}`).join("|"),
    options: {
      format: "edges",
      delimiter,
      skip: preamble.length + (isByName ? 0 : headerRow.length),
      columns: read.map((place) => isByName ? columns[place].name : place + 1),
    },
  };
}
