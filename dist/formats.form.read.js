"use strict";
const require_read = require("./formats.form.read.shared.js");
exports.MAX_FORM_BYTES = require_read.MAX_FORM_BYTES;
exports.readForm = require_read.readForm;
