"use strict";
const require_sketch = require("./formats.bpmn.sketch.shared.js");
exports.sketchBpmn = require_sketch.sketchBpmn;
