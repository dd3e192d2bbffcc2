"use strict";
const require_core = require("./core.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
// src/formats/bpmn/variables/reaching.ts
var pointsOf = require_core.memoized((node) => ({
	before: {
		node,
		side: "before"
	},
	after: {
		node,
		side: "after"
	}
}));
var throwersIn = require_core.memoized(({ nodes }) => require_core.groupBy(nodes.flatMap((node) => node.linkTargets.map((target) => ({
	node,
	target
}))), ({ target }) => target));
var startsIn = require_core.memoized((scope) => new Set(require_core.startsOf$1(scope).flat()));
var known = require_core.memoized(() => new Map());
function originsAt(usage, node, side, path) {
	const answers = require_core.cached(known(usage), path, () => new Map());
	const first = pointsOf(node)[side];
	return require_core.cached(answers, first, () => new Search(usage, path, answers).from(first));
}
var Search = class {
	usage;
	path;
	answers;
	found = {
		writes: new Set(),
		isFromStart: false,
		passesUnseen: false,
		passesVague: false
	};
	constructor(usage, path, answers) {
		this.usage = usage;
		this.path = path;
		this.answers = answers;
	}
	from(first) {
		require_core.reachable([first], (point) => {
			const answer = this.answers.get(point);
			if (!answer) return point.side === "after" ? this.through(point.node) : this.into(point.node);
			for (const write of answer.writes) this.found.writes.add(write);
			for (const key of [
				"isFromStart",
				"passesUnseen",
				"passesVague"
			]) this.found[key] ||= answer[key];
			return [];
		});
		return this.found;
	}
	through(node) {
		if (this.meets(node)) return [];
		if (!node.body || this.localsAt(node).length > 0) return [pointsOf(node).before];
		const points = node.body.nodes.filter((inner) => require_core.successorsOf(inner).length === inner.boundaries.length).map((end) => pointsOf(end).after);
		return points.length === 0 || node.repeats ? [...points, pointsOf(node).before] : points;
	}
	into(node) {
		const { host, parent, incoming } = node;
		if (host) return this.during([host, ...host.body ? require_usage.usersIn(host.body) : []], pointsOf(host).before);
		const points = [...incoming.flatMap((flow) => this.meets(flow) ? [] : flow.source), ...(throwersIn(parent).get(node) ?? []).map((link) => link.node)].map((source) => pointsOf(source).after);
		if (node.isEventSubProcess || node.isCompensationHandler) return this.during(require_usage.usersIn(parent), ...this.entering(parent));
		return startsIn(parent).has(node) ? [...points, ...this.entering(parent)] : points;
	}
	entering({ owner, element }) {
		if (!owner) {
			if (!this.meets(element)) this.found.isFromStart = true;
			return [];
		}
		const locals = this.localsAt(owner);
		for (const write of locals) this.found.writes.add(write);
		if (locals.length > 0) return [];
		this.found.passesUnseen ||= this.usage.unseenAt(owner) !== void 0;
		for (const write of this.writesAt(owner)) if (write.by === "script") this.found.writes.add(write);
		return this.during(owner.repeats && owner.body ? require_usage.usersIn(owner.body) : [], pointsOf(owner).before);
	}
	during(users, ...next) {
		for (const user of users) this.meets(user);
		return next;
	}
	meets(user) {
		const { usage, path, found } = this;
		const own = this.writesAt(user).filter((write) => usage.holderOf(write) !== user);
		const outputs = own.filter(({ by }) => by === "output");
		const writes = outputs.some((write) => `${path}.`.startsWith(`${write.path}.`)) ? outputs : own;
		for (const write of writes) found.writes.add(write);
		if (writes.length === 0) {
			found.passesUnseen ||= usage.unseenAt(user, path) !== void 0;
			found.passesVague ||= require_usage.copiesAllBack(user) || usage.mentionsAt(user).has(require_core.rootOf(path));
		}
		return writes.some(({ isCertain, by, hiddenIf }) => isCertain ?? (by === "form" && !hiddenIf?.length));
	}
	localsAt(node) {
		return this.writesAt(node).filter(({ isLocal }) => isLocal);
	}
	writesAt(user) {
		return this.usage.writesAt(user).filter((write) => overlap(write.path, this.path));
	}
};
function overlap(one, other) {
	return one === other || one.startsWith(`${other}.`) || other.startsWith(`${one}.`);
}
exports.originsAt = originsAt;
exports.overlap = overlap;
