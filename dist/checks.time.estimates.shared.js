"use strict";
const require_core = require("./core.js");
const require_duration = require("./expr.duration.shared.js");
// src/checks/time/bpmn/timetable.ts
var ANY_TIME = {
	min: 0,
	max: 1e400
};
var NO_TIME = {
	min: 0,
	max: 0
};
var Timetable = class {
	estimates;
	measure;
	exits;
	constructor(estimates, measure, exits) {
		this.estimates = estimates;
		this.measure = measure;
		this.exits = exits;
	}
	bodyOf(node) {
		const { body } = node;
		return !body || this.estimates.has(node) || body.nodes.length === 0 || require_core.isAdHoc(body) || require_core.isCompensation(node) ? void 0 : body;
	}
	scopesIn(scope, skips = () => false) {
		return [...require_core.reachable([scope], ({ nodes }) => nodes.flatMap((node) => this.bodyOf(node) ?? []).filter((body) => !skips(body)))];
	}
	waitOf(node) {
		if (!waits(node)) return NO_TIME;
		const estimate = this.estimates.get(node);
		if (!estimate) return this.triggerOf(node);
		const { min, max } = estimate;
		return {
			min: min ? this.measure(min).min : 0,
			max: max ? this.measure(max).max : 1e400
		};
	}
	triggerOf(event) {
		const timers = periodsOf(event).map(({ length, rounds }) => ({
			...this.measure(length),
			rounds
		}));
		if (timers.length === 1 && event.events.length === 1) return timers[0];
		const rounds = require_core.firesOnce(event) ? 1 : 1e400;
		if (timers.length === 0 || !event.interrupting || require_core.flagOf(event.xml.attributes.parallelMultiple)) return {
			...ANY_TIME,
			rounds
		};
		const least = (end) => timers.reduce((time, timer) => Math.min(time, timer[end]), 1e400);
		return {
			min: timers.length < event.events.length ? 0 : least("min"),
			max: least("max"),
			rounds
		};
	}
	windowOf(flow) {
		return isRaced(flow) ? this.waitOf(flow.target) : ANY_TIME;
	}
};
function waits(node) {
	if (node.kind !== "throw" && node.kind !== "end") return require_core.isActivity(node) || node.kind === "catch" && !require_core.hasEvent(node, "link");
	return require_core.hasEvent(node, "compensate") || require_core.hasEvent(node, "cancel") && node.parent.nodes.some(require_core.isCompensation);
}
function isRaced({ source, target }) {
	const receives = target.kind === "catch" || target.xml.name === "receiveTask" && target.boundaries.length === 0;
	return source.kind === "eventBased" && receives;
}
function periodsOf(event) {
	const periods = event.events.flatMap(({ timer }) => require_duration.periodOf(timer) ?? []);
	return periods.length > 0 && hasBusinessCalendar(event) ? [] : periods;
}
var CLOCK_CALENDARS = [
	"duration",
	"dueDate",
	"cycle"
];
function hasBusinessCalendar({ xml }) {
	return require_core.childrenNamed(xml, "timerEventDefinition").some((timer) => {
		const name = (Object.entries(timer.attributes).find(([key]) => key.endsWith("businessCalendarName"))?.[1] ?? require_core.childNamed(require_core.childNamed(timer, "extensionElements"), "calendar")?.text)?.trim();
		return !!name && !CLOCK_CALENDARS.includes(name);
	});
}
function boundariesOf(activity) {
	return activity.boundaries.filter((event) => !require_core.isCompensation(event));
}
function listenersOf(scope) {
	return scope.nodes.filter((node) => isListener(node)).flatMap(require_core.triggersOf);
}
function isListener(node) {
	return node.isEventSubProcess && node.incoming.length === 0 && !require_core.isCompensation(node);
}
var MOST_COUNTED_ROUNDS = 1e6;
function roundsOf({ repeats, xml }) {
	const count = (text) => {
		const value = Number(/^\s*\d+\s*$/.exec(text ?? "")?.[0]);
		return value > 0 && value <= MOST_COUNTED_ROUNDS ? value : void 0;
	};
	if (repeats === "loop") {
		const { testBefore, loopMaximum } = require_core.childNamed(xml, "standardLoopCharacteristics")?.attributes ?? {};
		return {
			min: require_core.flagOf(testBefore) ? 0 : 1,
			max: count(loopMaximum) ?? 1e400
		};
	}
	if (repeats !== "sequential") return {
		min: 1,
		max: 1
	};
	const marker = require_core.childNamed(xml, "multiInstanceLoopCharacteristics");
	const instances = count(require_core.childNamed(marker, "loopCardinality")?.text);
	return {
		min: require_core.childNamed(marker, "completionCondition") ? 1 : instances ?? 1,
		max: instances ?? 1e400
	};
}
// src/checks/time/estimates.ts
function configuredLength({ text, at }) {
	const length = require_duration.lengthOf(text.trim());
	if (length) return length;
	throw new require_core.ConfigError(`"${text}" is not an ISO 8601 duration of up to 1000 years. Write it like PT30M, PT4H or P2DT12H.`, at);
}
function estimatesOf(settings, nodes) {
	const estimates = new Map();
	if (settings.length === 0) return estimates;
	const byId = new Map(nodes.map((node) => [node.id, [node]]));
	const byLabel = new Map();
	for (const node of nodes) if (node.label && !byLabel.get(node.label)?.push(node)) byLabel.set(node.label, [node]);
	for (const { task, ...bounds } of settings) {
		const named = byId.get(task.text) ?? byLabel.get(require_core.labelOf(task.text));
		if (!named) {
			const names = nodes.filter(takesEstimate).flatMap(({ id, label }) => label ? [label, id] : [id]);
			throw new require_core.ConfigError(`Unknown task "${task.text}".${require_core.didYouMean(task.text, names)}`, task.at);
		}
		if (!named.some(takesEstimate)) throw new require_core.ConfigError(`"${task.text}" cannot have a duration. Only an activity, a catch event without a fixed timer and an event that starts compensation can.`, task.at);
		const [min, max] = [bounds.min, bounds.max].map((text) => text && configuredLength(text));
		if (min && max && require_duration.usualTime(min) > require_duration.usualTime(max)) throw new require_core.ConfigError(`The min of "${task.text}" is longer than its max.`, (bounds.min ?? task).at);
		for (const node of named.filter(takesEstimate)) estimates.set(node, {
			min,
			max
		});
	}
	return estimates;
}
function isNamedIn({ task }, nodes, timed = false) {
	const label = require_core.labelOf(task.text);
	return nodes.some((node) => (node.id === task.text || label && node.label === label) && (!timed || takesEstimate(node)));
}
function takesEstimate(node) {
	return waits(node) && !isListener(node) && periodsOf(node).length === 0;
}
exports.Timetable = Timetable;
exports.boundariesOf = boundariesOf;
exports.configuredLength = configuredLength;
exports.estimatesOf = estimatesOf;
exports.hasBusinessCalendar = hasBusinessCalendar;
exports.isListener = isListener;
exports.isNamedIn = isNamedIn;
exports.isRaced = isRaced;
exports.listenersOf = listenersOf;
exports.periodsOf = periodsOf;
exports.roundsOf = roundsOf;
exports.waits = waits;
