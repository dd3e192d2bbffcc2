"use strict";
const require_core = require("./core.js");
const require_model = require("./formats.dmn.model.shared.js");
// src/formats/dmn/read.ts
var MAX_RULES = 1e4;
var MAX_INPUTS = 200;
function readDecisions(document, engine) {
	const reader = new TableReader(document, engine === "flowable" ? "FIRST" : "UNIQUE");
	const size = new require_core.ModelSize(document);
	return document.root.children.flatMap((xml) => {
		const isDecision = /^decision$/i.test(xml.name);
		if (!isDecision && xml.name !== "businessKnowledgeModel") return [];
		size.addScope(xml);
		const found = [...require_core.reachable([xml], (each) => isTable(each) ? [] : each.children)].filter(isTable);
		const tables = found.map((table) => reader.read(table));
		const table = found.length === 1 && xml.children.includes(found[0]) ? tables[0] : void 0;
		return isDecision || tables.length > 0 ? {
			...elementOf(xml, xml.attributes.name),
			tables,
			table
		} : [];
	});
}
function isTable({ name }) {
	return /^decisionTable$/i.test(name);
}
function elementOf({ attributes, start, end }, label) {
	return {
		id: (attributes.id ?? attributes.name ?? "").trim(),
		label: require_core.labelOf(label),
		start,
		end
	};
}
function textOf(xml) {
	return require_core.childNamed(xml, "text")?.text.trim() ?? "";
}
var TableReader = class {
	document;
	defaultPolicy;
	types;
	constructor(document, defaultPolicy) {
		this.document = document;
		this.defaultPolicy = defaultPolicy;
		this.types = new Map(require_core.childrenNamed(document.root, "itemDefinition").map((xml) => [xml.attributes.name, xml]));
	}
	read(xml) {
		const written = xml.attributes.hitPolicy?.trim() || this.defaultPolicy;
		const hitPolicy = require_model.HIT_POLICIES.find((policy) => policy === written.toUpperCase().replace("_", " "));
		if (!hitPolicy) this.refuse(xml, `The hit policy ${require_core.quote(written)} is none of ${require_model.HIT_POLICIES.join(", ")}.`);
		const inputs = require_core.childrenNamed(xml, "input").map((input) => {
			const expression = require_core.childNamed(input, "inputExpression");
			return this.column(input, textOf(expression), expression?.attributes.typeRef, "inputValues");
		});
		const outputs = require_core.childrenNamed(xml, "output").map((output) => {
			const fallback = this.entry(require_core.childNamed(output, "defaultOutputEntry"));
			return {
				...this.column(output, output.attributes.name ?? "", output.attributes.typeRef, "outputValues"),
				fallback: fallback.text ? fallback : void 0
			};
		});
		const table = {
			...elementOf(xml),
			hitPolicy,
			aggregation: xml.attributes.aggregation,
			inputs,
			outputs
		};
		if (require_core.childNamed(xml, "clause")) return {
			...table,
			rules: [],
			obstacle: "has the clauses of DMN 1.0"
		};
		const rows = require_core.childrenNamed(xml, "rule");
		if (rows.length > 1e4) this.refuse(rows[MAX_RULES], require_core.pastLimit(MAX_RULES, "rules in a table"));
		if (inputs.length > 200) this.refuse(xml, require_core.pastLimit(200, "inputs in a table"));
		const rules = rows.map((row, index) => {
			const entries = (side, columns) => {
				const cells = require_core.childrenNamed(row, `${side}Entry`);
				if (cells.length !== columns.length) this.refuse(row, `Rule ${index + 1} does not have one entry for each ${side}: it has ${cells.length}, for ${columns.length}.`);
				return cells.map((cell) => this.entry(cell));
			};
			return {
				...elementOf(row, `Rule ${index + 1}`),
				number: index + 1,
				inputs: entries("input", inputs),
				outputs: entries("output", outputs)
			};
		});
		return {
			...table,
			rules
		};
	}
	entry(xml) {
		const language = xml?.attributes.expressionLanguage ?? this.document.root.attributes.expressionLanguage;
		return {
			text: textOf(xml),
			isScript: Boolean(language) && !/feel/i.test(language ?? "")
		};
	}
	column(xml, expression, typeRef, values) {
		let allowed = textOf(require_core.childNamed(xml, values));
		let type = typeRef ?? "";
		for (const seen = new Set();;) {
			type = type.trim().replace(/^.*[:}]/, "");
			const item = this.types.get(type);
			if (!item || seen.has(item)) break;
			seen.add(item);
			if (item.attributes.isCollection === "true") {
				type = "list";
				break;
			}
			allowed ||= textOf(require_core.childNamed(item, "allowedValues") ?? require_core.childNamed(item, "typeConstraint"));
			type = require_core.childNamed(item, "typeRef")?.text ?? "";
		}
		return {
			...elementOf(xml, xml.attributes.label?.trim() || expression),
			expression,
			type: type.toLowerCase(),
			allowed: allowed || void 0
		};
	}
	refuse(xml, message) {
		throw new require_core.UnreadableError(message, this.document.positionAt(xml.start));
	}
};
exports.MAX_INPUTS = MAX_INPUTS;
exports.MAX_RULES = MAX_RULES;
exports.readDecisions = readDecisions;
