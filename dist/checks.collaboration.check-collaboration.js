"use strict";
const require_core = require("./core.js");
const require_counter_abstraction = require("./analysis.search.counter-abstraction.shared.js");
// src/analysis/soundness/backlog.ts
var OR_MORE = 2;
var SURE = 0;
var POSSIBLE = 1;
function finishesWithAnyBacklog(original, budget) {
	const { net } = require_core.reduce(original);
	const leftovers = new Set(net.end.kind === "leftovers" ? net.end.places : []);
	const isMailbox = (place) => leftovers.has(place) && net.places[place].holds === "many";
	const exact = new require_core.MarkingGraph(net, { saturated: require_core.saturablePlaces(net) });
	const counters = new require_counter_abstraction.CounterAbstraction(net, OR_MORE, isMailbox);
	const graph = {
		initial: net.initial,
		isFinal: (marking) => require_core.markedPlaces(marking).every((place) => leftovers.has(place)),
		successors: (marking, emit) => exact.successors(marking, (transition, next) => counters.outcomes(marking, transition, next).every((outcome, nth) => emit(nth === 0 ? SURE : POSSIBLE, outcome)))
	};
	const space = new require_core.StateSpace(graph).explore(budget);
	if (!space.complete) return false;
	const sureMoves = {
		size: space.size,
		degree: (index) => space.degree(index),
		target: (index, nth) => space.step(index, nth) === SURE ? space.target(index, nth) : index
	};
	return require_core.canReach(sureMoves, (index) => space.isFinal(index)).every(Boolean);
}
// src/checks/collaboration/messages.ts
function messagesOf({ participants, messageFlows }, reading) {
	const multiple = new Set(participants.flatMap(({ process, isMultiInstance }) => isMultiInstance && process || []));
	const isCounted = (source) => source !== void 0 && (reading === "once" || isSender(source) && !isRepeated(source, multiple));
	const supplied = new Set(messageFlows.filter(({ source }) => !isCounted(source)).map(({ target }) => target));
	return messageFlows.flatMap(({ source, target }) => source && target && isReceiver(target) && !supplied.has(target) ? {
		source,
		target
	} : []);
}
function isExact({ source, target }, { participants }) {
	const multiple = new Set(participants.flatMap(({ process, isMultiInstance }) => isMultiInstance && process || []));
	return isSender(source) && !isRepeated(source, multiple) && !isRepeated(target, multiple);
}
function isSender(node) {
	return node.xml.name === "sendTask" || node.kind === "throw" || node.kind === "end";
}
function isReceiver(node) {
	const isCatching = node.kind === "start" || node.kind === "catch" || node.kind === "boundary";
	return node.xml.name === "receiveTask" || isCatching && require_core.hasEvent(node, "message") && node.events.every(({ kind }) => kind === "message");
}
function isRepeated(node, multiple) {
	for (let around = node; around; around = around.parent.owner) if (around.repeats) return true;
	return multiple.has(require_core.processOf(node.parent));
}
// src/formats/bpmn/translate/pools.ts
function translatePools(pools, messages, restarting, options) {
	const builder = new require_core.NetBuilder();
	const boxes = new Map();
	const sent = new Map();
	for (const { source, target } of messages) {
		const box = boxes.get(target) ?? builder.place({
			kind: "message",
			target
		}, "many", true);
		boxes.set(target, box);
		sent.set(source, [...new Set(sent.get(source)).add(box)]);
	}
	const mailboxes = {
		sentBy: (node) => sent.get(node) ?? [],
		awaitedBy: (node) => boxes.has(node) ? [boxes.get(node)] : []
	};
	const inlined = subProcessesToInline(pools, messages);
	const surroundings = {
		builder,
		mailboxes,
		options: {
			...options,
			inline: (node) => inlined.has(node)
		}
	};
	const starts = pools.map((pool) => {
		const top = require_core.translateFrames(pool, surroundings);
		const triggers = require_core.startsOf(pool).map((nodes) => nodes.length === 1 ? mailboxes.awaitedBy(nodes[0]) : []);
		const waitsToStart = triggers.every((awaited) => awaited.length > 0);
		const restarts = waitsToStart && restarting.has(pool);
		return restarts || top.listening !== void 0 || waitsToStart && require_core.startsOf(pool).some(([node]) => node.kind !== "start") ? require_core.wrapInInstance(builder, top, restarts, waitsToStart ? triggers.flat() : []) : top.ready;
	});
	return builder.build(require_core.markingOf(starts.map((place) => ({
		place,
		weight: 1
	}))), {
		kind: "leftovers",
		places: [...boxes.values(), ...starts]
	});
}
function subProcessesToInline(pools, messages) {
	const inlined = new Set();
	for (const node of messages.flatMap(({ source, target }) => [source, target])) for (let { owner } = node.parent; owner && !inlined.has(owner); owner = owner.parent.owner) inlined.add(owner);
	for (const node of pools.flatMap(require_core.nodesIn)) if (node.isEventSubProcess && require_core.triggersOf(node).some((trigger) => trigger.interrupting && !require_core.hasEvent(trigger, "error"))) inlined.add(node);
	return inlined;
}
// src/checks/collaboration/check-collaboration.ts
function checkCollaboration(collaboration, checking) {
	const { context, results } = checking;
	const isSound = (process) => [...results].some(([model, { report }]) => model.element === process.element && report.verdict === "sound");
	const { options } = require_core.processCheckerOf(checking);
	const { verdict, drafts, method } = checkReadings(collaboration, isSound, options, new require_core.Budget(context.maxStates));
	const report = require_core.reportOf(collaboration, "collaboration", verdict);
	return {
		report: context.verbose ? {
			...report,
			method: [method]
		} : report,
		drafts
	};
}
function checkReadings(collaboration, isSound, options, budget) {
	const { broken } = collaboration;
	if (broken.length > 0) return {
		verdict: "unknown",
		drafts: broken.map(require_core.brokenReference),
		method: "not checked: a message flow is broken"
	};
	const counted = messagesOf(collaboration, "once");
	if (!poolsOf(counted).every(isSound)) return {
		verdict: "skipped",
		drafts: [],
		method: "not checked: a pool is not known to be sound alone"
	};
	const certain = messagesOf(collaboration, "always");
	const lenient = checkMessages(collaboration, certain, options, budget);
	if (lenient.verdict === "sound" || counted.length === certain.length) return lenient;
	const strict = checkMessages(collaboration, counted, options, budget);
	return strict.verdict === "unsound" ? lenient : strict;
}
function checkMessages(collaboration, messages, options, budget, restarting = new Set()) {
	if (messages.length === 0) return {
		verdict: "sound",
		drafts: [],
		method: "no pool has to wait for another"
	};
	const translation = translatePools(poolsOf(messages), messages, restarting, options);
	const decider = new require_core.Decider(translation.net, budget);
	const outcome = decider.thoroughly();
	const method = `all pools: ${require_core.decisionInWords(outcome.decision)}`;
	const faults = outcome.verdict === "faulty" ? outcome.faults : [];
	const ends = decider.runsToEndPlaces();
	const restarted = (run) => unreadAfter(translation, run).filter(startsPool).map(({ parent }) => parent);
	const more = [...faults.map(({ run }) => run), ...ends].flatMap(restarted).filter((pool) => !restarting.has(pool));
	if (more.length > 0) return checkMessages(collaboration, messages, options, budget, new Set([...restarting, ...more]));
	const real = faults.filter(({ run }) => restarted(run).length === 0);
	if (real.length > 0) return {
		verdict: "unsound",
		drafts: deadlockDrafts(translation, messages, real),
		method
	};
	if (faults.length > 0) return {
		verdict: "unknown",
		drafts: [require_core.needsSeveralInstances(collaboration, restarted(faults[0].run)[0].element)],
		method
	};
	const drafts = unreceivedDrafts(translation, messages.filter((message) => isExact(message, collaboration)), ends);
	if (outcome.verdict !== "unknown") return {
		verdict: "sound",
		drafts,
		method
	};
	if (outcome.reason === "pile-up" && finishesWithAnyBacklog(translation.net, budget)) return {
		verdict: "sound",
		drafts,
		method: `${method}; can always finish, by counting messages as none, one or more`
	};
	return {
		verdict: "unknown",
		drafts: [require_core.undecided(collaboration, outcome.reason, budget.states)],
		method
	};
}
function deadlockDrafts(translation, messages, faults) {
	const blamed = new Set();
	return faults.flatMap((witness) => {
		const loop = "loop" in witness ? witness.loop : [];
		const looping = loop.flatMap(({ transition }) => translation.moves[transition]?.node ?? []);
		const draft = require_core.blockedPools(spotsAfter(translation, witness.run), messages, looping);
		const involved = [draft.at, ...(draft.related ?? []).map(({ at }) => at)];
		if (blamed.has(draft.at)) return [];
		for (const element of involved) blamed.add(element);
		return {
			...draft,
			trace: require_core.bpmnTrace(translation, [...witness.run, ...loop])
		};
	});
}
function unreceivedDrafts(translation, messages, ends) {
	const reported = new Set();
	return ends.flatMap((run) => {
		const senders = run.map(({ transition }) => translation.moves[transition]?.node);
		return unreadAfter(translation, run).flatMap((receiver) => {
			const message = messages.find(({ source, target }) => target === receiver && senders.includes(source));
			if (!message || reported.has(message)) return [];
			reported.add(message);
			return {
				...require_core.unreceivedMessage(message.source, receiver),
				trace: require_core.bpmnTrace(translation, run)
			};
		});
	});
}
function poolsOf(messages) {
	return [...new Set(messages.flatMap(({ source, target }) => [require_core.processOf(source.parent), require_core.processOf(target.parent)]))];
}
function spotsAfter({ net, spots }, run) {
	return require_core.markedPlaces(new require_core.TokenGame(net).replay(run) ?? []).map((place) => spots[place]);
}
function unreadAfter(translation, run) {
	return spotsAfter(translation, run).flatMap((spot) => spot.kind === "message" ? spot.target : []);
}
function startsPool(node) {
	return !node.parent.owner && node.kind !== "boundary" && node.incoming.length === 0;
}
exports.checkCollaboration = checkCollaboration;
