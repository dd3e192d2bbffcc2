"use strict";
const require_core = require("./core.js");
const require_fault_search = require("./checks.data.analysis.fault-search.shared.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_dead = require("./net.dead.shared.js");
const require_data = require("./checks.data.pnml.data.shared.js");
const require_types = require("./expr.types.shared.js");
const require_data_words = require("./checks.data.data-words.shared.js");
const require_not_a_workflow_net = require("./checks.soundness.rules.not-a-workflow-net.shared.js");
// src/checks/data/analysis/relax.ts
function searchRelaxed(dataNet, budget) {
	const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
	const constants = new Map(dataNet.variables.filter(({ name }) => !written.has(name)).map(({ name, initial }) => [name, initial]));
	const actions = dataNet.actions.map((action) => action && {
		...action,
		guard: require_guard.withoutArithmetic(require_evaluate.bind(action.guard, ({ name }) => constants.get(name)))
	});
	return new require_core.StateSpace(new require_data_graph.DataGraph({
		...dataNet,
		actions
	}, budget, {
		relaxed: true,
		partialOrder: true
	})).explore(budget);
}
// src/checks/data/analysis/sampling.ts
var SUSPECTS = 30;
var WALKS = 150;
var STEPS_PER_TRANSITION = 4;
var STATES_PER_PROOF = 2e3;
function faultFromSamples(search, budget) {
	const { space, graph, dataNet } = search;
	const suspects = require_core.bottomComponents(space).filter((states) => !states.some((index) => space.isFinal(index)));
	for (const [first] of suspects.slice(0, SUSPECTS)) {
		const loop = require_core.shortestCycle(space, first);
		const fault = faultAfter(search, space, [...space.pathTo(first), ...loop], budget);
		if (fault) return fault;
	}
	let best;
	for (let seed = 0; seed < WALKS && !budget.exhausted; seed++) {
		const steps = best ? best.run.steps.length - 1 : STEPS_PER_TRANSITION * (dataNet.net.transitions.length + 2);
		const walked = new require_core.StateSpace(oneWayThrough(graph, seed)).explore(budget, (index) => index < steps);
		const last = walked.size - 1;
		const closing = walked.degree(last) > 0 ? [{
			from: last,
			step: walked.step(last, 0),
			to: walked.target(last, 0)
		}] : [];
		const path = [...walked.pathTo(last), ...closing];
		const fault = faultAfter(search, walked, path, budget);
		let sooner;
		for (let length = 1; fault && !sooner && length < path.length; length++) sooner = faultAfter(search, walked, path.slice(0, length), budget);
		best = sooner ?? fault ?? best;
	}
	return best;
}
function oneWayThrough(graph, seed) {
	let draws = 0;
	const below = (limit) => require_core.nthRandom(seed, draws++) % Math.max(limit, 1);
	return {
		initial: graph.initial,
		isFinal: (state) => graph.isFinal(state),
		successors(state, emit) {
			const moves = new Map();
			graph.successors(state, (step, next) => {
				require_core.cached(moves, step, () => []).push(next);
				return true;
			});
			const move = [...moves].at(below(moves.size));
			if (move) emit(move[0], move[1][below(move[1].length)]);
			return "cut";
		}
	};
}
function faultAfter(search, space, path, budget) {
	const { dataNet, graph, tokens } = search;
	const end = path.at(-1)?.to ?? 0;
	const followed = budget.exhausted || space.isFinal(end) ? void 0 : search.follow(path, space);
	if (!followed) return void 0;
	const markingAt = (index) => graph.markingOf(space.state(index));
	const marking = markingAt(end);
	const enabled = tokens.enabled(marking);
	if (enabled.every((index) => isStopped(dataNet, index, followed.values, budget))) return {
		kind: "deadlock",
		...followed,
		loop: 0,
		blocked: enabled
	};
	const entry = path.findLastIndex(({ from }) => markingAt(from).join() === marking.join());
	if (entry < 0) return void 0;
	const future = searchRelaxed(startingFrom(dataNet, marking, followed.values), budget.share(STATES_PER_PROOF));
	const states = Array.from({ length: future.size }, (_, index) => index);
	if (!future.complete || states.some((index) => future.isFinal(index))) return void 0;
	const fired = require_core.stepsTaken(future);
	const waiting = new Set(path.slice(entry).flatMap(({ from }) => tokens.enabled(markingAt(from))));
	return {
		kind: "livelock",
		...followed,
		loop: path.length - entry,
		blocked: [...waiting].filter((index) => !fired.has(index))
	};
}
function isStopped({ actions, variables }, transition, values, budget) {
	const guard = require_evaluate.bind(actions.at(transition)?.guard ?? require_guard.TRUE, ({ name, written }) => written ? void 0 : values.get(name));
	return require_solve.solve(guard, variables, budget).verdict === "unsatisfiable";
}
function startingFrom({ net, variables, actions }, initial, values) {
	const spontaneous = net.transitions.filter(({ consume }) => consume.length === 0);
	const ahead = require_core.placesAfter(net, [...require_core.markedPlaces(initial), ...spontaneous.flatMap(require_core.outputsOf)]);
	return {
		net: {
			...net,
			initial
		},
		variables: variables.map((variable) => ({
			...variable,
			initial: values.get(variable.name)
		})),
		actions: net.transitions.map(({ consume }, index) => consume.every(({ place }) => ahead.has(place)) ? actions.at(index) : {
			guard: require_guard.FALSE,
			writes: []
		})
	};
}
// src/checks/data/analysis/check.ts
var elimination = require_core.lazyModule("./checks.data.analysis.linear.soundness.js");
var STATES_FOR_SAMPLES = 3e4;
var LARGER_SHARE = .5;
var FALLBACK_SHARE = 1 / 6;
var SAMPLE_SEARCH_SHARE = .25;
function checkDataSoundness(dataNet, budget) {
	const exact = new require_fault_search.DataFaultSearch(dataNet, budget);
	const { obstacles } = exact.graph;
	if (obstacles.length === 0) return resultOf(exact, "order types", budget.states);
	const isSampled = obstacles.some(({ sampled }) => sampled);
	const { linearVariables } = exact.graph;
	const linear = linearVariables.length > 0 ? elimination.checkLinearSoundness(dataNet, linearVariables, budget.fraction(isSampled ? LARGER_SHARE : FALLBACK_SHARE)) : void 0;
	if (linear && (linear.verdict === "finishes" || linear.faults.length > 0)) return {
		...linear,
		method: "elimination"
	};
	const tried = isSampled ? void 0 : resultOf(exact, "every value", budget.states * LARGER_SHARE);
	const result = tried && tried.verdict !== "unknown" ? tried : fromSamples(dataNet, budget);
	if (result.verdict !== "unknown") return result;
	if (linear?.verdict === "faulty") return {
		...linear,
		method: "elimination"
	};
	const obstacle = obstacles.find(({ isLinear, sampled }) => sampled && !isLinear) ?? obstacles.find(({ sampled }) => sampled) ?? obstacles[0];
	return {
		...result,
		dead: [...new Set([...result.dead, ...linear?.dead ?? []])],
		obstacle: {
			...obstacle,
			isMixed: linear?.isMixed ?? false
		}
	};
}
function fromSamples(dataNet, budget) {
	const share = () => budget.share(Math.min(STATES_FOR_SAMPLES, budget.states * FALLBACK_SHARE));
	const allowance = share();
	const samples = new require_fault_search.DataFaultSearch(dataNet, allowance, { sampled: true });
	const result = resultOf(samples, "samples", allowance.states * SAMPLE_SEARCH_SHARE);
	if (result.verdict !== "unknown") return result;
	const fault = faultFromSamples(samples, allowance);
	if (fault) return {
		...result,
		verdict: "faulty",
		faults: [fault]
	};
	const relaxed = searchRelaxed(dataNet, share());
	return {
		...result,
		dead: relaxed.complete ? neverFired(dataNet, relaxed) : []
	};
}
function resultOf(search, method, limit) {
	const faults = search.faults(limit);
	const { space, dataNet } = search;
	let dead = space.complete ? neverFired(dataNet, space) : [];
	const blocked = new Set(dead.length > 0 ? search.blockedIn(Array.from({ length: space.size }, (_, index) => index)) : []);
	if (faults && dead.length > 0) {
		const inFaults = new Set(require_core.stuckComponents(space).flatMap(({ states }) => search.blockedIn(states)));
		dead = dead.filter((index) => blocked.has(index) && !inFaults.has(index));
	}
	return {
		verdict: faults ? "faulty" : space.complete ? "finishes" : "unknown",
		faults: faults ?? [],
		dead,
		blocked,
		method,
		states: space.size
	};
}
function neverFired({ net }, space) {
	const fired = require_core.stepsTaken(space);
	return [...net.transitions.keys()].filter((index) => !fired.has(index));
}
// src/checks/data/net-words.ts
var MAX_RELATED = 8;
function dataFault(dataNet, fault, model) {
	const { net } = dataNet;
	const { kind, blocked, run } = fault;
	const cut = run.steps.length - fault.loop;
	const faults = new require_core.Diagnoser(net).diagnose({
		kind,
		run: run.steps.slice(0, cut),
		loop: run.steps.slice(cut)
	});
	const trace = dataTrace(dataNet, run);
	const drafts = faults.map((plain) => ({
		...require_core.netFault(net, plain, model),
		trace
	}));
	if (blocked.length === 0 || faults[0].kind === "livelock" && !faults[0].hasExit) return drafts;
	return [{
		...drafts[0],
		...kind === "deadlock" ? stuckAtGuards(dataNet, fault, drafts[0]) : closedExits(dataNet, fault)
	}];
}
function faultWithoutValues(at) {
	return {
		rule: require_core.DEADLOCK,
		at,
		summary: `Some case of ${require_core.quote(at)} cannot finish.`,
		why: "That is proved, but no run was found that can be shown: it may need a number such as 1/3, or numbers that lie too close together."
	};
}
function stuckAtGuards(dataNet, fault, plain) {
	const { blocked, values } = fault;
	const transitions = blocked.map((index) => require_core.transitionOf(dataNet.net, index));
	const names = blocked.flatMap((index) => require_guard.namesOf(guardOf(dataNet, index), "read"));
	const when = names.length > 0 ? ` when ${require_data_words.valuesInWords(values, names)}` : "";
	const fails = blocked.length > 1 ? "None of that can be met" : "That cannot be met";
	const cause = {
		why: `${needs(dataNet, blocked)}. ${fails}, and nothing else can fire.`,
		fix: "Widen a guard, add a transition for these values, or rule them out where they are written.",
		related: [...settersOf(dataNet, fault, names), ...guardRemarks(transitions.slice(1))]
	};
	if (plain.rule === require_core.IMPROPER_COMPLETION) return {
		...cause,
		why: `It stays there${when}: ${cause.why}`
	};
	return {
		...cause,
		at: transitions[0],
		summary: `A case can get stuck before ${require_core.quoteAll(transitions)}${when}.`
	};
}
function closedExits(dataNet, fault) {
	const { blocked, values } = fault;
	const read = new Set(blocked.flatMap((index) => require_guard.namesOf(guardOf(dataNet, index), "read")));
	const names = require_types.clustersOf(dataNet.actions.map((action) => action?.guard ?? require_guard.TRUE)).flatMap((cluster) => cluster.names.some((name) => read.has(name)) ? cluster.names : []);
	const never = names.length > 0 ? `never holds again once ${require_data_words.valuesInWords(values, names)}` : "never holds";
	return {
		why: `To leave the loop, ${needs(dataNet, blocked)}. That ${never}.`,
		fix: "Add a way out for these values, or rule them out where they are written.",
		related: [...guardRemarks(blocked.map((index) => require_core.transitionOf(dataNet.net, index))), ...settersOf(dataNet, fault, names)]
	};
}
function guardOf({ actions }, transition) {
	return actions[transition]?.guard ?? require_guard.TRUE;
}
function needs({ net, actions }, transitions) {
	return require_data_words.listed(transitions.map((index) => `${require_core.quote(require_core.transitionOf(net, index))} needs ${require_data_words.codeOf(actions[index]?.text ?? "a value to write")}`));
}
function guardRemarks(transitions) {
	return transitions.slice(0, MAX_RELATED).map((at) => ({
		at,
		message: "Its guard does not hold."
	}));
}
function settersOf({ net }, { run, values }, names) {
	const setters = new Map();
	for (const name of [...new Set(names)].slice(0, MAX_RELATED)) {
		const step = run.steps.findLast(({ written }) => written.has(name));
		if (step) setters.set(step.transition, [...setters.get(step.transition) ?? [], name]);
	}
	return [...setters].map(([index, set]) => ({
		at: require_core.transitionOf(net, index),
		message: `This sets ${require_data_words.valuesInWords(values, set)}.`
	}));
}
function dataTrace(dataNet, { initial, steps }) {
	const values = new Map(initial);
	return require_core.netTrace(dataNet.net, steps).map((step, index) => {
		const { transition, written } = steps[index];
		for (const [name, value] of written) values.set(name, value);
		const names = [...require_guard.namesOf(guardOf(dataNet, transition), "read"), ...written.keys()];
		return names.length > 0 ? {
			...step,
			values: Object.fromEntries(names.map((name) => [name, values.get(name) ?? null]))
		} : step;
	});
}
function deadGuard(dataNet, transition, isContradictory) {
	const at = require_core.transitionOf(dataNet.net, transition);
	const guard = `Its guard ${require_data_words.codeOf(dataNet.actions[transition]?.text ?? "")}`;
	const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
	const read = new Set(require_guard.namesOf(guardOf(dataNet, transition), "read"));
	const fixed = new Map(dataNet.variables.filter(({ name }) => read.has(name) && !written.has(name)).map(({ name, initial }) => [name, initial ?? null]));
	const unwritten = fixed.size > 0 ? ` Nothing writes ${require_data_words.listed([...fixed.keys()])}, so ${require_data_words.valuesInWords(fixed)} throughout.` : "";
	return {
		rule: require_core.DEAD_ELEMENT,
		at,
		summary: `${require_core.quote(at)} can never fire.`,
		why: isContradictory ? `${guard} holds for no value at all.` : `${guard} never holds in a case that gets this far.${unwritten}`,
		fix: "Correct the guard, or remove the transition."
	};
}
function unreadGuard({ at, reason, advice }) {
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		summary: `The net has no verdict, because ${reason}.`,
		fix: `${advice} --no-data checks control flow alone.`
	};
}
function undecidedGuard(dataNet, obstacle) {
	const { transition, names, sampled, isLinear, isMixed } = obstacle;
	const at = require_core.transitionOf(dataNet.net, transition);
	const cause = !isLinear ? "Its arithmetic is not linear" : isMixed ? "It ties an integer to a real number" : "It leads to more different sets of values than the search could follow";
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		summary: `Whether every case can finish depends on the guard ${require_data_words.codeOf(dataNet.actions[transition]?.text ?? "")} of ${require_core.quote(at)}, which could not be decided.`,
		why: `${cause}, and there are too many values of ${require_data_words.listed(names)} to try each. Sample values showed no fault.`,
		fix: sampled ? `Declare ${require_data_words.listed(names)} as ${names.length > 1 ? "integers" : "an integer"} with a small range, in the file or under \`variables\` in the config.` : "Narrow the ranges, or raise --max-states or `limits.states`."
	};
}
// src/checks/data/check-data-net.ts
var STATES_FOR_ONE_GUARD = 200;
function checkDataNet(model, context) {
	const { element } = model;
	const report = require_core.reportOf(element, "net", "unknown");
	const { variables, actions, problems } = require_data.readData(model, context.settings.variables);
	if (problems.length > 0) return {
		report,
		drafts: problems.map(unreadGuard)
	};
	const isLeftOut = model.net.transitions.map(require_dead.isStray);
	const net = {
		...model.net,
		transitions: model.net.transitions.filter((_, index) => !isLeftOut[index])
	};
	const dataNet = {
		net,
		variables,
		actions: actions.filter((_, index) => !isLeftOut[index])
	};
	const soundness = checkDataSoundness(dataNet, new require_core.Budget(context.maxStates));
	const dead = deadDrafts(dataNet, soundness);
	const drafts = [...dead, ...faultDrafts(dataNet, soundness, element)];
	report.verdict = require_core.verdictOf(soundness.verdict, dead.length > 0);
	if (soundness.verdict === "unknown") {
		const { obstacle } = soundness;
		drafts.push(obstacle ? undecidedGuard(dataNet, obstacle) : require_core.undecided(element, "budget", context.maxStates));
	}
	if (context.verbose) report.method = [`with data: ${require_core.counted(variables.length, "variable")}, by ${soundness.method}; a search of ${require_core.counted(soundness.states, "state")}`];
	for (const place of require_dead.strayPlacesOf(net)) drafts.push(require_not_a_workflow_net.strayNode(require_core.placeOf(net, place), "place"));
	for (const index of isLeftOut.keys()) if (isLeftOut[index]) drafts.push(require_not_a_workflow_net.strayNode(require_core.transitionOf(model.net, index), "transition"));
	return {
		report,
		drafts
	};
}
function deadDrafts(dataNet, { dead, blocked, verdict }) {
	const { net, actions, variables } = dataNet;
	return require_dead.deadRegionsOf(net, [...new Set([...dead, ...require_dead.unreachedTransitionsOf(net)])]).map((index) => {
		const action = actions[index];
		if (action?.text === void 0) return require_core.deadTransition(net, index);
		const isContradictory = require_solve.solve(action.guard, variables, new require_core.Budget(STATES_FOR_ONE_GUARD)).verdict === "unsatisfiable";
		return isContradictory || blocked.has(index) || verdict === "unknown" && dead.includes(index) ? deadGuard(dataNet, index, isContradictory) : require_core.deadTransition(net, index);
	});
}
function faultDrafts(dataNet, { verdict, faults }, model) {
	if (verdict === "faulty" && faults.length === 0) return [faultWithoutValues(model)];
	return require_core.distinctDrafts(faults.flatMap((fault) => dataFault(dataNet, fault, model)));
}
exports.checkDataNet = checkDataNet;
