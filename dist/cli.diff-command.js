"use strict";
const require_core = require("./core.js");
const require_compare_files = require("./checks.diff.compare-files.shared.js");
// src/runner/diff.ts
var RENAMES_SHOWN = 10;
function diffCommand$1(oldPath, newPath, options) {
	const difference = require_compare_files.compareFiles([read(oldPath), read(newPath)], require_core.contextFor(options));
	const exitCode = difference.changes.length > 0 ? 1 : difference.doubts.length > 0 ? 2 : 0;
	return {
		output: `${options.format === "json" ? asJson(difference, exitCode) : asText(difference, exitCode)}\n`,
		exitCode
	};
}
function read(path) {
	try {
		return require_core.readModel(path);
	} catch (error) {
		throw new require_core.UsageError(`Cannot read ${path}: ${require_core.causeOf(error)}.`);
	}
}
function asText({ changes, doubts, renames }, exitCode) {
	const hidden = renames.length - RENAMES_SHOWN;
	return [
		...changes.map(({ finding }) => finding.summary),
		...doubts,
		...renames.slice(0, RENAMES_SHOWN),
		...hidden > 0 ? [`Renamed: ${hidden} more.`] : [],
		[
			"Result: behaviour unchanged.",
			"Result: behaviour changed.",
			"Result: cannot tell."
		][exitCode]
	].map(require_core.inertLine).join("\n");
}
function asJson({ changes, doubts }, exitCode) {
	const sequences = (kind) => changes.flatMap(({ change }) => change.kind === kind ? [change.tasks.map(({ id }) => id)] : []);
	const others = changes.filter(({ change }) => !("tasks" in change)).map(({ finding }) => finding.summary);
	const result = {
		equivalent: [
			true,
			false,
			null
		][exitCode],
		added: sequences("added"),
		removed: sequences("removed"),
		...others.length > 0 && { changes: others },
		...doubts.length > 0 && { undecided: doubts }
	};
	return require_core.inertJson(JSON.stringify(result, null, 2));
}
// src/cli/diff-command.ts
async function diffCommand(args) {
	const { flags, operands } = require_core.parseArguments(args, {
		format: "string",
		output: "string",
		"max-states": "string",
		"no-data": "boolean"
	});
	const options = {
		format: require_core.choiceOf("--format", flags.format, ["text", "json"]),
		maxStates: require_core.maxStatesOf(flags["max-states"]) ?? 1e6,
		data: !flags["no-data"]
	};
	const file = require_core.reportFileOf("--output", flags.output);
	if (operands.length !== 2) throw new require_core.UsageError("diff takes two models: flowproof diff OLD NEW");
	const [oldPath, newPath] = operands.map((path) => require_core.nativePath(".", path));
	const { output, exitCode } = diffCommand$1(oldPath, newPath, options);
	await require_core.emit(output, file);
	return exitCode;
}
exports.diffCommand = diffCommand;
