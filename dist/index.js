"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_core = require("./core.js");
// src/index.ts
async function lint(paths = [], options = {}) {
	const { report } = await require_core.runLint(typeof paths === "string" ? [paths] : paths, options);
	return report;
}
async function lintSource(source, options = {}) {
	if (typeof source !== "string" && !ArrayBuffer.isView(source)) throw new TypeError("lintSource takes the text or the bytes of a model.");
	require_core.validateOptions(options);
	return {
		version: 1,
		files: [require_core.checkFile(options.path ?? "model", source, require_core.contextFor(options))]
	};
}
async function replay(model, logs, options = {}) {
	const { runReplay } = await Promise.resolve().then(() => require("./runner.logs.replay.js"));
	return (await runReplay(model, typeof logs === "string" ? [logs] : logs, options)).report;
}
exports.lint = lint;
exports.lintSource = lintSource;
exports.replay = replay;
