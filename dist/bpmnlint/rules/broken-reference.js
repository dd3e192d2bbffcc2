module.exports = require("../../browser.js").bpmnlintRule("broken-reference");
