/** Knows common kinds of file by their first bytes. */

export interface Kind {
  readonly name: string;
  readonly description: string;
  /** What to do with it. */
  readonly advice: string;
}

const packed = (name: string, tool: string): Kind => ({
  name,
  description: `${name} data`,
  advice: `unpack it first, as in: ${tool} FILE | kisscut ...`,
});

const picture = (name: string, advice = "save it as PNG or JPEG, for kisscut trace"): Kind => ({
  name,
  description: `a picture in the ${name} format`,
  advice,
});

const convertible = (name: string, command: string): Kind =>
  picture(name, `convert it for kisscut trace, as in: ${command}`);

const GIF = convertible("GIF", "convert 'FILE[0]' art.png");
const HEIC = convertible("HEIC", "heif-convert FILE art.png");
const TRACE_IT = "pictures are read by kisscut trace";

/** Each kind, with the Latin-1 text that must stand at some offsets. */
const SIGNATURES: [Kind, Record<number, string>][] = [
  [packed("gzip", "zcat"), { 0: "\x1f\x8b" }],
  [packed("bzip2", "bzcat"), { 0: "BZh", 4: "1AY&SY" }],
  [packed("bzip2", "bzcat"), { 0: "BZh", 4: "\x17rE8P" }],
  [packed("xz", "xzcat"), { 0: "\xfd7zXZ\0" }],
  [packed("zstd", "zstdcat"), { 0: "(\xb5/\xfd" }],
  [packed("zip", "unzip -p"), { 0: "PK\x03\x04" }],
  [packed("zip", "unzip -p"), { 0: "PK\x05\x06" }],
  [packed("7z", "7z x -so"), { 0: "7z\xbc\xaf" }],
  [packed("tar", "tar -xOf"), { 257: "ustar", 99: "\0" }],
  [picture("PNG", TRACE_IT), { 0: "\x89PNG" }],
  [picture("JPEG", TRACE_IT), { 0: "\xff\xd8\xff" }],
  [GIF, { 0: "GIF87a" }],
  [GIF, { 0: "GIF89a" }],
  [convertible("WebP", "dwebp FILE -o art.png"), { 0: "RIFF", 8: "WEBP" }],
  [picture("TIFF"), { 0: "II*\0" }],
  [picture("TIFF"), { 0: "MM\0*" }],
  [picture("BMP"), { 0: "BM", 6: "\0\0\0\0" }],
  [picture("AVIF"), { 0: "\0", 4: "ftypavi" }],
  [HEIC, { 0: "\0", 4: "ftyphei" }],
  [HEIC, { 0: "\0", 4: "ftypmif1" }],
  [picture("JPEG XL"), { 0: "\xff\n" }],
  [picture("JPEG XL"), { 0: "\0", 4: "JXL " }],
  [picture("Photoshop"), { 0: "8BPS\0" }],
  [picture("GIMP"), { 0: "gimp xcf " }],
  [convertible("PDF", "pdftocairo -png -transp -singlefile -r 600 FILE art"), { 0: "%PDF-" }],
  [convertible("SVG", "rsvg-convert -w 3000 -h 3000 -a FILE -o art.png"), { 0: "<svg" }],
];

const SNIFFED_BYTES = 4096;

export function kindOf(bytes: Uint8Array): Kind | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  // An SVG may have a declaration and comments before its first element.
  const text = /^(\xef\xbb\xbf)?\s*<(\?xml|!|svg)/.test(start)
    ? start.replace(/^[^]*?(?=<svg)/, "")
    : start;
  const matches = (parts: Record<number, string>): boolean =>
    Object.entries(parts).every(([offset, part]) => text.startsWith(part, Number(offset)));
  return SIGNATURES.find(([, parts]) => matches(parts))?.[0];
}
