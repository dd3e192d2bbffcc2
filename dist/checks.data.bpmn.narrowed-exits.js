"use strict";
const require_narrowed_exits = require("./checks.data.bpmn.narrowed-exits.shared.js");
exports.narrowedExits = require_narrowed_exits.narrowedExits;
