"use strict";
const require_core = require("./core.js");
const require_model = require("./formats.dmn.model.shared.js");
const require_entries = require("./formats.dmn.entries.shared.js");
// src/checks/decisions/analysis/cells.ts
function rangeOf(from, to) {
	return from < to ? [from, to] : [];
}
function union(sets) {
	const ranges = [];
	for (const set of sets) for (let at = 0; at < set.length; at += 2) ranges.push([set[at], set[at + 1]]);
	const joined = [];
	for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
		const last = joined.length - 1;
		if (last > 0 && from <= joined[last]) joined[last] = Math.max(joined[last], to);
		else joined.push(from, to);
	}
	return joined;
}
function intersection(a, b) {
	const shared = [];
	for (let i = 0, j = 0; i < a.length && j < b.length;) {
		const from = Math.max(a[i], b[j]);
		const to = Math.min(a[i + 1], b[j + 1]);
		if (from < to) shared.push(from, to);
		if (a[i + 1] < b[j + 1]) i += 2;
		else j += 2;
	}
	return shared;
}
function sharedSize(a, b) {
	let size = 0;
	for (let i = 0, j = 0; i < a.length && j < b.length;) {
		size += Math.max(0, Math.min(a[i + 1], b[j + 1]) - Math.max(a[i], b[j]));
		if (a[i + 1] < b[j + 1]) i += 2;
		else j += 2;
	}
	return size;
}
function without(set, removed) {
	return intersection(set, [
		-1,
		...removed,
		1e400
	]);
}
function meets(a, b) {
	for (let i = 0, j = 0; i < a.length && j < b.length;) if (a[i + 1] <= b[j]) i += 2;
	else if (b[j + 1] <= a[i]) j += 2;
	else return true;
	return false;
}
function contains(outer, inner) {
	for (let i = 0, j = 0; j < inner.length;) {
		if (i >= outer.length || outer[i] > inner[j]) return false;
		if (outer[i + 1] >= inner[j + 1]) j += 2;
		else i += 2;
	}
	return true;
}
function isEmpty(box) {
	return box.some((cells) => cells.length === 0);
}
function boxesMeet(a, b) {
	for (let axis = 0; axis < a.length; axis++) if (!meets(a[axis], b[axis])) return false;
	return true;
}
function sharedBox(a, b) {
	return a.map((cells, axis) => intersection(cells, b[axis]));
}
// src/checks/decisions/analysis/cover.ts
var STEPS_PER_CELL = 16;
var CROWDED = 1.5;
function* uncovered(whole, boxes, budget) {
	if (isEmpty(whole)) return;
	const pending = [{
		part: whole,
		inside: boxes.filter((box) => boxesMeet(box, whole))
	}];
	for (let next = pending.pop(); next; next = pending.pop()) {
		const { part, inside } = next;
		if (inside.length === 0) {
			yield part;
			continue;
		}
		if (!budget.work(STEPS_PER_CELL * (inside.length + 2) * part.length)) return;
		const { rest, largest, volume } = survey(part, inside);
		if (!rest) continue;
		if (rest !== part) {
			pending.push({
				part: rest,
				inside: inside.filter((box) => boxesMeet(box, rest))
			});
			continue;
		}
		const { axis, at } = volume > CROWDED ? bestCut(part, [largest]) : bestCut(part, inside);
		for (const side of [[at, 1e400], [0, at]]) {
			const cells = intersection(part[axis], side);
			pending.push({
				part: part.with(axis, cells),
				inside: inside.filter((box) => meets(box[axis], cells))
			});
		}
	}
}
function survey(part, boxes) {
	const sizes = part.map((cells) => sharedSize(cells, cells));
	let [rest, largest, most, volume] = [
		part,
		boxes[0],
		0,
		0
	];
	for (const box of boxes) {
		let [share, open, openAxes] = [
			1,
			0,
			0
		];
		for (let axis = 0; axis < part.length; axis++) {
			const size = sharedSize(box[axis], part[axis]);
			if (size === sizes[axis]) continue;
			share *= size / sizes[axis];
			open = axis;
			openAxes++;
		}
		if (openAxes === 1) rest = rest.with(open, without(rest[open], box[open]));
		if (openAxes === 0 || rest[open].length === 0) return {
			largest,
			volume
		};
		if (share > most) [largest, most] = [box, share];
		volume += share;
	}
	return {
		rest,
		largest,
		volume
	};
}
function bestCut(part, boxes) {
	let best = {
		axis: 0,
		at: 0,
		cost: 1e400
	};
	const firsts = new Int32Array(boxes.length);
	const ends = new Int32Array(boxes.length);
	part.forEach((cells, axis) => {
		const cuts = new Set();
		const [from, to] = [cells[0], cells[cells.length - 1]];
		boxes.forEach((box, index) => {
			const own = contains(box[axis], cells) ? cells : intersection(box[axis], cells);
			firsts[index] = own[0];
			ends[index] = own[own.length - 1];
			if (own !== cells) {
				for (const at of own) if (at > from && at < to) cuts.add(at);
			}
		});
		if (cuts.size === 0) return;
		firsts.sort();
		ends.sort();
		let [started, ended] = [0, 0];
		for (const at of Int32Array.from(cuts).sort()) {
			while (started < boxes.length && firsts[started] < at) started++;
			while (ended < boxes.length && ends[ended] <= at) ended++;
			const cost = started ** 2 + (boxes.length - ended) ** 2;
			if (cost < best.cost) best = {
				axis,
				at,
				cost
			};
		}
	});
	return best;
}
// src/checks/decisions/analysis/clashes.ts
function findOverlaps({ table, axes, rows }) {
	const found = {
		overlaps: [],
		doubts: []
	};
	if (table.hitPolicy !== "UNIQUE" && table.hitPolicy !== "ANY") return found;
	const whole = axes.map(({ named }) => named);
	const boxes = rows.map(({ must }) => sharedBox(must, whole));
	rows.forEach((row, index) => {
		let doubt;
		for (let other = 0; other < index; other++) {
			if (!boxesMeet(boxes[index], boxes[other])) continue;
			const agree = table.hitPolicy === "ANY" && haveSameOutputs(row.rule, rows[other].rule);
			if (agree === true) continue;
			const overlap = {
				row,
				earlier: rows[other],
				box: sharedBox(boxes[index], boxes[other])
			};
			if (agree === false) return void found.overlaps.push(overlap);
			doubt ??= overlap;
		}
		if (doubt) found.doubts.push(doubt);
	});
	return found;
}
var valueOf = require_core.memoized((entry) => {
	const constant = require_entries.readConstant(entry);
	return constant && require_entries.printConstant(constant);
});
function haveSameOutputs(a, b) {
	const answers = a.outputs.map((entry, column) => {
		const [own, other] = [valueOf(entry), valueOf(b.outputs[column])];
		return own && other ? own === other : entry.text === b.outputs[column].text || void 0;
	});
	return answers.includes(false) ? false : answers.includes(void 0) ? void 0 : true;
}
function findDeadRules(grid, budget) {
	const { table, rows } = grid;
	const beats = precedenceOf(table);
	return rows.flatMap((row) => {
		if (isEmpty(row.may)) return isForUnlistedValues(grid, row) ? [] : {
			row,
			winners: []
		};
		if (!beats) return [];
		const rivals = rows.filter((other) => beats(other.rule, row.rule) && boxesMeet(other.must, row.may));
		const sole = rivals.find(({ must }) => must.every((cells, axis) => contains(cells, row.may[axis])));
		const boxes = rivals.map(({ must }) => must);
		if (!sole && (!uncovered(row.may, boxes, budget).next().done || budget.exhausted)) return [];
		const winners = sole ? [sole] : rivals;
		return {
			row,
			winners,
			box: sharedBox(row.may, winners[0].must)
		};
	});
}
function isForUnlistedValues({ table, axes }, { rule, may }) {
	return axes.every(({ column }, axis) => may[axis].length > 0 || column.allowed !== void 0 && require_entries.readTests(rule.inputs[table.inputs.indexOf(column)])?.isNegated);
}
function precedenceOf(table) {
	if (table.hitPolicy === "FIRST") return (a, b) => a.number < b.number;
	if (table.hitPolicy !== "PRIORITY") return void 0;
	const lists = table.outputs.map(({ allowed }) => allowed === void 0 ? void 0 : (require_entries.readTests({
		text: allowed,
		isScript: false
	})?.tests ?? []).map((test) => "equals" in test ? require_entries.printConstant(test.equals) : ""));
	const ranks = table.rules.map(({ outputs }) => lists.flatMap((list, column) => list?.indexOf(valueOf(outputs[column]) ?? "?") ?? []));
	return (a, b) => {
		const [own, other] = [ranks[a.number - 1], ranks[b.number - 1]];
		const column = own.findIndex((rank, at) => rank < 0 || rank !== other[at]);
		return column >= 0 && own[column] >= 0 && own[column] < other[column];
	};
}
// src/checks/decisions/analysis/gaps.ts
function findGap(grid, budget) {
	const { axes, rows } = grid;
	const whole = axes.map(({ values }) => values);
	const live = rows.filter(({ may }) => boxesMeet(may, whole));
	let openEnd;
	for (const box of uncovered(whole, live.map(({ may }) => may), budget)) {
		if (!budget.work(4 * live.length)) break;
		const neighbours = axes.map(() => []);
		for (const row of live) {
			const axis = soleMiss(row.may, box);
			if (axis >= 0 && !axes[axis].isFreeText) neighbours[axis].push(row);
		}
		for (const [axis, beside] of neighbours.entries()) {
			if (beside.length === 0) continue;
			const narrowed = (row) => sharedBox(box, row.may.with(axis, box[axis]));
			const listed = intersection(box[axis], axes[axis].listed);
			const hole = axes[axis].isOrdered ? holeIn(box, axis, beside, whole, budget) : void 0;
			if (hole) return hole;
			if (listed.length > 0) return {
				kind: "listed value",
				box: narrowed(beside[0]).with(axis, listed),
				beside: [beside[0]],
				axis
			};
			if (openEnd) continue;
			const nearest = nearestTo(box, axis, beside);
			openEnd = {
				kind: "open end",
				box: narrowed(nearest),
				beside: [nearest],
				axis
			};
		}
	}
	return live.length === 0 ? {
		kind: "open end",
		box: whole,
		beside: []
	} : openEnd;
}
function soleMiss(a, b) {
	let missed = -1;
	for (let axis = 0; axis < a.length; axis++) {
		if (meets(a[axis], b[axis])) continue;
		if (missed >= 0) return -1;
		missed = axis;
	}
	return missed;
}
function holeIn(box, axis, beside, whole, budget) {
	for (let at = 0; at < box[axis].length; at += 2) {
		const stretch = box.with(axis, rangeOf(box[axis][at], box[axis][at + 1]));
		const [below, above] = [rangeOf(0, stretch[axis][0]), rangeOf(stretch[axis][1], 1e400)].map((side) => beside.filter(({ may }) => meets(may[axis], intersection(side, whole[axis]))));
		if (!budget.work(4 * below.length * above.length)) return void 0;
		const across = ({ may }) => may.with(axis, stretch[axis]);
		for (const low of byDistance(stretch, axis, below)) {
			const shared = sharedBox(stretch, across(low));
			const highs = above.filter((row) => boxesMeet(shared, across(row)));
			if (highs.length === 0) continue;
			const high = nearestTo(stretch, axis, highs);
			return {
				kind: "hole",
				box: sharedBox(shared, across(high)),
				beside: [...new Set([low, high])],
				axis
			};
		}
	}
}
function byDistance(box, axis, rows) {
	const distanceOf = ({ may }) => may[axis].reduce((least, end) => Math.min(least, Math.abs(end - box[axis][0])), 1e400);
	return rows.toSorted((a, b) => distanceOf(a) - distanceOf(b));
}
function nearestTo(box, axis, rows) {
	return byDistance(box, axis, rows)[0];
}
// src/checks/decisions/analysis/partition.ts
function namedPartition(kind, constants) {
	const named = kind === "boolean" ? [true, false].map((value) => ({
		kind,
		value
	})) : [...new Map(constants.map((constant) => [constant.value, constant])).values()];
	const cellOf = new Map(named.map(({ value }, cell) => [value, cell]));
	return {
		samples: kind === "string" ? [...named, void 0] : named,
		cellsOf(test) {
			const cell = "equals" in test && test.equals.kind === kind ? cellOf.get(test.equals.value) : void 0;
			return cell === void 0 ? void 0 : rangeOf(cell, cell + 1);
		}
	};
}
function orderedPartition(kind, constants, isWhole) {
	const points = new Map(constants.map((point) => [point.value, point]));
	const samples = [];
	const places = new Map();
	const isTime = kind.endsWith("time");
	let previous = isTime ? -1 : -1e400;
	const addStretch = (next) => {
		const whole = previous > -1e400 ? Math.floor(previous) + 1 : Math.ceil(next) - 1;
		if (!isWhole && whole >= next) samples.push({
			kind,
			value: Number(((previous + next) / 2).toPrecision(15))
		});
		else if (whole < next) samples.push({
			kind,
			value: whole
		});
	};
	for (const point of [...points.values()].sort((a, b) => a.value - b.value)) {
		addStretch(point.value);
		const from = samples.length;
		if (!isWhole || Number.isInteger(point.value)) samples.push(point);
		places.set(point.value, [from, samples.length]);
		previous = point.value;
	}
	addStretch(isTime ? 86400 : 1e400);
	const placeOf = (constant) => constant.kind === kind && points.get(constant.value)?.digits === constant.digits ? places.get(constant.value) : void 0;
	return {
		samples,
		cellsOf(test) {
			if ("equals" in test) {
				const place = placeOf(test.equals);
				return place && rangeOf(...place);
			}
			const from = test.low ? placeOf(test.low.at)?.[test.low.isOpen ? 1 : 0] : 0;
			const to = test.high ? placeOf(test.high.at)?.[test.high.isOpen ? 0 : 1] : samples.length;
			return from === void 0 || to === void 0 ? void 0 : rangeOf(from, to);
		}
	};
}
// src/checks/decisions/analysis/axis.ts
var NULL = {
	kind: "null",
	value: null
};
var WHOLE_NUMBERS = /^(?:int|integer|long|short)$/;
function axisOf(column, entries) {
	const allowed = column.allowed === void 0 ? void 0 : require_entries.readTests({
		text: column.allowed,
		isScript: false
	});
	if (column.allowed !== void 0 && !allowed) return void 0;
	const constants = [...allowed ? [allowed] : [], ...entries].flatMap(({ tests }) => tests.flatMap(constantsOf));
	const kind = kindOf(column, constants);
	const own = constants.filter((constant) => constant.kind === kind);
	const isOrdered = kind !== "string" && kind !== "boolean";
	const partition = isOrdered ? orderedPartition(kind, own, kind !== "number" || WHOLE_NUMBERS.test(column.type)) : namedPartition(kind, own);
	const size = partition.samples.length;
	const [notNull, onlyNull, all] = [
		rangeOf(0, size),
		rangeOf(size, size + 1),
		rangeOf(0, size + 1)
	];
	const matchOf = ({ isNegated, tests }) => {
		const sets = tests.map((test) => "equals" in test && test.equals.kind === "null" ? onlyNull : partition.cellsOf(test));
		if (!sets.every((cells) => cells !== void 0)) return void 0;
		const may = isNegated ? without(all, union(sets)) : union(sets);
		return {
			may,
			must: isNegated && tests.some((test) => !("equals" in test)) ? without(may, onlyNull) : may
		};
	};
	const declared = allowed && matchOf(allowed)?.must;
	if (allowed && !declared) return void 0;
	const values = intersection(declared ?? all, notNull);
	const isListed = kind === "boolean" || allowed !== void 0 && !allowed.isNegated;
	const named = constants.some((constant) => constant.kind === "null") ? union([values, onlyNull]) : values;
	return {
		column,
		samples: [...partition.samples, NULL],
		isOrdered,
		isFreeText: kind === "string" && !isListed,
		values,
		listed: isListed ? intersection(values, isOrdered ? rangeOf(1, size - 1) : all) : [],
		named,
		possible: declared ? named : all,
		matchOf
	};
}
function constantsOf(test) {
	return "equals" in test ? [test.equals] : [test.low, test.high].flatMap((bound) => bound?.at ?? []);
}
function kindOf({ type }, constants) {
	const kinds = constants.flatMap(({ kind }) => kind === "null" ? [] : kind);
	return kinds.find((kind) => kind === type) ?? kinds.at(0) ?? (type === "boolean" ? type : "string");
}
// src/checks/decisions/analysis/grid.ts
function gridOf(table) {
	const { inputs, rules } = table;
	const rows = rules.map((rule) => ({
		rule,
		must: [],
		may: []
	}));
	const notUnderstood = [];
	return {
		table,
		axes: [...require_core.groupBy(inputs.keys(), (input) => inputs[input].expression || input).values()].map((group) => {
			const column = inputs[group[0]];
			const byText = new Map();
			const entries = rules.map((rule) => group.map((input) => {
				const entry = rule.inputs[input];
				return entry.isScript ? require_entries.readTests(entry) : require_core.cached(byText, entry.text, () => require_entries.readTests(entry));
			}));
			const distinct = [...new Set(entries.flat())].filter((entry) => entry !== void 0);
			const hasOwnValues = isFree(column, inputs);
			const known = hasOwnValues ? axisOf(column, distinct) : void 0;
			const axis = known ?? axisOf({
				...column,
				allowed: void 0
			}, []);
			const matches = new Map(distinct.map((entry) => [entry, known || entry.tests.length === 0 ? axis.matchOf(entry) : void 0]));
			rows.forEach(({ rule, must, may }, row) => {
				let [certain, possible] = [axis.possible, axis.possible];
				entries[row].forEach((entry, at) => {
					const match = matches.get(entry);
					if (match) possible = intersection(possible, match.may);
					else notUnderstood.push({
						rule,
						input: group[at],
						isOfInput: entry !== void 0 && !hasOwnValues
					});
					certain = intersection(certain, match?.must ?? []);
				});
				must.push(certain);
				may.push(possible);
			});
			return axis;
		}),
		rows,
		notUnderstood
	};
}
var PLAIN_NAME = /^(?!\d|true$|false$)(?:[\p{L}\p{N}_. ]|-(?! ))*$/u;
function isFree({ expression, type }, inputs) {
	if (type === "list") return false;
	if (PLAIN_NAME.test(expression)) return true;
	const names = pathsIn(expression);
	const isShared = (path) => names.some((name) => `${name}.`.startsWith(`${path}.`) || path.startsWith(`${name}.`));
	return names.length > 0 && inputs.every((other) => other.expression === expression || !pathsIn(other.expression).some(isShared));
}
function pathsIn(expression) {
	return (expression.replace(/"[^"]*"|'[^']*'/g, "").replace(/(?<![\p{L}\p{N}_])[\p{L}\p{N}_]+\s*\(/gu, "(").match(/[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*/gu) ?? []).filter((path) => !/^(?:true|false|null|and|or|if|then|else|in)$/.test(path));
}
// src/checks/decisions/input-words.ts
function inputInWords({ axes }, box) {
	const parts = axes.flatMap(({ column, samples, values }, axis) => {
		if (contains(box[axis], values) && values.length > 0) return [];
		const sample = samples[box[axis][0]];
		const name = require_core.nameOf$1(column) || `input ${axis + 1}`;
		return sample ? `${name} = ${require_core.shorten(require_entries.printConstant(sample))}` : `any other ${name}`;
	});
	return parts.length === 0 ? "any input" : joined(parts);
}
function rulesInWords(rows) {
	const numbers = rows.map(({ rule }) => rule.number).sort((a, b) => a - b);
	const shown = numbers.length > 5 ? [...numbers.slice(0, 4), `${numbers.length - 4} more`] : numbers;
	return `${numbers.length === 1 ? "rule" : "rules"} ${joined(shown.map(String))}`;
}
function joined(parts) {
	return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts[0];
}
// src/checks/decisions/table-words.ts
var MOST_RELATED = 10;
function hasFallback({ table }) {
	return table.outputs.some(({ fallback }) => fallback);
}
function decisionGap(decision, grid, { kind, box, beside, axis }) {
	if (axis === void 0) return {
		rule: require_core.DECISION_GAP,
		at: grid.table,
		severity: "notice",
		summary: `${require_core.quote(decision)} has no rule that matches a value.`
	};
	const input = require_core.quote(grid.axes[axis].column);
	const place = {
		hole: `The value of ${input} falls ${beside.length > 1 ? "between" : "in a hole of"} ${rulesInWords(beside)}`,
		"listed value": `${input} can have this value, and ${rulesInWords(beside)} matches only others`,
		"open end": `The value of ${input} lies beyond ${rulesInWords(beside)}`
	}[kind];
	return {
		rule: require_core.DECISION_GAP,
		at: beside[0].rule,
		severity: kind === "open end" || hasFallback(grid) ? "notice" : void 0,
		summary: `No rule of ${require_core.quote(decision)} matches ${inputInWords(grid, box)}.`,
		why: `${place}, so the decision gives ${hasFallback(grid) ? "its default output" : "no result"}.`,
		fix: kind === "open end" ? "Add a rule, or list the input's values if this one cannot occur." : "Widen a rule, or add one.",
		related: beside.slice(1).map(({ rule }) => ({
			at: rule,
			message: "The hole ends at this rule."
		}))
	};
}
function decisionOverlap(decision, grid, overlap, fails) {
	const { row, earlier, box } = overlap;
	const policy = grid.table.hitPolicy === "ANY" ? "The hit policy ANY needs them to give the same output, and they do not" : "The hit policy UNIQUE allows only one match";
	return {
		rule: require_core.DECISION_OVERLAP,
		at: row.rule,
		severity: fails ? void 0 : "warning",
		summary: `Rules ${earlier.rule.number} and ${row.rule.number} of ${require_core.quote(decision)} both match ${inputInWords(grid, box)}.`,
		why: `${policy}${fails ? ", so the decision fails" : ""}.`,
		fix: "Narrow one of the rules, or use the hit policy FIRST if the upper one is meant to win.",
		related: [{
			at: earlier.rule,
			message: "This rule matches too."
		}]
	};
}
function deadRule(decision, grid, { row, winners, box }) {
	const subject = `${require_core.nameOf$1(row.rule)} of ${require_core.quote(decision)}`;
	if (!box) {
		const { column } = grid.axes[row.may.findIndex((cells) => cells.length === 0)];
		return {
			rule: require_core.DEAD_RULE,
			at: row.rule,
			summary: `${subject} matches no input.`,
			why: `No ${column.allowed === void 0 ? "" : "listed "}value of ${require_core.quote(column)} passes its entry.`,
			fix: "Correct the entry, or remove the rule."
		};
	}
	const isFirst = grid.table.hitPolicy === "FIRST";
	const wins = isFirst ? "comes first" : "has a higher priority";
	const example = `For ${inputInWords(grid, box)}, ${rulesInWords(winners.slice(0, 1))} matches too and ${wins}.`;
	return {
		rule: require_core.DEAD_RULE,
		at: row.rule,
		summary: `${subject} never decides.`,
		why: `All that it matches goes to ${rulesInWords(winners)}. ${example}`,
		fix: isFirst ? "Move it up, or remove it." : "Narrow the rules that win, or remove it.",
		related: winners.slice(0, MOST_RELATED).map(({ rule }) => ({
			at: rule,
			message: `This rule ${wins}.`
		}))
	};
}
// src/checks/decisions/check-decision.ts
function checkDecision(model, { context, coverage }) {
	const { decision } = model;
	const checked = decision.tables.map((table) => checkTable(model, table, context.maxStates));
	for (const { notes } of checked) for (const note of notes) coverage.push({
		model,
		...note
	});
	if (!decision.table) {
		const text = checked.length > 0 ? `Of ${require_core.quote(decision)} only the tables were checked, not the logic around them.` : `${require_core.quote(decision)} is no decision table, and was not checked.`;
		coverage.push({
			model,
			kind: "notChecked",
			at: decision,
			text
		});
	}
	if (context.settings.policies.length > 0) {
		const text = `Policies are about the steps of a case, and were not checked on the decision ${require_core.quote(decision)}.`;
		coverage.push({
			model,
			kind: "notChecked",
			at: decision,
			text
		});
	}
	const verdicts = checked.map(({ verdict }) => verdict);
	const worst = [
		"unsound",
		"unknown",
		"sound"
	].find((verdict) => verdicts.includes(verdict));
	const report = require_core.reportOf(decision, "decision", worst ?? "skipped");
	if (context.verbose) report.method = decision.tables.map(({ rules, inputs, hitPolicy }) => `A table of ${require_core.counted(rules.length, "rule")} and ${require_core.counted(inputs.length, "input")}, with the hit policy ${hitPolicy}.`);
	return {
		report,
		drafts: checked.flatMap(({ drafts }) => drafts)
	};
}
function checkTable({ decision, engine }, table, maxStates) {
	const notChecked = (text, at = table) => ({
		kind: "notChecked",
		at,
		text
	});
	if (table.obstacle) return {
		verdict: "skipped",
		drafts: [],
		notes: [notChecked(`The table of ${require_core.quote(decision)} ${table.obstacle}, and was not checked.`)]
	};
	const grid = gridOf(table);
	const [forGaps, forDeadRules] = [new require_core.Budget(maxStates), new require_core.Budget(maxStates)];
	const found = require_model.isSingleHit(table) ? findGap(grid, forGaps) : void 0;
	const gap = found?.kind === "open end" && hasFallback(grid) ? void 0 : found;
	const isFaulty = gap !== void 0 && gap.kind !== "open end" && !hasFallback(grid);
	const { overlaps, doubts } = findOverlaps(grid);
	const dead = findDeadRules(grid, forDeadRules);
	const stopped = (what) => notChecked(`The search for ${what} in ${require_core.quote(decision)} stopped at its limit; --max-states raises it.`);
	const doubtful = [
		...grid.notUnderstood.map(({ rule, input, isOfInput }) => ({
			kind: "conditionsNotUnderstood",
			at: rule,
			text: `The entry ${require_core.quote(rule.inputs[input].text)} for ${require_core.quote(table.inputs[input])} in rule ${rule.number} of ${require_core.quote(decision)} was not understood${isOfInput ? ": that input is a list or a constant, or is computed from the same data as another" : ""}.`
		})),
		...doubts.map(({ row: { rule }, earlier }) => notChecked(`Rules ${earlier.rule.number} and ${rule.number} of ${require_core.quote(decision)} match together, and their computed outputs were not compared.`, rule)),
		...forGaps.exhausted ? [stopped("gaps")] : []
	];
	return {
		verdict: isFaulty || overlaps.length > 0 ? "unsound" : doubtful.length > 0 ? "unknown" : "sound",
		drafts: [
			...gap ? [decisionGap(decision, grid, gap)] : [],
			...overlaps.map((overlap) => decisionOverlap(decision, grid, overlap, engine !== "standard")),
			...dead.map((each) => deadRule(decision, grid, each))
		],
		notes: [...doubtful, ...forDeadRules.exhausted ? [stopped("dead rules")] : []]
	};
}
exports.checkDecision = checkDecision;
