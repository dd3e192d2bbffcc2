"use strict";
const require_core = require("./core.js");
const require_ids = require("./formats.ids.shared.js");
// src/formats/bpmn/lookup.ts
var findProcesses = require_ids.nearestDefinitions("process", (file, id) => processesAt(file).get(id), require_core.isExecutable);
function findProcess(location, processId) {
	return require_ids.soleDefinition(location.repository, findProcesses(location, processId));
}
function findCallers({ repository, path }, processId) {
	return require_core.cached(callersIn(repository), processId, () => callersByFile(repository, processId)).get(path)?.flat() ?? [];
}
var callersIn = require_core.memoized(() => new Map());
function callersByFile(repository, processId) {
	const calls = new Map();
	const configured = configuredCallers(repository).get(processId) ?? [];
	for (const path of new Set([...require_ids.filesMentioning(repository, "call", processId), ...configured])) {
		const processes = processesAt({
			repository,
			path
		});
		if (processes.has(processId)) continue;
		const list = require_core.cached(calls, findProcesses({
			repository,
			path
		}, processId), () => []);
		for (const call of callsOf(processes).get(processId) ?? []) list.push(call);
	}
	const callers = new Map();
	for (const [definitions, list] of calls) for (const { path } of definitions) require_core.cached(callers, path, () => []).push(list);
	return callers;
}
var locations = new WeakMap();
function locationOf(process) {
	return locations.get(process);
}
var opened = new WeakMap();
function processesAt(location) {
	const file = location.repository.open(location.path);
	if (!file || !require_core.isBpmn(file)) return new Map();
	return require_core.cached(opened, file, () => {
		const { processes } = file.definitions;
		for (const process of processes) locations.set(process, location);
		return new Map(processes.toReversed().map((scope) => [scope.element.id, scope]));
	});
}
function settingsAt({ repository, path }) {
	return repository.settingsOf(path);
}
var callsOf = require_core.memoized((processes) => {
	const calls = new Map();
	for (const process of processes.values()) {
		const settings = settingsAt(locations.get(process));
		for (const node of require_core.nodesIn(process)) for (const id of require_core.calledIdsOf(node, settings)) require_core.cached(calls, id, () => []).push(node);
	}
	return calls;
});
var configuredCallers = require_core.memoized((repository) => {
	const files = new Map();
	for (const path of require_ids.filesMentioning(repository, "call", "=")) for (const { candidates } of settingsAt({
		repository,
		path
	}).calls ?? []) for (const id of candidates) require_core.cached(files, id, () => []).push(path);
	return files;
});
exports.findCallers = findCallers;
exports.findProcess = findProcess;
Object.defineProperty(exports, "findProcesses", {
	enumerable: true,
	get: function() {
		return findProcesses;
	}
});
exports.locationOf = locationOf;
exports.processesAt = processesAt;
exports.settingsAt = settingsAt;
