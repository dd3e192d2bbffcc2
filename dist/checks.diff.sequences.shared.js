"use strict";
const require_core = require("./core.js");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_counter_abstraction = require("./analysis.search.counter-abstraction.shared.js");
const require_needed_moves = require("./checks.diff.analysis.needed-moves.shared.js");
// src/checks/diff/analysis/block.ts
var NOTHING = {
	kind: "step",
	letter: -1
};
function isNothing(block) {
	return block.kind === "step" && block.letter === -1;
}
function compose(kind, a, b) {
	const dropsNothing = kind === "sequence" || kind === "parallel";
	if (isNothing(a) && (dropsNothing || isNothing(b))) return b;
	return isNothing(b) && dropsNothing ? a : {
		kind,
		parts: [a, b]
	};
}
function partsOf(block) {
	return "parts" in block ? block.parts : [];
}
function blocksIn(roots, opens = () => true) {
	const blocks = [...roots];
	for (const block of blocks) if (opens(block)) for (const part of partsOf(block)) blocks.push(part);
	return blocks;
}
var BlockNumbers = class {
	byText = new Map();
	numbers = new Map();
	constructor(roots) {
		for (const block of blocksIn(roots, flatten).reverse()) {
			const parts = partsOf(block).map((part) => this.of(part));
			if (block.kind !== "sequence" && block.kind !== "loop") parts.sort((a, b) => a - b);
			const text = block.kind === "step" ? String(block.letter) : `${block.kind} ${parts.join()}`;
			if (!this.byText.has(text)) this.byText.set(text, this.byText.size);
			this.numbers.set(block, this.byText.get(text));
		}
	}
	of(block) {
		return this.numbers.get(block);
	}
};
function flatten(block) {
	if (!("parts" in block) || block.kind === "loop") return true;
	const pending = block.parts.toReversed();
	block.parts = [];
	for (let part; part = pending.pop();) if (part.kind !== block.kind) block.parts.push(part);
	else for (const inner of part.parts.toReversed()) pending.push(inner);
	return true;
}
var EMPTY = [{ length: 0 }];
function shortestWords(root) {
	const found = new Map();
	for (const block of blocksIn([root]).reverse()) {
		const parts = partsOf(block).map((part) => found.get(part));
		found.set(block, shortestOf(block, parts));
	}
	return found.get(root).map((rope) => rope && spell(rope));
}
function shortestOf(block, parts) {
	switch (block.kind) {
		case "step": return isNothing(block) ? EMPTY : [void 0, {
			length: 1,
			letter: block.letter
		}];
		case "choice": return parts.reduce(either);
		case "inclusive": return parts.reduce((a, b) => either(either(a, b), join(a, b)));
		case "loop": {
			const again = either(EMPTY, join(parts[1], parts[0]));
			return join(parts[0], join(again, again));
		}
		default: return parts.reduce(join);
	}
}
function either(a, b) {
	return shortestAmong([...a, ...b]);
}
function join(a, b) {
	return shortestAmong(a.flatMap((x) => b.map((y) => x && y && {
		length: x.length + y.length,
		halves: [x, y]
	})));
}
function shortestAmong(ropes) {
	const shortest = [
		void 0,
		void 0,
		void 0
	];
	for (const rope of ropes) {
		const slot = Math.min(rope?.length ?? 0, 2);
		if (rope && rope.length < (shortest[slot]?.length ?? 1e400)) shortest[slot] = rope;
	}
	return shortest;
}
function spell(rope) {
	const word = [];
	const pending = [rope];
	for (let next; next = pending.pop();) if (next.letter !== void 0) word.push(next.letter);
	else if (next.halves && next.length > 0) pending.push(next.halves[1], next.halves[0]);
	return word;
}
// src/checks/diff/analysis/block-net.ts
var BlockNet = class extends require_core.MutableNet {
	original;
	constructor({ net, letters }) {
		super();
		this.original = net;
		const classes = require_core.placeClassesOf(net);
		const borders = require_core.borderPlacesOf(net);
		const counted = new Set(net.transitions.flatMap(({ inhibit = [] }) => inhibit.flatMap((arc) => arc.weight > 1 ? arc.place : [])));
		net.places.forEach(({ passive = false }, index) => this.places.push({
			index,
			producers: new Map(),
			consumers: new Map(),
			isBorder: borders.has(index),
			isFixed: passive || counted.has(index),
			placeClass: classes[index],
			joinClass: classes[index],
			removed: false,
			isPassive: passive
		}));
		net.transitions.forEach((original, index) => this.connectLike(this.addTransition(original, {
			kind: "step",
			letter: letters[index]
		}), original));
	}
	addTransition(original, block) {
		const transition = {
			index: this.transitions.length,
			consume: new Map(),
			produce: new Map(),
			optionalInputs: 0,
			optionalOutputs: 0,
			removed: false,
			original,
			block
		};
		this.transitions.push(transition);
		return transition;
	}
	classifyByJoins() {
		let count = 0;
		for (const place of this.places) count = Math.max(count, place.joinClass = place.placeClass);
		let work = this.places.length;
		for (const join of this.transitions) for (const input of require_core.optionalPlaces(join.consume)) {
			const successors = new Map();
			const feeding = require_core.reachable([input], ({ producers }) => [...producers.keys()].flatMap((producer) => producer === join ? [] : [...producer.consume.keys()]).filter(({ isPassive }) => !isPassive));
			for (const place of feeding) {
				if (!successors.has(place.joinClass)) successors.set(place.joinClass, ++count);
				place.joinClass = successors.get(place.joinClass);
			}
			work += feeding.size;
		}
		return work;
	}
};
function isOrdinary({ original: { inhibit, reset, aborts } }) {
	return !inhibit?.length && !reset?.length && !aborts;
}
function isLink(transition) {
	const { consume, produce } = transition;
	if (consume.size !== 1 || produce.size > 1 || !isOrdinary(transition)) return false;
	const { joinClass } = require_core.firstOf(consume);
	return [...consume, ...produce].every(([place, weight]) => weight === 1 && !place.isFixed && place.joinClass === joinClass);
}
function exitOf({ produce }) {
	return require_core.firstOf(produce);
}
// src/checks/diff/analysis/fold.ts
var FOLD_SHARE = 1 / 16;
var WORK_PER_PLACE = 20;
function fold(labelled, budget, forks) {
	const net = new BlockNet(labelled);
	for (let again = true; again && budget.work(WORK_PER_PLACE * net.classifyByJoins());) again = new Folder(net, forks).run();
	return net;
}
var Folder = class {
	net;
	forks;
	pending;
	branchStarts = new Map();
	droppedJoin = false;
	constructor(net, forks) {
		this.net = net;
		this.forks = forks;
		this.pending = new Set(net.places);
	}
	run() {
		for (const place of this.pending) {
			this.pending.delete(place);
			if (place.removed) continue;
			this.foldChoices(place);
			if (place.isBorder) continue;
			if (!this.foldSequence(place) && !this.foldSelfLoop(place) && !this.foldLoop(place)) this.foldBranch(place);
		}
		return this.droppedJoin;
	}
	foldChoices(place) {
		const byExit = new Map();
		for (const link of place.consumers.keys()) {
			if (!isLink(link)) continue;
			const other = byExit.get(exitOf(link));
			if (other) this.absorb(other, link, compose("choice", other.block, link.block));
			else byExit.set(exitOf(link), link);
		}
	}
	foldSequence(place) {
		const [before, after] = [soleLink(place.producers), soleLink(place.consumers)];
		if (!before || !after || before === after) return false;
		this.net.removePlace(place);
		for (const exit of after.produce.keys()) this.net.setOutput(before, exit, 1);
		this.absorb(before, after, compose("sequence", before.block, after.block));
		return true;
	}
	foldSelfLoop(place) {
		const loop = [...place.consumers.keys()].find((link) => isLink(link) && exitOf(link) === place);
		if (!loop) return false;
		const [before, after] = [place.producers, place.consumers].map((links) => soleLink(new Map([...links].filter(([link]) => link !== loop))));
		const repeated = compose("loop", NOTHING, loop.block);
		if (before) this.absorb(before, loop, compose("sequence", before.block, repeated));
		else if (after) this.absorb(after, loop, compose("sequence", repeated, after.block));
		return (before ?? after) !== void 0;
	}
	foldLoop(start) {
		const body = soleLink(start.consumers);
		const end = body && exitOf(body);
		if (!body || !end || end === start || end.isBorder || end.producers.size > 1) return false;
		const back = [...end.consumers.keys()].find((link) => isLink(link) && exitOf(link) === start);
		if (back) this.absorb(body, back, compose("loop", body.block, back.block));
		return back !== void 0;
	}
	foldBranch(start) {
		const branch = branchFrom(start);
		if (!branch || !this.forks.includes(branch.kind)) return;
		const known = this.branchStarts.get(branch.key);
		const other = known && known !== start && !known.removed ? branchFrom(known) : void 0;
		if (other?.key !== branch.key) return void this.branchStarts.set(branch.key, start);
		const [kept, dropped] = other.link ? [other, branch] : [branch, other];
		this.branchStarts.set(branch.key, kept.start);
		if (dropped.link) this.net.removeTransition(dropped.link);
		if (kept.link) kept.link.block = compose(kept.kind, kept.link.block, dropped.link?.block ?? NOTHING);
		this.net.removePlace(dropped.start);
		if (dropped.end) this.net.removePlace(dropped.end);
		for (const fork of kept.start.producers.keys()) {
			if (fork.produce.size > 1) continue;
			this.net.setOutput(fork, kept.start, 1);
			this.touch(fork);
		}
		for (const join of kept.end?.consumers.keys() ?? []) {
			if (join.consume.size > 1) continue;
			this.droppedJoin ||= join.optionalInputs > 0;
			this.net.setInput(join, require_core.firstOf(join.consume), 1);
			this.touch(join);
		}
	}
	absorb(kept, dropped, block) {
		this.net.removeTransition(dropped);
		kept.block = block;
		this.touch(kept);
	}
	touch({ consume, produce }) {
		for (const place of consume.keys()) this.pending.add(place);
		for (const place of produce.keys()) this.pending.add(place);
	}
};
function soleLink(transitions) {
	return transitions.size === 1 && isLink(require_core.firstOf(transitions)) ? require_core.firstOf(transitions) : void 0;
}
function branchFrom(start) {
	const link = soleLink(start.consumers);
	const end = link ? exitOf(link) : start;
	if (start.isBorder || start.isFixed || start.producers.size === 0) return void 0;
	if (end && (end.isBorder || end.consumers.size === 0)) return void 0;
	if (link && end && (end === start || end.producers.size > 1)) return void 0;
	const forks = [...start.producers.keys()];
	const joins = [...end?.consumers.keys() ?? []];
	const weights = new Set([...start.producers.values(), ...end?.consumers.values() ?? []]);
	const [weight] = weights;
	if (weights.size > 1 || weight !== 1 && weight !== -1) return void 0;
	const [from, to] = [forks, joins].map((list) => list.map(({ index }) => index).sort((a, b) => a - b));
	const kind = weight === -1 ? "inclusive" : "parallel";
	return {
		start,
		link,
		end,
		kind,
		key: `${kind} ${start.placeClass} ${from.join()} ${to.join()}`
	};
}
// src/checks/diff/analysis/automaton.ts
var MAX_BYTES = 15e7;
var BYTES_PER_STATE = 120;
var BYTES_PER_MOVE = 24;
var WORK_PER_MOVE = 24;
var TooLarge = class extends Error {};
var Automaton = class Automaton {
	graph;
	letterOf;
	budget;
	static DEAD = 0;
	states = new require_core.StateStore();
	moves = [];
	cut = new Set();
	finals = new Set();
	sets = new require_core.StateStore();
	rows = [];
	moveCount = 0;
	constructor(graph, letterOf, budget) {
		this.graph = graph;
		this.letterOf = letterOf;
		this.budget = budget;
		this.sets.add([]);
	}
	start() {
		return this.close([this.states.add(this.graph.initial)]);
	}
	accepts(set) {
		return this.row(set).accepts;
	}
	isCut(set) {
		return this.row(set).isCut;
	}
	letters(set) {
		return [...this.row(set).targets.keys()];
	}
	after(set, letter) {
		const { targets } = this.row(set);
		const known = targets.get(letter) ?? Automaton.DEAD;
		if (typeof known === "number") return known;
		const next = this.close(known);
		targets.set(letter, next);
		return next;
	}
	close(starts) {
		const members = new Set(starts);
		for (const state of members) {
			const moves = this.movesOf(state);
			for (let i = 0; i < moves.length; i += 2) if (moves[i] === -1) members.add(moves[i + 1]);
			this.charge(WORK_PER_MOVE + moves.length);
		}
		return this.sets.add([...members].sort((a, b) => a - b));
	}
	row(set) {
		const known = this.rows[set];
		if (known) return known;
		const members = this.sets.get(set);
		const targets = new Map();
		for (const state of members) {
			const moves = this.movesOf(state);
			for (let i = 0; i < moves.length; i += 2) if (moves[i] !== -1) require_labelled_net.addTo(targets, moves[i], moves[i + 1]);
			this.moveCount += moves.length / 2;
			this.charge(WORK_PER_MOVE + 4 * moves.length);
		}
		this.moveCount += 4 * (targets.size + 2);
		const accepts = members.some((state) => this.finals.has(state));
		return this.rows[set] = {
			accepts,
			isCut: members.some((state) => this.cut.has(state)),
			targets
		};
	}
	movesOf(index) {
		const known = this.moves[index];
		if (known) return known;
		const state = this.states.get(index);
		const moves = [];
		const extent = this.graph.successors(state, (step, next) => {
			moves.push(this.letterOf(step), this.states.add(next));
			this.moveCount++;
			this.charge(WORK_PER_MOVE + 4 * next.length);
			return true;
		});
		this.budget.spend(1);
		if (extent) this.cut.add(index);
		if (this.graph.isFinal(state)) this.finals.add(index);
		while (this.moves.length < index) this.moves.push(void 0);
		return this.moves[index] = moves;
	}
	charge(work) {
		const bytes = 2 * (this.states.bytesUsed + this.sets.bytesUsed) + BYTES_PER_STATE * this.states.size + BYTES_PER_MOVE * this.moveCount;
		if (!this.budget.work(work) || bytes > MAX_BYTES) throw new TooLarge();
	}
};
// src/checks/diff/analysis/inclusion.ts
var MAX_CANDIDATES = 24;
function searchInclusion(languages, budget, { confirm, lengthOf = () => 1 }) {
	try {
		const automata = require_labelled_net.both(languages, ({ graph, letterOf }) => new Automaton(graph, letterOf, budget));
		const space = new require_core.StateSpace(new PairGraph(automata, lengthOf));
		let witness;
		let candidates = 0;
		const goesOn = (index) => {
			if (!space.isFinal(index)) return true;
			witness = confirm(space.pathTo(index).flatMap(({ step }) => step === -1 ? [] : step));
			return ++candidates < MAX_CANDIDATES && !witness;
		};
		if (goesOn(0)) space.explore(budget, goesOn);
		return witness ?? (space.complete && candidates === 0 ? "included" : void 0);
	} catch (error) {
		if (error instanceof TooLarge) return void 0;
		throw error;
	}
}
var PairGraph = class {
	automata;
	lengthOf;
	initial;
	constructor(automata, lengthOf) {
		this.automata = automata;
		this.lengthOf = lengthOf;
		this.initial = [
			automata[0].start(),
			automata[1].start(),
			0
		];
	}
	isFinal([ours, theirs, wait]) {
		return wait === 0 && this.automata[0].accepts(ours) && !this.automata[1].accepts(theirs);
	}
	successors([ours, theirs, wait], emit) {
		if (wait > 0) return void emit(-1, [
			ours,
			theirs,
			wait - 1
		]);
		const [left, right] = this.automata;
		for (const letter of left.letters(ours)) if (!emit(letter, [
			left.after(ours, letter),
			right.after(theirs, letter),
			Math.max(this.lengthOf(letter) - 1, 0)
		])) break;
		return left.isCut(ours) ? "cut" : void 0;
	}
};
// src/checks/diff/analysis/unfold.ts
function unfold(folded) {
	return new Unfolder(folded).build();
}
function arcsTo(places) {
	return places.map((place) => ({
		place,
		weight: 1
	}));
}
var Unfolder = class {
	folded;
	places = [];
	transitions = [];
	letters = [];
	families;
	pieces = [];
	home = 0;
	constructor(folded) {
		this.folded = folded;
		this.families = folded.places.map(() => []);
		for (const { index, removed, isPassive } of folded.places) {
			this.home = index;
			if (!removed) this.place({ passive: isPassive });
		}
	}
	build() {
		const steps = [];
		for (const transition of this.folded.remainingTransitions()) if (transition.block.kind === "step") steps.push(transition);
		else this.addBlock(transition);
		for (const step of steps) this.addStep(step);
		const borders = require_core.renumberBorders(this.folded.original, (place) => this.families[place][0]);
		return {
			net: {
				places: this.places,
				transitions: this.transitions,
				...borders
			},
			letters: this.letters
		};
	}
	addStep({ original, consume, produce, block }) {
		const indexOf = (place) => this.at(place);
		const optional = (arcs) => {
			const places = require_core.optionalPlaces(arcs).map(indexOf);
			return places.length > 0 ? places : void 0;
		};
		this.letters.push(block.kind === "step" ? block.letter : -1);
		this.transitions.push({
			consume: require_core.plainArcs(consume, indexOf),
			produce: require_core.plainArcs(produce, indexOf),
			gather: optional(consume),
			scatter: optional(produce),
			inhibit: original.inhibit?.flatMap((arc) => this.families[arc.place].map((place) => ({
				...arc,
				place
			}))),
			reset: original.reset?.flatMap((place) => this.families[place]),
			aborts: original.aborts
		});
	}
	addBlock(transition) {
		const [entry, exit] = [require_core.firstOf(transition.consume), exitOf(transition)];
		this.home = entry.index;
		this.pieces.push({
			block: transition.block,
			from: this.at(entry),
			to: exit ? [this.at(exit)] : []
		});
		for (let piece; piece = this.pieces.pop();) {
			const { block, from, to } = piece;
			if (block.kind === "step") this.move([from], to, block.letter);
			else if (block.kind === "standIn") this.addStandIn(block, piece);
			else this.addComposite(block, piece);
		}
	}
	addComposite({ kind, parts }, { from, to }) {
		if (kind === "choice") for (const block of parts) this.pieces.push({
			block,
			from,
			to
		});
		else if (kind === "sequence") {
			const starts = parts.map((_, index) => index === 0 ? from : this.place());
			parts.forEach((block, index) => this.pieces.push({
				block,
				from: starts[index],
				to: index + 1 < parts.length ? [starts[index + 1]] : to
			}));
		} else if (kind === "loop") {
			const [start, end] = [this.place(), this.place()];
			this.move([from], [start]);
			this.pieces.push({
				block: parts[0],
				from: start,
				to: [end]
			}, {
				block: parts[1],
				from: end,
				to: [start]
			});
			this.move([end], to);
		} else {
			const [starts, ends] = [parts.map(() => this.place()), parts.map(() => this.place())];
			parts.forEach((block, index) => this.pieces.push({
				block,
				from: starts[index],
				to: [ends[index]]
			}));
			if (kind === "parallel") {
				this.move([from], starts);
				this.move(ends, to);
			} else {
				const busy = this.place({
					holds: "single",
					passive: true
				});
				this.move([from], [busy], -1, { scatter: starts });
				this.move([busy], to, -1, { gather: ends });
			}
		}
	}
	addStandIn({ first, middle, last, short }, { from, to }) {
		const busy = this.place({ holds: "single" });
		this.move([from], [busy], first);
		this.move([busy], [busy], middle);
		this.move([busy], to, last);
		for (const letter of short) this.move([from], to, letter);
	}
	move(from, to, letter = -1, more) {
		this.transitions.push({
			consume: arcsTo(from),
			produce: arcsTo(to),
			...more
		});
		this.letters.push(letter);
	}
	place(traits = {}) {
		const holds = this.folded.original.places[this.home].holds === "many" ? "many" : void 0;
		const index = this.places.push({
			holds,
			...traits
		}) - 1;
		this.families[this.home].push(index);
		return index;
	}
	at({ index }) {
		return this.families[index][0];
	}
};
// src/checks/diff/analysis/normal-form.ts
function normalForm(labelled, budget) {
	const net = fold(labelled, budget.share(budget.states * FOLD_SHARE), ["parallel"]);
	for (const place of net.places) if (place.producers.size + place.consumers.size === 0 && !place.isBorder) net.removePlace(place);
	else bypassIfIdle(net, place);
	blocksIn(net.remainingTransitions().map(({ block }) => block), flatten);
	return unfold(net);
}
function bypassIfIdle(net, place) {
	const link = soleLink(place.consumers);
	if (place.removed || place.isBorder || !link || !isNothing(link.block)) return;
	const exit = exitOf(link);
	if (!exit || exit === place || [...place.producers.keys()].some(({ produce }) => produce.has(exit))) return;
	net.removeTransition(link);
	place.producers.forEach((weight, producer) => net.setOutput(producer, exit, weight));
	net.removePlace(place);
}
// src/checks/diff/analysis/membership.ts
var WORK_PER_NODE$1 = 100;
function runWith(labelled, word, budget) {
	const { places, transitions } = labelled.net;
	budget.work(WORK_PER_NODE$1 * (places.length + transitions.length));
	const game = new require_core.TokenGame(labelled.net);
	const needed = new require_needed_moves.NeededMoves(labelled, game, budget);
	for (const exactUpTo of [
		1,
		3,
		word.length + 4
	]) {
		const graph = new WordGraph(labelled, word, game, needed, exactUpTo);
		const space = new require_core.StateSpace(graph);
		const end = require_core.firstFinal(space, budget);
		if (end === void 0) return space.complete ? "impossible" : void 0;
		const run = space.pathTo(end).map(({ step }) => graph.firings[step]);
		const last = game.replay(run);
		if (last && game.isFinal(last)) return run;
	}
}
var WordGraph = class {
	labelled;
	word;
	game;
	needed;
	initial;
	firings;
	withLetter;
	counters;
	useful;
	constructor(labelled, word, game, needed, exactUpTo) {
		this.labelled = labelled;
		this.word = word;
		this.game = game;
		this.needed = needed;
		const { net, letters } = labelled;
		this.initial = [0, ...net.initial];
		this.firings = letters.map((_, transition) => ({ transition }));
		this.withLetter = require_core.groupBy(letters.keys(), (transition) => letters[transition]);
		this.counters = new require_counter_abstraction.CounterAbstraction(net, exactUpTo + 1);
		this.useful = usefulPlaces(labelled, new Set(word));
	}
	isFinal([done, ...marking]) {
		return done === this.word.length && this.game.isFinal(marking);
	}
	successors([done, ...marking], emit) {
		const moves = done < this.word.length ? this.needed.towards(marking, this.withLetter.get(this.word[done]) ?? []) : this.needed.towardsTheEnd(marking);
		for (const transition of moves) {
			const isSilent = this.labelled.letters[transition] === -1;
			if (isSilent && this.addsOnlyUselessTokens(transition)) continue;
			for (const firing of this.firingsOf(transition)) {
				const step = firing.chosen ? this.firings.push(firing) - 1 : transition;
				for (const next of this.counters.outcomes(marking, transition, this.game.fire(marking, firing))) if (!emit(step, [isSilent ? done : done + 1, ...next])) return;
			}
		}
	}
	addsOnlyUselessTokens(index) {
		const transition = this.labelled.net.transitions[index];
		const [taken, put] = [require_core.markingOf(transition.consume), require_core.markingOf(transition.produce)];
		return require_core.isPlain$1(transition) && transition.consume.every(({ place, weight }) => require_core.tokensOn(put, place) === weight) && transition.produce.every(({ place }) => require_core.tokensOn(taken, place) > 0 || !this.useful.has(place));
	}
	*firingsOf(transition) {
		const { scatter } = this.labelled.net.transitions[transition];
		if (!scatter?.length) return yield { transition };
		const subsets = [[]];
		for (const place of scatter) if (!this.useful.has(place)) yield {
			transition,
			chosen: [place]
		};
		else for (let i = 0, count = subsets.length; i < count; i++) {
			subsets.push([...subsets[i], place]);
			yield {
				transition,
				chosen: subsets.at(-1)
			};
		}
	}
};
function usefulPlaces({ net, letters }, wanted) {
	const canFire = (index) => letters[index] === -1 || wanted.has(letters[index]);
	const effective = net.transitions.filter((transition, index) => {
		const onlyPassesOn = require_core.isPlain$1(transition) && transition.consume.length === 1 && transition.consume[0].weight === 1;
		return canFire(index) && (letters[index] !== -1 || !onlyPassesOn);
	});
	const { producers } = require_core.adjacencyOf(net);
	return require_core.reachable([...require_core.endPlacesOf(net), ...effective.flatMap(require_core.inputsOf)], (place) => producers[place].filter(canFire).flatMap((index) => require_core.inputsOf(net.transitions[index])));
}
// src/checks/diff/analysis/stand-ins.ts
var StandIns = class {
	firstLetter;
	meanings = new Map();
	numbers;
	constructor(nets, firstLetter) {
		this.firstLetter = firstLetter;
		this.numbers = new BlockNumbers(nets.flatMap(rootsOf));
		this.replaceSideBranches(nets);
		this.replaceBranches(require_labelled_net.both(nets, rootsOf));
	}
	lengthOf = (letter) => {
		const meaning = this.meanings.get(letter);
		if (meaning?.role === "last") return meaning.word.length - 1;
		return meaning?.role === "whole" ? meaning.word.length : 1;
	};
	realWords(word) {
		return [false, true].map((early) => {
			const done = new Map();
			return word.flatMap((letter) => {
				const meaning = this.meanings.get(letter);
				if (!meaning || meaning.role === "whole") return meaning?.word ?? letter;
				const { role, word: tasks } = meaning;
				const from = role === "first" ? 0 : done.get(tasks) ?? 0;
				const to = role === "last" ? tasks.length : Math.min(early ? 1e400 : from + 1, tasks.length - 1);
				done.set(tasks, to);
				return tasks.slice(from, to);
			});
		});
	}
	letter(role, word) {
		const letter = this.firstLetter + this.meanings.size;
		this.meanings.set(letter, {
			role,
			word
		});
		return letter;
	}
	replaceBranches([oldRoots, newRoots]) {
		const forksWith = new Map();
		const keyOf = (fork, part) => `${fork.kind} ${this.numbers.of(part)}`;
		for (const fork of blocksIn(newRoots).filter(isFork)) for (const part of fork.parts) require_labelled_net.addTo(forksWith, keyOf(fork, part), fork);
		blocksIn(oldRoots, (fork) => {
			if (!isFork(fork)) return true;
			for (const [other, parts] of require_core.groupBy(fork.parts, (part) => forksWith.get(keyOf(fork, part))?.shift())) if (other && parts.length > 1) this.replaceParts([fork, other], parts);
			return true;
		});
	}
	replaceParts([fork, other], parts) {
		const [none, one, word] = shortestWords({
			kind: fork.kind,
			parts
		});
		if (!word) return;
		const standIn = {
			kind: "standIn",
			first: this.letter("first", word),
			middle: this.letter("middle", word),
			last: this.letter("last", word),
			short: [...none ? [-1] : [], ...one ? [this.letter("whole", one)] : []]
		};
		for (const block of [fork, other]) {
			const wanted = require_core.groupBy(parts, (part) => this.numbers.of(part));
			block.parts = [...block.parts.filter((part) => !wanted.get(this.numbers.of(part))?.pop()), standIn];
		}
	}
	replaceSideBranches(nets) {
		const [ours, theirs] = require_labelled_net.both(nets, sideBranchesOf);
		const keyOf = ({ trigger, work }) => `${this.numbers.of(trigger.block)} ${this.numbers.of(work.block)}`;
		const unpaired = require_core.groupBy(theirs, keyOf);
		for (const branch of ours) {
			const other = unpaired.get(keyOf(branch))?.shift();
			if (!other) continue;
			const [, one, more] = shortestWords(branch.work.block);
			const event = shortestWords(branch.trigger.block)[1] ?? [];
			const letters = [
				event,
				event,
				[],
				one ?? more ?? []
			].map((word) => this.letter("whole", word));
			require_labelled_net.both([branch, other], (each, side) => replaceSideBranch(nets[side], each, letters));
		}
	}
};
function rootsOf(net) {
	return net.remainingTransitions().map(({ block }) => block);
}
function isFork(block) {
	return block.kind === "parallel" || block.kind === "inclusive";
}
function sideBranchesOf(net) {
	return net.places.flatMap((place) => {
		if (place.removed || place.isBorder || place.producers.size !== 1 || place.consumers.size !== 1) return [];
		const [trigger, work] = [require_core.firstOf(place.producers), require_core.firstOf(place.consumers)];
		const { consume, produce } = trigger;
		if (!(produce.size === consume.size + 1 && produce.get(place) === 1 && [...consume].every(([input, weight]) => weight === 1 && produce.get(input) === 1)) || !isOrdinary(trigger) || trigger.block.kind !== "step" || !isLink(work) || exitOf(work)) return [];
		if (isNothing(work.block)) {
			net.removeTransition(work);
			if (isNothing(trigger.block)) net.removeTransition(trigger);
			else net.removePlace(place);
		}
		return blocksIn([work.block]).every(({ kind }) => kind !== "inclusive") && !isNothing(work.block) ? {
			trigger,
			work
		} : [];
	});
}
function replaceSideBranch(net, { trigger, work }, letters) {
	const [start, startAgain, task, end] = letters.map((letter) => ({
		kind: "step",
		letter
	}));
	const busy = require_core.firstOf(work.consume);
	const { original, consume, produce } = trigger;
	const add = (like, block, from, to) => {
		const added = net.addTransition(like, block);
		from.forEach((weight, place) => net.setInput(added, place, weight));
		to.forEach((weight, place) => net.setOutput(added, place, weight));
	};
	busy.isPassive = true;
	add({
		...original,
		inhibit: [{
			place: busy.index,
			weight: 1
		}]
	}, start, consume, produce);
	add(original, startAgain, produce, produce);
	add(work.original, task, work.consume, work.consume);
	net.removeTransition(trigger);
	work.block = end;
}
// src/checks/diff/analysis/sub-net.ts
var WORK_PER_NODE = 400;
function isPartOf(part, whole, budget) {
	const { net, letters } = whole;
	const known = new Set([-1, ...part.letters]);
	const { consumers } = require_core.adjacencyOf(net);
	const alternatives = [...letters.keys()].filter((index) => letters[index] === -1 && net.transitions[index].consume.some(({ place }) => consumers[place].length > 1));
	for (const dropped of [void 0, ...alternatives]) {
		if (!budget.work(WORK_PER_NODE * (net.places.length + net.transitions.length))) return false;
		const chosen = restricted(whole, (index) => index !== dropped && known.has(letters[index]));
		const reached = require_core.placesAfter(chosen.net, require_core.markedPlaces(net.initial));
		const rest = restricted(chosen, (index) => require_core.inputsOf(chosen.net.transitions[index]).some((place) => reached.has(place)));
		if (require_outcome.haveSameShape([part, normalForm(rest, budget)]) && joinsWaitAlike(net, rest.net, reached)) return true;
	}
	return false;
}
function restricted({ net, letters }, keeps) {
	const kept = [...letters.keys()].filter(keeps);
	return {
		net: {
			...net,
			transitions: kept.map((index) => net.transitions[index])
		},
		letters: kept.map((index) => letters[index])
	};
}
function joinsWaitAlike(whole, part, reached) {
	return part.transitions.every((join, index) => (join.gather ?? []).every((input) => {
		const feeding = require_core.placesFeeding(part, [input], index);
		return [...require_core.placesFeeding(whole, [input], whole.transitions.indexOf(join))].every((place) => feeding.has(place) || !reached.has(place));
	}));
}
// src/checks/diff/analysis/compare.ts
var FIRST_TRY_STATES = 4e3;
var WALKS = 32;
var SHARES = {
	firstPlain: 1 / 16,
	shortTry: 1 / 32,
	walks: 1 / 16,
	lastFolded: 1 / 6,
	lastPlain: 1 / 8
};
var CONFIRM_SHARE = 1 / 16;
var PASS_SHARE = 1 / 3;
function compareLanguages(nets, budget, firstTry = FIRST_TRY_STATES) {
	if (require_outcome.haveSameShape(nets)) return ["included", "included"];
	const anyNumber = require_labelled_net.both(nets, (net) => withSinglePlacesAs("many", net));
	const normalForms = require_labelled_net.both(anyNumber, (net) => normalForm(net, budget));
	if (require_outcome.haveSameShape(normalForms)) return ["included", "included"];
	const byShape = (side, share) => isPartOf(normalForms[side], normalForms[1 - side], share) ? "included" : void 0;
	const comparison = new Comparison(nets, anyNumber, budget);
	const methods = [
		[comparison.plainSearch, Math.min(firstTry, budget.states * SHARES.firstPlain)],
		[comparison.foldedSearch, budget.states * SHARES.shortTry],
		[byShape, budget.states * SHARES.shortTry],
		[comparison.cappedSearch, budget.states * SHARES.shortTry],
		[comparison.walks, budget.states * SHARES.walks],
		[comparison.foldedSearch, budget.states * SHARES.lastFolded],
		[comparison.plainSearch, budget.states * SHARES.lastPlain]
	];
	const results = [void 0, void 0];
	for (const [method, states] of methods) for (const side of [0, 1]) results[side] ??= method(side, budget.share(states));
	return results;
}
var Comparison = class {
	nets;
	anyNumber;
	budget;
	folded;
	constructor(nets, anyNumber, budget) {
		this.nets = nets;
		this.anyNumber = anyNumber;
		this.budget = budget;
	}
	plainSearch = (side, budget) => this.search(require_labelled_net.both(this.nets, (net) => withSinglePlacesAs(void 0, net)), side, budget);
	cappedSearch = (side, budget) => this.nets.some(({ net }) => net.places.some(({ holds }) => holds === "single")) ? this.search(this.anyNumber, side, budget) : void 0;
	foldedSearch = (side, budget) => {
		const { nets, standIns, hasInclusiveBlocks } = this.folded ??= foldBoth(this.nets, this.budget);
		const languages = require_labelled_net.startingWith(require_labelled_net.both(nets, languageOf), side);
		const result = searchInclusion(languages, budget, {
			lengthOf: standIns.lengthOf,
			confirm: (word) => firstFound(standIns.realWords(word), (real) => this.confirm(side, real))
		});
		return result === "included" && hasInclusiveBlocks[1 - side] && !new require_core.StateSpace(languages[1].graph).explore(budget).complete ? void 0 : result;
	};
	walks = (side, budget) => {
		const labelled = this.anyNumber[side];
		const { net } = labelled;
		const game = new require_core.TokenGame(net);
		const words = [require_core.towardsTheEnd(net), ...Array.from({ length: WALKS }, (_, seed) => biasedAtRandom(labelled, seed))].map((strategy) => require_core.walk(game, net.initial, strategy, budget, (marking) => game.isFinal(marking))).filter(({ marking }) => game.isFinal(marking)).map(({ run }) => ({
			run,
			word: require_labelled_net.wordOf(labelled, run)
		})).sort((a, b) => a.word.length - b.word.length);
		const statesEach = Math.max(budget.states / WALKS, 4 * net.transitions.length);
		return firstFound([words, words.toReversed()], (list) => {
			const pass = budget.fraction(PASS_SHARE);
			const isOursAlone = (word) => !pass.exhausted && runWith(this.anyNumber[1 - side], word, pass.share(statesEach)) === "impossible";
			return list.find(({ word }) => isOursAlone(word))?.run;
		});
	};
	search(nets, side, budget) {
		return searchInclusion(require_labelled_net.startingWith(require_labelled_net.both(nets, languageOf), side), budget, { confirm: (word) => this.confirm(side, word) });
	}
	confirm(side, word) {
		const budget = this.budget.fraction(CONFIRM_SHARE);
		if (runWith(this.anyNumber[1 - side], word, budget) !== "impossible") return void 0;
		const run = runWith(this.anyNumber[side], word, budget);
		return run === "impossible" ? void 0 : run;
	}
};
function biasedAtRandom({ net, letters }, seed) {
	const pick = require_core.atRandom(net, seed);
	const bias = seed % 3;
	return (enabled) => {
		const liked = enabled.filter((index) => bias === 0 || letters[index] === -1 === (bias === 1));
		return pick(liked.length > 0 ? liked : enabled);
	};
}
function foldBoth(nets, budget) {
	const folded = require_labelled_net.both(nets, (net) => fold(net, budget.fraction(FOLD_SHARE), ["parallel", "inclusive"]));
	const hasInclusiveBlocks = require_labelled_net.both(folded, ({ transitions }) => blocksIn([...transitions].map(({ block }) => block)).some(({ kind }) => kind === "inclusive"));
	const standIns = new StandIns(folded, nets.flatMap(({ letters }) => letters).reduce((a, b) => Math.max(a, b), 0) + 1);
	return {
		nets: require_labelled_net.both(folded, unfold),
		standIns,
		hasInclusiveBlocks
	};
}
function languageOf({ net, letters }) {
	return {
		graph: new require_core.MarkingGraph(net),
		letterOf: (step) => letters[step]
	};
}
function withSinglePlacesAs(holds, { net, letters }) {
	const places = net.places.map((place) => place.holds === "single" ? {
		...place,
		holds
	} : place);
	return {
		net: {
			...net,
			places
		},
		letters
	};
}
function firstFound(items, find) {
	for (const item of items) {
		const found = find(item);
		if (found) return found;
	}
}
// src/checks/diff/analysis/contrast.ts
var NEAR_WORD_SHARE = .5;
function contrastWith(labelled, word, budget) {
	const nearWord = (isFree) => {
		const letters = labelled.letters.map((letter) => isFree(letter) ? -1 : letter);
		const fixed = word.filter((letter) => !isFree(letter));
		const run = runWith({
			...labelled,
			letters
		}, fixed, budget.fraction(NEAR_WORD_SHARE));
		return run && run !== "impossible" ? require_labelled_net.wordOf(labelled, run) : void 0;
	};
	const known = new Set(labelled.letters);
	const unknown = word.findIndex((letter) => !known.has(letter));
	if (unknown >= 0) return {
		kind: "with",
		at: unknown
	};
	if (nearWord(() => false)) return void 0;
	const used = new Set(word);
	const without = (isFree) => {
		const longer = nearWord(isFree) ?? [];
		const letters = [...new Set(longer.filter(isFree))];
		return letters.length > 0 ? {
			kind: "without",
			at: firstDifference(word, longer),
			letters
		} : void 0;
	};
	const misplaced = (free) => {
		const near = nearWord((letter) => letter === free);
		if (!near || near.length > word.length) return void 0;
		const [at, last] = [firstDifference(word, near), word.lastIndexOf(free)];
		if (near.length < word.length) return {
			kind: word.indexOf(free) < last ? "again" : "with",
			at: last
		};
		return at < word.length ? {
			kind: "before",
			at,
			later: word.indexOf(near[at], at)
		} : void 0;
	};
	let contrast = without((letter) => !used.has(letter));
	for (const free of new Set([...used, ...known])) {
		if (contrast || budget.exhausted) break;
		if (free !== -1) contrast = used.has(free) ? misplaced(free) : without((letter) => letter === free);
	}
	return contrast;
}
function firstDifference(word, other) {
	const index = word.findIndex((letter, at) => letter !== other[at]);
	return index < 0 ? word.length : index;
}
// src/checks/diff/sequences.ts
function sequenceOutcome(models, letters, surplus, budget) {
	if (surplus.every((found) => !found)) return undecided(models, "other sequences of tasks");
	const outcomes = require_labelled_net.both(surplus, (found, side) => {
		if (found === "included") return require_outcome.UNCHANGED;
		if (!found) return undecided(models, side === 0 ? "lost a sequence of tasks" : "gained a sequence of tasks");
		return {
			changes: [sequenceChange(models, letters, side, found, budget)],
			doubts: []
		};
	});
	return require_outcome.merged(outcomes.toReversed());
}
function undecided([, { element }], what) {
	return require_outcome.doubt(`whether ${require_core.quote(element)} has ${what}: there are too many states to compare. A higher --max-states may help`);
}
function sequenceChange(models, letters, side, run, budget) {
	const nets = require_labelled_net.both(models, (model) => require_outcome.labelledNet(model, letters));
	const word = require_labelled_net.wordOf(nets[side], run);
	const contrast = contrastWith(nets[1 - side], word, budget.share(budget.states / 16));
	const tasksOf = require_labelled_net.both(models, ({ tasks }) => new Map(tasks.map((task) => [letters.get(task), task])));
	const missing = contrast?.kind === "without" ? contrast.letters : [];
	const near = [
		missing[0],
		word[contrast?.at ?? 0],
		word[(contrast?.at ?? 0) + 1],
		word[(contrast?.at ?? 0) - 1]
	];
	const [was, at] = require_labelled_net.both(models, ({ element }, each) => near.flatMap((letter) => tasksOf[each].get(letter ?? -1) ?? []).at(0) ?? element);
	return {
		kind: side === 0 ? "removed" : "added",
		at,
		was,
		tasks: run.flatMap(({ transition }) => nets[side].letters[transition] === -1 ? [] : models[side].steps[transition] ?? []),
		contrast,
		missing: missing.map((letter) => tasksOf[1 - side].get(letter)),
		trace: models[side].traceOf(run)
	};
}
exports.CONFIRM_SHARE = CONFIRM_SHARE;
exports.compareLanguages = compareLanguages;
exports.normalForm = normalForm;
exports.searchInclusion = searchInclusion;
exports.sequenceOutcome = sequenceOutcome;
