"use strict";
const require_core = require("./core.js");
const require_inclusive_joins = require("./formats.bpmn.inclusive-joins.js");
// src/checks/soundness/engine-causes.ts
function withEngineCauses(process, drafts, options, byStandard) {
	const { profile } = process.engine;
	const departures = new Map();
	for (const node of require_core.nodesIn(process)) {
		const departure = throwDeparture(node, options) ?? splitDeparture(node) ?? joinDeparture(node);
		if (departure) departures.set(node, departure);
	}
	if (departures.size === 0) return [...drafts];
	const standard = byStandard();
	return drafts.map((draft) => {
		if (standard.some(({ rule, at }) => rule === draft.rule && at === draft.at) || !draft.rule.bearsOnVerdict) return draft;
		const met = [
			...draft.related ?? [],
			...(draft.trace ?? []).toReversed(),
			draft
		].flatMap(({ at }) => departures.get(at) ?? []);
		const namesEngine = draft.why?.includes(`On ${profile.title}`);
		const departure = met.find(({ isUncertain }) => isUncertain) ?? (namesEngine ? void 0 : met.at(0));
		const explained = departure ? withDeparture(draft, departure, profile.title) : draft;
		return profile.isUnconfirmed ? {
			...explained,
			severity: "warning"
		} : explained;
	});
}
function withDeparture(draft, departure, title) {
	const { node, rule, isUncertain, hasUncertainDeadlock } = departure;
	const isDeadlock = draft.rule === require_core.DEADLOCK;
	const isWholeCause = draft.rule === require_core.DEAD_ELEMENT || isDeadlock && node === draft.at;
	const related = isWholeCause ? [] : draft.related ?? [];
	const isNamed = node === draft.at || related.some(({ at }) => at === node);
	return {
		...draft,
		why: `${isWholeCause ? "" : draft.why ?? ""} On ${title}, ${rule}`.trim(),
		related: isNamed ? related : [...related, {
			at: node,
			message: `${title} departs from the standard here.`
		}],
		...(isUncertain || isDeadlock && hasUncertainDeadlock) && { severity: "warning" }
	};
}
function throwDeparture(node, options) {
	const thrown = require_core.thrownAt(node, options).find((each) => !require_core.endsScopes(each, node, options) && require_core.endsScopes(each, node, { profile: require_core.PROFILES.standard }));
	if (!thrown) return void 0;
	const event = require_core.quote(thrown.event);
	if (require_core.catcherOf(thrown, node)) return {
		node,
		rule: `${require_core.quoteAs("escalation end event", thrown.event)} starts the event sub-process but interrupts nothing.`
	};
	return {
		node,
		rule: `${event} is a plain end event by default, unless a caller catches its error, so the rest of the case goes on.`,
		isUncertain: true
	};
}
function splitDeparture(node) {
	const { profile } = node.parent.engine;
	const [own, standard] = [profile, require_core.PROFILES.standard].map((each) => require_core.exitsOf(node, node.kind, each).map(({ always, some }) => `${always.map(({ start }) => start).join()}+${some.length}`).join(" "));
	if (own === standard) return void 0;
	const name = require_core.quote(node);
	const bare = node.outgoing.find((flow) => require_core.isBare(flow, profile));
	if (profile.bareExclusiveFlow === "never") return {
		node,
		rule: `${name} never takes a flow without a condition, unless it is the default.`
	};
	if (node.kind === "exclusive" && bare) return {
		node,
		rule: `${name} takes the flow to ${require_core.quote(bare.target)}, which has no condition, rather than any later one or the default.`
	};
	return {
		node,
		rule: `${name} always takes every flow that has no condition${node.outgoing.some(({ isDefault }) => isDefault) ? ", and so never its default flow" : ""}.`
	};
}
function joinDeparture(node) {
	const { profile } = node.parent.engine;
	if (node.kind !== "inclusive" || node.incoming.length < 2 || !require_inclusive_joins.departsFromStandard(node, profile)) return void 0;
	return {
		node,
		rule: `${require_core.quote(node)} waits for every token that could reach it along sequence flows, even by way of a loop, and for none that could come only by a boundary event.`,
		hasUncertainDeadlock: true
	};
}
exports.withEngineCauses = withEngineCauses;
