"use strict";
const require_behaviour = require("./formats.bpmn.behaviour.shared.js");
exports.behaviourOfProcess = require_behaviour.behaviourOfProcess;
exports.isTask = require_behaviour.isTask;
exports.obstacleIn = require_behaviour.obstacleIn;
