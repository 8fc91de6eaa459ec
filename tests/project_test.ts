// @ts-nocheck: tests have no annotations.
import { assert, assertEquals } from "@std/assert";
import { dirname, join, relative } from "node:path";
import * as library from "../mod.ts";
import { pathOf } from "./support/command.ts";

const read = (path) => Deno.readTextFileSync(pathOf(path));
const filesIn = (folder) =>
  [...Deno.readDirSync(pathOf(folder))].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(`${folder}/${name}`) : [`${folder}/${name}`]
  );

Deno.test("the exports are the promised ones", () => {
  assertEquals(Object.keys(library).sort(), [
    "DynamicMinCut",
    "GraphBuilder",
    "ParseError",
    "VerificationError",
    "adjacencyArray",
    "allMinCuts",
    "augmentingPaths",
    "bottlenecks",
    "createGraph",
    "createSheet",
    "cutAround",
    "cutTree",
    "eachSticker",
    "editSheet",
    "flowPaths",
    "flowSteps",
    "formatAnswers",
    "formatDimacs",
    "formatSheets",
    "globalMinCut",
    "isolatingCuts",
    "maxFlow",
    "minCut",
    "minNodeCut",
    "parseDimacs",
    "parseGraph",
    "parseSheets",
    "randomSheet",
    "renderAscii",
    "renderCutFile",
    "renderDot",
    "renderDxf",
    "renderPdf",
    "renderPng",
    "renderSvg",
    "residualGraph",
    "sheetGraph",
    "show",
    "solve",
    "stickerAt",
    "sweepCost",
    "traceArtwork",
    "verify",
    "verifyCut",
    "verifyIsolatingCuts",
  ]);
  const types = [...read("mod.ts").matchAll(/export type \{(.*?)\}|\btype (\w+)/gs)].flatMap((
    match,
  ) => (match[1] ?? match[2]).match(/\w+/g));
  assertEquals(types.sort(), [
    "AdjacencyArray",
    "Arc",
    "ArcArrays",
    "AsciiOptions",
    "AugmentingStep",
    "BottleneckOptions",
    "Box",
    "Cell",
    "CellRegion",
    "CostRange",
    "Cut",
    "CutFileOptions",
    "DotOptions",
    "Family",
    "Flow",
    "FlowPath",
    "FlowProblem",
    "FlowStep",
    "FullTracing",
    "Graph",
    "GraphFormat",
    "GraphOptions",
    "Image",
    "Join",
    "MinCuts",
    "NamedGraph",
    "NodeCut",
    "NodeCutOptions",
    "Outline",
    "ParseGraphOptions",
    "ParsedGraph",
    "Point",
    "PrintOptions",
    "RandomSheetOptions",
    "SegmentCounts",
    "Sheet",
    "SheetDescription",
    "SheetEdit",
    "SheetGraph",
    "Solution",
    "Sticker",
    "SvgOptions",
    "SweepOptions",
    "Terminals",
    "TraceOptions",
    "TracedSticker",
    "Tracing",
  ]);
});

