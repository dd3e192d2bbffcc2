"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_fs = require("node:fs");
let node_worker_threads = require("node:worker_threads");
const require_progress_line = require("./cli.progress-line.shared.js");
// src/cli/progress-worker.ts
var STANDARD_ERROR = 2;
var QUIET_SECONDS = 1;
var FRAME_MILLISECONDS = 100;
var { state, columns } = node_worker_threads.workerData;
var current = "the models";
function draw() {
	const seconds = process.uptime();
	const seen = Atomics.load(state, 0);
	if (seconds < QUIET_SECONDS || seen === require_progress_line.Line.stopped) return;
	if (Atomics.compareExchange(state, 0, seen, require_progress_line.Line.drawing) !== seen) return;
	try {
		const text = `${Math.floor(seconds)} s  Checking ${current}`;
		(0, node_fs.writeSync)(STANDARD_ERROR, require_progress_line.CLEAR_LINE + text.slice(0, columns - 1));
	} finally {
		Atomics.store(state, 0, require_progress_line.Line.drawn);
	}
}
node_worker_threads.parentPort?.on("message", (text) => current = text);
setInterval(draw, FRAME_MILLISECONDS);
