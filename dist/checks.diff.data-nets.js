"use strict";
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_valued_graph = require("./checks.data.analysis.valued-graph.shared.js");
const require_sequences = require("./checks.diff.sequences.shared.js");
const require_core = require("./core.js");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_print = require("./expr.print.shared.js");
const require_data = require("./checks.data.pnml.data.shared.js");
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_values = require("./checks.diff.values.shared.js");
// src/checks/diff/analysis/data-sequences.ts
var WITH_DATA_SHARE = 1 / 8;
var WITHOUT_DATA_SHARE = .5;
function compareDataLanguages(nets, budget) {
	let withoutData;
	return require_labelled_net.both(nets, (ours, side) => {
		const share = budget.fraction(WITH_DATA_SHARE);
		const languages = require_labelled_net.both(require_labelled_net.startingWith(nets, side), (net) => ({
			graph: require_valued_graph.valuedGraphOf(net, share),
			letterOf: (step) => net.letters[step]
		}));
		const confirm = (word) => {
			const run = runWithData(nets[1 - side], word, budget) === "impossible" && runWithData(ours, word, budget);
			return Array.isArray(run) ? run : void 0;
		};
		const found = require_sequences.searchInclusion(languages, share, { confirm });
		if (found) return found;
		const plain = (withoutData ??= require_sequences.compareLanguages(nets, budget.fraction(WITHOUT_DATA_SHARE)))[side];
		const run = plain && plain !== "included" ? runWithData(ours, require_labelled_net.wordOf(ours, plain), budget) : void 0;
		return run === "impossible" ? void 0 : run;
	});
}
function runWithData(net, word, whole) {
	const budget = whole.fraction(require_sequences.CONFIRM_SHARE);
	const data = require_valued_graph.valuedGraphOf(net, budget);
	const graph = {
		initial: [0, ...data.initial],
		isFinal: ([done, ...state]) => done === word.length && data.isFinal(state),
		successors: ([done, ...state], emit) => data.successors(state, (step, next) => {
			if (net.letters[step] === -1) return emit(step, [done, ...next]);
			return net.letters[step] !== word[done] || emit(step, [done + 1, ...next]);
		})
	};
	const space = new require_core.StateSpace(graph);
	const end = require_core.firstFinal(space, budget);
	if (end === void 0) return space.complete ? "impossible" : void 0;
	return space.pathTo(end).map(({ step }) => ({ transition: step }));
}
// src/checks/diff/data-nets.ts
var DEAD_STEPS_SHARE = 1 / 16;
var NO_DATA = {
	variables: [],
	actions: [],
	problems: []
};
var NO_ACTION = {
	guard: require_guard.TRUE,
	writes: []
};
function compareDataNets(models, letters, configured, budget) {
	const name = require_core.quote(models[1].element);
	const data = require_labelled_net.both(models, ({ pnml }) => pnml ? require_data.readData(pnml, configured) : NO_DATA);
	const problem = data.flatMap(({ problems }) => problems).at(0);
	if (problem || models.some(({ process }) => process)) {
		const reason = problem?.reason ?? "guards are not compared with a BPMN process";
		return require_outcome.doubt(`what changed in ${name}: ${reason}. --no-data compares the control flow alone`);
	}
	const nets = require_labelled_net.both(models, (model, side) => ({
		...require_outcome.labelledNet(model, letters),
		...data[side]
	}));
	const steps = require_labelled_net.both(nets, stepsOf);
	const { pairs } = require_outcome.pairBy(steps, ({ letter, element }) => `${letter} ${element.id}`, ({ letter, action }) => `${letter} ${action}`, ({ letter, element }) => letter === -1 ? element.label : String(letter));
	const variables = compareVariables(data, models[1].element);
	const guards = require_outcome.merged(pairs.map((pair) => compareSteps(pair, nets, budget)));
	const actions = new Map([[`-1 ${actionOf(NO_ACTION)}`, -1]]);
	const withActions = require_labelled_net.both(nets, ({ net }, side) => ({
		net,
		letters: steps[side].map(({ letter, action }) => {
			const key = `${letter} ${action}`;
			return actions.get(key) ?? actions.set(key, actions.size).size - 1;
		})
	}));
	let sameActions = require_sequences.compareLanguages(withActions, budget.share(budget.states / 2));
	if (require_outcome.isUnchanged(variables) && sameActions.some((surplus) => surplus !== "included")) {
		const live = require_labelled_net.both(withActions, ({ net, letters: own }, side) => {
			const fires = require_valued_graph.firingTransitionsOf(nets[side], budget.fraction(DEAD_STEPS_SHARE));
			const isLive = (_, index) => fires?.has(index) ?? true;
			return {
				net: {
					...net,
					transitions: net.transitions.filter(isLive)
				},
				letters: own.filter(isLive)
			};
		});
		if (live.some(({ letters: own }, side) => own.length < steps[side].length)) {
			const found = require_sequences.compareLanguages(live, budget.fraction(DEAD_STEPS_SHARE));
			sameActions = require_labelled_net.both(sameActions, (surplus, side) => found[side] === "included" ? "included" : surplus);
		}
	}
	const isKept = (side) => require_outcome.isUnchanged(variables) && sameActions[side] === "included";
	if (isKept(0) && isKept(1)) return require_outcome.UNCHANGED;
	const surplus = require_labelled_net.both(compareDataLanguages(nets, budget), (found, side) => isKept(side) ? "included" : found);
	const outcome = require_outcome.merged([
		require_sequences.sequenceOutcome(models, letters, surplus, budget),
		guards,
		variables
	]);
	return require_outcome.isUnchanged(outcome) ? require_outcome.doubt(`whether ${name} allows the same values: its sequences are the same, but its guards are laid out differently`) : outcome;
}
function firingPartOf(model, configured, budget) {
	const { net, steps, pnml } = model;
	const fires = pnml && require_valued_graph.firingTransitionsOf({
		net,
		...require_data.readData(pnml, configured)
	}, budget);
	const isLive = (_, index) => fires?.has(index) ?? true;
	return {
		...model,
		net: {
			...net,
			transitions: net.transitions.filter(isLive)
		},
		steps: steps.filter(isLive)
	};
}
function stepsOf({ net, letters, actions }) {
	return net.transitions.map(({ source }, index) => {
		const { guard, writes } = actions[index] ?? NO_ACTION;
		return {
			index,
			element: source,
			letter: letters[index],
			guard,
			writes: writes.toSorted(),
			action: actionOf({
				guard,
				writes
			})
		};
	});
}
function actionOf({ guard, writes }) {
	return JSON.stringify([require_print.printGuard(guard), writes.toSorted()]);
}
function compareSteps(steps, nets, budget) {
	const [before, after] = steps;
	const at = after.element;
	if (before.action === after.action) return require_outcome.UNCHANGED;
	if (String(before.writes) !== String(after.writes)) return {
		changes: [{
			kind: "writes",
			at,
			before: before.writes,
			after: after.writes
		}],
		doubts: []
	};
	const variables = [...new Map(nets.flatMap((net) => net.variables).map((each) => [each.name, each])).values()];
	const mentioned = new Set(steps.flatMap(({ guard }) => require_guard.namesOf(guard, "read")));
	const withGaps = variables.map((variable) => ({
		...variable,
		nullable: mentioned.has(variable.name) && steps.some((step, side) => mayLackValue(variable, step, nets[side]))
	}));
	const written = after.writes.map((name) => ({
		kind: "defined",
		variable: {
			kind: "variable",
			name,
			written: true
		}
	}));
	const outcomes = require_labelled_net.both(steps, ({ guard }, side) => {
		const only = require_guard.all([guard, require_guard.not(steps[1 - side].guard)]);
		const attempt = (domains) => require_solve.solve(require_guard.all([only, ...written]), domains, budget.share(budget.states / 16));
		const plain = attempt(variables);
		const solution = plain.verdict === "unsatisfiable" ? attempt(withGaps) : plain;
		if (solution.verdict === "unsatisfiable") return require_outcome.UNCHANGED;
		if (solution.verdict !== "satisfiable") return require_outcome.doubt(`whether the guard of ${require_core.quote(at)} allows the same values: it is too hard to compare`);
		return {
			changes: [{
				kind: "guard",
				at,
				opens: side === 1,
				values: require_values.valuesInWords(only, solution.values)
			}],
			doubts: []
		};
	});
	if (outcomes.every(require_outcome.isUnchanged)) after.action = before.action;
	return require_outcome.merged(outcomes.toReversed());
}
function mayLackValue({ name, initial }, { index }, { net, actions }) {
	if (initial !== null) return false;
	const { consumers } = require_core.adjacencyOf(net);
	const fromNothing = net.transitions.filter(({ consume }) => consume.length === 0).flatMap(require_core.outputsOf);
	const unwritten = require_core.reachable([...require_core.markedPlaces(net.initial), ...fromNothing], (place) => consumers[place].flatMap((each) => actions[each]?.writes.includes(name) ? [] : require_core.outputsOf(net.transitions[each])));
	return net.transitions[index].consume.every(({ place }) => unwritten.has(place));
}
function compareVariables(data, at) {
	const guarded = require_labelled_net.both(data, ({ variables, actions }) => {
		const names = new Set(actions.flatMap((action) => require_guard.namesOf(action?.guard ?? require_guard.TRUE)));
		return variables.filter(({ name }) => names.has(name));
	});
	return {
		changes: require_outcome.pairBy(guarded, ({ name }) => name).pairs.flatMap((pair) => {
			const [before, after] = require_labelled_net.both(pair, variableInWords);
			return before === after ? [] : [{
				kind: "variable",
				at,
				name: pair[1].name,
				before,
				after
			}];
		}),
		doubts: []
	};
}
function variableInWords({ domain, initial = null }) {
	const { min, max } = domain;
	return [
		domain.type === "enum" ? `one of ${domain.values.map(require_print.printValue).join(", ")}` : `${domain.type === "integer" ? "an" : "a"} ${domain.type}`,
		...min === void 0 ? [] : [`from ${min}`],
		...max === void 0 ? [] : [`up to ${max}`],
		initial === null ? "that starts without a value" : `that starts at ${require_print.printValue(initial)}`
	].join(" ");
}
exports.compareDataNets = compareDataNets;
exports.firingPartOf = firingPartOf;
