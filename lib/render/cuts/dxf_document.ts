/** The syntax of a DXF of release 12. */
import { DEFAULT_SPOT, rounded } from "../../common/svg_markup.ts";
import type { Cuts } from "./cuts.ts";

/** A DXF is a list of group codes, each with a value. */
type Group = readonly [code: number, value: string | number];

const MILLIMETRE_UNITS = 4;
const METRIC = 1;
const MAGENTA = 6;
const MAX_LAYER_NAME = 31;

export function dxfDocument({ page, stickers, spot = DEFAULT_SPOT }: Cuts): string {
  const layer = layerName(spot);
  const point = (x: number, y: number): Group[] => [[10, rounded(x)], [20, rounded(y)], [30, 0]];
  const entity = (type: string): Group[] => [[0, type], [8, layer]];
  const section = (
    name: string,
    groups: Group[],
  ): Group[] => [[0, "SECTION"], [2, name], ...groups, [0, "ENDSEC"]];
  // deno-fmt-ignore
  const header: Group[] = [
    [9, "$ACADVER"], [1, "AC1009"],
    [9, "$INSUNITS"], [70, MILLIMETRE_UNITS],
    [9, "$MEASUREMENT"], [70, METRIC],
    [9, "$EXTMIN"], ...point(0, 0),
    [9, "$EXTMAX"], ...point(page.width, page.height),
  ];
  // deno-fmt-ignore
  const tables: Group[] = [
    [0, "TABLE"], [2, "LAYER"], [70, 1],
    [0, "LAYER"], [2, layer], [70, 0], [62, MAGENTA], [6, "CONTINUOUS"],
    [0, "ENDTAB"],
  ];
  const entities = stickers.flat().flatMap(({ points, isClosed }): Group[] => [
    ...entity("POLYLINE"),
    [66, 1],
    ...point(0, 0),
    [70, Number(isClosed)],
    ...points.flatMap(([x, y]) => [...entity("VERTEX"), ...point(x, page.height - y)]),
    ...entity("SEQEND"),
  ]);
  const groups = [
    ...section("HEADER", header),
    ...section("TABLES", tables),
    ...section("ENTITIES", entities),
  ];
  return `${groups.map(([code, value]) => `${code}\n${value}\n`).join("")}0\nEOF\n`;
}

/** Release 12 allows only letters, digits, `$`, `-` and `_`. Letters lose their accents. */
export function layerName(spot: string): string {
  const bare = spot.trim().normalize("NFKD").replace(/\p{M}/gu, "");
  return bare.replace(/[^\w$-]/gu, "_").slice(0, MAX_LAYER_NAME) || "_";
}
