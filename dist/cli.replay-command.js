"use strict";
const require_core = require("./core.js");
const require_replay = require("./runner.logs.replay.js");
// src/report/replay-text.ts
function renderReplayText(report, colour = false, width = 1e400) {
	const paint = require_core.painter(colour);
	return `${[
		...report.findings.map((finding) => findingBlock(report.path, finding, paint, width)),
		report.notes.map(require_core.inertLine),
		figures(report, paint),
		report.policies.map((policy) => require_core.inertLine(`Policy "${policy.name}": ${answersOf(policy)}.`))
	].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function findingBlock(path, finding, paint, width) {
	return [paint("bold", `${require_core.inertLine(path)}:${finding.line}:${finding.column}`), ...require_core.findingBody(finding, paint, width)];
}
function figures(report, paint) {
	const { cases, events, variants, fit, unfinished, deviating, undecided, open, cost, unaligned } = report;
	const many = (count, noun) => `${require_core.formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
	const row = (count, name, style) => {
		const text = `${require_core.formatCount(count).padStart(require_core.formatCount(cases).length)}  ${name.padEnd(10)}  ${percent(count, cases).padStart(6)}`;
		return `  ${count > 0 ? paint(style, text) : text}`;
	};
	const without = unaligned > 0 ? `, without ${many(unaligned, "case")} for which no alignment was found` : "";
	return [
		`${many(cases, "case")} with ${many(events, "event")}, in ${many(variants, "variant")}:`,
		row(fit, "fit", "green"),
		row(unfinished, "unfinished", open === unfinished ? "cyan" : "yellow") + (open > 0 ? `  (${require_core.formatCount(open)} still open)` : ""),
		row(deviating, "deviating", "red"),
		...undecided > 0 ? [row(undecided, "undecided", "yellow")] : [],
		`Alignment cost: ${require_core.formatCount(cost)}${cost > 0 ? " (skipped steps and extra events)" : ""}${without}.`
	];
}
function percent(count, total) {
	if (count === 0 || count === total) return count === 0 ? "0%" : "100%";
	return `${Math.min(99.9, Math.max(.1, 100 * count / total)).toFixed(1)}%`;
}
function answersOf({ met, metSoFar, pending, broken, undecided }) {
	return Object.entries({
		met,
		"met so far": metSoFar,
		pending,
		broken,
		undecided
	}).filter(([, count]) => count > 0).map(([answer, count]) => `${require_core.formatCount(count)} ${answer}`).join(", ");
}
// src/cli/replay-command.ts
async function replayCommand(args) {
	const { flags, operands } = require_core.parseArguments(args, {
		format: "string",
		output: "string",
		config: "string",
		engine: "string",
		"max-states": "string",
		model: "string",
		case: "string",
		activity: "string",
		time: "string",
		dates: "string",
		open: "boolean",
		now: "string"
	});
	const format = require_core.choiceOf("--format", flags.format, [
		"text",
		"json",
		"html"
	]);
	const output = require_core.reportFileOf("--output", flags.output, [flags.config]);
	const [model, ...logs] = operands;
	if (logs.length === 0) throw new require_core.UsageError("replay takes a model and a log: flowproof replay MODEL LOG");
	if (output !== void 0 && logs.some((log) => require_core.realPathOf(log) === require_core.realPathOf(output))) throw new require_core.UsageError(`--output would write the report over the log ${output}. Choose another name.`);
	const options = {
		...flags,
		engine: require_core.engineOf("--engine", flags.engine),
		maxStates: require_core.maxStatesOf(flags["max-states"]),
		dates: flags.dates === void 0 ? void 0 : require_core.choiceOf("--dates", flags.dates, require_core.DATE_ORDERS),
		countsPasses: format === "html"
	};
	const progress = require_core.showsProgress() ? (await Promise.resolve().then(() => require("./cli.progress.js"))).startProgress() : void 0;
	const outcome = await require_replay.runReplay(model, logs, {
		...options,
		onProgress: progress?.say
	}).finally(progress?.stop);
	const { report } = outcome;
	if (format === "html") await require_core.emit(await asHtml(outcome), output);
	else if (format === "json") await require_core.emit(`${require_core.inertJson(JSON.stringify(report, null, 2))}\n`, output);
	else await require_core.emit(output === void 0 ? renderReplayText(report, require_core.wantsColour(), require_core.terminalWidth()) : renderReplayText(report), output);
	return isClean(report) ? 0 : 1;
}
function isClean({ cases, fit, open, policies }) {
	return fit + open === cases && policies.every(({ broken }) => broken === 0);
}
async function asHtml({ report, content, passes }) {
	const { renderReplayHtml } = await Promise.resolve().then(() => require("./report.html.replay-page.js"));
	const { viewerAssets } = await Promise.resolve().then(() => require("./cli.viewer-assets.js"));
	return renderReplayHtml(report, content, passes, viewerAssets());
}
exports.answersOf = answersOf;
exports.replayCommand = replayCommand;
