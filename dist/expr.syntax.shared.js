"use strict";
// src/expr/syntax.ts
var GuardSyntaxError = class extends Error {
	offset;
	constructor(message, offset) {
		super(message);
		this.offset = offset;
	}
};
var BeyondLimits = class extends GuardSyntaxError {};
exports.BeyondLimits = BeyondLimits;
exports.GuardSyntaxError = GuardSyntaxError;
