"use strict";
const require_core = require("./core.js");
const require_guard = require("./expr.guard.shared.js");
const require_print = require("./expr.print.shared.js");
const require_regions = require("./checks.data.analysis.linear.regions.shared.js");
const require_evaluate = require("./expr.evaluate.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
// src/checks/data/analysis/linear/arcs.ts
function arcsOf(graph, space) {
	const states = Array.from({ length: space.size }, (_, index) => space.state(index));
	const indexes = new Map(states.map((state, index) => [state.join(), index]));
	const into = states.map(() => []);
	const outOf = states.map((state, from) => {
		if (space.degree(from) === 0) return [];
		return graph.system.movesOf(state.slice(1), !space.isPartial(from)).moves.flatMap((move) => (require_regions.attempt(() => graph.targetsOf(state, move)) ?? []).flatMap((target) => {
			const to = indexes.get(target.join());
			return to === void 0 ? [] : {
				from,
				step: move.step,
				to
			};
		}));
	});
	for (const arc of outOf.flat()) into[arc.to].push(arc);
	return {
		into,
		outOf
	};
}
// src/checks/data/analysis/linear/value-sets.ts
var STATES_PER_STEP = 8;
var ValueSets = class {
	system;
	regions;
	numbers = new Map();
	images = new Map();
	truths = [];
	thresholds;
	constructor(system, start = system.start) {
		this.system = system;
		this.regions = [start];
	}
	regionOf(set) {
		return this.regions[set];
	}
	holds(atom, set) {
		return this.truths[set].has(require_print.printGuard(atom));
	}
	includes(outer, inner) {
		return this.system.regions.includes(this.regions[outer][0], this.regions[inner][0]);
	}
	after(set, { step, to }) {
		const { system } = this;
		const dead = system.deadColumnsAt(system.control.markingOf(to));
		return require_core.cached(this.images, `${set} ${step} ${dead.join()}`, () => {
			system.regions.budget.spend(STATES_PER_STEP);
			const after = this.regions[set].flatMap((before) => system.after(step, before, dead));
			return [...new Set(after.flatMap((each) => this.observe(each)))];
		});
	}
	widen(old, set) {
		const { regions } = this.system;
		const [[before], [after]] = [this.regions[old], this.regions[set]];
		const columns = require_regions.columnsOf(before);
		const kept = [...require_regions.halvesOf(before), ...(this.thresholds ??= thresholdsOf(this.system)).filter((bound) => bound.terms.every(([column]) => columns.has(column)) && regions.implies(before, bound))].filter((bound) => regions.implies(after, bound));
		return this.observe(regions.normalized(kept)[0]).find((wide) => this.includes(wide, set)) ?? set;
	}
	observe(polyhedron) {
		const { observed, encoding, regions } = this.system;
		let parts = [{
			values: polyhedron,
			truths: []
		}];
		for (const atom of observed) parts = [true, false].flatMap((holds) => {
			const where = [...regions.of(encoding.formulaOf(atom, holds))];
			return parts.flatMap(({ values, truths }) => regions.intersect([values], where).flatMap((each) => regions.normalized(each)).map((each) => ({
				values: each,
				truths: holds ? [...truths, require_print.printGuard(atom)] : truths
			})));
		});
		return parts.map(({ values, truths }) => {
			const set = require_core.cached(this.numbers, require_regions.textOf(values), () => this.regions.push([values]) - 1);
			this.truths[set] ??= new Set(truths);
			return set;
		});
	}
};
function thresholdsOf({ updates }) {
	const bounds = updates.flatMap(({ relation }) => relation.flat()).filter(({ terms, demand }) => typeof demand !== "bigint" && !terms.some(([column]) => require_regions.isWritten(column))).flatMap((sum) => [sum, require_regions.negative(sum)]).flatMap((sum) => [
		-1n,
		0n,
		1n
	].map((spare) => require_regions.constraintOf(require_regions.plus(sum, spare), ">=")));
	return [...new Map(bounds.map((bound) => [require_regions.keyOf(bound), bound])).values()];
}
// src/checks/data/analysis/linear/values.ts
function stepsTo(system, from, to) {
	return system.movesOf(from.control, true).moves.filter((move) => system.updates[move.step].transition === to.transition && require_core.sameMarking(move.to, to.control)).map(({ step }) => step);
}
function narrowed(system, stops) {
	const result = [...stops];
	for (let i = stops.length - 2; i >= 0; i--) {
		const [from, to] = [stops[i], result[i + 1]];
		const region = stepsTo(system, from, to).flatMap((step) => to.region.flatMap((after) => from.region.flatMap((within) => system.before(step, after, within))));
		result[i] = {
			...from,
			region: region.slice(0, 1)
		};
	}
	return result;
}
function runThrough(system, stops) {
	const constraints = [...system.updates.map(({ relation }) => relation), ...stops.map(({ region }) => region)];
	for (const unit of require_regions.unitsFor(constraints.flat(2))) {
		const run = runWithUnit(system, stops, unit);
		if (run) return run;
	}
}
function runWithUnit(system, stops, unit) {
	const { encoding, regions, updates } = system;
	const first = regions.intersect(system.start, stops[0].region).at(0);
	const point = first && require_regions.plainPointIn(first, regions.budget, unit);
	const initial = point && encoding.valuesAt(point, false);
	if (!point || !initial) return void 0;
	const advance = (step, { region }) => {
		const { relation, columns } = updates[step];
		for (const part of relation) for (const after of region) {
			const both = require_regions.meet(part, require_regions.withColumns(after, (column) => columns.has(column) ? require_regions.asWritten(column) : column));
			const read = [...require_regions.columnsOf(both ?? [])].filter((column) => !require_regions.isWritten(column));
			const pinned = both && require_regions.meet(both, require_regions.pinsOf(read, point));
			const next = pinned && require_regions.plainPointIn(pinned, regions.budget, unit);
			if (next) return next;
		}
	};
	const path = [];
	const written = [];
	for (let from = 0; from + 1 < stops.length; from++) {
		const stop = stops[from + 1];
		let next;
		const step = stepsTo(system, stops[from], stop).find((each) => next = advance(each, stop));
		const values = step !== void 0 && next && encoding.valuesAt(next, true, updates[step].writes);
		if (step === void 0 || !values) return void 0;
		for (const column of updates[step].columns) point.set(column, next?.get(require_regions.asWritten(column)) ?? require_regions.ZERO);
		path.push({
			from,
			step,
			to: from + 1
		});
		written.push(values);
	}
	const run = system.control.runAlong({ state: (index) => stops[index].control }, path);
	return run && {
		initial: new Map([...run.initial, ...initial]),
		steps: run.steps.map((step, i) => ({
			...step,
			transition: stops[i + 1].transition,
			written: new Map([...step.written, ...written[i]])
		}))
	};
}
// src/checks/data/analysis/linear/constraint-graph.ts
var SETS_COMPARED = 12;
var STATES_FOR_A_RUN = 2e5;
var ConstraintGraph = class {
	system;
	merging;
	sets;
	initial;
	cover;
	isMixed = false;
	held = new Map();
	merged = new Map();
	widened = new Set();
	constructor(system, merging = {}, sets = new ValueSets(system), control = system.control.initial) {
		this.system = system;
		this.merging = merging;
		this.sets = sets;
		this.initial = [0, ...control];
	}
	markingOf(state) {
		return this.system.control.markingOf(state.slice(1));
	}
	dataOf(state) {
		return [state[0], ...this.system.control.dataOf(state.slice(1))];
	}
	regionOf(state) {
		return this.sets.regionOf(state[0]);
	}
	isFinal(state) {
		return this.system.control.isFinal(state.slice(1));
	}
	isWidened(state) {
		return this.widened.size > 0 && this.widened.has(state.join());
	}
	holds(guard, state) {
		const { encoding, control } = this.system;
		const rest = require_guard.mapAtoms(this.system.folded(guard), (atom) => {
			if (!encoding.covers(atom)) return atom;
			if (state[0] !== 0) return this.sets.holds(atom, state[0]) ? require_guard.TRUE : require_guard.FALSE;
			return require_evaluate.bind(atom, ({ name }) => encoding.variables.find((each) => each.name === name)?.initial ?? null);
		});
		return control.holds(rest, state.slice(1));
	}
	successors(state, emit) {
		return this.emitMoves(state, false, emit);
	}
	allSuccessors(state, emit) {
		return this.emitMoves(state, true, emit) && "cut";
	}
	targetsOf(state, move) {
		const sets = this.sets.after(state[0], move).map((set) => this.merge(set, move.to));
		return [...new Set(sets)].map((set) => [set, ...move.to]);
	}
	stopsAlong(space, path) {
		return [{
			step: -1,
			to: path.at(0)?.from ?? 0
		}, ...path].map(({ step, to }) => {
			const state = space.state(to);
			return {
				transition: step,
				control: state.slice(1),
				region: this.regionOf(state)
			};
		});
	}
	runAlong(space, path) {
		return withOwnBudget(this.system, () => runThrough(this.system, narrowed(this.system, this.stopsAlong(space, path))));
	}
	emitMoves(state, fully, emit) {
		const { moves, extent } = this.system.movesOf(state.slice(1), fully);
		if (extent === "partial" && require_regions.attempt(() => this.system.withoutMove(this.regionOf(state), moves))?.length !== 0) return this.emitMoves(state, true, emit);
		let isCut = false;
		for (const move of moves) {
			const targets = require_regions.attempt(() => this.targetsOf(state, move));
			isCut ||= !targets;
			for (const target of targets ?? []) if (!emit(this.system.updates[move.step].transition, target)) return "cut";
		}
		this.isMixed ||= isCut && !this.system.regions.budget.exhausted;
		return isCut ? "cut" : extent;
	}
	merge(set, control) {
		const { subsumes, widensAfter = 1e400 } = this.merging;
		if (!subsumes) return set;
		const key = control.join();
		return require_core.cached(this.merged, `${set},${key}`, () => {
			const held = require_core.cached(this.held, key, () => []);
			const larger = [...new Set([...held.slice(0, SETS_COMPARED), ...held.slice(-12)])].find((other) => this.sets.includes(other, set));
			if (larger !== void 0) return larger;
			const kept = held.length < widensAfter ? set : this.sets.widen(held[held.length - 1], set);
			if (kept !== set && !held.includes(kept)) this.widened.add(`${kept},${key}`);
			held.push(kept);
			return kept;
		});
	}
};
function withOwnBudget({ regions, control }, work) {
	const own = regions.budget;
	regions.budget = new require_core.Budget(STATES_FOR_A_RUN);
	const result = control.drawingOn(regions.budget, () => require_regions.attempt(work));
	regions.budget = own;
	return result;
}
// src/checks/data/analysis/linear/system.ts
var SETUP_SHARE = 1 / 8;
var WORK_PER_PLACE = 10;
var LinearSystem = class {
	dataNet;
	encoding;
	regions;
	control;
	updates = [];
	start;
	observed;
	constants;
	liveness;
	onCycle = new Map();
	moves = new Map();
	constructor(dataNet, linear, budget, options) {
		this.dataNet = dataNet;
		const { net, variables } = dataNet;
		const encoding = this.encoding = new require_regions.Encoding(linear);
		this.regions = new require_regions.Regions(budget.fraction(SETUP_SHARE));
		const written = new Set(dataNet.actions.flatMap((action) => action?.writes ?? []));
		this.constants = new Map(variables.flatMap(({ name, initial }) => written.has(name) ? [] : [[name, initial]]));
		const uses = new Map(linear.map(({ name }) => [name, {
			readers: new Set(),
			writers: new Set()
		}]));
		const cases = net.transitions.map((_, index) => {
			const action = dataNet.actions.at(index);
			for (const guard of require_data_graph.guardsOf(action)) for (const name of require_guard.namesOf(guard, "read")) uses.get(name)?.readers.add(index);
			for (const name of action?.writes ?? []) uses.get(name)?.writers.add(index);
			return this.casesOf(index, action);
		});
		const all = [...cases.map(([first]) => first), ...cases.flatMap((each) => each.slice(1))];
		this.updates = all.map(([update]) => update);
		const atoms = (options.observed ?? []).flatMap((guard) => require_guard.atomsOf(this.folded(guard)));
		this.observed = atoms.filter((atom) => encoding.covers(atom));
		const steps = require_core.groupBy(this.updates.keys(), (step) => this.updates[step].transition);
		const stepsOf = (transitions) => new Set([...transitions].flatMap((each) => steps.get(each) ?? []));
		const otherUses = [...uses.values()].map(({ readers, writers }) => ({
			readers: stepsOf(readers),
			writers: stepsOf(writers)
		}));
		this.control = new require_data_graph.DataGraph({
			net: {
				...net,
				transitions: this.updates.map(({ transition }) => net.transitions[transition])
			},
			variables: variables.filter(({ name }) => !encoding.has(name)),
			actions: all.map(([, action]) => action)
		}, budget, {
			...options,
			observed: atoms.filter((atom) => !encoding.covers(atom)),
			otherUses
		});
		this.liveness = new require_data_graph.Liveness(net, uses, this.observed.flatMap((atom) => require_guard.namesOf(atom)), budget);
		this.start = [...this.regions.of(require_regions.every(linear.map(({ name }) => encoding.startOf(name))))];
	}
	folded(guard) {
		return require_evaluate.bind(guard, ({ name }) => this.constants.get(name));
	}
	movesOf(state, fully) {
		const key = state.join();
		const known = this.moves.get(key);
		if (known && known.extent !== "partial") return known;
		return require_core.cached(this.moves, fully ? `all ${key}` : key, () => {
			const moves = [];
			const emit = (step, to) => moves.push({
				step,
				to
			}) > 0;
			const extent = fully ? this.control.allSuccessors(state, emit) : this.control.successors(state, emit);
			return extent !== "partial" || moves.every(({ step }) => isNeutral(this.updates[step]) || !this.isOnCycle(this.updates[step].transition)) ? {
				moves,
				extent
			} : this.movesOf(state, true);
		});
	}
	isOnCycle(transition) {
		return require_core.cached(this.onCycle, transition, () => {
			const { net } = this.dataNet;
			const later = require_core.placesAfter(net, require_core.outputsOf(net.transitions[transition]));
			const inputs = require_core.inputsOf(net.transitions[transition]);
			this.regions.budget.work(WORK_PER_PLACE * later.size);
			return inputs.length === 0 || inputs.some((place) => later.has(place));
		});
	}
	deadColumnsAt(marking) {
		return this.encoding.variables.flatMap(({ name }) => this.liveness.isLive(name, marking) ? [] : this.encoding.columnsOf(name));
	}
	after(step, before, dead) {
		const { relation, columns } = this.updates[step];
		const { regions } = this;
		const isDropped = (column) => columns.has(column) || dead.includes(require_regions.asRead(column));
		return regions.intersect([before], relation).flatMap((both) => regions.project(both, isDropped)).flatMap((left) => columns.size === 0 ? [left] : regions.normalized(require_regions.withColumns(left, require_regions.asRead)));
	}
	before(step, after, within, relation = this.updates[step].relation) {
		const update = this.updates[step];
		const target = require_regions.withColumns(after, (column) => update.columns.has(column) ? require_regions.asWritten(column) : column);
		return relation.flatMap((part) => {
			const both = this.regions.meet(within, part, target);
			return both ? this.regions.project(both, require_regions.isWritten) : [];
		});
	}
	withoutMove(region, moves) {
		const steps = new Set(moves.map(({ step }) => step));
		let values = [...steps].some((step) => isNeutral(this.updates[step])) ? [] : region;
		for (const step of steps) values = values.flatMap((within) => this.regions.subtract([within], this.before(step, [], within)));
		return values;
	}
	casesOf(transition, action) {
		const { encoding, regions } = this;
		const writes = (action?.writes ?? []).filter((name) => encoding.has(name));
		const update = {
			transition,
			writes,
			columns: new Set(writes.flatMap((name) => encoding.columnsOf(name)))
		};
		if (!action) return [[{
			...update,
			relation: [[]]
		}, void 0]];
		const guards = require_data_graph.guardsOf(action).map((guard) => this.folded(guard));
		const domains = require_regions.every(writes.map((name) => encoding.domainOf(name, true)));
		const alike = require_core.groupBy(require_regions.casesOf(guards, domains, encoding, regions), ({ rest }) => rest.map(require_print.printGuard).join());
		const isJoin = Boolean(this.dataNet.net.transitions[transition].gather?.length);
		if (alike.size > 1 && isJoin && this.isOnCycle(transition)) throw new require_regions.Undecided();
		const others = action.writes.filter((name) => !encoding.has(name));
		if (alike.size === 0) return [[{
			...update,
			relation: []
		}, {
			guard: require_guard.FALSE,
			writes: others
		}]];
		return [...alike.values()].map((cases) => {
			const [guard, ...rest] = cases[0].rest;
			const branches = action.branches && new Map([...action.branches.keys()].map((place, i) => [place, rest[i]]));
			const relation = [...regions.of(require_regions.some(cases.map(({ formula }) => formula)))];
			return [{
				...update,
				relation
			}, {
				guard,
				writes: others,
				branches
			}];
		});
	}
};
function isNeutral({ relation, writes }) {
	return writes.length === 0 && relation.length === 1 && relation[0].length === 0;
}
exports.ConstraintGraph = ConstraintGraph;
exports.LinearSystem = LinearSystem;
exports.ValueSets = ValueSets;
exports.arcsOf = arcsOf;
exports.narrowed = narrowed;
exports.runThrough = runThrough;
exports.withOwnBudget = withOwnBudget;
