"use strict";
const require_core = require("./core.js");
const require_domains = require("./formats.bpmn.variables.domains.shared.js");
const require_branches = require("./checks.data.analysis.branches.shared.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_unknowns = require("./checks.data.bpmn.unknowns.shared.js");
const require_types = require("./expr.types.shared.js");
const require_parser = require("./expr.parser.shared.js");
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
		for (const name of new Set(guards.flatMap((guard) => require_core.namesOf(guard)))) {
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
		const own = this.flows.flatMap((flow) => require_core.namesOf(this.guardOf(flow)).flatMap((name) => variables.get(name) ?? [])).map((each) => [each.name, {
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
		const compared = guards.flatMap((guard) => require_core.atomsOf$1(guard)).filter(({ kind }) => kind === "compare");
		if (!require_unknowns.areIndependent(require_core.namesOf(require_core.all(compared)), this.conditions)) return void 0;
		const isPartlyOffered = [...this.offers.values()].some(({ isComplete }) => !isComplete);
		return this.checker.gap(guards) ?? (isPartlyOffered ? this.checkerWith(() => true).gap(guards) : void 0);
	}
	deadBranches() {
		const { node, flows, checker } = this;
		const earlier = [];
		const tried = [];
		return flows.flatMap((flow, index) => {
			const guard = this.guardOf(flow);
			if (guard === require_core.FALSE) return require_core.switchedOff(flow);
			const cause = checker.deadBranch(guard, tried);
			const isInDoubt = cause?.kind === "shadowed" && require_conditions.isOrderDisputed(node) && !checker.deadBranch(guard, flows.slice(index + 1).map(this.guardOf));
			if (cause && !isInDoubt) return require_core.deadBranch(flow, cause, earlier);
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
		if (guards.includes(require_core.TRUE)) return [require_core.deadDefault(flow, [this.flows[guards.indexOf(require_core.TRUE)]], "switch")];
		const none = require_core.not(require_core.any(guards));
		const isNever = (domains) => checkerForAnyValue(guards, this.budget, domains).isImpossible(require_core.all([none, ...this.flows.map(this.mustHaveValue)]));
		if (isNever(new Map())) return [require_core.deadDefault(flow, this.flows, "conditions")];
		return require_core.namesOf(none).some((name) => this.configured.has(name)) && isNever(this.configured) ? [require_core.deadDefault(flow, this.flows, "config")] : [];
	}
	mustHaveValue = (flow) => {
		const parsed = require_conditions.parsedConditionOf(flow);
		const guard = this.guardOf(flow);
		return parsed.status === "valid" && parsed.language === "juel" && require_parser.nodesOf(parsed.tree).every(({ kind }) => kind === "name" || kind === "property") && guard.kind === "compare" && guard.left.kind === "variable" ? {
			kind: "defined",
			variable: guard.left
		} : require_core.TRUE;
	};
	overlap(flows) {
		const guards = flows.map(this.guardOf);
		const shares = (a, b) => [guards[a], guards[b]].includes(require_core.TRUE) || require_core.namesOf(guards[a]).some((name) => require_core.namesOf(guards[b]).includes(name));
		const matters = (a, b) => flows[a].target !== flows[b].target && (guards[b] !== require_core.TRUE || require_conditions.isOrderDisputed(this.node)) && require_unknowns.areIndependent([...require_core.namesOf(guards[a]), ...require_core.namesOf(guards[b])], this.conditions);
		const found = this.checker.overlap(guards, matters);
		if (!found) return [];
		const { first, second, example } = shares(found.first, found.second) ? found : this.checker.overlap(guards, (a, b) => shares(a, b) && matters(a, b)) ?? found;
		return [require_core.overlappingConditions(flows[first], flows[second], example, shares(first, second))];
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
