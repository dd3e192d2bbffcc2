"use strict";
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_core = require("./core.js");
const require_data_words = require("./checks.data.data-words.shared.js");
const require_parser = require("./expr.parser.shared.js");
// src/checks/expressions/syntax.ts
var HAS_JUEL = /[$#]\{/;
var refuses = ({ profile }) => `${profile.title} refuses the file.`;
var fails = ({ name, profile }) => `${name === "standard" ? "An engine" : profile.title} fails when a case gets here.`;
function syntaxFault(text, parsed, engine) {
	const cause = parsed.status === "invalid" ? parsed.cause : spacedNameIn(text, parsed, engine);
	if (!cause) return functionFault(text, parsed, engine);
	const outcome = engine.name === "camunda7" || engine.name === "camunda8" ? refuses(engine) : fails(engine);
	return {
		problem: `is not valid ${parsed.language === "feel" ? "FEEL" : "JUEL"}`,
		why: `In ${require_data_words.codeOf(text)}, ${cause}. ${outcome}`,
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
var CAMUNDA_7_FUNCTIONS = /^(?:now|dateTime|currentUser|currentUserGroups|S|XML|JSON)$/;
function functionFault(text, parsed, engine) {
	if (parsed.status !== "valid" || !text.includes("(")) return void 0;
	const names = require_parser.nodesOf(parsed.tree).flatMap((node) => node.kind === "call" && !node.of && node.name !== "(template)" ? node.name : []);
	if (engine.name === "camunda8" && parsed.language === "feel") {
		const method = text.includes("function") ? void 0 : names.find((name) => /^\w+(?:\.\w+)+$/.test(name));
		if (!method) return void 0;
		return {
			problem: "calls a method",
			why: `FEEL has functions but no methods, so ${require_data_words.codeOf(`${method}(\u2026)`)} gives no value.`,
			fix: "Use an operator or a function, as in `status = \"paid\"` or `count(items)`."
		};
	}
	const unknown = names.find((name) => !CAMUNDA_7_FUNCTIONS.test(name));
	if (!unknown || engine.name !== "camunda7" || parsed.language !== "juel") return void 0;
	return {
		problem: "calls a function that Camunda 7 does not have",
		why: `It refuses the file for ${require_data_words.codeOf(`${unknown}(\u2026)`)}, unless a plug-in of the engine adds that function.`,
		fix: "Call a method of a variable or a bean, as in `${items.size() > 1}`.",
		isInDoubt: true
	};
}
function valueFault({ text, xml }, engine) {
	if (engine.name === "camunda8" || xml.namespace.includes("/zeebe/")) return text.startsWith("=") && engine.profile.language !== "juel" ? syntaxFault(text, require_usage.parseFeel(text), engine) : void 0;
	return HAS_JUEL.test(text) ? syntaxFault(text, require_usage.parseJuel(text), engine) : void 0;
}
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
var CRON_LIMITS = [
	59,
	59,
	23,
	31,
	12
];
function isInRange(field, limit = 1e400) {
	return (field.replace(/\/\d+/g, "").match(/\d+/g) ?? []).every((number) => Number(number) <= limit);
}
function isDate(text) {
	const [year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(text)?.slice(1).map(Number) ?? [];
	return DATE.test(text) && (!day || day <= new Date(Date.UTC(year, month, 0)).getUTCDate());
}
function isCron(text) {
	const fields = text.split(/\s+/);
	const limits = CRON_LIMITS.slice(fields.length === 5 ? 1 : 0);
	return CRON_MACRO.test(text) || fields.length >= 5 && fields.length <= 7 && fields.every((field, at) => CRON_FIELD.test(field) && isInRange(field, limits.at(at)));
}
function isInterval(text) {
	const parts = text.replace(/^R-?\d*\//, "").split(/\/(?![^[]*\])/);
	if (parts.length === 1) return DURATION.test(parts[0]);
	return parts.length <= 3 && parts.every((part) => DURATION.test(part) || isDate(part));
}
function isTimerText(kind, source) {
	const text = source.trim();
	if (text.length > LONGEST_TEXT) return kind === "cycle" && isCron(text);
	if (kind === "date") return isDate(text) || DURATION.test(text);
	return isInterval(text) || kind === "cycle" && isCron(text);
}
// src/checks/expressions/timers.ts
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
var PLACEHOLDER = /@[\w.-]+@|\{\{[^{}]+\}\}/;
function timerFault(site, { engine, element }) {
	const { at, text, xml } = site;
	const [kind, form, example] = TIMERS[xml.name];
	const { language } = engine.profile;
	if (language !== "feel" && HAS_JUEL.test(text)) return valueFault(site, engine);
	if (language !== "juel" && text.startsWith("=")) return syntaxFault(text, require_usage.parseFeel(text), engine);
	if (hasCalendar(at.xml) || PLACEHOLDER.test(text)) return void 0;
	if (!(engine.name !== "standard" || text && (element.xml.attributes.isExecutable === "true" || /^(?:R\d*\/)?P[T\d]/i.test(text))) || engine.name === "standard" && JBPM_TIMER.test(text)) return void 0;
	if (!isTimerText(kind, engine.name === "camunda8" ? text.replace(/P[^/]*/, (part) => part.toUpperCase()) : text)) {
		const startsProcess = require_core.isNode(at) && at.kind === "start" && !at.parent.owner;
		const isRefused = engine.name === "camunda8" || engine.name !== "standard" && startsProcess || engine.name === "flowable" && !text;
		return {
			problem: text ? `is not ${form}` : "is empty",
			why: `${text ? `${require_data_words.codeOf(text)} cannot be read as a ${kind}. ` : ""}${isRefused ? refuses(engine) : fails(engine)}`,
			fix: `Write it as in ${example}.`
		};
	}
	return engine.name === "standard" ? void 0 : formFault(kind, text, engine);
}
function formFault(kind, text, engine) {
	const { name, profile } = engine;
	const inDoubt = (problem, needs, fix) => ({
		problem,
		why: `By its source, ${profile.title} needs ${needs}, and cannot read ${require_data_words.codeOf(text)}.`,
		fix,
		isInDoubt: true
	});
	if (kind === "cycle" && text.split(/\s+/).length === 5) return inDoubt("has five fields", "a cron expression that begins with the seconds", "Write it as in `0 30 9 * * ?` for 9:30 each day.");
	if (kind === "cycle" && /^[-+]?P/.test(text)) return inDoubt("does not say how often it repeats", "an `R` before a cycle", `Write it as in ${TIMERS.timeCycle[2]}.`);
	if (name === "camunda8" && kind === "date" && !/^\d.*T.*(?:Z|[-+]\d)/.test(text)) return inDoubt("has no time zone", "a date, a time and a zone", `Write it as in ${TIMERS.timeDate[2]}.`);
	if (name === "camunda8" && kind === "duration" && text.startsWith("R")) return inDoubt("is a cycle", "a plain duration here", "Remove the `R\u2026/`, or make the timer a cycle.");
	if (name !== "flowable" || kind !== "duration" || !/^P\d+W$/.test(text)) return void 0;
	return {
		problem: "counts in weeks",
		why: `Flowable 7.2 fails on ${require_data_words.codeOf(text)} when a case gets here. Other versions may not.`,
		fix: "Give the duration in days.",
		isInDoubt: true
	};
}
function hasCalendar({ name, attributes, children }, depth = 0) {
	if (name === "calendar" || Object.keys(attributes).some((key) => key.endsWith("businessCalendarName"))) return true;
	return depth < 3 && children.some((child) => hasCalendar(child, depth + 1));
}
// src/checks/expressions/faults.ts
function faultOf(site, process) {
	const { engine } = process;
	if ((engine.vendor ?? engine.name) === "jbpm") return void 0;
	switch (site.kind) {
		case "condition": return conditionFault(site, engine);
		case "timer": return timerFault(site, process);
		case "value": return valueFault(site, engine);
		case "formula": return formulaFault(site, engine);
		case "delegate":
		case "call":
		case "class": return codeFault(site, engine);
		case "variable name": return sourceFault(site);
		case "script": return scriptFault(site, engine);
	}
}
function conditionFault({ at, text, xml }, engine) {
	const flow = require_core.isFlow(at) ? at : void 0;
	if (flow && isRefusedThere(flow, engine)) return void 0;
	if (engine.name === "camunda8") {
		if (text.startsWith("=")) return syntaxFault(text, require_usage.parseFeel(text), engine) ?? resultFault(text, require_usage.parseFeel(text), engine);
		return text || flow ? notAnExpression(text, engine) : void 0;
	}
	const { language = "" } = xml.attributes;
	if (language !== "" && require_usage.languageNamed(language) !== "juel" || Object.keys(xml.attributes).some((name) => name.endsWith(":resource"))) return require_usage.languageNamed(language) === "feel" && text && !HAS_JUEL.test(text) ? syntaxFault(text, require_usage.parseFeel(text), engine) : void 0;
	const isJuel = engine.profile.language === "juel";
	const parsed = isJuel ? require_usage.parseJuel(text) : require_usage.parseExpression(text);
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
	const fix = require_conditions.readCondition(marked) && !/^(?:yes|no)$/i.test(text) ? `Write ${require_data_words.codeOf(marked)}.` : `Write it in ${isFeel ? "FEEL, as in `= amount > 100`" : "JUEL, as in `${amount > 100}`"}.`;
	if (!text) return {
		problem: "is empty",
		why: outcome,
		fix
	};
	const other = isFeel ? HAS_JUEL.test(text) && "JUEL" : text.startsWith("=") && "FEEL";
	return {
		problem: other ? `is ${other}, which ${title} does not read here` : "is plain text",
		why: `Without ${isFeel ? "a leading `=`" : "`${\u2026}` around it"}, ${require_data_words.codeOf(text)} is a text and neither true nor false. ${outcome}`,
		fix
	};
}
function resultFault(text, parsed, engine) {
	if (parsed.status !== "valid" || !require_conditions.isNeverBoolean(parsed.tree)) return void 0;
	const isMixed = parsed.tree.kind === "call";
	return {
		problem: "gives neither true nor false",
		why: `${require_data_words.codeOf(text)} ${isMixed ? "has text outside one pair of braces, so its result is a text" : "gives a value that is no Boolean"}. ${fails(engine)}`,
		fix: isMixed ? "Put the whole condition inside one `${\u2026}`." : "Compare the value with something."
	};
}
function formulaFault(site, engine) {
	const { text } = site;
	if (text.startsWith("=") || engine.name !== "camunda8") return valueFault(site, engine);
	return {
		problem: "is plain text",
		why: `Without a leading \`=\`, ${require_data_words.codeOf(text)} is no expression. ${refuses(engine)}`,
		fix: HAS_JUEL.test(text) ? "Write it in FEEL, as in `= order.id`." : `Write ${require_data_words.codeOf(`= ${text}`)}.`
	};
}
function codeFault(site, engine) {
	const { kind, text, xml } = site;
	const isExpression = HAS_JUEL.test(text);
	if (kind !== "class" && isExpression) return valueFault(site, engine);
	if (engine.profile.language !== "juel") return void 0;
	if (kind === "class") return isExpression ? {
		problem: "is an expression",
		why: `${require_data_words.codeOf(text)} is taken for the name of a class, braces included. ${fails(engine)}`,
		fix: "Make it a delegate expression."
	} : void 0;
	if (kind === "call" && !/^\s*\w+(?:\.\w+)+\(.*\)\s*$/s.test(text)) return void 0;
	if (text.trim() === "" || hasOtherCode(xml, kind)) return void 0;
	return {
		problem: "is plain text",
		why: `Without \`\${\u2026}\` around it, ${require_data_words.codeOf(text)} is a text, ${kind === "call" ? "so nothing is called." : `not a bean. ${fails(engine)}`}`,
		fix: `Write ${require_data_words.codeOf(`\${${text.trim()}}`)}.`
	};
}
function hasOtherCode(xml, kind) {
	return [
		"class",
		"type",
		kind === "call" ? "delegateExpression" : "expression"
	].some((name) => require_core.attributeOf(xml, name) !== void 0);
}
function sourceFault({ text }) {
	const isQuoted = /^(["']).*\1$/.test(text);
	if (!isQuoted && !HAS_JUEL.test(text)) return void 0;
	return {
		problem: `has ${isQuoted ? "a quoted text" : "an expression"} where a variable's name belongs`,
		why: `The source ${require_data_words.codeOf(text)} is looked up as a name, ${isQuoted ? "quotes" : "braces"} included. No variable is called so, and null is passed.`,
		fix: isQuoted ? "Remove the quotes, or use a source expression for a constant." : "Make it a source expression."
	};
}
function scriptFault({ text, xml }, engine) {
	const format = xml.attributes.scriptFormat?.trim();
	if (!((engine.vendor ?? engine.name) === "camunda7" || (engine.vendor ?? engine.name) === "flowable") || format && require_usage.languageNamed(format) !== "juel") return void 0;
	const isCode = !format && /^\s*(?:import|def|var|println)\s/m.test(text);
	if (HAS_JUEL.test(text) && !isCode) return syntaxFault(text, require_usage.parseJuel(text), {
		...engine,
		name: "standard"
	});
	const keepsResult = Object.keys(xml.attributes).some((name) => /:resultVariable/.test(name));
	if (format || keepsResult && !isCode && !/[(=;+*]/.test(text)) return void 0;
	return {
		problem: "has no format, so it is never run",
		why: `Without \`scriptFormat\`, ${require_data_words.codeOf(text)} is read as JUEL, where it is plain text.`,
		fix: "Set the script format, such as `groovy` or `javascript`."
	};
}
exports.faultOf = faultOf;
