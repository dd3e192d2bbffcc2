"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_util = require("node:util");
// \0lazy-module
function lazyModule(file, member) {
	let loaded;
	const load = () => member ? require(file)[member] : require(file);
	return new Proxy({}, { get: (_, name) => (loaded ??= load())[name] });
}
// src/model/settings.ts
var ConfigError = class extends Error {
	reason;
	at;
	constructor(reason, at) {
		super(`${at.file}:${at.line}:${at.column}: ${reason}`);
		this.reason = reason;
		this.at = at;
	}
};
var FILES_SCHEMA = {
	description: "A pattern or a list of patterns, relative to this file.",
	anyOf: [{
		type: "string",
		minLength: 1
	}, {
		type: "array",
		items: {
			type: "string",
			minLength: 1
		}
	}]
};
// src/util/errors.ts
var UsageError = class extends Error {};
var CAUSES = new Map([
	["EACCES", "permission denied"],
	["EPERM", "permission denied"],
	["ENOENT", "no such file or folder"],
	["ENOTDIR", "a part of the path is not a folder"],
	["EEXIST", "a part of the path is not a folder"],
	["EISDIR", "it is a folder"],
	["ELOOP", "its symbolic links form a loop"],
	["ENAMETOOLONG", "the path is too long"],
	["ENOSPC", "the disk is full"],
	["EROFS", "the file system is read-only"]
]);
function codeOf$1(error) {
	return error?.code;
}
function causeOf$1(error) {
	return CAUSES.get(codeOf$1(error) ?? "") ?? (error instanceof Error ? error.message : String(error));
}
// src/util/inert.ts
var CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function inertLine(text) {
	return text.replace(/[\t\n\r]+/g, " ").replace(CONTROLS, "").replaceAll("##[", "## [").replace(/^(\s*):(?=:)/, "$1: ");
}
function inertLines(text) {
	return text.split(/\r?\n/).map(inertLine).join("\n");
}
function inertJson(json) {
	const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return json.replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, escape);
}
// src/cli/output.ts
var files = lazyModule("./runner.io.write.js");
var STANDARD_OUTPUT = 1;
async function emit(text, file) {
	if (file !== void 0 && files.descriptorOf(file) !== STANDARD_OUTPUT) return files.writeAtomically(file, text);
	const error = await writeOut(text);
	if (error && codeOf$1(error) !== "EPIPE" && codeOf$1(error) !== "ECONNRESET") throw new UsageError(`Cannot write the output: ${causeOf$1(error)}.`);
}
async function tell(lines) {
	if (lines.length > 0) await write(process.stderr, `${lines.map(inertLines).join("\n")}\n`);
}
async function writeOut(text) {
	if (isTerminal(STANDARD_OUTPUT)) return write(process.stdout, text);
	const bytes = Buffer.from(text);
	let written = 0;
	try {
		while (written < bytes.length) written += (0, node_fs.writeSync)(STANDARD_OUTPUT, bytes, written);
		return;
	} catch (error) {
		return codeOf$1(error) === "EAGAIN" ? write(process.stdout, bytes.subarray(written)) : error;
	}
}
function isTerminal(descriptor) {
	if (process.platform !== "win32" && !isTerminalLike(descriptor)) return false;
	return (descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).isTTY === true;
}
function isTerminalLike(descriptor) {
	const stats = (0, node_fs.fstatSync)(descriptor);
	return stats.isCharacterDevice() && stats.rdev !== (0, node_fs.statSync)("/dev/null", { throwIfNoEntry: false })?.rdev;
}
function write(stream, text) {
	return new Promise((resolve) => {
		stream.once("error", resolve);
		stream.write(text, resolve);
	});
}
function showsProgress() {
	return isTerminal(2) && process.env.TERM !== "dumb";
}
function terminalWidth() {
	return isTerminal(STANDARD_OUTPUT) && process.stdout.columns || void 0;
}
function wantsColour() {
	const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
	if (NO_COLOR) return false;
	if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
	return isTerminal(STANDARD_OUTPUT) && TERM !== "dumb";
}
function describeError(error, path) {
	if (error instanceof UsageError || error instanceof ConfigError) return inertLine(error.message);
	const details = error instanceof Error ? error.stack : String(error);
	return `Internal failure${path === void 0 ? "" : ` on ${inertLine(path)}`}: ${details}`;
}
// src/report/json.ts
function renderJson(value) {
	return `${inertJson(JSON.stringify(value, null, 2))}\n`;
}
// src/model/counts.ts
function counted(count, noun) {
	return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function listInWords(phrases, longest, conjunction = "and") {
	const shown = phrases.length > longest ? [...phrases.slice(0, longest - 1), `${phrases.length - longest + 1} more`] : phrases;
	return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : shown.join("");
}
function countFindings(report) {
	const counts = {
		error: 0,
		warning: 0,
		notice: 0
	};
	for (const file of report.files) for (const finding of file.findings) counts[finding.severity]++;
	return counts;
}
// src/report/style.ts
var CODES = {
	bold: 1,
	dim: 2,
	red: 31,
	green: 32,
	yellow: 33,
	cyan: 36
};
function painter(colour) {
	return colour ? (style, text) => `\u001b[${CODES[style]}m${text}\u001b[0m` : (_, text) => text;
}
// src/report/coverage.ts
var KINDS$1 = {
	policiesThatHold: {
		title: "holds",
		count: (entries) => entries === 1 ? "1 policy holds" : `${entries} policies hold`
	},
	conditionsNotUnderstood: {
		title: "not understood",
		count: (entries) => `${counted(entries, "condition")} not understood`
	},
	callsNotResolved: {
		title: "not resolved",
		count: (entries) => `${counted(entries, "call")} not resolved`
	},
	notChecked: {
		title: "not checked",
		count: (entries) => `${counted(entries, "part")} skipped or assumed`
	}
};
var KEYS = Object.keys(KINDS$1);
function coverageInWords({ files }) {
	const models = files.flatMap((file) => file.models);
	const counts = KEYS.flatMap((kind) => {
		const entries = models.reduce((sum, { coverage }) => sum + coverage[kind].length, 0);
		return entries > 0 ? KINDS$1[kind].count(entries) : [];
	});
	return counts.length > 0 ? `${counts.join(", ")}.` : void 0;
}
function coverageEntries(coverage) {
	return KEYS.flatMap((kind) => coverage[kind].map((entry) => ({
		...entry,
		title: KINDS$1[kind].title
	})));
}
// src/report/wrap.ts
function wrapped(text, width) {
	if (text.length <= width) return [text];
	const [first, ...words] = text.split(" ");
	const lines = [first];
	for (const word of words) if (lines[lines.length - 1].length + word.length < width) lines[lines.length - 1] += ` ${word}`;
	else lines.push(word);
	return lines;
}
// src/report/verdict-words.ts
var VERDICT_WORDS = {
	sound: "sound",
	unsound: "unsound",
	unknown: "undecided",
	skipped: "skipped"
};
// src/report/text.ts
var SEVERITY_STYLES = {
	error: "red",
	warning: "yellow",
	notice: "cyan"
};
function renderText(report, colour = false, width = 1e400) {
	const paint = painter(colour);
	const verbose = isVerbose(report);
	const blocks = report.files.flatMap(({ path, models, findings }) => [...models.filter((model) => model.method || verbose && coverageEntries(model.coverage).length > 0).map((model) => methodBlock(path, model, paint)), ...findings.map((finding) => findingBlock(path, finding, paint, width))]);
	if (report.notes) blocks.push(report.notes.map((note) => indented(note, 0, width)));
	const { error, warning } = countFindings(report);
	const colourOfCount = error > 0 ? "red" : warning > 0 ? "yellow" : "green";
	blocks.push([paint(colourOfCount, closingCount(report)), ...coverageLine(report)]);
	return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function closingCount(report) {
	const findings = Object.entries(countFindings(report)).filter(([, count]) => count > 0).map(([severity, count]) => counted(count, severity));
	const models = report.files.flatMap((file) => file.models);
	const verdicts = Object.entries(VERDICT_WORDS).map(([verdict, word]) => ({
		word,
		count: models.filter((model) => model.verdict === verdict).length
	})).filter(({ count }) => count > 0).map(({ word, count }, index) => `${index === 0 ? counted(count, "model") : count} ${word}`);
	const tally = verdicts.length > 0 ? ` (${verdicts.join(", ")})` : "";
	return `${findings.join(", ") || "No findings"} in ${counted(report.files.length, "file")}${tally}.`;
}
function coverageLine(report) {
	const counts = coverageInWords(report);
	if (!counts) return [];
	return [isVerbose(report) ? counts : `${counts} --verbose shows which.`];
}
function isVerbose({ files }) {
	return files.some(({ models }) => models.some(({ method }) => method));
}
function detailsOf({ run, why, fix }) {
	return Object.entries({
		run,
		why,
		fix
	}).filter((detail) => Boolean(detail[1]));
}
function findingBlock(path, finding, paint, width) {
	const { line, column, severity, rule, excerpt } = finding;
	return [`${paint("bold", `${inertLine(path)}:${line}:${column}`)}  ${paint(SEVERITY_STYLES[severity], severity)}  ${rule}`, ...findingBody(finding, paint, width, excerpt ? [paint("dim", `  ${line} | ${inertLine(excerpt)}`)] : [])];
}
function findingBody(finding, paint, width, source = []) {
	return [
		`  ${indented(finding.summary, 2, width)}`,
		...source,
		...detailsOf(finding).map(([label, text]) => `  ${paint("cyan", label)}  ${indented(text, label.length + 4, width)}`)
	];
}
function indented(text, column, width) {
	return wrapped(inertLine(text), width - column).join(`\n${" ".repeat(column)}`);
}
function methodBlock(path, model, paint) {
	const { id, name, kind, engine, verdict, generalized, method = [], coverage } = model;
	const on = engine && engine !== "standard" ? ` on ${engine}` : "";
	const verdicts = VERDICT_WORDS[verdict] + (generalized ? `, generalized ${VERDICT_WORDS[generalized]}` : "");
	return [
		`${paint("bold", inertLine(path))}  ${kind} ${inertLine(name ? `"${name}"` : id)}  ${verdicts}${on}`,
		...method.map((step) => `  ${inertLine(step)}`),
		...coverageEntries(coverage).map(({ title, line, text }) => `  ${paint("cyan", title)}  line ${line}: ${inertLine(text)}`)
	];
}
// src/runner/io/paths.ts
function relativePath(folder, file) {
	return (0, node_path.relative)(folder, file).replaceAll(node_path.sep, "/");
}
function isInside(folder, file) {
	const path = relativePath(folder, file);
	return path !== ".." && !path.startsWith("../") && !(0, node_path.isAbsolute)(path);
}
function nativePath(cwd, path) {
	return path.includes("\\") && !(0, node_fs.existsSync)((0, node_path.resolve)(cwd, path)) ? path.replaceAll("\\", "/") : path;
}
function realPathOf(file) {
	try {
		return node_fs.realpathSync.native(file);
	} catch {
		return file;
	}
}
function mayBeFile(path) {
	try {
		return (0, node_fs.statSync)(path).isFile();
	} catch {
		return true;
	}
}
function isFolder(path) {
	return !mayBeFile(path) && (0, node_fs.statSync)(path).isDirectory();
}
function isRepository(folder) {
	return (0, node_fs.existsSync)((0, node_path.join)(folder, ".git"));
}
function foldersUpToRepository(folder) {
	const folders = [folder];
	while (!isRepository(folder) && (0, node_path.dirname)(folder) !== folder) folders.push(folder = (0, node_path.dirname)(folder));
	return folders;
}
function repositoryOf(folder) {
	const top = foldersUpToRepository(folder).at(-1);
	return isRepository(top) ? top : void 0;
}
// src/cli/repository-paths.ts
function repositoryPath(path) {
	const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
	const file = (0, node_path.resolve)(path);
	const root = [
		repositoryOf((0, node_path.resolve)(".")),
		repositoryOf((0, node_path.dirname)(file)),
		GITHUB_WORKSPACE,
		CI_PROJECT_DIR
	].flatMap((folder) => folder ? [folder, realPathOf(folder)] : []).find((folder) => isInside(folder, file));
	return root && relativePath(root, file) || path;
}
function withRepositoryPaths(report) {
	const files = report.files.map((file) => file.findings.length > 0 ? {
		...file,
		path: repositoryPath(file.path)
	} : file);
	return {
		...report,
		files
	};
}
// src/cli/formats.ts
var FORMATS$1 = [
	"text",
	"json",
	"sarif",
	"github",
	"gitlab",
	"html"
];
async function render(outcome, format, colour = false, width) {
	const { report } = outcome;
	switch (format) {
		case "text": return renderText(report, colour, width);
		case "json": return renderJson(report);
		case "sarif": {
			const { renderSarif } = await Promise.resolve().then(() => require("./report.sarif.js"));
			const { loadRulePages } = await Promise.resolve().then(() => require("./cli.rule-pages.js"));
			return renderSarif(withRepositoryPaths(report), loadRulePages(), outcome.failures.length === 0);
		}
		case "github": {
			const closing = [
				...(report.notes ?? []).map(inertLine),
				closingCount(report),
				...coverageLine(report)
			];
			return `${await annotate(outcome)}${closing.join("\n")}\n`;
		}
		case "gitlab": return (await Promise.resolve().then(() => require("./report.gitlab.js"))).renderGitlab(withRepositoryPaths(report));
		case "html": {
			const { renderHtml } = await Promise.resolve().then(() => require("./report.html.render.js"));
			const { viewerAssets } = await Promise.resolve().then(() => require("./cli.viewer-assets.js"));
			return renderHtml(report, outcome.contentOf, viewerAssets(), outcome.comparisons);
		}
	}
}
async function annotate({ report, changed }) {
	const { renderAnnotations } = await Promise.resolve().then(() => require("./report.github.js"));
	return renderAnnotations(report, {
		changed,
		repositoryPath
	});
}
// src/runner/io/write.ts
function writeAtomically(file, content) {
	try {
		const descriptor = descriptorOf(file);
		if (descriptor !== void 0) return (0, node_fs.writeFileSync)(descriptor, content);
		const old = (0, node_fs.statSync)(file, { throwIfNoEntry: false });
		if (!old) {
			(0, node_fs.mkdirSync)((0, node_path.dirname)(file), { recursive: true });
			replace(file, content);
		} else if (old.isFile()) {
			(0, node_fs.accessSync)(file, node_fs.constants.W_OK);
			replace((0, node_fs.realpathSync)(file), content, old);
		} else (0, node_fs.writeFileSync)(file, content);
	} catch (error) {
		throw new UsageError(`Cannot write ${file}: ${causeOf$1(error)}.`);
	}
}
function descriptorOf(file) {
	const match = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec((0, node_path.resolve)(file));
	if (!match) return void 0;
	return match[1] ? {
		out: 1,
		err: 2
	}[match[1]] : Number(match[2]);
}
function replace(file, content, old) {
	const draft = (0, node_path.join)((0, node_path.dirname)(file), `.flowproof-${Math.random().toString(36).slice(2)}.tmp`);
	try {
		(0, node_fs.writeFileSync)(draft, content, {
			flag: "wx",
			flush: true,
			mode: old?.mode
		});
		if (old && !giveTo(old, draft)) return overwrite(file, content, draft);
		if (old) (0, node_fs.chmodSync)(draft, old.mode);
		(0, node_fs.renameSync)(draft, file);
	} finally {
		(0, node_fs.rmSync)(draft, { force: true });
	}
}
function giveTo({ uid, gid }, draft) {
	const now = (0, node_fs.statSync)(draft);
	try {
		if (now.uid !== uid || now.gid !== gid) (0, node_fs.chownSync)(draft, uid, gid);
		return true;
	} catch {
		return false;
	}
}
function overwrite(file, content, draft) {
	try {
		(0, node_fs.writeFileSync)(file, content, { flush: true });
	} catch {
		(0, node_fs.renameSync)(draft, file);
	}
}
// src/runner/gate.ts
var FAIL_LEVELS = [
	"error",
	"warning",
	"never"
];
function exitCodeOf({ report, failures }, failOn) {
	if (failures.length > 0) return 2;
	const { error, warning } = countFindings(report);
	return {
		error,
		warning: error + warning,
		never: 0
	}[failOn] > 0 ? 1 : 0;
}
// src/xml/document.ts
var UnreadableError = class extends Error {
	position;
	constructor(message, position = {
		line: 1,
		column: 1
	}) {
		super(message);
		this.position = position;
	}
};
// src/xml/limits.ts
var MAX_FILE_BYTES = 52428800;
var MAX_DEPTH = 2e4;
var MAX_ELEMENTS = 75e4;
var MAX_ATTRIBUTES = 15e5;
var MAX_MODEL_ELEMENTS = 25e4;
var MAX_SCOPES = 5e4;
var MAX_TOKENS = 1e6;
function formatCount(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
var TOO_LARGE = `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB.`;
function pastLimit(limit, what) {
	return `The file is past the limit of ${formatCount(limit)} ${what}.`;
}
var ModelSize = class {
	document;
	elements = 0;
	scopes = 0;
	constructor(document) {
		this.document = document;
	}
	addElement(xml) {
		if (++this.elements > 25e4) this.refuse(xml, MAX_MODEL_ELEMENTS, "nodes and flows");
	}
	addScope(xml) {
		if (++this.scopes > 5e4) this.refuse(xml, MAX_SCOPES, "processes, sub-processes and nets");
	}
	refuse(xml, limit, what) {
		throw new UnreadableError(pastLimit(limit, what), this.document.positionAt(xml.start));
	}
};
// src/xml/positions.ts
function locatorOf(text) {
	let starts;
	return (offset) => {
		starts ??= lineStartsOf(text);
		let low = 0;
		let high = starts.length - 1;
		while (low < high) {
			const middle = low + high + 1 >> 1;
			if (starts[middle] <= offset) low = middle;
			else high = middle - 1;
		}
		return {
			line: low + 1,
			column: offset - starts[low] + 1
		};
	};
}
function lineStartsOf(text) {
	const lineEnd = /\r\n?|\n/g;
	let lines = 1;
	while (lineEnd.test(text)) lines++;
	const starts = new Uint32Array(lines);
	for (let line = 1; lineEnd.test(text); line++) starts[line] = lineEnd.lastIndex;
	return starts;
}
// src/xml/refusals.ts
var CONFLICT_START = /^<{7}(?: |$)/m;
var CONFLICT_REST = /^(?:={7}|>{7}(?: .*)?|\|{7}(?: .*)?)$/m;
var CONFLICT_END = /^>{7}(?: |$)/m;
var NOT_XML = [
	[/^$/, "The file is empty."],
	[/^version https:\/\/(git-lfs|hawser)\./, "The file is a Git LFS pointer, not the model. Run \"git lfs pull\", or check out with \"lfs: true\"."],
	[/^PK[^ -~]{2}/, "The file is a ZIP archive, not XML. Unpack the model from it."],
	[/^[{[]/, "The file looks like JSON, not XML. Export the model as BPMN 2.0 XML or as PNML."],
	[/\0/, "The file holds binary data, not XML."]
];
function refusalAt(text, offset, message) {
	return new UnreadableError(message, locatorOf(text)(offset));
}
function refuseNonXml(text) {
	const conflict = text.includes("<<<<<<<") ? text.search(CONFLICT_START) : -1;
	if (conflict >= 0 && CONFLICT_END.test(text)) throw conflictAt(text, conflict);
	const first = text.search(/\S/);
	if (text[first] === "<") return;
	const head = first < 0 ? "" : text.slice(first, first + 1024);
	const known = NOT_XML.find(([pattern]) => pattern.test(head));
	if (known) throw new UnreadableError(known[1]);
	throw malformedAt(text, first, "The file is not XML: it starts with text, not with \"<\".");
}
function malformedAt(text, offset, message) {
	const start = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
	const line = /.*/.exec(text.slice(start, start + 1024))?.[0] ?? "";
	return CONFLICT_START.test(line) || CONFLICT_REST.test(line) ? conflictAt(text, start) : refusalAt(text, offset, message);
}
function conflictAt(text, offset) {
	return refusalAt(text, offset, "The file holds merge-conflict markers. Resolve the conflict.");
}
function shorten(text) {
	return text.length > 80 ? `${text.slice(0, 79).toWellFormed()}\u2026` : text;
}
// src/xml/elements.ts
function childNamed(parent, name) {
	if (parent) {
		for (const child of parent.children) if (child.name === name) return child;
	}
}
function childrenNamed(parent, name) {
	return parent?.children.filter((child) => child.name === name) ?? [];
}
function labelOf(name) {
	return name?.slice(0, 2e3).replace(/\s+/g, " ").trim() || void 0;
}
function flagOf(value) {
	if (value === void 0) return void 0;
	const word = value.trim().toLowerCase();
	if (word === "true" || word === "1") return true;
	return word === "false" || word === "0" ? false : void 0;
}
function nameOf$1({ label, id }) {
	return shorten(label ?? id);
}
function quote(named) {
	if (typeof named !== "string" && !named.label && named.describe) return `the ${named.describe()}`;
	return `"${typeof named === "string" ? shorten(named) : nameOf$1(named)}"`;
}
function quoteAs(kind, element) {
	return element.describe ? quote(element) : `the ${kind} ${quote(element)}`;
}
function titleOf(element) {
	return !element.label && element.describe ? element.describe() : nameOf$1(element);
}
function inSentenceCase(text) {
	return text.replace(/"[^"]*"|(^|\. )the /g, (match, before) => before === void 0 ? match : `${before}The `);
}
// src/model/run-words.ts
var FIRST_STEPS = 2;
var MIDDLE_CHOICES = 3;
var LONGEST_NOTE = 60;
function runInWords(trace, ending, timeInWords) {
	const steps = trace.filter((step) => !step.quiet || step.delay);
	if (trace.length === 0) return void 0;
	const middle = steps.slice(FIRST_STEPS, -6);
	const choices = new Set(middle.filter((step) => step.note ?? step.values ?? step.delay).slice(-3));
	const cutEnd = middle.length > MIDDLE_CHOICES ? FIRST_STEPS + middle.length : 0;
	const words = [];
	steps.forEach((step, index) => {
		if (index >= FIRST_STEPS && index < cutEnd && !choices.has(step)) {
			if (words.at(-1) !== "\u2026") words.push("\u2026");
			return;
		}
		if (step.delay) words.push(`wait ${timeInWords(step.delay)}`);
		if (!step.quiet) words.push(stepInWords(step));
	});
	return [...words, ...ending ? [ending] : []].join(" \u2192 ");
}
function stepInWords({ at, note, values = {} }) {
	const settings = Object.entries(values).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
	const remarks = [...note ? [note] : [], ...settings].map((text) => text.length > LONGEST_NOTE ? `${text.slice(0, 59).toWellFormed()}\u2026` : text);
	return remarks.length > 0 ? `${titleOf(at)} (${remarks.join(", ")})` : titleOf(at);
}
function stepTitle(step, remarks = [step.note]) {
	const name = step.label ?? step.description ?? step.element;
	const given = remarks.filter(Boolean);
	return given.length > 0 ? `${name} (${given.join(", ")})` : name;
}
var UNITS = [
	["day", 86400],
	["hour", 3600],
	["minute", 60]
];
function secondsInWords(seconds) {
	const words = [];
	const say = (count, unit) => words.push(`${count} ${unit}${count === 1 ? "" : "s"}`);
	let left = seconds;
	for (const [unit, length] of UNITS) {
		if (left >= length) say(Math.floor(left / length), unit);
		left %= length;
	}
	if (left > 0 || words.length === 0) say(Number(left.toFixed(3)), "second");
	return words.join(" ");
}
// src/xml/missing.ts
var MissingIds = class {
	reported;
	constructor(reported = new Set()) {
		this.reported = reported;
	}
	report(broken, at, subject, id) {
		if (this.reported.has(id)) return;
		this.reported.add(id);
		broken.push({
			at,
			message: `${subject} ${quote(id)}, but nothing in the file has that id.`
		});
	}
};
// src/util/collections.ts
function groupBy$1(items, keyOf) {
	const groups = new Map();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key);
		if (group) group.push(item);
		else groups.set(key, [item]);
	}
	return groups;
}
function addToList(lists, index, item) {
	if (lists[index].length === 0) lists[index] = [item];
	else lists[index].push(item);
}
function cached(cache, key, make) {
	const known = cache.get(key);
	if (known !== void 0 || cache.has(key)) return known;
	const value = make();
	cache.set(key, value);
	return value;
}
var Given = class {
	constructor(object) {
		return object;
	}
};
var Memos = class Memos extends Given {
	#entries = [];
	static of(object) {
		return (#entries in object ? object : new Memos(object)).#entries;
	}
};
function memoized(make) {
	return (key) => {
		const entries = Memos.of(key);
		for (let at = 0; at < entries.length; at += 2) if (entries[at] === make) return entries[at + 1];
		const value = make(key);
		entries.push(make, value);
		return value;
	};
}
function detached(text) {
	return text.length < 13 ? text : JSON.parse(JSON.stringify(text));
}
var MOST_TEXTS = 2e3;
var LONGEST_TEXT = 4e3;
function remembered(cache, text, make) {
	const known = cache.get(text);
	if (known !== void 0) return known;
	if (text.length > LONGEST_TEXT) return make(text);
	if (cache.size === MOST_TEXTS) cache.clear();
	const own = detached(text);
	return cached(cache, own, () => make(own));
}
function subsetsOf(items) {
	return Array.from({ length: 2 ** items.length - 1 }, (_, n) => items.filter((_item, bit) => n + 1 & 1 << bit));
}
// src/net/net.ts
function isPlain$1(transition) {
	const { inhibit, reset, gather, scatter, aborts } = transition;
	return !(inhibit?.length || reset?.length || gather?.length || scatter?.length || aborts);
}
function isUnweighted(transition) {
	return isPlain$1(transition) && transition.consume.every(isUnit) && transition.produce.every(isUnit);
}
function isUnit({ weight }) {
	return weight === 1;
}
function inputsOf(transition) {
	const places = transition.consume.map((arc) => arc.place);
	return transition.gather ? places.concat(transition.gather) : places;
}
function outputsOf(transition) {
	const places = transition.produce.map((arc) => arc.place);
	return transition.scatter ? places.concat(transition.scatter) : places;
}
// src/net/graph.ts
var knownFor = memoized(() => ({}));
function adjacencyOf(net) {
	const known = knownFor(net.transitions);
	if (known.adjacency?.producers.length === net.places.length) return known.adjacency;
	const producers = net.places.map(() => []);
	const consumers = net.places.map(() => []);
	net.transitions.forEach(({ consume, gather, produce, scatter }, index) => {
		for (let i = 0; i < consume.length; i++) addToList(consumers, consume[i].place, index);
		for (let i = 0; i < produce.length; i++) addToList(producers, produce[i].place, index);
		gather?.forEach((place) => consumers[place].push(index));
		scatter?.forEach((place) => producers[place].push(index));
	});
	return known.adjacency = {
		producers,
		consumers
	};
}
function reachable(starts, next) {
	const seen = new Set(starts);
	for (const item of seen) for (const other of next(item)) seen.add(other);
	return seen;
}
function placesAfter(net, places) {
	return walk$1(places, adjacencyOf(net).consumers, (t) => outputsOf(net.transitions[t]));
}
function placesBefore(net, places) {
	return walk$1(places, adjacencyOf(net).producers, (t) => inputsOf(net.transitions[t]));
}
function placesFeeding(net, inputs, join) {
	return walk$1(inputs, adjacencyOf(net).producers, (t) => t === join ? [] : inputsOf(net.transitions[t]).filter((place) => !net.places[place].passive));
}
function walk$1(places, transitionsAt, beyond) {
	const seen = new Set(places);
	const crossed = new Set();
	const add = (place) => seen.add(place);
	const cross = (transition) => {
		if (crossed.has(transition)) return;
		crossed.add(transition);
		beyond(transition).forEach(add);
	};
	seen.forEach((place) => transitionsAt[place].forEach(cross));
	return seen;
}
function firstOfRegions(items, next, excused = []) {
	const all = new Set(items);
	const inside = (item) => next(item).filter((other) => all.has(other));
	const followers = new Set(items.flatMap(inside));
	const covered = reachable(excused, inside);
	const firsts = [];
	for (const item of [...items.filter((each) => !followers.has(each)), ...items]) {
		if (covered.has(item)) continue;
		firsts.push(item);
		for (const other of reachable([item], (each) => inside(each).filter((one) => !covered.has(one)))) covered.add(other);
	}
	return firsts;
}
function specialArcsOf({ places, transitions }) {
	const inhibited = places.map(() => []);
	const resetters = places.map(() => []);
	transitions.forEach(({ inhibit = [], reset = [] }, index) => {
		for (const { place } of inhibit) inhibited[place].push(index);
		for (const place of reset) resetters[place].push(index);
	});
	return {
		inhibited,
		resetters
	};
}
// src/formats/bpmn/structure.ts
function hasEvent(node, kind) {
	return node.events.some((event) => event.kind === kind);
}
function isActivity(node) {
	return node.kind === "task" || node.kind === "subProcess" || node.kind === "callActivity";
}
var GATEWAYS = new Set([
	"exclusive",
	"eventBased",
	"parallel",
	"inclusive",
	"complex"
]);
function isGateway(node) {
	return GATEWAYS.has(node.kind);
}
function isJoin({ kind, incoming }) {
	return incoming.length > 1 && (kind === "parallel" || kind === "inclusive" || kind === "complex");
}
function isWork(node) {
	if (node.kind !== "end" && node.kind !== "throw") return !isGateway(node);
	return [
		"message",
		"signal",
		"escalation",
		"compensate",
		"link"
	].some((kind) => hasEvent(node, kind));
}
function isAdHoc(scope) {
	return scope.owner ? scope.owner.xml.name === "adHocSubProcess" : startedByName(scope).length > 0;
}
function startedByName(scope) {
	const isMarked = Object.entries(scope.element.xml.attributes).some(([name, value]) => name.endsWith(":adHoc") && flagOf(value));
	const isLoose = (node) => node.kind !== "start" && node.incoming.length === 0 && !isTriggered(node);
	return isMarked ? scope.nodes.filter(isLoose) : [];
}
function isWhole({ broken, unsupported, isIncomplete }) {
	return broken.length + unsupported.length === 0 && !isIncomplete;
}
function isCompensation(node) {
	if (node.isEventSubProcess) return triggersOf(node).some((start) => hasEvent(start, "compensate"));
	if (node.kind === "boundary") return hasEvent(node, "compensate");
	return node.isCompensationHandler && node.incoming.length === 0;
}
function triggersOf(eventSubProcess) {
	return eventSubProcess.body?.nodes.filter((node) => node.kind === "start") ?? [];
}
function firesOnce(event) {
	return event.events.length > 0 && event.events.every(({ kind, timer }) => kind === "timer" && (timer?.kind !== "cycle" || /^R1\//.test(timer.expression.trim())));
}
var CYCLE_COUNT = /^(?:[=$#{\s"']*R(\d+)\/|=\s*cycle\(\s*(\d+)\s*,)/;
var MAX_ROUNDS = 1e3;
function roundsOf(event) {
	if (firesOnce(event)) return 1;
	const timer = event.events.length === 1 ? event.events[0].timer : void 0;
	const match = timer && CYCLE_COUNT.exec(timer.expression);
	const rounds = Number(match?.at(1) ?? match?.at(2));
	return rounds >= 1 && rounds <= MAX_ROUNDS ? rounds : 1e400;
}
function startsOf$1(scope) {
	const unfed = scope.nodes.filter((node) => node.kind === "start" || node.incoming.length === 0);
	const explicit = unfed.filter((node) => node.kind === "start" || node.xml.attributes.instantiate === "true");
	const named = startedByName(scope);
	if (named.length > 0 || explicit.some((node) => node.kind === "start")) return [...new Set([...explicit, ...named])].map((node) => [node]);
	return [unfed.filter((node) => !isTriggered(node))];
}
function isTriggered(node) {
	return node.kind === "boundary" || node.isEventSubProcess || isCompensation(node) || node.kind === "catch" && hasEvent(node, "link");
}
function successorsOf(node) {
	return [
		...node.outgoing.map((flow) => flow.target),
		...node.linkTargets,
		...node.boundaries
	];
}
function mainNodesOf(scope) {
	return reachable(startsOf$1(scope).flat(), (node) => successorsOf(node).filter((next) => next.kind !== "boundary" || next.interrupting));
}
function clearsScope(node) {
	return node.kind === "end" && (hasEvent(node, "terminate") || hasEvent(node, "error") || hasEvent(node, "cancel"));
}
function funnelsOf(scope) {
	return reachable(scope.nodes.filter((node) => clearsScope(node) || (node.quantities?.start ?? 1) > 1).flatMap((node) => node.incoming), ({ source }) => source.kind === "exclusive" && source.outgoing.length === 1 ? source.incoming : []);
}
function scopesIn(scope) {
	const scopes = [scope];
	for (const { nodes } of scopes) for (const { body } of nodes) if (body) scopes.push(body);
	return scopes;
}
function nodesIn(scope) {
	const all = scope.nodes.slice();
	for (const { body } of all) if (body) for (const node of body.nodes) all.push(node);
	return all;
}
function processOf(scope) {
	let top = scope;
	while (top.owner) top = top.owner.parent;
	return top;
}
function hasConditions(process) {
	return scopesIn(process).some(({ flows }) => flows.some(({ condition }) => condition));
}
// src/formats/bpmn/read/references.ts
function idOf(xml) {
	return xml.attributes.id?.trim() ?? "";
}
function elementOf(xml) {
	return {
		id: idOf(xml),
		label: labelOf(xml.attributes.name),
		start: xml.start,
		end: xml.end,
		xml
	};
}
function localPart(reference) {
	return reference.slice(Math.max(reference.lastIndexOf(":"), reference.lastIndexOf("#")) + 1).trim();
}
function resolve$5(byId, reference) {
	if (!reference) return void 0;
	return byId.get(reference) ?? byId.get(reference.trim()) ?? byId.get(reference.slice(reference.indexOf(":") + 1)) ?? byId.get(localPart(reference));
}
function ownChildren(parent, name) {
	return parent.children.filter((child) => (name === void 0 || child.name === name) && child.namespace === parent.namespace);
}
function referenceOf(xml, name) {
	return xml.attributes[name] || ownChildren(xml, name).at(0)?.text.trim() || void 0;
}
// src/formats/bpmn/read/attachments.ts
function attachBoundaries({ scope, nodes, missing }, index) {
	scope.nodes = scope.nodes.filter((event) => {
		if (event.kind !== "boundary" || event.host) return true;
		const reference = referenceOf(event.xml, "attachedToRef");
		const host = resolve$5(nodes, reference) ?? resolve$5(index.nodes, reference);
		if (host && isActivity(host)) {
			event.host = host;
			event.parent = host.parent;
			host.boundaries.push(event);
			if (host.parent !== scope) host.parent.nodes.push(event);
			return host.parent === scope;
		}
		const subject = `The boundary event ${quote(event)} is attached to`;
		const other = resolve$5(index.elements(), reference);
		if (!reference) scope.broken.push({
			at: event,
			message: `${subject} nothing.`
		});
		else if (!other) missing.report(scope.broken, event, subject, reference);
		else {
			const message = `${subject} ${quote(elementOf(other))}, which is not a task or sub-process.`;
			scope.broken.push({
				at: event,
				message
			});
		}
		return false;
	});
}
function markCompensationHandler(association, index) {
	const source = resolve$5(index.nodes, association.attributes.sourceRef);
	const target = resolve$5(index.nodes, association.attributes.targetRef);
	if (!source || !target) return;
	const [event, handler] = source.kind === "boundary" ? [source, target] : [target, source];
	if (event.kind === "boundary" && hasEvent(event, "compensate") && isActivity(handler)) handler.isCompensationHandler = true;
}
// src/formats/bpmn/read/flows.ts
var NO_STEP = /^(data|lane|text|group|association|participant|process|collaboration|definitions|sequenceFlow|message|error|escalation|signal|property|category|ioSpecification)|EventDefinition$/;
function connectFlows(parts, index) {
	const { scope, nodes, flows } = parts;
	const unsupported = new Set();
	for (const xml of flows) {
		const source = endOf(xml, "sourceRef", nodes, index);
		const target = endOf(xml, "targetRef", nodes, index);
		if (source && target && source.parent === target.parent && !isAdrift(source) && !isAdrift(target)) {
			addFlow(xml, source, target);
			continue;
		}
		for (const end of [source, target]) if (end && end.parent !== scope) end.parent.isIncomplete = true;
		if (!source || !target) reportLooseEnd(xml, source, target, parts, index, unsupported);
		else if (!isAdrift(source) && !isAdrift(target)) reportCrossing(xml, source, target, scope);
	}
	for (const xml of unsupported) scope.unsupported.push(elementOf(xml));
}
function endOf(flow, name, nodes, index) {
	const reference = referenceOf(flow, name);
	return resolve$5(nodes, reference) ?? resolve$5(index.nodes, reference);
}
function isAdrift(node) {
	return node.kind === "boundary" && !node.host;
}
function reportLooseEnd(xml, source, target, { scope, missing }, index, unsupported) {
	const at = elementOf(xml);
	const phrase = flowPhrase("sequence flow", at, source, target);
	const reference = referenceOf(xml, source ? "targetRef" : "sourceRef");
	const subject = `${phrase} ${source ? "leads to" : "comes from"}`;
	const other = resolve$5(index.elements(), reference);
	if (!reference) scope.broken.push({
		at,
		message: `${phrase} has no ${source ? "target" : "source"}.`
	});
	else if (!other) missing.report(scope.broken, at, subject, reference);
	else if (other.namespace !== xml.namespace || !NO_STEP.test(other.name)) unsupported.add(other);
	else {
		const message = `${subject} ${quote(elementOf(other))}, which is not an activity, event or gateway.`;
		scope.broken.push({
			at,
			message
		});
	}
}
function flowPhrase(kind, flow, source, target) {
	if (source) return `The ${kind} from ${quote(source)}`;
	return target ? `The ${kind} to ${quote(target)}` : `The ${kind} ${quote(flow.label ?? flow.id)}`;
}
function addFlow(xml, source, target) {
	const id = idOf(xml);
	const byDefault = source.xml.attributes.default?.trim();
	const flow = {
		id,
		label: labelOf(xml.attributes.name),
		start: xml.start,
		end: xml.end,
		xml,
		source,
		target,
		isDefault: byDefault ? byDefault === id || byDefault.endsWith(`:${id}`) : false,
		condition: xml.children.length > 0 ? conditionOf(xml) : void 0
	};
	source.parent.flows.push(flow);
	source.outgoing.push(flow);
	target.incoming.push(flow);
}
function conditionOf(flow) {
	const condition = ownChildren(flow, "conditionExpression").at(0);
	return condition && (condition.text.trim() || condition.attributes.body?.trim() || "");
}
function reportCrossing(xml, source, target, scope) {
	const outsider = source.parent === scope ? target : source;
	const { owner, element } = outsider.parent;
	const where = `${owner ? "the sub-process" : "the process"} ${quote(element)}`;
	const { profile } = scope.engine;
	const mayRun = profile.crossesBorders && source.host && processOf(source.parent) === processOf(target.parent);
	scope.broken.push({
		at: elementOf(xml),
		...mayRun && { excuse: `Version 5 of ${profile.title} runs it all the same.` },
		message: `The sequence flow from ${quote(source)} to ${quote(target)} crosses the border of a pool or sub-process, which a sequence flow cannot do.`,
		related: {
			at: outsider,
			message: `${quote(outsider)} lies in ${where}.`
		}
	});
}
// src/formats/bpmn/read/collaboration.ts
function readCollaboration(xml, processes, index, missing, size) {
	size.addScope(xml);
	for (const child of xml.children) size.addElement(child);
	const participants = ownChildren(xml, "participant").map((pool) => readParticipant(pool, processes));
	const pools = new Map(participants.map((pool) => [pool.id, pool]));
	const isWhole = participants.every(({ process, xml }) => process ?? !xml.attributes.processRef);
	const isKnown = (reference) => !isWhole || (resolve$5(pools, reference) ?? resolve$5(index.elements(), reference)) !== void 0;
	const messageFlows = [];
	const broken = [];
	for (const flow of ownChildren(xml, "messageFlow")) {
		const at = elementOf(flow);
		const sourceRef = referenceOf(flow, "sourceRef");
		const targetRef = referenceOf(flow, "targetRef");
		const source = resolve$5(index.nodes, sourceRef);
		const target = resolve$5(index.nodes, targetRef);
		const phrase = () => flowPhrase("message flow", at, source, target);
		if (!sourceRef || !targetRef) broken.push({
			at,
			message: `${phrase()} has no ${sourceRef ? "target" : "source"}.`
		});
		else if (!source && !isKnown(sourceRef)) missing.report(broken, at, `${phrase()} comes from`, sourceRef);
		else if (!target && !isKnown(targetRef)) missing.report(broken, at, `${phrase()} leads to`, targetRef);
		else messageFlows.push(Object.assign(at, {
			source,
			target
		}));
	}
	return Object.assign(elementOf(xml), {
		participants,
		messageFlows,
		broken
	});
}
function readParticipant(xml, processes) {
	const process = resolve$5(processes, xml.attributes.processRef);
	const isMultiInstance = ownChildren(xml, "participantMultiplicity").some(({ attributes }) => attributes.maximum?.trim() !== "1");
	return Object.assign(elementOf(xml), {
		process,
		isMultiInstance
	});
}
// src/formats/bpmn/profiles.ts
var ENGINE_NAMES = [
	"standard",
	"camunda7",
	"camunda8",
	"flowable",
	"jbpm"
];
var STANDARD$1 = {
	title: "the BPMN standard",
	conditionOrder: "any",
	bareExclusiveFlow: "open",
	refusesRivalBareFlows: false,
	bareInclusiveFlow: "open",
	emptyConditionHolds: false,
	taskConditions: "several",
	defaultBesideBareFlow: true,
	parallelJoin: "each flow",
	inclusiveJoinWakes: true,
	inclusiveJoinSeesBoundaries: true,
	inclusiveJoinTakesAll: false,
	uncaughtError: "unspecified",
	catchesErrorById: false,
	firstErrorEventCatches: false,
	servicesWait: true,
	runsDepthFirst: false,
	failsWithoutStart: false,
	failsAtInclusiveEnd: false,
	sharesIds: false,
	crossesBorders: false,
	complexGateway: "inclusive",
	loopMarker: true,
	quantities: true,
	keepsMessages: true,
	keepsSignals: true,
	signalEndSends: true,
	escalationEndInterrupts: true,
	isUnconfirmed: false,
	executableByDefault: true
};
var CAMUNDA_7 = {
	...STANDARD$1,
	title: "Camunda 7",
	language: "juel",
	conditionOrder: "first",
	bareExclusiveFlow: "true",
	refusesRivalBareFlows: true,
	bareInclusiveFlow: "true",
	taskConditions: "always",
	defaultBesideBareFlow: false,
	parallelJoin: "counts",
	inclusiveJoinWakes: false,
	inclusiveJoinSeesBoundaries: false,
	inclusiveJoinTakesAll: true,
	uncaughtError: "ends token",
	firstErrorEventCatches: true,
	servicesWait: false,
	runsDepthFirst: true,
	failsAtInclusiveEnd: true,
	loopMarker: false,
	quantities: false,
	keepsMessages: false,
	keepsSignals: false,
	executableByDefault: false
};
var PROFILES = {
	standard: STANDARD$1,
	camunda7: CAMUNDA_7,
	camunda8: {
		...STANDARD$1,
		title: "Camunda 8",
		language: "feel",
		conditionOrder: "last",
		bareExclusiveFlow: "refused",
		bareInclusiveFlow: "refused",
		taskConditions: "refused",
		keepsSignals: false,
		inclusiveJoinWakes: false,
		uncaughtError: "fails",
		quantities: false,
		executableByDefault: false
	},
	flowable: {
		...CAMUNDA_7,
		title: "Flowable",
		refusesRivalBareFlows: false,
		emptyConditionHolds: true,
		inclusiveJoinWakes: true,
		uncaughtError: "fails",
		catchesErrorById: true,
		runsDepthFirst: false,
		crossesBorders: true,
		failsWithoutStart: true,
		failsAtInclusiveEnd: false,
		complexGateway: "exclusive",
		keepsMessages: true,
		signalEndSends: false,
		escalationEndInterrupts: false,
		executableByDefault: true
	},
	jbpm: {
		...STANDARD$1,
		title: "jBPM",
		conditionOrder: "priority",
		bareExclusiveFlow: "never",
		bareInclusiveFlow: "never",
		uncaughtError: "ends case",
		sharesIds: true,
		isUnconfirmed: true,
		quantities: false
	}
};
// src/formats/bpmn/engine.ts
var STANDARD_ENGINE = {
	name: "standard",
	profile: PROFILES.standard
};
var ENGINE_PATTERN = `^(auto|(${ENGINE_NAMES.join("|")})(@\\d+(\\.\\d+)*)?)$`;
var ENGINE_CHOICES = `auto, ${ENGINE_NAMES.join(", ")}; a version may follow, as in camunda8@8.5`;
function parseEngine(text) {
	if (!new RegExp(ENGINE_PATTERN).test(text)) return void 0;
	const [name, version] = text.split("@");
	return name === "auto" ? name : {
		name,
		version
	};
}
function engineOf$1(part) {
	return ("parent" in part ? part.parent : part).engine;
}
function profileOf(part) {
	return engineOf$1(part).profile;
}
function isOlderThan({ version }, other) {
	if (version === void 0) return false;
	const parts = version.split(".").map(Number);
	return (other.split(".").map((part, index) => (parts.at(index) ?? 1e400) - Number(part)).find((difference) => difference !== 0) ?? 0) < 0;
}
// src/formats/bpmn/read/detect-engine.ts
var VENDORS = [
	[/camunda\.org\/schema\/zeebe/, "camunda8"],
	[/(camunda|operaton|cibseven)\.org\/schema\/1\.0\/bpmn/, "camunda7"],
	[/(flowable|activiti)\.org\/bpmn/, "flowable"],
	[/jboss\.org\/drools/, "jbpm"]
];
var PLATFORMS = [[/camunda cloud|zeebe|camunda (platform )?8/i, "camunda8"], [/camunda|operaton|cib ?seven/i, "camunda7"]];
var CODE$1 = /^(conditionExpression|condition|script|timeDate|timeDuration|timeCycle|formalExpression)$/;
var TECHNICAL = /^(class|expression|delegateExpression|type|topic|resource|decisionRef|assignee|candidate(Users|Groups)|form(Key|Ref|Data|Property|Definition)|collection|in|out|inputOutput|connector|field|(execution|task)Listeners?|taskDefinition|ioMapping|called(Element|Decision)|script|assignmentDefinition|subscription|userTask|loopCharacteristics|taskName|ruleFlowGroup|on(Entry|Exit)-script)$/;
function engineDetector(root, choice) {
	const platform = platformOf(root);
	const evidence = choice ? void 0 : evidenceIn(root);
	const name = choice?.name ?? vendorBy(evidence, platform?.name);
	if (name === "standard") return () => STANDARD_ENGINE;
	const engine = {
		name,
		version: choice?.version ?? (platform?.name === name ? platform.version : void 0),
		profile: PROFILES[name],
		vendor: name
	};
	const drawing = {
		...STANDARD_ENGINE,
		vendor: name
	};
	return ({ attributes }) => !evidence?.isDrawing && (flagOf(attributes.isExecutable) ?? engine.profile.executableByDefault) ? engine : drawing;
}
function vendorBy({ uses, implementers }, platform) {
	const isPlausible = (name) => implementers.size === 0 || implementers.has(name);
	if (platform && isPlausible(platform)) return platform;
	if (implementers.has("camunda8")) return "camunda8";
	return [...uses].sort((a, b) => b[1] - a[1]).map(([name]) => name).find(isPlausible) ?? "standard";
}
function platformOf({ attributes }) {
	const key = Object.keys(attributes).find((name) => name.endsWith(":executionPlatform"));
	const name = key && PLATFORMS.find(([pattern]) => pattern.test(attributes[key] ?? ""))?.[1];
	if (!name) return void 0;
	return {
		name,
		version: /^\d+(\.\d+)*/.exec(attributes[`${key}Version`]?.trim() ?? "")?.[0]
	};
}
function vendorOf(namespace, prefix = "") {
	const vendor = VENDORS.find(([pattern]) => pattern.test(namespace))?.[1];
	return vendor === "flowable" && /^(camunda|fox)$/.test(prefix) ? "camunda7" : vendor;
}
function evidenceIn(root) {
	const uses = new Map();
	const prefixes = new Map();
	const namespaces = new Map();
	const implementers = new Set();
	let hasCode = false;
	const use = (vendor, name) => {
		if (!vendor) return;
		uses.set(vendor, (uses.get(vendor) ?? 0) + 1);
		if (!implementers.has(vendor) && TECHNICAL.test(name)) implementers.add(vendor);
	};
	const queue = [root];
	for (const { name, namespace, attributes, children, text } of queue) {
		if (name === "BPMNDiagram" || name === "incoming" || name === "outgoing") continue;
		if (namespace !== root.namespace) use(cached(namespaces, namespace, () => vendorOf(namespace)), name);
		else hasCode ||= name === "assignment" || CODE$1.test(name) && text.trim() !== "";
		const prefixed = [];
		for (const key in attributes) {
			if (!key.includes(":")) continue;
			const value = attributes[key] ?? "";
			if (key.startsWith("xmlns:")) {
				const prefix = key.slice(6);
				const vendor = vendorOf(value, prefix);
				prefixes.set(prefix, vendor);
				namespaces.set(value, vendor);
			} else if (value) prefixed.push(key);
		}
		for (const key of prefixed) {
			const colon = key.indexOf(":");
			use(prefixes.get(key.slice(0, colon)), key.slice(colon + 1));
		}
		for (const child of children) queue.push(child);
	}
	return {
		uses,
		implementers,
		isDrawing: !hasCode && implementers.size === 0
	};
}
// src/formats/bpmn/read/file-index.ts
function elementsById(root) {
	const byId = new Map();
	const queue = [root];
	for (const xml of queue) {
		const id = idOf(xml);
		if (id !== "" && !byId.has(id)) byId.set(id, xml);
		if (xml.name !== "BPMNDiagram") for (const child of xml.children) queue.push(child);
	}
	return byId;
}
// src/formats/bpmn/read/events.ts
var EVENT_KINDS = new Map([
	["messageEventDefinition", "message"],
	["timerEventDefinition", "timer"],
	["signalEventDefinition", "signal"],
	["conditionalEventDefinition", "conditional"],
	["errorEventDefinition", "error"],
	["escalationEventDefinition", "escalation"],
	["cancelEventDefinition", "cancel"],
	["compensateEventDefinition", "compensate"],
	["linkEventDefinition", "link"],
	["terminateEventDefinition", "terminate"]
]);
var TIMER_KINDS = new Map([
	["timeDate", "date"],
	["timeDuration", "duration"],
	["timeCycle", "cycle"]
]);
function definitionIn(child, roots) {
	return child.name === "eventDefinitionRef" ? resolve$5(roots, child.text) : child;
}
function eventsOf(event, roots) {
	const events = [];
	for (const child of ownChildren(event)) {
		const xml = definitionIn(child, roots);
		const kind = xml && EVENT_KINDS.get(xml.name);
		if (!xml || !kind) continue;
		if (kind === "error" || kind === "escalation") events.push(thrownIn(xml, kind, roots));
		else if (kind === "signal") events.push({
			kind,
			code: signalOf(xml, roots)
		});
		else if (kind === "terminate") events.push({
			kind,
			ends: reachOf(xml)
		});
		else if (kind === "timer") events.push({
			kind,
			timer: xml === child ? timerOf(xml) : sharedTimerOf(xml)
		});
		else if (kind !== "link") events.push({ kind });
		else events.push({
			kind,
			code: labelOf(xml.attributes.name) ?? labelOf(event.attributes.name)
		});
	}
	return events;
}
function thrownIn(xml, kind, roots) {
	const reference = xml.attributes[`${kind}Ref`]?.trim();
	if (!reference) return { kind };
	const declared = (id) => {
		const element = resolve$5(roots, id);
		return element?.name === kind ? element.attributes[`${kind}Code`]?.trim() || localPart(id) : void 0;
	};
	const code = declared(reference);
	const isImported = code === void 0 && importsModels(roots);
	return {
		kind,
		code: code ?? reference,
		id: localPart(reference),
		isImported,
		declared
	};
}
var importsModels = memoized((roots) => [...roots.values()].some(({ name, attributes }) => name === "import" && /BPMN/i.test(attributes.importType ?? "")));
function signalOf({ attributes }, roots) {
	const reference = attributes.signalRef?.trim();
	return resolve$5(roots, reference)?.attributes.name?.trim() || reference || void 0;
}
function reachOf({ attributes }) {
	if (Object.entries(attributes).some(([name, value]) => name.endsWith(":terminateAll") && flagOf(value))) return "callers";
	return attributes.scope?.trim().toLowerCase() === "process" ? "process" : void 0;
}
var sharedTimerOf = memoized(timerOf);
function timerOf(xml) {
	const timers = ownChildren(xml).flatMap(({ name, text }) => {
		const kind = TIMER_KINDS.get(name);
		return kind ? [{
			kind,
			expression: text.trim()
		}] : [];
	});
	return timers.find(({ expression }) => expression !== "") ?? timers.at(0);
}
// src/formats/bpmn/read/links.ts
function joinLinks(scope, roots, seen) {
	const links = scope.nodes.filter((node) => hasEvent(node, "link")).map((node) => linkOf(node, roots, seen));
	if (links.length === 0) return;
	const catches = links.filter(({ node }) => node.kind === "catch" || node.kind === "start");
	const throws = links.filter(({ node }) => node.kind === "throw" || node.kind === "end");
	const byName = groupBy(catches, ({ name }) => [name]);
	const byId = groupBy(catches, ({ ids }) => ids);
	const bySource = groupBy(catches, ({ sources }) => sources);
	const joined = new Set();
	for (const { node, name, ids, targets } of throws) {
		const named = byName.get(name);
		const found = name !== "" && named?.length === 1 ? named : firstMatch(byId, targets) ?? firstMatch(bySource, ids) ?? named;
		if (found) joined.add(node.linkTargets = found);
	}
	const lost = throws.filter(({ node }) => node.linkTargets.length === 0);
	const taken = new Set([...joined].flat());
	const spare = catches.filter(({ node }) => !taken.has(node));
	if (lost.length === 1 && spare.length === 1 && !lost[0].isNamedByDefinition && !spare[0].isNamedByDefinition) {
		lost[0].node.linkTargets = [spare[0].node];
		return;
	}
	for (const [name, [at]] of groupBy(lost, (link) => [link.name])) {
		const wanted = name === "" ? "without a name" : `named ${quote(name)}`;
		const where = scope.owner ? "sub-process" : "process";
		const message = `The link ${quote(at)} leads nowhere: its ${where} has no link catch event ${wanted}.`;
		scope.broken.push({
			at,
			message
		});
	}
}
function linkOf(node, roots, seen) {
	const [definition] = ownChildren(node.xml).flatMap((child) => definitionIn(child, roots) ?? []).filter(({ name }) => name === "linkEventDefinition");
	const isFirstUse = !seen.has(definition);
	seen.add(definition);
	return {
		node,
		name: node.events.find(({ kind }) => kind === "link")?.code ?? "",
		isNamedByDefinition: labelOf(definition.attributes.name) !== void 0,
		ids: [node.id, idOf(definition)],
		sources: isFirstUse ? referencesIn(definition, "source") : [],
		targets: isFirstUse ? referencesIn(definition, "target") : []
	};
}
function referencesIn(xml, name) {
	return (xml.attributes[name]?.split(/\s+/) ?? []).concat(ownChildren(xml, name).map(({ text }) => text)).flatMap((id) => [id, localPart(id)]);
}
function firstMatch(groups, references) {
	return references.map((reference) => resolve$5(groups, reference)).find((group) => group !== void 0);
}
function groupBy(links, keysOf) {
	const groups = new Map();
	for (const link of links) for (const key of new Set(keysOf(link))) {
		const group = groups.get(key);
		if (group) group.push(link.node);
		else groups.set(key, [link.node]);
	}
	return groups;
}
// src/formats/bpmn/read/nodes.ts
var NODE_KINDS = new Map([
	["task", "task"],
	["userTask", "task"],
	["manualTask", "task"],
	["serviceTask", "task"],
	["scriptTask", "task"],
	["businessRuleTask", "task"],
	["sendTask", "task"],
	["receiveTask", "task"],
	["subProcess", "subProcess"],
	["transaction", "subProcess"],
	["adHocSubProcess", "subProcess"],
	["callActivity", "callActivity"],
	["startEvent", "start"],
	["endEvent", "end"],
	["intermediateCatchEvent", "catch"],
	["intermediateThrowEvent", "throw"],
	["boundaryEvent", "boundary"],
	["exclusiveGateway", "exclusive"],
	["eventBasedGateway", "eventBased"],
	["parallelGateway", "parallel"],
	["inclusiveGateway", "inclusive"],
	["complexGateway", "complex"]
]);
var NONE = [];
var MAX_QUANTITY = 1e3;
function readNode(xml, drawn, parent, roots) {
	const { attributes } = xml;
	const { profile } = parent.engine;
	const kind = kindOf$1(xml, drawn, profile);
	const repeats = xml.name.endsWith("Event") ? void 0 : repetitionOf(xml);
	const isEvent = xml.name.endsWith("Event");
	return {
		id: idOf(xml),
		label: labelOf(attributes.name),
		start: xml.start,
		end: xml.end,
		xml,
		kind,
		parent,
		incoming: [],
		outgoing: [],
		events: isEvent ? eventsOf(xml, roots) : NONE,
		body: void 0,
		boundaries: [],
		host: void 0,
		interrupting: flagOf(kind === "boundary" ? attributes.cancelActivity : attributes.isInterrupting) ?? true,
		isEventSubProcess: kind === "subProcess" && flagOf(attributes.triggeredByEvent) === true,
		isCompensationHandler: flagOf(attributes.isForCompensation) === true,
		repeats: repeats === "loop" && !profile.loopMarker ? void 0 : repeats,
		quantities: profile.quantities ? quantitiesOf(xml) : void 0,
		calledElement: kind === "callActivity" ? calledElementOf(xml) : void 0,
		linkTargets: NONE
	};
}
function kindOf$1({ attributes }, drawn, profile) {
	if (drawn === "eventBased" && attributes.eventGatewayType?.trim() === "Parallel") return "parallel";
	return drawn === "complex" && profile.complexGateway === "exclusive" ? "exclusive" : drawn;
}
function quantitiesOf({ attributes }) {
	const { startQuantity, completionQuantity } = attributes;
	if (startQuantity === void 0 && completionQuantity === void 0) return void 0;
	const [start, completion] = [startQuantity, completionQuantity].map((text) => Math.min(Math.max(Math.trunc(Number(text)) || 1, 1), MAX_QUANTITY));
	return start + completion > 2 ? {
		start,
		completion
	} : void 0;
}
function repetitionOf(xml) {
	for (const { name, namespace, attributes } of xml.children) {
		if (name === "standardLoopCharacteristics" && namespace === xml.namespace) return "loop";
		if (name === "multiInstanceLoopCharacteristics" && namespace === xml.namespace) return flagOf(attributes.isSequential) ? "sequential" : "parallel";
	}
}
function calledElementOf(xml) {
	const called = childNamed(childNamed(xml, "extensionElements"), "calledElement")?.attributes.processId?.trim() || xml.attributes.calledElement?.trim();
	const isOfDatabase = Object.entries(xml.attributes).some(([name, value]) => name.endsWith(":calledElementType") && value === "id");
	return !called || isOfDatabase || /^=|[$#]\{/.test(called) ? void 0 : localPart(called);
}
// src/formats/bpmn/read/scopes.ts
function readScopes(processes, roots, size, engineOf) {
	const scopes = processes.map((xml) => emptyScope(size, elementOf(xml), engineOf(xml)));
	const contents = {
		scopes,
		nodes: new Map(),
		associations: []
	};
	for (const parts of scopes) readScope(parts, roots, contents, size);
	return contents;
}
function emptyScope(size, element, engine, owner) {
	size.addScope(element.xml);
	return {
		scope: {
			element,
			owner,
			engine,
			nodes: [],
			flows: [],
			broken: [],
			unsupported: [],
			isIncomplete: false
		},
		nodes: new Map(),
		flows: [],
		missing: new MissingIds()
	};
}
function readScope({ scope, nodes, flows }, roots, contents, size) {
	const repeats = [];
	for (const xml of ownChildren(scope.element.xml)) {
		if (xml.name === "sequenceFlow") flows.push(xml);
		else if (xml.name === "association") contents.associations.push(xml);
		const kind = NODE_KINDS.get(xml.name);
		if (kind || xml.name === "sequenceFlow") size.addElement(xml);
		if (!kind) continue;
		const node = readNode(xml, kind, scope, roots);
		if (node.id !== "") {
			const first = contents.nodes.get(node.id);
			if (!first) contents.nodes.set(node.id, node);
			else if (!scope.engine.profile.sharesIds || processOf(first.parent) === processOf(scope) || nodes.has(node.id)) repeats.push([first, node]);
			if (nodes.has(node.id)) continue;
			nodes.set(node.id, node);
		}
		scope.nodes.push(node);
		if (kind === "subProcess") {
			const inside = emptyScope(size, node, scope.engine, node);
			node.body = inside.scope;
			contents.scopes.push(inside);
		}
	}
	if (repeats.length > 0) scope.broken.push(repeatedIds(repeats));
}
function repeatedIds(repeats) {
	const [first, second] = repeats[0];
	const others = new Set(repeats.map(([{ id }]) => id)).size - 1;
	const more = others === 0 ? "" : `, and so ${others === 1 ? "is one more id" : `are ${others} more ids`} here`;
	return {
		at: second,
		message: `The id ${quote(second.id)} is used for two elements${more}.`,
		related: {
			at: first,
			message: `${quote(first)} has this id too.`
		}
	};
}
// src/formats/bpmn/read.ts
function readBpmn(document, engine) {
	const { root } = document;
	const size = new ModelSize(document);
	const roots = new Map(ownChildren(root).map((xml) => [idOf(xml) || ` ${xml.start}`, xml]));
	const { scopes, nodes, associations } = readScopes(ownChildren(root, "process"), roots, size, engineDetector(root, engine));
	let elements;
	const index = {
		nodes,
		elements: () => elements ??= elementsById(root)
	};
	for (const parts of scopes) attachBoundaries(parts, index);
	const linkDefinitions = new Set();
	for (const parts of scopes) {
		connectFlows(parts, index);
		joinLinks(parts.scope, roots, linkDefinitions);
	}
	const processes = scopes.map(({ scope }) => scope).filter(({ owner }) => !owner);
	const processesById = new Map(processes.map((scope) => [scope.element.id, scope]));
	const missing = new MissingIds(new Set(scopes.flatMap((parts) => [...parts.missing.reported])));
	const collaborations = ownChildren(root, "collaboration").map((xml) => readCollaboration(xml, processesById, index, missing, size));
	const shared = collaborations.flatMap(({ xml }) => ownChildren(xml, "association"));
	for (const xml of associations.concat(shared)) markCompensationHandler(xml, index);
	return {
		processes,
		collaborations
	};
}
// src/xml/entities.ts
var REFERENCE = /&(?:#(\d{1,12})|#x([\da-fA-F]{1,12})|(amp|lt|gt|quot|apos));/g;
var PIECE = 65536;
var STANDARD = {
	amp: "&",
	lt: "<",
	gt: ">",
	quot: "\"",
	apos: "'"
};
function decodeEntities$1(raw) {
	if (!raw.includes("&")) return raw;
	let decoded = "";
	for (let start = 0, end; start < raw.length; start = end) {
		end = raw.indexOf("&", start + PIECE);
		if (end < 0) end = raw.length;
		decoded += raw.slice(start, end).replace(REFERENCE, characterOf);
	}
	return decoded;
}
function characterOf(reference, decimal, hex, name) {
	if (name) return STANDARD[name];
	const code = hex ? parseInt(hex, 16) : Number(decimal);
	return code > 0 && code <= 1114111 ? String.fromCodePoint(code) : reference;
}
// src/xml/tree.ts
var TAG_NAME = /[A-Za-z_:\x80-\uFFFF][\w:.\x80-\uFFFF-]*(?=[\t-\r />])/y;
var ATTRIBUTE = /\s*([^\s=<>/"']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
var TAG_END = /\s*\/?>/y;
var NO_ATTRIBUTES = Object.create(null);
var NO_CHILDREN = [];
var TreeBuilder = class {
	text;
	withDiagram;
	offset = 0;
	root;
	open = [];
	namespaces = new Map();
	bindings = [];
	names = new Map();
	elements = 0;
	attributes = 0;
	hiddenFrom = 1e400;
	constructor(text, withDiagram) {
		this.text = text;
		this.withDiagram = withDiagram;
	}
	nextMarkup() {
		return this.text.indexOf("<", this.offset);
	}
	nextTagName() {
		const start = this.nextMarkup();
		TAG_NAME.lastIndex = start + 1;
		return start < 0 ? void 0 : TAG_NAME.exec(this.text)?.[0];
	}
	takeText() {
		const start = this.nextMarkup();
		if (start === this.offset) return start;
		const raw = this.text.slice(this.offset, start);
		if (this.open.length > 0) this.open[this.open.length - 1].text += decodeEntities$1(raw);
		return start;
	}
	skip(length) {
		this.offset = this.takeText() + length;
	}
	skipThrough(ending) {
		this.offset = this.text.indexOf(ending, this.takeText()) + ending.length;
	}
	addCdata() {
		const start = this.takeText() + 9;
		const end = this.text.indexOf("]]>", start);
		const parent = this.open.at(-1);
		if (parent) parent.text += this.text.slice(start, end);
		this.offset = end + 3;
	}
	openTag(nameLength, isEmpty) {
		const start = this.takeText();
		const depth = this.open.length;
		const tag = this.text.slice(start + 1, start + 1 + nameLength);
		if (depth === 0 && this.root) throw malformedAt(this.text, start, `The XML goes on with <${shorten(tag)}> after its root element.`);
		if (depth >= 2e4) throw this.pastLimit(start, MAX_DEPTH, "levels of nested XML elements");
		if (++this.elements > 75e4) throw this.pastLimit(start, MAX_ELEMENTS, "XML elements");
		this.offset = start + 1 + nameLength;
		const attributes = this.readAttributes(start, tag);
		const parts = this.names.get(tag) ?? this.split(tag);
		const element = {
			name: parts[1],
			namespace: this.namespaces.get(parts[0]) ?? undeclared(parts[0]),
			attributes,
			children: NO_CHILDREN,
			text: "",
			start,
			end: this.offset,
			outerEnd: this.offset
		};
		if (depth === 1 && !this.withDiagram && element.name === "BPMNDiagram") this.hiddenFrom = depth;
		if (depth === 0) this.root = element;
		else if (depth < this.hiddenFrom) {
			const parent = this.open[depth - 1];
			if (parent.children === NO_CHILDREN) parent.children = [element];
			else parent.children.push(element);
		}
		if (isEmpty) this.leave(depth);
		else this.open.push(element);
	}
	closeTag() {
		this.offset = this.text.indexOf(">", this.takeText()) + 1;
		const depth = this.open.length - 1;
		this.open[depth].outerEnd = this.offset;
		this.open.pop();
		this.leave(depth);
	}
	finish() {
		const { root, text, offset } = this;
		if (!root) throw new UnreadableError("The file is empty: it has no XML element.");
		const rest = text.slice(offset).search(/[^\s\0]/);
		if (rest >= 0) throw malformedAt(text, offset + rest, "The file has text after the end of its XML.");
		return root;
	}
	leave(depth) {
		if (depth === this.hiddenFrom) this.hiddenFrom = 1e400;
		const { bindings } = this;
		while (bindings.length > 0 && bindings[bindings.length - 1].depth === depth) {
			const { prefix, outer } = bindings[bindings.length - 1];
			this.namespaces.set(prefix, outer);
			bindings.pop();
		}
	}
	split(tag) {
		const colon = tag.indexOf(":");
		const parts = [tag.slice(0, Math.max(colon, 0)), tag.slice(colon + 1)];
		if (this.names.size < 1e3) this.names.set(tag, parts);
		return parts;
	}
	readAttributes(start, tag) {
		const { text } = this;
		let attributes = NO_ATTRIBUTES;
		for (let code = text.charCodeAt(this.offset); code !== 62 && code !== 47;) {
			ATTRIBUTE.lastIndex = this.offset;
			const match = ATTRIBUTE.exec(text);
			if (!match) break;
			this.offset = ATTRIBUTE.lastIndex;
			if (++this.attributes > 15e5) throw this.pastLimit(start, MAX_ATTRIBUTES, "XML attributes");
			const name = match[1];
			const value = decodeEntities$1(match[2] ?? match[3]);
			if (attributes === NO_ATTRIBUTES) attributes = Object.create(NO_ATTRIBUTES);
			if (attributes[name] !== void 0 && attributes[name] !== value) throw refusalAt(text, start, `The tag <${shorten(tag)}> has two values for "${shorten(name)}".`);
			attributes[name] = value;
			if (name.startsWith("xmlns") && (name.length === 5 || name[5] === ":")) this.bind(name.slice(6), value);
			code = text.charCodeAt(this.offset);
		}
		TAG_END.lastIndex = this.offset;
		if (!TAG_END.test(text)) throw this.badAttribute(tag);
		this.offset = TAG_END.lastIndex;
		return attributes;
	}
	bind(prefix, uri) {
		this.bindings.push({
			depth: this.open.length,
			prefix,
			outer: this.namespaces.get(prefix)
		});
		this.namespaces.set(prefix, uri);
	}
	badAttribute(tag) {
		const at = this.offset + this.text.slice(this.offset).search(/\S/);
		return malformedAt(this.text, at, `The tag <${shorten(tag)}> is not valid XML here. Look for a missing quote, "=" or ">".`);
	}
	pastLimit(offset, limit, what) {
		return refusalAt(this.text, offset, pastLimit(limit, what));
	}
};
function undeclared(prefix) {
	return prefix === "" ? "" : `${prefix}:`;
}
// src/xml/root.ts
var BPMN_NAMESPACE = /omg\.org\/spec\/BPMN\/(2\.0|\d+\/MODEL)|omg\.org\/bpmn20/i;
var PROLOG_PART = /<(?=\?)[^]*?\?>|<!(?=--)[^]*?-->|<!(?!--|\[)(?:[^"'>]|"[^"]*"|'[^']*'){0,10000}>/y;
function isBpmnRoot({ name, namespace }) {
	return /^definitions$/i.test(name) && (namespace === "" || BPMN_NAMESPACE.test(namespace));
}
function peekRoot(text) {
	const tree = new TreeBuilder(text, false);
	for (let start; (start = tree.nextMarkup()) >= 0;) {
		PROLOG_PART.lastIndex = start;
		if (!PROLOG_PART.test(text)) break;
		tree.offset = PROLOG_PART.lastIndex;
	}
	const name = tree.nextTagName();
	try {
		if (name) tree.openTag(name.length, true);
	} catch (error) {
		if (!(error instanceof UnreadableError)) throw error;
	}
	return tree.root;
}
// src/formats/bpmn/describe.ts
var GENERATED_ID = /\d.*[_-]|[_-].*\d|[\da-f]{12}|(?:gateway|task|event|activity|process|flow)\d+$/i;
var ORDINALS = [
	"",
	"second ",
	"third ",
	"fourth ",
	"fifth "
];
var MOST_NEIGHBOURS = 100;
function describeUnlabelled(processes) {
	const needs = ({ label, id }) => label === void 0 && GENERATED_ID.test(id);
	for (const { nodes, flows } of processes.flatMap(scopesIn)) {
		for (const node of nodes) if (needs(node)) Object.assign(node, { describe: once(describeNode, node) });
		for (const flow of flows) if (needs(flow)) Object.assign(flow, { describe: () => describeFlow(flow) });
	}
}
function once(describe, node) {
	let text;
	return () => text ??= describe(node);
}
function describeFlow({ source, target }) {
	return target.describe && !source.describe ? `flow from ${quote(source)} to the ${kindOf(target)}` : `flow to ${quote(target)}`;
}
function describeNode(node) {
	const kind = kindOf(node);
	if (node.host) return `${kind} on ${quote(node.host)}`;
	const after = nearestLabelled(node, (each) => each.host ? [each.host] : each.incoming.slice(0, MOST_NEIGHBOURS).map(({ source }) => source));
	const before = nearestLabelled(node, ({ outgoing }) => outgoing.slice(0, MOST_NEIGHBOURS).map(({ target }) => target));
	const isJoin = node.incoming.length > 1;
	const isBefore = before && (!after || isJoin && before.between.length <= after.between.length);
	const near = isBefore ? before : after;
	if (!near) return `${kind} ${quote(node.id)}`;
	return `${ORDINALS[near.between.filter((other) => kindOf(other) === kind).length]}${kind} ${isBefore ? "before" : "after"} ${quote(near.node)}`;
}
function nearestLabelled(from, next) {
	const ways = new Map([[from, []]]);
	for (const [node, between] of ways) {
		if (!node.describe) return {
			node,
			between
		};
		const longer = node === from ? [] : [...between, node];
		if (longer.length < ORDINALS.length && ways.size <= MOST_NEIGHBOURS) {
			for (const other of next(node)) if (!ways.has(other)) ways.set(other, longer);
		}
	}
}
function kindOf({ xml, events, isEventSubProcess }) {
	if (isEventSubProcess) return "event sub-process";
	const words = xml.name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace("sub process", "sub-process").replace("event based", "event-based").replace("intermediate ", "");
	return events.length === 1 ? `${events[0].kind} ${words}` : words;
}
// src/formats/bpmn/index.ts
var behaviour$2 = lazyModule("./formats.bpmn.behaviour.js");
var sketch$3 = lazyModule("./formats.bpmn.sketch.js");
var BPMN = {
	id: "bpmn",
	fileNames: /\.(bpmn2?|bpmn20\.xml)$/i,
	detects: isBpmnRoot,
	timeInWords: secondsInWords,
	read(document, { engine }) {
		const definitions = readBpmn(document, engine === "auto" ? void 0 : engine);
		describeUnlabelled(definitions.processes);
		const pools = definitions.collaborations.flatMap(({ participants }) => participants);
		const poolNames = new Map(pools.map(({ process, label }) => [process, label]));
		const processes = definitions.processes.map((process) => ({
			element: process.element,
			kind: "process",
			name: poolNames.get(process),
			engine: process.engine.name,
			process,
			behaviour: () => behaviour$2.behaviourOfProcess(process)
		}));
		const collaborations = definitions.collaborations.filter(({ messageFlows, broken }) => messageFlows.length + broken.length > 0).map((collaboration) => ({
			element: collaboration,
			kind: "collaboration",
			name: shorten(collaboration.participants.flatMap(({ label }) => label ?? []).join(", ")),
			collaboration
		}));
		return {
			format: BPMN,
			document,
			definitions,
			models: [...processes, ...collaborations],
			sketches: () => [{ sketch: sketch$3.sketchBpmn(definitions) }]
		};
	}
};
function isBpmn(file) {
	return file.format === BPMN;
}
function isProcess(model) {
	return "process" in model;
}
function isCollaboration(model) {
	return "collaboration" in model;
}
// src/formats/dmn/index.ts
var engines = lazyModule("./formats.dmn.engine.js");
var reader$3 = lazyModule("./formats.dmn.read.js");
var DMN = {
	id: "dmn",
	fileNames: /\.(dmn|dmn1\d\.xml|dmn\.xml)$/i,
	detects: ({ name, namespace }) => /^definitions$/i.test(name) && /omg\.org\/spec\/DMN\//i.test(namespace),
	read(document, settings) {
		const engine = engines.engineOfDecisions(document.root, settings);
		return {
			format: DMN,
			document,
			models: reader$3.readDecisions(document, engine).map((decision) => ({
				element: decision,
				kind: "decision",
				engine,
				decision
			})),
			sketches: () => []
		};
	}
};
function isDecision(model) {
	return "decision" in model;
}
// src/formats/others.ts
var OTHER_FORMATS = [
	[/\/CMMN\//i, "a CMMN case model"],
	[/xpdl|^ Package$/i, "an XPDL package"],
	[/bpel|\/business-process\//i, "a BPEL process"],
	[/jpdl| process-definition$/i, "a jPDL process"],
	[/yawl| specificationSet$/i, "a YAWL specification"],
	[/ workspaceElements$/, "a CPN Tools net"],
	[/xes-standard| log$/, "an event log"],
	[/ (mxfile|mxGraphModel)$/, "a draw.io drawing"],
	[/\/XMI| XMI$/, "an XMI model"],
	[/\/wsdl/, "a WSDL service description"],
	[/ svg$/, "an SVG picture"],
	[/ html$/i, "an HTML page"]
];
function whatElse({ name, namespace }) {
	if (/^[^:]+:$/.test(namespace)) {
		const prefix = shorten(namespace.slice(0, -1));
		return `The root element uses the prefix "${prefix}" without declaring it in xmlns:${prefix}.`;
	}
	if (name === "AML") return "The file is an ARIS AML export, which is not read. Convert it to EPML, and check that.";
	const format = OTHER_FORMATS.find(([pattern]) => pattern.test(`${namespace} ${name}`));
	if (format) return `The file is ${format[1]}, not BPMN, PNML, DMN or EPML.`;
	const within = namespace === "" ? "" : ` in the namespace ${shorten(namespace)}`;
	return `The file is not BPMN 2.0, PNML, DMN or EPML: its root element is <${shorten(name)}>${within}.`;
}
// src/formats/pnml/index.ts
var behaviour$1 = lazyModule("./formats.pnml.behaviour.js");
var reader$2 = lazyModule("./formats.pnml.read.js");
var sketch$2 = lazyModule("./formats.pnml.sketch.js");
var PNML = {
	id: "pnml",
	fileNames: /\.pnmlx?$/i,
	detects: ({ name }) => name === "pnml",
	read(document) {
		const nets = reader$2.readPnml(document);
		return {
			format: PNML,
			document,
			models: nets.map((pnml) => ({
				element: pnml.element,
				kind: "net",
				pnml,
				behaviour: () => behaviour$1.behaviourOfNet(pnml)
			})),
			sketches: () => nets.map((pnml) => ({
				id: pnml.element.id,
				sketch: sketch$2.sketchNet(pnml)
			}))
		};
	}
};
function isNet(model) {
	return "pnml" in model;
}
// src/formats/tapaal/index.ts
var reader$1 = lazyModule("./formats.tapaal.read.js");
var sketch$1 = lazyModule("./formats.tapaal.sketch.js");
var TAPAAL = {
	id: "pnml",
	fileNames: /\.tapn$/i,
	detects: (root) => root.name === "pnml" && isTapaal(root),
	read(document) {
		const tapaal = reader$1.readTapaal(document);
		return {
			format: TAPAAL,
			document,
			models: [{
				element: tapaal.element,
				kind: "net",
				tapaal
			}],
			sketches: () => [sketch$1.sketchTapaal(document.root)]
		};
	}
};
function isTimedNet(model) {
	return "tapaal" in model;
}
var OWN_ELEMENTS = new Set([
	"k-bound",
	"shared-place",
	"shared-transition"
]);
function isTapaal(root) {
	return root.children.some(({ name, children }) => {
		const place = name === "net" ? children.find((child) => child.name === "place") : void 0;
		if (!place) return OWN_ELEMENTS.has(name);
		return "invariant" in place.attributes || place.children.some((child) => child.name === "invariant");
	});
}
// src/util/nearest.ts
var levenshtein$1 = lazyModule("./npm.fastest-levenshtein.js", "namespace");
function didYouMean(name, valid) {
	return valid.length > 0 ? ` Did you mean "${levenshtein$1.closest(name, valid)}"?` : "";
}
function nearestName(name, names) {
	const wanted = name.trim().toLowerCase();
	let best;
	let limit = Math.max(1, Math.floor(wanted.length / 3));
	for (const other of names) {
		if (other === name || Math.abs(other.length - wanted.length) > limit) continue;
		const edits = levenshtein$1.distance(wanted, other.toLowerCase());
		if (edits > limit) continue;
		best = other;
		limit = edits - 1;
	}
	return best;
}
// src/formats/epc/model.ts
function isConnector({ kind }) {
	return kind !== "event" && kind !== "function";
}
function startsOf({ nodes }) {
	return nodes.filter(({ incoming, outgoing }) => incoming.length === 0 && outgoing.length > 0);
}
function joinOf(node) {
	return isConnector(node) ? node.kind : "xor";
}
function splitOf(node) {
	return isConnector(node) ? node.kind : "and";
}
var sourcesOf = ({ incoming }) => incoming.map(({ source }) => source);
var targetsOf$1 = ({ outgoing }) => outgoing.map(({ target }) => target);
// src/formats/epc/starts.ts
var STARTS = {
	key: "starts",
	example: "starts: [[Order received, Stock known], [Return received]]",
	schema: {
		description: "For an EPC: the sets of start events that occur together, by id or name.",
		type: ["array", "null"],
		items: {
			type: "array",
			minItems: 1,
			items: {
				type: ["string", "number"],
				minLength: 1
			}
		}
	},
	read: (value) => value.list().map((set) => {
		if (!set.isList || set.list().length === 0) set.fail(`Each entry is a list of start events, as in ${STARTS.example}.`);
		return set.list().map((name) => name.text());
	}),
	merge: (values) => values.flat()
};
function withStartSets(chains, sets) {
	const named = (chain, { text }) => startsOf(chain).filter(({ id, label }) => id === text || label === labelOf(text));
	const fits = (chain, set) => set.every((name) => named(chain, name).length > 0);
	for (const set of sets) {
		if (chains.some((chain) => chain.broken.length > 0 || fits(chain, set))) continue;
		const unknown = set.find((name) => chains.every((chain) => named(chain, name).length === 0));
		if (!unknown) throw new ConfigError("No one chain has all of these start events.", set[0].at);
		const known = chains.flatMap(startsOf).map(({ id, label }) => label ?? id);
		throw new ConfigError(`Unknown start event "${unknown.text}".${didYouMean(unknown.text, known)}`, unknown.at);
	}
	return chains.map((chain) => {
		const own = sets.filter((set) => fits(chain, set)).map((set) => [...new Set(set.flatMap((name) => named(chain, name)))]);
		return own.length > 0 ? {
			...chain,
			startSets: own
		} : chain;
	});
}
// src/formats/epc/index.ts
var behaviour = lazyModule("./formats.epc.behaviour.js");
var reader = lazyModule("./formats.epc.read.js");
var sketch = lazyModule("./formats.epc.sketch.js");
var EPC = {
	id: "epc",
	fileNames: /\.epml$/i,
	detects: ({ name }) => name === "epml",
	read(document, { starts = [] }) {
		const chains = withStartSets(reader.readEpml(document), starts);
		return {
			format: EPC,
			document,
			models: chains.map((chain) => ({
				element: chain.element,
				kind: "process",
				chain,
				behaviour: () => behaviour.behaviourOfChain(chain),
				signature: () => signatureOf(chain)
			})),
			sketches: () => chains.map((chain) => ({
				id: chain.element.id,
				sketch: sketch.sketchChain(chain)
			}))
		};
	}
};
function signatureOf({ element, nodes, arcs, broken }) {
	return JSON.stringify([
		[
			element.id,
			element.label,
			broken.map(({ message }) => message)
		],
		nodes.map(({ id, kind, label }) => [
			id,
			kind,
			label
		]),
		arcs.map(({ source, target }) => [source.id, target.id])
	]);
}
function isChain(model) {
	return "chain" in model;
}
// src/xml/decode.ts
var LENIENT_UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });
var DECLARED_ENCODING = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"'<>]+)["']/;
var ALIASES = new Map([
	["cp932", "shift_jis"],
	["cp936", "gbk"],
	["ms936", "gbk"],
	["cp949", "euc-kr"],
	["ms949", "euc-kr"],
	["cp950", "big5"],
	["ms950", "big5"],
	["macroman", "macintosh"],
	["latin-1", "latin1"]
]);
var WINDOWS_1252_HIGH = "\u20ac\u0081\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\u008d\u017d\u008f\u0090\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\u009d\u017e\u0178";
function decode(content) {
	if (typeof content === "string") return {
		text: withoutMarks(content),
		encoding: "utf-8"
	};
	const wide = wideEncodingOf(content);
	const { text, encoding } = wide ? decodeAs(wide, content) : decodeNarrow(content);
	return {
		text: withoutMarks(text),
		encoding
	};
}
function withoutMarks(text) {
	return text.replace(/^\uFEFF+/, "");
}
function decodeAs(encoding, bytes) {
	return {
		text: encoding === "windows-1252" ? decodeWindows1252(bytes) : new TextDecoder(encoding).decode(bytes),
		encoding
	};
}
function decodeWindows1252(bytes) {
	const body = bytes.subarray(hasUtf8Mark(bytes) ? 3 : 0);
	const text = new TextDecoder("windows-1252").decode(body);
	if (!/[\x80-\x9F]/.test(text)) return text;
	const wide = new DataView(new ArrayBuffer(2 * body.length));
	for (let i = 0; i < body.length; i++) {
		const byte = body[i];
		wide.setUint16(2 * i, byte >= 128 && byte < 160 ? WINDOWS_1252_HIGH.charCodeAt(byte - 128) : byte, true);
	}
	return new TextDecoder("utf-16le").decode(wide.buffer);
}
function wideEncodingOf([a, b, c, d]) {
	const isLittle = a === 255 && b === 254 || a > 0 && b === 0;
	const isBig = a === 254 && b === 255 || a === 0 && b > 0;
	if (isLittle && c === 0 && d === 0 || a === 0 && b === 0 && (c === 254 || c === 0 && d > 0)) throw new UnreadableError("The file is saved as UTF-32, which is not supported. Save it as UTF-8.");
	if (isLittle) return "utf-16le";
	return isBig ? "utf-16be" : void 0;
}
function decodeNarrow(bytes) {
	const utf8 = {
		text: LENIENT_UTF8.decode(bytes),
		encoding: "utf-8"
	};
	const isUtf8 = !utf8.text.includes("\ufffd") || isValidUtf8(bytes);
	const head = hasUtf8Mark(bytes) ? "" : utf8.text.slice(0, 1024);
	const declared = DECLARED_ENCODING.exec(head)?.[1].trim().toLowerCase();
	if (declared === void 0 || /^(utf|ucs|unicode)/.test(declared)) return isUtf8 || isMostlyUtf8(withoutMarks(utf8.text)) ? utf8 : decodeAs("windows-1252", bytes);
	const known = encodingNamed(declared);
	const isAscii = utf8.text.length === bytes.length;
	if (isUtf8 && (known === void 0 || !isAscii)) return utf8;
	if (known !== void 0) return decodeAs(known, bytes);
	throw new UnreadableError(`The file declares the encoding "${declared}", which is not supported. Save it as UTF-8.`);
}
function hasUtf8Mark(bytes) {
	return bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191;
}
function isValidUtf8(bytes) {
	try {
		new TextDecoder("utf-8", { fatal: true }).decode(bytes);
		return true;
	} catch {
		return false;
	}
}
function isMostlyUtf8(text) {
	let balance = 0;
	for (let i = 0; i < text.length; i++) {
		const code = text.charCodeAt(i);
		if (code > 127) balance += code === 65533 ? -1 : 1;
	}
	return balance > 0;
}
function encodingNamed(name) {
	try {
		return new TextDecoder(ALIASES.get(name) ?? name.replace(/^iso8859_/, "iso-8859-")).encoding;
	} catch {
		return;
	}
}
// src/xml/fast-xml-parser.ts
var fastXml = lazyModule("./npm.fast-xml-parser.js", "namespace");
var OPTIONS = {
	preserveOrder: true,
	captureMetaData: true,
	commentPropName: "#comment",
	cdataPropName: "#cdata",
	ignoreAttributes: true,
	processEntities: false,
	parseTagValue: false,
	maxNestedTags: MAX_DEPTH,
	jPath: false
};
function parseWithFastXml(text, rootStart, withDiagram) {
	const tree = new TreeBuilder(text, withDiagram);
	tree.offset = rootStart;
	try {
		return build(tree, text, new fastXml.XMLParser(OPTIONS).parse(text.slice(rootStart)), rootStart) ? tree.finish() : void 0;
	} catch {
		return;
	}
}
function build(tree, text, items, shift) {
	const offsets = fastXml.XMLParser.getMetaDataSymbol();
	const isNext = (markup) => text.startsWith(markup, tree.nextMarkup());
	const stack = [{
		items,
		next: 0,
		name: "",
		end: NaN
	}];
	for (;;) {
		const parent = stack[stack.length - 1];
		if (parent.next === parent.items.length) {
			if (stack.length === 1) return true;
			if (text.slice(tree.nextMarkup(), parent.end).replace(/(?<![\t-\r ])[\t-\r ]+>$/, ">") !== `</${parent.name}>`) return false;
			tree.closeTag();
			stack.pop();
			continue;
		}
		const item = parent.items[parent.next++];
		const [name] = Object.keys(item);
		if (name === "#text") continue;
		if (name === "#comment" && isNext("<!--")) tree.skipThrough("-->");
		else if (name === "#cdata" && isNext("<![CDATA[")) tree.addCdata();
		else if (name.startsWith("?") && isNext("<?")) tree.skipThrough("?>");
		else {
			if (name !== tree.nextTagName()) return false;
			const { startIndex, endIndex } = item[offsets];
			if (endIndex === void 0 || startIndex + shift !== tree.nextMarkup()) return false;
			const end = endIndex + shift;
			const isEmpty = text[end - 2] === "/";
			tree.openTag(name.length, isEmpty);
			if (!isEmpty) stack.push({
				items: item[name],
				next: 0,
				name,
				end
			});
			else if (tree.offset !== end) return false;
		}
	}
}
// node_modules/saxen/dist/index.js
var fromCharCode = String.fromCharCode;
var hasOwnProperty = Object.prototype.hasOwnProperty;
var ENTITY_PATTERN = /&#(\d+);|&#x([0-9a-f]+);|&(\w+);/gi;
var ENTITY_MAPPING = {
	"amp": "&",
	"apos": "'",
	"gt": ">",
	"lt": "<",
	"quot": "\""
};
Object.keys(ENTITY_MAPPING).forEach(function(k) {
	ENTITY_MAPPING[k.toUpperCase()] = ENTITY_MAPPING[k];
});
function replaceEntities(_, d, x, z) {
	if (z) {
		if (hasOwnProperty.call(ENTITY_MAPPING, z)) return ENTITY_MAPPING[z];
		else return "&" + z + ";";
	}
	if (d) return fromCharCode(d);
	return fromCharCode(parseInt(x, 16));
}
function decodeEntities(s) {
	if (s.length > 3 && s.indexOf("&") !== -1) return s.replace(ENTITY_PATTERN, replaceEntities);
	return s;
}
var NON_WHITESPACE_OUTSIDE_ROOT_NODE = "non-whitespace outside of root node";
function error(msg) {
	return new Error(msg);
}
function missingNamespaceForPrefix(prefix) {
	return "missing namespace for prefix <" + prefix + ">";
}
function getter(getFn) {
	return {
		"get": getFn,
		"enumerable": true
	};
}
function setNsEntry(nsMatrix, changes, key, value) {
	if (!(key in changes)) changes[key] = key in nsMatrix ? nsMatrix[key] : null;
	nsMatrix[key] = value;
}
function restoreNsMatrix(nsMatrix, changes) {
	var key, value;
	for (key in changes) {
		value = changes[key];
		if (value === null) delete nsMatrix[key];
		else nsMatrix[key] = value;
	}
}
function uriPrefix(prefix) {
	return prefix + "$uri";
}
function buildNsMatrix(nsUriToPrefix) {
	var nsMatrix = Object.create(null), uri, prefix;
	for (uri in nsUriToPrefix) {
		prefix = nsUriToPrefix[uri];
		nsMatrix[prefix] = prefix;
		nsMatrix[uriPrefix(prefix)] = uri;
	}
	return nsMatrix;
}
function noopGetContext() {
	return {
		line: 0,
		column: 0
	};
}
function throwFunc(err) {
	throw err;
}
function Parser(options) {
	if (!this) return new Parser(options);
	var proxy = options && options["proxy"];
	var onText, onOpenTag, onCloseTag, onCDATA, onError = throwFunc, onWarning, onComment, onQuestion, onAttention;
	var getContext = noopGetContext;
	var streaming = false;
	var rootTagFound = false;
	var leftoverXml = "";
	var maybeNS = false;
	var isNamespace = false;
	var returnError = null;
	var parseStop = false;
	var nsChangesStack, nsMatrix, nodeStack;
	var nsUriToPrefix;
	function handleError(err) {
		if (!(err instanceof Error)) err = error(err);
		returnError = err;
		onError(err, getContext);
	}
	function handleWarning(err) {
		if (!onWarning) return;
		if (!(err instanceof Error)) err = error(err);
		onWarning(err, getContext);
	}
	this["on"] = function(name, cb) {
		if (typeof cb !== "function") throw error("required args <name, cb>");
		switch (name) {
			case "openTag":
				onOpenTag = cb;
				break;
			case "text":
				onText = cb;
				break;
			case "closeTag":
				onCloseTag = cb;
				break;
			case "error":
				onError = cb;
				break;
			case "warn":
				onWarning = cb;
				break;
			case "cdata":
				onCDATA = cb;
				break;
			case "attention":
				onAttention = cb;
				break;
			case "question":
				onQuestion = cb;
				break;
			case "comment":
				onComment = cb;
				break;
			default: throw error("unsupported event: " + name);
		}
		return this;
	};
	this["ns"] = function(nsMap) {
		if (typeof nsMap === "undefined") nsMap = {};
		if (typeof nsMap !== "object") throw error("required args <nsMap={}>");
		var _nsUriToPrefix = Object.create(null), k;
		for (k in nsMap) _nsUriToPrefix[k] = nsMap[k];
		isNamespace = true;
		nsUriToPrefix = _nsUriToPrefix;
		return this;
	};
	function resetState() {
		nsChangesStack = isNamespace ? [] : null;
		nsMatrix = isNamespace ? buildNsMatrix(nsUriToPrefix) : null;
		nodeStack = [];
		getContext = noopGetContext;
		parseStop = false;
		returnError = null;
		rootTagFound = false;
		leftoverXml = "";
	}
	this["parse"] = function(xml) {
		if (typeof xml !== "string") throw error("required args <xml=string>");
		if (streaming) throw error("parse during stream; call end() first");
		resetState();
		parse(xml);
		getContext = noopGetContext;
		parseStop = false;
		return returnError;
	};
	this["write"] = function(xml) {
		if (typeof xml !== "string") throw error("required args <xml=string>");
		if (!streaming) {
			resetState();
			streaming = true;
		}
		if (!returnError) leftoverXml = parse(leftoverXml + xml, true) || "";
		return this;
	};
	this["end"] = function() {
		if (!streaming) resetState();
		streaming = false;
		if (!returnError) parse(leftoverXml);
		leftoverXml = "";
		getContext = noopGetContext;
		parseStop = false;
		return returnError;
	};
	this["stop"] = function() {
		parseStop = true;
	};
	function parse(xml, streaming = false) {
		var elNameCache = null;
		var nsChanges, nsSnapshot, anonymousNsCount = 0, tagStart = false, tagEnd = false, i = 0, j = 0, x, y, q, w, v, xmlns, elementName, _elementName, elementProxy;
		var attrsString = "", attrsStart = 0, cachedAttrs;
		function normalizeAttrName(name, defaultAlias) {
			var w = name.indexOf(":");
			if (w === -1) return name;
			var nsName = nsMatrix[name.substring(0, w)];
			if (!nsName) {
				handleWarning(missingNamespaceForPrefix(name.substring(0, w)));
				return null;
			}
			return defaultAlias === nsName ? name.substr(w + 1) : nsName + name.substr(w);
		}
		function getAttrs() {
			if (cachedAttrs !== null) return cachedAttrs;
			var nsUri, nsUriPrefix, defaultAlias = isNamespace && nsMatrix["xmlns"], attrList = isNamespace && maybeNS ? [] : null, i = attrsStart, s = attrsString, l = s.length, newalias, value, alias, name, attrs = {}, seenAttrs = new Set(), skipAttr, w, j;
			parseAttr: for (; i < l; i++) {
				skipAttr = false;
				w = s.charCodeAt(i);
				if (w === 32 || w < 14 && w > 8) continue;
				if (w < 65 || w > 122 || w > 90 && w < 97) {
					if (w !== 95 && w !== 58) {
						handleWarning("illegal first char attribute name");
						skipAttr = true;
					}
				}
				for (j = i + 1; j < l; j++) {
					w = s.charCodeAt(j);
					if (w > 96 && w < 123 || w > 64 && w < 91 || w > 47 && w < 59 || w === 46 || w === 45 || w === 95) continue;
					if (w === 32 || w < 14 && w > 8) {
						handleWarning("missing attribute value");
						i = j;
						continue parseAttr;
					}
					if (w === 61) break;
					handleWarning("illegal attribute name char");
					skipAttr = true;
				}
				name = s.substring(i, j);
				if (name === "xmlns:xmlns") {
					handleWarning("illegal declaration of xmlns");
					skipAttr = true;
				}
				w = s.charCodeAt(j + 1);
				if (w === 34) {
					j = s.indexOf("\"", i = j + 2);
					if (j === -1) {
						j = s.indexOf("'", i);
						if (j !== -1) {
							handleWarning("attribute value quote missmatch");
							skipAttr = true;
						}
					}
				} else if (w === 39) {
					j = s.indexOf("'", i = j + 2);
					if (j === -1) {
						j = s.indexOf("\"", i);
						if (j !== -1) {
							handleWarning("attribute value quote missmatch");
							skipAttr = true;
						}
					}
				} else {
					handleWarning("missing attribute value quotes");
					skipAttr = true;
					for (j = j + 1; j < l; j++) {
						w = s.charCodeAt(j + 1);
						if (w === 32 || w < 14 && w > 8) break;
					}
				}
				if (j === -1) {
					handleWarning("missing closing quotes");
					j = l;
					skipAttr = true;
				}
				if (!skipAttr) value = s.substring(i, j);
				if (name === "xmlns:xml" && value !== "http://www.w3.org/XML/1998/namespace") handleError("illegal value of xmlns:xml");
				i = j;
				for (; j + 1 < l; j++) {
					w = s.charCodeAt(j + 1);
					if (w === 32 || w < 14 && w > 8) break;
					if (i === j) {
						handleWarning("illegal character after attribute end");
						skipAttr = true;
					}
				}
				i = j + 1;
				if (skipAttr) continue parseAttr;
				if (seenAttrs.has(name)) {
					handleWarning("attribute <" + name + "> already defined");
					continue;
				}
				seenAttrs.add(name);
				if (!isNamespace) {
					attrs[name] = value;
					continue;
				}
				if (maybeNS) {
					newalias = name === "xmlns" ? "xmlns" : name.charCodeAt(0) === 120 && name.substr(0, 6) === "xmlns:" ? name.substr(6) : null;
					if (newalias !== null) {
						nsUri = decodeEntities(value);
						nsUriPrefix = uriPrefix(newalias);
						alias = nsUriToPrefix[nsUri];
						if (!alias) {
							if (newalias === "xmlns" || nsUriPrefix in nsMatrix && nsMatrix[nsUriPrefix] !== nsUri) do
								alias = "ns" + anonymousNsCount++;
							while (typeof nsMatrix[alias] !== "undefined");
							else alias = newalias;
							nsUriToPrefix[nsUri] = alias;
						}
						if (nsMatrix[newalias] !== alias) {
							if (!nsChanges) nsChanges = Object.create(null);
							elNameCache = null;
							nsSnapshot = null;
							setNsEntry(nsMatrix, nsChanges, newalias, alias);
							if (newalias === "xmlns") {
								setNsEntry(nsMatrix, nsChanges, uriPrefix(alias), nsUri);
								defaultAlias = alias;
							}
							setNsEntry(nsMatrix, nsChanges, nsUriPrefix, nsUri);
						}
						attrs[name] = value;
						continue;
					}
					attrList.push(name, value);
					continue;
				}
				name = normalizeAttrName(name, defaultAlias);
				if (name === null) continue;
				attrs[name] = value;
			}
			if (maybeNS) for (i = 0, l = attrList.length; i < l; i++) {
				name = normalizeAttrName(attrList[i++], defaultAlias);
				value = attrList[i];
				if (name === null) continue;
				attrs[name] = value;
			}
			return cachedAttrs = attrs;
		}
		function getParseContext() {
			var splitsRe = /(\r\n|\r|\n)/g;
			var line = 0;
			var column = 0;
			var startOfLine = 0;
			var endOfLine = j;
			var match;
			var data;
			while (i >= startOfLine) {
				match = splitsRe.exec(xml);
				if (!match) break;
				endOfLine = match[0].length + match.index;
				if (endOfLine > i) break;
				line += 1;
				startOfLine = endOfLine;
			}
			if (i == -1) {
				column = endOfLine;
				data = xml.substring(j);
			} else if (j === 0) data = xml.substring(j, i);
			else {
				column = i - startOfLine;
				data = j == -1 ? xml.substring(i) : xml.substring(i, j + 1);
			}
			return {
				"data": data,
				"line": line,
				"column": column
			};
		}
		getContext = getParseContext;
		if (proxy) elementProxy = Object.create({}, {
			"name": getter(function() {
				return elementName;
			}),
			"originalName": getter(function() {
				return _elementName;
			}),
			"attrs": getter(getAttrs),
			"ns": getter(function() {
				if (!nsSnapshot) nsSnapshot = Object.assign(Object.create(null), nsMatrix);
				return nsSnapshot;
			})
		});
		while (j !== -1) {
			if (xml.charCodeAt(j) === 60) i = j;
			else i = xml.indexOf("<", j);
			if (i === -1) {
				if (streaming) return xml.substring(j);
				if (nodeStack.length) return handleError("unexpected end of file");
				if (!rootTagFound) return handleError("missing start tag");
				if (j < xml.length) {
					if (xml.substring(j).trim()) handleWarning(NON_WHITESPACE_OUTSIDE_ROOT_NODE);
				}
				return;
			}
			if (!rootTagFound) rootTagFound = true;
			if (j !== i) {
				if (nodeStack.length) {
					if (onText) {
						onText(xml.substring(j, i), decodeEntities, getContext);
						if (parseStop) return;
					}
				} else if (xml.substring(j, i).trim()) {
					handleWarning(NON_WHITESPACE_OUTSIDE_ROOT_NODE);
					if (parseStop) return;
				}
			}
			w = xml.charCodeAt(i + 1);
			if (w === 33) {
				q = xml.charCodeAt(i + 2);
				if (q === 91 && xml.substr(i + 3, 6) === "CDATA[") {
					j = xml.indexOf("]]>", i);
					if (j === -1) {
						if (streaming) return xml.substring(i);
						return handleError("unclosed cdata");
					}
					if (onCDATA) {
						onCDATA(xml.substring(i + 9, j), getContext);
						if (parseStop) return;
					}
					j += 3;
					continue;
				}
				if (q === 45 && xml.charCodeAt(i + 3) === 45) {
					j = xml.indexOf("-->", i);
					if (j === -1) {
						if (streaming) return xml.substring(i);
						return handleError("unclosed comment");
					}
					if (onComment) {
						onComment(xml.substring(i + 4, j), decodeEntities, getContext);
						if (parseStop) return;
					}
					j += 3;
					continue;
				}
			}
			if (w === 63) {
				j = xml.indexOf("?>", i);
				if (j === -1) {
					if (streaming) return xml.substring(i);
					return handleError("unclosed question");
				}
				if (onQuestion) {
					onQuestion(xml.substring(i, j + 2), getContext);
					if (parseStop) return;
				}
				j += 2;
				continue;
			}
			for (x = i + 1;; x++) {
				v = xml.charCodeAt(x);
				if (isNaN(v)) {
					if (streaming) return xml.substring(i);
					j = -1;
					return handleError("unclosed tag");
				}
				if (v === 34) {
					q = xml.indexOf("\"", x + 1);
					x = q !== -1 ? q : x;
				} else if (v === 39) {
					q = xml.indexOf("'", x + 1);
					x = q !== -1 ? q : x;
				} else if (v === 62) {
					j = x;
					break;
				}
			}
			if (w === 33) {
				if (onAttention) {
					onAttention(xml.substring(i, j + 1), decodeEntities, getContext);
					if (parseStop) return;
				}
				j += 1;
				continue;
			}
			cachedAttrs = {};
			if (w === 47) {
				tagStart = false;
				tagEnd = true;
				if (!nodeStack.length) return handleError("missing open tag");
				x = elementName = nodeStack.pop();
				q = i + 2 + x.length;
				if (xml.substring(i + 2, q) !== x) return handleError("closing tag mismatch");
				for (; q < j; q++) {
					w = xml.charCodeAt(q);
					if (w === 32 || w > 8 && w < 14) continue;
					return handleError("close tag");
				}
			} else {
				if (xml.charCodeAt(j - 1) === 47) {
					x = elementName = xml.substring(i + 1, j - 1);
					tagStart = true;
					tagEnd = true;
				} else {
					x = elementName = xml.substring(i + 1, j);
					tagStart = true;
					tagEnd = false;
				}
				if (!(w > 96 && w < 123 || w > 64 && w < 91 || w === 95 || w === 58)) return handleError("illegal first char nodeName");
				for (q = 1, y = x.length; q < y; q++) {
					w = x.charCodeAt(q);
					if (w > 96 && w < 123 || w > 64 && w < 91 || w > 47 && w < 59 || w === 45 || w === 95 || w == 46) continue;
					if (w === 32 || w < 14 && w > 8) {
						elementName = x.substring(0, q);
						cachedAttrs = null;
						break;
					}
					return handleError("invalid nodeName");
				}
				if (!tagEnd) nodeStack.push(elementName);
			}
			if (isNamespace) {
				if (tagStart) {
					nsChanges = null;
					if (cachedAttrs === null) {
						if (maybeNS = x.indexOf("xmlns", q) !== -1) {
							attrsStart = q;
							attrsString = x;
							getAttrs();
							maybeNS = false;
						}
					}
					if (!tagEnd) nsChangesStack.push(nsChanges);
				}
				_elementName = elementName;
				if (elNameCache === null) elNameCache = Object.create(null);
				var _cachedName = elNameCache[elementName];
				if (_cachedName !== void 0) elementName = _cachedName;
				else {
					w = elementName.indexOf(":");
					if (w !== -1) {
						xmlns = nsMatrix[elementName.substring(0, w)];
						if (!xmlns) return handleError("missing namespace on <" + _elementName + ">");
						elementName = elementName.substr(w + 1);
					} else xmlns = nsMatrix["xmlns"];
					if (xmlns) elementName = xmlns + ":" + elementName;
					elNameCache[_elementName] = elementName;
				}
			}
			if (tagStart) {
				attrsStart = q;
				attrsString = x;
				if (onOpenTag) {
					if (proxy) onOpenTag(elementProxy, decodeEntities, tagEnd, getContext);
					else onOpenTag(elementName, getAttrs, decodeEntities, tagEnd, getContext);
					if (parseStop) return;
				}
			}
			if (tagEnd) {
				if (onCloseTag) {
					onCloseTag(proxy ? elementProxy : elementName, decodeEntities, tagStart, getContext);
					if (parseStop) return;
				}
				if (isNamespace) {
					if (!tagStart) nsChanges = nsChangesStack.pop();
					if (nsChanges) {
						restoreNsMatrix(nsMatrix, nsChanges);
						nsChanges = null;
						elNameCache = null;
						nsSnapshot = null;
					}
				}
			}
			j += 1;
		}
	}
}
// src/xml/diagram.ts
var NAME$1 = String.raw`[A-Za-z_][\w:.-]*`;
var ATTRIBUTES$1 = String.raw`(?:[ \t\r\n]+${NAME$1}="[^"<]*"){0,32}[ \t\r\n]*`;
function elementPattern(depth, group = 1) {
	if (depth === 1) return `<${NAME$1}${ATTRIBUTES$1}/>`;
	return `<(${NAME$1})${ATTRIBUTES$1}(?:/>|>${`(?:[^<]*${elementPattern(depth - 1, group + 1)}){0,32}`}[^<]*</\\${group}>)`;
}
var SHAPE = new RegExp(`[^<]*${elementPattern(3)}`, "y");
var OPENING = new RegExp(`[^<]*<(${NAME$1})${ATTRIBUTES$1}>`, "y");
var CLOSING = new RegExp(`[^<]*</(${NAME$1})>`, "y");
var MAX_OPEN = 8;
function plainDiagramAfter(text, from) {
	const name = text.indexOf("BPMNDiagram", from);
	const start = name < 0 ? -1 : text.lastIndexOf("<", name);
	if (start < from) return void 0;
	OPENING.lastIndex = start;
	const first = OPENING.exec(text)?.[1];
	if (first === void 0 || !/(^|:)BPMNDiagram$/.test(first)) return void 0;
	const open = [first];
	let at = OPENING.lastIndex;
	while (open.length > 0) {
		if (open.length > 1) for (SHAPE.lastIndex = at; SHAPE.test(text);) at = SHAPE.lastIndex;
		OPENING.lastIndex = CLOSING.lastIndex = at;
		const opened = OPENING.exec(text);
		if (opened) {
			if (open.push(opened[1]) > MAX_OPEN) return void 0;
			at = OPENING.lastIndex;
		} else if (CLOSING.exec(text)?.[1] === open[open.length - 1]) {
			open.pop();
			at = CLOSING.lastIndex;
		} else {
			SHAPE.lastIndex = at;
			if (!SHAPE.test(text)) return void 0;
			at = SHAPE.lastIndex;
		}
	}
	return {
		start,
		end: at
	};
}
// src/xml/syntax-error.ts
var UNCLOSED = new Map([
	["unclosed tag", "a tag"],
	["unclosed comment", "a comment"],
	["unclosed cdata", "a CDATA section"],
	["unclosed question", "a <?\u2026?> instruction"]
]);
function syntaxError(text, reason, offset, inside) {
	const opened = inside && `<${tagAt(text, inside.start)}> of line ${locatorOf(text)(inside.start).line}`;
	if (offset < 0) return refusalAt(text, Math.max(text.trimEnd().length - 1, 0), `The file is cut off: it ends before ${opened ?? "its root"} is closed.`);
	const unclosed = UNCLOSED.get(reason);
	if (unclosed) return malformedAt(text, offset, text.trimEnd().endsWith(">") ? `The XML has ${unclosed} that starts here and is never closed.` : `The file is cut off: it ends inside ${unclosed}.`);
	const tag = tagAt(text, offset);
	if (!tag.startsWith("/")) return malformedAt(text, offset, "The XML has a \"<\" that starts no valid tag. In text, write it as \"&lt;\".");
	return malformedAt(text, offset, `The closing tag <${tag}> ${opened ? `does not match ${opened}` : "has no opening tag"}.`);
}
function tagAt(text, offset) {
	return shorten(/^\/?[^\s<>/]*/.exec(text.slice(offset + 1, offset + 200))?.[0] ?? "");
}
// src/xml/saxen.ts
var ForeignName = class extends Error {};
var spareParser;
function parseWithSaxen(text, withDiagram) {
	try {
		return parse$1(text, text, withDiagram);
	} catch (error) {
		if (!(error instanceof ForeignName)) throw error;
		return parse$1(text, asAscii(text), withDiagram);
	}
}
function parse$1(text, markup, withDiagram) {
	const tree = new TreeBuilder(text, withDiagram);
	const parser = spareParser ?? new Parser();
	spareParser = void 0;
	parser.on("openTag", (name, _attributes, _decode, isEmpty) => tree.openTag(name.length, isEmpty)).on("closeTag", (_name, _decode, isEmpty) => isEmpty || tree.closeTag()).on("cdata", () => tree.addCdata()).on("comment", () => tree.skipThrough("-->")).on("question", (raw) => tree.skip(raw.length)).on("attention", (raw) => tree.skip(raw.length)).on("error", ({ message }) => {
		const offset = tree.nextMarkup();
		if (offset >= 0 && /^<[\w:.-]*[\x80-\uFFFF]/.test(markup.slice(offset, offset + 200))) throw new ForeignName();
		throw syntaxError(text, message, offset, tree.open.at(-1));
	});
	let written = 0;
	for (let part; !withDiagram && (part = plainDiagramAfter(text, written));) {
		parser.write(markup.slice(written, part.start));
		written = part.start;
		if (tree.open.length !== 1 || tree.nextMarkup() !== part.start) break;
		tree.skip(part.end - part.start);
		written = part.end;
	}
	parser.write(markup.slice(written)).end();
	spareParser = parser;
	return tree.finish();
}
function asAscii(text) {
	const bytes = new Uint8Array(text.length).fill("_".charCodeAt(0));
	for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < 128) bytes[i] = text.charCodeAt(i);
	return new TextDecoder().decode(bytes);
}
// src/xml/read.ts
var STREAMED_ABOVE = 4194304;
function readXml(content, { diagram = false } = {}) {
	if (content.length > 52428800) throw new UnreadableError(TOO_LARGE);
	const { text, encoding } = decode(content);
	refuseNonXml(text);
	return {
		text,
		encoding,
		root: parse(text, diagram),
		positionAt: locatorOf(text)
	};
}
function parse(text, withDiagram) {
	const root = text.length > STREAMED_ABOVE ? void 0 : peekRoot(text);
	return (root && !isBpmnRoot(root) ? parseWithFastXml(text, root.start, withDiagram) : void 0) ?? parseWithSaxen(text, withDiagram);
}
// src/formats/index.ts
var FORMATS = [
	BPMN,
	TAPAAL,
	PNML,
	DMN,
	EPC
];
var MODEL_NAME = new RegExp(FORMATS.map(({ fileNames }) => fileNames.source).join("|"), "i");
function isModelName(name) {
	return MODEL_NAME.test(name);
}
function formatOf(document) {
	const { root } = document;
	const format = FORMATS.find((each) => each.detects(root));
	if (!format) throw new UnreadableError(whatElse(root), document.positionAt(root.start));
	return format;
}
function readModelFile(document, settings = {}) {
	return formatOf(document).read(document, settings);
}
function openModelFile(content, settings) {
	try {
		return content && readModelFile(readXml(content), settings);
	} catch (error) {
		if (error instanceof UnreadableError) return void 0;
		throw error;
	}
}
// src/model/check.ts
function reportOf$1({ id }, kind, verdict) {
	return {
		id,
		kind,
		verdict,
		generalized: null,
		duration: null
	};
}
function resultOf({ results }, model) {
	return results.get(model);
}
function addDrafts(checking, model, drafts) {
	if (drafts.length === 0) return;
	const result = resultOf(checking, model);
	checking.results.set(model, {
		...result,
		drafts: result.drafts.concat(drafts)
	});
}
// src/model/finding.ts
var LONGEST_EXCERPT = 140;
function findingOf(draft, model, { document, format }) {
	const summary = inSentenceCase(draft.summary);
	const [cause, fix] = [draft.why, draft.fix].map((text) => text && inSentenceCase(text));
	const { rule, at, subject, trace = [], cases = 1 } = draft;
	const related = (draft.related ?? []).map(({ at: other, message }) => ({
		element: other.id,
		...document.positionAt(other.start),
		message: inSentenceCase(message)
	}));
	const why = cause?.replace("(line {line})", `(line ${related[0]?.line})`);
	const end = document.positionAt(at.end);
	return withoutBlanks({
		rule: rule.id,
		severity: draft.severity ?? rule.severity,
		isSeverityConfigured: draft.isSeverityConfigured,
		message: [
			summary,
			why,
			fix
		].filter(Boolean).join(" "),
		summary,
		why,
		fix,
		run: runInWords(trace, draft.ending, format.timeInWords ?? String),
		ending: trace.length > 0 ? draft.ending : void 0,
		model,
		element: at.id || null,
		subject,
		...document.positionAt(at.start),
		endLine: end.line,
		endColumn: end.column,
		excerpt: excerptOf(at, document),
		related,
		trace: trace.map((step) => traceStepOf(step, document)),
		cases,
		shared: draft.shared && [...draft.shared]
	});
}
function fileFinding(rule, words) {
	return {
		rule: rule.id,
		severity: rule.severity,
		message: [
			words.summary,
			words.why,
			words.fix
		].filter(Boolean).join(" "),
		...words,
		model: null,
		element: null,
		line: 1,
		column: 1,
		endLine: 1,
		endColumn: 2,
		related: [],
		trace: [],
		cases: 1
	};
}
function byPosition(a, b) {
	return a.line - b.line || a.column - b.column;
}
function traceStepOf({ at, note, values, called, delay, take, put, case: whose }, document) {
	const step = {
		element: at.id,
		line: document.positionAt(at.start).line
	};
	const description = at.label ? void 0 : at.describe?.();
	if (at.label !== void 0) step.label = at.label;
	if (description !== void 0) step.description = description;
	if (note !== void 0) step.note = note;
	if (values) step.values = values;
	if (called !== void 0) step.called = called;
	if (whose !== void 0) step.case = whose;
	if (delay !== void 0) step.delay = delay;
	if (take) step.take = take;
	if (put) step.put = put;
	return step;
}
function excerptOf({ start, end }, { text }) {
	const tag = text.slice(start, Math.min(end, start + 1120)).replace(/\s+/g, " ");
	return tag.length > LONGEST_EXCERPT ? `${tag.slice(0, 139).toWellFormed()}\u2026` : tag;
}
function withoutBlanks(record) {
	const kept = {};
	for (const key in record) if (record[key] !== void 0) kept[key] = record[key];
	return kept;
}
// src/checks/files/rules/unreadable-file.ts.declaration.ts
var UNREADABLE_FILE = {
	id: "unreadable-file",
	severity: "error",
	summary: "The file cannot be read as a model or a form.",
	description: "The file cannot be opened, is not well-formed XML, holds another format, or is past a stated limit. Nothing in it was checked."
};
// src/checks/collaboration/rules/message-deadlock.ts.declaration.ts
var MESSAGE_DEADLOCK = {
	id: "message-deadlock",
	severity: "warning",
	summary: "Pools that are sound alone can block each other.",
	description: "In some run of the collaboration, a pool waits for a message that will never be sent."
};
// src/formats/bpmn/executable.ts
function isExecutable({ engine, element }) {
	return engine.name !== "standard" || flagOf(element.xml.attributes.isExecutable) === true;
}
// src/model/draft.ts
function distinctDrafts(drafts) {
	return drafts.filter((draft, index) => drafts.findIndex(({ rule, at }) => rule === draft.rule && at === draft.at) === index);
}
var LONGEST_LIST = 4;
function quoteAll(elements, conjunction = "and") {
	return listInWords([...new Set(elements.map(quote))], LONGEST_LIST, conjunction);
}
// src/checks/soundness/cause.ts
function causedBy(cause, does, remark) {
	return {
		why: `${quote(cause)} (line {line}) ${does}`,
		related: [{
			at: cause,
			message: remark
		}]
	};
}
// src/checks/collaboration/rules/unreceived-message.ts
var names = lazyModule("./checks.collaboration.message-names.js");
var UNRECEIVED_MESSAGE = {
	id: "unreceived-message",
	severity: "notice",
	summary: "A message can be sent and never taken.",
	description: "In some run of the collaboration, every pool finishes while a message is still undelivered. Or nothing catches a message or signal, while a step waits for nearly the same name.",
	find(model, { file, context: { location } }) {
		if (!location || !isProcess(model) || !isExecutable(model.process)) return [];
		if (!nodesIn(model.process).some(mayThrowByName)) return [];
		return names.findMismatches(model, file, location).map(misnamedMessage);
	}
};
function mayThrowByName(node) {
	if (node.xml.name === "sendTask") return "messageRef" in node.xml.attributes;
	return (node.kind === "throw" || node.kind === "end") && (hasEvent(node, "message") || hasEvent(node, "signal"));
}
function misnamedMessage({ thrown: { at, kind, name }, caught, path }) {
	return {
		rule: UNRECEIVED_MESSAGE,
		at,
		subject: name,
		summary: `${quote(at)} sends the ${kind} ${quote(name)}, which no model catches.`,
		why: `${quote(caught.at)} in ${path} waits for ${quote(caught.name)}, which no model sends.`,
		fix: "Give both the same name."
	};
}
function unreceivedMessage(sender, receiver) {
	return {
		rule: UNRECEIVED_MESSAGE,
		at: sender,
		subject: receiver.id,
		summary: `${quote(sender)} can send a message that is never taken.`,
		...causedBy(receiver, "would take it, but its pool can finish without doing so.", "The message is meant for this."),
		ending: "message left over"
	};
}
// src/checks/collaboration/index.ts
var pools = lazyModule("./checks.collaboration.check-collaboration.js");
var signals = lazyModule("./checks.collaboration.signals.js");
var COLLABORATION = {
	rules: [MESSAGE_DEADLOCK, UNRECEIVED_MESSAGE],
	run(checking) {
		for (const model of checking.file.models.filter(isCollaboration)) checking.results.set(model, pools.checkCollaboration(model.collaboration, checking));
		for (const model of checking.file.models.filter(isProcess)) if (canMissSignal(model.process)) addDrafts(checking, model, signals.missedSignals(model, checking));
	}
};
function canMissSignal(process) {
	return !process.engine.profile.keepsSignals && nodesIn(process).some((node) => node.kind === "catch" && hasEvent(node, "signal"));
}
// src/analysis/budget.ts
var DEFAULT_MAX_STATES = 1e6;
var WORK_PER_STATE = 400;
var Budget = class Budget {
	states;
	parent;
	spent = 0;
	constructor(states, parent) {
		this.states = states;
		this.parent = parent;
	}
	get exhausted() {
		return this.spent > this.states || (this.parent?.exhausted ?? false);
	}
	get used() {
		return Math.ceil(this.spent);
	}
	spend(states) {
		this.spent += states;
		return (this.parent?.spend(states) ?? true) && this.spent <= this.states;
	}
	work(steps) {
		return this.spend(steps / WORK_PER_STATE);
	}
	spendLike(other) {
		return this.spend(other.spent);
	}
	share(states) {
		return new Budget(states, this);
	}
	fraction(fraction) {
		return this.share(this.states * fraction);
	}
};
// src/formats/bpmn/catching.ts
function thrownBy(event) {
	if (event.kind !== "end" && event.kind !== "throw") return void 0;
	const definition = event.events.find((each) => {
		const { kind, ends } = each;
		if (kind === "signal") return sendsSignal(event) && signalCatcherOf(each, event) !== void 0;
		const isFinal = kind === "error" || kind === "cancel" || ends !== void 0;
		return kind === "escalation" || event.kind === "end" && isFinal;
	});
	return definition && {
		event,
		definition
	};
}
function sendsSignal(node) {
	return node.kind === "throw" || node.kind === "end" && profileOf(node).signalEndSends;
}
function catcherOf({ definition }, from) {
	if (definition.kind === "signal") return signalCatcherOf(definition, from);
	if (definition.kind === "terminate") return void 0;
	for (let node = from; node; node = node.parent.owner) {
		const catcher = bestMatch(definition, node.boundaries) ?? bestMatch(definition, triggersBeside(node));
		if (catcher) return catcher;
	}
}
function signalCatcherOf({ code }, from) {
	if (code === void 0) return void 0;
	const listens = ({ interrupting, events }) => interrupting && events.some((event) => event.kind === "signal" && event.code === code);
	let catcher;
	for (let node = from; node; node = node.parent.owner) catcher = triggersBeside(node).find(listens) ?? node.boundaries.find(listens) ?? catcher;
	return catcher;
}
function triggersBeside(node) {
	return node.isEventSubProcess ? [] : triggersIn(node.parent);
}
var triggersIn = memoized((scope) => scope.nodes.filter((node) => node.isEventSubProcess).flatMap(triggersOf));
var EXPRESSION = /^\s*=|[$#]\{/;
function bestMatch(thrown, catchers) {
	const catching = (matches) => catchers.find((node) => node.events.some((event) => event.kind === thrown.kind && matches(event, node)));
	const sharesId = (caught, catcher) => caught.id !== void 0 && caught.id === thrown.id && profileOf(catcher).catchesErrorById;
	return catching((caught) => codeOf(caught, thrown) === codeOf(thrown, caught)) ?? catching((caught, catcher) => caught.code === void 0 || sharesId(caught, catcher) || isUnknown(caught, thrown) || isUnknown(thrown, caught));
}
function codeOf({ code, id = "", isImported }, other) {
	return isImported ? other.declared?.(id) ?? id : code;
}
function isUnknown({ code = "", id = "", isImported }, other) {
	return isImported && !other.isImported && other.code !== void 0 && !other.declared?.(id) || EXPRESSION.test(code);
}
function interrupts({ event, definition, call }, catcher, profile = profileOf(event)) {
	if (definition.kind === "error") return catcher !== void 0 || profile.uncaughtError !== "ends token";
	if (definition.kind === "terminate") return !call || definition.ends === "callers";
	if (definition.kind === "signal") return catcher !== void 0;
	if (definition.kind !== "escalation") return true;
	const leavesForEventSubProcess = catcher?.kind === "start" && catcher.parent.owner?.parent !== event.parent;
	if (event.kind === "end" && !call && leavesForEventSubProcess && !profile.escalationEndInterrupts) return false;
	return catcher?.interrupting ?? false;
}
// src/checks/soundness/rules/uncaught-error.ts.declaration.ts
var UNCAUGHT_ERROR = {
	id: "uncaught-error",
	severity: "warning",
	summary: "An error is thrown and nothing catches it.",
	description: "An error end event can be reached, and no boundary event or event sub-process around it handles that error. What happens then depends on the engine."
};
// src/checks/soundness/rules/uncaught-error.ts
var CONSEQUENCES = {
	"ends token": "it is then a plain end event by default, and the rest of the case goes on as if all were well",
	fails: "the step fails, and the case stays where it is",
	"ends case": "the whole case is then aborted"
};
function consequenceAt(node) {
	const { uncaughtError, title } = profileOf(node);
	if (uncaughtError === "unspecified") return "The engine ends the whole instance, or raises an incident.";
	return `On ${title}, ${CONSEQUENCES[uncaughtError]}.`;
}
function uncaughtError({ event, definition }, activity, isThrowInFile) {
	const error = definition.code === void 0 ? "an error" : `the error ${quote(definition.code)}`;
	const draft = {
		rule: UNCAUGHT_ERROR,
		at: event,
		ending: "not caught"
	};
	if (!activity) return {
		...draft,
		summary: `${quote(event)} throws ${error}, and nothing catches it.`,
		why: `No process that was found calls this one. ${consequenceAt(event)}`,
		fix: "Use a plain or terminate end event, or catch the error in an event sub-process."
	};
	const hasOtherCatch = activity.boundaries.some((boundary) => hasEvent(boundary, "error"));
	return {
		...draft,
		at: isThrowInFile ? event : activity,
		subject: isThrowInFile ? activity.id : event.id,
		summary: `${quote(event)} throws ${error} out of ${quote(activity)}, and nothing catches it.`,
		why: `${hasOtherCatch ? `The error events on ${quote(activity)} catch other codes. ` : ""}${consequenceAt(activity)}`,
		fix: `Attach an error boundary event with this code, or with none, to ${quote(activity)}.`,
		related: isThrowInFile ? [{
			at: activity,
			message: "The error leaves this activity."
		}] : []
	};
}
function escapingErrors(process, { throws }) {
	const failsAtTop = process.engine.profile.uncaughtError === "fails";
	const seen = new Set();
	return throws.flatMap((thrown) => {
		const { event, definition, call } = thrown;
		const key = `${(call ?? event).start} ${definition.code}`;
		if (definition.kind !== "error" || seen.has(key)) return [];
		seen.add(key);
		const activity = call ?? enclosingActivity(event);
		return activity || failsAtTop ? {
			thrown,
			activity
		} : [];
	});
}
function enclosingActivity(node) {
	let outermost;
	for (let { owner } = node.parent; owner; owner = owner.parent.owner) if (!owner.isEventSubProcess) outermost = owner;
	return outermost;
}
// src/checks/soundness/rules/livelock.ts.declaration.ts
var LIVELOCK = {
	id: "livelock",
	severity: "error",
	summary: "A case can enter a loop that it can never leave.",
	description: "Some run reaches a part of the model where steps keep happening, but no choice of them leads to the end.",
	bearsOnVerdict: true,
	isFixable: true
};
// src/checks/soundness/rules/livelock.ts
var MAX_RELATED = 8;
function endlessCall(call, isRecursive) {
	return {
		rule: LIVELOCK,
		at: call,
		summary: `${quote(call)} starts a chain of calls that never ends.`,
		why: isRecursive ? "The called process leads back to this call, and no process on the way can end without making its call." : "The called process always calls itself, directly or in a circle.",
		fix: "Give one of the processes a way to end without the call.",
		ending: "and round again"
	};
}
function livelock(at, loop, hasExit) {
	const others = [...new Set(loop)].filter((element) => element !== at);
	const labelled = others.filter(({ label }) => label !== void 0);
	const through = others.length > 0 ? ` through ${quoteAll(labelled.length > 0 ? labelled : others)}` : "";
	return {
		rule: LIVELOCK,
		at,
		summary: `A case can go round the loop at ${quote(at)} forever and never finish.`,
		why: hasExit ? `The loop${through} has a way out on paper, but no case that is in it can finish that way.` : `The loop${through} has no way out that leads to an end.`,
		related: others.slice(0, MAX_RELATED).map((element) => ({
			at: element,
			message: "Part of the loop."
		})),
		ending: "and round again"
	};
}
// src/net/marking.ts
function markingOf(arcs) {
	const marking = [];
	for (const { place, weight } of [...arcs].sort((a, b) => a.place - b.place)) {
		if (marking[marking.length - 2] === place) marking[marking.length - 1] += weight;
		else marking.push(place, weight);
		if (marking[marking.length - 1] === 0) marking.length -= 2;
	}
	return marking;
}
function arcsOf(marking) {
	const arcs = [];
	for (let i = 0; i < marking.length; i += 2) arcs.push({
		place: marking[i],
		weight: marking[i + 1]
	});
	return arcs;
}
function markedPlaces(marking) {
	return marking.filter((_, i) => i % 2 === 0);
}
function tokensOn(marking, place) {
	let low = 0;
	let high = marking.length / 2 - 1;
	while (low <= high) {
		const middle = low + high >> 1;
		const found = marking[2 * middle];
		if (found === place) return marking[2 * middle + 1];
		if (found < place) low = middle + 1;
		else high = middle - 1;
	}
	return 0;
}
function totalTokens(marking) {
	let total = 0;
	for (let i = 1; i < marking.length; i += 2) total += marking[i];
	return total;
}
function sameMarking(a, b) {
	return a.length === b.length && a.every((value, i) => value === b[i]);
}
function covers(larger, smaller) {
	for (let i = 0; i < smaller.length; i += 2) if (tokensOn(larger, smaller[i]) < smaller[i + 1]) return false;
	return true;
}
function addTokens(marking, change) {
	const sum = [];
	let i = 0;
	for (let j = 0; j < change.length; j += 2) {
		const place = change[j];
		for (; i < marking.length && marking[i] < place; i += 2) sum.push(marking[i], marking[i + 1]);
		let tokens = change[j + 1];
		if (i < marking.length && marking[i] === place) {
			tokens += marking[i + 1];
			i += 2;
		}
		if (tokens !== 0) sum.push(place, tokens);
	}
	for (; i < marking.length; i++) sum.push(marking[i]);
	return sum;
}
function scaleMarking(marking, factor) {
	return marking.map((value, i) => i % 2 === 1 ? value * factor : value);
}
function renumberMarking(marking, renumber) {
	return markingOf(arcsOf(marking).map(({ place, weight }) => ({
		place: renumber(place),
		weight
	})));
}
// src/net/token-game.ts
var MAX_REMEMBERED_BLOCKERS = 2e6;
var TokenGame = class {
	net;
	anchored;
	withoutInput = [];
	effects = [];
	resets = [];
	endPlaces;
	blockers = new Map();
	rememberedBlockers = 0;
	constructor(net) {
		this.net = net;
		this.anchored = net.places.map(() => []);
		net.transitions.forEach(({ consume, gather }, index) => {
			if (consume.length > 0) addToList(this.anchored, consume[0].place, index);
			else if (gather?.length) for (const place of gather) this.anchored[place].push(index);
			else this.withoutInput.push(index);
		});
		this.endPlaces = new Set(net.end.kind === "markings" ? [] : net.end.places);
	}
	enabled(marking) {
		const enabled = this.withoutInput.filter((index) => this.isEnabled(marking, index));
		let triedJoins;
		for (let i = 0; i < marking.length; i += 2) for (const index of this.anchored[marking[i]]) {
			if (this.net.transitions[index].gather) {
				if (triedJoins?.has(index)) continue;
				(triedJoins ??= new Set()).add(index);
			}
			if (this.isEnabled(marking, index)) enabled.push(index);
		}
		return enabled;
	}
	isEnabled(marking, index) {
		return this.isEnabledBy(index, (place) => tokensOn(marking, place), () => marking);
	}
	isEnabledBy(index, tokens, marking) {
		const { consume, inhibit, gather } = this.net.transitions[index];
		for (let i = 0; i < consume.length; i++) if (tokens(consume[i].place) < consume[i].weight) return false;
		if (inhibit) {
			for (const { place, weight } of inhibit) if (tokens(place) >= weight) return false;
		}
		if (!gather?.length) return true;
		const filled = gather.filter((place) => tokens(place) > 0);
		return filled.length === gather.length || filled.length > 0 && !this.awaitsMore(index, filled, marking());
	}
	fire(marking, { transition: index, chosen }) {
		const transition = this.net.transitions[index];
		if (transition.aborts) return [];
		let next = marking;
		if (transition.gather?.length) {
			const filled = transition.gather.filter((place) => tokensOn(marking, place) > 0);
			next = addTokens(next, markingOf(filled.map((place) => ({
				place,
				weight: -1
			}))));
		}
		if (transition.reset?.length) {
			const emptied = this.resets[index] ??= new Set(transition.reset);
			next = next.filter((_, i, all) => !emptied.has(all[i - i % 2]));
		}
		next = addTokens(next, this.effects[index] ??= effectOf(transition));
		return chosen ? addTokens(next, markingOf(chosen.map((place) => ({
			place,
			weight: 1
		})))) : next;
	}
	firingsOf(transition) {
		const { scatter } = this.net.transitions[transition];
		return scatter?.length ? scatterings(transition, scatter) : [{ transition }];
	}
	isFinal(marking) {
		const { end } = this.net;
		if (end.kind === "markings") return end.markings.some((final) => sameMarking(final, marking));
		for (let i = 0; i < marking.length; i += 2) if (!this.endPlaces.has(marking[i]) || end.kind === "sinks" && marking[i + 1] > 1) return false;
		return end.kind === "sinks" ? marking.length > 0 : this.enabled(marking).length === 0;
	}
	overfullPlace(marking) {
		for (let i = 0; i < marking.length; i += 2) if (marking[i + 1] > 1 && this.net.places[marking[i]].holds === "single") return marking[i];
	}
	replay(run, from = this.net.initial) {
		const simulation = new Simulation(this, from);
		return run.every((firing) => simulation.fire(firing)) ? simulation.marking() : void 0;
	}
	awaitsMore(join, filled, marking) {
		if (marking.length === 2 * filled.length) return false;
		const key = `${join}:${filled.join()}`;
		let blockers = this.blockers.get(key);
		if (!blockers) {
			blockers = placesFeeding(this.net, this.net.transitions[join].gather ?? [], join);
			for (const place of placesFeeding(this.net, filled, join)) blockers.delete(place);
			this.rememberedBlockers += blockers.size + filled.length;
			if (this.rememberedBlockers > MAX_REMEMBERED_BLOCKERS) {
				this.blockers.clear();
				this.rememberedBlockers = 0;
			}
			this.blockers.set(key, blockers);
		}
		for (let i = 0; i < marking.length; i += 2) if (blockers.has(marking[i])) return true;
		return false;
	}
};
var Simulation = class {
	game;
	tokens = new Map();
	constructor(game, from = game.net.initial) {
		this.game = game;
		for (let i = 0; i < from.length; i += 2) this.tokens.set(from[i], from[i + 1]);
	}
	tokensOn = (place) => this.tokens.get(place) ?? 0;
	marking = () => markingOf([...this.tokens].map(([place, weight]) => ({
		place,
		weight
	})));
	isEnabled(transition) {
		return this.game.isEnabledBy(transition, this.tokensOn, this.marking);
	}
	fire({ transition: index, chosen }, onMove) {
		const { consume, produce, gather, scatter, reset, aborts } = this.game.net.transitions[index];
		if (!this.isEnabled(index) || (chosen || scatter) && !isChoiceOf(chosen ?? [], scatter ?? [])) return false;
		if (gather) {
			for (const place of gather) if (this.tokensOn(place) > 0) this.move(place, -1, onMove);
		}
		for (let i = 0; i < consume.length; i++) this.move(consume[i].place, -consume[i].weight, onMove);
		const emptied = aborts ? [...this.tokens.keys()] : reset;
		if (emptied) for (const place of emptied) this.move(place, -this.tokensOn(place), onMove);
		for (let i = 0; i < produce.length; i++) this.move(produce[i].place, produce[i].weight, onMove);
		if (chosen) for (const place of chosen) this.move(place, 1, onMove);
		return true;
	}
	move(place, change, onMove) {
		const tokens = this.tokensOn(place) + change;
		if (tokens > 0) this.tokens.set(place, tokens);
		else this.tokens.delete(place);
		if (change !== 0) onMove?.(place, change);
	}
};
function isChoiceOf(chosen, scatter) {
	if (chosen.length === 0) return scatter.length === 0;
	const left = new Set(scatter);
	return chosen.every((place) => left.delete(place));
}
function effectOf({ consume, produce, reset }) {
	const emptied = new Set(reset);
	return markingOf([...consume.filter(({ place }) => !emptied.has(place)).map(({ place, weight }) => ({
		place,
		weight: -weight
	})), ...produce]);
}
function* scatterings(transition, places) {
	for (let size = 1; size <= places.length; size++) {
		const picks = Array.from({ length: size }, (_, i) => i);
		for (let last = 0; last >= 0;) {
			yield {
				transition,
				chosen: picks.map((pick) => places[pick])
			};
			last = picks.findLastIndex((pick, i) => pick < places.length - size + i);
			if (last >= 0) picks[last]++;
			for (let i = last + 1; last >= 0 && i < size; i++) picks[i] = picks[i - 1] + 1;
		}
	}
}
// src/net/order.ts
var VISIT_PLACE = 0;
var ENTER = 1;
var LEAVE = 2;
var traverse = memoized((net) => {
	const { consumers } = adjacencyOf(net);
	const places = [];
	const ranks = new Int32Array(net.transitions.length).fill(net.transitions.length);
	const seenPlace = new Uint8Array(net.places.length);
	const seenTransition = new Uint8Array(net.transitions.length);
	let nextRank = net.transitions.length;
	const pending = [];
	const visit = (place) => pending.push(3 * place + VISIT_PLACE);
	const enter = (transition) => pending.push(3 * transition + ENTER);
	markedPlaces(net.initial).forEach(visit);
	for (let item = pending.pop(); item !== void 0; item = pending.pop()) {
		const action = item % 3;
		const index = (item - action) / 3;
		if (action === LEAVE) ranks[index] = --nextRank;
		else if (action === VISIT_PLACE && !seenPlace[index]) {
			seenPlace[index] = 1;
			places.push(index);
			consumers[index].forEach(enter);
		} else if (action === ENTER && !seenTransition[index]) {
			seenTransition[index] = 1;
			pending.push(3 * index + LEAVE);
			outputsOf(net.transitions[index]).forEach(visit);
		}
	}
	return {
		places,
		ranks
	};
});
// src/analysis/search/dependencies.ts
var WORK_PER_FEEDING_PLACE = 20;
var Dependencies = class {
	net;
	budget;
	adjacency;
	inhibited;
	resetters;
	joins;
	feeding = new Map();
	constructor(net, budget) {
		this.net = net;
		this.budget = budget;
		this.adjacency = adjacencyOf(net);
		({inhibited: this.inhibited, resetters: this.resetters} = specialArcsOf(net));
		this.joins = [...net.transitions.keys()].filter((index) => net.transitions[index].gather?.length);
	}
	includeDependents(marking, index, include) {
		const { producers, consumers } = this.adjacency;
		const transition = this.net.transitions[index];
		const [inputs, outputs] = [inputsOf(transition), outputsOf(transition)];
		for (const place of inputs) this.includeTakers(place, include);
		for (const place of outputs) {
			include(this.inhibited[place]);
			include(this.resetters[place]);
		}
		for (const place of transition.reset ?? []) {
			include(consumers[place]);
			include(producers[place]);
		}
		if (transition.gather?.length) this.includeFeeders(marking, index, include);
		const touched = inputs.concat(outputs);
		include(this.joins.filter((join) => touched.some((place) => this.feeds(join).has(place))));
	}
	includeEnablers(marking, index, include) {
		const { producers } = this.adjacency;
		const { consume, inhibit = [], gather = [] } = this.net.transitions[index];
		let scapegoat;
		for (const { place, weight } of consume) {
			if (tokensOn(marking, place) >= weight) continue;
			if (scapegoat === void 0 || producers[place].length < producers[scapegoat].length) scapegoat = place;
			if (producers[place].length <= 1) break;
		}
		if (scapegoat !== void 0) return include(producers[scapegoat]);
		const blocking = inhibit.find(({ place, weight }) => tokensOn(marking, place) >= weight);
		if (blocking) return this.includeTakers(blocking.place, include);
		if (gather.some((place) => tokensOn(marking, place) > 0)) this.includeFeeders(marking, index, include);
		else for (const place of gather) include(producers[place]);
	}
	includeTakers(place, include) {
		include(this.adjacency.consumers[place]);
		include(this.resetters[place]);
	}
	includeFeeders(marking, join, include) {
		const feeding = this.feeds(join);
		for (const place of markedPlaces(marking)) if (feeding.has(place)) this.includeTakers(place, include);
		for (const place of feeding) include(this.adjacency.producers[place].filter((index) => this.startsControl(index)));
	}
	startsControl(index) {
		return inputsOf(this.net.transitions[index]).every((place) => this.net.places[place].passive);
	}
	feeds(join) {
		return cached(this.feeding, join, () => {
			const places = placesFeeding(this.net, this.net.transitions[join].gather ?? [], join);
			this.budget?.work(WORK_PER_FEEDING_PLACE * places.size);
			return places;
		});
	}
};
// src/analysis/search/stubborn.ts
var SEEDS_TRIED = 4;
var StubbornSets = class {
	net;
	budget;
	dependencies;
	producers;
	ranks;
	inSet;
	isEnabled;
	stamp = 0;
	constructor(net, budget) {
		this.net = net;
		this.budget = budget;
		this.dependencies = new Dependencies(net, budget);
		this.producers = adjacencyOf(net).producers;
		this.ranks = traverse(net).ranks;
		this.inSet = new Int32Array(net.transitions.length);
		this.isEnabled = new Int32Array(net.transitions.length);
	}
	select(marking, enabled) {
		const aborting = enabled.filter((index) => this.net.transitions[index].aborts);
		let best = enabled.filter((index) => !this.net.transitions[index].aborts);
		if (best.length < 2) return enabled;
		const enabledStamp = ++this.stamp;
		for (const index of enabled) this.isEnabled[index] = enabledStamp;
		let seed = best.reduce((a, b) => this.ranks[b] < this.ranks[a] ? b : a);
		for (let attempt = 0; attempt < SEEDS_TRIED; attempt++) {
			const found = this.closure(marking, seed, enabledStamp);
			const shrank = found.length < best.length;
			if (shrank) best = found;
			if (best.length === 1 || attempt > 0 && !shrank) break;
			seed = found[found.length - 1];
		}
		return best.concat(aborting);
	}
	closure(marking, seed, enabledStamp) {
		const stamp = ++this.stamp;
		const members = [seed];
		const enabled = [];
		let work = 0;
		this.inSet[seed] = stamp;
		const include = (transitions) => {
			work += transitions.length + 1;
			for (const index of transitions) {
				if (this.inSet[index] === stamp) continue;
				this.inSet[index] = stamp;
				members.push(index);
			}
		};
		for (const index of members) if (this.isEnabled[index] !== enabledStamp) this.dependencies.includeEnablers(marking, index, include);
		else if (!this.net.transitions[index].aborts) {
			enabled.push(index);
			this.dependencies.includeDependents(marking, index, include);
			this.includeProducers(index, include);
		}
		this.budget?.work(2 * work);
		return enabled;
	}
	includeProducers(index, include) {
		const transition = this.net.transitions[index];
		for (const place of inputsOf(transition)) if (this.net.places[place].holds === "single") include(this.producers[place]);
		for (const { place } of transition.inhibit ?? []) include(this.producers[place]);
	}
};
var MarkingGraph = class {
	net;
	game;
	initial;
	stubborn;
	partialOrder;
	budget;
	saturated;
	hasManyPlaces;
	constructor(net, options = {}) {
		this.net = net;
		this.game = new TokenGame(net);
		this.initial = net.initial;
		this.saturated = options.saturated;
		this.hasManyPlaces = net.places.some((place) => place.holds === "many");
		this.partialOrder = options.partialOrder === true && this.finalMarkingsAreDead();
		this.budget = options.budget;
	}
	isFinal(marking) {
		return this.game.isFinal(marking);
	}
	successors(marking, emit) {
		if (this.game.overfullPlace(marking) !== void 0) return "cut";
		const enabled = this.game.enabled(marking);
		const selected = this.partialOrder && enabled.length > 1 ? (this.stubborn ??= new StubbornSets(this.net, this.budget)).select(marking, enabled) : enabled;
		const extent = this.emitMoves(marking, selected, emit);
		if (selected.length === enabled.length) return extent;
		if (!extent) return "partial";
		const done = new Set(selected);
		this.emitMoves(marking, enabled.filter((index) => !done.has(index)), emit);
		return "cut";
	}
	allSuccessors(marking, emit) {
		return this.emitMoves(marking, this.game.enabled(marking), emit);
	}
	runAlong(space, path) {
		return path.map(({ from, step, to }) => this.firingBetween(step, () => [space.state(from), space.state(to)]));
	}
	firingBetween(transition, markings) {
		const { scatter } = this.net.transitions[transition];
		if (!scatter?.length) return { transition };
		const [before, after] = markings();
		const unchosen = this.game.fire(before, { transition });
		const chosen = scatter.filter((place) => tokensOn(after, place) > tokensOn(unchosen, place));
		if (chosen.length > 0) return {
			transition,
			chosen
		};
		return {
			transition,
			chosen: scatter.filter((place) => this.saturated?.has(place) && tokensOn(after, place) > 0).slice(0, 1)
		};
	}
	emitMoves(marking, transitions, emit) {
		let extent;
		for (const transition of transitions) {
			let refused = 0;
			for (const firing of this.game.firingsOf(transition)) {
				const next = this.withinLimits(this.game.fire(marking, firing));
				if (next && !emit(transition, next)) return extent;
				if (next) continue;
				extent = "cut";
				if (++refused > this.net.places.length) break;
			}
		}
		return extent;
	}
	withinLimits(marking) {
		if (!this.hasManyPlaces) return marking;
		let result = marking;
		for (let i = 0; i < marking.length; i += 2) {
			if (marking[i + 1] === 1 || this.net.places[marking[i]].holds !== "many") continue;
			if (this.saturated?.has(marking[i])) result = result.with(i + 1, 1);
			else if (marking[i + 1] > 3) return void 0;
		}
		return result;
	}
	finalMarkingsAreDead() {
		const { end, transitions } = this.net;
		if (end.kind === "markings") return end.markings.every((final) => this.game.enabled(final).length === 0);
		return end.kind === "leftovers" || transitions.every((t) => t.consume.length > 0 || t.gather?.length);
	}
};
// src/analysis/search/components.ts
function strongComponents(graph, include = () => true) {
	const of = new Int32Array(graph.size).fill(-1);
	const order = new Int32Array(graph.size);
	const low = new Int32Array(graph.size);
	const cursor = new Int32Array(graph.size);
	const path = [];
	const unassigned = [];
	let visited = 0;
	let count = 0;
	const enter = (node) => {
		order[node] = low[node] = ++visited;
		path.push(node);
		unassigned.push(node);
	};
	for (let root = 0; root < graph.size; root++) {
		if (order[root] === 0 && include(root)) enter(root);
		while (path.length > 0) {
			const node = path[path.length - 1];
			if (cursor[node] < graph.degree(node)) {
				const next = graph.target(node, cursor[node]++);
				if (order[next] === 0) {
					if (include(next)) enter(next);
				} else if (of[next] < 0) low[node] = Math.min(low[node], order[next]);
				continue;
			}
			path.pop();
			if (low[node] === order[node]) {
				while (of[node] < 0) of[unassigned.pop()] = count;
				count++;
			} else {
				const parent = path[path.length - 1];
				low[parent] = Math.min(low[parent], low[node]);
			}
		}
	}
	return {
		count,
		of
	};
}
function bottomComponents(graph, include) {
	const { count, of } = strongComponents(graph, include);
	const hasExit = new Uint8Array(count);
	for (let node = 0; node < graph.size; node++) {
		if (of[node] < 0) continue;
		for (let nth = graph.degree(node) - 1; nth >= 0; nth--) {
			const other = of[graph.target(node, nth)];
			if (other >= 0 && other !== of[node]) hasExit[of[node]] = 1;
		}
	}
	const members = new Map();
	of.forEach((component, node) => {
		if (component < 0 || hasExit[component]) return;
		const list = members.get(component);
		if (list) list.push(node);
		else members.set(component, [node]);
	});
	return [...members.values()];
}
function canReach(graph, isGoal) {
	const starts = new Int32Array(graph.size + 2);
	const forEachEdge = (visit) => {
		for (let node = 0; node < graph.size; node++) for (let nth = graph.degree(node) - 1; nth >= 0; nth--) visit(node, graph.target(node, nth));
	};
	forEachEdge((_, to) => starts[to + 2]++);
	for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
	const sources = new Int32Array(starts[graph.size + 1]);
	forEachEdge((from, to) => sources[starts[to + 1]++] = from);
	const reaches = new Uint8Array(graph.size);
	const pending = [];
	const mark = (node) => {
		reaches[node] = 1;
		pending.push(node);
	};
	for (let node = 0; node < graph.size; node++) if (isGoal(node)) mark(node);
	for (let node = pending.pop(); node !== void 0; node = pending.pop()) for (let i = starts[node]; i < starts[node + 1]; i++) if (!reaches[sources[i]]) mark(sources[i]);
	return reaches;
}
// src/analysis/search/int-list.ts
var IntList = class {
	items = new Int32Array(16);
	length = 0;
	push(value) {
		if (this.length === this.items.length) {
			const grown = new Int32Array(2 * this.length);
			grown.set(this.items);
			this.items = grown;
		}
		this.items[this.length++] = value;
	}
};
// src/util/hash.ts
function mix(value) {
	let mixed = Math.imul(value ^ value >>> 16, 0x7feb352d);
	mixed = Math.imul(mixed ^ mixed >>> 15, 0x846ca68b);
	return mixed ^ mixed >>> 16;
}
function seededRandom(seed) {
	let state = Math.imul(seed + 1, 0x9e3779b1);
	return (limit) => {
		state = Math.imul(state, 1664525) + 0x3c6ef35f | 0;
		return Math.floor((state >>> 0) / 2 ** 32 * limit);
	};
}
function nthRandom(seed, nth) {
	const mixed = Math.imul(seed + 1, 0x85ebca6b) ^ Math.imul(nth + 1, 0xc2b2ae35);
	return Math.imul(mixed ^ mixed >>> 15, 739982445) >>> 12;
}
// src/analysis/search/state-store.ts
var MAX_BYTES_PER_NUMBER = 8;
var StateStore = class {
	bytes = new Uint8Array(64);
	offsets = new IntList();
	hashes = new IntList();
	slots = new Int32Array(16);
	constructor() {
		this.offsets.push(0);
	}
	get size() {
		return this.hashes.length;
	}
	get bytesUsed() {
		return this.offsets.items[this.size];
	}
	add(state) {
		const start = this.bytesUsed;
		const end = this.pack(state, start);
		const hash = this.hash(start, end);
		const mask = this.slots.length - 1;
		let slot = hash & mask;
		for (; this.slots[slot] !== 0; slot = slot + 1 & mask) {
			const index = this.slots[slot] - 1;
			if (this.hashes.items[index] === hash && this.equals(index, start, end)) return index;
		}
		this.hashes.push(hash);
		this.offsets.push(end);
		this.slots[slot] = this.size;
		if (2 * this.size > this.slots.length) this.rehash();
		return this.size - 1;
	}
	get(index) {
		const state = [];
		const end = this.offsets.items[index + 1];
		for (let at = this.offsets.items[index]; at < end;) {
			let value = 0;
			let scale = 1;
			for (; this.bytes[at] >= 128; scale *= 128) value += (this.bytes[at++] - 128) * scale;
			state.push(value + this.bytes[at++] * scale);
		}
		return state;
	}
	pack(state, start) {
		const needed = start + state.length * MAX_BYTES_PER_NUMBER;
		if (needed > this.bytes.length) {
			const grown = new Uint8Array(Math.max(needed, 2 * this.bytes.length));
			grown.set(this.bytes);
			this.bytes = grown;
		}
		const { bytes } = this;
		let at = start;
		for (let value of state) {
			for (; value >= 128; value = Math.floor(value / 128)) bytes[at++] = 128 + value % 128;
			bytes[at++] = value;
		}
		return at;
	}
	hash(start, end) {
		let hash = 0x811c9dc5;
		for (let at = start; at < end; at++) hash = Math.imul(hash ^ this.bytes[at], 16777619);
		return mix(hash);
	}
	equals(index, start, end) {
		const from = this.offsets.items[index];
		if (this.offsets.items[index + 1] - from !== end - start) return false;
		for (let i = 0; i < end - start; i++) if (this.bytes[from + i] !== this.bytes[start + i]) return false;
		return true;
	}
	rehash() {
		this.slots = new Int32Array(4 * this.slots.length);
		const mask = this.slots.length - 1;
		for (let index = 0; index < this.size; index++) {
			let slot = this.hashes.items[index] & mask;
			while (this.slots[slot] !== 0) slot = slot + 1 & mask;
			this.slots[slot] = index + 1;
		}
	}
};
// src/analysis/search/state-space.ts
var FINAL = 1;
var OPEN = 2;
var PARTIAL = 4;
var CUT = 8;
var MAX_BYTES = 4e8;
var BYTES_PER_STATE = 72;
var BYTES_PER_EDGE = 12;
var WORK_PER_EDGE = 24;
var StateSpace = class {
	graph;
	store = new StateStore();
	flags = new IntList();
	parents = new IntList();
	parentSteps = new IntList();
	firstEdges = new IntList();
	endEdges = new IntList();
	steps = new IntList();
	targets = new IntList();
	nextOpen = 0;
	partialCount = 0;
	cutCount = 0;
	finished = false;
	constructor(graph) {
		this.graph = graph;
		this.add(graph.initial, -1, -1);
	}
	get size() {
		return this.store.size;
	}
	get exhausted() {
		return this.finished;
	}
	get complete() {
		return this.finished && this.cutCount === 0;
	}
	explore(budget, onState) {
		while (!this.finished) {
			for (; this.nextOpen < this.size; this.nextOpen++) if (!this.expand(this.nextOpen, false, budget, onState)) return this;
			const ignoring = this.statesThatIgnoreMoves(budget);
			for (const index of ignoring) if (!this.expand(index, true, budget, onState)) return this;
			this.finished = ignoring.length === 0;
		}
		return this;
	}
	state(index) {
		return this.store.get(index);
	}
	isFinal(index) {
		return (this.flags.items[index] & FINAL) !== 0;
	}
	isOpen(index) {
		return (this.flags.items[index] & 10) !== 0;
	}
	isPartial(index) {
		return (this.flags.items[index] & PARTIAL) !== 0;
	}
	parent(index) {
		return this.parents.items[index];
	}
	degree(index) {
		return this.endEdges.items[index] - this.firstEdges.items[index];
	}
	target(index, nth) {
		return this.targets.items[this.firstEdges.items[index] + nth];
	}
	step(index, nth) {
		return this.steps.items[this.firstEdges.items[index] + nth];
	}
	pathTo(index) {
		const path = [];
		for (let to = index; to > 0; to = this.parent(to)) path.push({
			from: this.parent(to),
			step: this.parentSteps.items[to],
			to
		});
		return path.reverse();
	}
	add(state, parent, step) {
		const index = this.store.add(state);
		if (index === this.flags.length) {
			this.flags.push(OPEN | (this.graph.isFinal(state) ? FINAL : 0));
			this.parents.push(parent);
			this.parentSteps.push(step);
			this.firstEdges.push(0);
			this.endEdges.push(0);
		}
		return index;
	}
	expand(index, fully, budget, onState) {
		if (budget.exhausted || this.bytes() > MAX_BYTES) return false;
		const first = this.targets.length;
		let goOn = true;
		const emit = (step, next) => {
			if (!goOn) return false;
			const before = this.size;
			const target = this.add(next, index, step);
			this.steps.push(step);
			this.targets.push(target);
			goOn = budget.work(WORK_PER_EDGE + next.length) && this.bytes() <= MAX_BYTES;
			if (target === before) {
				const wanted = onState?.(target, next) ?? true;
				goOn = budget.spend(1) && goOn && wanted;
			}
			return goOn;
		};
		const state = this.state(index);
		const extent = fully ? this.graph.allSuccessors?.(state, emit) : this.graph.successors(state, emit);
		if (!goOn) {
			this.steps.length = this.targets.length = first;
			return false;
		}
		this.firstEdges.items[index] = first;
		this.endEdges.items[index] = this.targets.length;
		this.flags.items[index] &= FINAL;
		if (fully) this.partialCount--;
		if (extent === "partial") {
			this.flags.items[index] |= PARTIAL;
			this.partialCount++;
		} else if (extent === "cut") {
			this.flags.items[index] |= CUT;
			this.cutCount++;
		}
		return true;
	}
	bytes() {
		return 2 * this.store.bytesUsed + this.size * BYTES_PER_STATE + this.targets.length * BYTES_PER_EDGE;
	}
	statesThatIgnoreMoves(budget) {
		if (this.partialCount === 0) return [];
		budget.work(this.size + this.targets.length);
		return bottomComponents(this, (index) => !this.isFinal(index) && !this.isOpen(index)).filter((members) => members.every((index) => this.isPartial(index))).map((members) => members[0]);
	}
};
// src/net/borders.ts
function endPlacesOf({ end }) {
	return end.kind === "markings" ? end.markings.flatMap(markedPlaces) : end.places;
}
function borderPlacesOf(net) {
	return new Set([...markedPlaces(net.initial), ...endPlacesOf(net)]);
}
function renumberBorders({ initial, end }, renumber) {
	const marking = (old) => renumberMarking(old, renumber);
	return {
		initial: marking(initial),
		end: end.kind === "markings" ? {
			kind: "markings",
			markings: end.markings.map(marking)
		} : {
			kind: end.kind,
			places: end.places.map(renumber).filter((place) => place >= 0)
		}
	};
}
function withCases(net, cases) {
	const markings = net.end.kind === "markings" ? net.end.markings.map((final) => scaleMarking(final, cases)) : [];
	return cases === 1 ? net : {
		...net,
		initial: scaleMarking(net.initial, cases),
		end: {
			kind: "markings",
			markings
		}
	};
}
// src/analysis/search/walk.ts
var STEPS_PER_TRANSITION = 8;
function walk(game, from, strategy, budget, isGoal) {
	const run = [];
	let marking = from;
	for (let left = STEPS_PER_TRANSITION * (game.net.transitions.length + 8); left > 0; left--) {
		if (isGoal?.(marking) || game.overfullPlace(marking) !== void 0 || !budget.work(100 + marking.length)) break;
		const enabled = game.enabled(marking);
		if (enabled.length === 0) return {
			run,
			marking,
			dead: true
		};
		const firing = strategy(enabled);
		run.push(firing);
		marking = game.fire(marking, firing);
	}
	return {
		run,
		marking,
		dead: false
	};
}
function towardsTheEnd(net) {
	const { producers } = adjacencyOf(net);
	const last = [...net.transitions.keys()].filter((index) => outputsOf(net.transitions[index]).length === 0);
	return towards(net, [...endPlacesOf(net).flatMap((place) => producers[place]), ...last]);
}
function towards(net, goals) {
	const { producers, consumers } = adjacencyOf(net);
	const nearestFirst = reachable(goals, (index) => inputsOf(net.transitions[index]).flatMap((place) => producers[place]));
	const ranks = new Int32Array(net.transitions.length).fill(net.transitions.length);
	[...nearestFirst].forEach((index, rank) => ranks[index] = rank);
	const nearest = (items, rankOf) => items.reduce((a, b) => rankOf(b) < rankOf(a) ? b : a);
	const rankOfPlace = (place) => consumers[place].reduce((best, index) => Math.min(best, ranks[index]), 1e400);
	return (enabled) => {
		const transition = nearest(enabled, (index) => ranks[index]);
		const { scatter } = net.transitions[transition];
		return scatter?.length ? {
			transition,
			chosen: [nearest(scatter, rankOfPlace)]
		} : { transition };
	};
}
function atRandom(net, seed) {
	const below = seededRandom(seed);
	return (enabled) => {
		const going = enabled.filter((index) => !net.transitions[index].aborts);
		const options = going.length > 0 ? going : enabled;
		const transition = options[below(options.length)];
		const { scatter } = net.transitions[transition];
		if (!scatter?.length) return { transition };
		const wanted = [
			1,
			2,
			scatter.length / 2,
			scatter.length
		][seed % 4];
		const sure = below(scatter.length);
		return {
			transition,
			chosen: scatter.filter((_, i) => i === sure || below(scatter.length) < wanted - 1)
		};
	};
}
// src/analysis/search/run-to.ts
function runThatEnables(net, goals, budget) {
	const graph = new MarkingGraph(net, {
		partialOrder: true,
		budget
	});
	const isGoal = (marking) => goals.some((goal) => graph.game.isEnabled(marking, goal));
	const direct = walk(graph.game, net.initial, towards(net, goals), budget, isGoal);
	if (isGoal(direct.marking)) return direct.run;
	return shortestRunTo(graph, isGoal, budget);
}
function shortestRunTo(graph, isGoal, budget) {
	let goal;
	const space = new StateSpace(graph).explore(budget, (index, marking) => {
		if (isGoal(marking)) goal = index;
		return goal === void 0;
	});
	return goal === void 0 ? void 0 : graph.runAlong(space, space.pathTo(goal));
}
// src/net/trace.ts
var MAX_TOKENS_LISTED = 1e3;
var MAX_EXTRA_TOKENS = 1e5;
function traceOf(events, view) {
	return events.map((event, index) => Object.assign(view.stepOf(event, index), {
		take: view.idsOf(event.taken),
		put: view.idsOf(event.put)
	}));
}
var gameOf = memoized((net) => new TokenGame(net));
function replay(net, run, relevant) {
	const simulation = new Simulation(gameOf(net));
	let extra = 0;
	const isListed = run.every(({ transition }) => (extra += extraTokensOf(net.transitions[transition])) <= MAX_EXTRA_TOKENS);
	let taken;
	let put;
	const list = (place, change) => {
		for (let n = Math.min(Math.abs(change), MAX_TOKENS_LISTED); n > 0; n--) (change < 0 ? taken : put).push(place);
	};
	return run.map((firing) => {
		taken = [];
		put = [];
		if (!simulation.fire(firing, isListed ? list : void 0)) throw new Error("A witness does not replay on its net");
		return {
			firing,
			taken,
			put,
			isIncidental: relevant?.has(firing) === false
		};
	});
}
function extraTokensOf({ consume, produce }) {
	const add = (sum, { weight }) => sum + weight - 1;
	return produce.reduce(add, consume.reduce(add, 0));
}
// src/formats/bpmn/trace.ts
function bpmnTrace({ net, moves, spots }, run, relevant) {
	const spotsOf = (places) => places.map((place) => spots[place]);
	const firings = replay(net, run, relevant).flatMap((replayed) => {
		const move = moves[replayed.firing.transition];
		return move ? {
			...replayed,
			move
		} : [];
	});
	const entered = new Set();
	const steps = traceOf(firings, {
		idsOf: (places) => idsOf$1(spotsOf(places)),
		stepOf: ({ firing, move, put, isIncidental }) => {
			const { node, phase } = move;
			const note = phase === "complete" ? branchNote(node, spotsOf(put)) : void 0;
			const isRepeat = phase !== "enter" && entered.delete(node) && !isGateway(node) && !note;
			if (phase === "enter") entered.add(node);
			return {
				at: node,
				firing,
				note,
				quiet: isRepeat || saysNothing(move, note) || isIncidental
			};
		}
	});
	const enters = (index) => firings[index]?.move.phase === "enter";
	const leftAtOnce = (index) => enters(index) && !enters(index + 1) && steps[index + 1]?.at === steps[index].at;
	return steps.flatMap((step, index) => {
		if (leftAtOnce(index)) return [];
		if (!leftAtOnce(index - 1)) return step;
		const entry = steps[index - 1];
		return {
			...step,
			take: entry.take,
			quiet: entry.quiet && step.quiet
		};
	});
}
function idsOf$1(spots) {
	return spots.flatMap((spot) => spot.kind === "flow" ? spot.flow.id : spot.kind === "inside" || spot.kind === "waiting" ? spot.node.id : []);
}
var MAX_BRANCHES_NAMED = 3;
function branchNote(node, put) {
	const flows = put.flatMap((spot) => spot.kind === "flow" ? spot.flow : []);
	if (flows.length === node.outgoing.length && node.kind !== "inclusive") return void 0;
	const labels = node.outgoing.length > 1 ? flows.flatMap(({ label }) => label ?? []) : [];
	return labels.length > 0 && labels.length <= MAX_BRANCHES_NAMED ? labels.join(", ") : void 0;
}
function saysNothing({ node, phase }, note) {
	if (phase === "arrive") return true;
	if (!isGateway(node)) return node.kind === "start" && node.label === void 0 && node.parent.owner !== void 0;
	return phase === "enter" || (node.label === void 0 ? note === void 0 : node.outgoing.length < 2 && node.kind === "exclusive");
}
// src/checks/soundness/lead-in.ts
var STATES_TO_REACH_A_NODE = 2e4;
function stepsInto(last, netOf) {
	const nodes = [];
	for (let node = last; node; node = node.parent.owner) nodes.push(node);
	return nodes.reverse().flatMap((node) => stepsTo(node, netOf(node.parent)));
}
function stepsTo(node, translation) {
	if (!translation) return [{ at: node }];
	const { net, moves } = translation;
	const goals = [...moves.keys()].filter((index) => moves[index]?.node === node);
	const start = moves.findIndex((move) => move?.node.kind === "start");
	const fallback = goals.length === 0 && start >= 0 ? [{ transition: start }] : [];
	const steps = bpmnTrace(translation, (goals.length > 0 ? runThatEnables(net, goals, new Budget(STATES_TO_REACH_A_NODE)) : void 0) ?? fallback.filter(({ transition }) => !net.transitions[transition].scatter));
	const arrival = steps.flatMap(({ put = [] }) => put).findLast((id) => node.incoming.some((flow) => flow.id === id));
	return [...steps, {
		at: node,
		take: arrival === void 0 ? [] : [arrival],
		put: node.kind === "end" ? [] : [node.id]
	}];
}
// src/formats/bpmn/called-ids.ts
function calledIdsOf(call, { calls = [] }) {
	if (call.calledElement !== void 0) return [call.calledElement];
	if (call.kind !== "callActivity") return [];
	const under = (name) => calls.find(({ activity }) => activity.text === name)?.candidates;
	return under(call.id) ?? under(call.label) ?? [];
}
// src/checks/soundness/calls.ts
var lookup = lazyModule("./formats.bpmn.lookup.js");
function callingFile(all, settings, location) {
	const calls = new Map();
	for (const node of all.flatMap(nodesIn)) for (const id of calledIdsOf(node, settings)) cached(calls, id, () => []).push(node);
	return {
		location,
		settings,
		processes: new Map(all.toReversed().map((process) => [process.element.id, process])),
		calls
	};
}
var otherFileAt = memoized((location) => callingFile([...lookup.processesAt(location).values()], lookup.settingsAt(location), location));
var interruptions = memoized(() => new Map());
var Calls = class {
	local;
	file;
	constructor(processes, { settings, location }) {
		this.local = new Set(processes);
		this.file = callingFile(processes, settings, location);
	}
	candidatesOf(activity) {
		if (activity.kind !== "callActivity") return activity.body ? [activity.body] : [];
		const { location, settings, processes } = this.fileOf(processOf(activity.parent));
		return calledIdsOf(activity, settings).map((id) => processes.get(id) ?? (location && lookup.findProcess(location, id)));
	}
	bodiesOf(activity) {
		return this.candidatesOf(activity).filter((body) => body !== void 0);
	}
	bodyOf(activity) {
		const candidates = this.candidatesOf(activity);
		return candidates.length === 1 ? candidates[0] : void 0;
	}
	callersOf(process) {
		const { location, calls } = this.fileOf(process);
		const { id } = process.element;
		return [...calls.get(id) ?? [], ...location ? lookup.findCallers(location, id) : []];
	}
	originalOf(scope) {
		if (scope.owner || this.fileOf(scope).location?.path !== this.file.location?.path) return scope;
		return this.local.has(scope) ? scope : this.file.processes.get(scope.element.id) ?? scope;
	}
	isInterruptedByCaller(thrown) {
		const { kind, code } = thrown.definition;
		const start = processOf(thrown.event.parent);
		if (kind === "escalation" && !this.local.has(start)) return false;
		if (kind === "cancel" || catcherOf(thrown, thrown.event)) return false;
		const key = `${kind} ${code}`;
		const calleeOf = new Map([[start, void 0]]);
		for (const process of calleeOf.keys()) {
			const known = interruptions(process).get(key);
			const calls = known === void 0 ? this.callersOf(process) : [];
			if (known ?? calls.some((call) => catcherOf(thrown, call)?.interrupting)) {
				for (let on = process; on; on = calleeOf.get(on)) interruptions(on).set(key, true);
				return true;
			}
			for (const call of calls) {
				const caller = processOf(call.parent);
				if (!catcherOf(thrown, call) && !calleeOf.has(caller)) calleeOf.set(caller, process);
			}
		}
		for (const process of calleeOf.keys()) interruptions(process).set(key, false);
		return false;
	}
	fileOf(process) {
		const location = this.local.has(process) ? void 0 : lookup.locationOf(process);
		return location ? otherFileAt(location) : this.file;
	}
};
var MutableNet = class {
	places = [];
	transitions = [];
	remainingPlaces() {
		return this.places.filter(({ removed }) => !removed);
	}
	remainingTransitions() {
		return this.transitions.filter(({ removed }) => !removed);
	}
	setInput(transition, place, weight) {
		const before = setArc(transition, transition.consume, place, place.consumers, weight);
		if (weight === -1) transition.optionalInputs++;
		if (before === -1) transition.optionalInputs--;
		this.arcChanged?.(transition, place, "input", weight - before);
	}
	setOutput(transition, place, weight) {
		const before = setArc(transition, transition.produce, place, place.producers, weight);
		if (weight === -1) transition.optionalOutputs++;
		if (before === -1) transition.optionalOutputs--;
		this.arcChanged?.(transition, place, "output", weight - before);
	}
	addInput(transition, place, weight) {
		this.setInput(transition, place, (transition.consume.get(place) ?? 0) + weight);
	}
	addOutput(transition, place, weight) {
		this.setOutput(transition, place, (transition.produce.get(place) ?? 0) + weight);
	}
	removePlace(place) {
		place.removed = true;
		place.consumers.forEach((_, transition) => this.setInput(transition, place, 0));
		place.producers.forEach((_, transition) => this.setOutput(transition, place, 0));
	}
	removeTransition(transition) {
		transition.removed = true;
		this.disconnect(transition);
	}
	disconnect(transition) {
		transition.consume.forEach((_, place) => this.setInput(transition, place, 0));
		transition.produce.forEach((_, place) => this.setOutput(transition, place, 0));
	}
	connectLike(transition, { consume, produce, gather, scatter }) {
		const { places } = this;
		consume.forEach(({ place, weight }) => this.setInput(transition, places[place], weight));
		produce.forEach(({ place, weight }) => this.setOutput(transition, places[place], weight));
		gather?.forEach((place) => this.setInput(transition, places[place], -1));
		scatter?.forEach((place) => this.setOutput(transition, places[place], -1));
	}
};
function setArc(transition, placesOfTransition, place, transitionsOfPlace, weight) {
	const before = placesOfTransition.get(place) ?? 0;
	if (weight === 0) {
		placesOfTransition.delete(place);
		transitionsOfPlace.delete(transition);
	} else {
		placesOfTransition.set(place, weight);
		transitionsOfPlace.set(transition, weight);
	}
	return before;
}
function plainArcs(arcs, indexOf) {
	const plain = [];
	arcs.forEach((weight, place) => weight !== -1 && plain.push({
		place: indexOf(place),
		weight
	}));
	return plain;
}
function optionalPlaces(arcs) {
	const places = [];
	arcs.forEach((weight, place) => weight === -1 && places.push(place));
	return places;
}
function sameArcs(a, b) {
	return a.size === b.size && everyArc(a, (node, weight) => b.get(node) === weight);
}
function everyArc(arcs, test) {
	for (const node of arcs.keys()) if (!test(node, arcs.get(node))) return false;
	return true;
}
function firstOf(arcs) {
	return arcs.keys().next().value;
}
// src/analysis/reduce/chains.ts
function chainsOf(net) {
	const { places, transitions } = net;
	if (places.some(({ holds, passive }) => holds || passive) || !transitions.every(isUnweighted)) return void 0;
	const { producers, consumers } = adjacencyOf(net);
	const borders = borderPlacesOf(net);
	const dropped = new Uint8Array(places.length);
	const lastLinkedTo = new Int32Array(transitions.length).fill(-1);
	const soleLinks = transitions.map(({ consume, produce }, index) => {
		let link = -1;
		let inputs = 0;
		for (let i = 0; i < consume.length; i++) {
			const { place } = consume[i];
			if (producers[place].length !== 1 || consumers[place].length !== 1 || borders.has(place)) inputs++;
			else if (lastLinkedTo[producers[place][0]] === index) dropped[place] = 1;
			else {
				lastLinkedTo[producers[place][0]] = index;
				link = place;
				inputs++;
			}
		}
		return inputs === 1 && produce.length > 0 ? link : -1;
	});
	const members = transitions.map((_, index) => [index]);
	soleLinks.forEach((link, head) => {
		if (link >= 0) return;
		const chain = members[head];
		for (let i = 0; i < chain.length; i++) transitions[chain[i]].produce.forEach(({ place }) => {
			const next = consumers[place][0];
			if (soleLinks[next] !== place) return;
			dropped[place] = 1;
			members[next] = void 0;
			chain.push(next);
		});
	});
	return {
		dropped,
		members
	};
}
// src/analysis/reduce/recipe.ts
function inSeries(first, then, times) {
	return {
		kind: "series",
		first,
		then,
		times,
		length: first.length + times * then.length
	};
}
function withAlternative(main, dropped) {
	return {
		kind: "alternative",
		main,
		dropped,
		length: main.length
	};
}
function appendFirings(recipe, chosen, run) {
	const pending = [{
		recipe,
		chosen
	}];
	for (let item = pending.pop(); item; item = pending.pop()) {
		const next = item.recipe;
		if (next.kind === "original") run.push(item.chosen ? {
			transition: next.transition,
			chosen: item.chosen
		} : { transition: next.transition });
		else if (next.kind === "series") {
			for (let n = 0; n < next.times; n++) pending.push({
				recipe: next.then,
				chosen: void 0
			});
			pending.push({
				recipe: next.first,
				chosen: item.chosen
			});
		} else pending.push({
			recipe: next.main,
			chosen: next.kind === "chosen" ? next.chosen : item.chosen
		});
	}
}
function transitionsIn(recipes) {
	const transitions = new Set();
	const seen = new Set(recipes);
	for (const recipe of seen) if (recipe.kind === "original") transitions.add(recipe.transition);
	else if (recipe.kind === "series") seen.add(recipe.first).add(recipe.then);
	else seen.add(recipe.main).add(recipe.kind === "alternative" ? recipe.dropped : recipe.main);
	return transitions;
}
function alwaysFires(root, transitions) {
	const known = new Map();
	const fires = (part) => known.get(part) === true;
	for (const pending = [root]; pending.length > 0;) {
		const recipe = pending[pending.length - 1];
		const parts = partsOf$1(recipe);
		const open = parts.find((part) => !known.has(part));
		if (open) {
			pending.push(open);
			continue;
		}
		if (recipe.kind === "original") known.set(recipe, transitions.has(recipe.transition));
		else known.set(recipe, recipe.kind === "alternative" ? parts.every(fires) : parts.some(fires));
		pending.pop();
	}
	return fires(root);
}
function partsOf$1(recipe) {
	if (recipe.kind === "original") return [];
	if (recipe.kind === "series") return [recipe.first, recipe.then];
	return recipe.kind === "alternative" ? [recipe.main, recipe.dropped] : [recipe.main];
}
// src/net/place-classes.ts
function placeClassesOf(net) {
	const classes = new Int32Array(net.places.length);
	let count = 0;
	const refine = (places) => {
		const successors = new Map();
		for (const place of places) {
			if (!successors.has(classes[place])) successors.set(classes[place], ++count);
			classes[place] = successors.get(classes[place]);
		}
	};
	for (const { inhibit, reset } of net.transitions) {
		if (reset) refine(reset);
		if (!inhibit) continue;
		refine(inhibit.map(({ place }) => place));
		for (const { place, weight } of inhibit) if (weight !== 1) classes[place] = ++count;
	}
	return classes;
}
// src/analysis/reduce/work-net.ts
var WorkNet = class extends MutableNet {
	touchedPlaces = new WorkList();
	touchedTransitions = new WorkList();
	constructor(net, chains) {
		super();
		const classes = placeClassesOf(net);
		const borders = borderPlacesOf(net);
		const noArcs = new Map();
		net.places.forEach((original, index) => {
			const removed = chains?.dropped[index] === 1;
			this.places.push({
				index,
				original,
				holds: original.holds,
				placeClass: classes[index],
				isBorder: borders.has(index),
				feedsJoin: false,
				producers: removed ? noArcs : new Map(),
				consumers: removed ? noArcs : new Map(),
				hash: 0,
				waiting: false,
				removed
			});
		});
		traverse(net).places.forEach((place) => this.places[place].removed || this.touchedPlaces.add(this.places[place]));
		if (chains) chains.members.forEach((members) => members && this.addChain(net, members));
		else net.transitions.forEach((original, index) => this.addOriginal(original, index));
	}
	addOriginal(original, transition) {
		const added = this.addTransition({
			kind: "original",
			transition,
			length: 1
		});
		added.aborts = original.aborts ?? false;
		if (original.inhibit?.length || original.reset?.length) added.guard = original;
		this.connectLike(added, original);
	}
	addChain({ transitions }, members) {
		const recipes = members.map((transition) => ({
			kind: "original",
			transition,
			length: 1
		}));
		const added = this.addTransition(recipes.reduce((first, then) => inSeries(first, then, 1)));
		const { places } = this;
		transitions[members[0]].consume.forEach(({ place }) => places[place].removed || this.setInput(added, places[place], 1));
		const addOutput = ({ place }) => {
			if (!places[place].removed) this.addOutput(added, places[place], 1);
		};
		members.forEach((member) => transitions[member].produce.forEach(addOutput));
	}
	addTransition(recipe) {
		const transition = {
			index: this.transitions.length,
			consume: new Map(),
			produce: new Map(),
			guard: void 0,
			aborts: false,
			optionalInputs: 0,
			optionalOutputs: 0,
			recipe,
			hash: 0,
			waiting: false,
			removed: false
		};
		this.transitions.push(transition);
		this.touchedTransitions.add(transition);
		return transition;
	}
	arcChanged(transition, place, side, change) {
		if (!transition.removed) {
			transition.hash = transition.hash + Math.imul(change, arcHash(place.index, side)) | 0;
			this.touchedTransitions.add(transition);
		}
		if (!place.removed) {
			place.hash = place.hash + Math.imul(change, arcHash(transition.index, side)) | 0;
			this.touchedPlaces.add(place);
		}
	}
};
function arcHash(node, side) {
	return mix(2 * node + (side === "input" ? 1 : 2));
}
function isSimple(transition) {
	return !transition.guard && transition.optionalInputs === 0 && transition.optionalOutputs === 0;
}
var WorkList = class {
	nodes = [];
	next = 0;
	get size() {
		return this.nodes.length - this.next;
	}
	add(node) {
		if (node.waiting) return;
		node.waiting = true;
		this.nodes.push(node);
	}
	take() {
		if (this.next === this.nodes.length) return void 0;
		const node = this.nodes[this.next++];
		node.waiting = false;
		return node;
	}
};
// src/analysis/reduce/inclusive.ts
var BRANCH_DEPTH = 4;
function dropTwinBranches(net, split) {
	const kept = new Map();
	let uncounted;
	for (const [output, weight] of [...split.produce]) {
		const branch = weight <= 1 ? branchAt(output, BRANCH_DEPTH) : void 0;
		if (!branch || output.holds !== "single" && !(uncounted ??= nothingCountsTokens(split))) continue;
		const wayOut = weight === -1 ? [] : branch.toJoin && (branch.leaves ? branch.toEnd : branch.toJoin);
		if (!wayOut) continue;
		const key = `${weight} ${branch.shape}`;
		const twins = kept.get(key) ?? 0;
		if (twins < (branch.leaves ? 2 : 1)) {
			kept.set(key, twins + 1);
			continue;
		}
		for (const recipe of wayOut) split.recipe = inSeries(split.recipe, recipe, 1);
		for (const transition of branch.transitions) {
			split.recipe = withAlternative(split.recipe, transition.recipe);
			net.removeTransition(transition);
		}
		for (const place of branch.places) net.removePlace(place);
	}
}
function settleSingleBranch(net, transition) {
	if (transition.optionalInputs === 1) {
		net.setInput(transition, optionalPlaces(transition.consume)[0], 1);
		return true;
	}
	if (transition.optionalOutputs !== 1) return false;
	const [place] = optionalPlaces(transition.produce);
	const main = transition.recipe;
	transition.recipe = {
		kind: "chosen",
		main,
		chosen: [place.index],
		length: main.length
	};
	net.setOutput(transition, place, 1);
	return true;
}
function splitAbove(place) {
	let current = place;
	for (let depth = 0; depth < BRANCH_DEPTH && current.producers.size === 1; depth++) {
		const producer = firstOf(current.producers);
		if (current.producers.get(producer) === -1) return producer;
		if (current.feedsJoin && producer.produce.size > 1) return producer;
		if (producer.consume.size !== 1) break;
		current = firstOf(producer.consume);
	}
}
function branchAt(place, depth) {
	if (depth === 0 || place.isBorder || place.producers.size > 1 || place.consumers.size === 0) return void 0;
	const kind = `${place.holds}@${place.placeClass}`;
	const shapes = new Set();
	const places = [place];
	const transitions = [];
	let leaves = false;
	let toJoin;
	let toEnd;
	for (const [consumer, weight] of place.consumers) {
		if (weight === -1 && place.consumers.size === 1) return {
			shape: `${kind}(join ${consumer.index})`,
			leaves,
			toJoin: [],
			places,
			transitions
		};
		if (weight !== 1 || !isSimple(consumer) || consumer.consume.size > 1 || consumer.produce.size > 1) return void 0;
		transitions.push(consumer);
		if (consumer.produce.size === 0) {
			shapes.add(consumer.aborts ? "abort" : "end");
			leaves = true;
			if (!consumer.aborts) toEnd = [consumer.recipe];
			continue;
		}
		const next = firstOf(consumer.produce);
		const rest = consumer.produce.get(next) === 1 ? branchAt(next, depth - 1) : void 0;
		if (!rest) return void 0;
		shapes.add(rest.shape);
		leaves ||= rest.leaves;
		toJoin ??= rest.toJoin && [consumer.recipe, ...rest.toJoin];
		toEnd ??= rest.toEnd && [consumer.recipe, ...rest.toEnd];
		for (const inner of rest.places) places.push(inner);
		for (const inner of rest.transitions) transitions.push(inner);
	}
	const shape = [...shapes].sort().join();
	return {
		shape: shapes.size === 1 && shape.startsWith(`${kind}(`) ? shape : `${kind}(${shape})`,
		leaves,
		toJoin,
		toEnd,
		places,
		transitions
	};
}
function nothingCountsTokens(split) {
	return [...reachable([split], ({ produce }) => [...produce.keys()].flatMap((place) => [...place.consumers.keys()]))].every((transition) => (transition === split || transition.consume.size - transition.optionalInputs <= 1) && [...transition.produce.keys()].every((place) => place.holds === "many" && !place.isBorder));
}
// src/analysis/reduce/parallel.ts
function dropParallelPlace(net, place, twin, isSink) {
	if ((place.isBorder || twin.isBorder) && !(isSink(place) && isSink(twin))) return false;
	if (place.placeClass !== twin.placeClass || place.original.passive !== twin.original.passive) return false;
	if (!sameArcs(place.producers, twin.producers) || !sameArcs(place.consumers, twin.consumers)) return false;
	for (const weight of place.producers.values()) if (weight === -1) return false;
	if (place.holds === "single" || twin.holds === "many") twin.holds = place.holds;
	net.removePlace(place);
	return true;
}
function sinkTest(net) {
	const sinks = new Set(net.end.kind === "sinks" ? net.end.places : []);
	for (const place of markedPlaces(net.initial)) sinks.delete(place);
	return ({ index }) => sinks.has(index);
}
function dropParallelTransition(net, transition, twin) {
	if (!isSimple(transition) || !isSimple(twin) || transition.aborts !== twin.aborts) return false;
	if (!sameArcs(transition.consume, twin.consume) || !sameArcs(transition.produce, twin.produce)) return false;
	const [shorter, longer] = transition.recipe.length < twin.recipe.length ? [transition, twin] : [twin, transition];
	twin.recipe = withAlternative(shorter.recipe, longer.recipe);
	net.removeTransition(transition);
	return true;
}
function dropSelfLoop(net, loop) {
	if (!isSimple(loop) || loop.consume.size === 0 || !sameArcs(loop.consume, loop.produce)) return false;
	for (const other of firstOf(loop.consume).consumers.keys()) {
		if (other === loop || other.guard?.inhibit?.length || !sameArcs(loop.consume, other.consume)) continue;
		other.recipe = withAlternative(other.recipe, loop.recipe);
		net.removeTransition(loop);
		return true;
	}
	return false;
}
// src/analysis/reduce/driver.ts
var REDUCTION_RULES = [
	"series",
	"parallel places",
	"parallel transitions",
	"self-loops",
	"inclusive branches"
];
function applyRules(work, net, strategy) {
	const driver = new Driver(work, strategy, sinkTest(net));
	const hasJoins = net.transitions.some(({ gather }) => gather?.length);
	if (hasJoins) markJoinFeeders(work);
	do
		driver.run();
	while (hasJoins && markJoinFeeders(work) || strategy.lastResort?.());
}
var Driver = class {
	work;
	strategy;
	isSink;
	placesByHash = new Map();
	transitionsByHash = new Map();
	postponed = new Set();
	splits = new Set();
	constructor(work, strategy, isSink) {
		this.work = work;
		this.strategy = strategy;
		this.isSink = isSink;
	}
	run() {
		const { postponed } = this;
		this.visitTouched();
		for (const place of postponed) {
			postponed.delete(place);
			if (!place.removed && this.strategy.fuse(place)) this.visitTouched();
		}
	}
	visitTouched() {
		const { touchedPlaces, touchedTransitions } = this.work;
		while (touchedPlaces.size + touchedTransitions.size > 0) {
			this.visitTransitions();
			for (let place; place = touchedPlaces.take();) {
				if (!place.removed && !this.strategy.keepsPlace?.(place)) this.visitPlace(place);
				if (touchedTransitions.size > 0) this.visitTransitions();
			}
			for (const split of this.splits) if (!split.removed) this.strategy.mergeBranches(split);
			this.splits.clear();
		}
	}
	visitTransitions() {
		const { work, strategy } = this;
		const { rules } = strategy;
		for (let transition; transition = work.touchedTransitions.take();) {
			if (transition.removed) continue;
			if (rules.has("inclusive branches") && settleSingleBranch(work, transition)) continue;
			if (strategy.keepsTransition?.(transition)) continue;
			if (rules.has("self-loops") && !strategy.keepsLoop?.(transition) && dropSelfLoop(work, transition)) continue;
			const twin = this.transitionsByHash.get(transition.hash);
			if (twin && twin !== transition && !twin.removed && rules.has("parallel transitions") && dropParallelTransition(work, transition, twin)) continue;
			this.transitionsByHash.set(transition.hash, transition);
			if (transition.consume.size === 1) work.touchedPlaces.add(firstOf(transition.consume));
			if (transition.produce.size === 1) work.touchedPlaces.add(firstOf(transition.produce));
		}
	}
	visitPlace(place) {
		const { work, strategy } = this;
		const { rules } = strategy;
		const twin = this.placesByHash.get(place.hash);
		if (twin && twin !== place && !twin.removed && rules.has("parallel places") && dropParallelPlace(work, place, twin, this.isSink)) return;
		if (rules.has("series")) {
			if (strategy.postpones?.(place)) this.postponed.add(place);
			else if (strategy.fuse(place)) return;
		}
		this.placesByHash.set(place.hash, place);
		const split = rules.has("inclusive branches") ? strategy.splitAbove(place) : void 0;
		if (split) this.splits.add(split);
	}
};
function markJoinFeeders(work) {
	const feeding = reachable(work.transitions.filter((transition) => transition.optionalInputs > 0), (node) => ("consume" in node ? node.consume : node.producers).keys());
	let freed = false;
	for (const place of work.places) {
		if (place.removed || place.feedsJoin === feeding.has(place)) continue;
		place.feedsJoin = !place.feedsJoin;
		if (place.feedsJoin) continue;
		freed = true;
		work.touchedPlaces.add(place);
		for (const consumer of place.consumers.keys()) work.touchedTransitions.add(consumer);
	}
	return freed;
}
// src/analysis/reduce/series.ts
var MAX_COPIED_ARCS = 256;
var MAX_WEIGHT = 1e6;
var MAX_RECIPE_LENGTH = 1e6;
function fuseSeries(net, place) {
	if (place.isBorder || place.producers.size === 0 || place.consumers.size === 0) return false;
	if (place.producers.size * place.consumers.size > MAX_COPIED_ARCS) return false;
	if (place.producers.size === 1 && place.consumers.size === 1) return fusePair(net, place);
	const producers = [...place.producers];
	const consumers = [...place.consumers.keys()];
	if (!consumers.every((consumer) => mayFireAtOnce(place, consumer))) return false;
	if (!consumers.some((consumer) => keepsBound(place, consumer)) && !isBoundedByInput(place)) return false;
	if (place.feedsJoin && (consumers.length > 1 || consumers[0].produce.size > 1)) return false;
	const mayFuseAll = producers.every(([producer, weight]) => consumers.every((consumer) => mayFuse(producer, weight, consumer, consumers.length)));
	const arcs = consumers.reduce((sum, consumer) => sum + 1 + consumer.produce.size, 0);
	if (!mayFuseAll || producers.length * arcs > MAX_COPIED_ARCS) return false;
	net.removePlace(place);
	for (const [each, weight] of producers) {
		for (const consumer of consumers.slice(1)) append(net, copyOf(net, each), consumer, weight);
		append(net, each, consumers[0], weight);
	}
	for (const consumer of consumers) net.removeTransition(consumer);
	return true;
}
function fusePair(net, place) {
	const consumer = firstOf(place.consumers);
	if (!mayFireAtOnce(place, consumer) || place.feedsJoin && consumer.produce.size > 1) return false;
	if (!keepsBound(place, consumer) && !isBoundedByInput(place)) return false;
	const producer = firstOf(place.producers);
	const times = place.producers.get(producer);
	if (!mayFuse(producer, times, consumer, 1)) return false;
	net.removePlace(place);
	if (times === 1 && isSimple(producer) && producer.consume.size + producer.produce.size <= consumer.produce.size) prepend(net, producer, consumer);
	else {
		append(net, producer, consumer, times);
		net.removeTransition(consumer);
	}
	return true;
}
function mayFireAtOnce(place, consumer) {
	if (!isSimple(consumer) || consumer.consume.size > 1 || consumer.consume.get(place) !== 1) return false;
	if (consumer.produce.has(place) || place.placeClass !== 0 && consumer.produce.size === 0) return false;
	for (const output of consumer.produce.keys()) if (output.placeClass !== place.placeClass) return false;
	return true;
}
function keepsBound(place, consumer) {
	if (place.holds === "many") return true;
	for (const output of consumer.produce.keys()) if (output.holds === "single" || output.holds === place.holds) return true;
	return false;
}
function isBoundedByInput(place) {
	const producer = firstOf(place.producers);
	if (place.holds !== "single" || place.producers.size > 1 || !isSimple(producer)) return false;
	if (producer.consume.size !== 1 || producer.produce.size > 1 || producer.produce.get(place) !== 1) return false;
	const input = firstOf(producer.consume);
	return [...place.consumers.keys()].every(({ produce }) => produce.size === 0) && input.holds === "single" && input.placeClass === 0 && !input.feedsJoin;
}
function mayFuse(producer, weight, consumer, choices) {
	if (weight === -1 || producer.recipe.length + weight * consumer.recipe.length > MAX_RECIPE_LENGTH) return false;
	if (choices > 1 || consumer.aborts) {
		if (weight > 1 || !isSimple(producer) || producer.consume.size !== 1 || producer.produce.size > 1) return false;
		const input = firstOf(producer.consume);
		if (consumer.aborts && (input.feedsJoin || input.placeClass !== 0)) return false;
	}
	if (weight === 1 && producer.produce.size === 1) return true;
	return everyArc(consumer.produce, (output, tokens) => {
		const present = producer.produce.get(output) ?? 0;
		return present !== -1 && present + weight * tokens <= MAX_WEIGHT;
	});
}
function append(net, producer, consumer, times) {
	addOutputs(net, producer, consumer, times);
	producer.aborts = consumer.aborts;
	producer.recipe = inSeries(producer.recipe, consumer.recipe, times);
}
function prepend(net, producer, consumer) {
	producer.consume.forEach((weight, input) => net.setInput(consumer, input, weight));
	addOutputs(net, consumer, producer, 1);
	consumer.recipe = inSeries(producer.recipe, consumer.recipe, 1);
	net.removeTransition(producer);
}
function addOutputs(net, to, from, times) {
	from.produce.forEach((weight, output) => net.addOutput(to, output, times * weight));
}
function copyOf(net, transition) {
	const copy = net.addTransition(transition.recipe);
	for (const [input, weight] of transition.consume) net.setInput(copy, input, weight);
	return copy;
}
// src/analysis/reduce/reduce.ts
function reduce(net, rules = REDUCTION_RULES) {
	const work = new WorkNet(net, rules.includes("series") && rules.includes("parallel places") ? chainsOf(net) : void 0);
	applyRules(work, net, {
		rules: new Set(rules),
		fuse: (place) => fuseSeries(work, place),
		postpones: ({ producers, consumers }) => producers.size > 1 || consumers.size > 1,
		splitAbove,
		mergeBranches: (split) => dropTwinBranches(work, split)
	});
	return reductionOf(work, net);
}
function reductionOf(work, net) {
	const places = work.remainingPlaces();
	const transitions = work.remainingTransitions();
	const renumbered = new Int32Array(work.places.length).fill(-1);
	places.forEach((place, index) => renumbered[place.index] = index);
	return {
		net: {
			places: places.map(({ original, holds }) => holds === original.holds ? original : {
				...original,
				holds
			}),
			transitions: transitions.map((transition) => transitionOf$2(transition, net, renumbered)),
			...renumberBorders(net, (place) => renumbered[place])
		},
		lift(run) {
			const lifted = [];
			for (const { transition, chosen } of run) appendFirings(transitions[transition].recipe, chosen?.map((place) => places[place].index), lifted);
			return lifted;
		},
		liftLive: (live) => live.size === transitions.length ? new Set(net.transitions.keys()) : transitionsIn([...live].map((index) => transitions[index].recipe))
	};
}
function transitionOf$2(transition, net, renumbered) {
	const { consume, produce, guard, recipe, aborts } = transition;
	const indexOf = ({ index }) => renumbered[index];
	return {
		source: recipe.kind === "original" ? net.transitions[recipe.transition].source : void 0,
		consume: plainArcs(consume, indexOf),
		produce: plainArcs(produce, indexOf),
		inhibit: guard?.inhibit?.map(({ place, weight }) => ({
			place: renumbered[place],
			weight
		})).filter(({ place }) => place >= 0),
		reset: guard?.reset?.map((place) => renumbered[place]).filter((place) => place >= 0),
		gather: transition.optionalInputs > 0 ? optionalPlaces(consume).map(indexOf) : void 0,
		scatter: transition.optionalOutputs > 0 ? optionalPlaces(produce).map(indexOf) : void 0,
		aborts
	};
}
// src/analysis/soundness/any-cases.ts
var freeChoiceTest$1 = lazyModule("./analysis.free-choice.decide.js");
var generalized = lazyModule("./analysis.generalized.decide.js");
var steer = lazyModule("./analysis.generalized.steer.js");
var RANK_SHARE$1 = .5;
function decideAnyCases(net, budget) {
	const { net: reduced, lift } = reduce(net);
	if (freeChoiceTest$1.decideFreeChoice(reduced, budget.fraction(RANK_SHARE$1)) === "sound") return {
		verdict: "sound",
		method: "rank theorem"
	};
	const { lightest, ...decision } = generalized.decideGeneralized(reduced, budget);
	if (!lightest) return decision;
	return {
		...decision,
		atLeast: lightest.cases,
		runOf(cases, allowance) {
			const run = steer.runIntoDeadlock(withCases(reduced, cases), cases, lightest.marking, allowance);
			return run && lift(run);
		}
	};
}
// src/analysis/search/pump.ts
var PumpDetector = class {
	space;
	markingOf;
	repeats;
	mostOnPath;
	constructor(space, markingOf = (index) => space.state(index), repeats = () => true) {
		this.space = space;
		this.markingOf = markingOf;
		this.repeats = repeats;
		this.mostOnPath = [totalTokens(markingOf(0))];
	}
	visit(index, marking, budget) {
		const parent = this.space.parent(index);
		const tokens = totalTokens(marking);
		this.mostOnPath[index] = Math.max(tokens, this.mostOnPath[parent]);
		if (tokens <= this.mostOnPath[parent]) return void 0;
		for (let earlier = parent; earlier >= 0; earlier = this.space.parent(earlier)) {
			const before = this.markingOf(earlier);
			if (covers(marking, before) && this.repeats(earlier, index)) return earlier;
			if (!budget.work(before.length + 10)) break;
		}
	}
};
// src/analysis/search/graph-faults.ts
var GraphFaults = class {
	view;
	space;
	overfull = new Map();
	pump;
	pumps;
	constructor(graph, view) {
		this.view = view;
		const space = this.space = new StateSpace(graph);
		const { markingOf, repeats } = view;
		this.pumps = repeats && new PumpDetector(space, (index) => markingOf(space.state(index)), (earlier, later) => repeats(space.state(earlier), space.state(later)));
	}
	explore(budget, goOn = () => true) {
		if (this.pump) return;
		const { space, view } = this;
		space.explore(budget, (index, state) => {
			const marking = view.markingOf(state);
			const place = view.overfullPlace?.(marking);
			if (place !== void 0 && !this.overfull.has(place)) this.overfull.set(place, index);
			const earlier = this.pumps?.visit(index, marking, budget);
			if (earlier === void 0 || place !== void 0) return goOn();
			const stem = space.pathTo(earlier);
			this.pump = {
				stem,
				loop: space.pathTo(index).slice(stem.length)
			};
			return false;
		});
	}
};
// src/analysis/search/witness.ts
function stuckComponents(space) {
	return bottomComponents(space).filter((states) => states.every((index) => !space.isFinal(index) && !space.isOpen(index))).filter((states) => states.some((index) => !space.isPartial(index))).map((states) => ({
		kind: space.degree(states[0]) === 0 ? "deadlock" : "livelock",
		states
	}));
}
function firstFinal(space, budget) {
	if (!space.isFinal(0)) space.explore(budget, (index) => !space.isFinal(index));
	return space.isFinal(space.size - 1) ? space.size - 1 : void 0;
}
function shortestCycle(space, start) {
	return shortestPath(space, start, (index) => index === start) ?? [];
}
function shortestPath(space, start, isGoal, allows = () => true) {
	const arrivals = new Map([[start, void 0]]);
	for (const from of arrivals.keys()) for (let nth = 0; nth < space.degree(from); nth++) {
		const edge = {
			from,
			step: space.step(from, nth),
			to: space.target(from, nth)
		};
		if (!allows(edge)) continue;
		if (isGoal(edge.to)) {
			const path = [];
			for (let last = edge; last; last = arrivals.get(last.from)) path.push(last);
			return path.reverse();
		}
		if (!arrivals.has(edge.to)) arrivals.set(edge.to, edge);
	}
}
function stepsTaken(space) {
	const steps = new Set();
	for (let index = 0; index < space.size; index++) for (let nth = space.degree(index) - 1; nth >= 0; nth--) steps.add(space.step(index, nth));
	return steps;
}
// src/analysis/soundness/saturation.ts
function saturablePlaces(net) {
	if (!net.places.some((place) => place.holds === "many")) return new Set();
	const { consumers } = adjacencyOf(net);
	const classes = placeClassesOf(net);
	const borders = borderPlacesOf(net);
	const movesAlone = (index) => {
		const transition = net.transitions[index];
		return !transition.inhibit?.length && !transition.reset?.length && inputsOf(transition).length === 1 && transition.consume[0]?.weight === 1;
	};
	const places = [...net.places.keys()];
	const excluded = placesBefore(net, places.filter((place) => net.places[place].holds !== "many" || classes[place] !== 0 || borders.has(place) || !consumers[place].every(movesAlone)));
	return new Set(places.filter((place) => !excluded.has(place)));
}
function unsaturate(game, saturated, run) {
	if (saturated.size === 0) return run;
	const simulation = new Simulation(game);
	const real = [];
	for (const firing of run) {
		const input = game.net.transitions[firing.transition].consume[0]?.place;
		const times = saturated.has(input) ? simulation.tokensOn(input) : 1;
		for (let n = 0; n < times && simulation.fire(firing); n++) real.push(firing);
	}
	return real;
}
// src/analysis/soundness/fault-search.ts
var MAX_WITNESSES = 50;
var FaultSearch = class {
	net;
	budget;
	graph;
	space;
	saturated;
	found;
	constructor(net, budget, partialOrder = true) {
		this.net = net;
		this.budget = budget;
		this.saturated = saturablePlaces(net);
		this.graph = new MarkingGraph(net, {
			partialOrder,
			saturated: this.saturated,
			budget
		});
		const mayGrow = net.places.some((place) => !place.holds) && !net.places.some((place) => place.holds === "many");
		this.found = new GraphFaults(this.graph, {
			markingOf: (state) => state,
			overfullPlace: (marking) => this.graph.game.overfullPlace(marking),
			repeats: mayGrow && net.transitions.every(isPlain$1) ? () => true : void 0
		});
		this.space = this.found.space;
	}
	get states() {
		return this.space.size;
	}
	get isOver() {
		return this.found.pump !== void 0 || this.space.exhausted;
	}
	advance(states) {
		this.found.explore(this.budget.share(states));
		const faults = this.witnesses();
		if (faults.length > 0) return {
			verdict: "faulty",
			faults
		};
		if (!this.space.complete) return {
			verdict: "unknown",
			reason: this.space.exhausted ? "pile-up" : "budget"
		};
		return {
			verdict: "finishes",
			live: stepsTaken(this.space),
			withoutAbort: this.endsWithoutAbort(),
			anyCases: false
		};
	}
	finish() {
		for (let states = 4 * (this.states + 1);; states *= 4) {
			const before = this.states;
			const outcome = this.advance(states);
			if (!(outcome.verdict === "unknown" && outcome.reason === "budget") || this.budget.exhausted || this.states === before && states > this.budget.states) return outcome;
		}
	}
	runsToEndPlaces() {
		const runs = new Map();
		for (let index = 0; index < this.space.size; index++) {
			if (!this.space.isFinal(index)) continue;
			for (const place of markedPlaces(this.space.state(index))) if (!runs.has(place)) runs.set(place, this.runTo(index));
		}
		return runs;
	}
	witnesses() {
		const { space, overfull, pump } = this.found;
		const witnesses = [];
		for (const index of [...overfull.values()].slice(0, MAX_WITNESSES)) witnesses.push({
			kind: "overfull",
			run: this.runTo(index)
		});
		if (pump) return [...witnesses, {
			kind: "unbounded",
			run: this.runAlong(pump.stem),
			loop: this.firingsAlong(pump.loop)
		}];
		const stranded = new Map();
		for (const { kind, states } of stuckComponents(space)) {
			const [first] = states;
			const tokens = arcsOf(space.state(first));
			const fresh = tokens.filter(({ place, weight }) => (stranded.get(place) ?? 0) < Math.min(weight, 2));
			if (witnesses.length >= MAX_WITNESSES || tokens.length > 0 && fresh.length === 0) continue;
			for (const { place, weight } of fresh) stranded.set(place, weight);
			const run = this.runTo(first);
			witnesses.push(kind === "deadlock" ? {
				kind,
				run
			} : {
				kind,
				run,
				loop: this.firingsAlong(shortestCycle(space, first))
			});
		}
		return witnesses;
	}
	runTo(index) {
		return this.runAlong(this.space.pathTo(index));
	}
	runAlong(path) {
		return unsaturate(this.graph.game, this.saturated, this.firingsAlong(path));
	}
	firingsAlong(path) {
		return this.graph.runAlong(this.space, path);
	}
	endsWithoutAbort() {
		const { space, net } = this;
		const allows = ({ step }) => !net.transitions[step].aborts;
		return net.transitions.every((t) => !t.aborts) || shortestPath(space, 0, (index) => space.isFinal(index), allows) !== void 0;
	}
};
// src/analysis/soundness/outcome.ts
function mapRuns(witness, map) {
	const run = map(witness.run);
	return "loop" in witness ? {
		...witness,
		run,
		loop: map(witness.loop)
	} : {
		...witness,
		run
	};
}
// src/analysis/soundness/probe.ts
var WALKS = 48;
var STATES_AFTER_A_WALK = 500;
function probe(net, budget, prefix = []) {
	const game = new TokenGame(net);
	const start = game.replay(prefix);
	for (let seed = 0; start && seed < WALKS && !budget.exhausted; seed++) {
		const walked = walk(game, start, atRandom(net, seed), budget, (marking) => game.isFinal(marking));
		const run = [...prefix, ...walked.run];
		if (game.isFinal(walked.marking)) continue;
		if (walked.dead) return {
			kind: "deadlock",
			run
		};
		if (game.overfullPlace(walked.marking) !== void 0) return {
			kind: "overfull",
			run
		};
		const rest = new FaultSearch({
			...net,
			initial: walked.marking
		}, budget).advance(STATES_AFTER_A_WALK);
		if (rest.verdict === "faulty") return {
			...rest.faults[0],
			run: [...run, ...rest.faults[0].run]
		};
	}
}
// src/analysis/soundness/decide.ts
var freeChoiceTest = lazyModule("./analysis.free-choice.decide.js");
var freeChoiceWitness = lazyModule("./analysis.free-choice.witness.js");
var QUICK_STATES = 2e3;
var QUICK_STATES_PER_NODE = 4;
var RANK_SHARE = .5;
var SHORTCUT_SHARE = 1 / 8;
var Decider = class {
	net;
	budget;
	reduction;
	search;
	first;
	constructor(net, budget) {
		this.net = net;
		this.budget = budget;
		this.reduction = reduce(net);
		this.search = new FaultSearch(this.reduction.net, budget);
	}
	quickly() {
		const { net } = this.reduction;
		if (this.first) return this.first;
		const states = QUICK_STATES + QUICK_STATES_PER_NODE * (net.places.length + net.transitions.length);
		const outcome = this.search.advance(states);
		const isPlainlySound = outcome.verdict === "finishes" && isStateMachine(net);
		this.first = isPlainlySound ? this.lifted({
			...outcome,
			anyCases: true
		}, net.transitions.length <= 2 ? "reduction" : "search") : this.lifted(outcome, "search");
		return this.first;
	}
	thoroughly() {
		const quick = this.quickly();
		if (quick.verdict !== "unknown" || quick.reason !== "budget") return quick;
		const { net } = this.reduction;
		const share = () => this.budget.fraction(SHORTCUT_SHARE);
		const freeChoice = net.initial.length === 2 && net.initial[1] === 1 ? freeChoiceTest.decideFreeChoice(net, this.budget.fraction(RANK_SHARE)) : void 0;
		if (freeChoice === "sound") return this.lifted({
			verdict: "finishes",
			live: new Set(net.transitions.keys()),
			withoutAbort: true,
			anyCases: true
		}, "free choice");
		const prefix = freeChoice === "unsound" ? freeChoiceWitness.findFreeChoiceFault(net, share()) : void 0;
		const witness = probe(net, share(), prefix);
		if (witness) return this.lifted({
			verdict: "faulty",
			faults: [witness]
		}, prefix ? "free choice" : "random walks");
		const searched = this.search.finish();
		return freeChoice === "unsound" && searched.verdict === "unknown" && net.end.kind === "markings" && net.places.every((place) => !place.holds) ? this.lifted({
			verdict: "faulty",
			faults: []
		}, "free choice") : this.lifted(searched, "search");
	}
	get hasSearchedAll() {
		return this.search.isOver;
	}
	runsToEndPlaces() {
		return [...this.search.runsToEndPlaces().values()].map(this.reduction.lift);
	}
	lifted(outcome, method) {
		const { net, lift, liftLive } = this.reduction;
		const decision = {
			before: sizeOf(this.net),
			after: sizeOf(net),
			method,
			states: this.search.states,
			verdict: outcome.verdict
		};
		if (outcome.verdict === "finishes") return {
			...outcome,
			live: liftLive(outcome.live),
			decision
		};
		if (outcome.verdict === "unknown") return {
			...outcome,
			decision
		};
		return {
			verdict: "faulty",
			faults: outcome.faults.map((witness) => mapRuns(witness, lift)),
			decision
		};
	}
};
function sizeOf({ places, transitions }) {
	return {
		places: places.length,
		transitions: transitions.length
	};
}
function isStateMachine({ transitions }) {
	const isSingle = (arcs) => arcs.every(({ weight }, i) => weight === 1 && i === 0);
	return transitions.every((t) => isPlain$1(t) && isSingle(t.consume) && isSingle(t.produce));
}
// src/analysis/compose/assembly.ts
function assemble(whole, { within, parts: outermost, opens, takesOne }) {
	const parts = [];
	const pending = outermost.toReversed();
	for (let part = pending.pop(); part !== void 0; part = pending.pop()) if (typeof part === "number" || !opens(part)) parts.push(part);
	else for (const inner of part.parts.toReversed()) pending.push(inner);
	const numbers = new Map();
	const places = [];
	const renumber = (place) => {
		if (!numbers.has(place)) numbers.set(place, places.push(whole.places[place]) - 1);
		return numbers.get(place);
	};
	const arc = ({ place, weight }) => ({
		place: renumber(place),
		weight
	});
	const borders = within ? {
		initial: [renumber(within.entry), 1],
		end: {
			kind: "markings",
			markings: [[renumber(within.exit), 1]]
		}
	} : renumberBorders(whole, renumber);
	return {
		net: {
			places,
			transitions: parts.map((part) => {
				const transition = typeof part === "number" ? whole.transitions[part] : bypassOf(part);
				const consume = transition.consume.map(arc);
				if (typeof part !== "number" && takesOne(part)) places[consume[0].place] = {
					...whole.places[part.entry],
					holds: "single"
				};
				return {
					source: transition.source,
					consume,
					produce: transition.produce.map(arc),
					inhibit: transition.inhibit?.map(arc),
					reset: transition.reset?.map(renumber),
					gather: transition.gather?.map(renumber),
					scatter: transition.scatter?.map(renumber),
					aborts: transition.aborts
				};
			}),
			...borders
		},
		parts,
		places: [...numbers.keys()]
	};
}
function assembleClosed(whole, within) {
	return assemble(whole, {
		within,
		parts: within.parts,
		opens: () => false,
		takesOne: () => false
	});
}
function bypassOf({ entry, exit }) {
	return {
		consume: [{
			place: entry,
			weight: 1
		}],
		produce: [{
			place: exit,
			weight: 1
		}]
	};
}
// src/analysis/compose/blocks.ts
function placesOfBlock(net, { entry, exit, parts }) {
	const spots = new Map();
	let isUniform = true;
	const spotOf = ({ place, weight }) => {
		isUniform &&= weight === 1 && net.places[place].holds === net.places[entry].holds;
		let spot = spots.get(place);
		if (!spot) spots.set(place, spot = {
			before: [],
			after: []
		});
		return spot;
	};
	let forks = false;
	for (const part of parts) {
		const transition = typeof part === "number" ? net.transitions[part] : bypassOf(part);
		const step = {
			before: transition.consume.map(spotOf),
			after: transition.produce.map(spotOf)
		};
		if (!isUniform || !isPlain$1(transition)) return void 0;
		forks ||= step.before.length > 1 || step.after.length > 1;
		for (const spot of step.before) spot.after.push(step);
		for (const spot of step.after) spot.before.push(step);
	}
	if (forks) {
		for (const { before, after } of spots.values()) if (before.length > 1 || after.length > 1) return void 0;
	}
	return sweep(spots.get(entry), "after", "before") === spots.size && sweep(spots.get(exit), "before", "after") === spots.size ? spots.size : void 0;
}
function sweep(start, ahead, behind) {
	const reached = new Set(start ? [start] : []);
	const arrived = new Map();
	for (const spot of reached) for (const step of spot[ahead]) {
		const count = (arrived.get(step) ?? 0) + 1;
		if (count < step[behind].length) arrived.set(step, count);
		else for (const next of step[ahead]) reached.add(next);
	}
	return reached.size;
}
// src/analysis/compose/cycle-classes.ts
function cycleLabelsOf(net) {
	const firstTransition = 2 * net.places.length;
	const outside = firstTransition + net.transitions.length;
	const ends = [];
	net.places.forEach((_, place) => ends.push(2 * place, 2 * place + 1));
	net.transitions.forEach((transition, index) => {
		const outputs = outputsOf(transition);
		inputsOf(transition).forEach((place) => ends.push(2 * place + 1, firstTransition + index));
		outputs.forEach((place) => ends.push(firstTransition + index, 2 * place));
		if (outputs.length === 0) ends.push(firstTransition + index, outside);
	});
	for (const place of markedPlaces(net.initial)) ends.push(outside, 2 * place);
	for (const place of endPlacesOf(net)) ends.push(2 * place + 1, outside);
	const { order, treeEnds } = spanningTree(ends, outside);
	const inTree = new Uint8Array(ends.length / 2);
	for (let i = 1; i < order.length; i++) inTree[treeEnds[order[i]] >> 1] = 1;
	const labels = new Float64Array(net.places.length);
	for (const half of [0, 1]) {
		const ofEdge = new Int32Array(ends.length / 2);
		const ofVertex = new Int32Array(outside + 1);
		for (let edge = 0; edge < ofEdge.length; edge++) {
			if (inTree[edge]) continue;
			ofEdge[edge] = mix(2 * edge + half + 1);
			ofVertex[ends[2 * edge]] ^= ofEdge[edge];
			ofVertex[ends[2 * edge + 1]] ^= ofEdge[edge];
		}
		for (let i = order.length - 1; i > 0; i--) {
			const vertex = order[i];
			ofEdge[treeEnds[vertex] >> 1] = ofVertex[vertex];
			ofVertex[ends[treeEnds[vertex]]] ^= ofVertex[vertex];
		}
		for (let place = 0; place < labels.length; place++) labels[place] = labels[place] * 2 ** 26 + (ofEdge[place] >>> 6);
	}
	return labels;
}
function spanningTree(ends, root) {
	const firstEnd = new Int32Array(root + 1).fill(-1);
	const nextEnd = new Int32Array(ends.length);
	for (let end = 0; end < ends.length; end++) {
		nextEnd[end] = firstEnd[ends[end]];
		firstEnd[ends[end]] = end;
	}
	const treeEnds = new Int32Array(root + 1).fill(-1);
	const order = [root];
	for (let i = 0; i < order.length; i++) for (let end = firstEnd[order[i]]; end >= 0; end = nextEnd[end]) {
		const other = ends[end ^ 1];
		if (other === root || treeEnds[other] >= 0) continue;
		treeEnds[other] = end;
		order.push(other);
	}
	return {
		order,
		treeEnds
	};
}
// src/analysis/compose/fragments.ts
var VISITS_PER_NODE = 16;
function decompose(net) {
	const labels = cycleLabelsOf(net);
	const finder = new FragmentFinder(net);
	const nextInClass = new Map();
	for (const entry of traverse(net).places.toReversed()) {
		const exit = nextInClass.get(labels[entry]);
		if (exit !== void 0 && labels[entry] !== 0) finder.tryBetween(entry, exit);
		nextInClass.set(labels[entry], entry);
	}
	const { fragments, taken } = finder;
	const parts = [...[...net.transitions.keys()].filter((index) => !taken[index]), ...fragments.filter(({ parent }) => !parent)];
	if (parts.length > 1 || typeof parts[0] !== "object") return {
		parts,
		fragments
	};
	const whole = parts[0];
	for (const part of whole.parts) if (typeof part !== "number") part.parent = void 0;
	return {
		parts: whole.parts,
		fragments: fragments.filter((fragment) => fragment !== whole)
	};
}
var FragmentFinder = class {
	net;
	fragments = [];
	taken;
	byEntry = new Map();
	byExit = new Map();
	borders;
	placeClasses;
	loops;
	visitsLeft;
	constructor(net) {
		this.net = net;
		this.taken = new Uint8Array(net.transitions.length);
		this.borders = borderPlacesOf(net);
		this.placeClasses = placeClassesOf(net);
		this.visitsLeft = VISITS_PER_NODE * (net.places.length + net.transitions.length);
	}
	tryBetween(entry, exit) {
		const parts = this.visitsLeft > 0 ? this.partsBetween(entry, exit) : void 0;
		if (!parts || parts.length < 2 || !parts.every((part) => this.ignoresSurroundings(part, entry, exit))) return;
		const fragment = {
			entry,
			exit,
			parts
		};
		for (const part of parts) if (typeof part === "number") this.taken[part] = 1;
		else part.parent = fragment;
		this.fragments.push(fragment);
		this.byEntry.set(entry, fragment);
		this.byExit.set(exit, fragment);
	}
	partsBetween(entry, exit) {
		if (this.placeClasses[entry] !== 0 || this.placeClasses[exit] !== 0) return void 0;
		const parts = new Set();
		const add = (part) => parts.add(part);
		const places = new Set([entry, exit]);
		const takeIn = (place) => {
			if (places.has(place)) return true;
			places.add(place);
			this.before(place).forEach(add);
			this.after(place).forEach(add);
			return !this.borders.has(place) && this.placeClasses[place] === 0 && !this.net.places[place].passive;
		};
		this.after(entry).forEach(add);
		this.before(exit).forEach(add);
		for (const part of parts) {
			const inputs = this.inputs(part);
			const outputs = this.outputs(part);
			this.visitsLeft--;
			if (!this.isFree(part) || inputs.includes(exit) || outputs.includes(entry)) return void 0;
			if (inputs.length === 0 || outputs.length === 0) return void 0;
			if (!inputs.every(takeIn) || !outputs.every(takeIn)) return void 0;
		}
		return [...parts];
	}
	isFree(part) {
		if (typeof part !== "number") return !part.parent;
		const { inhibit, reset } = this.net.transitions[part];
		return !this.taken[part] && !inhibit?.length && !reset?.length;
	}
	ignoresSurroundings(part, entry, exit) {
		const gather = typeof part === "number" ? this.net.transitions[part].gather : void 0;
		if (!gather?.length) return true;
		const ahead = reachable([entry], (place) => place === exit ? [] : this.after(place).flatMap((next) => next === part ? [] : this.outputs(next)));
		this.visitsLeft -= ahead.size;
		return gather.every((place) => ahead.has(place)) && !(ahead.has(exit) && this.onOneLoop(entry, exit));
	}
	onOneLoop(a, b) {
		if (!this.loops) {
			const { places, transitions } = this.net;
			const after = [...adjacencyOf(this.net).consumers.map((list) => list.map((index) => places.length + index)), ...transitions.map(outputsOf)];
			const graph = {
				size: after.length,
				degree: (node) => after[node].length,
				target: (node, nth) => after[node][nth]
			};
			this.loops = strongComponents(graph).of;
		}
		return this.loops[a] === this.loops[b];
	}
	after(place) {
		const fragment = this.byEntry.get(place);
		return fragment ? [fragment] : adjacencyOf(this.net).consumers[place];
	}
	before(place) {
		const fragment = this.byExit.get(place);
		return fragment ? [fragment] : adjacencyOf(this.net).producers[place];
	}
	inputs(part) {
		return typeof part === "number" ? inputsOf(this.net.transitions[part]) : [part.entry];
	}
	outputs(part) {
		return typeof part === "number" ? outputsOf(this.net.transitions[part]) : [part.exit];
	}
};
// src/analysis/compose/composition.ts
var FRAGMENT_SHARE = .25;
var Composition = class {
	net;
	budget;
	log;
	decomposition;
	suspects = [];
	doubtful = [];
	checked = new Map();
	trusted = new Set();
	overfilled = new Set();
	anyCases = new Set();
	nextToGeneralize = 0;
	constructor(net, budget, log) {
		this.net = net;
		this.budget = budget;
		this.log = log;
		this.decomposition = decompose(net);
		for (const fragment of this.decomposition.fragments) {
			if (this.closeIfBlock(fragment)) continue;
			const checked = this.decide(fragment, new Set(), budget.share(budget.states * FRAGMENT_SHARE));
			this.checked.set(fragment, checked);
			const { outcome } = checked;
			if (outcome.verdict !== "finishes") this.suspects.push(fragment);
			else if (outcome.anyCases) this.trustIfAllLive(fragment);
		}
	}
	decide(within, open, budget, quickly = false) {
		for (;;) {
			const assembly = assemble(this.net, {
				within,
				parts: within?.parts ?? this.decomposition.parts,
				opens: (fragment) => open.has(fragment) || this.overfilled.has(fragment),
				takesOne: (fragment) => this.takesOne(fragment)
			});
			const decider = new Decider(assembly.net, budget);
			const outcome = quickly ? decider.quickly() : decider.thoroughly();
			const doubled = this.doubledFragments(assembly, outcome);
			if (doubled.length === 0) {
				this.log.push({
					fragment: within,
					decision: outcome.decision
				});
				return {
					assembly,
					outcome
				};
			}
			this.generalizedSound();
			for (const fragment of doubled) if (!this.trusted.has(fragment)) this.overfilled.add(fragment);
		}
	}
	checkOf(fragment) {
		return this.checked.get(fragment);
	}
	liveIn(parts) {
		const live = new Set();
		const pending = new Set(parts);
		for (const part of pending) if (typeof part === "number") live.add(part);
		else for (const inner of livePartsOf(this.checkOf(part))) pending.add(inner);
		return live;
	}
	isTrusted(part) {
		return typeof part === "number" || this.trusted.has(part);
	}
	generalizedSound(budget = this.budget) {
		for (; this.nextToGeneralize < this.checked.size; this.nextToGeneralize++) {
			const fragment = this.decomposition.fragments[this.nextToGeneralize];
			if (!this.trusted.has(fragment) && !this.worksForAnyCases(fragment, budget)) this.doubtful.push(fragment);
			else if (fragment.parts.every((part) => typeof part === "number" || this.anyCases.has(part))) {
				this.anyCases.add(fragment);
				this.trustIfAllLive(fragment);
			}
		}
		return this.anyCases;
	}
	closeIfBlock(within) {
		const { net } = this;
		const { parts } = within;
		const places = parts.every((part) => this.isTrusted(part)) ? placesOfBlock(net, within) : void 0;
		if (places === void 0) return false;
		const size = {
			places,
			transitions: parts.length
		};
		const decision = {
			before: size,
			after: size,
			method: "shape",
			states: 0,
			verdict: "finishes"
		};
		let assembly;
		this.checked.set(within, {
			get assembly() {
				return assembly ??= assembleClosed(net, within);
			},
			outcome: {
				verdict: "finishes",
				live: new Set(parts.keys()),
				withoutAbort: true,
				anyCases: true,
				decision
			}
		});
		this.trusted.add(within);
		this.log.push({
			fragment: within,
			decision
		});
		return true;
	}
	worksForAnyCases(within, budget) {
		if (this.net.places[within.entry].holds === "single" || this.checkOf(within).outcome.verdict !== "finishes") return false;
		const { net } = assembleClosed(this.net, within);
		return net.transitions.every(isPlain$1) && decideAnyCases(net, budget.share(budget.states * FRAGMENT_SHARE)).verdict === "sound";
	}
	trustIfAllLive(fragment) {
		const checked = this.checkOf(fragment);
		const { parts } = checked.assembly;
		if (livePartsOf(checked).length === parts.length && parts.every((part) => this.isTrusted(part))) this.trusted.add(fragment);
	}
	takesOne(fragment) {
		return !(this.net.places[fragment.entry].holds === "single") && !this.trusted.has(fragment) && this.checkOf(fragment).outcome.verdict === "finishes";
	}
	doubledFragments({ net, parts, places }, outcome) {
		if (outcome.verdict !== "faulty") return [];
		const runs = outcome.faults.filter(({ kind }) => kind === "overfull").map(({ run }) => run);
		const game = new TokenGame(net);
		const tokens = runs.flatMap((run) => arcsOf(game.replay(run) ?? []));
		const doubled = new Set(tokens.filter(({ weight }) => weight > 1).map(({ place }) => places[place]));
		return parts.filter((part) => typeof part !== "number" && doubled.has(part.entry) && this.takesOne(part));
	}
};
function livePartsOf({ assembly, outcome }) {
	return outcome.verdict === "finishes" ? [...outcome.live].map((index) => assembly.parts[index]) : [];
}
function withAncestors(fragments) {
	const all = new Set(fragments);
	for (const { parent } of all) if (parent) all.add(parent);
	return all;
}
// src/analysis/explain/causes.ts
function distinctFaults(net, faults) {
	const seen = new Set();
	const doubled = new Set();
	return faults.toSorted((a, b) => weightOf(a) - weightOf(b)).filter((fault) => {
		const keys = keysOf(fault);
		if (keys.some((key) => seen.has(key)) || fault.kind !== "overfull" && passesTwice(net, fault.run ?? [], doubled)) return false;
		for (const key of keys) seen.add(key);
		if (fault.kind === "overfull") doubled.add(fault.meeting.place);
		return true;
	});
}
function weightOf({ kind, run }) {
	return (kind === "overfull" ? 0 : 2) + (run ? run.length / (run.length + 1) : 1);
}
function keysOf(fault) {
	if (fault.kind === "livelock") return fault.loop.map(({ transition }) => `loop ${transition}`);
	if (fault.kind === "unbounded") return [`grows ${fault.source}`];
	if (fault.kind === "overfull") return [`meets ${fault.meeting.place}`];
	return [fault.wait ? `waits ${fault.wait.transition}` : `stays ${fault.meeting?.place ?? fault.place}`];
}
function passesTwice(net, run, places) {
	const visits = run.flatMap(({ transition, chosen = [] }) => [...net.transitions[transition].produce.map(({ place }) => place), ...chosen]).filter((place) => places.has(place));
	return new Set(visits).size < visits.length;
}
// src/analysis/explain/history.ts
var MOST_TOLD_APART = 4;
var History = class {
	occurrences = [];
	marking;
	tokens = new Map();
	constructor(game, run) {
		for (const { place, weight } of arcsOf(game.net.initial)) this.put(place, weight);
		const simulation = new Simulation(game);
		let occurrence;
		const move = (place, change) => change < 0 ? this.take(place, -change, occurrence) : this.put(place, change, occurrence);
		for (const firing of run) {
			occurrence = {
				firing,
				taken: [],
				made: []
			};
			if (!simulation.fire(firing, move)) throw new Error("A witness does not replay on its net");
			this.occurrences.push(occurrence);
		}
		this.marking = simulation.marking();
	}
	on(place) {
		let tokens = this.tokens.get(place);
		if (!tokens) this.tokens.set(place, tokens = []);
		return tokens;
	}
	put(place, count, madeBy) {
		const apart = madeBy ? Math.min(count, MOST_TOLD_APART) : count;
		const tokens = this.on(place);
		for (let n = 1; n <= apart; n++) {
			const token = {
				place,
				madeBy,
				takenBy: void 0,
				count: n < apart ? 1 : count - apart + 1
			};
			madeBy?.made.push(token);
			tokens.push(token);
		}
	}
	take(place, count, takenBy) {
		const tokens = this.on(place);
		let usedUp = 0;
		for (let left = count; left > 0;) {
			const token = tokens[usedUp];
			const part = Math.min(left, token.count);
			left -= part;
			token.count -= part;
			token.takenBy ??= takenBy;
			takenBy.taken.push(token);
			if (token.count === 0) usedUp++;
		}
		if (usedUp === 1) tokens.shift();
		else tokens.splice(0, usedUp);
	}
};
function pastOf(tokens) {
	const past = new Set();
	const addMaker = ({ madeBy }) => madeBy && past.add(madeBy);
	tokens.forEach(addMaker);
	past.forEach(({ taken }) => taken.forEach(addMaker));
	return past;
}
function futureOf(tokens) {
	const future = new Set();
	const addTaker = ({ takenBy }) => takenBy && future.add(takenBy);
	tokens.forEach(addTaker);
	future.forEach(({ made }) => made.forEach(addTaker));
	return future;
}
function lineageOf(token) {
	const lineage = [token];
	for (let earlier = token.madeBy?.taken[0]; earlier; earlier = earlier.madeBy?.taken[0]) lineage.push(earlier);
	return lineage;
}
// src/analysis/explain/meeting.ts
var CANDIDATES_TRIED = 8;
function firstMeeting(game, history, place) {
	const [oldest, next = oldest] = history.on(place);
	const [first, second] = [oldest, next].map((token) => lineageOf(token).reverse());
	let parted = 0;
	while (parted < first.length - 1 && first[parted] === second[parted]) parted++;
	const split = parted > 0 ? first[parted].madeBy?.firing : void 0;
	const firstVisits = new Map(first.slice(parted).reverse().map((token) => [token.place, token]));
	const { places } = game.net;
	const shared = second.slice(parted).filter((token) => firstVisits.has(token.place) && places[token.place].holds === places[place].holds);
	for (const token of shared.slice(0, CANDIDATES_TRIED)) {
		const run = runThatKeeps(game, history, [firstVisits.get(token.place), token]);
		if (run) return {
			meeting: {
				place: token.place,
				merge: token.madeBy?.firing.transition,
				split
			},
			run
		};
	}
	const merge = (shared[0] ?? second.at(-1)).madeBy?.firing.transition;
	return {
		meeting: {
			place: shared[0]?.place ?? place,
			merge,
			split
		},
		run: history.occurrences.map(({ firing }) => firing)
	};
}
function runThatKeeps(game, history, pair) {
	const attempt = (keeps) => {
		const run = history.occurrences.filter(keeps).map(({ firing }) => firing);
		return tokensOn(game.replay(run) ?? [], pair[0].place) > 1 ? run : void 0;
	};
	const past = pastOf(pair);
	const future = futureOf(pair);
	return attempt((occurrence) => past.has(occurrence)) ?? attempt((occurrence) => !future.has(occurrence));
}
// src/analysis/explain/waits.ts
var MAX_WAITS = 20;
function rootWaits(net, history, ranks) {
	const { consumers } = adjacencyOf(net);
	const holding = new Map();
	for (const place of markedPlaces(history.marking)) {
		if (net.places[place].passive) continue;
		for (const transition of consumers[place]) if (!holding.has(transition)) holding.set(transition, place);
	}
	const waits = [];
	const explained = new Set();
	const isExplained = (place) => explained.has(place);
	const orderOf = (index) => ranks[index] + (net.transitions[index].gather ? ranks.length : 0);
	for (const [transition, held] of [...holding].sort(([a], [b]) => orderOf(a) - orderOf(b))) {
		if (waits.length === MAX_WAITS) break;
		const { consume, gather = [] } = net.transitions[transition];
		const missing = [...consume.filter(({ place, weight }) => tokensOn(history.marking, place) < weight).map(({ place }) => place), ...gather.filter((place) => tokensOn(history.marking, place) === 0)];
		const awaitsStuck = gather.some((place) => isExplained(place) && tokensOn(history.marking, place) === 0);
		if (isExplained(held) || awaitsStuck || missing.length > 0 && missing.every(isExplained)) continue;
		waits.push({
			transition,
			held,
			missing
		});
		const inputs = inputsOf(net.transitions[transition]).filter((place) => !missing.includes(place));
		for (const place of [...missing, ...placesAfter(net, inputs)]) explained.add(place);
	}
	return waits;
}
function explainWait(net, history, ranks, wait) {
	const { transition, held, missing } = wait;
	const feeding = placesFeeding(net, missing, transition);
	const choice = lastChoice(net, history, transition, directlyFeeding(net, missing, ranks, transition)) ?? lastChoice(net, history, transition, feeding);
	return {
		...wait,
		choice: choice?.firing,
		choiceLeadsHere: choice !== void 0 && pastOf(history.on(held)).has(choice),
		waitsForItself: missing.length > 0 && !markedPlaces(net.initial).some((place) => feeding.has(place)) && placesAfter(net, outputsOf(net.transitions[transition])).has(missing[0]),
		firedBefore: history.occurrences.some(({ firing }) => firing.transition === transition)
	};
}
function directlyFeeding(net, places, ranks, join) {
	const { producers } = adjacencyOf(net);
	const way = new Set();
	const transitions = new Set([join]);
	transitions.forEach((later) => {
		(later === join ? places : inputsOf(net.transitions[later])).forEach((place) => {
			way.add(place);
			producers[place].forEach((index) => ranks[index] < ranks[later] && transitions.add(index));
		});
	});
	return way;
}
function lastChoice(net, history, join, way) {
	const isOnTheWay = ({ place }) => way.has(place);
	return history.occurrences.findLast(({ firing, taken, made }) => {
		if (firing.transition === join || !taken.some(isOnTheWay)) return false;
		return net.transitions[firing.transition].scatter?.some((place) => way.has(place) && !firing.chosen?.includes(place)) || !made.some(isOnTheWay);
	});
}
// src/analysis/explain/diagnose.ts
var Diagnoser = class {
	net;
	game;
	ranks;
	constructor(net) {
		this.net = net;
		this.game = new TokenGame(net);
		this.ranks = traverse(net).ranks;
	}
	diagnoseAll(witnesses) {
		if (witnesses.some(({ kind }) => kind === "overfull")) return witnesses.flatMap((witness) => this.diagnose(witness));
		const blamed = new Set();
		return witnesses.toSorted((a, b) => a.run.length - b.run.length).flatMap((witness) => this.diagnose(witness, blamed));
	}
	diagnose(found, blamed = new Set()) {
		const witness = found.kind === "livelock" ? {
			...found,
			...this.enterEarly(found.run, found.loop)
		} : found;
		const history = new History(this.game, witness.run);
		const { marking } = history;
		const { run } = witness;
		if (witness.kind === "deadlock") return this.deadlocks(history, blamed).map((fault) => ({
			...fault,
			run
		}));
		if (witness.kind === "overfull") return arcsOf(marking).filter(({ place, weight }) => weight > 1 && this.net.places[place].holds === "single").slice(0, 1).map(({ place }) => {
			const met = firstMeeting(this.game, history, place);
			return {
				kind: "overfull",
				...met,
				marking: [met.meeting.place, 2],
				telling: new Set(met.run)
			};
		});
		const { loop } = witness;
		const after = new History(this.game, [...run, ...loop]);
		const telling = firingsOf(pastOf(after.occurrences.slice(run.length).flatMap(({ made }) => made)));
		const head = loop[0].transition;
		if (witness.kind === "livelock") return [{
			kind: "livelock",
			run,
			loop,
			head,
			hasExit: this.leadsToTheEnd(head),
			marking,
			telling
		}];
		const place = markedPlaces(after.marking).find((each) => tokensOn(after.marking, each) > tokensOn(marking, each));
		return [{
			kind: "unbounded",
			run,
			loop,
			place,
			source: this.forkOf(after, place, loop) ?? head,
			marking,
			telling
		}];
	}
	enterEarly(run, loop) {
		let shared = 0;
		const isShared = ({ transition }) => transition === loop[loop.length - 1 - shared % loop.length].transition && isPlain$1(this.net.transitions[transition]);
		while (shared < run.length && isShared(run[run.length - 1 - shared])) shared++;
		const turn = loop.length - shared % loop.length;
		return {
			run: run.slice(0, run.length - shared),
			loop: [...loop.slice(turn), ...loop.slice(0, turn)]
		};
	}
	deadlocks(history, blamed) {
		const { marking } = history;
		const waits = rootWaits(this.net, history, this.ranks);
		const faults = waits.filter(({ transition }) => !blamed.has(transition)).map((bare) => {
			blamed.add(bare.transition);
			const wait = explainWait(this.net, history, this.ranks, bare);
			const telling = pastOf(history.on(wait.held).slice(0, 1));
			const choice = history.occurrences.find(({ firing }) => firing === wait.choice);
			if (choice) for (const step of [choice, ...pastOf(choice.taken)]) telling.add(step);
			if (choice && !wait.choiceLeadsHere) for (const step of futureOf(choice.made)) telling.add(step);
			return {
				kind: "deadlock",
				place: wait.held,
				wait,
				marking,
				telling: firingsOf(telling)
			};
		});
		if (waits.length > 0) return faults;
		const ends = new Set(endPlacesOf(this.net));
		const tokens = arcsOf(marking);
		const stray = tokens.find(({ place }) => !ends.has(place)) ?? tokens.find(({ weight }) => weight > 1) ?? tokens.at(-1);
		const meeting = stray && stray.weight > 1 && ends.has(stray.place) ? firstMeeting(this.game, history, stray.place).meeting : void 0;
		return [{
			kind: "deadlock",
			place: stray?.place,
			meeting,
			marking,
			telling: firingsOf(history.occurrences)
		}];
	}
	forkOf(history, place, loop) {
		const inLoop = new Set(loop);
		let step = history.on(place).at(-1)?.madeBy;
		while (step && inLoop.has(step.firing) && step.made.length <= step.taken.length) step = step.taken[0].madeBy;
		return step && inLoop.has(step.firing) ? step.firing.transition : void 0;
	}
	leadsToTheEnd(transition) {
		const { transitions } = this.net;
		const { consumers } = adjacencyOf(this.net);
		const later = placesAfter(this.net, inputsOf(transitions[transition]));
		const ends = (place) => consumers[place].some((index) => outputsOf(transitions[index]).length === 0);
		return endPlacesOf(this.net).some((place) => later.has(place)) || [...later].some(ends);
	}
};
function firingsOf(occurrences) {
	return new Set([...occurrences].map(({ firing }) => firing));
}
// src/analysis/compose/apart.ts
function faultInWhole(fault, whole, { net, parts, places }, prefix) {
	const [exit] = net.end.kind === "markings" ? net.end.markings[0] : [];
	const [end = places[exit]] = whole.end.kind === "markings" ? whole.end.markings[0] : [];
	const place = (index) => places[index];
	const resting = (index) => index === exit && fault.kind === "deadlock" ? end : places[index];
	const transition = (index) => parts[index];
	const firings = new Map();
	const firing = (old) => cached(firings, old, () => ({
		transition: transition(old.transition),
		...old.chosen && { chosen: old.chosen.map(place) }
	}));
	const meetingOf = ({ place: at, merge, split }) => ({
		place: place(at),
		merge: merge === void 0 ? void 0 : transition(merge),
		split: split && firing(split)
	});
	const common = {
		run: prefix && fault.run && [...prefix, ...fault.run.map(firing)],
		isRunLeftOut: !prefix && fault.run !== void 0,
		marking: renumberMarking(fault.marking, resting),
		telling: new Set([...prefix ?? [], ...[...fault.telling].map(firing)])
	};
	switch (fault.kind) {
		case "overfull": return {
			...fault,
			...common,
			meeting: meetingOf(fault.meeting)
		};
		case "livelock": return {
			...fault,
			...common,
			loop: fault.loop.map(firing),
			head: transition(fault.head)
		};
		case "unbounded": return {
			...fault,
			...common,
			loop: fault.loop.map(firing),
			place: place(fault.place),
			source: transition(fault.source)
		};
		case "deadlock": {
			const { wait, meeting } = fault;
			return {
				...fault,
				...common,
				place: fault.place === void 0 ? void 0 : resting(fault.place),
				meeting: meeting && meetingOf(meeting),
				wait: wait && {
					...wait,
					transition: transition(wait.transition),
					held: place(wait.held),
					missing: wait.missing.map(place),
					choice: wait.choice && firing(wait.choice)
				}
			};
		}
	}
}
// src/analysis/compose/lifter.ts
var STATES_FOR_A_SUSPECT = 5e3;
var Lifter = class {
	composition;
	states;
	passages = new Map();
	bypassed = [];
	game;
	constructor(composition, states) {
		this.composition = composition;
		this.states = states;
		this.game = new TokenGame(composition.net);
	}
	get repairedNet() {
		const { net } = this.composition;
		return this.bypassed.length === 0 ? net : {
			...net,
			transitions: [...net.transitions, ...this.bypassed.map(bypassOf)]
		};
	}
	lift(assembly, run) {
		return this.expand(assembly, run, true);
	}
	isReal(run) {
		return run.every(({ transition }) => transition < this.composition.net.transitions.length);
	}
	realize(run, needed) {
		if (this.isReal(run)) return run;
		const attempt = run.flatMap((firing) => {
			const fragment = this.bypassed[firing.transition - this.composition.net.transitions.length];
			return fragment ? this.expand(this.composition.checkOf(fragment).assembly, this.passageOf(fragment)?.run ?? [], false) : firing;
		});
		const simulation = new Simulation(this.game);
		const real = attempt.filter((firing) => simulation.fire(firing));
		return covers(simulation.marking(), needed) ? real : void 0;
	}
	expand(outermost, outermostRun, bypassing) {
		const lifted = [];
		const stack = [{
			assembly: outermost,
			run: outermostRun,
			next: 0
		}];
		for (let top = stack.at(-1); top; top = stack.at(-1)) {
			if (top.next === top.run.length) {
				stack.pop();
				continue;
			}
			const { parts, places } = top.assembly;
			const { transition, chosen } = top.run[top.next++];
			const part = parts[transition];
			if (typeof part === "number") {
				lifted.push(chosen ? {
					transition: part,
					chosen: chosen.map((place) => places[place])
				} : { transition: part });
				continue;
			}
			const passage = this.passageOf(part);
			if (bypassing && !passage?.clean) lifted.push({ transition: this.bypassFor(part) });
			else stack.push({
				assembly: this.composition.checkOf(part).assembly,
				run: passage?.run ?? [],
				next: 0
			});
		}
		return lifted;
	}
	bypassFor(fragment) {
		if (!this.bypassed.includes(fragment)) this.bypassed.push(fragment);
		return this.composition.net.transitions.length + this.bypassed.indexOf(fragment);
	}
	passageOf(fragment) {
		if (!this.passages.has(fragment)) {
			const { assembly, outcome } = this.composition.checkOf(fragment);
			const states = outcome.verdict === "finishes" ? Math.max(this.states, STATES_FOR_A_SUSPECT) : STATES_FOR_A_SUSPECT;
			const find = outcome.decision.method === "shape" ? passageThroughBlock : findPassage;
			this.passages.set(fragment, find(assembly.net, new Budget(states)));
		}
		return this.passages.get(fragment);
	}
};
function passageThroughBlock(body, budget) {
	const game = new TokenGame(body);
	const { run, marking } = walk(game, body.initial, towardsTheEnd(body), budget);
	return game.isFinal(marking) ? {
		run,
		clean: true
	} : findPassage(body, budget);
}
function findPassage(body, budget) {
	const { net, lift } = reduce(body);
	const graph = new MarkingGraph(net, {
		partialOrder: true,
		budget
	});
	const direct = walk(graph.game, net.initial, towardsTheEnd(net), budget);
	if (graph.isFinal(direct.marking)) return {
		run: lift(direct.run),
		clean: true
	};
	const searched = shortestRunTo(graph, (marking) => graph.isFinal(marking), budget);
	if (searched) return {
		run: lift(searched),
		clean: true
	};
	const [exit] = body.end.kind === "markings" ? body.end.markings[0] : [];
	const isOut = (marking) => tokensOn(marking, exit) > 0;
	const first = walk(new TokenGame(body), body.initial, towardsTheEnd(body), new Budget(STATES_FOR_A_SUSPECT), isOut);
	return isOut(first.marking) ? {
		run: first.run,
		clean: false
	} : void 0;
}
// src/analysis/soundness/fault-collector.ts
var FaultCollector = class {
	composition;
	budget;
	faults = [];
	hasProof = false;
	hasDoubts = false;
	lifter;
	diagnoser;
	constructor(composition, budget) {
		this.composition = composition;
		this.budget = budget;
		this.lifter = new Lifter(composition, budget.states);
	}
	runTo(assembly, part) {
		const found = runThatEnables(assembly.net, [part], this.budget);
		const run = found && this.lifter.lift(assembly, found);
		return run && this.lifter.isReal(run) ? run : void 0;
	}
	collect({ assembly, outcome }, provedOnly) {
		const { lifter } = this;
		for (const found of outcome.verdict === "faulty" ? outcome.faults : []) {
			const witness = mapRuns(found, (run) => lifter.lift(assembly, run));
			const net = lifter.repairedNet;
			if (this.diagnoser?.net.transitions.length !== net.transitions.length) this.diagnoser = new Diagnoser(net);
			for (const fault of this.diagnoser.diagnose(witness)) {
				const hasRealLoop = !("loop" in fault) || lifter.isReal(fault.loop);
				const isProved = hasRealLoop && fault.kind !== "livelock" && lifter.isReal(fault.run);
				this.hasProof ||= isProved;
				if (provedOnly && !isProved) this.hasDoubts = true;
				else {
					const run = hasRealLoop ? lifter.realize(fault.run, tokensAtFault(fault)) : void 0;
					this.faults.push({
						...fault,
						run
					});
				}
			}
		}
	}
};
function tokensAtFault(fault) {
	if (fault.kind !== "deadlock" || fault.place === void 0) return fault.marking;
	return [fault.place, tokensOn(fault.marking, fault.place)];
}
// src/analysis/soundness/check.ts
var MAX_PASSES = 100;
var MAX_NODES_IN_PASSES = 1e5;
var MAX_PREFIX_STEPS = 5e4;
var FIRST_LOOK_SHARE = .5;
var SUSPECT_SHARE = 1 / 8;
function checkSoundness(net, budget) {
	const decider = new Decider(net, budget.fraction(FIRST_LOOK_SHARE));
	const quick = decider.quickly();
	if (quick.verdict === "finishes") return {
		outcome: quick,
		log: [{ decision: quick.decision }]
	};
	const log = [];
	const composition = new Composition(net, budget, log);
	const { suspects, decomposition } = composition;
	const hasSeenAll = decider.hasSearchedAll ? suspects.length === 0 : decomposition.fragments.length === 0;
	if (quick.verdict === "faulty" && hasSeenAll) return {
		outcome: {
			verdict: "faulty",
			faults: distinctFaults(net, new Diagnoser(net).diagnoseAll(quick.faults))
		},
		log: [...log, { decision: quick.decision }]
	};
	const collector = new FaultCollector(composition, budget);
	const unexamined = suspects.length > 0 ? examineSuspects(composition, collector, budget) : 0;
	if (!collector.hasProof || collector.hasDoubts) {
		const whole = composition.decide(void 0, withAncestors(suspects), budget);
		const { outcome } = whole;
		if (outcome.verdict === "finishes") {
			const anyCases = outcome.anyCases && whole.assembly.parts.every((part) => composition.isTrusted(part));
			return {
				outcome: {
					...outcome,
					anyCases,
					live: composition.liveIn(livePartsOf(whole))
				},
				log,
				composition
			};
		}
		if (outcome.verdict === "faulty") collector.collect(whole, false);
		else if (quick.verdict === "faulty") collector.faults.push(...new Diagnoser(net).diagnoseAll(quick.faults));
		else if (!collector.hasProof) return {
			outcome,
			log,
			composition
		};
	}
	return {
		outcome: {
			verdict: "faulty",
			faults: distinctFaults(net, collector.faults)
		},
		log,
		composition,
		unexamined
	};
}
function examineSuspects(composition, collector, budget) {
	const { net, suspects } = composition;
	const provedOnly = countsTokens(net);
	const examine = (open) => {
		const checked = composition.decide(void 0, withAncestors(open), budget.fraction(SUSPECT_SHARE));
		collector.collect(checked, provedOnly);
		return checked;
	};
	const closed = examine([]);
	const isChain = !provedOnly && closed.outcome.verdict === "finishes" && isStateMachine(closed.assembly.net);
	const affordable = Math.ceil(MAX_NODES_IN_PASSES / (net.places.length + net.transitions.length));
	const passes = isChain ? Math.min(MAX_PASSES, affordable) : MAX_PASSES;
	for (const suspect of suspects.slice(-passes)) examine([suspect]);
	const rest = suspects.slice(0, -passes);
	return isChain && rest.length > 0 ? examineApart(rest, closed, collector, budget) : rest.length;
}
function examineApart(suspects, closed, collector, budget) {
	const { net } = collector.composition;
	const faulty = withAncestors(suspects);
	const { assembly } = closed;
	let unexamined = 0;
	let stepsLeft = MAX_PREFIX_STEPS;
	const live = new Set(livePartsOf(closed));
	const { ranks } = traverse(assembly.net);
	for (const index of [...assembly.parts.keys()].sort((a, b) => ranks[a] - ranks[b])) {
		const within = assembly.parts[index];
		if (typeof within === "number" || !faulty.has(within) || !live.has(within)) continue;
		const own = assemble(net, {
			within,
			parts: within.parts,
			opens: () => true,
			takesOne: () => false
		});
		const soundness = checkSoundness(own.net, budget.fraction(SUSPECT_SHARE));
		const { outcome } = soundness;
		unexamined += outcome.verdict === "unknown" ? 1 : soundness.unexamined ?? 0;
		for (const fault of outcome.verdict === "faulty" ? outcome.faults : []) {
			const prefix = stepsLeft > 0 ? collector.runTo(assembly, index) : void 0;
			stepsLeft = prefix ? stepsLeft - prefix.length : 0;
			collector.faults.push(faultInWhole(fault, net, own, prefix));
		}
	}
	return unexamined;
}
function countsTokens({ transitions }) {
	return transitions.some(({ consume }) => consume.some(({ weight }) => weight > 1));
}
// src/formats/bpmn/dead.ts
function reachedNodesOf(scope) {
	return reachable(startsOf$1(scope).flat(), successorsOf);
}
function deadRegionsIn(scope, live, escalates) {
	const dead = scope.nodes.filter((node) => !live.has(node));
	if (dead.length === 0 || isAdHoc(scope)) return [];
	return firstOfRegions(dead, successorsOf, scope.nodes.filter((node) => node.isEventSubProcess || isCompensation(node) || node.kind !== "end" && live.has(node) && escalates(node)));
}
// src/formats/bpmn/branching.ts
function exitsOf(node, kind = node.kind, profile = profileOf(node)) {
	const flows = node.outgoing;
	if (kind === "end") return [exit([])];
	if (kind === "parallel" || flows.length <= 1) return [exit(flows)];
	if (kind === "eventBased") return flows.map((flow) => exit([flow]));
	if (kind === "exclusive") return choicesOf(node, profile).map((flow) => exit([flow]));
	const defaults = flows.filter((flow) => flow.isDefault);
	const bare = flows.filter((flow) => isBare(flow, profile));
	const conditional = flows.filter((flow) => !flow.isDefault && !isBare(flow, profile));
	const some = conditional.length > 0 ? [exit(bare, conditional)] : [];
	if (bare.length > 0 && !profile.defaultBesideBareFlow) return [...some, exit(bare)];
	if (kind !== "inclusive" && kind !== "complex") return bare.length + defaults.length > 0 ? [...some, exit([...bare, ...defaults])] : some;
	const byDefault = defaults.length > 0 ? [exit(defaults)] : [];
	if (profile.bareInclusiveFlow === "never" && conditional.length + defaults.length > 0) return [...conditional.length > 0 ? [exit([], conditional)] : [], ...byDefault];
	if (conditional.some((flow) => flow.condition)) return [
		...some,
		...bare.length > 0 ? [exit(bare)] : [],
		...byDefault
	];
	return [exit([], flows.filter((flow) => !flow.isDefault)), ...byDefault];
}
function choicesOf({ outgoing }, profile) {
	const rule = profile.bareExclusiveFlow;
	if (rule === "open" || rule === "refused") return outgoing;
	const bare = outgoing.filter((flow) => isBare(flow, profile));
	if (bare.length === 0) return outgoing;
	if (rule === "never") return bare.length < outgoing.length ? outgoing.filter((flow) => !bare.includes(flow)) : outgoing;
	if (profile.refusesRivalBareFlows && (bare.length > 1 || outgoing.some((flow) => flow.isDefault))) return outgoing;
	return outgoing.slice(0, outgoing.indexOf(bare[0]) + 1).filter((flow) => !flow.isDefault);
}
function isBare({ isDefault, condition }, profile) {
	return !isDefault && (condition === void 0 || condition === "" && profile.emptyConditionHolds);
}
function exit(always, some = []) {
	return some.length === 1 ? {
		always: [...always, ...some],
		some: []
	} : {
		always,
		some
	};
}
// src/formats/bpmn/sequential.ts
function sequentialPaths(scope, completes, profile = profileOf(scope)) {
	const starts = startsOf$1(scope);
	if (isAdHoc(scope) || starts.some((nodes) => nodes.length !== 1)) return void 0;
	const live = new Set(starts.flat());
	const earlier = new Map();
	const ends = [];
	const step = (from, to) => {
		live.add(to);
		if (!earlier.get(to)?.push(from)) earlier.set(to, [from]);
	};
	for (const node of live) {
		if (!passesOneToken(node) || !completes(node)) return void 0;
		if (node.outgoing.length === 0) ends.push(node);
		const isChoice = node.kind === "exclusive" && node.outgoing.length > 1;
		for (const flow of isChoice ? choicesOf(node, profile) : node.outgoing) step(node, flow.target);
		for (const event of node.boundaries) if (!isCompensation(event)) step(node, event);
	}
	if (reachable(ends, (node) => earlier.get(node) ?? []).size < live.size) return void 0;
	return {
		live,
		withoutAbort: !ends.every(clearsScope)
	};
}
function passesOneToken(node) {
	const { kind, incoming, outgoing } = node;
	if (node.quantities) return false;
	if (kind === "exclusive" || kind === "eventBased") return true;
	if (outgoing.length > (kind === "end" ? 0 : 1) || node.linkTargets.length > 0) return false;
	if (kind === "parallel" || kind === "inclusive" || kind === "complex") return incoming.length < 2;
	if (kind === "boundary") return node.interrupting && incoming.length === 0;
	return !hasEvent(node, "escalation") && thrownBy(node)?.definition.kind !== "signal";
}
// src/formats/bpmn/ad-hoc.ts
function hasSeparateParts(scope) {
	if (scope.owner || !isAdHoc(scope)) return false;
	const joins = new Set();
	return startsOf$1(scope).every((starts) => [...reachable(starts, successorsOf)].every((node) => node.kind !== "parallel" || node.incoming.length < 2 || !joins.has(node) && joins.add(node)));
}
// src/formats/bpmn/translate/builder.ts
function combine(...steps) {
	const all = (key) => steps.flatMap((step) => step[key] ?? []);
	return {
		take: all("take"),
		put: all("put"),
		gather: all("gather"),
		scatter: all("scatter"),
		needsEmpty: all("needsEmpty"),
		below: all("below"),
		clears: all("clears"),
		aborts: steps.some((step) => step.aborts)
	};
}
var NetBuilder = class {
	places = [];
	spots = [];
	steps = [];
	moves = [];
	place(spot, holds, passive = false) {
		this.spots.push(spot);
		return this.places.push({
			source: sourceOf(spot),
			holds,
			passive
		}) - 1;
	}
	transition(move, step) {
		this.moves.push(move);
		this.steps.push(step);
	}
	spotOf(place) {
		return this.spots[place];
	}
	amend(change) {
		this.steps.forEach((step, index) => this.steps[index] = change(step, this.moves[index]));
	}
	build(initial, end) {
		const transitions = this.steps.map((step, index) => transitionOf$1(step, this.moves[index]));
		return {
			net: {
				places: this.places,
				transitions,
				initial,
				end
			},
			moves: this.moves,
			spots: this.spots
		};
	}
};
function sourceOf(spot) {
	if (spot.kind === "flow") return spot.flow;
	if (spot.kind === "scope") return spot.scope.element;
	return spot.kind === "message" ? spot.target : spot.node;
}
function copiesOf(place, count) {
	return Array.from({ length: count }, () => place);
}
function arcs(places = []) {
	if (places.length < 2) return places.map((place) => ({
		place,
		weight: 1
	}));
	const weights = new Map();
	for (const place of places) weights.set(place, (weights.get(place) ?? 0) + 1);
	return [...weights].map(([place, weight]) => ({
		place,
		weight
	}));
}
function transitionOf$1(step, move) {
	const unlessEmpty = (list) => list?.length ? list : void 0;
	const flatten = (regions = []) => regions.length > 0 ? [...new Set(regions.flat())] : [];
	return {
		source: move?.node,
		consume: arcs(step.take),
		produce: step.aborts ? [] : arcs(step.put),
		inhibit: unlessEmpty([...arcs(flatten(step.needsEmpty)), ...step.below ?? []]),
		reset: step.aborts ? void 0 : unlessEmpty(flatten(step.clears)),
		gather: unlessEmpty(step.gather),
		scatter: unlessEmpty(step.scatter),
		aborts: step.aborts
	};
}
// src/formats/bpmn/translate/activity.ts
function translateActivity(translator, node) {
	const { frame, surroundings } = translator;
	const body = frame.children.get(node);
	const boundaries = node.boundaries.filter((event) => !isCompensation(event));
	const outcomes = body ? void 0 : surroundings.options.outcomes?.(node);
	const throws = outcomes?.throws ?? [];
	const completes = outcomes?.completes !== false || !node.body && throws.some((each) => !translator.interrupts(each, node));
	const escaping = throws.filter((thrown) => catcherOf(thrown, node)?.host !== node && translator.interrupts(thrown, node));
	const repeats = surroundings.options.repeats && node.repeats;
	if (!body && boundaries.length === 0 && completes && escaping.length === 0 && !repeats) return translator.pass(node);
	const { enter, finish, restart } = body ? bodySteps(frame, node, body) : stepsWithoutBody(frame, node);
	for (const entry of translator.entries(node)) translator.add({
		node,
		phase: "enter",
		from: entry.from
	}, entry, enter, { put: frame.armedPlaces(node) }, ...translator.sends(node));
	if (completes) translator.complete(node, combine(finish, {
		needsEmpty: [frame.owedPlaces(node)],
		clears: frame.remainsOf(node)
	}));
	if (completes && repeats) translator.complete(node, finish, [restart]);
	for (const thrown of escaping) translator.add({
		node,
		phase: "throw",
		thrown
	}, finish, translator.raise(thrown, node));
	for (const event of boundaries) translateBoundary(translator, event, node, body);
	if (!body) translator.escape(node, [finish]);
}
function stepsWithoutBody(frame, node) {
	const inside = [frame.at("inside", node)];
	return {
		enter: { put: inside },
		finish: { take: inside },
		restart: { put: inside }
	};
}
function bodySteps(frame, node, body) {
	if (body.done !== void 0) return {
		enter: { put: [body.ready] },
		finish: { take: [body.done] },
		restart: { put: [body.ready] }
	};
	const inside = [frame.at("inside", node)];
	const listening = body.listening === void 0 ? [] : [body.listening];
	const put = [
		...inside,
		body.ready,
		...listening
	];
	return {
		enter: {
			put,
			needsEmpty: [inside]
		},
		finish: {
			take: inside,
			needsEmpty: [body.region]
		},
		restart: {
			put,
			clears: [body.bookkeeping]
		}
	};
}
function translateBoundary(translator, event, host, body) {
	const { frame } = translator;
	const inside = [frame.at("inside", host)];
	const sends = translator.sends(event);
	if (event.interrupting) {
		translator.complete(event, combine({
			take: inside,
			clears: [body?.region ?? [], ...frame.remainsOf(host)]
		}, ...sends));
		if (body && catchesThrows(event, body.scope)) translator.complete(event, { take: [frame.at("before", event)] });
	} else {
		const trigger = frame.isArmed(event) ? { take: [frame.at("armed", event)] } : {
			take: inside,
			put: inside
		};
		translator.complete(event, combine(trigger, ...sends));
	}
}
function catchesThrows(event, body) {
	if (hasEvent(event, "signal")) return nodesIn(body).some((node) => thrownBy(node)?.definition.kind === "signal");
	return event.events.some(({ kind }) => kind === "error" || kind === "escalation" || kind === "cancel");
}
function translateEventSubProcess(translator, node) {
	const { frame, surroundings } = translator;
	const body = frame.children.get(node);
	if (!body || frame.listening === void 0) return;
	const inside = [frame.at("inside", node)];
	const listening = [frame.listening];
	const ownListening = body.listening === void 0 ? [] : [body.listening];
	for (const trigger of triggersOf(node)) {
		const put = [
			...inside,
			body.at("before", trigger),
			...ownListening
		];
		let start = {
			take: listening,
			put,
			clears: [frame.region]
		};
		if (!trigger.interrupting) {
			start = {
				take: listening,
				put: [...listening, ...put],
				needsEmpty: [inside]
			};
			if (frame.roundsOf(trigger) < 1e400) start = combine(start, countedRound(frame, trigger));
		}
		const awaited = surroundings.mailboxes?.awaitedBy(trigger) ?? [];
		if (awaited.length === 0) translator.add({
			node,
			phase: "enter"
		}, start);
		for (const box of awaited) translator.add({
			node,
			phase: "enter"
		}, start, {
			take: [box],
			put: [box]
		});
	}
	translator.complete(node, {
		take: inside,
		needsEmpty: [body.region],
		clears: [body.bookkeeping]
	}, [{}]);
}
function countedRound(frame, trigger) {
	const rounds = frame.roundsOf(trigger);
	const fired = frame.bookkeepingPlace({
		kind: "fired",
		node: trigger
	}, rounds > 1 ? "many" : "single");
	return {
		put: [fired],
		below: [{
			place: fired,
			weight: rounds
		}]
	};
}
// src/formats/bpmn/translate/scope.ts
var inclusive = lazyModule("./formats.bpmn.inclusive-joins.js");
var joins = lazyModule("./formats.bpmn.translate.joins.js");
function thrownAt(node, options) {
	const own = thrownBy(node);
	return own ? [own] : options.outcomes?.(node)?.throws ?? [];
}
function endsScopes(thrown, from, options) {
	const catcher = catcherOf(thrown, from);
	return interrupts(thrown, catcher, options.profile) || !catcher && (options.interruptedByCaller?.(thrown) ?? false);
}
var ScopeTranslator = class {
	frame;
	surroundings;
	profile;
	inclusiveJoins = [];
	unfed = new Set();
	constructor(frame, surroundings) {
		this.frame = frame;
		this.surroundings = surroundings;
		this.profile = surroundings.options.profile ?? profileOf(frame.scope);
	}
	translate() {
		this.start();
		for (const node of this.frame.scope.nodes) for (const target of node.linkTargets) this.unfed.add(target);
		for (const node of this.frame.scope.nodes) {
			if (node.kind === "boundary" || isCompensation(node)) continue;
			if (node.isEventSubProcess && node.incoming.length === 0) translateEventSubProcess(this, node);
			else if (isActivity(node)) translateActivity(this, node);
			else this.pass(node);
		}
	}
	add(move, ...steps) {
		this.surroundings.builder.transition(move, steps.length === 1 ? steps[0] : combine(...steps));
	}
	pass(node) {
		const entries = this.entries(node);
		const sends = this.sends(node);
		const waits = this.receipts(node);
		const thrown = this.interruptingThrow(node);
		const exits = thrown ? [this.raise(thrown, node)] : this.exits(node);
		const branches = exits.length > 1 || exits[0].scatter !== void 0;
		if (entries.length > 1 && (branches || waits.length > 1) || entries.some((entry) => entry.gather) && branches || entries.length > 1 && this.frame.allowsSecondTokens && isWork(node) || sends.length > 0 && waits.length > 0 || this.surroundings.options.hasInsidePlace?.(node)) {
			const inside = this.frame.at("inside", node);
			for (const entry of entries) this.add({
				node,
				phase: "enter",
				from: entry.from
			}, entry, { put: [inside] }, ...sends);
			this.complete(node, { take: [inside] }, exits, thrown);
		} else for (const entry of entries) this.complete(node, sends.length > 0 ? {
			...combine(entry, ...sends),
			from: entry.from
		} : entry, exits, thrown);
		if (!isGateway(node) && node.kind !== "end") this.escape(node, entries);
	}
	complete(node, entry, exits = this.exits(node), thrown) {
		const receipts = this.receipts(node);
		const move = {
			node,
			phase: "complete",
			from: entry.from,
			thrown
		};
		const lost = this.surroundings.mailboxes?.lostAt(node) ?? [];
		for (const exit of lost.length > 0 ? exits.map((each) => combine(each, { clears: [lost] })) : exits) {
			if (receipts.length === 0) this.add(move, entry, exit);
			for (const receipt of receipts) this.add(move, entry, receipt, exit);
		}
	}
	escape(node, waiting) {
		if (!this.surroundings.options.escapes) return;
		for (const { take } of waiting) this.add({
			node,
			phase: "escape"
		}, {
			take,
			aborts: true
		});
	}
	entries(node) {
		const { frame } = this;
		if (frame.isAdHoc) return isGateway(node) ? [] : [{ take: [frame.ready] }];
		if (node.kind === "start" && node.incoming.length === 0) return this.startEntries(node);
		const unfed = this.unfed.has(node) ? [{ take: [frame.at("before", node)] }] : [];
		const kind = this.kindOf(node);
		if (kind === "inclusive" && this.joinsAsEngine(node)) {
			const join = new joins.InclusiveJoin(this, node);
			this.inclusiveJoins.push(join);
			return [...join.entries, ...unfed];
		}
		const counts = kind === "parallel" && frame.allowsSecondTokens && this.profile.parallelJoin === "counts";
		if (!counts && node.incoming.length > 1 && (kind === "parallel" || kind === "inclusive" || kind === "complex")) {
			const inputs = node.incoming.map((flow) => frame.flow(flow));
			return [kind === "parallel" ? { take: inputs } : { gather: inputs }, ...unfed];
		}
		const ways = [...node.incoming.map((from) => ({
			take: [frame.flow(from)],
			from
		})), ...unfed];
		const needed = counts ? node.incoming.length : node.quantities?.start ?? 1;
		return needed > 1 ? [joins.countingEntry(this, node, ways, needed)] : ways;
	}
	joinsAsEngine(node) {
		const { frame, profile } = this;
		if (frame.allowsSecondTokens) return profile.inclusiveJoinTakesAll && node.incoming.length > (profile.inclusiveJoinWakes ? 0 : 1);
		return node.incoming.length > 1 && profile !== PROFILES.standard && inclusive.departsFromStandard(node, profile);
	}
	exits(node) {
		const { frame } = this;
		if (node.kind === "end" && hasEvent(node, "terminate")) return [this.terminate(frame)];
		if (frame.isAdHoc) return [node.kind === "boundary" && !node.interrupting ? {} : { put: [frame.ready] }];
		if (node.linkTargets.length > 0) return node.linkTargets.map((target) => ({ put: [frame.at("before", target)] }));
		return (this.surroundings.options.exits?.(node) ?? exitsOf(node, this.kindOf(node), this.profile)).flatMap(({ always, some }) => {
			if (always.length + some.length === 0) return [this.ending()];
			const put = always.flatMap((flow) => copiesOf(frame.flow(flow), node.quantities?.completion ?? 1));
			if (some.length > 0) return [{
				put,
				scatter: some.map((flow) => frame.flow(flow))
			}];
			const awaited = node.kind === "eventBased" ? this.surroundings.mailboxes?.awaitedBy(always[0].target) ?? [] : [];
			return awaited.length > 0 ? awaited.map((box) => ({
				take: [box],
				put: [box, ...put]
			})) : [{ put }];
		});
	}
	sends(node) {
		const put = this.surroundings.mailboxes?.sentBy(node) ?? [];
		return put.length > 0 ? [{ put }] : [];
	}
	raise(thrown, from) {
		const catcher = catcherOf(thrown, from);
		const handler = catcher?.host ?? catcher?.parent.owner;
		let frame = this.frame;
		while (frame.parent && frame.scope !== handler?.parent) frame = frame.parent;
		const body = handler && frame.children.get(handler);
		if (!catcher || !body) return this.terminate(frame);
		const put = [(catcher.host ? frame : body).at("before", catcher)];
		if (catcher.host) return {
			put,
			clears: [
				body.region,
				[frame.at("inside", handler)],
				...frame.remainsOf(handler)
			]
		};
		if (body.listening !== void 0) put.push(body.listening);
		return {
			put: [...put, frame.at("inside", handler)],
			clears: [frame.region, frame.bookkeeping]
		};
	}
	interruptingThrow(node) {
		const thrown = thrownBy(node);
		return thrown && this.interrupts(thrown, node) ? thrown : void 0;
	}
	interrupts(thrown, from) {
		return endsScopes(thrown, from, this.surroundings.options);
	}
	terminate(frame) {
		if (!frame.parent && !this.surroundings.mailboxes) return { aborts: true };
		const clears = [frame.region, frame.bookkeeping];
		return frame.done === void 0 ? { clears } : {
			clears,
			put: [frame.done]
		};
	}
	ending() {
		return this.frame.done === void 0 ? {} : { put: [this.frame.done] };
	}
	receipts(node) {
		return (this.surroundings.mailboxes?.awaitedBy(node) ?? []).map((box) => ({ take: [box] }));
	}
	startEntries(node) {
		const { frame } = this;
		return [{ take: [frame.parent !== void 0 && frame.scope.owner?.isEventSubProcess ? frame.at("before", node) : frame.ready] }];
	}
	start() {
		const { frame } = this;
		if (frame.isAdHoc) return this.add(void 0, { take: [frame.ready] }, this.ending());
		for (const nodes of startsOf$1(frame.scope)) {
			if (nodes[0]?.kind === "start" && nodes[0].incoming.length === 0) continue;
			for (const node of nodes) this.unfed.add(node);
			const put = nodes.map((node) => frame.at("before", node));
			this.add(void 0, { take: [frame.ready] }, put.length > 0 ? { put } : this.ending());
		}
	}
	kindOf(node) {
		return node.kind === "complex" ? this.surroundings.options.complexAs ?? "complex" : node.kind;
	}
};
// src/formats/bpmn/dominators.ts
var Dominators = class {
	hasLoop = false;
	predecessors = new Map();
	ranks = new Map();
	parents = new Map();
	constructor(scope) {
		const starts = new Set(startsOf$1(scope).flat());
		const order = this.postorderFrom(starts).reverse();
		for (let changed = true; changed;) {
			changed = false;
			for (const node of order) {
				const known = this.predecessorsOf(node).filter((other) => this.parents.has(other));
				const parent = starts.has(node) ? void 0 : known.reduce((a, b) => this.common(a, b), known[0]);
				changed ||= !this.parents.has(node) || this.parents.get(node) !== parent;
				this.parents.set(node, parent);
			}
		}
	}
	predecessorsOf(node) {
		return this.predecessors.get(node) ?? [];
	}
	blockBefore = memoized((join) => {
		const entry = this.parents.get(join);
		const nodes = reachable([join], (node) => node === entry ? [] : this.predecessorsOf(node));
		nodes.delete(join);
		return {
			entry,
			nodes
		};
	});
	postorderFrom(starts) {
		const order = [];
		const seen = new Set();
		const path = [{ rest: [...starts] }];
		for (let top = path.at(-1); top; top = path.at(-1)) {
			const next = top.rest.pop();
			if (!next) {
				this.ranks.set(top.node, order.length);
				if (top.node) order.push(top.node);
				path.pop();
				continue;
			}
			if (top.node) cached(this.predecessors, next, () => []).push(top.node);
			if (seen.has(next)) this.hasLoop ||= !this.ranks.has(next);
			else path.push({
				node: next,
				rest: successorsOf(next)
			});
			seen.add(next);
		}
		return order;
	}
	common(a, b) {
		const rankOf = (node) => this.ranks.get(node);
		while (a && b && a !== b) if (rankOf(a) < rankOf(b)) a = this.parents.get(a);
		else b = this.parents.get(b);
		return a && b;
	}
};
var dominatorsOf = memoized((scope) => new Dominators(scope));
// src/formats/bpmn/avoidance.ts
function canEndWithout(scope, isAvoided) {
	const isCutShort = triggersIn(scope).some((start) => start.interrupting && !hasEvent(start, "compensate"));
	if (isAdHoc(scope) || isCutShort) return true;
	const starts = startsOf$1(scope);
	const reached = reachable(starts.flat(), (node) => isAvoided(node) ? node.boundaries : successorsOf(node));
	if ([...reached].some((node) => clearsScope(node) && !isAvoided(node))) return true;
	const free = new Set();
	const leadsOut = ({ target }) => free.has(target);
	const goesOn = (node) => node.linkTargets.length > 0 ? node.linkTargets.some((target) => free.has(target)) : exitsOf(node).some(({ always, some }) => always.every(leadsOut) && (some.length === 0 || some.some(leadsOut)));
	const pending = [...reached];
	for (let node = pending.pop(); node; node = pending.pop()) {
		const isInterrupted = node.boundaries.some((event) => event.interrupting && free.has(event));
		if (free.has(node) || !(isInterrupted || !isAvoided(node) && goesOn(node))) continue;
		free.add(node);
		for (const earlier of dominatorsOf(scope).predecessorsOf(node)) pending.push(earlier);
	}
	return starts.some((nodes) => nodes.every((node) => free.has(node)));
}
// src/formats/bpmn/escalations.ts
var UNKNOWN = {
	always: false,
	atMostOnce: false
};
function frequencyOf(boundary, bodyOf) {
	const { host, events } = boundary;
	if (!host || events.length !== 1 || !hasEvent(boundary, "escalation")) return UNKNOWN;
	const frequencyAt = (node, around) => {
		const thrown = thrownBy(node);
		if (thrown) return [node, ...around].map((from) => catcherOf(thrown, from)).find(Boolean) === boundary ? {
			always: true,
			atMostOnce: true
		} : void 0;
		const body = bodyOf(node);
		if (!body) return node.kind === "callActivity" ? UNKNOWN : void 0;
		if (!node.body && node !== host) return UNKNOWN;
		const inner = body.nodes.flatMap((each) => {
			const frequency = frequencyAt(each, [node, ...around]);
			return frequency ? [[each, frequency]] : [];
		});
		if (inner.length === 0) return void 0;
		return node.repeats || node.isEventSubProcess ? UNKNOWN : frequencyIn(body, new Map(inner));
	};
	return frequencyAt(host, []) ?? UNKNOWN;
}
function frequencyIn(scope, throwers) {
	const later = reachable([...throwers.keys()].flatMap(successorsOf), successorsOf);
	const isSide = (node) => node.kind === "boundary" && !node.interrupting;
	const forks = (node) => isSide(node) || exitsOf(node).some(({ always, some }) => always.length + some.length > 1);
	const aside = reachable(scope.nodes.filter(isSide), successorsOf);
	const oneAtATime = throwers.size === 1 || !scope.nodes.some(forks) && startsOf$1(scope).every(({ length }) => length === 1);
	const counts = (node) => throwers.get(node)?.always === true || node.kind === "end" && hasEvent(node, "error");
	return {
		always: !canEndWithout(scope, counts),
		atMostOnce: oneAtATime && [...throwers].every(([node, { atMostOnce }]) => atMostOnce && !later.has(node) && !aside.has(node))
	};
}
// src/formats/bpmn/translate/frame.ts
var beforeWorkIn = memoized(({ nodes, engine: { profile } }) => {
	const absorbs = (node) => isJoin(node) || node.kind === "inclusive" && profile.inclusiveJoinTakesAll && profile.inclusiveJoinWakes;
	return reachable(nodes.filter(isWork), ({ incoming }) => incoming.map(({ source }) => source).filter((node) => !absorbs(node)));
});
var Frame = class {
	builder;
	scope;
	options;
	parent;
	region = [];
	ready;
	done;
	listening;
	bookkeeping = [];
	children = new Map();
	isAdHoc;
	allowsSecondTokens;
	main;
	funnels;
	flows = new Map();
	nodePlaces = {
		inside: new Map(),
		before: new Map(),
		armed: new Map()
	};
	frequencyOf = memoized((event) => frequencyOf(event, (activity) => activity.body ?? this.options.calleeOf?.(activity)));
	constructor(builder, scope, options, parent) {
		this.builder = builder;
		this.scope = scope;
		this.options = options;
		this.parent = parent;
		this.isAdHoc = isAdHoc(scope) && !options.followsFlows;
		this.allowsSecondTokens = options.allowsSecondTokens ?? false;
		this.main = mainNodesOf(scope);
		this.funnels = funnelsOf(scope);
		this.ready = this.place({
			kind: "scope",
			scope,
			state: "ready"
		}, "single");
	}
	place(spot, holds) {
		return this.adopt(this.builder.place(spot, holds));
	}
	bookkeepingPlace(spot, holds = "single") {
		const place = this.builder.place(spot, holds, true);
		this.bookkeeping.push(place);
		return this.parent?.adopt(place) ?? place;
	}
	flow(flow) {
		let place = this.flows.get(flow);
		if (place === void 0) {
			place = this.place({
				kind: "flow",
				flow
			}, this.capacityOf(flow));
			this.flows.set(flow, place);
		}
		return place;
	}
	at(kind, node) {
		let place = this.nodePlaces[kind].get(node);
		if (place === void 0) {
			const exits = [node, ...node.boundaries].flatMap(({ outgoing }) => outgoing);
			const single = kind !== "armed" && (this.isAdHoc || exits.some((flow) => this.isSingle(flow)));
			place = this.place({
				kind,
				node
			}, single ? this.capacityAt(node) : "many");
			this.nodePlaces[kind].set(node, place);
		}
		return place;
	}
	armedPlaces(activity) {
		return activity.boundaries.filter((event) => !event.interrupting && !isCompensation(event) && this.isArmed(event)).flatMap((event) => copiesOf(this.at("armed", event), this.roundsOf(event)));
	}
	owedPlaces(activity) {
		return activity.boundaries.filter((event) => !event.interrupting && this.frequencyOf(event).always && this.isArmed(event)).map((event) => this.at("armed", event));
	}
	roundsOf(event) {
		if (this.frequencyOf(event).atMostOnce) return 1;
		if (this.options.countsCycles) return roundsOf(event);
		return firesOnce(event) ? 1 : 1e400;
	}
	isArmed(event) {
		if (this.roundsOf(event) === 1e400) return false;
		if (!this.options.forgetsOnce) return true;
		const meetsOthers = (node) => node.kind !== "end" && (!this.isSide(node) || isGateway(node) && node.kind !== "exclusive" && node.incoming.length > 1);
		return [...reachable([event], successorsOf)].some(meetsOthers);
	}
	remainsOf(activity) {
		return [this.armedPlaces(activity), this.children.get(activity)?.bookkeeping ?? []];
	}
	isSide(node) {
		return !this.main.has(node);
	}
	adopt(place) {
		this.region.push(place);
		for (let frame = this.parent; frame; frame = frame.parent) frame.region.push(place);
		return place;
	}
	capacityOf(flow) {
		return this.isSingle(flow) ? this.capacityAt(flow.target) : "many";
	}
	capacityAt(node) {
		if (!this.allowsSecondTokens || beforeWorkIn(this.scope).has(node)) return "single";
		return dominatorsOf(this.scope).hasLoop ? "many" : void 0;
	}
	isSingle(flow) {
		return this.main.has(flow.source) && !this.funnels.has(flow);
	}
};
// src/formats/bpmn/translate/translate.ts
function translate(scope, options = {}) {
	const builder = new NetBuilder();
	const top = translateFrames(scope, {
		builder,
		options
	});
	let start = top.ready;
	if (top.listening !== void 0) start = wrapInInstance(builder, top, false);
	return builder.build(markingOf([{
		place: start,
		weight: 1
	}]), {
		kind: "markings",
		markings: [[]]
	});
}
function translateFrames(scope, surroundings) {
	const { builder, options } = surroundings;
	const frames = [new Frame(builder, scope, options)];
	for (const frame of frames) for (const node of frame.scope.nodes) {
		if (!node.body || isCompensation(node) || !options.inline?.(node)) continue;
		const body = new Frame(builder, node.body, options, frame);
		frame.children.set(node, body);
		frames.push(body);
		if (node.isEventSubProcess) frame.listening ??= frame.bookkeepingPlace({
			kind: "scope",
			scope: frame.scope,
			state: "listening"
		});
		else if (!frame.isSide(node) && !options.hasInsidePlace?.(node) && holdsOneToken(node)) body.done = frame.place({
			kind: "scope",
			scope: node.body,
			state: "done"
		}, "single");
	}
	const translators = frames.map((frame) => new ScopeTranslator(frame, surroundings));
	for (const translator of translators) translator.translate();
	for (const join of translators.flatMap(({ inclusiveJoins }) => inclusiveJoins)) join.connect();
	return frames[0];
}
function wrapInInstance(builder, top, restarts, triggers = []) {
	const { scope } = top;
	const idle = builder.place({
		kind: "scope",
		scope,
		state: "ready"
	}, "single", restarts);
	const running = builder.place({
		kind: "scope",
		scope,
		state: "running"
	}, "single", true);
	const put = [
		running,
		top.ready,
		...top.listening === void 0 ? [] : [top.listening]
	];
	if (triggers.length === 0) builder.transition(void 0, {
		take: [idle],
		put
	});
	for (const box of triggers) builder.transition(void 0, {
		take: [idle, box],
		put: [...put, box]
	});
	builder.transition(void 0, {
		take: [running],
		put: restarts ? [idle] : [],
		needsEmpty: [top.region],
		clears: [top.bookkeeping]
	});
	return idle;
}
function holdsOneToken({ body, boundaries }) {
	if (!body || boundaries.some((event) => !isCompensation(event))) return false;
	const forks = (node) => node.isEventSubProcess && !isCompensation(node) || node.kind === "boundary" && !node.interrupting || node.quantities !== void 0 || exitsOf(node).some(({ always, some }) => always.length + some.length > 1);
	return startsOf$1(body).every((nodes) => nodes.length <= 1) && !body.nodes.some(forks);
}
// src/checks/soundness/rules/broken-reference.ts.declaration.ts
var BROKEN_REFERENCE = {
	id: "broken-reference",
	severity: "error",
	summary: "A flow, arc or link leads nowhere, or an id is used twice.",
	description: "The file refers to an element that is not there, or gives two elements one id, so that tools cannot agree on what the model means.",
	bearsOnVerdict: true
};
// src/checks/soundness/rules/broken-reference.ts
function brokenReference({ at, message, excuse, related }) {
	return {
		rule: BROKEN_REFERENCE,
		at,
		summary: message,
		...excuse && {
			why: excuse,
			severity: "warning"
		},
		related: related && [related]
	};
}
// src/formats/pnml/trace.ts
function placeOf(net, place) {
	return net.places[place].source;
}
function transitionOf(net, transition) {
	return net.transitions[transition].source;
}
function netTrace(net, run, relevant) {
	return traceOf(replay(net, run, relevant), {
		idsOf: (places) => places.slice(0, MAX_TOKENS_LISTED).map((place) => placeOf(net, place).id),
		stepOf: ({ firing, isIncidental }) => ({
			at: transitionOf(net, firing.transition),
			quiet: isIncidental
		})
	});
}
// src/checks/soundness/rules/deadlock.ts.declaration.ts
var DEADLOCK = {
	id: "deadlock",
	severity: "error",
	summary: "A case can get stuck for good.",
	description: "Some run reaches a point where the case has not finished and nothing can happen any more, most often because a join waits for a branch that was never started.",
	bearsOnVerdict: true,
	isFixable: true
};
// src/checks/soundness/rules/deadlock.ts
function processDeadlock({ moves, spots }, wait, marking) {
	const join = moves[wait.transition]?.node;
	const awaited = wait.missing.flatMap((place) => {
		const spot = spots[place];
		return ("flow" in spot ? spot.flow?.source : void 0) ?? [];
	});
	const chooser = wait.choice && moves[wait.choice.transition]?.node;
	const draft = {
		rule: DEADLOCK,
		at: join,
		ending: "stuck"
	};
	const held = spots[wait.held];
	if (join.quantities) return {
		...draft,
		summary: `${quote(join)} can wait forever for more tokens.`,
		why: `Its startQuantity is ${join.quantities.start}, and a case can bring fewer.`
	};
	const isAsleep = !markedPlaces(marking).some((place) => spots[place].kind === "woken" && spots[place].node === join);
	const named = held.kind === "flow" ? awaited.filter((node) => node !== chooser && node !== join) : [];
	return {
		...draft,
		summary: `${quote(join)} can wait forever for ${named.length > 0 ? quoteAll(named) : "a branch that does not come"}.`,
		...held.kind === "waiting" && (join.kind === "parallel" || isAsleep) ? causeOnEngine(join, chooser) : causeInProcess(join, wait, awaited, chooser)
	};
}
function causeOnEngine(join, chooser) {
	const { title } = profileOf(join);
	if (join.kind === "parallel") return { why: `On ${title}, it goes on each time that ${join.incoming.length} tokens have come, by any flows, and a case can leave it with fewer.` };
	const rule = `On ${title}, an inclusive join is tested only when a token arrives, so it keeps waiting for a branch that has gone another way.`;
	if (!chooser) return { why: rule };
	return causedBy(chooser, `can take a branch away while another waits here. ${rule}`, "The branch is lost here.");
}
function causeInProcess(join, wait, awaited, chooser) {
	if (join.kind !== "parallel") return { why: "An inclusive gateway waits for every branch that could still come, and one of those is itself waiting for this gateway." };
	if (wait.waitsForItself) return { why: "That flow comes back from later in the process, so it is only taken after this gateway, which waits for all its incoming flows." };
	const all = join.incoming.length > 2 ? "all of its incoming flows" : "both";
	if (!chooser) {
		if (wait.firedBefore) return { why: `One flow comes here more often than another, but this gateway waits for ${all} each time.` };
		return causedBy(awaited[0] ?? join, "is never reached in this run, but this gateway waits for it.", "This is never reached.");
	}
	const remark = "The branch is lost here.";
	if (chooser.kind === "start") return causedBy(chooser, `starts a case on its own, but this gateway waits for ${all}.`, remark);
	if (chooser.host) return causedBy(chooser, `can interrupt ${quote(chooser.host)}, but this gateway still waits for it to finish.`, remark);
	if (isActivity(chooser) && chooser.outgoing.length < 2) return causedBy(chooser, `can finish without ${quoteAll(chooser.boundaries, "or")}, but this gateway waits for that too.`, remark);
	if (chooser.kind !== "exclusive" && chooser.kind !== "eventBased") return causedBy(chooser, `can leave out a branch, but this gateway waits for ${all}.`, remark);
	return causedBy(chooser, wait.choiceLeadsHere ? `takes one branch, but this gateway waits for ${all}.` : "can send its branch another way, but this gateway still waits for it.", remark);
}
function withoutStart({ element, engine }) {
	return {
		rule: DEADLOCK,
		at: element,
		summary: `${quote(element)} has no start event, so no case can get through it.`,
		why: `On ${engine.profile.title}, it deploys, and fails when it is started.`,
		fix: "Add a start event."
	};
}
function withoutExit(gateway) {
	return {
		rule: DEADLOCK,
		at: gateway,
		summary: `No flow leaves ${quote(gateway)}, so no case can get through it.`,
		why: `On ${gateway.parent.engine.profile.title}, an inclusive gateway fails when it finds no flow to take.`,
		fix: "Lead it on, if only to an end event."
	};
}
function netDeadlock(net, wait) {
	const at = transitionOf(net, wait.transition);
	const missing = wait.missing.map((place) => placeOf(net, place));
	const held = quote(placeOf(net, wait.held));
	if (missing.length === 0) {
		const why = `${held} holds a token, but an inhibitor arc or a full place holds the transition back, and nothing else can fire.`;
		return {
			rule: DEADLOCK,
			at,
			summary: `${quote(at)} can be blocked forever.`,
			why,
			ending: "stuck"
		};
	}
	const what = wait.missing.includes(wait.held) ? "more tokens" : "a token";
	return {
		rule: DEADLOCK,
		at,
		summary: `${quote(at)} can wait forever for ${what} on ${quoteAll(missing)}.`,
		...causeInNet(net, wait),
		ending: "stuck"
	};
}
function causeInNet(net, wait) {
	const held = placeOf(net, wait.held);
	const chooser = wait.choice && transitionOf(net, wait.choice.transition);
	if (!chooser) return causedBy(held, `keeps its token, and nothing that can still fire brings ${quote(transitionOf(net, wait.transition))} the rest.`, "A token stays here.");
	return causedBy(chooser, `takes the case another way, which leaves a token on ${quote(held)} that nothing can take.`, "The token that is needed is lost here.");
}
function deadEnd(at, hasToken) {
	return {
		rule: DEADLOCK,
		at,
		summary: hasToken ? `A case can stop at ${quote(at)} without having finished.` : `A case can vanish at ${quote(at)} without reaching the end.`,
		why: hasToken ? "Nothing takes a token from this place, and the marking is not a final one." : "This transition takes the last token and puts none anywhere.",
		ending: "stuck"
	};
}
// src/checks/soundness/rules/dead-element.ts.declaration.ts
var DEAD_ELEMENT = {
	id: "dead-element",
	severity: "error",
	summary: "An element can never run.",
	description: "No run from the start of the model reaches this task, event, gateway or transition.",
	bearsOnVerdict: true
};
// src/checks/soundness/rules/dead-element.ts
function deadNode(node, isDead) {
	const draft = {
		rule: DEAD_ELEMENT,
		at: node,
		summary: `${quote(node)} can never run.`
	};
	if (node.incoming.length === 0) {
		if (hasEvent(node, "link")) return {
			...draft,
			why: "No link event in its process or sub-process throws to it.",
			fix: "Add the throwing link, or remove this one."
		};
		if (node.kind === "catch") return {
			...draft,
			why: "No flow leads to it, and it is not attached to an activity.",
			fix: "Connect it, attach it as a boundary event, or remove it."
		};
		return {
			...draft,
			why: "No flow leads to it, and cases begin only at a start event.",
			fix: "Connect it, or remove it."
		};
	}
	const before = node.incoming.map(({ source }) => source).find((source) => !isDead(source));
	if (!before) return {
		...draft,
		why: "It is part of a loop that no flow leads into.",
		fix: "Connect the loop, or remove it."
	};
	if (before.kind === "end") return {
		...draft,
		...causedBy(before, "is an end event, so nothing follows it.", "The case ends here.")
	};
	if (node.incoming.length > 1 && node.kind === "parallel") return {
		...draft,
		why: "It waits for all its incoming flows, and no case brings them all."
	};
	return {
		...draft,
		...causedBy(before, "never finishes normally, so the flow that leaves it is never taken.", "This never finishes normally.")
	};
}
function deadTransition(net, transition) {
	const at = transitionOf(net, transition);
	const draft = {
		rule: DEAD_ELEMENT,
		at,
		summary: `${quote(at)} can never fire.`
	};
	const { consume, inhibit } = net.transitions[transition];
	const unfed = consume.find(({ place }) => adjacencyOf(net).producers[place].length === 0 && tokensOn(net.initial, place) === 0);
	if (unfed) return {
		...draft,
		...causedBy(placeOf(net, unfed.place), "starts empty, and no arc leads to it.", "This place never gets a token.")
	};
	const inputs = quoteAll(consume.map(({ place }) => placeOf(net, place)));
	if (inhibit?.length) return {
		...draft,
		why: "No case brings it its tokens at a time when its inhibitor arcs, and the capacities after it, allow it to fire."
	};
	const needs = consume.some(({ weight }) => weight > 1) ? "enough tokens" : "a token";
	return {
		...draft,
		why: `One case never has ${needs} on ${inputs}${consume.length > 1 ? " at the same time" : ""}.`
	};
}
// src/checks/soundness/engine-faults.ts
function engineFaultsIn(scope, profile) {
	const drafts = scope.nodes.flatMap((node) => {
		if (node.kind === "inclusive" && node.outgoing.length === 0) return profile.failsAtInclusiveEnd ? withoutExit(node) : [];
		return node.boundaries.length > 1 && profile.firstErrorEventCatches ? secondCatchers(node, profile) : [];
	});
	if (drafts.length === 0) return drafts;
	const reached = reachedNodesOf(scope);
	return drafts.filter(({ at }) => reached.has(at));
}
function secondCatchers({ boundaries }, profile) {
	const byError = groupBy$1(boundaries, ({ events: [event, ...more] }) => event?.kind === "error" && event.code !== void 0 && more.length === 0 ? JSON.stringify([event.code, profile.catchesErrorById && event.id]) : void 0);
	byError.delete(void 0);
	return [...byError.values()].flatMap(([first, ...others]) => others.map((at) => ({
		rule: DEAD_ELEMENT,
		at,
		summary: `${quote(at)} can never run.`,
		why: `On ${profile.title}, ${quote(first)} (line {line}) catches the error ${quote(first.events[0].code ?? "")}, since it comes first in the file.`,
		fix: "Give each event an error code of its own, or keep one and split the flow after it.",
		related: [{
			at: first,
			message: "This one catches the error."
		}]
	})));
}
// src/checks/soundness/rules/improper-completion.ts.declaration.ts
var IMPROPER_COMPLETION = {
	id: "improper-completion",
	severity: "error",
	summary: "A net reaches its end with tokens left over.",
	description: "Some run marks the end of the net while work on the same case is still waiting or going on.",
	bearsOnVerdict: true
};
// src/checks/soundness/rules/improper-completion.ts
function tokenLeftOver(net, place, wait) {
	const at = placeOf(net, place);
	return {
		rule: IMPROPER_COMPLETION,
		at,
		summary: `A case can reach the end with a token left on ${quote(at)}.`,
		...wait ? causeInNet(net, wait) : { why: "Nothing takes a token from this place, and no final marking has it." },
		ending: "token left over"
	};
}
function endReachedTwice(net, end, meeting) {
	const at = placeOf(net, meeting.place);
	const through = meeting.place === end ? "" : `, since two tokens pass ${quote(at)}`;
	const split = meeting.split && transitionOf(net, meeting.split.transition);
	return {
		rule: IMPROPER_COMPLETION,
		at,
		summary: `One case can reach the end ${quote(placeOf(net, end))} more than once${through}.`,
		...split && causedBy(split, "puts out several tokens, and no transition joins them again.", "The tokens part here."),
		ending: "token left over"
	};
}
// src/checks/soundness/rules/lack-of-synchronization.ts.declaration.ts
var LACK_OF_SYNCHRONIZATION = {
	id: "lack-of-synchronization",
	severity: "error",
	summary: "Parallel branches merge without waiting, so what follows runs twice.",
	description: "Branches of a BPMN process that run at the same time meet at an element that lets each of them through on its own.",
	bearsOnVerdict: true,
	isFixable: true
};
// src/checks/soundness/rules/lack-of-synchronization.ts
function lackOfSynchronization({ moves, spots }, meeting) {
	const spot = spots[meeting.place];
	const merge = spot.kind === "flow" ? spot.flow.source : spot.node;
	const splitMove = meeting.split && moves[meeting.split.transition];
	const split = splitMove?.phase === "enter" ? splitMove.node.boundaries.find((event) => !event.interrupting) ?? splitMove.node : splitMove?.node;
	const draft = {
		rule: LACK_OF_SYNCHRONIZATION,
		at: merge,
		ending: "runs twice"
	};
	const quantity = merge.quantities?.completion ?? 1;
	if (quantity > 1) return {
		...draft,
		summary: `${quote(merge)} sends the case on ${quantity} times, so what follows runs as often.`,
		why: `Its completionQuantity is ${quantity}, and nothing after it waits for that many.`
	};
	if (split === merge && !merge.host) return {
		...draft,
		summary: `${quote(merge)} can start a branch again before it has moved on, so that branch runs twice at once.`,
		why: "Another of its branches leads back to it without waiting for the first."
	};
	const summary = merge.kind === "inclusive" || merge.kind === "complex" || merge.kind === "parallel" ? `${quote(merge)} can let one case through twice, so what follows runs twice.` : `${quote(merge)} lets parallel branches through one by one, so what follows runs twice.`;
	return {
		...draft,
		summary,
		...causeOf(split)
	};
}
function survivedByEngine(draft, { title }) {
	return {
		...draft,
		severity: "warning",
		summary: `${quote(draft.at)} can let one case through twice.`,
		why: `${draft.why ?? ""} On ${title}, no run was found in which that starts any work twice.`.trim(),
		ending: "two tokens"
	};
}
function causeOf(split) {
	if (!split) return { why: "With no start event, all elements without an incoming flow start at the same time, and nothing joins them." };
	const remark = "The branches start here.";
	if (split.host) return causedBy(split, `does not interrupt ${quote(split.host)}, so its branch runs beside the main one, as often as the event occurs.`, remark);
	return causedBy(split, `${split.kind === "parallel" ? "starts" : "can start"} several branches at once, and nothing waits for all of them before they come here.`, remark);
}
// src/checks/soundness/rules/unbounded.ts.declaration.ts
var UNBOUNDED = {
	id: "unbounded",
	severity: "error",
	summary: "Tokens pile up in a net without limit.",
	description: "A sequence of transitions can repeat forever and leaves more tokens behind each time.",
	bearsOnVerdict: true
};
// src/checks/soundness/rules/unbounded.ts
function unbounded(at, place, loop) {
	return {
		rule: UNBOUNDED,
		at,
		summary: `${quote(at)} can pile up tokens on ${quote(place)} without limit.`,
		why: `${quoteAll(loop)} can fire again and again, and each round leaves more tokens on ${quote(place)} (line {line}).`,
		related: [{
			at: place,
			message: "The tokens pile up here."
		}],
		ending: "and round again"
	};
}
// src/checks/soundness/faults.ts
function processFault(translation, fault, scope) {
	const nodeOf = ({ transition }) => translation.moves[transition]?.node ?? [];
	let draft;
	if (fault.kind === "overfull") draft = lackOfSynchronization(translation, fault.meeting);
	else if (fault.kind === "deadlock") draft = fault.wait ? processDeadlock(translation, fault.wait, fault.marking) : unexplained(scope);
	else {
		const loop = fault.loop.flatMap(nodeOf);
		const inLoop = new Set(loop);
		draft = livelock([...(fault.run ?? []).flatMap(nodeOf), ...loop].find((node) => inLoop.has(node)) ?? scope, loop, fault.kind === "livelock" && fault.hasExit);
	}
	return withRun(draft, fault, (run, telling) => bpmnTrace(translation, run, telling));
}
function netFault(net, fault, model) {
	return withRun(wordNetFault(net, fault, model), fault, (run, telling) => netTrace(net, run, telling));
}
function unexplained(at) {
	return {
		rule: DEADLOCK,
		at,
		summary: `Some case of ${quote(at)} cannot finish properly.`,
		why: "Its splits and joins do not match. That is proved, but finding the run takes more than the budget.",
		fix: "Raise --max-states or `limits.states` to see it."
	};
}
function wordNetFault(net, fault, model) {
	const transition = (index) => index < net.transitions.length ? transitionOf(net, index) : model;
	if (fault.kind === "overfull") return unexplained(model);
	if (fault.kind !== "deadlock") {
		const loop = fault.loop.map((firing) => transition(firing.transition));
		if (fault.kind === "livelock") return livelock(transition(fault.head), loop, fault.hasExit);
		return unbounded(transition(fault.source), placeOf(net, fault.place), loop);
	}
	const { place, wait, meeting, marking } = fault;
	if (place === void 0) return deadEnd(transition(fault.run?.at(-1)?.transition ?? 1e400), false);
	if (meeting) return endReachedTwice(net, place, meeting);
	if (net.end.kind === "markings" && net.end.markings.some((final) => covers(marking, final))) return tokenLeftOver(net, place, wait);
	return wait ? netDeadlock(net, wait) : deadEnd(placeOf(net, place), true);
}
function withRun(draft, fault, trace) {
	if (!fault.run) {
		const reason = fault.isRunLeftOut ? "the model has too many faults to show one for each" : "another fault stops every case before it gets here";
		return {
			...draft,
			why: `${draft.why ?? ""} No run is shown, since ${reason}.`.trim()
		};
	}
	const loop = "loop" in fault ? fault.loop : [];
	const steps = trace([...fault.run, ...loop], new Set([...fault.telling, ...loop]));
	const cause = loop.length === 0 ? draft.related?.[0]?.at : void 0;
	const named = [steps.findLast(({ at }) => at === cause), draft.rule === LACK_OF_SYNCHRONIZATION ? steps.findLast(({ at }) => at === draft.at) : void 0];
	return {
		...draft,
		trace: steps.map((step) => named.includes(step) ? {
			...step,
			quiet: false
		} : step)
	};
}
// src/checks/soundness/rules/inconclusive.ts.declaration.ts
var INCONCLUSIVE = {
	id: "inconclusive",
	severity: "warning",
	summary: "The check reached no verdict.",
	description: "The model was neither proved sound nor shown to be faulty. The finding says why, and what to change to get an answer."
};
// src/checks/soundness/rules/inconclusive.ts
var RAISE_THE_BUDGET = "Raise --max-states or `limits.states`";
function undecided(at, reason, maxStates) {
	const summary = `Whether every case of ${quote(at)} can finish is not known.`;
	if (reason === "pile-up") return {
		rule: INCONCLUSIVE,
		at,
		summary,
		why: "A non-interrupting event or a message can repeat without limit and then meet other branches. No fault showed in a few repetitions, and more were not tried.",
		fix: "Let the repeating branch run to an end event of its own, or put it in an event sub-process."
	};
	return {
		rule: INCONCLUSIVE,
		at,
		summary,
		why: `The search used up its budget of ${formatCount(maxStates)} states without a proof or a fault.`,
		fix: `${RAISE_THE_BUDGET}, or rebuild tangled parts as blocks with one way in and one way out.`
	};
}
function undecidedForManyCases(at, maxStates) {
	return {
		rule: INCONCLUSIVE,
		severity: "notice",
		subject: "generalized",
		at,
		summary: `One case of ${quote(at)} can always finish, but whether several at once can is not known.`,
		why: `The proof for any number of cases used up its budget of ${formatCount(maxStates)} states.`,
		fix: `${RAISE_THE_BUDGET}.`
	};
}
function unsupportedElement(at, tag) {
	return {
		rule: INCONCLUSIVE,
		at,
		summary: `A sequence flow is attached to ${quote(at)}, a <${tag}> whose behaviour is not known, so this part is not checked.`,
		fix: "Use a standard task, event or gateway here."
	};
}
function dependsOnComplexGateway(fault, gateway) {
	return {
		rule: INCONCLUSIVE,
		at: gateway,
		subject: fault.at.id,
		summary: `Whether this part is sound depends on the rule of ${quoteAs("complex gateway", gateway)}, which is not checked.`,
		why: `If it behaves like an inclusive gateway: ${fault.summary}`,
		fix: "Use an exclusive, parallel or inclusive gateway.",
		related: fault.at === gateway ? [] : [{
			at: fault.at,
			message: "The fault would show here."
		}],
		trace: fault.trace,
		ending: fault.ending
	};
}
function dependsOnLoopEnd(fault, event) {
	return {
		rule: INCONCLUSIVE,
		at: event,
		subject: fault.at.id,
		summary: `Whether this part is sound depends on ${quote(event)}, which ends a multi-instance activity further out. That is not followed.`,
		why: `If it ended only its own sub-process: ${fault.summary}`,
		fix: "Throw an error or an escalation, and catch it on the multi-instance activity.",
		related: [{
			at: fault.at,
			message: "The fault would show here."
		}]
	};
}
function needsSeveralInstances(at, pool) {
	return {
		rule: INCONCLUSIVE,
		at,
		summary: "Whether the pools can block each other is not known.",
		why: `${quote(pool)} (line {line}) can be started again while it is still running, and only one instance at a time is checked.`,
		fix: "Mark its pool as multi-instance.",
		related: [{
			at: pool,
			message: "This can be started again while it runs."
		}]
	};
}
// src/checks/soundness/many-faults.ts
function moreFaults(at, parts) {
	return {
		rule: INCONCLUSIVE,
		severity: "notice",
		subject: "more faults",
		at,
		summary: `${quote(at)} has so many faults that ${counted(parts, "more part")} of it went unexamined.`,
		fix: "Fix the faults that are shown, and check again."
	};
}
// src/checks/soundness/method.ts
var VERDICTS = {
	finishes: "can always finish",
	faulty: "faulty",
	unknown: "undecided"
};
function methodInWords(net, log, whole) {
	const name = (place) => {
		const { source } = net.places[place];
		return source ? quote(nameOf$1(source)) : `place ${place}`;
	};
	const fragments = new Set(log.flatMap(({ fragment }) => fragment ?? [])).size;
	const size = sizeInWords({
		places: net.places.length,
		transitions: net.transitions.length
	});
	const lines = log.map(({ fragment, decision }) => {
		return `${fragment ? `fragment from ${name(fragment.entry)} to ${name(fragment.exit)}` : whole}: ${decisionInWords(decision)}`;
	});
	return fragments > 0 ? [`${whole}: ${size}, in ${counted(fragments, "fragment")}`, ...lines] : lines;
}
function sequenceInWords({ places, transitions }, whole) {
	return `${whole}: ${sizeInWords({
		places: places.length,
		transitions: transitions.length
	})}, with one token and no need to be reduced; can always finish, by a path from each node to an end`;
}
function decisionInWords({ before, after, method, states, verdict }) {
	if (method === "shape") return `${sizeInWords(before)}; ${VERDICTS[verdict]}, as a plain block`;
	const how = {
		reduction: "reduction alone",
		search: `a search of ${counted(states, "state")}`,
		"free choice": "the rank theorem for free-choice nets",
		"random walks": "random walks"
	}[method];
	return `${sizeInWords(before)}, reduced to ${sizeInWords(after)}; ${VERDICTS[verdict]}, by ${how}`;
}
function sizeInWords({ places, transitions }) {
	return `${counted(places, "place")} and ${counted(transitions, "transition")}`;
}
// src/checks/soundness/second-tokens.ts
function isSecondToken({ rule }) {
	return rule === LACK_OF_SYNCHRONIZATION;
}
function weighSecondTokens(scope, strict, withSecondTokens) {
	const repeats = new Set(withSecondTokens.filter(isSecondToken).map(({ at }) => at));
	const repeatsWork = ({ at }) => [...reachable([at], successorsOf)].some((node) => repeats.has(node));
	const meetings = strict.filter(isSecondToken);
	const isExplained = meetings.some(repeatsWork);
	return distinctDrafts([
		...meetings.map((draft) => repeatsWork(draft) ? draft : survivedByEngine(draft, scope.engine.profile)),
		...repeats.size > 0 ? strict : [],
		...withSecondTokens.filter((draft) => isSecondToken(draft) ? !isExplained : draft.rule !== INCONCLUSIVE).map(doubtSplitChoice)
	]);
}
function doubtSplitChoice(draft) {
	const ways = new Map();
	const twoWays = draft.trace?.find(({ at, put = [] }) => {
		const { kind, outgoing } = at;
		const taken = outgoing.filter(({ id }) => put.includes(id)).map(({ start }) => start).join();
		return kind !== "eventBased" && taken !== "" && cached(ways, at, () => taken) !== taken;
	});
	if (draft.rule !== DEADLOCK || !twoWays) return draft;
	const doubt = `This needs the case to leave ${quote(twoWays.at)} twice, by different flows.`;
	return {
		...draft,
		severity: "warning",
		why: `${draft.why ?? ""} ${doubt}`.trim()
	};
}
// src/checks/soundness/unchecked.ts
function uncheckedParts({ document: { root }, definitions }) {
	const notice = {
		rule: INCONCLUSIVE,
		severity: "notice",
		subject: "nothing to check"
	};
	const choreographies = ownChildren(root, "choreography").map(elementOf);
	if (choreographies.length > 0) return choreographies.map((at) => ({
		...notice,
		at,
		summary: `${quote(at)} is a choreography, which is not checked.`,
		why: "Only processes and the messages between their pools are."
	}));
	if (definitions.processes.some(({ nodes, broken }) => nodes.length + broken.length > 0)) return [];
	const summary = "This file has no process with anything in it, so nothing is checked.";
	return [{
		...notice,
		at: elementOf(root),
		summary
	}];
}
function assumptionsOf(model) {
	const { process } = model;
	const note = (at, text) => ({
		model,
		kind: "notChecked",
		at,
		text
	});
	const notes = nodesIn(process).flatMap((node) => {
		if (endsOuterLoop(node)) return note(node, `${quote(node)} is read as ending its own scope, not a multi-instance activity further out.`);
		return node.outgoing.filter(({ condition }) => condition !== void 0).length > 1 && (node.quantities?.completion ?? 1) > 1 ? note(node, `The completionQuantity of ${quote(node)} is not applied to its conditional flows.`) : [];
	});
	if (!isAdHoc(process)) return notes;
	const reading = hasSeparateParts(process) ? "each part that can be started by name is checked on its own" : "its parts wait for each other, and their flows are not checked";
	return [...notes, note(process.element, `${quote(process.element)} is an ad-hoc process: ${reading}.`)];
}
function endsOuterLoop(node) {
	return hasEvent(node, "terminate") && !node.parent.owner?.repeats && node.xml.children.some(({ attributes }) => Object.entries(attributes).some(([name, value]) => name.endsWith(":terminateMultiInstance") && flagOf(value)));
}
function eventThatCutsShort(scope) {
	const loopAround = ({ owner }) => !owner || owner.repeats ? owner : loopAround(owner.parent);
	const loop = loopAround(scope);
	return loop && nodesIn(scope).find((node) => node.parent !== scope && endsOuterLoop(node) && loopAround(node.parent) === loop);
}
// src/checks/soundness/verdict.ts
function verdictOf(outcome, hasDeadElements) {
	if (outcome === "faulty" || hasDeadElements) return "unsound";
	return outcome === "finishes" ? "sound" : "unknown";
}
// src/checks/soundness/check-scope.ts
function checkScope(scope, options, budget) {
	if (!isWhole(scope)) return {
		verdict: "unknown",
		drafts: [...scope.broken.map(brokenReference), ...scope.unsupported.map((element) => unsupportedElement(element, element.xml.name))],
		outcomes: {
			completes: true,
			throws: throwsOf(scope, scope.nodes, options)
		},
		method: () => []
	};
	let checked = checkReading(scope, options, budget);
	const profile = options.profile ?? scope.engine.profile;
	if (profile.failsWithoutStart && lacksStart(scope)) return {
		...checked,
		verdict: "unsound",
		drafts: [withoutStart(scope)]
	};
	if (profile !== PROFILES.standard && checked.drafts.some(isSecondToken)) {
		const withSecondTokens = checkReading(scope, {
			...options,
			allowsSecondTokens: true
		}, budget);
		checked = {
			...checked,
			drafts: withSecondTokens.isOverBudget ? checked.drafts : weighSecondTokens(scope, checked.drafts, withSecondTokens.drafts)
		};
	}
	if (checked.drafts.some(({ rule }) => rule === LIVELOCK) && canBeInterrupted(scope, options)) return checkScope(scope, {
		...options,
		escapes: true
	}, budget);
	const faults = engineFaultsIn(scope, profile);
	if (faults.length > 0) checked = {
		...checked,
		verdict: "unsound",
		drafts: distinctDrafts([...faults, ...checked.drafts])
	};
	const loopEnd = checked.verdict === "unsound" ? eventThatCutsShort(scope) : void 0;
	if (loopEnd && checked.drafts.every(({ rule }) => rule === DEADLOCK || rule === LIVELOCK)) return {
		...checked,
		verdict: "unknown",
		drafts: checked.drafts.map((draft) => dependsOnLoopEnd(draft, loopEnd))
	};
	const complex = scope.nodes.filter((node) => node.kind === "complex" && node.incoming.length + node.outgoing.length > 2);
	if (complex.length > 0 && checked.drafts.length > 0) {
		const readings = ["exclusive", "parallel"].map((complexAs) => checkReading(scope, {
			...options,
			complexAs
		}, budget).drafts);
		const drafts = checked.drafts.map((draft) => {
			if (readings.every((others) => others.some(({ rule, at }) => rule === draft.rule && at === draft.at)) || draft.rule === INCONCLUSIVE) return draft;
			const blamed = [draft.at, ...(draft.related ?? []).map(({ at }) => at)];
			return dependsOnComplexGateway(draft, complex.find((gateway) => blamed.includes(gateway)) ?? complex[0]);
		});
		const isFaultLeft = checked.verdict === "unsound" && checked.drafts.some((draft) => draft.rule.bearsOnVerdict && drafts.includes(draft));
		checked = {
			...checked,
			verdict: isFaultLeft ? "unsound" : "unknown",
			drafts
		};
	}
	return checked;
}
function lacksStart(scope) {
	const { nodes, owner } = scope;
	return !isAdHoc(scope) && !owner?.isEventSubProcess && nodes.length > 0 && !nodes.some(({ kind }) => kind === "start");
}
function checkReading(scope, given, budget) {
	const options = {
		...given,
		followsFlows: hasSeparateParts(scope)
	};
	let translated;
	const translation = () => translated ??= translate(scope, {
		...options,
		forgetsOnce: true
	});
	const sequential = sequentialPaths(scope, (node) => options.outcomes?.(node)?.completes ?? true, options.profile);
	const soundness = sequential ? void 0 : checkSoundness(translation().net, budget);
	const { live, withoutAbort } = sequential ?? pathsOf(scope, translation(), soundness);
	const escalates = (node) => thrownAt(node, options).some(({ definition: { kind } }) => kind !== "error" && kind !== "cancel");
	const dead = deadRegionsIn(scope, live, escalates).map((node) => deadNode(node, (other) => !live.has(other)));
	const running = scope.nodes.filter((node) => live.has(node) || node.isEventSubProcess && !isCompensation(node));
	const throws = throwsOf(scope, running, options);
	const completesScope = (node) => {
		const thrown = thrownBy(node);
		if (thrown) return node.kind === "end" && !endsScopes(thrown, node, options);
		return node.isEventSubProcess || hasEvent(node, "terminate");
	};
	const completes = withoutAbort || running.some(completesScope);
	const name = () => `${scope.owner ? "sub-process" : "process"} ${quote(nameOf$1(scope.element))}`;
	return {
		verdict: verdictOf(soundness?.outcome.verdict ?? "finishes", dead.length > 0),
		drafts: soundness ? [...dead, ...faultDrafts(scope, translation(), soundness, budget)] : dead,
		outcomes: {
			completes,
			throws
		},
		isOverBudget: soundness?.outcome.verdict === "unknown" && soundness.outcome.reason === "budget",
		translation,
		method: () => soundness ? methodInWords(translation().net, soundness.log, name()) : [sequenceInWords(translation().net, name())]
	};
}
function pathsOf(scope, { moves }, { outcome }) {
	if (isAdHoc(scope)) return {
		live: new Set(scope.nodes),
		withoutAbort: true
	};
	if (outcome.verdict !== "finishes") return {
		live: reachedNodesOf(scope),
		withoutAbort: true
	};
	return {
		live: new Set([...outcome.live].flatMap((index) => moves[index]?.node ?? [])),
		withoutAbort: outcome.withoutAbort
	};
}
function faultDrafts({ element }, translation, { outcome, unexamined }, budget) {
	if (outcome.verdict === "finishes") return [];
	if (outcome.verdict === "unknown") return [undecided(element, outcome.reason, budget.states)];
	const drafts = outcome.faults.map((fault) => processFault(translation, fault, element));
	const shown = drafts.length > 0 ? distinctDrafts(drafts) : [unexplained(element)];
	return unexamined ? [...shown, moreFaults(element, unexamined)] : shown;
}
function throwsOf(scope, nodes, options) {
	return nodes.flatMap((node) => thrownAt(node, options).filter((thrown) => {
		const catcher = catcherOf(thrown, node);
		return (catcher?.host ?? catcher?.parent.owner)?.parent !== scope;
	}));
}
function canBeInterrupted(scope, options) {
	const endsScope = (trigger) => trigger.interrupting || trigger.parent.nodes.some((node) => node.kind === "end" && (hasEvent(node, "error") || hasEvent(node, "terminate")));
	return !options.escapes && triggersIn(scope).some((trigger) => !hasEvent(trigger, "compensate") && endsScope(trigger));
}
// src/checks/soundness/check-process.ts
var avoidance = lazyModule("./formats.bpmn.avoidance.js");
var causes = lazyModule("./checks.soundness.engine-causes.js");
var hidden = lazyModule("./checks.soundness.hidden-flows.js");
var recursion = lazyModule("./checks.soundness.recursion.js");
var sharedOutcomes = new WeakMap();
var processCheckerOf = memoized(({ file, context }) => {
	const processes = file.models.filter(isProcess).map(({ process }) => process);
	return new ProcessChecker(new Set(processes), new Calls(processes, context), context, file.document);
});
var ProcessChecker = class ProcessChecker {
	local;
	calls;
	context;
	document;
	options;
	checked = new Map();
	exits = new Map();
	recursive = new Set();
	budgets = new Map();
	constructor(local, calls, context, document, profile) {
		this.local = local;
		this.calls = calls;
		this.context = context;
		this.document = document;
		this.options = {
			outcomes: (activity) => this.outcomesOf(activity),
			profile,
			calleeOf: (call) => calls.bodyOf(call),
			exits: (node) => this.exits.get(node),
			interruptedByCaller: (thrown) => calls.isInterruptedByCaller(thrown)
		};
	}
	check(process) {
		const scopes = scopesIn(process);
		const drafts = this.withCauses(process, this.faultsOf(process));
		const endless = this.endlessCalls(process);
		const verdict = endless.length > 0 ? "unsound" : worstOf(scopes.map((scope) => this.resultOf(scope).verdict));
		const report = reportOf$1(process.element, "process", verdict);
		if (this.context.verbose) report.method = scopes.flatMap((scope) => this.resultOf(scope).method());
		const uncaught = scopes.every(isWhole) ? this.uncaughtErrors(process) : [];
		return {
			report,
			drafts: [
				...drafts,
				...endless,
				...uncaught
			]
		};
	}
	narrow(process, exits) {
		for (const [node, ways] of exits) this.exits.set(node, ways);
		for (const scope of scopesIn(process)) this.checked.delete(scope);
		this.budgets.delete(process);
	}
	faultsOf(process) {
		this.checkInnermostFirst(process);
		return scopesIn(process).flatMap((scope) => this.resultOf(scope).drafts.map((draft) => this.fromTheStart(draft, scope)));
	}
	withCauses(process, faults) {
		if (!faults.some(({ rule }) => rule.bearsOnVerdict)) return faults;
		const byStandard = () => new ProcessChecker(this.local, this.calls, this.context, this.document, PROFILES.standard).faultsOf(process);
		const drafts = process.engine.name === "standard" ? faults : causes.withEngineCauses(process, faults, this.options, byStandard);
		return hidden.withHiddenFlows(process, drafts, this.document);
	}
	endlessCalls(process) {
		if (!this.recursive.has(process)) return [];
		const { calls } = this;
		const found = new recursion.Recursion((node) => {
			return calls.candidatesOf(node).includes(void 0) ? [] : calls.bodiesOf(node).map((body) => calls.originalOf(body));
		});
		return found.endlessCallsIn(process).map((call) => ({
			...endlessCall(call, found.isRecursive(call)),
			trace: this.stepsInto(call)
		}));
	}
	checkInnermostFirst(top) {
		const open = new Set();
		const pending = [top];
		for (let scope = pending.at(-1); scope; scope = pending.at(-1)) {
			if (this.outcomesOfScope(scope)) {
				pending.pop();
				continue;
			}
			const bodies = scope.nodes.flatMap((node) => this.calls.bodiesOf(node));
			const isOpen = (body) => open.has(this.calls.originalOf(body));
			if (!isOpen(scope)) {
				open.add(this.calls.originalOf(scope));
				for (const body of bodies) if (!isOpen(body) && (body.owner || this.mayThrow(body))) pending.push(body);
				continue;
			}
			const checked = checkScope(scope, this.options, this.budgetOf(scope));
			this.checked.set(scope, checked);
			if (bodies.some((body) => isOpen(body) || this.recursive.has(body))) this.recursive.add(scope);
			else if (!scope.owner && !this.local.has(scope) && !this.options.profile) sharedOutcomes.set(scope, checked.outcomes);
			open.delete(this.calls.originalOf(scope));
		}
	}
	outcomesOfScope(scope) {
		return this.checked.get(scope)?.outcomes ?? sharedOutcomes.get(scope);
	}
	mayThrow(process) {
		return scopesIn(process).some(({ nodes }) => nodes.some((node) => thrownBy(node) ?? this.calls.bodiesOf(node).at(0)));
	}
	budgetOf(scope) {
		const process = processOf(scope);
		const budget = this.budgets.get(process) ?? new Budget(this.context.maxStates);
		this.budgets.set(process, budget);
		return budget;
	}
	resultOf(scope) {
		return this.checked.get(scope);
	}
	outcomesOf(activity) {
		if (activity.body) return this.outcomesOfScope(activity.body);
		const all = this.calls.candidatesOf(activity).map((body) => body && this.outcomesOfScope(body));
		if (!all.some(Boolean)) return void 0;
		const throws = [...new Map(all.flatMap((each) => each?.throws ?? []).map((thrown) => [thrown.event, {
			...thrown,
			call: activity
		}])).values()];
		return {
			completes: all.some((each) => each?.completes ?? true) && !this.alwaysEscalates(activity, throws),
			throws
		};
	}
	alwaysEscalates(call, throws) {
		const body = this.calls.bodyOf(call);
		const caught = throws.filter((thrown) => interrupts(thrown, catcherOf(thrown, call))).map(({ event }) => event);
		return body !== void 0 && caught.some((event) => hasEvent(event, "escalation")) && !avoidance.canEndWithout(body, (node) => caught.includes(node));
	}
	uncaughtErrors(process) {
		const escaping = escapingErrors(process, this.resultOf(process).outcomes);
		if (escaping.length === 0) return [];
		const callees = reachable(this.recursive.has(process) ? [process] : [], (scope) => scope.nodes.flatMap((node) => this.calls.bodiesOf(node)));
		const isOwnCall = (call) => [...callees].some(({ element }) => element.id === processOf(call.parent).element.id);
		if (!this.calls.callersOf(process).every(isOwnCall)) return [];
		return escaping.map(({ thrown, activity }) => ({
			...uncaughtError(thrown, activity, this.local.has(processOf(thrown.event.parent))),
			trace: this.stepsInto(thrown.call ?? thrown.event)
		}));
	}
	stepsInto(node) {
		return stepsInto(node, (scope) => this.resultOf(scope).translation?.());
	}
	fromTheStart(draft, { owner }) {
		return draft.trace && owner ? {
			...draft,
			trace: [...this.stepsInto(owner), ...draft.trace]
		} : draft;
	}
};
function worstOf(verdicts) {
	return ["unsound", "unknown"].find((verdict) => verdicts.includes(verdict)) ?? "sound";
}
// src/checks/soundness/rules/concurrent-cases.ts.declaration.ts
var CONCURRENT_CASES = {
	id: "concurrent-cases",
	severity: "warning",
	summary: "One case of a net finishes, but several at once may not.",
	description: "The net is not generalized sound: when several cases share it, they can take each other's tokens so that some never finish."
};
// src/checks/soundness/rules/not-a-workflow-net.ts.declaration.ts
var NOT_A_WORKFLOW_NET = {
	id: "not-a-workflow-net",
	severity: "warning",
	summary: "The net has no clear start or end, or is coloured.",
	description: "Soundness is a question about cases that start and finish. This net does not say where they do, or is of a kind that is not checked, so it was skipped."
};
// src/checks/soundness/settings.ts
var ENGINE_SETTING = {
	key: "engine",
	where: "top or entry",
	schema: {
		description: `The engine that runs the executable processes: ${ENGINE_CHOICES}.`,
		type: "string",
		pattern: ENGINE_PATTERN
	},
	read: (value) => parseEngine(value.string()) ?? value.fail(`"${value.string()}" is not an engine. Use one of ${ENGINE_CHOICES}.`),
	merge: (values) => values.at(-1)
};
// src/checks/soundness/index.ts
var nets = lazyModule("./checks.soundness.check-net.js");
var SOUNDNESS = {
	rules: [
		DEADLOCK,
		LIVELOCK,
		LACK_OF_SYNCHRONIZATION,
		IMPROPER_COMPLETION,
		UNBOUNDED,
		DEAD_ELEMENT,
		BROKEN_REFERENCE,
		CONCURRENT_CASES,
		UNCAUGHT_ERROR,
		NOT_A_WORKFLOW_NET,
		INCONCLUSIVE
	],
	settings: [ENGINE_SETTING],
	run(checking) {
		const { file, context, results } = checking;
		for (const model of file.models) if (isProcess(model)) results.set(model, processCheckerOf(checking).check(model.process));
		else if (isNet(model) && !isJudgedWithData(model.pnml, context)) results.set(model, nets.checkNet(model.pnml, context));
		if (!isBpmn(file)) return;
		checking.drafts.push(...uncheckedParts(file));
		checking.coverage.push(...file.models.filter(isProcess).flatMap(assumptionsOf));
	}
};
function isJudgedWithData({ hasData, broken, refusal }, { data }) {
	return data && hasData && broken.length === 0 && !refusal;
}
// src/util/letters.ts
var IN_ASCII = {
	L: "A-Za-z",
	Lu: "A-Z",
	Ll: "a-z",
	N: "0-9",
	Nd: "0-9",
	Sc: "$",
	Pc: "_",
	Nl: "",
	M: "",
	Cf: ""
};
var NOT_ASCII = /[\x80-\uffff]/;
function letterPattern(source, flags = "") {
	let plain;
	let full;
	return (text) => NOT_ASCII.test(text) ? full ??= new RegExp(source, `${flags}u`) : plain ??= new RegExp(source.replace(/\\p\{(\w+)\}/g, (category, name) => IN_ASCII[name] ?? category), `${flags}u`);
}
var WORD = letterPattern(String.raw`[\p{L}\p{N}_]+`, "g");
function wordsIn(text) {
	return text.match(WORD(text)) ?? [];
}
// src/checks/data/declared-variables.ts
var PROSE = /^(documentation|textAnnotation|BPMNDiagram)$/;
var LABELLED = /^(\w*(task|Task|Gateway|Event|[pP]rocess|Flow)|callActivity|lane|participant)$/;
function variableDeclarations(_, written) {
	return written.entries().map(([key]) => {
		const words = wordsIn(key.string());
		const isAmong = (found) => words.every((word) => found.has(word));
		return {
			what: `variable "${key.string()}"`,
			at: key.at,
			isUsedIn: (file, settings) => isAmong(wordsInFile(file)) || isAmong(wordsInSettings(settings)) || followsCalls(file, settings)
		};
	});
}
function followsCalls(file, { policies }) {
	return policies.length > 0 && file.document.text.includes("callActivity");
}
var wordsInSettings = memoized(({ policies, tasks }) => {
	const effects = tasks.map(({ sets, writes, requires }) => [
		...sets.keys(),
		...writes,
		...requires
	]);
	return new Set(wordsIn(JSON.stringify([policies, effects]).replace(/\\[nrt]/g, " ")));
});
var wordsInFile = memoized(({ document }) => {
	const words = new Set();
	const pending = [document.root];
	for (const { name, attributes, text, children } of pending) {
		if (PROSE.test(name)) continue;
		const values = Object.entries(attributes).filter(([key]) => key !== "name" || !LABELLED.test(name));
		for (const each of [text, ...values.map(([, value]) => value ?? "")]) for (const word of wordsIn(each)) words.add(word);
		for (const child of children) pending.push(child);
	}
	return words;
});
var VARIABLES = {
	key: "variables",
	schema: {
		description: "The values that each variable can take.",
		type: ["object", "null"],
		additionalProperties: { anyOf: [
			{
				type: "array",
				minItems: 1,
				items: { type: [
					"string",
					"number",
					"boolean"
				] }
			},
			{
				type: "object",
				additionalProperties: false,
				required: ["type"],
				properties: {
					type: { const: "integer" },
					min: { type: "integer" },
					max: { type: "integer" }
				}
			},
			{
				type: "object",
				additionalProperties: false,
				required: ["type"],
				properties: {
					type: { const: "number" },
					min: { type: "number" },
					max: { type: "number" }
				}
			},
			{
				type: "object",
				additionalProperties: false,
				required: ["type"],
				properties: { type: { enum: ["boolean", "string"] } }
			}
		] }
	},
	declarations: variableDeclarations,
	read: (value) => new Map(value.entries().map(([name, domain]) => [name.string(), domainOf(domain)])),
	merge: (values) => new Map(values.flatMap((variables) => [...variables]))
};
function domainOf(domain) {
	if (domain.isList) {
		const values = domain.list().map((value) => value.scalar());
		return values.length > 0 ? {
			type: "enum",
			values
		} : domain.fail("A list of values must not be empty.");
	}
	const fields = domain.fields([
		"type",
		"min",
		"max"
	]);
	const type = fields.type?.oneOf([
		"integer",
		"number",
		"boolean",
		"string"
	], "type") ?? domain.fail(`A variable needs a "type", or a list of its values.`);
	if (type === "boolean" || type === "string") {
		(fields.min ?? fields.max)?.fail(`A ${type} has no "min" or "max".`);
		return { type };
	}
	const [min, max] = [fields.min, fields.max].map((bound) => type === "integer" ? bound?.integer() : bound?.number());
	if (min !== void 0 && max !== void 0 && min > max) domain.fail(`"min" is greater than "max".`);
	return {
		type,
		min,
		max
	};
}
// src/checks/data/rules/condition-gap.ts.declaration.ts
var CONDITION_GAP = {
	id: "condition-gap",
	severity: "warning",
	summary: "For some value no branch of a gateway is open.",
	description: "The conditions after a gateway leave a value uncovered and there is no default flow, so an engine stops the case with an error."
};
// src/checks/data/rules/dead-branch.ts.declaration.ts
var DEAD_BRANCH = {
	id: "dead-branch",
	severity: "warning",
	summary: "A condition can never be the one taken.",
	description: "The condition contradicts itself, or every value that meets it is already taken by an earlier condition, or the conditions leave no value for the default flow."
};
// src/checks/data/rules/overlapping-conditions.ts.declaration.ts
var OVERLAPPING_CONDITIONS = {
	id: "overlapping-conditions",
	severity: "warning",
	summary: "Two branches of an exclusive gateway are open at once.",
	description: "For some value two conditions are true, so their order in the file decides, which the diagram does not show. A warning on Camunda 8, where that order is in doubt, and a notice elsewhere."
};
// src/checks/data/index.ts
var conditions = lazyModule("./checks.data.check-conditions.js");
var dataNets = lazyModule("./checks.data.check-data-net.js");
var DATA = {
	rules: [
		CONDITION_GAP,
		DEAD_BRANCH,
		OVERLAPPING_CONDITIONS
	],
	settings: [VARIABLES],
	run(checking) {
		const { context, results } = checking;
		for (const model of results.keys()) if (isNet(model) && isJudgedWithData(model.pnml, context)) results.set(model, dataNets.checkDataNet(model.pnml, context));
		else if (isProcess(model) && context.data && hasConditions(model.process)) results.set(model, conditions.checkConditions(model, checking));
	}
};
// src/checks/diff/rules/behavior-change.ts.declaration.ts
var BEHAVIOR_CHANGE = {
	id: "behavior-change",
	severity: "notice",
	summary: "A task sequence became possible or impossible, or a setting changed.",
	description: "Compared with its version at the base revision, the model allows other sequences of tasks and events, or has a moved threshold, a changed setting or another verdict."
};
// src/checks/diff/index.ts
var DIFF = { rules: [BEHAVIOR_CHANGE] };
// src/checks/files/rules/unused-config.ts.declaration.ts
var UNUSED_CONFIG = {
	id: "unused-config",
	severity: "warning",
	summary: "A part of the config applies to nothing.",
	description: "A files pattern matches no file, or an entry declares something that none of its models has. A typo there turns a policy or a declaration off without a sign."
};
// src/checks/files/rules/unused-ignore.ts.declaration.ts
var UNUSED_IGNORE = {
	id: "unused-ignore",
	severity: "warning",
	summary: "An ignore in the config matches no finding.",
	description: "The finding that this ignore was written for is gone, or the ignore has a typo. Left in place, it would hide the next such fault."
};
// src/checks/files/index.ts
var FILES = { rules: [
	UNREADABLE_FILE,
	UNUSED_IGNORE,
	UNUSED_CONFIG
] };
// src/model/config-example.ts
function withExample(example, read) {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof ConfigError) || !/must be a/.test(error.reason)) throw error;
		throw new ConfigError(`${error.reason} For example: ${example}`, error.at);
	}
}
// src/checks/data/tasks.ts
var callees = lazyModule("./formats.bpmn.inline-callees.js");
var EXAMPLE$3 = "{ sets: { approved: true }, writes: [amount], requires: checked }";
var NAME = {
	type: "string",
	minLength: 1
};
var NAMES = { anyOf: [NAME, {
	type: "array",
	items: NAME
}] };
var TASKS = {
	key: "tasks",
	schema: {
		description: "What each task does to the variables, and what it needs of them, by id or label.",
		type: ["object", "null"],
		additionalProperties: {
			type: "object",
			additionalProperties: false,
			minProperties: 1,
			properties: {
				sets: {
					description: "The values that variables have once the task completes.",
					type: "object",
					additionalProperties: { type: [
						"string",
						"number",
						"boolean"
					] }
				},
				writes: {
					description: "Variables that the task can give any value.",
					...NAMES
				},
				requires: {
					description: "A condition that must be true when a case reaches the task.",
					...NAMES
				}
			}
		}
	},
	example: "tasks: { Approve: { sets: { approved: true } } }",
	read: (value) => withExample(`Approve: ${EXAMPLE$3}`, () => value.entries().map(([task, declaration]) => taskOf(task, declaration))),
	declarations: (tasks) => tasks.map(({ task: { text, at } }) => ({
		what: `task "${text}"`,
		at,
		isUsedIn: (file, settings, location) => {
			const processes = isBpmn(file) ? file.definitions.processes : [];
			if (stepsNamed(text, processes.flatMap(nodesIn)).length > 0) return true;
			return stepsNamed(text, callees.nodesWithCalls(processes, {
				settings,
				location
			})).length > 0;
		}
	})),
	merge: (values) => [...new Map(values.flat().map((each) => [each.task.text, each])).values()]
};
function taskOf(task, declaration) {
	const fields = declaration.fields([
		"sets",
		"writes",
		"requires"
	]);
	if (Object.keys(fields).length === 0) declaration.fail(`A task needs "sets", "writes" or "requires", as in ${EXAMPLE$3}.`);
	if (fields.sets?.isList) fields.sets.fail(`"sets" gives values, as in { approved: true }. For any value, use "writes".`);
	const sets = new Map(fields.sets?.entries().map(([name, value]) => [name.string(), value.scalar()]));
	const writes = oneOrMore(fields.writes).map((name) => sets.has(name.string()) ? name.fail(`"${name.string()}" is under both "sets" and "writes".`) : name.string());
	const requires = oneOrMore(fields.requires).map((condition) => condition.text());
	return {
		task: task.text(),
		sets,
		writes,
		requires,
		listsWrites: !!(fields.sets ?? fields.writes)
	};
}
function oneOrMore(value) {
	return value?.isList ? value.list() : value ? [value] : [];
}
function stepsNamed(name, nodes) {
	const steps = nodes.filter((node) => !isGateway(node));
	const label = labelOf(name);
	const [identified, labelled] = [steps.filter((node) => node.id === name), steps.filter((node) => label !== void 0 && node.label === label)];
	return identified.every((node) => labelled.includes(node)) ? labelled : identified;
}
function declarationsOf(settings, nodes) {
	return new Map(settings.flatMap((setting) => stepsNamed(setting.task.text, nodes).map((node) => [node, setting])));
}
function flagsOf(settings) {
	const given = settings.flatMap(({ sets }) => [...sets]);
	const others = new Set(given.filter(([, value]) => typeof value !== "boolean").map(([name]) => name));
	return new Set(given.map(([name]) => name).filter((name) => !others.has(name)));
}
// src/checks/policy/settings.ts
var optional = lazyModule("./checks.policy.optional-names.js");
function formulaKind(language, description) {
	return {
		schema: {
			description,
			type: "string",
			minLength: 1
		},
		read: (body, files) => ({
			name: body.string().trim(),
			language,
			formula: language === "decl" ? files.textOf(body) : body.text()
		})
	};
}
var FORCE_EXAMPLE = "force: { steps: [Verify, Make proposal], variables: [granted] }";
function namesSchema(description) {
	const name = {
		type: ["string", "number"],
		minLength: 1
	};
	return {
		description,
		anyOf: [name, {
			type: "array",
			items: name
		}]
	};
}
var KINDS = {
	declare: formulaKind("declare", "A Declare constraint, such as Precedence[Approve, Ship]."),
	decl: formulaKind("decl", "The path of a .decl file, relative to this file."),
	ltl: formulaKind("ltl", "An LTL formula over completed runs."),
	ctl: formulaKind("ctl", "A CTL formula."),
	separate: {
		schema: {
			description: "Steps of which no lane, assignee or candidate group may cover two.",
			type: "array",
			minItems: 2,
			items: {
				type: ["string", "number"],
				minLength: 1
			}
		},
		read(body) {
			const steps = body.isList ? body.list().map((step) => step.text()) : [];
			const names = steps.map(({ text }) => text);
			if (names.length < 2 || new Set(names).size < names.length) body.fail(`"separate" takes two or more different steps, as in separate: [Request, Approve].`);
			return {
				name: `separate ${names.join(", ")}`,
				language: "separate",
				steps,
				at: body.at
			};
		}
	},
	force: {
		schema: {
			description: "A party that must be able to bring every case to a good end, whatever the others do.",
			type: "object",
			additionalProperties: false,
			minProperties: 1,
			properties: {
				steps: namesSchema("The tasks, events, gateways and lanes in which the party decides."),
				variables: namesSchema("The variables whose values the party picks."),
				reach: namesSchema("An end is good only after one of these steps. By default every end is.")
			}
		},
		read(body) {
			withExample(FORCE_EXAMPLE, () => body.entries());
			const fields = body.fields([
				"steps",
				"variables",
				"reach"
			]);
			const [steps, variables, reach] = [
				fields.steps,
				fields.variables,
				fields.reach
			].map((value) => (value?.isList ? value.list() : value ? [value] : []).map((each) => each.text()));
			const party = [...steps, ...variables].map(({ text }) => text);
			if (party.length === 0) body.fail(`"force" needs the steps or variables of a party, as in ${FORCE_EXAMPLE}.`);
			return {
				name: `force ${party.join(", ")}`,
				language: "force",
				steps,
				variables,
				reach,
				at: body.at
			};
		}
	}
};
var LANGUAGES = Object.keys(KINDS);
var SEVERITIES = [
	"notice",
	"warning",
	"error"
];
var EXAMPLE$2 = `{ name: approve first, declare: "Precedence[Approve, Ship]" }`;
var POLICIES = {
	key: "policies",
	schema: {
		type: ["array", "null"],
		items: {
			type: "object",
			additionalProperties: false,
			oneOf: LANGUAGES.map((language) => ({ required: [language] })),
			properties: {
				name: {
					type: ["string", "number"],
					minLength: 1
				},
				severity: {
					description: "How grave it is to break this policy.",
					enum: SEVERITIES
				},
				...Object.fromEntries(LANGUAGES.map((language) => [language, KINDS[language].schema]))
			}
		}
	},
	example: `policies: [${EXAMPLE$2}]`,
	read: (value, files) => withExample(`- ${EXAMPLE$2}`, () => value.list()).map((policy) => policyOf(policy, files)),
	declarations: (policies, written) => written.list().map(({ at }, index) => ({
		what: `policy "${policies[index].name}"`,
		at,
		isUsedIn: (file, settings, location) => !JSON.stringify(policies[index]).includes("?") || optional.mayApply(policies[index], file, {
			settings,
			location
		})
	})),
	merge: (values) => values.flat()
};
function policyOf(policy, files) {
	withExample(`- ${EXAMPLE$2}`, () => policy.entries());
	const fields = policy.fields([
		"name",
		"severity",
		...LANGUAGES
	]);
	const [language, second] = LANGUAGES.filter((key) => fields[key]);
	const body = fields[language];
	if (!body || second) policy.fail(`A policy needs exactly one of ${LANGUAGES.map((key) => `"${key}"`).join(", ")}, as in ${EXAMPLE$2}.`);
	const setting = KINDS[language].read(body, files);
	const written = fields.severity?.string().toLowerCase();
	const severity = SEVERITIES.find((each) => each === written) ?? fields.severity?.oneOf(SEVERITIES, "severity");
	return {
		...setting,
		name: fields.name?.string().trim() ?? setting.name,
		...severity && { severity }
	};
}
// src/checks/policy/rules/conflicting-policies.ts.declaration.ts
var CONFLICTING_POLICIES = {
	id: "conflicting-policies",
	severity: "error",
	summary: "No run at all can meet these policies together.",
	description: "The policies contradict each other, so no change to the model can satisfy all of them."
};
// src/checks/policy/rules/policy-violation.ts.declaration.ts
var POLICY_VIOLATION = {
	id: "policy-violation",
	severity: "error",
	summary: "A run breaks a configured policy.",
	description: "The model allows a run that a policy from the config forbids, reaches a task without what it requires, or lets one role do two steps that must be separate. The finding sits on the step at which the policy is lost."
};
// src/checks/policy/rules/vacuous-policy.ts.declaration.ts
var VACUOUS_POLICY = {
	id: "vacuous-policy",
	severity: "warning",
	summary: "A policy holds only because its premise never occurs.",
	description: "No run triggers the policy, so it protects nothing. The policy or the model is likely wrong."
};
// src/checks/policy/index.ts
var policies = lazyModule("./checks.policy.check-policies.js");
var POLICY = {
	rules: [
		POLICY_VIOLATION,
		VACUOUS_POLICY,
		CONFLICTING_POLICIES
	],
	settings: [POLICIES, TASKS],
	run(checking) {
		const { settings } = checking.context;
		if (settings.policies.length > 0 || settings.tasks.length > 0) policies.checkPolicies(checking);
	}
};
// src/checks/time/settings.ts
var ISO_DURATION = {
	description: "An ISO 8601 duration, such as PT1H or P2D.",
	type: "string",
	pattern: "^P"
};
var DURATIONS_SETTING = {
	key: "durations",
	schema: {
		description: "How long each task takes, by id or label.",
		type: ["object", "null"],
		additionalProperties: {
			type: "object",
			additionalProperties: false,
			minProperties: 1,
			properties: {
				min: ISO_DURATION,
				max: ISO_DURATION
			}
		}
	},
	example: "durations: { Approve: { min: PT1H, max: P2D } }",
	read: (value) => withExample("Approve: { min: PT1H, max: P2D }", () => value.entries()).map(([task, range]) => durationOf(task, range)),
	merge: (values) => [...new Map(values.flat().map((duration) => [duration.task.text, duration])).values()]
};
var DEADLINE_SETTING = {
	key: "deadline",
	schema: ISO_DURATION,
	example: "deadline: P14D",
	read: (value) => withExample("deadline: P14D", () => value.text()),
	merge: (values) => values.at(-1)
};
function durationOf(task, range) {
	const example = `${JSON.stringify(task.string())}: { min: PT1H, max: P2D }`;
	const { min, max } = withExample(`${example}, with "min", "max" or both`, () => range.fields(["min", "max"]));
	if (!min && !max) range.fail(`A duration needs "min", "max" or both, as in ${example}.`);
	return {
		task: task.text(),
		min: min?.text(),
		max: max?.text()
	};
}
// src/checks/time/rules/dead-timer.ts.declaration.ts
var DEAD_TIMER = {
	id: "dead-timer",
	severity: "warning",
	summary: "Time rules this out: another timer always wins.",
	description: "The element could run if time did not matter, but something else always happens before its time has come."
};
// src/checks/time/rules/deadline.ts.declaration.ts
var DEADLINE = {
	id: "deadline",
	severity: "error",
	summary: "A case can take longer than the configured deadline.",
	description: "With the model's timers and the task durations from the config, some run ends after the deadline."
};
// src/checks/time/index.ts
var time = lazyModule("./checks.time.check-time.js");
var timedNets = lazyModule("./checks.time.check-timed-net.js");
var TIME = {
	rules: [DEAD_TIMER, DEADLINE],
	settings: [DURATIONS_SETTING, DEADLINE_SETTING],
	run(checking) {
		const { file, context, results } = checking;
		for (const model of file.models.filter(isTimedNet)) results.set(model, timedNets.checkTimedNet(model.tapaal, context));
		const { durations, deadline } = context.settings;
		const processes = file.models.filter(isProcess);
		if (isBpmn(file) && (durations.length > 0 || deadline || processes.some(hasRivalTimers))) time.checkTime(processes, checking);
	}
};
function hasRivalTimers({ process }) {
	return nodesIn(process).flatMap(({ events }) => events.filter(({ timer }) => timer?.expression)).length > 1;
}
// src/checks/deployment/rules/undeployable.ts.declaration.ts
var UNDEPLOYABLE = {
	id: "undeployable",
	severity: "error",
	summary: "The model's engine refuses to deploy it.",
	description: "Camunda 7, Camunda 8, Flowable and jBPM each refuse some flows, events and references that a modeller lets you draw. No case of the file can then be started."
};
// src/checks/deployment/index.ts
var deployment = lazyModule("./checks.deployment.check-deployment.js");
var DEPLOYMENT_CHECK = {
	rules: [UNDEPLOYABLE],
	run(checking) {
		const { file, context } = checking;
		if (!isBpmn(file)) return;
		if (context.settings.engine || file.definitions.processes.some(({ engine }) => engine.name !== "standard")) deployment.checkDeployment(file, checking);
	}
};
// src/checks/expressions/waiting.ts
function isPassedAtOnce(node) {
	const { kind, xml, events } = node;
	const attributes = Object.entries(xml.attributes);
	if (node.boundaries.length > 0 || node.repeats) return false;
	if (attributes.some(([name, value]) => /:async/.test(name) && value === "true")) return false;
	if (kind === "exclusive") return true;
	if (kind === "inclusive" || kind === "parallel") return node.incoming.length === 1;
	if (kind === "throw" || kind === "catch") return events.every((event) => event.kind === "link") && (kind === "throw" || events.length > 0);
	if (kind !== "task" || node.parent.engine.name === "standard") return false;
	if (xml.name === "serviceTask") return attributes.some(([name]) => name.endsWith(":expression"));
	return xml.name === "task" || xml.name === "manualTask" || xml.name === "scriptTask";
}
function loopsWithoutWaitIn(process) {
	const nodes = nodesIn(process).filter(isPassedAtOnce);
	const indexes = new Map(nodes.map((node, index) => [node, index]));
	const next = nodes.map((node) => successorsOf(node).flatMap((other) => indexes.get(other) ?? []));
	const { of } = strongComponents({
		size: nodes.length,
		degree: (index) => next[index].length,
		target: (index, nth) => next[index][nth]
	});
	return [...groupBy$1(nodes.keys(), (index) => of[index]).values()].filter((members) => members.length > 1 || next[members[0]].includes(members[0])).map((members) => new Set(members.map((index) => nodes[index])));
}
// src/checks/expressions/rules/busy-loop.ts
var loops = lazyModule("./checks.expressions.busy-loops.js");
var words = lazyModule("./checks.data.data-words.js");
var BUSY_LOOP = {
	id: "busy-loop",
	severity: "warning",
	summary: "A loop never waits, and nothing in it can change its exit condition.",
	description: "A case that goes round once goes round for ever, as fast as the engine can, because no step of the loop waits or writes a variable that its conditions read.",
	find(model, checking) {
		if (!isProcess(model) || !checking.context.data || !hasConditions(model.process)) return [];
		const candidates = loopsWithoutWaitIn(model.process);
		if (candidates.length === 0) return [];
		const reported = new Set(resultOf(checking, model).drafts.filter(({ rule }) => rule.id === "undeployable" || rule.id === "livelock").flatMap(({ at, related = [] }) => [at, ...related.map((each) => each.at)]));
		return candidates.flatMap((nodes) => {
			const loop = [...nodes].some((node) => reported.has(node)) ? void 0 : loops.busyLoopIn(nodes, model, checking);
			if (!loop) return [];
			const { exit, flows, values } = loop;
			const others = flows.map(({ source }) => source).filter((node) => node !== exit);
			const names = words.listed([...values.keys()].map((name) => name.startsWith("`") ? name : JSON.stringify(name)));
			return [{
				rule: BUSY_LOOP,
				at: exit,
				summary: `The loop at ${quote(exit)} spins for ever${values.size > 0 ? ` when ${words.valuesInWords(values)}` : ""}.`,
				why: `Nothing on the way round${others.length > 0 ? `, through ${quoteAll(others)},` : ""} waits${names ? ` or writes ${names}` : ""}, so the way out stays closed.`,
				fix: "Move the step that fetches the value into the loop, and add a timer.",
				related: flows.slice(0, 8).map((at) => ({
					at,
					message: "This flow is part of the loop."
				}))
			}];
		});
	}
};
// src/formats/bpmn/variables/model.ts
function isNode(user) {
	return "parent" in user;
}
function isFlow(user) {
	return "source" in user;
}
function useOf(at, path) {
	return {
		at,
		path,
		name: rootOf(path)
	};
}
function rootOf(path) {
	return path.split(".", 1)[0];
}
// src/formats/bpmn/variables/markup.ts
var SILENT = new Set([
	"incoming",
	"outgoing",
	"documentation",
	"laneSet",
	"textAnnotation",
	"association"
]);
var OF_A_SCOPE = /^(extensionElements|\w+LoopCharacteristics|ioSpecification|data\w+Association|completionCondition)$/;
function partsOf(user) {
	const hasBody = isNode(user) ? user.body !== void 0 : !isFlow(user);
	const parts = [user.xml];
	for (const child of user.xml.children) if (hasBody ? OF_A_SCOPE.test(child.name) : !SILENT.has(child.name)) parts.push(child);
	for (let at = 1; at < parts.length; at++) for (const child of parts[at].children) parts.push(child);
	return parts;
}
var PLAIN_ATTRIBUTES = new Set([
	"id",
	"name",
	"sourceRef",
	"targetRef",
	"default",
	"gatewayDirection"
]);
function isPlain({ xml: { attributes, children } }) {
	for (const key in attributes) if (!PLAIN_ATTRIBUTES.has(key)) return false;
	for (const { name } of children) if (!SILENT.has(name)) return false;
	return true;
}
function partsNamed(user, ...names) {
	return partsOf(user).filter(({ name }) => names.includes(name));
}
function attributeOf({ attributes }, name) {
	for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key]?.trim() || void 0;
}
function isZeebe$1({ namespace }) {
	return namespace.includes("/schema/zeebe/");
}
function isListener({ name }) {
	return name === "executionListener" || name === "taskListener" || /^on(Entry|Exit)-script$/.test(name);
}
function isScriptPart({ name }) {
	return name === "script" || name === "preScript" || name === "postScript";
}
// src/checks/expressions/sites.ts
var CONDITIONS = new Map([
	["conditionExpression", "condition"],
	["condition", "condition"],
	["completionCondition", "completion condition"]
]);
var VALUES = /^(?:(?:in|out)putParameter|loopCardinality|expression|entry|value)$/;
var ATTRIBUTES = /^(?:expression|(?:delegate|source|skip)Expression|collection|assignee|candidate(?:Users|Groups)|(?:due|followUp)Date|calledElement|decisionRef|businessKey|topic)$/;
var ZEEBE_ATTRIBUTES = /^(?:source|type|retries|processId|decisionId)$/;
var ZEEBE_FORMULAS = new Map([
	["output source", "output"],
	["loopCharacteristics inputCollection", "input collection"],
	["loopCharacteristics outputElement", "output element"],
	["subscription correlationKey", "correlation key"],
	["script expression", "expression"]
]);
var RUNS_CODE = /Task$|Listener$|^messageEventDefinition$/;
var CODE = new Map([
	["class", {
		kind: "class",
		what: "class"
	}],
	["delegateExpression", {
		kind: "delegate",
		what: "delegate expression"
	}],
	["expression", {
		kind: "call",
		what: "expression"
	}]
]);
var IS_EXPRESSION = /^=|[$#]\{/;
var MAY_BE_PLAIN = /(?:source|[eE]xpression|inputCollection|outputElement|correlationKey)$/;
function sitesIn(process, messages) {
	const unvisited = new Map(messages.map((xml) => [xml.attributes.id, xml]));
	const sites = [];
	const visit = (at, body) => {
		const inner = body && new Set([...body.nodes, ...body.flows].map(({ xml }) => xml));
		const pending = [at.xml];
		for (const xml of pending) {
			addSites(sites, at, xml);
			for (const child of xml.children) if (!inner?.has(child) && isRead(child, xml)) pending.push(child);
			const message = xml.attributes.messageRef ? unvisited.get(xml.attributes.messageRef) : void 0;
			if (message && unvisited.delete(message.attributes.id)) pending.push(message);
		}
	};
	visit(process.element, process);
	for (const { nodes, flows } of scopesIn(process)) {
		for (const node of nodes) if (!isPlain(node)) visit(node, node.body);
		for (const flow of flows) if (!isPlain(flow)) visit(flow);
	}
	return sites;
}
var isZeebe = ({ namespace }) => namespace.includes("/zeebe/");
var UNREAD = new Set([
	"incoming",
	"outgoing",
	"formData",
	"formProperty",
	"properties"
]);
function isRead(child, parent) {
	if (UNREAD.has(child.name)) return false;
	return child.namespace === parent.namespace || /camunda\.org|activiti\.org\/bpmn|flowable\.org\/bpmn/.test(child.namespace);
}
function addSites(sites, at, xml) {
	const { name, attributes } = xml;
	const text = xml.text.trim();
	const condition = CONDITIONS.get(name);
	if (condition) sites.push({
		at,
		xml,
		kind: "condition",
		what: condition,
		text
	});
	else if (/^time(?:Date|Duration|Cycle)$/.test(name)) sites.push({
		at,
		xml,
		kind: "timer",
		what: "timer",
		text
	});
	else if (text && xml.children.length === 0 && VALUES.test(name)) sites.push({
		at,
		xml,
		kind: "value",
		what: named(xml),
		text
	});
	const script = name === "scriptTask" ? xml.children.find((child) => child.name === "script")?.text.trim() : void 0;
	if (script) sites.push({
		at,
		xml,
		kind: "script",
		what: "script",
		text: script
	});
	for (const key in attributes) {
		const value = attributes[key] ?? "";
		const site = value && (IS_EXPRESSION.test(value) || MAY_BE_PLAIN.test(key)) && siteOf(xml, key, value);
		if (site) sites.push({
			...site,
			at,
			xml,
			text: value
		});
	}
}
function siteOf(xml, key, value) {
	const { name } = xml;
	const local = key.slice(key.indexOf(":") + 1);
	const what = /^(?:in|out)(?:put)?$/.test(name) ? named(xml) : local;
	if (local === "source" && (name === "in" || name === "out")) return {
		kind: "variable name",
		what
	};
	const formula = isZeebe(xml) && ZEEBE_FORMULAS.get(`${name} ${local}`);
	if (formula) return {
		kind: "formula",
		what: name === "output" ? what : formula
	};
	if (CODE.has(local) && RUNS_CODE.test(name) && !isZeebe(xml)) return CODE.get(local);
	return (ATTRIBUTES.test(local) || isZeebe(xml) && ZEEBE_ATTRIBUTES.test(local)) && IS_EXPRESSION.test(value) ? {
		kind: "value",
		what
	} : void 0;
}
function named({ name, attributes }) {
	const target = attributes.target ?? attributes.name;
	if (!/^(?:in|out)/.test(name)) return name === "loopCardinality" ? "loop cardinality" : "value";
	return `${name.startsWith("in") ? "input" : "output"}${target ? ` ${JSON.stringify(target)}` : ""}`;
}
// src/checks/expressions/rules/invalid-expression.ts
var faults = lazyModule("./checks.expressions.faults.js");
var INVALID_EXPRESSION = {
	id: "invalid-expression",
	severity: "error",
	summary: "A condition, timer, mapping or script cannot work as written.",
	description: "The text has a syntax error, is in the wrong language, or is no date or duration, so the engine refuses the file or fails when a case gets there. A warning for a model without an engine.",
	find(model, { file }) {
		if (!isProcess(model)) return [];
		const { process } = model;
		return sitesIn(process, childrenNamed(file.document.root, "message")).flatMap((site) => {
			const fault = faults.faultOf(site, process);
			if (!fault) return [];
			const { at, what } = site;
			const place = "source" in at ? `on the flow from ${quote(at.source)} to ${quote(at.target)}` : `of ${quote(at)}`;
			return [{
				rule: INVALID_EXPRESSION,
				at,
				subject: what,
				severity: process.engine.name === "standard" || fault.isInDoubt ? "warning" : void 0,
				summary: `The ${what} ${place} ${fault.problem}.`,
				why: fault.why,
				fix: fault.fix
			}];
		});
	}
};
// src/checks/expressions/index.ts
var EXPRESSIONS_CHECK = { rules: [INVALID_EXPRESSION, BUSY_LOOP] };
// src/checks/references/rules/missing-code.ts.declaration.ts
var MISSING_CODE = {
	id: "missing-code",
	severity: "warning",
	summary: "A class, bean or method that a step runs is not in the repository.",
	description: "A model names a class, bean or method that should be in this repository, and no source file has it."
};
// src/checks/references/rules/unresolved-reference.ts.declaration.ts
var UNRESOLVED_REFERENCE = {
	id: "unresolved-reference",
	severity: "warning",
	summary: "A called process, decision or form is in no file, or in several.",
	description: "A step names a process, decision or form that no file of the repository defines, or that several equally near files define."
};
// src/checks/references/settings.ts
var references$1 = lazyModule("./checks.references.references.js");
var IDS = { anyOf: [{
	type: "string",
	minLength: 1
}, {
	type: "array",
	items: {
		type: "string",
		minLength: 1
	}
}] };
var EXTERNAL_SETTING = {
	key: "external",
	where: "top",
	schema: {
		description: "The ids of processes, decisions and forms that are deployed from elsewhere. * stands for any text.",
		...IDS
	},
	read: idsOf,
	declarations: (_, written) => (written.isList ? written.list() : [written]).map((id) => ({
		what: `external id "${id.string()}"`,
		at: id.at,
		isUsedIn: (file, settings) => nodesOf(file).flatMap((node) => references$1.referencesOf(node, settings)).some((reference) => isExternal(reference.id.trim(), [id.string()]))
	})),
	merge: (values) => values.flat()
};
var CALLS_SETTING = {
	key: "calls",
	schema: {
		description: "For a call activity that calls by an expression, by id or label: the processes that it may call.",
		type: ["object", "null"],
		additionalProperties: IDS
	},
	read: (value) => value.entries().map(([activity, ids]) => {
		const candidates = idsOf(ids);
		if (candidates.length === 0) ids.fail("A call needs at least one process id.");
		return {
			activity: activity.text(),
			candidates
		};
	}),
	declarations: (calls) => calls.map(({ activity: { text, at } }) => ({
		what: `call by expression "${text}"`,
		at,
		isUsedIn: (file) => nodesOf(file).some((node) => node.kind === "callActivity" && !node.calledElement && [node.id, node.label].includes(text))
	})),
	merge: (values) => [...new Map(values.flat().map((call) => [call.activity.text, call])).values()]
};
function nodesOf({ models }) {
	return models.filter(isProcess).flatMap(({ process }) => nodesIn(process));
}
function idsOf(value) {
	return (value.isList ? value.list() : [value]).map((id) => id.string());
}
function isExternal(id, patterns) {
	return patterns.some((pattern) => {
		const [first, ...parts] = pattern.split("*");
		const last = parts.pop();
		if (last === void 0) return id === first;
		let end = id.startsWith(first) ? first.length : 1e400;
		for (const part of parts) end = id.includes(part, end) ? id.indexOf(part, end) + part.length : 1e400;
		return id.endsWith(last) && end <= id.length - last.length;
	});
}
// src/checks/references/index.ts
var code = lazyModule("./checks.references.check-code.js");
var references = lazyModule("./checks.references.check-references.js");
var NAMES_A_MODEL = /callActivity|decisionRef|calledDecision|decisionTableReferenceKey|formRef|formId|camunda-forms:/;
var NAMES_CODE = /[cC]lass\s*=|[eE]xpression\s*=\s*["']\s*[$#]|[$#]\{[^{}]{0,200}\(|groovy/;
var REFERENCES_CHECK = {
	rules: [UNRESOLVED_REFERENCE, MISSING_CODE],
	settings: [EXTERNAL_SETTING, CALLS_SETTING],
	run(checking) {
		const { file, context } = checking;
		const processes = file.models.filter(isProcess);
		if (processes.length === 0) return;
		if (NAMES_A_MODEL.test(file.document.text)) references.checkReferences(processes, checking);
		const onJava = processes.filter(({ process }) => isExecutable(process) && process.engine.name !== "camunda8");
		if (context.location && onJava.length > 0 && NAMES_CODE.test(file.document.text)) code.checkCode(onJava, context.location.repository, checking);
	}
};
// src/checks/variables/rules/ambiguous-message.ts.declaration.ts
var AMBIGUOUS_MESSAGE = {
	id: "ambiguous-message",
	severity: "warning",
	summary: "Two receivers can wait at once for one message and key.",
	description: "Two receivers of one case can wait at the same time for a message with the same name and correlation key, so the engine cannot tell which of them is meant."
};
// src/checks/variables/rules/data-race.ts.declaration.ts
var DATA_RACE = {
	id: "data-race",
	severity: "warning",
	summary: "Steps that can be active together write a variable that the other uses.",
	description: "Two steps can be active at the same time, and one writes a variable that the other writes or reads, so the outcome depends on which is quicker."
};
// src/checks/variables/rules/unset-variable.ts.declaration.ts
var UNSET_VARIABLE = {
	id: "unset-variable",
	severity: "warning",
	summary: "A variable is read where it cannot have a value, or is a misspelling.",
	description: "A condition or mapping reads a variable that is misspelt, that a call does not pass, that a mapping has set to null, or whose form field was hidden."
};
// src/checks/variables/index.ts
var variables = lazyModule("./checks.variables.check-variables.js");
var VARIABLES_CHECK = {
	rules: [
		UNSET_VARIABLE,
		DATA_RACE,
		AMBIGUOUS_MESSAGE
	],
	run(checking) {
		for (const model of checking.file.models.filter(isProcess)) if (checking.context.settings.tasks.length > 0 || isExecutable(model.process) && !isDrawing(model.process) && mayUseData(model.process)) variables.checkVariables(model, checking);
	}
};
function isDrawing({ engine }) {
	return engine.name === "standard" && engine.vendor !== void 0;
}
function mayUseData(process) {
	return hasConditions(process) || nodesIn(process).some((node) => hasEvent(node, "message") || /^(?:receiveTask|scriptTask|callActivity)$/.test(node.xml.name) || childNamed(node.xml, "extensionElements") !== void 0 || Object.keys(node.xml.attributes).some((key) => key.includes("resultVariable")));
}
// src/checks/decisions/rules/dead-rule.ts.declaration.ts
var DEAD_RULE = {
	id: "dead-rule",
	severity: "warning",
	summary: "A rule of a decision table never decides.",
	description: "No input matches the rule, or other rules win over it for every input that does."
};
// src/checks/decisions/rules/decision-gap.ts.declaration.ts
var DECISION_GAP = {
	id: "decision-gap",
	severity: "warning",
	summary: "No rule of a decision table matches some input.",
	description: "For some input no rule of a DMN table matches, so the decision gives no result. A hole between rules or a listed value is a warning, and an open end a notice.",
	bearsOnVerdict: true
};
// src/checks/decisions/rules/decision-overlap.ts.declaration.ts
var DECISION_OVERLAP = {
	id: "decision-overlap",
	severity: "error",
	summary: "Rules of a decision table match together against its hit policy.",
	description: "Two rules of a DMN table match one input, though the hit policy is UNIQUE, or is ANY and their outputs differ.",
	bearsOnVerdict: true
};
// src/checks/decisions/index.ts
var tables = lazyModule("./checks.decisions.check-decision.js");
var DECISIONS_CHECK = {
	rules: [
		DECISION_GAP,
		DECISION_OVERLAP,
		DEAD_RULE
	],
	run(checking) {
		for (const model of checking.file.models.filter(isDecision)) checking.results.set(model, tables.checkDecision(model, checking));
	}
};
// src/checks/epc/index.ts
var chains = lazyModule("./checks.epc.check-chain.js");
var EPC_CHECK = {
	rules: [],
	settings: [STARTS],
	run(checking) {
		for (const model of checking.file.models.filter(isChain)) checking.results.set(model, chains.checkChain(model, checking));
	}
};
// src/checks/logs/rules/log-deviation.ts.declaration.ts
var LOG_DEVIATION = {
	id: "log-deviation",
	severity: "warning",
	summary: "Recorded cases do something that the model does not allow.",
	description: "The cases of an event log are replayed on the model. Some leave it, or stop before its end. Either the model no longer describes the work, or the work did not follow the model."
};
// src/checks/logs/rules/log-violation.ts.declaration.ts
var LOG_VIOLATION = {
	id: "log-violation",
	severity: "error",
	summary: "Recorded cases break a policy.",
	description: "The policies of the config are checked on each case of an event log. A case that is still open counts only when nothing that may follow can put it right."
};
// src/formats/log/layout.ts
var DATE_ORDERS = [
	"day-first",
	"month-first",
	"year-first"
];
// src/checks/logs/settings.ts
var times = lazyModule("./formats.log.times.js");
var EXAMPLE$1 = "[{ files: \"logs/*.xes.gz\", minFit: 0.95 }]";
var text = (description) => ({
	description,
	type: ["string", "number"],
	minLength: 1
});
var PROPERTIES = {
	files: FILES_SCHEMA,
	case: text("The column with the id of the case."),
	activity: text("The column with the id or label of the activity."),
	time: text("The column with the time at which the activity was completed."),
	dates: {
		description: "How to read a date such as 01/02/2026.",
		enum: DATE_ORDERS
	},
	open: {
		description: "Cases may still be running, so an unfinished one is no fault.",
		type: "boolean"
	},
	now: text("The time up to which the log is complete. Default: its last time."),
	minFit: {
		description: "The share of cases that must fit.",
		type: "number",
		minimum: 0,
		maximum: 1
	},
	model: text("The process or net that the log records, in a file with several."),
	ignore: {
		description: "Activities to leave out.",
		type: "array",
		items: text("An activity.")
	}
};
var LOGS = {
	key: "logs",
	example: `logs: ${EXAMPLE$1}`,
	schema: {
		description: "Event logs whose cases are checked against the model and its policies.",
		type: ["array", "null"],
		items: {
			type: "object",
			additionalProperties: false,
			required: ["files"],
			properties: PROPERTIES
		}
	},
	read: (value) => withExample(EXAMPLE$1, () => value.list().map(logOf)),
	declarations: (logs) => logs.flatMap(({ files }) => files.slice(0, 1).map(({ text, at }) => ({
		what: `log "${text}"`,
		at,
		isUsedIn: ({ format }) => format.id !== "dmn"
	}))),
	merge: (values) => values.flat()
};
function logOf(entry) {
	const fields = entry.fields(Object.keys(PROPERTIES));
	const { open, now, minFit } = fields;
	const files = fields.files?.isList ? fields.files.list() : fields.files ? [fields.files] : [];
	if (files.length === 0) entry.fail(`A log needs "files", as in ${EXAMPLE$1}.`);
	if (open && typeof open.scalar() !== "boolean") open.fail(`"open" must be true or false.`);
	if (minFit && !(minFit.number() >= 0 && minFit.number() <= 1)) minFit.fail(`"minFit" must be from 0 to 1. For 95% write 0.95.`);
	return {
		files: files.map((pattern) => pattern.text()),
		case: fields.case?.string(),
		activity: fields.activity?.string(),
		time: fields.time?.string(),
		dates: fields.dates?.oneOf(DATE_ORDERS, "order of dates"),
		open: open?.scalar() === true,
		now: now && (times.parseMoment(now.string()) ?? now.fail(`Write "now" as 2026-01-31T00:00:00Z.`)),
		minFit: minFit?.number(),
		model: fields.model?.string(),
		ignore: fields.ignore?.list().map((activity) => activity.string())
	};
}
// src/checks/logs/index.ts
var LOGS_CHECK = {
	rules: [LOG_DEVIATION, LOG_VIOLATION],
	settings: [LOGS]
};
// src/checks/resources/rules/resource-deadlock.ts.declaration.ts
var RESOURCE_DEADLOCK = {
	id: "resource-deadlock",
	severity: "warning",
	summary: "Cases can lock each other out of shared resources.",
	description: "Some number of cases can reach a point where each waits for a resource that another holds, or a case does not give back what it took."
};
// src/checks/resources/settings.ts
var MOST_UNITS = 1e6;
var EXAMPLE = "bay: { count: 2, take: [Admit], give: [Release] }";
var STEP = {
	type: ["string", "number"],
	minLength: 1
};
var STEPS = { anyOf: [STEP, {
	type: "array",
	minItems: 1,
	items: STEP
}] };
var RESOURCES = {
	key: "resources",
	example: `resources: { ${EXAMPLE} }`,
	schema: {
		description: "What all cases of a process share, and the steps that take and give back one unit of it.",
		type: ["object", "null"],
		additionalProperties: {
			type: "object",
			additionalProperties: false,
			required: [
				"count",
				"take",
				"give"
			],
			properties: {
				count: {
					type: "integer",
					minimum: 1,
					maximum: MOST_UNITS
				},
				take: STEPS,
				give: STEPS
			}
		}
	},
	read: (value) => withExample(EXAMPLE, () => value.entries().map(([name, resource]) => resourceOf(name, resource))),
	declarations: (resources) => resources.map(({ name: { text, at } }) => ({
		what: `resource "${text}"`,
		at,
		isUsedIn: ({ format }) => format.id === "bpmn"
	})),
	merge: (values) => [...new Map(values.flat().map((resource) => [resource.name.text, resource])).values()]
};
function resourceOf(name, resource) {
	const { count, take, give } = resource.fields([
		"count",
		"take",
		"give"
	]);
	const [takers, givers] = [take, give].map((steps) => (steps?.isList ? steps.list() : steps ? [steps] : []).map((step) => step.text()));
	if (!count || takers.length === 0 || givers.length === 0) resource.fail(`A resource needs "count", "take" and "give", as in ${EXAMPLE}.`);
	if (count.integer() < 1 || count.integer() > MOST_UNITS) count.fail(`"count" must be from 1 to ${MOST_UNITS}.`);
	return {
		name: name.text(),
		count: count.integer(),
		take: takers,
		give: givers
	};
}
// src/checks/resources/index.ts
var resources = lazyModule("./checks.resources.check-resources.js");
function mayHaveResources(model) {
	return isNet(model) && markedPlaces(model.pnml.net.initial).length > 1;
}
// src/checks/index.ts
var CHECKS = [
	SOUNDNESS,
	EPC_CHECK,
	DATA,
	{
		rules: [RESOURCE_DEADLOCK],
		settings: [RESOURCES],
		run(checking) {
			const { file, context } = checking;
			if (context.settings.resources.length > 0 || file.models.some(mayHaveResources)) resources.checkResources(checking);
		}
	},
	TIME,
	COLLABORATION,
	POLICY,
	DEPLOYMENT_CHECK,
	EXPRESSIONS_CHECK,
	REFERENCES_CHECK,
	VARIABLES_CHECK,
	DECISIONS_CHECK,
	LOGS_CHECK,
	DIFF,
	FILES
];
var RULES = CHECKS.flatMap(({ rules }) => rules);
var RULE_IDS = RULES.map(({ id }) => id);
function ruleWithId(id) {
	return RULES.find((rule) => rule.id === id);
}
// src/model/model-report.ts
function modelReportsOf({ file, results, coverage }) {
	const notes = groupBy$1(coverage, ({ model }) => model);
	return [...results].map(([model, { report }]) => {
		const { element, engine } = model;
		const name = element.label ?? model.name;
		const lists = {
			policiesThatHold: [],
			conditionsNotUnderstood: [],
			callsNotResolved: [],
			notChecked: []
		};
		for (const { kind, at, text } of notes.get(model) ?? []) lists[kind].push({
			element: at.id || null,
			line: file.document.positionAt(at.start).line,
			text: inSentenceCase(text)
		});
		return {
			...report,
			...name && { name },
			...engine && { engine },
			coverage: lists
		};
	});
}
// src/formats/form/name.ts
var FORM_NAME = /\.form$/i;
// src/checks/check-file.ts
var fixes = lazyModule("./fix.suggest.js");
var forms$1 = lazyModule("./formats.form.read.js");
function checkFile(path, content, context) {
	const check = (source) => runChecks(readModelFile(readXml(source), context.settings), context);
	try {
		if (FORM_NAME.test(path)) return {
			path,
			format: forms$1.readForm(content) ? "form" : null,
			models: [],
			findings: []
		};
		const checking = check(content);
		const { file } = checking;
		const findings = findingsOf(checking);
		if (isBpmn(file) && findings.some(isFixable)) fixes.suggestFixes(file.document, file.definitions, findings, (text) => blamesOf(check(text)), context.edits);
		return {
			path,
			format: file.format.id,
			models: modelReportsOf(checking),
			findings
		};
	} catch (error) {
		if (!(error instanceof UnreadableError)) throw error;
		const { line, column } = error.position;
		return {
			path,
			format: null,
			models: [],
			findings: [{
				...fileFinding(UNREADABLE_FILE, { summary: error.message }),
				line,
				column,
				endLine: line,
				endColumn: column + 1
			}]
		};
	}
}
function runChecks(file, context, checks = CHECKS) {
	const checking = {
		file,
		context,
		results: new Map(file.models.map((model) => [model, {
			report: reportOf$1(model.element, model.kind, "unknown"),
			drafts: []
		}])),
		drafts: [],
		coverage: []
	};
	for (const check of checks) {
		check.run?.(checking);
		for (const rule of check.rules) if (rule.find) for (const model of file.models) addDrafts(checking, model, rule.find(model, checking));
	}
	return checking;
}
function draftsOf({ results, drafts }) {
	return [...drafts.map((draft) => ({
		draft,
		model: null
	})), ...[...results.values()].flatMap(({ drafts, report }) => drafts.map((draft) => ({
		draft,
		model: report.id
	})))];
}
function findingsOf(checking) {
	return draftsOf(checking).map(({ draft, model }) => findingOf(draft, model, checking.file)).sort(byPosition);
}
function blamesOf(checking) {
	return draftsOf(checking).sort((a, b) => a.draft.at.start - b.draft.at.start).map(({ model, draft: { rule, at, subject, severity = rule.severity, related = [] } }) => ({
		rule: rule.id,
		model,
		element: at.id || null,
		subject,
		severity,
		related: related.map((other) => ({ element: other.at.id }))
	}));
}
function isFixable({ rule }) {
	return ruleWithId(rule)?.isFixable === true;
}
// src/runner/io/read.ts
var MEBIBYTE = 1048576;
var MAX_TEXT_BYTES = 64 * MEBIBYTE;
function readBytes(file, limit) {
	const stats = (0, node_fs.statSync)(file);
	if (stats.size > limit) throw tooLarge(limit);
	return stats.isFile() ? (0, node_fs.readFileSync)(file) : readStream(file, limit);
}
function readText(file) {
	const bytes = readBytes(file, MAX_TEXT_BYTES);
	return new TextDecoder(bytes[0] === 255 && bytes[1] === 254 ? "utf-16le" : "utf-8").decode(bytes);
}
function readStream(file, limit) {
	const descriptor = (0, node_fs.openSync)(file, "r");
	try {
		const bytes = Buffer.allocUnsafe(limit + 1);
		let length = 0;
		while (length <= limit) {
			const read = (0, node_fs.readSync)(descriptor, bytes, length, bytes.length - length, null);
			if (read === 0) return bytes.subarray(0, length);
			length += read;
		}
		throw tooLarge(limit);
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function tooLarge(limit) {
	return new Error(`it is larger than the limit of ${limit / MEBIBYTE} MB`);
}
// src/runner/model-file.ts
function readModel(file) {
	return readBytes(file, MAX_FILE_BYTES);
}
function readNamedModel(file, path = file) {
	try {
		return readModel(file);
	} catch (error) {
		throw new UsageError(`Cannot read ${path}: ${causeOf$1(error)}.`);
	}
}
function contentAt(file) {
	try {
		return readModel(file);
	} catch {
		return;
	}
}
// src/runner/check-job.ts
var tuning = lazyModule("./runner.tuning.js");
var LARGE_FILE_BYTES = 4194304;
function checkJob({ file, path, error, context }, mayTune = false) {
	if (error) return unchecked(path, unreadable("folder", error));
	let content;
	try {
		content = readModel(file);
	} catch (error) {
		return unchecked(path, unreadable("file", error));
	}
	if (mayTune && content.length > LARGE_FILE_BYTES) tuning.tuneForLargeFile();
	return checkFile(path, content, context);
}
function unchecked(path, finding) {
	return {
		path,
		format: null,
		models: [],
		findings: [finding]
	};
}
function unreadable(kind, error) {
	return fileFinding(UNREADABLE_FILE, { summary: `This ${kind} cannot be read: ${causeOf$1(error)}.` });
}
// src/runner/config/names.ts
var levenshtein = lazyModule("./npm.fastest-levenshtein.js", "namespace");
var CONFIG_NAMES = [".flowproof.yml", ".flowproof.yaml"];
var OTHER_SPELLING = /^(\.flowproof(rc|\.config)?(\.(ya?ml|json5?|toml))?|_?flowproof(rc|\.config)?\.ya?ml)(\.txt|\.ya?ml)?$/i;
function nearMisses(files, lists) {
	const seen = new Set();
	const notes = [];
	for (const start of new Set([lists.cwd, ...files.map(node_path.dirname)])) {
		const root = lists.rootOf(start);
		for (let folder = start; isInside(root, folder) && !seen.has(folder); folder = (0, node_path.dirname)(folder)) {
			seen.add(folder);
			const names = namesIn(folder);
			const config = CONFIG_NAMES.find((name) => names.includes(name));
			const cause = config ? `${config} beside it is the config` : `the config is named ${CONFIG_NAMES[0]}`;
			for (const name of names) if (name !== config && looksLikeConfig(name)) notes.push(`${relativePath(lists.cwd, (0, node_path.join)(folder, name))} is not read: ${cause}.`);
			if (config) break;
		}
	}
	return notes;
}
function looksLikeConfig(name) {
	if (OTHER_SPELLING.test(name)) return true;
	return /^\..*[a-z]$|\.ya?ml$/i.test(name) && CONFIG_NAMES.some((right) => Math.abs(name.length - right.length) <= 2 && levenshtein.distance(name.toLowerCase(), right) <= 2);
}
function namesIn(folder) {
	try {
		return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).flatMap((each) => each.isDirectory() ? [] : each.name);
	} catch {
		return [];
	}
}
// src/util/paths.ts
function compareText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
function distanceBetween(from, to) {
	const [above, below] = [from, to].map((path) => path.split("/").slice(0, -1));
	let shared = 0;
	while (shared < above.length && above[shared] === below[shared]) shared++;
	const outside = below.lastIndexOf("..") + 1;
	return {
		up: above.length - shared + outside,
		down: below.length - shared - outside
	};
}
function nearestFirst(files, from) {
	return files.map((file) => ({
		file,
		...distanceBetween(from, file)
	})).sort((a, b) => a.up - b.up || a.down - b.down || compareText(a.file, b.file)).map(({ file }) => file);
}
function foldersAbove(path) {
	const folders = [];
	for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) folders.push(path.slice(0, end));
	return [...folders, ""];
}
// src/runner/files/listing.ts
function isSkipped(path) {
	return /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/.test(path);
}
function isChecked(path) {
	return isModelName(path) || FORM_NAME.test(path);
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
// src/runner/discover.ts
var forms = lazyModule("./formats.form.read.js");
var patterns = lazyModule("./runner.config.patterns.js");
var globs = lazyModule("./runner.files.glob.js");
function discover(given, lists) {
	const { cwd } = lists;
	const all = given.map((path) => nativePath(cwd, path));
	const excludes = (path) => path.startsWith("!") && !exists((0, node_path.resolve)(cwd, path));
	const first = all.findIndex((path) => !excludes(path));
	const paths = first < 0 ? [".", ...all] : [...all.slice(first), ...all.slice(0, first)];
	const notes = [];
	let found = [];
	let foundAny = false;
	for (const path of paths) {
		if (excludes(path)) {
			const isExcluded = patterns.fileMatcher([path.slice(1)], cwd, cwd);
			found = found.filter(({ file }) => !isExcluded(file));
			continue;
		}
		const files = expand(path, lists, notes);
		if (files.length === 0) notes.push(`No model file found in ${path}.`);
		else foundAny = true;
		for (const each of files) found.push(each);
	}
	if (!foundAny) {
		const where = first < 0 ? "the current folder" : given.join(", ");
		const causes = notes.filter((note) => !note.startsWith("No model file"));
		throw new UsageError([`No model file found in ${where}.`, ...causes].join(" "));
	}
	if (found.length === 0) notes.push(`The paths that start with "!" exclude every file found.`);
	return {
		targets: targetsOf(found, cwd),
		notes: [...new Set([...lists.notes, ...notes])]
	};
}
function targetsOf(files, cwd) {
	const byRealPath = new Map();
	for (const found of files) {
		const real = realPathOf(found.file);
		const earlier = byRealPath.get(real);
		if (!earlier || found.file === real && earlier.file !== real) byRealPath.set(real, found);
	}
	return [...byRealPath.values()].map((found) => ({
		...found,
		path: relativePath(cwd, found.file) || "."
	})).sort((a, b) => compareText(a.path, b.path));
}
function modelsIn(folder, lists, notes = []) {
	return select({
		folder,
		takes: isChecked,
		reaches: () => true
	}, lists, notes);
}
function expand(path, lists, notes) {
	if (path === "") throw new UsageError("A path is empty.");
	const file = (0, node_path.resolve)(lists.cwd, path);
	if (exists(file)) return isFolder(file) ? modelsIn(file, lists, notes) : [{ file }];
	const found = /[*?[{(]/.test(path) ? select(globs.selectionOf(path, lists.cwd), lists, notes) : [];
	if (found.length === 0 && !path.includes("*")) throw new UsageError(`${path}: no such file or folder.`);
	return found;
}
function select({ folder, takes, reaches }, lists, notes) {
	const { files, unreadable, absent } = lists.below(folder);
	const shown = (path) => relativePath(lists.cwd, (0, node_path.join)(folder, path)) || ".";
	const left = absent.filter(takes).length;
	if (left > 0) notes.push(`Not checked: ${counted(left, "file")} outside the sparse checkout.`);
	for (const path of absent) if (path.endsWith("/") && reaches(path.slice(0, -1))) notes.push(`${shown(path)}: not checked, since this submodule is not checked out.`);
	const root = repositoryOf(realPathOf(folder));
	const found = [];
	for (const path of files.filter(takes).sort(compareText)) {
		const file = (0, node_path.join)(folder, path);
		if (!exists(file) || !mayBeFile(file)) continue;
		const real = realPathOf(file);
		if (root === void 0 || real === file || isInside(root, real)) {
			if (!isOtherToolsForm(file)) found.push({ file });
		} else notes.push(`${shown(path)}: not checked, since it is a link that leaves the repository.`);
	}
	for (const { folder: path, cause } of unreadable) if (reaches(path)) found.push({
		file: (0, node_path.join)(folder, path),
		error: cause
	});
	return found;
}
function isOtherToolsForm(file) {
	try {
		return FORM_NAME.test(file) && forms.readForm(readModel(file)) === void 0;
	} catch {
		return false;
	}
}
function exists(file) {
	try {
		(0, node_fs.lstatSync)(file);
		return true;
	} catch (error) {
		return codeOf$1(error) === "EACCES" || codeOf$1(error) === "ELOOP";
	}
}
// src/runner/files/file-lists.ts
var os = lazyModule("node:os");
var git = lazyModule("./runner.files.git-files.js");
var walker = lazyModule("./runner.files.walk.js");
var FileLists = class {
	cwd;
	known;
	notes = [];
	fromGit = new Map();
	constructor(cwd, known = new Map()) {
		this.cwd = cwd;
		this.known = known;
	}
	rootOf(folder, cwd = this.cwd) {
		const isProject = () => isInside(cwd, folder) && cwd !== os.homedir() && (0, node_path.dirname)(cwd) !== cwd;
		return repositoryOf(folder) ?? (isProject() ? cwd : folder);
	}
	below(folder) {
		const real = realPathOf(folder);
		return cached(this.known, real, () => {
			const own = this.withGit(real) ?? walker.walk(real, this.rootOf(real, realPathOf(this.cwd)));
			const all = [own, ...own.repositories.map((path) => moved(this.below(`${real}/${path}`), (inner) => `${path}/${inner}`))];
			return {
				files: all.flatMap(({ files }) => files),
				repositories: [],
				unreadable: all.flatMap(({ unreadable }) => unreadable),
				absent: all.flatMap(({ absent }) => absent)
			};
		});
	}
	withGit(folder) {
		const root = repositoryOf(folder);
		if (root === void 0) return void 0;
		const path = relativePath(root, folder);
		if (isSkipped(path) || path !== "" && git.isIgnoredByGit(root, path)) return void 0;
		const whole = cached(this.fromGit, root, () => this.askGit(root));
		if (!whole || path === "") return whole;
		return moved(whole, (each) => each === path || each.startsWith(`${path}/`) ? each.slice(path.length + 1) : void 0);
	}
	askGit(root) {
		const answer = git.listWithGit(root);
		if (!("failure" in answer)) return answer;
		if (!answer.failure.startsWith("not a git repository")) this.notes.push(`Git could not list the files (${answer.failure}), so tracked files that a .gitignore names were not found.`);
	}
};
function moved(listing, move) {
	const all = (paths) => paths.map(move).filter((path) => path !== void 0);
	return {
		files: all(listing.files),
		repositories: all(listing.repositories),
		unreadable: listing.unreadable.flatMap(({ folder, cause }) => all([folder]).map((path) => ({
			folder: path,
			cause
		}))),
		absent: all(listing.absent)
	};
}
// src/checks/settings.ts
var SETTINGS = CHECKS.flatMap(({ settings = [] }) => settings);
var TOP_SETTINGS = SETTINGS.filter(({ where }) => where);
var ENTRY_SETTINGS = SETTINGS.filter(({ where }) => where !== "top");
function mergeSettings(entries) {
	const merged = SETTINGS.map((setting) => {
		const values = entries.map((entry) => entry[setting.key]).filter((value) => value !== void 0);
		return [setting.key, setting.merge(values)];
	});
	return Object.fromEntries(merged);
}
var NO_SETTINGS = mergeSettings([]);
// src/checks/file-context.ts
function validateOptions({ maxStates, engine }) {
	if (maxStates !== void 0 && !(Number.isSafeInteger(maxStates) && maxStates > 0)) throw new UsageError(`maxStates must be a whole number above 0, not ${maxStates}.`);
	if (engine !== void 0 && !(typeof engine === "string" && parseEngine(engine))) throw new UsageError(`"${engine}" is not an engine. Use one of ${ENGINE_CHOICES}.`);
}
function settingsWith(options, settings = NO_SETTINGS) {
	const engine = parseEngine(options.engine ?? "auto");
	return engine === "auto" ? settings : {
		...settings,
		engine
	};
}
function contextFor(options, configured = {}) {
	return {
		maxStates: options.maxStates ?? configured.maxStates ?? 1e6,
		data: options.data ?? true,
		verbose: options.verbose ?? false,
		edits: configured.edits ?? true,
		settings: settingsWith(options, configured.settings),
		location: configured.location
	};
}
// src/model/rule.ts
var SEVERITY_RANK = {
	notice: 0,
	warning: 1,
	error: 2
};
// src/checks/files/rules/unused-ignore.ts
function unusedIgnore({ rule, element, at }) {
	const what = `${rule ? `${rule} ` : ""}finding${element ? ` at "${element}"` : ""}`;
	return fileFinding(UNUSED_IGNORE, {
		summary: `The ignore on line ${at.line} of ${at.file} matches nothing.`,
		why: `This file has no ${what}.`,
		fix: "Remove the ignore, or correct its files, rule or element.",
		subject: `${rule ?? "*"} ${element ?? "*"}`
	});
}
// src/runner/ignores.ts
function matches(ignore, finding) {
	if (finding.rule === "unused-ignore" && !ignore.rule) return false;
	return (ignore.rule ?? finding.rule) === finding.rule && (ignore.element ?? finding.element) === finding.element;
}
function isSilenced(config, file, finding) {
	return config.rules.get(finding.rule) === "off" || config.ignoresOf(file).some((ignore) => matches(ignore, finding));
}
function severityOf(config, { rule, severity, isSeverityConfigured }) {
	const set = config.rules.get(rule);
	if (set === void 0 || set === "off" || isSeverityConfigured) return severity;
	return SEVERITY_RANK[severity] < SEVERITY_RANK[ruleWithId(rule).severity] && SEVERITY_RANK[severity] < SEVERITY_RANK[set] ? severity : set;
}
function applyConfig({ file, config, report }) {
	report.findings = report.findings.filter((finding) => !isSilenced(config, file, finding)).map((finding) => ({
		...finding,
		severity: severityOf(config, finding)
	}));
}
function reportUnusedIgnores(checked, options, lists) {
	for (const [config, files] of groupBy$1(checked, (entry) => entry.config)) {
		const byIgnore = new Map();
		for (const entry of files) for (const ignore of config.ignoresOf(entry.file)) cached(byIgnore, ignore, () => []).push(entry);
		let unchecked;
		for (const ignore of config.ignores) {
			if (!canBeJudged(ignore.rule, options)) continue;
			const covered = byIgnore.get(ignore) ?? [];
			if (covered.length === 0 || covered.some((entry) => mayUse(entry, ignore))) continue;
			unchecked ??= uncheckedFiles((0, node_path.dirname)((0, node_path.resolve)(lists.cwd, ignore.at.file)), lists, checked);
			if (unchecked.filter((file) => config.ignoresOf(file).includes(ignore) && !config.excludes(file)).some((file) => compareText(file, covered[0].file) < 0 || mayNeed(file, ignore))) continue;
			covered[0].report.findings.unshift(unusedIgnore(ignore));
		}
	}
}
function canBeJudged(rule, options) {
	if (rule === "behavior-change" || rule === "unused-ignore" || rule === "unused-config") return false;
	return options.data !== false;
}
function mayUse({ report }, ignore) {
	return report.findings.some((finding) => finding.rule === "unreadable-file" || matches(ignore, finding));
}
function uncheckedFiles(folder, lists, checked) {
	const seen = new Set(checked.map(({ file }) => file));
	const absent = lists.below(folder).absent.filter(isModelName).map((path) => (0, node_path.resolve)(folder, path));
	return [...modelsIn(folder, lists).map(({ file }) => file), ...absent].filter((file) => !seen.has(file));
}
function mayNeed(file, { element }) {
	if (element === void 0 || /[^ -~]/.test(element)) return true;
	return contentAt(file)?.toString("latin1").replaceAll("\0", "").includes(element) ?? true;
}
// src/runner/config/config.ts
var NO_CONFIG = {
	excludes: () => false,
	rules: new Map(),
	ignores: [],
	settings: {},
	declarations: [],
	models: [],
	ignoresOf: () => [],
	modelsOf: () => []
};
function settingsFor(config, file) {
	return mergeSettings([config, ...config.modelsOf(file)].map(({ settings }) => settings));
}
// src/runner/config/load.ts
var parser = lazyModule("./runner.config.parse.js");
function loadConfig(file, cwd) {
	let text;
	try {
		text = readText(file);
	} catch (error) {
		throw new UsageError(`Cannot read the config ${relativePath(cwd, file)}: ${causeOf$1(error)}.`);
	}
	return parser.parseConfig(text, file, cwd);
}
var Configs = class {
	cwd;
	nearestByFolder = new Map();
	loaded = new Map();
	named;
	constructor(cwd, named) {
		this.cwd = cwd;
		this.named = named === void 0 ? void 0 : (0, node_path.resolve)(cwd, nativePath(cwd, named));
	}
	main() {
		return this.load(this.named ?? this.nearest(this.cwd));
	}
	of(file) {
		return this.load(this.fileOf(file));
	}
	fileOf(file) {
		return this.named ?? this.nearest((0, node_path.dirname)(file)) ?? this.nearest(this.cwd);
	}
	get isNamed() {
		return this.named !== void 0;
	}
	isPart(file) {
		return file === this.named || CONFIG_NAMES.includes((0, node_path.basename)(file)) || /\.decl$/i.test(file);
	}
	excludes(file) {
		return this.main().excludes(file) || this.of(file).excludes(file);
	}
	nearest(folder) {
		if (!this.nearestByFolder.has(folder)) {
			const candidates = foldersUpToRepository(folder).flatMap((above) => CONFIG_NAMES.map((name) => (0, node_path.join)(above, name)));
			this.nearestByFolder.set(folder, candidates.find(node_fs.existsSync));
		}
		return this.nearestByFolder.get(folder);
	}
	load(file) {
		if (file === void 0) return NO_CONFIG;
		const config = this.loaded.get(file) ?? loadConfig(file, this.cwd);
		this.loaded.set(file, config);
		return config;
	}
};
// src/runner/repository.ts
var MAX_OTHER_BYTES = 5242880;
var SNIFFED_BYTES = 8e3;
function locator(run) {
	const roots = new Map();
	const repositories = new Map();
	return (file) => {
		const root = cached(roots, (0, node_path.dirname)(file), () => run.lists.rootOf((0, node_path.dirname)(file)));
		return {
			repository: cached(repositories, root, () => new FolderRepository(root, run)),
			path: relativePath(root, file)
		};
	};
}
var FolderRepository = class {
	root;
	run;
	listed = new Map();
	opened = new Map();
	folders = new Map();
	settings = new Map();
	inside;
	namedPaths;
	constructor(root, run) {
		this.root = root;
		this.run = run;
		this.inside = (0, node_path.join)(realPathOf(root), node_path.sep);
	}
	get named() {
		return this.namedPaths ??= [...this.run.named].map((file) => relativePath(this.root, file));
	}
	files(name) {
		return cached(this.listed, String(name), () => this.run.lists.below(this.root).files.filter((path) => name.test(nameOf(path)) && (0, node_fs.existsSync)(`${this.root}/${path}`)).sort(compareText));
	}
	lacks(name) {
		const { absent, unreadable } = this.run.lists.below(this.root);
		return unreadable.length > 0 || absent.some((path) => path.endsWith("/") || name.test(nameOf(path)));
	}
	read(path) {
		try {
			const { file, real, stats } = this.follow(path);
			const isNamed = this.run.named.has(file);
			if (!(isNamed || real.startsWith(this.inside)) || !stats.isFile()) return void 0;
			if (stats.size > (isNamed || isChecked(path) ? 52428800 : MAX_OTHER_BYTES)) return void 0;
			const content = (0, node_fs.readFileSync)(real);
			return isBinary(content) ? void 0 : content;
		} catch {
			return;
		}
	}
	follow(path) {
		const name = (0, node_path.basename)(path);
		const folder = cached(this.folders, (0, node_path.dirname)(path), () => {
			const given = (0, node_path.resolve)(this.root, (0, node_path.dirname)(path));
			return {
				given: (0, node_path.join)(given, node_path.sep),
				real: (0, node_path.join)(node_fs.realpathSync.native(given), node_path.sep)
			};
		});
		const file = folder.given + name;
		const stats = (0, node_fs.lstatSync)(file);
		return stats.isSymbolicLink() ? {
			file,
			real: node_fs.realpathSync.native(file),
			stats: (0, node_fs.statSync)(file)
		} : {
			file,
			real: folder.real + name,
			stats
		};
	}
	settingsOf(path) {
		return cached(this.settings, path, () => this.run.settingsOf((0, node_path.resolve)(this.root, path)));
	}
	open(path) {
		return cached(this.opened, path, () => openModelFile(this.read(path), this.settingsOf(path)));
	}
};
function isBinary(content) {
	const start = content.subarray(0, SNIFFED_BYTES);
	if (!start.includes(0)) return false;
	const [a, b] = start;
	return !(a === 255 && b === 254 || a === 254 && b === 255 || a === 0 !== (b === 0)) || start.toString("utf16le").includes("\0");
}
// src/runner/shard.ts
async function shardTest(shard) {
	const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(shard)?.slice(1).map(Number) ?? [0, 0];
	if (index < 1 || index > count) throw new UsageError(`A shard is I/N with I from 1 to N, such as 2/4, not "${shard}".`);
	const { createHash } = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("node:crypto"), 1));
	return (path) => createHash("sha256").update(path.normalize()).digest().readUInt32BE() % count === index - 1;
}
// src/runner/plan.ts
async function plan(findTargets, options, lists) {
	const inShard = options.shard === void 0 ? () => true : await shardTest(options.shard);
	const configs = new Configs(lists.cwd, options.config);
	configs.main();
	let shared;
	const locatorFor = (named) => shared ??= locator({
		lists,
		named: new Set(named.map(({ file }) => file)),
		settingsOf: (file) => settingsWith(options, settingsOrDefault(configs, file))
	});
	const { targets, notes, configFiles = [] } = findTargets(configs, locatorFor);
	const locate = locatorFor(targets);
	const jobs = [];
	for (const target of targets) {
		if (configs.excludes(target.file)) continue;
		const config = configs.of(target.file);
		const context = contextFor(options, {
			maxStates: config.maxStates,
			edits: options.edits,
			settings: settingsFor(config, target.file),
			location: locate(target.file)
		});
		jobs.push({
			...target,
			config,
			context
		});
	}
	const byConfig = groupBy$1(jobs, ({ config }) => config);
	for (const file of configFiles) cached(byConfig, configs.of(file), () => []);
	return {
		targets,
		jobs: jobs.filter((job) => inShard(job.path)),
		byConfig,
		configs,
		inShard,
		notes: jobs.length === 0 && targets.length > 0 ? [...notes, `The config excludes the ${counted(targets.length, "file")} found.`] : notes
	};
}
function settingsOrDefault(configs, file) {
	try {
		return settingsFor(configs.of(file), file);
	} catch (error) {
		if (error instanceof ConfigError || error instanceof UsageError) return NO_SETTINGS;
		throw error;
	}
}
// src/runner/run.ts
var affected = lazyModule("./runner.affected.js");
var unused = lazyModule("./runner.config.unused.js");
var threads = lazyModule("./runner.threads.js");
var FILES_THAT_REPAY_THREADS = 64;
async function runLint(paths, options) {
	validateOptions(options);
	const cwd = (0, node_path.resolve)(options.cwd ?? ".");
	const mayBeMany = paths.length === 0 || paths.length >= FILES_THAT_REPAY_THREADS || paths.some((path) => isFolder((0, node_path.resolve)(cwd, path)));
	const pool = options.threads && mayBeMany ? new threads.Threads() : void 0;
	pool?.prepare();
	try {
		return await lint(paths, options, cwd, pool);
	} finally {
		pool?.stop();
	}
}
async function lint(paths, options, cwd, prepared) {
	const lists = new FileLists(cwd);
	const baseline = await baselineOf(options, cwd);
	const planned = await plan((configs, locatorFor) => findTargets(paths, configs, lists, options.affected ? locatorFor : void 0), options, lists);
	const { targets, jobs } = planned;
	const files = targets.map(({ file }) => file);
	const notes = [planned.notes, planned.configs.isNamed ? [] : nearMisses(files, lists)];
	const checked = [];
	const failures = [];
	const guard = (path, work) => work().catch((error) => {
		if (error instanceof ConfigError) throw new ConfigError(`${error.reason} (while checking ${path})`, error.at);
		if (error instanceof UsageError) throw error;
		failures.push({
			path,
			error
		});
	});
	const mayBeFixed = ({ isAffected }) => !isAffected;
	const fixer = options.fix ? new (await (Promise.resolve().then(() => require("./runner.fix.js")))).Fixer(jobs.filter(mayBeFixed), baseline) : void 0;
	const pool = options.threads && jobs.length >= FILES_THAT_REPAY_THREADS ? prepared ?? new threads.Threads() : void 0;
	if (pool) pool.share(targets, options, lists, jobs.length);
	else prepared?.stop();
	try {
		for (const [index, job] of jobs.entries()) {
			options.onFile?.(job.path, index, jobs.length);
			await guard(job.path, async () => checked.push({
				...job,
				report: await pool?.reportOf(index) ?? checkJob(job, options.threads)
			}));
		}
	} finally {
		pool?.stop();
	}
	if (fixer) for (const file of checked.filter(mayBeFixed)) await guard(file.report.path, async () => notes.push(await fixer.apply(file)));
	const contentOf = (path) => contentAt((0, node_path.resolve)(cwd, path));
	const { changed, comparisons, notes: baseNotes } = await compare(options.base, cwd, checked);
	notes.push(baseNotes);
	for (const file of checked.filter(({ context }) => context.settings.logs.length > 0)) {
		const content = comparisons.get(file.path)?.oldContent;
		const base = content && {
			ref: options.base,
			content
		};
		const { checkLogs } = await Promise.resolve().then(() => require("./runner.logs.lint.js"));
		await guard(file.path, async () => notes.push(await checkLogs(file, {
			lists,
			base,
			onProgress: options.onProgress
		})));
	}
	reportUnusedIgnores(checked, options, lists);
	const configs = checkConfigs(planned, lists);
	const reported = [...checked, ...configs];
	reported.forEach(applyConfig);
	if (options.updateBaseline) await baseline?.update(reported, lists);
	if (baseline) notes.push(baseline.apply(reported));
	return {
		report: reportOf([...checked, ...configs.filter(({ report }) => report.findings.length > 0)], failures, notes.flat()),
		failures,
		changed,
		comparisons,
		contentOf
	};
}
function findTargets(paths, configs, lists, locatorFor) {
	const found = discover(paths, lists);
	return locatorFor !== void 0 || found.targets.some(({ file }) => configs.isPart(file)) ? affected.withAffected(found, configs, lists, locatorFor) : found;
}
function checkConfigs({ byConfig, configs, inShard }, lists) {
	return [...byConfig].flatMap(([config, jobs]) => {
		const { file } = config;
		if (file === void 0) return [];
		const path = relativePath(lists.cwd, file);
		if (!inShard(path) || config.rules.get("unused-config") === "off") return [];
		const { findings, isPartial } = new unused.UnusedConfig(config, jobs, configs, lists).find();
		return {
			file,
			config,
			isPartial,
			report: {
				path,
				format: null,
				models: [],
				findings
			}
		};
	});
}
async function compare(base, cwd, checked) {
	if (base === void 0) return {
		notes: [],
		changed: new Set(),
		comparisons: new Map()
	};
	return (await Promise.resolve().then(() => require("./runner.base.js"))).compareWithRevision(base, cwd, checked);
}
function reportOf(checked, failures, notes) {
	const byPath = new Map(checked.map(({ report }) => [report.path, report]));
	for (const { path, error } of failures) {
		const finding = internalFailure(error);
		if (byPath.has(path)) byPath.get(path)?.findings.unshift(finding);
		else byPath.set(path, unchecked(path, finding));
	}
	return {
		version: 1,
		files: [...byPath.values()].sort((a, b) => compareText(a.path, b.path)),
		...notes.length > 0 && { notes }
	};
}
async function baselineOf(options, cwd) {
	if (options.baseline === void 0) return void 0;
	const { Baseline } = await Promise.resolve().then(() => require("./runner.baseline.js"));
	return Baseline.read(options.baseline, cwd, options.updateBaseline ?? false);
}
function internalFailure(error) {
	return {
		...fileFinding(INCONCLUSIVE, {
			summary: "An internal failure stopped the check of this file.",
			why: causeOf$1(error),
			fix: "This is a bug in flowproof, not in the model. Please report it, with the file if you can."
		}),
		severity: "error"
	};
}
// src/cli/output-file.ts
function holdsModel(file) {
	const content = isPlainFile(file) ? contentAt(file) : void 0;
	try {
		return content !== void 0 && formatOf(readXml(content)) !== void 0;
	} catch (error) {
		if (error instanceof UnreadableError) return false;
		throw error;
	}
}
function hasModelName(file) {
	return isModelName(file) || isPlainFile(file) && isModelName(realPathOf(file));
}
function isPlainFile(file) {
	try {
		return descriptorOf(file) === void 0 && (0, node_fs.statSync)(file).isFile();
	} catch {
		return false;
	}
}
// src/cli/arguments.ts
function parseArguments(args, types) {
	if (!args.some((arg) => arg.startsWith("-"))) return {
		flags: {},
		operands: [...args]
	};
	const { tokens } = (0, node_util.parseArgs)({
		args: args.map((arg) => arg.startsWith("-") && isModelName(arg) && (0, node_fs.existsSync)(arg) ? `./${arg}` : arg),
		options: Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])),
		strict: false,
		tokens: true
	});
	const flags = {};
	const operands = [];
	for (const token of tokens) {
		if (token.kind === "positional") operands.push(token.value);
		if (token.kind !== "option") continue;
		const { name, rawName, value, inlineValue, index } = token;
		if (!Object.hasOwn(types, name)) {
			const given = args[index].split("=")[0];
			throw new UsageError(`Unknown option ${given}.${didYouMean(given, [
				...Object.keys(types),
				"help",
				"version"
			].map((flag) => `--${flag}`))}`);
		}
		if (types[name] === "boolean" && value !== void 0) throw new UsageError(`${rawName} takes no value.`);
		if (types[name] === "string" && (!value || !inlineValue && value.startsWith("--"))) throw new UsageError(`${rawName} needs a value.`);
		flags[name] = value ?? true;
	}
	return {
		flags,
		operands
	};
}
function choiceOf(name, given, choices) {
	const choice = given === void 0 ? choices[0] : choices.find((known) => known === given);
	if (choice === void 0) throw new UsageError(`${name} must be one of ${choices.join(", ")}, not "${given}".`);
	return choice;
}
function maxStatesOf(given) {
	if (given === void 0) return void 0;
	const states = Number(given);
	if (!Number.isSafeInteger(states) || states < 1) throw new UsageError(`--max-states must be a whole number above 0, not "${given}".`);
	return states;
}
function engineOf(name, given) {
	if (given !== void 0 && !parseEngine(given)) throw new UsageError(`${name} must be one of ${ENGINE_CHOICES}. It is "${given}".`);
	return given;
}
function reportFileOf(name, given, reads = []) {
	if (given === void 0) return void 0;
	if (hasModelName(given) || holdsModel(given)) throw new UsageError(`${name} would write the report over the model ${given}. Choose another name.`);
	if (reads.some((file) => file !== void 0 && realPathOf(file) === realPathOf(given)) || CONFIG_NAMES.includes((0, node_path.basename)(given))) throw new UsageError(`${name} would write the report over ${given}, which flowproof reads. Choose another name.`);
	return given;
}
// src/version.ts
var VERSION = "0.1.0";
// src/cli/lint-command.ts
async function lintCommand(args) {
	const { flags, operands } = parseArguments(args, {
		format: "string",
		output: "string",
		"fail-on": "string",
		config: "string",
		"max-states": "string",
		"no-data": "boolean",
		engine: "string",
		base: "string",
		shard: "string",
		baseline: "string",
		"update-baseline": "boolean",
		affected: "boolean",
		fix: "boolean",
		verbose: "boolean"
	});
	const { config, base, shard, baseline, affected, fix, verbose } = flags;
	const format = choiceOf("--format", flags.format, FORMATS$1);
	const output = reportFileOf("--output", flags.output, [config, baseline]);
	const failOn = choiceOf("--fail-on", flags["fail-on"]?.toLowerCase(), FAIL_LEVELS);
	const maxStates = maxStatesOf(flags["max-states"]);
	const updateBaseline = flags["update-baseline"];
	if (updateBaseline && baseline === void 0) throw new UsageError("--update-baseline needs the file to write: add --baseline flowproof-baseline.json.");
	const progress = showsProgress() ? (await Promise.resolve().then(() => require("./cli.progress.js"))).startProgress() : void 0;
	const outcome = await runLint(operands, {
		config,
		base,
		shard,
		baseline,
		updateBaseline,
		affected,
		fix,
		verbose,
		maxStates,
		engine: engineOf("--engine", flags.engine),
		data: !flags["no-data"],
		edits: fix === true || format !== "text",
		threads: true,
		onFile: progress?.show,
		onProgress: progress?.say
	}).finally(progress?.stop);
	const { report, failures } = outcome;
	const exitCode = exitCodeOf(outcome, failOn);
	const [colour, width] = output === void 0 ? [wantsColour(), terminalWidth()] : [];
	await emit(await render(outcome, format, colour, width), output);
	await tell([
		...failures.map(({ path, error }) => `flowproof: ${describeError(error, path)}`),
		...format === "gitlab" ? (report.notes ?? []).map(inertLine) : [],
		...output !== void 0 && exitCode === 1 ? [`${closingCount(report)} See ${output}.`] : []
	]);
	return exitCode;
}
// src/cli/main.ts
var main_exports = require_rolldown_runtime.__exportAll({ main: () => main });
async function main(args) {
	try {
		return await dispatch(args);
	} catch (error) {
		await tell([`flowproof: ${describeError(error)}`]);
		return 2;
	}
}
async function dispatch(args) {
	const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
	if (options.includes("--help") || options.includes("-h")) {
		await emit((await Promise.resolve().then(() => require("./cli.help.js"))).HELP);
		return 0;
	}
	if (options.includes("--version")) {
		await emit(`${VERSION}\n`);
		return 0;
	}
	switch (args[0]) {
		case "convert": return (await Promise.resolve().then(() => require("./cli.convert-command.js"))).convertCommand(args.slice(1));
		case "diff": return (await Promise.resolve().then(() => require("./cli.diff-command.js"))).diffCommand(args.slice(1));
		case "explain": return (await Promise.resolve().then(() => require("./cli.explain-command.js"))).explainCommand(args.slice(1));
		case "replay": return (await Promise.resolve().then(() => require("./cli.replay-command.js"))).replayCommand(args.slice(1));
		default: return lintCommand(args);
	}
}
exports.AMBIGUOUS_MESSAGE = AMBIGUOUS_MESSAGE;
exports.BEHAVIOR_CHANGE = BEHAVIOR_CHANGE;
exports.BPMN = BPMN;
exports.Budget = Budget;
exports.CONCURRENT_CASES = CONCURRENT_CASES;
exports.CONDITION_GAP = CONDITION_GAP;
exports.CONFLICTING_POLICIES = CONFLICTING_POLICIES;
exports.Composition = Composition;
exports.ConfigError = ConfigError;
exports.Configs = Configs;
exports.DATA_RACE = DATA_RACE;
exports.DATE_ORDERS = DATE_ORDERS;
exports.DEADLINE = DEADLINE;
exports.DEADLOCK = DEADLOCK;
exports.DEAD_BRANCH = DEAD_BRANCH;
exports.DEAD_ELEMENT = DEAD_ELEMENT;
exports.DEAD_RULE = DEAD_RULE;
exports.DEAD_TIMER = DEAD_TIMER;
exports.DECISION_GAP = DECISION_GAP;
exports.DECISION_OVERLAP = DECISION_OVERLAP;
exports.DEFAULT_MAX_STATES = DEFAULT_MAX_STATES;
exports.DMN = DMN;
exports.Decider = Decider;
exports.Dependencies = Dependencies;
exports.Diagnoser = Diagnoser;
exports.ENTRY_SETTINGS = ENTRY_SETTINGS;
exports.FAIL_LEVELS = FAIL_LEVELS;
exports.FORM_NAME = FORM_NAME;
exports.FileLists = FileLists;
exports.GraphFaults = GraphFaults;
exports.IMPROPER_COMPLETION = IMPROPER_COMPLETION;
exports.INCONCLUSIVE = INCONCLUSIVE;
exports.LACK_OF_SYNCHRONIZATION = LACK_OF_SYNCHRONIZATION;
exports.LIVELOCK = LIVELOCK;
exports.LOG_DEVIATION = LOG_DEVIATION;
exports.LOG_VIOLATION = LOG_VIOLATION;
exports.Lifter = Lifter;
exports.MAX_TOKENS = MAX_TOKENS;
exports.MAX_TOKENS_LISTED = MAX_TOKENS_LISTED;
exports.MESSAGE_DEADLOCK = MESSAGE_DEADLOCK;
exports.MISSING_CODE = MISSING_CODE;
exports.MarkingGraph = MarkingGraph;
exports.MissingIds = MissingIds;
exports.ModelSize = ModelSize;
exports.MutableNet = MutableNet;
exports.NODE_KINDS = NODE_KINDS;
exports.NOT_A_WORKFLOW_NET = NOT_A_WORKFLOW_NET;
exports.NO_SETTINGS = NO_SETTINGS;
exports.NetBuilder = NetBuilder;
exports.OVERLAPPING_CONDITIONS = OVERLAPPING_CONDITIONS;
exports.POLICY_VIOLATION = POLICY_VIOLATION;
exports.PROFILES = PROFILES;
exports.Parser = Parser;
exports.PumpDetector = PumpDetector;
exports.REDUCTION_RULES = REDUCTION_RULES;
exports.RESOURCE_DEADLOCK = RESOURCE_DEADLOCK;
exports.RULES = RULES;
exports.RULE_IDS = RULE_IDS;
exports.SEVERITY_RANK = SEVERITY_RANK;
exports.SOUNDNESS = SOUNDNESS;
exports.Simulation = Simulation;
exports.StateSpace = StateSpace;
exports.StateStore = StateStore;
exports.StubbornSets = StubbornSets;
exports.TOP_SETTINGS = TOP_SETTINGS;
exports.TokenGame = TokenGame;
exports.UNBOUNDED = UNBOUNDED;
exports.UNDEPLOYABLE = UNDEPLOYABLE;
exports.UNREADABLE_FILE = UNREADABLE_FILE;
exports.UNRESOLVED_REFERENCE = UNRESOLVED_REFERENCE;
exports.UNSET_VARIABLE = UNSET_VARIABLE;
exports.UNUSED_CONFIG = UNUSED_CONFIG;
exports.UnreadableError = UnreadableError;
exports.UsageError = UsageError;
exports.VACUOUS_POLICY = VACUOUS_POLICY;
exports.VERDICT_WORDS = VERDICT_WORDS;
exports.VERSION = VERSION;
exports.WorkNet = WorkNet;
exports.addDrafts = addDrafts;
exports.addTokens = addTokens;
exports.adjacencyOf = adjacencyOf;
exports.alwaysFires = alwaysFires;
exports.annotate = annotate;
exports.applyRules = applyRules;
exports.arcsOf = arcsOf;
exports.assemble = assemble;
exports.atRandom = atRandom;
exports.attributeOf = attributeOf;
exports.borderPlacesOf = borderPlacesOf;
exports.bottomComponents = bottomComponents;
exports.bpmnTrace = bpmnTrace;
exports.brokenReference = brokenReference;
exports.byPosition = byPosition;
exports.cached = cached;
exports.calledIdsOf = calledIdsOf;
exports.canEndWithout = canEndWithout;
exports.canReach = canReach;
exports.catcherOf = catcherOf;
exports.causeOf = causeOf$1;
exports.checkFile = checkFile;
exports.checkJob = checkJob;
exports.checkScope = checkScope;
exports.checkSoundness = checkSoundness;
exports.childNamed = childNamed;
exports.childrenNamed = childrenNamed;
exports.choiceOf = choiceOf;
exports.clearsScope = clearsScope;
exports.codeOf = codeOf$1;
exports.combine = combine;
exports.compareText = compareText;
exports.contentAt = contentAt;
exports.contextFor = contextFor;
exports.copiesOf = copiesOf;
exports.countFindings = countFindings;
exports.counted = counted;
exports.coverageEntries = coverageEntries;
exports.coverageInWords = coverageInWords;
exports.deadTransition = deadTransition;
exports.decideAnyCases = decideAnyCases;
exports.decisionInWords = decisionInWords;
exports.declarationsOf = declarationsOf;
exports.decode = decode;
exports.decodeEntities = decodeEntities$1;
exports.decompose = decompose;
exports.definitionIn = definitionIn;
exports.describeError = describeError;
exports.descriptorOf = descriptorOf;
exports.detached = detached;
exports.detailsOf = detailsOf;
exports.didYouMean = didYouMean;
exports.distanceBetween = distanceBetween;
exports.distinctDrafts = distinctDrafts;
exports.dominatorsOf = dominatorsOf;
exports.elementOf = elementOf;
exports.emit = emit;
exports.endPlacesOf = endPlacesOf;
exports.endsScopes = endsScopes;
exports.engineOf = engineOf;
exports.engineOf$1 = engineOf$1;
exports.exitCodeOf = exitCodeOf;
exports.exitsOf = exitsOf;
exports.fileFinding = fileFinding;
exports.findingBody = findingBody;
exports.findingOf = findingOf;
exports.findingsOf = findingsOf;
exports.firesOnce = firesOnce;
exports.firstFinal = firstFinal;
exports.firstOf = firstOf;
exports.firstOfRegions = firstOfRegions;
exports.flagOf = flagOf;
exports.flagsOf = flagsOf;
exports.foldersAbove = foldersAbove;
exports.foldersUpToRepository = foldersUpToRepository;
exports.formatCount = formatCount;
exports.formatOf = formatOf;
exports.fuseSeries = fuseSeries;
exports.groupBy = groupBy$1;
exports.hasConditions = hasConditions;
exports.hasEvent = hasEvent;
exports.holdsModel = holdsModel;
exports.idOf = idOf;
exports.inSeries = inSeries;
exports.inertJson = inertJson;
exports.inertLine = inertLine;
exports.inertLines = inertLines;
exports.inputsOf = inputsOf;
exports.interrupts = interrupts;
exports.isActivity = isActivity;
exports.isAdHoc = isAdHoc;
exports.isBare = isBare;
exports.isBpmn = isBpmn;
exports.isChain = isChain;
exports.isChecked = isChecked;
exports.isCollaboration = isCollaboration;
exports.isCompensation = isCompensation;
exports.isConnector = isConnector;
exports.isDecision = isDecision;
exports.isExecutable = isExecutable;
exports.isExternal = isExternal;
exports.isFixable = isFixable;
exports.isFlow = isFlow;
exports.isFolder = isFolder;
exports.isGateway = isGateway;
exports.isInside = isInside;
exports.isJoin = isJoin;
exports.isListener = isListener;
exports.isModelName = isModelName;
exports.isNet = isNet;
exports.isNode = isNode;
exports.isOlderThan = isOlderThan;
exports.isPlain = isPlain;
exports.isPlain$1 = isPlain$1;
exports.isProcess = isProcess;
exports.isRepository = isRepository;
exports.isScriptPart = isScriptPart;
exports.isSilenced = isSilenced;
exports.isSimple = isSimple;
exports.isSkipped = isSkipped;
exports.isTimedNet = isTimedNet;
exports.isUnweighted = isUnweighted;
exports.isWhole = isWhole;
exports.isZeebe = isZeebe$1;
exports.joinOf = joinOf;
exports.kindOf = kindOf;
exports.labelOf = labelOf;
exports.lazyModule = lazyModule;
exports.letterPattern = letterPattern;
exports.listInWords = listInWords;
exports.livelock = livelock;
exports.localPart = localPart;
exports.locator = locator;
exports.locatorOf = locatorOf;
Object.defineProperty(exports, "main_exports", {
	enumerable: true,
	get: function() {
		return main_exports;
	}
});
exports.mapRuns = mapRuns;
exports.markedPlaces = markedPlaces;
exports.markingOf = markingOf;
exports.maxStatesOf = maxStatesOf;
exports.mayBeFile = mayBeFile;
exports.memoized = memoized;
exports.methodInWords = methodInWords;
exports.mix = mix;
exports.modelsIn = modelsIn;
exports.moreFaults = moreFaults;
exports.nameOf = nameOf;
exports.nameOf$1 = nameOf$1;
exports.nativePath = nativePath;
exports.nearestFirst = nearestFirst;
exports.nearestName = nearestName;
exports.needsSeveralInstances = needsSeveralInstances;
exports.netFault = netFault;
exports.netTrace = netTrace;
exports.nodesIn = nodesIn;
exports.nthRandom = nthRandom;
exports.openModelFile = openModelFile;
exports.optionalPlaces = optionalPlaces;
exports.outputsOf = outputsOf;
exports.ownChildren = ownChildren;
exports.painter = painter;
exports.parseArguments = parseArguments;
exports.partsNamed = partsNamed;
exports.partsOf = partsOf;
exports.pastLimit = pastLimit;
exports.placeClassesOf = placeClassesOf;
exports.placeOf = placeOf;
exports.placesAfter = placesAfter;
exports.placesBefore = placesBefore;
exports.placesFeeding = placesFeeding;
exports.plainArcs = plainArcs;
exports.plan = plan;
exports.processCheckerOf = processCheckerOf;
exports.processOf = processOf;
exports.profileOf = profileOf;
exports.quote = quote;
exports.quoteAll = quoteAll;
exports.quoteAs = quoteAs;
exports.reachable = reachable;
exports.reachedNodesOf = reachedNodesOf;
exports.readBytes = readBytes;
exports.readModelFile = readModelFile;
exports.readNamedModel = readNamedModel;
exports.readText = readText;
exports.readXml = readXml;
exports.realPathOf = realPathOf;
exports.reduce = reduce;
exports.reductionOf = reductionOf;
exports.relativePath = relativePath;
exports.remembered = remembered;
exports.render = render;
exports.renderJson = renderJson;
exports.renderText = renderText;
exports.renumberBorders = renumberBorders;
exports.replay = replay;
exports.reportFileOf = reportFileOf;
exports.reportOf = reportOf$1;
exports.repositoryOf = repositoryOf;
exports.resolve = resolve$5;
exports.resultOf = resultOf;
exports.rootOf = rootOf;
exports.roundsOf = roundsOf;
exports.ruleWithId = ruleWithId;
exports.runChecks = runChecks;
exports.runInWords = runInWords;
exports.runLint = runLint;
exports.runThatEnables = runThatEnables;
exports.sameArcs = sameArcs;
exports.sameMarking = sameMarking;
exports.saturablePlaces = saturablePlaces;
exports.scaleMarking = scaleMarking;
exports.scopesIn = scopesIn;
exports.secondsInWords = secondsInWords;
exports.seededRandom = seededRandom;
exports.sendsSignal = sendsSignal;
exports.settingsFor = settingsFor;
exports.settingsWith = settingsWith;
exports.shorten = shorten;
exports.shortestCycle = shortestCycle;
exports.shortestPath = shortestPath;
exports.showsProgress = showsProgress;
Object.defineProperty(exports, "sourcesOf", {
	enumerable: true,
	get: function() {
		return sourcesOf;
	}
});
exports.specialArcsOf = specialArcsOf;
exports.splitOf = splitOf;
exports.startsOf = startsOf;
exports.startsOf$1 = startsOf$1;
exports.stepTitle = stepTitle;
exports.stepsNamed = stepsNamed;
exports.stepsTaken = stepsTaken;
exports.strongComponents = strongComponents;
exports.stuckComponents = stuckComponents;
exports.subsetsOf = subsetsOf;
exports.successorsOf = successorsOf;
exports.targetsOf = targetsOf;
Object.defineProperty(exports, "targetsOf$1", {
	enumerable: true,
	get: function() {
		return targetsOf$1;
	}
});
exports.tell = tell;
exports.terminalWidth = terminalWidth;
exports.thrownAt = thrownAt;
exports.thrownBy = thrownBy;
exports.titleOf = titleOf;
exports.tokensOn = tokensOn;
exports.totalTokens = totalTokens;
exports.towards = towards;
exports.towardsTheEnd = towardsTheEnd;
exports.traceOf = traceOf;
exports.transitionOf = transitionOf;
exports.transitionsIn = transitionsIn;
exports.translate = translate;
exports.translateFrames = translateFrames;
exports.traverse = traverse;
exports.triggersIn = triggersIn;
exports.triggersOf = triggersOf;
exports.undecided = undecided;
exports.undecidedForManyCases = undecidedForManyCases;
exports.unexplained = unexplained;
exports.unreceivedMessage = unreceivedMessage;
exports.useOf = useOf;
exports.validateOptions = validateOptions;
exports.verdictOf = verdictOf;
exports.walk = walk;
exports.wantsColour = wantsColour;
exports.withAlternative = withAlternative;
exports.withAncestors = withAncestors;
exports.withCases = withCases;
exports.wordsIn = wordsIn;
exports.wrapInInstance = wrapInInstance;
exports.wrapped = wrapped;
exports.writeAtomically = writeAtomically;
