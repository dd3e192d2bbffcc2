"use strict";
const require_core = require("./core.js");
exports.branchInWords = require_core.branchInWords;
exports.codeOf = require_core.codeOf;
exports.listed = require_core.listed;
exports.valuesInWords = require_core.valuesInWords;
