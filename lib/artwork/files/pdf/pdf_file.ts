import { bytesOf, concatenate } from "../../../common/bytes.ts";

/** The syntax of a PDF file: numbered objects, and a table of where they lie. */
export class PdfFile {
  readonly #objects: Uint8Array[][] = [];

  /** Takes the next number, for an object that must be named before it can be written. */
  reserve(): string {
    return `${this.#objects.push([])} 0 R`;
  }

  /** Adds a dictionary, with data if it is a stream. Returns the reference to it. */
  add(
    entries: string,
    { data, as = this.reserve() }: { data?: Uint8Array; as?: string } = {},
  ): string {
    const number = parseInt(as);
    this.#objects[number - 1] = data
      ? [
        bytesOf(`${number} 0 obj\n<< ${entries} /Length ${data.length} >>\nstream\n`),
        data,
        bytesOf("\nendstream\nendobj\n"),
      ]
      : [bytesOf(`${number} 0 obj\n<< ${entries} >>\nendobj\n`)];
    return as;
  }

  finish(catalogue: string): Uint8Array<ArrayBuffer> {
    // The second line has bytes above 127, so that nothing takes the file for text.
    const head = bytesOf("%PDF-1.4\n%\xe9\xe9\xe9\xe9\n");
    const table = ["0000000000 65535 f \n"];
    let length = head.length;
    for (const parts of this.#objects) {
      table.push(`${String(length).padStart(10, "0")} 00000 n \n`);
      length += parts.reduce((sum, part) => sum + part.length, 0);
    }
    const trailer =
      `trailer\n<< /Size ${table.length} /Root ${catalogue} >>\nstartxref\n${length}\n%%EOF\n`;
    return concatenate([
      head,
      ...this.#objects.flat(),
      bytesOf(`xref\n0 ${table.length}\n${table.join("")}${trailer}`),
    ]);
  }
}

/** Any text as a name. Bytes that could be syntax are written in hexadecimal. */
export function pdfName(text: string): string {
  const chars = Array.from(new TextEncoder().encode(text), (byte) => {
    const char = String.fromCharCode(byte);
    return /[\w.-]/.test(char) ? char : `#${byte.toString(16).padStart(2, "0")}`;
  });
  return `/${chars.join("")}`;
}
