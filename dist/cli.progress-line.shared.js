"use strict";
// src/cli/progress-line.ts
var Line = {
	blank: 0,
	drawing: 1,
	drawn: 2,
	stopped: 3
};
var CLEAR_LINE = "\r\x1B[K";
exports.CLEAR_LINE = CLEAR_LINE;
Object.defineProperty(exports, "Line", {
	enumerable: true,
	get: function() {
		return Line;
	}
});
