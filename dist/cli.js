#!/usr/bin/env node
"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_core = require("./core.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/cli/compile-cache.ts
var nodeModule = require_core.lazyModule("node:module");
function enableCompileCache() {
	const enable = nodeModule.enableCompileCache;
	if (!enable || process.env.NODE_DISABLE_COMPILE_CACHE) return;
	if (!process.getuid) return void enable();
	const folder = privateFolder(process.getuid());
	if (folder !== void 0) enable(folder);
}
function privateFolder(user) {
	const folder = (0, node_path.join)(process.env.TMPDIR || "/tmp", `flowproof-cache-${user}`);
	try {
		if (!(0, node_fs.lstatSync)(folder, { throwIfNoEntry: false })) (0, node_fs.mkdirSync)(folder, { mode: 448 });
		const stats = (0, node_fs.lstatSync)(folder);
		return stats.isDirectory() && stats.uid === user && (stats.mode & 63) === 0 ? folder : void 0;
	} catch {
		return;
	}
}
// src/cli/bin.ts
enableCompileCache();
Promise.resolve().then(() => require("./core.js")).then((n) => n.main_exports).then(async ({ main }) => {
	process.exitCode = await main(process.argv.slice(2));
});
