import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { inertLine } from "../util/inert.js";
import { CLEAR_LINE, Line, type ProgressData } from "./progress-line.js";

export interface Progress {
  readonly show: (path: string, index: number, total: number) => void;
  /** Completes "Checking …". */
  readonly say: (text: string) => void;
  readonly stop: () => void;
}

/** A line on standard error for a run that takes long. A thread draws it, as one model can block this one. */
export function startProgress(): Progress {
  const state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: ProgressData = { state, columns: process.stderr.columns || 80 };
  const worker = new Worker(join(import.meta.dirname, "progress-worker.js"), { workerData });
  worker.unref();
  // The check matters more than its progress line.
  worker.on("error", () => {});
  return {
    show: (path, index, total) => worker.postMessage(`${index + 1}/${total} ${inertLine(path)}`),
    say: (text) => worker.postMessage(inertLine(text)),
    stop: () => {
      for (;;) {
        const seen = Atomics.load(state, 0);
        if (seen === Line.drawing || Atomics.compareExchange(state, 0, seen, Line.stopped) !== seen) continue;
        if (seen === Line.drawn) process.stderr.write(CLEAR_LINE);
        return;
      }
    },
  };
}
