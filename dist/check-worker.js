"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_worker_threads = require("node:worker_threads");
const require_core = require("./core.js");
const require_thread_protocol = require("./runner.thread-protocol.shared.js");
// src/runner/check-worker.ts
async function work({ targets, options, cwd, listings, owners }) {
	const { jobs } = await require_core.plan(() => ({
		targets,
		notes: []
	}), options, new require_core.FileLists(cwd, listings));
	for (let index = jobs.length - 1; index >= 0; index--) {
		if (!require_thread_protocol.claim(owners, index)) continue;
		const message = {
			index,
			report: reportOf(jobs[index])
		};
		node_worker_threads.parentPort?.postMessage(message);
	}
}
function reportOf(job) {
	try {
		return require_core.checkJob(job, true);
	} catch {
		return;
	}
}
node_worker_threads.parentPort?.once("message", (data) => void work(data));
