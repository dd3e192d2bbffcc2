"use strict";
const require_decide = require("./analysis.free-choice.decide.shared.js");
exports.decideFreeChoice = require_decide.decideFreeChoice;
