import { type Box, boxAround, grown } from "../../boxes.ts";
import { chordsOf, type Cubic } from "../../curves/cubic.ts";
import { bleedOf, type PrintOptions } from "../../finish.ts";
import { MM_PER_INCH } from "../../options.ts";
import type { Tracing } from "../../tracing.ts";
import { bytesOf } from "../../../common/bytes.ts";
import type { Point } from "../../../common/loops.ts";
import { checkKeys } from "../../../common/options.ts";
import { DEFAULT_SPOT } from "../../../common/svg_markup.ts";
import { cutsOf, type Job, jobOf } from "../../print/job.ts";
import { layersOf } from "../../print/layers.ts";
import { PdfFile, pdfName } from "./pdf_file.ts";
import { addImage } from "./pdf_images.ts";

const POINTS_PER_MM = 72 / MM_PER_INCH;
const CUT_POINTS = 0.25;
/** The spot colour shows as magenta where it has no plate of its own. */
const MAGENTA = "/DeviceCMYK << /FunctionType 2 /Domain [0 1] /C0 [0 0 0 0] /C1 [0 1 0 0] /N 1 >>";
/** The line must not knock the art out beneath it. */
const OVERPRINT = "<< /Type /ExtGState /OP true /op true /OPM 1 >>";

/**
 * Writes one page for a print shop: the border and the art at true size and full resolution, and
 * over them the cuts, as a 0.25 pt overprinting stroke in a spot colour.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { renderPdf, traceArtwork } from "@kisscut/kisscut";
 *
 * const dot = { width: 1, height: 1, data: Uint8Array.of(200, 0, 0, 255) };
 * const tracing = traceArtwork(dot, { width: 10, background: "white", border: "#fc3" });
 * const pdf = await renderPdf(tracing, { spot: "KissCut" });
 * assertStringIncludes(new TextDecoder().decode(pdf), "/Separation /KissCut");
 * ```
 */
export async function renderPdf(
  tracing: Tracing,
  options: PrintOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkKeys(options, "a tracing's file");
  const job = jobOf(tracing, options);
  const file = new PdfFile();
  const images: string[] = [];
  const drawing: string[] = [];
  const curves = cutsOf(job).flat();
  for (const [i, layer] of layersOf(job).entries()) {
    const { reference, orientation } = await addImage(file, layer.image);
    const { box } = layer;
    images.push(`/Art${i} ${reference}`);
    drawing.push(
      "q",
      `${inPoints(box.width)} 0 0 ${inPoints(-box.height)} ${onPage(job, [box.x, box.y])} cm`,
    );
    if (orientation) drawing.push(`${orientation.join(" ")} cm`);
    drawing.push("1 0 0 -1 0 1 cm", `/Art${i} Do`, "Q");
  }
  const contents = file.add("", {
    data: bytesOf([...drawing, ...strokeCuts(job, curves), ""].join("\n")),
  });
  const resources = [
    `/XObject << ${images.join(" ")} >>`,
    `/ColorSpace << /Cut [/Separation ${pdfName(job.spot ?? DEFAULT_SPOT)} ${MAGENTA}] >>`,
    `/ExtGState << /Overprint ${OVERPRINT} >>`,
  ].join(" ");
  const pages = file.reserve();
  const page = file.add(
    `/Type /Page /Parent ${pages} ${
      boxesOf(job, curves)
    } /Resources << ${resources} >> /Contents ${contents}`,
  );
  file.add(`/Type /Pages /Kids [${page}] /Count 1`, { as: pages });
  return file.finish(
    file.add(`/Type /Catalog /Pages ${pages} /ViewerPreferences << /PrintScaling /None >>`),
  );
}

function inPoints(millimetres: number): number {
  return Number((millimetres * POINTS_PER_MM).toFixed(4));
}

/** A PDF counts in points from the page's bottom left corner. */
function onPage({ page }: Job, [x, y]: Point): string {
  return `${inPoints(x)} ${inPoints(page.height - y)}`;
}

/** The page, and for a shop's software the box around the cuts, without and with the bleed. */
function boxesOf(job: Job, curves: readonly Cubic[][]): string {
  const written = ({ x, y, width, height }: Box): string =>
    `[${onPage(job, [x, y + height])} ${onPage(job, [x + width, y])}]`;
  const { width, height } = job.page;
  const points = curves.flatMap((curve) => chordsOf(curve, 0.002));
  function around(padding: number): string {
    const { x, y, ...size } = grown(boxAround(points), padding);
    const corners: Point[] = [[x, y], [x + size.width, y + size.height]];
    const within = (place: number, most: number): number => Math.min(Math.max(place, 0), most);
    return written(boxAround(corners.map(([x, y]) => [within(x, width), within(y, height)])));
  }
  const inner = points.length > 0 ? ` /BleedBox ${around(bleedOf(job))} /TrimBox ${around(0)}` : "";
  return `/MediaBox ${written(job.page)}${inner}`;
}

function strokeCuts(job: Job, curves: readonly Cubic[][]): string[] {
  const lines = curves.flatMap((curve) => [
    `${onPage(job, curve[0][0])} m`,
    ...curve.map((segment) => `${segment.slice(1).map((point) => onPage(job, point)).join(" ")} c`),
    "h S",
  ]);
  return ["q", "/Overprint gs", "/Cut CS", "1 SCN", `${CUT_POINTS} w`, "1 j", ...lines, "Q"];
}
