module.exports = require("../../browser.js").bpmnlintRule("dead-branch");
