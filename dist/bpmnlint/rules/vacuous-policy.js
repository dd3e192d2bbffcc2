module.exports = require("../../browser.js").bpmnlintRule("vacuous-policy");
