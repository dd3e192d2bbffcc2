"use strict";
const require_inline = require("./formats.bpmn.inline.shared.js");
const require_lookup = require("./formats.bpmn.lookup.shared.js");
const require_core = require("./core.js");
// src/formats/bpmn/inline-callees.ts
function fileOf({ file }, home) {
	const repository = home.location?.repository;
	if (!file || !repository) return home;
	return {
		settings: repository.settingsOf(file.path),
		location: {
			repository,
			path: file.path
		}
	};
}
function calleeFinder(processes, home) {
	const atHome = (id) => {
		const process = processes.find(({ element }) => element.id === id);
		return process && { process };
	};
	const find = (id, caller) => {
		const local = caller.file ? void 0 : atHome(id);
		const { location } = fileOf(caller, home);
		if (local || !location) return local;
		const process = (caller.file && require_lookup.processesAt(location).get(id)) ?? require_lookup.findProcess(location, id);
		const path = process && require_lookup.locationOf(process)?.path;
		if (path === home.location?.path) return atHome(id);
		const document = path && location.repository.open(path)?.document;
		return process && document ? {
			process,
			file: {
				path,
				document
			}
		} : void 0;
	};
	return (call, caller) => {
		const ids = require_core.calledIdsOf(call, fileOf(caller, home).settings);
		if (ids.length > 1) return {
			process: choiceOf(call, ids),
			file: caller.file
		};
		return ids.length > 0 ? find(ids[0], caller) : void 0;
	};
}
function nodesWithCalls(processes, home) {
	const find = calleeFinder(processes, home);
	return processes.flatMap((process) => require_core.nodesIn(require_inline.inlineCalls(process, find).process));
}
function choiceOf(call, ids) {
	const [nodes, flows] = [[], []];
	const scope = {
		element: call,
		engine: call.parent.engine,
		nodes,
		flows,
		broken: [],
		unsupported: []
	};
	const bare = {
		...call,
		parent: scope,
		incoming: [],
		outgoing: [],
		boundaries: [],
		repeats: void 0
	};
	const xml = {
		...call.xml,
		attributes: {},
		children: []
	};
	for (const calledElement of ids) {
		const between = [];
		const target = {
			...bare,
			isCompensationHandler: false,
			calledElement,
			incoming: between
		};
		const start = {
			...bare,
			label: `to ${calledElement}`,
			xml,
			kind: "start",
			outgoing: between
		};
		between.push({
			id: "",
			start: call.start,
			end: call.end,
			xml,
			source: start,
			target,
			isDefault: false
		});
		nodes.push(start, target);
		flows.push(...between);
	}
	return scope;
}
exports.calleeFinder = calleeFinder;
exports.fileOf = fileOf;
exports.nodesWithCalls = nodesWithCalls;
