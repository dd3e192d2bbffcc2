module.exports = require("../../browser.js").bpmnlintRule("inconclusive");
