"use strict";
const require_core = require("./core.js");
const require_variables = require("./checks.data.bpmn.variables.shared.js");
const require_forks = require("./formats.bpmn.variables.forks.shared.js");
const require_words = require("./checks.variables.words.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_near = require("./checks.variables.unset.near.shared.js");
// src/checks/variables/unset/always-null.ts
var reaching$1 = require_core.lazyModule("./formats.bpmn.variables.reaching.js");
var MAX_RELATED$1 = 8;
function writesNull({ by, value }) {
	return value === null && (by === "input" || by === "output" || by === "call");
}
function alwaysNull(usage) {
	return [...usage.writes].flatMap(([name, writes]) => {
		const steps = new Set(writes.filter(writesNull).map(({ at }) => at));
		if (steps.size === 0 || require_forks.canFork(usage.process) && !writes.every(({ at }) => steps.has(at))) return [];
		const reads = (usage.reads.get(name) ?? []).filter((read) => read.by === "condition" || require_words.isConditionOrMapping(read) && !read.isGuarded);
		return [...require_core.groupBy(reads, ({ at }) => require_words.stepOf(at)).values()].flatMap(([read]) => {
			const mappings = nullWritesBefore(usage, read);
			return mappings.length > 0 ? draftOf$1(read, mappings) : [];
		});
	});
}
function nullWritesBefore(usage, read) {
	const node = require_words.stepOf(read.at);
	if (!require_core.isNode(node) || usage.holderOf(read) === node || read.by === "output") return [];
	if (require_core.isFlow(read.at) && !require_core.isGateway(node)) return [];
	const origins = reaching$1.originsAt(usage, node, "before", read.path);
	const writes = [...origins.writes];
	const isOpen = origins.isFromStart || origins.passesUnseen || origins.passesVague;
	const isTouched = usage.unseenAt(node) === "listener" || usage.writesAt(node).some(({ by, name }) => by === "script" && name === read.name);
	return !isOpen && !isTouched && writes.every(writesNull) ? writes : [];
}
function draftOf$1(read, mappings) {
	const steps = [...new Set(mappings.map(({ at }) => at))];
	return {
		rule: require_core.UNSET_VARIABLE,
		at: read.at,
		subject: read.name,
		summary: `${require_words.readerInWords(read)} reads ${require_core.quote(read.name)}, which is always null there.`,
		why: `Every way there passes a mapping of ${require_core.quoteAll(steps, "or")} (line {line}) that sets it to null. An empty mapping does that, and replaces any value that the variable had.`,
		fix: "Give the mapping a value, or remove it.",
		related: steps.slice(0, MAX_RELATED$1).map((at) => ({
			at,
			message: "A mapping sets it to null here."
		}))
	};
}
// src/checks/variables/unset/misspelt.ts
var reaching = require_core.lazyModule("./formats.bpmn.variables.reaching.js");
var code = require_core.lazyModule("./checks.variables.unset.code.js");
var MAX_RELATED = 8;
function misspelt(usage, { file, context }) {
	const { location, settings } = context;
	const unwritten = [...usage.reads].flatMap(([name, all]) => {
		const reads = all.filter((read) => require_words.isConditionOrMapping(read) && !readsWorkersResult(read));
		const isKnown = usage.writes.has(name) || settings.variables.has(name) || all.some(({ by }) => by === "config");
		return reads.length > 0 && !isKnown ? [reads] : [];
	});
	if (unwritten.length === 0) return [];
	const processes = require_core.isBpmn(file) ? file.definitions.processes : [];
	const search = new Search(usage, location);
	return unwritten.flatMap((reads) => {
		const { name } = reads[0];
		const meant = search.meantBy(reads);
		if (!meant || processes.some((process) => maySet(require_variables.usageOf(process, context), name))) return [];
		const spellings = reads.some(({ mayBeBean }) => mayBeBean) ? [name, name[0].toUpperCase() + name.slice(1)] : [name];
		return location && spellings.some((each) => code.isNamedElsewhere(location, each)) ? [] : draftOf(reads, meant);
	});
}
function readsWorkersResult({ at, by }) {
	return by === "output" && require_core.isNode(at) && require_core.partsOf(at).some(require_core.isZeebe) && (require_usage.workOf(at) ?? "user") !== "user";
}
function maySet(usage, name) {
	const passes = (user) => require_core.partsOf(user).some((xml) => xml.name === "in" && xml.attributes.target === name || require_core.isScriptPart(xml) && code.isBuiltIn(xml.text, name));
	return usage.writes.has(name) || usage.users.some((user) => usage.mentionsAt(user).has(name) || passes(user));
}
var Search = class {
	usage;
	location;
	written;
	read;
	seen;
	constructor(usage, location) {
		this.usage = usage;
		this.location = location;
		this.written = new require_near.NearNames(usage.writes.keys());
		this.read = new require_near.NearNames(usage.reads.keys());
	}
	meantBy(reads) {
		const { usage } = this;
		const { name } = reads[0];
		const readers = new Set(usage.reads.get(name)?.map(({ at }) => at));
		const isApart = (other) => ![...usage.reads.get(other) ?? [], ...usage.writes.get(other) ?? []].some(({ at }) => readers.has(at));
		const writes = this.written.to(name).filter(isApart).flatMap((other) => usage.writes.get(other) ?? []);
		const isRepeated = (other) => readers.size === 1 && reads.every(({ by, mayBeBean }) => by === "condition" && mayBeBean) && !isPluralOf(name, other) && (usage.reads.get(other) ?? []).some(({ at, mayBeBean }) => mayBeBean && !readers.has(at));
		const others = this.read.to(name).filter((other) => (isApart(other) || isRepeated(other)) && this.isLikelier(other, name)).flatMap((other) => usage.reads.get(other) ?? []).filter(({ by }) => by !== "name");
		const field = writes.find(({ by }) => by === "form");
		if (field) return {
			...field,
			evidence: `the form of ${require_core.quote(field.at)} sets`
		};
		if (writes.length === 0 && reads.some(({ isCalled }) => isCalled)) return void 0;
		const gateways = new Set(reads.flatMap(({ at }) => require_core.isFlow(at) ? at.source : []));
		const rivals = others.filter(({ at }) => require_core.isFlow(at) && gateways.has(at.source) && !readers.has(at));
		const beside = rivals.find((rival) => !reads.some((read) => wouldRepeat(read, rival)));
		if (beside) return {
			...beside,
			evidence: "another condition there reads"
		};
		if (rivals.length > 0 && writes.length === 0) return void 0;
		const earlier = this.location && !this.location.repository.lacks?.(/./) && this.seenWriteBefore(reads, writes);
		if (earlier) return {
			...earlier,
			evidence: `${require_core.quote(require_words.stepOf(earlier.at))} sets`
		};
		const files = this.codeFiles();
		if (!files || !this.location) return void 0;
		const [write, read] = [writes.at(0), others.at(0)];
		if (write) return {
			...write,
			evidence: `${require_core.quote(require_words.stepOf(write.at))} sets`
		};
		for (const path of files) {
			const other = code.quotedWordsIn(this.location.repository, path).to(name).find(isApart);
			if (other) return {
				name: other,
				evidence: `${path} has`
			};
		}
		return read && {
			...read,
			evidence: `${require_core.quote(require_words.stepOf(read.at))} reads`
		};
	}
	seenWriteBefore(reads, writes) {
		const { usage } = this;
		const steps = reads.map(({ at }) => require_words.stepOf(at)).filter(require_core.isNode);
		if (writes.length === 0 || steps.length < reads.length || require_forks.canFork(usage.process)) return void 0;
		return steps.some((step) => {
			const { passesUnseen, passesVague } = reaching.originsAt(usage, step, "after", reads[0].name);
			return passesUnseen || passesVague;
		}) ? void 0 : writes.find((write) => reaching.originsAt(usage, steps[0], "before", write.path).writes.has(write));
	}
	isLikelier(other, name) {
		const { usage, location } = this;
		if (usage.writes.has(other) || location && code.isNamedElsewhere(location, other)) return true;
		const [ours, theirs] = [name, other].map((each) => usage.reads.get(each) ?? []);
		return (theirs.length - ours.length || ours[0].at.start - theirs[0].at.start) > 0;
	}
	codeFiles() {
		this.seen ??= this.findCodeFiles();
		return this.seen ? this.seen.files : void 0;
	}
	findCodeFiles() {
		const { usage, location } = this;
		if (!location || location.repository.lacks?.(/./)) return false;
		const writers = usage.users.filter((user) => usage.unseenAt(user) && !(require_core.isNode(user) && require_core.hasEvent(user, "error") && usage.unseenAt(user) === "message"));
		if (writers.some((user) => ![
			"code",
			"script",
			"listener"
		].includes(usage.unseenAt(user) ?? ""))) return false;
		const files = writers.map((user) => code.codeFilesOf(user, location.repository));
		return files.every((paths) => paths.length > 0) && { files: [...new Set(files.flat())] };
	}
};
function wouldRepeat(one, other) {
	const [ours, theirs] = [one, other].map(({ at, name }) => require_core.isFlow(at) ? at.condition?.replaceAll(name, "").replace(/\s/g, "") : void 0);
	return ours !== void 0 && ours === theirs;
}
function isPluralOf(one, other) {
	return one === `${other}s` || other === `${one}s`;
}
function draftOf(reads, meant) {
	const [first] = reads;
	const [name, other] = [require_core.quote(first.name), require_core.quote(meant.name)];
	const also = [...new Set(reads.map(({ at }) => at))].slice(1, MAX_RELATED);
	return {
		rule: require_core.UNSET_VARIABLE,
		at: first.at,
		subject: first.name,
		summary: `${require_words.readerInWords(first)} reads ${name}, which looks like a misspelling of ${other}.`,
		why: `Nothing sets ${name}, but ${meant.evidence} ${other}${meant.at ? " (line {line})" : ""}.`,
		fix: `Use one spelling${also.length > 0 ? ", also where else it is read" : ""}. If both names are right, list ${name} under "variables" in the config.`,
		related: [...meant.at ? [{
			at: meant.at,
			message: `Here it is ${other}.`
		}] : [], ...also.map((at) => ({
			at,
			message: `${name} is read here too.`
		}))]
	};
}
// src/checks/variables/check-variables.ts
var together = require_core.lazyModule("./checks.variables.together.js");
var hidden = require_core.lazyModule("./checks.variables.unset.hidden-field.js");
var fields = require_core.lazyModule("./checks.variables.unset.misspelt-field.js");
var calls = require_core.lazyModule("./checks.variables.unset.not-passed.js");
var SHARE_OF_BUDGET = .25;
function checkVariables(model, checking) {
	const { context, file, coverage } = checking;
	const { process } = model;
	const usage = require_variables.usageOf(process, context);
	const budget = new require_core.Budget(SHARE_OF_BUDGET * context.maxStates);
	const drafts = [];
	if (context.data) {
		const writes = [...usage.writes.values()].flat();
		drafts.push(misspelt(usage, checking), alwaysNull(usage));
		if (writes.some(({ by, name, path }) => by === "form" && path !== name)) drafts.push(fields.misspeltFields(usage, context));
		if (writes.some(({ hiddenIf }) => hiddenIf?.length)) drafts.push(hidden.hiddenFields(usage, context, budget.fraction(.2)));
		if (usage.users.some(({ xml }) => xml.name === "callActivity")) drafts.push(calls.notPassed(usage, checking));
	}
	const receivers = require_core.nodesIn(process).filter((node) => require_core.hasEvent(node, "message") || node.xml.name === "receiveTask");
	if (require_forks.canFork(process) || receivers.length > 1) {
		const found = together.checkTogether(usage, file.document.root, context, require_core.resultOf(checking, model).drafts, budget);
		drafts.push(found.drafts);
		if (!found.isComplete) {
			const text = `Not all steps of ${require_core.quote(process.element)} were checked for races and ambiguous messages, since the search ran out of states.`;
			coverage.push({
				model,
				kind: "notChecked",
				at: process.element,
				text
			});
		}
	}
	require_core.addDrafts(checking, model, drafts.flat());
}
exports.checkVariables = checkVariables;
