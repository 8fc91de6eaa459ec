import { editDistance } from "./edit_distance.ts";
import { FAMILY_NAMES } from "../sheet/generator/families.ts";

/** The package's version. A test holds it to deno.json and package.json. */
export const VERSION = "0.1.0";

/** The help for each command. That of `solve` is the general help. */
export const HELP = {
  solve: `kisscut finds each sticker's cheapest cut, and draws it.

Usage: kisscut [solve] [FILE...] [--json] [--verify] [--jobs N] [--stats] [-o OUT]
       kisscut COMMAND [OPTIONS]

Prints the number of stickers and their costs for each case.
No FILE, or -, means standard input. Any input may be packed with gzip.

  -o OUT      write to a file instead of standard output
  --json      print costs, segment counts and outlines as JSON
  --verify    prove each answer with a flow of the same value
  --jobs N    use at most N threads (default: as many as pay)
  --stats     report the path taken, sizes and times on standard error
  --version   print the version
  -h, --help  print this help, or a command's

Other commands:
  render      draw a sheet and its cuts as ASCII, SVG or a cut file
  trace       turn a PNG or JPEG into stickers for printing and cutting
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
  render: `Usage: kisscut render [FILE] [--case N] [--format F] [-o OUT]

Draws a sheet and its cheapest cuts.

  --case N          the case to draw, from 1; ASCII draws all by default
  --format F        ascii (default), svg, or cut or dxf for a cutting plotter
  -o, --output OUT  write a file; .txt, .svg, .cut.svg or .dxf picks the format
  --unsolved        ascii, svg: draw the sheet without cuts
  --width N         ascii: the longest line (default: the terminal's)
  --region R        ascii, svg: only these rows and columns, such as 1-20,41-60
  --rulers          ascii, svg: number the rows and columns
  --ties            ascii, svg: mark what a sticker could take at no extra cost
  --flow N          svg: draw the flow that proves the Nth cheapest sticker's cost
  --costs           svg: write the cost on each segment of a cut
  --graph           svg: draw the nodes, the edges and the terminals
  --heat-map        svg: shade cells by their diagonal's cost
  --cell-size MM    cut, dxf: a cell's side, in mm, cm or in (default 10)
  --cut-once        cut, dxf: cut a segment that two stickers share only once

Examples:
  kisscut render sheets.in
  kisscut render sheets.in --case 2 --cell-size 8 -o stickers.cut.svg
`,
  trace: `Usage: kisscut trace [PICTURE] [-o OUT]... [OPTIONS]

Finds a smooth cut line around each piece of art in a PNG or JPEG.
A LENGTH is in millimetres, unless it ends in cm or in.

  -o, --output OUT     write a file; may be repeated
                         .pdf      art, and cuts in a spot colour
                         .svg      art and cuts, in two layers
                         .png      art alone, clear beyond the cuts
                         .cut.svg  cuts alone
                         .dxf      cuts alone
  --format F           pdf, svg, png, cut or dxf, for an OUT such as -
  --each               write out-1.png, out-2.png, ...: one for each sticker
  --page PAGE          fit, to trim it; or a4, letter or WxH, to centre it
  --json               print the page and the paths instead of a summary

The true size (default: the file's own, or else 300 dpi):
  --dpi N              the picture's pixels to the inch
  --width LENGTH       the picture's width
  --size LENGTH        the largest sticker's longer side, cut to cut

The cuts:
  --margin LENGTH      no cut comes nearer to the art (default 2)
  --round LENGTH       bridge notches narrower than this radius (default 3)
  --gap LENGTH         the least distance between two cuts (default 2)
  --holes              also cut out enclosed background
  --one                make all the art one sticker
  --count N|auto       cut a sheet into this many stickers
  --background COLOUR  what is not art: #rgb, #rrggbb, white, black,
                       transparent, paper or none (default: found)

The print:
  --border COLOUR|art  print this between the art and the cut; art carries the
                       art's edge colours outwards (default: the background)
  --bleed LENGTH       go on beyond the cut (default 2; 0 in a PNG)
  --spot NAME          the cutting ink and layer (default CutContour)

Examples:
  kisscut trace art.png --width 80 -o art.pdf -o art.cut.svg
  kisscut trace pack.png --count auto --size 50 --each -o sticker.png
  kisscut trace logo.jpg --one --size 3in --border black -o logo.pdf
`,
  mincut: `Usage: kisscut mincut [FILE] [--source A --sink B | --bottlenecks | --tree] [OPTIONS]

Finds a graph's cheapest cut: anywhere, or between two ends.
The simplest FILE has an edge a line: two names, and perhaps a capacity.
CSV, node-link JSON, adjacency lists, matrices, METIS and DIMACS work too.

  --source A, --sink B  the nodes to separate; may be repeated
  --nodes               with those, remove the fewest nodes instead of edges
  --flows               with those, print the flow on each edge
  --paths               with those, print the flow as paths
  --ties                with those, list the edges in all and in some minimum cuts
  --bottlenecks         list the cheap cuts that separate most nodes
  --count N             list this many bottlenecks (default 5)
  --tree                print a tree that holds the cuts of all pairs
  --columns A,B[,C]     the columns of the ends and the capacity, by name or
                        number from 1; with two, every capacity is 1
  --delimiter C         what separates the fields: one character, tab or space
  --skip N              leave out the first N lines
  --directed            read each pair as a one-way arc
  --undirected          read each pair as an edge, whatever the file says
  --format F            edges, lists, metis, dimacs or mtx (default: by contents)
  --json                print all of the cut as JSON
  --dot                 print the graph and its cut for Graphviz
  --stats               report the path taken, sizes and time on standard error

Examples:
  kisscut mincut wires.csv
  kisscut mincut routes.csv --columns origin,destination,seats --bottlenecks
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
  validate: `Usage: kisscut validate [FILE...] [--icpc]

Checks files against the contest's exact format and limits, and lists every
violation.

  --icpc  exit with 42 if the file is valid and 43 if it is not, as an input
          validator does, and ignore the arguments that a problem package adds

Example:
  kisscut validate tests/*.in
`,
  generate: `Usage: kisscut generate [OPTIONS] [-o OUT]
       kisscut generate --package DIR [--seed S]

Writes a valid random input, or a whole test set with answers. The same options
always give the same bytes.

  --family F        the pattern of ink and costs (default blobs):
                    ${FAMILY_NAMES.slice(0, 8).join(", ")},
                    ${FAMILY_NAMES.slice(8).join(", ")}
  --rows M          the number of rows (default 12)
  --cols N          the number of columns (default 18)
  --cases T         the number of cases (default 1)
  --seed S          the random seed (default 1)
  -o, --output OUT  write to a file instead of standard output
  --package DIR     write a test set in the ICPC problem package format

Examples:
  kisscut generate --family dots --rows 100 --cols 100 --cases 50 -o big.in
  kisscut generate --package stickers
`,
  stress: `Usage: kisscut stress [OPTIONS] -- COMMAND...
       kisscut stress FILE... [--timeout SECONDS] [-o OUT] -- COMMAND...

Judges your own program. COMMAND is run without a shell, first on 100 small
inputs and then on inputs at the contest's limits, or else on the given FILEs.
After a wrong answer, a crash or a time-out, kisscut shrinks the input, saves
it, and shows the right cuts.

  --seed S           the random seed (default 1)
  --runs N           make just N small runs, and none at the limits
  --family F         use only these families of generate; may be repeated
  --timeout SECONDS  the time limit (default 30, or 10 for a small run)
  -o, --output OUT   where to save the input (default stress-SEED-RUN.in)

Examples:
  kisscut stress -- python3 solution.py
  kisscut stress stickers/data/*/*.in -- ./a.out
`,
};

/** What a first word was probably meant to be, if it is a typo or two away from a command. */
export function suggestCommand(word: string): string | undefined {
  if (word === "help" || word === "version") return `--${word}`;
  if (!/^[a-z][a-z-]{2,9}$/i.test(word)) return undefined;
  const typos = word.length > 3 ? 2 : 1;
  return Object.keys(HELP).find((name) => editDistance(word.toLowerCase(), name) <= typos);
}
