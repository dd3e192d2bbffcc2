"use strict";
// src/runner/thread-protocol.ts
function claim(owners, index) {
	return Atomics.exchange(owners, index, 1) === 0;
}
exports.claim = claim;
