"use strict";
const require_core = require("./core.js");
const require_record = require("./runner.logs.record.shared.js");
// src/runner/logs/lint.ts
async function checkLogs(checked, run) {
	const { report, context } = checked;
	const file = require_core.openModelFile(require_core.contentAt(checked.file), context.settings);
	if (!file || file.models.length === 0 || file.format.id === "dmn") return [];
	const logs = new FileLogs(checked, file, run);
	const keyOf = (setting) => JSON.stringify({
		...setting,
		files: patternsOf(setting)
	});
	for (const setting of new Map(context.settings.logs.map((each) => [keyOf(each), each])).values()) await logs.check(setting);
	report.findings.sort(require_core.byPosition);
	return logs.notes;
}
var FileLogs = class {
	checked;
	file;
	run;
	notes = [];
	subjects;
	earlier;
	constructor(checked, file, run) {
		this.checked = checked;
		this.file = file;
		this.run = run;
		const { settings, maxStates } = checked.context;
		const old = require_core.openModelFile(run.base?.content, settings);
		this.subjects = require_record.subjectsIn(file, maxStates);
		this.earlier = old ? require_record.subjectsIn(old, maxStates).filter(({ obstacle }) => !obstacle) : [];
	}
	async check(setting) {
		const { checked, file, subjects, earlier, run } = this;
		const log = patternsOf(setting).join(", ");
		const chosen = this.chosenBy(setting);
		const model = (chosen ?? subjects.at(0))?.model ?? file.models[0];
		if (subjects.length === 0) return this.skip(model, log, "The model is a timed-arc net.");
		const files = require_record.logFiles(setting, checked.config, run.lists);
		if (files.length === 0) return this.add(model, [missingLog(model, setting, log)]);
		const recording = new require_record.Recording(file, checked.context, subjects, setting, earlier);
		for (const each of files) try {
			const remarks = await require_record.record(recording, each, run.lists.cwd, run.onProgress);
			this.notes.push(...remarks.map((text) => `${recording.logs.at(-1)}: ${text}`));
		} catch (error) {
			if (!(error instanceof require_record.UnreadableLog)) throw error;
			this.add(model, [unreadableLog(model, error)]);
		}
		if (recording.logs.length === 0) return;
		const bySubject = [...require_record.casesBySubject(recording, chosen)].filter(([subject]) => !chosen || subject === chosen);
		const severity = recording.total.foreign > 0 ? "notice" : void 0;
		if (bySubject.length === 0) return this.skip(model, log, `It has no case of ${require_core.quote(model.element)}.`, severity);
		for (const [subject, variants] of bySubject) if (subject.obstacle) this.skip(subject.model, log, `The model ${subject.obstacle.reason}.`);
		else {
			const before = this.earlierOf(subject, recording);
			const onProgress = require_record.inPercent(`the cases of ${log}`, run.onProgress);
			this.report(require_record.conformanceOf(recording, subject, variants, before, onProgress), recording, setting, log);
			if (run.base && !before) this.notes.push(`${checked.path}: ${log} cannot be replayed on the model as it was at ${run.base.ref}.`);
		}
	}
	report(conformance, recording, { minFit }, log) {
		const { subject, departures, outcomes, open, cases, gained, notCompared } = conformance;
		const ref = this.run.base?.ref;
		const isEnough = minFit !== void 0 && (outcomes.fit + open) / cases >= minFit;
		const lost = departures.filter(({ isNew }) => isNew);
		const others = isEnough ? [] : departures.filter(({ isNew }) => !isNew);
		this.add(subject.model, [
			...require_record.deviationDrafts(conformance, lost, log, ref),
			...require_record.deviationDrafts(conformance, others, log),
			...isEnough ? [] : require_record.undecidedDrafts(conformance, log),
			...require_record.policyDrafts(conformance, log)
		]);
		const sentences = [
			`in ${recording.logs.length === 1 ? recording.logs[0] : `${log} (${require_core.counted(recording.logs.length, "file")})`}, ${require_record.outcomesInWords(conformance)}.`,
			minFit === void 0 ? "" : `That ${isEnough ? "meets" : "is below"} the \`minFit\` of ${minFit}.`,
			require_record.policiesInWords(conformance),
			gained > 0 ? `${require_record.casesThat(gained, "fits", "fit")} now and did not at ${ref}.` : "",
			notCompared > 0 ? `Whether ${require_record.casesThat(notCompared, "fitted", "fitted")} at ${ref} is not known.` : "",
			require_record.isUnrelated(conformance) ? "No activity of the log is in the model." : "",
			...require_record.omissionsOf(conformance, recording)
		];
		this.notes.push(`${this.checked.path}: ${sentences.filter(Boolean).join(" ")}`);
	}
	chosenBy({ model, files }) {
		const { subjects, checked } = this;
		const chosen = model === void 0 ? void 0 : require_record.subjectCalled(model, subjects);
		if (model === void 0 || chosen || subjects.length === 0) return chosen;
		const ids = require_record.listed(subjects.map((subject) => require_core.quote(subject.model.element.id)));
		throw new require_core.ConfigError(`${checked.path} has no process or net "${model}". It has ${ids}.`, files[0].at);
	}
	earlierOf({ model }, recording) {
		const { earlier } = this;
		return require_record.subjectCalled(model.element.id, earlier) ?? (earlier.length > 0 ? require_record.bestMatch(earlier, recording) : void 0);
	}
	skip(model, log, why, severity) {
		this.add(model, [{
			...require_record.inconclusiveLog({ model }, log),
			summary: `The log ${log} is not replayed.`,
			why,
			severity
		}]);
	}
	add({ element }, drafts) {
		for (const draft of drafts) this.checked.report.findings.push(require_core.findingOf(draft, element.id, this.file));
	}
};
function patternsOf({ files }) {
	return files.map(({ text }) => text);
}
function missingLog({ element }, { files: [{ at }] }, log) {
	return {
		rule: require_core.UNUSED_CONFIG,
		at: element,
		subject: `log ${log}`,
		summary: `No file in the repository matches the log "${log}".`,
		why: `So no recorded case is checked against ${require_core.quote(element)}.`,
		fix: `Correct or remove it on line ${at.line} of ${at.file}. Patterns start at the config's folder.`
	};
}
function unreadableLog({ element }, { path, message, fault }) {
	return {
		rule: require_core.UNREADABLE_FILE,
		at: element,
		subject: `log ${path}`,
		summary: message,
		fix: fault.evidence && "`flowproof replay` with the model and this log shows what the log has there."
	};
}
exports.checkLogs = checkLogs;
