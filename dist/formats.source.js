"use strict";
const require_source = require("./formats.source.shared.js");
exports.Sources = require_source.Sources;
exports.containsWord = require_source.containsWord;
exports.sourcesOf = require_source.sourcesOf;
