"use strict";
const require_core = require("./core.js");
var BPMN_TAG = /[<:](?:process|callActivity|calledElement|message|signal)\s[^<]*/g;
var DMN_TAG = /[<:]decision(?:Service)?\s[^<]*/gi;
var ID = /\sid\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
var NAME = /\sname\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
var CALLED = /\s(?:calledElement|processId)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
var USED = /(?:decisionRef|decisionId|formRef|formId|formKey)\s*=\s*(?:"([^"]*)"|'([^']*)')|ReferenceKey"[^]{0,80}?(?:stringValue="|CDATA\[|string>(?!<))([^"<\]]*)/g;
var USE_SCANNER = {
	files: bpmnFiles,
	idsIn: (content) => [["use", valuesIn(textOf(content), USED)]]
};
var BPMN_SCANNER = {
	files: bpmnFiles,
	idsIn(content) {
		const [processes, calls, messages] = [
			[],
			[],
			[]
		];
		for (const tag of textOf(content).match(BPMN_TAG) ?? []) if (tag.startsWith("process", 1)) valuesIn(tag, ID, processes);
		else if (!tag.startsWith("call", 1)) valuesIn(tag, NAME, messages);
		else for (const id of valuesIn(tag, CALLED)) calls.push(.../^=|[$#]\{/.test(id) ? ["="] : [id, id.slice(id.lastIndexOf(":") + 1)]);
		return [
			["process", processes],
			["call", calls],
			["message", messages]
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
		idsIn: (content) => [["decision", valuesIn(textOf(content).match(DMN_TAG)?.join() ?? "", ID)]]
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
function valuesIn(text, attribute, values = []) {
	attribute.lastIndex = 0;
	for (let match = attribute.exec(text); match; match = attribute.exec(text)) values.push(require_core.detached(require_core.decodeEntities(match[1] ?? match[2] ?? match[3]).trim()));
	return values;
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
	return mentionsOf(repository, kind).get(id) ?? [];
}
function idsOfKind(repository, kind) {
	return [...mentionsOf(repository, kind).keys()];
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
			for (const id of ids) {
				const paths = files.get(id);
				if (!paths) files.set(id, [path]);
				else if (paths.at(-1) !== path) paths.push(path);
			}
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
