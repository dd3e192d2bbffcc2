module.exports = require("../../browser.js").bpmnlintRule("undeployable");
