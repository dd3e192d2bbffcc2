import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import type { Report } from "../../src/model/report.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist", "cli.js");

export interface RunOptions {
  /** Default: the repository's root. */
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** The tests' own environment, less what would make the output depend on where they run. */
export function cleanEnv(env: RunOptions["env"] = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|INPUT_|GIT_|RUNNER_|NO_COLOR$|FORCE_COLOR$)/.test(name),
  );
  return { ...Object.fromEntries(inherited), ...env };
}

export function run(command: string, args: readonly string[], { cwd = ROOT, env }: RunOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    // Node reads extra certificates as it starts, which doubles the time of a run. flowproof uses no network.
    env: cleanEnv(command === process.execPath ? { NODE_EXTRA_CA_CERTS: undefined, ...env } : env),
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 280_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs the bundled CLI. */
export function runCli(args: readonly string[], options?: RunOptions) {
  return run(process.execPath, [CLI, ...args], options);
}

/** Runs the bundled CLI with `--format json`; throws on exit code 2. */
export function lintJson(args: readonly string[], options?: RunOptions): Report {
  const { status, stdout, stderr } = runCli(["--format", "json", ...args], options);
  if (status !== 0 && status !== 1) throw new Error(`flowproof exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder with these files, removed when the running test ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "flowproof-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
