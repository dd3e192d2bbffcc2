"use strict";
const require_domains = require("./formats.bpmn.variables.domains.shared.js");
exports.domainsOf = require_domains.domainsOf;
exports.offeredAt = require_domains.offeredAt;
