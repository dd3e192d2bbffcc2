import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { FileReport } from "../model/report.js";
import type { Target } from "./discover.js";
import type { FileLists } from "./files/file-lists.js";
import type { PlanOptions } from "./plan.js";
import { claim, type ThreadData, type ThreadMessage } from "./thread-protocol.js";
import { tuneForManyFiles } from "./tuning.js";

/** Each thread may be searching with a full budget, so there are few. */
const MAX_EXTRA_THREADS = 3;

/** Threads that check jobs from the last one backwards, while the caller goes forwards. */
export class Threads {
  private owners?: Int32Array;
  private readonly workers: Worker[] = [];
  private readonly reports = new Map<number, FileReport | undefined>();
  private running = 0;
  private wake = (): void => {};

  /** Starts one thread before the files are known, since it takes as long to start as they take to find. */
  prepare(): void {
    this.startUpTo(1);
  }

  share(targets: readonly Target[], run: PlanOptions, lists: FileLists, jobs: number): void {
    this.startUpTo(MAX_EXTRA_THREADS);
    this.owners = new Int32Array(new SharedArrayBuffer(jobs * Int32Array.BYTES_PER_ELEMENT));
    // Only these bear on the check of a file, and a caller's options may hold functions.
    const { config, shard, maxStates, data, verbose, edits, engine } = run;
    const options = { config, shard, maxStates, data, verbose, edits, engine };
    const work: ThreadData = { targets, options, cwd: lists.cwd, listings: lists.known, owners: this.owners };
    for (const worker of this.workers) worker.postMessage(work);
    tuneForManyFiles();
  }

  private startUpTo(count: number): void {
    while (this.workers.length < Math.min(availableParallelism() - 1, count)) {
      this.running++;
      this.workers.push(
        new Worker(join(import.meta.dirname, "check-worker.js"))
          .on("message", ({ index, report }: ThreadMessage) => {
            this.reports.set(index, report);
            this.wake();
          })
          // What a thread leaves undone the caller does, so a failure shows as it would without threads.
          .on("error", () => {})
          .on("exit", () => {
            this.running--;
            this.wake();
          }),
      );
    }
  }

  /** The job's report if a thread made one. Otherwise the job is now the caller's. */
  async reportOf(index: number): Promise<FileReport | undefined> {
    if (!this.owners || claim(this.owners, index)) return undefined;
    while (!this.reports.has(index) && this.running > 0)
      await new Promise<void>((resolve) => (this.wake = resolve));
    return this.reports.get(index);
  }

  stop(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}
