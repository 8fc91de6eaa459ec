import { editDistance } from "../common/edit_distance.ts";
import { FAMILY_NAMES } from "../sheet/generator/families.ts";

/** The package's version. A test holds it to deno.json and package.json. */
export const VERSION = "0.2.0";

/** The help for each command. That of `solve` is the general help. */
export const HELP = {
  solve: `kisscut finds each sticker's cheapest cut, and draws it.

Usage: kisscut [solve] [FILE...] [--json] [--verify] [--jobs N] [--stats] [-o OUT]
       kisscut COMMAND [OPTIONS]

For each case, it prints the number of stickers and their costs. Without a FILE,
or with -, it reads standard input. Any input may be gzip-compressed.

  -o, --output OUT  write to a file instead of standard output
  --json            print costs, segment counts and outlines as JSON
  --verify          prove each answer with a flow of the same value
  --jobs N          use at most N threads (default: as many as help)
  --stats           report sizes, times and the engine on standard error
  --version         print the version
  -h, --help        print this help, or the help of a command

Other commands:
  render      draw a sheet and its cuts, and show why they cost what they do
  stress      judge your own program, and find a small input that it gets wrong
  generate    write a random input, or a whole test set
  validate    check files against the contest's exact format and limits
  mincut      find a minimum cut in an edge list or another graph file
  maxflow     solve a DIMACS maximum-flow file
  trace       turn a PNG or JPEG into stickers for printing and cutting

Examples:
  kisscut sheets.in
  kisscut generate --family rings | kisscut render
  kisscut render sheets.in --flow 2 --costs -o why.svg
  kisscut stress -- ./a.out
  kisscut mincut wires.txt
  kisscut trace art.png -o art.pdf

The exit status is 0 on success, 1 for bad input or a failed check, and 2 for
wrong usage.
`,
  render: `Usage: kisscut render [FILE] [--case N] [--format F] [-o OUT] [OPTIONS]

Draws a sheet and its cheapest cuts. Cases, stickers, rows and columns are
counted from 1.

  --case N          the case to draw; ASCII draws all of them by default
  --format F        ascii (the default), svg, or cut or dxf for a plotter
  -o, --output OUT  write a file; .txt, .svg, .cut.svg or .dxf sets the format

For ASCII and SVG:
  --unsolved        draw the sheet without its cuts
  --region R        draw only some rows and columns, such as 1-20,41-60
  --rulers          number the rows and columns
  --ties            mark what each sticker's largest cheapest cut adds
  --width N         limit the length of ASCII lines (default: the terminal's)

For SVG:
  --flow N          draw the flow that proves the cost of the Nth cheapest
                    sticker, or of the one with this letter
  --letters         put each sticker's letter before its cost
  --costs           write the cost on each segment of a cut
  --graph           draw the nodes, the edges and the terminals
  --heat-map        shade each cell by the cost of its diagonal

For a plotter:
  --cell-size MM    the side of a cell, in mm, cm or in (default 10 mm)
  --cut-once        cut a segment that two stickers share only once

Examples:
  kisscut render sheets.in --ties
  kisscut render sheets.in --case 2 --flow 1 --costs -o why.svg
  kisscut render sheets.in --case 2 --cell-size 8 -o stickers.cut.svg
`,
  trace: `Usage: kisscut trace [PICTURE] [-o OUT]... [OPTIONS]

Finds a smooth cut line around each piece of art in a PNG or JPEG.
A LENGTH is in millimetres, unless it ends in cm or in.

  -o, --output OUT     write a file; may be repeated
                         .pdf      the art, and the cuts in a spot colour
                         .svg      the art and the cuts, in two layers
                         .png      only the art, transparent beyond the cuts
                         .cut.svg  only the cuts
                         .dxf      only the cuts
  --format F           pdf, svg, png, cut or dxf, if the name does not say
  --each               write a file for each sticker: out-1.png, out-2.png, ...
  --page PAGE          fit trims the page; a4, letter or WxH centres the art
  --json               print the page and the paths instead of a summary

The true size (by default the file's own, or else 300 dpi):
  --dpi N              the picture's resolution in pixels per inch
  --width LENGTH       the picture's width
  --size LENGTH        the longer side of the largest sticker

Where the stickers are (by default, art that lies close together is one):
  --one                make all the art one sticker
  --count N|auto       find this many drawings, and give each its own cut
  --box X,Y,W,H        make one sticker of the art in this box, in pixels; a
                       rough box will do, and the flag may be repeated
  --grid COLSxROWS     divide each box, or the whole picture, into equal boxes
  --crop PIXELS        make the boxes exact, and leave out this much of each side
  --background COLOUR  what is not art: #rgb, #rrggbb, white, black,
                       transparent, paper or none; colours may be repeated

The cuts:
  --margin LENGTH      the least distance from the art (default 2)
  --round LENGTH       bridge notches narrower than this radius (default 3)
  --gap LENGTH         the least distance between two cuts (default 2)
  --holes              also cut out enclosed background

The print:
  --border COLOUR|art  print this between the art and the cut; art extends the
                       art's own edge colours (default: the background)
  --bleed LENGTH       print this far beyond the cut (default 2, or 0 in a PNG)
  --spot NAME          the name of the cutting ink and layer (default CutContour)

Examples:
  kisscut trace art.png --width 80 -o art.pdf -o art.cut.svg
  kisscut trace pack.png --count auto --size 50 --each -o sticker.png
  kisscut trace framed.png --width 150 --grid 3x3 --box 40,60,720,730 -o sheet.pdf
  kisscut trace logo.jpg --one --size 3in --border black -o logo.pdf
`,
  mincut: `Usage: kisscut mincut [FILE] [--source A --sink B | --bottlenecks | --tree] [OPTIONS]

Finds a graph's minimum cut, either anywhere or between two ends. The simplest
FILE has one edge on each line: two names and an optional capacity. CSV,
node-link JSON, adjacency lists, matrices, METIS and DIMACS work too.

Between two ends:
  --source A, --sink B  the nodes to separate; each may be repeated
  --nodes               remove the fewest nodes instead of the cheapest edges
  --flows               print the flow on each edge
  --paths               print the flow as paths
  --ties                list the edges that are in all, and in some, minimum cuts

Between all pairs:
  --bottlenecks         list cheap cuts that separate many nodes
  --count N             list this many bottlenecks (default 5)
  --tree                print a Gomory-Hu tree, which holds every pair's cut

Reading the file:
  --directed            read each pair as a one-way arc
  --undirected          read each pair as an edge, whatever the file says
  --columns A,B[,C]     the columns of the ends and the capacity, by name or by
                        number from 1; with only two, every capacity is 1
  --delimiter C         what separates the fields: one character, tab or space
  --skip N              leave out the first N lines
  --format F            edges, lists, metis, dimacs or mtx (default: detected)

Output:
  --json                print the whole answer as JSON
  --dot                 print the graph and its cut for Graphviz
  --stats               report sizes, time and the engine on standard error

Examples:
  kisscut mincut wires.csv
  kisscut mincut routes.csv --columns origin,destination,seats --bottlenecks
  kisscut mincut wires.csv --source Dam --sink Town --dot | dot -Tsvg > cut.svg
`,
  maxflow: `Usage: kisscut maxflow [FILE] [--flows] [--json] [--stats]

Reads a DIMACS maximum-flow problem and prints "s VALUE". For other graph files,
use kisscut mincut --flows.

  --flows  add a line "f FROM TO FLOW" for each arc
  --json   print the value and the smallest source side as JSON
  --stats  report sizes, time and the engine on standard error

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
       kisscut stress FILE|FOLDER... [--timeout SECONDS] [-o OUT] -- COMMAND...

Judges your own program. COMMAND is run without a shell, first on 100 small
inputs and then on inputs at the contest's limits, or else on the given tests.
After a failure, kisscut shrinks the input, saves it, and says what is wrong.

  --seed S           the random seed (default 1)
  --runs N           make just N small runs, and none at the limits
  --family F         use only these families of generate; may be repeated
  --timeout SECONDS  the time limit (default 30, or 10 for a small run)
  -o, --output OUT   where to save the input (default stress-SEED-RUN.in)

Examples:
  kisscut stress -- python3 solution.py
  kisscut stress stickers -- ./a.out
`,
};

/** What a first word was probably meant to be, if it is a typo or two away from a command. */
export function suggestCommand(word: string): string | undefined {
  if (word === "help" || word === "version") return `--${word}`;
  if (!/^[a-z][a-z-]{2,9}$/i.test(word)) return undefined;
  const typos = word.length > 3 ? 2 : 1;
  return Object.keys(HELP).find((name) => editDistance(word.toLowerCase(), name) <= typos);
}
