// @ts-nocheck: tests have no annotations.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { shellTest } from "../support/shell.ts";

/** Leaves three sleepers: a child, one in a process group of its own, and an orphan. */
const SPAWNER = `#!/bin/sh
sleep 60 & echo $! >> pids
perl -e 'setpgrp; exec "sleep", 60' & echo $! >> pids
(sleep 60 & echo $! >> pids)
touch started
`;
const SURVIVORS =
  `sleep 0.1; for pid in $(cat pids); do ps -o stat= -p $pid | grep -v Z && kill $pid; done`;

shellTest("a time-out ends all that the command started", async ({ sh, write }) => {
  write("wrapper", `${SPAWNER}wait\n`);
  const { stdout } = await sh(
    `kisscut stress --timeout 0.1 -- ./wrapper | head -n 1; ${SURVIVORS}`,
  );
  assertEquals(stdout, "Run 1 (seed 1): time-out (no end after 0.1 s)\n");
});

shellTest("so does Ctrl-C", async ({ sh, write }) => {
  write("wrapper", `${SPAWNER}wait\n`);
  const { stdout } = await sh(
    `perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' kisscut stress -- ./wrapper &
    while ! test -e started; do sleep 0.05; done
    kill -INT $!; wait $!; echo $?; ${SURVIVORS}; ls *.in`,
  );
  assertEquals(stdout, "130\nsmall.in\n");
});

shellTest("a command that has answered is done, whatever holds its pipe", async ({ sh, write }) => {
  write("wrapper", `${SPAWNER}kisscut\n`);
  const { stdout } = await sh(`kisscut stress --runs 1 --timeout 3 -- ./wrapper; ${SURVIVORS}`);
  assertEquals(stdout, "1 run passed (seed 1)\n");
});

shellTest("a command that ends just as its time does is still a finding", async ({ sh }) => {
  for (const seconds of [0.005, 0.006, 0.006, 0.007]) {
    const { stdout, stderr } = await sh(`kisscut stress --timeout ${seconds} -- sleep 0.004`);
    assertEquals(stderr, "");
    assertMatch(stdout, /The input is saved/);
  }
});

shellTest("a crash shows the end of standard error", async ({ sh, write }) => {
  write(
    "crash",
    "#!/bin/sh\nyes debugging | head -n 20000 >&2; echo assertion failed >&2; exit 3\n",
  );
  assertMatch(
    (await sh("kisscut stress -- ./crash")).stdout,
    /error:\n {2}\.\.\.\n( {2}debugging\n)+ {2}assertion failed\n/,
  );
});

shellTest("the limit on output is 4 MiB to the byte", async ({ sh, write }) => {
  write("padded", `#!/bin/sh\n(kisscut; yes '') | head -c $1\n`);
  assertMatch((await sh("kisscut stress --runs 1 -- ./padded 4194304")).stdout, /^1 run passed/);
  const { stdout } = await sh("kisscut stress --runs 1 -- head -c 4194305 /dev/zero");
  assert(stdout.startsWith("Run 1 (seed 1): too much output"));
});

shellTest(
  "a script that cannot start says what is wrong with its first line",
  async ({ sh, write }) => {
    const lines = {
      "#!/bin/sh\r": /CRLF/,
      "#!/usr/bin/env sh\r": /CRLF/,
      "#!/no/such": /asks for \/no\/such/,
    };
    for (const [line, pattern] of Object.entries(lines)) {
      write("script", `${line}\necho 1\n`);
      assertMatch((await sh("kisscut stress -- ./script")).stderr, pattern);
    }
  },
);

shellTest("time spent suspended is not the program's", async ({ sh, write }) => {
  write(
    "answer",
    `#!/bin/sh
    kisscut > held; test -e once || { touch once; kill -STOP $PPID; sleep 2.5; kill -CONT $PPID; }
    cat held`,
  );
  const { stdout } = await sh("kisscut stress --runs 1 --timeout 2.4 -- ./answer; ls *.in");
  assertEquals(stdout, "1 run passed (seed 1)\nsmall.in\n");
});

