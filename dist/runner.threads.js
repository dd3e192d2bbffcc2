"use strict";
let node_os = require("node:os");
let node_path = require("node:path");
let node_worker_threads = require("node:worker_threads");
const require_thread_protocol = require("./runner.thread-protocol.shared.js");
const require_tuning = require("./runner.tuning.js");
// src/runner/threads.ts
var MAX_EXTRA_THREADS = 3;
var Threads = class {
	owners;
	workers = [];
	reports = new Map();
	running = 0;
	wake = () => {};
	prepare() {
		this.startUpTo(1);
	}
	share(targets, run, lists, jobs) {
		this.startUpTo(MAX_EXTRA_THREADS);
		this.owners = new Int32Array(new SharedArrayBuffer(jobs * Int32Array.BYTES_PER_ELEMENT));
		const { config, shard, maxStates, data, verbose, edits, engine } = run;
		const work = {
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
		for (const worker of this.workers) worker.postMessage(work);
		require_tuning.tuneForManyFiles();
	}
	startUpTo(count) {
		while (this.workers.length < Math.min((0, node_os.availableParallelism)() - 1, count)) {
			this.running++;
			this.workers.push(new node_worker_threads.Worker((0, node_path.join)(__dirname, "check-worker.js")).on("message", ({ index, report }) => {
				this.reports.set(index, report);
				this.wake();
			}).on("error", () => {}).on("exit", () => {
				this.running--;
				this.wake();
			}));
		}
	}
	async reportOf(index) {
		if (!this.owners || require_thread_protocol.claim(this.owners, index)) return void 0;
		while (!this.reports.has(index) && this.running > 0) await new Promise((resolve) => this.wake = resolve);
		return this.reports.get(index);
	}
	stop() {
		for (const worker of this.workers) worker.terminate();
	}
};
exports.Threads = Threads;
