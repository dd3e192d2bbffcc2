"use strict";
let node_os = require("node:os");
let node_path = require("node:path");
let node_worker_threads = require("node:worker_threads");
const require_thread_protocol = require("./runner.thread-protocol.shared.js");
let node_v8 = require("node:v8");
// src/runner/tuning.ts
var FLAGS = [
	"--interrupt-budget=2000000",
	"--no-parallel-scavenge",
	"--semi-space-growth-factor=8"
];
function tuneForManyFiles() {
	if (process.versions.v8.startsWith("11.")) (0, node_v8.setFlagsFromString)(FLAGS.join(" "));
}
// src/runner/threads.ts
var MAX_EXTRA_THREADS = 3;
var Threads = class {
	owners;
	workers;
	reports = new Map();
	running;
	wake = () => {};
	constructor(targets, run, lists, jobs) {
		tuneForManyFiles();
		this.owners = new Int32Array(new SharedArrayBuffer(jobs * Int32Array.BYTES_PER_ELEMENT));
		const { config, shard, maxStates, data, verbose, edits, engine } = run;
		const workerData = {
			targets,
			options: {
				config,
				shard,
				maxStates,
				data,
				verbose,
				edits,
				engine
			},
			cwd: lists.cwd,
			listings: lists.known,
			owners: this.owners
		};
		this.running = Math.min((0, node_os.availableParallelism)() - 1, MAX_EXTRA_THREADS);
		this.workers = Array.from({ length: this.running }, () => new node_worker_threads.Worker((0, node_path.join)(__dirname, "check-worker.js"), { workerData }).on("message", ({ index, report }) => {
			this.reports.set(index, report);
			this.wake();
		}).on("error", () => {}).on("exit", () => {
			this.running--;
			this.wake();
		}));
	}
	async reportOf(index) {
		if (require_thread_protocol.claim(this.owners, index)) return void 0;
		while (!this.reports.has(index) && this.running > 0) await new Promise((resolve) => this.wake = resolve);
		return this.reports.get(index);
	}
	stop() {
		for (const worker of this.workers) worker.terminate();
	}
};
exports.Threads = Threads;
