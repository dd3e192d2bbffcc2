"use strict";
const require_core = require("./core.js");
const require_rule_page = require("./report.rule-page.shared.js");
const require_rule_pages = require("./cli.rule-pages.js");
// src/cli/explain-command.ts
var WIDEST_PAGE = 100;
async function explainCommand(args) {
	const { operands } = require_core.parseArguments(args, {});
	if (operands.length > 1) throw new require_core.UsageError("explain takes one rule.");
	await require_core.emit(operands.length === 0 ? ruleList() : rulePage(operands[0]));
	return 0;
}
function ruleList() {
	const width = Math.max(...require_core.RULE_IDS.map((id) => id.length));
	return require_core.RULES.map(({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}\n`).join("");
}
function rulePage(rule) {
	const { severity } = require_core.ruleWithId(rule) ?? {};
	if (!severity) throw new require_core.UsageError(`Unknown rule "${rule}".${require_core.didYouMean(rule, require_core.RULE_IDS)} "flowproof explain" lists them all.`);
	const page = require_rule_pages.loadRulePages()(rule).replace(/^# .*/, `$& (${severity} by default)`);
	return require_rule_page.renderRulePage(page, Math.min(process.stdout.columns || 80, WIDEST_PAGE), require_core.wantsColour());
}
exports.explainCommand = explainCommand;
