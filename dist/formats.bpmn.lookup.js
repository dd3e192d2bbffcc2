"use strict";
const require_core = require("./core.js");
// src/formats/bpmn/lookup.ts
var ANY_ID = "&";
function findProcess({ repository, path }, processId) {
	return indexOf(repository).find(processId, path);
}
function findCallers({ repository, path }, processId) {
	return indexOf(repository).callersOf(processId, path);
}
var indexOf = require_core.memoized((repository) => new ProcessIndex(repository));
var ProcessIndex = class {
	repository;
	files = {
		defined: new Map(),
		called: new Map()
	};
	processes = new Map();
	constructor(repository) {
		this.repository = repository;
		const named = repository.named.filter((file) => require_core.BPMN.fileNames.test(file) || !require_core.isModelName(file));
		for (const file of new Set([...repository.files(require_core.BPMN.fileNames), ...named])) {
			const mentions = scanIds(textOf(repository.read(file)));
			for (const role of ["defined", "called"]) for (const id of mentions[role]) require_core.cached(this.files[role], id, () => []).push(file);
		}
	}
	find(processId, caller) {
		for (const file of this.filesThatMay("defined", processId, caller)) {
			const scope = this.processesIn(file).get(processId);
			if (scope) return scope;
		}
	}
	callersOf(processId, callee) {
		return this.filesThatMay("called", processId, callee).flatMap((file) => {
			const processes = this.processesIn(file);
			if (processes.has(processId) || this.find(processId, file) !== this.processesIn(callee).get(processId)) return [];
			return [...processes.values()].flatMap(require_core.nodesIn).filter((node) => node.calledElement === processId);
		});
	}
	filesThatMay(role, processId, asking) {
		const files = this.files[role];
		const candidates = new Set([...files.get(processId) ?? [], ...files.get(ANY_ID) ?? []]);
		candidates.delete(asking);
		return require_core.nearestFirst([...candidates], asking);
	}
	processesIn(path) {
		return require_core.cached(this.processes, path, () => {
			const file = this.repository.open(path);
			const processes = file && require_core.isBpmn(file) ? file.definitions.processes : [];
			return new Map(processes.toReversed().map((scope) => [scope.element.id, scope]));
		});
	}
};
function textOf(content) {
	try {
		return content ? require_core.decode(content).text : "";
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return "";
		throw error;
	}
}
var DEFINING = {
	tags: /[<:]process\s[^<]*/g,
	ids: /\sid\s*=\s*(?:"([^"]*)"|'([^']*)')/g
};
var CALLING = {
	tags: /[<:](?:callActivity|calledElement)\s[^<]*/g,
	ids: /\s(?:calledElement|processId)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
};
function scanIds(text) {
	const scan = ({ tags, ids }) => [...text.matchAll(tags)].flatMap(([tag]) => [...tag.matchAll(ids)]).map((match) => (match[1] ?? match[2]).trim()).map((id) => id.includes("&") ? ANY_ID : structuredClone(id));
	return {
		defined: scan(DEFINING),
		called: scan(CALLING).flatMap((id) => [id, id.replace(/^.*:/, "")])
	};
}
exports.findCallers = findCallers;
exports.findProcess = findProcess;
