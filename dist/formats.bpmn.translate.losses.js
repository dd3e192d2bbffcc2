"use strict";
const require_losses = require("./formats.bpmn.translate.losses.shared.js");
exports.canBeLost = require_losses.canBeLost;
exports.isNeverSent = require_losses.isNeverSent;
exports.lastWaitsBefore = require_losses.lastWaitsBefore;
