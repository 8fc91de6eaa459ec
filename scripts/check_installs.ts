/**
 * Installs a copy of the working tree in each of the ways that the docs name, and runs it there.
 */
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { formatSheets, randomSheet, solve } from "../mod.ts";
import { formatAnswer } from "../lib/formats/sheets/format_answer.ts";
import { randomSheets } from "../lib/sheet/generator/random_sheet.ts";
import { encodePng } from "../lib/artwork/files/png/encode_png.ts";
import { paintSheet } from "../scripts/painting/painting.ts";
import { inProject, inTempDir, run } from "./run.ts";

const TYPESCRIPT = "typescript@5.9.3";
const MAX_BUNDLE_BYTES = 95_000;
const deno = Deno.execPath();

/** Enough work that a worker is sure to get some of it. */
const generated = randomSheets({ family: "blobs", rows: 100, cols: 100 });
const sheets = Array.from({ length: 150 }, () => generated.next().value);
const GENERATE = ["generate", "--rows", "100", "--cols", "100", "--cases", "150"];
const ANSWER = sheets.map((sheet) => formatAnswer(solve(sheet).costs)).join("");

const ART = encodePng(paintSheet({ count: 3, dpi: 50 }));
const JPEG = Deno.readFileSync(inProject("tests/files/progressive-restart.jpg"));

/** A typed program that uses every layer. It must refuse a wrong type, too. */
function program(main: string, pictures: string): string {
  return `import * as kisscut from ${JSON.stringify(main)};
import { readPicture } from ${JSON.stringify(pictures)};
const solution: kisscut.Solution = kisscut.solve(kisscut.randomSheet());
const graph: kisscut.Graph = new kisscut.GraphBuilder(2).addArc(0, 1, 5).build();
const { value }: kisscut.Cut = kisscut.minCut(graph, { source: 0, sink: 1 });
// @ts-expect-error: a cost is a number.
const cost: string = solution.costs[0];
console.log(\`\${cost} \${value}\`, solution);
for (const file of [[${ART}], [${JPEG}]]) {
  const tracing = kisscut.traceArtwork(readPicture(Uint8Array.from(file)), { dpi: 50 });
  const pdf = await kisscut.renderPdf(tracing, { border: "art" });
  console.log(\`\${tracing.stickers.length} \${String.fromCharCode(...pdf.subarray(0, 4))}\`);
}
`;
}
const SOLUTION = solve(randomSheet());
const PROGRAM_OUTPUT = `${SOLUTION.costs[0]} 5 ${Deno.inspect(SOLUTION)}\n3 %PDF\n1 %PDF\n`;

function checkCommand(command: string, cwd: string): void {
  const input = run([command, ...GENERATE], { cwd });
  assert(input === formatSheets(sheets), "generate wrote other bytes");
  Deno.writeTextFileSync(join(cwd, "big.in"), input);
  const { stdout, stderr } = new Deno.Command(command, {
    args: ["big.in", "--jobs", "2", "--stats"],
    cwd,
  }).outputSync();
  assertMatch(
    new TextDecoder().decode(stderr),
    /^path: WebAssembly kernel\nbig\.in: .* 2 threads, .* ms\n$/,
  );
  assert(new TextDecoder().decode(stdout) === ANSWER, "solve gave other answers");
  run([command, "render", "big.in", "--case", "2", "-o", "out.svg"], { cwd });
  assertMatch(Deno.readTextFileSync(join(cwd, "out.svg")), /<\/svg>\n$/);
  Deno.writeTextFileSync(join(cwd, "wires.txt"), "a b 2\nb c 3\n");
  assertEquals(JSON.parse(run([command, "mincut", "wires.txt", "--json"], { cwd })).value, 2);
  assertMatch(run([command, "stress", "--runs", "2", "--", command], { cwd }), /2 runs passed/);
  Deno.writeFileSync(join(cwd, "art.png"), ART);
  assertMatch(
    run([command, "trace", "art.png", "--dpi", "50", "-o", "art.pdf"], { cwd }),
    /^art.png: 3 stickers/,
  );
}

/** The decoders' own messages, and a name from the Emscripten runtime that libjpeg comes with. */
const DECODER_STRINGS = /Huffman table|huffman sequence|UnboundTypeError/;