Deno.test("imports point one way, and only the command line and the decoders reach outside the project", () => {
  const allowed = {
    common: [],
    kernel: [],
    graph: ["common", "kernel"],
    sheet: ["common", "kernel", "graph"],
    artwork: ["common", "graph", "sheet"],
    formats: ["common", "kernel", "graph", "sheet"],
    pictures: ["common", "artwork"],
    render: ["common", "graph", "sheet", "artwork"],
  };
  for (const [layer, below] of Object.entries(allowed)) {
    for (const file of filesIn(`lib/${layer}`)) {
      const code = read(file).replace(/\/\*[^]*?\*\//g, "");
      // One file may ask whether it is in Jupyter, and on which kernel, and nothing else.
      const rest = file.endsWith("jupyter/display.ts")
        ? code.replace(".Deno?.jupyter;", "").replace("(Deno.version.deno)", "")
        : code;
      assert(!/\b(Deno|process)\b\??\.\w/.test(rest), `${file} touches the runtime`);
      for (const [, specifier] of code.matchAll(/(?:from |import\()"(.*?)"/g)) {
        const [target] = relative("lib", join(dirname(file), specifier)).split(/[/\\]/);
        assert(
          specifier.startsWith(".") ? [layer, ...below].includes(target) : layer === "pictures",
          `${file} imports ${specifier}`,
        );
      }
    }
  }
});

Deno.test("lib/render reaches the artwork in one place", () => {
  const importers = filesIn("lib/render").filter((file) => read(file).includes("/artwork/"));
  assertEquals(importers, ["lib/render/tracing.ts"]);
});

Deno.test("no file of lib imports itself in a circle", () => {
  const done = new Set();
  function visit(file, trail) {
    assert(!trail.includes(file), [...trail, file].join(" > "));
    if (done.has(file)) return;
    for (const [, specifier] of read(file).matchAll(/^[^*\n]*from "(\..*?)"/gm)) {
      visit(join(dirname(file), specifier), [...trail, file]);
    }
    done.add(file);
  }
  for (const file of filesIn("lib")) visit(join(file), []);
});

Deno.test("the npm package has the same version as the JSR one", () => {
  assertEquals(JSON.parse(read("package.json")).version, JSON.parse(read("deno.json")).version);
});

Deno.test("the npm package depends on the decoders that Deno uses", () => {
  const used = [...read("lib/pictures/decoders.ts").matchAll(/import\("npm:(.+?)@([\d.]+)/g)];
  const { optionalDependencies: dependencies } = JSON.parse(read("package.json"));
  assertEquals(Object.entries(dependencies), used.map((match) => match.slice(1)));
});

Deno.test("the notebooks are saved with all their output, and each picture in three forms", () => {
  const cells = filesIn("notebooks").filter((file) => /^notebooks\/[^/]+\.ipynb$/.test(file))
    .flatMap((file) => JSON.parse(read(file)).cells).filter(({ cell_type }) =>
      cell_type === "code"
    );
  const isPicture = ({ data }) => data?.["image/svg+xml"];
  for (const { outputs, source } of cells) {
    const code = [source].flat().join("");
    assert(outputs.length > 0, code);
    assert(outputs.every(({ data }) => !data || Object.keys(data).length > 0), code);
    assertEquals(outputs.filter(isPicture).length, Number(/^show\(/m.test(code)), code);
  }
  const pictures = cells.flatMap(({ outputs }) => outputs).filter(isPicture);
  assert(pictures.length > 15);
  for (const { data } of pictures) {
    assertEquals(Object.keys(data).sort(), ["image/svg+xml", "text/html", "text/plain"]);
  }
});

Deno.test("the notebooks and their helpers import only what the package exports", () => {
  for (const file of filesIn("notebooks").filter((name) => /^[^.]+\.(ipynb|ts)$/.test(name))) {
    for (const [path] of read(file).matchAll(/\.\.\/(lib|scripts|tests)\/[\w/]+\.ts/g)) {
      assertEquals(path, "../lib/pictures/read_picture.ts", file);
    }
  }
});

Deno.test("all that the README links to is in the JSR package", () => {
  const { include } = JSON.parse(read("deno.json")).publish;
  for (const [, link] of read("README.md").matchAll(/\]\(([^#):]+)[#)]/g)) {
    assert(include.includes(link.split("/")[0]), link);
  }
});

Deno.test("the docs' links lead to files", () => {
  for (
    const file of [
      "README.md",
      "CHANGELOG.md",
      ...filesIn("docs").filter((name) => name.endsWith(".md")),
    ]
  ) {
    for (const [, link] of read(file).matchAll(/\]\(([^#):]+)[#)]/g)) {
      assert(Deno.statSync(pathOf(join(dirname(file), link))).isFile);
    }
  }
});

Deno.test("a bare deno test checks the types of no test", () => {
  const tests = filesIn("tests").filter((file) => file.endsWith(".ts"));
  for (const file of tests) assert(read(file).startsWith("// @ts-nocheck"), file);
});
