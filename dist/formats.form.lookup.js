"use strict";
const require_core = require("./core.js");
const require_ids = require("./formats.ids.shared.js");
const require_read = require("./formats.form.read.shared.js");
// src/formats/form/lookup.ts
var UNREAD = { fields: [] };
function formIn(content) {
	try {
		return content && require_read.readForm(content) || UNREAD;
	} catch (error) {
		if (error instanceof require_core.UnreadableError) return UNREAD;
		throw error;
	}
}
var opened = require_core.memoized(() => new Map());
function formAt({ repository, path }) {
	return require_core.cached(opened(repository), path, () => formIn(repository.read(path)));
}
var findForms = require_ids.nearestDefinitions("form", (file, id) => {
	const form = formAt(file);
	return form === UNREAD || form.id === id ? form : void 0;
});
function findFormFiles({ repository, path: from }, file) {
	const ending = `/${file.replace(/^\/+/, "")}`;
	const paths = require_core.nearestFirst(repository.files(require_core.FORM_NAME).filter((path) => `/${path}`.endsWith(ending)), from);
	const distance = (path) => JSON.stringify(require_core.distanceBetween(from, path));
	return paths.filter((path) => distance(path) === distance(paths[0])).map((path) => ({
		path,
		value: formAt({
			repository,
			path
		})
	}));
}
exports.findFormFiles = findFormFiles;
exports.findForms = findForms;
exports.formAt = formAt;
exports.formIn = formIn;
