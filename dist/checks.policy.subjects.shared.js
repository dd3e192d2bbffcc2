"use strict";
const require_core = require("./core.js");
const require_steps = require("./formats.bpmn.steps.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_counter_abstraction = require("./analysis.search.counter-abstraction.shared.js");
const require_print = require("./expr.print.shared.js");
const require_policy_words = require("./checks.policy.policy-words.shared.js");
const require_pools = require("./formats.bpmn.translate.pools.shared.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_types = require("./expr.types.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
const require_valued_graph = require("./checks.data.analysis.valued-graph.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
const require_narrowed_exits = require("./checks.data.bpmn.narrowed-exits.shared.js");
const require_guarded_net = require("./checks.data.bpmn.guarded-net.shared.js");
const require_data = require("./checks.data.pnml.data.shared.js");
const require_parse = require("./checks.policy.parse.shared.js");
const require_cheapest = require("./analysis.project.cheapest.shared.js");
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
const require_duration = require("./expr.duration.shared.js");
// src/checks/policy/analysis/ctl-core.ts
var TRUE = {
	op: "and",
	args: []
};
var POSITION = {
	op: "position",
	args: []
};
var END = {
	op: "end",
	args: []
};
var and = (...args) => ({
	op: "and",
	args
});
var not = (arg) => arg.op === "not" ? arg.args[0] : {
	op: "not",
	args: [arg]
};
var or = (a, b) => not(and(not(a), not(b)));
var until = (...args) => ({
	op: "until",
	args
});
function lower(formula) {
	let countsSteps = false;
	const position = () => (countsSteps = true, POSITION);
	const invariant = (part) => needsAStep(part, true) ? or(visit(part), not(position())) : visit(part);
	const goal = (part) => needsAStep(part, false) ? and(visit(part), position()) : visit(part);
	const next = (arg) => ({
		op: "next",
		args: [until(not(position()), and(POSITION, arg))]
	});
	function visit(part) {
		if (part.op === "atom") return part;
		const { op, args } = part;
		const [first, second] = args;
		switch (op) {
			case "and": return {
				op,
				args: args.map(visit)
			};
			case "or": return not({
				op: "and",
				args: args.map((arg) => not(visit(arg)))
			});
			case "implies": return or(not(visit(first)), visit(second));
			case "iff": {
				const [a, b] = args.map(visit);
				return and(or(not(a), b), or(a, not(b)));
			}
			case "EX": return next(visit(first));
			case "AX": return not(next(not(visit(first))));
			case "EF": return until(TRUE, goal(first));
			case "AG": return not(until(TRUE, not(invariant(first))));
			case "AF": return inevitably(TRUE, goal(first));
			case "EG": return forever(invariant(first));
			case "EU": return until(invariant(first), goal(second));
			case "AU": return inevitably(invariant(first), goal(second));
			case "EW": {
				const holds = invariant(first);
				return or(until(holds, goal(second)), forever(holds));
			}
			case "AW": {
				const waiting = not(goal(second));
				return not(until(waiting, and(waiting, not(invariant(first)))));
			}
			default: return not(visit(first));
		}
	}
	return {
		core: visit(formula),
		countsSteps
	};
}
function inevitably(holds, goal) {
	const fails = or(or(not(holds), END), not(until(TRUE, goal)));
	return not(until(not(goal), and(not(goal), fails)));
}
function forever(holds) {
	return not(inevitably(TRUE, not(holds)));
}
function needsAStep(formula, value) {
	return valueBetweenSteps(formula) === !value && require_parse.atomsOf(formula).some(({ kind }) => kind === "step");
}
function valueBetweenSteps(formula) {
	if (formula.op === "atom") return formula.atom.kind === "step" ? false : void 0;
	const { op } = formula;
	if (![
		"not",
		"and",
		"or",
		"implies",
		"iff"
	].includes(op)) return void 0;
	const values = formula.args.map(valueBetweenSteps);
	if (op === "iff") return values.includes(void 0) ? void 0 : values[0] === values[1];
	if ((op === "not" || op === "implies") && values[0] !== void 0) values[0] = !values[0];
	const decisive = op !== "and";
	return values.includes(decisive) ? decisive : values.includes(void 0) ? void 0 : !decisive;
}
// src/checks/policy/analysis/alphabet.ts
var Alphabet = class {
	kindOf = new Map();
	conditions;
	kinds;
	examples = [-1];
	constructor(formula) {
		const atoms = require_parse.atomsOf(formula);
		this.conditions = atoms.filter(({ kind }) => kind !== "step");
		const signatures = new Map();
		atoms.forEach((atom, index) => {
			if (atom.kind !== "step") return;
			for (const step of atom.steps) signatures.set(step, `${signatures.get(step) ?? ""} ${index}`);
		});
		const kinds = new Map();
		for (const [step, signature] of signatures) {
			if (!kinds.has(signature)) kinds.set(signature, this.examples.push(step) - 1);
			this.kindOf.set(step, kinds.get(signature));
		}
		this.kinds = this.examples.length;
	}
	get size() {
		return this.kinds * 2 ** this.conditions.length;
	}
	letter(kind, valuation) {
		return kind + this.kinds * valuation;
	}
	otherAfter(letter) {
		return letter - letter % this.kinds;
	}
	holds(atom, letter) {
		if (atom.kind === "step") return atom.steps.has(this.examples[letter % this.kinds]);
		return Math.floor(letter / this.kinds / 2 ** this.conditions.indexOf(atom)) % 2 === 1;
	}
};
// src/analysis/project/blocks.ts
var STATES_PER_BLOCK = 5e3;
var WORK_PER_TRANSITION = 100;
var BlockCloser = class {
	work;
	original;
	hidden;
	budget;
	refused = new Set();
	constructor(work, original, hidden, budget) {
		this.work = work;
		this.original = original;
		this.hidden = hidden;
		this.budget = budget;
	}
	closeInnermost() {
		const { work } = this;
		if (!this.budget.work(WORK_PER_TRANSITION * work.transitions.length)) return false;
		const { net } = require_core.reductionOf(work, this.original);
		const places = work.remainingPlaces();
		const transitions = work.remainingTransitions();
		const isCandidate = ({ entry, parts }) => !this.refused.has(places[entry]) && parts.every((part) => typeof part === "number" && this.hidden.has(transitions[part]));
		let closed = false;
		for (const within of require_core.decompose(net).fragments.filter(isCandidate)) {
			const block = require_core.assemble(net, {
				within,
				parts: within.parts,
				opens: () => false,
				takesOne: () => false
			});
			const inner = block.parts.map((part) => transitions[part]);
			const [entry, exit] = [places[within.entry], places[within.exit]];
			const recipe = this.shortestRun(block, inner, places);
			if (!recipe || entry.holds !== "single" && !this.worksForAnyCases(block.net)) {
				this.refused.add(entry);
				continue;
			}
			for (const transition of inner) work.removeTransition(transition);
			for (const place of block.places) if (place !== within.entry && place !== within.exit) work.removePlace(places[place]);
			const bypass = work.addTransition(inner.reduce((main, other) => require_core.withAlternative(main, other.recipe), recipe));
			work.setInput(bypass, entry, 1);
			work.setOutput(bypass, exit, 1);
			closed = true;
		}
		return closed;
	}
	shortestRun(block, inner, places) {
		const graph = new require_core.MarkingGraph(block.net);
		const space = new require_core.StateSpace(graph).explore(this.budget.share(STATES_PER_BLOCK));
		if (!space.complete || require_core.canReach(space, (index) => space.isFinal(index)).includes(0)) return void 0;
		const path = require_cheapest.cheapestPath(space, {
			from: 0,
			cost: ({ step }) => inner[step].recipe.length,
			lastCost: ({ step, to }) => space.isFinal(to) ? inner[step].recipe.length : void 0
		});
		return graph.runAlong(space, path ?? []).map(({ transition, chosen }) => {
			const main = inner[transition].recipe;
			if (!chosen) return main;
			return {
				kind: "chosen",
				main,
				chosen: chosen.map((place) => places[block.places[place]].index),
				length: main.length
			};
		}).reduce((first, then) => require_core.inSeries(first, then, 1));
	}
	worksForAnyCases(net) {
		const plain = {
			...net,
			places: net.places.map(() => ({}))
		};
		return net.transitions.every(require_core.isPlain$1) && require_core.decideAnyCases(plain, this.budget.share(STATES_PER_BLOCK)).verdict === "sound";
	}
};
// src/analysis/project/hidden.ts
var Hidden = class {
	observer;
	constructor(observer) {
		this.observer = observer;
	}
	has(transition) {
		return !this.observer.transitions.has(transition.index);
	}
	keeps(place) {
		return this.observer.places?.has(place.index) ?? false;
	}
	hasAnonymous(recipe) {
		const { anonymous } = this.observer;
		return anonymous !== void 0 && [...require_core.transitionsIn([recipe])].some((index) => anonymous.has(index));
	}
};
function isInert(transition) {
	if (!require_core.isSimple(transition) || transition.aborts || transition.consume.size !== 1) return false;
	const [[input, weight]] = transition.consume;
	return weight === 1 && input.consumers.size === 1 && [...transition.produce.keys()].every((output) => output !== input && output.placeClass === input.placeClass);
}
// src/analysis/project/rules.ts
function fuseHiddenSeries(net, place, hidden) {
	const producers = [...place.producers.keys()];
	const consumers = [...place.consumers.keys()];
	if (![...producers, ...consumers].every((transition) => hidden.has(transition))) return false;
	const followsInertly = consumers.length === 1 && isInert(consumers[0]);
	const mayFuse = (producer) => {
		if (!onlyFeeds(producer, place)) return followsInertly && isHiddenSideBranch(producer, consumers[0], hidden);
		if (followsInertly) return true;
		return isInert(producer) && !(consumers.some(({ aborts }) => aborts) && hidden.hasAnonymous(producer.recipe));
	};
	if (!producers.every(mayFuse)) return false;
	return require_core.fuseSeries(net, place) || followsInertly && fuseEnd(net, place, consumers[0]);
}
function fuseEnd(net, place, end) {
	if (place.isBorder || place.producers.size === 0 || end.produce.size > 0) return false;
	for (const [producer, times] of place.producers) producer.recipe = require_core.inSeries(producer.recipe, end.recipe, times);
	net.removeTransition(end);
	net.removePlace(place);
	return true;
}
function onlyFeeds(producer, place) {
	return !producer.guard && producer.produce.size === 1 && producer.produce.get(place) === 1 && [...producer.consume.keys()].every(({ placeClass, feedsJoin }) => placeClass === place.placeClass && feedsJoin === place.feedsJoin);
}
function isHiddenSideBranch(producer, consumer, hidden) {
	return require_core.isSimple(producer) && consumer.produce.size === 0 && producer.produce.size === producer.consume.size + 1 && [...producer.consume].every(([input, weight]) => producer.produce.get(input) === weight) && !hidden.hasAnonymous(consumer.recipe);
}
function mayDropLoop(loop, hidden) {
	if (loop.consume.size === 0 || !loop.produce.has(require_core.firstOf(loop.consume))) return false;
	const neighbours = [...require_core.firstOf(loop.consume).consumers.keys()];
	return !hidden.observer.anonymous || neighbours.every((other) => hidden.has(other));
}
function mergeSiblings(net, split, hidden) {
	const branches = [...split.produce.keys()].flatMap((entry) => branchAt(entry, hidden) ?? []);
	const kept = new Map();
	for (const branch of branches.sort((a, b) => a.body.recipe.length - b.body.recipe.length)) {
		const key = keyOf(branch);
		const twin = kept.get(key);
		if (!twin || !merge(net, twin, branch)) kept.set(key, branch);
	}
}
function branchAt(entry, hidden) {
	if (entry.isBorder || hidden.keeps(entry) || entry.consumers.size !== 1) return void 0;
	const body = require_core.firstOf(entry.consumers);
	if (!hidden.has(body) || !isInert(body) || body.produce.size > 1) return void 0;
	if (body.produce.size === 0) return {
		entry,
		body
	};
	const exit = require_core.firstOf(body.produce);
	return exit.producers.size === 1 && body.produce.get(exit) === 1 ? {
		entry,
		body,
		exit
	} : void 0;
}
function keyOf({ entry, exit }) {
	const arcs = (weights) => [...weights].map(([transition, weight]) => `${transition.index}*${weight}`).join();
	return `${entry.placeClass} ${entry.holds} ${arcs(entry.producers)} ${exit ? arcs(exit.consumers) : "ends"}`;
}
function merge(net, kept, { entry, body, exit }) {
	if (kept.exit && exit && !require_core.sameArcs(kept.exit.consumers, exit.consumers)) return false;
	if ([...entry.producers.values()].includes(-1)) {
		if (entry.producers.size > 1 || exit && !waitsInclusively(entry, exit)) return false;
		kept.body.recipe = require_core.withAlternative(kept.body.recipe, body.recipe);
		if (exit) net.removePlace(exit);
	} else {
		if (exit?.isBorder && exit.consumers.size > 0) return false;
		kept.body.recipe = require_core.inSeries(kept.body.recipe, body.recipe, 1);
		if (exit) net.setOutput(kept.body, exit, 1);
	}
	net.removeTransition(body);
	net.removePlace(entry);
	return true;
}
function waitsInclusively(entry, exit) {
	return entry.holds === "single" && !exit.isBorder && exit.consumers.size === 1 && exit.consumers.get(require_core.firstOf(exit.consumers)) === -1;
}
// src/analysis/project/project.ts
function project(net, observer, budget) {
	const work = new require_core.WorkNet(net);
	const hidden = new Hidden(observer);
	const blocks = budget && new BlockCloser(work, net, hidden, budget);
	require_core.applyRules(work, net, {
		rules: new Set(require_core.REDUCTION_RULES),
		keepsPlace: (place) => hidden.keeps(place),
		keepsTransition: (transition) => !hidden.has(transition),
		keepsLoop: (loop) => !mayDropLoop(loop, hidden),
		fuse: (place) => fuseHiddenSeries(work, place, hidden),
		splitAbove: ({ producers }) => producers.size > 0 ? require_core.firstOf(producers) : void 0,
		mergeBranches: (split) => mergeSiblings(work, split, hidden),
		lastResort: () => blocks?.closeInnermost() ?? false
	});
	const { net: projected, lift } = require_core.reductionOf(work, net);
	const transitions = work.remainingTransitions();
	return {
		net: projected,
		visible: transitions.map((transition) => hidden.has(transition) ? -1 : transition.index),
		recipes: transitions.map(({ recipe }) => recipe),
		places: work.remainingPlaces().map(({ index }) => index),
		lift
	};
}
var PROJECTION_SHARE = .5;
function unnamedSteps({ steps, border }, { kindOf }) {
	const isUnnamed = (step) => step !== -1 && !border.has(step) && !kindOf.has(step);
	return new Set([...steps.keys()].filter((transition) => isUnnamed(steps[transition])));
}
var Abstraction = class {
	subject;
	alphabet;
	projection;
	graph;
	cover;
	unnamed;
	markings;
	choices = [];
	data;
	placeIndexes;
	constructor(subject, alphabet, budget, { others, eager }) {
		this.subject = subject;
		this.alphabet = alphabet;
		const { net, data } = subject;
		const { producers, consumers } = require_core.adjacencyOf(net);
		const counted = alphabet.conditions.flatMap((atom) => atom.kind === "place" ? atom.places : []);
		const guarded = data?.actions.flatMap((action) => [...action?.branches?.keys() ?? []]) ?? [];
		const visible = [
			...[...subject.steps.keys()].filter((t) => alphabet.kindOf.has(subject.steps[t]) || data?.actions[t]),
			...others ?? [],
			...counted.flatMap((place) => [...producers[place], ...consumers[place]]),
			...[...net.transitions.keys()].filter((t) => counted.length > 0 && clears(net.transitions[t], counted)),
			...data ? require_core.markedPlaces(net.initial).flatMap((place) => consumers[place]) : []
		];
		this.unnamed = others ? unnamedSteps(subject, alphabet) : new Set();
		this.projection = project(net, {
			transitions: new Set(visible),
			places: new Set([...counted, ...guarded]),
			anonymous: others && this.unnamed
		}, budget.fraction(PROJECTION_SHARE));
		this.placeIndexes = new Map(this.projection.places.map((original, index) => [original, index]));
		this.markings = new require_core.MarkingGraph(this.projection.net);
		this.data = this.dataGraph(budget, eager);
		this.graph = this.data ?? this.markings;
		this.cover = this.data?.cover;
	}
	kindOfOriginal(transition) {
		return this.alphabet.kindOf.get(this.subject.steps[transition]) ?? (this.unnamed.has(transition) ? 0 : -1);
	}
	kindOf(step) {
		const original = this.projection.visible[step];
		return original < 0 ? -1 : this.kindOfOriginal(original);
	}
	costOf(step) {
		return this.projection.recipes[step].length;
	}
	choiceWithin(step) {
		if (this.choices[step] !== void 0) return this.choices[step];
		const { net } = this.subject;
		const own = require_core.transitionsIn([this.projection.recipes[step]]);
		const { consumers } = require_core.adjacencyOf(net);
		const hasConflict = ({ transition }) => require_core.inputsOf(net.transitions[transition]).some((place) => consumers[place].some((other) => !own.has(other)));
		return this.choices[step] = Math.max(this.projection.lift([{ transition: step }]).findIndex(hasConflict), 0);
	}
	valuationOf(state) {
		return this.alphabet.conditions.reduce((sum, atom, bit) => sum + (this.holds(atom, state) ? 2 ** bit : 0), 0);
	}
	realize(states, steps) {
		const segments = steps.map((step, i) => {
			const firing = this.markings.firingBetween(step, () => [this.markingOf(states[i]), this.markingOf(states[i + 1])]);
			return {
				step,
				firings: this.projection.lift([firing])
			};
		});
		if (!this.data || steps.length === 0) return segments;
		const run = this.data.runAlong(...asPath(states, steps));
		return run?.steps.map(({ written }, i) => ({
			...segments[i],
			values: i === 0 ? new Map([...run.initial, ...written]) : written
		}));
	}
	markingOf(state) {
		return this.data?.markingOf(state) ?? state;
	}
	holds(atom, state) {
		if (atom.kind === "data") return this.data?.holds(this.comparisonOf(atom.comparison), state) ?? false;
		const isMarked = (place) => require_core.tokensOn(this.markingOf(state), this.placeIndexes.get(place)) > 0;
		return atom.kind === "place" && atom.places.some(isMarked);
	}
	comparisonOf(index) {
		return this.subject.data?.comparisons[index];
	}
	dataGraph(budget, eager) {
		const { data } = this.subject;
		if (!data) return void 0;
		const actions = this.projection.visible.map((original) => {
			const action = original < 0 ? void 0 : data.actions[original];
			if (!action?.branches) return action;
			const branches = [...action.branches].map(([place, guard]) => [this.placeIndexes.get(place), guard]);
			return {
				...action,
				branches: new Map(branches)
			};
		});
		const dataNet = {
			net: this.projection.net,
			variables: data.variables,
			actions
		};
		return require_valued_graph.valuedGraphOf(dataNet, budget, {
			observed: data.comparisons,
			eager
		});
	}
};
function clears({ aborts, reset }, places) {
	return aborts === true || places.some((place) => reset?.includes(place));
}
function asPath(states, steps) {
	const space = new require_core.StateSpace({
		initial: states[0],
		isFinal: () => false,
		successors(_, emit) {
			if (space.degree(0) === 0) states.every((each) => emit(0, each));
		}
	});
	space.explore(new require_core.Budget(1e400));
	return [space, steps.map((step, i) => ({
		from: space.target(0, i),
		step,
		to: space.target(0, i + 1)
	}))];
}
// src/checks/policy/analysis/counter-graph.ts
var CounterGraph = class {
	net;
	initial;
	counters;
	game;
	order = new Map();
	constructor(net) {
		this.net = net;
		this.initial = net.initial;
		this.counters = new require_counter_abstraction.CounterAbstraction(net, 4);
		this.game = new require_core.TokenGame(net);
		require_core.traverse(net).places.forEach((place, rank) => this.order.set(place, rank));
	}
	isFinal(marking) {
		return this.game.isFinal(marking);
	}
	successors(marking, emit) {
		if (this.game.overfullPlace(marking) !== void 0) return "cut";
		for (const transition of this.game.enabled(marking)) for (const firing of this.game.firingsOf(transition)) if (!this.counters.outcomes(marking, transition, this.game.fire(marking, firing)).every((outcome) => emit(transition, outcome))) return void 0;
	}
	drains(index) {
		const transition = this.net.transitions[index];
		const ranks = (places) => places.filter(this.counters.isCounted).map((place) => this.order.get(place) ?? 0);
		const taken = ranks(transition.consume.map(({ place }) => place));
		return ranks(require_core.outputsOf(transition)).every((put) => taken.some((rank) => rank < put));
	}
};
// src/checks/policy/analysis/blame.ts
function joinSegments(segments) {
	const run = [];
	const values = new Map();
	return {
		run,
		starts: segments.map((segment) => {
			if (segment.values) values.set(run.length, segment.values);
			const start = run.length;
			for (const firing of segment.firings) run.push(firing);
			return start;
		}),
		values
	};
}
function stepAfter({ net, steps }, run, position) {
	const reached = new Set();
	for (const [index, { firing, taken, put }] of require_core.replay(net, run).entries()) {
		if (index !== position && !taken.some((place) => reached.has(place))) continue;
		if (steps[firing.transition] !== -1) return index;
		for (const place of put) reached.add(place);
	}
	return position;
}
// src/checks/policy/analysis/linear-breach.ts
function linearBreach(refutation) {
	const { abstraction, automaton, space } = refutation;
	const path = shortestRefutation(refutation);
	const states = [0, ...path.map(({ to }) => to)].map((index) => space.state(index));
	const segments = abstraction.realize(states.map((state) => state.slice(1)), path.map(({ step }) => step));
	if (!segments) return void 0;
	const lifted = joinSegments(segments);
	const { run, values } = lifted;
	const game = new require_core.TokenGame(abstraction.subject.net);
	const end = game.replay(run);
	if (!end || !game.isFinal(end)) throw new Error("The run that breaks a policy does not replay");
	const seen = automatonAlong(refutation, path, lifted);
	const fatal = automaton.isLost(seen[0]) ? -1 : seen.findIndex((state) => automaton.isLost(state)) - 1;
	if (fatal >= 0) return {
		kind: "forbidden",
		run: run.slice(0, fatal + 1),
		lostAt: fatal,
		values
	};
	const owedSince = seen.findLastIndex((state) => automaton.accepts(state));
	const decidedAt = pointOfNoReturn(refutation, path, lifted);
	if (decidedAt > owedSince) return {
		kind: "unmet",
		run,
		lostAt: stepAfter(abstraction.subject, run, decidedAt),
		decidedAt,
		values
	};
	const lastStep = run.findLastIndex(({ transition }) => abstraction.subject.steps[transition] !== -1);
	return {
		kind: "unmet",
		run,
		lostAt: owedSince >= 0 ? owedSince : lastStep,
		values
	};
}
function shortestRefutation({ abstraction, automaton, space }) {
	if (space.isFinal(0)) return [];
	const canEnd = require_core.canReach(space, (index) => space.isFinal(index));
	const isLost = (index) => automaton.isLost(space.state(index)[0]);
	const pathTo = (from, isGoal) => require_cheapest.cheapestPath(space, {
		from,
		cost: ({ step, to }) => canEnd[to] ? abstraction.costOf(step) : void 0,
		lastCost: ({ step, to }) => canEnd[to] && isGoal(to) ? abstraction.costOf(step) : void 0
	}) ?? [];
	const prefix = isLost(0) ? [] : pathTo(0, (index) => space.isFinal(index) || isLost(index));
	const last = prefix.at(-1)?.to ?? 0;
	return space.isFinal(last) ? prefix : prefix.concat(pathTo(last, (index) => space.isFinal(index)));
}
function automatonAlong({ abstraction, product, space }, path, lifted) {
	const seen = [space.state(0)[0]];
	path.forEach(({ from, to }, i) => {
		let before = abstraction.valuationOf(space.state(from).slice(1));
		const after = abstraction.valuationOf(space.state(to).slice(1));
		for (const { transition } of lifted.run.slice(lifted.starts[i], lifted.starts[i + 1])) {
			seen.push(product.read(seen[seen.length - 1], abstraction.kindOfOriginal(transition), before, after));
			before = after;
		}
	});
	return seen;
}
function pointOfNoReturn(refutation, path, { starts }) {
	const { abstraction, automaton, product, space } = refutation;
	const canMeet = require_core.canReach(space, (index) => {
		const state = space.state(index);
		return space.isOpen(index) || automaton.isWon(state[0]) || product.ends(state) && !space.isFinal(index);
	});
	const move = path.findIndex(({ from, to }) => canMeet[from] && !canMeet[to]);
	return move < 0 ? -1 : starts[move] + abstraction.choiceWithin(path[move].step);
}
// src/checks/policy/analysis/automaton.ts
var Automaton = class Automaton {
	letters;
	table;
	accepting;
	size;
	hopeful;
	doubtful;
	constructor(letters, table, accepting) {
		this.letters = letters;
		this.table = table;
		this.accepting = accepting;
		this.size = accepting.length;
		this.hopeful = require_core.canReach(this, (state) => accepting[state]);
		this.doubtful = require_core.canReach(this, (state) => !accepting[state]);
	}
	static of(machine, budget) {
		const { letters, initial } = machine;
		const space = new require_core.StateSpace({
			initial,
			isFinal: (state) => machine.accepts(state),
			successors(state, emit) {
				for (let letter = 0; letter < letters && emit(letter, machine.next(state, letter));) letter++;
			}
		}).explore(budget);
		const classes = space.complete && !budget.exhausted && equivalentStates(space, letters, budget);
		if (!classes) return void 0;
		const table = [];
		const accepting = [];
		classes.forEach((each, state) => {
			if (each < accepting.length) return;
			accepting.push(space.isFinal(state));
			for (let letter = 0; letter < letters; letter++) table.push(classes[space.target(state, letter)]);
		});
		return new Automaton(letters, table, accepting);
	}
	degree() {
		return this.letters;
	}
	target(state, letter) {
		return this.table[state * this.letters + letter];
	}
	accepts(state) {
		return this.accepting[state];
	}
	isLost(state) {
		return !this.hopeful[state];
	}
	isWon(state) {
		return !this.doubtful[state];
	}
	absorbs(first, then) {
		return this.accepting.every((_, state) => {
			const after = this.target(state, first);
			return this.target(after, then) === after;
		});
	}
};
function equivalentStates(space, letters, budget) {
	let classes = Array.from({ length: space.size }, (_, state) => Number(space.isFinal(state)));
	for (let count = 0; budget.work(4 * space.size * letters);) {
		const numbers = new Map();
		classes = classes.map((own, state, before) => {
			let signature = `${own}`;
			for (let letter = 0; letter < letters; letter++) signature += ` ${before[space.target(state, letter)]}`;
			if (!numbers.has(signature)) numbers.set(signature, numbers.size);
			return numbers.get(signature);
		});
		if (numbers.size === count) return classes;
		count = numbers.size;
	}
}
// src/checks/policy/analysis/normal-form.ts
var DUALS = {
	and: "or",
	or: "and",
	X: "WX",
	WX: "X",
	U: "R",
	R: "U",
	Y: "WY",
	S: "T",
	bind: "bind"
};
function looksBack({ op }) {
	return op === "Y" || op === "WY" || op === "S" || op === "T";
}
function isWeak({ op }) {
	return op === "WX" || op === "R" || op === "WY" || op === "T";
}
var NormalForm = class {
	parts = [];
	root;
	withoutSteps = [];
	indexes = [new Map(), new Map()];
	constructor(formula) {
		this.root = this.partOf(formula, true);
	}
	get holdsWithoutSteps() {
		return this.withoutSteps[this.root];
	}
	partOf(formula, positive) {
		const known = this.indexes[Number(positive)];
		if (!known.has(formula)) known.set(formula, this.normalize(formula, positive));
		return known.get(formula);
	}
	normalize(formula, positive) {
		if (formula.op === "atom") return this.add({
			op: "atom",
			atom: formula.atom,
			positive
		});
		const { op, args, window } = formula;
		if (window) return this.add({
			op: "within",
			window,
			positive
		});
		const same = (index) => this.partOf(args[index], positive);
		const opposite = (index) => this.partOf(args[index], !positive);
		const dual = (name, parts) => this.add({
			op: positive ? name : DUALS[name],
			args: parts
		});
		switch (op) {
			case "not": return opposite(0);
			case "implies": return dual("or", [opposite(0), same(1)]);
			case "iff": return dual("or", [dual("and", [same(0), same(1)]), dual("and", [opposite(0), opposite(1)])]);
			case "F": return dual("U", [dual("and", []), same(0)]);
			case "G": return dual("R", [dual("or", []), same(0)]);
			case "W": return dual("R", [same(1), dual("or", [same(0), same(1)])]);
			case "O": return dual("S", [dual("and", []), same(0)]);
			case "H": return this.add({
				op: positive ? "T" : "S",
				args: [dual("or", []), same(0)]
			});
			default: return dual(op, [...args.keys()].map(same));
		}
	}
	add(part) {
		const holds = (index) => this.withoutSteps[index];
		if ("positive" in part) this.withoutSteps.push(!part.positive);
		else if (part.op === "and" || part.op === "bind") this.withoutSteps.push(part.args.every(holds));
		else this.withoutSteps.push(part.op === "or" ? part.args.some(holds) : isWeak(part));
		return this.parts.push(part) - 1;
	}
};
// src/checks/policy/analysis/ltl.ts
var MET = [[]];
var FAILED = [];
function automatonOf(formula, alphabet, budget) {
	const form = new NormalForm(formula);
	const progression = new Progression(form.parts, alphabet, budget);
	return Automaton.of({
		letters: alphabet.size,
		initial: encode([[[2 * form.root + Number(!form.holdsWithoutSteps)]], ...progression.beforeStart]),
		next: (state, letter) => encode(progression.next(decode(state), letter)),
		accepts: (state) => decode(state)[0].some((obligations) => obligations.every((obligation) => obligation % 2 === 0))
	}, budget);
}
var Progression = class {
	parts;
	alphabet;
	budget;
	beforeStart;
	past;
	progressed = new Map();
	memory = [];
	constructor(parts, alphabet, budget) {
		this.parts = parts;
		this.alphabet = alphabet;
		this.budget = budget;
		this.past = [...parts.keys()].filter((index) => looksBack(parts[index]));
		this.beforeStart = this.past.map((index) => isWeak(parts[index]) ? MET : FAILED);
	}
	next([asked, ...memory], letter) {
		this.memory = memory;
		if (memory.length > 0) this.progressed.clear();
		const left = this.after(asked, letter);
		if (left.length === 0 || left[0].length === 0) return [left, ...this.beforeStart];
		return [left, ...this.past.map((index) => {
			const part = this.parts[index];
			return this.progress(part.op === "Y" || part.op === "WY" ? part.args[0] : index, letter);
		})];
	}
	after(obligations, letter) {
		return this.any(obligations.map((each) => this.all(each.map((obligation) => this.progress(obligation >> 1, letter)))));
	}
	progress(index, letter) {
		const key = letter * this.parts.length + index;
		if (!this.progressed.has(key)) this.progressed.set(key, this.unfold(index, letter));
		return this.progressed.get(key);
	}
	unfold(index, letter) {
		const part = this.parts[index];
		if (part.op === "atom") return this.alphabet.holds(part.atom, letter) === part.positive ? MET : FAILED;
		if (part.op === "within" || part.op === "bind") throw new Error("An automaton cannot store an event.");
		if (part.op === "X" || part.op === "WX") return [[2 * part.args[0] + Number(part.op === "X")]];
		const before = () => this.after(this.memory[this.past.indexOf(index)], letter);
		if (part.op === "Y" || part.op === "WY") return before();
		const now = part.args.map((arg) => this.progress(arg, letter));
		if (part.op === "U") return this.any([now[1], this.all([now[0], [[2 * index + 1]]])]);
		if (part.op === "R") return this.all([now[1], this.any([now[0], [[2 * index]]])]);
		if (part.op === "S") return this.any([now[1], this.all([now[0], before()])]);
		if (part.op === "T") return this.all([now[1], this.any([now[0], before()])]);
		return part.op === "and" ? this.all(now) : this.any(now);
	}
	all(conjuncts) {
		return conjuncts.reduce((a, b) => {
			if (!this.budget.work(20 * a.length * b.length)) return FAILED;
			return this.any(a.map((left) => b.map((right) => [...new Set([...left, ...right])].sort(rising))));
		}, MET);
	}
	any(disjuncts) {
		const kept = [];
		for (const obligations of disjuncts.flat().sort(shortestFirst)) {
			if (!this.budget.work((kept.length + 1) * (obligations.length + 1))) return FAILED;
			if (!kept.some((fewer) => fewer.every((obligation) => obligations.includes(obligation)))) kept.push(obligations);
		}
		return kept;
	}
};
function rising(a, b) {
	return a - b;
}
function shortestFirst(a, b) {
	const differs = a.findIndex((obligation, i) => obligation !== b[i]);
	return a.length - b.length || (differs < 0 ? 0 : a[differs] - b[differs]);
}
function encode(lists) {
	return lists.flatMap((list) => [list.length, ...list.flatMap((each) => [each.length, ...each])]);
}
function decode(state) {
	const lists = [];
	for (let at = 0; at < state.length;) {
		const list = [];
		for (let left = state[at++]; left > 0; left--, at += state[at] + 1) list.push(state.slice(at + 1, at + 1 + state[at]));
		lists.push(list);
	}
	return lists;
}
// src/checks/policy/analysis/product.ts
var Product = class {
	abstraction;
	alphabet;
	automaton;
	graph;
	loose;
	initial;
	unnamedIn;
	constructor(abstraction, alphabet, automaton, graph = abstraction.graph, loose = false) {
		this.abstraction = abstraction;
		this.alphabet = alphabet;
		this.automaton = automaton;
		this.graph = graph;
		this.loose = loose;
		this.initial = [this.read(0, -1, 0, abstraction.valuationOf(graph.initial))].concat(graph.initial);
		this.unnamedIn = abstraction.projection.recipes.map((_, step) => unnamedStepsIn(abstraction, step));
	}
	isFinal(state) {
		return !this.automaton.accepts(state[0]) && this.ends(state);
	}
	ends(state) {
		return this.graph.isFinal(state.slice(1));
	}
	read(from, kind, before, after) {
		if (kind === -1 && before === after) return from;
		return this.automaton.target(from, this.alphabet.letter(kind === -1 ? 0 : kind, after));
	}
	successors(state, emit) {
		const [from, inner] = [state[0], state.slice(1)];
		if (this.automaton.isWon(from)) return void 0;
		const before = this.abstraction.valuationOf(inner);
		return this.graph.successors(inner, (step, next) => {
			const { count, possible, certain } = this.unnamedIn[step];
			const after = this.abstraction.valuationOf(next);
			let to = this.read(from, this.abstraction.kindOf(step), before, after);
			for (let n = 0; n < count; n++) to = this.read(to, 0, after, after);
			if (!emit(step, [to].concat(next))) return false;
			if (!this.loose || !possible) return true;
			const afterUnnamed = this.read(from, 0, after, after);
			return emit(~step, [afterUnnamed].concat(inner)) && emit(~step, [afterUnnamed].concat(next)) && (certain || emit(~step, [from].concat(next)));
		});
	}
};
function unnamedStepsIn({ projection, unnamed }, step) {
	const recipe = projection.recipes[step];
	const possible = unnamed.size > 0 && projection.visible[step] < 0 && [...require_core.transitionsIn([recipe])].some((t) => unnamed.has(t));
	if (!possible) return {
		count: 0,
		possible,
		certain: false
	};
	return {
		count: projection.lift([{ transition: step }]).filter(({ transition }) => unnamed.has(transition)).length,
		possible,
		certain: require_core.alwaysFires(recipe, unnamed)
	};
}
// src/checks/policy/analysis/linear.ts
var STATES_FOR_SHORTEST = 5e4;
var STATES_FOR_UNFUSED = 5e3;
var MAX_REFINEMENTS = 8;
var REFINEMENT_SHARE = .5;
function checkLinear(subject, formula, budget) {
	const alphabet = new Alphabet(formula);
	const automaton = automatonOf(formula, alphabet, budget);
	if (!automaton) return {
		verdict: "unknown",
		reason: "budget"
	};
	const check = new LinearCheck(subject, alphabet, automaton);
	return ignoresUnnamedSteps(alphabet, automaton) ? check.attempt(budget).answer : check.refine(budget);
}
function noticesUnnamedSteps(formula, budget) {
	const alphabet = new Alphabet(formula);
	const automaton = automatonOf(formula, alphabet, budget);
	return !automaton || !ignoresUnnamedSteps(alphabet, automaton);
}
function ignoresUnnamedSteps(alphabet, automaton) {
	for (let letter = 0; letter < alphabet.size; letter++) if (!automaton.absorbs(letter, alphabet.otherAfter(letter))) return false;
	return automaton.target(0, 0) === 0;
}
var LinearCheck = class {
	subject;
	alphabet;
	automaton;
	constructor(subject, alphabet, automaton) {
		this.subject = subject;
		this.alphabet = alphabet;
		this.automaton = automaton;
	}
	refine(budget) {
		const others = new Set();
		let best;
		for (let round = 0; round < MAX_REFINEMENTS; round++) {
			const { answer, suspects = [] } = this.attempt(budget.share(best ? STATES_FOR_UNFUSED : budget.states * REFINEMENT_SHARE), others);
			if (answer.verdict === "holds") return answer;
			const isNoBetter = best !== void 0 && lengthOf(answer) >= lengthOf(best);
			if (answer.verdict === "violated" && !isNoBetter) best = answer;
			if (isNoBetter || suspects.length === 0) break;
			for (const transition of suspects) others.add(transition);
		}
		const all = unnamedSteps(this.subject, this.alphabet);
		const { answer } = this.attempt(best ? budget.share(STATES_FOR_UNFUSED) : budget, all);
		return best && lengthOf(best) < lengthOf(answer) ? best : answer;
	}
	attempt(budget, others) {
		const { subject, alphabet, automaton } = this;
		const abstraction = new Abstraction(subject, alphabet, budget, { others });
		if (abstraction.cover) {
			const covering = new require_core.StateSpace(new Product(abstraction, alphabet, automaton, abstraction.cover, true));
			if (require_core.firstFinal(covering, budget.fraction(REFINEMENT_SHARE)) === void 0 && covering.complete) return { answer: { verdict: "holds" } };
		}
		const product = new Product(abstraction, alphabet, automaton);
		const space = new require_core.StateSpace(product);
		const final = require_core.firstFinal(space, budget);
		const isHidden = (transition) => abstraction.unnamed.has(transition) && !others?.has(transition);
		if (final !== void 0) {
			space.explore(budget.share(STATES_FOR_SHORTEST));
			const breach = linearBreach({
				abstraction,
				automaton,
				product,
				space
			});
			if (!breach) return { answer: {
				verdict: "unknown",
				reason: "budget"
			} };
			const hidden = breach.run.map(({ transition }) => transition).filter(isHidden);
			return {
				answer: {
					verdict: "violated",
					breach
				},
				suspects: hidden.slice(-1)
			};
		}
		if (!space.exhausted) return { answer: {
			verdict: "unknown",
			reason: "budget"
		} };
		if (space.complete && !product.unnamedIn.some(({ possible }) => possible)) return { answer: { verdict: "holds" } };
		const graph = subject.data ? abstraction.graph : new CounterGraph(abstraction.projection.net);
		const loose = new require_core.StateSpace(new Product(abstraction, alphabet, automaton, graph, true));
		const looseFinal = require_core.firstFinal(loose, budget);
		if (looseFinal === void 0 && loose.complete) return { answer: { verdict: "holds" } };
		const invented = loose.pathTo(looseFinal ?? 0).filter(({ step }) => step < 0);
		return {
			answer: {
				verdict: "unknown",
				reason: budget.exhausted ? "budget" : "limits"
			},
			suspects: invented.flatMap(({ step }) => [...require_core.transitionsIn([abstraction.projection.recipes[~step]])].filter(isHidden).slice(0, 1))
		};
	}
};
function lengthOf(answer) {
	return answer.verdict === "violated" ? answer.breach.run.length : 1e400;
}
// src/checks/policy/bpmn/refine.ts
function withVariants(translation, variantsOf) {
	const { net, moves } = translation;
	const variants = net.transitions.map(variantsOf);
	return {
		...translation,
		net: {
			...net,
			transitions: variants.flat()
		},
		moves: variants.flatMap((own, index) => own.map(() => moves[index]))
	};
}
function withCounter(translation, spot, holds) {
	const { net, spots } = translation;
	return {
		...translation,
		net: {
			...net,
			places: [...net.places, {
				passive: true,
				holds
			}]
		},
		spots: [...spots, spot]
	};
}
function without(translation, transitions) {
	return withVariants(translation, (transition, index) => transitions.has(index) ? [] : [transition]);
}
function extended(transition, more) {
	const { consume, produce, inhibit = [], reset = [] } = transition;
	return {
		...transition,
		consume: consume.concat(more.consume ?? []),
		produce: produce.concat(more.produce ?? []),
		inhibit: inhibit.concat(more.inhibit ?? []),
		reset: reset.concat(more.reset ?? [])
	};
}
// src/checks/policy/bpmn/rounds.ts
var MAX_ROUNDS = 100;
function roundsOfActivity({ xml, repeats }) {
	const instances = require_core.childNamed(xml, "multiInstanceLoopCharacteristics");
	const text = require_core.childNamed(instances, "loopCardinality")?.text ?? require_core.childNamed(xml, "standardLoopCharacteristics")?.attributes.loopMaximum;
	const count = Number(/^\s*(?:=|[$#]\{)?\s*(\d+)\s*\}?\s*$/.exec(text ?? "")?.[1]);
	if (!repeats || !(count >= 1 && count <= MAX_ROUNDS)) return void 0;
	return {
		count,
		isExact: instances !== void 0 && !require_core.childNamed(instances, "completionCondition")?.text.trim()
	};
}
function startsNextRound({ net, moves, spots }, index) {
	const move = moves[index];
	if (move?.phase !== "complete" || !move.node.repeats) return false;
	return net.transitions[index].produce.some(({ place }) => {
		const spot = spots[place];
		return spot.kind === "scope" ? spot.scope === move.node.body : spot.kind === "inside" && spot.node === move.node;
	});
}
function withRounds(given, activity) {
	const { net, moves } = given;
	const { count = 0, isExact } = roundsOfActivity(activity) ?? {};
	const again = [...moves.keys()].filter((index) => moves[index]?.node === activity && startsNextRound(given, index));
	if (count === 0 || again.length === 0) return given;
	const running = net.transitions[again[0]].consume[0].place;
	const left = {
		place: net.places.length,
		weight: 1
	};
	return withVariants(withCounter(given, {
		kind: "armed",
		node: activity
	}), (transition, index) => {
		const phase = moves[index]?.node === activity ? moves[index].phase : void 0;
		if (phase === "enter") return [count > 1 ? extended(transition, { produce: [{
			...left,
			weight: count - 1
		}] }) : transition];
		if (again.includes(index)) return [extended(transition, { consume: [left] })];
		if (phase === "complete" && isExact) return [extended(transition, { inhibit: [left] })];
		const [takes, puts] = [transition.consume, transition.produce].map((arcs) => arcs.some(({ place }) => place === running));
		return [!puts && (takes || transition.reset?.includes(running)) ? extended(transition, { reset: [left.place] }) : transition];
	});
}
// src/checks/policy/bpmn/case.ts
function caseOf(element, processes, home, { messages, unheeding } = {
	messages: [],
	unheeding: []
}) {
	const pools = processes.map(({ process }) => process);
	const nodes = pools.flatMap(require_core.nodesIn);
	const foreign = nodes.filter((node) => require_inline.originOf(node)?.file);
	const files = [...require_core.groupBy(foreign, (node) => require_inline.originOf(node)?.file?.path).values()].map((own) => ({
		own,
		tasks: require_inline_callees.fileOf(require_inline.originOf(own[0]), home).settings.tasks
	}));
	files.push({
		own: nodes,
		tasks: home.settings.tasks
	});
	const declarations = new Map(files.flatMap(({ own, tasks }) => [...require_core.declarationsOf(tasks, own)]));
	for (const [node, declaration] of declarations) if (require_inline.callsAround(node).some((call) => declarations.get(call) === declaration)) declarations.delete(node);
	return {
		element,
		pools,
		nodes,
		messages,
		unheeding,
		unfollowed: processes.flatMap((process) => process.unfollowed),
		tasks: files.flatMap(({ tasks }) => tasks),
		declarations
	};
}
function conversationsOf({ messageFlows }) {
	const links = messageFlows.flatMap(({ source, target }) => source && target ? [[require_core.processOf(source.parent), require_core.processOf(target.parent)]] : []);
	const groups = [];
	for (const [first] of links) {
		if (groups.some((group) => group.includes(first))) continue;
		groups.push([...require_core.reachable([first], (pool) => links.filter((link) => link.includes(pool)).flat())]);
	}
	return groups.filter((group) => group.length > 1);
}
function messagesAmong(collaboration, pools) {
	const copyOf = (node) => node && pools.get(require_core.processOf(node.parent))?.copyOf(node);
	const certain = new Set(require_pools.messagesOf(collaboration, "always").map(({ target }) => target));
	const messages = require_pools.messagesOf(collaboration, "once").flatMap((message) => {
		const [source, target] = [message.source, message.target].map(copyOf);
		return source && target ? {
			source,
			target,
			isSketch: !certain.has(message.target)
		} : [];
	});
	return {
		messages,
		unheeding: collaboration.messageFlows.flatMap(({ source, target }) => (source && copyOf(target)) ?? []).filter((node) => require_core.isActivity(node) && !messages.some(({ target }) => target === node))
	};
}
function insideOf({ body }) {
	return body ? require_core.nodesIn(body) : [];
}
function withOwners(node) {
	return [...require_core.reachable([node], ({ parent: { owner } }) => owner ? [owner] : [])];
}
function restartedPools({ messages }) {
	const starting = messages.filter(({ target }) => target.kind === "start" && !target.parent.owner);
	const isRepeated = (node) => node.repeats !== void 0 || require_core.reachable(require_core.successorsOf(node), require_core.successorsOf).has(node) || isSpawned(node);
	const often = [...require_core.groupBy(starting, ({ target }) => target.parent)].flatMap(([pool, sent]) => sent.length > 1 || withOwners(sent[0].source).some(isRepeated) ? pool : []);
	return require_core.reachable(often, (pool) => starting.flatMap(({ source, target }) => require_core.processOf(source.parent) === pool ? target.parent : []));
}
function isSpawned(node) {
	const spawns = (event) => !event.interrupting && !require_core.firesOnce(event);
	if (node.isEventSubProcess) return require_core.triggersOf(node).some(spawns);
	return [...require_core.reachable([node], ({ incoming }) => incoming.map(({ source }) => source))].some((other) => other.kind === "boundary" && spawns(other));
}
function handlersRunBy({ nodes }, event) {
	if (!(event.kind === "throw" || event.kind === "end") || !(require_core.hasEvent(event, "compensate") || require_core.hasEvent(event, "cancel"))) return [];
	const pool = require_core.processOf(event.parent);
	return nodes.filter((node) => node.kind !== "boundary" && withOwners(node).some(require_core.isCompensation) && require_core.processOf(node.parent) === pool);
}
// src/checks/policy/bpmn/assumptions.ts
var STATES_FOR_AN_AUTOMATON = 2e4;
function structuralAssumptions(subject, named, question) {
	const { logic, formula, comparisons } = question;
	const seesNeighbours = () => logic === "ctl" ? lower(formula).countsSteps : noticesUnnamedSteps(formula, new require_core.Budget(STATES_FOR_AN_AUTOMATON));
	const around = [...new Set(named.flatMap(withOwners))];
	const couldMix = (node) => {
		const inside = named.filter((step) => step !== node && withOwners(step).includes(node)).length;
		return inside > 1 || inside === 1 && (comparisons.length > 0 || seesNeighbours());
	};
	const serial = [...around.filter((node) => (node.repeats === "parallel" || isSpawned(node)) && couldMix(node)), ...[...restartedPools(subject)].map(({ element }) => element)];
	const skippable = around.filter(mayRunNever);
	const sketched = subject.messages.flatMap(({ target, isSketch }) => isSketch ? target : []);
	return [
		...subject.nodes.some((node) => handlersRunBy(subject, node).length > 0) && seesNeighbours() ? ["a compensation handler does not count as a step"] : [],
		...sketched.length > 0 ? [`no message reaches ${require_core.quoteAll(sketched, "or")} before a step that sends it has begun`] : [],
		...serial.length > 0 ? [`instances of ${require_core.quoteAll(serial, "or")} do not overlap`] : [],
		...skippable.length > 0 ? [`${require_core.quoteAll(skippable)} ${skippable.length > 1 ? "run" : "runs"} at least once`] : []
	];
}
function mayRunNever(node) {
	const { repeats, xml } = node;
	if (repeats === "loop") return require_core.flagOf(require_core.childNamed(xml, "standardLoopCharacteristics")?.attributes.testBefore) === true;
	const count = require_core.childNamed(require_core.childNamed(xml, "multiInstanceLoopCharacteristics"), "loopCardinality")?.text ?? "";
	return repeats !== void 0 && !roundsOfActivity(node) && !/^\s*[1-9]\d*\s*$/.test(count);
}
var WHY_UNFOLLOWED = {
	unresolved: "whose process was not found",
	recursive: "which calls a process that is already running",
	broken: "whose process has a broken reference or an unsupported element",
	"too large": "whose process is too large or too deep to follow"
};
function blindCalls({ unfollowed }, named, lacksName) {
	const originals = new Set(named.map(require_inline.originalOf));
	const mayHide = ({ reason, callee }) => {
		if (!callee || reason === "too large") return lacksName || reason === "too large";
		const nodes = require_core.nodesIn(callee.process);
		return reason === "recursive" && named.some((step) => withOwners(step).some((node) => nodes.includes(require_inline.originalOf(node)))) || nodes.some((node) => originals.has(node)) || lacksName && reason === "broken";
	};
	return unfollowed.filter(mayHide);
}
function unheededMessages({ unheeding }, visited) {
	const early = unheeding.filter((node) => visited.includes(node));
	return early.length > 0 ? [`the message to ${require_core.quoteAll(early, "or")} is not waited for, as only a receive task or a message event waits`] : [];
}
function nothingHiddenIn(calls) {
	const [first] = calls;
	if (!first) return [];
	const others = new Set(calls.map(({ call }) => require_inline.originalOf(call))).size - 1;
	const more = others > 0 ? `, or in ${others} other such ${others > 1 ? "calls" : "call"}` : "";
	return [`none of its steps happens in ${require_core.quote(first.call)}, ${WHY_UNFOLLOWED[first.reason]}${more}`];
}
// src/checks/policy/bpmn/cycles.ts
function isCountedCycle(event) {
	return !event.interrupting && require_core.roundsOf(event) > 1 && require_core.roundsOf(event) < 1e400;
}
function withBoundedRounds(translation, nodes) {
	const { net, spots } = translation;
	const spawning = nodes.filter(({ host, interrupting }) => host && !interrupting);
	const isInLoop = (node) => require_core.reachable(require_core.successorsOf(node), require_core.successorsOf).has(node);
	const endless = require_core.reachable(spawning.filter((event) => require_core.roundsOf(event) === 1e400 || isInLoop(event.host)), require_core.successorsOf);
	const bounded = require_core.reachable(spawning.filter(isCountedCycle), require_core.successorsOf);
	const counters = new Set([...spawning, ...nodes.filter((node) => node.isEventSubProcess).flatMap(require_core.triggersOf)].filter(isCountedCycle));
	const places = net.places.map((place, index) => {
		const spot = spots[index];
		const node = spot.kind === "flow" ? spot.flow.source : "node" in spot ? spot.node : void 0;
		return ((spot.kind === "armed" || spot.kind === "fired") && counters.has(spot.node) || node && bounded.has(node) && !endless.has(node)) && place.holds === "many" ? {
			...place,
			holds: void 0
		} : place;
	});
	return {
		...translation,
		net: {
			...net,
			places
		}
	};
}
// src/checks/policy/bpmn/loops.ts
function loopLeftAt(decision) {
	const meeting = meetingPointOf(decision);
	const between = require_core.reachable(require_core.successorsOf(decision), (node) => node === meeting ? [] : require_core.successorsOf(node));
	if (!between.has(decision)) return [];
	const before = (node) => [...node.incoming.map(({ source }) => source), ...node.host ? [node.host] : []].filter((other) => between.has(other));
	return [...require_core.reachable([decision], before)];
}
function meetingPointOf(decision) {
	const after = (node) => [...node.outgoing.map(({ target }) => target), ...node.linkTargets];
	const parents = new Map([[decision, void 0]]);
	for (const node of parents.keys()) for (const next of after(node)) if (!parents.has(next)) parents.set(next, node);
	const way = [];
	for (let node = [...parents.keys()].find((each) => after(each).length === 0); node; node = parents.get(node)) way.push(node);
	const ranks = new Map(way.reverse().map((node, rank) => [node, rank]));
	const seen = new Set();
	let farthest = 0;
	for (const [rank, node] of way.entries()) {
		if (rank > 0 && farthest === rank) return node;
		for (const other of require_core.reachable(after(node), (each) => ranks.has(each) || seen.has(each) ? [] : after(each))) {
			seen.add(other);
			farthest = Math.max(farthest, ranks.get(other) ?? (after(other).length === 0 ? 1e400 : 0));
		}
	}
}
// src/checks/policy/bpmn/passing.ts
function passesIn(call, name) {
	const mapped = mappingOf(call, name, "in", "input");
	if (mapped) return keepsName(mapped, name);
	const zeebe = require_core.partsNamed(call, "calledElement").at(0);
	return isDrawn(call) || zeebe !== void 0 && require_core.flagOf(zeebe.attributes.propagateAllParentVariables) !== false || require_core.flagOf(require_core.attributeOf(call.xml, "inheritVariables")) === true || require_core.partsNamed(call, "in").some(({ attributes }) => attributes.variables === "all");
}
function passesOut(call, name) {
	const mapped = mappingOf(call, name, "out", "output");
	return mapped ? keepsName(mapped, name) : isDrawn(call) || require_usage.copiesAllBack(call);
}
function mappingOf(call, name, ...tags) {
	return require_core.partsNamed(call, ...tags).findLast(({ attributes }) => attributes.target === require_core.rootOf(name));
}
function keepsName({ attributes: { source, sourceExpression } }, name) {
	return (source ?? sourceExpression)?.replace(/^=|^[$#]\{|\}$|\s/g, "") === require_core.rootOf(name);
}
function isDrawn(call) {
	const { name, vendor } = call.parent.engine;
	return name === "standard" && !vendor && require_core.partsNamed(call, "ioSpecification").length === 0;
}
// src/checks/policy/bpmn/variables.ts
var CaseVariables = class {
	subject;
	home;
	guards;
	domains;
	names;
	declared;
	flags;
	typing;
	processes = new Map();
	seen = new Map();
	constructor(subject, home) {
		this.subject = subject;
		this.home = home;
		const { nodes, tasks } = subject;
		const configured = home.settings.variables;
		this.declared = new Set(tasks.flatMap(({ sets, writes }) => [...sets.keys(), ...writes]));
		this.flags = require_core.flagsOf(tasks);
		this.typing = tasks.flatMap(({ sets }) => [...sets].map(([name, value]) => equals(name, value)));
		const offered = [...new Set(nodes.map((node) => this.dataAt(node)))].flatMap(({ domains }) => [...domains]);
		const isAgreed = ([name, domain]) => offered.every((other) => other[0] !== name || JSON.stringify(other[1]) === JSON.stringify(domain));
		const forms = offered.filter((entry) => isAgreed(entry) && !this.declared.has(entry[0]));
		this.domains = new Map([...forms, ...configured]);
		const read = nodes.flatMap((node) => node.outgoing.flatMap((flow) => {
			const guard = this.dataAt(node).guards.get(require_inline.originalOf(flow));
			return guard ? {
				flow,
				guard
			} : [];
		}));
		const guards = read.map(({ guard }) => guard);
		const { clashing } = require_types.inferVariables([...guards, ...this.typing], this.domains);
		const isFollowed = (node, name) => !require_guard.isUnknown(name) && !clashing.has(name) && !this.isAmbiguous(name) && this.sees(node, name);
		this.guards = new Map(read.flatMap(({ flow, guard }) => require_guard.namesOf(guard).every((name) => isFollowed(flow.source, name)) ? [[flow, guard]] : []));
		const known = [...guards.flatMap((guard) => require_guard.namesOf(guard)), ...offered.map(([name]) => name)];
		this.names = new Set([
			...known.filter((name) => !require_guard.isUnknown(name)),
			...configured.keys(),
			...this.declared
		]);
	}
	isAmbiguous(name) {
		const { pools } = this.subject;
		if (pools.length < 2 || this.declared.has(name)) return false;
		return pools.filter((pool) => this.poolKnows(pool, name)).length > 1;
	}
	writes(node, name) {
		if (!this.sees(node, name)) return false;
		const { usage } = this.dataAt(node);
		const original = require_inline.originalOf(node);
		if (original.outgoing.some((flow) => usage.declaresWrite(flow, name))) return true;
		if (node.kind === "callActivity" && !node.body) return this.writesAt(node, name).length > 0;
		if (node.kind !== "callActivity") return usage.declaresWrite(original, name) || this.writesOnEntry(node, name);
		if (this.isSeenIn(node, name) && passesOut(original, name)) return this.writesOnEntry(node, name);
		return require_usage.copiesAllBack(original) && this.isWrittenIn(node, name) || this.writesAt(node, name).length > 0;
	}
	isSetBy(node, name) {
		const { sets, writes = [] } = this.subject.declarations.get(node) ?? {};
		return sets?.has(name) === true || writes.includes(name) || this.writes(node, name);
	}
	writesOnEntry(node, name) {
		if (!this.sees(node, name)) return false;
		const makes = ({ by, isLocal }) => by === "loop" || isLocal === true && node.body !== void 0;
		if (this.writesAt(node, name).some(makes)) return true;
		if (node.kind !== "callActivity" || !node.body || this.declared.has(name)) return false;
		const [first] = node.body.nodes;
		return this.knows(first, name) && !this.dataAt(first).usage.writes.has(require_core.rootOf(name)) && !passesIn(require_inline.originalOf(node), name) && this.isSeenIn(node, name);
	}
	writesAt(node, name) {
		return this.dataAt(node).usage.writesAt(require_inline.originalOf(node)).filter((write) => write.name === require_core.rootOf(name) && write.by !== "config");
	}
	mayWriteUnseen(node, name) {
		if (!this.isWithinReach(node, name)) return false;
		const { usage } = this.dataAt(node);
		const original = require_inline.originalOf(node);
		const unseen = usage.unseenAt(original, name);
		if (unseen === "call" && node.body && this.isSeenIn(node, name)) return false;
		return unseen !== void 0 || original.outgoing.some((flow) => usage.unseenAt(flow, name));
	}
	isWithinReach(node, name) {
		if (this.subject.declarations.get(node)?.listsWrites || !this.sees(node, name)) return false;
		const { call } = require_inline.originOf(node);
		if (!call || this.knows(node, name)) return true;
		return passesOut(require_inline.originalOf(call), name) && this.isWithinReach(call, name);
	}
	sees(node, name) {
		if (this.declared.has(name)) return true;
		const { call } = require_inline.originOf(node);
		if (call) return this.isSeenIn(call, name);
		const { pools } = this.subject;
		const owners = pools.length > 1 ? pools.filter((pool) => this.poolKnows(pool, name)) : [];
		return owners.length === 0 || owners.includes(require_core.processOf(node.parent));
	}
	isSeenIn(call, name) {
		const known = require_core.cached(this.seen, call, () => new Map());
		return require_core.cached(known, name, () => {
			if (this.declared.has(name)) return true;
			if (!this.sees(call, name)) return false;
			if (![call, ...require_inline.callsAround(call)].some((outer) => this.knows(outer, name))) return true;
			const original = require_inline.originalOf(call);
			return passesIn(original, name) && (passesOut(original, name) || !this.isWrittenIn(call, name));
		});
	}
	isWrittenIn(call, name) {
		return insideOf(call).some((node) => this.writesAt(node, name).length > 0);
	}
	poolKnows({ nodes }, name) {
		return nodes.some((node) => [node, ...insideOf(node)].some((each) => this.knows(each, name)));
	}
	knows(node, name) {
		return this.dataAt(node).roots.has(require_core.rootOf(name));
	}
	dataAt(node) {
		const origin = require_inline.originOf(node);
		return require_core.cached(this.processes, origin.process, () => {
			const { process } = origin;
			const usage = require_variables.usageOf(process, require_inline_callees.fileOf(origin, this.home));
			const { guards } = require_conditions.readConditions(process, this.home.settings.variables, [], usage);
			const tested = [...guards.values()].flatMap((guard) => require_guard.namesOf(guard)).map(require_core.rootOf);
			const roots = new Set([...tested, ...usage.writes.keys()]);
			return {
				usage,
				guards,
				domains: require_variables.formDomainsOf(process, usage),
				roots
			};
		});
	}
};
function equals(name, value, written = false) {
	return {
		kind: "compare",
		relation: "==",
		left: {
			kind: "variable",
			name,
			written
		},
		right: {
			kind: "value",
			value
		}
	};
}
// src/checks/policy/bpmn/data.ts
function decidesItself(node, guards) {
	return node.outgoing.some((flow) => guards.has(flow));
}
var CaseData = class {
	subject;
	model;
	guards;
	comparisons;
	reading;
	variables;
	renewed = new Map();
	constructor(subject, model, guards, comparisons, reading) {
		this.subject = subject;
		this.model = model;
		this.guards = guards;
		this.comparisons = comparisons;
		this.reading = reading;
		const used = [...guards.values(), ...comparisons];
		const names = new Set(used.flatMap((guard) => require_guard.namesOf(guard)));
		const { variables } = require_types.inferVariables([...used, ...model.typing], model.domains);
		this.variables = variables.filter(({ name }) => names.has(name));
		for (const [{ source }, guard] of guards) this.renewInLoop(source, require_guard.namesOf(guard));
	}
	isWriter(node) {
		return this.variables.some((variable) => this.declaredEffect(node, variable));
	}
	hasEffect(node) {
		return this.variables.some((variable) => this.effect(node, variable));
	}
	on(translation, isDrawnOut) {
		const { net, moves } = translation;
		const decisions = require_guarded_net.decisionsOf(translation, this.guards).map((decision, index) => decision ?? this.onlyCondition(translation, index));
		const effects = moves.map((move) => move ? this.effectsOf(move, isDrawnOut(move.node)) : new Map());
		const uses = new Map(this.variables.map(({ name }) => [name, {
			readers: new Set(),
			writers: new Set()
		}]));
		decisions.forEach((decision, index) => {
			for (const name of require_data_graph.guardsOf(decision && {
				...decision,
				writes: []
			}).flatMap((guard) => require_guard.namesOf(guard))) uses.get(name)?.readers.add(index);
			for (const [name, effect] of effects[index]) if (effect !== "maybe") uses.get(name)?.writers.add(index);
		});
		const liveness = new require_data_graph.Liveness(net, uses, [], new require_core.Budget(1e400));
		const startsUnset = (name) => !this.model.flags.has(name) && !liveness.isLive(name, net.initial) && uses.get(name)?.writers.size !== 0;
		const unset = new Set(this.variables.map(({ name }) => name).filter(startsUnset));
		const asked = new Set(this.variables.flatMap(({ name, nullable }) => nullable ? name : []));
		const variables = this.variables.map((variable) => {
			if (this.model.flags.has(variable.name)) return {
				...variable,
				initial: false
			};
			if (!unset.has(variable.name)) return variable;
			const { writers, isUnassuming } = this.reading;
			return {
				...variable,
				nullable: variable.nullable || writers !== void 0,
				initial: isUnassuming ? void 0 : null
			};
		});
		const keepsValue = (name) => unset.has(name) && !asked.has(name) && !!this.reading.writers;
		return {
			variables,
			actions: decisions.map((decision, index) => actionOf(decision, effects[index], keepsValue)),
			comparisons: this.comparisons
		};
	}
	onlyCondition({ net, moves, spots }, index) {
		const node = moves[index]?.node;
		const guard = node?.outgoing.length === 1 ? this.guards.get(node.outgoing[0]) : void 0;
		if (!node || !guard || require_core.isGateway(node) || require_core.profileOf(node).taskConditions !== "always") return void 0;
		return net.transitions[index].produce.some(({ place }) => {
			const spot = spots[place];
			return spot.kind === "flow" && spot.flow.source === node;
		}) ? {
			guard,
			branches: new Map()
		} : void 0;
	}
	effectsOf({ node, phase }, isDrawnOut) {
		const effects = new Map();
		for (const variable of this.variables) {
			const own = this.effect(node, variable);
			const inner = isDrawnOut ? [] : insideOf(node).flatMap((each) => this.effect(each, variable) ?? []);
			const effect = own ?? (inner.length > 0 ? "maybe" : void 0);
			if (!effect) continue;
			const isEarly = typeof effect === "string" && this.isTestedAt(node, variable.name);
			if (phase === "enter" && this.model.writesOnEntry(node, variable.name)) effects.set(variable.name, "any");
			else if (phase === (isEarly ? "enter" : "complete")) effects.set(variable.name, effect);
		}
		return effects;
	}
	isTestedAt({ outgoing }, name) {
		return outgoing.some((flow) => require_guard.namesOf(this.guards.get(flow) ?? require_guard.TRUE).includes(name));
	}
	effect(node, variable) {
		const declared = this.declaredEffect(node, variable);
		if (this.subject.declarations.get(node)?.sets.has(variable.name)) return declared;
		return declared === "any" || !this.reading.writers?.(node, variable.name) ? declared : declared ? "any" : "maybe";
	}
	declaredEffect(node, { name, domain }) {
		const declaration = this.subject.declarations.get(node);
		const value = declaration?.sets.get(name);
		if (value !== void 0) return { value };
		if (declaration?.writes.some((each) => each === name || each === require_core.rootOf(name)) || this.renewed.get(node)?.has(name)) return "any";
		if (!this.model.writes(node, name)) return void 0;
		const [only, second] = this.model.writesAt(node, name);
		return only?.isCertain && !second && !only.isLocal && only.path === name && allows(domain, only.value) ? { value: only.value } : "any";
	}
	renewInLoop(decision, names) {
		const loop = loopLeftAt(decision);
		const { model, subject } = this;
		for (const name of names) {
			if (model.declared.has(name)) continue;
			if (loop.some((member) => [member, ...insideOf(member)].some((node) => model.writes(node, name)))) continue;
			for (const member of loop) if ((require_core.isActivity(member) || member.kind === "catch") && !subject.declarations.get(member)?.listsWrites) require_core.cached(this.renewed, member, () => new Set()).add(name);
		}
	}
};
function allows(domain, value) {
	if (domain.type === "enum") return domain.values.includes(value);
	if (domain.type !== "integer" && domain.type !== "number") return typeof value === domain.type;
	if (typeof value !== "number" || domain.type === "integer" && !Number.isInteger(value)) return false;
	return value >= (domain.min ?? value) && value <= (domain.max ?? value);
}
function actionOf(decision, effects, keepsValue) {
	if (!decision && effects.size === 0) return void 0;
	const known = new Map([...effects].flatMap(([name, effect]) => typeof effect === "string" ? [] : [[name, effect.value]]));
	const results = [...effects].map(([name, effect]) => {
		if (typeof effect !== "string") return equals(name, effect.value, true);
		const isSet = (written) => ({
			kind: "defined",
			variable: {
				kind: "variable",
				name,
				written
			}
		});
		return !keepsValue(name) ? require_guard.TRUE : effect === "any" ? isSet(true) : require_guard.any([isSet(true), require_guard.not(isSet(false))]);
	});
	const branches = decision && [...decision.branches].map(([place, guard]) => [place, given(known, guard)]);
	return {
		guard: require_guard.all([given(known, decision?.guard ?? require_guard.TRUE), ...results]),
		writes: [...effects.keys()],
		branches: branches && new Map(branches)
	};
}
function given(values, guard) {
	if (values.size === 0) return guard;
	const filled = (term) => {
		if (term.kind === "arithmetic") return {
			...term,
			left: filled(term.left),
			right: filled(term.right)
		};
		return term.kind === "variable" && values.has(term.name) ? {
			kind: "value",
			value: values.get(term.name)
		} : term;
	};
	return require_guard.mapAtoms(guard, (atom) => {
		if (require_guard.namesOf(atom).every((name) => values.has(name))) return require_evaluate.evaluate(atom, values) ? require_guard.TRUE : require_guard.FALSE;
		return atom.kind === "compare" ? {
			...atom,
			left: filled(atom.left),
			right: filled(atom.right)
		} : atom;
	});
}
// src/checks/policy/bpmn/errors.ts
function sourceOfError({ net, moves, spots }, index) {
	const move = moves[index];
	const isError = (event) => event.events.length === 1 && require_core.hasEvent(event, "error");
	if (move?.phase === "enter" && move.node.isEventSubProcess) return require_core.triggersOf(move.node).every(isError) ? move.node.parent : void 0;
	const isHandedOver = net.transitions[index].consume.some(({ place }) => spots[place].kind === "before");
	return move?.node.host && isError(move.node) && !isHandedOver ? move.node.host : void 0;
}
function throwerAt(spot, isDrawnOut) {
	const node = spot.kind === "flow" ? spot.flow.target : spot.kind === "inside" || spot.kind === "before" ? spot.node : void 0;
	if (!node || isDrawnOut(node)) return void 0;
	const sends = (node.kind === "throw" || node.kind === "end") && require_core.hasEvent(node, "message");
	return require_core.isActivity(node) && (spot.kind === "inside" || node.boundaries.length === 0) || sends ? node : void 0;
}
function catchesFromScope(translation, index, isDrawnOut) {
	const source = sourceOfError(translation, index);
	return source !== void 0 && ("nodes" in source || isDrawnOut(source));
}
function withThrowers(translation, isDrawnOut) {
	return withVariants(translation, (transition, index) => {
		if (!catchesFromScope(translation, index, isDrawnOut)) return [transition];
		return (transition.reset ?? []).filter((place) => throwerAt(translation.spots[place], isDrawnOut)).map((place) => extended(transition, { consume: [{
			place,
			weight: 1
		}] }));
	});
}
// src/checks/policy/bpmn/triggers.ts
var throwersIn = require_core.memoized(({ nodes }) => require_core.groupBy(nodes.filter((node) => require_core.thrownBy(node)), (node) => require_core.catcherOf(require_core.thrownBy(node), node)));
function unpromptedFirings({ net, moves, spots }, event) {
	const isHandover = ({ place }) => {
		const spot = spots[place];
		return spot.kind === "before" && spot.node === event;
	};
	return [...moves.keys()].filter((index) => {
		const [move, { consume, produce }] = [moves[index], net.transitions[index]];
		if (event.kind === "start") return move?.phase === "enter" && move.node.isEventSubProcess && produce.some(isHandover);
		return move?.phase === "complete" && move.node === event && !consume.some(isHandover);
	});
}
function refinementsOf(subject, translation, isDrawnOut) {
	const { moves } = translation;
	const refinements = [];
	const present = new Set(moves.map((move) => move?.node));
	const handing = new Set(moves.map((move) => move?.thrown?.event));
	const tied = [...throwersIn(subject)].flatMap(([catcher, throwers]) => {
		if (!catcher || !present.has(catcher) || catcher.events.length > 1) return [];
		if (!require_core.hasEvent(catcher, "escalation") && !require_core.hasEvent(catcher, "cancel")) return [];
		const scope = catcher.host ?? catcher.parent.owner?.parent.owner;
		const isShown = throwers.every((thrower) => (catcher.interrupting ? handing : present).has(thrower));
		const mayHide = subject.unfollowed.some(({ call }) => !scope || withOwners(call).includes(scope));
		return isShown && !mayHide && (!scope || isDrawnOut(scope)) ? {
			catcher,
			throwers
		} : [];
	});
	if (tied.length > 0) refinements.push({
		assumption: `only the model's own events throw to ${require_core.quoteAll(tied.map(({ catcher }) => catcher))}`,
		apply: (given) => tied.reduce((net, { catcher, throwers }) => afterThrow(net, catcher, throwers), given)
	});
	const races = subject.nodes.filter((node) => present.has(node)).flatMap(racesAt);
	if (races.length > 0) refinements.push({
		assumption: "timers that start together fire in the order of their times",
		apply: (given) => races.reduce(inOrder, given)
	});
	if (moves.some((_, index) => catchesFromScope(translation, index, isDrawnOut))) refinements.push({
		assumption: "no listener or expression throws an error",
		apply: (given) => withThrowers(given, isDrawnOut)
	});
	return refinements;
}
function afterThrow(given, catcher, throwers) {
	const catching = new Set(unpromptedFirings(given, catcher));
	if (catcher.interrupting) return without(given, catching);
	const { net, moves } = given;
	const thrown = [{
		place: net.places.length,
		weight: 1
	}];
	const throws = (index) => moves[index]?.phase === "complete" && throwers.includes(moves[index].node);
	const inputs = new Set(net.transitions.flatMap(({ consume }, index) => throws(index) ? consume[0].place : []));
	return withVariants(withCounter(given, {
		kind: "fired",
		node: catcher
	}, "many"), (transition, index) => {
		if (catching.has(index)) return [extended(transition, { consume: thrown })];
		const waits = transition.inhibit?.some(({ place }) => inputs.has(place));
		const clears = transition.reset?.some((place) => inputs.has(place));
		return [extended(transition, {
			produce: throws(index) && !transition.aborts ? thrown : [],
			inhibit: waits ? thrown : [],
			reset: clears ? [thrown[0].place] : []
		})];
	});
}
function racesAt(node) {
	const timers = (node.kind === "eventBased" ? node.outgoing.map(({ target }) => target) : node.boundaries).flatMap((event) => {
		const period = event.events.length === 1 && event.incoming.length <= 1 && require_duration.periodOf(event.events[0].timer);
		return period ? {
			event,
			...require_duration.possibleTimes(period.length)
		} : [];
	});
	return timers.flatMap(({ event: early, max }) => timers.flatMap(({ event: late, min }) => max < min && (early.interrupting || require_core.roundsOf(early) < 1e400) ? {
		early,
		late,
		rounds: Math.min(Math.ceil(min / max) - 1, require_core.roundsOf(early))
	} : []));
}
function inOrder(given, { early, late, rounds }) {
	const { net, spots } = given;
	const firings = new Set(unpromptedFirings(given, late));
	if (!late.host) {
		const branch = spots.findIndex((spot) => spot.kind === "flow" && spot.flow.target === late);
		for (const [index, { produce }] of net.transitions.entries()) if (produce.some(({ place }) => place === branch)) firings.add(index);
	}
	if (early.interrupting) return without(given, firings);
	const place = spots.findIndex((spot) => spot.kind === "armed" && spot.node === early);
	const inhibit = place < 0 ? [] : [{
		place,
		weight: require_core.roundsOf(early) - rounds + 1
	}];
	return withVariants(given, (transition, index) => [firings.has(index) ? extended(transition, { inhibit }) : transition]);
}
// src/checks/policy/bpmn/guesses.ts
function guessesIn(subject, translation, variables, isDrawnOut) {
	const present = new Set(translation.moves.map((move) => move?.node));
	const sends = ({ kind }) => kind === "throw" || kind === "end";
	const signalOf = ({ events }) => events.find(({ kind }) => kind === "signal")?.code;
	const senders = subject.nodes.filter((node) => present.has(node) && sends(node) && signalOf(node) !== void 0);
	function guessAt(event) {
		const [thrower] = require_core.hasEvent(event, "error") ? throwersIn(subject).get(event) ?? [] : [];
		if (thrower && (!event.host || isDrawnOut(event.host))) return {
			doubt: `a task can throw the error for ${require_core.quote(event)}, and not only ${require_core.quote(thrower)}`,
			causes: []
		};
		const causes = senders.filter((sender) => signalOf(sender) === signalOf(event));
		if (causes.length > 0) return {
			doubt: `the signal for ${require_core.quote(event)} can come from elsewhere than ${require_core.quote(causes[0])} of this case`,
			causes
		};
		const words = (require_core.childNamed(require_core.childNamed(event.xml, "conditionalEventDefinition"), "condition")?.text)?.match(/[\p{L}_][\p{L}\p{N}_.]*/gu) ?? [];
		if (!variables.some((name) => words.includes(name))) return void 0;
		return {
			doubt: `the condition of ${require_core.quote(event)} is true here, which is not checked`,
			causes: []
		};
	}
	return new Map(subject.nodes.flatMap((event) => {
		const guess = event.events.length === 1 && !sends(event) && present.has(event) ? guessAt(event) : void 0;
		return guess ? unpromptedFirings(translation, event).map((index) => [index, guess]) : [];
	}));
}
function doubtsOf(guesses, { moves }, run) {
	const done = new Set();
	const doubts = new Set();
	for (const { transition } of run) {
		const guess = guesses.get(transition);
		if (guess && !guess.causes.some((cause) => done.has(cause))) doubts.add(guess.doubt);
		done.add(moves[transition]?.node);
	}
	return [...doubts];
}
// src/checks/policy/bpmn/names.ts
function stepsMeantBy(found, name) {
	const depthOf = (node) => require_inline.callsAround(node).length;
	const outermost = found.reduce((a, b) => depthOf(b) < depthOf(a) ? b : a);
	const isByChance = (node) => (node.label !== name || node.kind === "start" || node.kind === "end") && depthOf(node) > 0 && require_inline.originOf(node)?.process !== require_inline.originOf(outermost)?.process && (node.label !== name || depthOf(outermost) === 0);
	return found.filter((node) => !isByChance(node) && !require_inline.callsAround(node).some((call) => found.includes(call)));
}
// src/checks/policy/bpmn/net.ts
function netOf(subject, isSound, chosen) {
	const { pools, messages } = subject;
	const options = {
		...chosen,
		repeats: true,
		outcomes: outcomesOf
	};
	const translation = pools.length === 1 ? require_core.translate(pools[0], options) : withLastingSketches(require_pools.translatePools(pools, messages, restartedPools(subject), options), subject);
	const places = translation.net.places.map((place) => isSound && !(place.source && require_inline.originOf(place.source)?.call) ? place : {
		...place,
		holds: "many"
	});
	const roomy = {
		...translation,
		net: {
			...translation.net,
			places
		}
	};
	return chosen.countsCycles ? withBoundedRounds(roomy, subject.nodes) : roomy;
}
function outcomesOf(activity) {
	const throws = insideOf(activity).flatMap((node) => {
		const thrown = require_core.thrownBy(node);
		const catcher = thrown && require_core.catcherOf(thrown, node);
		const isCaughtInside = catcher && withOwners(catcher).includes(activity);
		return thrown && !isCaughtInside ? thrown : [];
	});
	const endsNormally = (node) => {
		if (node.outgoing.length + node.linkTargets.length > 0) return false;
		const thrown = require_core.thrownBy(node);
		return thrown?.definition.kind !== "error" || !throws.some(({ event }) => event === node) || !require_core.catcherOf(thrown, node);
	};
	const nodes = activity.body?.nodes ?? [];
	return {
		completes: throws.length === 0 || nodes.some(endsNormally),
		throws
	};
}
function withLastingSketches(translation, { messages }) {
	const { net, spots } = translation;
	const lasting = new Set(messages.flatMap(({ target, isSketch }) => isSketch && (target.parent.owner || target.kind !== "start") ? target : []));
	const transitions = net.transitions.map((transition) => {
		const isUsedUp = ({ place }) => {
			const spot = spots[place];
			return spot.kind === "message" && lasting.has(spot.target) && !transition.produce.some((arc) => arc.place === place);
		};
		return {
			...transition,
			produce: [...transition.produce, ...transition.consume.filter(isUsedUp)]
		};
	});
	return {
		...translation,
		net: {
			...net,
			transitions
		}
	};
}
// src/checks/policy/bpmn/owned.ts
function isFreeGateway({ kind, outgoing }) {
	return (kind === "exclusive" || kind === "inclusive") && outgoing.every(({ condition }) => !condition);
}
function transitionsOwnedBy({ net, moves, spots }, nodes) {
	const leadsToOwnTasks = (first) => [...require_core.reachable([first], (node) => isFreeGateway(node) ? node.outgoing.map(({ target }) => target) : [])].every((node) => isFreeGateway(node) || require_core.isActivity(node) && nodes.has(node));
	const isOwn = (index) => {
		const move = moves[index];
		if (move?.phase !== "enter" && move?.phase !== "complete") return false;
		if (nodes.has(move.node)) return true;
		const isRace = move.node.kind === "eventBased";
		if (move.phase === "enter" || !(isRace || isFreeGateway(move.node)) || move.node.outgoing.length < 2) return false;
		const targets = require_core.outputsOf(net.transitions[index]).flatMap((place) => {
			const spot = spots[place];
			return spot.kind === "flow" ? spot.flow.target : spot.kind === "waiting" ? spot.node : [];
		});
		return targets.length > 0 && targets.every((target) => isRace ? nodes.has(target) : leadsToOwnTasks(target));
	};
	return new Set([...moves.keys()].filter(isOwn));
}
// src/checks/policy/bpmn/performers.ts
var lanesIn = require_core.memoized((process) => {
	const lanes = [];
	const add = (sets, parent) => {
		for (const xml of sets.flatMap((set) => require_core.childrenNamed(set, "lane"))) {
			const { id = "", name } = xml.attributes;
			const members = new Set(require_core.childrenNamed(xml, "flowNodeRef").map(({ text }) => text.trim()));
			lanes.push({
				id,
				name: require_core.labelOf(name) ?? id,
				members,
				parent,
				xml
			});
		}
	};
	add(require_core.scopesIn(process).flatMap(({ element }) => require_core.childrenNamed(element.xml, "laneSet")));
	for (const lane of lanes) add(require_core.childrenNamed(lane.xml, "childLaneSet"), lane);
	return lanes;
});
function lanesOf(pool) {
	const processes = require_core.scopesIn(pool).flatMap(({ nodes }) => (nodes[0] && require_inline.originOf(nodes[0])?.process) ?? []);
	return [...new Set(processes)].flatMap(lanesIn);
}
function lanesAround(node) {
	for (const each of withOwners(node)) {
		const own = lanesIn(require_inline.originOf(each)?.process ?? require_core.processOf(each.parent)).filter(({ members }) => members.has(each.host?.id ?? each.id));
		if (own.length > 0) return own.filter((lane) => !own.some(({ parent }) => parent === lane));
	}
	return [];
}
function hasAssigningListener(node) {
	return require_core.partsOf(node).some(({ name, attributes }) => {
		const event = attributes.event ?? attributes.eventType ?? "create";
		return name === "taskListener" && /^(?:creat|assign|all)/.test(event);
	});
}
function commonLane(a, b) {
	const covers = (outer, inner) => [...require_core.reachable([inner], ({ parent }) => parent ? [parent] : [])].some((lane) => lane === outer || lane.name !== lane.id && lane.name.toLowerCase() === outer.name.toLowerCase());
	return covers(a, b) ? a : covers(b, a) ? b : void 0;
}
var ATTRIBUTES = [
	["assignee", "user"],
	["candidateUsers", "user"],
	["candidateGroups", "group"]
];
function performersOf(node) {
	const assigned = [node.xml, ...require_core.partsNamed(node, "assignmentDefinition")].flatMap((xml) => ATTRIBUTES.flatMap(([attribute, kind]) => listed(require_core.attributeOf(xml, attribute), kind)));
	const roles = require_core.partsNamed(node, "humanPerformer", "potentialOwner", "performer").flatMap((role) => {
		const text = require_core.childNamed(require_core.childNamed(role, "resourceAssignmentExpression"), "formalExpression")?.text;
		const kind = role.name === "potentialOwner" && node.parent.engine.vendor !== "jbpm" ? "group" : "user";
		return listed(text ?? require_core.childNamed(role, "resourceRef")?.text, kind);
	});
	return [
		...assigned,
		...roles,
		...listed(inputOf(node, "ActorId"), "user"),
		...listed(inputOf(node, "GroupId"), "group")
	];
}
function inputOf(node, name) {
	const input = require_core.partsOf(node).find((xml) => xml.name === "dataInput" && xml.attributes.name === name);
	const association = input && require_core.partsNamed(node, "dataInputAssociation").find((xml) => require_core.childNamed(xml, "targetRef")?.text.trim() === input.attributes.id);
	const source = require_core.childNamed(association, "sourceRef")?.text.trim();
	return require_core.childNamed(require_core.childNamed(association, "assignment"), "from")?.text ?? (source && `#{${source}}`);
}
var FEEL_LITERALS = /^=\s*\[?\s*(?:"[^"]*"\s*,?\s*)+\]?$/;
function listed(written, kind) {
	const text = written?.trim() ?? "";
	if (text.startsWith("=") && !FEEL_LITERALS.test(text)) return [{
		kind,
		name: text.replace(/\s/g, ""),
		isComputed: true
	}];
	return (text.startsWith("=") ? text.replace(/^=|[[\]"]/g, "").split(",") : text.match(/(?:[$#]\{[^}]*\}|[^,])+/g) ?? []).flatMap((item) => {
		const [, role, inner] = /^\s*(user|group)\((.*)\)\s*$/.exec(item) ?? [];
		const name = (inner ?? item).trim().replace(/^[$#]\{\s*(["'])([^"']*)\1\s*\}$/, "$2");
		const isComputed = /[$#]\{/.test(name);
		const plain = isComputed ? name.replace(/\s/g, "").replaceAll("#{", "${") : name;
		return name ? {
			kind: role ?? kind,
			name: plain,
			isComputed
		} : [];
	});
}
// src/checks/policy/bpmn/trace.ts
function caseTrace(translation, run, isDrawnOut) {
	const trace = require_core.bpmnTrace(translation, run);
	for (const [position, note] of notesOf(translation, run, isDrawnOut)) {
		const index = require_core.bpmnTrace(translation, run.slice(0, position + 1)).length - 1;
		trace[index] = {
			...trace[index],
			note: [trace[index].note ?? [], note].flat().join(", "),
			quiet: false
		};
	}
	return trace;
}
function notesOf(translation, run, isDrawnOut) {
	const { net, moves, spots } = translation;
	const notes = new Map();
	let running = [];
	for (const [position, { firing, taken }] of require_core.replay(net, run).entries()) {
		const move = moves[firing.transition];
		if (!move) continue;
		const { node, phase } = move;
		const source = sourceOfError(translation, firing.transition);
		const thrower = source && taken.map((place) => throwerAt(spots[place], isDrawnOut)).find(Boolean);
		if (source && thrower !== source) notes.set(position, `assuming that ${thrower ? require_core.quote(thrower) : "a listener"} throws`);
		if (phase === "throw" && move.thrown) notes.set(position, `ends at ${require_core.quote(move.thrown.event)}`);
		const own = phase === "enter" ? -1 : running.findIndex((entry) => entry.node === node);
		if (own >= 0) running.splice(own, 1);
		const { aborts, reset = [], produce } = net.transitions[firing.transition];
		const emptied = [...taken, ...reset].filter((place) => !produce.some((arc) => arc.place === place));
		const left = new Set(emptied.flatMap((place) => holderOf(spots[place], reset.includes(place)) ?? []));
		const isTerminated = (activity) => activity === node.parent.owner && !move.thrown;
		const isInterrupted = (entry) => aborts === true || entry.node !== node && left.has(entry.node) && !isTerminated(entry.node);
		for (const entry of running.filter(isInterrupted)) notes.set(entry.position, entry.node === thrower ? "interrupted: assumed to throw an error" : "interrupted");
		running = running.filter((entry) => !isInterrupted(entry));
		if (phase === "enter" && require_core.isActivity(node) && !node.isEventSubProcess) running.push({
			node,
			position
		});
	}
	for (const { node, position } of running) if (!isDrawnOut(node) && position < run.length - 1) notes.set(position, "not finished yet");
	return notes;
}
function holderOf(spot, isReset) {
	if (spot.kind === "inside") return spot.node;
	return isReset && spot.kind === "scope" && spot.state === "done" ? spot.scope.owner : void 0;
}
// src/checks/policy/bpmn/target.ts
var CaseTarget = class {
	subject;
	isSound;
	home;
	element;
	vocabulary;
	border;
	isUnderstood;
	variables;
	exits;
	steps;
	flows;
	numbers;
	shownWrites = new Map();
	constructor(subject, isSound, home) {
		this.subject = subject;
		this.isSound = isSound;
		this.home = home;
		const { nodes, pools } = subject;
		const steps = nodes.filter((node) => !require_core.isGateway(node));
		const scopes = pools.flatMap(require_core.scopesIn);
		this.element = subject.element;
		this.steps = steps;
		this.exits = home.data ? require_narrowed_exits.narrowedExits(home.settings.variables) : () => void 0;
		this.flows = scopes.flatMap(({ flows }) => flows);
		this.variables = new CaseVariables(subject, home);
		this.numbers = new Map(steps.map((node, index) => [node, index]));
		this.border = new Set([...steps.keys()].filter((index) => require_steps.isBorder(require_inline.originalOf(steps[index]))));
		this.isUnderstood = scopes.every(({ broken, unsupported }) => broken.length + unsupported.length === 0);
		this.vocabulary = {
			steps,
			places: this.flows.map((flow) => ({
				id: flow.id,
				start: flow.start,
				end: flow.end
			})),
			routing: nodes.filter(require_core.isGateway),
			variables: this.variables.names,
			lanes: () => pools.flatMap((pool) => lanesOf(pool)),
			narrow: (found, name) => stepsMeantBy(found, name)
		};
	}
	mistyped(comparisons) {
		const { guards, typing, domains } = this.variables;
		return require_types.inferVariables([
			...guards.values(),
			...typing,
			...comparisons
		], domains).clashing;
	}
	obstacleTo(question) {
		if (variablesOf(question).some((name) => this.variables.isAmbiguous(name))) return "ambiguous";
		return this.namedBy(question).flatMap(withOwners).some(require_core.isCompensation) ? "compensation" : void 0;
	}
	silentWrite(step, variable) {
		const node = step;
		const handlers = this.variables.isWithinReach(node, variable) ? handlersRunBy(this.subject, node) : [];
		if (handlers.some((handler) => this.variables.isSetBy(handler, variable))) return "unseen";
		const agents = [
			node,
			...handlers,
			...node.host && !node.host.body ? [node.host] : []
		];
		const isUnseen = this.variables.isWithinReach(node, variable) && agents.some((agent) => this.variables.mayWriteUnseen(agent, variable));
		if (!isUnseen && !(node.kind === "task" && isPlain(node) && this.variables.isWithinReach(node, variable))) return void 0;
		return this.variables.declared.has(variable) ? "declared" : isUnseen ? "unseen" : "drawn";
	}
	showsWrite(variable, step) {
		const { variables, subject } = this;
		if (step) return variables.declared.has(variable) || variables.writes(step, variable);
		const isShown = () => variables.declared.has(variable) || subject.nodes.some((node) => variables.writes(node, variable));
		return require_core.cached(this.shownWrites, variable, isShown);
	}
	assumptionsOf(question) {
		const named = this.namedBy(question);
		const offered = variablesOf(question).filter((name) => {
			const domain = this.variables.domains.get(name);
			return domain && domain.type !== "boolean" && !this.home.settings.variables.has(name);
		});
		return [
			...nothingHiddenIn(blindCalls(this.subject, named, lacksName(question))),
			...structuralAssumptions(this.subject, named, question),
			...offered.map((name) => `"${name}" has only the values that its form allows`)
		];
	}
	doubtsAbout(question, trace) {
		const calls = blindCalls(this.subject, this.namedBy(question), lacksName(question));
		const visited = trace.map(({ at }) => at);
		return [...nothingHiddenIn(calls.filter(({ call }) => withOwners(call).some((node) => visited.includes(node)))), ...unheededMessages(this.subject, visited)];
	}
	view(question, reading = {}) {
		return this.viewOf(question, reading, false);
	}
	coarseView(question) {
		if (!this.steps.some(({ body, kind }) => body && kind !== "callActivity") || !this.isSound || require_parse.atomsOf(question.formula).some(({ kind }) => kind === "place")) return void 0;
		return this.viewOf(question, {}, true);
	}
	namedBy({ formula, about = [] }) {
		return [...require_parse.atomsOf(formula).flatMap((atom) => {
			if (atom.kind === "step") return [...atom.steps].map((step) => this.steps[step % this.steps.length]);
			return atom.kind === "place" ? atom.places.map((place) => this.flows[place].source) : [];
		}), ...about];
	}
	viewOf(question, reading, isCoarse) {
		const { subject, steps, numbers } = this;
		const named = this.namedBy(question);
		const shown = new Set(named.flatMap((node) => withOwners(node).slice(1)));
		const { open, guards, data, omitsConditions } = this.dataFor(question, reading, shown);
		if (isCoarse) {
			const talkers = subject.messages.flatMap(({ source, target }) => [source, target]);
			const needed = subject.nodes.filter((node) => require_core.thrownBy(node) ?? (talkers.includes(node) || decidesItself(node, guards)));
			for (const node of needed.filter((each) => require_inline.callsAround(each).every((call) => open.has(call)))) for (const owner of withOwners(node).slice(1)) open.add(owner);
		}
		const isDrawnOut = (node) => node.body !== void 0 && (open.has(node) || node.isEventSubProcess || !isCoarse && node.kind !== "callActivity");
		const entered = new Set(require_parse.atomsOf(question.formula).flatMap((atom) => atom.kind === "step" ? [...atom.steps] : []).flatMap((step) => steps[step - steps.length] ?? []));
		const hasInsidePlace = (node) => entered.has(node) || decidesItself(node, guards) && (!require_core.isGateway(node) || data.hasEffect(node));
		const counted = [...new Set(named.flatMap(withOwners))].filter((node) => roundsOfActivity(node) && !isSpawned(node));
		const hasCounts = counted.length > 0 || subject.nodes.some(isCountedCycle);
		const countsCycles = hasCounts && (reading.countsCycles === true || question.logic === "ctl");
		let translation = netOf(subject, this.isSound, {
			inline: isDrawnOut,
			hasInsidePlace,
			countsCycles,
			exits: this.exits
		});
		if (countsCycles) translation = counted.reduce(withRounds, translation);
		const refinements = refinementsOf(subject, translation, isDrawnOut);
		if (reading.needsCauses) translation = refinements.reduce((net, { apply }) => apply(net), translation);
		const guesses = require_core.memoized((net) => guessesIn(subject, net, variablesOf(question), isDrawnOut));
		if (reading.omitsGuesses) translation = without(translation, new Set(guesses(translation).keys()));
		const pools = new Set(named.map(({ parent }) => require_core.processOf(parent)));
		const isHeard = (node) => require_inline.callsAround(node).every((call) => shown.has(call)) && (pools.size === 0 || pools.has(require_core.processOf(node.parent)));
		const withEntry = new Set(translation.moves.map((move) => move?.phase === "enter" && move.node));
		const isReached = ({ node, phase }, index) => phase === "enter" || phase === "complete" && !withEntry.has(node) || node.repeats !== "parallel" && startsNextRound(translation, index);
		const stepOf = (move, index) => {
			const number = move && isHeard(move.node) ? numbers.get(move.node) : void 0;
			if (!move || number === void 0) return -1;
			if (entered.has(move.node) && isReached(move, index)) return number + steps.length;
			return move.phase === "complete" ? number : -1;
		};
		const hasData = guards.size + question.comparisons.length > 0;
		return {
			subject: {
				net: translation.net,
				steps: translation.moves.map(stepOf),
				border: new Set([...this.border, ...[...shown].flatMap((node) => numbers.get(node) ?? [])]),
				data: hasData ? data.on(translation, isDrawnOut) : void 0
			},
			formula: this.withPlacesOf(translation, question.formula),
			causes: refinements.map(({ assumption }) => assumption),
			guessesOf: (run) => doubtsOf(guesses(translation), translation, run),
			omitsConditions,
			omitsCounts: hasCounts && !countsCycles,
			insideOf: (step) => isDrawnOut(step) ? [] : insideOf(step),
			ownedBy: (parts) => transitionsOwnedBy(translation, parts),
			traceOf: (run) => caseTrace(translation, run, isDrawnOut)
		};
	}
	dataFor({ comparisons }, reading, shown) {
		const observed = new Set(comparisons.flatMap((guard) => require_guard.namesOf(guard)));
		const open = new Set(shown);
		for (;;) {
			const all = [...this.variables.guards].filter(([flow]) => require_inline.callsAround(flow).every((call) => open.has(call)));
			const testing = all.filter(([, guard]) => reading.allConditions || require_guard.namesOf(guard).some((name) => observed.has(name)));
			const deciders = new Set(testing.map(([flow]) => flow.source));
			const guards = new Map(all.filter(([flow]) => deciders.has(flow.source)));
			const data = new CaseData(this.subject, this.variables, guards, comparisons, reading);
			const { size } = open;
			for (const node of this.subject.nodes) if (data.isWriter(node)) for (const owner of withOwners(node).slice(1)) open.add(owner);
			if (open.size === size) return {
				open,
				guards,
				data,
				omitsConditions: guards.size < all.length
			};
		}
	}
	withPlacesOf({ spots }, formula) {
		const moved = new Map();
		return require_parse.mapAtoms(formula, (atom) => {
			if (atom.kind !== "place") return {
				op: "atom",
				atom
			};
			const flows = atom.places.map((place) => this.flows[place]);
			const places = spots.flatMap((spot, place) => spot.kind === "flow" && flows.includes(spot.flow) ? place : []);
			return {
				op: "atom",
				atom: require_core.cached(moved, atom, () => ({
					kind: "place",
					places
				}))
			};
		});
	}
};
function variablesOf({ comparisons }) {
	return [...new Set(comparisons.flatMap((guard) => require_guard.namesOf(guard)))];
}
function lacksName({ formula }) {
	return require_parse.atomsOf(formula).some((atom) => atom.kind === "step" && atom.steps.size === 0);
}
function isPlain({ xml }) {
	return xml.name === "task" || xml.name === "manualTask";
}
// src/checks/policy/names.ts
var Index = class {
	elements;
	narrow;
	byId = new Map();
	byLabel = new Map();
	constructor(elements, narrow) {
		this.elements = elements;
		this.narrow = narrow;
		elements.forEach((element, index) => {
			if (!element) return;
			require_core.cached(this.byId, element.id, () => []).push(index);
			if (element.label) require_core.cached(this.byLabel, element.label, () => []).push(index);
		});
	}
	find(name) {
		const [identified, labelled] = [this.byId.get(name), this.byLabel.get(name)];
		const found = !identified || labelled?.includes(identified[0]) ? labelled : identified;
		if (!found || found.length === 1 || !this.narrow) return found;
		const meant = new Set(this.narrow(found.flatMap((index) => this.elements[index] ?? []), name));
		return found.filter((index) => meant.has(this.elements[index]));
	}
};
var Names = class {
	vocabulary;
	steps;
	places;
	propositions = new Map();
	constructor(vocabulary) {
		this.vocabulary = vocabulary;
		this.steps = new Index(vocabulary.steps, vocabulary.narrow);
		this.places = new Index(vocabulary.places);
	}
	has(term) {
		const { variables } = this.vocabulary;
		if (term.kind === "condition") return require_guard.namesOf(term.guard).every((name) => variables.has(name));
		return this.elementsOf(term).length > 0 || variables.has(term.name);
	}
	elementsOf({ name, reached }) {
		if (reached) return reached;
		const { steps, places } = this.vocabulary;
		return this.steps.find(name)?.map((step) => steps[step]) ?? this.places.find(name)?.flatMap((place) => places[place] ?? []) ?? [];
	}
	stepsCalled(name) {
		return this.steps.find(name)?.map((step) => this.vocabulary.steps[step]) ?? [];
	}
	resolve(formula, comparisons) {
		return require_parse.mapAtoms(formula, (term) => {
			const guard = this.guardOf(term);
			if (!guard) return this.elementAtom(term);
			const text = require_print.printGuard(guard);
			let comparison = comparisons.findIndex((known) => require_print.printGuard(known) === text);
			if (comparison < 0) comparison = comparisons.push(guard) - 1;
			return this.atom(`data ${comparison}`, {
				kind: "data",
				comparison
			});
		});
	}
	guardOf(term) {
		if (term.kind === "condition") return term.guard;
		if (this.elementsOf(term).length > 0 || !this.vocabulary.variables.has(term.name)) return void 0;
		return {
			kind: "compare",
			relation: "==",
			left: {
				kind: "variable",
				name: term.name,
				written: false
			},
			right: {
				kind: "value",
				value: true
			}
		};
	}
	elementAtom({ name, reached }) {
		const all = this.vocabulary.steps;
		const steps = reached?.map((step) => all.indexOf(step) + all.length) ?? this.steps.find(name);
		const places = steps ? void 0 : this.places.find(name);
		if (places) return this.atom(`places ${places.join()}`, {
			kind: "place",
			places
		});
		return this.atom(`steps ${steps?.join()}`, {
			kind: "step",
			steps: new Set(steps)
		});
	}
	atom(key, proposition) {
		if (!this.propositions.has(key)) this.propositions.set(key, proposition);
		return {
			op: "atom",
			atom: this.propositions.get(key)
		};
	}
};
function unknownTerm(term, models, where) {
	const variables = models.flatMap((model) => [...model.variables]);
	if (term.kind === "condition") {
		const used = require_guard.namesOf(term.guard);
		const name = used.find((each) => !variables.includes(each)) ?? used[0];
		const advice = require_core.didYouMean(name, variables) || ` Declare it under "variables", or under "sets" of the task that sets it.`;
		return new require_core.ConfigError(`Unknown variable "${name}" in ${where}.${advice}`, term.at);
	}
	const { name, at } = term;
	if (models.some(({ routing }) => routing.some(({ id, label }) => id === name || label === name))) {
		const reason = `"${name}" only routes the case, so it is no step. Name a task, an event or a place.`;
		return new require_core.ConfigError(reason, at);
	}
	for (const { lanes, steps } of models) {
		const lane = lanes?.().find((each) => each.name === name || each.id === name);
		if (!lane) continue;
		const tasks = steps.filter((step) => lane.members.has(step.id) && "kind" in step && step.kind === "task").map(require_core.nameOf$1);
		const reason = `"${name}" is a lane, and a policy names steps.`;
		const example = tasks.length > 0 ? ` For any task of this lane, write {${tasks.slice(0, 3).join(", ")}${tasks.length > 3 ? ", \u2026" : ""}} in a Declare constraint.` : "";
		return new require_core.ConfigError(`${reason}${example} To keep two steps in different lanes, write separate: [Request, Approve].`, at);
	}
	const elements = models.flatMap(({ steps, places }) => [...steps, ...places.flatMap((place) => place ?? [])]);
	const valid = [
		...elements.flatMap(({ label }) => label ?? []),
		...elements.map(({ id }) => id),
		...variables
	];
	const advice = `${require_core.didYouMean(name, valid)} If only some files have it, write "${name}"? with the question mark.`;
	return new require_core.ConfigError(`Unknown task "${name}" in ${where}.${advice}`, at);
}
// src/checks/policy/assign.ts
function assign(terms, { checkers, conversations }) {
	const required = terms.filter((term) => term.kind !== "name" || !term.optional);
	const unknown = required.filter((term) => !checkers.some(({ names }) => names.has(term))).sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
	if (unknown.length > 0) {
		const unread = checkers.find(({ target }) => !target.isUnderstood);
		if (unread) return { checkers: [unread] };
		const where = require_core.quoteAll(checkers.map(({ target }) => target.element), "or");
		throw unknownTerm(unknown[0], checkers.map(({ names }) => names.vocabulary), where);
	}
	const applies = ({ names }) => required.every((term) => names.has(term)) && (terms.length === 0 || terms.some((term) => names.has(term)));
	const joint = conversations.filter(({ checker, pools }) => {
		const whole = partsIn(checker, terms);
		const parts = pools.map((pool) => partsIn(pool, terms));
		return applies(checker) && !pools.some((pool, index) => applies(pool) && parts[index] === whole);
	});
	const assigned = [...checkers.filter((checker) => applies(checker) && !joint.some(({ pools }) => pools.includes(checker))), ...joint.map(({ checker }) => checker)];
	if (assigned.length > 0 || required.length === 0) return { checkers: assigned };
	return {
		checkers: [],
		scattered: checkers.find(({ names }) => names.has(required[0]))
	};
}
function partsIn(checker, terms) {
	return terms.filter((term) => checker.names.has(term)).length - missingWriters(checker, terms).length;
}
function missingWriters({ target, names }, terms) {
	if (!(target instanceof CaseTarget)) return [];
	const variables = terms.flatMap((term) => term.kind === "condition" ? require_guard.namesOf(term.guard) : names.elementsOf(term).length > 0 ? [] : term.name);
	const present = new Set(target.subject.declarations.values());
	return target.subject.tasks.filter((task) => !present.has(task) && variables.some((name) => task.sets.has(name) || task.writes.includes(name))).map(({ task }) => task.text);
}
// src/checks/policy/undecided-policy.ts
var REASONS = {
	budget: {
		why: "The search used up its budget without a proof or a run that breaks it.",
		fix: "Raise --max-states or `limits.states`, or split the policy into ones that name fewer tasks and do not speak of the next step."
	},
	game: {
		why: "The search used up its budget before it was clear who wins.",
		fix: "Raise --max-states or `limits.states`, name fewer steps in parallel branches, or say under `tasks` what each step writes."
	},
	limits: {
		why: "It depends on how often something repeats, or on values that could not all be tried. No run that was tried breaks it.",
		fix: "Limit the repetition, or give the variables a finite range under `variables`."
	},
	scattered: {
		why: "It names elements of processes that neither call each other nor exchange messages.",
		fix: "Write a policy for each process, or draw the message flows between their pools."
	},
	compensation: {
		why: "It names a part of compensation, which is outside the runs that are checked.",
		fix: "Name the event that throws the compensation instead."
	},
	ambiguous: {
		why: "It compares a variable that several of these pools have, each for itself.",
		fix: "Rename the variable in one pool, or declare who sets it under `tasks`."
	},
	"no roles": {
		why: "Only the tasks and events of a BPMN process have a lane or an assignee.",
		fix: "Name two tasks of a process under `separate`."
	},
	data: {
		why: "It compares variables, and this run checks control flow alone.",
		fix: "Check with data."
	}
};
function undecidedPolicy(policy, at, reason) {
	const summary = `Whether ${require_core.quote(at)} meets the policy ${require_policy_words.quotePolicy(policy)} is not known.`;
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		subject: `policy ${policy.name}`,
		summary,
		...typeof reason === "string" ? REASONS[reason] : reason
	};
}
function uncheckedPolicies(at) {
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		subject: "policies",
		summary: `The policies of ${require_core.quote(at)} are not checked, because its runs are not known.`,
		fix: "Mend the model's other findings first."
	};
}
function policiesOnTimedNet(at) {
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		subject: "policies",
		summary: `The policies of ${require_core.quote(at)} are not checked, because it is a timed-arc net.`,
		fix: "Leave this file out of the entry under `models`."
	};
}
function undecidedConflicts(at) {
	return {
		rule: require_core.INCONCLUSIVE,
		severity: "notice",
		at,
		subject: "conflicting policies",
		summary: `Whether the policies of ${require_core.quote(at)} contradict each other is not known.`,
		why: "The search for a conflict used up its budget. Each policy was still checked against the model.",
		fix: "Raise --max-states or `limits.states`."
	};
}
// src/checks/policy/rules/policy-violation.ts
var CONSEQUENCES = {
	forbidden: "",
	unmet: " This run ends without that.",
	branching: " After this run that cannot hold."
};
function policyViolation(policy, names, model, view, breach) {
	const elementAt = (position = -1) => position < 0 ? void 0 : view.subject.net.transitions[breach.run[position].transition].source;
	const [at, choice] = [elementAt(breach.lostAt), elementAt(breach.decidedAt)];
	const demand = `The policy demands ${require_policy_words.demandOf(policy, names)}.`;
	const common = {
		rule: require_core.POLICY_VIOLATION,
		subject: policy.name,
		trace: traceOf(view, breach)
	};
	if (!at) return {
		...common,
		at: model,
		summary: `${require_core.quote(model)} does not meet the policy ${require_policy_words.quotePolicy(policy)}.`,
		why: `${demand} That is false from the start.`,
		fix: `Change the model, or correct the policy on ${require_policy_words.whereIs(policy)}.`
	};
	const isChosen = choice !== void 0 && choice !== at;
	const cause = isChosen ? ` The choice is made at ${require_core.quote(choice)} (line {line}).` : "";
	return {
		...common,
		at,
		summary: `A case can break the policy ${require_policy_words.quotePolicy(policy)} at ${require_core.quote(at)}.`,
		why: `${demand}${CONSEQUENCES[breach.kind]}${cause}`,
		fix: `Rule this run out in the model, or correct the policy on ${require_policy_words.whereIs(policy)}.`,
		related: isChosen ? [{
			at: choice,
			message: "After this choice the policy can no longer be met."
		}] : [],
		ending: breach.kind === "unmet" ? "ends" : void 0
	};
}
function unmetRequirement(violation, policy) {
	const task = require_core.quote(violation.at);
	return {
		...violation,
		summary: `A case can reach ${task} while ${policy.text} is false.`,
		why: `The config says that ${task} requires it.`,
		fix: `Let a task set it on this run, after any that undoes it, or correct "requires" on ${require_policy_words.whereIs(policy)}.`,
		related: []
	};
}
function onlyIfWritten(violation, suspects) {
	if (suspects.length === 0) return onlyIfDataChanges(violation);
	const steps = suspects.map(({ step }) => step);
	const variables = [...new Set(suspects.map(({ variable }) => `"${variable}"`))].join(" or ");
	return {
		...violation,
		severity: "warning",
		why: `${violation.why} This run needs ${require_core.quoteAll(steps, "or")} to change ${variables}, which the model does not rule out.`,
		fix: `If that cannot happen, list what it writes under "tasks", as in ${require_core.quote(steps[0])}: { writes: [] }. Otherwise rule this run out in the model.`
	};
}
function onlyAssuming(violation, doubts) {
	if (doubts.length === 0) return violation;
	return {
		...violation,
		severity: "warning",
		why: `${violation.why} It is assumed that ${doubts.join(", and that ")}.`
	};
}
function onlyIfDataChanges(violation) {
	return {
		...violation,
		severity: "warning",
		why: `${violation.why} The conditions on the flows ${violation.trace?.length ? "rule this run out" : "make it so"}, unless a variable changes where the model declares no write to it.`
	};
}
function traceOf(view, { run, values, lostAt }) {
	const trace = view.traceOf(run);
	const amend = (position, change) => {
		const index = Math.max(view.traceOf(run.slice(0, position + 1)).length - 1, 0);
		if (index < trace.length) trace[index] = {
			...trace[index],
			...change(trace[index]),
			quiet: false
		};
	};
	const shown = new Map();
	for (const [position, valuation] of values) {
		const isNews = ([name, value]) => position === lostAt || shown.get(name) !== value;
		const set = [...valuation].filter(([, value]) => value !== null || position > 0).filter(isNews);
		for (const [name, value] of set) shown.set(name, value);
		if (set.length > 0 && position < run.length) amend(position, (step) => ({ values: {
			...step.values,
			...Object.fromEntries(set)
		} }));
	}
	if (lostAt >= 0) amend(lostAt, () => ({}));
	return trace;
}
// src/checks/policy/log-only.ts
function forLogs(policy, { checkers }, settings) {
	if (policy.needsLog || policy.logic === "ctl" || settings.logs.length === 0) return policy;
	const attribute = require_parse.atomsOf(policy.formula).flatMap((term) => term.kind === "condition" ? require_guard.namesOf(term.guard) : []).find((name) => !checkers.some(({ names }) => names.vocabulary.variables.has(name)));
	if (attribute === void 0) return policy;
	return {
		...policy,
		needsLog: `compares "${attribute}", which is no variable of the model`
	};
}
function assignedTerms({ formula, needsLog }) {
	return require_parse.atomsOf(formula).filter(({ kind }) => !needsLog || kind === "name");
}
function onlyOnLogs(policy, checker, settings) {
	const heading = `The policy ${require_policy_words.quotePolicy(policy)} ${policy.needsLog}`;
	if (settings.logs.length > 0) return {
		verdict: "deferred",
		draft: checker.readOnlyAtStart(policy),
		note: `${heading}, so it is checked on recorded cases and not proved.`
	};
	return {
		verdict: "unknown",
		draft: undecidedPolicy(policy, checker.model.element, {
			why: `It ${policy.needsLog}, so only a log of recorded cases can judge it.`,
			fix: "Add a log under `logs` in the same entry of the config."
		}),
		note: `${heading}, and there is no log to check it on.`
	};
}
// src/checks/policy/net-target.ts
function netTarget(model, behaviour, configured, heedsData) {
	const { transitions, places } = behaviour.net;
	const { variables, actions, problems } = require_core.isNet(model) ? require_data.readData(model.pnml, configured) : {
		variables: [],
		actions: [],
		problems: []
	};
	const domains = new Map(variables.map(({ name, domain }) => [name, domain]));
	const { steps: elements, tasks: steps } = behaviour;
	const numbers = new Map(steps.map((step, index) => [step, index]));
	const connected = [...transitions.keys()].filter((index) => require_core.inputsOf(transitions[index]).length + require_core.outputsOf(transitions[index]).length > 0);
	const net = {
		...behaviour.net,
		transitions: connected.map((index) => transitions[index])
	};
	const border = new Set();
	const hasData = require_core.isNet(model) && model.pnml.hasData && heedsData;
	return {
		element: model.element,
		vocabulary: {
			steps,
			places: places.map(({ source }) => source),
			routing: transitions.flatMap(({ source }, index) => elements[index] ? [] : source ?? []),
			variables: new Set(domains.keys())
		},
		border,
		isUnderstood: !behaviour.obstacle && !(hasData && problems.length > 0),
		mistyped: (comparisons) => require_types.inferVariables(comparisons, domains).clashing,
		view: ({ comparisons }) => ({
			subject: {
				net,
				steps: connected.map((index) => (elements[index] && numbers.get(elements[index])) ?? -1),
				border,
				data: hasData || comparisons.length > 0 ? {
					variables,
					actions: connected.map((index) => actions[index]),
					comparisons
				} : void 0
			},
			traceOf: (run) => behaviour.traceOf(run.map((firing) => ({
				...firing,
				transition: connected[firing.transition]
			})))
		})
	};
}
// src/checks/policy/analysis/conflicts.ts
function findConflicts(formulas, border, budget) {
	const groups = formulas.map((formula, index) => groupOf(formula, index, budget));
	const clashAmong = (members) => findClash(members.flatMap((index) => groups[index] ?? []), border, budget);
	const clashes = [];
	let left = [...formulas.keys()];
	for (let found = clashAmong(left); found; found = clashAmong(left)) {
		let clash = found;
		for (const member of found) if (clash.includes(member)) clash = clashAmong(clash.filter((other) => other !== member)) ?? clash;
		if (budget.exhausted) break;
		clashes.push(clash.toSorted((a, b) => a - b));
		left = left.filter((index) => !clash.includes(index));
	}
	return {
		clashes,
		complete: !budget.exhausted
	};
}
function groupOf(formula, index, budget) {
	const alphabet = new Alphabet(formula);
	const automaton = automatonOf(formula, alphabet, budget);
	return automaton && {
		members: [index],
		automaton,
		letterOf: alphabet.kindOf,
		firstOwn: alphabet.size
	};
}
function findClash(all, border, budget) {
	if (all.every(({ automaton }) => automaton.accepts(0))) return void 0;
	const countsOthers = all.some(({ automaton }) => !automaton.absorbs(0, 0));
	const groups = new Set(all);
	for (let latest = all.find(isEmpty) ?? all[0];;) {
		if (isEmpty(latest)) return latest.members;
		if (groups.size === 1) return void 0;
		const [a, b] = bestPair(groups, budget);
		groups.delete(a);
		groups.delete(b);
		const shared = new Set([...groups].flatMap(({ letterOf }) => [...letterOf.keys()]));
		const both = product(a, b, border, budget);
		const next = both && forget(both, shared, border, countsOthers, budget);
		if (!next) return void 0;
		groups.add(latest = next);
	}
}
function isEmpty({ automaton }) {
	return automaton.isLost(0);
}
function bestPair(groups, budget) {
	const users = new Map();
	for (const group of groups) for (const step of group.letterOf.keys()) users.set(step, [...users.get(step) ?? [], group]);
	const smallest = (list) => [...list].sort((a, b) => a.automaton.size - b.automaton.size).slice(0, 2);
	let best = {
		pair: smallest(groups),
		cost: 1e400
	};
	for (const list of users.values()) {
		if (list.length < 2) continue;
		const steps = new Set(list.flatMap(({ letterOf }) => [...letterOf.keys()]));
		const left = [...steps].filter((step) => users.get(step)?.some((user) => !list.includes(user)));
		const cost = list.reduce((sum, { automaton }) => sum + Math.log2(automaton.size), 2 * left.length);
		budget.work(10 * steps.size * list.length);
		if (cost < best.cost) best = {
			pair: smallest(list),
			cost
		};
	}
	return best.pair;
}
function product(a, b, border, budget) {
	const sides = [a, b];
	const steps = [...new Set([...a.letterOf.keys(), ...b.letterOf.keys()])];
	const seenAs = [
		[0, 0],
		...steps.map((step) => sides.map(({ letterOf }) => letterOf.get(step) ?? (border.has(step) ? void 0 : 0))),
		...ownLetters(a).map((own) => [own, 0]),
		...ownLetters(b).map((own) => [0, own])
	];
	const automaton = Automaton.of({
		letters: seenAs.length,
		initial: [0, 0],
		next: (state, letter) => seenAs[letter].map((seen, i) => seen === void 0 ? state[i] : sides[i].automaton.target(state[i], seen)),
		accepts: (state) => sides.every((side, i) => side.automaton.accepts(state[i]))
	}, budget);
	return automaton && grouped([...a.members, ...b.members], automaton, steps);
}
function forget(group, shared, border, countsOthers, budget) {
	const { automaton: source, letterOf } = group;
	const steps = [...letterOf.keys()];
	const lettersOf = (list) => list.map((step) => letterOf.get(step));
	const kept = steps.filter((step) => shared.has(step));
	const unseen = lettersOf(steps.filter((step) => !shared.has(step) && border.has(step)));
	const own = [...ownLetters(group), ...lettersOf(steps.filter((step) => !shared.has(step) && !border.has(step)))];
	const choices = [
		[0],
		...lettersOf(kept).map((letter) => [letter]),
		own
	];
	const after = (state, letters) => {
		budget.work(8 * letters.length);
		return letters.map((letter) => source.target(state, letter)).filter((next) => !source.isLost(next));
	};
	const closed = (states, letters) => [...require_core.reachable(states, (state) => after(state, letters))].sort((a, b) => a - b);
	const repeatable = countsOthers ? unseen : [...unseen, ...own];
	const automaton = Automaton.of({
		letters: choices.length,
		initial: closed([0], unseen),
		next: (states, letter) => closed(states.flatMap((state) => after(state, choices[letter])), choices[letter] === own ? repeatable : unseen),
		accepts: (states) => states.some((state) => source.accepts(state))
	}, budget);
	return automaton && grouped(group.members, automaton, kept);
}
function grouped(members, automaton, steps) {
	return {
		members,
		automaton,
		letterOf: new Map(steps.map((step, index) => [step, index + 1])),
		firstOwn: steps.length + 1
	};
}
function ownLetters({ automaton, firstOwn }) {
	return Array.from({ length: automaton.letters - firstOwn }, (_, index) => firstOwn + index);
}
var Kripke = class {
	abstraction;
	graph;
	initial;
	constructor(abstraction, graph) {
		this.abstraction = abstraction;
		this.graph = graph;
		this.initial = [0].concat(graph.initial);
	}
	isFinal(state) {
		return state[0] === 0 && this.graph.isFinal(state.slice(1));
	}
	successors(state, emit) {
		if (state[0] !== 0) return void emit(-1, state.with(0, 0));
		const inner = state.slice(1);
		const before = this.abstraction.valuationOf(inner);
		return this.graph.successors(inner, (step, next) => {
			const kind = this.abstraction.kindOf(step);
			return emit(step, [(kind === -1 && this.abstraction.valuationOf(next) !== before ? 0 : kind) + 1].concat(next));
		});
	}
};
// src/checks/policy/analysis/branching-breach.ts
function branchingBreach(labelled, formula) {
	const { abstraction, space } = labelled;
	const shown = evidence(labelled, formula, false, 0);
	const count = shown.filter(({ step }) => step !== -1).length;
	if (count === 0) return {
		kind: "branching",
		run: [],
		lostAt: -1,
		values: new Map()
	};
	const path = shown.concat(onward(labelled, shown[shown.length - 1].to)).filter(({ step }) => step !== -1);
	const segments = abstraction.realize([0, ...path.map(({ to }) => to)].map((index) => space.state(index).slice(1)), path.map(({ step }) => step));
	if (!segments) return void 0;
	const { run, starts, values } = joinSegments(segments);
	const decidedAt = starts[count - 1] + abstraction.choiceWithin(path[count - 1].step);
	const lostAt = stepAfter(abstraction.subject, run, decidedAt);
	const prefix = run.slice(0, lostAt + 1);
	if (!new require_core.TokenGame(abstraction.subject.net).replay(prefix)) return void 0;
	return {
		kind: "branching",
		run: prefix,
		lostAt,
		decidedAt,
		values
	};
}
function evidence(labelled, formula, value, from) {
	const { space, labelling } = labelled;
	if (formula.op === "atom") return [];
	const { op, args } = formula;
	if (op === "not") return evidence(labelled, args[0], !value, from);
	if (op === "and") return (value ? args : args.filter((arg) => !labelling.of(arg).maybe[from])).map((arg) => evidence(labelled, arg, value, from)).find((path) => path.length > 0) ?? [];
	if (!value || op !== "until" && op !== "next") return [];
	const goal = args[args.length - 1];
	const isGoal = labelling.of(goal).sure;
	const mayPass = op === "until" ? labelling.of(args[0]).sure : void 0;
	const path = mayPass && isGoal[from] ? [] : require_cheapest.cheapestPath(space, {
		from,
		cost: ({ step, to }) => mayPass?.[to] ? costOf(labelled, step) : void 0,
		lastCost: ({ step, to }) => isGoal[to] ? costOfChoice(labelled, step) : void 0
	});
	if (!path) return [];
	return path.concat(evidence(labelled, goal, true, path.at(-1)?.to ?? from));
}
function onward(labelled, from) {
	const { space, abstraction } = labelled;
	const pathTo = (isLast) => require_cheapest.cheapestPath(space, {
		from,
		cost: ({ step }) => costOf(labelled, step),
		lastCost: (edge) => isLast(edge) ? costOf(labelled, edge.step) : void 0
	});
	const makesAStep = ({ step }) => step !== -1 && abstraction.projection.lift([{ transition: step }]).some(({ transition }) => abstraction.subject.steps[transition] !== -1);
	return pathTo(({ to }) => space.isFinal(to)) ?? pathTo(makesAStep) ?? [];
}
function costOf({ abstraction }, step) {
	return step === -1 ? 0 : abstraction.costOf(step);
}
function costOfChoice({ abstraction }, step) {
	return step === -1 ? 0 : abstraction.choiceWithin(step) + 1;
}
// src/checks/policy/analysis/labelling.ts
var Labelling = class {
	space;
	abstraction;
	alphabet;
	budget;
	doubts;
	known = new Map();
	constructor(space, abstraction, alphabet, budget, doubts) {
		this.space = space;
		this.abstraction = abstraction;
		this.alphabet = alphabet;
		this.budget = budget;
		this.doubts = doubts;
	}
	of(formula) {
		if (!this.known.has(formula)) this.known.set(formula, this.label(formula));
		return this.known.get(formula);
	}
	label(formula) {
		const { space } = this;
		if (formula.op === "atom") {
			const sure = this.where((index) => {
				const state = space.state(index);
				const letter = this.alphabet.letter(Math.max(state[0] - 1, 0), this.abstraction.valuationOf(state.slice(1)));
				return this.alphabet.holds(formula.atom, letter);
			});
			return {
				sure,
				maybe: sure
			};
		}
		const args = formula.args.map((arg) => this.of(arg));
		const both = (test) => ({
			sure: this.where((index) => test(index, "sure")),
			maybe: this.where((index) => test(index, "maybe"))
		});
		switch (formula.op) {
			case "end": return both((index) => space.isFinal(index));
			case "position": return both((index, side) => space.state(index)[0] !== 0 || this.mayStay(index, side));
			case "not": return both((index, side) => !args[0][side === "sure" ? "maybe" : "sure"][index]);
			case "and": return both((index, side) => args.every((arg) => arg[side][index]));
			case "next": return both((index, side) => this.leadsTo(index, args[0][side], side));
			case "until": return {
				sure: this.surelyUntil(args[0].sure, args[1].sure),
				maybe: this.maybeUntil(args[0].maybe, args[1].maybe)
			};
		}
	}
	mayStay(index, side) {
		const { space } = this;
		return space.isFinal(index) || space.degree(index) === 0 && (side === "maybe" || !space.isOpen(index));
	}
	leadsTo(index, goal, side) {
		const { space } = this;
		if (side === "maybe" && space.isOpen(index)) return true;
		if (this.mayStay(index, side) && goal[index]) return true;
		return this.moves(index).some(({ step, to }) => goal[to] && (side === "maybe" || !this.doubts?.isDoubtful(index, step) || this.landsIn(index, step, goal)));
	}
	maybeUntil(holds, goal) {
		return this.reach(holds, (index) => goal[index] === 1 || holds[index] === 1 && this.space.isOpen(index));
	}
	surelyUntil(holds, goal) {
		const { doubts } = this;
		if (!doubts) return this.reach(holds, (index) => goal[index] === 1);
		for (let proved = goal;;) {
			const drained = this.byDraining(holds, proved, doubts);
			const more = this.reach(holds, (index) => drained[index] === 1 || holds[index] === 1 && this.leadsTo(index, drained, "sure"), (index, step) => !doubts.isDoubtful(index, step));
			if (this.budget.exhausted || sameStates(more, proved)) return more;
			proved = more;
		}
	}
	byDraining(holds, goal, doubts) {
		for (let candidates = this.where(() => true); !this.budget.exhausted;) {
			const thins = (index) => this.moves(index).some(({ step }) => doubts.drains(step) && doubts.isDoubtful(index, step) && this.landsIn(index, step, candidates));
			const fewer = this.reach(holds, (index) => goal[index] === 1 || holds[index] === 1 && thins(index), (index, step) => doubts.drains(step) && !doubts.isDoubtful(index, step));
			if (sameStates(fewer, candidates)) return fewer;
			candidates = fewer;
		}
		return goal;
	}
	landsIn(index, label, states) {
		return this.moves(index).every(({ step, to }) => step !== label || states[to]);
	}
	reach(holds, isGoal, allows) {
		const { space } = this;
		if (allows) this.budget.work(100 * space.size);
		return require_core.canReach({
			size: space.size,
			degree: (index) => holds[index] ? space.degree(index) : 0,
			target: (index, nth) => allows?.(index, space.step(index, nth)) === false ? index : space.target(index, nth)
		}, isGoal);
	}
	moves(index) {
		const { space } = this;
		return Array.from({ length: space.degree(index) }, (_, nth) => ({
			step: space.step(index, nth),
			to: space.target(index, nth)
		}));
	}
	where(test) {
		return new Uint8Array(this.space.size).map((_, index) => Number(test(index)));
	}
};
function sameStates(a, b) {
	return a.every((member, index) => member === b[index]);
}
// src/checks/policy/analysis/branching.ts
var STATES_FOR_FIRST_LOOK = 2e4;
function checkBranching(subject, formula, budget) {
	const alphabet = new Alphabet(formula);
	const { core, countsSteps } = lower(formula);
	const abstraction = new Abstraction(subject, alphabet, budget, {
		others: countsSteps ? unnamedSteps(subject, alphabet) : void 0,
		eager: true
	});
	const judge = (space, doubts) => {
		const labelling = new Labelling(space, abstraction, alphabet, budget, doubts);
		const { sure, maybe } = labelling.of(core);
		if (sure[0]) return { verdict: "holds" };
		const breach = maybe[0] ? void 0 : branchingBreach({
			abstraction,
			space,
			labelling
		}, core);
		return breach && {
			verdict: "violated",
			breach
		};
	};
	const space = new require_core.StateSpace(new Kripke(abstraction, abstraction.graph));
	let answer = judge(space.explore(budget.share(STATES_FOR_FIRST_LOOK)));
	if (!answer && !space.exhausted) answer = judge(space.explore(budget));
	if (!answer && space.exhausted && !subject.data) {
		const counted = new CounterGraph(abstraction.projection.net);
		const loose = new require_core.StateSpace(new Kripke(abstraction, counted)).explore(budget);
		answer = judge(loose, {
			isDoubtful: (index, step) => step !== -1 && counted.counters.uncertainAfter(loose.state(index).slice(1), step).length > 0,
			drains: (step) => step === -1 || counted.drains(step)
		});
	}
	return answer ?? {
		verdict: "unknown",
		reason: budget.exhausted || !space.exhausted ? "budget" : "limits"
	};
}
// src/checks/policy/unseen-writers.ts
var MOST_SUSPECTS = 12;
var UnseenWriters = class {
	target;
	look;
	lookAgain;
	constructor(target, look, lookAgain) {
		this.target = target;
		this.look = look;
		this.lookAgain = lookAgain;
	}
	despiteWriters(question, proof, given, spared = []) {
		if (!this.target.silentWrite) return proof;
		const unseen = this.writers("unseen");
		const writers = (step, variable) => !spared.includes(step) && unseen(step, variable);
		let reading = {
			...given,
			writers
		};
		let open = this.look(question, reading);
		if (open.answer.verdict === "violated" && open.view.omitsConditions) {
			const strict = this.lookAgain(question, {
				...reading,
				allConditions: true
			});
			if (strict.answer.verdict !== "unknown") [open, reading] = [strict, {
				...reading,
				allConditions: true
			}];
		}
		const { answer, view } = open;
		if (answer.verdict === "unknown") return open;
		if (answer.verdict === "holds") return this.withAssumptions(question, proof, reading, spared);
		const last = namedLastStep(question, view, answer.breach);
		if (last && suspectsIn(view, answer.breach, writers).some(({ step }) => step === last)) return this.despiteWriters(question, proof, given, [...spared, last]);
		return this.blame(question, open, suspectsIn(view, answer.breach, writers), reading);
	}
	withAssumptions(question, proof, given, spared = []) {
		const look = (isUnassuming, ...kinds) => {
			const silent = this.writers(...kinds);
			const writers = (step, variable) => !spared.includes(step) && silent(step, variable);
			return this.lookAgain(question, {
				...given,
				writers,
				isUnassuming
			});
		};
		const assumptions = spared.map((step) => `${require_core.quote(step)} does not itself change the variables that the policy asks about`);
		if (look(true, "unseen", "drawn", "declared").answer.verdict === "holds") return {
			...proof,
			assumptions
		};
		const { answer, view } = look(false, "unseen", "drawn", "declared");
		if (answer.verdict !== "holds") {
			const suspects = answer.verdict === "violated" ? suspectsIn(view, answer.breach, this.writers("drawn", "declared")) : [];
			const suspect = this.blame(question, {
				answer,
				view
			}, suspects, given).suspects?.at(-1);
			const change = suspect ? `such as ${require_core.quote(suspect.step)} changes "${suspect.variable}"` : "changes a variable";
			assumptions.push(`a task ${change} only where the model or the config says so`);
		}
		if (answer.verdict === "holds" || look(true, "unseen").answer.verdict !== "holds") assumptions.push("a case starts without the variables that the model sets later");
		return {
			...proof,
			assumptions
		};
	}
	blame(question, open, suspects, reading) {
		for (const suspect of suspects.toReversed().slice(0, MOST_SUSPECTS)) {
			const writers = (step, variable) => step === suspect.step && variable === suspect.variable;
			const alone = this.lookAgain(question, {
				...reading,
				writers
			});
			if (alone.answer.verdict === "violated") return {
				...alone,
				suspects: [suspect]
			};
		}
		return {
			...open,
			suspects
		};
	}
	writers(...kinds) {
		return (step, variable) => kinds.includes(this.target.silentWrite?.(step, variable));
	}
};
function namedLastStep({ formula }, { subject }, { kind, run }) {
	const last = kind === "unmet" ? void 0 : run.at(-1)?.transition;
	if (last === void 0) return void 0;
	return require_parse.atomsOf(formula).some((atom) => atom.kind === "step" && atom.steps.has(subject.steps[last])) ? subject.net.transitions[last].source : void 0;
}
function suspectsIn({ subject, insideOf }, { run }, writes) {
	return [...new Set(run.map(({ transition }) => transition))].flatMap((transition) => {
		const { source } = subject.net.transitions[transition];
		const steps = source ? [source, ...insideOf?.(source) ?? []] : [];
		return (subject.data?.actions[transition]?.writes ?? []).flatMap((variable) => {
			const step = steps.find((each) => writes(each, variable));
			return step ? {
				step,
				variable
			} : [];
		});
	});
}
// src/checks/policy/judge.ts
var STATES_IN_RESERVE = 2e4;
var STATES_FOR_SECOND_LOOKS = 1e5;
var Judge = class {
	target;
	heedsData;
	budget;
	secondLooks;
	unseen;
	constructor(target, maxStates, heedsData) {
		this.target = target;
		this.heedsData = heedsData;
		this.budget = new require_core.Budget(maxStates);
		this.secondLooks = new require_core.Budget(Math.min(STATES_FOR_SECOND_LOOKS, maxStates));
		this.unseen = new UnseenWriters(target, (question, reading) => ask(question, target.view(question, reading), this.allowance()), (question, reading) => this.lookAgain(question, reading));
	}
	judge(question) {
		let first = this.decide(question);
		let reading = { countsCycles: true };
		if (first.answer.verdict !== "holds" && first.view.omitsCounts) first = ask(question, this.target.view(question, reading), this.allowance());
		const { causes = [] } = first.view;
		const needsCauses = first.answer.verdict === "violated" || !require_parse.onlyForbids(question.formula);
		if (needsCauses && causes.length > 0) {
			const exact = {
				...reading,
				needsCauses
			};
			const caused = this.lookAgain(question, exact);
			if (caused.answer.verdict !== "unknown") [first, reading] = [caused, exact];
		}
		const judgement = this.withData(question, first, reading);
		if (judgement.answer.verdict === "violated") return this.withoutGuesses(question, judgement, reading);
		if (!reading.needsCauses) return judgement;
		return {
			...judgement,
			assumptions: [...judgement.assumptions ?? [], ...causes]
		};
	}
	decide(question) {
		const { logic, formula } = question;
		const view = this.target.view(question);
		const coarse = this.target.coarseView?.(question);
		if (coarse && coarse.subject.net.transitions.length < view.subject.net.transitions.length && !(logic === "ctl" ? lower(formula).countsSteps : noticesUnnamedSteps(formula, this.reserve()))) {
			const exact = ask(question, view, this.reserve());
			return exact.answer.verdict === "unknown" ? ask(question, coarse, this.allowance()) : exact;
		}
		return ask(question, view, this.allowance());
	}
	withData(question, first, reading) {
		const { verdict } = first.answer;
		if (verdict === "holds") {
			const proof = question.comparisons.length > 0 ? this.unseen.despiteWriters(question, first, reading) : first;
			return this.heedsData && first.view.omitsConditions && !require_parse.onlyForbids(question.formula) && proof.answer.verdict === "holds" ? this.underConditions(question, proof, reading) : proof;
		}
		if (verdict === "unknown" || !this.heedsData || !first.view.omitsConditions) return first;
		const all = {
			...reading,
			allConditions: true
		};
		const strict = this.lookAgain(question, all);
		if (strict.answer.verdict !== "holds") return strict.answer.verdict === "violated" ? strict : first;
		return this.lookAgain(question, {
			...all,
			writers: this.unseen.writers("unseen", "drawn")
		}).answer.verdict === "holds" ? this.unseen.withAssumptions(question, strict, all) : {
			...first,
			doubtful: true
		};
	}
	underConditions(question, proof, reading) {
		const all = {
			...reading,
			allConditions: true
		};
		const strict = this.lookAgain(question, all);
		const { answer } = strict;
		if (answer.verdict === "holds") return proof;
		if (answer.verdict === "violated" && answer.breach.run.length === 0) {
			const open = this.lookAgain(question, {
				...all,
				writers: this.unseen.writers("unseen", "drawn")
			});
			return {
				...strict,
				doubtful: open.answer.verdict !== "violated"
			};
		}
		const assumption = "each condition on a variable that it does not name can still go either way";
		return {
			...proof,
			assumptions: [...proof.assumptions ?? [], assumption]
		};
	}
	withoutGuesses(question, breach, reading) {
		const { answer, view } = breach;
		const guesses = answer.verdict === "violated" && view.guessesOf?.(answer.breach.run) || [];
		if (guesses.length === 0) return breach;
		const certain = {
			...reading,
			omitsGuesses: true
		};
		const first = require_parse.onlyForbids(question.formula) ? this.lookAgain(question, certain) : void 0;
		const other = first?.answer.verdict === "violated" ? this.withData(question, first, certain) : void 0;
		return other?.answer.verdict === "violated" ? other : {
			...breach,
			guesses
		};
	}
	lookAgain(question, reading) {
		const { states, used } = this.secondLooks;
		const budget = used < states ? this.secondLooks.share(STATES_IN_RESERVE) : this.reserve().fraction(.1);
		return ask(question, this.target.view(question, reading), budget);
	}
	allowance() {
		const { states, used } = this.budget;
		return states - used > STATES_IN_RESERVE ? this.budget.share(states - used) : this.reserve();
	}
	reserve() {
		return new require_core.Budget(Math.min(STATES_IN_RESERVE, this.budget.states));
	}
};
function ask({ logic, formula }, view, budget) {
	return {
		answer: (logic === "ltl" ? checkLinear : checkBranching)(view.subject, view.formula ?? formula, budget),
		view
	};
}
// src/checks/policy/rules/conflicting-policies.ts
function conflictingPolicies(clash, names, model) {
	const quoted = clash.map(require_policy_words.quotePolicy);
	const terms = clash.flatMap(({ formula }) => require_parse.atomsOf(formula));
	const named = new Set(terms.flatMap((term) => term.kind === "name" ? names.elementsOf(term) : []));
	const isAlone = clash.length === 1;
	return {
		rule: require_core.CONFLICTING_POLICIES,
		at: model,
		subject: clash.map(({ name }) => name).join(" + "),
		summary: isAlone ? `No run at all can meet the policy ${quoted[0]}.` : `No run at all can meet the policies ${quoted.slice(0, -1).join(", ")} and ${quoted.at(-1)} together.`,
		why: clash.map((policy) => `The one on ${require_policy_words.whereIs(policy)} demands ${require_policy_words.demandOf(policy, names)}.`).join(" "),
		fix: `No change to the model can help. Correct or remove ${isAlone ? "the policy" : "one of these policies"}.`,
		related: [...named].map((at) => ({
			at,
			message: `${require_core.quote(at)} is part of the conflict.`
		}))
	};
}
// src/checks/policy/rules/vacuous-policy.ts
function readOnlyAtStart(policy, at) {
	return {
		rule: require_core.VACUOUS_POLICY,
		at,
		subject: policy.name,
		summary: `The policy ${require_policy_words.quotePolicy(policy)} holds only because it never applies.`,
		why: `It speaks only of the start of a case, where ${require_core.quote(at)} never happens.`,
		fix: forEveryStep(policy)
	};
}
function forEveryStep(policy) {
	const { logic, text, quantifiers } = policy;
	const start = quantifiers?.at(-1)?.end ?? 0;
	return `To demand it at every step, write ${`${text.slice(0, start)} ${logic === "ltl" ? "G" : "AG"}(${text.slice(start).trim()})`.trim()} on ${require_policy_words.whereIs(policy)}.`;
}
function vacuousPolicy(policy, premise, names, model, isSound) {
	const [at = model] = require_parse.atomsOf(premise).flatMap((term) => term.kind === "name" ? names.elementsOf(term) : []);
	const cases = policy.logic === "ltl" ? "a case that finishes" : "any case";
	return {
		rule: require_core.VACUOUS_POLICY,
		at,
		subject: policy.name,
		summary: `The policy ${require_policy_words.quotePolicy(policy)} holds only because it never applies.`,
		why: `Its premise, ${require_policy_words.inWords(premise, names)}, is never met in ${cases}.`,
		fix: `${isSound ? "Check that the model allows what it should" : "Mend the model's other findings first"}, or correct the policy on ${require_policy_words.whereIs(policy)}.`
	};
}
// src/checks/policy/policy-checker.ts
var PolicyChecker = class {
	model;
	target;
	isSound;
	context;
	names;
	formulas = [];
	drafts = [];
	method = [];
	coverage = [];
	decider;
	allHold = true;
	hasUnchecked = false;
	constructor(model, target, isSound, context) {
		this.model = model;
		this.target = target;
		this.isSound = isSound;
		this.context = context;
		this.names = new Names(target.vocabulary);
		this.decider = new Judge(target, context.maxStates, context.data);
	}
	judge(policy) {
		const { target } = this;
		if (!target.isUnderstood) return { verdict: "unknown" };
		const refused = (reason) => ({
			verdict: "unknown",
			draft: undecidedPolicy(policy, target.element, reason)
		});
		const question = this.questionOf(policy, policy.formula);
		const obstacle = this.obstacleTo(policy, question);
		if (obstacle) return refused(obstacle);
		const judgement = this.decider.judge(question);
		const { answer, assumptions = [] } = judgement;
		if (answer.verdict === "unknown") return refused(answer.reason);
		if (answer.verdict === "violated") return {
			verdict: "violated",
			draft: this.violation(policy, question, judgement, answer.breach)
		};
		return {
			verdict: "holds",
			draft: this.vacuity(policy),
			assumptions: [...assumptions, ...target.assumptionsOf?.(question) ?? []]
		};
	}
	record(policy, outcome, formula) {
		const { model } = this;
		const { verdict, draft, assumptions = [], note, strategy } = outcome;
		const say = (kind, text) => this.coverage.push({
			model,
			kind,
			at: model.element,
			text
		});
		if (verdict === "unknown" && !draft) this.hasUnchecked = true;
		else if (formula) this.formulas.push(formula);
		this.allHold &&= verdict === "holds";
		this.method.push(`policy ${require_policy_words.quotePolicy(policy)}: ${verdict}`);
		if (draft) this.drafts.push(withSeverity(draft, policy));
		if (note) say("notChecked", note);
		if (verdict !== "holds" || draft) return;
		const cases = formula?.logic === "ltl" && !this.isSound ? ", for the cases that finish" : "";
		const holds = `The policy ${require_policy_words.quotePolicy(policy)} holds in ${require_core.quote(model.element)}${cases}.`;
		say("policiesThatHold", strategy ? `${holds} ${strategy}` : holds);
		for (const assumption of assumptions) say("notChecked", `The policy ${require_policy_words.quotePolicy(policy)} is proved on the assumption that ${assumption}.`);
	}
	finish() {
		if (this.hasUnchecked) this.drafts.push(uncheckedPolicies(this.target.element));
		else if (!this.allHold || !this.isSound) this.findConflicts();
		const { drafts, method, coverage } = this;
		return {
			drafts,
			method,
			coverage
		};
	}
	violation(policy, question, { view, doubtful, suspects, guesses = [] }, breach) {
		let draft = policyViolation(policy, this.names, this.target.element, view, breach);
		const [task] = require_parse.atomsOf(policy.formula).flatMap((term) => term.kind === "name" && term.reached || []);
		if (task) draft = unmetRequirement(draft, policy);
		else if (this.neverFirst(policy)) draft = {
			...draft,
			why: `${draft.why} It speaks only of the start of a case.`,
			fix: forEveryStep(policy)
		};
		if (suspects) draft = onlyIfWritten(draft, suspects);
		else if (doubtful) draft = onlyIfDataChanges(draft);
		return onlyAssuming(draft, [...guesses, ...this.target.doubtsAbout?.(question, draft.trace ?? []) ?? []]);
	}
	questionOf({ logic }, formula) {
		const comparisons = [];
		return {
			logic,
			formula: this.names.resolve(formula, comparisons),
			comparisons
		};
	}
	obstacleTo(policy, question) {
		const { comparisons } = question;
		const [mistyped] = comparisons.length > 0 ? this.target.mistyped(comparisons) : [];
		if (mistyped !== void 0) {
			const uses = (term) => (term.kind === "name" ? [term.name] : require_guard.namesOf(term.guard)).includes(mistyped);
			const reason = `"${mistyped}" is used here as another type of value than in the model, under "variables" or under "sets".`;
			throw new require_core.ConfigError(reason, (require_parse.atomsOf(policy.formula).find(uses) ?? policy).at);
		}
		return comparisons.length > 0 && !this.context.data ? "data" : this.target.obstacleTo?.(question);
	}
	readOnlyAtStart(policy) {
		const late = this.target.isUnderstood ? this.neverFirst(policy) : void 0;
		return late && readOnlyAtStart(policy, this.names.elementsOf(late)[0]);
	}
	vacuity(policy) {
		const { names } = this;
		const lacksG = this.readOnlyAtStart(policy);
		if (lacksG) return lacksG;
		const idle = policy.premises.find(({ premise, never }) => require_parse.atomsOf(premise).every((term) => names.has(term)) && this.holds(policy, never));
		return idle && vacuousPolicy(policy, idle.premise, names, this.target.element, this.isSound);
	}
	neverFirst(policy) {
		const isStep = (term) => term.kind === "name" && require_parse.atomsOf(this.questionOf(policy, {
			op: "atom",
			atom: term
		}).formula).some((atom) => atom.kind === "step" && atom.steps.size > 0);
		const steps = policy.demand ? [] : outermostAtoms(policy.formula).filter(isStep);
		const never = require_parse.make("not", {
			op: "or",
			args: steps.map((atom) => ({
				op: "atom",
				atom
			}))
		});
		return steps.length > 0 && this.holds(policy, never) ? steps[0] : void 0;
	}
	holds(policy, formula) {
		const question = this.questionOf(policy, formula);
		if (this.decider.decide(question).answer.verdict !== "holds") return false;
		return question.comparisons.length === 0 || this.decider.judge(question).answer.verdict === "holds";
	}
	findConflicts() {
		const { target, names } = this;
		const candidates = this.formulas.filter(({ logic, formula }) => logic === "ltl" && require_parse.atomsOf(formula).every((term) => names.has(term))).map((policy) => ({
			policy,
			formula: this.questionOf(policy, policy.formula).formula
		})).filter(({ formula }) => require_parse.atomsOf(formula).every(({ kind }) => kind === "step"));
		const { clashes, complete } = findConflicts(candidates.map(({ formula }) => formula), target.border, new require_core.Budget(this.context.maxStates));
		for (const clash of clashes) {
			const policies = clash.map((index) => candidates[index].policy);
			this.drafts.push(conflictingPolicies(policies, names, target.element));
		}
		if (!complete) this.drafts.push(undecidedConflicts(target.element));
	}
};
var CONNECTIVES = new Set([
	"not",
	"and",
	"or",
	"implies",
	"iff"
]);
function outermostAtoms(formula) {
	if (formula.op === "atom") return [formula.atom];
	return CONNECTIVES.has(formula.op) ? formula.args.flatMap(outermostAtoms) : [];
}
function withSeverity(draft, { severity }) {
	if (!severity || draft.rule !== require_core.POLICY_VIOLATION) return draft;
	return {
		...draft,
		severity: severity === "error" ? draft.severity ?? severity : severity,
		isSeverityConfigured: true
	};
}
// src/checks/policy/subjects.ts
function subjectsOf(file, context, isSound) {
	if (!require_core.isBpmn(file)) return {
		checkers: file.models.flatMap((model) => {
			const behaviour = model.behaviour?.();
			const target = behaviour && netTarget(model, behaviour, context.settings.variables, context.data);
			return target ? new PolicyChecker(model, target, isSound(model), context) : [];
		}),
		conversations: []
	};
	const find = require_inline_callees.calleeFinder(file.definitions.processes, context);
	const inlined = new Map(file.definitions.processes.map((process) => [process, require_inline.inlineCalls(process, find)]));
	const checkers = new Map(file.models.filter(require_core.isProcess).map((model) => {
		const target = new CaseTarget(caseOf(model.element, [inlined.get(model.process)], context), isSound(model), context);
		return [model.process, new PolicyChecker(model, target, isSound(model), context)];
	}));
	const conversations = file.models.filter(require_core.isCollaboration).flatMap((model) => conversationsOf(model.collaboration).map((scopes) => {
		const copies = new Map([...inlined].filter(([process]) => scopes.includes(process)));
		const pools = scopes.flatMap((scope) => checkers.get(scope) ?? []);
		const subject = caseOf(model.element, [...copies.values()], context, messagesAmong(model.collaboration, copies));
		const areSound = pools.every((pool) => pool.isSound);
		return {
			checker: new PolicyChecker(model, new CaseTarget(subject, areSound, context), areSound && isSound(model), context),
			pools
		};
	}));
	return {
		checkers: [...checkers.values()],
		conversations
	};
}
exports.Abstraction = Abstraction;
exports.Alphabet = Alphabet;
exports.CaseTarget = CaseTarget;
exports.Names = Names;
exports.NormalForm = NormalForm;
exports.allows = allows;
exports.assign = assign;
exports.assignedTerms = assignedTerms;
exports.automatonOf = automatonOf;
exports.commonLane = commonLane;
exports.forLogs = forLogs;
exports.hasAssigningListener = hasAssigningListener;
exports.insideOf = insideOf;
exports.isFreeGateway = isFreeGateway;
exports.isWeak = isWeak;
exports.joinSegments = joinSegments;
exports.lanesAround = lanesAround;
exports.looksBack = looksBack;
exports.missingWriters = missingWriters;
exports.onlyAssuming = onlyAssuming;
exports.onlyIfWritten = onlyIfWritten;
exports.onlyOnLogs = onlyOnLogs;
exports.performersOf = performersOf;
exports.policiesOnTimedNet = policiesOnTimedNet;
exports.restartedPools = restartedPools;
exports.subjectsOf = subjectsOf;
exports.traceOf = traceOf;
exports.undecidedPolicy = undecidedPolicy;
