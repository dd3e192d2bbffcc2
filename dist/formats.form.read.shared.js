"use strict";
const require_core = require("./core.js");
// src/formats/form/read.ts
var MAX_FORM_BYTES = 0xa00000;
var MAX_NESTING = 100;
function readForm(content) {
	const isTooLarge = content.length > MAX_FORM_BYTES;
	const { text } = require_core.decode(isTooLarge ? content.slice(0, 1e3) : content);
	if (text.trim() === "") throw new require_core.UnreadableError("The form is empty.");
	if (!/^\s*[{[]/.test(text) && !/"components"\s*:/.test(text)) return void 0;
	if (isTooLarge) throw new require_core.UnreadableError(`The form is larger than the limit of ${MAX_FORM_BYTES / 1024 / 1024} MB.`);
	const form = objectOf(parseJson(text));
	if (![
		"components",
		"schemaVersion",
		"executionPlatform"
	].some((key) => key in form)) return void 0;
	return {
		id: textOf(form.id),
		fields: fieldsIn(form, {
			path: "",
			hiddenIf: []
		}, 0)
	};
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch (error) {
		if (!(error instanceof SyntaxError)) throw error;
		const conflict = text.search(/^<{7} /m);
		if (conflict >= 0) throw new require_core.UnreadableError("The form has an unresolved merge conflict.", require_core.locatorOf(text)(conflict));
		const offset = /end of JSON/.test(error.message) ? text.length : /position (\d+)/.exec(error.message)?.[1];
		const cause = error.message.replace(/(?: in JSON)? at position [^]*| is not valid JSON$/, "").replace(/\s+/g, " ");
		throw new require_core.UnreadableError(`The form is not valid JSON: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}.`, require_core.locatorOf(text)(Number(offset ?? 0)));
	}
}
function fieldsIn({ components = [] }, group, depth) {
	if (!Array.isArray(components)) throw new require_core.UnreadableError("The \"components\" of the form are not a list.");
	if (depth > MAX_NESTING) throw new require_core.UnreadableError(`The form has groups nested deeper than the limit of ${MAX_NESTING}.`);
	return components.map(objectOf).flatMap((component) => {
		if (component.disabled === true || component.readonly === true) return [];
		const name = textOf(component.key) ?? textOf(component.path);
		const hide = textOf(objectOf(component.conditional).hide);
		const field = {
			path: [group.path, name].filter(Boolean).join("."),
			hiddenIf: hide ? [...group.hiddenIf, hide] : group.hiddenIf
		};
		if (component.type === "group") return fieldsIn(component, field, depth + 1);
		return name && component.type !== "button" ? {
			...field,
			domain: domainOf(component)
		} : [];
	});
}
function domainOf(component) {
	const { type, values, valuesKey, valuesExpression } = component;
	if (type === "checkbox") return { type: "boolean" };
	if (type === "number" && component.serializeToString !== true) {
		const limits = objectOf(component.validate);
		const [min, max] = [limits.min, limits.max].map((limit) => Number.isSafeInteger(limit) ? Number(limit) : void 0);
		if (min !== limits.min || max !== limits.max || (min ?? -1e400) > (max ?? 1e400)) return void 0;
		return {
			type: component.decimalDigits === 0 ? "integer" : "number",
			min,
			max
		};
	}
	if (type !== "select" && type !== "radio" || valuesKey || valuesExpression || !Array.isArray(values)) return void 0;
	const offered = values.map((option) => typeof option === "object" ? objectOf(option).value : option);
	return offered.length > 0 && offered.every(isScalar) ? {
		type: "enum",
		values: [...new Set(offered)]
	} : void 0;
}
function isScalar(value) {
	return [
		"string",
		"number",
		"boolean"
	].includes(typeof value);
}
function objectOf(value) {
	return typeof value === "object" && value !== null ? value : {};
}
function textOf(value) {
	return typeof value === "string" && value !== "" ? value : void 0;
}
exports.MAX_FORM_BYTES = MAX_FORM_BYTES;
exports.readForm = readForm;
