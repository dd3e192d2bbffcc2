"use strict";
const require_core = require("./core.js");
exports.descriptorOf = require_core.descriptorOf;
exports.writeAtomically = require_core.writeAtomically;
