"use strict";
// src/net/timed-arc-net.ts
function outputArcsOf({ consume, produce }) {
	return [...consume.flatMap(({ to, weight }) => to === void 0 ? [] : {
		place: to,
		weight
	}), ...produce];
}
exports.outputArcsOf = outputArcsOf;
