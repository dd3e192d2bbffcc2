"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/variables/forks.ts
var canFork = require_core.memoized((process) => require_core.scopesIn(process).some((scope) => scope.nodes.some(forks) || require_core.startsOf$1(scope).some((nodes) => nodes.length > 1)));
function forks({ kind, outgoing, interrupting, repeats }) {
	return outgoing.length > 1 && kind !== "exclusive" && kind !== "eventBased" || !interrupting || repeats === "parallel";
}
Object.defineProperty(exports, "canFork", {
	enumerable: true,
	get: function() {
		return canFork;
	}
});
