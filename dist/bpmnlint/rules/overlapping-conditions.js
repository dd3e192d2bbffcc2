module.exports = require("../../browser.js").bpmnlintRule("overlapping-conditions");
