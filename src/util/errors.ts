/** The run cannot go on as it was asked for; it ends with exit code 2. */
export class UsageError extends Error {}

const CAUSES = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EEXIST", "a part of the path is not a folder"],
  ["EISDIR", "it is a folder"],
  ["ELOOP", "its symbolic links form a loop"],
  ["ENAMETOOLONG", "the path is too long"],
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the file system is read-only"],
]);

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why something failed, as the end of a sentence. */
export function causeOf(error: unknown): string {
  return CAUSES.get(codeOf(error) ?? "") ?? (error instanceof Error ? error.message : String(error));
}
