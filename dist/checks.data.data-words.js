"use strict";
const require_data_words = require("./checks.data.data-words.shared.js");
exports.branchInWords = require_data_words.branchInWords;
exports.codeOf = require_data_words.codeOf;
exports.listed = require_data_words.listed;
exports.valuesInWords = require_data_words.valuesInWords;
