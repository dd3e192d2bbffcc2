"use strict";
let node_path = require("node:path");
const require_labelled_net = require("./checks.diff.analysis.labelled-net.shared.js");
const require_other_files = require("./checks.diff.other-files.shared.js");
const require_core = require("./core.js");
// src/runner/diff.ts
function runDiff(paths, options) {
	const contents = require_labelled_net.both(paths, (path) => require_core.readNamedModel(path));
	const files = require_labelled_net.both(paths, (path) => (0, node_path.resolve)(path));
	const lists = new require_core.FileLists((0, node_path.resolve)("."));
	const config = new require_core.Configs(lists.cwd).of(files[1]);
	const settingsOf = (file) => require_core.settingsWith(options, require_core.settingsFor(config, file));
	const found = require_labelled_net.both(files, require_core.locator({
		lists,
		named: new Set(),
		settingsOf
	}));
	const [oldLocation, location] = require_labelled_net.both(found, ({ repository, path }, side) => {
		const other = found[1 - side];
		const isOther = (each) => repository === other.repository && each === other.path;
		return {
			repository: require_other_files.repositoryWith(repository, isOther),
			path
		};
	});
	const context = require_core.contextFor(options, {
		settings: settingsOf(files[1]),
		maxStates: config.maxStates,
		location
	});
	const difference = require_other_files.compareFiles(contents, context, { oldLocation });
	return {
		paths,
		contents,
		difference,
		exitCode: difference.changes.length > 0 ? 1 : difference.doubts.length > 0 ? 2 : 0
	};
}
// src/cli/diff-formats.ts
var DIFF_FORMATS = [
	"text",
	"json",
	"html"
];
var RENAMES_SHOWN = 10;
var RESULTS = [
	"behaviour unchanged",
	"behaviour changed",
	"cannot tell"
];
async function renderDiff(outcome, format) {
	if (format === "html") return asHtml(outcome);
	return `${format === "json" ? asJson(outcome) : asText(outcome)}\n`;
}
function notesOf({ difference: { changes, doubts, renames, assumptions, migration, isSameFlow } }) {
	const hidden = renames.length - RENAMES_SHOWN;
	return [
		...changes.length > 0 && isSameFlow ? [require_other_files.SAME_FLOW] : [],
		...doubts,
		...assumptions,
		...renames.slice(0, RENAMES_SHOWN),
		...hidden > 0 ? [`Renamed: ${hidden} more.`] : [],
		...migration
	];
}
function asText(outcome) {
	return [
		...outcome.difference.changes.map(({ finding }) => finding.summary),
		...notesOf(outcome),
		`Result: ${RESULTS[outcome.exitCode]}.`
	].map(require_core.inertLine).join("\n");
}
function asJson({ difference: { changes, doubts, assumptions, migration, isSameFlow }, exitCode }) {
	const sequences = (kind) => changes.flatMap(({ change }) => change.kind === kind ? [change.tasks.map(({ id }) => id)] : []);
	const others = changes.filter(({ change }) => !("tasks" in change)).map(({ finding }) => finding.summary);
	const settings = changes.flatMap(({ change, finding: { element } }) => change.kind === "setting" ? {
		element,
		setting: change.name,
		old: change.values[0] ?? null,
		new: change.values[1] ?? null
	} : []);
	const result = {
		equivalent: [
			true,
			false,
			null
		][exitCode],
		added: sequences("added"),
		removed: sequences("removed"),
		...others.length > 0 && { changes: others },
		...settings.length > 0 && {
			settings,
			sameFlow: isSameFlow ?? null
		},
		...migration.length > 0 && { migration },
		...assumptions.length > 0 && { assumptions },
		...doubts.length > 0 && { undecided: doubts }
	};
	return require_core.inertJson(JSON.stringify(result, null, 2));
}
async function asHtml(outcome) {
	const { paths, contents, difference, exitCode } = outcome;
	const { renderDiffHtml } = await Promise.resolve().then(() => require("./report.html.render.js"));
	const { viewerAssets } = await Promise.resolve().then(() => require("./cli.viewer-assets.js"));
	return renderDiffHtml({
		path: paths[1],
		content: contents[1],
		comparison: {
			oldPath: paths[0],
			oldContent: contents[0],
			changes: difference.marked
		},
		findings: difference.changes.map(({ finding }) => finding),
		notes: notesOf(outcome),
		result: RESULTS[exitCode]
	}, viewerAssets());
}
// src/cli/diff-command.ts
async function diffCommand(args) {
	const { flags, operands } = require_core.parseArguments(args, {
		format: "string",
		output: "string",
		engine: "string",
		"max-states": "string",
		"no-data": "boolean"
	});
	const format = require_core.choiceOf("--format", flags.format, DIFF_FORMATS);
	const options = {
		engine: require_core.engineOf("--engine", flags.engine),
		maxStates: require_core.maxStatesOf(flags["max-states"]),
		data: !flags["no-data"]
	};
	const file = require_core.reportFileOf("--output", flags.output);
	if (operands.length !== 2) throw new require_core.UsageError("diff takes two models: flowproof diff OLD NEW");
	const [oldPath, newPath] = operands.map((path) => require_core.nativePath(".", path));
	const outcome = runDiff([oldPath, newPath], options);
	await require_core.emit(await renderDiff(outcome, format), file);
	return outcome.exitCode;
}
exports.diffCommand = diffCommand;
