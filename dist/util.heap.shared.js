"use strict";
// src/util/heap.ts
var Heap = class {
	precedes;
	items = [];
	constructor(precedes) {
		this.precedes = precedes;
	}
	push(item) {
		const { items, precedes } = this;
		let at = items.length;
		for (; at > 0 && precedes(item, items[at - 1 >> 1]); at = at - 1 >> 1) items[at] = items[at - 1 >> 1];
		items[at] = item;
	}
	pop() {
		const { items, precedes } = this;
		if (items.length < 2) return items.pop();
		const first = items[0];
		const last = items.pop();
		let at = 0;
		for (let child = 1; child < items.length; child = 2 * at + 1) {
			if (child + 1 < items.length && precedes(items[child + 1], items[child])) child++;
			if (!precedes(items[child], last)) break;
			items[at] = items[child];
			at = child;
		}
		items[at] = last;
		return first;
	}
	*drain() {
		while (this.items.length > 0) yield this.pop();
	}
};
exports.Heap = Heap;
