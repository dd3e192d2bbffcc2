"use strict";
const require_core = require("./core.js");
const require_trial = require("./formats.epc.trial.shared.js");
// src/checks/epc/start-sets.ts
function searchStartSets(chain, budget) {
	const search = new Search(budget);
	const starts = require_core.startsOf(chain);
	let entries = starts.map((start) => ({
		set: [start],
		starts: [start]
	}));
	for (const part of [...starts.length > 1 ? entryPartsOf(chain, budget) : [], new Set(chain.nodes)]) {
		const inside = entries.filter(({ starts: [start] }) => part.has(start));
		if (inside.some(({ set }) => set.length === 0)) continue;
		entries = [search.within(chain.nodes.filter((node) => part.has(node)), inside), ...entries.filter((entry) => !inside.includes(entry))];
	}
	return search;
}
var Search = class {
	budget;
	failures = [];
	isUndecided = false;
	trials = 0;
	refuted = new Map();
	constructor(budget) {
		this.budget = budget;
	}
	within(nodes, entries) {
		const trials = new Map();
		const trialOf = (chosen) => require_core.cached(trials, entries.map((entry) => Number(chosen.includes(entry))).join(""), () => {
			this.trials++;
			return require_trial.tryStartSet(nodes, chosen.flatMap(({ set }) => set), this.budget);
		});
		const placed = new Set();
		let good = [];
		for (const entry of entries) {
			if (placed.has(entry)) continue;
			const chosen = this.complete(entry, entries, trialOf);
			for (const each of chosen) placed.add(each);
			if (good.length === 0) good = chosen.flatMap(({ set }) => set);
		}
		return {
			set: good,
			starts: (placed.size > 0 ? [...placed] : entries).flatMap(({ starts }) => starts)
		};
	}
	complete(entry, entries, trialOf) {
		let furthest;
		let inherited;
		let isUndecided = false;
		const pending = [[[entry], new Set(entries)]];
		for (let next = pending.pop(); next && !this.budget.exhausted; next = pending.pop()) {
			const [chosen, allowed] = next;
			const trial = trialOf(chosen);
			if (trial.outcome === "finishes") return chosen;
			isUndecided ||= trial.outcome === "unknown";
			const others = entries.filter((other) => !chosen.includes(other));
			const additions = require_trial.additionsTo(trial, others, ({ starts }) => starts[0]);
			if (additions.length === 0) furthest ??= trial;
			const left = new Set(allowed);
			const sets = additions.flatMap((more) => {
				const refuted = more.flatMap((each) => this.refuted.get(each) ?? []).at(0);
				inherited ??= refuted;
				if (refuted || !more.every((each) => left.delete(each))) return [];
				return [[[...chosen, ...more], new Set(left)]];
			});
			pending.push(...sets.reverse());
		}
		const trial = furthest ?? inherited;
		if (!trial || isUndecided || this.budget.exhausted) this.isUndecided = true;
		else {
			this.refuted.set(entry, trial);
			this.failures.push({
				starts: entry.starts,
				trial
			});
		}
		return [];
	}
};
function entryPartsOf({ arcs }, budget) {
	return arcs.filter(({ source, target }) => source.outgoing.length === 1 && (source.incoming.length > 1 || target.incoming.length > 1)).flatMap(({ source, target }) => {
		const part = budget.exhausted ? new Set([target]) : require_core.reachable([source], require_core.sourcesOf);
		budget.work(part.size);
		const nodes = [...part];
		return !part.has(target) && nodes.every((node) => node === source || require_core.targetsOf$1(node).every((next) => part.has(next))) && require_core.startsOf({ nodes }).length > 1 ? [part] : [];
	}).sort((a, b) => a.size - b.size);
}
// src/checks/epc/words.ts
function faultDrafts(chain, failures) {
	const found = failures.flatMap(({ starts, trial: { net, faults } }) => (faults.length > 0 ? faults.map((fault) => faultDraft(chain, net, fault)) : [require_core.unexplained(chain.element)]).map((draft) => ({
		draft,
		starts
	})));
	return [...require_core.groupBy(found, ({ draft }) => `${draft.rule.id} ${draft.at.start}`).values()].map((same) => {
		const [{ draft }] = same;
		const starts = [...new Set(same.flatMap((each) => each.starts))];
		if (starts.length === 0 || require_core.startsOf(chain).length === 1) return draft;
		return {
			...draft,
			why: `${draft.why ?? ""} Whichever other start events occur with ${require_core.quoteAll(starts, "or")}, some run goes wrong.`.trim(),
			related: [...draft.related ?? [], ...starts.map((at) => ({
				at,
				message: "No set of start events with this one works."
			}))]
		};
	});
}
function faultDraft({ element }, net, fault) {
	const loop = "loop" in fault ? fault.loop : [];
	const looping = loop.flatMap((firing) => nodeOf(net, firing) ?? []);
	let draft = require_core.unexplained(element);
	if (fault.kind === "overfull") draft = doubled(net, fault.meeting);
	else if (fault.kind === "deadlock") draft = fault.wait ? waiting(net, fault.wait) : draft;
	else {
		const head = looping.find((node) => !require_core.isConnector(node)) ?? looping[0];
		draft = require_core.livelock(head, looping, fault.kind === "livelock" && fault.hasExit);
	}
	return {
		...draft,
		trace: fault.run && require_trial.chainTrace(net, [...fault.run, ...loop], new Set([...fault.telling, ...loop]))
	};
}
function waiting(net, wait) {
	const join = nodeOf(net, wait);
	const awaited = wait.missing.map((place) => net.feeders[place]);
	const steps = awaited.filter((node) => !require_core.isConnector(node));
	const branch = steps.length > 0 ? require_core.quoteAll(steps) : awaited.length > 0 ? `the branch from ${require_core.quote(awaited[0])}` : "a branch that does not come";
	const chooser = join.kind === "or" ? void 0 : nodeOf(net, wait.choice);
	const does = chooser?.kind === "or" ? "can leave out a branch" : "takes one branch";
	const why = chooser ? `${require_core.quote(chooser)} (line {line}) ${does}, but this connector waits for all its branches.` : join.kind === "or" ? "An OR connector waits for every branch that could still come, and one of those is stuck itself." : "Nothing starts that branch in this run, but this connector waits for all its branches.";
	return {
		rule: require_core.DEADLOCK,
		at: join,
		summary: `${require_core.quote(join)} can wait forever for ${branch}.`,
		why,
		related: chooser && [{
			at: chooser,
			message: "The branch is lost here."
		}],
		ending: "stuck"
	};
}
function doubled(net, meeting) {
	const merge = net.feeders[meeting.place];
	const split = nodeOf(net, meeting.split);
	const draft = {
		rule: require_core.LACK_OF_SYNCHRONIZATION,
		at: merge,
		ending: "runs twice"
	};
	if (split === merge) return {
		...draft,
		summary: `${require_core.quote(merge)} can start a branch again before it has moved on, so that branch runs twice at once.`,
		why: "Another of its branches leads back to it without waiting for the first."
	};
	const cause = split ? `${require_core.quote(split)} (line {line}) can start several branches at once` : "Several start events occur together";
	const does = require_core.joinOf(merge) === "xor" && merge.incoming.length > 1 ? "lets parallel branches through one by one" : "can let one case through twice";
	return {
		...draft,
		summary: `${require_core.quote(merge)} ${does}, so what follows runs twice.`,
		why: `${cause}, and nothing waits for all of them before they come here.`,
		related: split && [{
			at: split,
			message: "The branches start here."
		}]
	};
}
function unreachedNode(node) {
	const why = node.incoming.length === 0 ? "It is in no set under \"starts\" in the config." : "It is part of a loop that no start event leads to.";
	return {
		rule: require_core.DEAD_ELEMENT,
		at: node,
		summary: `${require_core.quote(node)} can never occur.`,
		why
	};
}
function unconnectedNode(node) {
	return {
		rule: require_core.DEAD_ELEMENT,
		severity: "warning",
		at: node,
		summary: `${require_core.quote(node)} has no arc, so it is no part of the chain.`,
		fix: "Connect it, or remove it."
	};
}
function nodeOf({ moves }, firing) {
	return firing && moves[firing.transition]?.node;
}
// src/checks/epc/check-chain.ts
function checkChain(model, { context, coverage }) {
	const { chain } = model;
	const { element, nodes, broken, startSets } = chain;
	if (broken.length > 0) return {
		report: require_core.reportOf(element, "process", "unknown"),
		drafts: broken.map(require_core.brokenReference)
	};
	const budget = new require_core.Budget(context.maxStates);
	const { failures, isUndecided, trials } = startSets ? tryConfigured(chain, budget) : searchStartSets(chain, budget);
	const reached = require_core.reachable(startSets?.flat() ?? require_core.startsOf(chain), require_core.targetsOf$1);
	const isAlone = ({ incoming, outgoing }) => incoming.length + outgoing.length === 0;
	const dead = require_core.firstOfRegions(nodes.filter((node) => !reached.has(node) && !isAlone(node)), require_core.targetsOf$1);
	const outcome = failures.length > 0 ? "faulty" : isUndecided ? "unknown" : "finishes";
	const report = require_core.reportOf(element, "process", require_core.verdictOf(outcome, dead.length > 0));
	if (context.verbose) report.method = [`${require_core.counted(require_core.startsOf(chain).length, "start event")}; ${require_core.counted(trials, "set")} of them checked`];
	for (const at of nodes.filter((node) => !require_core.isConnector(node) && Math.max(node.incoming.length, node.outgoing.length) > 1)) coverage.push({
		model,
		kind: "notChecked",
		at,
		text: `${require_core.quote(at)} has several arcs and no connector. It is taken to merge like XOR and to split like AND.`
	});
	if (isUndecided && outcome === "faulty") coverage.push({
		model,
		kind: "notChecked",
		at: element,
		text: `${require_core.quote(element)} may have more faults: the search for sets of start events used up its budget.`
	});
	return {
		report,
		drafts: [
			...faultDrafts(chain, failures),
			...dead.map(unreachedNode),
			...nodes.filter(isAlone).map(unconnectedNode),
			...outcome === "unknown" ? [require_core.undecided(element, "budget", context.maxStates)] : []
		]
	};
}
function tryConfigured({ nodes, startSets = [] }, budget) {
	const trials = startSets.map((set) => require_trial.tryStartSet(nodes, set, budget));
	return {
		failures: trials.filter(({ outcome }) => outcome === "faulty").map((trial) => ({
			starts: [],
			trial
		})),
		isUndecided: trials.some(({ outcome }) => outcome === "unknown"),
		trials: trials.length
	};
}
exports.checkChain = checkChain;
