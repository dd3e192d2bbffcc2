"use strict";
const require_parse = require("./checks.policy.parse.shared.js");
const require_subjects = require("./checks.policy.subjects.shared.js");
const require_core = require("./core.js");
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_lookup = require("./formats.bpmn.lookup.shared.js");
const require_data_graph = require("./checks.data.analysis.data-graph.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_policy_words = require("./checks.policy.policy-words.shared.js");
const require_cheapest = require("./analysis.project.cheapest.shared.js");
const require_types = require("./expr.types.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
// src/checks/policy/bpmn/callers.ts
var Callers = class {
	processes;
	home;
	nodesOf = require_core.memoized((process) => require_core.nodesIn(require_inline.inlineCalls(process, require_inline_callees.calleeFinder(this.siblingsOf(process), this.fileOf(process))).process));
	constructor(processes, home) {
		this.processes = processes;
		this.home = home;
	}
	having(callee, names) {
		if (names.length === 0) return [];
		return [...require_core.reachable(this.callersOf(callee), (process) => this.callersOf(process))].flatMap((process) => {
			const step = names.flatMap((name) => require_core.stepsNamed(name, this.nodesOf(process))).at(0);
			return step ? {
				process,
				file: this.fileOf(process),
				step
			} : [];
		});
	}
	callersOf(process) {
		const { id } = process.element;
		const { location } = this.fileOf(process);
		return [...this.siblingsOf(process).flatMap(require_core.nodesIn).filter((node) => node.calledElement === id), ...location ? require_lookup.findCallers(location, id) : []].map(({ parent }) => require_core.processOf(parent));
	}
	siblingsOf(process) {
		const location = this.processes.includes(process) ? void 0 : require_lookup.locationOf(process);
		return location ? [...require_lookup.processesAt(location).values()] : this.processes;
	}
	fileOf(process) {
		const location = this.processes.includes(process) ? void 0 : require_lookup.locationOf(process);
		return location ? {
			location,
			settings: location.repository.settingsOf(location.path)
		} : this.home;
	}
};
// src/checks/policy/declarations.ts
function checkDeclarations({ context }, checkers) {
	const { tasks, variables } = context.settings;
	const cases = checkers.flatMap(({ target }) => target instanceof require_subjects.CaseTarget ? target.subject : []);
	const types = new Map();
	for (const setting of new Set([...tasks, ...cases.flatMap((subject) => subject.tasks)])) {
		const { task, sets } = setting;
		for (const [name, value] of sets) {
			const domain = variables.get(name);
			const start = `"${task.text}" sets "${name}" to ${JSON.stringify(value)}`;
			if (domain && !require_subjects.allows(domain, value)) throw new require_core.ConfigError(`${start}, which is not among its values under "variables".`, task.at);
			const type = types.get(name) ?? typeof value;
			if (type !== typeof value) throw new require_core.ConfigError(`${start}, and another task sets it to a ${type}.`, task.at);
			types.set(name, type);
		}
	}
}
// src/checks/policy/force/party.ts
function partsCalled({ names, target }, name) {
	const steps = names.stepsCalled(name.name);
	if (steps.length > 0) return steps;
	const routing = target.vocabulary.routing.filter(({ id, label }) => id === name.name || label === name.name);
	if (routing.length > 0 || !(target instanceof require_subjects.CaseTarget)) return routing;
	const isCalled = (lane) => lane !== void 0 && (lane.id === name.name || lane.name === name.name || isCalled(lane.parent));
	return target.subject.nodes.filter((node) => (node.kind === "task" || require_subjects.isFreeGateway(node)) && require_subjects.lanesAround(node).some(isCalled));
}
// src/checks/policy/force/force-words.ts
var MOST_MISTAKES = 10;
function chooserIn({ subject }, { run, choice }) {
	return choice < 0 ? void 0 : subject.net.transitions[run[choice].transition].source;
}
function cannotForce(policy, model, view, { play, ending }, goal) {
	const finish = goal ? `finish with ${goal}` : "finish";
	const common = {
		rule: require_core.POLICY_VIOLATION,
		subject: policy.name
	};
	if (!play) {
		const summary = `No case of ${require_core.quote(model)} can ${finish}, which breaks the policy ${require_policy_words.quotePolicy(policy)}.`;
		return {
			...common,
			at: model,
			summary,
			fix: `Change the model, or correct the policy on ${require_policy_words.whereIs(policy)}.`
		};
	}
	const chooser = chooserIn(view, play);
	const where = chooser ? `at ${require_core.quote(chooser)}` : "with the values that a case starts with";
	return {
		...common,
		at: chooser ?? model,
		summary: `The party of the policy ${require_policy_words.quotePolicy(policy)} cannot make every case ${finish}.`,
		why: `Whatever it chooses, the others can prevent that. In this run they do so ${where}.`,
		fix: `Give the party a way out in the model. If this choice is its own, add the step or variable on ${require_policy_words.whereIs(policy)}.`,
		trace: require_subjects.traceOf(view, {
			...play,
			lostAt: play.choice
		}),
		ending
	};
}
function withLastBranch(trace) {
	const last = trace.at(-1);
	if (!last || last.note) return trace;
	const { outgoing = [] } = last.at;
	const taken = outgoing.filter(({ id }) => last.put?.includes(id));
	if (taken.length === 0 || outgoing.length < 2) return trace;
	const note = `to ${taken.map(({ target }) => require_core.titleOf(target)).join(", ")}`;
	return trace.with(-1, {
		...last,
		note,
		quiet: false
	});
}
function strategyInWords(view, { mistakes, unused }, parts) {
	if (mistakes.length === 0) return "No choice of the party can spoil a case.";
	const runs = mistakes.slice(0, MOST_MISTAKES).map((play) => {
		const words = require_core.runInWords(withLastBranch(require_subjects.traceOf(view, {
			...play,
			lostAt: play.choice
		})), void 0, String);
		const chooser = chooserIn(view, play);
		const start = [...play.values.get(0) ?? []].flatMap(([name, value]) => value === null ? [] : `${name} = ${JSON.stringify(value)}`);
		return chooser ? `At ${require_core.quote(chooser)} it must avoid: ${words}.` : `At the start it must avoid: ${start.join(", ")}.`;
	});
	const more = mistakes.length - runs.length;
	const { transitions } = view.subject.net;
	const idle = [...parts].filter((part) => {
		const own = [...transitions.keys()].filter((index) => transitions[index].source === part);
		return own.length > 0 && own.every((index) => unused.includes(index));
	});
	return [
		"The party has to choose with care.",
		...runs,
		...more > 0 ? [`It must also take care in ${more} more ${more > 1 ? "places" : "place"}.`] : [],
		...idle.length > 0 ? [`Then ${require_core.quoteAll(idle)} never ${idle.length > 1 ? "happen" : "happens"}.`] : []
	].join(" ");
}
// src/checks/policy/force/turns.ts
function inTurns(subject, party) {
	const { net, data } = subject;
	const turns = net.transitions.map((_, origin) => ({
		isOwn: party.transitions.has(origin),
		origin,
		continues: false
	}));
	if (!data) return {
		subject,
		turns
	};
	const places = [...net.places];
	const transitions = [...net.transitions];
	const actions = transitions.map((_, index) => data.actions.at(index));
	const variables = data.variables.map((variable) => ({
		...variable,
		initial: variable.initial ?? null
	}));
	const newPlace = () => ({
		place: places.push({ passive: true }) - 1,
		weight: 1
	});
	let { initial } = net;
	const open = data.variables.flatMap((variable) => variable.initial === void 0 ? variable.name : []);
	if (open.length > 0) {
		const start = newPlace();
		const produce = require_core.markedPlaces(initial).map((place) => ({
			place,
			weight: require_core.tokensOn(initial, place)
		}));
		transitions.push({
			consume: [start],
			produce
		});
		actions.push({
			guard: require_guard.TRUE,
			writes: open
		});
		turns.push({
			isOwn: false,
			continues: false
		});
		initial = require_core.markingOf([start]);
	}
	for (const [first, action] of [...actions.entries()]) {
		if (!action || transitions[first].aborts) continue;
		const own = action.writes.filter((name) => party.variables.has(name));
		const { isOwn, origin } = turns[first];
		if (own.length === (isOwn ? action.writes.length : 0)) continue;
		const guarded = require_guard.namesOf(action.guard, "written");
		const foreign = action.writes.filter((name) => !own.includes(name) || guarded.includes(name));
		const { saving, later } = withOldValues(action, variables);
		actions[first] = {
			...action,
			guard: require_guard.all([action.guard, saving]),
			writes: [...isOwn ? guarded : foreign, ...require_guard.namesOf(saving, "written")]
		};
		let last = first;
		for (const writes of [isOwn ? foreign : [], own].filter(({ length }) => length > 0)) {
			const link = newPlace();
			transitions[last] = {
				...transitions[last],
				produce: [...transitions[last].produce, link]
			};
			last = turns[last].next = transitions.push({
				consume: [link],
				produce: []
			}) - 1;
			turns.push({
				isOwn: writes === own,
				origin,
				continues: true
			});
			const guard = mapReferences(later, (each) => ({
				...each,
				written: each.written && writes.includes(each.name)
			}));
			actions.push({
				guard,
				writes
			});
		}
	}
	const steps = transitions.map((_, index) => subject.steps.at(index) ?? -1);
	return {
		subject: {
			...subject,
			net: {
				...net,
				places,
				transitions,
				initial
			},
			steps,
			data: {
				...data,
				variables,
				actions
			}
		},
		turns
	};
}
function withOldValues({ guard, writes }, variables) {
	const savings = [];
	const copyLike = (variable) => {
		const name = `old value ${variables.length}`;
		variables.push({
			...variable,
			name,
			initial: null
		});
		return {
			kind: "variable",
			name,
			written: true
		};
	};
	const isOverwritten = ({ name, written }) => !written && writes.includes(name);
	const parts = (guard.kind === "all" ? guard.operands : [guard]).filter((part) => require_guard.namesOf(part, "written").length > 0);
	const later = require_guard.mapAtoms(require_guard.all(parts), (atom) => {
		const references = require_guard.referencesOf(atom);
		if (!references.some(isOverwritten)) return atom;
		if (references.every(({ written }) => !written)) {
			const flag = copyLike({ domain: { type: "boolean" } });
			const is = (value, left = flag) => equal(left, {
				kind: "value",
				value
			});
			savings.push(require_guard.any([require_guard.all([atom, is(true)]), require_guard.all([require_guard.not(atom), is(false)])]));
			return is(true, {
				...flag,
				written: false
			});
		}
		return mapReferences(atom, (old) => {
			if (!isOverwritten(old)) return old;
			const { domain } = variables.find(({ name }) => name === old.name);
			const copy = copyLike({
				domain,
				nullable: true
			});
			const areUnset = require_guard.all([old, copy].map((variable) => require_guard.not({
				kind: "defined",
				variable
			})));
			savings.push(require_guard.any([equal(copy, old), areUnset]));
			return {
				...copy,
				written: false
			};
		});
	});
	return {
		saving: require_guard.all(savings),
		later
	};
}
function equal(left, right) {
	return {
		kind: "compare",
		relation: "==",
		left,
		right
	};
}
function mapReferences(guard, map) {
	const inTerm = (term) => {
		if (term.kind === "arithmetic") return {
			...term,
			left: inTerm(term.left),
			right: inTerm(term.right)
		};
		return term.kind === "variable" ? map(term) : term;
	};
	return require_guard.mapAtoms(guard, (atom) => atom.kind === "defined" ? {
		...atom,
		variable: map(atom.variable)
	} : {
		...atom,
		left: inTerm(atom.left),
		right: inTerm(atom.right)
	});
}
// src/checks/policy/force/whole-numbers.ts
function withRealValues({ subject, turns: given }) {
	const { net, data } = subject;
	const groups = data ? orderedIntegers(data.variables, data.actions.flatMap(require_data_graph.guardsOf)) : [];
	if (!data || groups.length === 0) return void 0;
	const [transitions, actions, turns] = [
		[...net.transitions],
		[...data.actions],
		[...given]
	];
	for (const [index, action] of data.actions.entries()) {
		const demands = groups.flatMap(({ names, constants }) => {
			const written = names.filter((name) => action?.writes.includes(name));
			return written.map((name, nth) => isAlwaysPossible(reference(name, true), [...names.map((other) => reference(other, false)), ...written.slice(0, nth).map((other) => reference(other, true))], constants));
		});
		if (!action || demands.length === 0) continue;
		transitions.push(transitions[index]);
		actions.push({
			...action,
			guard: require_guard.all([action.guard, ...demands])
		});
		turns.push({
			...turns[index],
			twinOf: index
		});
		turns[index] = {
			...turns[index],
			mayBeImpossible: true
		};
	}
	const variables = data.variables.map((variable) => {
		return groups.some(({ names }) => names.includes(variable.name)) ? {
			...variable,
			domain: {
				...variable.domain,
				type: "number"
			}
		} : variable;
	});
	const steps = transitions.map((_, index) => subject.steps.at(index) ?? -1);
	return {
		subject: {
			...subject,
			net: {
				...net,
				transitions
			},
			steps,
			data: {
				...data,
				variables,
				actions
			}
		},
		turns
	};
}
function orderedIntegers(variables, guards) {
	return require_types.clustersOf(guards).flatMap(({ names, atoms }) => {
		const members = variables.filter(({ name }) => names.includes(name));
		const bounds = members.flatMap(({ domain }) => domain.type === "integer" ? [[domain.min, domain.max]] : []);
		if (!atoms.some((atom) => require_guard.isRelation(atom) && require_guard.isOrdering(atom)) || bounds.length < members.length || atoms.some(require_guard.hasArithmetic)) return [];
		const values = [
			...atoms.flatMap(require_guard.constantsOf),
			...bounds.flat(),
			...members.map(({ initial }) => initial)
		];
		return {
			names,
			constants: [...new Set(values.filter((value) => Number.isFinite(value)))].sort((a, b) => a - b)
		};
	});
}
function isAlwaysPossible(value, others, constants) {
	const compare = (left, relation, right) => ({
		kind: "compare",
		relation,
		left,
		right: typeof right === "number" ? {
			kind: "value",
			value: right
		} : right
	});
	const between = (term, low, high) => require_guard.all([...low > -1e400 ? [compare(term, ">", low)] : [], ...high < 1e400 ? [compare(term, "<", high)] : []]);
	const [least = 1e400, greatest = -1e400] = [constants.at(0), constants.at(-1)];
	const gaps = constants.slice(1).flatMap((high, index) => {
		const low = constants[index];
		if (Math.floor(low) + 1 >= high) return [];
		return require_guard.all([between(value, low, high), ...others.map((other) => require_guard.not(between(other, low, high)))]);
	});
	return require_guard.any([
		require_guard.not({
			kind: "defined",
			variable: value
		}),
		...[...constants.filter(Number.isInteger), ...others].map((known) => compare(value, "==", known)),
		require_guard.all([between(value, greatest, 1e400), ...others.map((other) => require_guard.not(compare(other, ">=", value)))]),
		require_guard.all([between(value, -1e400, least), ...others.map((other) => require_guard.not(compare(other, "<=", value)))]),
		...gaps
	]);
}
function reference(name, written) {
	return {
		kind: "variable",
		name,
		written
	};
}
function ranksOf(space, moves, isHopeful, budget) {
	const ranks = new Int32Array(space.size);
	const among = (allows) => ({
		size: space.size,
		degree: (state) => ranks[state] === 0 && (isHopeful || !space.isOpen(state)) ? space.degree(state) : 0,
		target: (state, nth) => allows(space.step(state, nth)) ? space.target(state, nth) : state
	});
	const remove = (rank, isLost) => {
		let hasRemoved = false;
		for (let state = 0; state < space.size; state++) if (ranks[state] === 0 && isLost(state)) [ranks[state], hasRemoved] = [rank, true];
		return hasRemoved;
	};
	for (let rank = 1;; rank += 2) {
		const finishes = require_core.canReach(among((step) => isHopeful || moves.isCertain(step)), (state) => ranks[state] === 0 && (space.isFinal(state) || isHopeful && space.isOpen(state)));
		if (!remove(rank, (state) => !finishes[state])) return ranks;
		const isExposed = require_core.canReach(among((step) => !moves.isOwn(step) && (!isHopeful || moves.isCertain(step))), (state) => ranks[state] !== 0);
		if (!remove(rank + 1, (state) => isExposed[state] === 1) || ranks[0] !== 0) return ranks;
		if (!budget.work(40 * space.size)) return void 0;
	}
}
// src/checks/policy/force/game.ts
var STATES_FOR_FIRST_LOOK = 2e4;
function solveGame(subject, party, goal, budget) {
	const exact = inTurns(subject, party);
	const relaxed = withRealValues(exact);
	const answer = relaxed && new Game(subject, relaxed, goal, budget.share(STATES_FOR_FIRST_LOOK)).solve(budget);
	return answer && answer.verdict !== "unknown" ? answer : new Game(subject, exact, goal, budget.fraction(.9)).solve(budget);
}
var Game = class {
	subject;
	budget;
	space;
	turns;
	abstraction;
	constructor(subject, { turns, subject: split }, goal, budget) {
		this.subject = subject;
		this.budget = budget;
		const reaches = turns.map(({ origin }) => origin !== void 0 && goal?.has(origin));
		const steps = turns.map(({ isOwn }, index) => isOwn || reaches[index] ? 0 : -1);
		const alphabet = new require_subjects.Alphabet({
			op: "atom",
			atom: {
				kind: "step",
				steps: new Set([0])
			}
		});
		this.turns = turns;
		this.abstraction = new require_subjects.Abstraction({
			...split,
			steps
		}, alphabet, budget, { eager: true });
		const { graph, projection } = this.abstraction;
		const played = {
			initial: [Number(!goal), 0].concat(graph.initial),
			isFinal: (state) => state[0] === 1 && this.hasEnded(state),
			successors: (state, emit) => {
				if (this.hasEnded(state)) return void 0;
				return graph.successors(state.slice(2), (step, next) => {
					const turn = projection.visible[step];
					if (state[1] > 0 && (this.turnOf(step)?.twinOf ?? turn) !== state[1] - 1) return true;
					const due = (this.turnOf(step)?.next ?? -1) + 1;
					return emit(step, [reaches[turn] ? 1 : state[0], due].concat(next));
				});
			}
		};
		this.space = new require_core.StateSpace(played);
	}
	solve(solving) {
		const { budget, space } = this;
		return this.answer(budget.share(STATES_FOR_FIRST_LOOK), solving) ?? (space.exhausted ? void 0 : this.answer(budget, solving)) ?? {
			verdict: "unknown",
			reason: budget.exhausted || !space.exhausted ? "budget" : "limits"
		};
	}
	isOwn(step) {
		return this.turnOf(step)?.isOwn === true;
	}
	isCertain(step) {
		return !this.turnOf(step)?.mayBeImpossible;
	}
	answer(searching, solving) {
		const space = this.space.explore(searching);
		const hoped = ranksOf(space, this, true, solving);
		if (hoped && hoped[0] !== 0) return this.loss(hoped);
		const sure = space.complete && !this.turns.some(({ mayBeImpossible }) => mayBeImpossible) ? hoped : ranksOf(space, this, false, solving);
		return sure?.[0] === 0 && (space.exhausted || searching === this.budget) ? this.win(sure, hoped ?? sure) : void 0;
	}
	turnOf(step) {
		return this.turns[this.abstraction.projection.visible[step]];
	}
	hasEnded(state) {
		return state[1] === 0 && this.abstraction.graph.isFinal(state.slice(2));
	}
	win(sure, hoped) {
		const { space, abstraction } = this;
		const paths = require_cheapest.pathsFrom(space, 0, ({ step, to }) => sure[to] === 0 && this.isCertain(step) ? abstraction.costOf(step) : 1e400, "first found");
		const mistakes = new Map();
		for (const { node } of paths.nodes()) for (const edge of require_cheapest.edgesFrom(space, node)) {
			const origin = this.turnOf(edge.step)?.origin;
			if (hoped[edge.to] !== 0 && this.isCertain(edge.step) && !mistakes.has(origin)) mistakes.set(origin, edge);
		}
		const used = new Set();
		require_core.reachable([0], (state) => {
			const good = require_cheapest.edgesFrom(space, state).filter(({ to }) => hoped[to] === 0);
			for (const { step } of good) used.add(this.turnOf(step)?.origin);
			return good.map(({ to }) => to);
		});
		return {
			verdict: "holds",
			mistakes: [...mistakes.values()].flatMap((edge) => {
				const path = [...paths.pathTo(edge.from), edge];
				return this.playOf([...path, ...this.restOfFiring(edge.to)], path.length - 1) ?? [];
			}),
			unused: space.complete ? this.turns.flatMap(({ isOwn, continues, origin }) => isOwn && !continues && !used.has(origin) ? origin ?? [] : []) : []
		};
	}
	loss(ranks) {
		const { space } = this;
		if (ranks[0] === 1) return {
			verdict: "violated",
			ending: "stuck"
		};
		const path = [];
		const extend = (mayPass, isLast) => {
			const cost = (edge, isAllowed) => isAllowed && this.isCertain(edge.step) ? this.abstraction.costOf(edge.step) : void 0;
			const more = require_cheapest.cheapestPath(space, {
				from: path.at(-1)?.to ?? 0,
				cost: (edge) => cost(edge, mayPass(edge)),
				lastCost: (edge) => cost(edge, isLast(edge))
			});
			for (const edge of more ?? []) path.push(edge);
			return more !== void 0;
		};
		const here = () => path.at(-1)?.to ?? 0;
		for (let rank = ranks[0]; rank !== 1; rank = ranks[here()]) {
			const isOpenTo = ({ step }) => rank % 2 === 1 || !this.isOwn(step);
			const stays = (edge) => isOpenTo(edge) && ranks[edge.to] === rank;
			const lowest = rank % 2 === 1 ? 2 : 1;
			if (!extend(stays, (edge) => isOpenTo(edge) && ranks[edge.to] >= lowest && ranks[edge.to] < rank)) return void 0;
		}
		const choice = path.length - 1;
		const stops = (state) => space.degree(state) === 0;
		const ending = !(stops(here()) || extend(() => true, ({ to }) => stops(to))) ? "never ends" : this.hasEnded(space.state(here())) ? "ends" : "stuck";
		const play = this.playOf([...path, ...this.restOfFiring(here())], choice);
		return play && {
			verdict: "violated",
			play,
			ending
		};
	}
	restOfFiring(state) {
		const edge = (this.space.state(state)[1] > 0 ? require_cheapest.edgesFrom(this.space, state) : []).find(({ step }) => this.isCertain(step));
		return edge ? [edge, ...this.restOfFiring(edge.to)] : [];
	}
	playOf(path, chosen) {
		const { abstraction, space, turns } = this;
		const segments = abstraction.realize([0, ...path.map(({ to }) => to)].map((index) => space.state(index).slice(2)), path.map(({ step }) => step));
		if (!segments) return void 0;
		const joined = require_subjects.joinSegments(segments);
		const chosenAt = joined.starts[chosen] + abstraction.choiceWithin(path[chosen].step);
		const names = new Set(this.subject.data?.variables.map(({ name }) => name));
		const run = [];
		const values = new Map();
		let choice = -1;
		joined.run.forEach((firing, index) => {
			const { origin, continues } = turns[firing.transition];
			if (origin !== void 0 && !continues) run.push({
				...firing,
				transition: origin
			});
			if (index === chosenAt) choice = run.length - 1;
			const position = Math.max(run.length - 1, 0);
			const set = [...joined.values.get(index) ?? []].filter(([name]) => names.has(name));
			if (set.length > 0) values.set(position, new Map([...values.get(position) ?? [], ...set]));
		});
		return {
			run,
			values,
			choice
		};
	}
};
// src/checks/policy/force/forcing.ts
var STATES_FOR_SECOND_LOOK = 1e5;
var Forcing = class {
	setting;
	checker;
	context;
	parts;
	variables;
	reach;
	goal;
	question;
	constructor(setting, checker, context) {
		this.setting = setting;
		this.checker = checker;
		this.context = context;
		const { names } = checker;
		this.parts = new Set(setting.steps.flatMap((step) => partsCalled(checker, require_parse.nameFrom(step))));
		this.variables = new Set(setting.variables.map(({ text }) => text));
		this.reach = setting.reach.map(require_parse.nameFrom);
		const noStep = this.reach.find((name) => names.has(name) && names.stepsCalled(name.name).length === 0);
		if (noStep) throw new require_core.ConfigError(`"${noStep.name}" is no step. Under "reach", name a task or an event.`, noStep.at);
		this.goal = require_parse.make("or", ...this.reach.map((atom) => ({
			op: "atom",
			atom
		})));
		this.question = {
			logic: "ctl",
			formula: names.resolve(this.goal, []),
			comparisons: [],
			about: [...this.parts]
		};
	}
	outcome() {
		const { setting, context, question } = this;
		const { target } = this.checker;
		if (!target.isUnderstood) return { verdict: "unknown" };
		const obstacle = this.variables.size > 0 && !context.data ? "data" : target.obstacleTo?.(question);
		if (obstacle) return {
			verdict: "unknown",
			draft: require_subjects.undecidedPolicy(setting, target.element, obstacle)
		};
		const open = this.play(true, context.maxStates);
		if (open.answer.verdict === "holds") {
			const mistakes = open.answer.mistakes.map((play) => this.tidied(open.view, play, false));
			return {
				verdict: "holds",
				strategy: strategyInWords(open.view, {
					...open.answer,
					mistakes
				}, this.parts),
				assumptions: [...open.view.causes ?? [], ...target.assumptionsOf?.(question) ?? []]
			};
		}
		const shown = target.silentWrite !== void 0 && open.view.subject.data !== void 0 ? this.play(false, Math.min(context.maxStates, STATES_FOR_SECOND_LOOK)) : open;
		const { view, answer } = shown.answer.verdict === "violated" ? shown : open;
		if (answer.verdict !== "violated") {
			const reason = answer.verdict === "unknown" && answer.reason === "limits" ? "limits" : "game";
			return {
				verdict: "unknown",
				draft: require_subjects.undecidedPolicy(setting, target.element, reason)
			};
		}
		const goal = this.reach.length > 0 ? require_policy_words.inWords(this.goal, this.checker.names) : void 0;
		const play = answer.play && this.tidied(view, answer.play, answer.ending !== "ends");
		let draft = cannotForce(setting, target.element, view, {
			...answer,
			play
		}, goal);
		if (play && answer !== shown.answer) {
			const suspects = [...play.values].flatMap(([position, values]) => [...values.keys()].flatMap((variable) => this.unshownWrite(view, play, position, variable) ?? []));
			draft = require_subjects.onlyIfWritten(draft, suspects);
		}
		const gap = play && answer.ending === "stuck" && target instanceof require_subjects.CaseTarget ? gapAfter(view, play) : void 0;
		const doubts = [
			...gap ? [`the variables can have these values, for which no condition at ${require_core.quote(gap)} is true`] : [],
			...view.guessesOf?.(play?.run ?? []) ?? [],
			...target.doubtsAbout?.(question, draft.trace ?? []) ?? []
		];
		return {
			verdict: "violated",
			draft: require_subjects.onlyAssuming(draft, doubts)
		};
	}
	unshownWrite({ subject }, { run }, position, variable) {
		const { target } = this.checker;
		const { transition } = run.at(position) ?? {};
		const step = transition === void 0 ? void 0 : subject.net.transitions[transition].source;
		const isWritten = transition !== void 0 && subject.data?.actions[transition]?.writes.includes(variable);
		return step && isWritten && !this.variables.has(variable) && target.showsWrite?.(variable, step) === false ? {
			step,
			variable
		} : void 0;
	}
	tidied(view, play, keepsLast) {
		const { actions = [] } = view.subject.data ?? {};
		const isRead = (variable, position) => {
			for (let later = position + 1; later < play.run.length; later++) {
				if (require_data_graph.guardsOf(actions[play.run[later].transition]).some((guard) => require_guard.atomsOf(guard).some((atom) => atom.kind === "compare" && require_guard.namesOf(atom, "read").includes(variable)))) return true;
				if (play.values.get(later)?.has(variable)) return false;
			}
			return keepsLast;
		};
		const held = new Map();
		const values = [...play.values].map(([position, set]) => {
			const { writes = [] } = actions[play.run.at(position)?.transition ?? -1] ?? {};
			const kept = [...set].filter(([name, value]) => {
				if (!writes.includes(name) && !this.variables.has(name)) return isRead(name, -1) || isRead(name, 0);
				return !this.unshownWrite(view, play, position, name) || held.get(name) !== value && isRead(name, position);
			});
			for (const [name, value] of kept) held.set(name, value);
			return [position, new Map(kept)];
		});
		return {
			...play,
			values: new Map(values)
		};
	}
	play(isOpen, states) {
		const { target } = this.checker;
		const { parts, variables, question } = this;
		const writers = (step, variable) => {
			const silent = target.silentWrite?.(step, variable);
			if (silent !== "unseen" && silent !== "drawn") return false;
			if (variables.has(variable)) return parts.has(step) && !target.showsWrite?.(variable);
			return isOpen && (silent === "unseen" || !target.showsWrite?.(variable));
		};
		const view = target.view(question, {
			allConditions: this.context.data,
			needsCauses: true,
			writers
		});
		const { net, steps } = view.subject;
		const indexes = [...net.transitions.keys()];
		const transitions = view.ownedBy?.(parts) ?? new Set(indexes.filter((index) => parts.has(net.transitions[index].source)));
		const good = new Set(require_parse.atomsOf(question.formula).flatMap((atom) => atom.kind === "step" ? [...atom.steps] : []));
		const goal = this.reach.length > 0 ? new Set(indexes.filter((index) => good.has(steps[index]))) : void 0;
		return {
			view,
			answer: solveGame(view.subject, {
				transitions,
				variables
			}, goal, new require_core.Budget(states))
		};
	}
};
function gapAfter({ subject: { net } }, { run }) {
	const game = new require_core.TokenGame(net);
	return game.enabled(run.reduce((marking, firing) => game.fire(marking, firing), net.initial)).map((index) => net.transitions[index].source).at(0);
}
// src/checks/policy/force/check-force.ts
function checkForce(setting, subjects, context) {
	const steps = setting.steps.map(require_parse.nameFrom);
	const has = (checker, name) => partsCalled(checker, name).length > 0;
	const terms = [...setting.reach.map(require_parse.nameFrom), ...setting.variables.map(variableTerm)];
	const unread = subjects.checkers.find(({ target }) => !target.isUnderstood);
	for (const name of steps) if (!name.optional && !subjects.checkers.some((checker) => has(checker, name))) {
		if (unread) return unread.record(setting, { verdict: "unknown" });
		throw unknownPart(name, subjects);
	}
	require_subjects.assign(terms, subjects);
	const together = subjects.conversations.filter(({ checker: { target } }) => target instanceof require_subjects.CaseTarget && target.subject.messages.length > 0);
	const all = [...subjects.checkers.filter((checker) => !together.some(({ pools }) => pools.includes(checker))), ...together.map(({ checker }) => checker)];
	const found = (checker) => [...steps.map((name) => has(checker, name)), ...terms.map((term) => checker.names.has(term))];
	const isOptional = [...steps, ...terms].map((term) => term.kind === "name" && term.optional);
	const some = all.filter((checker) => found(checker).includes(true));
	const fitting = some.filter((checker) => found(checker).every((is, index) => is || isOptional[index]));
	for (const checker of fitting) checker.record(setting, new Forcing(setting, checker, context).outcome());
	const scattered = fitting.length === 0 ? some.at(0) : void 0;
	scattered?.record(setting, {
		verdict: "unknown",
		draft: require_subjects.undecidedPolicy(setting, scattered.target.element, "scattered")
	});
}
function variableTerm({ text: name, at }) {
	return {
		kind: "condition",
		guard: {
			kind: "defined",
			variable: {
				kind: "variable",
				name,
				written: false
			}
		},
		at
	};
}
function unknownPart({ name, at }, { checkers }) {
	const valid = checkers.flatMap(({ target: { vocabulary } }) => [...[...vocabulary.steps, ...vocabulary.routing].map(require_core.nameOf$1), ...(vocabulary.lanes?.() ?? []).map((lane) => lane.name)]);
	return new require_core.ConfigError(`No task, event, gateway or lane is called "${name}".${require_core.didYouMean(name, valid)}`, at);
}
// src/checks/policy/requirements.ts
function requirementsOf(declarations) {
	return [...require_core.groupBy(declarations.keys(), (node) => declarations.get(node))].flatMap(([{ requires }, reached]) => requires.map((source) => {
		const { at } = source;
		const [name, text] = [require_core.nameOf$1(reached[0]), source.text.replace(/\s+/g, " ").trim()];
		const formula = require_parse.make("AG", require_parse.make("implies", {
			op: "atom",
			atom: {
				kind: "name",
				name,
				optional: false,
				reached,
				at
			}
		}, conditionOf(source)));
		return {
			name: `${name} requires ${text}`,
			text,
			at,
			logic: "ctl",
			formula,
			premises: []
		};
	}));
}
function conditionOf(source) {
	const guard = require_conditions.readCondition(source.text.trim());
	if (guard) return {
		op: "atom",
		atom: {
			kind: "condition",
			guard,
			at: source.at
		}
	};
	return require_parse.conditionAt(new require_parse.Scanner(source), 0, source.text);
}
// src/checks/policy/separation.ts
function checkSeparation(policy, model, steps) {
	const workers = steps.map((own) => own.flatMap(workIn));
	const pairs = workers.flatMap((own, index) => workers.slice(index + 1).flat().flatMap((second) => own.map((first) => [first, second])));
	for (const [first, second] of pairs) {
		const shared = sharedBy(first, second);
		if (shared) return {
			verdict: "violated",
			draft: sameRole(policy, first, second, shared)
		};
	}
	const assumptions = new Set();
	for (const pair of pairs) {
		const performers = pair.flatMap(require_subjects.performersOf);
		const computed = performers.find(({ isComputed }) => isComputed);
		const inLanes = !inOnePool(...pair) || pair.every(hasLane);
		const unknown = inLanes ? void 0 : pair.find((node) => !hasLane(node) && require_subjects.performersOf(node).length === 0);
		if (unknown) {
			const why = `${require_core.quote(unknown)} has no lane, assignee or candidate group, so anyone may do it.`;
			return {
				verdict: "unknown",
				draft: {
					...require_subjects.undecidedPolicy(policy, model, {
						why,
						fix: "Put both steps in lanes, or give them candidate groups."
					}),
					at: unknown
				}
			};
		}
		if (computed && !inLanes) {
			const why = `Who does a step is computed by ${computed.name}, which may give the same for both.`;
			return {
				verdict: "unknown",
				draft: {
					...require_subjects.undecidedPolicy(policy, model, {
						why,
						fix: "Put the steps in different lanes, or give them fixed candidate groups."
					}),
					at: pair[1]
				}
			};
		}
		if (computed) assumptions.add(`${computed.name} gives nobody who may do the other step`);
		else if (new Set(performers.map(({ kind }) => kind)).size > 1) assumptions.add("no user of one step belongs to a group of the other");
		const unassigned = pair.find((node) => require_subjects.performersOf(node).length === 0);
		if (unassigned && !inLanes) assumptions.add(`nobody in the lane of ${require_core.quote(unassigned)} may do the other step`);
		else if (unassigned?.xml.name === "userTask" && require_core.profileOf(unassigned) !== require_core.PROFILES.standard) assumptions.add(`only the people of its lane do ${require_core.quote(unassigned)}, though an engine ignores lanes`);
		for (const node of pair.filter(require_subjects.hasAssigningListener)) assumptions.add(`no listener gives ${require_core.quote(node)} to someone else`);
	}
	return {
		verdict: "holds",
		assumptions: [...assumptions]
	};
}
function workIn(step) {
	const tasks = require_subjects.insideOf(step).filter(({ xml }) => [
		"task",
		"userTask",
		"manualTask"
	].includes(xml.name));
	return tasks.length > 0 ? tasks : [step];
}
function hasLane(node) {
	return require_subjects.lanesAround(node).length > 0;
}
function inOnePool(a, b) {
	return require_core.processOf(a.parent) === require_core.processOf(b.parent);
}
function sharedBy(a, b) {
	if (require_inline.originalOf(a) === require_inline.originalOf(b)) return "names mean the same step";
	const lane = (inOnePool(a, b) ? require_subjects.lanesAround(a) : []).flatMap((first) => require_subjects.lanesAround(b).flatMap((second) => require_subjects.commonLane(first, second) ?? [])).at(0);
	if (lane) return `lie in the lane "${lane.name}"`;
	const isShared = (own) => require_subjects.performersOf(b).some(({ kind, name }) => kind === own.kind && name === own.name);
	const performer = require_subjects.performersOf(a).find(isShared) ?? namedLikeLane(a, b) ?? namedLikeLane(b, a);
	return performer && `are open to the ${performer.kind} "${performer.name}"`;
}
function namedLikeLane(step, other) {
	const lanes = require_subjects.performersOf(other).length > 0 ? [] : require_subjects.lanesAround(other).map(({ name }) => name.toLowerCase());
	return require_subjects.performersOf(step).find(({ kind, name }) => kind === "group" && lanes.includes(name.toLowerCase()));
}
function sameRole(policy, first, second, shared) {
	return {
		rule: require_core.POLICY_VIOLATION,
		at: second,
		subject: policy.name,
		summary: `One person can do both ${require_core.quote(first)} and ${require_core.quote(second)}, which breaks the policy ${require_policy_words.quotePolicy(policy)}.`,
		why: `Both ${shared}.`,
		fix: `Give one of them to someone else, or correct the policy on ${require_policy_words.whereIs(policy)}.`,
		related: [{
			at: first,
			message: "This is the other step."
		}]
	};
}
// src/checks/policy/check-policies.ts
function checkPolicies(checking) {
	const { file, context } = checking;
	const timed = context.settings.policies.length > 0 ? file.models.filter(require_core.isTimedNet) : [];
	for (const model of timed) require_core.addDrafts(checking, model, [require_subjects.policiesOnTimedNet(model.element)]);
	if (file.models.some(require_core.isTimedNet)) return;
	new FilePolicies(checking).check();
}
var FilePolicies = class {
	checking;
	subjects;
	callers;
	constructor(checking) {
		this.checking = checking;
		const { file, context } = checking;
		this.subjects = require_subjects.subjectsOf(file, context, (model) => require_core.resultOf(checking, model).report.verdict === "sound");
		this.callers = new Callers(require_core.isBpmn(file) ? file.definitions.processes : [], context);
	}
	check() {
		const { checking, subjects } = this;
		const settings = require_parse.distinct(checking.context.settings.policies);
		const formulas = require_parse.formulasIn(settings);
		if (subjects.checkers.length === 0) return;
		checkDeclarations(checking, subjects.checkers);
		for (const { policy, setting } of formulas) this.checkFormula(policy, setting);
		for (const setting of settings) {
			if (setting.language === "separate") this.checkSeparation(setting);
			if (setting.language === "force") checkForce(setting, subjects, checking.context);
		}
		this.checkRequirements();
		this.report();
	}
	checkFormula(written, setting) {
		const { settings } = this.checking.context;
		const policy = require_subjects.forLogs(written, this.subjects, settings);
		const { checkers, scattered } = require_subjects.assign(require_subjects.assignedTerms(policy), this.subjects);
		scattered?.record(policy, {
			verdict: "unknown",
			draft: require_subjects.undecidedPolicy(policy, scattered.target.element, "scattered")
		});
		const hasIt = ({ policies }) => policies.some((other) => require_parse.keyOf(other) === require_parse.keyOf(setting));
		for (const checker of checkers) if (policy.needsLog) checker.record(policy, require_subjects.onlyOnLogs(policy, checker, settings));
		else checker.record(policy, this.inContext(checker, policy, hasIt), policy);
	}
	checkRequirements() {
		const { checkers, conversations } = this.subjects;
		const requirements = ({ target }) => target instanceof require_subjects.CaseTarget ? requirementsOf(target.subject.declarations) : [];
		for (const pool of checkers) {
			const together = conversations.find(({ pools }) => pools.includes(pool))?.checker;
			for (const policy of requirements(pool)) {
				const terms = require_parse.atomsOf(policy.formula);
				const conditions = terms.filter(({ kind }) => kind === "condition");
				const checker = together && (require_subjects.missingWriters(together, terms).length < require_subjects.missingWriters(pool, terms).length || conditions.some((term) => together.names.has(term) && !pool.names.has(term))) ? together : pool;
				if (checker.target.isUnderstood) require_subjects.assign(conditions, {
					checkers: [checker],
					conversations: []
				});
				const outcome = this.inContext(checker, policy, ({ tasks }) => tasks.length > 0);
				checker.record(policy, outcome);
			}
		}
	}
	inContext(checker, policy, isCheckedWith) {
		const alone = checker.judge(policy);
		if (alone.verdict !== "violated" || !alone.draft || !require_core.isProcess(checker.model)) return alone;
		const terms = require_parse.atomsOf(policy.formula);
		const lacking = terms.flatMap((term) => term.kind === "name" && !checker.names.has(term) ? term.name : []);
		const callers = this.callers.having(checker.model.process, [...lacking, ...require_subjects.missingWriters(checker, terms)]);
		const judging = callers.find(({ file }) => isCheckedWith(file.settings));
		if (judging) {
			const as = `as a part of ${require_core.quote(judging.process.element)}, which calls it and has ${require_core.quote(judging.step)}`;
			return {
				verdict: "deferred",
				note: `${require_core.quote(checker.model.element)} is held to the policy ${require_policy_words.quotePolicy(policy)} only ${as}.`
			};
		}
		if (callers.length > 0) {
			const [{ process, step }] = callers;
			const doubt = `the case does not come from ${require_core.quote(process.element)}, which calls this process and has ${require_core.quote(step)}`;
			return {
				...alone,
				draft: require_subjects.onlyAssuming(alone.draft, [doubt])
			};
		}
		const together = this.subjects.conversations.find(({ pools }) => pools.includes(checker))?.checker;
		if (!together?.isSound || !(together.target instanceof require_subjects.CaseTarget)) return alone;
		const { subject } = together.target;
		const isNamedElsewhere = terms.some((term) => term.kind === "name" && together.names.elementsOf(term).length !== checker.names.elementsOf(term).length);
		if (subject.messages.length === 0 || isNamedElsewhere || require_subjects.restartedPools(subject).size > 0) return alone;
		const joint = together.judge(policy);
		const own = new Set(checker.names.vocabulary.steps);
		return joint.verdict === "holds" || joint.verdict === "violated" && own.has(joint.draft?.at) ? joint : alone;
	}
	checkSeparation(setting) {
		const terms = setting.steps.map(require_parse.nameFrom);
		const { checkers, scattered } = require_subjects.assign(terms, this.subjects);
		scattered?.record(setting, {
			verdict: "unknown",
			draft: require_subjects.undecidedPolicy(setting, scattered.target.element, "scattered")
		});
		for (const checker of checkers) {
			const { target, names } = checker;
			const steps = terms.map((term) => names.elementsOf(term).filter((step) => "kind" in step));
			if (!(target instanceof require_subjects.CaseTarget) || terms.some((term, index) => !term.optional && steps[index].length === 0)) {
				const draft = require_subjects.undecidedPolicy(setting, target.element, "no roles");
				checker.record(setting, {
					verdict: "unknown",
					draft
				});
			} else if (steps.filter(({ length }) => length > 0).length > 1) checker.record(setting, checkSeparation(setting, target.element, steps));
		}
	}
	report() {
		const { checking, subjects } = this;
		const results = [...subjects.checkers, ...subjects.conversations.map(({ checker }) => checker)].map((checker) => ({
			model: checker.model,
			...checker.finish()
		}));
		const keyOfDraft = ({ rule, subject, at }) => `${rule.id}\n${subject}\n${at.id}\n${at.start}`;
		const isInCall = ({ at }) => require_inline.originOf(at)?.call !== void 0;
		const own = new Set(results.flatMap(({ drafts }) => drafts.filter((draft) => !isInCall(draft)).map(keyOfDraft)));
		for (const { model, drafts, method, coverage } of results) {
			require_core.addDrafts(checking, model, drafts.filter((draft) => !isInCall(draft) || !own.has(keyOfDraft(draft))).map(require_inline.anchorDraft));
			for (const note of coverage) checking.coverage.push({
				...note,
				at: require_inline.anchorOf(note.at)
			});
			const result = require_core.resultOf(checking, model);
			if (result.report.method) checking.results.set(model, {
				...result,
				report: {
					...result.report,
					method: result.report.method.concat(method)
				}
			});
		}
	}
};
exports.checkPolicies = checkPolicies;
