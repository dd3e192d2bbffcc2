import { UsageError } from "../util/errors.js";

/** Whether a path is in share `"I/N"`. That depends on the path alone, so no new file moves another. */
export async function shardTest(shard: string): Promise<(path: string) => boolean> {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(shard)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new UsageError(`A shard is I/N with I from 1 to N, such as 2/4, not "${shard}".`);
  const { createHash } = await import("node:crypto");
  return (path) =>
    createHash("sha256").update(path.normalize()).digest().readUInt32BE() % count === index - 1;
}
