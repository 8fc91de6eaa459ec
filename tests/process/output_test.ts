// @ts-nocheck: tests have no annotations.
import { assertEquals, assertMatch } from "@std/assert";
import { shellTest } from "../support/shell.ts";
import { pathOf } from "../support/command.ts";

const NON_BLOCKING = `perl -MFcntl -e 'fcntl(STDOUT, F_SETFL, O_NONBLOCK); exec @ARGV'`;
const SLOW_READER =
  `perl -e 'select(undef, undef, undef, 0.002), print $b while sysread(STDIN, $b, 2999)'`;

shellTest("a non-blocking pipe with a slow reader gets all output, once", async ({ sh }) => {
  for (
    const size of [
      "--rows 100 --cols 100 --cases 3",
      "--rows 2 --cols 400 --cases 30",
      "--rows 2 --cols 20000",
    ]
  ) {
    const { stdout } = await sh(`kisscut generate ${size} > whole.in
      ${NON_BLOCKING} kisscut generate ${size} | ${SLOW_READER} | head -c 999999 | cmp - whole.in && echo same`);
    assertEquals(stdout, "same\n", size);
  }
});

shellTest("a verdict keeps its status when nobody reads it", async ({ sh }) => {
  const statusOf = async (command) => (await sh(`(${command}; echo $? >&2) | true`)).stderr;
  assertEquals(await statusOf("kisscut validate --icpc small.in"), "42\n");
  assertEquals(await statusOf("kisscut stress -- echo wrong"), "1\n");
  assertEquals(await statusOf("kisscut stress -o - -- echo wrong 2>/dev/null"), "1\n");
});

shellTest("names for standard output write to it, and do not replace it", async ({ sh }) => {
  const { stdout: svg } = await sh("kisscut render small.in --format svg");
  const { stdout } = await sh(`echo first > log; ln -s /dev/stdout link
    for name in - /dev/stdout /dev/fd/1 link; do kisscut render small.in --format svg -o $name >> log; done
    kisscut render small.in --format svg -o /dev/stderr 2>> log
    cat log; ls`);
  assertEquals(stdout, `first\n${svg.repeat(5)}link\nlog\nsmall.in\n`);
});

shellTest("a read-only file is refused, and another keeps its mode", async ({ sh }) => {
  const { stdout, stderr } = await sh(
    `umask 022; echo old | tee a.svg > b.svg; chmod 444 a.svg; chmod 664 b.svg
    kisscut render small.in -o a.svg; kisscut render small.in -o b.svg
    cat a.svg; head -c 4 b.svg; ls -l b.svg | cut -c 1-10; ls -A`,
  );
  assertEquals(stderr, "a.svg: cannot write it: it is read-only\n");
  assertEquals(stdout, "old\n<svg-rw-rw-r--\na.svg\nb.svg\nsmall.in\n");
});

shellTest("links are written through, dangling ones too", async ({ sh }) => {
  const { stdout, stderr } = await sh(
    `mkdir d; ln -s d/next a.svg; ln -s ../new d/next; ln -s loop.svg loop.svg
    kisscut render small.in -o a.svg; kisscut render small.in -o loop.svg
    test -L a.svg && test -L d/next && head -c 4 new`,
  );
  assertEquals(stdout, "<svg");
  assertMatch(stderr, /^loop.svg: cannot write it: its links go round/);
});

shellTest("flags mean the same in every spelling, and a switch takes no word", async ({ sh }) => {
  const { stdout } = await sh(`cp small.in true; kisscut --json true | cut -c 1-13
    kisscut render small.in -o$PWD/a.txt; kisscut render small.in -o=b.txt; kisscut render small.in -oc1.txt
    kisscut render small.in -o - | cmp - a.txt && ls *.txt`);
  assertEquals(stdout, '[{"stickers":\na.txt\nb.txt\nc1.txt\n');
});

shellTest("an output that fails leaves the others as they were", async ({ sh }) => {
  for (const bad of ["dir.svg", "full.svg"]) {
    const { stdout, stderr } = await sh(
      `mkdir -p dir.svg; ln -sf /dev/full full.svg; echo old > keep.pdf
      kisscut trace "${pathOf("docs/pictures/art.png")}" -o keep.pdf -o new.svg -o ${bad}
      head -c 4 keep.pdf; ls -A`,
    );
    assertEquals(stdout, "old\ndir.svg\nfull.svg\nkeep.pdf\nsmall.in\n");
    assertMatch(stderr, new RegExp(`^${bad}: cannot write it`));
  }
});

shellTest("Ctrl-C while saving leaves no draft, and the old file as it was", async ({ sh }) => {
  // Perl starts the command, since a shell's background jobs ignore Ctrl-C.
  const interrupt = `perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV unless $pid = fork;
    1 until (@drafts = glob ".kisscut-*") || waitpid $pid, 1; kill INT, $pid; waitpid $pid, 0; print $? >> 8'`;
  const outputs = Array.from({ length: 300 }, (_, i) => `-o ${i}.dxf`).join(" ");
  const { stdout, stderr } = await sh(`echo old > 0.dxf
    ${interrupt} kisscut trace "${pathOf("tests/files/rgb.jpg")}" ${outputs}; cat 0.dxf; ls -A`);
  assertEquals([stdout, stderr], ["130old\n0.dxf\nsmall.in\n", "kisscut: stopped by SIGINT\n"]);
});