shellTest(
  "a run that ends normally leaves nothing behind, with no use of ps",
  async ({ sh, write }) => {
    write("ps", "#!/bin/sh\nexit 1\n");
    write(
      "wrapper",
      `#!/bin/sh
    perl -e 'setpgrp; exec "sleep", 60' > /dev/null 2>&1 & echo $! >> pids
    kisscut`,
    );
    const path = Deno.build.os === "linux" ? "PATH=$PWD:$PATH" : "";
    const { stdout } = await sh(`${path} kisscut stress --runs 2 -- ./wrapper; ${SURVIVORS}`);
    assertEquals(stdout, "2 runs passed (seed 1)\n");
  },
);

shellTest("a program in this folder is named with ./", async ({ sh, write }) => {
  write("ok", "#!/bin/sh\nkisscut\n");
  assertMatch((await sh("kisscut stress -- ok")).stderr, /not on the PATH; .* write \.\/ok\n/);
  assertMatch((await sh("kisscut stress -- gone")).stderr, /no such file/);
});

shellTest("Ctrl-C during shrinking saves the smallest failure so far", async ({ sh, write }) => {
  write(
    "wrong",
    "#!/bin/sh\ntest -e second && { touch third; sleep 60; }\ntest -e first && touch second\ntouch first\n",
  );
  const { stdout } = await sh(
    `kisscut generate --cases 8 -o eight.in
    perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' kisscut stress eight.in -- ./wrong > /dev/null &
    while ! test -e third; do sleep 0.05; done
    kill -INT $!; wait $!; echo $?; head -n 1 stress-eight.in`,
  );
  assertEquals(stdout, "130\n4\n");
});

const RIGHT = "cat > /dev/null; cat small.ans";
const isLinux = Deno.build.os === "linux";

shellTest("a program gets a judge's stack, and its memory is limited", async ({ sh, write }) => {
  if (!isLinux) return;
  await sh("kisscut small.in > small.ans");
  write("deep", `#!/bin/sh\ntest "$(ulimit -s)" = "$(cat most)" && { ${RIGHT}; }`);
  const most = 'test "$(ulimit -H -s)" = unlimited && echo 1048576 > most || ulimit -H -s > most';
  assertMatch((await sh(`${most}; kisscut stress small.in -- ./deep`)).stdout, /: accepted/);

  const taking = (megabytes) =>
    `#!/bin/sh\ndd if=/dev/zero of=/dev/null bs=${megabytes}M count=9 2> /dev/null; ${RIGHT}`;
  write("modest", taking(200));
  assertMatch((await sh("kisscut stress small.in -- ./modest")).stdout, /accepted.*, 20\d MB/);
  write("greedy", taking(1100));
  const { stdout } = await sh("timeout 20 kisscut stress small.in -- ./greedy | head -n 1");
  assertMatch(stdout, /too much memory \(over 1024 MB\)/);
});

shellTest("under nohup, a hang-up ends nothing", async ({ sh, write }) => {
  write("slow", `#!/bin/sh\ntouch started; while ! test -e go; do sleep 0.02; done; ${RIGHT}`);
  const { stdout } = await sh(
    `kisscut small.in > small.ans; nohup kisscut stress small.in -- ./slow &
    while ! test -e started; do sleep 0.02; done; kill -HUP $!; sleep 0.2; touch go; wait $!; echo $?`,
  );
  assertMatch(stdout, /1 of 1 file accepted\n(Memory.*\n)?0\n$/);
});

shellTest("a folder stands for the tests under it", async ({ sh }) => {
  await sh(
    "mkdir -p t/b t/a e; cp small.in t/b/x.in; cp small.in t/a/y.in; touch t/a/y.ans t/._z.in",
  );
  const { stdout } = await sh("kisscut stress t/ -- kisscut");
  assertMatch(stdout, /^t\/a\/y.in: accepted.*\nt\/b\/x.in: accepted.*\n2 of 2 files/);
  assertMatch((await sh("kisscut stress e -- kisscut")).stderr, /^e: found no test/);
});
