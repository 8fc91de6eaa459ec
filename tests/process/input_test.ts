// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { gzipSync } from "node:zlib";
import { shellTest } from "../support/shell.ts";

const NETWORK = "p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n";

shellTest(
  "every command reads gzip, from a file or a pipe, of one member or several",
  async ({ sh, write }) => {
    write("net", Uint8Array.of(...gzipSync(NETWORK.slice(0, 13)), ...gzipSync(NETWORK.slice(13))));
    const { stdout, stderr } = await sh(`gzip < small.in > s.gz
    kisscut s.gz; kisscut validate < s.gz; kisscut render s.gz | tail -n 1; cat net | kisscut maxflow`);
    assertEquals([stdout, stderr], ["1\n32\n<stdin>: valid\na 32\ns 7\n", ""]);
  },
);

shellTest(
  "gzip that is cut off or damaged is an error, even after all of the text",
  async ({ sh, write }) => {
    const packed = gzipSync(NETWORK);
    write("cut", packed.subarray(0, -3));
    write("bad", Uint8Array.from(packed, (byte, i) => i === packed.length - 6 ? ~byte : byte));
    assertEquals(await sh("kisscut maxflow cut"), {
      code: 1,
      stdout: "",
      stderr: "cut: cannot read it: its gzip data is cut off: get the file again\n",
    });
    assertMatch((await sh("kisscut maxflow bad")).stderr, /^bad: .* is damaged/);
  },
);

shellTest(
  "other packings and pictures are named, and none of their bytes shown",
  async ({ sh, write }) => {
    const kinds = {
      "bzip2 data.*bzcat": "BZh91AY&SY",
      "xz data.*xzcat": "\xfd7zXZ\0",
      "zip data.*unzip": "PK\x03\x04",
      "PNG format.*kisscut trace": "\x89PNG\r\n\x1a\n",
      "binary data": "\0\x01\x02",
    };
    for (const [pattern, start] of Object.entries(kinds)) {
      write("file", Uint8Array.from(`${start}SECRET`, (char) => char.charCodeAt(0)));
      const { code, stderr } = await sh("kisscut maxflow file");
      assertMatch(stderr, new RegExp(`^file:.*${pattern}.*\n$`));
      assert(code === 1 && !stderr.includes("SECRET"));
    }
  },
);

shellTest("input that begins wrongly is refused without being read to its end", async ({ sh }) => {
  for (
    const [pack, command] of [["cat", "solve"], ["cat", "maxflow"], ["cat", "validate"], [
      "gzip -1",
      "render",
    ]]
  ) {
    const { stderr } = await sh(
      `(yes | head -c 200000000 && echo "read it all" >&2) | ${pack} | kisscut ${command}`,
    );
    assertMatch(stderr, /^<stdin>:1:1: found "y"/m);
    assert(!stderr.includes("read it all"), command);
  }
});

shellTest(
  "a long input that is right so far is not refused, and one past the limit is",
  async ({ sh, write, folder }) => {
    write("blank", "\n".repeat(200_000) + NETWORK);
    write("comments", `A title\n${"c a comment\n".repeat(20_000)}${NETWORK}`);
    assertEquals(
      (await sh("cat blank | kisscut maxflow; cat comments | kisscut maxflow")).stdout,
      "s 7\ns 7\n",
    );
    Deno.truncateSync(`${folder}/comments`, 4e9 + 1);
    assertMatch((await sh("kisscut maxflow comments")).stderr, /^comments: found more than 4 GB/);
  },
);

shellTest("a title may begin with a digit", async ({ sh, write }) => {
  write("net", `4 vertices, 3 edges\nc and a comment\n${NETWORK}`);
  const { stdout } = await sh("kisscut maxflow net; (echo 1st sample; cat small.in) | kisscut");
  assertEquals(stdout, "s 7\n1\n32\n");
});

