"use strict";
let node_path = require("node:path");
let node_worker_threads = require("node:worker_threads");
const require_core = require("./core.js");
const require_progress_line = require("./cli.progress-line.shared.js");
// src/cli/progress.ts
function startProgress() {
	const state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
	const workerData = {
		state,
		columns: process.stderr.columns || 80
	};
	const worker = new node_worker_threads.Worker((0, node_path.join)(__dirname, "progress-worker.js"), { workerData });
	worker.unref();
	worker.on("error", () => {});
	return {
		show: (path, index, total) => worker.postMessage(`${index + 1}/${total} ${require_core.inertLine(path)}`),
		say: (text) => worker.postMessage(require_core.inertLine(text)),
		stop: () => {
			for (;;) {
				const seen = Atomics.load(state, 0);
				if (seen === require_progress_line.Line.drawing || Atomics.compareExchange(state, 0, seen, require_progress_line.Line.stopped) !== seen) continue;
				if (seen === require_progress_line.Line.drawn) process.stderr.write(require_progress_line.CLEAR_LINE);
				return;
			}
		}
	};
}
exports.startProgress = startProgress;
