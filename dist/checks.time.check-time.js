"use strict";
const require_core = require("./core.js");
const require_heap = require("./util.heap.shared.js");
const require_duration = require("./expr.duration.shared.js");
const require_estimates = require("./checks.time.estimates.shared.js");
const require_dead_timer = require("./checks.time.rules.dead-timer.shared.js");
const require_inline = require("./formats.bpmn.inline.shared.js");
// src/checks/time/bpmn/limits.ts
var NO_LIMIT = { time: 1e400 };
function soonest(limits) {
	return limits.reduce((a, b) => b.time < a.time ? b : a, NO_LIMIT);
}
function latest(limits) {
	return limits.reduce((a, b) => b.time > a.time ? b : a, limits[0] ?? NO_LIMIT);
}
function isOrdered(scope) {
	return !require_core.isAdHoc(scope) && scope.broken.length === 0 && scope.unsupported.length === 0;
}
var Limits = class {
	timetable;
	scopes = new Map();
	constructor(timetable, scopes, isSound) {
		this.timetable = timetable;
		for (const scope of scopes.toReversed()) {
			if (!isOrdered(scope)) continue;
			const order = lastFirst(scope);
			this.scopes.set(scope, {
				ended: isSound ? this.longestPath(scope, order) : 1e400,
				cleared: this.sureClearing(scope, order)
			});
		}
	}
	ofNode(node) {
		if (node.kind === "eventBased") return soonest(node.outgoing.map((flow) => ({
			time: this.timetable.windowOf(flow).max,
			by: flow.target
		})));
		const body = this.timetable.bodyOf(node);
		const round = body && require_estimates.listenersOf(body).length === 0 ? this.endOfFlow(body) : 1e400;
		return soonest([{
			time: body ? round && round * require_estimates.roundsOf(node).max : this.timetable.waitOf(node).max,
			by: node
		}, ...this.interruptions(require_estimates.boundariesOf(node))]);
	}
	ofScope(scope) {
		return soonest([this.scopes.get(scope)?.cleared ?? NO_LIMIT, ...this.interruptions(require_estimates.listenersOf(scope))]);
	}
	endOfFlow(scope) {
		return this.scopes.get(scope)?.ended ?? 1e400;
	}
	interruptions(events) {
		return events.filter(({ interrupting }) => interrupting).map((by) => ({
			time: this.timetable.triggerOf(by).max,
			by
		}));
	}
	longestPath(scope, order) {
		const rests = new Map();
		const longestFrom = (nodes) => nodes.reduce((time, node) => Math.max(time, rests.get(node) ?? 1e400), 0);
		for (const node of order) rests.set(node, this.stayOf(node) + longestFrom(require_core.successorsOf(node)));
		return longestFrom(require_core.startsOf$1(scope).flat());
	}
	sureClearing(scope, order) {
		const rests = new Map();
		const from = (node) => rests.get(node) ?? NO_LIMIT;
		const along = ({ target }) => from(target);
		for (const node of order) {
			if (node.incoming.length > 1 && [
				"parallel",
				"inclusive",
				"complex"
			].includes(node.kind)) continue;
			const exits = require_core.exitsOf(node).map(({ always, some }) => soonest([...always.map(along), latest(some.map(along))]));
			const escapes = require_estimates.boundariesOf(node).filter(({ interrupting }) => interrupting).map(from);
			const rest = require_core.clearsScope(node) ? {
				time: 0,
				by: node
			} : latest([...exits, ...escapes]);
			rests.set(node, {
				...rest,
				time: this.stayOf(node) + rest.time
			});
		}
		return latest(require_core.startsOf$1(scope).map((nodes) => soonest(nodes.map(from))));
	}
	stayOf(node) {
		return node.incoming.length > 0 && node.incoming.every(require_estimates.isRaced) ? 0 : this.ofNode(node).time;
	}
};
function lastFirst({ nodes }) {
	const predecessors = new Map(nodes.map((node) => [node, []]));
	const waiting = new Map(nodes.map((node) => [node, require_core.successorsOf(node).length]));
	for (const node of nodes) for (const next of require_core.successorsOf(node)) predecessors.get(next)?.push(node);
	const order = nodes.filter((node) => waiting.get(node) === 0);
	for (const node of order) for (const before of predecessors.get(node) ?? []) {
		const left = (waiting.get(before) ?? 0) - 1;
		waiting.set(before, left);
		if (left === 0) order.push(before);
	}
	return order;
}
// src/checks/time/bpmn/dead-waits.ts
function deadWaitsIn(process, estimates, isSound) {
	const timetable = new require_estimates.Timetable(estimates, require_duration.possibleTimes);
	const scopes = require_core.scopesIn(process);
	const walker = new Walker(timetable, new Limits(timetable, scopes, isSound));
	for (const scope of scopes.toReversed()) walker.shortest.set(scope, walker.walk(scope, cutoffOf(NO_LIMIT, scope)).shortest);
	const pending = [[process, cutoffOf(NO_LIMIT, process)]];
	const dead = [];
	for (const [scope, cutoff] of pending) {
		const walk = walker.walk(scope, cutoff);
		for (const wait of walk.dead) dead.push(wait);
		for (const inner of walk.inner) pending.push(inner);
	}
	return dead;
}
function cutoffOf(limit, within) {
	return {
		...limit,
		within,
		elapsed: 0
	};
}
function later(cutoff, time) {
	return {
		...cutoff,
		elapsed: cutoff.elapsed + time
	};
}
function nearer(a, b) {
	return b.time - b.elapsed < a.time - a.elapsed ? b : a;
}
var Walker = class {
	timetable;
	limits;
	shortest = new Map();
	constructor(timetable, limits) {
		this.timetable = timetable;
		this.limits = limits;
	}
	walk(scope, outer) {
		const { timetable } = this;
		const cutoff = nearer(cutoffOf(this.limits.ofScope(scope), scope), outer);
		const walk = {
			shortest: isOrdered(scope) ? 1e400 : 0,
			dead: [],
			inner: []
		};
		const endsInTime = (node, wait, { time, by, within, elapsed }) => {
			if (elapsed + wait <= time) return true;
			if (!timetable.bodyOf(node)) walk.dead.push({
				node,
				earliest: elapsed + wait,
				latest: time,
				by,
				within
			});
			return false;
		};
		const queue = new require_heap.Heap((a, b) => a.time < b.time);
		const arrivals = new Map();
		const left = new Set();
		const leave = (node, time) => {
			if (node.outgoing.length === 0 || require_core.clearsScope(node) || node.events.some(({ kind }) => kind === "escalation")) walk.shortest = Math.min(walk.shortest, time);
			for (const next of [...node.outgoing.map(({ target }) => target), ...node.linkTargets]) queue.push({
				time,
				node: next
			});
		};
		const unordered = scope.nodes.filter((node) => node.kind !== "boundary" && !node.isEventSubProcess && !node.incoming.some(require_estimates.isRaced));
		for (const node of isOrdered(scope) ? require_core.startsOf$1(scope).flat() : unordered) queue.push({
			time: 0,
			node
		});
		for (const { time, node } of queue.drain()) {
			arrivals.set(node, (arrivals.get(node) ?? 0) + 1);
			const needed = node.kind === "parallel" && isOrdered(scope) ? node.incoming.length : 1;
			if (left.has(node) || arrivals.get(node) < needed) continue;
			left.add(node);
			const outside = later(cutoff, time);
			const here = nearer(cutoffOf(this.limits.ofNode(node), node), outside);
			if (node.kind === "eventBased") {
				for (const flow of node.outgoing) if (flow.target.incoming.length > 1 || endsInTime(flow.target, timetable.windowOf(flow).min, here)) queue.push({
					time,
					node: flow.target
				});
				if (node.outgoing.length === 0) leave(node, time);
				continue;
			}
			if (node.body) walk.inner.push([node.body, here]);
			for (const event of require_estimates.boundariesOf(node)) {
				const { min } = timetable.triggerOf(event);
				if (endsInTime(event, min, here)) leave(event, time + min);
			}
			const wait = this.shortestStay(node);
			if (wait < 1e400 && endsInTime(node, wait, here)) leave(node, time + wait);
		}
		const triggers = require_estimates.listenersOf(scope);
		const nonInterrupting = triggers.filter(({ interrupting }) => !interrupting);
		for (const trigger of triggers) {
			const { min } = timetable.triggerOf(trigger);
			if (!endsInTime(trigger, min, nearer(cutoff, cutoffOf({ time: nonInterrupting.every((other) => other === trigger) ? this.limits.endOfFlow(scope) : 1e400 }, scope)))) continue;
			walk.shortest = Math.min(walk.shortest, min);
			if (require_core.startsOf$1(trigger.parent).length === 1) walk.inner.push([trigger.parent, later(trigger.interrupting ? outer : cutoff, min)]);
		}
		for (const { body } of scope.nodes.filter(require_core.isCompensation)) if (body) walk.inner.push([body, cutoffOf(NO_LIMIT, body)]);
		return walk;
	}
	shortestStay(node) {
		const body = this.timetable.bodyOf(node);
		if (!body) return this.timetable.waitOf(node).min;
		return require_estimates.roundsOf(node).min === 0 ? 0 : this.shortest.get(body) ?? 0;
	}
};
// src/checks/time/analysis/durations.ts
function gcd(a, b) {
	while (b > 0) [a, b] = [b, a % b];
	return a;
}
// src/checks/time/analysis/spans/span.ts
var INSTANT = {
	min: 0,
	max: 0,
	step: 1,
	residual: 0,
	witness: () => []
};
function within(span, min, max) {
	const { step } = span;
	const first = span.min + Math.max(0, Math.ceil((min - span.min) / step)) * step;
	const last = max >= span.max ? span.max : span.min + Math.floor((max - span.min) / step) * step;
	if (first > last || first === 1e400) return [];
	return [{
		...span,
		min: first,
		max: last,
		unbounded: max === 1e400 ? span.unbounded : void 0
	}];
}
function pointOf(span, time, unbounded) {
	return {
		...span,
		min: time,
		max: time,
		unbounded
	};
}
function sizeOf({ min, max, step }) {
	return (max - min) / step + 1;
}
function includes(outer, inner) {
	return outer.min <= inner.min && inner.max <= outer.max && (inner.min - outer.min) % outer.step === 0 && (inner.min === inner.max || inner.step % outer.step === 0);
}
function slowestOf(span, horizon) {
	return pointOf(span, span.max < 1e400 ? span.max : within(span, horizon, 1e400)[0].min, span.unbounded);
}
function sumOf(a, b, limit) {
	if (fills(a, b) || fills(b, a)) return [evenSum(a, b)];
	const [strideA, strideB] = [strideFor(a, b), strideFor(b, a)];
	if (Math.min(strideA, strideB) > limit) return void 0;
	return strideA <= strideB ? classesOf(a, strideA).map((part) => evenSum(part, b)) : classesOf(b, strideB).map((part) => evenSum(a, part));
}
function fills(fine, coarse) {
	return coarse.min === coarse.max || coarse.step % fine.step === 0 && sizeOf(fine) * fine.step >= coarse.step;
}
function strideFor(span, other) {
	const stride = other.step / gcd(span.step, other.step);
	return sizeOf(other) * other.step >= stride * span.step ? Math.min(stride, sizeOf(span)) : sizeOf(span);
}
function classesOf(span, count) {
	return Array.from({ length: count }, (_, nth) => {
		return within({
			...span,
			min: span.min + nth * span.step,
			max: 1e400,
			step: count * span.step
		}, 0, span.max)[0];
	});
}
function evenSum(a, b) {
	const [fine, coarse] = fills(a, b) ? [a, b] : [b, a];
	return {
		min: a.min + b.min,
		max: a.max + b.max,
		step: fine.step,
		residual: Math.max(a.residual - b.min, b.residual),
		unbounded: a.unbounded ?? b.unbounded,
		unboundedResidual: a.unboundedResidual ?? b.unboundedResidual,
		unconfirmed: a.unconfirmed ?? b.unconfirmed,
		witness: (time) => {
			const share = within(coarse, 0, time - fine.min)[0].max;
			const first = coarse === b ? time - share : share;
			return [{
				start: 0,
				span: a,
				takes: first
			}, {
				start: first,
				span: b,
				takes: time - first
			}];
		}
	};
}
function overlapOf(last, other) {
	return within(last, other.min, 1e400).map((span) => ({
		...span,
		residual: Math.max(last.residual, other.min + other.residual - span.min),
		unbounded: last.unbounded ?? (other.min === other.max ? other.unbounded : void 0),
		unboundedResidual: last.unboundedResidual ?? other.unboundedResidual,
		witness: (takes) => [{
			start: 0,
			span: other,
			takes: other.min
		}, {
			start: 0,
			span: last,
			takes
		}]
	}));
}
function roundsOf(span, times, time) {
	const short = within(span, 0, time / times)[0].max;
	const long = short + span.step;
	const longRounds = (time - times * short) / span.step;
	return [{
		start: 0,
		span,
		takes: long,
		times: longRounds,
		every: long
	}, {
		start: longRounds * long,
		span,
		takes: short,
		times: times - longRounds,
		every: short
	}];
}
// src/checks/time/analysis/spans/witness.ts
var MOST_ROUNDS_LISTED = 12;
var MOST_PARTS = 2e6;
function visitsOf(span, takes) {
	return unfold(span, takes).visits.sort((a, b) => a.time - b.time);
}
function isReal(span, takes) {
	return unfold(span, takes).isConsistent;
}
function unfold(span, takes) {
	const visits = [];
	const pending = [{
		part: {
			start: 0,
			span,
			takes
		},
		origin: 0,
		until: 1e400,
		due: 1e400,
		skipped: 0
	}];
	const unstretched = new Set();
	let skipped = 0;
	let isConsistent = true;
	for (let count = 0; pending.length > 0 && count < MOST_PARTS; count++) {
		const item = pending.pop();
		const { part } = item;
		const time = item.origin + part.start;
		if ("span" in part && part.times === 0) continue;
		isConsistent &&= Math.min(time, item.until) <= item.due;
		if (time >= item.until) continue;
		skipped += item.skipped;
		if ("at" in part) {
			visits.push({
				time,
				at: part.at,
				skipped
			});
			skipped = 0;
			continue;
		}
		const { every = 0, lastEnd, ways = [] } = part;
		const until = Math.min(item.until, item.origin + (part.until ?? 1e400));
		const due = lastEnd === void 0 ? item.due : time + lastEnd;
		isConsistent &&= Math.min(due, until) <= item.due;
		let stretchScope = part.until === void 0 && lastEnd === void 0 ? item.stretchScope : void 0;
		if (lastEnd !== void 0 && lastEnd > part.takes) unstretched.add(stretchScope = { ...part });
		const times = Math.min(part.times ?? 1, every > 0 ? Math.ceil((until - time) / every) : 1e400);
		const rounds = times > MOST_ROUNDS_LISTED ? [0, times - 1] : [...Array(times).keys()];
		for (const round of rounds.reverse()) {
			const origin = time + round * every;
			const [stretched] = unstretched.has(stretchScope) ? ways.flatMap((way) => within(way, due - origin, due - origin)) : [];
			if (stretched) unstretched.delete(stretchScope);
			const parts = stretched ? stretched.witness(stretched.min) : part.span.witness(part.takes);
			const left = times > MOST_ROUNDS_LISTED && round > 0 ? times - 2 : 0;
			for (let nth = parts.length - 1; nth >= 0; nth--) pending.push({
				part: parts[nth],
				origin,
				until,
				due,
				stretchScope,
				skipped: nth === 0 ? left : 0
			});
		}
	}
	return {
		visits,
		isConsistent: isConsistent && unstretched.size === 0 && pending.length === 0
	};
}
// src/checks/time/analysis/spans/algebra.ts
var NO_TIME = {
	spans: [INSTANT],
	exact: true
};
var NEVER = {
	spans: [],
	exact: true
};
var UNKNOWN = {
	spans: [],
	exact: false
};
var LONGEST_TIME = 2 ** 50;
var WORK_PER_SPAN = 100;
function quickest({ spans }) {
	return spans.reduce((best, span) => span.min < best.min ? span : best);
}
function upperBound({ max, unbounded }) {
	return unbounded ? 1e400 : max;
}
function slowest({ spans }) {
	return spans.reduce((best, span) => upperBound(span) > upperBound(best) ? span : best);
}
function longestOf(timing) {
	return timing.spans.length > 0 ? upperBound(slowest(timing)) : -1e400;
}
var Algebra = class {
	horizon;
	budget;
	constructor(horizon, budget) {
		this.horizon = horizon;
		this.budget = budget;
	}
	pass(at) {
		return {
			spans: [{
				...INSTANT,
				witness: () => [{
					start: 0,
					at
				}]
			}],
			exact: true
		};
	}
	wait({ min, max }, at) {
		const unbounded = max === 1e400 ? {
			kind: "wait",
			at
		} : void 0;
		return this.of(min <= max ? [{
			...INSTANT,
			min,
			max,
			unbounded
		}] : [], true);
	}
	either(a, b) {
		return this.of([...a.spans, ...b.spans], a.exact && b.exact);
	}
	sequence(a, b) {
		if (a === NO_TIME || b === NO_TIME) return a === NO_TIME ? b : a;
		return this.pairwise(a, b, (first, second) => sumOf(first, second, 200));
	}
	parallel(a, b) {
		return this.pairwise(a, b, (one, other) => [...overlapOf(other, one), ...overlapOf(one, other)]);
	}
	someOf(branches) {
		return branches.reduce((some, branch) => this.either(this.either(some, branch), this.parallel(some, branch)), NEVER);
	}
	loop(round) {
		return this.rounds(round, (span) => {
			const { min } = slowestOf(span, 0);
			return {
				kind: "loop",
				round: () => visitsOf(span, min)
			};
		});
	}
	repeat(round, { min, max }, at) {
		const optional = max === 1e400 ? this.rounds(round, () => ({
			kind: "repeat",
			at
		})) : this.power(this.either(NO_TIME, round), max - min);
		return this.sequence(this.power(round, min), optional);
	}
	cutOff({ spans, exact }) {
		const cut = (span) => ({
			...span,
			residual: 0,
			unboundedResidual: void 0,
			witness: (takes) => [{
				start: 0,
				span,
				takes,
				until: takes + 1
			}]
		});
		return this.of(spans.map(cut), exact);
	}
	interrupted(fragment, { min, max }) {
		if (fragment.spans.length === 0) return fragment;
		const span = slowest(fragment);
		const lasting = {
			...INSTANT,
			max: upperBound(span),
			unbounded: span.unbounded,
			witness: (until) => [{
				start: 0,
				span,
				takes: slowestOf(span, until).min,
				until
			}]
		};
		return this.of(within(lasting, min, max), fragment.exact);
	}
	during(timing, rival, mustLast) {
		if (rival.spans.length === 0) return UNKNOWN;
		const other = slowest(rival);
		const spans = timing.spans.map((span) => ({
			...span,
			witness: (takes) => [{
				start: 0,
				span: other,
				takes: slowestOf(other, takes).min,
				until: takes
			}, {
				start: 0,
				span,
				takes
			}]
		}));
		const lasts = !mustLast || spans.every(({ max }) => max <= other.max);
		return {
			spans,
			exact: timing.exact && rival.exact && lasts
		};
	}
	power(round, times) {
		let result = NO_TIME;
		for (let left = times, square = round; left > 0; left = Math.floor(left / 2)) {
			if (left % 2 === 1) result = this.sequence(result, square);
			if (left > 1) square = this.sequence(square, square);
		}
		return result;
	}
	pairwise(a, b, combine) {
		const spans = [];
		let exact = a.exact && b.exact;
		for (const one of a.spans) for (const other of b.spans) {
			const combined = one.min + other.min < LONGEST_TIME ? combine(one, other) : void 0;
			exact &&= combined !== void 0;
			for (const span of combined ?? []) spans.push(span);
			if (!this.budget.work(WORK_PER_SPAN * (combined?.length ?? 1))) return UNKNOWN;
		}
		return this.of(spans, exact);
	}
};
function occurrencesBy({ max, rounds }, time) {
	return time < max ? 0 : max === 0 ? 1 : Math.min(rounds, Math.floor(time / max));
}
function forcedBefore(trigger, time) {
	return occurrencesBy(trigger, time - 1);
}
function occurrences({ max }, branch, times) {
	return {
		start: max,
		span: branch,
		takes: branch.min,
		times,
		every: max
	};
}
// src/checks/time/analysis/spans/extremes.ts
var endOf = ({ min, residual }) => min + residual;
var Extremes = class extends Algebra {
	of(spans, exact) {
		const points = spans.flatMap((span) => span.min === span.max ? span : [slowestOf(span, this.horizon), pointOf(span, span.min)]).sort((a, b) => a.min - b.min || a.residual - b.residual);
		if (points.length < 2) return {
			spans: points,
			exact
		};
		let soonestEnd = 1e400;
		const kept = new Set(points.filter((point) => endOf(point) < soonestEnd && (soonestEnd = endOf(point)) >= 0));
		const endOrInfinity = (point) => point.unbounded ?? point.unboundedResidual ? 1e400 : endOf(point);
		kept.add(slowest({
			spans: points,
			exact
		}));
		kept.add(points.reduce((best, point) => endOrInfinity(point) > endOrInfinity(best) ? point : best));
		return {
			spans: [...kept],
			exact
		};
	}
	rounds(round, cause) {
		const once = this.either(NO_TIME, round);
		const span = slowest(once);
		if (upperBound(span) === 0 || span.unbounded) return once;
		const times = Math.ceil(this.horizon / span.min);
		const long = {
			...pointOf(span, times * span.min, cause(span)),
			witness: (time) => roundsOf(span, times, time)
		};
		return this.of([...once.spans, long], round.exact);
	}
	spawned(branch) {
		const started = this.awaitSpawned(branch).spans.map((span) => ({
			...INSTANT,
			residual: span.min,
			unboundedResidual: span.unbounded,
			witness: () => [{
				start: 0,
				span,
				takes: span.min
			}]
		}));
		return this.of(started, branch.exact);
	}
	withSpawns(host, trigger, branch) {
		const side = this.awaitSpawned(branch);
		if (side.spans.length === 0) return UNKNOWN;
		const [quick, slow] = [quickest(side), slowest(side)];
		const withBranches = (span, count, start, last) => {
			if (count === 0) return span;
			const witness = [
				occurrences(trigger, quick, count - 1),
				{
					start,
					span: last,
					takes: last.min
				},
				{
					start: 0,
					span,
					takes: span.min
				}
			];
			const residual = Math.max(span.residual, start + last.min - span.min);
			return {
				...span,
				residual,
				unboundedResidual: span.unboundedResidual ?? last.unbounded,
				witness: () => witness
			};
		};
		const spans = host.spans.flatMap((span) => {
			if (trigger.max === 1e400) return [span, withBranches(span, 1, span.min, slow)];
			const [fewest, most] = [forcedBefore(trigger, span.min), occurrencesBy(trigger, span.min)];
			return [withBranches(span, fewest, fewest * trigger.max, quick), withBranches(span, most, most * trigger.max, slow)];
		});
		return this.of(spans, host.exact && side.exact);
	}
	awaitSpawned({ spans, exact }) {
		const waited = spans.map((span) => ({
			...INSTANT,
			min: endOf(span),
			max: endOf(span),
			unbounded: span.unbounded ?? span.unboundedResidual,
			witness: () => [{
				start: 0,
				span,
				takes: span.min
			}]
		}));
		return this.of(waited, exact);
	}
	upTo(timing, limit, values) {
		if (longestOf(timing) <= limit) return timing;
		if (quickest(timing).min > limit) return {
			spans: [],
			exact: timing.exact
		};
		const all = values();
		const beforeLimit = (spans) => spans.flatMap((span) => within(span, 0, limit));
		if (all.exact) return this.of(beforeLimit([...timing.spans, ...all.spans]), timing.exact);
		const last = all.spans.flatMap((span) => within(span, limit, limit)).filter((span) => isReal(span, limit));
		const inTime = this.of([...beforeLimit(timing.spans), ...last], timing.exact);
		return longestOf(inTime) === limit ? inTime : {
			...inTime,
			exact: false
		};
	}
};
// src/checks/time/analysis/spans/values.ts
var Values = class extends Algebra {
	of(spans, exact) {
		if (spans.length < 2) return {
			spans,
			exact
		};
		const isDense = ({ min, max, step, unconfirmed }) => !unconfirmed && (step === 1 || min === max);
		const sorted = spans.toSorted((a, b) => a.min - b.min);
		const candidates = [...joinNeighbours(sorted.filter(isDense)), ...sorted.filter((span) => !isDense(span))];
		const kept = [];
		for (const span of candidates.sort((a, b) => sizeOf(b) - sizeOf(a) || 0)) {
			if (kept.some((other) => (span.unconfirmed || !other.unconfirmed) && includes(other, span))) continue;
			if (kept.length === 200) return {
				spans: kept,
				exact: false
			};
			kept.push(span);
		}
		return {
			spans: kept,
			exact
		};
	}
	rounds({ spans, exact }, cause) {
		const none = {
			...NO_TIME,
			exact
		};
		return spans.reduce((all, span) => this.sequence(all, this.either(NO_TIME, this.multiples(span, cause))), none);
	}
	spawned(branch) {
		if (branch.spans.length === 0) return UNKNOWN;
		const span = quickest(branch);
		const witness = [{
			start: 0,
			span,
			takes: span.min,
			ways: branch.spans
		}];
		return {
			spans: [{
				...INSTANT,
				witness: () => witness
			}],
			exact: false
		};
	}
	withSpawns(host, trigger, branch) {
		if (branch.spans.length === 0) return UNKNOWN;
		const quick = quickest(branch);
		const branches = (takes) => ({
			...occurrences(trigger, quick, forcedBefore(trigger, takes)),
			ways: branch.spans
		});
		return {
			spans: host.spans.map((span) => ({
				...span,
				witness: (takes) => [branches(takes), {
					start: 0,
					span,
					takes
				}]
			})),
			exact: host.exact && branch.exact && longestOf(branch) === 0
		};
	}
	awaitSpawned(timing) {
		if (timing.exact || timing.spans.length === 0) return timing;
		const spans = timing.spans.map((span) => ({
			...span,
			witness: (takes) => [{
				start: 0,
				span,
				takes,
				lastEnd: takes
			}]
		}));
		const span = slowest(timing);
		const stretched = (lastEnd) => [{
			start: 0,
			span,
			takes: span.max,
			lastEnd
		}];
		if (span.max < 1e400) spans.push({
			...INSTANT,
			min: span.max + 1,
			max: 1e400,
			unconfirmed: true,
			witness: stretched
		});
		return {
			spans,
			exact: false
		};
	}
	upTo({ spans, exact }, limit) {
		return {
			spans: spans.flatMap((span) => within(span, 0, limit)),
			exact
		};
	}
	multiples(span, cause) {
		const { min, max } = span;
		if (max === 0) return NO_TIME;
		const step = min === max ? min : span.step;
		if (min % step !== 0) return {
			...this.multiples(pointOf(span, min), cause),
			exact: false
		};
		const touching = min <= step ? 1 : Math.max(1, Math.ceil((min - step) / (max - min)));
		const spans = Array.from({ length: Math.min(touching - 1, 200) }, (_, nth) => {
			const times = nth + 1;
			return {
				...span,
				min: times * min,
				max: times * max,
				witness: (time) => roundsOf(span, times, time)
			};
		});
		spans.push({
			...span,
			min: touching * min,
			max: 1e400,
			step,
			unbounded: span.unbounded ?? cause(span),
			witness: (time) => roundsOf(span, Math.max(1, Math.ceil(time / max)), time)
		});
		return this.of(spans, touching <= 200);
	}
};
function joinNeighbours(spans) {
	const groups = [];
	for (const span of spans) {
		const group = groups.at(-1);
		if (!group || span.min > group.last.max + 1) groups.push({
			members: [span],
			last: span
		});
		else if (span.max > group.last.max) group.members.push(group.last = span);
	}
	return groups.map(({ members, last }) => {
		if (members.length === 1) return last;
		const memberFor = (time) => members.find(({ max }) => time <= max);
		return {
			...last,
			min: members[0].min,
			step: 1,
			witness: (takes) => [{
				start: 0,
				span: memberFor(takes),
				takes
			}]
		};
	});
}
// src/checks/time/bpmn/clocks.ts
function clockProcess(process, timetable, values) {
	const summed = new Map();
	const scopes = timetable.scopesIn(process, ({ owner }) => {
		const endings = owner && !require_estimates.isListener(owner) ? values.activity(owner) : void 0;
		const timing = endings?.size === 1 ? endings.get("done") : void 0;
		if (owner && timing && rangesOf(timing)) summed.set(owner, timing);
		return owner !== void 0 && summed.has(owner);
	});
	const repeating = scopes.find(({ owner }) => owner && (require_estimates.roundsOf(owner).max > 1 || require_estimates.roundsOf(owner).min < 1));
	if (repeating?.owner) return repeating.owner;
	const inlined = new Set(scopes);
	const isInlined = ({ body }) => body !== void 0 && inlined.has(body);
	const { net, moves, spots, waiting } = withShortcuts(require_core.translate(process, {
		inline: isInlined,
		exits: timetable.exits,
		hasInsidePlace: (node) => require_estimates.waits(node) || node.kind === "eventBased"
	}), scopes.flatMap((scope) => values.shortcutsIn(scope)));
	const transitions = [...net.transitions];
	const waitOf = ({ consume, produce }, move) => {
		const shortcut = waiting.get(consume[0]?.place);
		if (shortcut) return {
			key: shortcut.flows[0],
			node: shortcut.flows[0].source,
			ranges: rangesOf(shortcut.timing) ?? [],
			timing: shortcut.timing
		};
		if (!move || consume.length === 0) return void 0;
		const { node, phase } = move;
		const from = spots[consume[0].place];
		const to = produce.map(({ place }) => spots[place]);
		const trigger = from.kind === "scope" && from.state === "listening" ? startEventIn(to) : void 0;
		const event = trigger ?? (node.kind === "boundary" && from.kind !== "before" ? node : void 0);
		if (event) {
			const { min, max, rounds } = timetable.triggerOf(event);
			return {
				key: event,
				node: event,
				ranges: [{
					min,
					max
				}],
				rounds: max === 1e400 && !trigger ? 1 : rounds
			};
		}
		if (phase !== "complete" || from.kind !== "inside" || isInlined(node)) return void 0;
		if (node.kind === "eventBased" && to[0]?.kind === "flow") return {
			key: to[0].flow,
			node,
			ranges: [timetable.windowOf(to[0].flow)]
		};
		const timing = summed.get(node);
		return require_estimates.waits(node) ? {
			key: node,
			node,
			timing,
			ranges: (timing && rangesOf(timing)) ?? [timetable.waitOf(node)]
		} : void 0;
	};
	const clocks = new Map();
	const singleToken = new Set();
	const afterWait = new Set();
	transitions.forEach((transition, index) => {
		const move = moves[index];
		const wait = waitOf(transition, move);
		if (wait && !clocks.get(wait.key)?.transitions.push(index)) {
			const rounds = wait.node.interrupting ? 1 : wait.rounds ?? 1;
			clocks.set(wait.key, {
				...wait,
				rounds,
				place: transition.consume[0].place,
				transitions: [index]
			});
		}
		if (wait?.rounds) singleToken.add(transition.consume[0].place);
		if (move?.phase !== "enter") return;
		const { node, from } = move;
		if (from && require_estimates.isRaced(from)) afterWait.add(index);
		if (!isInlined(node) && node.boundaries.length === 0 && node.kind !== "eventBased") return;
		const { place } = transition.produce.find((arc) => isInside(spots[arc.place], node));
		singleToken.add(place);
		if (wait?.ranges[0].max !== 1e400) transitions[index] = {
			...transition,
			inhibit: transition.inhibit?.filter((arc) => arc.place !== place)
		};
	});
	const all = [...clocks.values()];
	return {
		net: {
			...net,
			transitions
		},
		moves,
		spots,
		clocks: all,
		meanings: all,
		afterWait,
		singleToken,
		waiting
	};
}
function isInside(spot, node) {
	return spot.kind === "inside" && spot.node === node;
}
function startEventIn(spots) {
	return spots.flatMap((spot) => spot.kind === "before" ? spot.node : [])[0];
}
function rangesOf({ spans, exact }) {
	const count = spans.reduce((sum, span) => sum + (span.step === 1 ? 1 : sizeOf(span)), 0);
	if (!exact || count === 0 || count > 200) return void 0;
	return spans.flatMap((span) => {
		const point = (_, nth) => ({
			min: span.min + nth * span.step,
			max: span.min + nth * span.step
		});
		return span.step === 1 ? [span] : Array.from({ length: sizeOf(span) }, point);
	});
}
function withShortcuts({ net, moves, spots }, all) {
	const places = new Map(spots.flatMap((spot, place) => spot.kind === "flow" ? [[spot.flow, place]] : []));
	const placeOf = (flow) => places.get(flow);
	const waiting = new Map(outermost(all).map((shortcut, nth) => [net.places.length + nth, shortcut]));
	const standIns = new Map([...waiting].flatMap(([place, { flows }]) => flows.map((flow) => [placeOf(flow), place])));
	const arcsTo = (list) => [...new Set(list)].map((place) => ({
		place,
		weight: 1
	}));
	const placesOf = (arcs) => arcs.map(({ place }) => place);
	const standInsOf = (list = []) => [...new Set(list.flatMap((place) => standIns.get(place) ?? []))];
	const rerouted = net.transitions.map(({ produce, scatter, inhibit, reset, ...rest }) => ({
		...rest,
		produce: arcsTo([...placesOf(produce).map((place) => standIns.get(place) ?? place), ...standInsOf(scatter)]),
		scatter: standInsOf(scatter).length > 0 ? void 0 : scatter,
		inhibit: inhibit?.concat(arcsTo(standInsOf(placesOf(inhibit)))),
		reset: reset?.concat(standInsOf(reset))
	}));
	const crossings = [...waiting].map(([place, { arrivals }]) => ({
		consume: arcsTo([place]),
		produce: arcsTo(arrivals.map(placeOf))
	}));
	const firsts = [...waiting.values()].map(({ flows }) => placeOf(flows[0]));
	return {
		net: {
			...net,
			places: net.places.concat(firsts.map((place) => net.places[place])),
			transitions: rerouted.concat(crossings)
		},
		moves: moves.concat(crossings.map(() => void 0)),
		spots: spots.concat(firsts.map((place) => spots[place])),
		waiting
	};
}
function outermost(shortcuts) {
	const covered = new Set();
	return shortcuts.toReversed().filter(({ flows, timing }) => {
		if (!rangesOf(timing) || flows.some((flow) => covered.has(flow))) return false;
		for (const flow of flows) covered.add(flow);
		return true;
	});
}
// src/checks/time/bpmn/race.ts
function addEnding(algebra, endings, ending, timing) {
	endings.set(ending, algebra.either(endings.get(ending) ?? NEVER, timing));
}
function race(algebra, timetable, host, events) {
	if (events.length === 0) return host.endings;
	const limit = events.reduce((time, event) => Math.min(time, timetable.triggerOf(event).max), 1e400);
	const active = [...host.endings.values()].reduce((all, timing) => algebra.either(all, timing), NEVER);
	const endings = new Map();
	for (const event of events) endings.set(event, algebra.interrupted(active, {
		min: timetable.triggerOf(event).min,
		max: limit
	}));
	for (const [ending, timing] of host.endings) if (!endings.has(ending)) endings.set(ending, algebra.upTo(timing, limit, () => host.values().get(ending) ?? UNKNOWN));
	return endings;
}
// src/checks/time/analysis/spans/elimination.ts
var Vertex = class {
	edges = new Map();
	sources = new Set();
	pins = 0;
	get only() {
		return this.edges.size === 1 ? this.edges.values().next().value : void 0;
	}
};
var EliminationGraph = class {
	algebra;
	candidates = new Set();
	divergence = this.pin(new Vertex());
	constructor(algebra) {
		this.algebra = algebra;
	}
	vertex() {
		const vertex = new Vertex();
		this.candidates.add(vertex);
		return vertex;
	}
	pin(vertex) {
		vertex.pins++;
		return vertex;
	}
	release(vertex) {
		if (--vertex.pins === 0) this.candidates.add(vertex);
	}
	add(from, to, timing = NO_TIME, last) {
		if (timing.spans.length === 0 && timing.exact) return;
		const known = from.edges.get(to);
		from.edges.set(to, {
			to,
			timing: known ? this.algebra.either(known.timing, timing) : timing,
			last
		});
		to.sources.add(from);
	}
	clear(from) {
		for (const to of from.edges.keys()) to.sources.delete(from);
		from.edges.clear();
	}
	simplify() {
		for (let limit = 1; this.candidates.size > 0 && !this.algebra.budget.exhausted; limit *= 2) for (const vertex of this.candidates) {
			if (vertex.pins === 0 && vertex.sources.size * vertex.edges.size > limit) continue;
			if (vertex.pins === 0) this.eliminate(vertex);
			this.candidates.delete(vertex);
		}
	}
	eliminate(vertex) {
		const { algebra } = this;
		const round = vertex.edges.get(vertex);
		const loop = round ? algebra.loop(round.timing) : NO_TIME;
		const onward = [...vertex.edges.values()].filter(({ to }) => to !== vertex);
		this.clear(vertex);
		for (const from of vertex.sources) {
			const arrival = from.edges.get(vertex);
			from.edges.delete(vertex);
			const before = algebra.sequence(arrival.timing, loop);
			if (onward.length === 0) this.add(from, this.divergence, longestOf(before) === 1e400 ? before : UNKNOWN);
			for (const { to, timing, last } of onward) this.add(from, to, algebra.sequence(before, timing), last ?? arrival.last);
			if (algebra.budget.exhausted) return;
		}
	}
};
// src/checks/time/bpmn/blocks.ts
var Blocks = class {
	algebra;
	graph;
	end;
	endings;
	shortcuts = [];
	forks = [];
	joins = new Map();
	openJoins = new Set();
	constructor(algebra, graph, end, endings) {
		this.algebra = algebra;
		this.graph = graph;
		this.end = end;
		this.endings = endings;
	}
	addFork(fork) {
		this.forks.push(fork);
	}
	addJoin(inputs, after, isInclusive) {
		const join = {
			inputs: new Set(inputs),
			after: this.graph.pin(after),
			isInclusive
		};
		for (const input of inputs) this.joins.set(this.graph.pin(input), join);
		this.openJoins.add(join);
	}
	reduce() {
		for (let progress = true; progress && this.algebra.budget.work(this.forks.length + this.openJoins.size);) {
			this.graph.simplify();
			progress = false;
			this.forks = this.forks.reverse().filter((fork) => {
				const result = fork.reduce();
				progress ||= result !== "not yet";
				this.graph.simplify();
				return result !== "done";
			});
			for (const join of this.openJoins) progress = this.open(join) || progress;
		}
	}
	open(join) {
		const [input] = join.inputs;
		if (!(join.isInclusive ? input.sources.size < 2 || this.forks.length === 0 : join.inputs.size === 1) || !this.openJoins.delete(join)) return false;
		this.joins.delete(input);
		this.graph.add(input, join.after);
		this.graph.release(input);
		this.graph.release(join.after);
		return true;
	}
	addParallelSplit(before, all) {
		const { algebra, graph } = this;
		let branches = all;
		const reduce = () => {
			const count = branches.length;
			branches = this.mergeAlike(this.mergeAlike(branches, false), true);
			const ending = branches.length === 2 ? branches.find(({ head }) => head.only?.to === this.end) : void 0;
			if (branches.length > 1 && !ending) return branches.length < count ? "further" : "not yet";
			const [{ head }] = branches.filter((branch) => branch !== ending);
			graph.add(before, head, ending ? algebra.spawned(ending.head.only.timing) : NO_TIME);
			for (const vertex of [before, ...branches.map((branch) => branch.head)]) graph.release(vertex);
			return "done";
		};
		this.addSplit(before, all, { reduce });
	}
	addInclusiveSplit(before, branches, exits) {
		const { algebra, graph } = this;
		const combine = (timings) => {
			const byFlow = new Map(branches.map(({ flows }, nth) => [flows[0], timings[nth].onward]));
			const timingOf = (flow) => byFlow.get(flow);
			return {
				onward: exits.reduce((all, { always, some }) => {
					const chosen = some.length > 0 ? algebra.someOf(some.map(timingOf)) : NO_TIME;
					return algebra.either(all, always.map(timingOf).reduce((a, b) => algebra.parallel(a, b), chosen));
				}, NEVER),
				aborts: new Map()
			};
		};
		const reduce = () => {
			const goal = this.goalOf(branches[0], false);
			if (!goal || branches.some((branch) => this.goalOf(branch, false) !== goal)) return "not yet";
			const { head } = this.merge(branches, combine);
			graph.add(before, head);
			graph.release(before);
			graph.release(head);
			return "done";
		};
		this.addSplit(before, branches, { reduce });
	}
	addSplit(before, branches, fork) {
		this.graph.pin(before);
		for (const { head } of branches) this.graph.pin(head);
		this.addFork(fork);
	}
	mergeAlike(branches, mayAbort) {
		const groups = require_core.groupBy(branches, (branch) => this.goalOf(branch, mayAbort) ?? branch.head);
		const combine = (timings) => timings.reduce((a, b) => inParallel(this.algebra, a, b, this.graph.divergence));
		return [...groups.values()].map((group) => group.length === 1 ? group[0] : this.merge(group, combine));
	}
	goalOf({ head }, mayAbort) {
		const onward = this.onwardFrom(head);
		const aborts = head.edges.size - onward.length;
		if (onward.length > 1 || head.edges.size === 0 || aborts > 0 && !mayAbort) return void 0;
		const to = onward[0]?.to ?? this.end;
		if (to === this.end) return to;
		const join = this.joins.get(to);
		return join && (join.isInclusive ? aborts === 0 : to.sources.size === 1) ? join : void 0;
	}
	isAbort(vertex) {
		return vertex === this.graph.divergence || vertex !== this.end && this.endings.has(vertex);
	}
	onwardFrom(head) {
		return [...head.edges.values()].filter(({ to }) => !this.isAbort(to));
	}
	merge(group, combine) {
		const { graph } = this;
		const ways = group.map(({ head }) => this.onwardFrom(head).at(0));
		const to = ways[0]?.to ?? this.end;
		const join = this.joins.get(to);
		const abortsOf = (head) => new Map([...head.edges.values()].flatMap((edge) => this.isAbort(edge.to) ? [[edge.to, edge.timing]] : []));
		const { onward, aborts } = combine(group.map(({ head }, nth) => ({
			onward: ways[nth]?.timing,
			aborts: abortsOf(head)
		})));
		const flows = group.flatMap((branch) => branch.flows);
		const lasts = group.flatMap(({ arrivals }, nth) => arrivals && arrivals.join === join ? arrivals.flows : ways[nth]?.last);
		const arrivals = join ? lasts.slice(0, join.isInclusive ? 1 : void 0) : [];
		if (onward && aborts.size === 0 && flows.length > 0) this.shortcuts.push({
			flows,
			arrivals,
			timing: onward
		});
		const [{ head }] = group;
		for (const branch of group) graph.clear(branch.head);
		for (const way of ways) if (way && way.to !== to) join?.inputs.delete(way.to);
		if (onward) graph.add(head, to, onward, ways[0]?.last);
		for (const [vertex, timing] of aborts) graph.add(head, vertex, timing);
		if (join) this.open(join);
		return {
			head,
			flows,
			arrivals: {
				join,
				flows: arrivals
			}
		};
	}
};
function inParallel(algebra, a, b, divergence) {
	const aborts = new Map();
	for (const [one, other] of [[a, b], [b, a]]) {
		const rival = other.onward ?? [...other.aborts.values()].reduce((all, timing) => algebra.either(all, timing), NEVER);
		for (const [vertex, timing] of one.aborts) {
			if (vertex === divergence && !other.onward && !other.aborts.has(divergence)) continue;
			const inTime = other.onward ? timing : algebra.upTo(timing, longestOf(rival), () => UNKNOWN);
			aborts.set(vertex, algebra.either(aborts.get(vertex) ?? NEVER, algebra.during(inTime, rival, !other.onward)));
		}
	}
	return {
		onward: a.onward && b.onward && algebra.parallel(a.onward, b.onward),
		aborts
	};
}
// src/checks/time/bpmn/scope-flow.ts
var ScopeFlow = class {
	algebra;
	timetable;
	hostOf;
	graph;
	blocks;
	before = new Map();
	after = new Map();
	ends = new Map();
	endings = new Map();
	starts = new Map();
	constructor(algebra, timetable, scope, hostOf) {
		this.algebra = algebra;
		this.timetable = timetable;
		this.hostOf = hostOf;
		this.graph = new EliminationGraph(algebra);
		this.blocks = new Blocks(algebra, this.graph, this.endAt("done"), this.endings);
		for (const nodes of require_core.startsOf$1(scope)) this.addStart(nodes);
		for (const node of scope.nodes) {
			if (require_core.isCompensation(node) || require_estimates.isListener(node)) continue;
			if (require_core.isActivity(node)) this.addActivity(node);
			else if (node.kind === "eventBased") this.addEventChoice(node);
			else if (node.kind !== "boundary") this.addPassage(node);
			if (node.kind !== "eventBased") this.addExits(node);
		}
		this.blocks.reduce();
	}
	get shortcuts() {
		return this.blocks.shortcuts;
	}
	*endingsFrom(start) {
		if (this.algebra.budget.exhausted) yield ["done", UNKNOWN];
		for (const [first, vertex] of this.starts) {
			if (start && start !== first) continue;
			for (const { to, timing } of vertex.edges.values()) {
				const ending = this.endings.get(to);
				yield ending ? [ending, timing] : ["done", UNKNOWN];
			}
		}
	}
	vertexIn(vertices, key) {
		return require_core.cached(vertices, key, () => this.graph.vertex());
	}
	endAt(ending) {
		const vertex = this.graph.pin(this.vertexIn(this.ends, ending));
		this.endings.set(vertex, ending);
		return vertex;
	}
	addStart(nodes) {
		const { graph } = this;
		const start = graph.pin(this.vertexIn(this.starts, nodes[0]));
		if (nodes.length < 2) return graph.add(start, nodes[0] ? this.vertexIn(this.before, nodes[0]) : this.endAt("done"));
		const heads = nodes.map((node) => {
			const head = graph.vertex();
			graph.add(head, this.vertexIn(this.before, node));
			return {
				head,
				flows: []
			};
		});
		const together = graph.vertex();
		graph.add(start, together);
		this.blocks.addParallelSplit(together, heads);
	}
	addPassage(node) {
		const { algebra, graph } = this;
		const before = this.vertexIn(this.before, node);
		const inclusive = node.incoming.length > 1 && (node.kind === "inclusive" || node.kind === "complex");
		const inputs = isParallelJoin(node) ? node.incoming.map((flow) => this.vertexIn(this.before, flow)) : [before];
		const joined = inclusive || isParallelJoin(node) ? graph.vertex() : before;
		if (joined !== before) this.blocks.addJoin(inputs, joined, inclusive);
		graph.add(joined, this.vertexIn(this.after, node), algebra.sequence(algebra.wait(this.timetable.waitOf(node), node), algebra.pass(node)));
	}
	addEventChoice(gateway) {
		const { algebra, timetable } = this;
		const before = this.vertexIn(this.before, gateway);
		const limit = gateway.outgoing.reduce((time, flow) => Math.min(time, timetable.windowOf(flow).max), 1e400);
		if (gateway.outgoing.length === 0) this.graph.add(before, this.endAt("done"), algebra.pass(gateway));
		for (const flow of gateway.outgoing) {
			const wait = algebra.wait({
				min: timetable.windowOf(flow).min,
				max: limit
			}, gateway);
			this.follow(before, flow, algebra.sequence(wait, algebra.pass(gateway)));
		}
	}
	addActivity(node) {
		const { algebra, graph, timetable } = this;
		const events = require_estimates.boundariesOf(node);
		const sides = events.filter((event) => !event.interrupting);
		const endings = race(algebra, timetable, this.hostOf(node), events.filter((event) => event.interrupting));
		const before = graph.pin(this.vertexIn(this.before, node));
		const heads = sides.map(() => graph.pin(graph.vertex()));
		sides.forEach((event, nth) => graph.add(heads[nth], this.vertexIn(this.after, event), algebra.pass(event)));
		const exits = [...endings].map(([ending, timing]) => {
			const passed = ending === "done" ? node : typeof ending === "object" && ending.host === node ? ending : void 0;
			return {
				to: graph.pin(passed ? this.vertexIn(this.after, passed) : this.endAt(ending)),
				timing,
				last: passed ? algebra.pass(passed) : NO_TIME
			};
		});
		const reduce = () => {
			const branches = heads.flatMap(({ only }) => only && only.to === this.ends.get("done") ? only.timing : []);
			if (branches.length < sides.length) return "not yet";
			for (const { to, timing, last } of exits) {
				const whole = sides.reduce((host, event, nth) => algebra.withSpawns(host, timetable.triggerOf(event), branches[nth]), timing);
				graph.add(before, to, algebra.sequence(whole, last));
				graph.release(to);
			}
			graph.release(before);
			return "done";
		};
		if (reduce() === "not yet") this.blocks.addFork({ reduce });
	}
	addExits(node) {
		const { graph } = this;
		const after = this.vertexIn(this.after, node);
		const ending = endingAt(node);
		if (ending) return graph.add(after, this.endAt(ending));
		for (const target of node.linkTargets) graph.add(after, this.vertexIn(this.before, target));
		if (node.linkTargets.length > 0) return;
		const exits = this.timetable.exits?.(node) ?? require_core.exitsOf(node);
		if (exits.every(({ always, some }) => always.length + some.length < 2)) {
			for (const { always } of exits) if (always.length > 0) this.follow(after, always[0]);
			else graph.add(after, this.endAt("done"));
			return;
		}
		const branches = [...new Set(exits.flatMap(({ always, some }) => [...always, ...some]))].map((flow) => {
			const head = graph.vertex();
			this.follow(head, flow);
			return {
				head,
				flows: [flow]
			};
		});
		if (exits.length === 1 && exits[0].some.length === 0) this.blocks.addParallelSplit(after, branches);
		else this.blocks.addInclusiveSplit(after, branches, exits);
	}
	follow(from, flow, first = NO_TIME) {
		const { algebra, graph } = this;
		const { target } = flow;
		const timing = algebra.sequence(first, algebra.pass(flow));
		if (require_estimates.isRaced(flow)) graph.add(from, this.vertexIn(this.after, target), algebra.sequence(timing, algebra.pass(target)));
		else graph.add(from, this.vertexIn(this.before, isParallelJoin(target) ? flow : target), timing, flow);
	}
};
function isParallelJoin({ kind, incoming }) {
	return kind === "parallel" && incoming.length > 1;
}
function endingAt(node) {
	const thrown = require_core.thrownBy(node);
	const catcher = thrown && require_core.catcherOf(thrown, node);
	if (thrown && require_core.interrupts(thrown, catcher)) return catcher ?? "uncaught";
	return node.kind === "end" && require_core.hasEvent(node, "terminate") ? "terminated" : void 0;
}
// src/checks/time/bpmn/summaries.ts
var ONE_OR_MORE = {
	min: 1,
	max: 1e400
};
var Summaries = class {
	algebra;
	timetable;
	flows = new Map();
	known = new Map();
	values;
	constructor(algebra, timetable, values) {
		this.algebra = algebra;
		this.timetable = timetable;
		this.values = values ?? this;
	}
	endingsOf(scope) {
		this.flowOf(scope);
		return this.known.get(scope);
	}
	activity(node) {
		const { algebra, timetable } = this;
		const body = timetable.bodyOf(node);
		if (!body) return new Map([["done", algebra.wait(timetable.waitOf(node), node)]]);
		const endings = this.endingsOf(body);
		const rounds = require_estimates.roundsOf(node);
		const round = endings.get("done") ?? NEVER;
		const earlier = algebra.repeat(round, {
			min: 0,
			max: rounds.max - 1
		}, node);
		return new Map([...endings].map(([ending, timing]) => [ending, algebra.sequence(earlier, timing)])).set("done", algebra.repeat(round, rounds, node));
	}
	shortcutsIn(scope) {
		return this.flowOf(scope).shortcuts;
	}
	flowOf(scope) {
		const missing = this.flows.has(scope) ? [] : this.timetable.scopesIn(scope, (inner) => this.flows.has(inner));
		for (const inner of missing.reverse()) {
			const hostOf = (node) => ({
				endings: this.activity(node),
				values: () => this.values.activity(node)
			});
			this.flows.set(inner, new ScopeFlow(this.algebra, this.timetable, inner, hostOf));
			this.known.set(inner, this.interruptible(inner));
		}
		return this.flows.get(scope);
	}
	interruptible(scope, start) {
		const { algebra } = this;
		const triggers = require_estimates.listenersOf(scope).filter(({ interrupting }) => interrupting);
		const host = {
			endings: this.withSideHandlers(scope, start),
			values: () => this.values.withSideHandlers(scope, start)
		};
		const endings = new Map();
		for (const [ending, timing] of race(algebra, this.timetable, host, triggers)) {
			const trigger = triggers.find((event) => event === ending);
			if (!trigger) addEnding(algebra, endings, ending, timing);
			else for (const [next, handling] of this.handler(trigger)) addEnding(algebra, endings, next, algebra.sequence(timing, handling));
		}
		return endings;
	}
	withSideHandlers(scope, start) {
		const { algebra, timetable } = this;
		const triggers = require_estimates.listenersOf(scope).filter(({ interrupting }) => !interrupting);
		const interact = triggers.length > 1 && triggers.some((trigger) => timetable.triggerOf(trigger).rounds < 1e400 || timetable.triggerOf(trigger).max < 1e400);
		const endings = new Map(interact ? [["done", UNKNOWN]] : []);
		for (const [ending, own] of this.flowOf(scope).endingsFrom(start)) {
			const timing = triggers.reduce((host, trigger) => algebra.withSpawns(host, timetable.triggerOf(trigger), this.sideBranch(trigger)), ending === "done" ? algebra.awaitSpawned(own) : own);
			addEnding(algebra, endings, ending === "terminated" ? "done" : ending, ending === "done" ? algebra.awaitSpawned(timing) : algebra.cutOff(timing));
		}
		return endings;
	}
	sideBranch(trigger) {
		const endings = this.handler(trigger);
		const once = endings.get("done");
		const { max: period, rounds } = this.timetable.triggerOf(trigger);
		if (endings.size > 1 || !once?.spans.length) return UNKNOWN;
		if (rounds === 1) return once;
		if (period === 1e400) return this.algebra.repeat(once, ONE_OR_MORE, trigger);
		const longest = longestOf(once);
		return longest < period || longest === 1e400 && quickest(once).min < period ? once : UNKNOWN;
	}
	handler(trigger) {
		const { parent } = trigger;
		return parent.nodes.filter(({ kind }) => kind === "start").length === 1 ? this.endingsOf(parent) : this.interruptible(parent, trigger);
	}
};
// src/checks/time/analysis/zones/schedule.ts
function schedule(graph, space, path, end) {
	const constraints = [];
	let running = [];
	const moves = path.map((edge, index) => {
		const now = index + 1;
		const { firing, first, urgent, origins, next } = moveAlong(graph, space, edge);
		constraints.push({
			earlier: index,
			later: now,
			gap: 0
		});
		if (urgent) constraints.push({
			earlier: now,
			later: index,
			gap: 0
		});
		if (first > 0) constraints.push({
			earlier: running[first - 1].set,
			later: now,
			gap: running[first - 1].range.min
		});
		const ends = running.flatMap((entry, nth) => now < path.length && origins.includes(nth + 1) ? [] : {
			...entry,
			expired: nth + 1 === first
		});
		for (const { set, range } of ends) constraints.push({
			earlier: now,
			later: set,
			gap: -range.max
		});
		running = origins.map((origin, nth) => typeof origin === "number" ? running[origin - 1] : {
			clock: graph.clockAt(next, nth + 1),
			range: origin,
			set: now
		});
		return {
			firing,
			ends
		};
	});
	const times = Array(path.length + 1).fill(0).with(path.length, end);
	for (let changed = true; changed; constraints.reverse()) {
		changed = false;
		for (const { earlier, later, gap } of constraints) {
			if (times[earlier] + gap <= times[later]) continue;
			times[later] = times[earlier] + gap;
			changed = true;
		}
	}
	return { firings: moves.map(({ firing, ends }, index) => {
		const time = times[index + 1];
		return {
			firing,
			time,
			ends: ends.map(({ set, ...period }) => ({
				...period,
				since: times[set],
				until: time
			}))
		};
	}) };
}
function moveAlong(graph, space, { from, step, to }) {
	const target = space.state(to);
	for (const move of graph.movesFrom(space.state(from))) if (move.time === graph.timeOf(step) && require_core.sameMarking(move.next, target)) return move;
	throw new Error("A move of the zone graph cannot be repeated.");
}
// src/checks/time/analysis/zones/zone.ts
var NO_CLOCKS = {
	bounds: [[0]],
	offsets: [0]
};
function expire({ bounds, offsets }, first, urgent, kept, aim) {
	const least = (of) => {
		let value = 1e400;
		for (let index = urgent ? 0 : 1; index < offsets.length; index++) value = Math.min(value, of(index));
		return value;
	};
	const indexes = [first, ...kept];
	const after = indexes.map((j) => least((k) => bounds[k][j]));
	const shift = aim === "longest" ? least((k) => offsets[k]) : offsets[first];
	return {
		time: Math.abs(shift),
		zone: {
			bounds: indexes.map((i) => indexes.map((j, nth) => Math.min(bounds[i][j], bounds[i][first] + after[nth]))),
			offsets: indexes.map((i, nth) => Math.min(offsets[i] - shift, aim === "longest" ? bounds[i][first] : after[nth]))
		}
	};
}
function canExpireFirst({ bounds }, first, urgent) {
	return bounds.every((row, index) => row[first] >= 0 || index === 0 && !urgent);
}
function withClock({ bounds, offsets }, index, { min, max }, aim) {
	const row = bounds[0].map((bound) => max + bound).toSpliced(index, 0, 0);
	return {
		bounds: bounds.map((others) => others.toSpliced(index, 0, others[0] - min)).toSpliced(index, 0, row),
		offsets: offsets.toSpliced(index, 0, aim === "longest" ? max : -min)
	};
}
function packZone({ bounds, offsets }, state) {
	for (const row of [...bounds, offsets]) for (const bound of row) state.push(bound === 1e400 ? 0 : bound < 0 ? -2 * bound : 2 * bound + 1);
}
function unpackZone(state, start, size) {
	const bounds = [];
	for (let at = start; at < state.length; at += size) bounds.push(state.slice(at, at + size).map((number) => number === 0 ? 1e400 : number % 2 === 0 ? -number / 2 : (number - 1) / 2));
	return {
		offsets: bounds.pop(),
		bounds
	};
}
// src/checks/time/analysis/zones/zone-graph.ts
var FOREVER = [];
var AT_ONCE = [{
	min: 0,
	max: 0
}];
var WORK_PER_BOUND = 24;
var ZoneGraph = class {
	clocked;
	aim;
	budget;
	initial;
	game;
	clocksOn;
	timed;
	steps = new Map();
	times = [];
	constructor(clocked, aim, budget) {
		this.clocked = clocked;
		this.aim = aim;
		this.budget = budget;
		const { net, clocks } = clocked;
		this.game = new require_core.TokenGame(net);
		this.clocksOn = net.places.map(() => []);
		clocks.forEach(({ place }, index) => this.clocksOn[place].push(index));
		this.timed = new Set(clocks.flatMap(({ transitions }) => transitions));
		this.initial = pack({
			marking: net.initial,
			running: [],
			zone: NO_CLOCKS
		});
	}
	timeOf = (step) => this.times[step];
	isFinal(state) {
		return state.length === 0 || state[0] === 0;
	}
	successors(state, emit) {
		if (this.isFinal(state)) return void 0;
		const marking = state.slice(2, 2 + state[0]);
		const holdsSeveral = (place) => this.clocked.singleToken.has(place) && require_core.tokensOn(marking, place) > 1;
		if (require_core.markedPlaces(marking).some(holdsSeveral)) return "cut";
		for (const { time, next } of this.movesFrom(state)) {
			if (!this.steps.has(time)) this.steps.set(time, this.times.push(time) - 1);
			this.budget.work(WORK_PER_BOUND * next.length);
			if (!emit(this.steps.get(time), next)) break;
		}
	}
	*movesFrom(state) {
		const symbolic = unpack(state);
		const { marking, running, zone } = symbolic;
		const immediate = this.game.enabled(marking).filter((transition) => !this.timed.has(transition));
		const urgent = immediate.length > 0;
		const options = [...immediate.map((transition) => ({
			transition,
			first: 0
		})), ...running.flatMap(({ clock }, nth) => canExpireFirst(zone, nth + 1, urgent) ? this.clocked.clocks[clock].transitions.map((transition) => ({
			transition,
			first: nth + 1
		})) : [])].filter(({ transition }) => this.game.isEnabled(marking, transition));
		const due = options.find(({ transition, first }) => zone.bounds[first][0] === 0 && this.isConflictFree(transition));
		const placeOf = (transition) => this.clocked.net.transitions[transition].consume[0]?.place;
		for (const { transition, first } of options) {
			if (due && (first !== due.first || placeOf(transition) !== placeOf(due.transition))) continue;
			for (const firing of this.game.firingsOf(transition)) yield* this.outcomes(symbolic, firing, first, urgent);
		}
	}
	clockAt(state, index) {
		return unpack(state).running[index - 1].clock;
	}
	isConflictFree(index) {
		const { net } = this.clocked;
		const { consume } = net.transitions[index];
		const isAlike = (other) => require_core.isPlain$1({
			...net.transitions[other],
			scatter: void 0
		}) && net.transitions[other].consume.length === consume.length && net.transitions[other].consume[0].place === consume[0].place;
		return consume.length > 0 && consume.every(({ place }) => this.clocksOn[place].length < 2 && !this.clocked.singleToken.has(place) && require_core.adjacencyOf(net).consumers[place].every(isAlike));
	}
	*outcomes({ marking, running, zone }, firing, first, urgent) {
		const { clocks, net, afterWait } = this.clocked;
		const after = this.game.fire(marking, firing);
		const emptied = new Set(net.transitions[firing.transition].reset);
		const stays = (place) => emptied.has(place) ? 0 : Math.min(require_core.tokensOn(marking, place), require_core.tokensOn(after, place));
		const kept = running.flatMap(({ clock }, nth) => nth + 1 !== first && stays(clocks[clock].place) > 0 ? nth + 1 : []);
		const { zone: rest, time } = expire(zone, first, urgent, kept, this.aim);
		if (time === 1e400) return yield {
			firing,
			first,
			urgent,
			time,
			origins: [],
			next: FOREVER
		};
		const added = require_core.markedPlaces(after).filter((place) => require_core.tokensOn(after, place) > stays(place)).flatMap((place) => this.clocksOn[place].map((clock) => ({
			clock,
			expiries: 0
		})));
		if (first > 0) {
			const { clock, expiries } = running[first - 1];
			const { place, rounds } = clocks[clock];
			if (expiries + 1 < rounds && stays(place) > 0) added.push({
				clock,
				expiries: rounds < 1e400 ? expiries + 1 : 0
			});
		}
		const rangesOf = ({ clock }) => afterWait.has(firing.transition) ? AT_ONCE : clocks[clock].ranges;
		const choices = added.reduce((count, entry) => count * rangesOf(entry).length, 1);
		for (let choice = 0; choice < choices; choice++) {
			const next = {
				marking: after,
				running: kept.map((index) => running[index - 1]),
				zone: rest
			};
			const origins = [...kept];
			let digits = choice;
			for (const entry of added) {
				const ranges = rangesOf(entry);
				const range = ranges[digits % ranges.length];
				digits = Math.floor(digits / ranges.length);
				const nth = next.running.findLastIndex(({ clock }) => clock <= entry.clock) + 1;
				next.running.splice(nth, 0, entry);
				origins.splice(nth, 0, range);
				next.zone = withClock(next.zone, nth + 1, range, this.aim);
			}
			yield {
				firing,
				first,
				urgent,
				time,
				origins,
				next: pack(next)
			};
		}
	}
};
function pack({ marking, running, zone }) {
	const state = [marking.length, running.length].concat(marking);
	for (const { clock, expiries } of running) state.push(clock, expiries);
	packZone(zone, state);
	return state;
}
function unpack(state) {
	const start = 2 + state[0];
	const end = start + 2 * state[1];
	const running = [];
	for (let at = start; at < end; at += 2) running.push({
		clock: state[at],
		expiries: state[at + 1]
	});
	return {
		marking: state.slice(2, start),
		running,
		zone: unpackZone(state, end, running.length + 1)
	};
}
// src/checks/time/analysis/zones/search.ts
var FIRST_ROUND_STATES = 1e3;
var MOST_MOVES_IN_ROUNDS = 5e3;
function shortestTime(clocked, budget) {
	return searchZones(clocked, "shortest", budget, (graph, space) => {
		const quickest = require_dead_timer.quickestPath(space, graph.timeOf);
		if (quickest === "unknown") return void 0;
		return quickest === "never" ? quickest : quickest.time;
	});
}
function slowestRun(clocked, horizon, budget) {
	return searchZones(clocked, "longest", budget, (graph, space, forever) => {
		const timeAlong = (path) => path.reduce((time, { step }) => time + graph.timeOf(step), 0);
		const along = (path, end) => () => schedule(graph, space, path, Math.min(end, timeAlong(path)));
		if (forever !== void 0) return {
			kind: "wait",
			run: along(space.pathTo(forever), horizon)
		};
		const slowest = require_dead_timer.slowestPath(space, graph.timeOf);
		if (slowest && "loop" in slowest) {
			const { path, loop } = slowest;
			const needed = Math.ceil((horizon - timeAlong(path)) / timeAlong(loop));
			const rounds = needed > 0 && needed * loop.length <= MOST_MOVES_IN_ROUNDS ? needed : 1;
			return {
				kind: "loop",
				length: loop.length,
				run: along([path, ...Array(rounds).fill(loop)].flat(), horizon)
			};
		}
		const [stuck] = require_core.stuckComponents(space);
		if (stuck) return {
			kind: "stuck",
			run: along(space.pathTo(stuck.states[0]), 0)
		};
		return slowest && space.complete ? {
			kind: "longest",
			time: slowest.time,
			run: along(slowest.path, 1e400)
		} : void 0;
	});
}
function searchZones(clocked, aim, budget, conclude) {
	const graph = new ZoneGraph(hasRaces(clocked) ? clocked : atExtremes(clocked, aim), aim, budget);
	const space = new require_core.StateSpace(graph);
	let forever;
	for (let round = FIRST_ROUND_STATES;; round *= 4) {
		const share = budget.share(round);
		space.explore(share, (index, state) => {
			if (state === FOREVER) forever = index;
			return forever === void 0;
		});
		const answer = conclude(graph, space, forever);
		if (answer !== void 0) return answer;
		if (space.exhausted) return "overlap";
		if (budget.exhausted || !share.exhausted) return "budget";
	}
}
function hasRaces({ net, clocks }) {
	const reachable = require_core.placesAfter(net, require_core.markedPlaces(net.initial));
	const waits = clocks.filter(({ place }) => reachable.has(place));
	const timed = new Set(waits.flatMap(({ transitions }) => transitions));
	const places = new Set(waits.map(({ place }) => place));
	return places.size < waits.length || net.transitions.some((transition, index) => require_core.inputsOf(transition).some((place) => reachable.has(place)) && (transition.aborts || transition.reset || transition.gather || !timed.has(index) && transition.consume.some(({ place }) => places.has(place))));
}
function atExtremes(clocked, aim) {
	const extremeOf = (ranges) => {
		if (aim === "shortest") {
			const { min } = ranges.reduce((a, b) => b.min < a.min ? b : a);
			return {
				min,
				max: min
			};
		}
		const last = ranges.reduce((a, b) => b.max > a.max ? b : a);
		return last.max < 1e400 ? {
			min: last.max,
			max: last.max
		} : last;
	};
	return {
		...clocked,
		clocks: clocked.clocks.map((clock) => ({
			...clock,
			ranges: [extremeOf(clock.ranges)]
		}))
	};
}
// src/checks/time/bpmn/zone-durations.ts
function searchDurations(process, horizon, budget) {
	const slow = slowestRun(process, horizon, budget);
	if (typeof slow === "string") return slow;
	const shortest = shortestTime(process, budget);
	if (shortest === "budget" || shortest === "overlap") return shortest;
	return {
		shortest: shortest === "never" ? void 0 : shortest,
		longest: slow.kind === "longest" ? slow.time : unboundedCauseIn(process, slow),
		slowCase: () => visitsIn(process, slow.run().firings)
	};
}
function unboundedCauseIn(process, slow) {
	if (slow.kind === "loop") return {
		kind: "loop",
		round: () => visitsIn(process, slow.run().firings.slice(-slow.length))
	};
	if (slow.kind === "stuck") return { kind: "stuck" };
	const waiting = (slow.run().firings.at(-1)?.ends ?? []).map(({ clock }) => process.meanings[clock]);
	const { node, timing } = waiting.find((wait) => wait.node.kind !== "boundary" && wait.node.kind !== "start") ?? waiting[0];
	return timing?.spans.find(({ unbounded }) => unbounded)?.unbounded ?? {
		kind: "wait",
		at: node
	};
}
function visitsIn(process, firings) {
	const { net, moves, spots } = process;
	return firings.flatMap(({ firing, time, ends }, nth) => {
		const inner = ends.flatMap((period) => visitsWhile(process, period));
		const move = moves[firing.transition];
		const expiry = ends.find(({ expired }) => expired);
		if (move && require_estimates.isListener(move.node) && expiry && nth === firings.length - 1) inner.push({
			time,
			at: process.meanings[expiry.clock].node
		});
		if (move?.phase !== "complete" || require_estimates.isListener(move.node)) return inner;
		const flows = [...net.transitions[firing.transition].produce.map(({ place }) => place), ...firing.chosen ?? []].flatMap((place) => {
			const spot = spots[place];
			return spot.kind === "flow" && !process.waiting.has(place) ? spot.flow : [];
		});
		return inner.concat([move.node, ...flows].map((at) => ({
			time,
			at
		})));
	}).sort((a, b) => a.time - b.time);
}
function visitsWhile({ meanings }, { clock, since, until, expired }) {
	const lasted = until - since;
	const [span] = meanings[clock].timing?.spans.flatMap((each) => within(each, lasted, expired ? lasted : 1e400)) ?? [];
	if (!span) return [];
	return visitsOf({
		...span,
		witness: () => [{
			start: since,
			span,
			takes: span.min,
			until: expired ? void 0 : until
		}]
	}, lasted);
}
// src/checks/time/bpmn/durations.ts
var SHARE_FOR_VALUES = .25;
function durationsOf(process, estimates, deadline, budget, exits) {
	const nodes = require_core.nodesIn(process);
	const limits = [...nodes.flatMap(require_estimates.periodsOf).map(({ length }) => length), deadline ?? []].flat().map(require_duration.usualTime);
	const bounds = nodes.flatMap((node) => [estimates.get(node)?.min ?? [], estimates.get(node)?.max ?? []].flat());
	const unit = [...limits, ...bounds.map(require_duration.usualTime)].reduce(gcd, require_duration.DAY);
	const horizon = 1 + limits.reduce((a, b) => Math.max(a, b), 0) / unit;
	const timetable = new require_estimates.Timetable(estimates, (length) => ({
		min: require_duration.usualTime(length) / unit,
		max: require_duration.usualTime(length) / unit
	}), exits);
	const everyValue = new Values(horizon, budget.share(budget.states * SHARE_FOR_VALUES));
	const values = new Summaries(everyValue, timetable);
	const extremes = new Extremes(horizon, budget);
	const summed = summedUp(process, extremes, new Summaries(extremes, timetable, values)) ?? summedUp(process, everyValue, values);
	if (summed) return {
		...summed,
		unit,
		method: "structure",
		timetable
	};
	const clocked = clockProcess(process, timetable, values);
	if (!("net" in clocked)) return {
		reason: "repeats",
		at: clocked
	};
	const found = searchDurations(clocked, horizon, budget);
	return typeof found === "string" ? { reason: found } : {
		...found,
		unit,
		method: "zones",
		timetable
	};
}
function summedUp(process, algebra, summaries) {
	const timing = [...summaries.endingsOf(process).values()].reduce((a, b) => algebra.either(a, b), NEVER);
	if (!timing.exact || timing.spans.length === 0) return void 0;
	const slow = slowestOf(slowest(timing), algebra.horizon);
	return {
		shortest: quickest(timing).min,
		longest: slow.unbounded ?? slow.max,
		slowCase: () => visitsOf(slow, slow.min)
	};
}
// src/checks/time/bpmn/trace.ts
function isNode(element) {
	return "kind" in element;
}
function nodesAmong(visits) {
	return visits.map(({ at }) => at).filter(isNode);
}
function timedSteps(visits, unit) {
	const seconds = (time) => time * unit / 1e3;
	const marked = new Set();
	const latest = new Map();
	let skippedRounds = 0;
	const passages = visits.flatMap(({ at, time, skipped = 0 }) => {
		skippedRounds += skipped;
		if (isNode(at)) {
			const taken = flowsTakenBy(at, marked);
			for (const flow of taken) marked.delete(flow);
			const put = [];
			latest.set(at, put);
			const rounds = require_core.isGateway(at) ? 0 : skippedRounds;
			skippedRounds -= rounds;
			return {
				at,
				time,
				skipped: rounds,
				taken,
				put
			};
		}
		const flow = at;
		marked.add(flow);
		latest.get(flow.source)?.push(flow);
		return [];
	});
	return require_core.traceOf(passages, {
		idsOf: (flows) => flows.map(({ id }) => id),
		stepOf: ({ at, time, skipped, put }, nth) => {
			const branch = put.length < at.outgoing.length ? put.flatMap(({ label }) => label ?? []).join(", ") : "";
			const note = skipped ? `after ${require_core.formatCount(skipped)} more rounds` : branch || void 0;
			const delay = seconds(time - (passages[nth - 1]?.time ?? 0));
			return {
				at,
				time: seconds(time),
				delay,
				note,
				quiet: require_core.isGateway(at) && !note
			};
		}
	});
}
function flowsTakenBy(node, marked) {
	const host = node.interrupting ? node.host : void 0;
	const { owner } = node.parent;
	const interruptsScope = node.kind === "start" && node.interrupting && owner?.isEventSubProcess;
	const cleared = require_core.clearsScope(node) ? node.parent : interruptsScope ? owner.parent : host?.body;
	const arrived = (host ?? node).incoming.filter((flow) => marked.has(flow));
	const joins = require_core.isGateway(node) && node.kind !== "exclusive" && node.kind !== "eventBased";
	const inside = cleared ? [...marked].filter((flow) => liesIn(flow, cleared)) : [];
	return [...new Set([...joins ? arrived : arrived.slice(0, 1), ...inside])];
}
function liesIn(flow, scope) {
	let around = flow.source.parent;
	while (around && around !== scope) around = around.owner?.parent;
	return around === scope;
}
// src/checks/time/rules/deadline.ts
var MOST_RELATED = 20;
var LONGEST_WAITS_NAMED = 3;
function missedDeadline(process, durations, deadline) {
	const { shortest, longest, unit } = durations;
	const steps = timedSteps(durations.slowCase(), unit);
	const trace = steps.map(({ time, ...step }) => step);
	const limit = `the deadline of ${require_core.secondsInWords(deadline)}`;
	if (typeof longest !== "number") {
		const isLate = (steps.at(-1)?.time ?? 0) > deadline;
		const ending = longest.kind === "stuck" ? "stuck" : isLate ? "too late" : "and so on";
		return {
			rule: require_core.DEADLINE,
			...withoutLimit(process, durations, longest, limit),
			trace,
			ending
		};
	}
	const inWords = (time) => require_core.secondsInWords(time * unit / 1e3);
	const { at } = steps.find(({ time }) => time > deadline) ?? { at: process.element };
	const slowest = longestWaits(steps);
	const always = shortest !== void 0 && shortest * unit / 1e3 > deadline;
	return {
		rule: require_core.DEADLINE,
		at,
		summary: `A case can take ${inWords(longest)}, which misses ${limit}.`,
		why: `The deadline passes while the case waits for ${require_core.quote(at)}.${always ? ` Even the shortest case takes ${inWords(shortest)}.` : ""}`,
		fix: `Shorten ${require_core.quoteAll(slowest, "or")}, add a timeout, or move the deadline.`,
		related: slowest.filter((node) => node !== at).map((node) => ({
			at: node,
			message: "The case waits long for this."
		})),
		trace,
		ending: "too late"
	};
}
function longestWaits(steps) {
	const waited = steps.flatMap(({ at, delay = 0 }, nth) => delay > 0 ? {
		delay,
		at: at.kind === "eventBased" ? steps[nth + 1]?.at ?? at : at
	} : []);
	return [...new Set(waited.sort((a, b) => b.delay - a.delay).map(({ at }) => at))].slice(0, LONGEST_WAITS_NAMED);
}
function withoutLimit(process, durations, cause, limit) {
	const summary = (because) => `A case can miss ${limit}, because ${because}.`;
	if (cause.kind === "stuck") return {
		at: process.element,
		summary: summary("its timers can leave it with no way to finish"),
		fix: "Change the timers so that a way to the end stays open."
	};
	if (cause.kind === "loop") {
		const round = nodesAmong(cause.round());
		const slow = round.filter((node) => require_estimates.waits(node) || node.kind === "boundary");
		const [at = process.element] = [...slow, ...round];
		return {
			at,
			summary: summary(`the loop through ${require_core.quoteAll(slow.length > 0 ? slow : [at])} can repeat any number of times`),
			why: "Each round can take time, and no timer ends the loop.",
			fix: "Put the loop in a sub-process, and give that an interrupting timer or a `max` under `durations`."
		};
	}
	const at = cause.at;
	if (cause.kind === "repeat") {
		const handler = at.kind === "start" ? at.parent.owner : void 0;
		return {
			at,
			summary: summary(`${require_core.quote(at)} can repeat any number of times`),
			why: handler ? `It can occur again while ${require_core.quote(handler)} keeps the case open.` : "Its loop or multi-instance marker has no fixed count.",
			fix: handler ? "Add an event sub-process with an interrupting timer." : `Give ${require_core.quote(at)} an interrupting timer, or a \`max\` for all rounds under \`durations\`.`
		};
	}
	const others = unlimitedWaits(process, durations).filter((node) => node !== at);
	const target = at.kind === "eventBased" ? "one of the events after it" : require_core.quote(at);
	const timeout = require_core.isActivity(at) ? ", or an interrupting timer" : at.kind === "eventBased" ? ", or add a timer with a fixed duration" : "";
	return {
		at,
		summary: summary(`${require_core.quote(at)} can take any time`),
		why: `${reasonFor(at)}${others.length > 0 ? ` Nothing limits ${require_core.quoteAll(others, "or")} either.` : ""}`,
		fix: `Give ${target} a \`max\` under \`durations\`${timeout}.`,
		related: others.slice(0, MOST_RELATED).map((node) => ({
			at: node,
			message: "This can take any time too."
		}))
	};
}
function reasonFor(node) {
	if (node.kind === "eventBased") return "No event after it is sure to occur by a known time.";
	if (node.kind === "callActivity") return "The config gives it no longest duration. The process that it calls is not timed if the call has an entry under `durations`, or if that process is not found, not sound, or calls itself.";
	if (require_estimates.hasBusinessCalendar(node)) return "Its timer counts by a business calendar.";
	if (node.events.some(({ kind }) => kind === "timer")) return "Its timer is not a fixed duration.";
	return "The config gives it no longest duration, and no timer interrupts it.";
}
function unlimitedWaits(process, { timetable }) {
	const hasTimeout = (events) => events.some((event) => event.interrupting && timetable.triggerOf(event).max < 1e400);
	const isTimedOut = (scope) => hasTimeout(require_estimates.listenersOf(scope)) || hasTimeout(scope.owner?.boundaries ?? []);
	return (isTimedOut(process) ? [] : timetable.scopesIn(process, isTimedOut)).flatMap(({ nodes }) => nodes).filter((node) => !timetable.bodyOf(node) && !require_core.isCompensation(node) && !require_estimates.isListener(node) && !node.incoming.some(require_estimates.isRaced)).filter((node) => timetable.waitOf(node).max === 1e400 && !hasTimeout(node.boundaries));
}
function unknownDurations({ element }, unknown, maxStates) {
	const draft = {
		rule: require_core.INCONCLUSIVE,
		subject: "duration",
		at: element,
		summary: `How long a case of ${require_core.quote(element)} can take is not known.`
	};
	const asOneStep = "give it a `min` and `max` under `durations`, so that it is timed as one step";
	if (unknown.reason === "repeats") return {
		...draft,
		at: unknown.at,
		why: `${require_core.quote(unknown.at)} repeats, and its rounds cannot be summed up.`,
		fix: `Leave its inside as it is and ${asOneStep}.`
	};
	const why = unknown.reason === "overlap" ? "A sub-process, an event-based gateway or a task with boundary events can start again while it still runs, and only one instance at a time is timed." : `The search used up its budget of ${require_core.counted(maxStates, "state")}.`;
	const raise = unknown.reason === "budget" ? "Raise --max-states or `limits.states`, or put" : "Put";
	return {
		...draft,
		why,
		fix: `${raise} the part with the timers in a sub-process and ${asOneStep}.`
	};
}
function durationsInWords(duration, method) {
	const how = method === "structure" ? "summing up its blocks" : "a search of its zones";
	if (!duration) return `time: no case can finish, by ${how}`;
	const longest = duration.longest === null ? "any time" : require_core.secondsInWords(duration.longest);
	return `time: a case takes from ${require_core.secondsInWords(duration.shortest)} to ${longest}, by ${how}`;
}
// src/checks/time/check-time.ts
var conditions = require_core.lazyModule("./checks.data.bpmn.narrowed-exits.js");
var timedCalls = require_core.lazyModule("./checks.time.bpmn.calls.js");
function checkTime(processes, checking) {
	const { context, results } = checking;
	const { settings } = context;
	const scopes = processes.map(({ process }) => process);
	const nodes = scopes.flatMap(require_core.nodesIn);
	const isTimed = settings.deadline !== void 0 || settings.durations.length > 0;
	const calls = isTimed && nodes.some(({ kind }) => kind === "callActivity") ? new timedCalls.TimedCalls(scopes, context) : void 0;
	const estimates = calls?.ownEstimates() ?? require_estimates.estimatesOf(settings.durations, nodes);
	const deadline = settings.deadline && require_estimates.configuredLength(settings.deadline);
	for (const model of processes) {
		const { process } = model;
		const timed = withDeadTimers(require_core.resultOf(checking, model), process, estimates);
		const isMeasured = isTimed && timed.report.verdict === "sound" && process.nodes.length > 0;
		const plain = {
			process,
			estimates
		};
		results.set(model, isMeasured ? withDurations(timed, plain, calls?.follow(process), deadline, context) : timed);
		for (const at of require_core.nodesIn(process).filter(require_estimates.hasBusinessCalendar)) {
			const text = `${require_core.quote(at)} counts by a business calendar, so it is taken to fire at any time.`;
			checking.coverage.push({
				model,
				kind: "notChecked",
				at,
				text
			});
		}
	}
}
function withDeadTimers(model, process, estimates) {
	if (require_core.nodesIn(process).filter((node) => estimates.has(node) || require_estimates.periodsOf(node).length > 0).length < 2) return model;
	const dead = deadWaitsIn(process, estimates, model.report.verdict === "sound");
	return {
		...model,
		drafts: model.drafts.concat(dead.map(require_dead_timer.deadWait))
	};
}
function withDurations({ report, drafts }, plain, followed, deadline, { maxStates, verbose, data, settings }) {
	const exits = data ? conditions.narrowedExits(settings.variables) : void 0;
	const measure = ({ process, estimates }) => durationsOf(process, estimates, deadline, new require_core.Budget(maxStates), exits);
	const { process } = followed ?? plain;
	let found = measure(followed ?? plain);
	if ("reason" in found && followed && deadline) {
		const coarse = measure(plain);
		if (!("reason" in coarse) && typeof coarse.longest === "number" && coarse.longest * coarse.unit <= require_duration.usualTime(deadline)) found = coarse;
	}
	if ("reason" in found) return {
		report,
		drafts: [...drafts, require_inline.anchorDraft(unknownDurations(process, found, maxStates))]
	};
	const seconds = (time) => time * found.unit / 1e3;
	const longest = typeof found.longest === "number" ? seconds(found.longest) : null;
	const duration = found.shortest === void 0 ? null : {
		shortest: seconds(found.shortest),
		longest
	};
	const method = verbose ? { method: [...report.method ?? [], durationsInWords(duration, found.method)] } : {};
	const limit = deadline ? require_duration.usualTime(deadline) / 1e3 : 1e400;
	const missed = (longest ?? 1e400) > limit ? [require_inline.anchorDraft(missedDeadline(process, found, limit))] : [];
	return {
		report: {
			...report,
			duration,
			...method
		},
		drafts: [...drafts, ...missed]
	};
}
exports.checkTime = checkTime;
