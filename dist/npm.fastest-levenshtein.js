"use strict";
const require_esm = require("./npm.fastest-levenshtein.esm.mod.shared.js");
Object.defineProperty(exports, "namespace", {
	enumerable: true,
	get: function() {
		return require_esm.esm_exports;
	}
});
