"use strict";
const require_core = require("./core.js");
const require_dead_timer = require("./checks.time.rules.dead-timer.shared.js");
const require_not_a_workflow_net = require("./checks.soundness.rules.not-a-workflow-net.shared.js");
const require_timed_arc_net = require("./net.timed-arc-net.shared.js");
// src/checks/time/analysis/arcs/age-graph.ts
var WORK_PER_PICK = 40;
function delayOf(step) {
	return Math.max(0, -step);
}
var AgeGraph = class {
	net;
	budget;
	initial;
	isMonotonic;
	caps;
	slotsPerPlace;
	arcsFrom;
	anchored;
	constructor(net, budget) {
		this.net = net;
		this.budget = budget;
		this.arcsFrom = net.places.map(() => []);
		this.anchored = net.places.map(() => []);
		net.transitions.forEach(({ consume }, index) => {
			this.anchored[consume[0].place].push(index);
			for (const arc of consume) this.arcsFrom[arc.place].push(arc);
		});
		this.caps = ageCaps(net, this.arcsFrom);
		this.slotsPerPlace = 1 + this.caps.reduce((a, b) => Math.max(a, b), 0);
		this.initial = this.stateOf([{
			place: net.start,
			age: 0,
			weight: 1
		}]);
		this.isMonotonic = net.places.every(({ maxAge }) => maxAge === 1e400) && net.transitions.every(({ urgent, inhibit }) => !urgent && inhibit.length === 0);
	}
	tokensOf(state) {
		return require_core.arcsOf(state).map(({ place: slot, weight }) => {
			const age = slot % this.slotsPerPlace;
			return {
				place: (slot - age) / this.slotsPerPlace,
				age,
				weight
			};
		});
	}
	isFinal(state) {
		return require_core.totalTokens(state) === 1 && this.marksEnd(state);
	}
	marksEnd(state) {
		return this.tokensOf(state).some(({ place }) => place === this.net.end);
	}
	oldestFor({ max, to }) {
		return to === void 0 ? max : Math.min(max, this.net.places[to].maxAge);
	}
	successors(state, emit) {
		if (this.marksEnd(state)) return this.isFinal(state) ? void 0 : "cut";
		const tokens = this.tokensOf(state);
		let extent;
		let enabled = false;
		let urgent = false;
		for (const place of new Set(tokens.map(({ place }) => place))) for (const index of this.anchored[place]) for (const next of this.firings(state, tokens, index)) {
			enabled = true;
			urgent ||= this.net.transitions[index].urgent;
			if (!this.isMonotonic && require_core.totalTokens(next) > this.net.maxTokens) extent = "cut";
			else if (!emit(index, next)) return extent;
		}
		if (this.budget.exhausted) return "cut";
		const delay = enabled ? 1 : this.timeToNextLowerBound(tokens);
		const mayWait = tokens.every(({ place, age }) => age + delay <= this.net.places[place].maxAge);
		if (!urgent && mayWait && delay < 1e400) emit(-delay, this.stateOf(tokens.map((token) => ({
			...token,
			age: token.age + delay
		}))));
		return extent;
	}
	stateOf(tokens) {
		return require_core.markingOf(tokens.map(({ place, age, weight }) => ({
			place: place * this.slotsPerPlace + Math.min(age, this.caps[place]),
			weight
		})));
	}
	firings(state, tokens, index) {
		const { consume, produce, inhibit } = this.net.transitions[index];
		if (inhibit.some(({ place, weight }) => countOn(tokens, place) >= weight)) return [];
		if (consume.some(({ place, weight }) => countOn(tokens, place) < weight)) return [];
		let partials = [{
			left: state,
			put: produce.map((arc) => ({
				...arc,
				age: 0
			}))
		}];
		for (const arc of consume) {
			const { to } = arc;
			partials = partials.flatMap(({ left, put }) => this.picks(left, arc).map((taken) => ({
				left: require_core.addTokens(left, this.stateOf(taken.map((token) => ({
					...token,
					weight: -token.weight
				})))),
				put: to === void 0 ? put : [...put, ...taken.map((token) => ({
					...token,
					place: to
				}))]
			})));
		}
		return partials.map(({ left, put }) => require_core.addTokens(left, this.stateOf(put)));
	}
	picks(state, arc) {
		const oldest = this.oldestFor(arc);
		const fitting = this.tokensOf(state).filter(({ place, age }) => place === arc.place && age >= arc.min && age <= oldest);
		let later = countOn(fitting, arc.place);
		let picks = later < arc.weight ? [] : [{
			taken: [],
			missing: arc.weight
		}];
		for (const token of fitting) {
			later -= token.weight;
			const longer = [];
			for (const { taken, missing } of picks) for (let weight = Math.max(0, missing - later); weight <= Math.min(missing, token.weight); weight++) {
				if (!this.budget.work(WORK_PER_PICK)) return [];
				longer.push({
					taken: weight > 0 ? [...taken, {
						...token,
						weight
					}] : taken,
					missing: missing - weight
				});
			}
			picks = longer;
		}
		return picks.map(({ taken }) => taken);
	}
	timeToNextLowerBound(tokens) {
		let time = 1e400;
		for (const { place, age } of tokens) for (const { min } of this.arcsFrom[place]) if (min > age) time = Math.min(time, min - age);
		return time;
	}
};
function countOn(tokens, place) {
	return tokens.reduce((count, token) => token.place === place ? count + token.weight : count, 0);
}
function ageCaps({ places }, arcsFrom) {
	const above = (bound) => bound < 1e400 ? bound + 1 : 0;
	const caps = places.map(({ maxAge }, place) => arcsFrom[place].reduce((cap, { min, max }) => Math.max(cap, min, above(max)), above(maxAge)));
	const feeders = places.map(() => []);
	for (const { place, max, to } of arcsFrom.flat()) if (to !== void 0 && max === 1e400) feeders[to].push(place);
	const pending = [...places.keys()].sort((a, b) => caps[a] - caps[b]);
	for (let place = pending.pop(); place !== void 0; place = pending.pop()) for (const feeder of feeders[place]) {
		if (caps[feeder] >= caps[place]) continue;
		caps[feeder] = caps[place];
		pending.push(feeder);
	}
	return caps;
}
// src/checks/time/analysis/arcs/blockage.ts
function blockageOf(graph, tokens) {
	const { places, transitions } = graph.net;
	const slack = ({ place, age }) => places[place].maxAge - age;
	const pressing = tokens.reduce((a, b) => slack(b) < slack(a) ? b : a);
	const holds = ({ place, weight }, youngest, oldest) => countOn(tokens.filter(({ age }) => age >= youngest && age <= oldest), place) >= weight;
	const blockages = transitions.flatMap(({ consume, inhibit }, transition) => {
		const place = consume.find((arc) => countOn(tokens, arc.place) > 0)?.place;
		if (place === void 0) return [];
		const missing = consume.find((arc) => !holds(arc, 0, 1e400));
		if (missing) return {
			kind: "missing",
			place,
			transition,
			by: missing.place
		};
		const inhibiting = inhibit.find((arc) => countOn(tokens, arc.place) >= arc.weight);
		if (inhibiting) return {
			kind: "inhibited",
			place,
			transition,
			by: inhibiting.place
		};
		const late = consume.find((arc) => !holds(arc, 0, graph.oldestFor(arc)));
		if (late) return {
			kind: "too old",
			place: late.place,
			transition,
			oldest: graph.oldestFor(late)
		};
		const early = consume.find((arc) => !holds(arc, arc.min, graph.oldestFor(arc)));
		if (!early) return {
			kind: "missing",
			place,
			transition,
			by: place
		};
		return {
			kind: "too young",
			place: early.place,
			transition,
			youngest: early.min,
			by: pressing.place
		};
	});
	const ofKind = (kind) => blockages.find((blockage) => blockage.kind === kind);
	return ofKind("too old") ?? ofKind("too young") ?? ofKind("inhibited") ?? blockages[0];
}
// src/checks/time/analysis/arcs/decide.ts
var FIRST_ROUND_STATES = 2e4;
var MAX_COMPONENTS_READ = 1e3;
function decideTimed(net, budget) {
	const graph = new AgeGraph(net, budget);
	const space = new require_core.StateSpace(graph);
	const pumps = graph.isMonotonic ? new require_core.PumpDetector(space) : void 0;
	let pump;
	let leftover;
	const visit = (index, state) => {
		const earlier = pumps?.visit(index, state, budget);
		if (graph.marksEnd(state) && !graph.isFinal(state)) leftover ??= leftoverAt(graph, space, index);
		else if (earlier !== void 0) pump = pumpBetween(graph, space, earlier, index);
		return !pump;
	};
	for (let round = FIRST_ROUND_STATES;; round *= 4) {
		const share = budget.share(round);
		space.explore(share, visit);
		const states = space.size;
		const faults = pump ? [pump] : independentFaults(graph, space, leftover);
		if (faults.length > 0) return {
			verdict: "unsound",
			faults,
			states
		};
		if (space.complete) return {
			verdict: "sound",
			shortest: require_dead_timer.quickestPath(space, delayOf),
			longest: require_dead_timer.slowestPath(space, delayOf),
			live: require_core.stepsTaken(space),
			states
		};
		if (budget.exhausted || space.exhausted || !share.exhausted) return {
			verdict: "unknown",
			reason: space.exhausted && !budget.exhausted ? "token bound" : "budget",
			states
		};
	}
}
function tokensAt(graph, space, index) {
	return graph.tokensOf(space.state(index));
}
function leftoverAt(graph, space, index) {
	const { end } = graph.net;
	return {
		kind: "leftover",
		place: tokensAt(graph, space, index).find((token) => token.place !== end)?.place ?? end,
		path: space.pathTo(index)
	};
}
function pumpBetween(graph, space, earlier, later) {
	const [before, after] = [tokensAt(graph, space, earlier), tokensAt(graph, space, later)];
	const { place } = after.find((token) => countOn(after, token.place) > countOn(before, token.place));
	const path = space.pathTo(earlier);
	return {
		kind: "unbounded",
		place,
		path,
		loop: space.pathTo(later).slice(path.length)
	};
}
function independentFaults(graph, space, leftover) {
	const faults = leftover ? [leftover] : [];
	for (const { kind, states } of require_core.stuckComponents(space).slice(0, MAX_COMPONENTS_READ)) {
		const [first] = states;
		const tokens = tokensAt(graph, space, first);
		if (faults.some(({ place }) => countOn(tokens, place) > 0)) continue;
		const path = space.pathTo(first);
		if (tokens.length === 0) faults.push({
			kind: "lost",
			place: tokensAt(graph, space, space.parent(first))[0].place,
			path
		});
		else if (kind === "deadlock") {
			const blockage = blockageOf(graph, tokens);
			faults.push({
				kind,
				place: blockage.place,
				path,
				blockage
			});
		} else {
			const loop = loopThrough(space, first, states);
			const fired = loop.find(({ step }) => step >= 0);
			faults.push({
				kind,
				place: graph.net.transitions[fired.step].consume[0].place,
				path,
				loop
			});
		}
	}
	return faults;
}
function loopThrough(space, first, states) {
	const from = states.find((state) => space.step(state, 0) >= 0);
	const firing = {
		from,
		step: space.step(from, 0),
		to: space.target(from, 0)
	};
	const between = (start, goal) => start === goal ? [] : require_core.shortestPath(space, start, (state) => state === goal) ?? [];
	return [
		...between(first, from),
		firing,
		...between(firing.to, first)
	];
}
// src/formats/tapaal/trace.ts
function timedTrace(net, run) {
	let rest = 0;
	const firings = run.flatMap(({ step }) => {
		const delay = rest;
		rest = step < 0 ? rest - step : 0;
		if (step < 0) return [];
		const transition = net.transitions[step];
		return {
			at: transition.source,
			delay,
			taken: transition.consume,
			put: require_timed_arc_net.outputArcsOf(transition)
		};
	});
	return {
		trace: require_core.traceOf(firings, {
			idsOf: (arcs) => arcs.flatMap(({ place, weight }) => Array(Math.min(weight, require_core.MAX_TOKENS_LISTED)).fill(net.places[place].source.id)),
			stepOf: ({ at, delay }) => ({
				at,
				delay
			})
		}),
		rest
	};
}
// src/checks/time/net-words.ts
function timedFault(net, fault) {
	const wording = wordingOf(net, fault);
	const { trace, rest } = timedTrace(net, "loop" in fault ? [...fault.path, ...fault.loop] : fault.path);
	if (trace.length === 0 && rest > 0) return {
		...wording,
		why: `${wording.why} It is enough to wait ${rest} at the start.`
	};
	return {
		...wording,
		trace,
		ending: rest > 0 ? `wait ${rest} \u2192 ${wording.ending}` : wording.ending
	};
}
function wordingOf(net, fault) {
	const at = net.places[fault.place].source;
	if (fault.kind === "deadlock") return {
		rule: require_core.DEADLOCK,
		at,
		ending: "stuck",
		...blocked(net, fault.blockage)
	};
	if (fault.kind === "lost") {
		const { source } = net.transitions[fault.path[fault.path.length - 1].step];
		const summary = `A case can stop short of the end, because ${require_core.quote(source)} takes its last token and puts out none.`;
		return {
			rule: require_core.DEADLOCK,
			at: source,
			summary,
			ending: "stuck"
		};
	}
	if (fault.kind === "leftover") {
		const summary = fault.place === net.end ? `One case can reach the end ${require_core.quote(at)} more than once.` : `A case can reach the end with a token left on ${require_core.quote(at)}.`;
		return {
			rule: require_core.IMPROPER_COMPLETION,
			at,
			summary,
			why: "In a timed workflow net, every other token must be gone when the first reaches the end.",
			ending: "token left over"
		};
	}
	const loop = timedTrace(net, fault.loop).trace.map((step) => step.at);
	if (fault.kind === "livelock") {
		const summary = `A case can repeat ${require_core.quoteAll(loop)} forever, with no way to the end.`;
		return {
			rule: require_core.LIVELOCK,
			at: loop[0],
			summary,
			ending: "and so on forever"
		};
	}
	return {
		rule: require_core.UNBOUNDED,
		at,
		summary: `Tokens can pile up on ${require_core.quote(at)} without limit.`,
		why: `${require_core.quoteAll(loop)} can fire again and again, and each round adds to them.`,
		ending: "and again"
	};
}
function blocked(net, blockage) {
	const place = require_core.quote(net.places[blockage.place].source);
	const { source } = net.transitions[blockage.transition];
	const transition = `${require_core.quote(source)} (line {line})`;
	const related = [{
		at: source,
		message: "This cannot fire."
	}];
	if (blockage.kind === "too old") return {
		summary: `A case can get stuck because the token on ${place} grows too old.`,
		why: `${transition} takes it only up to the age ${blockage.oldest}, and nothing else can fire.`,
		fix: `Add a transition that takes older tokens from ${place}, or make sure with an invariant that the token leaves in time.`,
		related
	};
	const by = net.places[blockage.by];
	if (blockage.kind === "too young") return {
		summary: `A case can get stuck because time stops before the token on ${place} is old enough.`,
		why: `${transition} takes it from the age ${blockage.youngest}, but no token on ${require_core.quote(by.source)} may get older than ${by.maxAge}, and none can leave.`,
		fix: `Widen the interval of that arc, or the invariant of ${require_core.quote(by.source)}.`,
		related: [...related, {
			at: by.source,
			message: "Its invariant stops time."
		}]
	};
	const lack = blockage.kind === "missing" ? "needs more tokens than ever come to" : "is held back by the tokens on";
	return {
		summary: `A case can get stuck with a token on ${place}.`,
		why: `${transition} ${lack} ${require_core.quote(by.source)}.`,
		related
	};
}
function timedUndecided(at, net, reason, maxStates) {
	const summary = `Whether every case of ${require_core.quote(at)} can finish is not known.`;
	if (reason === "token bound") return {
		rule: require_core.INCONCLUSIVE,
		at,
		summary,
		why: `A case can hold more than the ${require_core.counted(net.maxTokens, "token")} that the file's bound allows, and no fault shows within the bound.`,
		fix: `Raise the number of extra tokens in TAPAAL, which is saved as <k-bound bound="${net.maxTokens - 1}"/>.`
	};
	return {
		rule: require_core.INCONCLUSIVE,
		at,
		summary,
		why: `The search in whole time units used up its budget of ${require_core.counted(maxStates, "state")} without a proof or a fault.`,
		fix: "Raise --max-states or `limits.states`, or count time in a larger unit."
	};
}
function timedMethod(net, outcome) {
	const search = `${`${require_core.counted(net.places.length, "place")} and ${require_core.counted(net.transitions.length, "transition")}`}; a search of ${require_core.counted(outcome.states, "state")}, in whole time units`;
	if (outcome.verdict !== "sound") return [search];
	const inWords = (path) => {
		const { trace, rest } = timedTrace(net, path);
		return [require_core.runInWords(trace, void 0, String) ?? [], rest > 0 ? `wait ${rest}` : []].flat().join(" \u2192 ");
	};
	const { shortest, longest } = outcome;
	return [
		search,
		`shortest case, ${shortest.time}: ${inWords(shortest.path)}`,
		"loop" in longest ? `not strongly sound: after ${inWords(longest.path) || "the start"}, this can repeat forever: ${inWords(longest.loop)}` : `strongly sound; longest case, ${longest.time}: ${inWords(longest.path)}`
	];
}
// src/checks/time/check-timed-net.ts
function checkTimedNet(model, { maxStates, verbose }) {
	const checked = (verdict, drafts, more) => ({
		report: {
			...require_core.reportOf(model.element, "net", verdict),
			...more
		},
		drafts
	});
	if ("broken" in model) return checked("unknown", model.broken.map(require_core.brokenReference));
	if ("refusal" in model) return checked(model.refusal.verdict, [require_not_a_workflow_net.refusedNet(model.refusal)]);
	const { element, net } = model;
	const outcome = decideTimed(net, new require_core.Budget(maxStates));
	const method = verbose ? { method: timedMethod(net, outcome) } : {};
	if (outcome.verdict === "unknown") return checked("unknown", [timedUndecided(element, net, outcome.reason, maxStates)], method);
	if (outcome.verdict === "unsound") return checked("unsound", outcome.faults.map((fault) => timedFault(net, fault)), method);
	const { shortest, longest, live } = outcome;
	const duration = {
		shortest: shortest.time,
		longest: "loop" in longest ? null : longest.time
	};
	return checked("sound", require_dead_timer.deadTransitions(net, live), {
		duration,
		...method
	});
}
exports.checkTimedNet = checkTimedNet;
