"use strict";
const require_core = require("./core.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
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
var startsIn = require_core.memoized((scope) => new Set(require_core.startsOf(scope).flat()));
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
		const writes = this.writesAt(user).filter((write) => usage.holderOf(write) !== user);
		for (const write of writes) found.writes.add(write);
		if (writes.length === 0) {
			found.passesUnseen ||= usage.unseenAt(user, path) !== void 0;
			found.passesVague ||= require_usage.copiesAllBack(user) || usage.mentionsAt(user).has(require_markup.rootOf(path));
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
// src/formats/bpmn/variables/domains.ts
var givers = require_core.memoized((usage) => require_core.groupBy([...usage.writes.values()].flat().filter(({ domain }) => domain), ({ path }) => path));
function offeredAt(usage, node, path) {
	if (!givers(usage).has(path)) return void 0;
	const origins = originsAt(usage, node, "after", path);
	const exact = new Set([...origins.writes].flatMap((write) => write.path === path ? write.at : []));
	const all = [...origins.writes].filter((write) => write.path === path || !exact.has(write.at));
	const writes = all.filter((write) => write.path === path && write.domain);
	const offered = unionOf(writes.map(({ domain }) => domain));
	if (!offered) return void 0;
	const whole = unionOf([offered, ...all.filter((write) => !writes.includes(write) && write.value !== null).map(constantOf)]);
	const isComplete = whole !== void 0 && !origins.isFromStart && !origins.passesVague;
	return {
		domain: whole ?? offered,
		isComplete,
		writes
	};
}
function domainsOf(usage) {
	const domains = new Map();
	for (const [path, writes] of givers(usage)) {
		const name = require_markup.rootOf(path);
		const reads = usage.reads.get(name) ?? [];
		const readers = new Set(reads.flatMap(({ at, by }) => by === "condition" && require_markup.isFlow(at) ? at.source : []));
		const fields = usage.writes.get(name)?.filter((write) => write.path === path && (write.by === "form" || writes.includes(write)));
		const given = readers.size > 0 ? [...readers].map((node) => offeredAt(usage, node, path)).map((offer) => offer?.isComplete ? offer.domain : void 0) : (fields ?? []).map(({ domain }) => domain);
		if (given[0] && given.every((domain) => keyOf(domain) === keyOf(given[0]))) domains.set(path, given[0]);
	}
	return domains;
}
function keyOf(domain) {
	return JSON.stringify(domain?.type === "enum" ? domain.values.map((value) => JSON.stringify(value)).sort() : domain);
}
function constantOf({ value }) {
	return value === void 0 || value === null ? void 0 : {
		type: "enum",
		values: [value]
	};
}
function unionOf(domains) {
	if (domains.length === 0 || !domains.every((domain) => domain !== void 0)) return void 0;
	const values = [...new Set(domains.flatMap((domain) => domain.type === "enum" ? domain.values : []))];
	const ranges = domains.filter(({ type }) => type !== "enum");
	if (ranges.length === 0) return {
		type: "enum",
		values
	};
	const [range] = ranges;
	return ranges.every((other) => keyOf(other) === keyOf(range)) && values.every((value) => holds(range, value)) ? range : void 0;
}
function holds(domain, value) {
	if (domain.type !== "integer" && domain.type !== "number") return typeof value === domain.type;
	const { type, min = -1e400, max = 1e400 } = domain;
	return typeof value === "number" && value >= min && value <= max && (type === "number" || Number.isInteger(value));
}
exports.domainsOf = domainsOf;
exports.offeredAt = offeredAt;
