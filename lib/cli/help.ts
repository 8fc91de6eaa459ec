import { editDistance } from "./edit_distance.ts";
import { FAMILY_NAMES } from "../sheet/generator/families.ts";

/** The package's version. A test holds it to deno.json and package.json. */
export const VERSION = "0.1.0";

/** The help for each command. That of `solve` is the general help. */
export const HELP = {
  solve: `kisscut finds each sticker's cheapest cut, and draws it.

Usage: kisscut [solve] [FILE...] [--json] [--verify] [--jobs N] [--stats]
       kisscut COMMAND [OPTIONS]

Prints the number of stickers and their costs for each case.
No FILE, or -, means standard input. Any input may be packed with gzip.

  --json      print costs, segment counts and outlines as JSON
  --verify    prove each answer with a flow of the same value
  --jobs N    use at most N threads (default: as many as pay)
  --stats     report the path taken, sizes and times on standard error
  --version   print the version
  -h, --help  print this help, or a command's

Other commands:
  render      draw a sheet and its cuts as ASCII, SVG or a cut file
  trace       turn a PNG or JPEG into stickers with cut lines, as PDF or SVG
  mincut      find the cheapest cut in an edge list or another graph file
  maxflow     solve a DIMACS maximum-flow file
  validate    hold a file to the contest's exact format and limits
  generate    write a random input
  stress      find a small input that your own program gets wrong

Examples:
  kisscut sheets.in
  kisscut generate --family rings | kisscut render
  kisscut render sheets.in --case 2 -o cuts.svg
  kisscut trace art.png -o art.pdf
  kisscut mincut wires.txt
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
  --cut-once        cut: cut a segment that two stickers share only once

Examples:
  kisscut render sheets.in
  kisscut render sheets.in --case 2 --cell-size 8 -o stickers.cut.svg
`,
  trace: `Usage: kisscut trace [PICTURE] [-o OUT]... [--json] [--margin MM] [--round MM]
                     [--gap MM] [--holes] [--dpi N | --width MM] [--background COLOUR]

Finds a smooth cut line around each piece of art in a PNG or JPEG.

  -o, --output OUT     write a file; may be repeated
                         .pdf      art, and cuts in the spot colour CutContour
                         .svg      art and cuts, in two groups
                         .cut.svg  cuts only
  --format F           pdf, svg or cut, for an OUT with another name, such as -
  --json               print the page and the paths instead of a summary
  --margin MM          no cut comes nearer to the art (default 2)
  --round MM           bridge notches narrower than this radius (default 3)
  --gap MM             the least distance between two cuts (default 2)
  --holes              also cut out enclosed background
  --dpi N, --width MM  the true size (default: the file's own, or else 300 dpi)
  --background COLOUR  #rgb, #rrggbb, white, black or transparent: what is not
                       art (default: transparency, or else the border's colour)

Example:
  kisscut trace art.png --width 80 -o art.pdf -o art.cut.svg
`,
  mincut: `Usage: kisscut mincut [FILE] [--source A --sink B [--nodes]] [--tree] [--directed]
                      [--format F] [--json | --dot] [--stats]

Finds a graph's cheapest cut: anywhere, or between two ends.
The simplest FILE has an edge a line: two names, and perhaps a capacity.

  --source A, --sink B  the nodes to part; each may be repeated
  --nodes               remove the fewest nodes, instead of edges
  --tree                print a tree that holds the cuts of all pairs
  --directed            read each pair as a one-way arc
  --format F            edges, lists, metis, dimacs or mtx (default: by contents)
  --json                print all of the cut as JSON
  --dot                 print the graph and its cut for Graphviz
  --stats               report the path taken, sizes and time on standard error

Examples:
  kisscut mincut wires.csv
  kisscut mincut wires.csv --source Dam --sink Town --dot | dot -Tsvg > cut.svg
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

  --icpc  exit with 42 if valid and 43 if not, as an input validator does,
          and ignore any other arguments that a problem package passes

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

/** What a first word was probably meant to be, if it is a slip or two away from a command. */
export function suggestCommand(word: string): string | undefined {
  if (word === "help" || word === "version") return `--${word}`;
  if (!/^[a-z][a-z-]{2,9}$/i.test(word)) return undefined;
  const slips = word.length > 3 ? 2 : 1;
  return Object.keys(HELP).find((name) => editDistance(word.toLowerCase(), name) <= slips);
}
