"use strict";
const require_core = require("./core.js");
const require_escape = require("./xml.escape.shared.js");
const require_rank = require("./analysis.free-choice.rank.shared.js");
const require_decide = require("./analysis.free-choice.decide.shared.js");
const require_siphons = require("./net.siphons.shared.js");
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
const require_behaviour$1 = require("./formats.epc.behaviour.shared.js");
// src/formats/pnml/write.ts
var fastXml = require_core.lazyModule("./npm.fast-xml-parser.js", "namespace");
function arcsIn({ net, places, transitions }) {
	return net.transitions.flatMap(({ consume, produce, inhibit = [], reset = [] }, index) => {
		const { id } = transitions[index];
		return [
			...consume.map(({ place, weight }) => ({
				from: places[place].id,
				to: id,
				weight
			})),
			...produce.map(({ place, weight }) => ({
				from: id,
				to: places[place].id,
				weight
			})),
			...inhibit.map(({ place, weight }) => ({
				from: places[place].id,
				to: id,
				weight,
				type: "inhibitor"
			})),
			...reset.map((place) => ({
				from: places[place].id,
				to: id,
				weight: 1,
				type: "reset"
			}))
		];
	});
}
function writePnml(named, { centres, bends }) {
	const { net, places, transitions } = named;
	const node = ({ id, name }) => {
		const { x, y } = centres.get(id);
		const [left, top] = [x - 20, y - 20];
		return {
			"@id": id,
			name: {
				text: name,
				graphics: { offset: point(left, top + 40) }
			},
			graphics: {
				position: point(left, top),
				dimension: point(40, 40)
			}
		};
	};
	const place = places.map((each, index) => {
		const tokens = require_core.tokensOn(net.initial, index);
		return {
			...node(each),
			initialMarking: tokens > 0 ? { text: tokens } : void 0
		};
	});
	const transition = transitions.map((each) => ({
		...node(each),
		toolspecific: each.silent ? SILENT : void 0
	}));
	let prefix = "arc";
	while ([
		named,
		...places,
		...transitions
	].some(({ id }) => id.startsWith(prefix))) prefix = `_${prefix}`;
	let plain = 0;
	const arc = arcsIn(named).map(({ from, to, weight, type }, index) => {
		const corners = (type ? [] : bends[plain++] ?? []).map(({ x, y }) => point(x, y));
		return {
			"@id": `${prefix}${index + 1}`,
			"@source": from,
			"@target": to,
			inscription: { text: weight },
			arctype: type && { text: type },
			graphics: corners.length > 0 ? { position: corners } : void 0
		};
	});
	const finals = (net.end.kind === "markings" ? net.end.markings : []).map((marking) => ({ place: require_core.arcsOf(marking).map(({ place, weight }) => ({
		"@idref": places[place].id,
		text: weight
	})) }));
	return new fastXml.XMLBuilder(BUILDER_OPTIONS).build({
		"?xml": {
			"@version": "1.0",
			"@encoding": "UTF-8"
		},
		pnml: { net: {
			"@id": named.id,
			"@type": "http://www.informatik.hu-berlin.de/top/pntd/ptNetb",
			name: { text: named.name },
			place,
			transition,
			arc,
			finalmarkings: finals.length > 0 ? { marking: finals } : void 0
		} }
	});
}
var SILENT = {
	"@tool": "ProM",
	"@version": "6.4",
	"@activity": "$invisible$"
};
var BUILDER_OPTIONS = {
	format: true,
	ignoreAttributes: false,
	attributeNamePrefix: "@",
	suppressEmptyNode: true,
	suppressBooleanAttributes: false,
	processEntities: false,
	tagValueProcessor: (_, value) => require_escape.escapeXml(String(value)),
	attributeValueProcessor: (_, value) => require_escape.escapeXml(String(value), "attribute")
};
function point(x, y) {
	return {
		"@x": Math.round(x),
		"@y": Math.round(y)
	};
}
// src/convert/lower/draft.ts
var Step = class {
	index;
	move;
	consume = new Map();
	produce = new Map();
	optionalInputs = 0;
	optionalOutputs = 0;
	removed = false;
	inhibit = new Map();
	reset = new Set();
	aborts = false;
	constructor(index, move) {
		this.index = index;
		this.move = move;
	}
	get take() {
		return tokensOf(this.consume);
	}
	get put() {
		return tokensOf(this.produce);
	}
	get gather() {
		return require_core.optionalPlaces(this.consume);
	}
	get scatter() {
		return require_core.optionalPlaces(this.produce);
	}
};
function tokensOf(arcs) {
	const places = [];
	arcs.forEach((weight, place) => {
		for (let n = 0; n < weight; n++) places.push(place);
	});
	return places;
}
function fieldsOf({ move, take, put, gather, scatter, inhibit, reset, aborts }) {
	return {
		move,
		take,
		put,
		gather,
		scatter,
		inhibit,
		reset,
		aborts
	};
}
var Draft = class extends require_core.MutableNet {
	process;
	start;
	regions = new Map();
	byElement = new Map();
	constructor(process, { net, moves, spots }) {
		super();
		this.process = process;
		const places = spots.map((spot, index) => {
			const { source, holds = "single", passive } = net.places[index];
			const role = spot.kind === "scope" ? spot.state : spot.kind;
			const name = role === "flow" ? {
				id: source?.id ?? role,
				label: source?.label
			} : { id: `${source?.id}_${role}` };
			return this.addPlace({
				...name,
				spot,
				scope: scopeOf(spot),
				holds,
				passive
			});
		});
		const at = (indexes = []) => indexes.map((index) => places[index]);
		net.transitions.forEach(({ consume, produce, gather, scatter, inhibit = [], reset, aborts = false }, index) => {
			this.add({
				move: moves[index],
				take: at(consume.flatMap(({ place, weight }) => require_core.copiesOf(place, weight))),
				put: at(produce.flatMap(({ place, weight }) => require_core.copiesOf(place, weight))),
				gather: at(gather),
				scatter: at(scatter),
				inhibit: new Map(inhibit.map(({ place, weight }) => [places[place], weight])),
				reset: new Set(at(reset)),
				aborts
			});
		});
		this.start = places[net.initial[0]];
	}
	regionOf(scope) {
		return this.regions.get(scope) ?? new Set();
	}
	find(element, role) {
		return this.byElement.get(element)?.find(({ spot }) => (spot?.kind === "scope" ? spot.state : spot?.kind) === role);
	}
	addPlace(fields) {
		const place = {
			...fields,
			index: this.places.length,
			producers: new Map(),
			consumers: new Map(),
			removed: false,
			watchers: new Set()
		};
		this.places.push(place);
		for (const scope of scopesAround(place.scope)) this.regions.set(scope, (this.regions.get(scope) ?? new Set()).add(place));
		const { spot } = place;
		const element = spot && ("scope" in spot ? spot.scope : "node" in spot ? spot.node : void 0);
		if (element) this.byElement.set(element, [...this.byElement.get(element) ?? [], place]);
		return place;
	}
	removePlace(place) {
		super.removePlace(place);
		for (const scope of scopesAround(place.scope)) this.regions.get(scope)?.delete(place);
	}
	watchAlike(place, others) {
		for (const step of place.watchers) {
			const limit = step.inhibit.get(place);
			for (const other of others) {
				if (limit !== void 0) step.inhibit.set(other, limit);
				if (step.reset.has(place)) step.reset.add(other);
				other.watchers.add(step);
			}
		}
	}
	add(fields) {
		const step = new Step(this.transitions.length, fields.move);
		this.transitions.push(step);
		this.change(step, fields);
		return step;
	}
	addVariant(step, changes) {
		return this.add({
			...fieldsOf(step),
			...changes
		});
	}
	change(step, changes) {
		const { take, put, gather, scatter, inhibit, reset, aborts } = {
			...fieldsOf(step),
			...changes
		};
		this.disconnect(step);
		for (const place of take) this.addInput(step, place, 1);
		for (const place of gather) this.setInput(step, place, -1);
		this.extend(step, put);
		for (const place of scatter) this.setOutput(step, place, -1);
		step.inhibit = new Map(inhibit);
		step.reset = new Set(reset);
		step.aborts = aborts;
		for (const place of [...inhibit.keys(), ...reset]) place.watchers.add(step);
	}
	extend(step, put) {
		for (const place of put) this.addOutput(step, place, 1);
	}
	disconnect(step) {
		super.disconnect(step);
		for (const place of [...step.inhibit.keys(), ...step.reset]) place.watchers.delete(step);
	}
};
function scopeOf(spot) {
	if (spot.kind === "scope") return spot.scope;
	if (spot.kind === "flow") return spot.flow.source.parent;
	return (spot.kind === "message" ? spot.target : spot.node).parent;
}
function* scopesAround(scope) {
	for (let at = scope; at; at = at.owner?.parent) yield at;
}
function stepsFrom(places) {
	return [...new Set([...places].flatMap(({ consumers }) => [...consumers.keys()]))];
}
function isOrdinary({ optionalInputs, inhibit, reset, aborts }) {
	return optionalInputs + inhibit.size + reset.size === 0 && !aborts;
}
var NO_TOKENS = {
	kind: "markings",
	markings: [[]]
};
function netOf(places, steps, start, end = NO_TOKENS) {
	const numbers = new Map(places.map((place, number) => [place, number]));
	const numbered = (list) => [...list].flatMap((place) => numbers.get(place) ?? []);
	const arcs = (list) => require_core.arcsOf(require_core.markingOf(numbered(list).map((place) => ({
		place,
		weight: 1
	}))));
	return {
		places: places.map(({ holds, passive }) => ({
			holds: holds === "single" ? holds : void 0,
			passive
		})),
		transitions: steps.map((step) => ({
			consume: arcs(step.take),
			produce: arcs(step.put),
			gather: step.gather.length > 0 ? numbered(step.gather) : void 0,
			inhibit: [...step.inhibit].flatMap(([at, weight]) => numbered([at]).map((place) => ({
				place,
				weight
			}))),
			reset: numbered(step.reset),
			aborts: step.aborts
		})),
		initial: [numbers.get(start), 1],
		end
	};
}
// src/convert/lower/block.ts
var Block = class {
	places;
	net;
	steps;
	constructor(places, steps, start, sinks = []) {
		this.places = places;
		const isSink = new Set(sinks);
		const numbers = places.flatMap((place, number) => isSink.has(place) ? [number] : []);
		const whole = netOf(places, steps, start, sinks.length > 0 ? {
			kind: "sinks",
			places: numbers
		} : void 0);
		const plain = {
			...whole,
			transitions: whole.transitions.map(({ consume, produce }) => ({
				consume,
				produce
			}))
		};
		const alive = require_siphons.markable(plain);
		this.net = require_siphons.withTransitions(plain, alive);
		this.steps = alive.transitions.map((index) => steps[index]);
	}
	get neverForks() {
		return this.net.transitions.every(({ consume, produce }) => consume.length === 1 && produce.length <= 1);
	}
	get verdict() {
		return require_decide.decideFreeChoice(this.net, new require_core.Budget(require_core.DEFAULT_MAX_STATES));
	}
	get endsAlone() {
		const { places, transitions, initial } = this.net;
		const sink = [{
			place: places.length,
			weight: 1
		}];
		const merged = {
			places: [...places, {}],
			transitions: transitions.map((transition) => transition.produce.length ? transition : {
				...transition,
				produce: sink
			}),
			initial,
			end: {
				kind: "markings",
				markings: [[places.length, 1]]
			}
		};
		return this.neverForks || require_decide.decideFreeChoice(merged, new require_core.Budget(1e6)) === "sound";
	}
	complete(draft, placeFor) {
		const model = require_rank.asFreeChoice(this.net);
		const completion = model && require_rank.completeToOneSink(model, new require_core.Budget(1e6));
		if (!model || !completion) return void 0;
		const stepAt = (index) => this.steps[model.original[index]];
		const ends = completion.endings.map((ending) => "sink" in ending ? this.places[ending.sink] : placeFor?.(stepAt(ending.transition)));
		completion.settles.forEach((settled, index) => {
			const step = stepAt(index);
			const marked = new Set(step.put);
			draft.extend(step, settled.flatMap((ending) => ends[ending] ?? []).filter((place) => !marked.has(place)));
		});
		return ends.filter((place) => place !== void 0);
	}
};
// src/convert/lower/scopes.ts
function lowerSubProcess(draft, scope) {
	const { owner } = scope;
	const inside = owner && !owner.isEventSubProcess ? draft.find(owner, "inside") : void 0;
	if (!owner || !inside || inside.removed) return;
	if (owner.boundaries.some((event) => !event.interrupting && !require_core.isCompensation(event))) return;
	const finishes = [...inside.consumers.keys()].filter(({ move }) => move?.node === owner);
	const interruptions = [...inside.consumers.keys()].filter(({ move }) => move?.node !== owner);
	if (finishes.some(({ inhibit }) => inhibit.size === 0)) return;
	const done = closeScope(draft, scope, interruptions.length > 0, (step) => !step.aborts && !step.reset.has(inside));
	if (!done) return;
	const region = draft.regionOf(scope);
	const own = new Set([
		...stepsFrom(region),
		...inside.producers.keys(),
		...inside.consumers.keys()
	]);
	const isKept = (place) => place !== inside && !region.has(place);
	draft.watchAlike(inside, [...region]);
	for (const step of new Set([...own, ...inside.watchers])) {
		const keeps = own.has(step) ? isKept : (place) => place !== inside;
		draft.change(step, {
			take: step.take.filter((place) => place !== inside),
			put: step.put.filter((place) => place !== inside),
			inhibit: new Map([...step.inhibit].filter(([place]) => keeps(place))),
			reset: new Set([...step.reset].filter(keeps))
		});
	}
	for (const step of finishes) draft.change(step, { take: [...step.take, done] });
	for (const step of interruptions) {
		for (const place of region) draft.addVariant(step, { take: [...step.take, place] });
		draft.removeTransition(step);
	}
	if (inside.holds === "many") for (const place of region) place.holds = "many";
	draft.removePlace(inside);
}
function closeScope(draft, scope, needsOneToken, completes) {
	const region = draft.regionOf(scope);
	const places = [...region];
	const steps = stepsFrom(places);
	const ready = draft.find(scope, "ready");
	const isInner = (step) => step.take.every((place) => region.has(place) && !place.passive);
	if (!ready || !steps.every((step) => isInner(step) && (isOrdinary(step) || clearsScope(step, region)))) return void 0;
	const block = new Block(places, steps, ready);
	if (needsOneToken && !block.neverForks) return void 0;
	const addPlace = (id) => draft.addPlace({
		id: `${id}_done`,
		scope,
		holds: "single"
	});
	if (block.endsAlone) {
		const done = addPlace(scope.element.id);
		for (const step of steps) if (step.put.length === 0 && completes(step)) draft.extend(step, [done]);
		return done;
	}
	const verdict = steps.every((step) => isOrdinary(step) && !step.move?.thrown) ? block.verdict : void 0;
	if (!verdict || verdict === "unsound" && places.some(({ holds }) => holds === "many")) return void 0;
	const ends = block.complete(draft, ({ move }) => addPlace((move?.node ?? scope.element).id));
	if (!ends) return void 0;
	const done = addPlace(scope.element.id);
	if (ends.length > 0) draft.add({
		take: ends,
		put: [done]
	});
	return done;
}
function clearsScope({ move, put, inhibit, gather }, region) {
	return move !== void 0 && (move.thrown !== void 0 || require_core.hasEvent(move.node, "terminate")) && inhibit.size + gather.length === 0 && !put.some((place) => region.has(place));
}
// src/convert/lower/ending.ts
function addPlainSink(draft) {
	const sink = closeScope(draft, draft.process, false, () => true);
	for (const step of sink ? draft.remainingTransitions() : []) if (!isOrdinary(step)) draft.change(step, {
		aborts: false,
		reset: new Set()
	});
	return sink;
}
function addSink(draft, endsAlone) {
	const { process } = draft;
	const isLast = ({ put }) => put.length === 0;
	const ending = require_core.reachable(draft.remainingTransitions().filter(isLast), ({ take }) => take.flatMap(({ producers }) => [...producers.keys()]));
	const endless = draft.remainingTransitions().filter((step) => !ending.has(step));
	const running = draft.find(process, "running") ?? (endsAlone && endless.length === 0 ? void 0 : addRunning(draft));
	const all = draft.remainingPlaces().filter((place) => place !== draft.start);
	const sink = draft.addPlace({
		id: `${process.element.id}_done`,
		scope: process,
		holds: "single"
	});
	for (const step of [...draft.remainingTransitions().filter(isLast), ...endless]) {
		const reads = running && !step.take.includes(running) ? [running] : [];
		const take = [...step.take, ...reads];
		if (step.aborts) draft.change(step, {
			take,
			put: [sink],
			reset: new Set(all),
			aborts: false
		});
		else if (reads.length > 0) draft.change(step, {
			take,
			put: [...step.put, ...reads]
		});
		else if (isLast(step)) draft.extend(step, [sink]);
	}
	readMarks(draft);
	return sink;
}
function readMarks(draft) {
	for (const mark of draft.remainingPlaces()) {
		if (mark.spot?.kind !== "fired") continue;
		for (const step of [...draft.find(mark.spot.node, "before")?.consumers.keys() ?? []]) draft.change(step, {
			take: [...step.take, mark],
			put: [...step.put, mark]
		});
	}
}
function addRunning(draft) {
	const { process: scope, start } = draft;
	const places = draft.remainingPlaces();
	const add = (state) => draft.addPlace({
		id: `${scope.element.id}_${state}`,
		scope,
		holds: "single"
	});
	const running = add("running");
	draft.start = add("start");
	draft.add({
		take: [draft.start],
		put: [start, running]
	});
	draft.add({
		take: [running],
		inhibit: new Map(places.filter(({ passive }) => !passive).map((place) => [place, 1])),
		reset: new Set(places.filter(({ passive }) => passive))
	});
	return running;
}
// src/convert/lower/faults.ts
function allowNoInterruption(draft, scope) {
	const ready = draft.find(scope, "ready");
	const starts = [...draft.regionOf(scope)].filter((place) => place === ready || place.scope === scope && place.spot?.kind === "before" && place.spot.node.kind === "start");
	if (!ready) return false;
	const clearing = draft.remainingTransitions().filter((step) => step.aborts || step.reset.has(ready));
	const outside = clearing.filter(({ move }) => move && !runsIn(move.node, scope));
	if (outside.length === 0) return false;
	const calm = draft.addPlace({
		id: `${scope.element.id}_undisturbed`,
		scope,
		holds: "single",
		passive: true
	});
	for (const start of starts) draft.add({
		take: [start],
		put: [start, calm],
		inhibit: new Map([[calm, 1]])
	});
	for (const step of outside) draft.change(step, { inhibit: new Map(step.inhibit).set(calm, 1) });
	const finishing = [...ready.watchers].filter(({ inhibit }) => inhibit.has(ready));
	for (const step of new Set([...finishing, ...clearing])) if (!step.inhibit.has(calm)) draft.change(step, { reset: new Set(step.reset).add(calm) });
	return true;
}
function runsIn(node, scope) {
	let outermost = node;
	while (outermost && outermost.parent !== scope) outermost = outermost.parent.owner;
	return outermost !== void 0 && !outermost.isEventSubProcess;
}
function stopAtTwoTokens(draft, place) {
	const reset = new Set(draft.remainingPlaces());
	const stuck = draft.addPlace({
		id: `${place.id}_twice`,
		label: "two tokens",
		scope: draft.process,
		holds: "single"
	});
	draft.add({
		take: [place, place],
		put: [stuck],
		reset
	});
}
function addUnreachedNodes(draft, sink) {
	const translated = new Set(draft.remainingTransitions().map(({ move }) => move?.node));
	const flows = new Map(draft.remainingPlaces().map((place) => [place.spot?.kind === "flow" && place.spot.flow, place]));
	const inFlow = (scope) => scope?.nodes.filter((node) => !require_core.isCompensation(node)) ?? [];
	for (const node of require_core.reachable(inFlow(draft.process), ({ body }) => inFlow(body))) {
		if (translated.has(node) || require_core.isAdHoc(node.parent)) continue;
		const before = draft.addPlace({
			id: `${node.id}_unreached`,
			scope: node.parent,
			holds: "single"
		});
		const put = node.outgoing.flatMap((flow) => flows.get(flow) ?? []);
		draft.add({
			move: {
				node,
				phase: "complete"
			},
			take: [before],
			put: put.length > 0 ? put : [sink]
		});
	}
}
// src/convert/lower/joins.ts
var MAX_SUBSET_INPUTS = 8;
function lowerBlockJoins(draft, scope) {
	const places = [...draft.regionOf(scope)];
	const steps = stepsFrom(places);
	const joins = steps.filter(({ gather, move }) => gather.length > 0 && move?.node.parent === scope);
	const ready = draft.find(scope, "ready");
	if (joins.length === 0 || !ready) return;
	const entries = places.filter((place) => place === ready || ready.consumers.size === 0 && place.spot?.kind === "before");
	const whole = netOf(places, steps, ready);
	const { ranks } = require_core.traverse({
		...whole,
		initial: entries.flatMap((place) => [places.indexOf(place), 1])
	});
	const rankOf = new Map(steps.map((step, index) => [step, ranks[index]]));
	const rank = (step) => rankOf.get(step) ?? 1e400;
	let pending = joins.sort((a, b) => rank(a) - rank(b));
	for (let before = 1e400; pending.length < before;) {
		before = pending.length;
		pending = pending.filter((join) => !lowerBlockJoin(draft, join, rank));
	}
}
function lowerBlockJoin(draft, join, rank) {
	const found = blockBefore(join, rank);
	if (!found) return false;
	const inner = stepsFrom(found.places).filter((step) => step !== join);
	const block = new Block([...found.places], inner, found.start, join.gather);
	if (!isClosed(found.places, inner, join) || block.verdict !== "sound") return false;
	const inputs = block.complete(draft);
	if (inputs) draft.change(join, {
		take: inputs,
		gather: []
	});
	return inputs !== void 0;
}
function blockBefore(join, rank) {
	const places = new Set(join.gather);
	const frontier = new Map(join.gather.map((place) => [place, rank(join)]));
	while (frontier.size > 1) {
		const [latest] = [...frontier].reduce((a, b) => b[1] > a[1] ? b : a);
		frontier.delete(latest);
		if (latest.producers.size === 0) return void 0;
		for (const producer of latest.producers.keys()) {
			if (producer === join || !isOrdinary(producer)) return void 0;
			for (const place of producer.take) {
				if (!places.has(place)) frontier.set(place, [...place.consumers.keys()].map(rank).reduce((a, b) => Math.min(a, b)));
				places.add(place);
			}
		}
	}
	return {
		start: [...frontier.keys()][0],
		places
	};
}
function isClosed(places, steps, join) {
	if (!steps.every((step) => isOrdinary(step) && step.take.every((place) => places.has(place)))) return false;
	const leaving = steps.flatMap(({ put }) => put.filter((place) => !places.has(place)));
	const later = require_core.reachable(leaving, ({ consumers }) => [...consumers.keys()].flatMap(({ put }) => put));
	return [...places].every((place) => place.holds === "single" && !later.has(place)) && join.take.length === 0;
}
function lowerOtherJoins(draft, deciding) {
	const places = draft.remainingPlaces();
	const steps = draft.remainingTransitions();
	const net = netOf(places, steps, draft.start);
	const numbers = new Map(places.map((place, number) => [place, number]));
	const wide = [];
	steps.forEach((join, index) => {
		const { gather } = join;
		if (gather.length === 0) return;
		const feeding = (inputs) => require_core.placesFeeding(net, inputs.map((place) => numbers.get(place)), index);
		const all = [...feeding(gather)];
		const add = (take, alsoTaken = []) => {
			const harmless = feeding(take);
			const awaited = all.filter((number) => !harmless.has(number) || deciding.has(places[number]));
			const inhibit = new Map(awaited.map((number) => [places[number], 1]));
			for (const place of alsoTaken) inhibit.delete(place);
			draft.addVariant(join, {
				gather: [],
				take,
				inhibit,
				reset: new Set([...join.reset, ...alsoTaken])
			});
		};
		if (gather.length <= MAX_SUBSET_INPUTS) for (const filled of require_core.subsetsOf(gather)) add(filled);
		else {
			gather.forEach((first, nth) => add([first], gather.slice(nth + 1)));
			wide.push(join);
		}
		draft.removeTransition(join);
	});
	return wide;
}
// src/convert/lower/prune.ts
function pruneBySearch(draft, budget) {
	const places = draft.remainingPlaces();
	const steps = draft.remainingTransitions();
	const net = netOf(places, steps, draft.start);
	const graph = new require_core.MarkingGraph(net);
	let overfull;
	const space = new require_core.StateSpace(graph).explore(budget, (_, marking) => {
		overfull ??= graph.game.overfullPlace(marking);
		return overfull === void 0;
	});
	if (!space.complete) return overfull === void 0 ? {} : { overfull: places[overfull] };
	const uninhibited = new require_core.TokenGame({
		...net,
		transitions: net.transitions.map(({ consume }) => ({
			consume,
			produce: []
		}))
	});
	const used = steps.map(() => ({
		inhibit: new Map(),
		reset: new Set()
	}));
	const live = new Set();
	let endsAlone = true;
	for (let state = 0; state < space.size; state++) {
		const marking = space.state(state);
		const tokens = require_core.arcsOf(marking).map(({ place, weight }) => ({
			place: places[place],
			count: weight
		}));
		for (const index of uninhibited.enabled(marking)) {
			const step = steps[index];
			const { inhibit, reset } = used[index];
			const blocking = step.inhibit.size === 0 ? [] : tokens.filter(({ place, count }) => count >= (step.inhibit.get(place) ?? 1e400));
			if (blocking.length > 0) {
				const { place } = blocking.find((token) => inhibit.has(token.place)) ?? blocking[0];
				inhibit.set(place, step.inhibit.get(place));
				continue;
			}
			live.add(step);
			if (step.produce.size === 0) endsAlone &&= graph.game.fire(marking, { transition: index }).length === 0;
			for (const { place, count } of step.reset.size === 0 ? [] : tokens) if (step.reset.has(place) && count > Number(step.consume.has(place))) reset.add(place);
		}
	}
	steps.forEach((step, index) => draft.change(step, used[index]));
	dropDeadVariants(draft, live);
	return { endsAlone };
}
function pruneByCheck(draft, sink, budget) {
	const places = draft.remainingPlaces();
	const steps = draft.remainingTransitions();
	const net = netOf(places, steps, draft.start, {
		kind: "markings",
		markings: [[places.indexOf(sink), 1]]
	});
	const { outcome } = require_core.checkSoundness(net, budget);
	if (outcome.verdict === "finishes") dropDeadVariants(draft, new Set([...outcome.live].map((index) => steps[index])));
	const game = new require_core.TokenGame(net);
	for (const { marking } of outcome.verdict === "faulty" ? outcome.faults : []) {
		const overfull = game.overfullPlace(marking);
		if (overfull !== void 0) return places[overfull];
	}
}
function pruneByStructure(draft) {
	const steps = draft.remainingTransitions();
	const { transitions } = require_siphons.markable(netOf(draft.remainingPlaces(), steps, draft.start));
	dropDeadVariants(draft, new Set(transitions.map((index) => steps[index])));
}
function dropDeadVariants(draft, live) {
	const running = new Set([...live].map(({ move }) => move?.node));
	for (const step of draft.remainingTransitions()) if (!live.has(step) && (!step.move || running.has(step.move.node))) draft.removeTransition(step);
}
// src/convert/lower/repetition.ts
function limitRepetition(draft, limit) {
	const places = draft.remainingPlaces();
	if (places.every(({ holds }) => holds === "single")) return [];
	const numbers = new Map(places.map((place, number) => [place, number]));
	const next = places.map(({ consumers }) => [...consumers.keys()].flatMap(({ put }) => put));
	const { of } = require_core.strongComponents({
		size: places.length,
		degree: (number) => next[number].length,
		target: (number, nth) => numbers.get(next[number][nth])
	});
	const cycleOf = (place) => of[numbers.get(place)];
	const mayPile = (place) => place.holds === "many";
	return draft.remainingTransitions().filter((step) => {
		const { move, take, put } = step;
		const isEvent = move?.node.kind === "boundary" && !move.node.interrupting;
		const loops = (place) => take.some((input) => cycleOf(input) === cycleOf(place));
		let sent = [];
		if (isEvent) sent = put.filter((place) => !take.includes(place));
		else if (put.some(loops)) sent = put.filter((place) => !loops(place) && place.spot?.kind === "flow");
		const behind = require_core.reachable(sent.filter(mayPile), (place) => next[numbers.get(place)].filter(mayPile));
		for (const place of take) behind.delete(place);
		if (behind.size === 0) return false;
		const room = isEvent ? limit : limit + 1;
		draft.change(step, { inhibit: new Map([...[...behind].map((place) => [place, room]), ...step.inhibit]) });
		return true;
	});
}
// src/convert/lower/splits.ts
var MAX_SUBSET_BRANCHES = 3;
function lowerSplits(draft) {
	const deciding = new Set();
	for (const step of draft.remainingTransitions().filter(({ scatter }) => scatter.length > 0)) {
		if (step.scatter.length > MAX_SUBSET_BRANCHES) {
			for (const place of chain(draft, step)) deciding.add(place);
			continue;
		}
		for (const chosen of require_core.subsetsOf(step.scatter)) draft.addVariant(step, {
			put: [...step.put, ...chosen],
			scatter: []
		});
		draft.removeTransition(step);
	}
	return deciding;
}
function chain(draft, step) {
	const { scatter, put } = step;
	const places = [];
	const before = (nth, state) => {
		if (nth === scatter.length) return [];
		const { id, scope } = scatter[nth];
		places.push(draft.addPlace({
			id: `${id}_${state}`,
			scope,
			holds: "many"
		}));
		return places.slice(-1);
	};
	let none = before(0, "first");
	let some = [];
	draft.change(step, {
		scatter: [],
		put: [...put, ...none]
	});
	scatter.forEach((branch, nth) => {
		const [nextNone, nextSome] = [before(nth + 1, "first"), before(nth + 1, "further")];
		draft.add({
			take: none,
			put: [branch, ...nextSome]
		});
		if (nextNone.length > 0) draft.add({
			take: none,
			put: nextNone
		});
		if (some.length > 0) draft.add({
			take: some,
			put: [branch, ...nextSome]
		});
		if (some.length > 0) draft.add({
			take: some,
			put: nextSome
		});
		[none, some] = [nextNone, nextSome];
	});
	for (const place of places) place.holds = scatter.some(({ holds }) => holds === "single") ? "single" : "many";
	draft.watchAlike(scatter[0], places);
	return places;
}
// src/convert/lower/lower.ts
var PRUNING_SHARE = .2;
function lower(process, { faulty, repeats, maxStates }) {
	const draft = new Draft(process, require_core.translate(process, { inline: () => true }));
	const innermostFirst = require_core.scopesIn(process).reverse();
	const search = () => pruneBySearch(draft, new require_core.Budget(maxStates * PRUNING_SHARE));
	const deciding = lowerSplits(draft);
	const undisturbed = innermostFirst.filter((scope) => faulty.has(scope) && allowNoInterruption(draft, scope));
	for (const scope of innermostFirst) {
		lowerBlockJoins(draft, scope);
		lowerSubProcess(draft, scope);
	}
	const widened = lowerOtherJoins(draft, deciding);
	const limited = limitRepetition(draft, repeats);
	pruneByStructure(draft);
	let sink = addPlainSink(draft);
	let overfull;
	if (!sink) {
		const { endsAlone = false } = search();
		for (const scope of innermostFirst) lowerSubProcess(draft, scope);
		pruneByStructure(draft);
		sink = addPlainSink(draft) ?? addSink(draft, endsAlone);
		const survey = search();
		overfull = survey.overfull !== void 0 || survey.endsAlone !== void 0 ? survey.overfull : pruneByCheck(draft, sink, new require_core.Budget(maxStates));
		if (overfull) stopAtTwoTokens(draft, overfull);
	}
	addUnreachedNodes(draft, sink);
	return {
		...named(draft, sink),
		special: nodesOf(draft.remainingTransitions().filter((step) => !isOrdinary(step))),
		limited: nodesOf(limited.filter((step) => !step.removed && step.inhibit.size > 0)),
		widened: nodesOf(widened),
		exposesFault: undisturbed.length > 0 || overfull !== void 0
	};
}
function nodesOf(steps) {
	return [...new Set(steps.flatMap(({ move }) => move?.node ?? []))];
}
function named(draft, sink) {
	const { start } = draft;
	const isUsed = ({ producers, consumers }) => producers.size + consumers.size > 0;
	const places = [
		start,
		...draft.remainingPlaces().filter((place) => place !== start && place !== sink && isUsed(place)),
		sink
	];
	const steps = draft.remainingTransitions();
	const net = netOf(places, steps, start, {
		kind: "markings",
		markings: [[places.length - 1, 1]]
	});
	const element = (id, label) => ({
		id,
		label,
		start: 0,
		end: 0
	});
	const silent = new Set();
	const transitions = net.transitions.map((transition, index) => {
		const { move } = steps[index];
		if (!move) return transition;
		const { node, phase } = move;
		const source = element(phase === "complete" ? node.id : `${node.id}_${phase}`, node.label);
		const isTask = node.kind === "task" || node.kind === "callActivity" || node.body?.nodes.length === 0;
		const isEvent = !node.body && !require_core.isGateway(node) && node.label !== void 0;
		if (phase !== "complete" || !(isTask || isEvent)) silent.add(source);
		return {
			...transition,
			source
		};
	});
	const sourceOf = (place) => place === start ? element("source") : place === sink ? element("sink") : element(place.id, place.label);
	return {
		net: {
			...net,
			places: places.map((place) => ({ source: sourceOf(place) })),
			transitions
		},
		silent
	};
}
// src/convert/source.ts
var ConvertError = class extends Error {};
function refusalOf({ at, message }, document) {
	return new ConvertError(`Line ${document.positionAt(at.start).line}: ${message}`);
}
function choose(models, kind, isEmpty, wanted) {
	const candidates = models.filter((model) => !isEmpty(model));
	const ids = (list) => require_core.quoteAll(list.map(({ element }) => ({
		...element,
		label: void 0
	})));
	if (wanted === void 0) {
		const [model, ...others] = candidates;
		if (!model) throw new ConvertError(`The file has no ${kind} with anything in it.`);
		const note = `Converted the ${kind} ${ids([model])}. The file also has ${ids(others)}: choose with --model.`;
		return {
			model,
			notes: others.length > 0 ? [note] : []
		};
	}
	const model = models.find(({ element }) => element.id === wanted) ?? models.find(({ element }) => element.label === wanted);
	if (!model) {
		const known = candidates.length > 0 ? ` It has ${ids(candidates)}.` : "";
		throw new ConvertError(`The file has no ${kind} ${JSON.stringify(wanted)}.${known}`);
	}
	if (isEmpty(model)) throw new ConvertError(`The ${kind} ${ids([model])} is empty.`);
	return {
		model,
		notes: []
	};
}
// src/convert/from-bpmn.ts
var MAX_REPEATS = 3;
function netFromBpmn(file, maxStates, wanted) {
	const { model, notes } = choose(file.models.filter(require_core.isProcess), "process", ({ process }) => process.nodes.length === 0, wanted);
	const { process } = model;
	const obstacle = require_behaviour.obstacleIn(process);
	if (obstacle) throw refusalOf(obstacle, file.document);
	const { drafts } = require_core.resultOf(require_core.runChecks(file, require_core.contextFor({ maxStates }), [require_core.SOUNDNESS]), model);
	const blamed = new Set(drafts.filter(({ rule }) => rule.bearsOnVerdict && rule !== require_core.DEAD_ELEMENT).map(({ at }) => at));
	const holdsFault = ({ element, nodes, flows, owner }) => [
		...nodes,
		...flows,
		...owner ? [] : [element]
	].some((part) => blamed.has(part));
	const faulty = new Set(require_core.scopesIn(process).filter(holdsFault));
	const isDecided = faulty.size > 0 || drafts.every(({ rule }) => rule !== require_core.INCONCLUSIVE);
	let lowered;
	let differs;
	let repeats = 0;
	do {
		lowered = lower(process, {
			faulty,
			repeats: ++repeats,
			maxStates
		});
		const verdict = isDecided ? require_core.checkSoundness(lowered.net, new require_core.Budget(maxStates)).outcome.verdict : "unknown";
		differs = verdict !== "unknown" && verdict === "finishes" !== (faulty.size === 0);
	} while (differs && lowered.limited.length > 0 && repeats < MAX_REPEATS);
	if (differs) notes.push(faulty.size > 0 ? "The process has a fault that the net does not show: every case of the net can finish." : "Every case of the process can finish, but not every case of the net. Trust the check of the process.");
	const special = lowered.special.length > 0 ? require_core.quoteAll(lowered.special) : "the end of the case";
	return {
		...lowered,
		element: process.element,
		special,
		notes: [...notes, ...departures(process, lowered)]
	};
}
function departures(process, { limited, widened, exposesFault }) {
	const nodes = require_core.nodesIn(process);
	return [...[
		[limited, "To keep the net bounded, these wait for the tokens that they sent before"],
		[widened, "These wide inclusive joins can wait longer than in BPMN"],
		[nodes.filter(({ kind }) => kind === "complex"), "Complex gateways are read as inclusive"],
		[nodes.filter(require_core.isCompensation), "Compensation is left out"]
	].filter(([list]) => list.length > 0).map(([list, remark]) => `${remark}: ${require_core.quoteAll(list)}.`), ...exposesFault ? ["The process has a fault, and the net has silent steps that keep it from being hidden."] : []];
}
// src/convert/from-net.ts
function netFromModels({ format, models, document }, wanted) {
	if (format.id === "dmn") throw new ConvertError("The file holds decisions, which have no net to convert.");
	if (models.some(require_core.isTimedNet)) throw new ConvertError("This is a timed-arc net, and none of the formats can hold its times.");
	const { model: chosen, notes } = choose(models.flatMap((model) => model.behaviour ? {
		...model.behaviour(),
		element: model.element,
		model
	} : []), "net", ({ net }) => net.transitions.length === 0, wanted);
	const { net, element, steps, obstacle, model } = chosen;
	if (obstacle) throw refusalOf(obstacle, document);
	if (require_core.isNet(model) && model.pnml.hasData) notes.push("Guards and variables are left out, so the net can do more than the model.");
	const silent = net.transitions.flatMap(({ source }, index) => source && !steps[index] ? source : []);
	return {
		net,
		element,
		silent: new Set(silent),
		notes
	};
}
// src/convert/dot.ts
var ARC_STYLES = {
	inhibitor: [
		"arrowhead=odot",
		"style=dashed",
		"constraint=false"
	],
	reset: [
		"arrowhead=normalnormal",
		"style=dotted",
		"constraint=false"
	]
};
function writeDot(named) {
	const { net } = named;
	const ends = new Set(net.end.kind === "markings" ? net.end.markings.flatMap(require_core.markedPlaces) : net.end.places);
	const places = named.places.map(({ id, name }, index) => {
		const tokens = require_core.tokensOn(net.initial, index);
		return statement(quoted(id), [
			`shape=${ends.has(index) ? "doublecircle" : "circle"}`,
			"width=0.3",
			`label=${quoted(tokens === 1 ? "\u2022" : String(tokens || ""))}`,
			`${name === id ? "tooltip" : "xlabel"}=${quoted(name)}`
		]);
	});
	const transitions = named.transitions.map(({ id, name, silent }) => {
		const bar = [
			"style=filled",
			"fillcolor=black",
			"width=0.1",
			`label=""`
		];
		const text = `${!silent ? "label" : name === id ? "tooltip" : "xlabel"}=${quoted(name)}`;
		return statement(quoted(id), [
			"shape=box",
			...silent ? bar : [],
			text
		]);
	});
	const arcs = arcsIn(named).map(({ from, to, weight, type }) => statement(`${quoted(from)} -> ${quoted(to)}`, [...type ? ARC_STYLES[type] : [], ...weight > 1 ? [`label="${weight}"`] : []]));
	return [
		`digraph ${quoted(named.id)} {`,
		"  rankdir=LR;",
		...places,
		...transitions,
		...arcs,
		"}",
		""
	].join("\n");
}
function statement(subject, attributes) {
	return `  ${subject}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
}
function quoted(text) {
	return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}
// src/convert/layout.ts
var layered = require_core.lazyModule("./model.layered-layout.js");
var MAX_LAYERED_ARCS = 500;
var CELL = {
	width: 80,
	height: 60
};
var MARGIN = 40;
function layOut(named) {
	const ids = [...named.places, ...named.transitions].map(({ id }) => id);
	const arcs = arcsIn(named).filter(({ type }) => !type);
	if (arcs.length + ids.length > 2 * MAX_LAYERED_ARCS || arcs.length > MAX_LAYERED_ARCS) return inColumns([...require_core.markedPlaces(named.net.initial).map((place) => ids[place]), ...ids], arcs);
	const { centres, bends } = layered.layOutInLayers(new Map(ids.map((id) => [id, CELL])), arcs.map(({ from, to }) => ({
		from,
		to,
		kind: "flow"
	})));
	return {
		centres: new Map([...centres].map(([id, { x, y }]) => [id, {
			x: x + MARGIN,
			y: y + MARGIN
		}])),
		bends: bends.map((points) => points.length > 1 ? points.map(({ x, y }) => ({
			x: x + MARGIN,
			y: y + MARGIN
		})) : [])
	};
}
function inColumns(roots, arcs) {
	const next = new Map(roots.map((id) => [id, []]));
	for (const { from, to } of arcs) next.get(from)?.push(to);
	const centres = new Map();
	const heights = [];
	for (const root of roots) {
		const columns = new Map([[root, 0]]);
		for (const [id, column] of columns) {
			if (centres.has(id)) continue;
			heights[column] = (heights[column] ?? 0) + 1;
			centres.set(id, {
				x: 1.5 * CELL.width * (column + 1),
				y: 1.5 * CELL.height * heights[column]
			});
			for (const other of next.get(id) ?? []) if (!columns.has(other)) columns.set(other, column + 1);
		}
	}
	return {
		centres,
		bends: []
	};
}
// src/convert/lola.ts
function writeLola({ net, name, places, transitions }) {
	const placeId = (place) => `p_${places[place].id}`;
	const list = (arcs) => arcs.map(({ place, weight }) => `${placeId(place)}: ${weight}`).join(", ");
	const ends = net.end.kind === "markings" ? net.end.markings.map((marking) => `{ final marking: ${list(require_core.arcsOf(marking))} }`) : [`{ sinks: ${net.end.places.map(placeId).join(", ")} }`];
	return [
		comment(name),
		...ends,
		"",
		"PLACE",
		...places.map((place, index) => `  ${placeId(index)}${index + 1 < places.length ? "," : ";"}${remark(place)}`),
		"",
		`MARKING ${list(require_core.arcsOf(net.initial))};`,
		...net.transitions.flatMap(({ consume, produce }, index) => [
			"",
			`TRANSITION t_${transitions[index].id}${remark(transitions[index])}`,
			`  CONSUME ${list(consume)};`,
			`  PRODUCE ${list(produce)};`
		]),
		""
	].join("\n");
}
function remark({ id, name }) {
	return name === id ? "" : ` ${comment(name)}`;
}
function comment(text) {
	return `{ ${text.replaceAll("{", "(").replaceAll("}", ")")} }`;
}
// src/convert/names.ts
var NOT_IN_NAME = /[^\w.\-\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u00ff]/g;
function nameNet(net, model, silent) {
	const wanted = new Set([...net.places, ...net.transitions].map(({ source }) => source?.id));
	const taken = new Set();
	const suffixes = new Map();
	const unique = (wish, isOwn) => {
		const base = wish.replace(NOT_IN_NAME, "_").replace(/^(?=[\d.-]|$)/, "_");
		let id = base;
		let suffix = suffixes.get(base) ?? 1;
		while (taken.has(id) || wanted.has(id) && !(isOwn && id === wish)) id = `${base}_${++suffix}`;
		suffixes.set(base, suffix);
		taken.add(id);
		return id;
	};
	const nameOf = (source, fallback) => {
		const id = unique(source?.id ?? fallback, source !== void 0);
		return {
			id,
			name: require_core.inertLine(source?.label ?? source?.id ?? id).toWellFormed().replace(/[\ufffe\uffff]/g, "")
		};
	};
	const transitions = net.transitions.map(({ source }, index) => ({
		...nameOf(source, `t${index + 1}`),
		silent: !source || silent.has(source)
	}));
	const places = net.places.map(({ source }, index) => nameOf(source, `p${index + 1}`));
	return {
		net,
		...nameOf(model, "net"),
		places,
		transitions
	};
}
// src/convert/from-epc.ts
var TAGS = {
	event: "task",
	function: "task",
	and: "parallelGateway",
	or: "inclusiveGateway",
	xor: "exclusiveGateway"
};
function netFromChains({ models, document }, maxStates, wanted) {
	const { model, notes } = choose(models.filter(require_core.isChain), "process", ({ chain }) => chain.arcs.length === 0, wanted);
	const { sets, obstacle } = require_behaviour$1.beginningsOf(model.chain);
	if (obstacle) throw refusalOf(obstacle, document);
	const net = netFromBpmn(require_core.readModelFile(require_core.readXml(asBpmn(model.chain, sets))), maxStates);
	return {
		...net,
		element: model.element,
		notes: [...notes, ...net.notes]
	};
}
function asBpmn({ nodes, arcs }, sets) {
	const connected = nodes.filter(({ incoming, outgoing }) => incoming.length + outgoing.length > 0);
	const ids = new Map(connected.map((node, index) => [node, `${node.kind}${index + 1}`]));
	const flows = [
		...sets.flatMap((set, index) => [["start", `starts${index + 1}`], ...set.map((node) => [`starts${index + 1}`, `before_${ids.get(node)}`])]),
		...[...new Set(sets.flat())].map((node) => [`before_${ids.get(node)}`, ids.get(node)]),
		...arcs.map(({ source, target }) => [ids.get(source), ids.get(target)])
	];
	const nameOf = (node) => require_core.isConnector(node) ? "" : require_escape.escapeXml(node.label ?? node.id, "attribute");
	return `<definitions><process id="chain">${[
		`<startEvent id="begin"/><exclusiveGateway id="start"/><sequenceFlow id="flow0" sourceRef="begin" targetRef="start"/>`,
		...sets.map((_, index) => `<parallelGateway id="starts${index + 1}"/>`),
		...[...new Set(sets.flat())].map((node) => `<exclusiveGateway id="before_${ids.get(node)}"/>`),
		...connected.map((node) => `<${TAGS[node.kind]} id="${ids.get(node)}" name="${nameOf(node)}"/>`),
		...flows.map(([from, to], index) => `<sequenceFlow id="flow${index + 1}" sourceRef="${from}" targetRef="${to}"/>`)
	].join("")}</process></definitions>`;
}
// src/convert/convert.ts
function convert(content, options) {
	const source = read(content, options);
	const net = options.reduced ? require_core.reduce(source.net).net : source.net;
	const notes = [...source.notes];
	const arcs = specialArcsOf(net);
	if (arcs) {
		const reason = `The net needs ${arcs}${source.special ? ` for ${source.special}` : ""}`;
		if (options.to === "lola") throw new ConvertError(`${reason}, and LoLA cannot express them. Use --to pnml or --to dot.`);
		if (options.to === "pnml") notes.push(`${reason}. ProM and pm4py read them; WoPeD does not.`);
	}
	const named = nameNet(net, source.element, source.silent);
	if (options.to === "pnml") return {
		text: writePnml(named, layOut(named)),
		notes
	};
	return {
		text: options.to === "dot" ? writeDot(named) : writeLola(named),
		notes
	};
}
function read(content, { model, maxStates, engine }) {
	try {
		const file = require_core.readModelFile(require_core.readXml(content), require_core.settingsWith({ engine }));
		if (require_core.isBpmn(file)) return netFromBpmn(file, maxStates, model);
		return file.models.some(require_core.isChain) ? netFromChains(file, maxStates, model) : netFromModels(file, model);
	} catch (error) {
		throw error instanceof require_core.UnreadableError ? new ConvertError(`Line ${error.position.line}: ${error.message}`) : error;
	}
}
function specialArcsOf({ transitions }) {
	const kinds = [...transitions.some(({ inhibit }) => inhibit?.length) ? ["inhibitor"] : [], ...transitions.some(({ reset }) => reset?.length) ? ["reset"] : []];
	return kinds.length > 0 ? `${kinds.join(" and ")} arcs` : void 0;
}
// src/cli/convert-command.ts
async function convertCommand(args) {
	const { flags, operands } = require_core.parseArguments(args, {
		to: "string",
		reduced: "boolean",
		model: "string",
		engine: "string",
		output: "string",
		"max-states": "string"
	});
	const options = {
		to: require_core.choiceOf("--to", flags.to, [
			"pnml",
			"dot",
			"lola"
		]),
		reduced: flags.reduced ?? false,
		model: flags.model,
		engine: require_core.engineOf("--engine", flags.engine),
		maxStates: require_core.maxStatesOf(flags["max-states"]) ?? 1e6
	};
	if (operands.length !== 1) throw new require_core.UsageError("convert takes one model: flowproof convert MODEL");
	const path = require_core.nativePath(".", operands[0]);
	if (flags.output !== void 0 && require_core.realPathOf(flags.output) === require_core.realPathOf(path)) throw new require_core.UsageError(`--output would write the net over its source ${path}. Choose another name.`);
	const { text, notes } = convertFile(path, options);
	if (flags.output !== void 0 && costsModel(flags.output, text)) throw new require_core.UsageError(`--output would write the net over the model ${flags.output}. Choose another name.`);
	await require_core.emit(text, flags.output);
	await require_core.tell(notes.map(require_core.inertLine));
	return 0;
}
function costsModel(file, net) {
	const opening = (text) => text.split(/\r?\n/, 3).join().replace(/ id="[^"]*"/, "");
	return require_core.holdsModel(file) && opening(require_core.readNamedModel(file).toString()) !== opening(net);
}
function convertFile(path, options) {
	try {
		return convert(require_core.readNamedModel(path), options);
	} catch (error) {
		throw error instanceof ConvertError ? new require_core.UsageError(`${path}: ${error.message}`) : error;
	}
}
exports.convertCommand = convertCommand;
