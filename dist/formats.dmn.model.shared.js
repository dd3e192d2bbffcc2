"use strict";
// src/formats/dmn/model.ts
var HIT_POLICIES = [
	"UNIQUE",
	"FIRST",
	"PRIORITY",
	"ANY",
	"COLLECT",
	"RULE ORDER",
	"OUTPUT ORDER"
];
function isSingleHit({ hitPolicy }) {
	return [
		"UNIQUE",
		"FIRST",
		"PRIORITY",
		"ANY"
	].includes(hitPolicy);
}
exports.HIT_POLICIES = HIT_POLICIES;
exports.isSingleHit = isSingleHit;