shellTest("a mistyped command gets a suggestion, and a missing file none", async ({ sh }) => {
  assertMatch((await sh("kisscut rendr x")).stderr, /Did you mean kisscut render\?\n$/);
  assertMatch((await sh("kisscut maxflwo --flows")).stderr, /Did you mean kisscut maxflow\?\n$/);
  assertEquals(
    (await sh("kisscut sheets")).stderr,
    "sheets: cannot read it: no such file or directory\n",
  );
});

shellTest("validate --icpc takes a problem package's arguments", async ({ sh }) => {
  const { stdout } = await sh(`check() { kisscut validate --icpc "$@" > /dev/null; echo $?; }
    check --max_n 100 small n=5 < small.in; echo 7 | check --strict
    check --group=2 small.in; check smal.in < /dev/null; printf 'PK\\003\\004' | check`);
  assertEquals(stdout, "42\n43\n42\n1\n43\n");
});

shellTest(
  "a file that cannot be read in pieces is read again whole, so a late mistake has its true line",
  async ({ sh, write }) => {
    const start = `p max 2 50001\nn 1 s\nn 2 t\n${"a 1 2 1\n".repeat(50_000)}`;
    write("clean", `${start}a 1 2 7\n`);
    write("long-line", `${start}c ${"x".repeat(300_000)}\na 1 2 7\n\x1a`);
    write("bad", `${start}a 1 3 7\n`);
    const { stdout, stderr } = await sh(
      "kisscut maxflow clean; kisscut maxflow long-line; kisscut maxflow bad",
    );
    assertEquals(stdout, "s 50007\ns 50007\n");
    assertMatch(stderr, /^bad:50004:5: found "3"/);
  },
);

shellTest(
  "gzip members are read past any padding, and other bytes there refused",
  async ({ sh, write }) => {
    const [first, second] = [NETWORK.slice(0, -1), "89\n"].map((text) => [...gzipSync(text)]);
    // Input is read in pieces of 65,536 bytes, so some paddings end or begin at a piece's edge.
    const filler = (length) => [...gzipSync(`c${" ".repeat(length - 25)}\n`, { level: 0 })];
    const zeros = (length) => Array(length).fill(0);
    const files = [
      [first, zeros(8), second, zeros(3)],
      [first, zeros(65_536 - first.length), second],
      [filler(30_000), filler(35_536 - first.length), first, zeros(200_000), second],
    ];
    for (const parts of files) {
      write("padded", Uint8Array.from(parts.flat()));
      assertEquals((await sh("kisscut maxflow padded")).stdout, "s 789\n");
    }
    write("bad", Uint8Array.from([first, zeros(8), 0x38, 0x39, 0x0a].flat()));
    assertMatch((await sh("kisscut maxflow bad")).stderr, /^bad: .* is damaged/);
  },
);

shellTest("with memory for one thread only, one thread solves the file", async ({ sh }) => {
  if (Deno.build.os !== "linux") return;
  const cap = Deno.env.has("KISSCUT_COMMAND") ? "-v 1500000" : "-d 900000";
  const { stdout, stderr } = await sh(`kisscut generate --rows 100 --cols 100 --cases 200 > big.in
    kisscut --jobs 2 --stats big.in > free
    (ulimit ${cap}; kisscut --jobs 2 --stats big.in) | cmp - free && echo same`);
  assertEquals(stdout, "same\n");
  assertEquals(stderr.match(/\d threads?/g), ["2 threads", "1 thread"]);
});

shellTest("under a memory cap, JSON is read or gets a clear error", async ({ sh, write }) => {
  if (Deno.build.os !== "linux" || Deno.env.has("KISSCUT_COMMAND")) return;
  const links = Array.from({ length: 9000 }, (_, node) => ({ source: node, target: node + 1 }));
  const json = JSON.stringify({ nodes: [], links });
  write("small.json", json);
  write("large.json", json + " ".repeat(54e6));
  const { stdout, stderr } = await sh(`ulimit -d 1100000
    kisscut mincut small.json | head -1; kisscut mincut large.json`);
  assertEquals(stdout, "Minimum cut: 1\n");
  assertMatch(stderr, /^large.json: ran out of memory/m);
});
