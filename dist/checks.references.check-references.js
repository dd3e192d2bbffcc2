"use strict";
const require_core = require("./core.js");
const require_references = require("./checks.references.references.js");
const require_lookup = require("./formats.bpmn.lookup.shared.js");
const require_ids = require("./formats.ids.shared.js");
// src/checks/references/resolve.ts
var decisions = require_core.lazyModule("./formats.dmn.lookup.js");
var forms = require_core.lazyModule("./formats.form.lookup.js");
var MOST_PATHS = 3;
function resolve({ at, kind, id }, own, location) {
	const beside = kind === "process" ? own.get(id) : void 0;
	if (beside) return foundIn([{
		path: "this file",
		value: beside
	}], at, id, location);
	if (!location) return {
		status: "unknown",
		reason: "is not in this file"
	};
	const { repository, path } = location;
	const definitions = definitionsOf(kind, id, location);
	if (require_ids.isAmbiguous(repository, definitions)) return require_references.namesVersionOrTenant(at) ? {
		status: "unknown",
		reason: "the engine picks among several by version or tenant"
	} : {
		status: "ambiguous",
		paths: definitions.slice(0, MOST_PATHS).map((each) => each.path),
		count: definitions.length
	};
	if (definitions.length > 0) return kind === "process" ? foundIn(require_lookup.findProcesses(location, id), at, id, location) : { status: "found" };
	if (kind === "form file" && !require_core.FORM_NAME.test(id)) return {
		status: "unknown",
		reason: "is no .form file and was not looked for"
	};
	const idKind = kind === "form file" ? "form" : kind;
	if (idKind !== "form") {
		const files = require_ids.filesMentioning(repository, idKind, id).map((file) => repository.open(file)?.document.root);
		if (files.includes(void 0)) return {
			status: "unknown",
			reason: "may be in a file that cannot be read"
		};
		if (files.flatMap((root) => require_core.childrenNamed(root, "decisionService")).some(({ attributes }) => attributes.id === id)) return { status: "found" };
	}
	const fileNames = {
		process: require_core.BPMN.fileNames,
		decision: require_core.DMN.fileNames,
		form: require_core.FORM_NAME
	}[idKind];
	if (repository.lacks?.(fileNames)) return {
		status: "unknown",
		reason: "may be in a file that is not checked out"
	};
	const nearest = require_core.cached(suggestions(repository), `${kind} ${id}`, () => kind === "form file" ? nearestFile(id, repository) : require_core.nearestName(id, require_ids.idsOfKind(repository, kind)));
	return (kind === "process" ? repository.files(fileNames).some((file) => file !== path) || nearest !== void 0 && own.size > 1 : require_ids.hasIdsOfKind(repository, idKind)) ? {
		status: "missing",
		nearest
	} : {
		status: "unknown",
		reason: "is not in this repository"
	};
}
function foundIn(nearest, call, id, from) {
	const isOff = ({ element }) => require_core.flagOf(element.xml.attributes.isExecutable) === false;
	const skipsThem = [
		"camunda7",
		"camunda8",
		"flowable"
	].includes(call.parent.engine.name);
	if (!from || !skipsThem || !nearest.every(({ value }) => isOff(value))) return { status: "found" };
	const { repository } = from;
	return repository.lacks(require_core.BPMN.fileNames) || require_ids.filesMentioning(repository, "process", id).some((path) => {
		const process = require_lookup.processesAt({
			repository,
			path
		}).get(id);
		return !process || !isOff(process);
	}) ? { status: "found" } : {
		status: "not executable",
		path: nearest[0].path
	};
}
var suggestions = require_core.memoized(() => new Map());
function definitionsOf(kind, id, from) {
	if (kind === "process") return require_lookup.findProcesses(from, id);
	if (kind === "decision") return decisions.findDecisions(from, id);
	return kind === "form" ? forms.findForms(from, id) : forms.findFormFiles(from, id);
}
function nearestFile(file, repository) {
	const depth = file.split("/").length;
	return require_core.nearestName(file, repository.files(require_core.FORM_NAME).map((path) => path.split("/").slice(-depth).join("/")));
}
// src/checks/references/check-references.ts
var VERBS = {
	process: "calls",
	decision: "evaluates",
	form: "shows",
	"form file": "shows"
};
function checkReferences(models, checking) {
	const { settings, location } = checking.context;
	const own = new Map(models.map(({ element, process }) => [element.id, process]));
	for (const model of models) {
		const mustResolve = require_core.isExecutable(model.process);
		const drafts = [];
		for (const at of require_core.nodesIn(model.process)) {
			const note = (text) => checking.coverage.push({
				model,
				at,
				text,
				kind: at.kind === "callActivity" ? "callsNotResolved" : "notChecked"
			});
			const references = mustResolve || at.kind === "callActivity" ? require_references.referencesOf(at, settings) : [];
			if (references.length === 0 && at.kind === "callActivity") note(`${require_core.quote(at)} does not name its process by a constant id.`);
			if (references.length === 0 && callsNothing(at)) drafts.push(emptyCall(at));
			for (const reference of references) {
				const resolution = resolve(reference, own, location);
				if (resolution.status === "found") continue;
				const isElsewhere = require_core.isExternal(reference.id, settings.external);
				const isReported = mustResolve && !isElsewhere && resolution.status !== "unknown";
				if (isReported) drafts.push(unresolvedReference(reference, resolution));
				if (resolution.status === "not executable") continue;
				if (!isReported || reference.kind === "process") note(sentence(reference, isElsewhere ? "is deployed from elsewhere" : reasonOf(resolution)));
			}
		}
		require_core.addDrafts(checking, model, drafts);
	}
}
function callsNothing({ kind, xml, parent }) {
	const { calledElement } = xml.attributes;
	if (kind !== "callActivity" || calledElement?.trim() || require_core.attributeOf(xml, "caseRef")) return false;
	return parent.engine.name === "flowable" || parent.engine.name === "camunda7" && calledElement !== void 0;
}
function emptyCall(at) {
	return {
		rule: require_core.UNRESOLVED_REFERENCE,
		at,
		summary: `${require_core.quote(at)} names no process to call.`,
		why: `${require_core.profileOf(at).title} deploys the file, and fails when a case gets here.`,
		fix: "Set its called element."
	};
}
function sentence({ at, kind, id }, reason) {
	return `${require_core.quote(at)} ${VERBS[kind]} the ${kind} ${require_core.quote(id)}, which ${reason}.`;
}
function reasonOf(resolution) {
	if (resolution.status === "unknown") return resolution.reason;
	if (resolution.status === "not executable") return "is not executable";
	if (resolution.status !== "ambiguous") return "is not in this repository";
	return `${resolution.count} equally near files define`;
}
function unresolvedReference(reference, resolution) {
	const { at, id } = reference;
	const draft = {
		rule: require_core.UNRESOLVED_REFERENCE,
		at,
		subject: id,
		summary: sentence(reference, reasonOf(resolution))
	};
	if (resolution.status === "ambiguous") {
		const { paths, count } = resolution;
		const listed = `${paths.join(", ")}${count > paths.length ? " and more" : ""}`;
		return {
			...draft,
			why: `It is in ${listed}. The one that is deployed last runs, so none was taken into account.`,
			fix: "Give each its own id, or remove the ones that are not used."
		};
	}
	if (resolution.status === "not executable") return {
		...draft,
		why: `An engine skips that process when it deploys ${resolution.path}, so the call fails.`,
		fix: "Mark it as executable. If another version is deployed from elsewhere, list it under \"external\" in the config."
	};
	const nearest = resolution.status === "missing" ? resolution.nearest : void 0;
	if (id !== id.trim()) return {
		...draft,
		why: `The id ${id.trimEnd() === id ? "starts" : "ends"} with a space, and the engine compares ids exactly.`,
		fix: nearest ? `Did you mean ${require_core.quote(nearest)}?` : "Remove the space."
	};
	const elsewhere = `If it is deployed from elsewhere, list it under "external" in the config.`;
	return {
		...draft,
		fix: nearest ? `Did you mean ${require_core.quote(nearest)}? ${elsewhere}` : elsewhere
	};
}
exports.checkReferences = checkReferences;
