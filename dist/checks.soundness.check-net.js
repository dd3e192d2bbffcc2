"use strict";
const require_core = require("./core.js");
const require_dead = require("./net.dead.shared.js");
const require_not_a_workflow_net = require("./checks.soundness.rules.not-a-workflow-net.shared.js");
// src/analysis/soundness/cases.ts
var CASES_TRIED_IN_DOUBT = 3;
var MAX_DOUBTFUL_TRIED = 8;
var MOST_CASES_SEARCHED_FIRST = 8;
var PROOF_SHARE = .5;
var ASSEMBLY_SHARE = 1 / MAX_DOUBTFUL_TRIED;
function isBatchNet(net) {
	const { initial, end } = net;
	if (end.kind !== "markings" || end.markings.length !== 1 || !net.transitions.every(require_core.isPlain$1)) return false;
	const { producers, consumers } = require_core.adjacencyOf(net);
	const [final] = end.markings;
	const isOneToken = (marking) => marking.length === 2 && marking[1] === 1;
	return isOneToken(initial) && isOneToken(final) && producers[initial[0]].length === 0 && consumers[final[0]].length === 0;
}
function checkGeneralized(net, { outcome, composition: known }, budget) {
	if (outcome.verdict === "faulty") return {
		verdict: "unsound",
		method: "one case fails"
	};
	if (outcome.verdict === "unknown") return {
		verdict: "unknown",
		method: "one case is undecided"
	};
	if (outcome.anyCases) return {
		verdict: "sound",
		method: "the proof for one case holds for any number"
	};
	const refuter = new Refuter(known ?? new require_core.Composition(net, budget, []), budget);
	const pair = refuter.tryCases(2, true);
	if (pair) return {
		verdict: "unsound",
		method: "search with 2 cases",
		counterexample: pair
	};
	const decided = require_core.decideAnyCases(refuter.whole.net, budget.fraction(PROOF_SHARE));
	if (decided.verdict === "sound") return decided;
	const most = decided.verdict === "unsound" ? 1e400 : CASES_TRIED_IN_DOUBT;
	const atLeast = Math.max(2, decided.atLeast ?? 2);
	for (let cases = atLeast; cases <= most; cases++) {
		const steered = cases > MOST_CASES_SEARCHED_FIRST ? refuter.trySteering(cases, decided) : void 0;
		const counterexample = steered ?? refuter.tryCases(cases, decided.verdict === "unknown");
		const how = steered ? "a run built for" : "search with";
		if (counterexample) return {
			verdict: "unsound",
			method: `${decided.method}; ${how} ${cases} cases`,
			counterexample
		};
		if (budget.exhausted) break;
	}
	return {
		verdict: decided.verdict,
		method: decided.method,
		atLeast
	};
}
var Refuter = class {
	composition;
	budget;
	whole;
	narrowed;
	constructor(composition, budget) {
		this.composition = composition;
		this.budget = budget;
		const sound = composition.generalizedSound(budget.fraction(PROOF_SHARE));
		const { net, decomposition, doubtful, suspects } = composition;
		const opening = (opens) => require_core.assemble(net, {
			parts: decomposition.parts,
			opens,
			takesOne: () => false
		});
		this.whole = opening((fragment) => !sound.has(fragment));
		const singles = doubtful.length > 1 ? [[], ...doubtful.slice(-8).reverse().map((fragment) => [fragment])] : [];
		this.narrowed = singles.map((single) => require_core.withAncestors([...single, ...suspects])).map((open) => opening((fragment) => open.has(fragment)));
	}
	tryCases(cases, quickly) {
		const { budget } = this;
		for (const assembly of [...this.narrowed, this.whole]) {
			const isWhole = assembly === this.whole;
			const share = this.narrowed.length > 0 ? budget.fraction(ASSEMBLY_SHARE) : budget;
			const decider = new require_core.Decider(require_core.withCases(assembly.net, cases), share);
			const outcome = isWhole && !quickly ? decider.thoroughly() : decider.quickly();
			const witness = (outcome.verdict === "faulty" ? outcome.faults : []).find(({ kind }) => isWhole || kind === "deadlock");
			const fault = witness && this.lift(assembly, witness, cases);
			if (fault) return {
				cases,
				fault
			};
		}
	}
	trySteering(cases, { runOf }) {
		const run = runOf?.(cases, this.budget.fraction(ASSEMBLY_SHARE));
		const fault = run && this.lift(this.whole, {
			kind: "deadlock",
			run
		}, cases);
		return fault && {
			cases,
			fault
		};
	}
	lift(assembly, found, cases) {
		const lifter = new require_core.Lifter(this.composition, this.budget.states);
		const witness = require_core.mapRuns(found, (run) => lifter.lift(assembly, run));
		if (lifter.repairedNet !== this.composition.net) return void 0;
		return new require_core.Diagnoser(require_core.withCases(this.composition.net, cases)).diagnose(witness)[0];
	}
};
// src/checks/soundness/rules/concurrent-cases.ts
function concurrentCases(fault, cases) {
	return {
		...fault,
		rule: require_core.CONCURRENT_CASES,
		cases,
		trace: fault.trace?.map((step) => ({
			...step,
			quiet: false
		})),
		summary: `One case can always finish, but ${cases} cases at once can get in each other's way at ${require_core.quote(fault.at)}.`,
		why: `Their tokens mix. ${fault.summary.replace("One case can", "They can").replace("A case can", "They can")}`
	};
}
function concurrentCasesWithoutRun(at, atLeast) {
	return {
		rule: require_core.CONCURRENT_CASES,
		at,
		cases: atLeast,
		summary: `One case of ${require_core.quote(at)} can always finish, but some number of cases at once cannot.`,
		why: `It takes at least ${atLeast} cases. That is proved, but finding the run takes more than the budget.`,
		fix: "Raise --max-states or `limits.states` to see it."
	};
}
// src/checks/soundness/check-net.ts
function checkNet(model, context) {
	const { element, refusal, broken } = model;
	if (broken.length > 0) return {
		report: require_core.reportOf(element, "net", "unknown"),
		drafts: broken.map(require_core.brokenReference)
	};
	if (refusal) return {
		report: require_core.reportOf(element, "net", refusal.verdict),
		drafts: [require_not_a_workflow_net.refusedNet(refusal)]
	};
	const strays = model.net.transitions.filter(require_dead.isStray);
	const net = strays.length > 0 ? {
		...model.net,
		transitions: model.net.transitions.filter((each) => !require_dead.isStray(each))
	} : model.net;
	const soundness = require_core.checkSoundness(net, new require_core.Budget(context.maxStates));
	const dead = deadTransitionsOf(net, soundness);
	const drafts = [...dead.map((index) => require_core.deadTransition(net, index)), ...faultDrafts(net, element, soundness, context)];
	const report = require_core.reportOf(element, "net", require_core.verdictOf(soundness.outcome.verdict, dead.length > 0));
	if (soundness.unexamined) drafts.push(require_core.moreFaults(element, soundness.unexamined));
	if (context.verbose) report.method = require_core.methodInWords(net, soundness.log, "whole net");
	if (isBatchNet(net)) {
		const { verdict: generalized, method, counterexample, atLeast = 2 } = checkGeneralized(net, soundness, new require_core.Budget(context.maxStates));
		report.generalized = generalized;
		report.method?.push(`any number of cases: ${generalized} (${method})`);
		if (counterexample) {
			const { cases, fault } = counterexample;
			drafts.push(concurrentCases(require_core.netFault(require_core.withCases(net, cases), fault, element), cases));
		} else if (soundness.outcome.verdict === "finishes" && generalized !== "sound") drafts.push(generalized === "unsound" ? concurrentCasesWithoutRun(element, atLeast) : require_core.undecidedForManyCases(element, context.maxStates));
	}
	for (const place of require_dead.strayPlacesOf(net)) drafts.push(require_not_a_workflow_net.strayNode(require_core.placeOf(net, place), "place"));
	for (const { source } of strays) drafts.push(require_not_a_workflow_net.strayNode(source, "transition"));
	return {
		report,
		drafts
	};
}
function deadTransitionsOf(net, { outcome }) {
	return require_dead.deadRegionsOf(net, outcome.verdict === "finishes" ? [...net.transitions.keys()].filter((index) => !outcome.live.has(index)) : require_dead.unreachedTransitionsOf(net));
}
function faultDrafts(net, element, { outcome }, context) {
	if (outcome.verdict === "finishes") return [];
	if (outcome.verdict === "unknown") return [require_core.undecided(element, outcome.reason, context.maxStates)];
	return outcome.faults.length > 0 ? outcome.faults.map((fault) => require_core.netFault(net, fault, element)) : [require_core.unexplained(element)];
}
exports.checkNet = checkNet;
