"use strict";
const require_behaviour = require("./formats.epc.behaviour.shared.js");
exports.beginningsOf = require_behaviour.beginningsOf;
exports.behaviourOfChain = require_behaviour.behaviourOfChain;