function checkNpmInstall(source: string, cwd: string): void {
  Deno.writeTextFileSync(
    join(cwd, "package.json"),
    JSON.stringify({ private: true, type: "module" }),
  );
  run(["npm", "install", "--allow-git=all", source, TYPESCRIPT], { cwd });
  const dist = join(cwd, "node_modules", "kisscut", "dist");
  for (const { name } of [...Deno.readDirSync(dist)].filter(({ isFile }) => isFile)) {
    const code = Deno.readTextFileSync(join(dist, name));
    assert(!DECODER_STRINGS.test(code), `${name} has a decoder built in`);
  }
  assertMatch(Deno.readTextFileSync(join(dist, "THIRD-PARTY-NOTICES")), /the Deno authors/);
  checkCommand(join(cwd, "node_modules", ".bin", "kisscut"), cwd);
  Deno.writeTextFileSync(join(cwd, "main.ts"), program("kisscut", "kisscut/pictures"));
  run(["npx", "tsc", "--strict", "--module", "nodenext", "--target", "es2022", "main.ts"], { cwd });
  assertEquals(run(["node", "main.js"], { cwd }), PROGRAM_OUTPUT);
}

function checkWithoutDecoders(cwd: string): void {
  run(["npm", "install", "--omit=optional"], { cwd });
  const command = join(cwd, "node_modules", ".bin", "kisscut");
  assertMatch(run([command, "trace", "art.png", "--dpi", "50"], { cwd }), /3 stickers/);
  Deno.writeFileSync(join(cwd, "art.jpg"), JPEG);
  assertThrows(() => run([command, "trace", "art.jpg"], { cwd }), Error, "--include=optional");
  run(["npm", "install", "--include=optional"], { cwd });
  assertMatch(run([command, "trace", "art.jpg"], { cwd }), /1 sticker/);
}

/** Commits the working tree to a new repository, so that uncommitted changes are checked too. */
function copyProject(cwd: string): void {
  const files = run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: inProject(""),
  });
  for (const file of files.split("\0")) {
    if (file && existsSync(inProject(file))) cpSync(inProject(file), join(cwd, file));
  }
  run(["git", "init"], { cwd });
  run(["git", "add", "."], { cwd });
  run([
    "git",
    "-c",
    "user.name=kisscut",
    "-c",
    "user.email=",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Copy",
  ], { cwd });
}

const CHECKS: Record<string, (clone: string, cwd: string) => void> = {
  "a script that imports mod.ts by path, with no permissions"(clone, cwd) {
    const addressOf = (file: string): string => pathToFileURL(join(clone, file)).href;
    Deno.writeTextFileSync(
      join(cwd, "main.ts"),
      program(addressOf("mod.ts"), addressOf("lib/pictures/read_picture.ts")),
    );
    assertEquals(run([deno, "run", "--check", "--no-prompt", "main.ts"], { cwd }), PROGRAM_OUTPUT);
  },
  "a bundle of createGraph and minCut, which leaves out the rest"(clone, cwd) {
    const main = JSON.stringify(pathToFileURL(join(clone, "mod.ts")));
    Deno.writeTextFileSync(
      join(cwd, "main.ts"),
      `import { createGraph, minCut } from ${main};
console.log(\`\${minCut(createGraph([[0, 1, 5]]), { source: 0, sink: 1 }).value}\`);`,
    );
    run([deno, "bundle", "--minify", "--platform=browser", "-o", "out.js", "main.ts"], { cwd });
    assertEquals(run([deno, "run", "out.js"], { cwd }), "5\n");
    const { size } = Deno.statSync(join(cwd, "out.js"));
    assert(size < MAX_BUNDLE_BYTES, `it has ${size} bytes, expected under ${MAX_BUNDLE_BYTES}`);
  },
  "deno install -g"(clone, cwd) {
    run([deno, "task", "setup"], { cwd: clone });
    const map = join(clone, "vendor", "imports.json");
    const flags = [
      "-g",
      "-RW",
      "--allow-run",
      "--no-config",
      `--import-map=${map}`,
      `--root=${cwd}`,
    ];
    run([deno, "install", ...flags, "scripts/kisscut.ts"], { cwd: clone });
    checkCommand(join(cwd, "bin", "kisscut"), cwd);
  },
  "npm install git+file://"(clone, cwd) {
    checkNpmInstall(`git+${pathToFileURL(clone)}`, cwd);
  },
  "the tarball from npm pack"(clone, cwd) {
    const tarball = run(["npm", "pack", "--pack-destination", cwd], { cwd: clone }).trim().split(
      "\n",
    ).pop()!;
    checkNpmInstall(join(cwd, tarball), cwd);
    checkWithoutDecoders(cwd);
    // Pipes, files and signals are each runtime's own, so their tests run again on Node.
    const env = { KISSCUT_COMMAND: `"${join(cwd, "node_modules", ".bin", "kisscut")}"` };
    run([deno, "test", "--no-check", "--parallel", "-A", "tests/process"], { cwd: clone, env });
  },
};

await inTempDir(async (clone) => {
  copyProject(clone);
  for (const [name, check] of Object.entries(CHECKS)) {
    await inTempDir((cwd) => check(clone, cwd));
    console.log(`ok: ${name}`);
  }
});
