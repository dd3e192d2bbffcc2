import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PEAK_MEMORY_HOOK = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

// With this set, Node 20 reads certificates at every start, which is no part of either tool's work.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs Node once, as a whole process. */
export function runNode(args, cwd) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (error || (status !== 0 && status !== 1))
    throw new Error(`node ${args.slice(0, 4).join(" ")} failed: ${error ?? stderr}`);
  return { milliseconds: performance.now() - start, stdout, stderr };
}

/** The median time of each command. They take turns, so that a slow spell of the machine hits all alike. */
export function sideBySide(commands, cwd, rounds) {
  for (const args of commands) runNode(args, cwd);
  const times = Array.from({ length: rounds }, () => commands.map((args) => runNode(args, cwd).milliseconds));
  return commands.map((_, i) => median(times.map((round) => round[i])));
}

/** A run of its own, since the hook that reads the peak would count towards the time. */
export function withPeakMemory(args, cwd) {
  const { stdout, stderr } = runNode(["--require", PEAK_MEMORY_HOOK, ...args], cwd);
  return { stdout, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}
