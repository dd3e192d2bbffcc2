"use strict";
const require_reaching = require("./formats.bpmn.variables.reaching.shared.js");
exports.originsAt = require_reaching.originsAt;
exports.overlap = require_reaching.overlap;
