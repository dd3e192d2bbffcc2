"use strict";
const require_evaluate = require("./expr.evaluate.shared.js");
const require_core = require("./core.js");
const require_types = require("./expr.types.shared.js");
const require_chooser = require("./checks.data.analysis.chooser.shared.js");
const require_solve = require("./checks.data.analysis.solve.shared.js");
// src/checks/data/analysis/plausible.ts
var WORK_PER_VALUE = 20;
function plausibleValues(conditions, isDeclared, budget) {
	const subjects = new Map();
	const abstracted = conditions.map((condition) => require_core.mapAtoms$1(require_evaluate.bind(condition), (atom) => atom.kind === "compare" ? onSubject(atom, subjects) : atom));
	const { variables } = require_types.inferVariables(abstracted);
	const users = new Map([...subjects.keys()].map((name) => [name, []]));
	for (const condition of abstracted) for (const name of require_core.namesOf(condition)) users.get(name)?.push(condition);
	const limits = [...subjects].map(([name, subject]) => {
		const { left, right, constants } = subject;
		if (typeof constants[0] === "boolean" || !right && left.kind === "variable" && isDeclared(left.name)) return require_core.TRUE;
		const values = plausibleFor(name, subject, users.get(name) ?? [], variables, budget);
		return require_core.any(values.map((value) => having(subject, value)));
	});
	return require_core.all([...limits, havingValues(conditions)]);
}
function havingValues(conditions) {
	const names = new Set(conditions.flatMap((condition) => require_core.namesOf(condition)));
	return require_core.all([...names].map((name) => ({
		kind: "defined",
		variable: {
			kind: "variable",
			name,
			written: false
		}
	})));
}
function onSubject(atom, subjects) {
	const isSwapped = atom.left.kind === "value" || atom.right.kind !== "value" && require_core.printTerm(atom.left) > require_core.printTerm(atom.right);
	const [left, right] = isSwapped ? [atom.right, atom.left] : [atom.left, atom.right];
	const isDifference = right.kind !== "value";
	const name = isDifference ? `${require_core.printTerm(left)} less ${require_core.printTerm(right)}` : require_core.printTerm(left);
	const subject = subjects.get(name) ?? {
		left,
		right: isDifference ? right : void 0,
		constants: [],
		ordered: false
	};
	const value = isDifference ? 0 : right.value;
	subjects.set(name, subject);
	subject.constants.push(value);
	subject.ordered ||= require_core.isOrdering(atom);
	return {
		kind: "compare",
		relation: isSwapped ? require_core.MIRRORED[atom.relation] : atom.relation,
		left: {
			kind: "variable",
			name,
			written: false
		},
		right: {
			kind: "value",
			value
		}
	};
}
function having({ left, right, ordered }, value) {
	if (!right) return {
		kind: "compare",
		relation: "==",
		left,
		right: {
			kind: "value",
			value
		}
	};
	return {
		kind: "compare",
		relation: value === 0 ? "==" : !ordered ? "!=" : Number(value) < 0 ? "<" : ">",
		left,
		right
	};
}
function plausibleFor(name, subject, conditions, variables, budget) {
	const scale = new require_chooser.Scale(subject.constants);
	const isText = scale.numbers.length === 0;
	const values = isText ? [...scale.strings, scale.freshString(0)] : onTheGrid(scale.numbers);
	const isOuter = (index) => index === values.length - 1 || index === 0 && !isText;
	const asked = new Map();
	const needed = new Set();
	for (const condition of conditions) {
		const accepted = [...values.keys()].filter((index) => {
			if (!budget.work(WORK_PER_VALUE)) return false;
			const there = require_evaluate.bind(condition, (other) => other.name === name ? values[index] : void 0);
			if (there === require_core.FALSE || there === require_core.TRUE && require_core.namesOf(condition).length === 1) return there === require_core.TRUE;
			return require_solve.solve(require_core.all([there, require_core.not(condition)]), variables, budget).verdict === "satisfiable";
		});
		const isRange = require_core.atomsOf$1(condition).some((atom) => require_core.isOrdering(atom) && require_core.namesOf(atom)[0] === name);
		for (const index of accepted) asked.set(index, isRange || (asked.get(index) ?? false));
		if (accepted.every(isOuter)) for (const index of accepted) needed.add(index);
	}
	const indexes = [...asked.keys()].sort((a, b) => a - b);
	const plausible = indexes.filter((index) => !isOuter(index) || needed.has(index));
	const holes = [];
	indexes.forEach((high, nth) => {
		const low = indexes[nth - 1];
		if (nth > 0 && (asked.get(low) || asked.get(high))) for (let index = low + 1; index < high; index++) holes.push(index);
	});
	return [...holes, ...plausible].map((index) => values[index]);
}
function onTheGrid(constants) {
	const decimals = constants.reduce((most, constant) => Math.max(most, decimalsOf(constant)), 0);
	const beside = (constant, steps) => Number((constant + steps * 10 ** -decimals).toFixed(decimals));
	const values = constants.flatMap((constant, index) => {
		const next = beside(constant, 1);
		return next > constant && next < (constants.at(index + 1) ?? 1e400) ? [constant, next] : [constant];
	});
	return [beside(constants[0], -1), ...values];
}
var MOST_DECIMALS = 20;
function decimalsOf(constant) {
	let decimals = 0;
	while (decimals < MOST_DECIMALS && Number(constant.toFixed(decimals)) !== constant) decimals++;
	return decimals;
}
// src/checks/data/analysis/branches.ts
var WORK_PER_CONDITION = 20;
var BranchChecker = class {
	variables;
	isDeclared;
	budget;
	constructor(variables, isDeclared, budget) {
		this.variables = variables;
		this.isDeclared = isDeclared;
		this.budget = budget;
	}
	deadBranch(condition, earlier) {
		if (this.budget.exhausted || condition === require_core.TRUE && !earlier.includes(require_core.TRUE)) return void 0;
		const alone = this.solve(condition);
		if (alone.verdict === "unsatisfiable") {
			const free = require_types.inferVariables([condition]).variables;
			return { kind: require_solve.solve(condition, free, this.budget).verdict === "unsatisfiable" ? "contradictory" : "out of range" };
		}
		if (alone.verdict !== "satisfiable") return void 0;
		const unopposed = require_core.all(earlier.map(require_core.not));
		this.budget.work(earlier.length * WORK_PER_CONDITION);
		if (require_evaluate.bind(unopposed, ({ name }) => alone.values.get(name)) === require_core.TRUE || !this.isImpossible(require_core.all([condition, unopposed]))) return void 0;
		const overlapping = [...earlier.keys()].filter((index) => !this.isImpossible(require_core.all([condition, earlier[index]])));
		const needed = new Set(overlapping);
		for (const index of overlapping.reverse()) {
			const others = [...needed].filter((other) => other !== index).map((other) => require_core.not(earlier[other]));
			if (!this.budget.exhausted && this.isImpossible(require_core.all([condition, ...others]))) needed.delete(index);
		}
		return {
			kind: "shadowed",
			by: [...needed],
			example: withoutIdleUnknowns(alone.values, condition)
		};
	}
	gap(conditions) {
		const uncovered = require_core.not(require_core.any(conditions));
		if (!this.example(uncovered)) return void 0;
		const likely = conditions.length === 1 ? havingValues(conditions) : plausibleValues(conditions, this.isDeclared, this.budget);
		const guard = require_core.all([uncovered, likely]);
		const example = this.example(guard);
		return example && {
			guard,
			example,
			variables: this.variables
		};
	}
	overlap(conditions, matters) {
		for (let second = 1; second < conditions.length; second++) {
			if (!this.budget.work(second * WORK_PER_CONDITION)) return void 0;
			if (!this.example(require_core.all([conditions[second], require_core.any(conditions.slice(0, second))]))) continue;
			for (let first = 0; first < second && !this.budget.exhausted; first++) {
				const pair = [conditions[first], conditions[second]];
				const example = matters(first, second) && (this.example(require_core.all([...pair, havingValues(pair)])) ?? this.example(require_core.all(pair)));
				if (example) return {
					first,
					second,
					example
				};
			}
		}
	}
	example(guard) {
		const solution = this.solve(guard);
		return solution.verdict === "satisfiable" ? withoutIdleUnknowns(solution.values, guard) : void 0;
	}
	isImpossible(guard) {
		return this.solve(guard).verdict === "unsatisfiable";
	}
	solve(guard) {
		const fixed = fixedIn(guard);
		if (fixed.size > 0 && this.budget.work(require_core.atomsOf$1(guard).length * WORK_PER_CONDITION) && require_evaluate.bind(guard, ({ name }) => fixed.get(name)) === require_core.FALSE) return { verdict: "unsatisfiable" };
		return require_solve.solve(guard, require_core.namesOf(guard).flatMap((name) => this.variables.get(name) ?? []), this.budget);
	}
};
function fixedIn(guard) {
	return new Map((guard.kind === "all" ? guard.operands : []).flatMap((part) => part.kind === "compare" && part.relation === "==" && part.left.kind === "variable" && part.right.kind === "value" ? [[part.left.name, part.right.value]] : []));
}
function withoutIdleUnknowns(example, guard) {
	const values = new Map(example);
	for (const unknown of [...values.keys()].filter(require_core.isUnknown)) if (require_evaluate.bind(guard, ({ name }) => name === unknown ? void 0 : values.get(name)) === require_core.TRUE) values.delete(unknown);
	return values;
}
exports.BranchChecker = BranchChecker;
exports.withoutIdleUnknowns = withoutIdleUnknowns;
