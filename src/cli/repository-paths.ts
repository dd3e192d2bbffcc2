import { dirname, resolve } from "node:path";
import type { Report } from "../model/report.js";
import { isInside, realPathOf, relativePath, repositoryOf } from "../runner/io/paths.js";

/**
 * A report's path as GitHub and GitLab want it: from the root of the repository, wherever the run started.
 * A checkout without `.git` has its root where the CI system says.
 */
export function repositoryPath(path: string): string {
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const file = resolve(path);
  const roots = [repositoryOf(resolve(".")), repositoryOf(dirname(file)), GITHUB_WORKSPACE, CI_PROJECT_DIR];
  const root = roots
    .flatMap((folder) => (folder ? [folder, realPathOf(folder)] : []))
    .find((folder) => isInside(folder, file));
  return (root && relativePath(root, file)) || path;
}

export function withRepositoryPaths(report: Report): Report {
  const files = report.files.map((file) =>
    file.findings.length > 0 ? { ...file, path: repositoryPath(file.path) } : file,
  );
  return { ...report, files };
}
