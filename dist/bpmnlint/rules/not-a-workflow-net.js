module.exports = require("../../browser.js").bpmnlintRule("not-a-workflow-net");
