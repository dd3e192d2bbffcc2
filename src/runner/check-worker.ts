import { parentPort } from "node:worker_threads";
import { checkJob } from "./check-job.js";
import type { FileReport } from "../model/report.js";
import { FileLists } from "./files/file-lists.js";
import { plan, type Job } from "./plan.js";
import { claim, type ThreadData, type ThreadMessage } from "./thread-protocol.js";

async function work({ targets, options, cwd, listings, owners }: ThreadData): Promise<void> {
  const { jobs } = await plan(() => ({ targets, notes: [] }), options, new FileLists(cwd, listings));
  for (let index = jobs.length - 1; index >= 0; index--) {
    if (!claim(owners, index)) continue;
    const message: ThreadMessage = { index, report: reportOf(jobs[index]) };
    parentPort?.postMessage(message);
  }
}

/** A job that fails is left to the main thread, which reports the failure. */
function reportOf(job: Job): FileReport | undefined {
  try {
    return checkJob(job, true);
  } catch {
    return undefined;
  }
}

parentPort?.once("message", (data: ThreadData) => void work(data));
