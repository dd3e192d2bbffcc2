"use strict";
const require_evaluate = require("./expr.evaluate.shared.js");
const require_guard = require("./expr.guard.shared.js");
const require_types = require("./expr.types.shared.js");
const require_core = require("./core.js");
const require_solve = require("./checks.data.analysis.solve.shared.js");
const require_print = require("./expr.print.shared.js");
const require_chooser = require("./checks.data.analysis.chooser.shared.js");
// src/checks/data/analysis/known-solutions.ts
var MOST_STATES = 200;
var known = new Map();
function solveOnce(guard, variables, budget) {
	const { solution, cost } = require_core.remembered(known, JSON.stringify([guard, variables]), () => {
		const cost = new require_core.Budget(MOST_STATES);
		return {
			solution: require_solve.solve(guard, variables, cost),
			cost
		};
	});
	if (cost.exhausted) return require_solve.solve(guard, variables, budget);
	return budget.spendLike(cost) ? solution : { verdict: "unknown" };
}
// src/checks/data/analysis/plausible.ts
var WORK_PER_VALUE = 20;
function plausibleValues(conditions, isDeclared, budget) {
	const subjects = new Map();
	const abstracted = withSumsAlike(conditions.map((condition) => require_evaluate.bind(condition))).map((condition) => require_guard.mapAtoms(condition, (atom) => atom.kind === "compare" ? onSubject(atom, subjects) : atom));
	const { variables } = require_types.inferVariables(abstracted);
	const users = new Map([...subjects.keys()].map((name) => [name, []]));
	for (const condition of abstracted) for (const name of require_guard.namesOf(condition)) users.get(name)?.push(condition);
	const limits = [...subjects].map(([name, subject]) => {
		const { left, right, constants } = subject;
		if (typeof constants[0] === "boolean" || !right && left.kind === "variable" && isDeclared(left.name)) return require_guard.TRUE;
		const values = plausibleFor(name, subject, users.get(name) ?? [], variables, budget);
		return require_guard.any(values.map((value) => having(subject, value)));
	});
	return require_guard.all([...limits, havingValues(conditions)]);
}
function withSumsAlike(conditions) {
	const formOf = (atom) => atom.kind === "compare" && require_guard.namesOf(atom).length > 1 ? require_evaluate.inNormalForm(atom) : void 0;
	const computed = conditions.flatMap((condition) => require_guard.atomsOf(condition).filter(require_guard.hasArithmetic));
	const sums = new Set(computed.flatMap((atom) => formOf(atom) ?? []).map(({ left }) => require_print.printTerm(left)));
	if (sums.size === 0) return conditions;
	return conditions.map((condition) => require_guard.mapAtoms(condition, (atom) => {
		const form = formOf(atom);
		return form && sums.has(require_print.printTerm(form.left)) ? form : atom;
	}));
}
function havingValues(conditions) {
	const names = new Set(conditions.flatMap((condition) => require_guard.namesOf(condition)));
	return require_guard.all([...names].map((name) => ({
		kind: "defined",
		variable: {
			kind: "variable",
			name,
			written: false
		}
	})));
}
function onSubject(atom, subjects) {
	const isSwapped = atom.left.kind === "value" || atom.right.kind !== "value" && require_print.printTerm(atom.left) > require_print.printTerm(atom.right);
	const [left, right] = isSwapped ? [atom.right, atom.left] : [atom.left, atom.right];
	const isDifference = right.kind !== "value";
	const name = isDifference ? `${require_print.printTerm(left)} less ${require_print.printTerm(right)}` : require_print.printTerm(left);
	const subject = subjects.get(name) ?? {
		left,
		right: isDifference ? right : void 0,
		constants: [],
		ordered: false
	};
	const value = isDifference ? 0 : right.value;
	subjects.set(name, subject);
	subject.constants.push(value);
	subject.ordered ||= require_guard.isOrdering(atom);
	return {
		kind: "compare",
		relation: isSwapped ? require_guard.MIRRORED[atom.relation] : atom.relation,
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
			if (there === require_guard.FALSE || there === require_guard.TRUE && require_guard.namesOf(condition).length === 1) return there === require_guard.TRUE;
			return require_solve.solve(require_guard.all([there, require_guard.not(condition)]), variables, budget).verdict === "satisfiable";
		});
		const isRange = require_guard.atomsOf(condition).some((atom) => require_guard.isOrdering(atom) && require_guard.namesOf(atom)[0] === name);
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
		if (this.budget.exhausted || condition === require_guard.TRUE && !earlier.includes(require_guard.TRUE)) return void 0;
		const alone = this.solve(condition);
		if (alone.verdict === "unsatisfiable") {
			const free = require_types.inferVariables([condition]).variables;
			return { kind: require_solve.solve(condition, free, this.budget).verdict === "unsatisfiable" ? "contradictory" : "out of range" };
		}
		if (alone.verdict !== "satisfiable") return void 0;
		const unopposed = require_guard.all(earlier.map(require_guard.not));
		this.budget.work(earlier.length * WORK_PER_CONDITION);
		if (require_evaluate.bind(unopposed, ({ name }) => alone.values.get(name)) === require_guard.TRUE || !this.isImpossible(require_guard.all([condition, unopposed]))) return void 0;
		const overlapping = [...earlier.keys()].filter((index) => !this.isImpossible(require_guard.all([condition, earlier[index]])));
		const needed = new Set(overlapping);
		for (const index of overlapping.reverse()) {
			const others = [...needed].filter((other) => other !== index).map((other) => require_guard.not(earlier[other]));
			if (!this.budget.exhausted && this.isImpossible(require_guard.all([condition, ...others]))) needed.delete(index);
		}
		return {
			kind: "shadowed",
			by: [...needed],
			example: withoutIdleUnknowns(alone.values, condition)
		};
	}
	gap(conditions) {
		const uncovered = require_guard.not(require_guard.any(conditions));
		if (!this.example(uncovered)) return void 0;
		const likely = conditions.length === 1 ? havingValues(conditions) : plausibleValues(conditions, this.isDeclared, this.budget);
		const guard = require_guard.all([uncovered, likely]);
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
			if (!this.example(require_guard.all([conditions[second], require_guard.any(conditions.slice(0, second))]))) continue;
			for (let first = 0; first < second && !this.budget.exhausted; first++) {
				const pair = [conditions[first], conditions[second]];
				const example = matters(first, second) && (this.example(require_guard.all([...pair, havingValues(pair)])) ?? this.example(require_guard.all(pair)));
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
		if (fixed.size > 0 && this.budget.work(require_guard.atomsOf(guard).length * WORK_PER_CONDITION) && require_evaluate.bind(guard, ({ name }) => fixed.get(name)) === require_guard.FALSE) return { verdict: "unsatisfiable" };
		return solveOnce(guard, require_guard.namesOf(guard).flatMap((name) => this.variables.get(name) ?? []), this.budget);
	}
};
function fixedIn(guard) {
	return new Map((guard.kind === "all" ? guard.operands : []).flatMap((part) => part.kind === "compare" && part.relation === "==" && part.left.kind === "variable" && part.right.kind === "value" ? [[part.left.name, part.right.value]] : []));
}
function withoutIdleUnknowns(example, guard) {
	const values = new Map(example);
	for (const unknown of [...values.keys()].filter(require_guard.isUnknown)) if (require_evaluate.bind(guard, ({ name }) => name === unknown ? void 0 : values.get(name)) === require_guard.TRUE) values.delete(unknown);
	return values;
}
exports.BranchChecker = BranchChecker;
exports.withoutIdleUnknowns = withoutIdleUnknowns;
