import { run } from "./cli.js";

export function git(cwd: string, ...args: string[]) {
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
  ];
  const { status, stdout, stderr } = run("git", [...identity, ...args], { cwd });
  if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}`);
  return stdout;
}

/** Commits every file in the folder, which becomes a repository if it is none. */
export function commitAll(cwd: string) {
  git(cwd, "init", "--quiet");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message", "Save");
  return cwd;
}
