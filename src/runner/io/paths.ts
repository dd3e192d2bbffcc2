import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** With "/" on every system. */
export function relativePath(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, "/");
}

export function isInside(folder: string, file: string): boolean {
  const path = relativePath(folder, file);
  return path !== ".." && !path.startsWith("../") && !isAbsolute(path);
}

/** Reads backslashes as separators, unless a file really has them in its name. */
export function nativePath(cwd: string, path: string): string {
  return path.includes("\\") && !existsSync(resolve(cwd, path)) ? path.replaceAll("\\", "/") : path;
}

/** The path itself when it leads nowhere. */
export function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

/** False for a folder, pipe or device. A broken link passes, so that it is reported when it is read. */
export function mayBeFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return true;
  }
}

export function isFolder(path: string): boolean {
  return !mayBeFile(path) && statSync(path).isDirectory();
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** The folder and those above it, up to the root of its git repository or else of the file system. */
export function foldersUpToRepository(folder: string): string[] {
  const folders = [folder];
  while (!isRepository(folder) && dirname(folder) !== folder) folders.push((folder = dirname(folder)));
  return folders;
}

export function repositoryOf(folder: string): string | undefined {
  const top = foldersUpToRepository(folder).at(-1)!;
  return isRepository(top) ? top : undefined;
}
