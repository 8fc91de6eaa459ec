/** The syntax of a PDF file: numbered objects, and a table of where they lie. */
import { concatenate } from "../../render/stickers/png/encode_png.ts";

/** A dictionary's entries or an array as text, and for a stream its data. */
export interface PdfObject {
  readonly entries: string;
  readonly data?: Uint8Array;
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Objects are numbered from 1 in the order given. The first must be the catalogue. */
export function writePdfFile(objects: readonly PdfObject[]): Uint8Array {
  // The second line has bytes above 127, so that nothing takes the file for text.
  const parts = [encode("%PDF-1.4\n%éé\n")];
  const lengthSoFar = (): number => parts.reduce((sum, part) => sum + part.length, 0);
  const table = ["0000000000 65535 f \n"];
  for (const [i, { entries, data }] of objects.entries()) {
    table.push(`${String(lengthSoFar()).padStart(10, "0")} 00000 n \n`);
    parts.push(
      encode(`${i + 1} 0 obj\n<< ${entries} ${data ? `/Length ${data.length} ` : ""}>>\n`),
    );
    if (data) parts.push(encode("stream\n"), data, encode("\nendstream\n"));
    parts.push(encode("endobj\n"));
  }
  const trailer =
    `trailer\n<< /Size ${table.length} /Root 1 0 R >>\nstartxref\n${lengthSoFar()}\n%%EOF\n`;
  return concatenate([...parts, encode(`xref\n0 ${table.length}\n${table.join("")}${trailer}`)]);
}
