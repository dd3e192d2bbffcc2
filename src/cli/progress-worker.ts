import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { CLEAR_LINE, Line, type ProgressData } from "./progress-line.js";

const STANDARD_ERROR = 2;
const QUIET_SECONDS = 1;
const FRAME_MILLISECONDS = 100;

const { state, columns } = workerData as ProgressData;
let current = "the models";

function draw(): void {
  const seconds = process.uptime();
  const seen = Atomics.load(state, 0);
  if (seconds < QUIET_SECONDS || seen === Line.stopped) return;
  if (Atomics.compareExchange(state, 0, seen, Line.drawing) !== seen) return;
  try {
    const text = `${Math.floor(seconds)} s  Checking ${current}`;
    writeSync(STANDARD_ERROR, CLEAR_LINE + text.slice(0, columns - 1));
  } finally {
    Atomics.store(state, 0, Line.drawn);
  }
}

parentPort?.on("message", (text: string) => (current = text));
setInterval(draw, FRAME_MILLISECONDS);
