"use strict";
const require_core = require("./core.js");
var ID = /\sid\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
var NAME = /\sname\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
var CALLED = /\s(?:calledElement|processId)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
var USED = /(?:decisionRef|decisionId|formRef|formId|formKey)\s*=\s*(?:"([^"]*)"|'([^']*)')|ReferenceKey"[^]{0,80}?(?:stringValue="|CDATA\[|string>(?!<))([^"<\]]*)/g;
var USE_SCANNER = {
	files: bpmnFiles,
	idsIn: (content) => [["use", valuesIn([textOf(content)], USED)]]
};
var BPMN_SCANNER = {
	files: bpmnFiles,
	idsIn(content) {
		const tags = textOf(content).match(/[<:](?:process|callActivity|calledElement|message|signal)\s[^<]*/g) ?? [];
		const named = (name) => tags.filter((tag) => name.test(tag));
		return [
			["process", valuesIn(named(/^.process/), ID)],
			["call", valuesIn(named(/^.call/), CALLED).flatMap((id) => /^=|[$#]\{/.test(id) ? "=" : [id, id.replace(/^.*:/, "")])],
			["message", valuesIn(named(/^.(?:message|signal)/), NAME)]
		];
	}
};
var SCANNERS = {
	process: BPMN_SCANNER,
	call: BPMN_SCANNER,
	use: USE_SCANNER,
	message: BPMN_SCANNER,
	decision: {
		files: (repository) => filesNamed(repository, require_core.DMN.fileNames),
		idsIn: (content) => [["decision", valuesIn(textOf(content).match(/[<:]decision(?:Service)?\s[^<]*/gi) ?? [], ID)]]
	},
	form: {
		files: (repository) => filesNamed(repository, require_core.FORM_NAME),
		idsIn: (content) => [["form", formIdsIn(textOf(content))]]
	}
};
function bpmnFiles(repository) {
	const named = repository.named.filter((file) => require_core.BPMN.fileNames.test(file) || !require_core.isModelName(file));
	return [...repository.files(require_core.BPMN.fileNames), ...named];
}
function filesNamed(repository, name) {
	return [...repository.files(name), ...repository.named.filter((file) => name.test(file))];
}
function valuesIn(tags, attribute) {
	return tags.flatMap((tag) => [...tag.matchAll(attribute)]).map((match) => (match[1] ?? match[2] ?? match[3]).trim()).map((id) => id.includes("&") ? "&" : structuredClone(id));
}
function formIdsIn(text) {
	try {
		const form = JSON.parse(text);
		return [form?.id, form?.key].filter((id) => typeof id === "string");
	} catch {
		return [...text.matchAll(/"id"\s*:\s*"([^"]*)"/g)].map((match) => match[1]);
	}
}
function textOf(content) {
	try {
		return require_core.decode(content).text;
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return "";
		throw error;
	}
}
// src/formats/ids.ts
function filesMentioning(repository, kind, id) {
	const files = mentionsOf(repository, kind);
	const unsure = files.get("&");
	return unsure ? [...new Set([...files.get(id) ?? [], ...unsure])] : files.get(id) ?? [];
}
function idsOfKind(repository, kind) {
	return [...mentionsOf(repository, kind).keys()].filter((id) => id !== "&");
}
function hasIdsOfKind(repository, kind) {
	return mentionsOf(repository, kind).size > 0;
}
function filesThatUse({ repository, path }, earlier) {
	const kind = require_core.FORM_NAME.test(path) ? "form" : require_core.DMN.fileNames.test(path) ? "decision" : "process";
	const users = [repository.read(path), earlier].flatMap((content) => content ? SCANNERS[kind].idsIn(content) : []).flatMap(([found, ids]) => found === kind ? ids : []).flatMap((id) => filesMentioning(repository, kind === "process" ? "call" : "use", id));
	return [...new Set(users)].filter((user) => user !== path);
}
var scans = require_core.memoized((repository) => require_core.memoized((scanner) => scan(repository, scanner)));
function mentionsOf(repository, kind) {
	return scans(repository)(SCANNERS[kind]).get(kind) ?? new Map();
}
function scan(repository, scanner) {
	const mentions = new Map();
	for (const path of new Set(scanner.files(repository))) {
		const content = repository.read(path);
		for (const [kind, ids] of content ? scanner.idsIn(content) : []) {
			const files = require_core.cached(mentions, kind, () => new Map());
			for (const id of new Set(ids)) require_core.cached(files, id, () => []).push(path);
		}
	}
	return mentions;
}
var TEST_FOLDER = /(?:^|\/)src\/test\//;
function nearestDefinitions(kind, definitionIn, isDeployed = () => true) {
	const finderAmong = (files, repository, id) => {
		const below = new Map();
		for (const path of files) for (const folder of require_core.foldersAbove(path)) require_core.cached(below, folder, () => []).push(path);
		const found = new Map();
		const findBelow = (folder) => require_core.cached(found, folder, () => {
			for (const paths of byDepth(below.get(folder) ?? [])) {
				const definitions = paths.flatMap((path) => {
					const value = definitionIn({
						repository,
						path
					}, id);
					return value === void 0 ? [] : {
						path,
						value
					};
				});
				const deployed = definitions.filter(({ value }) => isDeployed(value));
				if (definitions.length > 0) return deployed.length > 0 ? deployed : definitions;
			}
			return [];
		});
		return (from) => findBelow(require_core.foldersAbove(from).find((folder) => findBelow(folder).length > 0) ?? "");
	};
	const finders = require_core.memoized(() => new Map());
	return ({ repository, path }, id) => {
		const { main, all } = require_core.cached(finders(repository), id, () => {
			const files = filesMentioning(repository, kind, id);
			const outsideTests = files.filter((file) => !TEST_FOLDER.test(file));
			return {
				main: finderAmong(outsideTests, repository, id),
				all: finderAmong(files, repository, id)
			};
		});
		const found = TEST_FOLDER.test(path) ? [] : main(path);
		return found.length > 0 ? found : all(path);
	};
}
function soleDefinition(repository, definitions) {
	return isAmbiguous(repository, definitions) ? void 0 : definitions.at(0)?.value;
}
var ambiguous = new WeakMap();
function isAmbiguous(repository, definitions) {
	if (definitions.length < 2) return false;
	return require_core.cached(ambiguous, definitions, () => {
		const first = repository.read(definitions[0].path);
		return definitions.slice(1).some(({ path }) => {
			const other = repository.read(path);
			return !first || other?.length !== first.length || other.some((byte, index) => byte !== first[index]);
		});
	});
}
function byDepth(paths) {
	const sorted = paths.toSorted().map((path) => ({
		path,
		...require_core.distanceBetween("", path)
	})).sort((a, b) => a.up - b.up || a.down - b.down);
	return [...require_core.groupBy(sorted, ({ up, down }) => `${up} ${down}`).values()].map((group) => group.map(({ path }) => path));
}
exports.filesMentioning = filesMentioning;
exports.filesThatUse = filesThatUse;
exports.hasIdsOfKind = hasIdsOfKind;
exports.idsOfKind = idsOfKind;
exports.isAmbiguous = isAmbiguous;
exports.nearestDefinitions = nearestDefinitions;
exports.soleDefinition = soleDefinition;
