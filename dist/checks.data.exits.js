"use strict";
const require_exits = require("./checks.data.exits.shared.js");
exports.possibleExits = require_exits.possibleExits;
