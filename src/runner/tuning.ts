import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // Else hundreds of functions that are only warm get optimized, which takes more time than it saves.
  "--interrupt-budget=2000000",
  // Nearly all that a file's check allocates is short-lived, and no core is idle to help collect it.
  "--no-parallel-scavenge",
  "--semi-space-growth-factor=8",
];

/**
 * Suits Node 20 to many small files; later versions have a cheaper compiler for warm code, and other flags.
 * It holds for all threads, and has to come before the first file is checked.
 */
export function tuneForManyFiles(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString(FLAGS.join(" "));
}
