// @ts-nocheck: tests have no annotations.
/** Writes a seeded adjacency matrix as pandas, R, NumPy or a spreadsheet would. */

const TOWNS = "Ash,Birch Hill,Cedar,Elm,Fir Vale,Hazel,Lime,Maple,Oak,Pine,Rowan,Teak".split(",");
const TITLES = ["Pipes between sites", "Flows", "Table 2", "Capacities in May 2020"];

const LABELS = {
  words: (node) => TOWNS[node % 12] + (node < 12 ? "" : ` ${node}`),
  codes: (node) => `node${node + 1}`,
  fromZero: (node) => String(node),
  fromOne: (node) => String(node + 1),
  ids: (node) => String(101 + 7 * node),
};

/** Each gives the options of `write` that one program would. */
const PROGRAMS = {
  pandas: ({ pick, labelOf }) => ({
    delimiter: pick([",", ",", "\t", ";"]),
    rowLabelOf: pick([labelOf, labelOf, undefined]),
    columnLabelOf: pick([labelOf, labelOf, undefined]),
    corner: pick(["", "", "name", "id"]),
    missing: pick(["", "NaN"]),
    format: pick([String, (entry) => Number.isInteger(entry) ? `${entry}.0` : String(entry)]),
  }),
  R: ({ pick, labelOf }) => ({
    ...pick([{ delimiter: ",", corner: "" }, { delimiter: ";", corner: "" }, { delimiter: " " }]),
    ...pick([
      { rowLabelOf: labelOf, columnLabelOf: labelOf },
      {
        rowLabelOf: labelOf,
        columnLabelOf: (node) => labelOf(node).replace(/^(?=\d)/, "X").replaceAll(" ", "."),
      },
      { rowLabelOf: LABELS.fromOne, columnLabelOf: (node) => `V${node + 1}` },
      { columnLabelOf: (node) => `V${node + 1}` },
    ]),
    quotesLabels: true,
    missing: "NA",
  }),
  NumPy: ({ pick }) => ({
    delimiter: pick([" ", ",", "\t"]),
    missing: "nan",
    format: pick([String, (entry) => entry.toExponential(18), (entry) => entry.toFixed(2)]),
  }),
  spreadsheet: ({ pick, labelOf, size }) => ({
    delimiter: pick([",", ";", "\t"]),
    ...pick([{}, { rowLabelOf: labelOf, columnLabelOf: labelOf }]),
    corner: pick(["", "from/to", "node", String(size), "0"]),
    missing: pick(["", "", "-"]),
    titles: pick([[], [pick(TITLES)], [pick(TITLES), ""], [String(size)]]),
    padsTitles: pick([true, false]),
    lineEnd: "\r\n",
  }),
};

/** A connected graph's weights, in the upper triangle and the lower. */
function randomWeights(random, size) {
  const weightOf =
    [() => 1, () => 1 + random(9), () => 1 + random(500), () => (1 + random(40)) / 4][random(4)];
  const percent = [20, 50, 100][random(3)];
  const weights = Array.from({ length: size }, () => Array(size).fill(0));
  for (let node = 1; node < size; node++) {
    const parent = random(node);
    for (let other = 0; other < node; other++) {
      if (other !== parent && random(100) >= percent) continue;
      weights[node][other] = weights[other][node] = weightOf();
    }
  }
  return weights;
}

/** Returns the `text`, the symmetric `weights` of its nodes in order, and whether it has them all. */
export function randomMatrix(random) {
  const pick = (items) => items[random(items.length)];
  const size = pick([4, 4, 5, 6, 8, 12, 4 + random(70)]);
  const weights = randomWeights(random, size);
  const style = pick(Object.values(PROGRAMS))({ pick, size, labelOf: pick(Object.values(LABELS)) });
  const half = pick([0, 0, 0, -1, 1]);
  const [zero, diagonal, otherHalf] = [0, 1, 2].map(() => pick([0, 0, undefined]));
  const entries = weights.map((row, node) =>
    row.map((weight, other) => {
      if (node === other) return diagonal;
      return Math.sign(node - other) === half ? otherHalf : weight || zero;
    })
  );
  const hasCommas = style.delimiter === ";" && random(2) === 0;
  return { text: write(entries, { ...style, hasCommas }), weights, isSymmetric: half === 0 };
}

function write(entries, style) {
  const { delimiter, rowLabelOf, columnLabelOf, corner, titles = [], format = String } = style;
  const asLabel = (text) => style.quotesLabels ? `"${text}"` : text;
  const asCell = (entry) =>
    entry === undefined ? style.missing : format(entry).replace(".", style.hasCommas ? "," : ".");
  const rows = entries.map((row, node) => [
    ...rowLabelOf ? [asLabel(rowLabelOf(node))] : [],
    ...row.map(asCell),
  ]);
  if (columnLabelOf) {
    const labels = entries.map((_, node) => columnLabelOf(node));
    rows.unshift([...rowLabelOf && corner !== undefined ? [corner] : [], ...labels].map(asLabel));
  }
  const padding = Array(style.padsTitles ? rows[0].length - 1 : 0).fill("");
  rows.unshift(...titles.map((title) => [title, ...padding]));
  return rows.map((row) => row.join(delimiter) + (style.lineEnd ?? "\n")).join("");
}

/** A graph's capacities between each two nodes, in the graph's order. */
export function weightsOf(graph) {
  const weights = graph.nodes.map(() => graph.nodes.map(() => 0));
  const places = new Map(graph.nodes.map((name, node) => [name, node]));
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const { from, to, capacity } = graph.arc(arc);
    weights[places.get(from)][places.get(to)] += capacity;
    weights[places.get(to)][places.get(from)] += capacity;
  }
  return weights;
}
