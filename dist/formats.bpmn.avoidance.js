"use strict";
const require_core = require("./core.js");
exports.canEndWithout = require_core.canEndWithout;
