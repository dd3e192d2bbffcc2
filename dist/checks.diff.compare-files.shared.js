"use strict";
const require_outcome = require("./checks.diff.outcome.shared.js");
const require_core = require("./core.js");
const require_sequences = require("./checks.diff.sequences.shared.js");
// src/checks/diff/version.ts
function versionOf(file) {
	const collaborations = require_core.isBpmn(file) ? file.definitions.collaborations : [];
	const pools = new Map(collaborations.flatMap(({ participants }) => participants).map((pool) => [pool.process, pool]));
	const models = file.models.flatMap((model) => {
		const { element } = model;
		const behaviour = model.behaviour?.();
		if (!behaviour) return [];
		if (!require_core.isProcess(model)) return {
			...behaviour,
			element,
			pnml: require_core.isNet(model) ? model.pnml : void 0
		};
		const { process } = model;
		return {
			...behaviour,
			element: {
				...element,
				label: element.label ?? pools.get(process)?.label
			},
			process
		};
	});
	return {
		models: file.models.some(require_core.isTimedNet) ? void 0 : models,
		collaborations
	};
}
// src/checks/diff/compare-models.ts
var dataNets = require_core.lazyModule("./checks.diff.data-nets.js");
var conditions = require_core.lazyModule("./checks.diff.conditions.js");
function compareModels(models, context) {
	const blocked = models.findIndex(({ obstacle }) => obstacle);
	if (blocked >= 0) {
		const reason = `the ${require_outcome.SIDES[blocked]} version ${models[blocked].obstacle?.reason}`;
		return {
			outcome: require_outcome.doubt(`which sequences of ${require_core.quote(models[1].element)} changed: ${reason}`),
			isSameNet: false,
			renames: []
		};
	}
	const letters = require_outcome.matchTasks(models);
	const { data, maxStates, settings } = context;
	let outcome = data && models.some(({ pnml }) => pnml?.hasData) ? dataNets.compareDataNets(models, letters, settings.variables, new require_core.Budget(maxStates)) : compareSequences(models, letters, maxStates);
	const [before, after] = require_outcome.both(models, ({ process }) => process);
	if (data && before && after && [before, after].some(require_core.hasConditions)) {
		const found = conditions.compareConditions([before, after], letters, settings.variables, new require_core.Budget(maxStates));
		outcome = require_outcome.merged([
			outcome,
			found.outcome,
			...require_outcome.isUnchanged(outcome) ? [found.ifSameSequences] : []
		]);
	}
	return {
		outcome,
		isSameNet: require_outcome.isUnchanged(outcome) && require_outcome.haveSameShape(require_outcome.both(models, (model) => require_outcome.labelledNet(model, letters))),
		renames: require_outcome.renamesOf(require_outcome.both(models, ({ tasks }) => tasks)).filter(([old, now]) => letters.has(old) && letters.get(old) === letters.get(now))
	};
}
var NO_RUNS = {
	net: {
		places: [],
		transitions: [],
		initial: [],
		end: {
			kind: "markings",
			markings: []
		}
	},
	steps: [],
	tasks: [],
	traceOf: () => []
};
function loneModel(model, side, at, context) {
	const models = require_outcome.both([0, 1], (each) => each === side ? model : {
		...NO_RUNS,
		element: at
	});
	const sequences = !model.obstacle && !(context.data && model.pnml?.hasData) ? compareSequences(models, require_outcome.numberElements([model.tasks, []]), context.maxStates).changes : [];
	return {
		changes: [{
			kind: "model",
			at,
			model: model.element,
			isNew: side === 1
		}, ...sequences.map((change) => ({
			...change,
			contrast: void 0
		}))],
		doubts: []
	};
}
function compareSequences(models, letters, maxStates) {
	const nets = require_outcome.both(models, (model) => require_outcome.labelledNet(model, letters));
	return require_sequences.sequenceOutcome(models, letters, require_sequences.compareLanguages(nets, new require_core.Budget(maxStates)), new require_core.Budget(maxStates));
}
// src/checks/diff/layout.ts
var LAYOUT_ELEMENTS = new Set(["graphics", "arcpath"]);
var LAYOUT_ATTRIBUTE = /^(position|nameOffset|markingOffset)[XY]$/;
function differOnlyInLayout(roots) {
	const pending = [roots];
	for (let pair; pair = pending.pop();) {
		if (contentOf(pair[0]) !== contentOf(pair[1])) return false;
		const [ours, theirs] = pair.map(({ children }) => children.filter(({ name }) => !LAYOUT_ELEMENTS.has(name)));
		if (ours.length !== theirs.length) return false;
		ours.forEach((child, index) => pending.push([child, theirs[index]]));
	}
	return true;
}
function contentOf({ name, namespace, attributes, text }) {
	const kept = Object.entries(attributes).filter(([key]) => !LAYOUT_ATTRIBUTE.test(key));
	return JSON.stringify([
		name,
		namespace,
		kept,
		text.trim().replaceAll("\r\n", "\n")
	]);
}
// src/checks/diff/verdicts.ts
function verdictOutcome(reports, ids, at) {
	const models = require_outcome.both(reports, (report, side) => report.models.find(({ id }) => id === ids[side]));
	const countsCases = models.every((model) => model?.generalized === "sound" || model?.generalized === "unsound");
	const [before, after] = require_outcome.both(models, (model, side) => model ? gradeOf(model, reports[side], countsCases) : "sound");
	if (before && after) return before === after ? require_outcome.UNCHANGED : {
		changes: [{
			kind: "verdict",
			at,
			before,
			after
		}],
		doubts: []
	};
	const without = before || after ? `the ${before ? "new" : "old"} version has none` : "neither version has one";
	return require_outcome.doubt(`whether the verdict of ${require_core.quote(at)} changed: ${without}`);
}
function gradeOf(model, { findings }, countsCases) {
	if (model.verdict === "sound") return countsCases && model.generalized === "unsound" ? "sound alone" : "sound";
	if (model.verdict !== "unsound") return void 0;
	const causes = findings.filter((finding) => finding.model === model.id && require_core.ruleWithId(finding.rule)?.bearsOnVerdict);
	return causes.length > 0 && causes.every(({ rule }) => rule === require_core.DEAD_ELEMENT.id) ? "dead elements" : "unsound";
}
// src/checks/diff/compare-files.ts
var QUICK_CHECK_STATES = 1e4;
var UnreadableVersion = class extends Error {};
function compareFiles(contents, context, checked) {
	const settings = {
		...require_core.NO_SETTINGS,
		variables: context.settings.variables
	};
	const check = (maxStates) => [require_core.checkFile("", contents[0], {
		...context,
		settings,
		maxStates
	}), checked ?? require_core.checkFile("", contents[1], {
		...context,
		settings,
		maxStates
	})];
	try {
		const documents = readBoth(contents, readModelXml);
		if (differOnlyInLayout(require_outcome.both(documents, ({ root }) => root))) return {
			changes: [],
			doubts: [],
			renames: []
		};
		const files = readBoth(documents, (document) => require_core.readModelFile(document, context.settings));
		const comparison = new FileComparison(files[1], context, check);
		comparison.run(require_outcome.both(files, versionOf));
		return comparison.difference;
	} catch (error) {
		if (!(error instanceof UnreadableVersion)) throw error;
		return {
			changes: [],
			doubts: [`Cannot tell what changed: ${error.message}`],
			renames: []
		};
	}
}
function readBoth(sources, read) {
	return require_outcome.both(sources, (source, side) => {
		try {
			return read(source);
		} catch (error) {
			if (!(error instanceof require_core.UnreadableError)) throw error;
			const { position, message } = error;
			throw new UnreadableVersion(`the ${require_outcome.SIDES[side]} version is unreadable at line ${position.line}. ${message}`);
		}
	});
}
function readModelXml(content) {
	const document = require_core.readXml(content);
	require_core.formatOf(document);
	return document;
}
var FileComparison = class {
	file;
	context;
	check;
	difference = {
		changes: [],
		doubts: [],
		renames: []
	};
	root;
	constructor(file, context, check) {
		this.file = file;
		this.context = context;
		this.check = check;
		this.root = {
			id: "",
			start: file.document.root.start,
			end: file.document.root.end
		};
	}
	run(versions) {
		const [before, after] = require_outcome.both(versions, ({ models }) => models);
		if (!before || !after) return this.compareTimedNets();
		const { pairs, rest } = require_outcome.matchModels([before, after]);
		const judged = [];
		for (const models of pairs) {
			const { outcome, isSameNet, renames } = compareModels(models, this.context);
			const at = models[1].element;
			this.add(outcome, at.id);
			for (const [old, now] of renames) this.difference.renames.push(`Renamed: ${require_core.quote(old)} is now ${require_core.quote(now)}.`);
			judged.push({
				ids: require_outcome.both(models, ({ element }) => element.id),
				at,
				isSettled: isSameNet
			});
		}
		for (const model of rest[0]) this.add(loneModel(model, 0, this.root, this.context), null);
		for (const model of rest[1]) this.add(loneModel(model, 1, model.element, this.context), model.element.id);
		const poolsAreSame = judged.every(({ isSettled }) => isSettled);
		const collaborations = collaborationsOf(versions, poolsAreSame);
		const { maxStates } = this.context;
		const isQuick = poolsAreSame && collaborations.every(({ isSettled }) => isSettled);
		const reports = this.check(isQuick ? Math.min(maxStates, QUICK_CHECK_STATES) : maxStates);
		const poolsAreSound = reports.every(({ models }) => models.every(({ kind, verdict }) => kind === "collaboration" || verdict === "sound"));
		for (const each of poolsAreSound ? [...judged, ...collaborations] : judged) this.addVerdict(reports, each);
	}
	compareTimedNets() {
		const reports = this.check(this.context.maxStates);
		const { pairs } = require_outcome.pairBy(require_outcome.both(reports, ({ models }) => models), ({ id }) => id, () => "any");
		for (const [before, { id }] of pairs) this.addVerdict(reports, {
			ids: [before.id, id],
			at: {
				...this.root,
				id
			},
			isSettled: true
		});
		this.add(require_outcome.doubt("which sequences changed: those of timed nets are not compared"), null);
	}
	addVerdict(reports, { ids, at, isSettled }) {
		const { changes, doubts } = verdictOutcome(reports, ids, at);
		this.add({
			changes,
			doubts: isSettled ? [] : doubts
		}, at.id);
	}
	add({ changes, doubts }, model) {
		for (const change of changes) this.difference.changes.push({
			change,
			finding: require_core.findingOf(require_core.behaviorChange(change), model, this.file)
		});
		for (const text of doubts) this.difference.doubts.push(`Cannot tell ${text}.`);
	}
};
function collaborationsOf(versions, poolsAreSame) {
	const { pairs, rest } = require_outcome.pairBy(require_outcome.both(versions, ({ collaborations }) => collaborations), ({ id }) => id, () => "any");
	return [...pairs, ...rest[1].map((added) => [void 0, added])].map(([before, after]) => ({
		ids: [before?.id, after.id],
		at: after,
		isSettled: poolsAreSame && hasSameMessages(before, after)
	}));
}
function hasSameMessages(before, after) {
	const { rest } = require_outcome.pairBy([before?.messageFlows ?? [], after.messageFlows], ({ source, target }) => JSON.stringify([source?.id, target?.id]), ({ source, target }) => JSON.stringify([source, target].map((end) => end && (end.label ?? end.id))));
	return rest.every(({ length }) => length === 0);
}
exports.compareFiles = compareFiles;
exports.versionOf = versionOf;
