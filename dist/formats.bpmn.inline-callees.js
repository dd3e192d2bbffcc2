"use strict";
const require_inline_callees = require("./formats.bpmn.inline-callees.shared.js");
exports.calleeFinder = require_inline_callees.calleeFinder;
exports.fileOf = require_inline_callees.fileOf;
exports.nodesWithCalls = require_inline_callees.nodesWithCalls;
