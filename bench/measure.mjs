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

/**
 * The median time of each command. They take turns, so that a slow spell of the machine hits all alike.
 * A command is its arguments, or `{ args, cwd, prepare }` when it has a folder of its own.
 */
export function sideBySide(commands, folder, rounds) {
  const timeOf = (command) => {
    const { args = command, cwd = folder, prepare } = command;
    prepare?.();
    return runNode(args, cwd).milliseconds;
  };
  commands.forEach(timeOf);
  const times = Array.from({ length: rounds }, () => commands.map(timeOf));
  return commands.map((_, i) => median(times.map((round) => round[i])));
}

/** A run of its own, since the hook that reads the peak would count towards the time. */
export function withPeakMemory(args, cwd) {
  const { stdout, stderr } = runNode(["--require", PEAK_MEMORY_HOOK, ...args], cwd);
  return { stdout, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}
