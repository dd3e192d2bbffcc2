"use strict";
const require_inclusive_joins = require("./formats.bpmn.inclusive-joins.js");
const require_core = require("./core.js");
const require_wait_states = require("./formats.bpmn.wait-states.shared.js");
// src/formats/bpmn/translate/joins.ts
function countingEntry(translator, node, ways, count) {
	const place = translator.frame.place({
		kind: "waiting",
		node
	}, void 0);
	for (const way of ways) translator.add({
		node,
		phase: "arrive",
		from: way.from
	}, way, {
		put: [place],
		below: [{
			place,
			weight: count
		}]
	});
	return { take: require_core.copiesOf(place, count) };
}
var InclusiveJoin = class {
	translator;
	node;
	entries;
	woken;
	blockers = [];
	passedFirst = new Map();
	constructor(translator, node) {
		this.translator = translator;
		this.node = node;
		const { frame, profile } = translator;
		const { incoming } = node;
		const woken = this.woken = frame.place({
			kind: "woken",
			node
		}, "single");
		const counts = frame.allowsSecondTokens && !profile.inclusiveJoinWakes;
		const waiting = counts ? require_core.copiesOf(frame.place({
			kind: "waiting",
			node
		}, void 0), incoming.length) : incoming.map((flow) => frame.place({
			kind: "waiting",
			node,
			flow
		}, "single"));
		incoming.forEach((from, nth) => {
			const place = waiting[nth];
			const passedFirst = [];
			this.passedFirst.set(from, passedFirst);
			translator.add({
				node,
				phase: "arrive",
				from
			}, {
				take: [frame.flow(from)],
				put: [place, woken],
				clears: [[woken]],
				needsEmpty: [passedFirst]
			}, counts ? { below: [{
				place,
				weight: incoming.length
			}] } : { clears: [[place]] });
		});
		const whenNoneCanCome = {
			take: [woken],
			clears: [waiting],
			needsEmpty: [this.blockers]
		};
		const whenAllHaveCome = {
			take: waiting,
			clears: [[woken]]
		};
		this.entries = profile.inclusiveJoinWakes ? [whenNoneCanCome] : [whenAllHaveCome, whenNoneCanCome];
	}
	connect() {
		const { frame, profile, surroundings } = this.translator;
		const feeders = require_inclusive_joins.feedersOf(this.node, profile);
		const passing = [];
		for (const place of frame.region) {
			const spot = surroundings.builder.spotOf(place);
			if (spot.kind === "message" || spot.kind === "armed" || spot.kind === "fired") continue;
			const at = spot.kind === "flow" ? spot.flow.target : spot.kind === "scope" ? spot.scope.owner : spot.node;
			let holder = at;
			while (holder && holder.parent !== frame.scope) holder = holder.parent.owner;
			if (!at || !holder || !(holder === this.node ? spot.kind === "flow" : feeders.has(holder))) continue;
			this.blockers.push(place);
			if (at === holder && !frame.children.has(at) && !require_wait_states.isWaitState(at) && (spot.kind === "inside" || !require_core.isJoin(at))) passing.push(place);
		}
		if (profile.inclusiveJoinWakes) return;
		for (const [flow, places] of this.passedFirst) {
			const pending = profile.runsDepthFirst ? laterBranchesOf(flow).map((later) => frame.flow(later)) : [];
			places.push(...passing.filter((place) => !pending.includes(place)));
		}
		const blockers = new Set(this.blockers);
		surroundings.builder.amend((step, move) => {
			const extra = move?.node === this.node ? void 0 : this.effectOf(step, blockers, move?.node);
			return extra ? require_core.combine(step, extra) : step;
		});
	}
	effectOf(step, blockers, node) {
		const { take = [], gather = [], put = [], scatter = [] } = step;
		const blocks = (place) => blockers.has(place);
		if (!take.some(blocks) && !gather.some(blocks)) return node?.host && [...put, ...scatter].some(blocks) ? { needsEmpty: [[this.woken]] } : void 0;
		return put.some(blocks) || scatter.length > 0 && scatter.every(blocks) ? void 0 : { clears: [[this.woken]] };
	}
};
function laterBranchesOf(last) {
	const way = new Set([last]);
	for (const { source } of way) if (source.incoming.length === 1 && !require_wait_states.isWaitState(source)) way.add(source.incoming[0]);
	return [...way].flatMap((flow) => {
		const { kind, outgoing } = flow.source;
		const nth = outgoing.indexOf(flow);
		if (kind === "exclusive" || kind === "eventBased") return [];
		return kind === "task" && require_wait_states.isWaitState(flow.source) ? outgoing.slice(0, nth) : outgoing.slice(nth + 1);
	});
}
exports.InclusiveJoin = InclusiveJoin;
exports.countingEntry = countingEntry;
