"use strict";
const require_times = require("./formats.log.times.shared.js");
exports.TimeReader = require_times.TimeReader;
exports.parseMoment = require_times.parseMoment;
