// What the parts of the benchmark share: scratch folders, the commands, and tables that judge their figures.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const FLOWPROOF = [inProject("dist/cli.js")];

export const scratch = mkdtempSync(join(tmpdir(), "flowproof-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new git repository with these files, so that calls are looked up here only. */
export function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  spawnSync("git", ["init", "--quiet"], { cwd: folder });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function filesIn(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
  return names.sort().map((name) => resolve(folder, name));
}

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export const ms = (time) => `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`;

export function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
}

export function judged(figure, holds) {
  if (!holds) process.exitCode = 1;
  return holds ? figure : `${figure} MISSED`;
}
