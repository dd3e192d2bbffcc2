"use strict";
const require_core = require("./core.js");
const require_forks = require("./formats.bpmn.variables.forks.shared.js");
const require_reaching = require("./formats.bpmn.variables.reaching.shared.js");
// src/formats/bpmn/variables/domains.ts
var givers = require_core.memoized((usage) => require_core.groupBy([...usage.writes.values()].flat().filter(({ domain }) => domain), ({ path }) => path));
function offeredAt(usage, node, path) {
	if (!givers(usage).has(path)) return void 0;
	const origins = require_reaching.originsAt(usage, node, "after", path);
	const exact = new Set([...origins.writes].flatMap((write) => write.path === path ? write.at : []));
	const all = [...origins.writes].filter((write) => write.path === path || !exact.has(write.at));
	const writes = all.filter((write) => write.path === path && write.domain);
	const offered = unionOf(writes.map(({ domain }) => domain));
	if (!offered) return void 0;
	const whole = unionOf([offered, ...all.filter((write) => !writes.includes(write) && write.value !== null).map(constantOf)]);
	const isDisturbed = (require_forks.canFork(usage.process) ? usage.writes.get(require_core.rootOf(path)) ?? [] : []).some((write) => require_reaching.overlap(write.path, path) && !write.isLocal && !origins.writes.has(write) && keyOf(unionOf([whole, write.domain ?? constantOf(write)])) !== keyOf(whole));
	const isComplete = whole !== void 0 && !isDisturbed && !origins.isFromStart && !origins.passesVague;
	return {
		domain: whole ?? offered,
		isComplete,
		writes
	};
}
function domainsOf(usage) {
	const domains = new Map();
	for (const [path, writes] of givers(usage)) {
		const name = require_core.rootOf(path);
		const reads = usage.reads.get(name) ?? [];
		const readers = new Set(reads.flatMap(({ at, by }) => by === "condition" && require_core.isFlow(at) ? at.source : []));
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
