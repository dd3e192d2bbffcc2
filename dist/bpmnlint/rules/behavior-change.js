module.exports = require("../../browser.js").bpmnlintRule("behavior-change");
