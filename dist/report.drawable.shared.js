"use strict";
const require_core = require("./core.js");
// src/report/drawable.ts
function readModels(file, content, options) {
	return file.models.length > 0 ? readDrawable(content, options) : void 0;
}
function readDrawable(content, options) {
	if (!content) return void 0;
	try {
		return require_core.readModelFile(require_core.readXml(content, options));
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return void 0;
		throw error;
	}
}
exports.readDrawable = readDrawable;
exports.readModels = readModels;
