import { FAMILY_NAMES } from "../sheet/generator/families.ts";

/** The package's version. A test holds it to deno.json and package.json. */
export const VERSION = "0.1.0";

/** The help for each command. That of `solve` is the general help. */
export const HELP = {
  solve: `kisscut finds each sticker's cheapest cut, and draws it.

Usage: kisscut [solve] [FILE...] [--json] [--verify] [--jobs N] [--stats]
       kisscut COMMAND [OPTIONS]

Prints the number of stickers and their costs for each case.
No FILE, or -, means standard input.

  --json      print costs, segment counts and outlines as JSON
  --verify    prove each answer with a flow of the same value
  --jobs N    use at most N threads (default: as many as pay)
  --stats     report the path taken, sizes and times on standard error
  --version   print the version
  -h, --help  print this help, or a command's

Other commands:
  render      draw a sheet and its cuts as ASCII, SVG or a cut file
  maxflow     solve a DIMACS maximum-flow file
  validate    hold a file to the contest's exact format and limits
  generate    write a random input
  stress      find a small input that your own program gets wrong

Examples:
  kisscut sheets.in
  kisscut generate --family rings | kisscut render
  kisscut render sheets.in --case 2 -o cuts.svg
  kisscut stress -- ./a.out

Exit status: 0 done; 1 bad input or a failed check; 2 wrong usage.
`,
  render: `Usage: kisscut render [FILE] [--case N] [--format ascii|svg|cut] [-o OUT]

Draws a sheet and its cheapest cuts.

  --case N          the case to draw, from 1; ASCII draws all by default
  --format F        ascii (default), svg, or cut for a cutting plotter
  -o, --output OUT  write a file; .txt, .svg or .cut.svg picks the format
  --unsolved        ascii, svg: draw the sheet without cuts
  --width N         ascii: the longest line (default: the terminal's)
  --region R        ascii: only these rows and columns, such as 1-20,41-60
  --heat-map        svg: shade cells by their diagonal's cost
  --cell-size MM    cut: the side of a cell in millimetres (default 10)

Examples:
  kisscut render sheets.in
  kisscut render sheets.in --case 2 --cell-size 8 -o stickers.cut.svg
`,
  maxflow: `Usage: kisscut maxflow [FILE] [--flows] [--json] [--stats]

Reads a DIMACS maximum-flow problem and prints "s VALUE".

  --flows  add a line "f FROM TO FLOW" for each arc
  --json   print the value and the smallest source side as JSON
  --stats  report the path taken, sizes and the time on standard error

Example:
  kisscut maxflow network.max --flows
`,
  validate: `Usage: kisscut validate [FILE] [--icpc]

Holds a file to the contest's exact format and limits, and lists violations.

  --icpc  exit with 42 if valid and 43 if not, as an input validator does

Example:
  kisscut validate sheets.in
`,
  generate: `Usage: kisscut generate [--family F] [--rows M] [--cols N] [--cases T] [--seed S]

Writes a valid input. The same options always give the same bytes.

  --family F  ${FAMILY_NAMES.slice(0, 8).join(", ")},
              ${FAMILY_NAMES.slice(8).join(", ")} (default blobs)
  --rows M    default 12
  --cols N    default 18
  --cases T   default 1
  --seed S    default 1

Example:
  kisscut generate --family dots --rows 100 --cols 100 --cases 50 > big.in
`,
  stress: `Usage: kisscut stress [--seed S] [--runs N] [--timeout SECONDS] [-o OUT] -- COMMAND...

Feeds generated inputs to COMMAND, with no shell. On a wrong answer, a crash or
a time-out it shrinks the input, saves it, and shows the right cuts.

  --seed S           default 1
  --runs N           default 100
  --timeout SECONDS  for each run; default 10
  -o, --output OUT   where to save the input; default stress-SEED-RUN.in

Example:
  kisscut stress --runs 500 -- python3 solution.py
`,
};
