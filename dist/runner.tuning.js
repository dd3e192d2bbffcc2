"use strict";
let node_v8 = require("node:v8");
// src/runner/tuning.ts
var FLAGS = {
	11: "--interrupt-budget=2000000 --semi-space-growth-factor=8",
	13: "--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=100000"
};
function tuneForManyFiles() {
	const flags = FLAGS[process.versions.v8.split(".")[0]];
	if (flags) (0, node_v8.setFlagsFromString)(`${flags} --no-parallel-scavenge`);
}
function tuneForLargeFile() {
	(0, node_v8.setFlagsFromString)("--heap-growing-percent=30 --semi-space-growth-factor=1");
}
exports.tuneForLargeFile = tuneForLargeFile;
exports.tuneForManyFiles = tuneForManyFiles;
