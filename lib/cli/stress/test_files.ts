import { Failure } from "../failure.ts";
import type { Host } from "../hosts/host.ts";
import { naming } from "../io/targets.ts";

/** The path itself, or for a folder the tests under it, in the order of their names. */
export function testFilesAt(host: Host, path: string): string[] {
  const folder = `${path.replace(/[/\\]+$/, "")}/`;
  if (!isFolder(host, folder)) return [path];
  const files = naming(path, () => testsUnder(host, folder));
  if (files.length > 0) return files;
  throw new Failure(`${path}: found no test in this folder, expected files that end in .in`);
}

/** Whatever else is wrong with the path is reported when it is read. */
function isFolder(host: Host, path: string): boolean {
  try {
    return Boolean(host.inspect(path).isFolder);
  } catch {
    return false;
  }
}

/** A link to a folder is not followed, since it may lead in a circle. */
function testsUnder(host: Host, folder: string): string[] {
  return host.list(folder).filter((name) => !name.startsWith(".")).sort().flatMap((name) => {
    const path = folder + name;
    if (host.inspect(path).isFolder) return testsUnder(host, `${path}/`);
    return /\.in(\.gz)?$/.test(name) ? [path] : [];
  });
}
