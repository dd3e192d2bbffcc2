"use strict";
const require_verify = require("./fix.verify.shared.js");
// src/fix/suggest.ts
var RECHECKED_CHARACTERS = 4e6;
var MOST_RECHECKS = 32;
var COST_OF_INCONCLUSIVE = 16;
var FINDINGS_PER_RECHECK = 8;
var RECHECKS_PER_FINDING = 2;
var LONGEST_PLAN = 4;
function suggestFixes(document, definitions, findings, recheck, withEdits) {
	const candidates = new require_verify.Candidates(document, definitions);
	const rewriter = new require_verify.Rewriter(document);
	const known = new require_verify.KnownFindings(findings);
	const results = new Map();
	let budget = Math.min(MOST_RECHECKS, Math.floor(RECHECKED_CHARACTERS / document.text.length));
	function findingsAfter(splices) {
		const signature = JSON.stringify(splices);
		if (!results.has(signature)) {
			const after = recheck(require_verify.spliceText(document.text, splices));
			budget -= after.some(({ rule }) => rule === "inconclusive") ? COST_OF_INCONCLUSIVE : Math.max(1, after.length / FINDINGS_PER_RECHECK);
			results.set(signature, after);
		}
		return results.get(signature);
	}
	function check({ finding, extended, verified }, { plan, objection }) {
		const changes = require_verify.withoutIdleJoins(plan);
		const after = findingsAfter(rewriter.splicesFor(changes, false));
		if (after.some((other) => require_verify.keyOf(other) === require_verify.keyOf(finding))) return;
		const gained = known.gainedIn(after, new Set([finding.model]));
		if (gained.length === 0) {
			const description = require_verify.describePlan(changes);
			if (verified.some((fix) => fix.description === description)) return;
			const edits = withEdits ? rewriter.splicesFor(changes, true).map((splice) => require_verify.toEdit(document, splice)) : [];
			verified.push({
				description,
				edits,
				...objection && { objection }
			});
			return;
		}
		for (const more of gained.slice(0, 2).flatMap((other) => candidates.for(other))) {
			const longer = require_verify.combine(plan, more.plan);
			if (longer.length > plan.length && longer.length <= LONGEST_PLAN) extended.push({
				plan: longer,
				objection: objection ?? more.objection
			});
		}
	}
	const searches = [];
	for (const finding of findings) {
		if (searches.length * RECHECKS_PER_FINDING >= budget) break;
		const direct = candidates.for(finding);
		if (direct.length > 0) searches.push({
			finding,
			direct,
			extended: [],
			verified: []
		});
	}
	const turns = [...searches];
	for (const search of turns) {
		if (!withEdits && search.verified.some(({ objection }) => !objection)) continue;
		const candidate = nextOf(search);
		if (!candidate || budget <= 0) continue;
		check(search, candidate);
		turns.push(search);
	}
	searches.forEach(offer);
}
function nextOf({ direct, extended, verified }) {
	if (direct.length > 0 || !verified.every(({ objection }) => objection)) return direct.shift();
	const index = extended.findIndex(({ objection }) => !objection);
	return index < 0 && verified.length > 0 ? void 0 : extended.splice(Math.max(index, 0), 1).at(0);
}
function offer({ finding, verified }) {
	if (verified.length === 0) return;
	finding.fixes = verified.sort((a, b) => Number(!!a.objection) - Number(!!b.objection));
	const [best] = verified;
	finding.fix = best.objection ? `Decide what is meant. This would remove the fault: ${verified.map(({ description, objection }) => `${description} ${objection}`).join(" Or: ")}` : best.description;
	finding.message = [
		finding.summary,
		finding.why,
		finding.fix
	].filter(Boolean).join(" ");
}
exports.suggestFixes = suggestFixes;
