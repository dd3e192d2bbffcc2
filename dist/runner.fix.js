"use strict";
let node_fs = require("node:fs");
const require_core = require("./core.js");
const require_splice = require("./fix.splice.shared.js");
// src/fix/bytes.ts
function spliceBytes(content, document, splices) {
	const { text, encoding } = document;
	const charactersIn = (bytes) => new TextDecoder(encoding, { ignoreBOM: true }).decode(content.subarray(0, bytes), { stream: bytes < content.length }).length;
	const isByteForByte = content.length === text.length;
	const byteOrderMarks = isByteForByte ? 0 : charactersIn(content.length) - text.length;
	const byteAt = (offset) => isByteForByte ? offset : require_splice.leastWhere(content.length, (bytes) => charactersIn(bytes) >= offset + byteOrderMarks);
	const pieces = [];
	let copied = 0;
	for (const splice of splices) {
		pieces.push(content.subarray(copied, byteAt(splice.start)), encode(splice.text, encoding));
		copied = byteAt(splice.end);
	}
	const changed = concatenate([...pieces, content.subarray(copied)]);
	return require_core.decode(changed).text === require_splice.spliceText(text, splices) ? changed : void 0;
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
function fixFile(path, content, context, wanted) {
	const applied = [];
	for (;;) {
		const { findings } = require_core.checkFile(path, content, context);
		const [finding] = findings.filter((each) => each.fixes?.length && wanted(each)).sort((a, b) => sizeOf(a.fixes[0]) - sizeOf(b.fixes[0]));
		if (!finding) break;
		const [fix, ...others] = finding.fixes;
		const document = require_core.readXml(content);
		const changed = spliceBytes(content, document, fix.edits.map((edit) => require_splice.toSplice(document, edit)));
		if (!changed) break;
		content = changed;
		const alternatives = others.map(({ description }) => ` Also valid: ${description}`).join("");
		applied.push(`Fixed the ${finding.rule} on line ${finding.line}: ${fix.description}${alternatives}`);
	}
	return applied.length > 0 ? {
		content,
		applied
	} : void 0;
}
function sizeOf({ edits }) {
	return edits.reduce((size, edit) => size + edit.text.length, 0);
}
// src/runner/fix.ts
async function applyFixes(checked, baseline) {
	const { file, config, context, report } = checked;
	if (!report.findings.some((finding) => finding.fixes?.length) || !(0, node_fs.statSync)(file).isFile()) return [];
	const accepted = baseline?.acceptedIn(file);
	const wanted = (finding) => !require_core.isSilenced(config, file, finding) && !accepted?.(finding);
	const original = require_core.readModel(file);
	const fixed = fixFile(report.path, original, context, wanted);
	if (!fixed) return [];
	const { gainedWarning } = await Promise.resolve().then(() => require("./runner.modeler-warnings.js"));
	const warning = await gainedWarning(original, fixed.content);
	if (warning !== void 0) return [`${report.path}: Not fixed. A modeler would open the fixed file with a new warning: ${warning}.`];
	const after = require_core.checkFile(report.path, fixed.content, context);
	try {
		require_core.writeAtomically(file, fixed.content);
	} catch (error) {
		return [`${report.path}: Not fixed. ${require_core.causeOf(error)}`];
	}
	Object.assign(report, after);
	return fixed.applied.map((line) => `${report.path}: ${line}`);
}
exports.applyFixes = applyFixes;
