/** Pictures side by side, for the notebooks and the docs. */

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const GAP = 8;

/** Shows SVG text in a notebook. */
export function picture(svg: string): object {
  return { [Symbol.for("Jupyter.display")]: () => ({ "image/svg+xml": svg }) };
}

/** Sets SVG pictures in a row, as one. */
export function row(svgs: string[]): string {
  let x = 0, height = 0;
  const parts = svgs.map((svg) => {
    const size = (name: string): number => Number(new RegExp(` ${name}="([\\d.]+)"`).exec(svg)![1]);
    const part = `<g transform="translate(${x})">${svg}</g>`;
    x += size("width") + GAP;
    height = Math.max(height, size("height"));
    return part;
  });
  const width = x - GAP;
  return `<svg xmlns="${SVG_NAMESPACE}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${
    parts.join("")
  }</svg>`;
}
