"use strict";
const require_core = require("./core.js");
const require_counter_abstraction = require("./analysis.search.counter-abstraction.shared.js");
const require_pools = require("./formats.bpmn.translate.pools.shared.js");
const require_losses = require("./formats.bpmn.translate.losses.shared.js");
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
// src/checks/collaboration/rules/message-deadlock.ts
function blockedPools(tokens, messages, looping) {
	const holders = tokens.flatMap((spot) => spot.kind === "flow" ? spot.flow.target : spot.kind === "inside" || spot.kind === "before" ? spot.node : []);
	const waiting = [...holders, ...looping].map((node) => ({
		node,
		senders: sendersTo(node, messages)
	})).filter(({ senders }) => senders.length > 0).sort((a, b) => a.node.start - b.node.start);
	const blockerOf = ({ senders }) => waiting.find(({ node }) => senders.some((sender) => require_core.processOf(sender.parent) === require_core.processOf(node.parent)));
	const first = waiting.find((each) => !blockerOf(each)) ?? waiting.at(0);
	if (!first) return looping.length > 0 ? endlessLoop(looping[0]) : stuckPool(holders[0]);
	const blocker = blockerOf(first)?.node;
	const cause = blocker ?? first.senders[0];
	return {
		rule: require_core.MESSAGE_DEADLOCK,
		at: first.node,
		summary: `${require_core.quote(first.node)} can wait forever for a message from ${require_core.quoteAll(first.senders, "or")}.`,
		why: blocker ? `That pool is itself waiting for a message, at ${require_core.quote(cause)} (line {line}).` : `The other pool can finish, or never start, without sending it from ${require_core.quote(cause)} (line {line}).`,
		related: [{
			at: cause,
			message: blocker ? "This waits for a message too." : "The message is not sent."
		}],
		ending: looping.length > 0 ? "and round again" : "stuck"
	};
}
function missedMessage({ source, target }) {
	const { title, signalEndSends } = require_core.profileOf(target);
	const what = require_core.hasEvent(target, "signal") ? "signal" : "message";
	const draft = {
		at: target,
		summary: `${require_core.quote(target)} can wait forever for the ${what} from ${require_core.quote(source)}.`,
		related: [{
			at: source,
			message: `The ${what} comes from here.`
		}]
	};
	if (what === "signal" && source.kind === "end" && !signalEndSends) return {
		...draft,
		why: `On ${title}, a signal end event such as ${require_core.quote(source)} (line {line}) sends nothing.`,
		fix: "Throw the signal from an intermediate event before the end."
	};
	const effect = what === "signal" ? "is lost" : "is refused, and its sender gets an exception";
	return {
		...draft,
		why: `${require_core.quote(source)} (line {line}) can send it before this waits. On ${title}, a ${what} that nobody waits for ${effect}.`,
		fix: "Start to wait before it can be sent, for example on a parallel branch."
	};
}
function sendersTo(node, messages) {
	const receivers = node.kind === "eventBased" ? node.outgoing.map(({ target }) => target) : [node];
	return messages.filter(({ target }) => receivers.includes(target)).map(({ source }) => source);
}
function endlessLoop(at) {
	return {
		rule: require_core.MESSAGE_DEADLOCK,
		at,
		summary: `The pools can go round the loop at ${require_core.quote(at)} forever and never finish.`,
		why: "Every way out of it needs a message that no pool will send any more.",
		ending: "and round again"
	};
}
function stuckPool(at) {
	return {
		rule: require_core.MESSAGE_DEADLOCK,
		at,
		summary: `${require_core.quote(at)} can wait forever once the pools run together.`,
		why: "Only a message could free it, and no pool will send one any more.",
		ending: "stuck"
	};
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
	const counted = require_pools.messagesOf(collaboration, "once");
	if (!poolsOf(counted).every(isSound)) return {
		verdict: "skipped",
		drafts: [],
		method: "not checked: a pool is not known to be sound alone"
	};
	const certain = require_pools.messagesOf(collaboration, "always");
	const lenient = checkMessages(collaboration, certain, options, budget);
	const early = lenient.verdict === "sound" ? earlyMessages(certain, options, budget) : [];
	if (early.length > 0) return {
		...lenient,
		verdict: "unsound",
		drafts: early
	};
	if (lenient.verdict === "sound" || counted.length === certain.length) return lenient;
	const strict = checkMessages(collaboration, counted, options, budget);
	return strict.verdict === "unsound" ? lenient : strict;
}
function earlyMessages(messages, options, budget) {
	if (!messages.some((message) => require_losses.canBeLost(message) || require_losses.isNeverSent(message))) return [];
	const faultsWith = (losesMessages) => {
		const translation = require_pools.translatePools(poolsOf(messages), messages, new Set(), {
			...options,
			losesMessages
		});
		const outcome = new require_core.Decider(translation.net, budget).thoroughly();
		return outcome.verdict === "faulty" ? deadlockDrafts(translation, messages, outcome.faults) : [];
	};
	const faults = faultsWith(true);
	const anyway = new Set(faults.length > 0 ? faultsWith(false).map(({ at }) => at) : []);
	return faults.flatMap((draft) => {
		const ran = new Set(draft.trace?.map(({ at }) => at));
		const missed = messages.find((message) => (message.target === draft.at || message.target.incoming.some(({ source }) => source === draft.at)) && ran.has(message.source) && (require_losses.canBeLost(message) || require_losses.isNeverSent(message)));
		return missed && !anyway.has(draft.at) ? {
			...draft,
			...missedMessage(missed)
		} : [];
	});
}
function checkMessages(collaboration, messages, options, budget, restarting = new Set()) {
	if (messages.length === 0) return {
		verdict: "sound",
		drafts: [],
		method: "no pool has to wait for another"
	};
	const translation = require_pools.translatePools(poolsOf(messages), messages, restarting, options);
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
	const drafts = unreceivedDrafts(translation, messages.filter((message) => require_pools.isExact(message, collaboration)), ends);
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
		const draft = blockedPools(spotsAfter(translation, witness.run), messages, looping);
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
exports.earlyMessages = earlyMessages;
