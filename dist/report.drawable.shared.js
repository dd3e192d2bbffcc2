"use strict";
const require_core = require("./core.js");
// src/report/drawable.ts
function readModels(file, content, options) {
	if (!content || file.models.length === 0) return void 0;
	try {
		return require_core.readModelFile(require_core.readXml(content, options));
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return void 0;
		throw error;
	}
}
exports.readModels = readModels;
