module.exports = require("../../browser.js").bpmnlintRule("dead-rule");
