"use strict";
const require_guard = require("./expr.guard.shared.js");
const require_domains = require("./formats.bpmn.variables.domains.shared.js");
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_unknowns = require("./checks.data.bpmn.unknowns.shared.js");
const require_types = require("./expr.types.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_core = require("./core.js");
const require_data_words = require("./checks.data.data-words.shared.js");
// src/checks/data/rules/dead-branch.ts
var MAX_RELATED = 8;
function neverTaken(flow) {
	const kind = flow.isDefault ? "its default branch" : "the branch";
	return {
		rule: require_core.DEAD_BRANCH,
		at: flow,
		summary: `${require_core.quote(flow.source)} never takes ${kind} ${require_data_words.branchInWords(flow)}.`
	};
}
var textsOf = (flows) => require_data_words.listed(flows.map(({ condition = "" }) => require_data_words.codeOf(condition)));
var ORDER = {
	any: "The gateway takes the first true condition in the file.",
	first: "The gateway takes the first true condition in the file.",
	last: "It loses whether the gateway reads its conditions from the first or from the last.",
	priority: "jBPM takes the true condition with the lowest priority number."
};
function deadBranch(flow, cause, earlier) {
	const condition = require_data_words.codeOf(flow.condition ?? "");
	const draft = neverTaken(flow);
	const fix = "Correct the condition, or remove the branch.";
	if (cause.kind === "contradictory") return {
		...draft,
		why: `Its condition ${condition} is false for every value.`,
		fix
	};
	if (cause.kind === "out of range") return {
		...draft,
		why: `Its condition ${condition} is false for every value that the config, a decision or the form allows.`,
		fix
	};
	const winners = cause.by.map((index) => earlier[index]);
	const example = cause.example.size > 0 ? `, as for ${require_data_words.valuesInWords(cause.example)}` : "";
	const { conditionOrder } = require_core.profileOf(flow.source);
	return {
		...draft,
		why: `${ORDER[conditionOrder]} Whenever ${condition} is true${example}, so is ${winners.length > 1 ? "one of " : ""}${conditionOrder === "last" ? "" : "the earlier "}${textsOf(winners)} (line {line}).`,
		fix: `Make the conditions exclude each other${conditionOrder === "last" ? "" : ", or put this flow first"}.`,
		related: winners.slice(0, MAX_RELATED).map((at) => ({
			at,
			message: "This condition is tried first."
		}))
	};
}
function switchedOff(flow) {
	return {
		...neverTaken(flow),
		severity: "notice",
		why: `Its condition ${textsOf([flow])} switches it off.`,
		fix: "Remove the branch if it is off for good."
	};
}
function deadDefault(flow, rivals, cause) {
	const values = cause === "config" ? "every value that the config allows" : "every value";
	return {
		...neverTaken(flow),
		severity: cause === "conditions" ? void 0 : "notice",
		why: `A default flow is taken only when no condition is true, and ${rivals.length > 1 ? "one of " : ""}${textsOf(rivals)} is true for ${values}.`,
		fix: "Narrow a condition, or remove the default flow.",
		related: rivals.slice(0, MAX_RELATED).map((at) => ({
			at,
			message: "This condition is tried first."
		}))
	};
}
// src/checks/data/rules/overlapping-conditions.ts
function overlappingConditions(winner, loser, values, sharesVariable) {
	const { conditionOrder } = require_core.profileOf(winner.source);
	const flows = [winner, loser].sort((a, b) => a.start - b.start);
	const [first, second] = flows.map(({ condition = "" }) => require_data_words.codeOf(condition));
	const outcome = conditionOrder === "last" ? "Their order in the file decides: Camunda 8's manual says that the first wins, but its code has taken the last." : `The branch ${require_data_words.branchInWords(winner)} wins only ${conditionOrder === "priority" ? "by its priority" : "because it comes first in the file"}, which the diagram does not show.`;
	return {
		rule: require_core.OVERLAPPING_CONDITIONS,
		at: winner.source,
		severity: conditionOrder === "last" && sharesVariable ? void 0 : "notice",
		summary: `Two branches of ${require_core.quote(winner.source)} are open${values.size > 0 ? ` when ${require_data_words.valuesInWords(values)}` : " at once"}.`,
		why: `${first} and ${second} are both true. ${outcome}`,
		fix: "Make the conditions exclude each other.",
		related: flows.map((at) => ({
			at,
			message: "This condition is true."
		}))
	};
}
// src/checks/data/splits.ts
var SplitChecker = class {
	node;
	conditions;
	configured;
	budget;
	checker;
	offers = new Map();
	flows;
	constructor(node, conditions, configured, budget) {
		this.node = node;
		this.conditions = conditions;
		this.configured = configured;
		this.budget = budget;
		this.flows = require_conditions.rankingOf(node).filter((flow) => conditions.guards.has(flow));
		const guards = this.flows.map(this.guardOf);
		for (const name of new Set(guards.flatMap((guard) => require_guard.namesOf(guard)))) {
			const offer = configured.has(name) ? void 0 : require_domains.offeredAt(conditions.usage, node, name);
			if (offer) this.offers.set(name, offer);
		}
		const domains = new Map([...this.offers].map(([name, { domain }]) => [name, domain]));
		if (domains.size > 0) for (const name of require_types.inferVariables(guards, domains).clashing) this.offers.delete(name);
		this.checker = this.checkerWith(({ isComplete }) => isComplete);
	}
	checkerWith(counts) {
		const { variables, declared } = this.conditions;
		const offered = new Map([...this.offers].filter(([, offer]) => counts(offer)));
		const own = this.flows.flatMap((flow) => require_guard.namesOf(this.guardOf(flow)).flatMap((name) => variables.get(name) ?? [])).map((each) => [each.name, {
			...each,
			domain: offered.get(each.name)?.domain ?? each.domain
		}]);
		return new require_branches.BranchChecker(new Map(own), (name) => offered.has(name) || declared.has(name), this.budget);
	}
	guardOf = (flow) => this.conditions.guards.get(flow);
	drafts() {
		const dead = this.deadBranches();
		const live = this.flows.filter((flow) => !dead.some(({ at }) => at === flow));
		return [
			...dead,
			...this.deadDefault(),
			...this.node.kind === "exclusive" ? this.overlap(live) : []
		];
	}
	gap() {
		if (!require_conditions.needsATrueCondition(this.node) || this.flows.length < this.node.outgoing.length) return void 0;
		const guards = this.flows.map(this.guardOf);
		const compared = guards.flatMap((guard) => require_guard.atomsOf(guard)).filter(({ kind }) => kind === "compare");
		if (!require_unknowns.areIndependent(require_guard.namesOf(require_guard.all(compared)), this.conditions)) return void 0;
		const isPartlyOffered = [...this.offers.values()].some(({ isComplete }) => !isComplete);
		return this.checker.gap(guards) ?? (isPartlyOffered ? this.checkerWith(() => true).gap(guards) : void 0);
	}
	deadBranches() {
		const { node, flows, checker } = this;
		const earlier = [];
		const tried = [];
		return flows.flatMap((flow, index) => {
			const guard = this.guardOf(flow);
			if (guard === require_guard.FALSE) return switchedOff(flow);
			const cause = checker.deadBranch(guard, tried);
			const isInDoubt = cause?.kind === "shadowed" && require_conditions.isOrderDisputed(node) && !checker.deadBranch(guard, flows.slice(index + 1).map(this.guardOf));
			if (cause && !isInDoubt) return deadBranch(flow, cause, earlier);
			if (node.kind === "exclusive") {
				earlier.push(flow);
				tried.push(guard);
			}
			return [];
		});
	}
	deadDefault() {
		const flow = this.node.outgoing.find(({ isDefault }) => isDefault);
		if (!flow) return [];
		const guards = this.flows.map(this.guardOf);
		if (guards.includes(require_guard.TRUE)) return [deadDefault(flow, [this.flows[guards.indexOf(require_guard.TRUE)]], "switch")];
		const none = require_guard.not(require_guard.any(guards));
		const isNever = (domains) => checkerForAnyValue(guards, this.budget, domains).isImpossible(require_guard.all([none, ...this.flows.map(this.mustHaveValue)]));
		if (isNever(new Map())) return [deadDefault(flow, this.flows, "conditions")];
		return require_guard.namesOf(none).some((name) => this.configured.has(name)) && isNever(this.configured) ? [deadDefault(flow, this.flows, "config")] : [];
	}
	mustHaveValue = (flow) => {
		const parsed = require_conditions.parsedConditionOf(flow);
		const guard = this.guardOf(flow);
		return parsed.status === "valid" && parsed.language === "juel" && require_parser.nodesOf(parsed.tree).every(({ kind }) => kind === "name" || kind === "property") && guard.kind === "compare" && guard.left.kind === "variable" ? {
			kind: "defined",
			variable: guard.left
		} : require_guard.TRUE;
	};
	overlap(flows) {
		const guards = flows.map(this.guardOf);
		const shares = (a, b) => [guards[a], guards[b]].includes(require_guard.TRUE) || require_guard.namesOf(guards[a]).some((name) => require_guard.namesOf(guards[b]).includes(name));
		const matters = (a, b) => flows[a].target !== flows[b].target && (guards[b] !== require_guard.TRUE || require_conditions.isOrderDisputed(this.node)) && require_unknowns.areIndependent([...require_guard.namesOf(guards[a]), ...require_guard.namesOf(guards[b])], this.conditions);
		const found = this.checker.overlap(guards, matters);
		if (!found) return [];
		const { first, second, example } = shares(found.first, found.second) ? found : this.checker.overlap(guards, (a, b) => shares(a, b) && matters(a, b)) ?? found;
		return [overlappingConditions(flows[first], flows[second], example, shares(first, second))];
	}
};
function checkerForAnyValue(guards, budget, domains = new Map()) {
	const { variables } = require_types.inferVariables(guards, domains);
	const open = variables.map((each) => [each.name, {
		...each,
		nullable: each.nullable === true || !domains.has(each.name)
	}]);
	return new require_branches.BranchChecker(new Map(open), (name) => domains.has(name), budget);
}
exports.SplitChecker = SplitChecker;
exports.checkerForAnyValue = checkerForAnyValue;
