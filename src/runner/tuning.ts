import { setFlagsFromString } from "node:v8";

/**
 * By V8's major version: 11 is Node 20, and 13 is Node 24. Left alone, V8 optimizes hundreds of functions that
 * are only warm, which takes more time than it saves. A long search still gets optimized.
 */
const FLAGS: Partial<Record<string, string>> = {
  11: "--interrupt-budget=2000000 --semi-space-growth-factor=8",
  13: "--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=100000",
};

/** Suits V8 to many small files. It holds for all threads, and has to come before the first file is checked. */
export function tuneForManyFiles(): void {
  const flags = FLAGS[process.versions.v8.split(".")[0]];
  // No core is idle to help collect garbage.
  if (flags) setFlagsFromString(`${flags} --no-parallel-scavenge`);
}

/** With memory to spare, V8 lets the heap grow to four times what is in use before it collects. */
export function tuneForLargeFile(): void {
  setFlagsFromString("--heap-growing-percent=30 --semi-space-growth-factor=1");
}
