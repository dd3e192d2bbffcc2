module.exports = require("../../browser.js").bpmnlintRule("unresolved-reference");
