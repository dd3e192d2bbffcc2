"use strict";
let node_fs = require("node:fs");
const require_core = require("./core.js");
const require_verify = require("./fix.verify.shared.js");
// src/fix/batch.ts
function findBatch({ document, definitions }, findings, isWanted, recheck) {
	const candidates = new require_verify.Candidates(document, definitions);
	const rewriter = new require_verify.Rewriter(document);
	const known = new require_verify.KnownFindings(findings);
	const seen = new Set();
	const attemptsFor = (found) => found.flatMap((finding) => {
		if (seen.has(require_verify.keyOf(finding)) || !isWanted(finding)) return [];
		seen.add(require_verify.keyOf(finding));
		return {
			finding,
			plans: candidates.for(finding).flatMap(({ plan, objection }) => objection ? [] : [require_verify.withoutIdleJoins(plan)])
		};
	});
	const splicesOf = (tried, drawn) => rewriter.splicesFor(tried.flatMap(({ plans }) => plans[0]), drawn);
	let attempts = independent(attemptsFor(findings));
	let isGrowing = true;
	while (attempts.length > 1) {
		const after = recheck(require_verify.spliceText(document.text, splicesOf(attempts, false)));
		const gained = known.gainedIn(after, new Set(attempts.map(({ finding }) => finding.model)));
		const left = new Set(after.map(require_verify.keyOf));
		const blamed = new Set(gained.flatMap(elementsOf));
		const failed = attempts.filter((attempt) => left.has(require_verify.keyOf(attempt.finding)) || involvedIn(attempt).some((id) => blamed.has(id)));
		if (failed.length + gained.length === 0) {
			const fixed = attempts.map(({ finding, plans: [plan] }) => ({
				rule: finding.rule,
				model: finding.model,
				line: document.positionAt(candidates.nodeOf(finding).start).line,
				description: require_verify.describePlan(plan)
			}));
			return {
				splices: splicesOf(attempts, true),
				fixed: fixed.sort((a, b) => a.line - b.line)
			};
		}
		const involved = new Set(attempts.flatMap(involvedIn));
		const uncovered = isGrowing ? gained.filter((finding) => !elementsOf(finding).some((id) => involved.has(id))) : [];
		for (const { plans } of failed) plans.shift();
		const next = independent([...attempts, ...attemptsFor(uncovered)]);
		if (failed.length > 0 || next.length > attempts.length) attempts = next;
		else {
			attempts = attempts.slice(0, attempts.length >> 1);
			isGrowing = false;
		}
	}
}
function independent(attempts) {
	const taken = new Set();
	return attempts.filter((attempt) => {
		if (attempt.plans.length === 0) return false;
		const ids = involvedIn(attempt);
		if (ids.some((id) => taken.has(id))) return false;
		for (const id of ids) taken.add(id);
		return true;
	});
}
function involvedIn({ finding, plans }) {
	return [...elementsOf(finding), ...plans[0].flatMap(require_verify.nodesOf).map(({ id }) => id)];
}
function elementsOf({ element, related }) {
	return [...element === null ? [] : [element], ...related.map((other) => other.element)];
}
// src/fix/bytes.ts
function spliceBytes(content, document, splices) {
	const { text, encoding } = document;
	const byteAt = content.length === text.length ? (offset) => offset : byteFinder(content, document);
	const pieces = [];
	let copied = 0;
	for (const splice of splices) {
		pieces.push(content.subarray(copied, byteAt(splice.start)), encode(splice.text, encoding));
		copied = byteAt(splice.end);
	}
	const changed = concatenate([...pieces, content.subarray(copied)]);
	return require_core.decode(changed).text === require_verify.spliceText(text, splices) ? changed : void 0;
}
var MOST_CHARACTERS_A_BYTE = 4;
function byteFinder(content, { text, encoding }) {
	const decoder = new TextDecoder(encoding, { ignoreBOM: true });
	let [bytes, characters] = [0, -(decoder.decode(content).length - text.length)];
	return (offset) => {
		while (characters < offset && bytes < content.length) {
			const end = Math.min(content.length, bytes + Math.max(1, offset - characters - MOST_CHARACTERS_A_BYTE));
			characters += decoder.decode(content.subarray(bytes, end), { stream: end < content.length }).length;
			bytes = end;
		}
		return bytes;
	};
}
function encode(text, encoding) {
	if (!encoding.startsWith("utf-16")) return new TextEncoder().encode(text);
	const units = new DataView(new ArrayBuffer(2 * text.length));
	for (let i = 0; i < text.length; i++) units.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
	return new Uint8Array(units.buffer);
}
function concatenate(pieces) {
	const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
	let offset = 0;
	for (const piece of pieces) {
		whole.set(piece, offset);
		offset += piece.length;
	}
	return whole;
}
// src/runner/apply-fixes.ts
var MOST_SINGLE_FIXES = 4;
function fixFile(path, content, context, isWanted, known = []) {
	const result = fixAll(path, content, context, isWanted, known);
	if (!result) return void 0;
	const mayHideHang = hiddenBehindHang(result.report, isWanted);
	if (result.fixed.some(mayHideHang)) return fixFile(path, content, context, (finding) => isWanted(finding) && !mayHideHang(finding), known);
	const applied = result.fixed.map(({ rule, line, description }) => `Fixed the ${rule} on line ${line}: ${description}`);
	return {
		content: result.content,
		applied,
		report: result.report
	};
}
function hiddenBehindHang({ models, findings }, isWanted) {
	const onEngine = new Set(models.filter(({ engine }) => engine && engine !== "standard").map(({ id }) => id));
	const hanging = new Set(findings.filter((each) => isHang(each) && isWanted(each)).map(({ model }) => model));
	return ({ rule, model }) => rule === "lack-of-synchronization" && onEngine.has(model) && hanging.has(model);
}
function isHang({ rule }) {
	return rule === "deadlock" || rule === "livelock";
}
function fixAll(path, content, context, isWanted, known) {
	const faultsIn = (findings) => findings.filter((each) => require_core.isFixable(each) && isWanted(each));
	const check = () => require_core.checkFile(path, content, {
		...context,
		edits: true
	});
	const fixed = [];
	let report = faultsIn(known).length > MOST_SINGLE_FIXES ? void 0 : check();
	let triesBatches = true;
	for (;;) {
		const findings = report?.findings ?? known;
		const { length } = faultsIn(findings);
		if (length === 0) break;
		const document = require_core.readXml(content);
		const batch = triesBatches && length > MOST_SINGLE_FIXES ? batchStep(document, findings, context, isWanted) : void 0;
		triesBatches = batch !== void 0;
		const step = batch ?? singleStep(document, faultsIn((report ??= check()).findings));
		const changed = step && spliceBytes(content, document, step.splices);
		if (!changed) break;
		content = changed;
		report = check();
		for (const fix of step.fixed) fixed.push(fix);
	}
	return report && fixed.length > 0 ? {
		content,
		fixed,
		report
	} : void 0;
}
function batchStep(document, findings, context, isWanted) {
	const file = require_core.readModelFile(document, context.settings);
	const recheck = (text) => require_core.findingsOf(require_core.runChecks(require_core.readModelFile(require_core.readXml(text), context.settings), context));
	return require_core.isBpmn(file) ? findBatch(file, findings, isWanted, recheck) : void 0;
}
function singleStep(document, faults) {
	const best = faults.map((finding) => ({
		finding,
		fixes: finding.fixes?.filter(({ objection }) => !objection) ?? []
	})).filter(({ fixes }) => fixes.length > 0).sort((a, b) => Number(isHang(b.finding)) - Number(isHang(a.finding)) || sizeOf(a.fixes[0]) - sizeOf(b.fixes[0])).at(0);
	if (!best) return void 0;
	const description = best.fixes.map((fix) => fix.description).join(" Also valid: ");
	return {
		splices: best.fixes[0].edits.map((edit) => require_verify.toSplice(document, edit)),
		fixed: [{
			...best.finding,
			description
		}]
	};
}
function sizeOf({ edits }) {
	return edits.reduce((size, edit) => size + edit.text.length, 0);
}
// src/runner/fix.ts
var CHANGED = "Not fixed. The file changed while flowproof ran; run it again.";
var Fixer = class {
	baseline;
	stamps;
	constructor(jobs, baseline) {
		this.baseline = baseline;
		this.stamps = new Map(jobs.map(({ file }) => [file, stampOf(file)]));
	}
	async apply(checked) {
		return (await this.fix(checked)).map((note) => `${checked.report.path}: ${note}`);
	}
	async fix({ file, config, context, report }) {
		const stamp = this.stamps.get(file);
		if (stamp === void 0 || !report.findings.some(require_core.isFixable)) return [];
		const accepted = this.baseline?.acceptedIn(file);
		const isWanted = (finding) => !require_core.isSilenced(config, file, finding) && !accepted?.(finding);
		if (!report.findings.some((finding) => require_core.isFixable(finding) && isWanted(finding))) return [];
		const original = require_core.contentAt(file);
		if (!original || stampOf(file) !== stamp) return [CHANGED];
		const fixed = fixFile(report.path, original, context, isWanted, report.findings);
		if (!fixed) return leftToUser(report, isWanted);
		const { gainedWarning } = await Promise.resolve().then(() => require("./runner.modeler-warnings.js"));
		const warning = await gainedWarning(original, fixed.content);
		if (warning !== void 0) return [`Not fixed. A modeler would open the fixed file with a new warning: ${warning}.`];
		if (stampOf(file) !== stamp || !require_core.contentAt(file)?.equals(original)) return [CHANGED];
		try {
			require_core.writeAtomically(file, fixed.content);
		} catch (error) {
			return [`Not fixed. ${require_core.causeOf(error)}`];
		}
		Object.assign(report, fixed.report);
		return [...fixed.applied, ...leftToUser(report, isWanted)];
	}
};
function leftToUser(report, isWanted) {
	const isHidden = hiddenBehindHang(report, isWanted);
	return report.findings.filter(isWanted).flatMap((finding) => {
		const best = finding.fixes?.[0];
		if (!best || !(best.objection ?? isHidden(finding))) return [];
		const reason = best.objection ? "the model speaks against each of its fixes" : "its fix is not certain while the process can hang elsewhere";
		return `The ${finding.rule} on line ${finding.line} is left to you: ${reason}.`;
	});
}
function stampOf(file) {
	try {
		const stats = (0, node_fs.statSync)(file, { bigint: true });
		return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : void 0;
	} catch {
		return;
	}
}
exports.Fixer = Fixer;
