"use strict";
const require_reaching = require("./formats.bpmn.variables.reaching.shared.js");
const require_core = require("./core.js");
const require_words = require("./checks.variables.words.shared.js");
const require_code = require("./checks.variables.unset.code.js");
const require_near = require("./checks.variables.unset.near.shared.js");
// src/checks/variables/unset/misspelt-field.ts
function misspeltFields(usage, { location, settings }) {
	return [...usage.writes].flatMap(([name, fields]) => {
		if (!fields.every(({ by, path }) => by === "form" && path !== name)) return [];
		const unwritten = (usage.reads.get(name) ?? []).filter(({ by, path }) => by === "condition" && !settings.variables.has(path) && !fields.some((field) => require_reaching.overlap(field.path, path)));
		return [...require_core.groupBy(unwritten, ({ path }) => path)].flatMap(([path, [read]]) => {
			const prefix = path.slice(0, path.lastIndexOf(".") + 1);
			const key = path.slice(prefix.length);
			const keys = fields.flatMap((field) => field.path.startsWith(prefix) ? field.path.slice(prefix.length) : []);
			const near = new require_near.NearNames(keys).to(key).at(0);
			const field = near && fields.find((each) => each.path === prefix + near);
			if (!field || location && require_code.isNamedElsewhere(location, key)) return [];
			return {
				rule: require_core.UNSET_VARIABLE,
				at: read.at,
				subject: path,
				summary: `${require_words.readerInWords(read)} reads ${require_core.quote(path)}, which looks like a misspelling of ${require_core.quote(field.path)}.`,
				why: `Nothing sets ${require_core.quote(path)}, but the form of ${require_core.quote(field.at)} sets ${require_core.quote(field.path)} (line {line}).`,
				fix: `Use one spelling. If both names are right, list ${require_core.quote(path)} under "variables" in the config.`,
				related: [{
					at: field.at,
					message: `Here it is ${require_core.quote(field.path)}.`
				}]
			};
		});
	});
}
exports.misspeltFields = misspeltFields;
