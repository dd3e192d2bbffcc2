/** By code unit, so that the order does not depend on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The way from the folder of one file to another file. Both paths start at one root, with "/". */
export function distanceBetween(from: string, to: string): { up: number; down: number } {
  const [above, below] = [from, to].map((path) => path.split("/").slice(0, -1));
  let shared = 0;
  while (shared < above.length && above[shared] === below[shared]) shared++;
  const outside = below.lastIndexOf("..") + 1;
  return { up: above.length - shared + outside, down: below.length - shared - outside };
}

/** By the folders to go up, then the folders to go down, then the path. */
export function nearestFirst(files: readonly string[], from: string): string[] {
  return files
    .map((file) => ({ file, ...distanceBetween(from, file) }))
    .sort((a, b) => a.up - b.up || a.down - b.down || compareText(a.file, b.file))
    .map(({ file }) => file);
}

/** The folder of a file and each one above it, up to the root, which is "". */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1))
    folders.push(path.slice(0, end));
  return [...folders, ""];
}
