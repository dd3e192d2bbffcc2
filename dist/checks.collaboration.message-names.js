"use strict";
const require_esm = require("./npm.fastest-levenshtein.esm.mod.shared.js");
const require_core = require("./core.js");
const require_ids = require("./formats.ids.shared.js");
// src/checks/collaboration/message-names.ts
function findMismatches({ process }, file, { repository }) {
	return eventsOf(file).flatMap((thrown) => {
		if (!thrown.isThrown || require_core.processOf(thrown.at.parent) !== process) return [];
		const eventsNamed = (name) => findEvents(repository, name).filter(({ event }) => event.kind === thrown.kind);
		const near = nearNames(repository, thrown.name);
		if (near.length === 0 || eventsNamed(thrown.name).some(({ event }) => !event.isThrown)) return [];
		const waiting = near.map(eventsNamed).find((all) => all.length > 0 && all.every(({ event }) => !event.isThrown));
		return waiting ? {
			thrown,
			caught: waiting[0].event,
			path: waiting[0].path
		} : [];
	});
}
var found = require_core.memoized(() => new Map());
function findEvents(repository, name) {
	return require_core.cached(found(repository), name, () => require_ids.filesMentioning(repository, "message", name).flatMap((path) => {
		const file = repository.open(path);
		return file ? eventsOf(file).flatMap((event) => event.name === name ? {
			event,
			path
		} : []) : [];
	}));
}
var digitsOf = (name) => name.replace(/\D/g, "");
var namesByDigits = require_core.memoized((repository) => require_core.groupBy(require_ids.idsOfKind(repository, "message"), digitsOf));
function nearNames(repository, name) {
	const plain = (text) => text.toLowerCase().replace(/[\s_.:-]/g, "");
	const sorted = (text) => text.split("").sort().join("");
	const own = plain(name);
	return (namesByDigits(repository).get(digitsOf(name)) ?? []).filter((written) => {
		const other = plain(written);
		if (written === name || Math.abs(other.length - own.length) > 1) return false;
		const edits = require_esm.distance(own, other);
		return edits === 0 || own.length > 4 && (edits === 1 || edits === 2 && sorted(own) === sorted(other));
	});
}
var eventsOf = require_core.memoized((file) => {
	if (!require_core.isBpmn(file)) return [];
	const roots = new Map(require_core.ownChildren(file.document.root).map((xml) => [require_core.idOf(xml), xml]));
	return file.definitions.processes.flatMap(require_core.nodesIn).flatMap((at) => {
		const isThrown = at.kind === "throw" || at.kind === "end" || at.xml.name === "sendTask";
		return (at.kind === "task" ? [at.xml] : require_core.ownChildren(at.xml).map((xml) => require_core.definitionIn(xml, roots))).flatMap((xml) => {
			const named = require_core.resolve(roots, xml?.attributes.messageRef ?? xml?.attributes.signalRef);
			const name = named?.attributes.name?.trim();
			if (!named || !name || /^=|[$#]\{/.test(name)) return [];
			return {
				at,
				kind: named.name === "signal" ? "signal" : "message",
				name,
				isThrown
			};
		});
	});
});
exports.findMismatches = findMismatches;
