"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_record = require("./runner.logs.record.shared.js");
const require_times = require("./formats.log.times.shared.js");
// src/checks/logs/costs.ts
function costsOf({ subject, variants }, codes, countsPasses, onProgress) {
	let [cost, unaligned] = [0, 0];
	const passes = new Map();
	variants.forEach(({ variant, outcome }, index) => {
		if (outcome === "fit" && !countsPasses) return;
		onProgress?.(index / variants.length);
		const activities = codes.decode(variant.codes).filter((activity) => subject.takesPart(activity));
		const least = outcome === "deviating" ? 1 : 0;
		const alignment = outcome === "undecided" ? void 0 : subject.replayer.align(subject.wordOf(activities), least);
		if (alignment) cost += alignment.cost * variant.cases;
		else if (outcome !== "fit") unaligned += variant.cases;
		if (!alignment || !countsPasses) return;
		for (const { id } of passedIn(alignment.moves, subject, activities, variant.isRunning)) passes.set(id, (passes.get(id) ?? 0) + variant.cases);
	});
	return {
		cost,
		unaligned,
		passes
	};
}
function passedIn(moves, subject, activities, isRunning) {
	const last = moves.findLastIndex(({ kind }) => kind === "recorded");
	const stopsEarly = isRunning || moves.slice(last + 1).some(({ kind }) => kind === "skipped");
	let done = 0;
	return moves.flatMap(({ kind, firing }, index) => {
		if (kind === "recorded") done++;
		if (!firing) return subject.elementOf(activities[done++]) ?? [];
		if (kind === "skipped" || stopsEarly && index > last) return [];
		return subject.replayable.passedBy(firing, kind === "recorded");
	});
}
// src/runner/logs/replay.ts
async function runReplay(model, logs, options) {
	require_core.validateOptions(options);
	const cwd = (0, node_path.resolve)(options.cwd ?? ".");
	const [modelFile, ...given] = [model, ...logs].map((path) => (0, node_path.resolve)(cwd, require_core.nativePath(cwd, path)));
	const files = [...new Set(given)];
	if (files.length === 0) throw new require_core.UsageError("replay needs a log.");
	const path = require_core.relativePath(cwd, modelFile);
	const config = new require_core.Configs(cwd, options.config).of(modelFile);
	const lists = new require_core.FileLists(cwd);
	const context = contextAt(modelFile, config, lists, options);
	const { content, file } = opened(modelFile, path, context);
	const logOptions = optionsFor(context.settings.logs.find((each) => require_record.logFiles(each, config, lists).includes(files[0])), options);
	const subjects = require_record.subjectsIn(file, context.maxStates);
	const chosen = chosenOf(subjects, logOptions.model, path);
	const recording = new require_record.Recording(file, context, subjects, logOptions);
	const notes = [];
	for (const each of files) {
		const remarks = await require_record.record(recording, each, cwd, options.onProgress).catch(asUsageError);
		notes.push(...remarks.map((text) => files.length > 1 ? `${require_core.relativePath(cwd, each)}: ${text}` : text));
	}
	const log = require_record.listed(recording.logs);
	const bySubject = require_record.casesBySubject(recording, chosen);
	const subject = chosen ?? [...bySubject].sort((a, b) => casesIn(b[1]) - casesIn(a[1])).at(0)?.[0];
	const variants = subject && bySubject.get(subject);
	if (!subject || !variants) throw new require_core.UsageError(`The log ${log} has no case${recording.total.foreign + bySubject.size > 0 ? ` of ${chosen ? require_core.quote(chosen.model.element) : `a process in ${path}`}` : ""}.`);
	if (subject.obstacle) throw new require_core.UsageError(`Cannot replay on ${path}: the model ${subject.obstacle.reason}. ${subject.obstacle.message}`);
	const conformance = require_record.conformanceOf(recording, subject, variants, void 0, require_record.inPercent("the cases", options.onProgress));
	const { cost, unaligned, passes } = costsOf(conformance, recording.codes, options.countsPasses ?? false, require_record.inPercent("the alignments", options.onProgress));
	notes.push(...require_record.omissionsOf(conformance, recording));
	for (const [other, own] of bySubject) if (other !== subject) notes.push(`Left out: ${require_record.casesThat(casesIn(own), "of", "of")} ${require_core.quote(other.model.element)}. --model chooses it.`);
	if (require_record.isUnrelated(conformance)) notes.push("No activity of the log is in the model. Is it the right log, and the right column for the activity?");
	const { cases, events, outcomes, open, departures, policies } = conformance;
	const { id } = subject.model.element;
	const drafts = [
		...require_record.deviationDrafts(conformance, departures, log),
		...require_record.undecidedDrafts(conformance, log),
		...require_record.policyDrafts(conformance, log)
	];
	return {
		report: {
			version: 1,
			path,
			model: id,
			logs: recording.logs,
			cases,
			events,
			variants: new Set(variants.map(({ codes }) => codes)).size,
			...outcomes,
			open,
			cost,
			unaligned,
			deviations: deviationsOf(conformance),
			policies: policies.map((tally) => require_record.replayedPolicy(tally, cases)),
			findings: drafts.map((draft) => require_core.findingOf(draft, id, file)),
			notes
		},
		content,
		passes
	};
}
function contextAt(file, config, lists, options) {
	const settingsOf = (each) => require_core.contextFor(options, { settings: require_core.settingsFor(config, each) }).settings;
	const location = require_core.locator({
		lists,
		named: new Set([file]),
		settingsOf
	})(file);
	const settings = settingsOf(file);
	const logs = settings.logs.length > 0 ? settings.logs : [{ files: [] }];
	return require_core.contextFor(options, {
		maxStates: config.maxStates,
		settings: {
			...settings,
			logs
		},
		location
	});
}
function opened(file, path, { settings }) {
	const content = require_core.readNamedModel(file, path);
	try {
		return {
			content,
			file: require_core.readModelFile(require_core.readXml(content), settings)
		};
	} catch (error) {
		throw error instanceof require_core.UnreadableError ? new require_core.UsageError(`Cannot read the model ${path}: ${error.message}`) : error;
	}
}
function optionsFor(entry, options) {
	if (options.dates !== void 0 && !require_core.DATE_ORDERS.includes(options.dates)) throw new require_core.UsageError(`dates must be one of ${require_core.DATE_ORDERS.join(", ")}, not "${options.dates}".`);
	const now = options.now === void 0 ? entry?.now : require_times.parseMoment(options.now);
	if (options.now !== void 0 && now === void 0) throw new require_core.UsageError(`now must be a time such as 2026-01-31T00:00:00Z, not "${options.now}".`);
	return {
		case: options.case ?? entry?.case,
		activity: options.activity ?? entry?.activity,
		time: options.time ?? entry?.time,
		dates: options.dates ?? entry?.dates,
		open: options.open ?? entry?.open,
		model: options.model ?? entry?.model,
		ignore: entry?.ignore,
		now
	};
}
function chosenOf(subjects, name, path) {
	if (subjects.length === 0) throw new require_core.UsageError(`${path} has no process or untimed net to replay a log on.`);
	const chosen = name === void 0 ? void 0 : require_record.subjectCalled(name, subjects);
	if (name !== void 0 && !chosen) throw new require_core.UsageError(`${path} has no process or net "${name}". It has ${require_record.listed(subjects.map(({ model }) => require_core.quote(model.element.id)))}.`);
	return chosen;
}
function asUsageError(error) {
	if (!(error instanceof require_record.UnreadableLog)) throw error;
	const text = [error.message.replace(/(?<=Set |and )"(case|activity|time|dates)"/g, "--$1"), error.fault.evidence];
	throw new require_core.UsageError(text.filter(Boolean).join(" "));
}
function casesIn(variants) {
	return variants.reduce((sum, { cases }) => sum + cases, 0);
}
function deviationsOf({ departures }) {
	return departures.map((departure) => {
		const { kind, after, cases, example } = departure;
		return {
			kind,
			after: after?.id ?? null,
			cases,
			came: require_record.byFrequency(departure).map(([activity, count]) => ({
				activity,
				cases: count
			})),
			example: {
				case: example.name.id,
				log: example.name.log,
				activities: [...example.activities]
			}
		};
	});
}
exports.runReplay = runReplay;
