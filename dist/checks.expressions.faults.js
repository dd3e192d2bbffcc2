"use strict";
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_uses = require("./expr.uses.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_markup = require("./formats.bpmn.variables.markup.shared.js");
const require_core = require("./core.js");
// src/expr/timer.ts
var LONGEST_TEXT = 500;
var NUMBER = String.raw`[-+]?\d+(?:[.,]\d+)?`;
var unitsOf = (letters) => [...letters].map((letter) => `(?:${NUMBER}${letter})?`).join("");
var DURATION = new RegExp(`^[-+]?P(?!$)${unitsOf("YMWD")}(?:T(?!$)${unitsOf("HMS")})?$`);
var DAY = String.raw`\d{4}(?:-?(?:0?[1-9]|1[0-2])(?:-?(?:0?[1-9]|[12]\d|3[01]))?|-?W\d\d(?:-?\d)?|-?\d{3})?`;
var TIME = String.raw`(?:[01]?\d|2[0-4])(?::?[0-5]?\d(?::?(?:[0-5]?\d|60))?)?(?:[.,]\d+)?`;
var ZONE = String.raw`(?:Z|[-+]\d\d(?::?\d\d){0,2})?(?:\[[\w/+:-]+\])?`;
var DATE = new RegExp(`^${DAY}(?:T(?:${TIME})?${ZONE})?$`);
var CRON_FIELD = /^(?:[\d*?,/#LWC-]|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|MON|TUE|WED|THU|FRI|SAT|SUN)+$/i;
var CRON_MACRO = /^@(?:yearly|annually|monthly|weekly|daily|midnight|hourly)$/i;
function isCron(text) {
	const fields = text.split(/\s+/);
	return CRON_MACRO.test(text) || fields.length >= 5 && fields.length <= 7 && fields.every((field) => CRON_FIELD.test(field));
}
function isInterval(text) {
	const parts = text.replace(/^R-?\d*\//, "").split(/\/(?![^[]*\])/);
	if (parts.length === 1) return DURATION.test(parts[0]);
	return parts.length <= 3 && parts.every((part) => DURATION.test(part) || DATE.test(part));
}
function isTimerText(kind, source) {
	const text = source.trim();
	if (text.length > LONGEST_TEXT) return kind === "cycle" && isCron(text);
	if (kind === "date") return DATE.test(text) || DURATION.test(text);
	return isInterval(text) || kind === "cycle" && isCron(text);
}
// src/checks/expressions/faults.ts
var HAS_JUEL = /[$#]\{/;
function faultOf(site, process) {
	const { engine } = process;
	if ((engine.vendor ?? engine.name) === "jbpm") return void 0;
	switch (site.kind) {
		case "condition": return conditionFault(site, engine);
		case "timer": return timerFault(site, process);
		case "value": return valueFault(site, engine);
		case "variable name": return sourceFault(site);
		case "script": return scriptFault(site, engine);
	}
}
var refuses = ({ profile }) => `${profile.title} refuses the file.`;
var fails = ({ name, profile }) => `${name === "standard" ? "An engine" : profile.title} fails when a case gets here.`;
function syntaxFault(text, parsed, engine) {
	const cause = parsed.status === "invalid" ? parsed.cause : spacedNameIn(text, parsed, engine);
	if (!cause) return void 0;
	const outcome = engine.name === "camunda7" || engine.name === "camunda8" ? refuses(engine) : fails(engine);
	return {
		problem: `is not valid ${parsed.language === "feel" ? "FEEL" : "JUEL"}`,
		why: `In ${require_core.codeOf(text)}, ${cause}. ${outcome}`,
		fix: "Correct the expression."
	};
}
function spacedNameIn(text, parsed, { name: engine }) {
	if (parsed.status !== "valid" || parsed.language !== "feel" || engine !== "camunda8") return void 0;
	for (const node of require_parser.nodesOf(parsed.tree)) {
		if (node.kind !== "name" || !node.name.includes(" ") || text.includes(`\`${node.name}\``)) continue;
		return node.name.startsWith("not ") ? "\"not\" needs brackets" : `the name "${node.name}" has a space, and no backticks around it`;
	}
}
function valueFault({ text, xml }, engine) {
	if (engine.name === "camunda8" || xml.namespace.includes("/zeebe/")) return text.startsWith("=") && engine.profile.language !== "juel" ? syntaxFault(text, require_uses.parseFeel(text), engine) : void 0;
	return HAS_JUEL.test(text) && xml.children.length === 0 ? syntaxFault(text, require_uses.parseJuel(text), engine) : void 0;
}
function conditionFault({ at, text, xml }, engine) {
	const flow = require_markup.isFlow(at) ? at : void 0;
	if (flow && isRefusedThere(flow, engine)) return void 0;
	if (engine.name === "camunda8") {
		if (text.startsWith("=")) return syntaxFault(text, require_uses.parseFeel(text), engine) ?? resultFault(text, require_uses.parseFeel(text), engine);
		return text || flow ? notAnExpression(text, engine) : void 0;
	}
	const { language = "" } = xml.attributes;
	if (language !== "" && require_uses.languageNamed(language) !== "juel" || Object.keys(xml.attributes).some((name) => name.endsWith(":resource"))) return require_uses.languageNamed(language) === "feel" && text && !HAS_JUEL.test(text) ? syntaxFault(text, require_uses.parseFeel(text), engine) : void 0;
	const isJuel = engine.profile.language === "juel";
	const parsed = isJuel ? require_uses.parseJuel(text) : require_uses.parseExpression(text);
	const isEvaluated = !flow || require_conditions.isHeeded(flow);
	const syntax = isEvaluated || engine.name === "camunda7" ? syntaxFault(text, parsed, engine) : void 0;
	if (syntax ?? !isEvaluated) return syntax;
	if (!isJuel || HAS_JUEL.test(text)) return resultFault(text, parsed, engine);
	return text || flow && engine.name === "camunda7" ? notAnExpression(text, engine) : void 0;
}
function isRefusedThere({ source, isDefault }, { name, profile }) {
	if (name === "camunda8") return source.kind !== "exclusive" && source.kind !== "inclusive";
	return profile.language === "juel" && source.kind === "exclusive" && (isDefault || source.outgoing.length === 1);
}
function notAnExpression(text, engine) {
	const { language, title } = engine.profile;
	const isFeel = language === "feel";
	const outcome = isFeel ? refuses(engine) : fails(engine);
	const marked = isFeel ? `= ${text}` : `\${${text}}`;
	const fix = require_conditions.readCondition(marked) && !/^(?:yes|no)$/i.test(text) ? `Write ${require_core.codeOf(marked)}.` : `Write it in ${isFeel ? "FEEL, as in `= amount > 100`" : "JUEL, as in `${amount > 100}`"}.`;
	if (!text) return {
		problem: "is empty",
		why: outcome,
		fix
	};
	const other = isFeel ? HAS_JUEL.test(text) && "JUEL" : text.startsWith("=") && "FEEL";
	return {
		problem: other ? `is ${other}, which ${title} does not read here` : "is plain text",
		why: `Without ${isFeel ? "a leading `=`" : "`${\u2026}` around it"}, ${require_core.codeOf(text)} is a text and neither true nor false. ${outcome}`,
		fix
	};
}
function resultFault(text, parsed, engine) {
	if (parsed.status !== "valid" || !require_conditions.isNeverBoolean(parsed.tree)) return void 0;
	const isMixed = parsed.tree.kind === "call";
	return {
		problem: "gives neither true nor false",
		why: `${require_core.codeOf(text)} ${isMixed ? "has text outside one pair of braces, so its result is a text" : "gives a value that is no Boolean"}. ${fails(engine)}`,
		fix: isMixed ? "Put the whole condition inside one `${\u2026}`." : "Compare the value with something."
	};
}
var TIMERS = {
	timeDate: [
		"date",
		"an ISO 8601 date",
		"`2030-01-31T09:00:00Z`"
	],
	timeDuration: [
		"duration",
		"an ISO 8601 duration",
		"`PT15M` for 15 minutes, or `P2D` for two days"
	],
	timeCycle: [
		"cycle",
		"an ISO 8601 cycle or a cron expression",
		"`R3/PT1H` for three times, an hour apart"
	]
};
var JBPM_TIMER = /^(?:\d+(?:ms|[dhms]) ?|###)+$/;
function timerFault(site, { engine, element }) {
	const { at, text, xml } = site;
	const [kind, form, example] = TIMERS[xml.name];
	const { language } = engine.profile;
	if (language !== "feel" && HAS_JUEL.test(text)) return valueFault(site, engine);
	if (language !== "juel" && text.startsWith("=")) return syntaxFault(text, require_uses.parseFeel(text), engine);
	if (hasCalendar(at.xml)) return void 0;
	if (!(engine.name !== "standard" || text && (element.xml.attributes.isExecutable === "true" || /^(?:R\d*\/)?P[T\d]/i.test(text))) || engine.name === "standard" && JBPM_TIMER.test(text)) return void 0;
	if (!isTimerText(kind, engine.name === "camunda8" ? text.replace(/P[^/]*/, (part) => part.toUpperCase()) : text)) {
		const startsProcess = require_markup.isNode(at) && at.kind === "start" && !at.parent.owner;
		const isRefused = engine.name === "camunda8" || engine.name !== "standard" && startsProcess || engine.name === "flowable" && !text;
		return {
			problem: text ? `is not ${form}` : "is empty",
			why: `${text ? `${require_core.codeOf(text)} cannot be read as a ${kind}. ` : ""}${isRefused ? refuses(engine) : fails(engine)}`,
			fix: `Write it as in ${example}.`
		};
	}
	if (engine.name !== "flowable" || kind !== "duration" || !/^P\d+W$/.test(text)) return void 0;
	return {
		problem: "counts in weeks",
		why: `Flowable 7.2 fails on ${require_core.codeOf(text)} when a case gets here. Other versions may not.`,
		fix: "Give the duration in days.",
		isInDoubt: true
	};
}
function hasCalendar({ name, attributes, children }, depth = 0) {
	if (name === "calendar" || Object.keys(attributes).some((key) => key.endsWith("businessCalendarName"))) return true;
	return depth < 3 && children.some((child) => hasCalendar(child, depth + 1));
}
function sourceFault({ text }) {
	const isQuoted = /^(["']).*\1$/.test(text);
	if (!isQuoted && !HAS_JUEL.test(text)) return void 0;
	return {
		problem: `has ${isQuoted ? "a quoted text" : "an expression"} where a variable's name belongs`,
		why: `The source ${require_core.codeOf(text)} is looked up as a name, ${isQuoted ? "quotes" : "braces"} included. No variable is called so, and null is passed.`,
		fix: isQuoted ? "Remove the quotes, or use a source expression for a constant." : "Make it a source expression."
	};
}
function scriptFault({ text, xml }, engine) {
	const format = xml.attributes.scriptFormat?.trim();
	if (!((engine.vendor ?? engine.name) === "camunda7" || (engine.vendor ?? engine.name) === "flowable") || format && require_uses.languageNamed(format) !== "juel") return void 0;
	const isCode = !format && /^\s*(?:import|def|var|println)\s/m.test(text);
	if (HAS_JUEL.test(text) && !isCode) return syntaxFault(text, require_uses.parseJuel(text), {
		...engine,
		name: "standard"
	});
	const keepsResult = Object.keys(xml.attributes).some((name) => /:resultVariable/.test(name));
	if (format || keepsResult && !isCode && !/[(=;+*]/.test(text)) return void 0;
	return {
		problem: "has no format, so it is never run",
		why: `Without \`scriptFormat\`, ${require_core.codeOf(text)} is read as JUEL, where it is plain text.`,
		fix: "Set the script format, such as `groovy` or `javascript`."
	};
}
exports.faultOf = faultOf;
